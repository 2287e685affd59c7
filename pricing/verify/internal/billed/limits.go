package billed

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/words"
)

// limitDays finds the free lines that charge for days which an earlier line has charged for.
func (r *Paper) limitDays(lines Lines) (remarks []Remark) {
	charges := lines.Where(func(line *Line) bool { return line.Net.Sign() > 0 })
	for _, line := range charges.Repeats() {
		sameItem := charges.Where(func(other *Line) bool { return other.Item == line.Item })
		switch {
		case line.Kind == words.Meter:
			remarks = append(remarks, remarkOn(line, NotEntered))
		case line.IsBare() && !line.Dated:
			// Two equal amounts may be two halves of the year.
		case isEnergy(line) && !r.HeatFromLines && !r.exceedsMeter(charges.Where(isEnergy)):
		case line.Item.Per == pricing.PerHeat && !isEnergy(line) && !r.exceedsMeter(sameItem):
		case isEnergy(line) && r.HeatFromLines && !line.Dated:
			remarks = append(remarks, remarkOn(line, MayRepeat))
		default:
			line.Role = Duplicate
		}
	}
	byTime := charges.Where(func(line *Line) bool { return line.Role == Free && line.Price.Unit.ByTime() })
	for _, sameWords := range GroupBy(byTime, func(line *Line) string { return line.Words() + line.Own.Quantity.String() }) {
		sorted := sameWords.Where(func(line *Line) bool { return line.Dated }).byDate()
		if len(sorted) == 0 {
			continue
		}
		if len(sorted) < len(sameWords) && sorted[0].Period != r.Check.Period {
			remarks = append(remarks, remarkOn(sorted[0], MayRepeat))
		}
		for i, line := range sorted[1:] {
			before := sorted[i]
			switch {
			case before.To < line.From, before.Period == line.Period:
			case line.Kind == words.Meter:
				remarks = append(remarks, remarkOn(line, NotEntered))
			case before.To < line.To && before.From < line.From:
				chargeSharedDaysOnce(before, line)
			case before.Price.Same(line.Price) && before.Covers(line.Period):
				line.Role = Duplicate
			}
		}
	}
	return remarks
}

// chargeSharedDaysOnce takes the days that two lines share from the cheaper one. The paper
// does not tell which price holds on them, and only that much is surely too much.
func chargeSharedDaysOnce(earlier, later *Line) {
	unit := later.Price.Unit.Of()
	if earlier.Price.Unit.Of() == unit && earlier.Price.Euros(unit).Cmp(later.Price.Euros(unit)) < 0 {
		earlier.Own.To, earlier.Own.SharesDays = max(later.From-1, earlier.Own.From), true
		return
	}
	later.Own.From, later.Own.SharesDays = min(earlier.To+1, later.Own.To), true
}

func (r *Paper) exceedsMeter(lines Lines) bool {
	return kWhOf(lines).Cmp(r.Check.TotalHeat(pricing.KWh).Value.Add(exact.Int(len(lines)))) > 0
}

// usualMinimums are the least kW that contracts commonly bill.
var usualMinimums = []int{5, 10, 15}

// RaisedCapacities lists what a minimum or a started kW could make of a contract's capacity.
func RaisedCapacities(contract pricing.Quantity) (raised []pricing.Quantity) {
	if !contract.Value.IsWhole() {
		raised = append(raised, pricing.Quantity{Value: contract.Value.Ceil(), Unit: contract.Unit})
	}
	for _, minimum := range usualMinimums {
		if contract.In(pricing.KW).Value.Cmp(exact.Int(minimum)) < 0 {
			raised = append(raised, pricing.Quantity{Value: exact.Int(minimum), Unit: pricing.KW})
		}
	}
	return raised
}

// allowsCapacity reports whether a contract could be billed with so many kW.
func allowsCapacity(billed, contract pricing.Quantity) bool {
	contract = contract.In(billed.Unit)
	return billed.Value.Cmp(contract.Value) <= 0 || slices.ContainsFunc(RaisedCapacities(contract), func(q pricing.Quantity) bool {
		return q.In(billed.Unit).Value.Equal(billed.Value)
	})
}

// limitCapacity holds the kW of free lines against the contract. Fewer are a zone or an
// allowance. More are taken with a remark where a usual term explains them, and otherwise cut.
func (r *Paper) limitCapacity(lines Lines) (remarks []Remark) {
	if r.CapacityFromLines || !r.Check.Capacity.Known() {
		return nil
	}
	perKW := lines.Where(func(line *Line) bool { return line.Own.Quantity.Unit.Kind() == pricing.KW && line.Net.Sign() > 0 })
	for _, ofPrice := range GroupBy(perKW, stemOf) {
		for _, sameDays := range GroupBy(ofPrice, DaysOf) {
			contract := r.largestCapacity(sameDays[0].Own.Period).In(sameDays[0].Own.Quantity.Unit)
			for _, zones := range zoneSets(sameDays, contract) {
				remarks = append(remarks, limitZones(zones, contract)...)
			}
		}
	}
	return remarks
}

