package printed

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/reading/internal/paper"
	"github.com/waermecheck/waermecheck/data/reading/internal/token"
)

// sidebarLast moves the text that runs beside a table to the end of the page, so that the table's rows end on their amounts.
func sidebarLast(rows []paper.Row) []paper.Row {
	const reach = 4 // rows before the first sign of it, and after the last
	first, last, left := -1, -1, 0
	for i, r := range rows {
		x, found := textAfterAmount(r)
		switch {
		case found && first < 0:
			first, last, left = i, i, x
		case found && max(x-left, left-x) < r.Size:
			last = i
		}
	}
	if first < 0 {
		return rows
	}
	var kept, beside []paper.Row
	for i, r := range rows {
		at := slices.IndexFunc(r.Words, func(w paper.Word) bool { return w.Box.Min.X > left-r.Size/2 })
		isCut := at == 0 || at > 0 && r.Words[at].Box.Min.X-r.Words[at-1].Box.Max.X > r.Size*9/10
		if i < first-reach || i > last+reach || !isCut || r.Words[at].Box.Min.X > left+r.Size {
			kept = append(kept, r)
			continue
		}
		beside = append(beside, paper.NewRow(r.Words[at:]))
		if at > 0 {
			kept = append(kept, paper.NewRow(r.Words[:at]))
		}
	}
	return append(kept, beside...)
}

// textAfterAmount returns where a row's last cell begins, if that is running text after a label and its amount.
func textAfterAmount(r paper.Row) (x int, found bool) {
	cells := strings.Split(r.Text, "\t")
	if len(cells) < 3 {
		return 0, false
	}
	text, before := cells[len(cells)-1], token.Scan(cells[len(cells)-2])
	if len(before) != 1 || len(strings.Fields(token.Words(token.Scan(text)))) < 2 {
		return 0, false
	}
	_, isAmount := before[0].Money()
	box, _ := r.Place(len(r.Text)-len(text), len(r.Text))
	return box.Min.X, isAmount
}
