package verify

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Change says how much more than the bill before this one costs, with VAT and after relief. Its parts add up to Total.
type Change struct {
	Total exact.Money `json:"total"`
	// Use is the other amount of heat at the earlier prices, and Days the fixed charges of a longer or shorter period.
	Use  exact.Money `json:"use"`
	Days exact.Money `json:"days"`
	// Prices is the rest of the net change. Like the two before, it carries the earlier VAT.
	Prices exact.Money `json:"prices"`
	VAT    exact.Money `json:"vat"`
	Relief exact.Money `json:"relief"`
	// Billing is what the two bills differ by from our totals.
	Billing exact.Money `json:"billing"`
}

// AsPrevious sums the result up for the next bill's check. It is nil if prices or the heat are missing.
func (r *Result) AsPrevious() *pricing.Previous {
	if len(r.Gaps) > 0 || len(r.Corrections) > 0 || r.Heat.Value.Sign() <= 0 || r.Net.Sign() <= 0 {
		return nil
	}
	p := &pricing.Previous{
		Period: r.Period, Heat: r.Heat, HeatNet: exact.NoMoney, Net: r.Net,
		Gross: r.Gross, Billed: r.SupplierGross, Relief: r.Relief.Total(),
	}
	for _, line := range r.Lines {
		item, _ := line.Item.Split()
		if item == pricing.Energy || line.Quantity.Unit.Kind() == pricing.KWh {
			p.HeatNet = p.HeatNet.Add(line.Net)
		}
	}
	return p
}

// A leap day, or a reading a day later, is not worth telling.
const sameLength = 2

func changeBetween(before, now *pricing.Previous) *Change {
	if before == nil || now == nil {
		return nil
	}
	taxedAsBefore := func(net exact.Money) exact.Money { return net.Scale(before.Gross.Number(), before.Net.Number()) }
	heatBefore := before.Heat.In(pricing.KWh).Value
	c := &Change{Use: exact.NoMoney, Days: exact.NoMoney}
	if heatBefore.Sign() > 0 {
		c.Use = taxedAsBefore(before.HeatNet.Scale(now.Heat.Value.Sub(heatBefore), heatBefore))
	}
	moreDays := now.Days() - before.Days()
	if max(moreDays, -moreDays) > sameLength {
		c.Days = taxedAsBefore(before.Net.Sub(before.HeatNet).Scale(exact.Int(moreDays), exact.Int(before.Days())))
	}
	c.Prices = taxedAsBefore(now.Net).Sub(before.Gross).Sub(c.Use).Sub(c.Days)
	c.VAT = now.Gross.Sub(taxedAsBefore(now.Net))
	c.Relief = exact.NoMoney.Add(before.Relief).Sub(now.Relief)
	c.Billing = now.Billed.Or(now.Gross).Sub(now.Gross).Sub(before.Billed.Or(before.Gross).Sub(before.Gross))
	// The cents of rounding would read as a change of VAT, or as an error.
	for _, part := range []*exact.Money{&c.VAT, &c.Billing} {
		if part.Abs().InCents() <= 10 {
			c.Prices, *part = c.Prices.Add(*part), exact.NoMoney
		}
	}
	c.Total = c.Use.Add(c.Days).Add(c.Prices).Add(c.VAT).Add(c.Relief).Add(c.Billing)
	return c
}
