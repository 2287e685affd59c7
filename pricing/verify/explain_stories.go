package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
)

// priceFinding says what a line's other price may be.
func (w walk) priceFinding(line *billed.Line) Finding {
	ours := w.main.NetPrice()
	prices := w.pricesOver(line.Period)
	if i := slices.IndexFunc(prices, func(p pricing.Price) bool { return !p.Same(line.Price) }); i >= 0 {
		ours = prices[i]
	}
	f := Finding{Cause: WrongPrice, Theirs: Figure{Price: line.Price}, Ours: Figure{Price: ours}}
	if line.Dated {
		f.Period = line.Period
	}
	known := func(row string, thisPeriod bool) bool {
		return slices.ContainsFunc(w.fit.Plan.Book.Rates(w.item, row), func(r *pricing.Rate) bool {
			return !r.FromBill() && r.Price.Same(line.Price) && (!thisPeriod || r.Overlaps(line.Period))
		})
	}
	switch {
	case euros.IsGrossOf(line.Price, ours):
		f.Story = GrossAsNet
	case slices.ContainsFunc(w.item.Rows(), func(row string) bool { return row != w.main.Row && known(row, true) }):
		f.Story = OtherRow
	case known(w.main.Row, false):
		f.Story = OtherPeriod
	}
	return f
}

// asIgnoredZones makes one wrong price of what the lines' prices come to. Against the mean of the zones, some would be too low.
func (w walk) asIgnoredZones(steps findings) findings {
	others := steps.where(func(f Finding) bool { return f.Cause != WrongPrice && (f.Cause != Unexplained || !f.IsError()) })
	if len(others) == len(steps) {
		return steps
	}
	theirs, ours := w.group.Theirs.Net().Sub(others.sum()), w.group.OurNet().Sub(w.group.Habitual)
	return others.with(Finding{Cause: WrongPrice, Story: ZonesIgnored, Amount: theirs.Sub(ours), Theirs: Figure{Money: theirs}, Ours: Figure{Money: ours}})
}

// amountFinding says why a line's amount is not what its figures, or ours in their place, give.
func (w walk) amountFinding(line *billed.Line, multiplied exact.Money, share exact.Ratio) Finding {
	f := Finding{Cause: Unexplained, Theirs: Figure{Money: line.Net}, Ours: Figure{Money: multiplied}}
	if line.Dated {
		f.Period = line.Period
	}
	if line.Price.Known() && (line.Quantity.Known() || w.group.Free) {
		f.Cause = WrongArithmetic
	}
	// The amount is rounded to cents, so scaling it up scales its error.
	scaled := func(by exact.Ratio) bool { return multiplied.Times(by).Near(line.Net, 1+int(by.Num/by.Den)) }
	byTime, year := w.item.Unit.ByTime(), exact.Ratio{Num: share.Den, Den: share.Num}
	switch {
	case multiplied.Sign() == 0:
	case swapped(line.Net, multiplied):
		f.Cause, f.Story = WrongArithmetic, SwappedDigits
	case byTime && scaled(year):
		f.Cause, f.Story, f.Theirs, f.Ours = WrongTime, WholeYear, Figure{Days: w.fit.Plan.YearDays}, Figure{Days: line.Days()}
	case scaled(exact.Ratio{Num: 1000, Den: 1}) || scaled(exact.Ratio{Num: 1, Den: 1000}):
		f.Story = Thousandfold
	case multiplied.Times(w.main.VAT.ToGross()).Near(line.Net, 2+multiplied.Abs().InCents()/2000) && w.main.VAT != 0:
		f.Story = GrossAsNet
		if !line.Price.Known() {
			f.Cause = WrongPrice
		}
	case byTime && line.Price.Known() && line.Billed().Known():
		if days := w.daysBehind(line); days > 0 {
			f.Cause, f.Story, f.Theirs, f.Ours = WrongTime, OtherDays, Figure{Days: days}, Figure{Days: line.Days()}
		}
	case line.Quantity.Known() && !line.Price.Known() && !byTime:
		f.Cause = WrongPrice
	}
	return f
}

