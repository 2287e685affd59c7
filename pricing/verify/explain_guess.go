package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// guessCents is how closely a guess must fit.
const guessCents = 2

// guess is the finding for a total that is off, with a single slip that would give the difference to the cent.
func guess(f *fit.Fit, off exact.Money) Finding {
	found := guessInTotals(f.Totals, off)
	if found.Story == "" {
		found = guessInCharges(f, off)
	}
	found.Cause, found.Amount = Unexplained, off
	return found
}

func guessInTotals(t pricing.Totals, off exact.Money) Finding {
	switch {
	case t.VAT.Neg().Near(off, guessCents):
		return Finding{Story: NetAsGross}
	case euros.VATOn(t.Gross, t).Near(off, guessCents):
		return Finding{Story: GrossAsNet}
	}
	free := euros.Untaxed(t)
	for _, rate := range law.VATRates {
		if free.Sign() != 0 && rate.On(free).Near(off, 1) {
			return Finding{Story: FeeTaxed}
		}
		if rate.On(t.Net.Sub(free)).Sub(t.VAT).Near(off, guessCents) {
			return Finding{Story: OtherRate, Theirs: percent(rate)}
		}
	}
	return Finding{}
}

func guessInCharges(f *fit.Fit, off exact.Money) Finding {
	overItem := map[*pricing.Item]exact.Money{}
	for i := range f.Bill.Charges {
		c := &f.Bill.Charges[i]
		fits := func(net exact.Money) bool { return net.Times(c.VAT.ToGross()).Near(off, guessCents) }
		figure := c.Rate.Price.Value
		asGross := c.At(exact.Product(figure, exact.One, c.VAT.ToGross(), figure.Places())).Sub(c.Net)
		overItem[c.Item] = overItem[c.Item].Add(asGross.Times(c.VAT.ToGross()))
		var story Story
		switch {
		case fits(asGross):
			story = GrossAsNet
		case fits(c.Net):
			story = BilledTwice
		case fits(c.Net.Neg()):
			story = NotBilled
		case c.Item.Unit.ByTime() && fits(c.Cost(c.Quantity, c.Rate.Price, c.Rate.ToNet(c.From)).Sub(c.Net)):
			story = WholeYear
		case c.Item.Zones == nil && fitsOtherRow(f.Plan.Book, c, fits):
			story = OtherRow
		default:
			continue
		}
		return Finding{Story: story, Name: f.Tariff().NameOf(c.Item, c.Row), Period: c.Period}
	}
	for _, item := range f.Tariff().Items {
		if sum := overItem[item]; sum.Known() && sum.Near(off, guessCents+1) {
			return Finding{Story: GrossAsNet, Name: f.Tariff().NameOf(item, "")}
		}
	}
	return Finding{}
}

func fitsOtherRow(book *pricing.Book, c *pricing.Charge, fits func(exact.Money) bool) bool {
	if c.Row == "" || c.Rate.Source != pricing.FromSheet {
		return false
	}
	return slices.ContainsFunc(c.Item.Rows(), func(row string) bool {
		other := book.Rate(c.Item, row, c.From)
		return other != nil && other.Price.Unit == c.Rate.Price.Unit && fits(c.At(other.Price.Value).Sub(c.Net))
	})
}
