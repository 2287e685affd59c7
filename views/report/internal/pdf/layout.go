package pdf

import (
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/views/text"
)

// newReport begins a report. Its foot says on every page that it is no legal advice.
func newReport(l text.Lang, title, permalink string, made, lawAsOf calendar.Date) page {
	p := newPage(title, string(l), made, func(p page) string {
		return l.NoLegalAdvice(lawAsOf) + l.T(" Berechnet am %s, Seite %s", " Computed on %s, page %s", l.Date(made), l.Int(p.PageNo()))
	})
	p.paragraph(bold, 17, title)
	if permalink != "" {
		p.paragraph(regular, 9.5, permalink)
	}
	return p
}

func (p page) heading(s string) {
	p.keep(34)
	p.Ln(5)
	p.paragraph(bold, 12, s)
	p.Ln(1)
}

// list is left out if it has no lines.
func (p page) list(title string, lines []string) {
	if len(lines) > 0 {
		p.heading(title)
	}
	for _, line := range lines {
		p.paragraph(regular, 9.5, line)
		p.Ln(1.5)
	}
}

func (p page) facts(labelWidth float64, facts []text.Fact) {
	for _, f := range facts {
		p.row(regular, "LL", []float64{labelWidth, textWidth - labelWidth}, []string{f.Label, f.Value})
	}
}

// table repeats its first row on each page.
func (p page) table(align string, widths []float64, rows [][]string) {
	p.row(bold, align, widths, rows[0])
	for i, cells := range rows[1:] {
		if i > 0 && p.keep(22) {
			p.row(bold, align, widths, rows[0])
		}
		p.row(regular, align, widths, cells)
	}
}
