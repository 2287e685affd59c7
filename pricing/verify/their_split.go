package verify

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// shown is an amount that the supplier's lines give for some days.
type shown struct {
	calendar.Period
	amount exact.Number
	// play is how far rounding may have moved the amount.
	play exact.Number
	// implied marks an amount worked back from the euros.
	implied bool
}

// theirSplits takes the supplier's split of heat and water, item by item. It
// may come from remote readings or real weather, so only a reading overrules it.
func (r *run) theirSplits() map[*pricing.Item][]pricing.Interval {
	splits := map[*pricing.Item][]pricing.Interval{}
	energy, _ := r.tariff.Item(pricing.Energy)
	take := func(item *pricing.Item) {
		lines, metered := r.linesOf(item), r.plan.Metered(item)
		unit := item.Unit.Of()
		if item.Per == pricing.PerHeat {
			if unit = pricing.KWh; slices.ContainsFunc(lines, func(b *billed) bool { return r.unitOf(b) == pricing.GJ }) {
				unit = pricing.GJ
			}
		}
		parts := r.shownBy(lines, unit)
		if again := repeats(lines); len(again) > 0 && !addsUp(parts, r.plan.Total(item).In(unit).Value) {
			for _, b := range again {
				b.state = duplicate
			}
			parts = r.shownBy(r.linesOf(item), unit)
		}
		// Some zones of some days do not show how much was used on those days.
		if sum, _ := sumOf(parts); item.Zones != nil && r.check.Supplier.Partial {
			if total := r.plan.Total(item).In(unit).Value; sum.Cmp(total) < 0 && !addsUp(parts, total) {
				return
			}
		}
		// Lines for a part of the period say little by themselves: hold them against the energy lines.
		if item.Per == pricing.PerHeat && splits[energy] != nil && daysOf(parts) < r.check.Days() {
			metered, splits[item] = splits[energy], splits[energy]
		}
		if len(parts) > 1 || (len(parts) == 1 && parts[0].Period != r.check.Period) {
			if taken := reconcile(metered, parts, unit); taken != nil {
				splits[item] = taken
			}
		}
	}
	take(energy)
	for _, item := range r.tariff.Items {
		if item != energy && item.Metered() && (item.Per == pricing.PerHeat || r.check.Quantities[item.InputName()].Known()) {
			if take(item); splits[item] == nil && splits[energy] != nil && item.Per == pricing.PerHeat {
				splits[item] = splits[energy]
			}
		}
	}
	return splits
}

// unitOf is the unit that a line is priced in.
func (r *run) unitOf(b *billed) pricing.Unit {
	if b.Price.Known() {
		return b.Price.Unit.Of()
	}
	if rate := r.plan.Book.Rate(b.item, r.rowOf(b), max(b.From, r.check.From)); rate != nil {
		return rate.Price.Unit.Of()
	}
	return b.item.Unit.Of()
}

// shownBy adds up the lines that share days. It leaves out days on which a line's amount cannot be told.
func (r *run) shownBy(lines []*billed, unit pricing.Unit) []shown {
	lines = slices.Clone(lines)
	slices.SortStableFunc(lines, func(a, b *billed) int { return cmp.Compare(a.From, b.From) })
	var parts []shown
	for _, b := range lines {
		s := r.amountOf(b, unit)
		if n := len(parts) - 1; n >= 0 && parts[n].Overlaps(s.Period) {
			last := parts[n]
			parts[n] = shown{last.Span(s.Period), last.amount.Add(s.amount), last.play.Add(s.play), last.implied || s.implied}
			if !last.amount.Known() || !s.amount.Known() {
				parts[n].amount = exact.Number{}
			}
		} else {
			parts = append(parts, s)
		}
	}
	return slices.DeleteFunc(parts, func(s shown) bool { return !s.amount.Known() || s.amount.Sign() < 0 })
}

func (r *run) amountOf(b *billed, unit pricing.Unit) shown {
	s := shown{Period: b.Clip(r.check.Period), play: exact.HalfStep(unit.Places())}
	if q := b.Quantity; q.Known() {
		s.amount = q.In(unit).Value
		if q.Unit == pricing.MWh || q.Unit == pricing.GJ {
			printed := pricing.Quantity{Value: exact.HalfStep(max(2, q.Value.Places())), Unit: q.Unit}
			s.play = exact.Max(s.play, printed.In(unit).Value)
		}
		return s
	}
	price, toNet := b.Price, exact.Whole
	if !price.Known() {
		rate := r.plan.Book.Rate(b.item, r.rowOf(b), s.From)
		if rate == nil || b.item.Factor != nil || (b.row == "" && b.item.Zones != nil) || len(r.plan.Book.Runs(b.item, s.Period)) > 1 {
			return s
		}
		price, toNet = rate.Price, rate.ToNet(s.From)
	}
	if each := price.Cost(pricing.Quantity{Value: million, Unit: unit}, toNet).Number(); each.Sign() != 0 {
		// With as few decimals as give the amount back.
		for places := unit.Places(); !s.implied && places <= unit.Places()+2; places++ {
			s.amount = b.Net.Number().Mul(million).Quo(each, places)
			s.implied = price.Cost(pricing.Quantity{Value: s.amount, Unit: unit}, toNet).Cmp(b.Net) == 0
		}
		s.implied = true
		s.play = s.play.Add(exact.Cents(1).Number().Mul(million).Quo(each.Abs(), unit.Places()+1))
	}
	return s
}

func daysOf(parts []shown) (days int) {
	for _, s := range parts {
		days += s.Days()
	}
	return days
}

func sumOf(parts []shown) (amount, play exact.Number) {
	for _, s := range parts {
		amount, play = amount.Add(s.amount), play.Add(s.play)
	}
	return amount, play
}

func addsUp(parts []shown, metered exact.Number) bool {
	sum, play := sumOf(parts)
	return sum.Sub(metered).Abs().Cmp(play) <= 0
}
