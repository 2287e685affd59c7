package statement

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/statement/internal/tree"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// fine is the places of a ratio that only serves to price an error.
const fine = 12

// ledger is the statement's tree of amounts, with the errors found so far taken out.
type ledger struct {
	*Statement
	tree        *tree.Tree
	flat, group *division
	// pots are the building's, and groupPots those of the flat's user group.
	pots, groupPots map[Pot]tree.Node
	stepNodes       []tree.Node
	gaps            []gap
	// joint is the costs that both pots share, and water the share that is hot water's.
	joint exact.Money
	water exact.Number
	// onlyListed has what the paper prints among its costs and does not divide.
	onlyListed map[CostKind]exact.Money
	// heatingShare, if known, corrects a wrong share of the heating in place of the lawful share nearest to it.
	heatingShare exact.Number

	findings    []verify.Finding
	notes       []verify.Note
	corrections []Correction
	// aspects say what could be checked at all.
	aspects verify.Aspects
	// isOpen says that an amount is neither an error nor known to be right, and isIncomplete that a line lacks.
	isOpen, isIncomplete bool
}

// top is the division that takes its share straight from the building's pot.
func (l *ledger) top(pot Pot) *division {
	if l.group.has(pot) {
		return l.group
	}
	return l.flat
}

// pot is one of the building's. It is unknown if no figure tells.
func (l *ledger) pot(pot Pot) exact.Money { return l.tree.Amount(l.pots[pot]) }

func (l *ledger) bothPots() exact.Money { return l.pot(Heating).Add(l.pot(HotWater)) }

// flatSum is what the flat's lines come to.
func (l *ledger) flatSum() exact.Money { return l.tree.Total(l.flat.nodes) }

// changePot adds an amount to one of the building's pots.
func (l *ledger) changePot(pot Pot, by exact.Money) { l.tree.Add(l.pots[pot], by) }

// changeJoint adds an amount to the joint costs.
func (l *ledger) changeJoint(by exact.Money) {
	forWater := exact.Cost(by.Number(), l.waterOrPots(), exact.Whole)
	l.joint = l.joint.Add(by)
	l.changePot(HotWater, forWater)
	l.changePot(Heating, by.Sub(forWater))
}

// waterOrPots falls back on the pots' sizes where hot water's share is not printed.
func (l *ledger) waterOrPots() exact.Number {
	if l.water.Known() || l.bothPots().Sign() <= 0 {
		return l.water
	}
	return l.pot(HotWater).Number().Quo(l.bothPots().Number(), fine)
}

// flatShare is what reaches the flat of each euro of joint costs. It is unknown unless the flat's lines and their pots are all there.
func (l *ledger) flatShare() exact.Number {
	water := l.waterOrPots()
	var share exact.Number
	for pot, weight := range map[Pot]exact.Number{Heating: exact.One.Sub(water), HotWater: water} {
		if weight.Sign() == 0 {
			continue
		}
		isWhole := hasBothKeys(linesOf(l.Lines, pot, "")) || isOneKeyOnly(l.Statement, pot) || l.AllLines
		if l.pot(pot).Sign() <= 0 || !isWhole {
			return exact.Number{}
		}
		reaches := l.priceOf(func() { l.changePot(pot, l.pot(pot)) }).Neg()
		share = share.Add(weight.Mul(reaches.Number()).Quo(l.pot(pot).Number(), fine))
	}
	return share
}

// flatOf is nil where the flat's share is unknown, or where there is no supplier's bill to check.
func flatOf(l *ledger) *pricing.Flat {
	share := l.flatShare()
	if share.Sign() <= 0 || share.Cmp(exact.One) > 0 || l.Building.HeatSource().IsBoiler() {
		return nil
	}
	return &pricing.Flat{Period: l.Period, Percent: share.Shift(2).Round(6).Trim(), HeatCost: l.Building.CostOf(HeatBill)}
}

// priceOf returns what a correction would take off the flat, and leaves the ledger as it was.
func (l *ledger) priceOf(correct func()) (price exact.Money) {
	before, joint, water := l.flatSum(), l.joint, l.water
	l.tree.Try(func() {
		correct()
		price = before.Sub(l.flatSum())
	})
	l.joint, l.water = joint, water
	return price
}

// linesOf picks the lines of a pot. An empty key stands for both.
func linesOf(lines []Line, pot Pot, key Key) []Line {
	return slices.DeleteFunc(slices.Clone(lines), func(l Line) bool { return l.Pot != pot || key != "" && l.Key != key })
}

func sumOf(lines []Line) exact.Money {
	sum := exact.NoMoney
	for _, line := range lines {
		sum = sum.Add(line.Amount)
	}
	return sum
}

func isNear(a, b, tolerance exact.Number) bool { return a.Sub(b).Abs().Cmp(tolerance) <= 0 }

// lastDigit is one unit of a number's last printed place.
func lastDigit(n exact.Number) exact.Number { return exact.New(1, -n.Places()) }

func percentOf(m exact.Money, percent exact.Number) exact.Money { return m.Scale(percent, hundred) }

func money(m exact.Money) verify.Figure { return verify.Figure{Money: m} }

func percent(n exact.Number) verify.Figure { return verify.Figure{Percent: n} }

func number(n exact.Number) verify.Figure { return verify.Figure{Quantity: pricing.Quantity{Value: n}} }
