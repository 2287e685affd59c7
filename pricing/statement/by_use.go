package statement

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Of each pot, 50 to 70 % go by use (§§ 7, 8). Between user groups there is no ceiling (§ 6 Abs. 2).
var leastByUse, mostByUse = exact.Int(50), exact.Int(70)

func checkShareByUse(l *ledger) {
	if l.Answers.Exempt {
		l.notes = append(l.notes, verify.Note{Code: NotBound})
	}
	for _, pot := range Pots {
		for _, d := range []*division{l.flat, l.group} {
			if d.has(pot) {
				checkDivisionByUse(l, d, pot)
			}
		}
	}
}

func checkDivisionByUse(l *ledger, d *division, pot Pot) {
	s := d.splits[pot]
	byUse := s.byUse()
	l.checked(verify.OfSplit, byUse.Known() && !l.Answers.Exempt)
	if !byUse.Known() || l.Answers.Exempt {
		return
	}
	// Without both lines, nothing tells what another share would cost this flat.
	isPriced := hasBothKeys(linesOf(d.lines, pot, "")) && byUse.Sign() > 0 && byUse.Cmp(hundred) < 0
	moveTo := func(share exact.Number) func() {
		return func() {
			if isPriced {
				l.tree.Scale(s.partNodes[Use], share, byUse)
				l.tree.Scale(s.partNodes[Base], hundred.Sub(share), hundred.Sub(byUse))
			}
		}
	}
	name := pricing.Name{Item: pricing.Key(pot)}
	if d.isGroup {
		name.Item = "group_" + name.Item
	}
	tooLittle := verify.Finding{Cause: WrongSplit, Story: TooLittleByUse, Name: name, Theirs: percent(byUse), Ours: percent(leastByUse)}
	switch {
	case byUse.Sign() == 0 && isMostlyEstimated(l.Building):
	case byUse.Cmp(leastByUse) < 0 && len(s.percents) == 0 && s.footing == loose && !l.NoFurtherStep:
		l.doubt(StepMissing, tooLittle, func() {})
	case byUse.Sign() == 0 && !l.Answers.NotExempt:
		l.doubt(PerhapsExempt, tooLittle, func() {})
	case byUse.Cmp(leastByUse) < 0:
		l.addBreach(tooLittle, moveTo(leastByUse))
	case byUse.Cmp(mostByUse) > 0 && !d.isGroup:
		n := verify.Note{Code: MuchByUse, Name: name, Theirs: percent(byUse), Ours: percent(mostByUse)}
		if isPriced {
			n.Amount = l.priceOf(moveTo(mostByUse))
		}
		if n.Amount.Sign() < 0 {
			n.Amount = exact.NoMoney
		}
		l.ask(verify.OfSplit, n)
	}
}

// isMostlyEstimated reports whether all has to go by area, because over a quarter of it was estimated (§ 9a Abs. 2).
func isMostlyEstimated(b Building) bool {
	return b.Area.Known() && b.EstimatedArea.Value.Mul(exact.Int(4)).Cmp(b.Area.Value) > 0
}
