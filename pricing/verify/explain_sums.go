package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// explainSums holds the supplier's totals against its own lines, and returns its gross total.
// inLines is what the lines have too much.
func explainSums(f *fit.Fit, inLines exact.Money) (gross exact.Money, found findings, notes []Note) {
	s, lines := f.Check.Supplier, f.TheirTotals()
	givenNet := s.Net
	if !givenNet.Known() && s.VAT.Known() && s.Gross.Known() {
		givenNet = s.Gross.Sub(s.VAT)
	}
	net := givenNet.Or(lines.Net)
	// What the total has beyond the lines is taxed like the lines.
	vat := lines.VAT.Add(euros.VATOn(net.Sub(lines.Net), lines))
	gross = s.Gross.Or(net.Add(s.VAT.Or(vat)))
	cents := max(len(f.Lines), len(f.Bill.Charges)) + len(lines.Taxes)
	beyond := gross.Sub(lines.Gross)
	switch {
	case gross.Near(lines.Gross, cents) && (f.Partial || net.Near(lines.Net, cents)):
		return gross, nil, nil
	case f.Partial:
		return gross, findings{restFinding(f, f.Rest(fit.Total{Net: givenNet, Gross: s.Gross}, inLines), beyond)}, nil
	case s.Partial && f.StandsAlone && beyond.Sign() > 0 && !f.AllowsVAT(gross.Sub(lines.Net), cents) && !isWhole(lines.Net, givenNet, gross):
		// No price says what the other lines should come to.
		open := Note{Code: LinesLeftOut, Question: OfArithmetic, Amount: beyond}
		return gross, findings{{Cause: Unexplained, Story: OpenQuestion, Amount: beyond}}, []Note{open}
	}
	theirVAT := s.VAT.Or(gross.Sub(net))
	if !net.Near(lines.Net, cents) {
		if theirVAT.Near(lines.VAT, cents) {
			vat = lines.VAT // only the net total is off: the VAT was computed on the lines
		}
		found = found.with(Finding{
			Cause: WrongTotal, Story: NetSum, Theirs: Figure{Money: net}, Ours: Figure{Money: lines.Net},
			Amount: net.Add(vat).Sub(lines.Gross),
		})
	}
	switch {
	case theirVAT.Near(vat, cents):
	case f.AllowsVAT(theirVAT.Sub(vat).Add(lines.VAT), cents):
		found = found.with(vatSplitFinding(theirVAT.Sub(vat)))
	default:
		wrong := vatFinding(f, theirVAT, vat, net, lines)
		if wrong.Cause != WrongVAT && f.MayHaveVAT(theirVAT.Sub(vat).Add(lines.VAT), cents) {
			notes = []Note{{Code: UnusualVATSplit, Question: OfVAT, Amount: wrong.Amount, Theirs: Figure{Money: theirVAT}, Ours: Figure{Money: vat}}}
			wrong = vatSplitFinding(wrong.Amount)
			wrong.Story = OpenQuestion
		}
		found = found.with(wrong)
	}
	if !gross.Near(net.Add(theirVAT), cents) {
		found = found.with(grossSumFinding(gross, net.Add(theirVAT)))
	}
	return gross, found, notes
}

func vatSplitFinding(amount exact.Money) Finding {
	return Finding{Cause: Unexplained, Story: WithinRange, Name: pricing.Name{Item: VATItem}, Amount: amount}
}

// isWhole reports whether the totals show that no line is missing: the net total is the lines', or the gross is theirs at some VAT rate.
func isWhole(lines, net, gross exact.Money) bool {
	if net.Known() {
		return net.Near(lines, 1)
	}
	return slices.ContainsFunc(law.VATRates, func(rate law.VATRate) bool { return lines.Add(rate.On(lines)).Near(gross, 1) })
}

func grossSumFinding(printed, sum exact.Money) Finding {
	return Finding{Cause: WrongTotal, Story: GrossSum, Theirs: Figure{Money: printed}, Ours: Figure{Money: sum}, Amount: printed.Sub(sum)}
}

// vatFinding says why a VAT total is not what the net amounts give.
func vatFinding(f *fit.Fit, theirs, ours, net exact.Money, t pricing.Totals) Finding {
	off, free := theirs.Sub(ours), euros.Untaxed(t)
	for _, rate := range law.VATRates {
		if free.Sign() != 0 && ours.Add(rate.On(free)).Near(theirs, 1) {
			return Finding{Cause: WrongVAT, Story: FeeTaxed, Theirs: percent(rate), Ours: percent(0), Amount: off}
		}
		if rate.On(net.Sub(free)).Near(theirs, 1) {
			return Finding{Cause: WrongVAT, Story: OtherRate, Theirs: percent(rate), Ours: percent(law.VATOn(f.Check.To)), Amount: off}
		}
	}
	if !f.Check.Supplier.VAT.Known() {
		return grossSumFinding(net.Add(theirs), net.Add(ours))
	}
	return Finding{Cause: WrongTotal, Story: VATSum, Theirs: Figure{Money: theirs}, Ours: Figure{Money: ours}, Amount: off}
}
