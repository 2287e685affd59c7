package fit

import (
	"cmp"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
)

// Total is the supplier's total: gross, or else net.
type Total struct{ Net, Gross exact.Money }

// AsGross is the gross total. A net total alone is taxed like ours.
func (t Total) AsGross(ours pricing.Totals) exact.Money {
	if t.Gross.Known() {
		return t.Gross
	}
	off := t.Net.Sub(ours.Net)
	return ours.Gross.Add(off).Add(euros.VATOn(off, ours))
}

// TotalCents is the tolerance of a total: a cent for each line and each VAT rate.
func TotalCents(bill *pricing.Bill, t pricing.Totals) int {
	cents := len(bill.Charges) + len(t.Taxes)
	for i := range bill.Charges {
		cents += Slack(&bill.Charges[i]) * 6 / 5 // with VAT
	}
	return cents
}

func (f *Fit) gives(theirs Total) bool {
	return theirs.AsGross(f.Totals).Near(f.Totals.Gross, TotalCents(f.Bill, f.Totals))
}

// ToTotal looks for conventions that give the supplier's total. Otherwise it returns
// the range that the unknown heat split allows, which is empty if the split is known.
func ToTotal(plain *Fit, theirs Total) (best *Fit, span euros.Range, matched bool) {
	best = plain
	brackets := survey(plain, plain.Plan, theirs)
	if brackets.match != nil {
		return brackets.match, span, true
	}
	span = brackets.span
	allows := func(r euros.Range) bool { return r.Allows(theirs.AsGross(best.Totals), 0) }
	if item := zoneItem(plain.Plan); item != nil {
		plan := plain.Plan.Change(plain.Plan.Book, item)
		zones := survey(plain, plan, theirs)
		if zones.match != nil {
			return zones.match, euros.Range{}, true
		}
		if allows(zones.span) && !allows(span) {
			best, span = of(plain.Reading, plan.Bill(plain.Bill.Method)), zones.span
		}
	}
	if brackets.lacking != nil && !allows(span) {
		// A lawful way to bill needs a price that we lack, so the total cannot be judged.
		best = brackets.lacking
	}
	return best, span, false
}

// outcome is what all the conventions make of one plan.
type outcome struct {
	match, lacking *Fit
	span           euros.Range
}

func survey(plain *Fit, plan *pricing.Plan, theirs Total) (o outcome) {
	c := choicesOf(plain.Plan)
	var by exact.Money
	open := false
	for m := range c.all(pricing.Method{}) {
		f := plain
		if o.span.Known() || plan != plain.Plan {
			f = of(plain.Reading, plan.Bill(m))
		}
		if len(f.Bill.Gaps) > 0 {
			o.lacking = cmp.Or(o.lacking, f)
			continue
		}
		if f.gives(theirs) {
			return outcome{match: f}
		}
		// Without zones, only the VAT method changes what moving heat costs.
		if !by.Known() || len(c.vat) > 1 || plain.Tariff().HasHeatZones() {
			by = swing(f.Bill, everyCharge, theirs.Gross.Known())
		}
		open = open || by.Sign() != 0
		span := euros.Around(f.Totals.Gross, by)
		if !theirs.Gross.Known() {
			// A net total is taxed at our rates, and so must the range be.
			net := euros.Around(f.Totals.Net, by)
			span = euros.Range{Low: Total{Net: net.Low}.AsGross(plain.Totals), High: Total{Net: net.High}.AsGross(plain.Totals)}
		}
		o.span = o.span.Join(span)
	}
	if !open {
		o.span = euros.Range{}
	}
	return o
}

// RestRange returns the gross totals that the given lines leave possible. The lines that the customer
// left out may follow any conventions that the given ones allow. errors is what those have too much.
func (f *Fit) RestRange(errors exact.Money) (span euros.Range) {
	fitting := try(f.Reading, f.Bill.Method).agreeing
	settled := f.Totals.Gross.Sub(f.Bill.Totals().Gross).Add(errors)
	for m := range choicesOf(f.Plan).all(f.Bill.Method) {
		a := try(f.Reading, m)
		if a.agreeing < fitting && m.BaseLoad == f.Bill.Method.BaseLoad {
			continue
		}
		// Heat lines that show no split leave all of it open, in the given lines too.
		if len(f.Splits) == 0 {
			span = span.Join(euros.Around(a.bill.Totals().Gross.Add(settled), swing(a.bill, everyCharge, true)))
		}
		open := map[*pricing.Charge]bool{}
		for _, g := range a.groups {
			for _, c := range g.Ours {
				open[c] = len(g.Theirs) == 0
			}
		}
		by := swing(a.bill, func(c *pricing.Charge) bool { return open[c] }, true)
		span = span.Join(euros.Around(addUp(f.Reading, a.groups, m.VAT, true).Gross, by))
	}
	return span
}

// VATAllowance is how many cents of VAT hang on things that the lines do not show:
// the split of a heat line across a change of rate, and the rate of a fee.
func (f *Fit) VATAllowance() (cents int) {
	for i := range f.Groups {
		g := &f.Groups[i]
		if len(g.Ours) == 0 || !g.Theirs.Any(lacksRate) {
			continue
		}
		if g.Item.Per == pricing.PerEvent && !g.Item.VATFree {
			cents += (law.StandardVAT - g.Main().VAT).On(g.Theirs.Net()).Abs().InCents()
		}
		for _, line := range g.Theirs {
			for _, day := range law.VATChanges(line.Period) {
				if g.Item.Per == pricing.PerHeat {
					cents += (max(law.VATOn(day), law.VATOn(day-1)) - min(law.VATOn(day), law.VATOn(day-1))).On(line.Net).Abs().InCents()
				}
			}
		}
	}
	for _, line := range f.Lines {
		open := line.Item == nil || line.IsFee() || len(law.VATChanges(line.Period)) > 0
		if !line.Paired() && line.VATRate == nil && open {
			cents += law.StandardVAT.On(line.Net).Abs().InCents()
		}
	}
	return cents
}
