package billed

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// priceOf is a line's price times its factor: rounded if that gives a price that we know, and otherwise exact.
func priceOf(book *pricing.Book, printed *pricing.SupplierLine) pricing.Price {
	price := printed.FullPrice()
	if !printed.Factor.Known() {
		return price
	}
	rounded := pricing.Price{Value: price.Value.Round(max(2, printed.Price.Value.Places())), Unit: price.Unit}
	for _, item := range book.Tariff.Items {
		for _, row := range item.Rows() {
			if slices.ContainsFunc(book.Rates(item, row), func(rate *pricing.Rate) bool { return rate.Price.Same(rounded) }) {
				return rounded
			}
		}
	}
	return price
}

// A pricePlaces says to how many places a bill rounds a price times its factor, before it multiplies on.
type pricePlaces func(printed exact.Number) int32

var waysToRound = []pricePlaces{
	func(exact.Number) int32 { return exact.MaxPlaces },
	exact.Number.Places,
	func(exact.Number) int32 { return 2 },
	func(exact.Number) int32 { return 3 },
	func(exact.Number) int32 { return 4 },
}

func (places pricePlaces) of(line *Line) pricing.Price {
	price := line.Price
	price.Value = price.Value.Round(min(price.Value.Places(), max(2, places(line.Printed.Price.Value))))
	return price
}

// roundFactoredPrices rounds each price with a factor as its amount shows. Where that shows nothing, it goes as most lines do.
func roundFactoredPrices(plan *pricing.Plan, all Lines) {
	lines := all.Where(func(line *Line) bool { return line.Printed.Factor.Known() })
	if len(lines) == 0 {
		return
	}
	fitting := func(way pricePlaces) int {
		return len(lines.Where(func(line *Line) bool { return givesAmount(plan, line, way.of(line)) }))
	}
	ways := slices.Clone(waysToRound)
	slices.SortStableFunc(ways, func(a, b pricePlaces) int { return fitting(b) - fitting(a) })
	for _, line := range lines {
		at := slices.IndexFunc(ways, func(way pricePlaces) bool { return givesAmount(plan, line, way.of(line)) })
		line.Price = ways[max(at, 0)].of(line)
	}
}

// givesAmount reports whether a price gives a line's amount to the cent, under some day count.
func givesAmount(plan *pricing.Plan, line *Line, price pricing.Price) bool {
	quantity := line.Quantity
	if !quantity.Known() {
		quantity = pricing.Quantity{Value: exact.One, Unit: price.Unit.Of()}
	}
	if !price.Unit.ByTime() {
		return price.Cost(quantity, exact.Whole).Cmp(line.Net) == 0
	}
	return slices.ContainsFunc(pricing.DayCounts, func(count pricing.DayCount) bool {
		return price.Cost(quantity, count.Share(line.Period, plan.YearDays)).Cmp(line.Net) == 0
	})
}
