package statement

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/stake"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// sharesCO2 reports whether a landlord has to split the CO₂ cost. Wood and electricity bear none (§ 2 Abs. 1 CO2KostAufG).
func sharesCO2(s *Statement) bool {
	source := s.Building.HeatSource()
	hasNoCost := (source == Wood || source == HeatPump) && s.CO2.Cost.Sign() == 0
	return s.From >= law.CO2SharingFrom && !s.Answers.Owner && !s.CO2.Exempt && !hasNoCost
}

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
	share, pots := l.flatShare(), l.bothPots()
	if !share.Known() || pots.Sign() <= 0 {
		return low, high
	}
	withAdded := pots
	for _, step := range l.Steps {
		withAdded = withAdded.Add(step.Added.Abs())
	}
	all := []exact.Money{
		exact.Cost(amount.Number(), share, exact.Whole),
		amount.Scale(l.flatSum().Number(), pots.Number()),
		amount.Scale(l.flatSum().Number(), withAdded.Number()),
	}
	return slices.MinFunc(all, exact.Money.Cmp), slices.MaxFunc(all, exact.Money.Cmp)
}

// landlordsCO2 is the landlord's share for the building: as listed, by the printed per cent, or else by the table.
func landlordsCO2(l *ledger) exact.Money {
	return l.onlyListed[CO2Share].Or(percentOf(l.CO2.Cost, cmp.Or(l.CO2.LandlordPercent, duePercent(l.Statement, 100))))
}

// isCO2Share reports whether an amount may be the flat's part of a landlord's share that has not come off anywhere else.
func isCO2Share(l *ledger, amount exact.Money) bool {
	low, high := reach(l, landlordsCO2(l))
	return !l.CO2.FlatAmount.Known() && l.Building.CostOf(CO2Share).Sign() == 0 && low.Sign() > 0 && isWithin(amount, low, high)
}

// exceptionIf is the reason for doubt where an exception of the act would explain a share, until the tenant has ruled that out.
func exceptionIf(l *ledger, wouldExplain bool) verify.NoteCode {
	if wouldExplain && !l.CO2.NoException {
		return CO2Exception
	}
	return ""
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
	if listed := l.onlyListed[CO2Share].Or(l.Building.CostOf(CO2Share)); !printed.Known() && listed.Known() && given.Cost.Sign() > 0 {
		printed = listed.Abs().Number().Shift(2).Quo(given.Cost.Number(), 1).Trim()
	}
	l.checked(verify.OfCO2, due.Known() && (printed.Known() || given.Cost.Known()))
	stated := cmp.Or(printed, due)
	landlords := percentOf(given.Cost, stated)
	if inCosts.Sign() > 0 {
		// A larger deduction is the landlord's own loss.
		cents := 2 + percentOf(given.Cost, exact.HalfStep(1)).InCents()
		if inCosts.Cmp(landlords) < 0 && !inCosts.Near(landlords, cents) {
			f := verify.Finding{Cause: WrongCO2, Story: CO2Amount, Theirs: money(inCosts), Ours: money(landlords)}
			l.doubt(exceptionIf(l, landlords.Near(inCosts.Add(inCosts), cents)), f, func() { l.changeJoint(inCosts.Sub(landlords)) })
		}
	} else {
		checkDeduction(l, stated)
	}
	if printed.Known() && due.Known() && printed.Cmp(due) < 0 {
		checkClass(l, printed, due, inCosts.Sign() > 0)
	}
}

// checkDeduction is for a share that the service prints and leaves to the landlord.
func checkDeduction(l *ledger, stated exact.Number) {
	printed, landlords := l.CO2.FlatAmount.Abs(), landlordsCO2(l)
	low, high := reach(l, landlords)
	tenantsLow, tenantsHigh := reach(l, l.CO2.Cost.Sub(landlords))
	forFlat, lacking := printed, exact.NoMoney
	switch {
	case !low.Known() || landlords.Sign() == 0:
	case !l.CO2.FlatAmount.Known():
		forFlat = low
	case isWithin(printed, low, high):
	case isWithin(printed, tenantsLow, tenantsHigh):
		forFlat = low // the tenant's own share was entered
	case printed.Cmp(low) < 0 && len(l.findings) == 0 && !l.isOpen && l.aspects.Costs.Status == verify.Sound:
		lacking = low.Sub(printed)
	}
	if stake.Counts(lacking) {
		f := verify.Finding{Cause: WrongCO2, Story: CO2Amount, Amount: lacking, Theirs: money(printed), Ours: money(low)}
		l.doubt(exceptionIf(l, printed.Sign() == 0 || isWithin(printed.Add(printed), low, high)), f, func() {})
	}
	// Where the paper names no share for the landlord, only our table says that there is one.
	isOnlyOurs := !l.CO2.LandlordPercent.Known() && printed.Sign() == 0 && l.onlyListed[CO2Share].Sign() == 0
	switch {
	case forFlat.Sign() == 0 && landlords.Sign() == 0 && stated.Sign() == 0:
	case isYes(l.CO2.Deducted), deductsCO2(l.Statement), l.hasNote(TotalAfterCO2):
	case forFlat.Sign() == 0:
		l.ask(verify.OfCO2, verify.Note{Code: CO2Open})
	case isNo(l.CO2.Deducted):
		l.doubt(exceptionIf(l, isOnlyOurs), verify.Finding{Cause: WrongCO2, Story: CO2NotDeducted, Amount: forFlat, Ours: money(forFlat)}, func() {})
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
	// The living area may be a little larger than the heated one.
	if !l.CO2.Area.Known() && duePercent(l.Statement, 103).Equal(printed) {
		n := verify.Note{Code: CO2Lower, Theirs: percent(printed), Ours: percent(due)}
		if l.CO2.Cost.Known() {
			n.Amount = forFlat
		}
		l.ask(verify.OfCO2, n)
		return
	}
	// Nothing is split under § 2 Abs. 4 and § 9 Abs. 2, half under § 9 Abs. 1, and a building that is mainly not for living has 50 % (§ 8).
	reason := exceptionIf(l, printed.Sign() == 0 || printed.Add(printed).Equal(due) || printed.Equal(exact.Int(law.NonResidentialPercent)))
	f := verify.Finding{Cause: WrongCO2, Story: CO2Class, Theirs: percent(printed), Ours: percent(due)}
	if isInCosts {
		l.doubt(reason, f, func() { l.changeJoint(lacking.Neg()) })
		return
	}
	f.Amount = forFlat
	l.doubt(reason, f, func() {})
}