func (r *Paper) largestCapacity(days calendar.Period) pricing.Quantity {
	largest := r.Check.CapacityOn(days.From)
	for _, change := range r.Check.CapacityChanges {
		if days.Has(change.From) && change.Capacity.In(pricing.KW).Value.Cmp(largest.In(pricing.KW).Value) > 0 {
			largest = change.Capacity
		}
	}
	return largest
}

// zoneSets sorts lines of the same days into the sets that share the capacity. A line for all
// of it is a charge by itself, unless its words name a zone.
func zoneSets(lines Lines, contract pricing.Quantity) (sets []Lines) {
	var zones Lines
	for _, line := range lines {
		forAll := line.Own.Quantity.In(contract.Unit).Value.Cmp(contract.Value) >= 0
		if (forAll && !words.NamesZone(line.Words())) || line.IsBare() {
			sets = append(sets, Lines{line})
			continue
		}
		// The same zone again, without dates, is another price period or another charge.
		again := zones.Any(func(other *Line) bool {
			return other.Words() == line.Words() && other.Own.Quantity.Value.Equal(line.Own.Quantity.Value)
		})
		if again {
			sets, zones = append(sets, zones), nil
		}
		zones = append(zones, line)
	}
	if zones != nil {
		sets = append(sets, zones)
	}
	return sets
}

func limitZones(zones Lines, contract pricing.Quantity) []Remark {
	billed := pricing.Quantity{Unit: contract.Unit}
	for _, line := range zones {
		billed.Value = billed.Value.Add(line.Own.Quantity.In(billed.Unit).Value)
	}
	excess := billed.Value.Sub(contract.Value)
	last := zones[len(zones)-1]
	printedRounded := last.Quantity.Value.Places() > 0 && excess.Cmp(exact.HalfStep(last.Quantity.Value.Places())) <= 0
	if excess.Sign() <= 0 || printedRounded {
		return nil
	}
	if allowsCapacity(billed, contract) {
		remark := remarkOn(last, RaisedCapacity)
		remark.Quantity, remark.OurQuantity = billed, contract
		remark.Net = zones.Net().Scale(excess, billed.Value)
		return []Remark{remark}
	}
	for _, line := range slices.Backward(zones) {
		has := line.Own.Quantity.In(contract.Unit).Value
		cut := exact.Min(has, excess)
		if cut.Sign() > 0 {
			setQuantity(line, pricing.Quantity{Value: has.Sub(cut), Unit: contract.Unit})
		}
		excess = excess.Sub(cut)
	}
	return nil
}

// setQuantity gives a free line another quantity. If it printed no price, the one behind its amount is taken.
func setQuantity(line *Line, q pricing.Quantity) {
	own := &line.Own
	if !own.Rate.Price.Known() {
		unit, share := pricing.PerKWh, exact.Whole
		if q.Unit.Kind() == pricing.KW {
			unit, share = pricing.PerKWYear, pricing.BillingYear.Share(own.Period, own.From.MonthsFrom(12).Days())
		}
		billed := exact.Product(own.Quantity.In(unit.Of()).Value, exact.One, share, 8)
		if billed.Sign() == 0 {
			return
		}
		price := pricing.Price{Value: line.Net.Number().Quo(billed, 8).Trim(), Unit: unit}
		own.Rate = &pricing.Rate{Period: line.Period, Price: price, Source: pricing.Typed}
		line.Item = new(*line.Item)
		line.Item.Unit = unit
	}
	own.Quantity, own.Unchecked = q, false
}

