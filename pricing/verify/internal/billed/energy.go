package billed

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/words"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// tellEnergyFromLevies finds the lines that charge for the heat itself. Only their quantities add up to
// the consumption: a levy, or a second part of the price, charges for the same heat again.
func tellEnergyFromLevies(c *pricing.Check, lines Lines) {
	onHeat := lines.Where(func(line *Line) bool { return line.measure() == pricing.KWh && !line.IsCredit() })
	if !onHeat.Any(func(line *Line) bool { return line.Item == nil }) && len(c.PricePeriods) > 0 {
		return
	}
	dearest := exact.Int(0)
	for _, line := range onHeat {
		dearest = exact.Max(dearest, centsPerKWh(line))
	}
	isMain := func(line *Line) bool { return centsPerKWh(line).Mul(exact.Int(2)).Cmp(dearest) >= 0 }
	named := lines.Any(isEnergy)
	for _, line := range onHeat {
		switch {
		case line.Kind == words.Unknown && line.Item == nil && isMain(line):
			line.Kind = words.Energy
		case line.Kind == words.Unknown && line.Item == nil:
			line.Kind = words.Levy
		case !named && line.Item == nil && centsPerKWh(line).Equal(dearest) && dearest.Cmp(exact.Int(4)) > 0:
			line.Kind = words.Energy // "Wärme inkl. CO₂", and nothing dearer
		}
	}
	energy := onHeat.Where(isEnergy)
	for _, line := range energy {
		if line.Item == nil && isSecondPart(c, line, energy) {
			line.Kind = words.Levy
		}
	}
}

func isEnergy(line *Line) bool { return line.Kind == words.Energy && !line.IsCredit() }

// isSecondPart reports whether a dearer line already charges for the same heat.
func isSecondPart(c *pricing.Check, line *Line, energy Lines) bool {
	if !line.Quantity.Known() {
		return false
	}
	ownStem := stemOf(line)
	others := energy.Where(func(other *Line) bool {
		return stemOf(other) != ownStem && line.Covers(other.Period) && isEnergy(other)
	})
	same := energy.Where(func(other *Line) bool { return stemOf(other) == ownStem && line.Covers(other.Period) })
	if len(others) > 0 && kWhOf(others).Equal(kWhOf(same)) && same.Net().Cmp(others.Net()) < 0 {
		return true
	}
	return energy.Any(func(other *Line) bool {
		if other.Period != line.Period || !kWhOf(Lines{other}).Equal(kWhOf(Lines{line})) || other.Net.Cmp(line.Net) <= 0 {
			return false
		}
		// Without dates, two equal quantities may also be two halves of the year.
		whole := c.TotalHeat(pricing.KWh).Value.Equal(kWhOf(Lines{line}))
		return line.Dated || whole || other.Net.Cmp(line.Net.Add(line.Net).Add(line.Net)) > 0
	})
}

// centsPerKWh is a line's price, or else what its amount makes of each kWh.
func centsPerKWh(line *Line) exact.Number {
	if line.Price.Known() {
		return line.Price.In(pricing.CentsPerKWh, 4).Value
	}
	kWh := line.Quantity.In(pricing.KWh).Value
	if kWh.Sign() == 0 {
		return exact.Int(0)
	}
	return line.Net.Number().Shift(2).Quo(kWh, 4)
}

// usedOn is the heat or water of a line: as printed, or worked back from its amount. It is unknown if neither can be had.
func usedOn(line *Line) pricing.Quantity {
	if line.Quantity.Known() || !line.Price.Known() {
		return line.Quantity
	}
	used, _ := quantityBought(line.Net, line.Price, exact.Whole, line.Price.Unit.Of())
	return pricing.Quantity{Value: used, Unit: line.Price.Unit.Of()}
}

func kWhOf(lines Lines) exact.Number {
	sum := exact.Int(0)
	for _, line := range lines {
		sum = sum.Add(usedOn(line).In(pricing.KWh).Value)
	}
	return sum
}

// takeHeatAndCapacity takes the heat and the capacity from the lines where the customer gave none.
func takeHeatAndCapacity(c *pricing.Check, t *pricing.Tariff, all Lines) (heat, capacity bool, err error) {
	lines := all.With(Compared)
	if len(c.Heat) == 0 {
		used := heatOnLines(lines)
		if !used.Known() && needsHeat(c, t) {
			return false, false, problem.List{{Field: "heat", Code: problem.Required}}
		}
		used.Value, used.Unit = exact.Max(used.Value.Add(exact.Int(0)), exact.Int(0)), cmp.Or(used.Unit, pricing.KWh)
		c.Heat, heat = []pricing.Heat{{Period: c.Period, Amount: used}}, true
	}
	if !c.Capacity.Known() {
		c.Capacity = capacityOnLines(lines)
		capacity = c.Capacity.Known()
	}
	return heat, capacity, nil
}

// needsHeat reports whether anything but the lines has a price for the heat.
func needsHeat(c *pricing.Check, t *pricing.Tariff) bool {
	for _, p := range c.PricePeriods {
		for _, price := range p.Prices {
			if price.Unit.Fits(pricing.CentsPerKWh) {
				return true
			}
		}
	}
	return t.ID != pricing.OwnID
}

