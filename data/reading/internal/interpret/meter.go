package interpret

import (
	"slices"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

var (
	standWords = token.NewClues("stand , stand,stände,ablesung,ablesewert, alt , neu ,anfang,beginn, ende ,einbau,ausbau")
	oldWords   = token.NewClues(" alt ,alter ,anfang,beginn,vorherig,vorstand")
	newWords   = token.NewClues(" neu ,neuer , ende ,endstand,aktuell")
	useWords   = token.NewClues("verbrauch,wärmemenge,liefermenge,geliefert,bezug,bezogen, wärme ,fernwärme")
	notUse     = token.NewClues("vorjahr,vorperiode,vorherig,vergleich,prognos,kontingent,durchschnitt,bereinigt,erwartet,voraussichtlich")
	heatUnits  = []pricing.Unit{pricing.KWh, pricing.MWh, pricing.GJ}
)

// interval is a meter's use between two readings. Its numbers have no unit yet.
type interval struct {
	days       calendar.Period
	start, end figure
	// used is the difference, times the meter's factor if it has one.
	used      exact.Number
	hasFactor bool
	unit      pricing.Unit
	// isPrinted says that the row states that use.
	isPrinted bool
}

// plainNumbers are those of a row that can be a reading or a use.
func plainNumbers(r *row) []figure {
	return slices.DeleteFunc(r.all(token.Number), func(f figure) bool {
		return f.Value.Sign() < 0 || f.Unit != token.Unit{Of: f.Unit.Of} || f.Unit.Of != pricing.Count && f.Unit.Of.Kind() != pricing.KWh
	})
}

// intervalIn finds two readings in a row, by the use that follows them or else by their columns.
func (d *document) intervalIn(r *row) (interval, bool) {
	numbers := plainNumbers(r)
	numbers = numbers[max(0, len(numbers)-9):]
	for i, a := range numbers {
		for j, b := range numbers[i+1:] {
			start, end := a, b
			if a.Value.Cmp(b.Value) > 0 {
				start, end = b, a
			}
			difference, after := end.Value.Sub(start.Value), numbers[i+j+2:]
			used, factor, isPrinted := useAmong(after, difference)
			isNamed := oldWords.In(start.header()) && newWords.In(end.header())
			isBorneOut := isPrinted && d.isMeterRow(r, start) && difference.Cmp(exact.One) != 0
			if difference.Sign() == 0 || (!isNamed && !isBorneOut) {
				continue
			}
			in := interval{days: d.daysOf(r), start: start, end: end, used: difference, isPrinted: isPrinted, unit: end.Unit.Of}
			if isPrinted {
				in.used, in.hasFactor, in.unit = used.Value, factor, used.Unit.Of
			}
			return in, true
		}
	}
	return interval{}, false
}

func (d *document) isMeterRow(r *row, start figure) bool {
	return standWords.In(r.words+start.header()) ||
		len(r.all(token.Dates)) > 0 &&
			!slices.ContainsFunc(r.tokens, func(t token.Token) bool { return t.Unit.Currency != token.NoCurrency })
}

// useAmong finds a difference among the numbers after two readings, or its product with a factor.
func useAmong(after []figure, difference exact.Number) (used figure, hasFactor, found bool) {
	for i, f := range slices.Backward(after) {
		for _, factor := range after[:i] {
			isFactor := !factor.Value.Equal(exact.One) && factor.Value.Sign() > 0
			if isFactor && difference.Mul(factor.Value).Round(f.Value.Places()).Equal(f.Value) {
				return f, true, true
			}
		}
		if f.Value.Equal(difference) {
			return f, false, true
		}
		if f.Unit.Of == pricing.KWh && f.Value.Equal(difference.Shift(3)) {
			return f, true, true
		}
	}
	return used, false, false
}

func (d *document) daysOf(r *row) (days calendar.Period) {
	for i, f := range r.all(token.Dates) {
		if i == 0 {
			days = f.Period
		}
		days = days.Span(f.Period)
	}
	return days
}

// intervals returns the heat meters' rows, or the readings that stand below each other.
func (d *document) intervals(isLine func(*row) bool) (all []interval) {
	var listed []figure
	for _, r := range d.rows {
		if isLine(r) || r.utility.IsOther() || notUse.In(r.words) || r.isProse() {
			continue
		}
		in, isInterval := d.intervalIn(r)
		isRepeated := slices.ContainsFunc(all, func(o interval) bool {
			return isInterval && o.start.Value.Equal(in.start.Value) && o.end.Value.Equal(in.end.Value)
		})
		if isInterval && !isRepeated && (in.days.From == 0 || in.days.Overlaps(d.billed) && in.days.To > d.billed.From) {
			all = append(all, in)
		}
		numbers := plainNumbers(r)
		if !isInterval && standWords.In(r.words) && len(numbers) > 0 && numbers[len(numbers)-1].Unit.Of != pricing.Count {
			listed = append(listed, numbers[len(numbers)-1])
		}
	}
	if all == nil && len(listed) > 1 && slices.IsSortedFunc(listed, func(a, b figure) int { return a.Value.Cmp(b.Value) }) {
		start, end := listed[0], listed[len(listed)-1]
		used := end.Value.Sub(start.Value)
		return []interval{{start: start, end: end, used: used, unit: end.Unit.Of, isPrinted: d.timesPrinted(used) > 0}}
	}
	return all
}

// billedHeat adds up the quantities of the energy lines.
func billedHeat(lines []*candidate) pricing.Quantity {
	var sum pricing.Quantity
	for _, c := range lines {
		q := c.Line.Quantity
		if q.Unit.Kind() != pricing.KWh || charges.Levy.In(c.words) || !charges.Energy.In(c.words) && charges.Any.In(c.words) {
			continue
		}
		if !sum.Known() {
			sum.Unit = q.Unit
		}
		if c.Line.Net.Sign() < 0 {
			q.Value = q.Value.Abs().Neg()
		}
		sum.Value = sum.Value.Add(q.In(sum.Unit).Value)
	}
	return sum
}

// isSameHeat allows for a bill that rounds when it changes the unit.
func isSameHeat(a, b pricing.Quantity) bool {
	if a.Unit == b.Unit {
		return a.Value.Equal(b.Value)
	}
	return a.In(pricing.KWh).Value.Sub(b.In(pricing.KWh).Value).Abs().Cmp(exact.Int(2)) <= 0
}

func isNearHeat(a, b pricing.Quantity) bool {
	x, y := a.In(pricing.KWh).Value, b.In(pricing.KWh).Value
	return x.Cmp(y.Mul(exact.New(6, -1))) > 0 && y.Cmp(x.Mul(exact.New(6, -1))) > 0
}

// metered returns the use that the intervals add up to, in the unit that is printed or that brings it near the billed heat.
func metered(intervals []interval, billed pricing.Quantity) (pricing.Quantity, bool) {
	var sum exact.Number
	units := heatUnits
	for _, in := range intervals {
		sum = sum.Add(in.used)
		if in.unit != pricing.Count {
			units = []pricing.Unit{in.unit}
		}
	}
	for _, unit := range units {
		q := pricing.Quantity{Value: sum, Unit: unit}
		if sum.Known() && (isNearHeat(q, billed) || !billed.Known() && len(units) == 1) {
			return q, true
		}
	}
	return pricing.Quantity{}, false
}

// asHeat returns the intervals with their readings, if they have no factor and follow each other through the period.
func asHeat(intervals []interval, unit pricing.Unit, billed calendar.Period) (heat []pricing.Heat) {
	from := billed.From
	for i, in := range intervals {
		to := in.days.To
		if i == len(intervals)-1 {
			to = billed.To
		}
		follows := len(intervals) == 1 || in.days.From == from || in.days.From == from-1
		if in.hasFactor || !follows || to < from || i < len(intervals)-1 && to >= billed.To {
			return nil
		}
		heat = append(heat, pricing.Heat{
			Period: calendar.Period{From: from, To: to},
			Start:  pricing.Quantity{Value: in.start.Value, Unit: unit},
			End:    pricing.Quantity{Value: in.end.Value, Unit: unit},
		})
		from = to + 1
	}
	return heat
}

// statedUse returns the consumption that the bill names outside its lines: the billed heat if it does, and else the first near it.
func (d *document) statedUse(billed pricing.Quantity, isLine func(*row) bool) (use pricing.Quantity, at figure) {
	for _, r := range d.rows {
		if isLine(r) || r.utility.IsOther() {
			continue
		}
		for _, f := range r.all(token.Number) {
			q := pricing.Quantity{Value: f.Value, Unit: f.Unit.Of}
			if f.Unit != (token.Unit{Of: q.Unit}) || q.Unit.Kind() != pricing.KWh {
				continue
			}
			words := r.words + f.header()
			if billed.Known() && isSameHeat(q, billed) && (useWords.In(words) || !notUse.In(words)) {
				return q, f
			}
			isWhole := d.daysOf(r).From == 0 || d.daysOf(r) == d.billed
			if !at.exists() && useWords.In(words) && !notUse.In(words) && isWhole && (isNearHeat(q, billed) || !billed.Known()) {
				use, at = q, f
			}
		}
	}
	return use, at
}
