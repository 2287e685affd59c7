package statement

import (
	"cmp"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/stake"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// sharesCO2 reports whether a landlord has to split the CO₂ cost.
func sharesCO2(s *Statement) bool { return s.From >= law.CO2SharingFrom && !s.Answers.Owner }

// duePercent is the landlord's share by the table, for an area that is so many per cent of the given one. It is unknown without the figures.
func duePercent(s *Statement, areaPercent int) exact.Number {
	area := cmp.Or(s.CO2.Area, s.Building.Area)
	step := law.NonResidentialPercent
	if !s.CO2.NonResidential {
		if !s.CO2.Emissions.Known() || !area.Known() {
			return exact.Number{}
		}
		_, step = law.LandlordPercent(s.CO2.Emissions.In(pricing.Kilogram).Value, area.Value.Mul(exact.New(int64(areaPercent), -2)), s.Period)
	}
	if s.CO2.Restricted {
		return exact.New(int64(5*step), -1).Trim()
	}
	return exact.Int(step)
}

// reach is the span of what a flat gets of an amount: between its share of the pots and its share of the joint costs.
// It is unknown unless the flat's share is known.
func reach(l *ledger, amount exact.Money) (low, high exact.Money) {
	share, pots := l.flatShare(), l.pots[Heating].Add(l.pots[HotWater])
	if !share.Known() || pots.Sign() <= 0 {
		return low, high
	}
	low, high = exact.Cost(amount.Number(), share, exact.Whole), amount.Scale(l.flat.sum().Number(), pots.Number())
	if low.Cmp(high) > 0 {
		low, high = high, low
	}
	return low, high
}

func isWithin(amount, low, high exact.Money) bool {
	return amount.Cmp(low.Sub(exact.Cents(2))) >= 0 && amount.Cmp(high.Add(exact.Cents(2))) <= 0
}

// checkCO2 tests the class and the deduction. It leaves the CO₂ price alone, since heat may fall under emissions trading.
func checkCO2(l *ledger) {
	if !sharesCO2(l.Statement) {
		return
	}
	given, due := l.CO2, duePercent(l.Statement, 100)
	inCosts := l.Building.CostOf(CO2Share).Abs()
	printed := given.LandlordPercent
	if !printed.Known() && l.Building.CostOf(CO2Share).Known() && given.Cost.Sign() > 0 {
		printed = inCosts.Number().Shift(2).Quo(given.Cost.Number(), 1).Trim()
	}
	l.checked(verify.OfCO2, due.Known() && (printed.Known() || given.Cost.Known()))
	stated := cmp.Or(printed, due)
	landlords := percentOf(given.Cost, stated)
	if inCosts.Sign() > 0 {
		if given.Cost.Known() && stated.Known() && !inCosts.Near(landlords, 2+percentOf(given.Cost, exact.HalfStep(1)).InCents()) {
			f := verify.Finding{Cause: WrongCO2, Story: CO2Amount, Theirs: money(inCosts), Ours: money(landlords)}
			l.addFinding(f, func() { l.changeJoint(inCosts.Sub(landlords)) })
		}
	} else {
		checkDeduction(l, landlords)
	}
	if printed.Known() && due.Known() && printed.Cmp(due) < 0 {
		checkClass(l, printed, due, inCosts.Sign() > 0)
	}
}

// checkDeduction is for a share that the service prints and leaves to the landlord.
func checkDeduction(l *ledger, landlords exact.Money) {
	printed := l.CO2.FlatAmount.Abs()
	low, high := reach(l, landlords)
	tenantsLow, tenantsHigh := reach(l, l.CO2.Cost.Sub(landlords))
	forFlat, lacking := printed, exact.NoMoney
	switch {
	case !low.Known() || !l.CO2.Cost.Known():
	case !l.CO2.FlatAmount.Known():
		forFlat = low
	case isWithin(printed, low, high):
	case isWithin(printed, tenantsLow, tenantsHigh):
		forFlat = low // the tenant's own share was entered
	case printed.Cmp(low) < 0 && len(l.findings) == 0 && l.aspects.Costs.Status == verify.Sound:
		lacking = low.Sub(printed)
	}
	if stake.Counts(lacking) {
		l.addFinding(verify.Finding{Cause: WrongCO2, Story: CO2Amount, Amount: lacking, Theirs: money(printed), Ours: money(low)}, func() {})
	}
	switch {
	case forFlat.Sign() == 0 && landlords.Sign() == 0, isYes(l.CO2.Deducted), deductsCO2(l.Statement):
	case forFlat.Sign() == 0:
		l.ask(verify.OfCO2, verify.Note{Code: CO2Open})
	case isNo(l.CO2.Deducted):
		l.addFinding(verify.Finding{Cause: WrongCO2, Story: CO2NotDeducted, Amount: forFlat, Ours: money(forFlat)}, func() {})
	default:
		l.ask(verify.OfCO2, verify.Note{Code: CO2Open, Amount: forFlat})
	}
}

// checkClass is for a printed share below the table's. One above it is the landlord's own loss.
func checkClass(l *ledger, printed, due exact.Number, isInCosts bool) {
	lacking := percentOf(l.CO2.Cost, due.Sub(printed))
	forFlat, _ := reach(l, lacking)
	// Without the costs, the pots may be a user group's, and the printed amount tells the flat's share better.
	if (!forFlat.Known() || l.aspects.Costs.Status != verify.Sound) && l.CO2.FlatAmount.Sign() != 0 && printed.Sign() > 0 {
		forFlat = l.CO2.FlatAmount.Abs().Scale(due.Sub(printed), printed)
	}
	// A half that is no step of the table relies on § 9. And the living area may be a little larger than the heated one.
	isHalved := printed.Add(printed).Equal(due) && !printed.Shift(-1).IsWhole()
	isNearLimit := !l.CO2.Area.Known() && duePercent(l.Statement, 103).Equal(printed)
	if isHalved || isNearLimit {
		n := verify.Note{Code: CO2Lower, Theirs: percent(printed), Ours: percent(due)}
		if l.CO2.Cost.Known() {
			n.Amount = forFlat
		}
		l.ask(verify.OfCO2, n)
		return
	}
	f := verify.Finding{Cause: WrongCO2, Story: CO2Class, Theirs: percent(printed), Ours: percent(due)}
	if isInCosts {
		l.addFinding(f, func() { l.changeJoint(lacking.Neg()) })
		return
	}
	f.Amount = forFlat
	l.addFinding(f, func() {})
}
