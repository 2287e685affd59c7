package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// explainGroup returns what is wrong in one group.
func explainGroup(f *fit.Fit, g *fit.Group) (found findings) {
	switch {
	case g.TwoSided():
		if !g.Agrees() {
			found = newWalk(f, g).findings()
		}
		return withVATFindings(f, g, found)
	case g.Agrees():
		// A line of a cent.
	case len(g.Theirs) == 0:
		for _, c := range g.Ours {
			found = found.with(Finding{
				Cause: MissingLine, Name: f.Tariff().NameOf(c.Item, c.Row), Period: c.Period, Ours: Figure{Money: c.Net},
				Amount: c.Net.Neg().Times(c.VAT.ToGross()), Source: c.Rate.Source,
			})
		}
	case f.ShowsSomeZones(g.Item):
		line := g.Theirs[0]
		gross := g.Off.Times(f.OwnRate(line, f.Bill.Method.VAT).ToGross())
		found = found.with(Finding{Cause: Unexplained, Story: WithinRange, Name: f.Name(line), Period: line.Period, Amount: gross})
	default:
		for _, line := range g.Theirs {
			extra := extraLine(f, line)
			// The item is on the sheet: what is wrong is a zone that is not reached, or an amount that was not metered.
			if !g.Item.Optional() {
				extra.Cause = WrongQuantity
			}
			found = found.with(extra)
		}
	}
	return found
}

// withVATFindings adds VAT at a rate that no permitted method gives to a group's other findings.
func withVATFindings(f *fit.Fit, g *fit.Group, found findings) findings {
	rate := g.Main().VAT
	if g.RatesAgree() && !slices.ContainsFunc(g.Ours, func(c *pricing.Charge) bool { return c.VAT != rate }) {
		return found
	}
	var theirs, ours pricing.Totals
	g.AddTheirs(&theirs, f.Reading, f.Bill.Method.VAT)
	g.AddOurs(&ours)
	ours.Add(g.Off, rate)
	theirs.Close()
	ours.Close()
	off := theirs.VAT.Sub(ours.VAT)
	wrong := g.Theirs.Where(func(line *billed.Line) bool { return line.VATRate != nil && !f.PermitsRate(line) })
	switch {
	case len(wrong) > 0:
		vat := Finding{
			Cause: WrongVAT, Name: f.Name(wrong[0]), Period: g.Days(), Amount: off, Story: OtherRate,
			Theirs: percent(*wrong[0].VATRate), Ours: percent(rate),
		}
		if g.Item.VATFree {
			vat.Story = FeeTaxed
		}
		return found.with(vat)
	case len(found) > 0:
		// The errors were grossed up at one rate, and lie on days with another.
		found[0].Amount = found[0].Amount.Add(off)
	case !off.Near(exact.NoMoney, g.Cents()):
		return found.with(Finding{Cause: Unexplained, Story: WithinRange, Name: f.Name(g.Theirs[0]), Period: g.Days(), Amount: off})
	}
	return found
}
