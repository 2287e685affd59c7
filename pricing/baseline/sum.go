package baseline

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Entry is one bill of a sum.
type Entry struct {
	Reference string
	calendar.Period
	Gross, Difference exact.Money
}

// Charged is the recomputed gross total.
func (e Entry) Charged() exact.Money { return e.Gross.Add(e.Difference) }

// Sum adds up what the rises cost on several bills.
type Sum struct {
	Entries []Entry
	Total   Entry
	// Untouched counts the bills that none of the earlier prices applies to. They are not among the entries.
	Untouched int
	// Unchanged names the items that some entry has at the price charged, and Mistyped has a line for each unlikely price.
	Unchanged []pricing.Name
	Mistyped  []Line
	Rises     []Rise
}

// mostListed bounds each of a sum's lists beside its entries.
const mostListed = 24

// Add counts a bill. Rises that several bills share are listed once.
func (s *Sum) Add(reference string, days calendar.Period, cost *Cost) {
	if len(cost.Lines) == 0 {
		s.Untouched++
		return
	}
	if len(s.Entries) == 0 {
		s.Total.Period = days
	}
	s.Entries = append(s.Entries, Entry{Reference: reference, Period: days, Gross: cost.Gross, Difference: cost.Difference})
	s.Total.Period = s.Total.Span(days)
	s.Total.Gross = s.Total.Gross.Add(cost.Gross)
	s.Total.Difference = s.Total.Difference.Add(cost.Difference)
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

func listOnce[T any](list []T, value T, isSame func(T) bool) []T {
	if len(list) == mostListed || slices.ContainsFunc(list, isSame) {
		return list
	}
	return append(list, value)
}
