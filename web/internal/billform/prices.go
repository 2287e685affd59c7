package billform

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// prices declares the price periods. A row has p.KEY and u.KEY for a price and its unit, and i.SYMBOL for an index value.
// o.SYMBOL repeats an official mean that was prefilled, so that it does not count as typed.
func prices(f *bind.Form, periods *[]pricing.PricePeriod, sheet *pricing.Tariff) {
	bind.Rows(f.Path("price_periods"), "price", periods, isPriceOrTypedIndex, func(row *bind.Form, p *pricing.PricePeriod) {
		bind.Period(row, "", &p.Period)
		bind.Field(row, "gross", &p.Gross, bind.Tick)
		bind.Field(row, "override", &p.Override, bind.Tick)
		bind.Field(row.Path("vat_rate"), "vat", &p.VATRate, vatRate)
		bind.Keyed(row.Path("prices"), "p", &p.Prices, func(name string, key pricing.Key, price *pricing.Price) {
			unit := price.Unit
			bind.Field(row, "u."+string(key), &unit, priceUnit)
			bind.Field(row, name, price, priceIn(cmp.Or(unit, UnitsOf(sheet, key)[0])))
		})
		if row.IsParsing() && !HasTypedIndex(row) {
			return
		}
		bind.Keyed(row.Path("indices"), "i", &p.Indices, func(name, _ string, value *exact.Number) {
			bind.Field(row, name, value, plainNumber)
		})
	})
}

func isPriceOrTypedIndex(row *bind.Form, cell string) bool {
	symbol, isIndex := strings.CutPrefix(cell, "i.")
	return strings.HasPrefix(cell, "p.") || (isIndex && isTyped(row, symbol))
}

func isTyped(row *bind.Form, symbol string) bool {
	return row.Text("i."+symbol) != row.Text("o."+symbol)
}

// HasTypedIndex reports whether a price period has an index value of the user's. Only then do the prefilled ones count.
func HasTypedIndex(row *bind.Form) bool {
	return slices.ContainsFunc(row.Suffixes("i."), func(symbol string) bool { return isTyped(row, symbol) })
}

// ReadPrices reads the price periods alone. The sheet is nil for an own tariff.
func ReadPrices(f *bind.Form, sheet *pricing.Tariff) []pricing.PricePeriod {
	var typed []pricing.PricePeriod
	prices(f, &typed, sheet)
	return joinedPrices(f, typed, sheet)
}

// joinedPrices returns the periods as they are meant. The problems of a period's index values go to the first of them.
func joinedPrices(f *bind.Form, typed []pricing.PricePeriod, sheet *pricing.Tariff) []pricing.PricePeriod {
	periods := slices.Clone(typed)
	for i, p := range periods {
		if len(p.Indices) > 0 {
			all := problem.At("price_periods", i, "indices")
			symbols := slices.Sorted(maps.Keys(p.Indices))
			f.Redirect(all, all+"."+symbols[0])
		}
		if sheet == nil && i > 0 && takesOver(p, periods[i-1]) {
			periods[i-1].To = p.From - 1
		}
	}
	return periods
}

// takesOver reports whether a period is a copy of an earlier one that starts later and ends on the same day.
func takesOver(later, earlier pricing.PricePeriod) bool {
	for key := range earlier.Prices {
		_, isRepeated := later.Prices[key]
		if !isRepeated {
			return false
		}
	}
	return earlier.To == later.To && earlier.From < later.From && later.From <= later.To
}
