package billed

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// extra is a line that bills something which the tariff prices and the customer did not name.
type extra struct {
	line *Line
	// named is the part of the line's quantity that the customer did name.
	named exact.Number
}

func extras(lines Lines) (all []extra) {
	for _, line := range lines {
		all = append(all, extra{line: line})
	}
	return all
}

// unentered returns the lines of an item that the sheet prices and the customer left out.
func unentered(plan *pricing.Plan, lines Lines, item *pricing.Item) []extra {
	switch {
	case len(lines) == 0:
		return nil
	case item.Per == pricing.PerQuantity && !plan.Check.Quantities[item.InputName()].Known():
		return extras(lines)
	case item.Per == pricing.PerEvent:
		return unenteredFees(plan, lines, item)
	case item.Per == pricing.PerMeter:
		further := furtherSizes(plan, lines, item)
		named := lines.Where(func(line *Line) bool { return !slices.Contains(further, line) })
		return append(extras(further), furtherPieces(named, max(1, len(plan.Check.Meters)))...)
	case item.Per == pricing.PerConnection && isOwn(plan):
		return furtherPieces(lines.Where(func(line *Line) bool { return line.Quantity.Value.Cmp(exact.One) > 0 }), 1)
	}
	return nil
}

// furtherSizes returns the meters that stand beside all of ours. In place of one of ours, a meter has the wrong size.
func furtherSizes(plan *pricing.Plan, lines Lines, item *pricing.Item) Lines {
	owed := plan.Rows(item, plan.Check.Period)
	return lines.Where(func(line *Line) bool {
		if line.Row == "" || slices.Contains(owed, line.Row) {
			return false
		}
		unbilled := func(row string) bool {
			return !lines.Any(func(other *Line) bool { return (other.Row == row || other.Row == "") && other.Overlaps(line.Period) })
		}
		return !slices.ContainsFunc(owed, unbilled)
	})
}

// furtherPieces returns the lines that count more meters on the same days than the customer named.
func furtherPieces(lines Lines, named int) (found []extra) {
	for _, sameDays := range GroupBy(lines, DaysOf) {
		isPriced := sameDays.Any(func(line *Line) bool { return line.Price.Known() })
		if !sameDays[0].Dated && len(sameDays) > 1 && len(sameDays.Repeats()) == 0 && !isPriced {
			continue // bare amounts without dates may be one meter's price periods
		}
		left := exact.Int(named)
		for _, line := range sameDays {
			count := exact.Max(line.Quantity.Value, exact.One)
			if count.Cmp(left) > 0 {
				found = append(found, extra{line, left})
			}
			left = exact.Max(left.Sub(count), exact.Int(0))
		}
	}
	return found
}

func unenteredFees(plan *pricing.Plan, lines Lines, item *pricing.Item) (found []extra) {
	var entered []calendar.Date
	times := 0
	for _, fee := range plan.Check.OneOffs {
		if string(fee.Item) == item.Key {
			entered, times = append(entered, fee.Date), times+fee.Times()
		}
	}
	if len(lines) == 1 && times > 0 && lines[0].IsBare() {
		use, priced := useOf(plan, lines[0])
		if priced && use.Quantity.Value.Cmp(exact.Int(times)) > 0 {
			return []extra{{lines[0], exact.Int(times)}}
		}
	}
	for _, line := range lines {
		if len(found) < len(lines)-times && !slices.ContainsFunc(entered, line.Has) {
			found = append(found, extra{line: line})
		}
	}
	return found
}

// takeUse takes a line's quantity, so that its price can be checked. Without either, the line is freed.
func (taken *takenFromLines) takeUse(plan *pricing.Plan, e extra) []pricing.Use {
	line := e.line
	remark := remarkOn(line, NotEntered)
	use, priced := useOf(plan, line)
	if !priced {
		line.Role = Free
		if !line.IsFee() {
			taken.remarks = append(taken.remarks, remark)
		}
		return nil
	}
	billed := use.Quantity
	use.Quantity.Value = billed.Value.Sub(e.named)
	remark.Period, remark.Quantity = use.Period, billed
	if line.IsFee() && line.IsBare() && billed.Value.Cmp(exact.One) > 0 {
		// One amount of fifteen times the sheet's fee need not be fifteen fees.
		remark.Reason, remark.OurPrice = FeeMultiple, plan.Book.Rate(use.Item, use.Row, use.From).Price
		remark.Net = line.Net.Scale(billed.Value.Sub(exact.Max(e.named, exact.One)), billed.Value)
	} else if e.named.Sign() > 0 {
		remark.Net = line.Net.Scale(use.Quantity.Value, billed.Value)
	}
	taken.remarks = append(taken.remarks, remark)
	return []pricing.Use{use}
}

// useOf returns what a line bills. It reports false if the quantity or our price is unknown.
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
	use.Quantity = impliedQuantity(line, rate, use.Period, plan.YearDays)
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

// impliedQuantity returns the quantity that a line's amount stands for, or zero if none fits it to the cent.
func impliedQuantity(line *Line, rate *pricing.Rate, days calendar.Period, yearDays int) pricing.Quantity {
	price, toNet := rate.Price, rate.ToNet(days.From)
	if line.Price.Known() {
		price, toNet = line.Price, exact.Whole
	}
	unit := price.Unit.Of()
	// The fewest places first: 15 kW by months is likelier than 14.959 kW by days.
	for places := range unit.Places() + 1 {
		for _, count := range pricing.DayCounts {
			share := toNet
			if price.Unit.ByTime() {
				share = share.Times(count.Share(days, yearDays))
			}
			each := price.Cost(pricing.Quantity{Value: million, Unit: unit}, share)
			if each.Sign() == 0 {
				break
			}
			q := pricing.Quantity{Value: line.Net.Number().Mul(million).Quo(each.Number(), places).Trim(), Unit: unit}
			if price.Cost(q, share).Near(line.Net, 1) {
				return q
			}
		}
	}
	if line.IsFee() && line.Net.Sign() > 0 {
		return pricing.Quantity{Value: exact.One}
	}
	return pricing.Quantity{}
}

// million keeps a unit price's small digits when it is rounded to cents.
var million = exact.Int(1_000_000)
