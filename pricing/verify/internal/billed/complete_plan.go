package billed

import (
	"math/big"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/words"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
)

// takenFromLines collects what is taken from the supplier's lines.
type takenFromLines struct {
	prices  []pricing.BilledPrice
	remarks []Remark
}

// completePlan takes from the supplier's lines what the customer could not or did not tell
// us: missing prices and unentered items. It frees the lines that the tariff cannot price.
func completePlan(plan *pricing.Plan, lines Lines, standsAlone bool) (*pricing.Plan, []Remark) {
	var taken takenFromLines
	if isOwn(plan) {
		freeOwnLines(plan, lines, standsAlone)
	}
	for _, line := range lines {
		if line.Role == Compared {
			taken.takePrice(plan, lines, line)
		}
	}
	if standsAlone {
		// The plan owes energy on every day. At this price it has no gap, and Reading.Bill drops its charges.
		energy, _ := plan.Book.Tariff.Item(pricing.Energy)
		nothing := pricing.Price{Value: exact.Int(0), Unit: pricing.CentsPerKWh}
		taken.prices = append(taken.prices, pricing.BilledPrice{Item: energy, Period: plan.Check.Period, Price: nothing})
	}
	completed := new(*plan)
	completed.Cuts = daysWhereLinesBeginOrEnd(plan, lines)
	if len(taken.prices) > 0 || len(completed.Cuts) > 0 {
		completed = completed.Change(plan.Book.With(taken.prices), nil)
	}
	for _, item := range plan.Book.Tariff.Items {
		for _, extra := range unentered(completed, lines.Of(item), item) {
			completed.Extras = append(completed.Extras, taken.takeUse(completed, extra)...)
		}
	}
	return completed, taken.remarks
}

// freeOwnLines frees the lines of an own tariff that its typed prices do not describe.
func freeOwnLines(plan *pricing.Plan, lines Lines, standsAlone bool) {
	for _, item := range plan.Book.Tariff.Items {
		ofItem := lines.Of(item).Where(func(line *Line) bool { return !line.IsCredit() })
		if (standsAlone && item.Key == pricing.Energy) || hasFurtherZones(plan, ofItem) {
			for _, line := range ofItem {
				line.Role, line.Item, line.Own.Replaces = Free, nil, item
			}
			continue
		}
		for _, line := range ofItem {
			if item.Per == pricing.PerCapacity {
				freeOtherCapacity(plan, line)
			}
		}
	}
}

// hasFurtherZones reports whether, beside a line at the typed price, another one on the same days has a price of its own.
func hasFurtherZones(plan *pricing.Plan, lines Lines) bool {
	atTypedPrice := func(line *Line) bool {
		_, priced := rowAtPrice(plan.Book, line.Item, line)
		return priced
	}
	return len(lines) > 1 && slices.ContainsFunc(GroupBy(lines, DaysOf), func(sameDays Lines) bool {
		ownPrice := sameDays.Any(func(line *Line) bool { return line.Price.Known() && !atTypedPrice(line) })
		return ownPrice && sameDays.Any(atTypedPrice) && !sameDays[0].IsFee()
	})
}

// freeOtherCapacity lets a line per kW bring its own quantity. Its price is still held against the typed one.
func freeOtherCapacity(plan *pricing.Plan, line *Line) {
	days := line.Clip(plan.Check.Period)
	rate := plan.Book.Rate(line.Item, "", days.From)
	if rate == nil || days.Days() == 0 || len(plan.Book.Runs(line.Item, days)) > 1 {
		return
	}
	billed, contract := line.Quantity, plan.Check.CapacityOn(days.From)
	if !billed.Known() {
		billed = impliedQuantity(line, rate, days, plan.YearDays)
		if !billed.Value.IsWhole() || billed.Value.Sign() <= 0 || !allowsCapacity(billed, contract) {
			return
		}
	}
	if billed.In(pricing.KW).Value.Equal(contract.In(pricing.KW).Value) {
		return
	}
	line.Role = Free
	line.Own = Own{Quantity: billed, Rate: rate, Replaces: line.Item}
}

