package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/words"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

const (
	// A shorter period says too little about a year's use.
	shortestYear = 300
	// At this many full-load hours or fewer, a connection is worth a look.
	oversizedHours = 1000
	// The hours of the standard cases on waermepreise.info: what a cut aims for.
	usualHours = 1800
)

// outlook is the coming year at the last known prices. Its cost is unknown if that cannot be told.
type outlook struct {
	fit            *fit.Fit
	day            calendar.Date
	capacity, heat pricing.Quantity
	cost           exact.Money
}

func comingYear(f *fit.Fit) outlook {
	o := outlook{fit: f, day: lastPriced(f.Bill)}
	if f.Check.Days() >= shortestYear && o.day != 0 {
		o.capacity, o.heat = f.CapacityOn(f.Check.To), annualHeat(f.Check)
		o.cost = o.costWith(o.capacity)
	}
	return o
}

// lastPriced returns the last day of a bill that has prices, or 0.
func lastPriced(b *pricing.Bill) (day calendar.Date) {
	for i := range b.Charges {
		if c := &b.Charges[i]; c.Item.Per != pricing.PerEvent && c.Rate.Price.Known() {
			day = max(day, min(c.To, b.Plan.Check.To))
		}
	}
	return day
}

// costWith is the gross cost of the year with a capacity: the tariff's charges, and those of the free lines that run on its last day.
func (o outlook) costWith(capacity pricing.Quantity) exact.Money {
	f := o.fit
	running := f.Lines.Where(func(line *billed.Line) bool { return line.Role == billed.Free && !line.IsFee() && line.Own.Has(o.day) })
	replaces := running.Any(func(line *billed.Line) bool {
		return line.Own.Replaces != nil && (!f.StandsAlone || line.Item.Key != pricing.Energy)
	})
	severalPeriods := slices.ContainsFunc(
		billed.GroupBy(running, (*billed.Line).Words),
		func(alike billed.Lines) bool { return len(alike) > 1 && !alike[0].Dated },
	)
	cost := yearAt(f.Plan, o.day, capacity, o.heat)
	if !cost.Known() || replaces || severalPeriods || running.Any(func(line *billed.Line) bool { return line.Own.Unchecked }) {
		return exact.Money{}
	}
	// A smaller capacity comes off each price's last zone first.
	cuts := map[string]exact.Number{}
	for _, line := range slices.Backward(running) {
		quantity, share := line.Own.Quantity, exact.Whole
		switch {
		case quantity.Unit.Kind() == pricing.KW:
			stem := words.Stem(line.Words())
			left := o.capacity.In(quantity.Unit).Value.Sub(capacity.In(quantity.Unit).Value).Sub(cuts[stem])
			cut := exact.Min(left, quantity.Value)
			quantity.Value, cuts[stem] = quantity.Value.Sub(cut), cuts[stem].Add(cut)
		case line.Item.Per == pricing.PerHeat:
			if all := billed.HeatIn(f.HeatOnBill(), line.Own.Period, 0); all.Sign() > 0 {
				quantity.Value = quantity.Value.Mul(o.heat.Value).Quo(all, 3)
			}
		case !line.Price.Unit.ByTime():
			share = exact.Ratio{Num: int64(f.Plan.YearDays), Den: int64(line.Own.Days())}
		}
		cost = cost.Add(line.Own.Rate.Price.Cost(quantity, share).Times(law.VATOn(o.day).ToGross()))
	}
	return cost
}

// instalment is a twelfth of the year, where we know all that the year holds.
func (o outlook) instalment() exact.Money {
	f := o.fit
	if !o.cost.Known() || o.day != f.Check.To || f.LacksSurcharge() || len(f.Plan.Extras) > 0 {
		return exact.Money{}
	}
	return o.cost.Times(exact.Ratio{Num: 1, Den: 12})
}

