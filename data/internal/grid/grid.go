// Package grid is the one model of a table: columns with a header and cells.
// It is built from the words on a page, or from the cells of a sheet, and knows nothing of what they mean.
package grid

import (
	"slices"

	"github.com/waermecheck/waermecheck/data/table"
)

// Table has a cell for each of its rows in every column.
type Table struct {
	Columns []Column
}

// Column is a header with the cells below it. The rows of a stacked header are parted by line breaks.
type Column struct {
	Header string
	Cells  []table.Cell
}

// Filled returns the cells that hold something.
func (c Column) Filled() []table.Cell {
	return slices.DeleteFunc(slices.Clone(c.Cells), func(cell table.Cell) bool { return cell.Text == "" })
}

// Mostly reports whether more than half of the filled cells pass a test.
func (c Column) Mostly(is func(table.Cell) bool) bool {
	lead := 0
	for _, cell := range c.Cells {
		switch {
		case cell.Text == "":
		case is(cell):
			lead++
		default:
			lead--
		}
	}
	return lead > 0
}

// Of makes a table of a sheet's rows.
func Of(headers []string, rows []table.Row) Table {
	t := Table{Columns: make([]Column, len(headers))}
	for i, header := range headers {
		t.Columns[i].Header = header
		for _, row := range rows {
			t.Columns[i].Cells = append(t.Columns[i].Cells, row.At(i))
		}
	}
	return t
}
