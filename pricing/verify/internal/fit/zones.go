package fit

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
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

// chooseZoning switches from brackets to zones if the supplier's lines add up to those.
func chooseZoning(brackets *billed.Paper) *billed.Paper {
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
func explainsItem(r *billed.Paper, item *pricing.Item) bool {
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

// ignoresZones reports whether some of our zones have no line because the lines of the others charge for their quantity too.
// The lines must show all of that, to a tenth: by their quantities, or else by their amounts.
func ignoresZones(item *pricing.Item, ours []*pricing.Charge, theirs billed.Lines) bool {
	if item.Zones == nil || len(theirs) == 0 {
		return false
	}
	var withLine, without []*pricing.Charge
	for _, c := range ours {
		if theirs.Any(func(line *billed.Line) bool { return line.Row == c.Row }) {
			withLine = append(withLine, c)
		} else {
			without = append(without, c)
		}
	}
	if len(withLine) == 0 || len(without) == 0 {
		return false
	}
	if theirs.Any(func(line *billed.Line) bool { return !line.Quantity.Known() }) {
		return amountsHold(theirs, withLine, without)
	}
	return quantitiesHold(theirs, ours, without)
}

func amountsHold(theirs billed.Lines, withLine, without []*pricing.Charge) bool {
	surplus, price := theirs.Net(), withLine[len(withLine)-1].NetPrice()
	for _, c := range withLine {
		surplus = surplus.Sub(c.Net)
	}
	var cost exact.Money
	for _, c := range without {
		cost = cost.Add(c.Cost(c.Quantity, price, c.Share))
	}
	return surplus.Sub(cost).Abs().InCents()*10 < cost.InCents()
}

// quantitiesHold compares heat over all days, and kW on one.
func quantitiesHold(theirs billed.Lines, ours, without []*pricing.Charge) bool {
	first := without[0]
	counts := func(days calendar.Period) bool { return first.Item.Metered() || days.Has(first.From) }
	sum := func(charges []*pricing.Charge) (total exact.Number) {
		for _, c := range charges {
			if counts(c.Period) {
				total = total.Add(c.Quantity.In(first.Quantity.Unit).Value)
			}
		}
		return total
	}
	var onLines exact.Number
	for _, line := range theirs {
		if counts(line.Period) {
			onLines = onLines.Add(line.Quantity.In(first.Quantity.Unit).Value)
		}
	}
	return onLines.Sub(sum(ours)).Abs().Shift(1).Cmp(sum(without)) < 0
}
