package fit

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/habit"
)

// movedHeat is the share of the heat that may lie in another segment than any table says.
var movedHeat = exact.Ratio{Num: 5, Den: 100}

// measure picks some charges of a bill, and counts them with or without VAT.
type measure struct {
	counts func(*pricing.Charge) bool
	gross  bool
}

func everyCharge(*pricing.Charge) bool { return true }

func (m measure) of(c *pricing.Charge, net exact.Money) exact.Money {
	if m.gross {
		return net.Times(c.VAT.ToGross())
	}
	return net
}

func (m measure) total(t pricing.Totals) exact.Money {
	if m.gross {
		return t.Gross
	}
	return t.Net
}

// HeatRange returns the net that some charges may add up to: under the usual splits of the heat, and under any at all.
func (f *Fit) HeatRange(counts func(*pricing.Charge) bool) (usual, possible euros.Range) {
	ours, c, net := f.Bill.Method, choicesOf(f.Paper), measure{counts: counts}
	// Only with zones do the cuts and the day count change what heat costs.
	if !f.Tariff().HasHeatZones() {
		c.vat, c.dayCounts = []pricing.VATMethod{ours.VAT}, []pricing.DayCount{ours.DayCount}
	}
	for m := range c.all(ours) {
		bill, sum := f.Paper.Bill(m), exact.NoMoney
		for i := range bill.Charges {
			if counts(&bill.Charges[i]) {
				sum = sum.Add(bill.Charges[i].Net)
			}
		}
		by := net.swing(bill)
		if by.Sign() == 0 {
			usual = usual.Join(euros.Only(sum))
			continue
		}
		usual = usual.Join(euros.Around(sum, by).Plus(net.reach(bill)))
		possible = possible.Join(net.extremes(bill).Plus(euros.Only(sum)))
	}
	return usual, possible
}

// swing is what it costs to move 5 % of the heat from the cheapest segment to
// the dearest. Heat cannot cross a reading, so each interval counts by itself.
func (m measure) swing(bill *pricing.Bill) exact.Money {
	total := exact.NoMoney
	for _, interval := range openIntervals(bill) {
		span := m.costOver(bill, interval, movedHeat)
		total = total.Add(span.High.Sub(span.Low))
	}
	return total
}

// extremes is how far the cost moves with all the heat in the cheapest segment, and with all in the dearest.
func (m measure) extremes(bill *pricing.Bill) euros.Range {
	moved := euros.Only(exact.NoMoney)
	for _, interval := range openIntervals(bill) {
		var asSplit exact.Money
		for i := range bill.Charges {
			c := &bill.Charges[i]
			if c.Item.Per == pricing.PerHeat && m.counts(c) && c.Overlaps(interval.Period) && !c.Extra {
				part := exact.Ratio{Num: pricing.Weight(c.Clip(interval.Period), 0), Den: pricing.Weight(c.Period, 0)}
				asSplit = asSplit.Add(m.of(c, c.Net.Times(part)))
			}
		}
		moved = moved.Plus(m.costOver(bill, interval, exact.Whole)).Plus(euros.Only(asSplit.Neg()))
	}
	return moved
}

// openIntervals returns the intervals of heat that span more than one segment.
func openIntervals(bill *pricing.Bill) (open []pricing.Interval) {
	energy, _ := bill.Plan.Book.Tariff.Item(pricing.Energy)
	intervals, taken := bill.Method.Splits[energy]
	if !taken {
		intervals = bill.Plan.Heat
	}
	for _, interval := range intervals {
		cuts := func(s pricing.Segment) bool { return interval.From < s.From && s.From <= interval.To }
		if slices.ContainsFunc(bill.Plan.Segments(bill.Method.VAT), cuts) {
			open = append(open, interval)
		}
	}
	return open
}

// costOver is what a share of an interval's heat costs, from its cheapest segment to its dearest.
func (m measure) costOver(bill *pricing.Bill, interval pricing.Interval, share exact.Ratio) (span euros.Range) {
	for _, s := range bill.Plan.Segments(bill.Method.VAT) {
		if s.Overlaps(interval.Period) {
			span = span.Join(m.costIn(bill, s.Period, interval.Amount, share))
		}
	}
	return span
}

// costIn is what a share of an amount costs in a segment. It is a range because zones differ in price.
func (m measure) costIn(bill *pricing.Bill, segment calendar.Period, amount pricing.Quantity, share exact.Ratio) euros.Range {
	all, zones := euros.Only(exact.NoMoney), euros.Range{}
	var item *pricing.Item
	for i := range bill.Charges {
		c := &bill.Charges[i]
		if c.Period != segment || c.Item.Per != pricing.PerHeat || c.Extra || !m.counts(c) {
			continue
		}
		if c.Item != item {
			all, zones, item = all.Plus(zones), euros.Range{}, c.Item
		}
		zones = zones.Join(euros.Only(m.of(c, c.Cost(amount, c.Rate.Price, c.Rate.ToNet(c.From).Times(share)))))
	}
	return all.Plus(zones)
}

// reach is how far the lawful habits can move the charges.
func (m measure) reach(bill *pricing.Bill) euros.Range {
	all := euros.Only(exact.NoMoney)
	for i := range bill.Charges {
		c := &bill.Charges[i]
		if m.counts(c) && isMultiplied(c) {
			one := habit.Setting{Plan: bill.Plan, DayCount: bill.Method.DayCountOf(c.Item)}.Reach(c)
			all = all.Plus(euros.Range{Low: m.of(c, one.Low), High: m.of(c, one.High)})
		}
	}
	return all
}

// isMultiplied is false for an amount that was taken as billed.
func isMultiplied(c *pricing.Charge) bool {
	return !c.Extra || c.At(c.Rate.Price.Value).Cmp(c.Net) == 0
}
