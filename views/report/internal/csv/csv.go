// Package csv writes a batch as a CSV file for German Excel.
package csv

import (
	"bytes"
	"encoding/csv"
	"regexp"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/baseline"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views/report/internal/cells"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/text"
)

// Header begins a CSV file that German Excel opens right: a byte-order mark, semicolons and decimal commas.
func Header(l text.Lang, own []string) []byte {
	return append([]byte("\ufeff"), encode([][]cells.Cell{cells.BillHeader(l, own)})...)
}

// Rows continues the file.
func Rows(l text.Lang, entries []*tally.Entry) []byte {
	rows := make([][]cells.Cell, len(entries))
	for i, e := range entries {
		rows[i] = cells.Bill(l, e)
	}
	return encode(rows)
}

// Template is an empty batch file.
func Template(l text.Lang) []byte {
	headers := content.Each(cells.TemplateColumns(l), func(f text.Fact) string { return f.Label })
	return append([]byte("\ufeff"), encode([][]cells.Cell{cells.Texts(headers...)})...)
}

var signedNumber = regexp.MustCompile(`^[-+]\d[\d.,]*( ?(€|%))?$`)

func encode(rows [][]cells.Cell) []byte {
	const usualRow = 400 // bytes
	var out bytes.Buffer
	out.Grow(len(rows) * usualRow)
	w := csv.NewWriter(&out)
	w.Comma, w.UseCRLF = ';', true
	var record []string
	for _, row := range rows {
		record = record[:0]
		for _, c := range row {
			switch {
			case c.Number.Known():
				c.Text = text.Typed(c.Number)
			case c.Date != 0:
				c.Text = text.DE.Date(c.Date)
			case c.Text != "" && strings.ContainsRune("=+-@\t\r", rune(c.Text[0])) && !signedNumber.MatchString(c.Text):
				c.Text = "'" + c.Text // or a spreadsheet would run it as a formula
			}
			record = append(record, c.Text)
		}
		_ = w.Write(record) // a buffer cannot fail
	}
	w.Flush()
	return out.Bytes()
}

// Baseline lists what the rises cost on each bill.
func Baseline(l text.Lang, s *baseline.Sum) []byte {
	header := []string{l.T("Objekt", "Reference"), l.T("Rechnung", "Bill"), l.T("Von", "From"), l.T("Bis", "To")}
	header = append(header, l.T("Nachgerechnet brutto (€)", "Recomputed gross (€)"))
	header = append(header, l.BaselineHeaders()...)
	header = append(header, l.T("Entlastung, nicht abgezogen (€)", "Relief, not taken off (€)"))
	rows := [][]cells.Cell{cells.Texts(header...)}
	add := func(e baseline.Entry, place string) {
		rows = append(rows, []cells.Cell{
			cells.Words(e.Reference), cells.Words(place), {Date: e.From}, {Date: e.To},
			cells.Euros(e.Charged()), cells.Euros(e.Gross), cells.Euros(e.Difference), cells.Euros(e.Relief),
		})
	}
	for _, e := range s.Entries {
		add(e, e.Place)
	}
	for _, e := range s.Households() {
		add(e, l.T("Summe des Haushalts", "Household's total"))
	}
	add(s.Total, l.T("Summe", "Total"))
	return append([]byte("\ufeff"), encode(rows)...)
}
