package fit

import (
	"iter"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
)

// choices lists the values of each convention that are not pinned and can change the bill.
type choices struct {
	dayCounts []pricing.DayCount
	loads     []exact.Number
	vat       []pricing.VATMethod
	zones     []pricing.ZoneMethod
}

func choicesOf(r *billed.Paper) choices {
	plan, pinned := r.Plan, r.Check.Conventions
	first := pinned.OrDefault()
	c := choices{
		dayCounts: []pricing.DayCount{first.DayCount},
		loads:     []exact.Number{first.BaseLoad},
		vat:       []pricing.VATMethod{first.VAT},
		zones:     []pricing.ZoneMethod{first.Zones},
	}
	for _, count := range pricing.DayCounts[1:] {
		same := func(other pricing.DayCount) bool { return countAlike(r, count, other) }
		if pinned.DayCount == "" && !slices.ContainsFunc(c.dayCounts, same) {
			c.dayCounts = append(c.dayCounts, count)
		}
	}
	if !pinned.BaseLoad.Known() && len(plan.Segments(pricing.SplitVAT)) > 1 {
		c.loads = append(c.loads, pricing.ByDays)
	}
	if vatIsOpen(plan.Check) {
		c.vat = append(c.vat, pricing.EndOfPeriod)
	}
	if pinned.Zones == "" && plan.Book.Tariff.HasHeatZones() {
		c.zones = append(c.zones, pricing.ByTime)
	}
	return c
}

func vatIsOpen(c *pricing.Check) bool {
	return c.Conventions.VAT == "" && len(law.VATChanges(c.Period)) > 0
}

// countAlike reports whether two day counts give every segment and every line the same share.
func countAlike(r *billed.Paper, a, b pricing.DayCount) bool {
	differs := func(days calendar.Period) bool {
		x, y := a.Share(days, r.Plan.YearDays), b.Share(days, r.Plan.YearDays)
		return x.Num*y.Den != y.Num*x.Den
	}
	// A part month tells months from days once a habit takes a day off or fills the month up.
	oneByMonths := a == pricing.ByMonths || b == pricing.ByMonths
	if len(r.Plan.Extras) > 0 || (oneByMonths && !inWholeMonths(r.Check.Period)) {
		return false
	}
	return !slices.ContainsFunc(r.Plan.Segments(pricing.SplitVAT), func(s pricing.Segment) bool { return differs(s.Period) }) &&
		!r.Lines.Any(func(line *billed.Line) bool { return line.Dated && differs(line.Period) })
}

// all yields a method under every combination of the choices, the default first.
func (c choices) all(m pricing.Method) iter.Seq[pricing.Method] {
	return func(yield func(pricing.Method) bool) {
		for _, vat := range c.vat {
			for _, zones := range c.zones {
				for _, load := range c.loads {
					for _, count := range c.dayCounts {
						m.Conventions = pricing.Conventions{DayCount: count, BaseLoad: load, VAT: vat, Zones: zones}
						if !yield(m) {
							return
						}
					}
				}
			}
		}
	}
}

func inWholeMonths(p calendar.Period) bool { return p.From.Day() == 1 && (p.To+1).Day() == 1 }
