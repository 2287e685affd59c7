package statement

import (
	"maps"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/stake"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// fine is the places of a ratio that only serves to price an error.
const fine = 12

// ledger is the statement with the errors found so far taken out.
type ledger struct {
	*Statement
	flat, group *division
	// pots are the building's. One that no figure tells is missing.
	pots map[Pot]exact.Money
	// joint is the costs that both pots share, and water the share that is hot water's.
	joint exact.Money
	water exact.Number
	// heatingShare, if known, corrects a wrong share of the heating in place of the lawful share nearest to it.
	heatingShare exact.Number

	findings []verify.Finding
	notes    []verify.Note
	// aspects say what could be checked at all.
	aspects verify.Aspects
	// isOpen says that an amount is neither an error nor known to be right.
	isOpen bool
}

// division is the lines that take a share of the pots: the flat's, or its user group's.
type division struct {
	lines   []Line
	amounts []exact.Money
	// unprinted has, by a line's place, the per cent of the period that its amount implies.
	unprinted map[int]exact.Number
	// below is the flat, for a group. extra is what the group's pots hold beside these lines.
	below *division
	extra map[Pot]exact.Money
}

func newDivision(lines []Line) *division {
	d := &division{lines: lines, unprinted: map[int]exact.Number{}, extra: map[Pot]exact.Money{}}
	for _, line := range lines {
		d.amounts = append(d.amounts, line.Amount)
	}
	return d
}

func newLedger(s *Statement) *ledger {
	l := &ledger{Statement: s, flat: newDivision(s.Lines), group: newDivision(s.Building.Group), pots: map[Pot]exact.Money{}}
	l.group.below = l.flat
	for _, pot := range Pots {
		l.group.extra[pot] = s.Building.sumOf(func(c Cost) bool { return c.OfGroup && c.Pot == pot })
	}
	l.joint = s.Building.sumOf(func(c Cost) bool { return c.Pot == "" })
	l.water = printedWaterShare(s)
	return l
}

func (d *division) sum() exact.Money {
	sum := exact.NoMoney
	for _, amount := range d.amounts {
		sum = sum.Add(amount)
	}
	return sum
}

func (d *division) has(pot Pot) bool {
	return slices.ContainsFunc(d.lines, func(l Line) bool { return l.Pot == pot })
}

// share is what the division takes of a pot, with a group's own costs.
func (d *division) share(pot Pot) exact.Money {
	sum := d.extra[pot]
	for i, line := range d.lines {
		if line.Pot == pot {
			sum = sum.Add(d.amounts[i])
		}
	}
	return sum
}

// set corrects a line, and whatever is divided from it.
func (d *division) set(at int, amount exact.Money) {
	pot := d.lines[at].Pot
	before := d.share(pot)
	d.amounts[at] = amount
	if d.below != nil {
		d.below.scale(pot, "", d.share(pot).Number(), before.Number())
	}
}

// scale corrects the lines of a pot in proportion. An empty key stands for both.
func (d *division) scale(pot Pot, key Key, now, before exact.Number) {
	for i, line := range d.lines {
		if line.Pot == pot && (key == "" || line.Key == key) && before.Sign() > 0 {
			d.set(i, d.amounts[i].Scale(now, before))
		}
	}
}

// top is the division that takes its share straight from the building's pot.
func (l *ledger) top(pot Pot) *division {
	if l.group.has(pot) {
		return l.group
	}
	return l.flat
}

// changePot adds an amount to one of the building's pots.
func (l *ledger) changePot(pot Pot, by exact.Money) {
	before, isKnown := l.pots[pot]
	if isKnown {
		l.pots[pot] = before.Add(by)
		l.top(pot).scale(pot, "", l.pots[pot].Number(), before.Number())
	}
}

// changeJoint adds an amount to the joint costs.
func (l *ledger) changeJoint(by exact.Money) {
	forWater := exact.Cost(by.Number(), l.waterOrPots(), exact.Whole)
	l.joint = l.joint.Add(by)
	l.changePot(HotWater, forWater)
	l.changePot(Heating, by.Sub(forWater))
}

// waterOrPots falls back on the pots' sizes where hot water's share is not printed.
func (l *ledger) waterOrPots() exact.Number {
	both := l.pots[Heating].Add(l.pots[HotWater])
	if l.water.Known() || both.Sign() <= 0 {
		return l.water
	}
	return l.pots[HotWater].Number().Quo(both.Number(), fine)
}

// flatShare is what reaches the flat of each euro of joint costs. It is unknown unless the flat's lines and their pots are all there.
func (l *ledger) flatShare() exact.Number {
	water := l.waterOrPots()
	var share exact.Number
	for pot, weight := range map[Pot]exact.Number{Heating: exact.One.Sub(water), HotWater: water} {
		if weight.Sign() == 0 {
			continue
		}
		isWhole := len(linesOf(l.Lines, pot, Use)) > 0 && len(linesOf(l.Lines, pot, Base)) > 0 || isOneKeyOnly(l.Statement, pot)
		if l.pots[pot].Sign() <= 0 || !isWhole {
			return exact.Number{}
		}
		reaches := l.flat.share(pot).Number()
		if ofGroup := l.group.share(pot); l.group.has(pot) && ofGroup.Sign() > 0 {
			reaches = reaches.Mul(ofGroup.Sub(l.group.extra[pot]).Number()).Quo(ofGroup.Number(), fine)
		}
		share = share.Add(weight.Mul(reaches).Quo(l.pots[pot].Number(), fine))
	}
	return share
}

// flatOf is nil where the flat's share is unknown.
func flatOf(l *ledger) *pricing.Flat {
	share := l.flatShare()
	if share.Sign() <= 0 || share.Cmp(exact.One) > 0 {
		return nil
	}
	return &pricing.Flat{Period: l.Period, Percent: share.Shift(2).Round(6).Trim(), HeatCost: l.Building.CostOf(HeatBill)}
}

// addFinding makes a correction, and gives the finding the euros that it takes off the flat.
func (l *ledger) addFinding(f verify.Finding, correct func()) {
	before := l.flat.sum()
	correct()
	f.Amount = f.Amount.Add(before.Sub(l.flat.sum()))
	l.findings = append(l.findings, f)
}

// priceOf returns what a correction would take off the flat, and leaves the ledger as it was.
func (l *ledger) priceOf(correct func(trial *ledger)) exact.Money {
	flat, group, trial := *l.flat, *l.group, *l
	flat.amounts, group.amounts, group.below = slices.Clone(flat.amounts), slices.Clone(group.amounts), &flat
	trial.flat, trial.group, trial.pots = &flat, &group, map[Pot]exact.Money{}
	maps.Copy(trial.pots, l.pots)
	correct(&trial)
	return l.flat.sum().Sub(flat.sum())
}

// ask adds a question. One that is worth less than a euro is only a remark.
func (l *ledger) ask(topic verify.Topic, n verify.Note) {
	if !n.Amount.Known() || stake.Counts(n.Amount) {
		n.Question = topic
	}
	l.notes = append(l.notes, n)
}

// checked says whether an aspect could be checked.
func (l *ledger) checked(topic verify.Topic, could bool) {
	standing := verify.NotChecked
	if could {
		standing = verify.Sound
	}
	l.aspects.Raise(topic, standing, exact.Money{})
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
