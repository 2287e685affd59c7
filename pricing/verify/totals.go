package verify

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// compareTotals checks a bill of which the customer gave totals at most.
func (r *run) compareTotals() {
	first := r.plan.Bill(pricing.Method{Conventions: r.check.Conventions})
	r.use(first, first.Totals())
	s := r.check.Supplier
	if !s.Gross.Known() && !s.Net.Known() && s.Balance.Known() && s.Prepaid.Known() {
		s.Gross = s.Balance.Add(s.Prepaid).Add(s.Relief.Or(r.reliefs()[0].Total()))
	}
	if !s.Gross.Known() && !s.Net.Known() {
		return
	}
	if !s.Net.Known() && s.VAT.Known() {
		s.Net = s.Gross.Sub(s.VAT)
	}
	r.Basis, r.SupplierGross = TotalsOnly, s.Gross
	if len(r.Gaps) > 0 {
		return
	}
	theirs := r.theirTotal(s)
	span, matched := r.findMatch(theirs)
	if len(r.Gaps) > 0 {
		r.Findings = nil
		return
	}
	gross := theirs.gross(r.Totals)
	if !matched {
		f := Finding{Cause: Unexplained, Amount: gross.Sub(r.Gross)}
		switch {
		case span != nil && span.allows(gross, r.totalCents(r.bill, r.Totals)):
			f.Story = WithinRange
		case !r.openSurcharge || f.Amount.Sign() < 0:
			r.guess(&f)
		}
		r.Range = span
		r.find(f)
	}
	r.SupplierGross = s.Gross.Or(gross.Add(theirs.slips))
	r.closeFindings(r.SupplierGross.Sub(r.Gross))
}

// total is the supplier's total once its slips between net, VAT and gross are taken out.
type total struct {
	net, sum exact.Money
	slips    exact.Money
}

// gross is the supplier's gross total. A net total alone is taxed like ours.
func (t total) gross(ours pricing.Totals) exact.Money {
	if t.sum.Known() {
		return t.sum
	}
	off := t.net.Sub(ours.Net)
	return ours.Gross.Add(off).Add(vatOn(off, ours))
}

// theirTotal reports a VAT amount or a gross total that does not follow from the net total.
func (r *run) theirTotal(s pricing.Supplier) total {
	t := total{net: s.Net, sum: s.Gross}
	if !s.Net.Known() || (!s.VAT.Known() && !s.Gross.Known()) {
		return t
	}
	vat, cents := s.VAT.Or(s.Gross.Sub(s.Net)), len(r.bill.Charges)+len(r.Taxes)
	t.sum = s.Net.Add(vat)
	if s.Gross.Known() && !s.Gross.Near(t.sum, cents) {
		r.find(Finding{Cause: WrongTotal, Story: GrossSum, Theirs: Figure{Money: s.Gross}, Ours: Figure{Money: t.sum}, Amount: s.Gross.Sub(t.sum)})
	}
	// Unknown lines may be VAT-free fees, so less VAT on a higher net total proves nothing.
	rates := []law.VATRate{law.VATOn(r.check.From)}
	for _, day := range law.VATChanges(r.check.Period) {
		rates = append(rates, law.VATOn(day))
	}
	if len(r.check.OneOffs) > 0 {
		rates = append(rates, law.StandardVAT)
	}
	taxed, unknown := s.Net.Sub(vatFree(r.Totals)), exact.NoMoney
	if s.Net.Cmp(r.Net) > 0 {
		unknown = s.Net.Sub(r.Net)
	}
	lawful := Range{slices.Min(rates).On(taxed.Sub(unknown)), slices.Max(rates).On(taxed)}
	if !lawful.allows(vat, cents) {
		ours := r.VAT.Add(vatOn(s.Net.Sub(r.Net), r.Totals))
		r.vatFinding(vat, ours, s.Net, r.Totals)
		t.slips, t.sum = vat.Sub(ours), s.Net.Add(ours)
	}
	return t
}

// totalCents is the tolerance of a total: a cent for each line and each VAT rate.
func (r *run) totalCents(b *pricing.Bill, t pricing.Totals) int {
	cents := len(b.Charges) + len(t.Taxes)
	for i := range b.Charges {
		cents += slack(&b.Charges[i]) * 6 / 5 // with VAT
	}
	return cents
}

// findMatch looks for conventions that give the supplier's total, and makes
// their bill the result's. Otherwise it returns the range that the unknown heat
// split allows, or nil if the split is known.
func (r *run) findMatch(theirs total) (span *Range, matched bool) {
	first, plan := r.bill, r.plan
	fits := func(b *pricing.Bill, t pricing.Totals) bool {
		gross := theirs.gross(t)
		return gross.Near(t.Gross, len(b.Charges)+len(t.Taxes)) || gross.Near(t.Gross, r.totalCents(b, t))
	}
	if fits(first, r.Totals) {
		return nil, true
	}
	c, plans := r.choices(), []*pricing.Plan{plan}
	if item := r.zoneItem(); item != nil {
		plans = append(plans, plan.Change(plan.Book, item))
	}
	var lacking *pricing.Bill
	for _, p := range plans {
		var all Range
		open := false
		var by exact.Money
		for m := range c.all(pricing.Method{}) {
			b, t := first, r.Totals
			if all.Low.Known() || p != plan {
				b = p.Bill(m)
				t = b.Totals()
			}
			if len(b.Gaps) > 0 {
				if p == plan {
					lacking = cmp.Or(lacking, b)
				}
				continue
			}
			if fits(b, t) {
				r.use(b, t)
				return nil, true
			}
			// Without zones, only the VAT method changes what moving heat costs.
			if !by.Known() || len(c.vat) > 1 || r.tariff.HasHeatZones() {
				by = swing(b, everyCharge, theirs.sum.Known())
			}
			open = open || by.Sign() != 0
			if theirs.sum.Known() {
				all.widen(t.Gross.Sub(by), t.Gross.Add(by))
			} else {
				// A net total is taxed at our rates, and so must the range be.
				all.widen(total{net: t.Net.Sub(by)}.gross(r.Totals), total{net: t.Net.Add(by)}.gross(r.Totals))
			}
		}
		switch {
		case !open:
		case p == plan:
			span = &all
		case all.allows(theirs.gross(r.Totals), 0) && (span == nil || !span.allows(theirs.gross(r.Totals), 0)):
			b := p.Bill(first.Method)
			r.use(b, b.Totals())
			span = &all
		}
	}
	if lacking != nil && (span == nil || !span.allows(theirs.gross(r.Totals), 0)) {
		// A lawful way to bill needs a price that we lack, so the total cannot be judged.
		r.use(lacking, lacking.Totals())
	}
	return span, false
}
