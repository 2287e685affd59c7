package form

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views/text"
)

// A price period's fields are "price.N." with from, to, gross, override and vat,
// then p.KEY and u.KEY for a price and its unit, and i.SYMBOL for an index value.
// o.SYMBOL repeats an official mean that was prefilled, so that it does not count as typed.

// Prices reads the price periods under a prefix. t is nil for an own tariff.
func (f *Fields) Prices(prefix string, t *pricing.Tariff) []pricing.PricePeriod {
	f.markIndexed(prefix + "price.")
	var periods []pricing.PricePeriod
	rows := f.rows(prefix+"price", func(field string) bool { return strings.HasPrefix(field, "p.") || field == "indexed" })
	for i, at := range rows {
		p := pricing.PricePeriod{Period: f.Period(at), Gross: f.ticked(at + "gross"), Override: f.ticked(at + "override"), VATRate: f.rate(at + "vat")}
		for _, key := range f.under(at + "p.") {
			if p.Prices == nil {
				p.Prices = map[pricing.Key]pricing.Price{}
			}
			p.Prices[pricing.Key(key)] = f.price(at+"p."+key, chosen(f, at+"u."+key, unitsOf(t, pricing.Key(key))[0], pricing.PriceUnits))
		}
		for n, symbol := range f.under(at + "i.") {
			if !f.ticked(at + "indexed") {
				break
			} else if n == 0 {
				p.Indices, f.fieldOf[problem.At("price_periods", i, "indices")] = map[string]exact.Number{}, strings.TrimPrefix(at, prefix)+"i."+symbol
			}
			p.Indices[symbol] = f.number(at + "i." + symbol)
		}
		// A copy that starts later and ends on the same day takes over from its original.
		if last := i - 1; t == nil && last >= 0 && periods[last].To == p.To && periods[last].From < p.From && p.From <= p.To && sameKeys(periods[last], p) {
			periods[last].To = p.From - 1
			f.setPeriod(rows[last], periods[last].Period)
		}
		periods = append(periods, p)
	}
	return periods
}

func sameKeys(earlier, later pricing.PricePeriod) bool {
	for key := range earlier.Prices {
		if _, again := later.Prices[key]; !again {
			return false
		}
	}
	return true
}

// markIndexed sets "indexed" on each period with an index value that the user typed.
func (f *Fields) markIndexed(group string) {
	names := f.under(group)
	for _, name := range names {
		if strings.HasSuffix(name, ".indexed") {
			f.set(group+name, "")
		}
	}
	for _, name := range names {
		if row, symbol, isIndex := strings.Cut(name, ".i."); isIndex && f.Values.Get(group+name) != f.Values.Get(group+row+".o."+symbol) {
			f.set(group+row+".indexed", "1")
		}
	}
}

// Labels reads the user's names for the items of an own tariff.
func (f *Fields) Labels(prefix string) map[string]string {
	var labels map[string]string
	for _, key := range f.under(prefix + "label.") {
		if labels == nil {
			labels = map[string]string{}
		}
		labels[key] = f.Values.Get(prefix + "label." + key)
	}
	return labels
}

func (f *Fields) setPeriod(prefix string, p calendar.Period) {
	f.set(prefix+"from", text.DE.Date(p.From))
	f.set(prefix+"to", text.DE.Date(p.To))
}

type ownPrice struct {
	key        pricing.Key
	units      []pricing.PriceUnit
	rare, free bool
}

// ownPrices are the fields that an own tariff offers.
var ownPrices = []ownPrice{
	{key: pricing.Energy, units: pricing.CentsPerKWh.Alike()},
	{key: "capacity", units: []pricing.PriceUnit{pricing.PerKWYear, pricing.PerKWMonth, pricing.PerMJhYear}},
	{key: "base", units: pricing.PerYear.Alike()},
	{key: "meter", units: pricing.PerYear.Alike()},
	{key: "emission", units: pricing.CentsPerKWh.Alike(), rare: true},
	{key: "levy", units: pricing.CentsPerKWh.Alike(), rare: true},
	{key: "extra1", units: pricing.PriceUnits, rare: true, free: true},
	{key: "extra2", units: pricing.PriceUnits, rare: true, free: true},
}

// unitsOf returns the units that a price may have, the usual one first.
func unitsOf(t *pricing.Tariff, key pricing.Key) []pricing.PriceUnit {
	if t == nil {
		if i := slices.IndexFunc(ownPrices, func(p ownPrice) bool { return p.key == key }); i >= 0 {
			return ownPrices[i].units
		}
	} else if item, _ := t.Item(key); item != nil {
		return append([]pricing.PriceUnit{item.Unit}, slices.DeleteFunc(item.Unit.Alike(), func(u pricing.PriceUnit) bool {
			return u == item.Unit || (u == pricing.PerMJhYear)
		})...)
	}
	return pricing.PriceUnits
}
