package statement

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/stake"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// span is a share of the period, with what rounding may make of it.
type span struct {
	low, usual, high exact.Number
	// isHabit marks a way of counting that is accepted on the paper, and never used for a figure of ours.
	isHabit bool
}

func exactly(share exact.Number) span { return span{low: share, usual: share, high: share} }

func around(share, by exact.Number) span {
	return span{low: share.Sub(by), usual: share, high: share.Add(by)}
}

func (s span) has(share exact.Number) bool { return share.Cmp(s.low) >= 0 && share.Cmp(s.high) <= 0 }

var perMille = exact.New(1, -3)

// byDegreeDays allows one per mille. Tables also differ in how they spread the summer's 40.
func byDegreeDays(stay, whole calendar.Period) span {
	weight := func(p calendar.Period) exact.Number { return exact.New(pricing.Weight(p, 0), 0) }
	return around(weight(stay).Quo(weight(whole), fine), perMille)
}

// byTime counts the period's true days first. The habits are a year of 365 days, calendar months, and months of 30 days.
func byTime(stay, whole calendar.Period) []span {
	shares := []exact.Number{exact.Int(stay.Days()).Quo(exact.Int(whole.Days()), fine)}
	if whole.Days() == 366 {
		shares = append(shares, exact.Int(stay.Days()).Quo(exact.Int(365), fine))
	}
	for _, count := range pricing.DayCounts {
		part, all := count.Share(stay, 365), count.Share(whole, 365)
		if all.Num > 0 {
			shares = append(shares, exact.New(part.Num, 0).Mul(exact.New(all.Den, 0)).Quo(exact.New(part.Den, 0).Mul(exact.New(all.Num, 0)), fine))
		}
	}
	var spans []span
	for i, share := range shares {
		s := around(share, exact.HalfStep(3))
		s.isHabit = i > 0
		spans = append(spans, s)
	}
	return spans
}

func withoutHabits(shares []span) []span {
	return slices.DeleteFunc(slices.Clone(shares), func(s span) bool { return s.isHabit })
}

// lawfulShares lists what § 9b Abs. 2 allows for the costs that do not go by a reading.
func lawfulShares(s *Statement, pot Pot) []span {
	if pot == HotWater {
		return byTime(s.Stay(), s.Period)
	}
	return append([]span{byDegreeDays(s.Stay(), s.Period)}, byTime(s.Stay(), s.Period)...)
}

// timing is the share of the period in a line.
type timing struct {
	billed span
	// due is known if the billed share is wrong.
	due exact.Number
	// mayBeInUnits says that the line has no share, but that its units may have been cut down.
	mayBeInUnits bool
	// isSpread says that use was divided by time, which § 9b Abs. 3 allows only where no reading was possible.
	isSpread bool
}

func timeOf(l *ledger, d *division, line Line) timing {
	whole := exactly(exact.One)
	candidates := []span{whole}
	if line.Share.Known() {
		// A share in per mille is printed rounded, and may be used unrounded.
		printed := line.Share.Num.Quo(line.Share.Den, fine)
		candidates = []span{exactly(printed), around(printed, exact.Min(exact.HalfStep(3), exact.HalfStep(line.Share.Num.Places()).Quo(line.Share.Den, fine)))}
	}
	if d.isGroup || l.Stay() == l.Period {
		return timing{billed: firstFit(line, candidates)}
	}
	lawful := lawfulShares(l.Statement, line.Pot)
	switch {
	case line.Share.Known():
	case line.Key == Use:
		candidates = append(candidates, lawful...)
	default:
		candidates = slices.Concat(lawful, []span{whole, byDegreeDays(l.Stay(), l.Period)})
	}
	t := timing{billed: firstFit(line, candidates)}
	isWhole := t.billed.usual.Equal(exact.One)
	isLawful := slices.ContainsFunc(lawful, func(s span) bool { return s.has(t.billed.usual) })
	switch {
	case line.Key == Use && isWhole:
	case isLawful:
		t.isSpread = line.Key == Use
	case isWhole && hasCutUnits(l.Statement, line, lawful):
	default:
		t.due, t.mayBeInUnits = dearest(lawful, t.billed.usual), isWhole && !l.Area.Known() && !l.Confirmed
		if line.Pot == Heating && l.heatingShare.Known() {
			t.due = l.heatingShare
		}
	}
	return t
}

// firstFit returns the first share with which a line multiplies, or else the one that comes nearest.
func firstFit(line Line, shares []span) span {
	if at := slices.IndexFunc(shares, line.multiplies); at >= 0 {
		return shares[at]
	}
	fitsQuotient := func(s span) bool { return line.hasWrongPrice() && line.fitsAt(line.quotient(), exact.New(1, -6), s) }
	if at := slices.IndexFunc(shares, fitsQuotient); at >= 0 {
		return shares[at]
	}
	off := func(s span) exact.Money { return line.costAt(line.usedPrice(), s.usual).Sub(line.Amount).Abs() }
	return slices.MinFunc(withoutHabits(shares), func(a, b span) int { return off(a).Cmp(off(b)) })
}

// dearest picks among the lawful shares the one nearest to the billed, so that no more is claimed than is sure.
func dearest(lawful []span, billed exact.Number) exact.Number {
	return slices.MinFunc(withoutHabits(lawful), func(a, b span) int { return a.usual.Sub(billed).Abs().Cmp(b.usual.Sub(billed).Abs()) }).usual
}

// atMost prices a wrong share of the heating by the other yardstick of § 9b Abs. 2. It is nil unless that puts more at stake.
func atMost(s *Statement, r *Result) *Ceiling {
	if r.AtStake.Sign() <= 0 || !slices.ContainsFunc(r.Findings, isHeatingShare) {
		return nil
	}
	by, share := DegreeDays, byDegreeDays(s.Stay(), s.Period).usual
	if days := byTime(s.Stay(), s.Period)[0].usual; days.Cmp(share) < 0 {
		by, share = Days, days
	}
	l := newLedger(s)
	l.heatingShare = share
	checkTree(l)
	atStake := judge(l).AtStake
	if more := atStake.Sub(r.AtStake); more.Sign() <= 0 || !stake.Counts(more) {
		return nil
	}
	return &Ceiling{By: by, Percent: share.Shift(2).Round(2), AtStake: atStake}
}

func isHeatingShare(f verify.Finding) bool {
	return f.Story == ShareOfYear && strings.HasPrefix(string(f.Item), string(Heating))
}

// hasCutUnits reports whether a line's units are the flat's area times its share of the period.
func hasCutUnits(s *Statement, line Line, lawful []span) bool {
	if !s.Area.Known() {
		return line.Units.Trim().Places() > 2
	}
	share := line.Units.Quo(s.Area.Value, fine)
	return slices.ContainsFunc(lawful, func(s span) bool { return isNear(share, s.usual, perMille.Add(perMille)) })
}
