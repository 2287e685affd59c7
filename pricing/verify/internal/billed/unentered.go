package billed

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// unentered returns the lines of an item that the sheet prices and the customer left out.
func unentered(plan *pricing.Plan, lines Lines, item *pricing.Item) Lines {
	switch {
	case len(lines) == 0:
		return nil
	case item.Per == pricing.PerQuantity && !plan.Check.Quantities[item.InputName()].Known():
		return lines
	case item.Per == pricing.PerEvent:
		return unenteredFees(plan.Check, lines, item)
	case item.Per == pricing.PerMeter:
		return furtherMeters(plan, lines, item)
	}
	return nil
}

// furtherMeters returns the meters that stand beside all of ours. In place of one of ours, a meter has the wrong size.
func furtherMeters(plan *pricing.Plan, lines Lines, item *pricing.Item) Lines {
	owed := plan.Rows(item, plan.Check.Period)
	return lines.Where(func(line *Line) bool {
		if line.Row == "" || slices.Contains(owed, line.Row) {
			return false
		}
		unbilled := func(row string) bool {
			return !lines.Any(func(other *Line) bool { return other.Row == row && other.Overlaps(line.Period) })
		}
		return !slices.ContainsFunc(owed, unbilled)
	})
}

func unenteredFees(c *pricing.Check, lines Lines, item *pricing.Item) (found Lines) {
	var entered []calendar.Date
	surplus := len(lines)
	for _, fee := range c.OneOffs {
		if string(fee.Item) == item.Key {
			entered = append(entered, fee.Date)
			surplus -= fee.Times()
		}
	}
	for _, line := range lines {
		if len(found) < surplus && !slices.ContainsFunc(entered, line.Has) {
			found = append(found, line)
		}
	}
	return found
}

// useOf takes a line's quantity, so that its price can be checked. It reports false if either is unknown.
func useOf(plan *pricing.Plan, line *Line) (pricing.Use, bool) {
	use := pricing.Use{Item: line.Item, Row: rowOf(plan, line), Period: line.Clip(plan.Check.Period), Quantity: line.Quantity}
	if line.IsFee() {
		use.Period = calendar.Day(feeDay(plan, line))
	}
	rate := plan.Book.Rate(line.Item, use.Row, use.From)
	rowKnown := line.Row != "" || len(line.Item.Rows()) == 1
	if rate == nil || !rowKnown || (!line.IsFee() && unpricedDays(plan, line) > 0) {
		return use, false
	}
	if use.Quantity.Known() {
		return use, true
	}
	use.Quantity = countIn(line, rate, use.Period, plan.YearDays)
	return use, use.Quantity.Value.Sign() > 0
}

// feeDay picks the day of a fee that the bill does not date exactly: one on which the price fits, if there is one.
func feeDay(plan *pricing.Plan, line *Line) calendar.Date {
	days := line.Clip(plan.Check.Period)
	for _, run := range plan.Book.Runs(line.Item, days) {
		rate := plan.Book.Rate(line.Item, "", run.To)
		if rate == nil {
			continue
		}
		if rate.Price.Value.Equal(line.Net.Number()) || (line.Price.Known() && rate.Price.Same(line.Price)) {
			return run.To
		}
	}
	return days.To
}

// countIn returns the quantity that a line's amount stands for, or zero if no whole count fits it.
func countIn(line *Line, rate *pricing.Rate, days calendar.Period, yearDays int) pricing.Quantity {
	price, toNet := rate.Price, rate.ToNet(days.From)
	if line.Price.Known() {
		price, toNet = line.Price, exact.Whole
	}
	unit := price.Unit.Of()
	for _, count := range pricing.DayCounts {
		share := toNet
		if price.Unit.ByTime() {
			share = share.Times(count.Share(days, yearDays))
		}
		each := price.Cost(pricing.Quantity{Value: million, Unit: unit}, share)
		if each.Sign() == 0 {
			break
		}
		q := pricing.Quantity{Value: line.Net.Number().Mul(million).Quo(each.Number(), unit.Places()).Trim(), Unit: unit}
		if price.Cost(q, share).Near(line.Net, 1) {
			return q
		}
	}
	if line.IsFee() && line.Net.Sign() > 0 {
		return pricing.Quantity{Value: exact.One}
	}
	return pricing.Quantity{}
}

// million keeps a unit price's small digits when it is rounded to cents.
var million = exact.Int(1_000_000)
