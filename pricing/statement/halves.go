package statement

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing/exact"
)

var otherKey = map[Key]Key{Base: Use, Use: Base}

// halves is how a pot is cut in two, as printed.
type halves struct {
	branches map[Key]branch
	parts    map[Key]exact.Money
	// percents has both if either is known.
	percents map[Key]exact.Number
	// slack is the cents by which the parts may be off, because they were worked out from a rounded price.
	slack int
}

func halvesOf(steps []Step, lines []Line, pot Pot) halves {
	h := halves{branches: map[Key]branch{}, parts: map[Key]exact.Money{}, percents: map[Key]exact.Number{}}
	for _, key := range Keys {
		h.branches[key] = branchOf(steps, lines, pot, key)
		part, slack := h.branches[key].taken(fromPart)
		if part.Known() {
			h.parts[key], h.slack = part, h.slack+slack
		}
		if share := printedPercent(linesOf(lines, pot, key)); share.Known() && len(h.percents) == 0 {
			h.setPercent(key, share)
		}
	}
	return h
}

func (h halves) setPercent(key Key, share exact.Number) {
	h.percents[key], h.percents[otherKey[key]] = share, hundred.Sub(share)
}

// printedPercent is the share of the pot that the lines of one key name. Several lines repeat it, or name a piece of it each.
func printedPercent(lines []Line) (sum exact.Number) {
	var seen []exact.Number
	for _, line := range lines {
		if line.Percent.Known() && !slices.ContainsFunc(seen, line.Percent.Equal) {
			seen, sum = append(seen, line.Percent), sum.Add(line.Percent)
		}
	}
	if len(seen) > 1 && sum.Cmp(hundred) >= 0 {
		return exact.Number{} // they are shares of the part, and not of the pot
	}
	return sum
}

// percentSlack is the cents that the rounding of a share such as 33.33 % may move. One in fives is not rounded.
func percentSlack(whole exact.Money, share exact.Number) int {
	if share.Places() == 0 && share.Quo(exact.Int(5), 6).IsWhole() {
		return 0
	}
	return percentOf(whole, lastDigit(share)).InCents()
}

func (h halves) sum() exact.Money { return h.parts[Base].Add(h.parts[Use]) }

// fits reports whether a part is its per cent of a pot.
func (h halves) fits(key Key, pot exact.Money) bool {
	share := h.percents[key]
	if share.Quo(exact.Int(5), 6).IsWhole() {
		share = share.Round(0)
	}
	return h.parts[key].Near(percentOf(pot, share), 2+h.slack+percentSlack(pot, share))
}

// wholeFrom is the pot that one part implies.
func (h halves) wholeFrom(key Key) exact.Money {
	if !h.parts[key].Known() || h.percents[key].Sign() <= 0 {
		return exact.Money{}
	}
	return h.parts[key].Scale(hundred, h.percents[key])
}

// byUse is the per cent that go by use, from the parts where none is known.
func (h halves) byUse() exact.Number {
	if len(h.percents) > 0 || len(h.parts) < 2 || h.sum().Sign() <= 0 {
		return h.percents[Use]
	}
	return h.parts[Use].Number().Shift(2).Quo(h.sum().Number(), 1).Trim()
}

// inferPercents fills in shares that are not printed, if the base part is a usual share, in fives, of a pot that is good to some cents.
func (h halves) inferPercents(pot exact.Money, cents int) {
	if len(h.percents) > 0 || len(h.parts) < 2 || pot.Sign() <= 0 {
		return
	}
	share := h.parts[Base].Number().Mul(exact.Int(20)).Quo(pot.Number(), 0).Mul(exact.Int(5))
	if share.Sign() > 0 && share.Cmp(hundred) < 0 && h.parts[Base].Near(percentOf(pot, share), cents) {
		h.setPercent(Base, share)
	}
}

// footing says how sure the amount of a pot is.
type footing int

const (
	// firm is for parts that agree, and for a pot that one part and the step before it agree on.
	firm footing = iota
	// miscut is for parts that add up to the step before, and are not its printed per cents. No step in between does that.
	miscut
	// loose is for a pot that rests on a part which may hold a further step.
	loose
)

// potOf finds the pot that the parts come from. Where they disagree, the step before decides. That is good to some cents, or unknown.
func (h halves) potOf(before exact.Money, cents int) (exact.Money, footing) {
	isBefore := func(whole exact.Money) bool { return before.Known() && whole.Known() && whole.Near(before, cents) }
	h.inferPercents(h.sum(), 2+h.slack)
	if !isBefore(h.sum()) {
		h.inferPercents(before, 2+h.slack+cents/2)
	}
	switch {
	case len(h.parts) == 0:
		return before, firm
	case len(h.parts) == 1 && before.Known() && (len(h.percents) == 0 || h.fits(Base, before) || h.fits(Use, before)):
		return before, firm
	case len(h.parts) == 1 && h.parts[Use].Known() && h.percents[Base].Sign() > 0 && !isBefore(h.wholeFrom(Use)):
		return h.wholeFrom(Use), loose
	case len(h.parts) == 1:
		return h.wholeFrom(Base).Or(h.wholeFrom(Use)), firm
	case len(h.percents) == 0 && !isBefore(h.sum()):
		return h.sum(), loose
	case len(h.percents) == 0 || h.fits(Use, h.sum()):
		return h.sum(), firm
	}
	// The step before is only known to its rounding, so the parts give the cents.
	off := func(whole exact.Money) exact.Money { return whole.Sub(before).Abs() }
	whole := slices.MinFunc([]exact.Money{h.wholeFrom(Base), h.wholeFrom(Use), h.sum()}, func(a, b exact.Money) int { return off(a).Cmp(off(b)) })
	switch {
	case !isBefore(whole):
		return h.wholeFrom(Base).Or(h.sum()), loose // further steps are mostly in the part by use
	case whole.Cmp(h.sum()) == 0:
		return whole, miscut
	}
	return whole, firm
}
