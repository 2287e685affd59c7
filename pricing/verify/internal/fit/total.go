package fit

import (
	"cmp"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/habit"
)

// Total is the supplier's total: net, gross, or both with a VAT that some lawful rate gives.
type Total struct{ Net, Gross exact.Money }

// AsGross is the gross total. A net total alone is taxed like ours.
func (t Total) AsGross(ours pricing.Totals) exact.Money {
	if t.Gross.Known() {
		return t.Gross
	}
	off := t.Net.Sub(ours.Net)
	return ours.Gross.Add(off).Add(euros.VATOn(off, ours))
}

func (t Total) in(m measure) exact.Money { return m.total(pricing.Totals{Net: t.Net, Gross: t.Gross}) }

// measures lists the totals that are known, the net one first: it does not hang on the VAT method.
func (t Total) measures(counts func(*pricing.Charge) bool) (known []measure) {
	for _, m := range [...]measure{{counts, false}, {counts, true}} {
		if t.in(m).Known() {
			known = append(known, m)
		}
	}
	return known
}

// TotalCents is the tolerance of a total: a cent for each line and each VAT rate, and what rounded prices and 277.8 kWh a GJ may hide.
func TotalCents(bill *pricing.Bill, t pricing.Totals) int {
	hidden := 0
	for i := range bill.Charges {
		c := &bill.Charges[i]
		hidden += Slack(c)
		if c.Item.Per == pricing.PerHeat && !c.Extra && (c.Quantity.Unit == pricing.GJ) != (bill.Plan.Heat[0].Amount.Unit == pricing.GJ) {
			oneKWh := c.Cost(pricing.Quantity{Value: exact.One, Unit: pricing.KWh}, c.Rate.Price, exact.Whole)
			hidden += c.Net.Abs().InCents()/12_500 + oneKWh.Abs().InCents() + 1
		}
	}
	return len(bill.Charges) + len(t.Taxes) + hidden*6/5 // with VAT
}

// gives goes by the net total where there is one. Its cents grow with the VAT on them.
func (f *Fit) gives(theirs Total) bool {
	cents := TotalCents(f.Bill, f.Totals)
	if !theirs.Net.Known() {
		return theirs.Gross.Near(f.Totals.Gross, cents)
	}
	off := theirs.Net.Sub(f.Totals.Net)
	gross := f.Totals.Gross.Add(off).Add(euros.VATOn(off, f.Totals))
	return off.Near(exact.NoMoney, netCents(cents)) && theirs.Gross.Or(gross).Near(gross, cents)
}

// netCents is the tolerance of a net total that is no wider than that of the gross one.
func netCents(grossCents int) int { return grossCents * 5 / 6 }

// Standing says where a total lies.
type Standing int

// The standings, from the best to the worst.
const (
	Matched Standing = iota
	// InRange totals come from some usual split of the heat.
	InRange
	// Unusual totals need a split that is far from the usual ones.
	Unusual
	Outside
)

// Outcome is what the conventions and habits make of a total.
type Outcome struct {
	*Fit
	Standing Standing
	// Span holds the gross totals of the usual splits. It is empty if the split is known.
	Span euros.Range
}

// ToTotal looks for the conventions, habits and readings of the tariff that give the supplier's total.
func ToTotal(plain *Fit, theirs Total) Outcome {
	c := choicesOf(plain.Paper)
	if theirs.Net.Known() && theirs.Gross.Known() && len(c.vat) > 1 {
		c.vat = []pricing.VATMethod{methodOf(plain, theirs)}
	}
	first := survey(plain.Paper, plain, c, theirs)
	if first.Standing <= InRange {
		return first.Outcome
	}
	if item := zoneItem(plain.Plan); item != nil {
		zones := survey(plain.WithZones(item), nil, c, theirs)
		if zones.Fit != nil && zones.Standing <= InRange {
			return zones.Outcome
		}
	}
	if started := withStartedMonth(first, theirs); started.Fit != nil {
		return started
	}
	if raised := withRaisedCapacity(plain, c, theirs); raised.Fit != nil {
		return raised
	}
	if first.lacking != nil {
		// A lawful way to bill needs a price that we lack, so the total cannot be judged.
		return Outcome{Fit: first.lacking, Standing: Outside}
	}
	return first.Outcome
}

// methodOf tells the VAT method from a net and a gross total.
func methodOf(f *Fit, theirs Total) pricing.VATMethod {
	last, vat := law.VATOn(f.Check.To), theirs.Gross.Sub(theirs.Net)
	if last.On(theirs.Net.Sub(euros.Untaxed(f.Totals))).Near(vat, len(f.Bill.Charges)+1) {
		return pricing.EndOfPeriod
	}
	return pricing.SplitVAT
}

// surveyed is an outcome with the bills behind it.
type surveyed struct {
	Outcome
	fits    []*Fit
	lacking *Fit
}

