package baseline

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Origin says whose bill it is, and where it stands in a file.
type Origin struct{ Reference, Place string }

// Entry is one bill of a sum.
type Entry struct {
	Origin
	calendar.Period
	Gross, Difference exact.Money
	// Relief is not taken off the difference.
	Relief exact.Money
}

// Charged is the recomputed gross total.
func (e Entry) Charged() exact.Money { return e.Gross.Add(e.Difference) }

func (e Entry) plus(other Entry) Entry {
	if e.From == 0 {
		e.Period = other.Period
	}
	e.Period = e.Span(other.Period)
	e.Gross, e.Difference = e.Gross.Add(other.Gross), e.Difference.Add(other.Difference)
	e.Relief = e.Relief.Add(other.Relief)
	return e
}

// Sum adds up what the rises cost on several bills.
type Sum struct {
	Entries []Entry
	Total   Entry
	// Untouched counts the bills that none of the earlier prices applies to. They are not among the entries.
	Untouched int
	// Estimated counts the entries whose heat we have split among their periods.
	Estimated int
	// Unchanged names the items that some entry has at the price charged, and Mistyped has a line for each unlikely price.
	Unchanged []pricing.Name
	Mistyped  []Line
	Rises     []Rise
}

// mostListed bounds each of a sum's lists beside its entries.
const mostListed = 24

// Add counts a bill. Rises that several bills share are listed once.
func (s *Sum) Add(origin Origin, bill Bill, cost *Cost) {
	if len(cost.Lines) == 0 {
		s.Untouched++
		return
	}
	entry := Entry{Origin: origin, Period: bill.Period, Gross: cost.Gross, Difference: cost.Difference, Relief: bill.Relief}
	s.Entries, s.Total = append(s.Entries, entry), s.Total.plus(entry)
	if bill.hasEstimate() {
		s.Estimated++
	}
	for _, name := range cost.Unchanged {
		s.Unchanged = listOnce(s.Unchanged, name, func(other pricing.Name) bool { return other == name })
	}
	for _, line := range cost.Lines {
		if line.LooksMistyped() {
			s.Mistyped = listOnce(s.Mistyped, line, func(other Line) bool { return other.Price == line.Price })
		}
	}
	for _, r := range cost.Rises {
		s.Rises = listOnce(s.Rises, r, func(other Rise) bool { return other == r })
	}
}

// Households adds up the bills of each reference, in the order of the file. It is empty unless that tells more than the entries and the total.
func (s *Sum) Households() (totals []Entry) {
	places := map[string]int{}
	for _, e := range s.Entries {
		at, isKnown := places[e.Reference]
		if !isKnown || e.Reference == "" {
			at = len(totals)
			places[e.Reference] = at
			totals = append(totals, Entry{Origin: Origin{Reference: e.Reference}})
		}
		totals[at] = totals[at].plus(e)
	}
	if len(totals) == len(s.Entries) || len(totals) == 1 {
		return nil
	}
	return totals
}

func listOnce[T any](list []T, value T, isSame func(T) bool) []T {
	if len(list) == mostListed || slices.ContainsFunc(list, isSame) {
		return list
	}
	return append(list, value)
}
