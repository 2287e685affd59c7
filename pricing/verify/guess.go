package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// guess names a single slip that would give the difference to the cent.
func (r *run) guess(f *Finding) {
	const cents = 2
	fits := func(net exact.Money, rate law.VATRate) bool { return net.Times(rate.ToGross()).Near(f.Amount, cents) }
	switch {
	case r.VAT.Neg().Near(f.Amount, cents):
		f.Story = NetAsGross
		return
	case vatOn(r.Gross, r.Totals).Near(f.Amount, cents):
		f.Story = GrossAsNet
		return
	}
	for _, rate := range law.VATRates {
		if free := vatFree(r.Totals); free.Sign() != 0 && rate.On(free).Near(f.Amount, 1) {
			f.Story = FeeTaxed
			return
		} else if rate.On(r.Net.Sub(free)).Sub(r.VAT).Near(f.Amount, cents) {
			f.Story, f.Theirs = OtherRate, Figure{Percent: exact.Int(int(rate))}
			return
		}
	}
	overItem := map[*pricing.Item]exact.Money{}
	for i := range r.bill.Charges {
		c := &r.bill.Charges[i]
		figure := c.Rate.Price.Value
		asGross := c.At(exact.Product(figure, exact.One, c.VAT.ToGross(), figure.Places())).Sub(c.Net)
		overItem[c.Item] = overItem[c.Item].Add(asGross.Times(c.VAT.ToGross()))
		var story Story
		switch {
		case fits(asGross, c.VAT):
			story = GrossAsNet
		case fits(c.Net, c.VAT):
			story = BilledTwice
		case fits(c.Net.Neg(), c.VAT):
			story = NotBilled
		case c.Item.Unit.ByTime() && fits(c.Cost(c.Quantity, c.Rate.Price, c.Rate.ToNet(c.From)).Sub(c.Net), c.VAT):
			story = WholeYear
		case c.Item.Zones == nil && r.fitsOtherRow(c, fits):
			story = OtherRow
		default:
			continue
		}
		f.Story, f.Name, f.Period = story, r.tariff.NameOf(c.Item, c.Row), c.Period
		return
	}
	for _, item := range r.tariff.Items {
		if sum := overItem[item]; sum.Known() && sum.Near(f.Amount, cents+1) {
			f.Story, f.Name = GrossAsNet, r.tariff.NameOf(item, "")
			return
		}
	}
}

func (r *run) fitsOtherRow(c *pricing.Charge, fits func(exact.Money, law.VATRate) bool) bool {
	return c.Row != "" && c.Rate.Source == pricing.FromSheet && slices.ContainsFunc(c.Item.Rows(), func(row string) bool {
		other := r.plan.Book.Rate(c.Item, row, c.From)
		return other != nil && other.Price.Unit == c.Rate.Price.Unit && fits(c.At(other.Price.Value).Sub(c.Net), c.VAT)
	})
}
