// Package baseline tells what price rises have cost: bills at the last prices that the customer accepted, beside the bills as charged.
// It works on a result's lines, so it needs no tariff and reads stored results too.
package baseline

import (
	"maps"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Bill is a recomputed bill. Its lines carry their steps.
type Bill struct {
	calendar.Period
	// Issued is the bill's date, if it is known.
	Issued calendar.Date
	Lines  []pricing.Line
	// Relief is the price brake and the December aid, where they are known.
	Relief exact.Money
}

// hasEstimate reports whether we, and not a meter or the supplier, have split the heat.
func (b Bill) hasEstimate() bool {
	isEstimate := func(s pricing.Step) bool { return s.Kind == pricing.WeatherShare || s.Kind == pricing.DaysShare }
	return slices.ContainsFunc(b.Lines, func(line pricing.Line) bool { return slices.ContainsFunc(line.Steps, isEstimate) })
}

// Cost is a bill at the earlier prices, with its other items unchanged.
type Cost struct {
	Date  calendar.Date `json:"date,omitzero"`
	Net   exact.Money   `json:"net"`
	VAT   exact.Money   `json:"vat"`
	Gross exact.Money   `json:"gross"`
	// Difference is the recomputed gross total minus Gross. Errors in the bill are no part of it.
	Difference exact.Money `json:"difference"`
	// Lines are those that got an earlier price, and Unchanged names the other items.
	Lines     []Line         `json:"lines"`
	Unchanged []pricing.Name `json:"unchanged,omitempty"`
	Rises     []Rise         `json:"rises,omitempty"`
}

// Line is a line of the bill at its earlier price.
type Line struct {
	pricing.Name
	calendar.Period
	Quantity pricing.Quantity `json:"quantity,omitzero"`
	Charged  pricing.Price    `json:"charged_price"`
	Price    pricing.Price    `json:"price"`
	Net      exact.Money      `json:"net"`
	// Difference is net.
	Difference exact.Money `json:"difference"`
}

// No price of heat has moved by this factor. A wrong unit or decimal mark moves it by ten or more.
var unlikelyFactor = exact.Int(8)

// LooksMistyped reports whether the earlier price is too far from the one charged to be believed. A price of zero is a new charge.
func (l Line) LooksMistyped() bool {
	earlier, charged := l.Price.In(l.Charged.Unit, exact.MaxPlaces).Value, l.Charged.Value
	isFar := earlier.Mul(unlikelyFactor).Cmp(charged) < 0 || charged.Mul(unlikelyFactor).Cmp(earlier) < 0
	return earlier.Sign() > 0 && isFar
}

// Of prices a bill at the baseline. A price that cannot stand for the bill's is left out, and named in the problems.
func Of(b *pricing.Baseline, bill Bill) (*Cost, problem.List) {
	charges := chargesIn(bill.Lines)
	prices, problems := pricesFor(b, charges)
	cost := &Cost{Date: b.Date, Rises: Rises(b, []Bill{bill})}
	var charged, earlier pricing.Totals
	for i := range bill.Lines {
		line := &bill.Lines[i]
		net := line.Net
		at := slices.IndexFunc(charges, func(c charge) bool { return c.Line == line })
		switch {
		case line.To <= b.Date: // the accepted prices still held
		case at >= 0 && prices[charges[at].key].Known():
			price := prices[charges[at].key]
			net = charges[at].at(price)
			cost.Lines = append(cost.Lines, Line{
				Name: line.Name, Period: line.Period, Quantity: line.Quantity,
				Charged: line.Price, Price: price, Net: net, Difference: line.Net.Sub(net),
			})
		case !slices.Contains(cost.Unchanged, line.Name):
			cost.Unchanged = append(cost.Unchanged, line.Name)
		}
		charged.Add(line.Net, line.VATRate)
		earlier.Add(net, line.VATRate)
	}
	charged.Close()
	earlier.Close()
	cost.Net, cost.VAT, cost.Gross = earlier.Net, earlier.VAT, earlier.Gross
	cost.Difference = charged.Gross.Sub(earlier.Gross)
	return cost, problems
}

// pricesFor finds the earlier price of each charge's key. A key may leave its row out where only one applies.
func pricesFor(b *pricing.Baseline, charges []charge) (prices map[pricing.Key]pricing.Price, problems problem.List) {
	prices = map[pricing.Key]pricing.Price{}
	// In this order a key with a row comes after its item's, and so replaces it.
	for _, key := range slices.Sorted(maps.Keys(b.Prices)) {
		price, field := b.Prices[key], "prices."+string(key)
		named := slices.DeleteFunc(slices.Clone(charges), func(c charge) bool { return c.key != key && c.item() != key })
		if len(named) == 0 {
			continue
		}
		first := named[0]
		otherRow := slices.IndexFunc(named, func(c charge) bool { return c.key != first.key })
		// Lines of heat that differ only in their words are mostly one price in two parts of the year.
		isOnePrice := otherRow < 0 || first.isNumbered && !first.Price.Unit.ByTime()
		unfit := slices.IndexFunc(named, func(c charge) bool { return !price.Unit.Fits(c.Price.Unit) })
		switch {
		case !isOnePrice:
			problems.Add(field, problem.RowNeeded, string(first.key), string(named[otherRow].key))
		case unfit >= 0:
			problems.AddErr(field, pricing.WrongUnit(named[unfit].Price.Unit.Alike()...))
		default:
			for _, c := range named {
				prices[c.key] = price
			}
		}
	}
	return prices, problems
}

// Strays returns a problem for each of the baseline's prices that is of no item of the tariff or the lines.
func Strays(b *pricing.Baseline, t *pricing.Tariff, lines []pricing.Line) (problems problem.List) {
	var known []string
	for _, c := range chargesIn(lines) {
		known = append(known, string(c.key), string(c.item()))
	}
	for _, key := range t.Keys() {
		item, _ := key.Split()
		known = append(known, string(key), item)
	}
	for _, line := range lines {
		known = append(known, string(line.Item))
	}
	slices.Sort(known)
	known = slices.Compact(known)
	for _, key := range slices.Sorted(maps.Keys(b.Prices)) {
		if !slices.Contains(known, string(key)) {
			problems.Add("prices."+string(key), problem.UnknownItem, known...)
		}
	}
	return problems
}
