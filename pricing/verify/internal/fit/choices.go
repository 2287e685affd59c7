package fit

import (
	"iter"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// choices lists the values of each convention that are not pinned and can change the bill.
type choices struct {
	dayCounts []pricing.DayCount
	loads     []exact.Number
	vat       []pricing.VATMethod
	zones     []pricing.ZoneMethod
}

func choicesOf(plan *pricing.Plan) choices {
	pinned := plan.Check.Conventions
	first := pinned.OrDefault()
	c := choices{
		dayCounts: []pricing.DayCount{first.DayCount},
		loads:     []exact.Number{first.BaseLoad},
		vat:       []pricing.VATMethod{first.VAT},
		zones:     []pricing.ZoneMethod{first.Zones},
	}
	for _, count := range pricing.DayCounts[1:] {
		same := func(other pricing.DayCount) bool { return countAlike(plan, count, other) }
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

// countAlike reports whether two day counts give every segment the same share.
func countAlike(plan *pricing.Plan, a, b pricing.DayCount) bool {
	return len(plan.Extras) == 0 && !slices.ContainsFunc(plan.Segments(pricing.SplitVAT), func(s pricing.Segment) bool {
		return a.Share(s.Period, plan.YearDays).Reduced() != b.Share(s.Period, plan.YearDays).Reduced()
	})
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
