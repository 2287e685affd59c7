package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// priceFinding says what a line's other price may be.
func (e *explainer) priceFinding(b *billed) Finding {
	ours := e.main.NetPrice()
	prices := e.pricesOver(b.Period)
	if i := slices.IndexFunc(prices, func(p pricing.Price) bool { return !p.Same(b.Price) }); i >= 0 {
		ours = prices[i]
	}
	f := Finding{Cause: WrongPrice, Theirs: Figure{Price: b.Price}, Ours: Figure{Price: ours}}
	if b.dated {
		f.Period = b.Period
	}
	known := func(row string, thisPeriod bool) bool {
		return slices.ContainsFunc(e.plan.Book.Rates(e.item, row), func(r *pricing.Rate) bool {
			return !r.FromBill() && r.Price.Same(b.Price) && (!thisPeriod || r.Overlaps(b.Period))
		})
	}
	switch {
	case isGrossOf(b.Price, ours):
		f.Story = GrossAsNet
	case slices.ContainsFunc(e.item.Rows(), func(row string) bool { return row != e.main.Row && known(row, true) }):
		f.Story = OtherRow
	case known(e.main.Row, false):
		f.Story = OtherPeriod
	}
	return f
}

// isGrossOf allows one step of the last printed digit: sheets round gross prices from unrounded net ones.
func isGrossOf(theirs, net pricing.Price) bool {
	places := max(2, theirs.Value.Places())
	figure := net.In(theirs.Unit, exact.MaxPlaces).Value
	return slices.ContainsFunc(law.VATRates, func(rate law.VATRate) bool {
		return exact.Product(figure, exact.One, rate.ToGross(), places).Sub(theirs.Value).Abs().Cmp(exact.New(1, -places)) <= 0 &&
			theirs.Value.Sub(figure).Cmp(exact.New(2, -places)) > 0
	})
}

// amountFinding says why a line's amount is not what its figures, or ours in their place, give.
func (e *explainer) amountFinding(b *billed, multiplied exact.Money, share exact.Ratio) Finding {
	f := Finding{Cause: Unexplained, Theirs: Figure{Money: b.Net}, Ours: Figure{Money: multiplied}}
	if b.dated {
		f.Period = b.Period
	}
	if b.Price.Known() && b.Quantity.Known() {
		f.Cause = WrongArithmetic
	}
	// The amount is rounded to cents, so scaling it up scales its error.
	scaled := func(by exact.Ratio) bool { return multiplied.Times(by).Near(b.Net, 1+int(by.Num/by.Den)) }
	byTime, year := e.item.Unit.ByTime(), exact.Ratio{Num: share.Den, Den: share.Num}
	switch {
	case multiplied.Sign() == 0:
	case swapped(b.Net, multiplied):
		f.Cause, f.Story = WrongArithmetic, SwappedDigits
	case byTime && scaled(year):
		f.Cause, f.Story, f.Theirs, f.Ours = WrongTime, WholeYear, Figure{Days: e.plan.YearDays}, Figure{Days: b.Days()}
	case scaled(exact.Ratio{Num: 1000, Den: 1}) || scaled(exact.Ratio{Num: 1, Den: 1000}):
		f.Story = Thousandfold
	case multiplied.Times(e.main.VAT.ToGross()).Near(b.Net, 2+multiplied.Abs().InCents()/2000) && e.main.VAT != 0:
		if f.Story = GrossAsNet; !b.Price.Known() {
			f.Cause = WrongPrice
		}
	case byTime && b.Price.Known() && b.Quantity.Known():
		if days := e.daysBehind(b); days > 0 {
			f.Cause, f.Story, f.Theirs, f.Ours = WrongTime, OtherDays, Figure{Days: days}, Figure{Days: b.Days()}
		}
	case b.Quantity.Known() && !b.Price.Known() && !byTime:
		f.Cause = WrongPrice
	}
	return f
}

