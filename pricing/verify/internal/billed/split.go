package billed

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// splitsOf takes the supplier's split of heat and water, item by item. It may
// come from remote readings or real weather, so only a reading overrules it.
func splitsOf(plan *pricing.Plan, lines Lines) map[*pricing.Item][]pricing.Interval {
	splits := map[*pricing.Item][]pricing.Interval{}
	energy, _ := plan.Book.Tariff.Item(pricing.Energy)
	ofEnergy := splitOf(plan, lines.Of(energy), energy, nil)
	for _, item := range plan.Book.Tariff.Items {
		split := ofEnergy
		switch {
		case item == energy:
		case item.Per == pricing.PerHeat:
			split = splitOf(plan, lines.Of(item), item, ofEnergy)
			if split == nil {
				split = splitAsEnergy(ofEnergy, kWhOf(lines.Of(item)), plan.Total(item))
			}
		case item.Metered() && plan.Check.Quantities[item.InputName()].Known():
			split = splitOf(plan, lines.Of(item), item, nil)
		default:
			continue
		}
		if split != nil {
			splits[item] = split
		}
	}
	return splits
}

// splitOf returns the split that an item's lines show, or nil. It marks a line that is there twice.
func splitOf(plan *pricing.Plan, lines Lines, item *pricing.Item, ofEnergy []pricing.Interval) []pricing.Interval {
	unit := workingUnit(plan, lines, item)
	total := plan.Total(item).In(unit).Value
	parts := billedParts(plan, lines, unit, unroundedQuantities)
	sum, tolerance := sumOf(parts)
	tolerance = tolerance.Add(conversionTolerance(plan.Metered(item), unit))
	missesMeter := sum.Sub(total).Abs().Cmp(tolerance) > 0
	if daysOf(parts) == plan.Check.Days() && missesMeter {
		parts = billedParts(plan, lines, unit, printedQuantities)
	}
	again := lines.Repeats()
	if len(again) > 0 && !addsUp(parts, total) {
		for _, line := range again {
			line.Role = Duplicate
		}
		parts = billedParts(plan, lines.Of(item), unit, unroundedQuantities)
	}
	// Some zones of some days do not show how much was used on those days.
	sum, _ = sumOf(parts)
	if item.Zones != nil && plan.Check.Supplier.Partial && sum.Cmp(total) < 0 && !addsUp(parts, total) {
		return nil
	}
	if len(parts) == 0 {
		return nil
	}
	// Lines for a part of the period say little by themselves: hold them against the energy lines.
	if ofEnergy != nil && daysOf(parts) < plan.Check.Days() {
		return fitToReadings(ofEnergy, parts, unit)
	}
	return fitToReadings(plan.Metered(item), parts, unit)
}

// workingUnit is GJ for heat that is priced so, and otherwise kWh.
func workingUnit(plan *pricing.Plan, lines Lines, item *pricing.Item) pricing.Unit {
	switch {
	case item.Per != pricing.PerHeat:
		return item.Unit.Of()
	case lines.Any(func(line *Line) bool { return pricedIn(plan, line) == pricing.GJ }):
		return pricing.GJ
	}
	return pricing.KWh
}

func pricedIn(plan *pricing.Plan, line *Line) pricing.Unit {
	if line.Price.Known() {
		return line.Price.Unit.Of()
	}
	rate := plan.Book.Rate(line.Item, rowOf(plan, line), max(line.From, plan.Check.From))
	if rate != nil {
		return rate.Price.Unit.Of()
	}
	return line.Item.Unit.Of()
}

// splitAsEnergy is the energy's split for an item that shows none.
// If the energy lines round the metered amount and the item's do not, it ends on the exact one.
func splitAsEnergy(ofEnergy []pricing.Interval, billedKWh exact.Number, metered pricing.Quantity) []pricing.Interval {
	if ofEnergy == nil || !billedKWh.Equal(metered.In(pricing.KWh).Value) {
		return ofEnergy
	}
	split := slices.Clone(ofEnergy)
	last := &split[len(split)-1].Amount
	rest := metered.In(last.Unit).Value
	for _, interval := range split[:len(split)-1] {
		rest = rest.Sub(interval.Amount.In(last.Unit).Value)
	}
	last.Value = exact.Max(rest, exact.Int(0))
	return split
}
