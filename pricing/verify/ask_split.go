package verify

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// splitView is the bill's split of the heat, held against the degree-day table (§ 24 Abs. 3 AVBFernwärmeV).
type splitView struct {
	// taken is set where the split is the supplier's and not the table's.
	taken    bool
	baseLoad exact.Number
	notes    []Note
}

// A split is worth a note from this per cent of the heat, and a question above this per cent of the bill.
const farFromTable, costlySplit = 10, 3

// splitRounding is how many kWh two splits may be apart and still be the same.
var splitRounding = exact.Int(10)

func viewSplit(f *fit.Fit, basis Basis) splitView {
	m, heat := f.Bill.Method, f.Check.TotalHeat(pricing.KWh).Value
	v := splitView{taken: len(f.HeatOnBill()) > len(f.Plan.Heat), baseLoad: m.BaseLoad}
	byDays := m.BaseLoad.Equal(pricing.ByDays)
	if basis == NoNumbers || (!v.taken && !byDays) || heat.Sign() == 0 {
		return v
	}
	asBilled := heatOf(f.Bill.Charges)
	table := heatOf(chargesByTable(f, pricing.ByWeather))
	where, apart := furthest(asBilled.kWh, table.kWh)
	if where == f.Check.Period {
		return v // one line has more heat than the meter, which is no matter of the split
	}
	if apart.Cmp(splitRounding) <= 0 {
		v.taken = v.taken && apart.Sign() != 0
		return v
	}
	if v.taken {
		_, fromEven := furthest(asBilled.kWh, heatOf(chargesByTable(f, pricing.ByDays)).kWh)
		byDays = fromEven.Cmp(splitRounding) <= 0
		if byDays && !f.Check.Conventions.BaseLoad.Known() {
			v.baseLoad = pricing.ByDays
		}
	}
	share := func(kWh exact.Number) exact.Number { return kWh.Shift(2).Quo(heat, 0) }
	n := Note{
		Period: where,
		Amount: asBilled.gross.Sub(table.gross),
		Theirs: Figure{Percent: share(asBilled.kWh[where])},
		Ours:   Figure{Percent: share(table.kWh[where])},
	}
	if n.Amount.Cmp(f.Totals.Gross.Times(exact.Ratio{Num: costlySplit, Den: 100})) > 0 {
		n.Question = OfQuantities
	}
	switch {
	case !counts(n.Amount), !byDays && n.Question == "" && share(apart).Int() < farFromTable:
		return v
	case n.Amount.Sign() < 0:
		n.Code = SplitInFavour
	case byDays:
		n.Code = SplitByDays
	default:
		n.Code = SplitFarFromTable
	}
	v.notes = []Note{n}
	return v
}

// chargesByTable returns the bill's charges with the heat spread by the table, between the customer's readings.
func chargesByTable(f *fit.Fit, baseLoad exact.Number) []pricing.Charge {
	m := f.Bill.Method
	m.Splits, m.BaseLoad = nil, baseLoad
	charges, load := f.Paper.Bill(m).Charges, int64(baseLoad.Shift(2).Int())
	for _, g := range f.Groups {
		for _, c := range g.Ours {
			if !g.Free || c.Item.Per != pricing.PerHeat {
				continue
			}
			moved := *c
			asBilled, byTable := billed.HeatIn(f.HeatOnBill(), g.Theirs[0].Own.Period, 0), billed.HeatIn(f.Plan.Heat, g.Theirs[0].Own.Period, load)
			switch {
			case !c.Overlaps(f.Check.Period) || !c.Quantity.Known():
			case asBilled.Sign() != 0:
				moved.Quantity.Value, moved.Net = c.Quantity.Value.Mul(byTable).Quo(asBilled, 3), c.Net.Scale(byTable, asBilled)
			case c.Rate.Price.Known():
				moved.Quantity = pricing.Quantity{Value: byTable, Unit: pricing.KWh}
				moved.Net = moved.At(c.Rate.Price.Value)
			}
			charges = append(charges, moved)
		}
	}
	return charges
}

// heatCost is a bill's gross cost of heat, and its kWh in each segment.
type heatCost struct {
	gross exact.Money
	kWh   map[calendar.Period]exact.Number
}

func heatOf(charges []pricing.Charge) heatCost {
	h := heatCost{kWh: map[calendar.Period]exact.Number{}}
	var t pricing.Totals
	for i := range charges {
		c := &charges[i]
		if c.Item.Per == pricing.PerHeat {
			t.Add(c.Net, c.VAT)
		}
		if c.Item.Key == pricing.Energy {
			h.kWh[c.Period] = h.kWh[c.Period].Add(c.Quantity.In(pricing.KWh).Value)
		}
	}
	t.Close()
	h.gross = t.Gross
	return h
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
