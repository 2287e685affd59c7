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
	if r.plan.Cuts = r.edges(); len(prices)+len(r.plan.Cuts) > 0 {
		r.plan = r.plan.Change(r.plan.Book.With(prices), nil)
	}
	for _, item := range r.tariff.Items {
		for _, b := range r.unentered(item) {
			r.adoptUse(b)
		}
	}
}

// edges returns the days on which an item's entered lines begin or leave off. Cut
// there, the days that the customer did not copy do not look unbilled.
func (r *run) edges() (days []calendar.Date) {
	if !r.check.Supplier.Partial {
		return nil
	}
	for _, item := range r.tariff.Items {
		var entered []calendar.Period
		for _, b := range r.linesOf(item) {
			if item.Per != pricing.PerEvent {
				entered = append(entered, b.Period)
			}
		}
		for _, p := range calendar.Merge(entered) {
			days = append(days, p.From, p.To+1)
		}
	}
	return slices.DeleteFunc(days, func(day calendar.Date) bool { return day <= r.check.From || day > r.check.To })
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
