package report

import (
	"bytes"
	"encoding/csv"
	"regexp"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views/text"
)

// CSVHeader begins a CSV file that German Excel opens right: a byte-order mark, semicolons and decimal commas.
func CSVHeader(l text.Lang, own []string) []byte {
	return append([]byte("\ufeff"), csvRows([][]cell{billHeader(l, own)})...)
}

// CSVRows continues the file.
func CSVRows(l text.Lang, entries []*tally.Entry) []byte {
	rows := make([][]cell, len(entries))
	for i, e := range entries {
		rows[i] = billCells(l, e)
	}
	return csvRows(rows)
}

var signedNumber = regexp.MustCompile(`^[-+]\d[\d.,]*( ?(€|%))?$`)

func csvRows(rows [][]cell) []byte {
	var out bytes.Buffer
	w := csv.NewWriter(&out)
	w.Comma, w.UseCRLF = ';', true
	var record []string
	for _, row := range rows {
		record = record[:0]
		for _, c := range row {
			switch {
			case c.number.Known():
				c.text = text.Typed(c.number)
			case c.date != 0:
				c.text = text.DE.Date(c.date)
			case c.text != "" && strings.ContainsRune("=+-@\t\r", rune(c.text[0])) && !signedNumber.MatchString(c.text):
				c.text = "'" + c.text // or a spreadsheet would run it as a formula
			}
			record = append(record, c.text)
		}
		_ = w.Write(record) // a buffer cannot fail
	}
	w.Flush()
	return out.Bytes()
}
