package billed

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// billedPart is an amount that the supplier's lines give for some days.
type billedPart struct {
	calendar.Period
	amount exact.Number
	// tolerance is how far rounding may have moved the amount.
	tolerance exact.Number
	// implied marks an amount worked back from the euros.
	implied bool
}

// quantities says whether a printed quantity stands, or gives way to the one behind its line's amount.
type quantities int

const (
	printedQuantities quantities = iota
	unroundedQuantities
)

// billedParts adds up the lines that share days. It leaves out days on which a line's amount cannot be told.
func billedParts(plan *pricing.Plan, lines Lines, unit pricing.Unit, taken quantities) []billedPart {
	var parts []billedPart
	for _, line := range lines.byDate() {
		part := amountOf(plan, line, unit, taken)
		last := len(parts) - 1
		if last >= 0 && parts[last].Overlaps(part.Period) {
			parts[last] = parts[last].plus(part)
		} else {
			parts = append(parts, part)
		}
	}
	return slices.DeleteFunc(parts, func(s billedPart) bool { return !s.amount.Known() || s.amount.Sign() < 0 })
}

func (s billedPart) plus(other billedPart) billedPart {
	sum := billedPart{Period: s.Span(other.Period), tolerance: s.tolerance.Add(other.tolerance), implied: s.implied || other.implied}
	if s.amount.Known() && other.amount.Known() {
		sum.amount = s.amount.Add(other.amount)
	}
	return sum
}

func amountOf(plan *pricing.Plan, line *Line, unit pricing.Unit, taken quantities) billedPart {
	s := billedPart{Period: line.Clip(plan.Check.Period)}
	priced, toNet := *line, exact.Whole
	if !line.Price.Known() {
		rate := plan.Book.Rate(line.Item, rowOf(plan, line), s.From)
		severalPrices := (line.Row == "" && line.Item.Zones != nil) || len(plan.Book.Runs(line.Item, s.Period)) > 1
		if rate != nil && line.Item.Factor == nil && !severalPrices {
			priced.Price, toNet = rate.Price, rate.ToNet(s.From)
		}
	}
	switch {
	case taken == unroundedQuantities && line.Quantity.Known() && priced.Price.Known() && toNet == exact.Whole:
		behind := unrounded(&priced)
		s.amount, s.tolerance = behind.In(unit).Value, unroundedTolerance(&priced, behind, unit)
	case line.Quantity.Known():
		s.amount, s.tolerance = line.Quantity.In(unit).Value, printedTolerance(line.Quantity, unit)
	case priced.Price.Known():
		s.amount, s.tolerance = quantityBought(line.Net, priced.Price, toNet, unit)
		s.implied = true
	}
	return s
}

// printedTolerance is how far the true amount may lie from a printed one, which stands for all that round to it.
func printedTolerance(q pricing.Quantity, unit pricing.Unit) exact.Number {
	printed := pricing.Quantity{Value: exact.HalfStep(q.Value.Places()), Unit: q.Unit}
	return exact.Max(exact.HalfStep(unit.Places()), printed.In(unit).Value)
}

// unroundedTolerance is printedTolerance, or far less for a quantity that was worked back from the amount.
func unroundedTolerance(line *Line, behind pricing.Quantity, unit pricing.Unit) exact.Number {
	if !behind.Known() || behind.Value.Equal(line.Quantity.Value) {
		return printedTolerance(line.Quantity, unit)
	}
	cent, _ := quantityBought(exact.Cents(2), line.Price, exact.Whole, unit)
	return cent.Abs().Add(exact.HalfStep(unit.Places()))
}

// unrounded returns the amount behind a line's euros if that rounds to the printed one, and otherwise the printed one.
func unrounded(line *Line) pricing.Quantity {
	printed := line.Quantity
	if line.Price.Cost(printed, exact.Whole).Near(line.Net, 1) {
		return printed
	}
	behind, _ := quantityBought(line.Net, line.Price, exact.Whole, printed.Unit)
	if behind.Known() && behind.Sub(printed.Value).Abs().Cmp(exact.HalfStep(printed.Value.Places())) <= 0 {
		return pricing.Quantity{Value: behind, Unit: printed.Unit}
	}
	return printed
}

// quantityBought returns the amount that some euros buy, with as few decimals as give them back, and how far rounding may have moved it.
func quantityBought(net exact.Money, price pricing.Price, toNet exact.Ratio, unit pricing.Unit) (amount, tolerance exact.Number) {
	each := price.Cost(pricing.Quantity{Value: million, Unit: unit}, toNet).Number()
	if each.Sign() == 0 {
		return amount, tolerance
	}
	for places := unit.Places(); places <= unit.Places()+2; places++ {
		amount = net.Number().Mul(million).Quo(each, places)
		if price.Cost(pricing.Quantity{Value: amount, Unit: unit}, toNet).Cmp(net) == 0 {
			break
		}
	}
	tolerance = exact.HalfStep(unit.Places())
	priced := price.Unit.Of()
	if priced == pricing.MWh || priced == pricing.GJ {
		// The bill may have printed it with two places, or with one.
		inUnit := pricing.Quantity{Value: pricing.Quantity{Value: amount, Unit: unit}.In(priced).Value.Trim(), Unit: priced}
		inUnit.Value = inUnit.Value.Round(max(1, inUnit.Value.Places()))
		tolerance = printedTolerance(inUnit, unit)
	}
	return amount, tolerance.Add(exact.Cents(1).Number().Mul(million).Quo(each.Abs(), unit.Places()+1))
}

// conversionTolerance is what 277.8 kWh for a GJ, in place of 277.77…, makes of heat that is metered in the one and billed in the other.
func conversionTolerance(metered []pricing.Interval, unit pricing.Unit) (tolerance exact.Number) {
	for _, interval := range metered {
		if interval.Amount.Unit.Kind() == pricing.KWh && (interval.Amount.Unit == pricing.GJ) != (unit == pricing.GJ) {
			tolerance = tolerance.Add(interval.Amount.In(unit).Value.Mul(exact.New(8, -5))).Add(exact.HalfStep(unit.Places()))
		}
	}
	return tolerance
}

func daysOf(parts []billedPart) (days int) {
	for _, s := range parts {
		days += s.Days()
	}
	return days
}

func sumOf(parts []billedPart) (amount, tolerance exact.Number) {
	for _, s := range parts {
		amount, tolerance = amount.Add(s.amount), tolerance.Add(s.tolerance)
	}
	return amount, tolerance
}

func addsUp(parts []billedPart, metered exact.Number) bool {
	sum, tolerance := sumOf(parts)
	return sum.Sub(metered).Abs().Cmp(tolerance) <= 0
}
