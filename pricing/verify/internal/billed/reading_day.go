package billed

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// WithoutReadingDay returns the check one day shorter, at each end that may be the day of a meter
// reading. "31 December to 31 December" is one year, and needs no price for the year before.
func WithoutReadingDay(given *pricing.Check, plan *pricing.Plan) (shorter []*pricing.Check) {
	segments, lines := plan.Segments(pricing.SplitVAT), given.Supplier.Lines
	sharesDays := slices.ContainsFunc(lines, func(line pricing.SupplierLine) bool {
		beginsOnLastDay := func(next pricing.SupplierLine) bool { return next.From == line.To && next.Days() > 1 }
		return line.Days() > 1 && slices.ContainsFunc(lines, beginsOnLastDay)
	})
	add := func(period calendar.Period, dropped calendar.Date) {
		if slices.ContainsFunc(lines, func(line pricing.SupplierLine) bool { return line.Period == calendar.Day(dropped) }) {
			return // the bill charges for that day
		}
		c := new(*given)
		c.Period, c.Heat = period, slices.Clone(given.Heat)
		for i := range c.Heat {
			c.Heat[i].Period = c.Heat[i].Clip(period)
		}
		shorter = append(shorter, c)
	}
	from, to := given.From, given.To
	if to.Day() == 1 && (from.Day() == 1 || segments[len(segments)-1].Days() == 1) {
		add(calendar.Period{From: from, To: to - 1}, to)
	}
	if (from+1).Day() == 1 || segments[0].Days() == 1 || sharesDays || from.AddMonths(12) == to {
		add(calendar.Period{From: from + 1, To: to}, from)
	}
	return shorter
}
