package verify

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// movedHeat is the share of the heat that may lie in another segment than any table says.
var movedHeat = exact.Ratio{Num: 5, Den: 100}

func (s *Range) widen(low, high exact.Money) {
	if !s.Low.Known() || low.Cmp(s.Low) < 0 {
		s.Low = low
	}
	if !s.High.Known() || high.Cmp(s.High) > 0 {
		s.High = high
	}
}

func (s *Range) allows(amount exact.Money, cents int) bool {
	return amount.Cmp(s.Low.Sub(exact.Cents(cents))) >= 0 && amount.Cmp(s.High.Add(exact.Cents(cents))) <= 0
}

// spanOf returns the net that some charges may add up to under any split of the heat that the rules allow.
func (r *run) spanOf(m pricing.Method, counts func(*pricing.Charge) bool) *Range {
	span := &Range{}
	c := r.choices()
	// Only with zones do the cuts and the day count change what heat costs.
	if !r.tariff.HasHeatZones() {
		c.vat, c.dayCounts = []pricing.VATMethod{m.VAT}, []pricing.DayCount{m.DayCount}
	}
	for m := range c.all(m) {
		b, sum := r.plan.Bill(m), exact.NoMoney
		for i := range b.Charges {
			if c := &b.Charges[i]; counts(c) {
				sum = sum.Add(c.Net)
			}
		}
		by := swing(b, counts, false)
		span.widen(sum.Sub(by), sum.Add(by))
	}
	return span
}

func grossIf(gross bool, c *pricing.Charge, net exact.Money) exact.Money {
	if gross {
		return net.Times(c.VAT.ToGross())
	}
	return net
}

// swing is what it costs to move 5 % of the heat from the cheapest segment to
// the dearest. Heat cannot cross a reading, so each interval counts by itself.
func swing(b *pricing.Bill, counts func(*pricing.Charge) bool, gross bool) exact.Money {
	energy, _ := b.Plan.Book.Tariff.Item(pricing.Energy)
	intervals, taken := b.Method.Splits[energy]
	if !taken {
		intervals = b.Plan.Heat
	}
	total := exact.NoMoney
	for _, interval := range intervals {
		var span Range
		segments := 0
		for _, s := range b.Plan.Segments(b.Method.VAT) {
			if !s.Overlaps(interval.Period) {
				continue
			}
			segments++
			low, high := exact.NoMoney, exact.NoMoney
			var zones Range // the item at hand; its zones differ in price
			var item *pricing.Item
			for i := range b.Charges {
				c := &b.Charges[i]
				if c.Period != s.Period || c.Item.Per != pricing.PerHeat || !counts(c) {
					continue
				}
				if c.Item != item {
					low, high, zones, item = low.Add(zones.Low), high.Add(zones.High), Range{}, c.Item
				}
				cost := grossIf(gross, c, c.Cost(interval.Amount, c.Rate.Price, c.Rate.ToNet(c.From).Times(movedHeat)))
				zones.widen(cost, cost)
			}
			span.widen(low.Add(zones.Low), high.Add(zones.High))
		}
		if segments > 1 {
			total = total.Add(span.High.Sub(span.Low))
		}
	}
	return total
}

func everyCharge(*pricing.Charge) bool { return true }
