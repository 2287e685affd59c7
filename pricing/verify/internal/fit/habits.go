package fit

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/habit"
)

// cuttings returns our charges as the supplier may have cut them: as its lines do, and as we do.
func cuttings(ours []*pricing.Charge, theirs billed.Lines) [][]habit.Piece {
	var asOurs, joined []habit.Piece
	for _, c := range ours {
		asOurs = append(asOurs, habit.Piece{Charge: *c})
		at := slices.IndexFunc(joined, func(p habit.Piece) bool { return continues(&p.Charge, c) })
		switch {
		case at < 0:
			joined = append(joined, habit.Piece{Charge: *c})
		case c.Item.Metered():
			joined[at].To, joined[at].Quantity.Value = c.To, joined[at].Quantity.Value.Add(c.Quantity.Value)
		default:
			joined[at].To = c.To
		}
	}
	var starts []calendar.Date
	for _, line := range theirs {
		starts = append(starts, line.From)
	}
	var asTheirs []habit.Piece
	for _, p := range joined {
		if !p.Rate.Price.Unit.ByTime() {
			asTheirs = append(asTheirs, p)
			continue
		}
		for _, days := range p.Cut(starts) {
			p.Period, p.Stated = days, exact.Ratio{}
			if at := slices.IndexFunc(theirs, func(line *billed.Line) bool { return line.Period == days }); at >= 0 {
				p.Stated = theirs[at].Length
			}
			asTheirs = append(asTheirs, p)
		}
	}
	if slices.EqualFunc(asOurs, asTheirs, func(a, b habit.Piece) bool { return a.Period == b.Period }) {
		return [][]habit.Piece{asTheirs}
	}
	return [][]habit.Piece{asTheirs, asOurs}
}

// continues reports whether a charge carries on an earlier one with nothing changed.
func continues(earlier, c *pricing.Charge) bool {
	sameQuantity := c.Item.Metered() || earlier.Quantity.Value.Equal(c.Quantity.Value)
	sameRate := earlier.Rate.Price.Same(c.Rate.Price) && earlier.Rate.ToNet(earlier.From) == c.Rate.ToNet(c.From)
	return earlier.To+1 == c.From && earlier.Item == c.Item && earlier.Row == c.Row && earlier.VAT == c.VAT &&
		earlier.Quantity.Unit == c.Quantity.Unit && sameQuantity && sameRate
}

func netIn(s habit.Setting, w habit.Way, pieces []habit.Piece) (sum exact.Money) {
	for i := range pieces {
		sum = sum.Add(s.Net(w, &pieces[i]))
	}
	return sum
}

// priced is our net for a group in one way.
type priced struct {
	way habit.Way
	net exact.Money
}

// waysOf lists the ways that give the amount of a group's lines under a day count, the plainest
// first. A started month is tried only if nothing lawful fits.
func waysOf(bill *pricing.Bill, g *Group, count pricing.DayCount) (found []priced) {
	if g.Unchecked {
		return nil
	}
	s, theirs, unit := habit.Setting{Plan: bill.Plan, DayCount: count}, g.Theirs.Net(), g.Main().Rate.Price.Unit
	all, cents := cuttings(g.Ours, g.Theirs), g.Cents()+Slack(g.Ours...)
	collect := func(ways []habit.Way) {
		for _, w := range ways {
			for _, pieces := range all {
				if net := netIn(s, w, pieces); net.Near(theirs, cents) {
					found = append(found, priced{w, net})
					break
				}
			}
		}
	}
	collect([]habit.Way{{}})
	if isInReach(s, all[0], theirs, 2*cents) {
		collect(habit.Lawful(unit))
	}
	if found == nil && unit.ByTime() && !inWholeMonths(bill.Plan.Check.Period) {
		collect(habit.Started())
	}
	return found
}

// isInReach spares trying each way on an amount that is too far off for all of them together.
func isInReach(s habit.Setting, pieces []habit.Piece, amount exact.Money, cents int) bool {
	var reach euros.Range
	for _, p := range pieces {
		if p.Stated.Den != 0 {
			return true
		}
		p.Net, p.Share = s.Net(habit.Way{}, &p), s.DayCount.Share(p.Period, s.Plan.YearDays)
		reach = reach.Plus(s.Reach(&p.Charge)).Plus(euros.Only(p.Net))
	}
	return reach.Allows(amount, cents)
}