// survey prices a reading under all the choices. known is a fit that need not be made again.
func survey(r *billed.Paper, known *Fit, c choices, theirs Total) (s surveyed) {
	for m := range c.all(pricing.Method{}) {
		f := known
		if known == nil || len(s.fits) > 0 || m.VAT != known.Bill.Method.VAT {
			f = of(r, r.Plan.Bill(m))
		}
		switch {
		case len(f.Bill.Gaps) > 0:
			s.lacking = cmp.Or(s.lacking, f)
		case f.gives(theirs):
			return surveyed{Outcome: Outcome{Fit: f, Standing: Matched}}
		default:
			s.fits = append(s.fits, f)
		}
	}
	if s.fits == nil {
		s.Standing = Outside
		return s
	}
	s.Outcome = place(s.fits, c.dayCounts, theirs)
	return s
}

// place holds each known total against the bills. Each can only narrow what the other allows.
func place(fits []*Fit, counts []pricing.DayCount, theirs Total) Outcome {
	o := Outcome{Fit: fits[0], Standing: InRange}
	for i, m := range theirs.measures(everyCharge) {
		target, cents := theirs.in(m), TotalCents(o.Bill, o.Totals)
		if !m.gross {
			cents = netCents(cents)
		}
		span, open := spanOf(fits, m)
		if open && m.gross {
			o.Span = span
		} else if open {
			o.Span = euros.Range{Low: Total{Net: span.Low}.AsGross(o.Totals), High: Total{Net: span.High}.AsGross(o.Totals)}
		}
		standing := InRange
		switch {
		case open && !span.Allows(target, cents):
			standing = Outside
			if possibleIn(fits, m).Allows(target, cents) {
				standing = Unusual
			}
		case !span.Allows(target, cents):
			standing = Outside
		case !open && i == 0:
			f := withHabits(fits, counts, m, target, cents)
			if f == nil {
				standing = Outside
			} else {
				o.Fit = f
			}
		}
		o.Standing = max(o.Standing, standing)
	}
	switch {
	case o.Standing != InRange:
	case o.gives(theirs):
		o.Standing, o.Span = Matched, euros.Range{}
	case !o.Span.Known():
		o.Fit, o.Standing = fits[0], Outside
	}
	return o
}

// spanOf returns the totals of all the bills, widened by the habits and by moving heat, and whether moving it changes anything.
func spanOf(fits []*Fit, m measure) (span euros.Range, open bool) {
	var by exact.Money
	for i, f := range fits {
		// Without zones, only the VAT method changes what moving heat costs.
		if i == 0 || f.Bill.Method.VAT != fits[i-1].Bill.Method.VAT || f.Tariff().HasHeatZones() {
			by = m.swing(f.Bill)
		}
		open = open || by.Sign() != 0
		span = span.Join(euros.Around(m.total(f.Totals), by))
	}
	reach := m.reach(fits[0].Bill)
	if last := fits[len(fits)-1]; last.Bill.Method.VAT != fits[0].Bill.Method.VAT {
		reach = reach.Join(m.reach(last.Bill))
	}
	return span.Plus(reach), open
}

func possibleIn(fits []*Fit, m measure) (span euros.Range) {
	for i, f := range fits {
		if i == 0 || f.Bill.Method.VAT != fits[i-1].Bill.Method.VAT {
			span = span.Join(m.extremes(f.Bill).Plus(euros.Only(m.total(f.Totals))))
		}
	}
	return span
}

// withStartedMonth tries the bills with a started month in full. The outcome has no fit if that does not give the total.
func withStartedMonth(s surveyed, theirs Total) Outcome {
	if s.fits == nil || inWholeMonths(s.Check.Period) {
		return Outcome{}
	}
	m := theirs.measures(everyCharge)[0]
	for _, w := range habit.Started() {
		var fits []*Fit
		for _, f := range s.fits {
			started := repriced(f, f.Bill.Method, func(*pricing.Item) (habit.Way, int) { return w, 0 })
			if started.gives(theirs) {
				return Outcome{Fit: started, Standing: Matched}
			}
			fits = append(fits, started)
		}
		if !s.Span.Known() || w.Size() > 1 {
			continue
		}
		shift := euros.Only(m.total(fits[0].Totals).Sub(m.total(s.fits[0].Totals)))
		if span, _ := spanOf(s.fits, m); span.Plus(shift).Allows(theirs.in(m), TotalCents(s.Bill, s.Totals)) {
			return Outcome{Fit: fits[0], Standing: InRange, Span: s.Span.Plus(euros.Only(fits[0].Totals.Gross.Sub(s.fits[0].Totals.Gross)))}
		}
	}
	return Outcome{}
}

// withRaisedCapacity tries the usual minimums and a started kW on an own tariff. Only a match to the cent counts.
func withRaisedCapacity(plain *Fit, c choices, theirs Total) Outcome {
	if _, billsCapacity := plain.Tariff().CapacityUnit(); !plain.IsOwn() || !billsCapacity {
		return Outcome{}
	}
	for _, capacity := range billed.RaisedCapacities(plain.Check.Capacity) {
		check := *plain.Check
		check.Capacity = capacity
		plan, err := pricing.NewPlan(&check, plain.Plan.Book)
		if err != nil {
			continue
		}
		s := survey(&billed.Paper{Check: plain.Check, Plan: plan}, nil, c, theirs)
		if s.Standing == Matched {
			s.Raised = capacity
			return s.Outcome
		}
	}
	return Outcome{}
}
