package pricing

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Plan is a valid check cut into segments, with everything that the conventions
// leave unchanged worked out once.
type Plan struct {
	Check *Check
	Book  *Book
	// YearDays is the length of the twelve months that begin with the period.
	YearDays int
	// Heat holds the customer's intervals in date order.
	Heat []Interval
	// Extras are uses that the customer did not enter and the supplier billed.
	Extras []Use
	// AsZones prices the brackets of this item as zones.
	AsZones *Item
	// Cuts are further days on which a segment begins. Change applies them.
	Cuts []calendar.Date

	segments, whole []Segment // with and without cuts for VAT alone
}

// Use is a quantity of one row over some days.
type Use struct {
	Item *Item
	Row  string
	calendar.Period
	Quantity Quantity
}

// Segment is a run of days with one set of prices, one VAT rate and one capacity.
type Segment struct {
	calendar.Period
	Capacity Quantity
	VAT      law.VATRate
	// needs lists each row that may be owed. A metered one has no quantity yet.
	needs []need
}

type need struct {
	item     *Item
	row      string
	quantity exact.Number
	percent  exact.Number
	rate     *Rate
}

// NewPlan plans a check that Validate has passed.
func NewPlan(c *Check, b *Book) (*Plan, error) {
	p := &Plan{Check: c, Book: b, YearDays: c.From.MonthsFrom(12).Days(), Heat: make([]Interval, len(c.Heat))}
	for i, h := range c.Heat {
		p.Heat[i] = Interval{h.Period, h.Used()}
	}
	slices.SortFunc(p.Heat, func(a, b Interval) int { return cmp.Compare(a.From, b.From) })
	p.cut()
	return p, p.rowProblems()
}

// Change returns the plan with other prices or another reading of an item's brackets.
func (p *Plan) Change(b *Book, asZones *Item) *Plan {
	changed := *p
	changed.Book, changed.AsZones = b, asZones
	changed.cut()
	return &changed
}

// Segments returns the segments under a VAT method.
func (p *Plan) Segments(method VATMethod) []Segment {
	if method == EndOfPeriod {
		return p.whole
	}
	return p.segments
}

func (p *Plan) cut() {
	c := p.Check
	days := append(law.VATChanges(c.Period), p.Cuts...)
	for _, change := range c.CapacityChanges {
		days = append(days, change.From)
	}
	var items []*Item
	for _, item := range p.Book.Tariff.Items {
		if item.Per != PerEvent && (item.Per != PerQuantity || c.Quantities[item.InputName()].Value.Sign() > 0) {
			items, days = append(items, item), p.Book.bounds(days, item, c.Period)
		}
	}
	periods := c.Cut(days)
	p.segments, p.whole = make([]Segment, 0, len(periods)), make([]Segment, 0, len(periods))
	for _, period := range periods {
		s := Segment{Period: period, Capacity: c.CapacityOn(period.From), VAT: law.VATOn(period.From)}
		s.needs = make([]need, 0, len(items))
		for _, item := range items {
			p.addNeeds(&s, item)
		}
		p.segments = p.extend(p.segments, s)
		s.VAT = law.VATOn(c.To)
		p.whole = p.extend(p.whole, s)
	}
}

// extend adds a segment, or lengthens the last one if nothing changes between them.
func (p *Plan) extend(segments []Segment, s Segment) []Segment {
	if n := len(segments) - 1; n >= 0 && !slices.Contains(p.Cuts, s.From) {
		last := &segments[n]
		same := slices.EqualFunc(last.needs, s.needs, func(a, b need) bool {
			return a.rate == b.rate && a.row == b.row && (a.rate == nil || a.rate.Contains(last.From) == a.rate.Contains(s.From))
		})
		if same && last.VAT == s.VAT && last.Capacity.Unit == s.Capacity.Unit && last.Capacity.Value.Equal(s.Capacity.Value) {
			last.To = s.To
			return segments
		}
	}
	return append(segments, s)
}

// rowProblems refuses a typed price without a row where several rows are owed.
func (p *Plan) rowProblems() error {
	var problems problem.List
	for _, s := range p.segments {
		for i, n := range s.needs[min(1, len(s.needs)):] {
			before := s.needs[i]
			if n.item != before.item || n.rate == nil || n.rate != before.rate || n.rate.field == "" {
				continue
			}
			if n.item.Metered() && p.Total(n.item).Value.Cmp(n.item.Zones[0]) <= 0 {
				continue
			}
			if !slices.ContainsFunc(problems, func(q problem.Problem) bool { return q.Field == n.rate.field }) {
				problems.Add(n.rate.field, problem.RowNeeded, string(before.item.KeyOf(before.row)), string(n.item.KeyOf(n.row)))
			}
		}
	}
	return problems.Err()
}

// Metered returns what the customer entered for a metered item, in date order.
func (p *Plan) Metered(item *Item) []Interval {
	if item.Per == PerHeat {
		return p.Heat
	}
	return []Interval{{p.Check.Period, Quantity{p.Check.Quantities[item.InputName()].Value, item.Unit.Of()}}}
}

// Total is the whole amount of a metered item, in the item's unit.
func (p *Plan) Total(item *Item) Quantity {
	if item.Per == PerHeat {
		return p.Check.TotalHeat(item.Unit.Of())
	}
	return p.Metered(item)[0].Amount
}

// Rows lists the rows of an item that the customer's entries make owed on some of the days.
func (p *Plan) Rows(item *Item, days calendar.Period) []string {
	var rows []string
	for _, s := range p.segments {
		for _, n := range s.needs {
			if n.item == item && s.Overlaps(days) && !slices.Contains(rows, n.row) {
				rows = append(rows, n.row)
			}
		}
	}
	return rows
}
