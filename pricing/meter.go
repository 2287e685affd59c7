package pricing

import (
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// meter gives each metered charge its part of the heat or water.
type meter struct {
	bill     *Bill
	segments []Segment
	splits   []meterSplit
}

type meterSplit struct {
	item  *Item // nil for the customer's own heat intervals, which items share
	unit  Unit
	parts []exact.Number
}

func (m *meter) parts(item *Item, unit Unit) []exact.Number {
	intervals, taken := m.bill.Method.Splits[item]
	owner, load := item, int64(allBaseLoad)
	if item.Per == PerHeat && !taken {
		owner = nil
	}
	for _, s := range m.splits {
		if s.item == owner && s.unit == unit {
			return s.parts
		}
	}
	if !taken {
		intervals = m.bill.Plan.Metered(item)
	}
	if item.Per == PerHeat {
		load = m.bill.Method.baseLoad()
	}
	parts := split(intervals, m.segments, unit, load)
	m.splits = append(m.splits, meterSplit{owner, unit, parts})
	return parts
}

func (m Method) baseLoad() int64 {
	if m.BaseLoad.Sign() == 0 {
		return 0
	}
	return int64(m.BaseLoad.Shift(2).Int())
}

// fill sets the quantity of a charge in a segment, and reports false for a zone that is not reached.
func (m *meter) fill(c *Charge, segment int) bool {
	item, shown := c.Item, c.Item.Unit.Of()
	if c.Rate != nil && (item.Zones == nil || (shown == GJ) == (c.Rate.Price.Unit.Of() == GJ)) {
		shown = c.Rate.Price.Unit.Of()
	}
	working := shown
	if working == MWh {
		working = KWh
	}
	parts := m.parts(item, working)
	amount, reached := parts[segment], item.Zones == nil
	if !reached {
		limits := make([]exact.Number, len(item.Zones))
		var start exact.Number
		for i, limit := range item.Zones {
			limits[i] = Quantity{limit, item.Unit.Of()}.In(working).Value
			if m.bill.Method.Zones == ByTime {
				share := m.bill.Method.DayCount.Share(c.Period, m.bill.Plan.YearDays)
				limits[i] = exact.Product(limits[i], exact.One, share, working.Places())
			}
		}
		for i := 0; i < segment && m.bill.Method.Zones == InOrder; i++ {
			start = start.Add(parts[i])
		}
		zoneSlices(limits, start, parts[segment], func(zone int, part exact.Number) {
			if item.rows[zone] == c.Row {
				amount, reached = part, true
			}
		})
	}
	c.Quantity = Quantity{amount, working}.In(shown)
	return reached
}
