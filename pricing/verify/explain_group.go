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
		if !g.Agrees() && g.Mixed {
			found = findings{{
				Cause: Unexplained, Name: f.Name(g.Theirs[0]), Period: g.Days(), Amount: g.Off.Times(g.Main().VAT.ToGross()),
				Theirs: Figure{Money: g.Theirs.Net()}, Ours: Figure{Money: g.OurNet()}, Source: g.Main().Rate.Source,
			}}
		} else if !g.Agrees() {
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
	case g.Theirs[0].Role == billed.Unlisted:
		return unlistedFindings(f, g.Theirs[0])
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
	g.AddTheirs(&theirs, f.Paper, f.Bill.Method.VAT)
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

// unlistedFindings is for a line that the sheet does not have. It is multiplied out all the same.
func unlistedFindings(f *fit.Fit, line *billed.Line) (found findings) {
	extra := extraLine(f, line)
	var product exact.Money
	for _, c := range f.FreeCharges(line, f.Bill.Method) {
		product = product.Add(c.Net)
	}
	// Its day count is unknown too, so only what is more than two per cent off counts as arithmetic.
	if off := line.Net.Sub(product); !off.Near(exact.NoMoney, product.Abs().InCents()/50+1) {
		wrong := Finding{
			Cause: WrongArithmetic, Name: extra.Name, Period: line.Period, Theirs: Figure{Money: line.Net}, Ours: Figure{Money: product},
			Amount: off.Times(f.OwnRate(line, f.Bill.Method.VAT).ToGross()),
		}
		found, extra.Amount = found.with(wrong), extra.Amount.Sub(wrong.Amount)
	}
	return found.with(extra)
}
