package billed

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// fitToReadings fits the supplier's amounts to the readings, one block of days at a
// time. A block ends where both sides cut. It returns nil if the lines add nothing.
func fitToReadings(metered []pricing.Interval, parts []billedPart, unit pricing.Unit) []pricing.Interval {
	var taken []pricing.Interval
	added := false
	for len(metered) > 0 {
		m, s := 1, 0
		for ; s < len(parts) && parts[s].From <= metered[m-1].To; s++ {
			for metered[m-1].To < parts[s].To {
				m++
			}
		}
		block := fitBlock(metered[:m], parts[:s], unit)
		added = added || len(block) > m || !block[m-1].Amount.In(unit).Value.Equal(metered[m-1].Amount.In(unit).Value)
		taken = append(taken, block...)
		metered, parts = metered[m:], parts[s:]
	}
	if !added {
		return nil
	}
	return taken
}

func fitBlock(metered []pricing.Interval, parts []billedPart, unit pricing.Unit) []pricing.Interval {
	days := metered[0].Span(metered[len(metered)-1].Period)
	var total exact.Number
	for _, m := range metered {
		total = total.Add(m.Amount.In(unit).Value)
	}
	sum, _ := sumOf(parts)
	covered := daysOf(parts) == days.Days()
	if len(parts) > 0 {
		parts = slices.Clone(parts)
		parts[0].tolerance = parts[0].tolerance.Add(conversionTolerance(metered, unit))
	}
	// One line shows no split. It may still show the metered amount as the bill rounded it.
	roundsMeter := len(metered) == 1 && addsUp(parts, total) && sum.Sub(total).Abs().Cmp(exact.HalfStep(unit.Places())) >= 0
	switch {
	case len(parts) == 0, len(parts) == 1 && covered && !roundsMeter, covered && sum.Sign() == 0,
		!covered && slices.ContainsFunc(parts, func(s billedPart) bool { return s.implied }):
		return metered
	case !covered:
		parts = fillHoles(days, parts, exact.Max(total.Sub(sum), exact.Int(0)), unit)
	case !addsUp(parts, total):
		parts = correctOneSlip(parts, total, unit)
	}
	sum, _ = sumOf(parts)
	asShown := addsUp(parts, total)

	// Walk both running totals in date order. A reading wins, and bounds the supplier's.
	var fitted []pricing.Interval
	var done, read, running exact.Number
	from := days.From
	emit := func(to calendar.Date, upTo exact.Number) {
		upTo = exact.Max(upTo, done)
		fitted = append(fitted, pricing.Interval{
			Period: calendar.Period{From: from, To: to},
			Amount: pricing.Quantity{Value: upTo.Sub(done), Unit: unit},
		})
		from, done = to+1, upTo
	}
	for i, m := range metered {
		read = read.Add(m.Amount.In(unit).Value)
		if asShown && i == len(metered)-1 {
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
func fillHoles(days calendar.Period, parts []billedPart, rest exact.Number, unit pricing.Unit) []billedPart {
	var starts []calendar.Date
	var weight, running int64
	for _, s := range parts {
		starts = append(starts, s.From, s.To+1)
		weight -= pricing.Weight(s.Period, 0)
	}
	weight += pricing.Weight(days, 0)
	var all []billedPart
	var before exact.Number
	for _, p := range days.Cut(starts) {
		if len(parts) > 0 && parts[0].Period == p {
			all, parts = append(all, parts[0]), parts[1:]
			continue
		}
		running += pricing.Weight(p, 0)
		upTo := exact.Product(rest, exact.One, exact.Ratio{Num: running, Den: weight}, max(unit.Places(), rest.Places()))
		all, before = append(all, billedPart{Period: p, amount: upTo.Sub(before)}), upTo
	}
	return all
}

// correctOneSlip looks for the one line whose slip explains why the amounts miss the
// meter: a factor of 1,000, or a gross price behind an implied amount. The other
// lines then keep their amounts.
func correctOneSlip(parts []billedPart, total exact.Number, unit pricing.Unit) []billedPart {
	sum, tolerance := sumOf(parts)
	for i, s := range parts {
		fitting := total.Sub(sum.Sub(s.amount))
		slips := []exact.Number{s.amount.Shift(-3), s.amount.Shift(3)}
		if s.implied {
			slips = append(slips, exact.Product(s.amount, exact.One, law.VATOn(s.From).ToNet(), unit.Places()))
		}
		near := tolerance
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
