// Package sheet finds the table on a sheet, and reads its cells as people fill them in. The batch and the flats share it.
package sheet

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/grid"
	"github.com/waermecheck/waermecheck/data/table"
)

// Head is the top of a sheet, with its table.
type Head struct {
	table.Sheet
	// Table has the header and the first rows of figures. Top has all the first rows.
	Table grid.Table
	Top   []table.Row
	// Header is the number of the header's last row, or zero without one.
	Header int
	// Known counts the columns that a header names, and Width all that are filled.
	Known, Width int
	// Title has the rows above the table.
	Title []table.Row
	// IsSideways says that the sheet has a column for each record, and was turned.
	IsSideways bool
}

// Judge counts the headers that name something, and of those the ones that name different figures.
type Judge func(headers []string) (known, figures int)

// A header lies within this many rows of the top. Twice as many are kept to see what the columns hold.
const headerReach = 30

// Find reads the top of a sheet, upright or else turned.
func Find(s table.Sheet, judge Judge) (Head, error) {
	var top []table.Row
	for row, err := range s.Rows {
		if err != nil {
			return Head{}, err
		}
		top = append(top, row)
		if len(top) == 2*headerReach {
			break
		}
	}
	upright, named := headOf(top, judge)
	upright.Sheet = s
	if len(top) == 2*headerReach || len(top) < 4 || named > 1 {
		return upright, nil
	}
	rows := turned(top)
	sideways, named := headOf(rows, judge)
	if named < 3 {
		return upright, nil
	}
	sideways.Name, sideways.IsSideways = s.Name, true
	sideways.Rows = func(yield func(table.Row, error) bool) {
		for _, row := range rows {
			if Filled(row) > 0 && !yield(table.Row{Number: row.Number, Cells: slices.Clone(row.Cells)}, nil) {
				return
			}
		}
	}
	return sideways, nil
}

// headOf tries each row as the header, alone and with the one or two below it. It also returns how many figures the header names.
func headOf(top []table.Row, judge Judge) (best Head, named int) {
	var headers []string
	for i := range min(len(top), headerReach) {
		for depth := 1; depth <= 3 && i+depth <= len(top); depth++ {
			rows := top[i : i+depth]
			if HoldsFigures(rows[depth-1]) || Filled(rows[0]) < 2 && depth == 1 || depth > 1 && !continuesHeader(rows[depth-2], rows[depth-1]) {
				break
			}
			header := joinedHeader(rows)
			var texts []string
			for _, cell := range header.Cells {
				texts = append(texts, cell.Text)
			}
			known, figures := judge(texts)
			goesOn := depth > 1 && best.Header == rows[depth-2].Number
			if known > best.Known || known == best.Known && (Filled(header) > best.Width || goesOn) {
				best = Head{Header: rows[depth-1].Number, Known: known, Width: Filled(header), Title: top[:i]}
				headers, named = texts, figures
			}
		}
	}
	first := slices.IndexFunc(top, HoldsFigures)
	if first >= 0 && (best.Header == 0 || best.Header > top[first].Number && best.Known < 2 || best.Known == 0 && 2*best.Width < Filled(top[first])) {
		best, headers, named = Head{Header: top[first].Number - 1, Title: top[:first]}, nil, 0
	}
	best.Top = top
	below := slices.DeleteFunc(slices.Clone(top), func(row table.Row) bool { return row.Number <= best.Header })
	for _, row := range below {
		headers = append(headers, make([]string, max(0, len(row.Cells)-len(headers)))...)
		best.Width = max(best.Width, Filled(row))
	}
	best.Table = grid.Of(headers, slices.DeleteFunc(below, func(row table.Row) bool { return !HoldsFigures(row) }))
	return best, named
}

// HoldsFigures tells a record from a header, which may hold years and days.
func HoldsFigures(row table.Row) bool {
	count := 0
	for _, cell := range row.Cells {
		if IsFigure(cell) && !IsYear(cell.Text) && !IsDay(cell) {
			count++
		}
	}
	return count > 1
}

// continuesHeader is false for a lone heading, such as a building's name, and for a row of a bill whose figures are missing.
func continuesHeader(above, row table.Row) bool {
	own := slices.DeleteFunc(slices.Clone(row.Cells), func(cell table.Cell) bool { return cell.Text == "" || cell.Repeated })
	isDate := func(cell table.Cell) bool {
		_, err := input.Date(cell.Text, input.DayFirst)
		return err == nil
	}
	isHeading := len(own) == 1 && row.Cells[0].Text != ""
	return row.Number == above.Number+1 && !isHeading && len(own) > 0 && (row.At(0).Text == "" || row.At(0).Repeated || above.At(0).Text == "" ||
		!slices.ContainsFunc(own, isDate) && !slices.ContainsFunc(own, IsFigure))
}

// joinedHeader puts the words of each column together. A word above several columns holds for those that have one below it.
func joinedHeader(rows []table.Row) (header table.Row) {
	last := rows[len(rows)-1]
	for _, row := range rows {
		header.Cells = append(header.Cells, make([]table.Cell, max(0, len(row.Cells)-len(header.Cells)))...)
	}
	for n, row := range rows {
		spanning := ""
		for i := range header.Cells {
			text := row.At(i).Text
			switch {
			case row.At(i).Repeated:
				continue
			case text != "" && last.At(i).Text != "" && !last.At(i).Repeated:
				spanning = text
			case text != "" || last.At(i).Text == "":
				spanning = ""
			case n < len(rows)-1 && header.Cells[i].Text == "" || n == 0:
				text = spanning
			}
			header.Cells[i].Text = strings.TrimSpace(header.Cells[i].Text + "\n" + text)
		}
	}
	return header
}

// TextOf returns the words of each row.
func TextOf(rows []table.Row) (texts []string) {
	for _, row := range rows {
		var words []string
		for _, cell := range row.Cells {
			if cell.Text != "" && !cell.Repeated {
				words = append(words, strings.TrimSpace(cell.Text+" "+cell.Unit))
			}
		}
		texts = append(texts, strings.Join(words, " "))
	}
	return texts
}

// turned swaps a short sheet's rows and columns, for tables with a column for each bill. Titles, which fill one cell, stay on top.
func turned(top []table.Row) (rows []table.Row) {
	var titles table.Row
	var body []table.Row
	for _, row := range top {
		if body == nil && Filled(row) < 2 {
			titles.Cells = append(titles.Cells, table.Cell{Text: FirstText(row)})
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
	return append([]table.Row{{Cells: []table.Cell{{Text: strings.Join(TextOf([]table.Row{titles}), "")}}}}, rows...)
}
