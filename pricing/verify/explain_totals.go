package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// explainTotals checks a bill of which the customer gave totals at most. It returns the fit that it settled on.
func explainTotals(plain *fit.Fit) (*fit.Fit, explanation) {
	s := plain.Check.Supplier
	if !s.Gross.Known() && !s.Net.Known() && s.Balance.Known() && s.Prepaid.Known() {
		s.Gross = s.Balance.Add(s.Prepaid).Add(s.Relief.Or(reliefsOf(plain.Plan)[0].Total()))
	}
	if !s.Gross.Known() && !s.Net.Known() {
		return plain, explanation{basis: NoNumbers}
	}
	if !s.Net.Known() && s.VAT.Known() {
		s.Net = s.Gross.Sub(s.VAT)
	}
	e := explanation{basis: TotalsOnly, supplierGross: s.Gross}
	if len(plain.Bill.Gaps) > 0 {
		return plain, e
	}
	theirs, vatSlip, found := consistentTotal(plain, s)
	f, span, matched := fit.ToTotal(plain, theirs)
	if len(f.Bill.Gaps) > 0 {
		return f, e
	}
	gross := theirs.AsGross(f.Totals)
	if !matched {
		rest := Finding{Cause: Unexplained, Amount: gross.Sub(f.Totals.Gross)}
		switch {
		case span.Allows(gross, fit.TotalCents(f.Bill, f.Totals)):
			rest.Story = WithinRange
		case !f.LacksSurcharge() || rest.Amount.Sign() < 0:
			rest = guess(f, rest.Amount)
		}
		if span.Known() {
			e.span = &Range{Low: span.Low, High: span.High}
		}
		found = found.with(rest)
	}
	e.supplierGross = s.Gross.Or(gross.Add(vatSlip))
	e.difference = e.supplierGross.Sub(f.Totals.Gross)
	e.findings = found.addingUpTo(e.difference)
	return f, e
}

// consistentTotal takes out of the supplier's total a VAT amount or a gross total that does not follow from the net total.
func consistentTotal(f *fit.Fit, s pricing.Supplier) (t fit.Total, vatSlip exact.Money, found findings) {
	t = fit.Total{Net: s.Net, Gross: s.Gross}
	if !s.Net.Known() || (!s.VAT.Known() && !s.Gross.Known()) {
		return t, vatSlip, nil
	}
	c, ours := f.Check, f.Totals
	vat, cents := s.VAT.Or(s.Gross.Sub(s.Net)), len(f.Bill.Charges)+len(ours.Taxes)
	t.Gross = s.Net.Add(vat)
	if s.Gross.Known() && !s.Gross.Near(t.Gross, cents) {
		found = found.with(grossSumFinding(s.Gross, t.Gross))
	}
	rates := []law.VATRate{law.VATOn(c.From)}
	for _, day := range law.VATChanges(c.Period) {
		rates = append(rates, law.VATOn(day))
	}
	if len(c.OneOffs) > 0 {
		rates = append(rates, law.StandardVAT)
	}
	// Unknown lines may be VAT-free fees, so less VAT on a higher net total proves nothing.
	taxed, unknown := s.Net.Sub(euros.Untaxed(ours)), exact.NoMoney
	if s.Net.Cmp(ours.Net) > 0 {
		unknown = s.Net.Sub(ours.Net)
	}
	lawful := euros.Range{Low: slices.Min(rates).On(taxed.Sub(unknown)), High: slices.Max(rates).On(taxed)}
	if !lawful.Allows(vat, cents) {
		right := ours.VAT.Add(euros.VATOn(s.Net.Sub(ours.Net), ours))
		found = found.with(vatFinding(f, vat, right, s.Net, ours))
		vatSlip, t.Gross = vat.Sub(right), s.Net.Add(right)
	}
	return t, vatSlip, found
}
