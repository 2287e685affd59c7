package statement

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// byFormula returns the kWh of § 9 Abs. 2 before any factor for the source. It is unknown where a figure is missing.
func byFormula(s *Statement) exact.Number {
	w := s.Building.HotWater
	area := cmp.Or(w.Area, s.Building.Area)
	switch {
	case w.Method == Formula && w.Volume.Known() && w.Temperature.Known():
		return exact.New(25, -1).Mul(w.Volume.Value).Mul(w.Temperature.Sub(exact.Int(10)))
	case w.Method == ByArea && area.Known():
		// The formula gives a year's heat.
		return exact.Product(exact.Int(32), area.Value, exact.Ratio{Num: int64(s.Days()), Den: int64(s.From.MonthsFrom(12).Days())}, 4)
	}
	return exact.Number{}
}

func shareOfHeat(s *Statement, kWh exact.Number) exact.Number {
	bought := s.Building.Heat.In(pricing.KWh).Value
	if !kWh.Known() || !s.Building.Heat.Known() || bought.Sign() <= 0 {
		return exact.Number{}
	}
	return exact.Min(kWh.Quo(bought, fine), exact.One)
}

// printedWaterShare is hot water's share of the joint costs, as the statement has it. It is unknown if no figure tells.
func printedWaterShare(s *Statement) exact.Number {
	w := s.Building.HotWater
	fromHeat := exact.Number{}
	if w.Heat.Known() {
		fromHeat = shareOfHeat(s, w.Heat.In(pricing.KWh).Value)
	}
	switch {
	case w.Percent.Known():
		return w.Percent.Shift(-2)
	case fromHeat.Known():
		return fromHeat
	case w == Water{} && len(linesOf(s.Lines, HotWater, "")) == 0 && !s.Partial:
		return exact.Int(0)
	}
	return exact.Number{}
}

// shareFromPots is what the pots imply for hot water's share, once each side's own costs are taken off.
func shareFromPots(l *ledger) exact.Number {
	if l.joint.Sign() <= 0 || !l.pot(HotWater).Known() || l.aspects.Costs.Status != verify.Sound {
		return exact.Number{}
	}
	own := l.Building.sumOf(func(c Cost) bool { return c.Pot == HotWater && (!c.OfGroup || !l.group.has(HotWater)) })
	return l.pot(HotWater).Sub(own).Number().Quo(l.joint.Number(), fine)
}

// checkHotWater holds the share against the heat, and the heat against its formula.
func checkHotWater(l *ledger) {
	w := l.Building.HotWater
	if !l.flat.has(HotWater) && w == (Water{}) {
		return
	}
	if !l.water.Known() {
		l.water = shareFromPots(l)
	}
	var fromHeat exact.Number
	if w.Heat.Known() {
		fromHeat = shareOfHeat(l.Statement, w.Heat.In(pricing.KWh).Value)
	}
	formula := byFormula(l.Statement)
	if len(l.Building.HeatSource().formulaFactors()) == 0 {
		formula = exact.Number{}
	}
	l.checked(verify.OfSplit, w.Method == Metered && fromHeat.Known() || formula.Known() && (w.Heat.Known() || l.Building.Heat.Known() && l.water.Known()))
	if w.Percent.Known() && fromHeat.Known() {
		checkWaterPercent(l, fromHeat)
	}
	if formula.Known() && !l.Answers.Exempt {
		checkFormula(l, formula)
	}
}

