package billed

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/words"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// priceFreeLines gives each line that the tariff does not price an item and figures of its
// own, and holds those against the other lines and against what the customer knows.
func (r *Paper) priceFreeLines() (remarks []Remark) {
	loose := r.Lines.Where(func(line *Line) bool { return line.Role == Free || line.Role == Unlisted })
	if len(loose) == 0 {
		return nil
	}
	type sort struct {
		item, label string
		unit        pricing.PriceUnit
		measure     pricing.Unit
		kind        words.Kind
		credit      bool
	}
	sortOf := func(line *Line) sort {
		return sort{string(line.Printed.Item), line.Printed.Label, line.Price.Unit, line.measure(), line.Kind, line.IsCredit()}
	}
	for _, alike := range GroupBy(loose.Where(func(line *Line) bool { return line.Item == nil }), sortOf) {
		item := itemFromWords(alike[0])
		for _, line := range alike {
			line.Item = item
		}
	}
	for _, line := range loose {
		remarks = append(remarks, r.takeFigures(line)...)
		line.Own.implied = line.Own.Quantity
	}
	inside := func() Lines {
		return r.Lines.Where(func(line *Line) bool { return line.Role == Free && line.Overlaps(r.Check.Period) && !line.IsFee() })
	}
	remarks = append(remarks, r.limitDays(inside())...)
	remarks = append(remarks, r.limitCapacity(inside())...)
	remarks = append(remarks, r.limitHeat(inside())...)
	for _, line := range r.Lines.With(Free) {
		explained := slices.ContainsFunc(r.Remarks, func(remark Remark) bool { return remark.Line == line })
		if line.Own.Unchecked && !explained && line.Net.Sign() > 0 {
			remarks = append(remarks, remarkOn(line, NoFigures))
		}
		printed := line.Quantity
		if r.HeatFromLines && printed.Unit == pricing.MWh && printed.Value.Places() == 0 && !line.Own.Quantity.Value.Equal(printed.Value) {
			remark := remarkOn(line, CoarseQuantity)
			remark.Quantity, remark.OurQuantity = printed, line.Own.Quantity
			remark.Net = line.Net.Sub(line.Price.Cost(printed, exact.Whole))
			remarks = append(remarks, remark)
		}
	}
	return remarks
}

// takeFigures fills in what a line is multiplied out from. A figure that is not printed is worked back from the amount.
func (r *Paper) takeFigures(line *Line) (remarks []Remark) {
	own := &line.Own
	own.Period = line.Period
	if line.Overlaps(r.Check.Period) {
		own.Period = line.Clip(r.Check.Period)
	}
	if own.Rate != nil {
		return nil
	}
	own.Quantity, own.Rate = line.Quantity, &pricing.Rate{Period: line.Period, Price: line.Price, Source: pricing.Typed}
	unit := line.Price.Unit
	switch {
	case !line.Price.Known():
		own.Unchecked = true
	case unit.Of() != pricing.Count && !unit.ByTime() && line.Quantity.Known():
		own.Quantity = unrounded(line)
	case unit.Of() != pricing.Count && !unit.ByTime():
		own.Quantity, own.Unchecked = usedOn(line), r.HeatFromLines && isEnergy(line) || line.measure() != pricing.KWh
	case line.Quantity.Known():
		if line.measure() == pricing.KW && line.Quantity.Value.Places() > 0 {
			own.Quantity = unroundedCapacity(line, r.Check.CapacityOn(own.From))
		}
	default:
		return r.takeCount(line)
	}
	return nil
}

// takeCount finds the kW or the number of a line that prints only its price.
func (r *Paper) takeCount(line *Line) []Remark {
	own, unit := &line.Own, line.Price.Unit.Of()
	fitting := impliedQuantity(line, own.Rate, own.Period, r.Plan.YearDays)
	neat := fitting.Value.Sign() > 0 && fitting.Value.Places() <= 1
	contract := r.Check.CapacityOn(own.From)
	switch {
	case unit == pricing.Count:
		own.Quantity = pricing.Quantity{Value: exact.One}
		wholeYear := line.Price.Unit.ByTime() && line.Price.Cost(own.Quantity, exact.Whole).Near(line.Net, 1)
		if neat && fitting.Value.Cmp(exact.One) > 0 && !wholeYear && fitting.Value.Int() != 12 {
			own.Quantity = fitting
			remark := remarkOn(line, NotEntered)
			remark.Quantity, remark.Net = fitting, line.Net.Scale(fitting.Value.Sub(exact.One), fitting.Value)
			return []Remark{remark}
		}
	case unit.Kind() == pricing.KW && contract.Known() && !r.CapacityFromLines && !neat:
		own.Quantity = contract.In(unit)
	default:
		own.Quantity, own.Unchecked = fitting, !neat
	}
	return nil
}