// daysBehind returns the number of days that gives a line's amount to the cent,
// or 0. Below two euros a day too many amounts would fit by chance.
func (w walk) daysBehind(line *billed.Line) int {
	year := w.main.Cost(line.Billed(), line.Price, exact.Whole)
	if year.Sign() <= 0 || line.Net.Sign() <= 0 || line.Net.Cmp(year.Times(exact.Ratio{Num: 4, Den: 1})) > 0 {
		return 0
	}
	for _, parts := range []int{12, w.fit.Plan.YearDays} {
		n := line.Net.Number().Mul(exact.Int(parts)).Quo(year.Number(), 0).Int()
		if year.InCents() >= 200*parts && w.main.Cost(line.Billed(), line.Price, exact.Ratio{Num: int64(n), Den: int64(parts)}).Cmp(line.Net) == 0 {
			if parts == 12 {
				return line.From.MonthsFrom(n).Days()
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

func (w walk) timeFinding() Finding {
	var periods []calendar.Period
	billedDays := 0
	for _, lines := range w.byDays() {
		periods, billedDays = append(periods, lines[0].Period), billedDays+lines[0].Days()
	}
	distinct := 0
	for _, p := range calendar.Merge(periods) {
		distinct += p.Days()
	}
	f := Finding{Cause: WrongTime, Story: OtherDays, Theirs: Figure{Days: billedDays}, Ours: Figure{Days: w.group.OurDays().Days()}}
	if billedDays > distinct || w.lines.Any(func(line *billed.Line) bool { return line.Own.SharesDays }) {
		f.Story = DaysTwice
	} else if billedDays == 365 || billedDays == 366 {
		f.Story = WholeYear
	}
	return f
}

// ourQuantity is the amount of a metered item or the number of fees, and otherwise the quantity on the main charge's days.
func (w walk) ourQuantity() pricing.Quantity {
	sum := pricing.Quantity{Unit: w.main.Quantity.Unit}
	for _, c := range w.group.Ours {
		if !w.item.Unit.ByTime() || c.Period == w.main.Period {
			sum.Value = sum.Value.Add(c.Quantity.In(sum.Unit).Value)
		}
	}
	return sum
}

func (w walk) quantityFinding() Finding {
	ours := w.ourQuantity()
	theirs := pricing.Quantity{Unit: ours.Unit}
	for _, lines := range w.byDays() {
		var sum exact.Number
		for _, line := range lines {
			sum = sum.Add(line.Billed().In(ours.Unit).Value)
		}
		if !w.item.Unit.ByTime() {
			theirs.Value = theirs.Value.Add(sum)
		} else if !theirs.Known() || !sum.Equal(ours.Value) {
			theirs.Value = sum
		}
	}
	if theirs.Value.Equal(ours.Value) {
		// One line runs across a change of ours: show the quantity that it misses.
		if i := slices.IndexFunc(w.group.Ours, func(c *pricing.Charge) bool { return !c.Quantity.Value.Equal(theirs.Value) }); i >= 0 {
			ours = w.group.Ours[i].Quantity
		}
	}
	f := Finding{Cause: WrongQuantity, Theirs: Figure{Quantity: theirs}, Ours: Figure{Quantity: ours}}
	was := func(q pricing.Quantity) bool { return q.Known() && q.In(theirs.Unit).Value.Equal(theirs.Value) }
	switch {
	case theirs.Value.Equal(ours.Value.Shift(3)) || theirs.Value.Equal(ours.Value.Shift(-3)):
		f.Story = Thousandfold
	case w.item.Metered():
		f.Story = MoreThanMeter
	case w.item.Per == pricing.PerCapacity && len(w.fit.Check.CapacityChanges) > 0 &&
		(was(w.fit.Check.Capacity) || slices.ContainsFunc(w.fit.Check.CapacityChanges, func(c pricing.CapacityChange) bool { return was(c.Capacity) })):
		f.Story = OldCapacity
	}
	return f
}
