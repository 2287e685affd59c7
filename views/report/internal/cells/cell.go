// Package cells holds the rows of a batch as typed cells, which the CSV and the XLSX file share.
package cells

import (
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Cell is a spreadsheet's cell: text, a number or a date.
type Cell struct {
	Text   string
	Number exact.Number
	Date   calendar.Date
	// Money shows the number with two places.
	Money bool
}

// Words is a cell of text.
func Words(s string) Cell { return Cell{Text: s} }

// Count is a cell with a whole number.
func Count(n int) Cell { return Cell{Number: exact.Int(n)} }

// Euros is a cell with an amount. It is empty if the amount is unknown.
func Euros(m exact.Money) Cell {
	if !m.Known() {
		return Cell{}
	}
	return Cell{Number: m.Number(), Money: true}
}

// Texts is a row of text cells.
func Texts(all ...string) []Cell {
	row := make([]Cell, len(all))
	for i, s := range all {
		row[i].Text = s
	}
	return row
}
