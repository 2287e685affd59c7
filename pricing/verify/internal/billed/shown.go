package billed

import (
	"cmp"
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
func shownBy(plan *pricing.Plan, lines Lines, unit pricing.Unit) []shown {
	lines = slices.Clone(lines)
	slices.SortStableFunc(lines, func(a, b *Line) int { return cmp.Compare(a.From, b.From) })
	var parts []shown
	for _, line := range lines {
		part, last := amountOf(plan, line, unit), len(parts)-1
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

func amountOf(plan *pricing.Plan, line *Line, unit pricing.Unit) shown {
	s := shown{Period: line.Clip(plan.Check.Period), play: exact.HalfStep(unit.Places())}
	if q := line.Quantity; q.Known() {
		s.amount = q.In(unit).Value
		if q.Unit == pricing.MWh || q.Unit == pricing.GJ {
			printed := pricing.Quantity{Value: exact.HalfStep(max(2, q.Value.Places())), Unit: q.Unit}
			s.play = exact.Max(s.play, printed.In(unit).Value)
		}
		return s
	}
	price, toNet := line.Price, exact.Whole
	if !price.Known() {
		rate := plan.Book.Rate(line.Item, rowOf(plan, line), s.From)
		severalPrices := (line.Row == "" && line.Item.Zones != nil) || len(plan.Book.Runs(line.Item, s.Period)) > 1
		if rate == nil || line.Item.Factor != nil || severalPrices {
			return s
		}
		price, toNet = rate.Price, rate.ToNet(s.From)
	}
	each := price.Cost(pricing.Quantity{Value: million, Unit: unit}, toNet).Number()
	if each.Sign() == 0 {
		return s
	}
	// With as few decimals as give the amount back.
	for places := unit.Places(); places <= unit.Places()+2; places++ {
		s.amount = line.Net.Number().Mul(million).Quo(each, places)
		if price.Cost(pricing.Quantity{Value: s.amount, Unit: unit}, toNet).Cmp(line.Net) == 0 {
			break
		}
	}
	s.implied = true
	s.play = s.play.Add(exact.Cents(1).Number().Mul(million).Quo(each.Abs(), unit.Places()+1))
	return s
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