func checkWaterPercent(l *ledger, fromHeat exact.Number) {
	w := l.Building.HotWater
	tolerance := lastDigit(w.Percent).Add(shareOfHeat(
		l.Statement,
		pricing.Quantity{Value: lastDigit(w.Heat.Value), Unit: w.Heat.Unit}.In(pricing.KWh).Value,
	).Shift(2))
	hasFactor := func(source Source) bool {
		return slices.ContainsFunc(source.formulaFactors(), func(by exact.Number) bool { return isNear(w.Percent, fromHeat.Shift(2).Mul(by), tolerance) })
	}
	reason := exemption(l.Statement)
	f := verify.Finding{Cause: WrongSplit, Story: WaterPercent, Theirs: percent(w.Percent), Ours: percent(fromHeat.Shift(2).Round(max(2, w.Percent.Places())))}
	switch {
	case isNear(w.Percent, fromHeat.Shift(2), tolerance):
		return
	case w.Method != Metered && slices.ContainsFunc(Sources, hasFactor):
		return // the paper prints the formula's heat first, and applies its factor on the way to the share
	case !l.Confirmed && isTenfold(w.Percent, fromHeat.Shift(2)):
		l.ask(verify.OfSplit, verify.Note{Code: SlipInLine, Name: pricing.Name{Item: pricing.Key(HotWater)}, Theirs: f.Theirs, Ours: f.Ours})
		return
	case l.Building.HeatSource().mayLose(w.Percent, fromHeat.Shift(2)):
		reason = BoilerLosses
	case hasFactor(Purchased):
		f.Story = MeteredDivided
	case l.Building.HeatSource() == "" && slices.ContainsFunc(Sources, hasFactor):
		reason = SourceOpen
	}
	l.doubt(reason, f, func() { moveWaterShare(l, fromHeat) })
}

func checkFormula(l *ledger, undivided exact.Number) {
	w, source := l.Building.HotWater, l.Building.HeatSource()
	due := undivided.Mul(source.formulaFactors()[0]).Round(4)
	// The heat that the statement has in effect used. Its share tells that best.
	used := w.Heat.In(pricing.KWh).Value
	tolerance := due.Shift(-3).Add(pricing.Quantity{Value: lastDigit(w.Heat.Value), Unit: w.Heat.Unit}.In(pricing.KWh).Value)
	if bought := l.Building.Heat.In(pricing.KWh).Value; l.Building.Heat.Known() && l.water.Known() {
		used = l.water.Mul(bought)
		digit := exact.New(5, -1)
		if w.Percent.Known() {
			digit = lastDigit(w.Percent)
		} else if w.Heat.Known() {
			digit = exact.Int(0)
		}
		tolerance = tolerance.Add(bought.Mul(digit).Shift(-2))
	} else if !w.Heat.Known() {
		return
	}
	isRightFor := func(source Source) bool {
		return slices.ContainsFunc(source.formulaFactors(), func(by exact.Number) bool { return isNear(used, undivided.Mul(by), tolerance) })
	}
	if isRightFor(source) {
		return
	}
	inKWh := func(n exact.Number) verify.Figure {
		return verify.Figure{Quantity: pricing.Quantity{Value: n.Round(0), Unit: pricing.KWh}}
	}
	f := verify.Finding{Cause: verify.WrongQuantity, Story: WaterFormula, Theirs: inKWh(used), Ours: inKWh(due)}
	if !source.IsBoiler() && isNear(used, undivided, tolerance) {
		f.Story = NoDivisor
	}
	reason := exemption(l.Statement)
	switch {
	case source == "" && slices.ContainsFunc(Sources, isRightFor):
		reason = SourceOpen
	case !l.Confirmed && isTenfold(used, due):
		l.ask(verify.OfSplit, verify.Note{Code: SlipInLine, Name: pricing.Name{Item: pricing.Key(HotWater)}, Theirs: f.Theirs, Ours: f.Ours})
		return
	case f.Story == WaterFormula && w.Method == ByArea && !w.Area.Known():
		reason = WaterAreaOpen
	}
	l.doubt(reason, f, func() {
		if l.water.Known() && used.Sign() > 0 {
			moveWaterShare(l, exact.Min(l.water.Mul(due).Quo(used, fine), exact.One))
		}
	})
}

// moveWaterShare shifts joint costs between the pots. Without the costs, the pots stand for them.
func moveWaterShare(l *ledger, share exact.Number) {
	if !l.pot(Heating).Known() || !l.pot(HotWater).Known() {
		return
	}
	joint := l.joint
	if !l.Building.CostOf(HeatBill).Known() {
		joint = l.bothPots()
	}
	moved := exact.Cost(joint.Number(), share.Sub(l.water), exact.Whole)
	l.water = share
	l.changePot(HotWater, moved)
	l.changePot(Heating, moved.Neg())
}
