package billed

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// shown is an amount that the supplier's lines give for some days.
type shown struct {
	calendar.Period
	amount exact.Number
	// play is how far rounding may have moved the amount.
	play exact.Number
	// implied marks an amount worked back from the euros.
	implied bool
}

// shownBy adds up the lines that share days. It leaves out days on which a line's amount cannot be told.
// With unround, a printed quantity gives way to the one behind its amount.
func shownBy(plan *pricing.Plan, lines Lines, unit pricing.Unit, unround bool) []shown {
	var parts []shown
	for _, line := range lines.byDate() {
		part, last := amountOf(plan, line, unit, unround), len(parts)-1
		if last >= 0 && parts[last].Overlaps(part.Period) {
			parts[last] = parts[last].plus(part)
		} else {
			parts = append(parts, part)
		}
	}
	return slices.DeleteFunc(parts, func(s shown) bool { return !s.amount.Known() || s.amount.Sign() < 0 })
}

func (s shown) plus(other shown) shown {
	sum := shown{Period: s.Span(other.Period), play: s.play.Add(other.play), implied: s.implied || other.implied}
	if s.amount.Known() && other.amount.Known() {
		sum.amount = s.amount.Add(other.amount)
	}
	return sum
}

func amountOf(plan *pricing.Plan, line *Line, unit pricing.Unit, unround bool) shown {
	s := shown{Period: line.Clip(plan.Check.Period)}
	priced, toNet := *line, exact.Whole
	if !line.Price.Known() {
		rate := plan.Book.Rate(line.Item, rowOf(plan, line), s.From)
		severalPrices := (line.Row == "" && line.Item.Zones != nil) || len(plan.Book.Runs(line.Item, s.Period)) > 1
		if rate != nil && line.Item.Factor == nil && !severalPrices {
			priced.Price, toNet = rate.Price, rate.ToNet(s.From)
		}
	}
	switch {
	case unround && line.Quantity.Known() && priced.Price.Known() && toNet == exact.Whole:
		behind := unrounded(&priced)
		s.amount, s.play = behind.In(unit).Value, playBehind(&priced, behind, unit)
	case line.Quantity.Known():
		s.amount, s.play = line.Quantity.In(unit).Value, printedPlay(line.Quantity, unit)
	case priced.Price.Known():
		s.amount, s.play = workBack(line.Net, priced.Price, toNet, unit)
		s.implied = true
	}
	return s
}

// printedPlay is how far the true amount may lie from a printed one, which stands for all that round to it.
func printedPlay(q pricing.Quantity, unit pricing.Unit) exact.Number {
	printed := pricing.Quantity{Value: exact.HalfStep(q.Value.Places()), Unit: q.Unit}
	return exact.Max(exact.HalfStep(unit.Places()), printed.In(unit).Value)
}

// playBehind is printedPlay, or far less for a quantity that was worked back from the amount.
func playBehind(line *Line, behind pricing.Quantity, unit pricing.Unit) exact.Number {
	if !behind.Known() || behind.Value.Equal(line.Quantity.Value) {
		return printedPlay(line.Quantity, unit)
	}
	cent, _ := workBack(exact.Cents(2), line.Price, exact.Whole, unit)
	return cent.Abs().Add(exact.HalfStep(unit.Places()))
}

// unrounded returns the amount behind a line's euros if that rounds to the printed one, and otherwise the printed one.
func unrounded(line *Line) pricing.Quantity {
	printed := line.Quantity
	if line.Price.Cost(printed, exact.Whole).Near(line.Net, 1) {
		return printed
	}
	behind, _ := workBack(line.Net, line.Price, exact.Whole, printed.Unit)
	if behind.Known() && behind.Sub(printed.Value).Abs().Cmp(exact.HalfStep(printed.Value.Places())) <= 0 {
		return pricing.Quantity{Value: behind, Unit: printed.Unit}
	}
	return printed
}

// workBack returns the amount that some euros buy, with as few decimals as give them back, and how far rounding may have moved it.
func workBack(net exact.Money, price pricing.Price, toNet exact.Ratio, unit pricing.Unit) (amount, play exact.Number) {
	each := price.Cost(pricing.Quantity{Value: million, Unit: unit}, toNet).Number()
	if each.Sign() == 0 {
		return amount, play
	}
	for places := unit.Places(); places <= unit.Places()+2; places++ {
		amount = net.Number().Mul(million).Quo(each, places)
		if price.Cost(pricing.Quantity{Value: amount, Unit: unit}, toNet).Cmp(net) == 0 {
			break
		}
	}
	play = exact.HalfStep(unit.Places())
	priced := price.Unit.Of()
	if priced == pricing.MWh || priced == pricing.GJ {
		// The bill may have printed it with two places, or with one.
		inUnit := pricing.Quantity{Value: pricing.Quantity{Value: amount, Unit: unit}.In(priced).Value.Trim(), Unit: priced}
		inUnit.Value = inUnit.Value.Round(max(1, inUnit.Value.Places()))
		play = printedPlay(inUnit, unit)
	}
	return amount, play.Add(exact.Cents(1).Number().Mul(million).Quo(each.Abs(), unit.Places()+1))
}

// conversionPlay is what 277.8 kWh for a GJ, in place of 277.77…, makes of heat that is metered in the one and billed in the other.
func conversionPlay(metered []pricing.Interval, unit pricing.Unit) (play exact.Number) {
	for _, interval := range metered {
		if interval.Amount.Unit.Kind() == pricing.KWh && (interval.Amount.Unit == pricing.GJ) != (unit == pricing.GJ) {
			play = play.Add(interval.Amount.In(unit).Value.Mul(exact.New(8, -5))).Add(exact.HalfStep(unit.Places()))
		}
	}
	return play
}

func daysOf(parts []shown) (days int) {
	for _, s := range parts {
		days += s.Days()
	}
	return days
}

func sumOf(parts []shown) (amount, play exact.Number) {
	for _, s := range parts {
		amount, play = amount.Add(s.amount), play.Add(s.play)
	}
	return amount, play
}

func addsUp(parts []shown, metered exact.Number) bool {
	sum, play := sumOf(parts)
	return sum.Sub(metered).Abs().Cmp(play) <= 0
}
