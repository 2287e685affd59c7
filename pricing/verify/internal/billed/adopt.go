package billed

import (
	"math/big"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
)

// adoption collects what is taken from the supplier's lines.
type adoption struct {
	prices  []pricing.BilledPrice
	remarks []Remark
}

// adopt takes from the supplier's lines what the customer could not or did not
// tell us: missing prices and unentered items. Those are questions, not errors.
func adopt(plan *pricing.Plan, lines Lines) (*pricing.Plan, []Remark) {
	var a adoption
	for _, line := range lines {
		a.takePrice(plan, lines, line)
	}
	adopted := new(*plan)
	adopted.Cuts = edges(plan, lines)
	if len(a.prices) > 0 || len(adopted.Cuts) > 0 {
		adopted = adopted.Change(plan.Book.With(a.prices), nil)
	}
	for _, item := range plan.Book.Tariff.Items {
		for _, line := range unentered(adopted, lines.Of(item), item) {
			use, priced := useOf(adopted, line)
			if !priced {
				a.takeAsBilled(line, NoPrice)
				continue
			}
			adopted.Extras = append(adopted.Extras, use)
			remark := remarkOn(line, NotEntered)
			remark.Period, remark.Quantity = use.Period, use.Quantity
			a.remarks = append(a.remarks, remark)
		}
	}
	return adopted, a.remarks
}

func (a *adoption) takePrice(plan *pricing.Plan, lines Lines, line *Line) {
	item, own := line.Item, plan.Book.Tariff.ID == pricing.OwnID
	price := pricing.BilledPrice{Item: item, Row: line.Row, Period: line.Period, Price: line.Price}
	switch {
	case !line.Overlaps(plan.Check.Period):
		a.takeAsBilled(line, OutsidePeriod)
	case item == nil:
		if own || isOpenSurcharge(plan, line) {
			a.takeAsBilled(line, NoPrice)
		}
	case item.AtCost && plan.Book.Rate(item, "", line.From) == nil:
		a.takeAsBilled(line, AtCost)
	case unpricedDays(plan, line) == 0:
		remark, follows := wageRise(plan, line)
		if follows {
			price.Granted = true
			a.prices, a.remarks = append(a.prices, price), append(a.remarks, remark)
		}
	case item.Owed == pricing.WhenPriced && !own:
		// The sheet says that nothing is owed on those days.
	case own && item.Optional() && unpricedDays(plan, line) == line.Clip(plan.Check.Period).Days():
		a.takeAsBilled(line, NoPrice)
	case line.Price.Known() && line.Price.Unit.Fits(item.Unit) && speaksForItsDays(line, lines):
		a.prices = append(a.prices, price)
	case item.Optional():
		a.takeAsBilled(line, NoPrice)
	}
}

func (a *adoption) takeAsBilled(line *Line, reason Reason) {
	line.Role = AsBilled
	a.remarks = append(a.remarks, remarkOn(line, reason))
}

// edges returns the days on which an item's entered lines begin or leave off. Cut
// there, the days that the customer did not copy do not look unbilled.
func edges(plan *pricing.Plan, lines Lines) (days []calendar.Date) {
	c := plan.Check
	if !c.Supplier.Partial {
		return nil
	}
	for _, item := range plan.Book.Tariff.Items {
		var entered []calendar.Period
		for _, line := range lines.Of(item) {
			if !line.IsFee() {
				entered = append(entered, line.Period)
			}
		}
		for _, p := range calendar.Merge(entered) {
			days = append(days, p.From, p.To+1)
		}
	}
	return slices.DeleteFunc(days, func(day calendar.Date) bool { return day <= c.From || day > c.To })
}

var surchargeWords = []string{"co2", "co₂", "umlage", "emission", "behg", "levy", "surcharge", "zuschlag"}

// isOpenSurcharge reports whether free text names what a sheet adds on without printing it.
func isOpenSurcharge(plan *pricing.Plan, line *Line) bool {
	text := strings.ToLower(string(line.Key))
	named := slices.ContainsFunc(surchargeWords, func(word string) bool { return strings.Contains(text, word) })
	return named && slices.ContainsFunc(plan.Book.Tariff.Items, func(item *pricing.Item) bool {
		return item.Owed == pricing.LeftOpen && plan.Book.Rate(item, item.Rows()[0], max(line.From, plan.Check.From)) == nil
	})
}

// unpricedDays counts the days of a line, inside the billing period, for which we know no price.
func unpricedDays(plan *pricing.Plan, line *Line) (days int) {
	row := rowOf(plan, line)
	for _, run := range plan.Book.Runs(line.Item, line.Clip(plan.Check.Period)) {
		if plan.Book.Rate(line.Item, row, run.From) == nil {
			days += run.Days()
		}
	}
	return days
}

// speaksForItsDays is false for one of several undated lines: its price may hold on any of the days.
func speaksForItsDays(line *Line, all Lines) bool {
	if line.Dated || line.IsFee() {
		return true
	}
	return !all.Of(line.Item).Any(func(other *Line) bool {
		return other.Row == line.Row && (!other.Price.Known() || !other.Price.Same(line.Price))
	})
}

// A wage round moves a price by a few per cent. The limit keeps a gross price, 19 % up, an error.
var wageLimit = big.NewRat(115, 100)

// wageRise reports whether a line's higher price from mid-season on may come from a new wage.
func wageRise(plan *pricing.Plan, line *Line) (Remark, bool) {
	if line.Item.MovesWith == "" || !line.Dated || !line.Price.Known() || line.From.Day() != 1 {
		return Remark{}, false
	}
	rate := plan.Book.Rate(line.Item, rowOf(plan, line), line.From)
	midSeason := rate != nil && rate.From < line.From && plan.Book.Tariff.LastAdjustment(line.From) != line.From
	if !midSeason || !rate.Covers(line.Clip(plan.Check.Period)) {
		return Remark{}, false
	}
	unit := line.Item.Unit.Of()
	ours, theirs := rate.NetEuros(unit, line.From), line.Price.Euros(unit)
	if theirs.Cmp(ours) <= 0 || theirs.Cmp(new(big.Rat).Mul(ours, wageLimit)) > 0 {
		return Remark{}, false
	}
	rise := new(big.Rat).Sub(big.NewRat(1, 1), ours.Quo(ours, theirs))
	remark := remarkOn(line, NewWage)
	remark.Net, remark.Price = euros.Round(rise.Mul(rise, line.Net.Number().Rat())), rate.Price
	return remark, true
}