// searchWithHabits chooses the day counts again, where lines by time still differ: most lines may agree only once habits are allowed.
func searchWithHabits(r *billed.Paper, best attempt) attempt {
	counts := choicesOf(r).dayCounts
	differs := slices.ContainsFunc(best.groups, func(g Group) bool { return g.byTime() && g.differs() })
	if !differs || len(counts) == 1 {
		return best
	}
	// A line that agrees outright outweighs one that needs a habit, but never two.
	scores, totals := map[*pricing.Item]map[pricing.DayCount]int{}, map[pricing.DayCount]int{}
	for i := range best.groups {
		g := &best.groups[i]
		if !g.byTime() || !g.TwoSided() {
			continue
		}
		if scores[g.Item] == nil {
			scores[g.Item] = map[pricing.DayCount]int{}
		}
		for _, count := range counts {
			if ways := waysOf(best.bill, g, count); len(ways) > 0 {
				score := 100*len(g.Theirs) - weightOf(ways[0].way)
				scores[g.Item][count] += score
				totals[count] += score
			}
		}
	}
	m := best.bill.Method
	bestOf := func(score map[pricing.DayCount]int, first pricing.DayCount) pricing.DayCount {
		return slices.MaxFunc(append([]pricing.DayCount{first}, counts...), func(a, b pricing.DayCount) int { return score[a] - score[b] })
	}
	overall := bestOf(totals, m.DayCount)
	if m.Zones != pricing.ByTime {
		m.DayCount = overall // otherwise it also spreads the limits of heat, and those agree
	}
	m.DayCounts = map[*pricing.Item]pricing.DayCount{}
	for item, score := range scores {
		count := bestOf(score, overall)
		if score[count]-score[overall] < 50 {
			count = overall // an exception must make one more line agree
		}
		if count != m.DayCount {
			m.DayCounts[item] = count
		}
	}
	return try(r, m)
}

func weightOf(w habit.Way) int {
	if w.NeedsTerm() {
		return 3 + w.Size()
	}
	return w.Size()
}

// applyHabits prices each differing group in the way that gives the supplier's amount. A group
// that no way explains is priced in the way of the others, so that only its error remains.
func applyHabits(bill *pricing.Bill, groups []Group) map[*pricing.Charge]Habitual {
	if !slices.ContainsFunc(groups, func(g Group) bool { return g.differs() }) {
		return nil
	}
	applied := map[*pricing.Charge]Habitual{}
	for _, byTime := range []bool{true, false} {
		ways, votes := map[*Group][]priced{}, map[habit.Way]int{}
		var wrong, plain []*Group
		for i := range groups {
			g := &groups[i]
			if !g.TwoSided() || g.byTime() != byTime || g.Unchecked || g.Item.Per == pricing.PerEvent {
				continue
			}
			if g.Agrees() {
				plain = append(plain, g)
				continue
			}
			ways[g] = waysOf(bill, g, bill.Method.DayCountOf(g.Item))
			if ways[g] == nil {
				wrong = append(wrong, g)
			}
			for _, p := range ways[g] {
				votes[p.way]++
			}
		}
		var usual habit.Way
		for i := range groups {
			if found := ways[&groups[i]]; found != nil {
				chosen := slices.MaxFunc(found, func(a, b priced) int { return votes[a.way] - votes[b.way] })
				groups[i].reprice(chosen, applied)
				if votes[chosen.way] > votes[usual] && !chosen.way.NeedsTerm() && !contradicts(bill, plain, chosen.way) {
					usual = chosen.way
				}
			}
		}
		for _, g := range wrong {
			if w := cmp.Or(printedWay(g), usual); w != (habit.Way{}) {
				g.reprice(priced{w, g.netIn(bill, w)}, applied)
			}
		}
	}
	return applied
}

// contradicts reports whether a way would spoil a group that agrees without it.
func contradicts(bill *pricing.Bill, plain []*Group, w habit.Way) bool {
	return slices.ContainsFunc(plain, func(g *Group) bool { return !g.netIn(bill, w).Near(g.Theirs.Net(), g.Cents()+Slack(g.Ours...)) })
}

// printedWay knows the monthly price that a line prints as our annual one, rounded.
func printedWay(g *Group) habit.Way {
	ours, theirs := g.Main().Rate.Price, g.Theirs[0].Price
	if theirs.Unit.TimesAYear() == 12 && ours.Unit.TimesAYear() == 1 && theirs.Unit.Fits(ours.Unit) && ours.In(theirs.Unit, 2).Same(theirs) {
		return habit.Way{Rounding: habit.MonthlyPrice}
	}
	return habit.Way{}
}

func (g *Group) netIn(bill *pricing.Bill, w habit.Way) exact.Money {
	return netIn(habit.Setting{Plan: bill.Plan, DayCount: bill.Method.DayCountOf(g.Item)}, w, cuttings(g.Ours, g.Theirs)[0])
}

func (g *Group) reprice(p priced, applied map[*pricing.Charge]Habitual) {
	g.Habitual = spread(g.Ours, p, applied)
	g.Off = g.Off.Sub(g.Habitual)
}

// spread moves charges in proportion, so that they add up to a way's net. It returns by how much.
func spread(charges []*pricing.Charge, p priced, applied map[*pricing.Charge]Habitual) exact.Money {
	var exactNet, size, sizeSoFar, movedSoFar exact.Money
	for _, c := range charges {
		exactNet, size = exactNet.Add(c.Net), size.Add(c.Net.Abs())
	}
	moved := p.net.Sub(exactNet)
	if moved.Sign() == 0 || size.Sign() == 0 {
		return exact.NoMoney
	}
	for _, c := range charges {
		sizeSoFar = sizeSoFar.Add(c.Net.Abs())
		upTo := moved.Scale(sizeSoFar.Number(), size.Number())
		if upTo.Cmp(movedSoFar) != 0 {
			applied[c] = Habitual{Way: p.way, Exact: c.Net}
		}
		c.Net, movedSoFar = c.Net.Add(upTo.Sub(movedSoFar)), upTo
	}
	return moved
}
