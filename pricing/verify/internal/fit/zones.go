package fit

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
)

// zoneItem returns the item whose brackets of capacity can also be read as zones, or nil.
func zoneItem(plan *pricing.Plan) *pricing.Item {
	aboveFirst := func(row string) bool { return row != "1" }
	for _, item := range plan.Book.Tariff.Items {
		byCapacity := item.Per == pricing.PerCapacity && item.Unit.Of() != pricing.Count && item.By == string(pricing.PerCapacity)
		if byCapacity && slices.ContainsFunc(plan.Rows(item, plan.Check.Period), aboveFirst) {
			return item
		}
	}
	return nil
}

// chooseZoneReading switches from brackets to zones if the supplier's lines add up to those.
func chooseZoneReading(brackets *billed.Reading) *billed.Reading {
	item := zoneItem(brackets.Plan)
	if item == nil || len(brackets.Lines.Of(item)) == 0 || explainsItem(brackets, item) {
		return brackets
	}
	zones := brackets.WithZones(item)
	lacksPrices := len(zones.Plan.Bill(pricing.Method{}).Gaps) > len(brackets.Plan.Bill(pricing.Method{}).Gaps)
	if lacksPrices || !explainsItem(zones, item) {
		return brackets
	}
	return zones
}

// explainsItem reports whether some day count and way give all the lines of an item.
// A further line beside those that agree is a further zone, so it counts against brackets.
func explainsItem(r *billed.Reading, item *pricing.Item) bool {
	return slices.ContainsFunc(choicesOf(r).dayCounts, func(count pricing.DayCount) bool {
		m := pricing.Method{Conventions: r.Check.Conventions}
		m.DayCount = count
		bill, groups := pair(r, m)
		return !slices.ContainsFunc(groups, func(g Group) bool {
			isFurther := !g.Blocked && len(g.Ours) == 0
			return g.Item == item && (isFurther || (g.differs() && !agreesByHabit(bill, &g)))
		})
	})
}
