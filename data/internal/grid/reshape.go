package grid

import (
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/internal/wordbox"
)

// Label returns the column of a record's first words, or -1. A running number may stand before them.
func (l Line) Label() int {
	for i, cell := range l.Cells {
		if cell.Text != "" && newPiece(cell).isLabel() {
			return i
		}
	}
	return -1
}

// labelFrom makes a label of a header, at the place of a cell.
func labelFrom(header string, place wordbox.Row) wordbox.Row {
	word := wordbox.Word{Text: token.Unwrapped(header), Box: place.Box, Size: place.Size, Confidence: wordbox.Certain}
	return wordbox.NewRow([]wordbox.Word{word})
}

// Turn makes a table of some labelled records whose columns are the items: each column becomes a line, and each label a header.
// A line is labelled with a name that all share, and its column's header. Records of one figure each make one line.
func Turn(records []Line, name string) (lines []Line) {
	source, first := records[0].Table, 0
	t := &Table{Columns: make([]Column, len(records)+1)}
	only := []wordbox.Row{labelFrom(name, records[0].Row)}
	for i, r := range records {
		t.Columns[i+1].Header, first = r.Cells[r.Label()].Text, max(first, r.Label()+1)
		for _, cell := range r.Cells[r.Label()+1:] {
			if cell.Text != "" {
				only = append(only, cell)
			}
		}
	}
	if len(only) == len(t.Columns) {
		return []Line{t.add(only)}
	}
	for at := first; at < len(source.Columns); at++ {
		last := records[len(records)-1].Cells[at]
		if last.Text == "" || newPiece(last).isLabel() {
			continue
		}
		// Lists that stand side by side have their headers over their labels.
		header := source.Columns[at].Header
		if header == "" && newPiece(records[0].Cells[at-1]).isLabel() {
			header = source.Columns[at-1].Header
		}
		cells := []wordbox.Row{labelFrom(strings.TrimSpace(name+" "+header), last)}
		for _, r := range records {
			cells = append(cells, r.Cells[at])
		}
		lines = append(lines, t.add(cells))
	}
	return lines
}

// Pick makes a table of some columns of the records, for a table that has several items in each row.
func Pick(records []Line, columns []int, name string) (lines []Line) {
	t := &Table{Columns: make([]Column, len(columns)+1)}
	for i, at := range columns {
		t.Columns[i+1].Header = records[0].Table.Columns[at].Header
	}
	for _, r := range records {
		cells := []wordbox.Row{labelFrom(name, r.Row)}
		for _, at := range columns {
			cells = append(cells, r.Cells[at])
		}
		lines = append(lines, t.add(cells))
	}
	return lines
}
