package relief

import (
	"math/big"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/internal/words"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
)

// netCents is the net price of a kWh over some days, weighted by days (§ 16 Abs. 2
// EWPBG). All prices per unit of heat count. It is nil if one is missing.
func netCents(r *billed.Paper, days calendar.Period) (cents *big.Rat, rough bool) {
	free := r.Lines.Where(func(line *billed.Line) bool { return line.Role == billed.Free && line.Item.Per == pricing.PerHeat })
	cents = new(big.Rat)
	for _, item := range r.Tariff().Items {
		replaced := free.Any(func(line *billed.Line) bool { return line.Own.Replaces == item && line.Overlaps(days) })
		if item.Per != pricing.PerHeat || (replaced && item.Owed != pricing.Always) || (replaced && !r.StandsAlone) {
			continue
		}
		ofItem := tariffCents(r.Plan, item, days)
		if ofItem == nil && !r.StandsFor(pricing.Missing{Item: item, Period: days}) {
			return nil, false
		} else if ofItem != nil {
			cents.Add(cents, ofItem)
		}
	}
	// The lines of one price are its zones, meters or periods. They do not add up, but make a mean.
	for _, ofPrice := range billed.GroupBy(free, priceName) {
		mean, unsure := meanCents(r, ofPrice, days)
		cents, rough = cents.Add(cents, mean), rough || unsure
	}
	return cents, rough
}

func priceName(line *billed.Line) string {
	if line.Item.Key == pricing.Energy {
		return pricing.Energy
	}
	return line.Item.Key + words.Stem(line.Words())
}

func tariffCents(plan *pricing.Plan, item *pricing.Item, days calendar.Period) *big.Rat {
	// A new capacity may bring another bracket's price.
	var starts []calendar.Date
	for _, change := range plan.Check.CapacityChanges {
		starts = append(starts, change.From)
	}
	for _, run := range plan.Book.Runs(item, days) {
		starts = append(starts, run.From)
	}
	sum := new(big.Rat)
	for _, run := range days.Cut(starts) {
		row := ""
		if owed := plan.Rows(item, calendar.Day(min(run.From, plan.Check.To))); len(owed) > 0 {
			row = owed[0]
		}
		rate := plan.Book.Rate(item, row, run.From)
		if rate == nil && item.Owed == pricing.WhenPriced {
			continue
		}
		if rate == nil {
			return nil
		}
		price := rate.NetEuros(pricing.KWh, run.From)
		sum.Add(sum, price.Mul(price, big.NewRat(100*int64(run.Days()), int64(days.Days()))))
	}
	return sum
}

func meanCents(r *billed.Paper, lines billed.Lines, days calendar.Period) (mean *big.Rat, rough bool) {
	var starts []calendar.Date
	for _, line := range lines {
		starts = append(starts, line.Own.From, line.Own.To+1)
	}
	mean = new(big.Rat)
	for _, run := range days.Cut(starts) {
		held := lines.Where(func(line *billed.Line) bool { return line.Own.Covers(run) })
		cost, heat := new(big.Rat), new(big.Rat)
		for _, line := range held {
			kWh := line.Own.Quantity.In(pricing.KWh).Value
			if !line.Own.Quantity.Known() {
				kWh = billed.HeatIn(r.HeatOnBill(), line.Own.Period, 0)
			}
			switch price := line.Own.Rate.Price; {
			case price.Known() && len(held) == 1:
				cost, heat = price.Euros(pricing.KWh), big.NewRat(1, 1)
			case price.Known():
				cost.Add(cost, new(big.Rat).Mul(price.Euros(pricing.KWh), kWh.Rat()))
				heat.Add(heat, kWh.Rat())
			default:
				cost.Add(cost, line.Net.Number().Rat())
				heat.Add(heat, kWh.Rat())
				rough = true
			}
			rough = rough || !line.Own.Rate.Price.Same(held[0].Own.Rate.Price)
		}
		if heat.Sign() > 0 {
			mean.Add(mean, cost.Mul(cost.Quo(cost, heat), big.NewRat(100*int64(run.Days()), int64(days.Days()))))
		}
	}
	return mean, rough
}