// unroundedCapacity is the contract's where the line prints that with fewer places.
func unroundedCapacity(line *Line, contract pricing.Quantity) pricing.Quantity {
	contract = contract.In(line.Quantity.Unit)
	if !contract.Known() || !contract.Value.Round(line.Quantity.Value.Places()).Equal(line.Quantity.Value) {
		return line.Quantity
	}
	share := pricing.BillingYear.Share(line.Period, line.From.MonthsFrom(12).Days())
	off := func(q pricing.Quantity) exact.Money { return line.Price.Cost(q, share).Sub(line.Net).Abs() }
	if off(contract).Cmp(off(line.Quantity)) < 0 {
		return contract
	}
	return line.Quantity
}

// FreeCharges multiplies a free line out. Under a split of the VAT, a line without a rate is cut where the rate changes.
func (r *Paper) FreeCharges(line *Line, m pricing.Method) []pricing.Charge {
	own := line.Own
	whole := pricing.Charge{
		Use:   pricing.Use{Item: line.Item, Row: line.Row, Period: own.Period, Quantity: own.Quantity},
		Rate:  own.Rate,
		Share: exact.Whole,
		Extra: true,
	}
	stated := line.VATRate != nil && r.PermitsRate(line)
	parts := []calendar.Period{own.Period}
	if !stated && m.VAT == pricing.SplitVAT && !line.IsFee() {
		parts = own.Cut(law.VATChanges(own.Period))
	}
	unstated := *line
	unstated.VATRate = nil
	charges := make([]pricing.Charge, len(parts))
	var usedBefore exact.Number
	var netBefore exact.Money
	for i, part := range parts {
		c := whole
		c.Period, unstated.Period = part, part
		c.VAT = r.OwnRate(&unstated, m.VAT)
		if stated {
			c.VAT = *line.VATRate
		}
		soFar := exact.Whole
		if i < len(parts)-1 {
			soFar = r.shareUpTo(line, part.To, m)
		}
		if len(parts) > 1 && !line.Price.Unit.ByTime() && own.Quantity.Known() && line.measure() != pricing.KW {
			upTo := exact.Product(own.Quantity.Value, exact.One, soFar, max(own.Quantity.Unit.Places(), own.Quantity.Value.Places()))
			c.Quantity.Value, usedBefore = upTo.Sub(usedBefore), upTo
		}
		if own.Rate.Price.Unit.ByTime() {
			c.Share = m.DayCountOf(line.Item).Share(part, r.Plan.YearDays)
		}
		if own.Unchecked {
			upTo := line.Net.Times(soFar)
			c.Net, netBefore = upTo.Sub(netBefore), upTo
		} else {
			c.Net = c.At(own.Rate.Price.Value)
		}
		charges[i] = c
	}
	return charges
}

// shareUpTo is the part of a line that falls on its days up to one of them: by the heat for heat, and otherwise by days.
func (r *Paper) shareUpTo(line *Line, day calendar.Date, m pricing.Method) exact.Ratio {
	all := line.Own.Period
	first := calendar.Period{From: all.From, To: day}
	if line.Item.Per == pricing.PerHeat {
		load, intervals := int64(m.BaseLoad.Shift(2).Int()), r.Plan.Heat
		if !isEnergy(line) {
			intervals = r.HeatOnBill()
		}
		part, whole := HeatIn(intervals, first, load), HeatIn(intervals, all, load)
		if whole.Sign() > 0 && part.Sign() >= 0 {
			return exact.Ratio{Num: int64(part.Shift(9).Quo(whole, 0).Int()), Den: 1_000_000_000}
		}
		return exact.Ratio{Num: pricing.Weight(first, load), Den: pricing.Weight(all, load)}.Reduced()
	}
	return exact.Ratio{Num: int64(first.Days()), Den: int64(all.Days())}
}
