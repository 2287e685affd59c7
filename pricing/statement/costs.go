package statement

import (
	"regexp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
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

// checkCosts holds the pots against the building's costs: first their sum, and then their split.
func checkCosts(l *ledger) {
	costs := allCosts(l)
	divided, hasWater := l.pots[Heating].Add(l.pots[HotWater]), l.water.Sign() > 0 || l.flat.has(HotWater)
	hasPots := l.pots[Heating].Known() && (l.pots[HotWater].Known() || !hasWater)
	hasParts := slices.ContainsFunc(Pots, func(pot Pot) bool { return len(halvesOf(l.Statement, l.top(pot), pot).parts) > 0 })
	if !l.Building.CostOf(HeatBill).Known() || !hasPots || !hasParts {
		l.checked(verify.OfCosts, false)
		return
	}
	cents := len(l.Building.Costs) + 10
	for _, pot := range Pots {
		h := halvesOf(l.Statement, l.top(pot), pot)
		cents += 4 * h.slack
		if len(h.parts) < 2 && hasWater {
			cents += potSlack(l)
		}
	}
	agrees := divided.Near(costs, cents)
	isWhole := !l.Building.Partial && (l.Building.CostOf(Operating).Known() || l.Confirmed)
	l.checked(verify.OfCosts, agrees || isWhole && divided.Cmp(costs) > 0)
	switch {
	case agrees:
		checkSplitOfPots(l, cents)
	case divided.Cmp(costs) < 0:
		// Shops and other groups take a part first, and that does the flat no harm.
		l.notes = append(l.notes, verify.Note{Code: LessThanCosts, Theirs: money(divided), Ours: money(costs)})
		widenPots(l, costs, divided)
	case isWhole:
		f := verify.Finding{Cause: verify.WrongTotal, Story: MoreThanCosts, Theirs: money(divided), Ours: money(costs)}
		if l.Building.Total.Near(divided, cents) {
			f.Story = CostsSum
		}
		l.addFinding(f, func() { takeOutExcess(l, divided.Sub(costs)) })
	case l.Building.CostOf(Operating).Known():
		l.isOpen = true
		amount := l.priceOf(func(trial *ledger) { takeOutExcess(trial, divided.Sub(costs)) })
		l.ask(verify.OfCosts, verify.Note{Code: CostsMissing, Amount: amount, Theirs: money(divided), Ours: money(costs)})
	}
}

// widenPots makes the pots the whole building's, so that the flat gets only its share of an error in the costs.
func widenPots(l *ledger, costs, divided exact.Money) {
	for pot, amount := range l.pots {
		if divided.Sign() > 0 {
			l.pots[pot] = amount.Scale(costs.Number(), divided.Number())
		}
	}
}

// takeOutExcess brings the pots down to what the costs give them.
func takeOutExcess(l *ledger, excess exact.Money) {
	ofHeating := l.pots[Heating].Sub(potFromCosts(l, Heating))
	if !l.water.Known() {
		ofHeating = excess.Sub(exact.Cost(excess.Number(), l.waterOrPots(), exact.Whole))
	}
	l.changePot(Heating, ofHeating.Neg())
	l.changePot(HotWater, ofHeating.Sub(excess))
}

func checkSplitOfPots(l *ledger, cents int) {
	due, printed := potFromCosts(l, HotWater), l.pots[HotWater]
	if !due.Known() || !printed.Known() || printed.Near(due, cents+potSlack(l)) {
		return
	}
	f := verify.Finding{Cause: WrongSplit, Story: PotsSplit, Theirs: money(printed), Ours: money(due)}
	// A cost of one side that was entered as a joint one would look the same.
	f.Unproven = !l.Confirmed
	l.addFinding(f, func() {
		l.changePot(HotWater, due.Sub(printed))
		l.changePot(Heating, printed.Sub(due))
	})
}

// upkeep matches the words for what § 1 Abs. 2 BetrKV keeps out of the operating costs.
var upkeep = regexp.MustCompile(`(?i)reparatur|instandsetz|instandhalt|ersatzteil|erneuerung|sanierung|verwaltung|verwalter|kontoführ|bankgeb`)

// checkKindsOfCost takes out what is not the tenant's to pay. An owner pays for repairs too.
func checkKindsOfCost(l *ledger) {
	for _, c := range l.Building.Costs {
		if l.Answers.Owner || c.Amount.Sign() <= 0 {
			continue
		}
		name := pricing.Name{Item: "cost", Label: pricing.Text{DE: c.Label}}
		switch {
		case c.Kind == Repair || c.Kind == Administration:
			f := verify.Finding{Cause: verify.ExtraLine, Story: NotApportioned, Name: name, Theirs: money(c.Amount)}
			l.addFinding(f, func() { takeOut(l, c) })
		case c.Kind == Operating && upkeep.MatchString(c.Label):
			n := verify.Note{Code: PerhapsRepair, Name: name, Theirs: money(c.Amount)}
			if amount := l.priceOf(func(trial *ledger) { takeOut(trial, c) }); amount.Sign() > 0 {
				n.Amount = amount
			}
			l.ask(verify.OfCosts, n)
		}
	}
}

func takeOut(l *ledger, c Cost) {
	switch {
	case c.Pot == "":
		l.changeJoint(c.Amount.Neg())
	case c.OfGroup && l.group.has(c.Pot):
		before := l.group.share(c.Pot)
		l.flat.scale(c.Pot, "", before.Sub(c.Amount).Number(), before.Number())
	default:
		l.changePot(c.Pot, c.Amount.Neg())
	}
}
