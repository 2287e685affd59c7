package form

import (
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
)

// Slots places the form's supplier lines in the result's table, and adds an
// empty one, with its item and dates filled in, for each of our lines that has none.
// The site's own result page has no inputs for lines, and does not use it.
func (d *Draft) Slots() views.LineSlots {
	typed := d.Check.Supplier.Lines
	rows, free := d.lineRows()
	slots := views.LineSlots{Ours: map[int]int{}}
	placed := make([]bool, len(typed))
	for i := range d.Result.SupplierLines {
		slots.Theirs = append(slots.Theirs, rows[i])
		placed[i] = true
	}
	for _, n := range linesWithoutTheirs(d.Result) {
		line := d.Result.Lines[n]
		// After a typing error the result lacks the supplier's lines, and they go back where they were typed.
		i := firstUnplaced(typed, placed, line)
		if i >= 0 {
			slots.Ours[n] = rows[i]
			placed[i] = true
			continue
		}
		d.offerLine(free, line)
		slots.Ours[n] = free
		free++
	}
	for i := range typed {
		if !placed[i] {
			slots.Further = append(slots.Further, rows[i])
		}
	}
	slots.Further = append(slots.Further, free)
	return slots
}

// lineRows returns the form's row of each supplier line, and the first row behind them.
func (d *Draft) lineRows() (rows []int, free int) {
	for i := range d.Check.Supplier.Lines {
		name := d.Field(problem.At("supplier.lines", i, ""))
		row, _ := strconv.Atoi(strings.TrimPrefix(name, "line.")) // the reader has written the number
		rows = append(rows, row)
		free = row + 1
	}
	return rows, free
}

func linesWithoutTheirs(r *verify.Result) (ours []int) {
	for _, row := range r.RowsByDate() {
		if len(row.Theirs) == 0 {
			ours = append(ours, row.Ours...)
		}
	}
	return ours
}

// firstUnplaced is -1 if no line that was typed for one of ours is left.
func firstUnplaced(typed []pricing.SupplierLine, placed []bool, ours pricing.Line) int {
	for i, line := range typed {
		sharesADate := line.From == ours.From || line.To == ours.To
		if !placed[i] && line.Item == ours.Item && sharesADate {
			return i
		}
	}
	return -1
}

func (d *Draft) offerLine(row int, line pricing.Line) {
	prefix := views.Row("line", row)
	d.Drop(prefix)
	d.set(prefix+"item", string(line.Item))
	d.set(prefix+"unit", string(line.Price.Unit))
	d.setPeriod(prefix, line.Period)
}
