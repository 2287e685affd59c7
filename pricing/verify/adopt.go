package verify

import (
	"math/big"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// adopt takes from the supplier's lines what the customer could not or did not
// tell us: missing prices and unentered items. Those are questions, not errors.
func (r *run) adopt() {
	var prices []pricing.BilledPrice
	for i := range r.theirs {
		b := &r.theirs[i]
		switch {
		case !b.Overlaps(r.check.Period):
			r.takeAsBilled(b, OutsidePeriod)
		case b.item == nil:
			if r.tariff.ID == pricing.OwnID || r.isOpenSurcharge(b) {
				r.takeAsBilled(b, TakenAsBilled)
			}
		case b.item.AtCost && r.plan.Book.Rate(b.item, "", b.From) == nil:
			r.takeAsBilled(b, FeeAtCost)
		case r.unpriced(b) == 0:
			if r.followsWage(b) {
				prices = append(prices, pricing.BilledPrice{Item: b.item, Row: b.row, Period: b.Period, Price: b.Price, Granted: true})
			}
		case b.item.Owed == pricing.WhenPriced && r.tariff.ID != pricing.OwnID:
			// The sheet says that nothing is owed on those days.
		case r.tariff.ID == pricing.OwnID && b.item.Optional() && r.unpriced(b) == b.Clip(r.check.Period).Days():
			r.takeAsBilled(b, TakenAsBilled)
		case b.Price.Known() && b.Price.Unit.Fits(b.item.Unit) && r.speaksForItsDays(b):
			prices = append(prices, pricing.BilledPrice{Item: b.item, Row: b.row, Period: b.Period, Price: b.Price})
		case b.item.Optional():
			r.takeAsBilled(b, TakenAsBilled)
		}
	}
	if len(prices) > 0 {
		r.plan = r.plan.Change(r.plan.Book.With(prices), nil)
	}
	for _, item := range r.tariff.Items {
		for _, b := range r.unentered(item) {
			r.adoptUse(b)
		}
	}
}

func (r *run) takeAsBilled(b *billed, code NoteCode) {
	b.state = asBilled
	gross := b.Net.Times(r.ownRate(b, pricing.SplitVAT).ToGross())
	r.note(Note{Code: code, Name: r.name(b), Period: b.Period, Amount: gross})
}

// billedAsIs reports whether a line that was taken as billed stands for an open price.
func (r *run) billedAsIs(m pricing.Missing) bool {
	return slices.ContainsFunc(r.theirs, func(b billed) bool {
		return b.state == asBilled && b.Overlaps(m.Period) && (b.item == m.Item || (b.item == nil && !m.Item.AtCost))
	})
}

// isOpenSurcharge reports whether free text names what a sheet adds on without printing it.
func (r *run) isOpenSurcharge(b *billed) bool {
	text := strings.ToLower(string(b.Item))
	named := slices.ContainsFunc([]string{"co2", "co₂", "umlage", "emission", "behg", "levy", "surcharge", "zuschlag"},
		func(word string) bool { return strings.Contains(text, word) })
	return named && slices.ContainsFunc(r.tariff.Items, func(item *pricing.Item) bool {
		return item.Owed == pricing.LeftOpen && r.plan.Book.Rate(item, item.Rows()[0], max(b.From, r.check.From)) == nil
	})
}

// rowOf is the row whose price a line is looked up under.
func (r *run) rowOf(b *billed) string {
	if b.row != "" || len(b.item.Rows()) == 1 {
		return b.row
	}
	return append(r.plan.Rows(b.item, b.Period), b.item.Rows()[0])[0]
}

// unpriced counts the days of a line, inside the billing period, for which we know no price.
func (r *run) unpriced(b *billed) int {
	days, row := 0, r.rowOf(b)
	for _, run := range r.plan.Book.Runs(b.item, b.Clip(r.check.Period)) {
		if r.plan.Book.Rate(b.item, row, run.From) == nil {
			days += run.Days()
		}
	}
	return days
}

// speaksForItsDays is false for one of several undated lines: its price may hold on any of the days.
func (r *run) speaksForItsDays(b *billed) bool {
	if b.dated || b.item.Per == pricing.PerEvent {
		return true
	}
	return !slices.ContainsFunc(r.linesOf(b.item), func(o *billed) bool {
		return o.row == b.row && (!o.Price.Known() || !o.Price.Same(b.Price))
	})
}

// A wage round moves a price by a few per cent. The limit keeps a gross price, 19 % up, an error.
var wageLimit = big.NewRat(115, 100)

// followsWage reports whether a line's higher price from mid-season on may come from a new wage.
func (r *run) followsWage(b *billed) bool {
	if b.item.MovesWith == "" || !b.dated || !b.Price.Known() || b.From.Day() != 1 {
		return false
	}
	rate := r.plan.Book.Rate(b.item, r.rowOf(b), b.From)
	if rate == nil || rate.From >= b.From || !rate.Covers(b.Clip(r.check.Period)) || r.tariff.LastAdjustment(b.From) == b.From {
		return false
	}
	unit := b.item.Unit.Of()
	ours, theirs := rate.NetEuros(unit, b.From), b.Price.Euros(unit)
	if theirs.Cmp(ours) <= 0 || theirs.Cmp(new(big.Rat).Mul(ours, wageLimit)) > 0 {
		return false
	}
	rise := new(big.Rat).Sub(big.NewRat(1, 1), ours.Quo(ours, theirs))
	r.note(Note{
		Code: WageChange, Name: r.name(b), Period: b.Period, Theirs: Figure{Price: b.Price}, Ours: Figure{Price: rate.Price},
		Amount: toMoney(rise.Mul(rise, b.Net.Number().Rat())).Times(r.ownRate(b, pricing.SplitVAT).ToGross()),
	})
	return true
}

func toMoney(euros *big.Rat) exact.Money {
	return exact.Cost(exact.FromRat(euros, 2), exact.One, exact.Whole)
}

// unentered returns the lines of an item that the sheet prices and the customer left out.
func (r *run) unentered(item *pricing.Item) []*billed {
	switch item.Per {
	case pricing.PerQuantity:
		if !r.check.Quantities[item.InputName()].Known() {
			return r.linesOf(item)
		}
	case pricing.PerEvent:
		return r.unenteredFees(item)
	case pricing.PerMeter:
		// A further meter beside all of ours. In place of one of ours it is a wrong size.
		lines, owed := r.linesOf(item), r.plan.Rows(item, r.check.Period)
		further := func(b *billed) bool { return b.row != "" && !slices.Contains(owed, b.row) }
		if !slices.ContainsFunc(lines, further) {
			return nil
		}
		return slices.DeleteFunc(slices.Clone(lines), func(b *billed) bool {
			return !further(b) || slices.ContainsFunc(owed, func(row string) bool {
				return !slices.ContainsFunc(lines, func(o *billed) bool { return o.row == row && o.Overlaps(b.Period) })
			})
		})
	default:
	}
	return nil
}

func (r *run) unenteredFees(item *pricing.Item) []*billed {
	lines := r.linesOf(item)
	if len(lines) == 0 {
		return nil
	}
	entered, times := slices.DeleteFunc(slices.Clone(r.check.OneOffs), func(o pricing.OneOff) bool { return string(o.Item) != item.Key }), 0
	for _, o := range entered {
		times += o.Times()
	}
	surplus := len(lines) - times
	return slices.DeleteFunc(lines, func(b *billed) bool {
		if surplus <= 0 || slices.ContainsFunc(entered, func(o pricing.OneOff) bool { return b.Has(o.Date) }) {
			return true
		}
		surplus--
		return false
	})
}

// adoptUse takes a line's quantity, so that its price can be checked.
func (r *run) adoptUse(b *billed) {
	use := pricing.Use{Item: b.item, Row: r.rowOf(b), Period: b.Clip(r.check.Period), Quantity: b.Quantity}
	if b.item.Per == pricing.PerEvent {
		use.Period = calendar.Day(r.feeDay(b))
	}
	rate := r.plan.Book.Rate(b.item, use.Row, use.From)
	rowKnown := b.row != "" || len(b.item.Rows()) == 1
	if rate == nil || !rowKnown || (b.item.Per != pricing.PerEvent && r.unpriced(b) > 0) {
		r.takeAsBilled(b, TakenAsBilled)
		return
	}
	if !use.Quantity.Known() {
		if use.Quantity = r.countIn(b, rate, use.Period); use.Quantity.Value.Sign() <= 0 {
			r.takeAsBilled(b, TakenAsBilled)
			return
		}
	}
	r.plan.Extras = append(r.plan.Extras, use)
	gross := b.Net.Times(r.ownRate(b, pricing.SplitVAT).ToGross())
	r.note(Note{Code: NotEntered, Name: r.name(b), Period: use.Period, Amount: gross, Theirs: Figure{Quantity: use.Quantity}})
}

// feeDay picks the day of a fee that the bill does not date exactly: one on which the price fits, if there is one.
func (r *run) feeDay(b *billed) calendar.Date {
	days := b.Clip(r.check.Period)
	for _, run := range r.plan.Book.Runs(b.item, days) {
		rate := r.plan.Book.Rate(b.item, "", run.To)
		if rate != nil && ((b.Price.Known() && rate.Price.Same(b.Price)) || rate.Price.Value.Equal(b.Net.Number())) {
			return run.To
		}
	}
	return days.To
}

// countIn returns the quantity that a line's amount stands for, or zero if no whole count fits it.
func (r *run) countIn(b *billed, rate *pricing.Rate, days calendar.Period) pricing.Quantity {
	price, toNet := rate.Price, rate.ToNet(days.From)
	if b.Price.Known() {
		price, toNet = b.Price, exact.Whole
	}
	unit := price.Unit.Of()
	for _, count := range pricing.DayCounts {
		share := toNet
		if price.Unit.ByTime() {
			share = share.Times(count.Share(days, r.plan.YearDays))
		}
		each := price.Cost(pricing.Quantity{Value: million, Unit: unit}, share)
		if each.Sign() == 0 {
			break
		}
		q := pricing.Quantity{Value: b.Net.Number().Mul(million).Quo(each.Number(), unit.Places()).Trim(), Unit: unit}
		if price.Cost(q, share).Near(b.Net, 1) {
			return q
		}
	}
	if b.item.Per == pricing.PerEvent && b.Net.Sign() > 0 {
		return pricing.Quantity{Value: exact.One}
	}
	return pricing.Quantity{}
}

// million keeps a unit price's small digits when it is rounded to cents.
var million = exact.Int(1_000_000)
