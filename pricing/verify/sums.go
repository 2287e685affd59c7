package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// checkSums holds the supplier's totals against its own lines, and closes the findings.
func (r *run) checkSums() {
	s := r.check.Supplier
	lines := r.linesTotal(r.groups, r.bill.Method.VAT, r.Basis == SomeLines)
	given := s.Net.Known() || s.VAT.Known() || s.Gross.Known()
	if len(r.Gaps) > 0 {
		r.SupplierGross, r.Difference = s.Gross, r.found()
		return
	}
	net := s.Net.Or(lines.Net)
	if !s.Net.Known() && s.VAT.Known() && s.Gross.Known() {
		net = s.Gross.Sub(s.VAT)
	}
	// What the total has beyond the lines is taxed like the lines.
	vat := lines.VAT.Add(vatOn(net.Sub(lines.Net), lines))
	gross := s.Gross.Or(net.Add(s.VAT.Or(vat)))
	if given || r.Basis == AllLines {
		r.SupplierGross = gross
	}
	cents := max(len(r.theirs), len(r.bill.Charges)) + len(lines.Taxes)
	if r.Basis == SomeLines {
		r.checkRest(gross, lines, cents)
		r.closeFindings(gross.Sub(r.Gross))
		return
	}
	if !net.Near(lines.Net, cents) {
		r.find(Finding{
			Cause: WrongTotal, Story: NetSum, Theirs: Figure{Money: net}, Ours: Figure{Money: lines.Net},
			Amount: net.Add(vat).Sub(lines.Gross),
		})
	}
	theirVAT := s.VAT.Or(gross.Sub(net))
	if !net.Near(lines.Net, cents) && theirVAT.Near(lines.VAT, cents) {
		// Only the net total is off: the VAT was computed on the lines.
		r.Findings[len(r.Findings)-1].Amount, vat = net.Sub(lines.Net), lines.VAT
	}
	if !theirVAT.Near(vat, cents) {
		r.vatFinding(theirVAT, vat, net, lines)
	}
	if !gross.Near(net.Add(theirVAT), cents) {
		r.find(Finding{
			Cause: WrongTotal, Story: GrossSum, Theirs: Figure{Money: gross}, Ours: Figure{Money: net.Add(theirVAT)},
			Amount: gross.Sub(net).Sub(theirVAT),
		})
	}
	r.closeFindings(gross.Sub(r.Gross))
}

// vatOn taxes an amount at the average rate of some totals.
func vatOn(net exact.Money, t pricing.Totals) exact.Money {
	if net.Sign() == 0 || t.Net.Sign() == 0 {
		return exact.NoMoney
	}
	if len(t.Taxes) == 1 {
		return t.Taxes[0].Rate.On(net)
	}
	return net.Scale(t.VAT.Number(), t.Net.Number())
}

func vatFree(t pricing.Totals) (net exact.Money) {
	for _, tax := range t.Taxes {
		if tax.Rate == 0 {
			net = tax.Net
		}
	}
	return net
}

// vatFinding says why a VAT total is not what the net amounts give.
func (r *run) vatFinding(theirs, ours, net exact.Money, t pricing.Totals) {
	f := Finding{Cause: WrongTotal, Story: VATSum, Theirs: Figure{Money: theirs}, Ours: Figure{Money: ours}, Amount: theirs.Sub(ours)}
	if !r.check.Supplier.VAT.Known() {
		f.Story, f.Theirs, f.Ours = GrossSum, Figure{Money: net.Add(theirs)}, Figure{Money: net.Add(ours)}
	}
	free := vatFree(t)
	for _, rate := range law.VATRates {
		if free.Sign() != 0 && ours.Add(rate.On(free)).Near(theirs, 1) {
			f.Cause, f.Story, f.Theirs, f.Ours = WrongVAT, FeeTaxed, Figure{Percent: exact.Int(int(rate))}, Figure{Percent: exact.Int(0)}
			break
		}
		if rate.On(net.Sub(free)).Near(theirs, 1) {
			f.Cause, f.Story, f.Theirs, f.Ours = WrongVAT, OtherRate, Figure{Percent: exact.Int(int(rate))}, Figure{Percent: exact.Int(int(law.VATOn(r.check.To)))}
			break
		}
	}
	if f.Cause == WrongTotal && f.Amount.Near(exact.NoMoney, r.vatPlay()) {
		f = Finding{Cause: Unexplained, Story: WithinRange, Amount: f.Amount}
	}
	r.find(f)
}

// vatPlay is how many cents of VAT hang on things that the lines do not show:
// the split of a heat line across a change of rate, and the rate of a fee.
func (r *run) vatPlay() (cents int) {
	for i := range r.groups {
		g := &r.groups[i]
		if len(g.ours) == 0 || !slices.ContainsFunc(g.theirs, func(b *billed) bool { return b.VATRate == nil }) {
			continue
		}
		if g.item.Per == pricing.PerEvent && !g.item.VATFree {
			cents += (law.StandardVAT - g.main().VAT).On(g.theirNet()).Abs().InCents()
		}
		for _, b := range g.theirs {
			for _, day := range law.VATChanges(b.Period) {
				if g.item.Per == pricing.PerHeat {
					cents += (max(law.VATOn(day), law.VATOn(day-1)) - min(law.VATOn(day), law.VATOn(day-1))).On(b.Net).Abs().InCents()
				}
			}
		}
	}
	for i := range r.theirs {
		if b := &r.theirs[i]; !b.grouped() && b.VATRate == nil && (b.item == nil || b.item.Per == pricing.PerEvent || len(law.VATChanges(b.Period)) > 0) {
			cents += law.StandardVAT.On(b.Net).Abs().InCents()
		}
	}
	return cents
}

// checkRest judges what the total has beyond the given lines and ours for the
// others. Those may follow any conventions that the given lines allow.
func (r *run) checkRest(gross exact.Money, lines pricing.Totals, cents int) {
	if gross.Near(lines.Gross, cents) {
		return
	}
	span, fitting := &Range{}, r.try(r.bill.Method, false).agreeing
	settled, loose := r.Gross.Sub(r.bill.Totals().Gross), len(r.bill.Method.Splits) == 0
	for _, f := range r.Errors() {
		settled = settled.Add(f.Amount)
	}
	for m := range r.choices().all(r.bill.Method) {
		a := r.try(m, false)
		if a.agreeing < fitting && m.BaseLoad == r.bill.Method.BaseLoad {
			continue
		}
		// Heat lines that show no split leave all of it open, in the given lines too.
		if loose {
			total, by := a.bill.Totals().Gross.Add(settled), swing(a.bill, everyCharge, true)
			span.widen(total.Sub(by), total.Add(by))
		}
		open := map[*pricing.Charge]bool{}
		for _, g := range a.groups {
			for _, c := range g.ours {
				open[c] = len(g.theirs) == 0
			}
		}
		total, by := r.linesTotal(a.groups, m.VAT, true).Gross, swing(a.bill, func(c *pricing.Charge) bool { return open[c] }, true)
		span.widen(total.Sub(by), total.Add(by))
	}
	f := Finding{Cause: Unexplained, Amount: gross.Sub(lines.Gross)}
	if span.allows(gross, max(cents, r.totalCents(r.bill, lines))+r.vatPlay()) {
		f.Story = WithinRange
	}
	r.find(f)
}