// oversizedNotes prices a smaller connection, where the present one is little used.
func (o outlook) oversizedNotes() []Note {
	kW := o.capacity.In(pricing.KW).Value
	if !o.cost.Known() || kW.Sign() <= 0 || o.heat.Value.Cmp(kW.Mul(exact.Int(oversizedHours))) > 0 {
		return nil
	}
	best := Note{Code: Oversized, Theirs: Figure{Quantity: o.capacity}}
	for _, size := range smallerSizes(o.fit.Tariff(), kW, o.heat.Value) {
		smaller := pricing.Quantity{Value: size, Unit: pricing.KW}
		cost := o.costWith(smaller)
		if cost.Known() && o.cost.Sub(cost).Cmp(best.Amount) > 0 {
			best.Amount, best.Ours = o.cost.Sub(cost), Figure{Quantity: smaller}
		}
	}
	if best.Amount.Sign() <= 0 {
		return nil
	}
	return []Note{best}
}

func smallerSizes(t *pricing.Tariff, kW, kWh exact.Number) []exact.Number {
	// Up to half may go without proof (§ 3 Abs. 1 AVBFernwärmeV).
	target := exact.Max(kWh.Quo(exact.Int(usualHours), 3), kW.Quo(exact.Int(2), 3)).Ceil()
	sizes := []exact.Number{target}
	for _, item := range t.Items {
		if item.Per == pricing.PerCapacity && item.Minimum.Known() {
			minimum := pricing.Quantity{Value: item.Minimum, Unit: item.ContractUnit()}
			sizes[0] = exact.Max(sizes[0], minimum.In(pricing.KW).Value.Round(2).Trim())
		}
		// The smallest capacity of a bracket can cost less than the bracket below.
		for _, limit := range item.Brackets {
			if item.By == string(pricing.PerCapacity) && limit.Cmp(target) >= 0 {
				sizes = append(sizes, limit.Add(exact.One))
			}
		}
	}
	return slices.DeleteFunc(sizes, func(size exact.Number) bool { return size.Cmp(kW) >= 0 })
}

// yearAt is the gross cost of a whole year at one day's prices, or unknown if one is missing.
func yearAt(last *pricing.Plan, day calendar.Date, capacity, heat pricing.Quantity) exact.Money {
	c := pricing.Check{Period: calendar.Day(day), Capacity: capacity, Meters: last.Check.Meters, Quantities: last.Check.Quantities}
	c.Heat = []pricing.Heat{{Period: c.Period, Amount: heat}}
	plan, err := pricing.NewPlan(&c, last.Book)
	if err != nil {
		return exact.Money{}
	}
	if last.AsZones != nil {
		plan = plan.Change(plan.Book, last.AsZones)
	}
	bill := plan.Bill(pricing.Method{})
	if len(bill.Gaps) > 0 {
		return exact.Money{}
	}
	var t pricing.Totals
	for _, charge := range bill.Charges {
		charge.Share = exact.Whole
		if charge.Item.Metered() && charge.Item.Per != pricing.PerHeat {
			charge.Share = exact.Ratio{Num: int64(last.YearDays), Den: int64(last.Check.Days())}
		}
		t.Add(charge.At(charge.Rate.Price.Value), charge.VAT)
	}
	t.Close()
	return t.Gross
}

// outOfLine leaves room for eleven instalments a year and for an ordinary price rise.
var outOfLine = exact.Ratio{Num: 120, Den: 100}

// instalmentNotes questions instalments that do not follow the billed consumption (§ 25 AVBFernwärmeV).
func instalmentNotes(plan *pricing.Plan, fitting exact.Money, relief Relief) []Note {
	s := plan.Check.Supplier
	asked := s.NextInstalment
	if !asked.Known() && s.Prepaid.Sign() > 0 {
		asked = s.Prepaid.Add(relief.Total()).Times(exact.Ratio{Num: int64(plan.YearDays), Den: 12 * int64(plan.Check.Days())})
	}
	inLine := asked.Cmp(fitting.Times(outOfLine)) <= 0 && fitting.Cmp(asked.Times(outOfLine)) <= 0
	if !asked.Known() || !fitting.Known() || inLine {
		return nil
	}
	aYear := asked.Sub(fitting).Times(exact.Ratio{Num: 12, Den: 1})
	return []Note{{Code: InstalmentOff, Theirs: Figure{Money: asked}, Ours: Figure{Money: fitting}, Amount: aYear}}
}