func (taken *takenFromLines) takePrice(plan *pricing.Plan, lines Lines, line *Line) {
	item, own := line.Item, isOwn(plan)
	price := pricing.BilledPrice{Item: item, Row: line.Row, Period: line.Period, Price: line.Price}
	switch {
	case !line.Overlaps(plan.Check.Period):
		taken.free(line, OutsidePeriod)
	case item == nil && (own || line.Net.Sign() <= 0 || isOpenSurcharge(plan, line)):
		line.Role = Free
	case item == nil && plan.Book.Tariff.Partial:
		taken.free(line, NotOnPartialSheet)
	case item == nil && words.StandsBesideSheets(line.Words()):
		taken.free(line, BesideSheet)
	case item == nil:
		line.Role = Unlisted
	case line.IsCredit() && !isCreditItem(plan, line):
		line.Role, line.Item, line.Row = Free, nil, ""
	case item.AtCost && plan.Book.Rate(item, "", line.From) == nil:
		taken.free(line, AtCost)
	case unpricedDays(plan, line) == 0:
		remark, follows := wageRise(plan, line)
		if follows {
			price.Granted = true
			taken.prices = append(taken.prices, price)
			taken.remarks = append(taken.remarks, remark)
		}
	case item.Owed == pricing.WhenPriced && outlastsItsPrices(plan, line):
		taken.free(line, LevyEnded)
		line.Own.Replaces = item
	case item.Owed == pricing.WhenPriced && !own:
		// The sheet says that nothing is owed on those days.
	case own && item.Optional() && unpricedDays(plan, line) == line.Clip(plan.Check.Period).Days():
		line.Role = Free
	case line.Price.Known() && line.Price.Unit.Fits(item.Unit) && priceHoldsOnAllItsDays(line, lines):
		taken.prices = append(taken.prices, price)
	case item.Optional():
		line.Role, line.Own.Replaces = Free, item
	}
}

func (taken *takenFromLines) free(line *Line, reason Reason) {
	line.Role = Free
	taken.remarks = append(taken.remarks, remarkOn(line, reason))
}

// isCreditItem reports whether the tariff itself gives the credit.
func isCreditItem(plan *pricing.Plan, line *Line) bool {
	rates := plan.Book.Rates(line.Item, rowOf(plan, line))
	return slices.ContainsFunc(rates, func(rate *pricing.Rate) bool { return rate.Price.Value.Sign() < 0 })
}

// outlastsItsPrices reports whether a levy is billed after the last day for which we know its price. It may have been extended.
func outlastsItsPrices(plan *pricing.Plan, line *Line) bool {
	var last calendar.Date
	for _, rate := range plan.Book.Rates(line.Item, rowOf(plan, line)) {
		last = max(last, rate.To)
	}
	if last == 0 || line.IsFee() || line.Item.Per != pricing.PerHeat {
		return false
	}
	// An undated line may well mean the priced days only.
	return line.From > last || (line.Dated && min(line.To, plan.Check.To) > last)
}

// daysWhereLinesBeginOrEnd returns the days on which an item's lines begin or leave off, if they need not cover
// the period. Cut there, the days that the customer did not copy do not look unbilled.
func daysWhereLinesBeginOrEnd(plan *pricing.Plan, lines Lines) (days []calendar.Date) {
	c := plan.Check
	for _, item := range plan.Book.Tariff.Items {
		var entered []calendar.Period
		for _, line := range lines {
			copied := c.Supplier.Partial && line.Role == Compared && line.Item == item && !line.IsFee()
			if copied || line.Own.Replaces == item {
				entered = append(entered, line.Period)
			}
		}
		for _, p := range calendar.Merge(entered) {
			days = append(days, p.From, p.To+1)
		}
	}
	return slices.DeleteFunc(days, func(day calendar.Date) bool { return day <= c.From || day > c.To })
}

// isOpenSurcharge reports whether free text names what a sheet adds on without printing it.
func isOpenSurcharge(plan *pricing.Plan, line *Line) bool {
	named := line.Kind == words.Emission || line.Kind == words.Levy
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

// priceHoldsOnAllItsDays is false for one of several undated lines: its price may hold on any of the days.
func priceHoldsOnAllItsDays(line *Line, all Lines) bool {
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
	remark.Net, remark.OurPrice = euros.Round(rise.Mul(rise, line.Net.Number().Rat())), rate.Price
	return remark, true
}
