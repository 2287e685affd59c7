package interpret

import (
	"cmp"
	"maps"
	"slices"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

var (
	periodWords = token.NewClues("abrechnungszeit,lieferzeit,leistungszeit,verbrauchszeit,abrechnungsjahr,abrechnungsperiode," +
		"berechnungszeit,bezugszeit,rechnungszeit")
	timeWords   = token.NewClues("zeitraum, zeit ,abrechnung,rechnung")
	earlierWord = token.NewClues("vorjahr,vorperiode,vorherig,vergleich,letzte")
	dateWords   = token.NewClues("rechnungsdatum,belegdatum")
)

// ranges returns a row's ranges of days.
func (r *row) ranges() []figure {
	return slices.DeleteFunc(r.all(token.Dates), func(f figure) bool {
		return f.Period.Days() < 2 || f.Period.To > f.Period.From.MonthsFrom(pricing.MaxMonths).To
	})
}

// period returns the range that most speaks for: its words, its length, and being the span of the lines.
func (d *document) period(span calendar.Period) (best figure, mentions int) {
	votes, counts := map[calendar.Period]int{}, map[calendar.Period]int{}
	var all []figure
	for _, r := range d.rows {
		for _, f := range r.ranges() {
			words := r.words + f.header()
			vote := 0
			switch {
			case earlierWord.In(r.words) || charges.Prepaid.In(r.words) && !periodWords.In(r.words):
				continue
			case periodWords.In(words):
				vote = 6
			case timeWords.In(r.words) && !endsOnAmount(r):
				vote = 3
			}
			if r.page == 0 {
				vote += 2
			}
			if f.Period == span {
				vote += 6
			}
			votes[f.Period] = max(votes[f.Period], vote+f.Period.Days()/90)
			counts[f.Period]++
			all = append(all, f)
		}
	}
	for _, f := range all {
		if !best.exists() || votes[f.Period] > votes[best.Period] {
			best = f
		}
	}
	if !best.exists() {
		return d.namedYear(), 0
	}
	vote, mentions := votes[best.Period], counts[best.Period]
	best.Period = joinFollowingRanges(best.Period, votes)
	if vote < 6 && span.Days() > best.Period.Days() {
		return figure{}, 0
	}
	return best, mentions
}

// joinFollowingRanges joins to a short range those that follow on from it with about as much to speak for them, up to a year.
// A bill may name only its price periods.
func joinFollowingRanges(days calendar.Period, votes map[calendar.Period]int) calendar.Period {
	least := votes[days] - 5
	others := slices.SortedFunc(maps.Keys(votes), func(a, b calendar.Period) int { return cmp.Or(b.Days()-a.Days(), int(a.From-b.From)) })
	for range others {
		at := slices.IndexFunc(others, func(other calendar.Period) bool {
			adjoins := other.To+1 == days.From || other.From == days.To+1
			return adjoins && votes[other] >= least && days.Span(other).Days() <= 366
		})
		if at < 0 {
			break
		}
		days = days.Span(others[at])
	}
	return days
}

var yearWords = token.NewClues("jahr ,abrechnung ")

// namedYear is for a bill that only says "Abrechnung 2024".
func (d *document) namedYear() figure {
	for _, r := range d.rows {
		for i, t := range r.tokens {
			if t.IsYear() && i > 0 && yearWords.In(token.Words(r.tokens[i-1:i])) && !earlierWord.In(r.words) {
				t.Period = calendar.On(t.Value.Int(), 1, 1).MonthsFrom(12)
				return figure{t, r}
			}
		}
	}
	return figure{}
}

// spanOf returns the days that the dated lines cover.
func spanOf(lines []*candidate) (span calendar.Period) {
	for _, c := range lines {
		switch {
		case c.Line.From == 0 || c.Line.Days() < 2:
		case span.From == 0:
			span = c.Line.Period
		default:
			span = span.Span(c.Line.Period)
		}
	}
	return span
}

// endOpenLines ends a line that runs "from" a day where the next such day begins, or with the bill.
func endOpenLines(lines []pricing.SupplierLine, billed calendar.Period) {
	for i := range lines {
		line := &lines[i]
		if line.From == 0 || line.To != 0 {
			continue
		}
		line.To = billed.To
		for _, other := range lines {
			if other.From > line.From && other.From <= line.To && other.Label == line.Label {
				line.To = other.From - 1
			}
		}
	}
}

// datesFit reports whether a line begins and ends with the bill, or where another line ends and begins.
func datesFit(at int, lines []pricing.SupplierLine, billed calendar.Period) (from, to bool) {
	own := lines[at]
	from, to = own.From == 0 || own.From == billed.From, own.To == 0 || own.To == billed.To
	for i, other := range lines {
		if i != at {
			from = from || billed.Has(own.From) && (other.To+1 == own.From || other.To == own.From)
			to = to || billed.Has(own.To) && (other.From-1 == own.To || other.From == own.To)
		}
	}
	return from, to
}

// billDate is only taken from text that a file spells out, since no page asks to confirm it.
func (d *document) billDate() calendar.Date {
	for _, r := range d.rows {
		for i, t := range r.tokens {
			isNamed := i > 0 && dateWords.In(token.Words(r.tokens[max(0, i-2):i]))
			if t.Kind == token.Dates && t.Period.Days() == 1 && isNamed && !r.recognised && t.Period.From >= d.billed.To {
				return t.Period.From
			}
		}
	}
	return 0
}
