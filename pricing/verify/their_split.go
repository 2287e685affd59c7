package verify

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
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
		s.amount, s.implied = b.Net.Number().Mul(million).Quo(each, unit.Places()), true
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

// reconcile fits the supplier's amounts to the readings, one block of days at a
// time. A block ends where both sides cut. It returns nil if the lines add nothing.
func reconcile(metered []pricing.Interval, parts []shown, unit pricing.Unit) []pricing.Interval {
	var taken []pricing.Interval
	added := false
	for len(metered) > 0 {
		m, s := 1, 0
		for ; s < len(parts) && parts[s].From <= metered[m-1].To; s++ {
			for metered[m-1].To < parts[s].To {
				m++
			}
		}
		block := fit(metered[:m], parts[:s], unit)
		added = added || len(block) > m
		taken, metered, parts = append(taken, block...), metered[m:], parts[s:]
	}
	if !added {
		return nil
	}
	return taken
}

func fit(metered []pricing.Interval, parts []shown, unit pricing.Unit) []pricing.Interval {
	days := metered[0].Span(metered[len(metered)-1].Period)
	var total exact.Number
	for _, m := range metered {
		total = total.Add(m.Amount.In(unit).Value)
	}
	sum, _ := sumOf(parts)
	covered := daysOf(parts) == days.Days()
	switch {
	case len(parts) == 0, len(parts) == 1 && covered, covered && sum.Sign() == 0,
		!covered && slices.ContainsFunc(parts, func(s shown) bool { return s.implied }):
		return metered
	case !covered:
		parts = fillHoles(days, parts, exact.Max(total.Sub(sum), exact.Int(0)), unit)
	case !addsUp(parts, total):
		parts = repair(parts, total, unit)
	}
	sum, _ = sumOf(parts)
	asShown := addsUp(parts, total)

	// Walk both running totals in date order. A reading wins, and bounds the supplier's.
	var fitted []pricing.Interval
	var done, read, running exact.Number
	from := days.From
	emit := func(to calendar.Date, upTo exact.Number) {
		upTo = exact.Max(upTo, done)
		fitted = append(fitted, pricing.Interval{Period: calendar.Period{From: from, To: to}, Amount: pricing.Quantity{Value: upTo.Sub(done), Unit: unit}})
		from, done = to+1, upTo
	}
	for i, m := range metered {
		if read = read.Add(m.Amount.In(unit).Value); asShown && i == len(metered)-1 {
			read = sum
		}
		for ; len(parts) > 0 && parts[0].To <= m.To; parts = parts[1:] {
			running = running.Add(parts[0].amount)
			upTo := running
			if !asShown {
				upTo = running.Mul(total).Quo(sum, unit.Places())
			}
			if parts[0].To < m.To {
				emit(parts[0].To, exact.Min(upTo, read))
			}
		}
		emit(m.To, read)
	}
	return fitted
}

// fillHoles gives the days without a line what the lines leave of the metered amount.
func fillHoles(days calendar.Period, parts []shown, rest exact.Number, unit pricing.Unit) []shown {
	var starts []calendar.Date
	var weight, running int64
	for _, s := range parts {
		starts = append(starts, s.From, s.To+1)
		weight -= pricing.Weight(s.Period, 0)
	}
	weight += pricing.Weight(days, 0)
	var all []shown
	var before exact.Number
	for _, p := range days.Cut(starts) {
		if len(parts) > 0 && parts[0].Period == p {
			all, parts = append(all, parts[0]), parts[1:]
			continue
		}
		running += pricing.Weight(p, 0)
		upTo := exact.Product(rest, exact.One, exact.Ratio{Num: running, Den: weight}, max(unit.Places(), rest.Places()))
		all, before = append(all, shown{Period: p, amount: upTo.Sub(before)}), upTo
	}
	return all
}

// repair looks for the one line whose slip explains why the amounts miss the
// meter: a factor of 1,000, or a gross price behind an implied amount. The other
// lines then keep their amounts.
func repair(parts []shown, total exact.Number, unit pricing.Unit) []shown {
	sum, play := sumOf(parts)
	for i, s := range parts {
		fitting := total.Sub(sum.Sub(s.amount))
		slips := []exact.Number{s.amount.Shift(-3), s.amount.Shift(3)}
		if s.implied {
			slips = append(slips, exact.Product(s.amount, exact.One, law.VATOn(s.From).ToNet(), unit.Places()))
		}
		near := play
		if s.implied {
			near = near.Add(fitting.Abs().Shift(-3)) // a printed gross price is rounded
		}
		if fitting.Sign() > 0 && slices.ContainsFunc(slips, func(n exact.Number) bool { return n.Sub(fitting).Abs().Cmp(near) <= 0 }) {
			parts = slices.Clone(parts)
			parts[i].amount = fitting
			break
		}
	}
	return parts
}
