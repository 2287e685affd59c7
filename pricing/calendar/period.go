package calendar

import (
	"iter"
	"slices"
)

// Period is a run of days. Both ends are included.
type Period struct {
	From Date `json:"from,omitzero"`
	To   Date `json:"to,omitzero"`
}

// Day returns the period of one day.
func Day(d Date) Period { return Period{d, d} }

// Days returns the period's length, and 0 if it ends before it starts.
func (p Period) Days() int { return max(0, int(p.To-p.From)+1) }

// Has reports whether d lies in p.
func (p Period) Has(d Date) bool { return p.From <= d && d <= p.To }

// Covers reports whether all of q lies in p.
func (p Period) Covers(q Period) bool { return p.From <= q.From && q.To <= p.To }

// Overlaps reports whether p and q share a day.
func (p Period) Overlaps(q Period) bool { return p.From <= q.To && q.From <= p.To }

// Clip returns the days that p and q share.
func (p Period) Clip(q Period) Period { return Period{max(p.From, q.From), min(p.To, q.To)} }

// Span returns the shortest period that covers p and q.
func (p Period) Span(q Period) Period { return Period{min(p.From, q.From), max(p.To, q.To)} }

// Cut splits p so that a part begins on each of the days that lie in it. It sorts starts.
func (p Period) Cut(starts []Date) []Period {
	slices.Sort(starts)
	parts := make([]Period, 0, min(len(starts), p.Days())+1)
	for _, start := range starts {
		if p.From < start && start <= p.To {
			parts = append(parts, Period{p.From, start - 1})
			p.From = start
		}
	}
	return append(parts, p)
}

// Months yields each month that p touches, with the number of its days in p.
func (p Period) Months() iter.Seq2[Month, int] {
	return func(yield func(Month, int) bool) {
		year, ofYear, day := p.From.Time().Date()
		month := MonthOf(year, ofYear)
		for left := p.Days(); left > 0; month, day = month+1, 1 {
			days := min(left, month.Days()-day+1)
			if !yield(month, days) {
				return
			}
			left -= days
		}
	}
}

// Merge sorts periods and joins those that overlap or touch.
func Merge(periods []Period) []Period {
	slices.SortFunc(periods, func(a, b Period) int { return int(a.From - b.From) })
	merged := periods[:0]
	for _, p := range periods {
		if n := len(merged) - 1; n >= 0 && p.From <= merged[n].To+1 {
			merged[n] = merged[n].Span(p)
		} else {
			merged = append(merged, p)
		}
	}
	return merged
}
