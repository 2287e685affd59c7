package fit

import (
	"math/bits"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/habit"
)

// These bound the search for merged lines. No bill that a supplier prints comes near them.
const (
	mostUnsettled = 60
	mostParts     = 6
)

// mergeAcrossItems joins the groups that the supplier merges, nets or takes apart: one Grundpreis
// for a flat price and three zones, a rebate netted into the price, a year's line typed into one row.
func mergeAcrossItems(r *billed.Paper, bill *pricing.Bill, groups []Group) []Group {
	for _, lenient := range []bool{false, true} {
		for at := 0; at < len(groups); at++ {
			open := unsettled(groups)
			if open == nil {
				return groups
			}
			if len(groups[at].Theirs) == 0 || !slices.Contains(open, at) {
				continue
			}
			merged, members := findMerge(bill, groups, at, open, lenient && !r.Check.Supplier.Partial)
			if members == nil {
				continue
			}
			groups[at] = merged
			for _, member := range slices.Backward(members) {
				groups = slices.Delete(groups, member, member+1)
			}
			at = -1
		}
	}
	return groups
}

// unsettled lists the groups that may be part of a merge. It is nil if none of them is one-sided,
// or if the tariff has no part in any: errors that merely cancel out are not merged.
func unsettled(groups []Group) (open []int) {
	oneSided, priced := false, false
	for i := range groups {
		g := &groups[i]
		if g.Blocked || g.Mixed || g.Agrees() || g.Item.Per == pricing.PerEvent && len(g.Ours) > 0 {
			continue
		}
		open = append(open, i)
		oneSided, priced = oneSided || !g.TwoSided(), priced || len(g.Ours) > 0
	}
	if !oneSided || !priced || len(open) > mostUnsettled {
		return nil
	}
	return open
}

// findMerge looks for other groups that make up for the difference of one. It takes them item by item: first on
// the group's own days, and then, for a line of the whole period, on all days. It returns their positions in order.
func findMerge(bill *pricing.Bill, groups []Group, at int, open []int, lenient bool) (Group, []int) {
	anchor := &groups[at]
	if anchor.TwoSided() && agreesByHabit(bill, anchor) {
		return Group{}, nil
	}
	days := anchor.Theirs[0].Period
	for _, line := range anchor.Theirs {
		days = days.Span(line.Period)
	}
	for _, scope := range slices.Compact([]calendar.Period{days, bill.Plan.Check.Period}) {
		parts := partsWithin(groups, at, open, scope, scope != days)
		for _, pick := range subsets(len(parts)) {
			var members []int
			for i, part := range parts {
				if pick&(1<<i) != 0 {
					members = append(members, part...)
				}
			}
			slices.Sort(members)
			merged, oneSided := join(groups, at, members)
			if !oneSided || !merged.TwoSided() {
				continue
			}
			if merged.Agrees() || agreesByHabit(bill, &merged) || (lenient && scope == days && nearlyMerges(anchor, &merged)) {
				return merged, members
			}
		}
	}
	return Group{}, nil
}

// partsWithin sorts the open groups inside some days by item. With onlyEmpty it takes only rows that have no line.
func partsWithin(groups []Group, at int, open []int, scope calendar.Period, onlyEmpty bool) (parts [][]int) {
	for _, i := range open {
		g := &groups[i]
		if i == at || !scope.Covers(g.Days()) || (onlyEmpty && len(g.Theirs) > 0) {
			continue
		}
		part := slices.IndexFunc(parts, func(part []int) bool { return groups[part[0]].Item == g.Item })
		if part >= 0 {
			parts[part] = append(parts[part], i)
		} else if len(parts) < mostParts {
			parts = append(parts, []int{i})
		}
	}
	return parts
}

// subsets lists the non-empty subsets of n things as bit sets, the smallest first.
func subsets(n int) (sets []uint) {
	for set := uint(1); set < 1<<n; set++ {
		sets = append(sets, set)
	}
	slices.SortStableFunc(sets, func(a, b uint) int { return bits.OnesCount(a) - bits.OnesCount(b) })
	return sets
}

func join(groups []Group, at int, members []int) (merged Group, oneSided bool) {
	var ours []*pricing.Charge
	var theirs billed.Lines
	for _, i := range append([]int{at}, members...) {
		ours, theirs = append(ours, groups[i].Ours...), append(theirs, groups[i].Theirs...)
		oneSided = oneSided || !groups[i].TwoSided()
	}
	merged = newGroup(groups[at].Item, ours, theirs)
	if len(ours) > 0 {
		merged.Item = merged.Main().Item
	}
	merged.Mixed = true
	return merged, oneSided
}

// agreesByHabit reports whether some way gives the group's amount.
func agreesByHabit(bill *pricing.Bill, g *Group) bool {
	// No habit moves an amount by a twentieth, so further off there is no need to try them.
	if g.Off.Abs().InCents() > g.OurNet().Abs().InCents()/20 {
		return false
	}
	// Leaving a day out would let a line swallow a charge of one day.
	keepsDays := func(p priced) bool { return !g.Mixed || p.way.Days == habit.AllDays || p.way.NeedsTerm() }
	return slices.ContainsFunc(waysOf(bill, g, bill.Method.DayCountOf(g.Item)), keepsDays)
}

// nearlyMerges reports whether one wrong line plainly stands for charges that have none: they
// are of its sort, and explain most of its difference. Its error is then that of the whole.
func nearlyMerges(anchor, merged *Group) bool {
	if len(merged.Theirs) != len(anchor.Theirs) || merged.Off.Abs().InCents()*2 >= anchor.Off.Abs().InCents() {
		return false
	}
	for _, line := range anchor.Theirs {
		for _, c := range merged.Ours {
			byTime := line.Item.Per != pricing.PerHeat
			ownFigures := line.Price.Known() && c.Item == line.Item && (c.Rate.Price.Same(line.Price) || line.Quantity.Unit.Kind() == pricing.KW)
			if ownFigures || c.Item.Unit.ByTime() != byTime || line.IsFee() {
				return false
			}
		}
	}
	return merged.Off.Abs().InCents()*5 <= merged.OurNet().Abs().InCents()
}
