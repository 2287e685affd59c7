package pricing

import (
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// Tax is the VAT of one rate.
type Tax struct {
	Rate law.VATRate `json:"rate"`
	Net  exact.Money `json:"net"`
	VAT  exact.Money `json:"vat"`
}

// Totals are a bill's sums.
type Totals struct {
	Net   exact.Money `json:"net"`
	VAT   exact.Money `json:"vat"`
	Gross exact.Money `json:"gross"`
	Taxes []Tax       `json:"vat_rates"`
}

// Add counts a net amount at its rate. Close finishes the sums.
func (t *Totals) Add(net exact.Money, rate law.VATRate) {
	for i := range t.Taxes {
		if t.Taxes[i].Rate == rate {
			t.Taxes[i].Net = t.Taxes[i].Net.Add(net)
			return
		}
	}
	t.Taxes = append(t.Taxes, Tax{Rate: rate, Net: net})
}

// Close computes the VAT once for each rate.
func (t *Totals) Close() {
	t.Net, t.VAT = exact.NoMoney, exact.NoMoney
	for i := range t.Taxes {
		tax := &t.Taxes[i]
		tax.VAT = tax.Rate.On(tax.Net)
		t.Net, t.VAT = tax.Net.Add(t.Net), tax.VAT.Add(t.VAT)
	}
	t.Gross = t.Net.Add(t.VAT)
}

// Totals adds up the charges.
func (b *Bill) Totals() Totals {
	var t Totals
	for i := range b.Charges {
		t.Add(b.Charges[i].Net, b.Charges[i].VAT)
	}
	t.Close()
	return t
}
