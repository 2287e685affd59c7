package statement

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// partOf returns the part that lines of one pot and key divide. Lines for two meters repeat it. It is unknown if a line lacks it.
func partOf(lines []Line) (sum exact.Money) {
	seen := map[string]bool{}
	for _, line := range lines {
		part := line.Part
		if !part.Known() && line.Price.Known() && line.TotalUnits.Known() {
			part = exact.Cost(line.Price, line.TotalUnits, exact.Whole)
		}
		if !part.Known() {
			return exact.Money{}
		}
		if !seen[part.String()] {
			sum, seen[part.String()] = sum.Add(part), true
		}
	}
	return sum
}

// halves is how a pot is cut in two, as printed.
type halves struct {
	parts map[Key]exact.Money
	// percents has both if either is printed.
	percents map[Key]exact.Number
	// slack is the cents by which the parts may be off, because they were worked out from a rounded price.
	slack int
}

func halvesOf(s *Statement, d *division, pot Pot) halves {
	h := halves{parts: map[Key]exact.Money{}, percents: map[Key]exact.Number{}}
	for key, other := range map[Key]Key{Base: Use, Use: Base} {
		own := linesOf(d.lines, pot, key)
		if part := partOf(own); part.Known() {
			h.parts[key] = part
		}
		for _, line := range own {
			if !line.Part.Known() {
				h.slack += exact.Cost(lastDigit(line.Price), line.TotalUnits, exact.Whole).InCents() + 1
			}
			if line.Percent.Known() {
				h.percents[key], h.percents[other] = line.Percent, hundred.Sub(line.Percent)
			}
		}
		if len(own) > 0 && d.below == nil && isOneKeyOnly(s, pot) {
			h.percents[key], h.percents[other] = hundred, exact.Int(0)
		}
	}
	return h
}

// fits reports whether a part is its per cent of a pot. A share such as 33.33 may be rounded.
func (h halves) fits(key Key, pot exact.Money) bool {
	cents, share := 2+h.slack, h.percents[key]
	if !share.Quo(exact.Int(5), 6).IsWhole() {
		cents += percentOf(pot, lastDigit(share)).InCents()
	}
	return h.parts[key].Near(percentOf(pot, share), cents)
}

// wholeFrom is the pot that one part implies.
func (h halves) wholeFrom(key Key) exact.Money {
	if !h.parts[key].Known() || h.percents[key].Sign() <= 0 {
		return exact.Money{}
	}
	return h.parts[key].Scale(hundred, h.percents[key])
}

// byUse is the per cent that go by use, from the parts where none is printed.
func (h halves) byUse() exact.Number {
	whole := h.parts[Base].Add(h.parts[Use])
	if len(h.percents) > 0 || len(h.parts) < 2 || whole.Sign() <= 0 {
		return h.percents[Use]
	}
	return h.parts[Use].Number().Shift(2).Quo(whole.Number(), 1).Trim()
}

// checkParts finds each pot from its parts, and holds the parts against it.
func checkParts(l *ledger) {
	for _, pot := range Pots {
		if l.group.has(pot) {
			checkGroupPot(l, pot)
		}
		whole := printedPot(l, l.top(pot), pot, potFromCosts(l, pot))
		if whole.Known() {
			l.pots[pot] = whole
		}
	}
}

// checkGroupPot holds what the flat's lines divide against what its group was given.
func checkGroupPot(l *ledger, pot Pot) {
	given := sumOf(linesOf(l.group.lines, pot, "")).Add(l.group.extra[pot])
	divided := printedPot(l, l.flat, pot, given)
	if !divided.Known() || divided.Near(given, 10+halvesOf(l.Statement, l.flat, pot).slack) {
		return
	}
	n := verify.Note{Code: CostsMissing, Theirs: money(divided), Ours: money(given)}
	n.Amount = l.priceOf(func(trial *ledger) { trial.flat.scale(pot, "", given.Number(), divided.Number()) })
	if n.Amount.Sign() > 0 {
		l.isOpen = true
		l.ask(verify.OfCosts, n)
	}
}

