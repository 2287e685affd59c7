package statement

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// allCosts is what the building's pots hold together. A group's own costs count only where the group's lines are not given.
func allCosts(l *ledger) exact.Money {
	return l.Building.sumOf(func(c Cost) bool { return !c.OfGroup || !l.group.has(c.Pot) })
}

// potFromCosts is what the building's page gives a pot. It is unknown without costs, or without hot water's share.
func potFromCosts(l *ledger, pot Pot) exact.Money {
	if !l.Building.CostOf(HeatBill).Known() || !l.water.Known() {
		return exact.Money{}
	}
	share := exact.Cost(l.joint.Number(), l.water, exact.Whole)
	if pot == Heating {
		share = l.joint.Sub(share)
	}
	return share.Add(l.Building.sumOf(func(c Cost) bool { return c.Pot == pot && (!c.OfGroup || !l.group.has(pot)) }))
}

// potSlack is the cents that the rounding of hot water's share may move between the pots.
func potSlack(l *ledger) int {
	digit := exact.New(5, -1) // a share that was not entered may have been rounded to whole per cents
	if printed := l.Building.HotWater.Percent; printed.Known() {
		digit = lastDigit(printed)
	} else if l.water.Sign() == 0 {
		digit = exact.Int(0)
	}
	return len(l.Building.Costs) + percentOf(l.joint.Abs(), digit).InCents()
}

// costsSlack is the cents by which the pots may miss the costs. It reports false where they cannot be compared.
func costsSlack(l *ledger) (cents int, isComparable bool) {
	hasWater := l.water.Sign() > 0 || l.flat.has(HotWater)
	hasParts := false
	cents = len(l.Building.Costs) + 10
	for _, pot := range Pots {
		s := l.top(pot).splits[pot]
		hasParts = hasParts || len(s.parts) > 0
		cents += 4 * s.slack
		if len(s.parts) < 2 && hasWater {
			cents += potSlack(l)
		}
	}
	hasPots := l.pot(Heating).Known() && (l.pot(HotWater).Known() || !hasWater)
	return cents, l.Building.CostOf(HeatBill).Known() && hasPots && hasParts
}

func dividesTheCosts(l *ledger) bool {
	cents, isComparable := costsSlack(l)
	return isComparable && l.bothPots().Near(allCosts(l), cents)
}

// checkCosts holds the pots against the building's costs: first their sum, and then their split.
func checkCosts(l *ledger) {
	cents, isComparable := costsSlack(l)
	costs, divided := allCosts(l), l.bothPots()
	switch {
	case !isComparable:
		l.checked(verify.OfCosts, false)
	case divided.Near(costs, cents):
		l.checked(verify.OfCosts, true)
		checkSplitOfPots(l, cents)
	case slices.ContainsFunc(l.gaps, func(g gap) bool { return g.footing == loose }):
		l.checked(verify.OfCosts, false) // a pot is not known until that gap is explained
	case divided.Cmp(costs) < 0:
		// Shops and other groups take a part first, and that does the flat no harm.
		l.checked(verify.OfCosts, false)
		l.notes = append(l.notes, verify.Note{Code: LessThanCosts, Theirs: money(divided), Ours: money(costs)})
		widenPots(l, costs, divided)
	default:
		checkExcess(l, divided, costs, cents)
	}
}

// checkExcess is for pots that hold more than the costs.
func checkExcess(l *ledger, divided, costs exact.Money, cents int) {
	isWhole := !l.Building.Partial && (l.Building.CostOf(Operating).Known() || l.Confirmed)
	f := verify.Finding{Cause: verify.WrongTotal, Story: MoreThanCosts, Theirs: money(divided), Ours: money(costs)}
	correct := func() { takeOutExcess(l, divided.Sub(costs)) }
	switch {
	case !isWhole:
		l.checked(verify.OfCosts, false)
		if l.Building.CostOf(Operating).Known() {
			l.isOpen = true
			l.ask(verify.OfCosts, verify.Note{Code: CostsMissing, Amount: l.priceOf(correct), Theirs: f.Theirs, Ours: f.Ours})
		}
		return
	case l.Building.Total.Near(divided, cents):
		f.Story = CostsSum
	case !l.NoFurtherStep && mayHoldAddedCosts(l, cents):
		l.checked(verify.OfCosts, false)
		l.doubt(StepMissing, f, correct)
		return
	}
	l.checked(verify.OfCosts, true)
	l.addFinding(f, correct)
}

