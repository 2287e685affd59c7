package lines

import (
	"cmp"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/views/text"
)

// FollowPeriod moves the dates that we have put into the rows when the user corrects the bill's period. The user's own dates stay.
func (t *Table) FollowPeriod(billed calendar.Period) {
	if !isValid(billed) {
		return
	}
	from, to, _ := strings.Cut(t.datedFor, " ")
	var before calendar.Period
	before.From, _ = calendar.Parse(from) // without one there is nothing to follow
	before.To, _ = calendar.Parse(to)
	t.datedFor = billed.From.String() + " " + billed.To.String()
	if !isValid(before) || before == billed {
		return
	}
	ours := t.ourDays()
	for _, years := range []int{1, -1, 2, -2, 3, -3, 10, -10, 20, -20} {
		if ours.From != 0 && !billed.Overlaps(ours) && billed.Covers(moved(ours, years)) {
			t.move(years)
			return
		}
	}
	for _, r := range t.Rows {
		days := r.within(billed)
		if r.IsOurs(From) && days.From == before.From && isSameYear(before.From, billed.From) && billed.From <= days.To {
			r.offer(From, text.DE.Date(billed.From))
		}
		if r.IsOurs(To) && days.To == before.To && isSameYear(before.To, billed.To) && billed.To >= days.From {
			r.offer(To, text.DE.Date(billed.To))
		}
	}
}

// isSameYear is false while a period's two dates are corrected to another year, one after the other.
func isSameYear(a, b calendar.Date) bool { return max(a, b) < min(a, b).AddMonths(11) }

// ourDays spans the dates that we have put in.
func (t *Table) ourDays() (span calendar.Period) {
	for _, r := range t.Rows {
		for cell, day := range map[Cell]calendar.Date{From: r.Period().From, To: r.Period().To} {
			if r.IsOurs(cell) && day != 0 {
				span = calendar.Period{From: min(cmp.Or(span.From, day), day), To: max(span.To, day)}
			}
		}
	}
	return span
}

// moved keeps the last day of February the last.
func moved(p calendar.Period, years int) calendar.Period {
	return calendar.Period{From: p.From.AddMonths(12 * years), To: (p.To + 1).AddMonths(12*years) - 1}
}

func (t *Table) move(years int) {
	for _, r := range t.Rows {
		days := moved(r.Period(), years)
		if r.IsOurs(From) {
			r.offer(From, text.DE.Date(days.From))
		}
		if r.IsOurs(To) {
			r.offer(To, text.DE.Date(days.To))
		}
	}
}
