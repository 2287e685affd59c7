package verify

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// MarketCase is a tariff's gross mixed price, in ct/kWh, on a standard case
// beside the quartiles of the networks that waermepreise.info listed.
type MarketCase struct {
	Case     string        `json:"case"`
	KW       exact.Number  `json:"kw"`
	KWh      exact.Number  `json:"kwh"`
	Meter    exact.Number  `json:"meter,omitzero"`
	Networks int           `json:"networks,string"`
	Lower    exact.Number  `json:"lower_quartile"`
	Median   exact.Number  `json:"median"`
	Upper    exact.Number  `json:"upper_quartile"`
	PricesOf calendar.Date `json:"prices_of"`
	// Price is unknown where the sheet does not cover the case.
	Price exact.Number `json:"price,omitzero"`
}

// MarketMonth is when the quartiles were taken.
var MarketMonth = calendar.MonthOf(2026, 3)

var standardCases = []struct {
	name                 string
	kW, kWh, networks    int
	lower, median, upper string
	// meter is our assumption: the usual size for the capacity.
	meter string
}{
	{"house", 15, 27_000, 679, "15.4", "17.2", "19.3", "1.5"},
	{"block", 160, 288_000, 600, "14.7", "16.9", "18.9", "6"},
	{"business", 600, 1_080_000, 500, "14.3", "16.0", "18.3", "15"},
}

func marketCases(book *pricing.Book, day calendar.Date) []MarketCase {
	var cases []MarketCase
	for _, s := range standardCases {
		m := MarketCase{
			Case: s.name, KW: exact.Int(s.kW), KWh: exact.Int(s.kWh), Networks: s.networks, PricesOf: day,
			Lower: exact.Must(s.lower), Median: exact.Must(s.median), Upper: exact.Must(s.upper),
		}
		heat := pricing.Quantity{Value: m.KWh, Unit: pricing.KWh}
		c := &pricing.Check{Period: calendar.Day(day), Capacity: pricing.Quantity{Value: m.KW, Unit: pricing.KW}}
		c.Heat = []pricing.Heat{{Period: c.Period, Amount: heat}}
		if book.Tariff.MeterItem() != nil {
			m.Meter = exact.Must(s.meter)
			c.Meters = []exact.Number{m.Meter}
		}
		if c.Validate(book.Tariff) == nil {
			year := yearAt(&pricing.Plan{Check: c, Book: book}, day, c.Capacity, heat)
			if year.Known() {
				m.Price = year.Number().Shift(2).Quo(m.KWh, 1)
			}
		}
		cases = append(cases, m)
	}
	return cases
}