// printedPot returns the pot that a division's parts come from. Where they disagree, the step before decides which is wrong.
func printedPot(l *ledger, d *division, pot Pot, before exact.Money) exact.Money {
	h := halvesOf(l.Statement, d, pot)
	sum := h.parts[Base].Add(h.parts[Use])
	switch {
	case len(h.parts) == 0:
		return before
	case len(h.parts) == 1 && before.Known() && (len(h.percents) == 0 || h.fits(Base, before) || h.fits(Use, before)):
		return before
	case len(h.parts) == 1:
		return h.wholeFrom(Base).Or(h.wholeFrom(Use))
	case len(h.percents) == 0 || h.fits(Use, sum):
		return sum
	}
	// The step before is only known to its rounding, so the parts give the cents.
	for _, whole := range []exact.Money{sum, h.wholeFrom(Use), h.wholeFrom(Base)} {
		if before.Known() && whole.Known() && whole.Near(before, 10+potSlack(l)) && isNearest(whole, before, h) {
			correctParts(l, d, pot, h, whole)
			return whole
		}
	}
	l.isOpen = true
	l.ask(verify.OfSplit, verify.Note{
		Code:   PartsDisagree,
		Name:   pricing.Name{Item: pricing.Key(pot)},
		Theirs: money(h.parts[Use]),
		Ours:   money(percentOf(sum, h.percents[Use])),
	})
	return sum
}

func isNearest(whole, before exact.Money, h halves) bool {
	off := whole.Sub(before).Abs()
	for _, other := range []exact.Money{h.parts[Base].Add(h.parts[Use]), h.wholeFrom(Use), h.wholeFrom(Base)} {
		if other.Known() && other.Sub(before).Abs().Cmp(off) < 0 {
			return false
		}
	}
	return true
}

func correctParts(l *ledger, d *division, pot Pot, h halves, whole exact.Money) {
	for _, key := range Keys {
		right := percentOf(whole, h.percents[key])
		if h.fits(key, whole) {
			continue
		}
		f := verify.Finding{Cause: WrongSplit, Story: PartOfPot, Name: nameIn(d, Line{Pot: pot, Key: key}), Theirs: money(h.parts[key]), Ours: money(right)}
		l.addFinding(f, func() { d.scale(pot, key, right.Number(), h.parts[key].Number()) })
	}
}

// Of each pot, 50 to 70 % go by use (§§ 7, 8). Between user groups there is no ceiling (§ 6 Abs. 2).
var leastByUse, mostByUse = exact.Int(50), exact.Int(70)

func checkShareByUse(l *ledger) {
	for _, pot := range Pots {
		for _, d := range []*division{l.flat, l.group} {
			if d.has(pot) {
				checkDivisionByUse(l, d, pot)
			}
		}
	}
}

func checkDivisionByUse(l *ledger, d *division, pot Pot) {
	byUse := halvesOf(l.Statement, d, pot).byUse()
	l.checked(verify.OfSplit, byUse.Known() && !l.Answers.Exempt)
	if !byUse.Known() || l.Answers.Exempt {
		return
	}
	// Without both lines, nothing tells what another share would cost this flat.
	isPriced := len(linesOf(d.lines, pot, Base)) > 0 && len(linesOf(d.lines, pot, Use)) > 0 && byUse.Sign() > 0 && byUse.Cmp(hundred) < 0
	moveTo := func(d *division, share exact.Number) {
		if isPriced {
			d.scale(pot, Use, share, byUse)
			d.scale(pot, Base, hundred.Sub(share), hundred.Sub(byUse))
		}
	}
	name := pricing.Name{Item: pricing.Key(pot)}
	switch {
	case byUse.Sign() == 0 && isMostlyEstimated(l.Building):
	case byUse.Cmp(leastByUse) < 0:
		if d == l.group {
			name.Item = "group_" + name.Item
		}
		f := verify.Finding{Cause: WrongSplit, Story: TooLittleByUse, Name: name, Theirs: percent(byUse), Ours: percent(leastByUse)}
		l.addFinding(f, func() { moveTo(d, leastByUse) })
	case byUse.Cmp(mostByUse) > 0 && d == l.flat:
		n := verify.Note{Code: MuchByUse, Name: name, Theirs: percent(byUse), Ours: percent(mostByUse)}
		if isPriced {
			n.Amount = l.priceOf(func(trial *ledger) { moveTo(trial.flat, mostByUse) })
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
