package pricing

import (
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// thirdsPerMille is the degree-day table, January first, times three: the summer months have 40/3 each.
var thirdsPerMille = [12]int64{510, 450, 390, 240, 120, 40, 40, 40, 90, 240, 360, 480}

// Weight is a period's claim on the heat, on a scale that only serves to compare
// periods. baseLoad is in hundredths of a per cent.
func Weight(p calendar.Period, baseLoad int64) int64 {
	var weather int64
	for month, days := range p.Months() {
		weather += thirdsPerMille[month.OfYear()-1] * int64(days*monthParts/month.Days())
	}
	return (allBaseLoad-baseLoad)*weather*365 + baseLoad*int64(p.Days())*3000*monthParts
}

const allBaseLoad = 10_000

// Interval is an amount that was used over some days.
type Interval struct {
	calendar.Period
	Amount Quantity
}

// split spreads intervals, in date order, over the segments. It rounds the
// running total at each cut and takes differences, so the parts add up exactly.
func split(intervals []Interval, segments []Segment, unit Unit, baseLoad int64) []exact.Number {
	parts := make([]exact.Number, len(segments))
	first := 0
	for _, interval := range intervals {
		for segments[first].To < interval.From {
			first++
		}
		amount := interval.Amount.In(unit).Value
		var whole, running int64
		var before exact.Number
		for i := first; i < len(segments) && segments[i].From <= interval.To; i++ {
			upTo := amount
			if segments[i].To < interval.To {
				if whole == 0 {
					whole = Weight(interval.Period, baseLoad)
				}
				running += Weight(segments[i].Clip(interval.Period), baseLoad)
				upTo = exact.Min(exact.Product(amount, exact.One, exact.Ratio{Num: running, Den: whole}, unit.Places()), amount)
			}
			parts[i], before = parts[i].Add(upTo.Sub(before)), upTo
		}
	}
	return parts
}

// zoneSlices cuts the amounts from start to start + amount at the limits, and
// yields each zone that gets a part. An amount of zero lies in the zone of its start.
func zoneSlices(limits []exact.Number, start, amount exact.Number, yield func(zone int, part exact.Number)) {
	end := start.Add(amount)
	for zone, limit := range limits {
		if limit.Cmp(end) >= 0 {
			yield(zone, end.Sub(start))
			return
		}
		if limit.Cmp(start) > 0 {
			yield(zone, limit.Sub(start))
			start = limit
		}
	}
	yield(len(limits), end.Sub(start))
}
