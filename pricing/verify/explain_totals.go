package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// explainTotals checks a bill of which the customer gave totals at most. It returns the fit that it settled on.
func explainTotals(plain *fit.Fit) (*fit.Fit, explanation) {
	s := plain.Check.Supplier
	fromBalance := !s.Gross.Known() && !s.Net.Known() && s.Balance.Known() && s.Prepaid.Known()
	if fromBalance {
		owed := reliefOwed(plain)
		s.Gross = s.Balance.Add(s.Prepaid).Sub(s.OtherTotal()).Add(s.TotalRelief().Or(owed.Brake.Add(owed.Aid)))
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
	outcome := fit.ToTotal(plain, theirs)
	f := outcome.Fit
	if len(f.Bill.Gaps) > 0 {
		return f, e
	}
	gross := theirs.AsGross(f.Totals)
	if outcome.Standing != fit.Matched {
		rest := restFinding(f, outcome.Standing, gross.Sub(f.Totals.Gross))
		if rest.IsError() {
			e.notes = accountFor(f, rest.Amount, fromBalance && !s.NothingElse)
		}
		if e.notes != nil {
			rest = Finding{Cause: Unexplained, Story: OpenQuestion, Amount: rest.Amount}
		}
		found = found.with(rest)
		if outcome.Span.Known() {
			e.span = &Range{Low: outcome.Span.Low, High: outcome.Span.High}
		}
	}
	e.supplierGross = s.Gross.Or(gross.Add(vatSlip))
	e.difference = e.supplierGross.Sub(f.Totals.Gross)
	e.findings = found.addingUpTo(e.difference)
	return f, e
}

// restFinding is for the part of a total that no line accounts for.
func restFinding(f *fit.Fit, standing fit.Standing, off exact.Money) Finding {
	rest := Finding{Cause: Unexplained, Amount: off}
	if standing == fit.InRange {
		rest.Story = WithinRange
		return rest
	}
	if len(f.Lines) == 0 && (!f.LacksSurcharge() || off.Sign() < 0) {
		rest = guess(f, off)
	}
	rest.Unproven = standing == fit.Unusual
	return rest
}

// accountFor returns the question whose answer may account for a total that is off, if there is one.
func accountFor(f *fit.Fit, off exact.Money, fromBalance bool) []Note {
	if fromBalance {
		s := f.Check.Supplier
		return []Note{{Code: BalanceOpen, Question: OfArithmetic, Amount: off, Theirs: Figure{Money: s.Balance}, Ours: Figure{Money: s.Balance.Sub(off)}}}
	}
	if slices.ContainsFunc(f.Bill.Charges, func(c pricing.Charge) bool { return c.Rate.IsAssumed() }) {
		return []Note{{Code: NewerSheet, Question: OfPrices, Name: pricing.Name{Label: wholeBill}, Period: f.Check.Period, Amount: off}}
	}
	if off.Sign() <= 0 || f.IsOwn() {
		return nil
	}
	// A levy whose last known period has ended may have gone on, at up to three times its price.
	for _, c := range slices.Backward(f.Bill.Charges) {
		if c.Item.Owed != pricing.WhenPriced || c.Item.Per != pricing.PerHeat || c.Rate.Price.Value.Sign() <= 0 {
			continue
		}
		later := calendar.Period{From: c.To + 1, To: f.Check.To}
		pricedLater := slices.ContainsFunc(f.Plan.Book.Rates(c.Item, c.Row), func(rate *pricing.Rate) bool { return rate.To > c.To })
		if later.Days() == 0 || pricedLater {
			continue
		}
		heat := pricing.Quantity{Value: billed.HeatIn(f.Plan.Heat, later, 0), Unit: pricing.KWh}
		if off.Cmp(c.Cost(heat, c.NetPrice(), exact.Ratio{Num: 3, Den: 1}).Times(c.VAT.ToGross())) <= 0 {
			return []Note{{Code: LevyEnded, Question: OfPrices, Name: f.Tariff().NameOf(c.Item, c.Row), Period: later, Amount: off}}
		}
	}
	if f.Tariff().Partial && (len(f.Lines) == 0 || f.Check.Supplier.Partial) && !f.LacksSurcharge() {
		return []Note{{Code: PartialSheet, Question: OfPrices, Name: pricing.Name{Label: restOfTheBill}, Period: f.Check.Period, Amount: off}}
	}
	return nil
}

var (
	restOfTheBill = pricing.Text{DE: "Rest des Rechnungsbetrags", EN: "Rest of the total"}
	wholeBill     = pricing.Text{DE: "Rechnungsbetrag", EN: "Total"}
)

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
