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
	days := law.VATChanges(c.Period)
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
		p.segments = extend(p.segments, s)
		s.VAT = law.VATOn(c.To)
		p.whole = extend(p.whole, s)
	}
}

// extend adds a segment, or lengthens the last one if nothing changes between them.
func extend(segments []Segment, s Segment) []Segment {
	if n := len(segments) - 1; n >= 0 {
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

// Measure returns the figure that picks a bracket or a factor.
func (p *Plan) Measure(by string, capacity Quantity) exact.Number {
	if by == string(PerCapacity) {
		return capacity.In(p.Book.Tariff.unitOf(by)).Value
	}
	return p.Check.Quantities[by].Value
}

func (p *Plan) addNeeds(s *Segment, item *Item) {
	var percent exact.Number
	if f := item.Factor; f != nil {
		percent = f.Percent[band(f.UpTo, p.Measure(f.By, s.Capacity))]
	}
	add := func(row string, quantity exact.Number) {
		if n := slices.IndexFunc(s.needs, func(n need) bool { return n.item == item && n.row == row }); n >= 0 {
			s.needs[n].quantity = s.needs[n].quantity.Add(quantity)
		} else if quantity.Sign() > 0 || item.Metered() {
			s.needs = append(s.needs, need{item, row, quantity, percent, p.Book.Rate(item, row, s.From)})
		}
	}
	switch {
	case item.Sizes != nil:
		for _, size := range p.Check.Meters {
			row, _ := item.SizeRow(size)
			add(row, exact.One)
		}
	case item.By == string(PerMeter):
		for _, size := range p.Check.Meters {
			add(item.rows[band(item.Brackets, size)], exact.One)
		}
	case item.Metered() && item.Zones != nil:
		for _, row := range item.rows {
			add(row, exact.Number{})
		}
	case item.Zones != nil || item == p.AsZones:
		limits := item.Zones
		if limits == nil {
			limits = item.Brackets[:len(item.rows)-1]
		}
		zoneSlices(limits, exact.Number{}, item.shape(p.contracted(item, s.Capacity), nil), func(zone int, part exact.Number) {
			add(item.rows[zone], part)
		})
	default:
		row := ""
		if item.Brackets != nil {
			row = item.rows[band(item.Brackets, p.Measure(item.By, s.Capacity))]
		}
		add(row, item.shape(p.contracted(item, s.Capacity), nil))
	}
}

// contracted is the quantity of an item by time, before the sheet's rules shape it.
func (p *Plan) contracted(item *Item, capacity Quantity) exact.Number {
	switch {
	case item.Metered():
		return exact.Number{}
	case item.Per == PerCapacity:
		return capacity.In(item.Unit.Of()).Value
	case item.Per == PerQuantity:
		return p.Check.Quantities[item.InputName()].Value
	case item.Per == PerMeter && len(p.Check.Meters) > 0:
		count := 0
		for _, size := range p.Check.Meters {
			if !item.onlySize.Known() || item.onlySize.Equal(size) {
				count++
			}
		}
		return exact.Int(count)
	}
	return exact.One
}

// shape applies the allowance, started units and the minimum, and tells each change to note.
func (i *Item) shape(q exact.Number, note func(kind StepKind, from, to exact.Number)) exact.Number {
	apply := func(kind StepKind, to exact.Number) {
		if note != nil && !to.Equal(q) {
			note(kind, q, to)
		}
		q = to
	}
	if i.Above.Known() {
		apply(AboveAllowance, exact.Max(q.Sub(i.Above), exact.Int(0)))
	}
	if i.Started {
		apply(StartedUnits, q.Ceil())
	}
	if i.Minimum.Known() {
		apply(RaisedToMinimum, exact.Max(q, i.Minimum))
	}
	return q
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
