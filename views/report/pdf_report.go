package report

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/text"
)

// PDF renders a report that an adviser can file. permalink may be empty.
func PDF(l text.Lang, c *pricing.Check, r *verify.Result, permalink string, made calendar.Date) ([]byte, error) {
	title := l.T("Prüfbericht zur Fernwärmerechnung", "Report on a district-heating bill")
	p := newPage(title, string(l), made, func(p page) string {
		return l.T("Wärmecheck, berechnet am %s, Seite %s", "Wärmecheck, computed on %s, page %s", l.Date(made), l.Int(p.PageNo()))
	})
	heading := func(s string) {
		p.keep(34)
		p.Ln(5)
		p.paragraph(bold, 12, s)
		p.Ln(1)
	}
	list := func(title string, lines []string) {
		if len(lines) > 0 {
			heading(title)
		}
		for _, line := range lines {
			p.paragraph(regular, 9.5, line)
			p.Ln(1.5)
		}
	}
	p.paragraph(bold, 17, title)
	if permalink != "" {
		p.paragraph(regular, 9.5, permalink)
	}
	if c.Example {
		p.paragraph(bold, 9.5, l.MadeUp())
	}
	list(l.Outcome(r.Outcome())+": "+l.Headline(r), append(l.Summary(r), l.Sources(r.Sources)...))
	for _, f := range l.Aspects(r) {
		p.row(regular, "LL", []float64{38, 127}, []string{f.Label, f.Value})
	}
	list(l.T("Abweichungen, brutto", "Findings, gross"), mapped(r.Findings, func(f verify.Finding) string { return findingLine(l, f) }))
	list(l.T("Zu klären", "To be settled"), questionLines(l, r))

	heading(l.T("Angaben", "Inputs"))
	for _, f := range l.Entries(c, r) {
		p.row(regular, "LL", []float64{58, 107}, []string{f.Label, f.Value})
	}

	heading(l.T("Vergleich", "Comparison"))
	widths := []float64{35, 23, 36, 25, 25, 21}
	header := func() { p.row(bold, "LLLRRR", widths, comparisonHeader(l)) }
	header()
	for i, cells := range comparison(l, r) {
		if i > 0 && p.keep(22) {
			header()
		}
		p.row(regular, "LLLRRR", widths, cells)
	}
	for _, cells := range totalRows(l, c, r) {
		p.row(bold, "LRRR", []float64{94, 25, 25, 21}, append(cells[:1], cells[3:]...))
	}

	list(l.T("Hinweise, keine Fehler", "Notes, not errors"), noteLines(l, r))
	list(l.T("So ist gerechnet", "Conventions"), l.Conventions(r))
	heading(l.T("Rechenweg und Herkunft der Preise", "Arithmetic and the sources of the prices"))
	for _, line := range r.Lines {
		steps := append(mapped(line.Steps, l.Step), l.Origin(line))
		if line.Clause != nil {
			steps = slices.Concat(steps, l.Derivation(line.Clause))
		}
		p.row(regular, "LL", []float64{48, 117}, []string{l.Name(line.Name) + "\n" + l.Period(line.Period), strings.Join(steps, "\n")})
	}
	list(l.T("Fristen", "Deadlines"), mapped(r.Deadlines, func(d law.Deadline) string {
		what, rule := l.Deadline(d)
		return what + ": " + strings.TrimPrefix(l.DeadlineDay(d, made)+", ", ", ") + rule
	}))
	p.Ln(3)
	p.paragraph(regular, 8.5, l.Disclaimer(r))
	return p.bytes()
}
