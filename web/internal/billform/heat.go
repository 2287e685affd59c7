package billform

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// joinedHeat joins the total with the intervals. Given both, the one stretch without an interval gets the rest.
func (p *entry) joinedHeat(f *bind.Form) []pricing.Heat {
	intervals := datedByNeighbours(p.Heat, p.Period)
	rest, hasRest := p.restOfHeat(f, intervals)
	if !hasRest {
		return intervals
	}
	f.Redirect(problem.At("heat", len(intervals), "amount"), "heat")
	return append(intervals, rest)
}

// restOfHeat returns the part of the total that no interval has. A total that contradicts the intervals is a problem.
func (p *entry) restOfHeat(f *bind.Form, intervals []pricing.Heat) (rest pricing.Heat, hasRest bool) {
	total := p.totalHeat
	if len(intervals) == 0 {
		linesMayGiveIt := f.Text("heat") == "" && len(p.Supplier.Lines) > 0
		return pricing.Heat{Period: p.Period, Amount: total}, !linesMayGiveIt
	}
	if p.trustsReadings || !total.Known() || !canBeAdded(intervals, p.Period, f.Problems) {
		return rest, false
	}
	var covered []calendar.Period
	for _, h := range intervals {
		covered = append(covered, h.Period)
	}
	holes := Uncovered(p.Period, covered)
	sum := (&pricing.Check{Heat: intervals}).TotalHeat(total.Unit)
	left := total.Value.Sub(sum.Value)
	if left.Sign() < 0 || (left.Sign() > 0 && len(holes) == 0) {
		f.Problems.Add("heat", problem.HeatSum, sum.String())
		return rest, false
	}
	if len(holes) != 1 {
		return rest, false
	}
	return pricing.Heat{Period: holes[0], Amount: pricing.Quantity{Value: left, Unit: total.Unit}}, true
}

// canBeAdded is false if an interval has a problem of its own, which the user should see first.
func canBeAdded(intervals []pricing.Heat, billed calendar.Period, problems problem.List) bool {
	for _, found := range problems {
		if strings.HasPrefix(found.Field, "part.") {
			return false
		}
	}
	for _, h := range intervals {
		isDated := h.From != 0 && h.Days() != 0 && billed.Covers(h.Period)
		isMeasured := h.Amount.Known() || (h.Start.Known() && h.End.Known())
		if !isDated || !isMeasured || h.Used().Value.Sign() < 0 {
			return false
		}
	}
	return true
}

// datedByNeighbours returns the intervals with the dates that follow from those beside them, or from the bill.
func datedByNeighbours(typed []pricing.Heat, billed calendar.Period) []pricing.Heat {
	intervals := slices.Clone(typed)
	for i := range intervals {
		h := &intervals[i]
		if i == 0 {
			h.From = cmp.Or(h.From, billed.From)
		} else {
			h.From = startAfter(intervals[i-1].To, h.Period)
		}
		if i == len(intervals)-1 {
			h.To = cmp.Or(h.To, billed.To)
		} else if intervals[i+1].From != 0 {
			h.To = cmp.Or(h.To, intervals[i+1].From-1)
		}
	}
	return intervals
}

// startAfter is the first day of an interval. A meter change is printed with one date on both rows. That day counts for the old meter.
func startAfter(ended calendar.Date, typed calendar.Period) calendar.Date {
	sharesTheDay := typed.From == ended && typed.To != ended
	if ended != 0 && (typed.From == 0 || sharesTheDay) {
		return ended + 1
	}
	return typed.From
}

// Uncovered returns the parts of p that none of the others cover.
func Uncovered(p calendar.Period, others []calendar.Period) []calendar.Period {
	var starts []calendar.Date
	for _, o := range others {
		starts = append(starts, o.From, o.To+1)
	}
	isCovered := func(part calendar.Period) bool { return slices.ContainsFunc(others, part.Overlaps) }
	return slices.DeleteFunc(p.Cut(starts), isCovered)
}
