package verify

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// splitView is the bill's split of the heat, held against the degree-day table (§ 24 Abs. 3 AVBFernwärmeV).
type splitView struct {
	// taken is set where the split is the supplier's and not the table's.
	taken    bool
	baseLoad exact.Number
	notes    []Note
}

// farFromTable is the share of the heat, in per cent, from which a split is worth a question.
const farFromTable = 10

// splitRounding is how many kWh two splits may be apart and still be the same.
var splitRounding = exact.Int(10)

func viewSplit(f *fit.Fit, basis Basis) splitView {
	m, heat := f.Bill.Method, f.Check.TotalHeat(pricing.KWh).Value
	v := splitView{taken: takesSplit(f), baseLoad: m.BaseLoad}
	byDays := m.BaseLoad.Equal(pricing.ByDays)
	if basis == NoNumbers || (!v.taken && !byDays) || heat.Sign() == 0 {
		return v
	}
	m.Splits, m.BaseLoad = nil, pricing.ByWeather
	cost, split := heatOf(f.Bill)
	tableCost, table := heatOf(f.Plan.Bill(m))
	where, apart := furthest(split, table)
	if apart.Cmp(splitRounding) <= 0 {
		v.taken = apart.Sign() != 0
		return v
	}
	if v.taken {
		m.BaseLoad = pricing.ByDays
		_, even := heatOf(f.Plan.Bill(m))
		_, fromEven := furthest(split, even)
		byDays = fromEven.Cmp(splitRounding) <= 0
		if byDays && !f.Check.Conventions.BaseLoad.Known() {
			v.baseLoad = pricing.ByDays
		}
	}
	share := func(kWh exact.Number) exact.Number { return kWh.Shift(2).Quo(heat, 0) }
	stake := cost.Sub(tableCost)
	switch {
	case byDays && stake.Sign() > 0:
		v.notes = []Note{{Code: SplitByDays, Amount: stake}}
	case !byDays && share(apart).Int() >= farFromTable:
		v.notes = []Note{{Code: SplitFarFromTable, Period: where, Amount: stake, Theirs: Figure{Percent: share(split[where])}, Ours: Figure{Percent: share(table[where])}}}
	}
	return v
}

// heatOf returns a bill's gross cost of heat, and its kWh in each segment.
func heatOf(b *pricing.Bill) (gross exact.Money, kWh map[calendar.Period]exact.Number) {
	kWh = map[calendar.Period]exact.Number{}
	var t pricing.Totals
	for i := range b.Charges {
		c := &b.Charges[i]
		if c.Item.Per == pricing.PerHeat {
			t.Add(c.Net, c.VAT)
		}
		if c.Item.Key == pricing.Energy {
			kWh[c.Period] = kWh[c.Period].Add(c.Quantity.In(pricing.KWh).Value)
		}
	}
	t.Close()
	return t.Gross, kWh
}

// furthest returns the segment in which two splits lie furthest apart, and by how many kWh.
func furthest(a, b map[calendar.Period]exact.Number) (where calendar.Period, by exact.Number) {
	for p := range a {
		apart := a[p].Sub(b[p]).Abs()
		order := apart.Cmp(by)
		if order > 0 || (order == 0 && p.From < where.From) {
			where, by = p, apart
		}
	}
	return where, by
}
