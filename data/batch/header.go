package batch

import (
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
)

// layout is where a sheet's table begins, and what its columns mean.
type layout struct {
	columns []Column
	// header is the number of the header's last row, or zero without one.
	header int
	// known counts the columns that a header names, and width all that are filled.
	known, width int
	// title has the text of each row above the table.
	title []string
}

// A header lies within this many rows of the top. Twice as many are kept to see what the columns hold.
const headerReach = 30

func topOf(sheet table.Sheet) (top []table.Row, err error) {
	for row, err := range sheet.Rows {
		if err != nil {
			return nil, err
		}
		top = append(top, row)
		if len(top) == 2*headerReach {
			break
		}
	}
	return top, nil
}

var figureShape = regexp.MustCompile(`^(ca\.? ?)?[-+]?[\d.,' ]*\d ?(€|EUR|kWh|MWh|kW)?$`)

func isFigure(cell table.Cell) bool {
	return cell.Kind == table.Number || cell.Kind == table.Text && figureShape.MatchString(cell.Text)
}

// holdsFigures tells a row of bills from a header, which may hold years and days.
func holdsFigures(row table.Row) bool {
	count := 0
	for _, cell := range row.Cells {
		if isFigure(cell) && !isYear(cell.Text) {
			count++
		}
	}
	return count > 1
}

func isYear(text string) bool { return len(text) == 4 && yearIn.MatchString(text) }

// layoutOf tries each row as the header, alone and with the one or two below it.
func (v vocabulary) layoutOf(top []table.Row) (best layout) {
	for i := range min(len(top), headerReach) {
		for depth := 1; depth <= 3 && i+depth <= len(top); depth++ {
			rows := top[i : i+depth]
			if holdsFigures(rows[depth-1]) || filled(rows[0]) < 2 && depth == 1 || depth > 1 && !continuesHeader(rows[depth-2], rows[depth-1]) {
				break
			}
			header := joinedHeader(rows)
			l := layout{header: rows[depth-1].Number, width: filled(header), title: textOf(top[:i])}
			l.columns, l.known = v.columns(header)
			isBetter := l.known > best.known || l.known == best.known && (l.width > best.width || depth > 1 && best.header == rows[depth-2].Number)
			if isBetter {
				best = l
			}
		}
	}
	first := slices.IndexFunc(top, holdsFigures)
	if first >= 0 && (best.header == 0 || best.header > top[first].Number && best.known < 2 || best.known == 0 && 2*best.width < filled(top[first])) {
		best = layout{header: top[first].Number - 1, title: textOf(top[:first])}
	}
	below := slices.DeleteFunc(slices.Clone(top), func(row table.Row) bool { return row.Number <= best.header })
	for _, row := range below {
		best.columns = append(best.columns, make([]Column, max(0, len(row.Cells)-len(best.columns)))...)
		best.width = max(best.width, filled(row))
	}
	refine(best.columns, below, v)
	return best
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
		!slices.ContainsFunc(own, isDate) && !slices.ContainsFunc(own, isFigure))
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

func textOf(rows []table.Row) (texts []string) {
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
