package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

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
