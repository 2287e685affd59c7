package interpret

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/internal/wordbox"
)

// sidebarLast moves the text that runs beside a table to the end of the page, so that the table's rows end on their amounts.
func sidebarLast(rows []wordbox.Row) []wordbox.Row {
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
	var kept, beside []wordbox.Row
	for i, r := range rows {
		at := columnStart(r, left)
		if i < first-reach || i > last+reach || at < 0 {
			kept = append(kept, r)
			continue
		}
		beside = append(beside, wordbox.NewRow(r.Words[at:]))
		if at > 0 {
			kept = append(kept, wordbox.NewRow(r.Words[:at]))
		}
	}
	return append(kept, beside...)
}

// columnStart returns the place of the word that opens a column at left, after a gap or as the row's first. It is -1 if none does.
func columnStart(r wordbox.Row, left int) int {
	at := slices.IndexFunc(r.Words, func(w wordbox.Word) bool { return w.Box.Min.X > left-r.Size/2 })
	if at < 0 || r.Words[at].Box.Min.X > left+r.Size {
		return -1
	}
	if at > 0 && r.Words[at].Box.Min.X-r.Words[at-1].Box.Max.X <= r.Size*9/10 {
		return -1
	}
	return at
}

// textAfterAmount returns where a row's last cell begins, if that is running text after a label and its amount.
func textAfterAmount(r wordbox.Row) (x int, found bool) {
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

// leftBoxLast moves a box of labels and figures, such as the meter's, from the left of a table of charges to the end of the page.
func leftBoxLast(rows []wordbox.Row) []wordbox.Row {
	const reach = 4 // rows after the last sign of it
	first, last, left := -1, -1, 0
	labels := map[string]bool{}
	for i, r := range rows {
		label, x, found := chargeAfterBox(r)
		if found && first < 0 {
			first, left = i, x
		}
		if found && max(x-left, left-x) < r.Size {
			last, labels[label] = i, true
		}
	}
	if len(labels) < 2 {
		return rows
	}
	var kept, beside []wordbox.Row
	for i, r := range rows {
		at := columnStart(r, left)
		if i < first || i > last+reach || at <= 0 {
			kept = append(kept, r)
			continue
		}
		kept, beside = append(kept, wordbox.NewRow(r.Words[at:])), append(beside, wordbox.NewRow(r.Words[:at]))
	}
	return append(kept, beside...)
}

// chargeAfterBox returns where a charge's name begins, if some other label and its figure stand before it.
func chargeAfterBox(r wordbox.Row) (label string, x int, found bool) {
	cells := strings.SplitN(r.Text, "\t", 4)
	if len(cells) < 4 {
		return "", 0, false
	}
	label, value, name := token.Words(token.Scan(cells[0])), token.Scan(cells[1]), token.Words(token.Scan(cells[2]))
	isBox := label != token.Words(nil) && !namesCharge(label) && len(value) == 1 && value[0].Kind == token.Number
	if !isBox || !namesCharge(name) {
		return "", 0, false
	}
	start := len(cells[0]) + len(cells[1]) + 2
	box, _ := r.Place(start, start+len(cells[2]))
	return label, box.Min.X, true
}