// mayHoldAddedCosts reports whether the excess may be costs from another page: it is all in the hot water, which often bears its cold
// water, or a pot rests on a part that may hold a further step.
func mayHoldAddedCosts(l *ledger, cents int) bool {
	due := potFromCosts(l, Heating)
	isInWater := l.flat.has(HotWater) && (!due.Known() || l.pot(Heating).Near(due, cents+potSlack(l)))
	return isInWater || slices.ContainsFunc(Pots, func(pot Pot) bool { return l.top(pot).splits[pot].footing == loose })
}

// widenPots makes the pots the whole building's, so that the flat gets only its share of an error in the costs.
func widenPots(l *ledger, costs, divided exact.Money) {
	for pot, node := range l.pots {
		if divided.Sign() > 0 && l.pot(pot).Known() {
			l.tree.Restate(node, l.pot(pot).Scale(costs.Number(), divided.Number()))
		}
	}
}

// takeOutExcess brings the pots down to what the costs give them.
func takeOutExcess(l *ledger, excess exact.Money) {
	ofHeating := l.pot(Heating).Sub(potFromCosts(l, Heating))
	if !l.water.Known() {
		ofHeating = excess.Sub(exact.Cost(excess.Number(), l.waterOrPots(), exact.Whole))
	}
	l.changePot(Heating, ofHeating.Neg())
	l.changePot(HotWater, ofHeating.Sub(excess))
}

func checkSplitOfPots(l *ledger, cents int) {
	due, printed := potFromCosts(l, HotWater), l.pot(HotWater)
	if !due.Known() || !printed.Known() || printed.Near(due, cents+potSlack(l)) {
		return
	}
	var reason verify.NoteCode
	switch {
	case l.Building.HeatSource().IsBoiler() && !l.Building.HotWater.Percent.Known():
		reason = BoilerLosses
	case !l.Confirmed || costsOnOtherSideGive(l, printed.Sub(due), cents+potSlack(l)):
		reason = CostOfOneSide
	}
	l.doubt(reason, verify.Finding{Cause: WrongSplit, Story: PotsSplit, Theirs: money(printed), Ours: money(due)}, func() {
		l.changePot(HotWater, due.Sub(printed))
		l.changePot(Heating, printed.Sub(due))
	})
}

// costsOnOtherSideGive reports whether hot water's pot would change by an amount if up to three operating costs were for another side
// than was entered.
func costsOnOtherSideGive(l *ledger, amount exact.Money, cents int) bool {
	forWater := func(c Cost, side Pot) exact.Money {
		return map[Pot]exact.Money{"": exact.Cost(c.Amount.Number(), l.water, exact.Whole), Heating: exact.NoMoney, HotWater: c.Amount}[side]
	}
	var moves [][]exact.Money
	for _, c := range l.Building.Costs {
		if c.Kind == Operating {
			now := forWater(c, c.Pot)
			moves = append(moves, []exact.Money{forWater(c, "").Sub(now), forWater(c, Heating).Sub(now), forWater(c, HotWater).Sub(now)})
		}
	}
	return reaches(moves, 3, amount, cents)
}

// reaches reports whether one move each of at most some costs adds up to an amount.
func reaches(moves [][]exact.Money, most int, amount exact.Money, cents int) bool {
	if amount.Near(exact.NoMoney, cents) {
		return true
	}
	for i := 0; most > 0 && i < len(moves); i++ {
		leadsThere := func(move exact.Money) bool {
			return move.Sign() != 0 && reaches(moves[i+1:], most-1, amount.Sub(move), cents)
		}
		if slices.ContainsFunc(moves[i], leadsThere) {
			return true
		}
	}
	return false
}
