package pricing

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// Method is how a bill is made: the conventions, and what was taken from the supplier's lines.
type Method struct {
	Conventions
	// Splits replaces the customer's intervals for an item.
	Splits map[*Item][]Interval
	// DayCounts replaces the day count for an item.
	DayCounts map[*Item]DayCount
}

// DayCountOf returns the day count that applies to an item.
func (m Method) DayCountOf(item *Item) DayCount { return cmp.Or(m.DayCounts[item], m.DayCount) }

// Charge is one priced row over some days.
type Charge struct {
	Use
	Rate *Rate
	// Share is the share of a year, and whole where time plays no part.
	Share exact.Ratio
	// Percent is the factor from the item's table, if it has one.
	Percent exact.Number
	VAT     law.VATRate
	Net     exact.Money
	// Extra marks a use that comes from the supplier's bill.
	Extra bool
}

// Cost prices a quantity as the charge is priced, but with any price and share.
func (c *Charge) Cost(q Quantity, price Price, share exact.Ratio) exact.Money {
	if c.Percent.Known() {
		q.Value = q.Value.Mul(c.Percent).Shift(-2)
	}
	return price.Cost(q, share)
}

// At is the charge's cost at another figure of its price.
func (c *Charge) At(figure exact.Number) exact.Money {
	return c.Cost(c.Quantity, Price{figure, c.Rate.Price.Unit}, c.Share.Times(c.Rate.ToNet(c.From)))
}

// Missing is a price that is owed and not known.
type Missing struct {
	Item *Item
	Row  string
	calendar.Period
}

// Bill is a plan priced by one method. Totals cover the priced days only.
type Bill struct {
	Plan    *Plan
	Method  Method
	Charges []Charge
	// Gaps are the segments and fee days that lack a price, merged where they touch.
	Gaps    []calendar.Period
	Missing []Missing
	// Open lists what is owed on top at a price that the sheet does not print.
	Open []Missing
}

// Bill prices the plan. Empty conventions take their default.
func (p *Plan) Bill(m Method) *Bill {
	m.Conventions = m.OrDefault()
	segments := p.Segments(m.VAT)
	b := &Bill{Plan: p, Method: m, Charges: make([]Charge, 0, len(segments)*len(segments[0].needs)+len(p.Check.OneOffs))}
	heat := meter{bill: b, segments: segments}
	for i := range segments {
		s := &segments[i]
		first, missing := len(b.Charges), len(b.Missing)
		for _, n := range s.needs {
			c := Charge{Use: Use{n.item, n.row, s.Period, Quantity{n.quantity, n.item.Unit.Of()}}, Rate: n.rate, Percent: n.percent, VAT: s.VAT}
			if !n.item.Metered() || heat.fill(&c, i) {
				b.add(c)
			}
		}
		if len(b.Missing) > missing {
			b.Charges = b.Charges[:first]
			b.Gaps = append(b.Gaps, s.Period)
		}
	}
	b.addExtras(segments)
	for _, o := range p.Check.OneOffs {
		item, _ := p.Book.Tariff.Item(o.Item)
		missing := len(b.Missing)
		b.addFee(Use{item, "", calendar.Day(o.Date), Quantity{Value: exact.Int(o.Times())}}, false)
		if len(b.Missing) > missing {
			b.Gaps = append(b.Gaps, calendar.Day(o.Date))
		}
	}
	b.Gaps = calendar.Merge(b.Gaps)
	return b
}

func (b *Bill) add(c Charge) {
	switch lack := (Missing{c.Item, c.Row, c.Period}); {
	case c.Rate == nil && (c.Item.Owed == LeftOpen || c.Item.AtCost):
		b.Open = append(b.Open, lack)
	case c.Rate == nil && (c.Item.Per == PerEvent || !c.Item.Optional()):
		b.Missing = append(b.Missing, lack)
	case c.Rate != nil && c.Quantity.Value.Sign() != 0:
		c.Share = exact.Whole
		if c.Item.Unit.ByTime() {
			c.Share = b.Method.DayCountOf(c.Item).Share(c.Period, b.Plan.YearDays)
		}
		if c.Item.VATFree {
			c.VAT = 0
		}
		c.Net = c.At(c.Rate.Price.Value)
		b.Charges = append(b.Charges, c)
	}
}

func (b *Bill) addFee(u Use, extra bool) {
	c := Charge{Use: u, Rate: b.Plan.Book.Rate(u.Item, u.Row, u.From), VAT: law.VATOn(u.From), Extra: extra}
	if b.Method.VAT == EndOfPeriod {
		c.VAT = law.VATOn(b.Plan.Check.To)
	}
	b.add(c)
}

// addExtras prices the supplier's own quantities, cut where their price or VAT changes.
func (b *Bill) addExtras(segments []Segment) {
	for _, u := range b.Plan.Extras {
		if u.Item.Per == PerEvent {
			b.addFee(u, true)
			continue
		}
		days := b.Plan.Book.bounds(nil, u.Item, u.Period)
		if b.Method.VAT == SplitVAT {
			days = append(days, law.VATChanges(u.Period)...)
		}
		var parts []Segment
		for _, period := range u.Cut(days) {
			parts = append(parts, Segment{Period: period, VAT: law.VATOn(period.From)})
		}
		amounts := split([]Interval{{u.Period, u.Quantity}}, parts, u.Quantity.Unit, allBaseLoad)
		for i, part := range parts {
			c := Charge{Use: u, Rate: b.Plan.Book.Rate(u.Item, u.Row, part.From), VAT: part.VAT, Extra: true}
			c.Period = part.Period
			if u.Item.Metered() {
				c.Quantity.Value = amounts[i]
			}
			if b.Method.VAT == EndOfPeriod {
				c.VAT = segments[0].VAT
			}
			if !slices.ContainsFunc(b.Gaps, part.Overlaps) {
				b.add(c)
			}
		}
	}
}
