package batch

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Supply is a tariff over some days. Neighbours in one pay the same prices.
type Supply struct {
	Tariff string
	calendar.Period
}

func supplyOf(c *pricing.Check) Supply { return Supply{c.Tariff.ID, c.Period} }

// lacksOnlyASurcharge holds for a total that is too high, unless a price that the sheet leaves open explains it.
func lacksOnlyASurcharge(r *verify.Result) bool {
	return r.Verdict == verify.Incomplete && len(r.Gaps) == 0
}

// withoutSurcharge lists the supplies in which most bills, and three at least, come out to the cent without such a price.
func (a agreement) withoutSurcharge() (shown []Supply) {
	const fewest = 3
	for supply, open := range a.leftOpen {
		if a.matched[supply] >= fewest && a.matched[supply] > open {
			shown = append(shown, supply)
		}
	}
	slices.SortFunc(shown, func(a, b Supply) int {
		return cmp.Or(strings.Compare(a.Tariff, b.Tariff), int(a.From-b.From), int(a.To-b.To))
	})
	return shown
}

// withNilSurcharges gives a check the price of zero for each item that its tariff leaves open.
func (r *Reader) withNilSurcharges(c *pricing.Check) (*pricing.Book, error) {
	t, prices := r.books[c.Tariff.ID].Tariff, map[pricing.Key]pricing.Price{}
	for _, item := range t.Items {
		if item.Owed == pricing.LeftOpen && !item.AtCost {
			prices[pricing.Key(item.Key)] = pricing.Price{Value: exact.Int(0), Unit: item.Unit}
		}
	}
	c.PricePeriods = []pricing.PricePeriod{{Period: c.Period, Prices: prices}}
	return pricing.NewBook(t, c.PricePeriods)
}