// limitHeat holds the heat of free lines against the meter. Where it misses, the lines keep their proportions.
func (r *Paper) limitHeat(lines Lines) (remarks []Remark) {
	onHeat := lines.Where(func(line *Line) bool { return line.Item.Per == pricing.PerHeat && !line.IsCredit() })
	energy := onHeat.Where(isEnergy)
	if !r.HeatFromLines {
		metered, further := r.meteredEnergy(energy)
		for _, line := range further {
			remark := remarkOn(line, NotEntered)
			remark.Quantity = line.Own.Quantity
			remarks = append(remarks, remark)
		}
		mayFallShort := r.Check.Supplier.Partial || !r.StandsAlone && len(r.Lines.With(Compared).Where(isEnergy)) > 0
		scaleToMeter(metered, r.Plan.Heat, mayFallShort)
		if len(further) > 0 {
			return remarks
		}
	}
	levies := onHeat.Where(func(line *Line) bool { return !isEnergy(line) })
	for _, levy := range GroupBy(levies, (*Line).Words) {
		if !r.HeatFromLines {
			scaleToMeter(levy, r.Plan.Heat, true)
			continue
		}
		billed, total := kWhOf(levy), r.Check.TotalHeat(pricing.KWh).Value
		if total.Sign() > 0 && billed.Sub(total).Cmp(heatTolerance(append(levy, energy...), pricing.KWh)) > 0 {
			remark := remarkOn(levy[0], MoreThanEnergy)
			remark.Quantity = pricing.Quantity{Value: billed, Unit: pricing.KWh}
			remark.OurQuantity = pricing.Quantity{Value: total, Unit: pricing.KWh}
			remark.Period, remark.Net = r.Check.Period, levy.Net().Scale(billed.Sub(total), billed)
			remarks = append(remarks, remark)
		}
	}
	return remarks
}

// meteredEnergy sets aside the heat of a further meter: lines in other words, beside some that give the customer's consumption.
func (r *Paper) meteredEnergy(energy Lines) (metered, further Lines) {
	total := r.Check.TotalHeat(pricing.KWh).Value
	for _, sameWords := range GroupBy(energy, (*Line).Words) {
		if len(sameWords) < len(energy) && kWhOf(sameWords).Sub(total).Abs().Cmp(heatTolerance(sameWords, pricing.KWh)) <= 0 {
			return sameWords, energy.Where(func(line *Line) bool { return line.Net.Sign() > 0 && !slices.Contains(sameWords, line) })
		}
	}
	return energy, nil
}

// scaleToMeter compares one block of days at a time. A block ends where both the lines and the readings cut.
func scaleToMeter(lines Lines, metered []pricing.Interval, mayFallShort bool) {
	if lines.Any(func(line *Line) bool { return !line.Own.Quantity.Known() }) {
		return
	}
	lines = lines.byDate()
	for len(lines) > 0 && len(metered) > 0 {
		m, n := 1, 0
		for ; n < len(lines) && lines[n].Own.From <= metered[m-1].To; n++ {
			for metered[m-1].To < lines[n].Own.To {
				m++
			}
		}
		if n > 0 {
			scaleBlock(lines[:n], metered[:m], mayFallShort)
		}
		lines, metered = lines[n:], metered[m:]
	}
}

func scaleBlock(lines Lines, metered []pricing.Interval, mayFallShort bool) {
	unit := pricing.KWh
	if lines[0].Own.Quantity.Unit == pricing.GJ {
		unit = pricing.GJ
	}
	var total exact.Number
	for _, interval := range metered {
		total = total.Add(interval.Amount.In(unit).Value)
	}
	sum := func() (billed exact.Number) {
		for _, line := range lines {
			billed = billed.Add(line.Own.Quantity.In(unit).Value)
		}
		return billed
	}
	fits := func() bool {
		tolerance := heatTolerance(lines, unit).Add(conversionTolerance(metered, unit))
		return sum().Sub(total).Abs().Cmp(tolerance) <= 0 || (mayFallShort && sum().Cmp(total) < 0)
	}
	if fits() {
		return
	}
	// The meter does not bear out the quantities behind the amounts, so the printed ones count.
	for _, line := range lines.Where(func(line *Line) bool { return line.Quantity.Known() }) {
		line.Own.Quantity = line.Quantity
	}
	billed := sum()
	if billed.Sign() <= 0 || fits() {
		return
	}
	var running, before exact.Number
	for _, line := range lines {
		running = running.Add(line.Own.Quantity.In(unit).Value)
		upTo := running.Mul(total).Quo(billed, unit.Places())
		setQuantity(line, pricing.Quantity{Value: upTo.Sub(before), Unit: unit}.In(line.Own.Quantity.Unit))
		before = upTo
	}
}

// heatTolerance is how far rounding may have moved the sum of some lines' heat.
func heatTolerance(lines Lines, unit pricing.Unit) (tolerance exact.Number) {
	for _, line := range lines {
		if line.Quantity.Known() {
			tolerance = tolerance.Add(unroundedTolerance(line, line.Own.Quantity, unit))
		} else if line.Price.Known() {
			_, ofAmount := quantityBought(line.Net, line.Price, exact.Whole, unit)
			tolerance = tolerance.Add(ofAmount)
		}
	}
	return tolerance
}