// daysBehind returns the number of days that gives a line's amount to the cent,
// or 0. Below two euros a day too many amounts would fit by chance.
func (e *explainer) daysBehind(b *billed) int {
	year := e.main.Cost(b.Quantity, b.Price, exact.Whole)
	if year.Sign() <= 0 || b.Net.Sign() <= 0 || b.Net.Cmp(year.Times(exact.Ratio{Num: 4, Den: 1})) > 0 {
		return 0
	}
	for _, parts := range []int{12, e.plan.YearDays} {
		n := b.Net.Number().Mul(exact.Int(parts)).Quo(year.Number(), 0).Int()
		if year.InCents() >= 200*parts && e.main.Cost(b.Quantity, b.Price, exact.Ratio{Num: int64(n), Den: int64(parts)}).Cmp(b.Net) == 0 {
			if parts == 12 {
				return b.From.MonthsFrom(n).Days()
			}
			return n
		}
	}
	return 0
}

// swapped reports whether two amounts differ by two neighbouring digits changing places.
func swapped(a, b exact.Money) bool {
	x, y := []byte(a.Number().Shift(2).String()), b.Number().Shift(2).String()
	for i := 0; len(x) == len(y) && i+1 < len(x); i++ {
		if x[i] != y[i] {
			x[i], x[i+1] = x[i+1], x[i]
			return string(x) == y
		}
	}
	return false
}

func (e *explainer) timeFinding() Finding {
	var periods []calendar.Period
	billedDays := 0
	for _, lines := range e.byDays() {
		periods, billedDays = append(periods, lines[0].Period), billedDays+lines[0].Days()
	}
	distinct := 0
	for _, p := range calendar.Merge(periods) {
		distinct += p.Days()
	}
	f := Finding{Cause: WrongTime, Story: OtherDays, Theirs: Figure{Days: billedDays}, Ours: Figure{Days: (&group{ours: e.ours}).days().Days()}}
	if billedDays > distinct {
		f.Story = DaysTwice
	} else if billedDays == 365 || billedDays == 366 {
		f.Story = WholeYear
	}
	return f
}

// ourQuantity is the amount of a metered item or the number of fees, and otherwise the quantity on the main charge's days.
func (e *explainer) ourQuantity() pricing.Quantity {
	sum := pricing.Quantity{Unit: e.main.Quantity.Unit}
	for _, c := range e.ours {
		if !e.item.Unit.ByTime() || c.Period == e.main.Period {
			sum.Value = sum.Value.Add(c.Quantity.In(sum.Unit).Value)
		}
	}
	return sum
}

func (e *explainer) quantityFinding() Finding {
	ours := e.ourQuantity()
	theirs := pricing.Quantity{Unit: ours.Unit}
	for _, lines := range e.byDays() {
		var sum exact.Number
		for _, b := range lines {
			sum = sum.Add(b.Quantity.In(ours.Unit).Value)
		}
		if !e.item.Unit.ByTime() {
			theirs.Value = theirs.Value.Add(sum)
		} else if !theirs.Known() || !sum.Equal(ours.Value) {
			theirs.Value = sum
		}
	}
	if theirs.Value.Equal(ours.Value) {
		// One line runs across a change of ours: show the quantity that it misses.
		if i := slices.IndexFunc(e.ours, func(c *pricing.Charge) bool { return !c.Quantity.Value.Equal(theirs.Value) }); i >= 0 {
			ours = e.ours[i].Quantity
		}
	}
	f := Finding{Cause: WrongQuantity, Theirs: Figure{Quantity: theirs}, Ours: Figure{Quantity: ours}}
	was := func(q pricing.Quantity) bool { return q.Known() && q.In(theirs.Unit).Value.Equal(theirs.Value) }
	switch {
	case theirs.Value.Equal(ours.Value.Shift(3)) || theirs.Value.Equal(ours.Value.Shift(-3)):
		f.Story = Thousandfold
	case e.item.Metered():
		f.Story = MoreThanMeter
	case e.item.Per == pricing.PerCapacity && len(e.check.CapacityChanges) > 0 &&
		(was(e.check.Capacity) || slices.ContainsFunc(e.check.CapacityChanges, func(c pricing.CapacityChange) bool { return was(c.Capacity) })):
		f.Story = OldCapacity
	}
	return f
}
