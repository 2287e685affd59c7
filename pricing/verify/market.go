package verify

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// MarketCase is a gross mixed price in ct/kWh, a bill's or a tariff's on a standard case,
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
	// TakenIn is the month of the quartiles.
	TakenIn calendar.Month `json:"taken_in,omitzero"`
	// PartOfYear marks a bill too short for its price to be judged by them.
	PartOfYear bool `json:"part_of_year,omitzero"`
}

// MarketMonth is when the quartiles were taken.
var MarketMonth = calendar.MonthOf(2026, 3)

var standardCases = [...]MarketCase{
	standardCase("house", 15, 27_000, "1.5", 679, "15.4", "17.2", "19.3"),
	standardCase("block", 160, 288_000, "6", 600, "14.7", "16.9", "18.9"),
	standardCase("business", 600, 1_080_000, "15", 500, "14.3", "16.0", "18.3"),
}

// standardCase takes the meter as our assumption: the usual size for the capacity.
func standardCase(name string, kW, kWh int, meter string, networks int, lower, median, upper string) MarketCase {
	return MarketCase{
		Case: name, KW: exact.Int(kW), KWh: exact.Int(kWh), Meter: exact.Must(meter), Networks: networks,
		Lower: exact.Must(lower), Median: exact.Must(median), Upper: exact.Must(upper), TakenIn: MarketMonth,
	}
}

func marketCases(book *pricing.Book, day calendar.Date) []MarketCase {
	var cases []MarketCase
	for _, m := range standardCases {
		m.PricesOf = day
		heat := pricing.Quantity{Value: m.KWh, Unit: pricing.KWh}
		c := &pricing.Check{Period: calendar.Day(day), Capacity: pricing.Quantity{Value: m.KW, Unit: pricing.KW}}
		c.Heat = []pricing.Heat{{Period: c.Period, Amount: heat}}
		if book.Tariff.MeterItem() != nil {
			c.Meters = []exact.Number{m.Meter}
		} else {
			m.Meter = exact.Number{}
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