// heatOnLines adds up the energy lines. It is unknown if there is none, or if one does not tell its heat.
func heatOnLines(lines Lines) (sum pricing.Quantity) {
	energy := lines.Where(isEnergy)
	twice := energy.Where(func(line *Line) bool { return line.Dated }).Repeats()
	for _, line := range energy {
		used := usedOn(line)
		if !used.Known() {
			return pricing.Quantity{}
		}
		if !slices.Contains(twice, line) {
			sum.Unit = cmp.Or(sum.Unit, used.Unit)
			sum.Value = sum.Value.Add(used.In(sum.Unit).Value)
		}
	}
	return sum
}

// capacityOnLines is the largest sum of one price's zones.
func capacityOnLines(lines Lines) (largest pricing.Quantity) {
	perKW := lines.Where(func(line *Line) bool {
		return line.Quantity.Unit.Kind() == pricing.KW && line.Quantity.Value.Sign() > 0
	})
	for _, ofPrice := range GroupBy(perKW, stemOf) {
		first := ofPrice[0]
		sum := first.Quantity.In(pricing.KW)
		for _, line := range ofPrice[1:] {
			isZone := line.Words() != first.Words() || !line.Quantity.Value.Equal(first.Quantity.Value)
			if line.Period == first.Period && isZone && (line.Dated || words.NamesZone(line.Words())) {
				sum.Value = sum.Value.Add(line.Quantity.In(pricing.KW).Value)
			}
		}
		if sum.Value.Cmp(largest.Value) > 0 {
			largest = sum
		}
	}
	return largest
}

// standsAlone reports whether the lines speak for the heat of a check that has no price for it.
func standsAlone(plan *pricing.Plan, all Lines) bool {
	c, lines := plan.Check, all.With(Compared)
	energy, _ := plan.Book.Tariff.Item(pricing.Energy)
	priced := slices.ContainsFunc(plan.Book.Rates(energy, ""), func(rate *pricing.Rate) bool { return rate.Overlaps(c.Period) })
	if !isOwn(plan) || priced {
		return false
	}
	if lines.Any(func(line *Line) bool { return line.Kind == words.Energy }) {
		return true
	}
	// No line is known to be for the heat. They are still the whole bill if they give its total.
	total := c.Supplier.Net.Or(c.Supplier.Gross.Times(law.StandardVAT.ToNet()))
	return total.Sign() > 0 && total.Cmp(lines.Net().Add(exact.Cents(100))) <= 0
}

// HeatIn is the heat that some intervals put on some days, in kWh. baseLoad is in hundredths of a per cent.
func HeatIn(intervals []pricing.Interval, days calendar.Period, baseLoad int64) exact.Number {
	sum := exact.Int(0)
	for _, interval := range intervals {
		if interval.Overlaps(days) {
			share := exact.Ratio{Num: pricing.Weight(interval.Clip(days), baseLoad), Den: pricing.Weight(interval.Period, baseLoad)}
			sum = sum.Add(exact.Product(interval.Amount.In(pricing.KWh).Value, exact.One, share, 3))
		}
	}
	return sum
}

// HeatOnBill returns the heat as the bill spreads it: by its energy lines, or else by the readings.
func (r *Paper) HeatOnBill() (intervals []pricing.Interval) {
	for _, line := range r.Lines {
		if line.Role == Free && isEnergy(line) && line.Own.Quantity.Unit.Kind() == pricing.KWh && line.Overlaps(r.Check.Period) {
			intervals = append(intervals, pricing.Interval{Period: line.Own.Period, Amount: line.Own.Quantity})
		}
	}
	if intervals != nil {
		return intervals
	}
	energy, _ := r.Tariff().Item(pricing.Energy)
	if r.Splits[energy] != nil {
		return r.Splits[energy]
	}
	return r.Plan.Heat
}

// QuantityHabit names the rounding that makes the bill's heat differ from the meter's, if it does.
func (r *Paper) QuantityHabit() pricing.Habit {
	onBill := r.HeatOnBill()
	unit, off := onBill[0].Amount.Unit, exact.Int(0)
	for _, interval := range onBill {
		off = off.Add(interval.Amount.In(unit).Value)
	}
	off = off.Sub(r.Check.TotalHeat(unit).Value).Abs()
	printedRounded := r.Lines.Any(func(line *Line) bool {
		return line.Role == Free && line.Quantity.Unit.Kind() == pricing.KWh && !unrounded(line).Value.Equal(line.Quantity.Value)
	})
	inKWh := (pricing.Quantity{Value: off, Unit: unit}).In(pricing.KWh).Value
	const kWhInGJ = 278
	byConversion := conversionTolerance(r.Plan.Heat, pricing.KWh).Add(conversionTolerance(r.Plan.Heat, pricing.GJ).Mul(exact.Int(kWhInGJ)))
	switch {
	case inKWh.Cmp(exact.One) < 0 && !printedRounded:
		return ""
	case !printedRounded && inKWh.Cmp(byConversion) <= 0 && (unit == pricing.GJ) != (r.Plan.Heat[0].Amount.Unit == pricing.GJ):
		return pricing.GJFactorRounded
	case inKWh.Cmp(heatTolerance(r.Lines.Where(isEnergy), pricing.KWh).Add(exact.Int(50*len(onBill)))) > 0:
		return "" // the lines are for a part of the heat
	}
	return pricing.QuantityRounded
}

// CapacityOn is the customer's capacity on a day, or else that of the lines which run on it.
func (r *Paper) CapacityOn(day calendar.Date) pricing.Quantity {
	if !r.CapacityFromLines {
		return r.Check.CapacityOn(day)
	}
	return capacityOnLines(r.Lines.Where(func(line *Line) bool { return line.Grouped() && line.Has(day) }))
}
