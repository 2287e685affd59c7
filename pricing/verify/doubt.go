package verify

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Doubt is an input that is valid but looks off by a factor of 1,000 or by its unit.
type Doubt struct {
	Field  string
	Given  Figure
	Likely Figure
}

// A typical fifth of the heat is hot water. That keeps a summer's use from looking like a tiny year.
const typicalBaseLoad = 2000

// annualHeat scales a period's heat to a year, in kWh.
func annualHeat(c *pricing.Check) pricing.Quantity {
	return pricing.Quantity{Value: inAYear(c.TotalHeat(pricing.KWh).Value, c.Period), Unit: pricing.KWh}
}

func inAYear(heat exact.Number, days calendar.Period) exact.Number {
	year := exact.Ratio{Num: pricing.Weight(days.From.MonthsFrom(12), typicalBaseLoad), Den: pricing.Weight(days, typicalBaseLoad)}
	return exact.Product(heat, exact.One, year, 0)
}

// Doubts lists the doubtful inputs of a valid check.
func Doubts(c *pricing.Check) []Doubt {
	var doubts []Doubt
	if len(c.Heat) == 0 {
		c = new(*c) // the lines give the heat, and there is nothing to doubt about it
		c.Heat = []pricing.Heat{{Period: c.Period, Amount: pricing.Quantity{Value: exact.Int(0), Unit: pricing.KWh}}}
	}
	question := func(field string, q pricing.Quantity, shift int32) {
		doubts = append(doubts, Doubt{field, Figure{Quantity: q}, Figure{Quantity: pricing.Quantity{Value: q.Value.Shift(shift).Trim(), Unit: q.Unit}}})
	}
	year, kW, heat := annualHeat(c).Value, c.Capacity.In(pricing.KW).Value, c.TotalHeat(c.Heat[0].Used().Unit)
	// Full-load hours: a year has 8,760, and a heated building needs far more than 20.
	most, least := exact.Int(10_000_000), exact.Int(200)
	if kW.Sign() > 0 {
		most, least = kW.Mul(exact.Int(8760)), kW.Mul(exact.Int(20))
	}
	switch {
	case year.Sign() == 0:
	case year.Cmp(most) > 0 && kW.Sign() > 0 && kW.Cmp(exact.One) < 0:
		question("capacity", c.Capacity, 3)
	case year.Cmp(most) > 0:
		question("heat[0].amount", heat, -3)
	case year.Cmp(least) < 0 && kW.Cmp(exact.Int(3000)) > 0:
		question("capacity", c.Capacity, -3)
	case year.Cmp(least) < 0:
		question("heat[0].amount", heat, 3)
	}
	return append(doubts, priceDoubts(c)...)
}

// priceDoubts lists the typed prices that no supplier charges.
func priceDoubts(c *pricing.Check) (doubts []Doubt) {
	for i, p := range c.PricePeriods {
		before := len(doubts)
		for key, price := range p.Prices {
			if p.Overlaps(c.Period) && oddPrice(key, price) {
				doubts = append(doubts, Doubt{Field: problem.At("price_periods", i, "prices."+string(key)), Given: Figure{Price: price}})
			}
		}
		slices.SortFunc(doubts[before:], func(a, b Doubt) int { return strings.Compare(a.Field, b.Field) })
	}
	return doubts
}

// Heat has cost between about 3 and 50 ct/kWh, and no kW costs thousands of euros a year.
var (
	cheapestHeat, dearestHeat = exact.Must("1.5"), exact.Int(70)
	dearestCapacity           = exact.Int(2000)
)

func oddPrice(key pricing.Key, price pricing.Price) bool {
	item, _ := key.Split()
	switch {
	case price.Unit.Fits(pricing.CentsPerKWh):
		cents := price.In(pricing.CentsPerKWh, 4).Value
		return cents.Cmp(dearestHeat) > 0 || (item == pricing.Energy && cents.Cmp(cheapestHeat) < 0)
	case price.Unit.Fits(pricing.PerKWYear):
		return price.In(pricing.PerKWYear, 2).Value.Cmp(dearestCapacity) > 0
	}
	return false
}
