package billed

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// giveDates gives undated lines the days of our segments, where their number and prices leave no doubt.
func giveDates(plan *pricing.Plan, all Lines, item *pricing.Item) {
	if len(all) < 2 || all.Any(func(line *Line) bool { return line.Dated || !line.Price.Known() }) {
		return
	}
	var segments []calendar.Period
	for _, s := range plan.Segments(pricing.SplitVAT) {
		segments = append(segments, s.Period)
	}
	owed := plan.Rows(item, plan.Check.Period)
	for _, row := range append([]string{""}, item.Rows()...) {
		lines := all.Where(func(line *Line) bool { return line.Row == row && !line.Dated })
		if len(lines) < 2 || (row == "" && len(owed) > 1) {
			continue
		}
		if row == "" && len(owed) == 1 {
			row = owed[0]
		}
		for _, periods := range [][]calendar.Period{segments, plan.Book.Runs(item, plan.Check.Period)} {
			if len(periods) == len(lines) {
				dateInOrder(plan.Book, lines, periods, row)
				break
			}
		}
	}
}

// dateInOrder gives a line the first free period that has its price. The others follow in order.
func dateInOrder(book *pricing.Book, lines Lines, periods []calendar.Period, row string) {
	free := slices.Clone(periods)
	var rest Lines
	for _, line := range lines {
		at := slices.IndexFunc(free, func(p calendar.Period) bool {
			rate := book.Rate(line.Item, row, p.From)
			return rate != nil && rate.Price.Same(line.Price)
		})
		if at < 0 {
			rest = append(rest, line)
			continue
		}
		line.Period, line.Dated = free[at], true
		free = slices.Delete(free, at, at+1)
	}
	for i, line := range rest {
		line.Period, line.Dated = free[i], true
	}
}
