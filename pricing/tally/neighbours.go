package tally

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// OddPrice is a unit price that differs from what most neighbours pay the same supplier for the same days. It is a question:
// zones, sizes and older contracts can explain it.
type OddPrice struct {
	Supplier string       `json:"supplier,omitempty"`
	Name     pricing.Name `json:"name"`
	calendar.Period
	Price pricing.Price `json:"price"`
	Usual pricing.Price `json:"usual"`
	// Bills have this price, and Others the usual one. References names the first few of the former.
	Bills      int      `json:"bills"`
	Others     int      `json:"others"`
	References []string `json:"references"`
	// Net is what the difference comes to in those bills, before VAT. It is unknown if one of them does not give the amount.
	Net exact.Money `json:"net,omitzero"`
}

// charge is what neighbours can be compared on.
type charge struct {
	supplier string
	item     pricing.Key
	label    string
	days     calendar.Period
	unit     pricing.PriceUnit
	isGross  bool
	// meters are the sizes that a meter's price may go by.
	meters string
}

type priceSeen struct {
	value      exact.Number
	bills      int
	references []string
	// net sums the amounts of those bills that give one, and counted says how many do.
	net     exact.Money
	counted int
}

// Bounds on the memory.
const mostCharges, mostPrices, mostReferences = 2000, 50, 10

type neighbours map[charge][]priceSeen

// add takes the prices of a bill that no sheet vouches for.
func (n neighbours) add(e *Entry) {
	c := e.Check
	if e.Result.Aspects.Prices.Status != verify.NotChecked {
		return
	}
	for _, line := range c.Supplier.Lines {
		// A line with an error is reported as one. No zone or contract excuses it.
		isWrong := slices.ContainsFunc(e.Result.Errors(), func(f verify.Finding) bool { return line.Item != "" && f.Item == line.Item })
		price := unitPrice(line, c)
		if !price.Known() || isWrong {
			continue
		}
		meters := ""
		if price.Unit.Of() == pricing.Count {
			meters = fmt.Sprint(c.Meters)
		}
		key := charge{cmp.Or(c.Name, e.Result.Tariff.Supplier), line.Item, line.Label, cmp.Or(line.Period, c.Period), price.Unit, c.Supplier.GrossLines, meters}
		seen := n[key]
		at := slices.IndexFunc(seen, func(p priceSeen) bool { return isSamePrice(p.value, price.Value) })
		if at < 0 && len(seen) < mostPrices && (seen != nil || len(n) < mostCharges) {
			at, seen = len(seen), append(seen, priceSeen{value: price.Value})
			n[key] = seen
		}
		if at < 0 {
			continue
		}
		seen[at].bills++
		if net := netOf(line, price, c); net.Known() {
			seen[at].net, seen[at].counted = seen[at].net.Add(net), seen[at].counted+1
		}
		if len(seen[at].references) < mostReferences {
			seen[at].references = append(seen[at].references, cmp.Or(e.Row.Reference, strconv.Itoa(e.Row.Number)))
		}
	}
}

// netOf is a line's amount, or else what the heat costs at its price.
func netOf(line pricing.SupplierLine, price pricing.Price, c *pricing.Check) exact.Money {
	switch {
	case c.Supplier.GrossLines:
		return exact.Money{}
	case line.Net.Known() || price.Unit != pricing.CentsPerKWh || line.From != 0 && !line.Quantity.Known():
		return line.Net
	}
	return price.Cost(cmp.Or(line.Quantity, c.TotalHeat(pricing.KWh)), exact.Whole)
}

// beyond is what the bills at this price hold beyond those at another.
func (p priceSeen) beyond(usual exact.Number) exact.Money {
	if p.counted < p.bills || p.value.Sign() == 0 {
		return exact.Money{}
	}
	return p.net.Scale(p.value.Sub(usual), p.value)
}

// unitPrice is the printed one, or else the amount over the heat, the capacity or the year.
func unitPrice(line pricing.SupplierLine, c *pricing.Check) pricing.Price {
	for _, unit := range []pricing.PriceUnit{pricing.CentsPerKWh, pricing.PerKWYear, pricing.PerM2Year, pricing.PerYear, pricing.PerM3} {
		if line.Price.Known() && line.Price.Unit.Fits(unit) {
			value := line.Price.In(unit, 4).Value.Trim()
			return pricing.Price{Value: value.Round(max(2, value.Places())), Unit: unit}
		}
	}
	if line.Price.Known() || line.From != 0 || line.Net.Sign() <= 0 {
		return pricing.Price{}
	}
	heat, amount := cmp.Or(line.Quantity, c.TotalHeat(pricing.KWh)), line.Net.Number()
	if c.Period != c.From.MonthsFrom(12) && line.Item != pricing.Energy && line.Item != "emission" && line.Item != "levy" {
		amount = amount.Mul(exact.Int(365)).Quo(exact.Int(c.Days()), 4)
	}
	switch line.Item {
	case pricing.Energy, "emission", "levy":
		if heat.Unit.Kind() == pricing.KWh && heat.In(pricing.KWh).Value.Cmp(exact.Int(500)) > 0 {
			return pricing.Price{Value: amount.Shift(2).Quo(heat.In(pricing.KWh).Value, 3), Unit: pricing.CentsPerKWh}
		}
	case "capacity":
		if c.Capacity.Unit == pricing.KW && c.Capacity.Value.Sign() > 0 {
			return pricing.Price{Value: amount.Quo(c.Capacity.Value, 2), Unit: pricing.PerKWYear}
		}
	case "meter":
		return pricing.Price{Value: amount.Round(2), Unit: pricing.PerYear}
	}
	return pricing.Price{}
}

// isSamePrice allows a per mille, for a price that was worked out from a rounded amount.
func isSamePrice(a, b exact.Number) bool { return a.Sub(b).Abs().Cmp(a.Abs().Shift(-3)) <= 0 }

// odd lists the prices beside one that more than half of the bills have.
func (n neighbours) odd() (all []OddPrice) {
	for key, seen := range n {
		usual, bills := slices.MaxFunc(seen, func(a, b priceSeen) int { return a.bills - b.bills }), 0
		for _, p := range seen {
			bills += p.bills
		}
		for _, p := range seen {
			if 2*usual.bills > bills && !p.value.Equal(usual.value) {
				all = append(all, OddPrice{
					Supplier: key.supplier, Name: pricing.Name{Item: key.item, Label: pricing.Text{DE: key.label}}, Period: key.days,
					Price: pricing.Price{Value: p.value, Unit: key.unit}, Usual: pricing.Price{Value: usual.value, Unit: key.unit},
					Bills: p.bills, Others: usual.bills, References: p.references, Net: p.beyond(usual.value),
				})
			}
		}
	}
	slices.SortFunc(all, func(a, b OddPrice) int {
		return cmp.Or(b.Others-a.Others, strings.Compare(a.References[0], b.References[0]), a.Price.Value.Cmp(b.Price.Value))
	})
	return all[:min(len(all), 100)]
}
