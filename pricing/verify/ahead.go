package verify

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

const (
	// A shorter period says too little about a year's use.
	shortestYear = 300
	// At this many full-load hours or fewer, a connection is worth a look.
	oversizedHours = 1000
	// The hours of the standard cases on waermepreise.info: what a cut aims for.
	usualHours = 1800
)

// lookAhead prices the coming year at the last known prices: the next instalment, and the saving of a smaller connection.
func (r *run) lookAhead() {
	day := lastPriced(r.bill)
	if r.check.Days() < shortestYear || day == 0 {
		return
	}
	capacity, heat := r.check.CapacityOn(r.check.To), r.annualHeat()
	year := r.yearAt(day, capacity, heat)
	if !year.Known() {
		return
	}
	if day == r.check.To && !r.openSurcharge && r.Sources.Unchecked.Sign() == 0 && len(r.plan.Extras) == 0 {
		r.NextInstalment = year.Times(exact.Ratio{Num: 1, Den: 12})
		r.noteInstalment()
	}
	kW := capacity.In(pricing.KW).Value
	if kW.Sign() <= 0 || heat.Value.Cmp(kW.Mul(exact.Int(oversizedHours))) > 0 || r.Note(Implausible) != nil {
		return
	}
	// Up to half may go without proof (§ 3 Abs. 1 AVBFernwärmeV).
	target := exact.Max(heat.Value.Quo(exact.Int(usualHours), 3), kW.Quo(exact.Int(2), 3)).Ceil()
	candidates := []exact.Number{target}
	for _, item := range r.tariff.Items {
		if item.Per == pricing.PerCapacity && item.Minimum.Known() {
			candidates[0] = exact.Max(candidates[0], pricing.Quantity{Value: item.Minimum, Unit: item.Unit.Of()}.In(pricing.KW).Value.Round(2).Trim())
		}
		// The smallest capacity of a bracket can cost less than the bracket below.
		for _, limit := range item.Brackets {
			if item.By == string(pricing.PerCapacity) && limit.Cmp(target) >= 0 {
				candidates = append(candidates, limit.Add(exact.One))
			}
		}
	}
	best := Note{Code: Oversized, Theirs: Figure{Quantity: capacity}}
	for _, size := range candidates {
		smaller := pricing.Quantity{Value: size, Unit: pricing.KW}
		if size.Cmp(kW) >= 0 {
			continue
		}
		if cost := r.yearAt(day, smaller, heat); cost.Known() && year.Sub(cost).Cmp(best.Amount) > 0 {
			best.Amount, best.Ours = year.Sub(cost), Figure{Quantity: smaller}
		}
	}
	if best.Amount.Sign() > 0 {
		r.note(best)
	}
}

// yearAt is the gross cost of a whole year at one day's prices, or unknown if one is missing.
func (r *run) yearAt(day calendar.Date, capacity, heat pricing.Quantity) exact.Money {
	c := pricing.Check{Period: calendar.Day(day), Capacity: capacity, Meters: r.check.Meters, Quantities: r.check.Quantities}
	c.Heat = []pricing.Heat{{Period: c.Period, Amount: heat}}
	plan, err := pricing.NewPlan(&c, r.plan.Book)
	if err != nil {
		return exact.Money{}
	}
	if r.plan.AsZones != nil {
		plan = plan.Change(plan.Book, r.plan.AsZones)
	}
	b := plan.Bill(pricing.Method{})
	if len(b.Gaps) > 0 {
		return exact.Money{}
	}
	var t pricing.Totals
	for i := range b.Charges {
		charge := &b.Charges[i]
		if charge.Share = exact.Whole; charge.Item.Metered() && charge.Item.Per != pricing.PerHeat {
			charge.Share = exact.Ratio{Num: int64(r.plan.YearDays), Den: int64(r.check.Days())}
		}
		t.Add(charge.At(charge.Rate.Price.Value), charge.VAT)
	}
	t.Close()
	return t.Gross
}

// outOfLine leaves room for eleven instalments a year and for an ordinary price rise.
var outOfLine = exact.Ratio{Num: 120, Den: 100}

// noteInstalment questions instalments that do not follow the billed consumption (§ 25 AVBFernwärmeV).
func (r *run) noteInstalment() {
	s := r.check.Supplier
	asked := s.NextInstalment
	if !asked.Known() && s.Prepaid.Sign() > 0 {
		asked = s.Prepaid.Add(r.Relief.Total()).Times(exact.Ratio{Num: int64(r.plan.YearDays), Den: 12 * int64(r.check.Days())})
	}
	if asked.Known() && (asked.Cmp(r.NextInstalment.Times(outOfLine)) > 0 || r.NextInstalment.Cmp(asked.Times(outOfLine)) > 0) {
		r.note(Note{
			Code: InstalmentOff, Theirs: Figure{Money: asked}, Ours: Figure{Money: r.NextInstalment},
			Amount: asked.Sub(r.NextInstalment).Times(exact.Ratio{Num: 12, Den: 1}),
		})
	}
}
