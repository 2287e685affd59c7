package batch

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/table"
)

// turned swaps a short sheet's rows and columns, for tables with a column for each bill. Titles, which fill one cell, stay on top.
func turned(top []table.Row) (rows []table.Row) {
	var titles table.Row
	var body []table.Row
	for _, row := range top {
		if body == nil && filled(row) < 2 {
			titles.Cells = append(titles.Cells, table.Cell{Text: firstText(row)})
		} else {
			body = append(body, row)
		}
	}
	for at, row := range body {
		for i, cell := range row.Cells {
			for len(rows) <= i {
				rows = append(rows, table.Row{Number: len(rows) + 1, Cells: make([]table.Cell, len(body))})
			}
			rows[i].Cells[at] = cell
		}
	}
	return append([]table.Row{{Cells: []table.Cell{{Text: strings.Join(textOf([]table.Row{titles}), "")}}}}, rows...)
}

// sideways returns the turned sheet, if its first column is plainly the header.
func (v vocabulary) sideways(s table.Sheet, top []table.Row, upright layout) (table.Sheet, layout, bool) {
	if len(top) == 2*headerReach || len(top) < 4 {
		return s, upright, false
	}
	rows := turned(top)
	l := v.layoutOf(rows)
	named := func(l layout) (count int) {
		seen := map[Field]bool{}
		for _, c := range l.columns {
			if c.Field.isNumeric() && !c.Guessed && !seen[c.Field] {
				count, seen[c.Field] = count+1, true
			}
		}
		return count
	}
	if named(l) < 3 || named(upright) > 1 {
		return s, upright, false
	}
	s.Rows = func(yield func(table.Row, error) bool) {
		for _, row := range rows {
			if filled(row) > 0 && !yield(table.Row{Number: row.Number, Cells: slices.Clone(row.Cells)}, nil) {
				return
			}
		}
	}
	return s, l, true
}
