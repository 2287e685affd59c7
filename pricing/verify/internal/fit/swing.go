package fit

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
)

// movedHeat is the share of the heat that may lie in another segment than any table says.
var movedHeat = exact.Ratio{Num: 5, Den: 100}

// HeatRange returns the net that some charges may add up to under any split of the heat that the rules allow.
func (f *Fit) HeatRange(counts func(*pricing.Charge) bool) (span euros.Range) {
	ours, c := f.Bill.Method, choicesOf(f.Plan)
	// Only with zones do the cuts and the day count change what heat costs.
	if !f.Tariff().HasHeatZones() {
		c.vat, c.dayCounts = []pricing.VATMethod{ours.VAT}, []pricing.DayCount{ours.DayCount}
	}
	for m := range c.all(ours) {
		bill, sum := f.Plan.Bill(m), exact.NoMoney
		for i := range bill.Charges {
			if counts(&bill.Charges[i]) {
				sum = sum.Add(bill.Charges[i].Net)
			}
		}
		span = span.Join(euros.Around(sum, swing(bill, counts, false)))
	}
	return span
}

// swing is what it costs to move 5 % of the heat from the cheapest segment to
// the dearest. Heat cannot cross a reading, so each interval counts by itself.
func swing(bill *pricing.Bill, counts func(*pricing.Charge) bool, gross bool) exact.Money {
	energy, _ := bill.Plan.Book.Tariff.Item(pricing.Energy)
	intervals, taken := bill.Method.Splits[energy]
	if !taken {
		intervals = bill.Plan.Heat
	}
	total := exact.NoMoney
	for _, interval := range intervals {
		var span euros.Range
		segments := 0
		for _, s := range bill.Plan.Segments(bill.Method.VAT) {
			if s.Overlaps(interval.Period) {
				segments++
				span = span.Join(costOfMoved(bill, counts, gross, s.Period, interval.Amount))
			}
		}
		if segments > 1 {
			total = total.Add(span.High.Sub(span.Low))
		}
	}
	return total
}

// costOfMoved is what the moved share of an amount costs in a segment. It is a range because zones differ in price.
func costOfMoved(bill *pricing.Bill, counts func(*pricing.Charge) bool, gross bool, segment calendar.Period, amount pricing.Quantity) euros.Range {
	low, high := exact.NoMoney, exact.NoMoney
	var zones euros.Range
	var item *pricing.Item
	for i := range bill.Charges {
		c := &bill.Charges[i]
		if c.Period != segment || c.Item.Per != pricing.PerHeat || !counts(c) {
			continue
		}
		if c.Item != item {
			low, high = low.Add(zones.Low), high.Add(zones.High)
			zones, item = euros.Range{}, c.Item
		}
		cost := c.Cost(amount, c.Rate.Price, c.Rate.ToNet(c.From).Times(movedHeat))
		if gross {
			cost = cost.Times(c.VAT.ToGross())
		}
		zones = zones.Join(euros.Range{Low: cost, High: cost})
	}
	return euros.Range{Low: low.Add(zones.Low), High: high.Add(zones.High)}
}

func everyCharge(*pricing.Charge) bool { return true }
