package verify

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// PlacedRow is a row with the findings that point at it.
type PlacedRow struct {
	Row
	Findings []Finding
}

// RowsByDate returns the comparison in the order of a bill. Without supplier's
// lines, each of our lines is a row with no status.
func (r *Result) RowsByDate() []PlacedRow {
	rows := make([]PlacedRow, len(r.Rows))
	for i, row := range r.Rows {
		rows[i].Row = row
	}
	for _, f := range r.Findings {
		for _, at := range f.Rows {
			rows[at].Findings = append(rows[at].Findings, f)
		}
	}
	for i := range r.Lines {
		if len(r.Rows) == 0 {
			rows = append(rows, PlacedRow{Row: Row{Ours: []int{i}}})
		}
	}
	start := func(row PlacedRow) (calendar.Date, int) {
		if len(row.Ours) > 0 {
			return r.Lines[row.Ours[0]].From, row.Ours[0]
		}
		return cmp.Or(r.SupplierLines[row.Theirs[0]].From, r.To), len(r.Lines)
	}
	slices.SortStableFunc(rows, func(a, b PlacedRow) int {
		dayA, lineA := start(a)
		dayB, lineB := start(b)
		return cmp.Or(cmp.Compare(dayA, dayB), lineA-lineB)
	})
	return rows
}
