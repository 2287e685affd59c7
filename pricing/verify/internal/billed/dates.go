package billed

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/words"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// giveDates decides the days of each line. Lines without dates go by their
// months or days, and otherwise by their order.
func giveDates(plan *pricing.Plan, all Lines) {
	lines := all.Where(func(line *Line) bool { return line.Role == Compared && !line.IsFee() && !line.Kind.IsFee() })
	for _, line := range lines {
		takeCountAsLength(plan, line)
	}
	if lines.Any(func(line *Line) bool { return line.Dated }) {
		separateReadingDays(plan, lines)
	}
	seriesOf := func(line *Line) series { return seriesIn(plan, line) }
	undated := lines.Where(func(line *Line) bool { return !line.Dated })
	for _, series := range GroupBy(undated.Where(statesLength), seriesOf) {
		dateByLength(plan, series, statedLength)
	}
	undated = undated.Where(func(line *Line) bool { return !line.Dated })
	if len(undated) == 0 {
		return
	}
	for _, series := range GroupBy(lines, seriesOf) {
		dateTheRest(plan, series)
	}
	undated = undated.Where(func(line *Line) bool { return !line.Dated })
	// Charges by time come first: their amounts tell their lengths, and the heat then follows their dates.
	sets := GroupBy(undated, seriesOf)
	for _, byTime := range []bool{true, false} {
		for _, series := range sets {
			if len(series) > 1 && series[0].Price.Unit.ByTime() == byTime {
				dateByOrder(plan, series, lines)
			}
		}
	}
}

// series is what the lines of one price share, from one price period to the next.
type series struct {
	item      *pricing.Item
	row, stem string
	measure   pricing.Unit
	// quantity tells the zones of a charge by time apart.
	quantity string
	credit   bool
}

func seriesIn(plan *pricing.Plan, line *Line) series {
	s := series{item: line.Item, row: line.Row, measure: line.measure(), credit: line.IsCredit()}
	if line.Item == nil {
		s.stem = stemOf(line)
	} else if s.row != "" && slices.Equal(plan.Rows(line.Item, plan.Check.Period), []string{s.row}) {
		s.row = "" // like the lines whose price did not tell the row
	}
	if line.Price.Unit.ByTime() && s.row == "" && line.measure() != pricing.Count {
		s.quantity = line.Quantity.Value.Trim().String()
	}
	return s
}

// takeCountAsLength reads "12 × 23.60 € a month" and "365 × 283.24 € a year" as months and days, not as pieces.
func takeCountAsLength(plan *pricing.Plan, line *Line) {
	count, price := line.Quantity.Value, line.Price
	if line.Quantity.Unit != pricing.Count || !price.Unit.ByTime() || count.Cmp(exact.One) <= 0 || statesLength(line) {
		return
	}
	each := price.Cost(pricing.Quantity{Value: exact.One}, exact.Whole)
	asPieces := roughProduct(plan, line).Sub(line.Net).Abs()
	printed := *line.Printed
	asLength := each.Scale(count, exact.Int(12))
	if count.Cmp(exact.Int(pricing.MaxMonths)) > 0 || (price.Unit.TimesAYear() == 1 && count.Cmp(exact.Int(13)) > 0) {
		asLength, printed.BilledDays = each.Scale(count, exact.Int(365)), pricing.Length{Number: count}
	} else {
		printed.BilledMonths = pricing.Length{Number: count}
	}
	// Even a wrong amount is far nearer to the one reading than to the other.
	if asLength.Sub(line.Net).Abs().Times(exact.Ratio{Num: 3, Den: 1}).Cmp(asPieces) < 0 {
		line.Printed, line.Quantity.Value = &printed, exact.One
	}
}

// separateReadingDays handles lines that run from reading day to reading day: the day that
// two of them share, or that one shares with the bill before or after, is counted once.
func separateReadingDays(plan *pricing.Plan, lines Lines) {
	period := plan.Check.Period
	starts, ends := map[calendar.Date]bool{}, map[calendar.Date]bool{}
	for _, line := range lines {
		if line.Days() > 1 {
			starts[line.From], ends[line.To] = true, true
		}
	}
	// Where the neighbouring line was not copied, a change of ours stands in for it.
	for _, s := range plan.Segments(pricing.SplitVAT)[1:] {
		if !ends[s.From-2] && !starts[s.From+1] && period.From < s.From-1 && s.From < period.To {
			starts[s.From], ends[s.From-1] = true, true
		}
	}
	for _, line := range lines.Where(func(line *Line) bool { return line.Days() > 1 }) {
		// Prices change on the first of a month, so such a day belongs to the later line.
		if (ends[line.From] && line.From.Day() != 1) || line.From == period.From-1 {
			line.From++
		}
		if line.Days() > 1 && ((starts[line.To] && line.To.Day() == 1) || line.To == period.To+1) {
			line.To--
		}
	}
}

func statesLength(line *Line) bool {
	return line.Printed.BilledMonths.Known() || line.Printed.BilledDays.Known()
}

// length is a stretch of time, in months or else in days.
type length struct{ months, days exact.Number }

func statedLength(line *Line) length {
	return length{line.Printed.BilledMonths.Number, line.Printed.BilledDays.Number}
}

func shareOfMonths(months exact.Number) exact.Ratio {
	return exact.Ratio{Num: int64(months.Shift(4).Round(0).Int()), Den: 120_000}.Reduced()
}

func (l length) from(start calendar.Date) calendar.Period {
	if !l.months.Known() {
		return calendar.Period{From: start, To: start + calendar.Date(max(1, l.days.Int())) - 1}
	}
	whole := l.months.Int()
	part := l.months.Sub(exact.Int(whole)).Mul(exact.Int(30)).Round(0).Int()
	return calendar.Period{From: start, To: max(start, start.MonthsFrom(whole).To+calendar.Date(part))}
}

// edgeToleranceDays is how many days a stated length may miss the end of the period by, since a month has 28 to 31.
const edgeToleranceDays = 2

// dateByLength lays the lines of a series end to end. Once they fill the period, the next starts over: it is another zone or meter.
func dateByLength(plan *pricing.Plan, lines Lines, lengthOf func(*Line) length) {
	period, start := plan.Check.Period, plan.Check.From
	thirties := countsThirtyDays(period, lines, lengthOf)
	for i, line := range lines {
		l := lengthOf(line)
		if thirties {
			l = length{months: l.days.Quo(exact.Int(30), 6)}
		}
		days := l.from(start)
		if l.months.Known() && statesLength(line) && days.To <= period.To+edgeToleranceDays {
			line.Length = shareOfMonths(l.months)
		}
		if days.To >= period.To-edgeToleranceDays && (l.months.Known() || days.To >= period.To-1) {
			days.To = period.To
		}
		line.Period, line.Dated = days, true
		start = days.To + 1
		if start > period.To && i+1 < len(lines) {
			start = period.From
		}
	}
}

// countsThirtyDays reports whether the stated days fill the period only if each month has thirty.
func countsThirtyDays(period calendar.Period, lines Lines, lengthOf func(*Line) length) bool {
	var days exact.Number
	for _, line := range lines {
		if lengthOf(line).months.Known() {
			return false
		}
		days = days.Add(lengthOf(line).days)
	}
	share := pricing.ByMonths.Share(period, 0)
	apart := days.Int() - int(360*share.Num/share.Den)
	return days.Int() < period.Days()-1 && -1 <= apart && apart <= 1
}

// dateTheRest gives the one undated line of a charge by time the days that the others leave, unless its amount is for all.
func dateTheRest(plan *pricing.Plan, lines Lines) {
	undated := lines.Where(func(line *Line) bool { return !line.Dated })
	if len(undated) != 1 || len(lines) < 2 || !undated[0].Price.Unit.ByTime() || coversPeriod(plan, undated[0]) {
		return
	}
	var starts []calendar.Date
	for _, line := range lines {
		starts = append(starts, line.From, line.To+1)
	}
	left := slices.DeleteFunc(plan.Check.Cut(starts), func(days calendar.Period) bool {
		return lines.Any(func(line *Line) bool { return line.Dated && line.Overlaps(days) })
	})
	if len(left) == 1 {
		undated[0].Period, undated[0].Dated = left[0], true
	}
}

// dateByOrder gives the undated lines of a series the periods that the tariff or the other lines suggest.
func dateByOrder(plan *pricing.Plan, lines, all Lines) {
	first := lines[0]
	if lines.Any(func(line *Line) bool { return !line.Price.Known() }) {
		return
	}
	if first.Price.Unit.ByTime() && !lines.Any(func(line *Line) bool { return !coversPeriod(plan, line) }) {
		return // zones or meters, side by side
	}
	isZone := func(line *Line) bool {
		return words.NamesZone(line.Printed.Label) && !words.NamesTime(line.Printed.Label)
	}
	byLabel := GroupBy(lines, func(line *Line) string { return line.Printed.Label })
	if !first.Price.Unit.ByTime() && lines.Any(isZone) && len(byLabel) == len(lines) {
		return
	}
	row := seriesIn(plan, first).row
	if first.Item != nil && row == "" {
		owed := plan.Rows(first.Item, plan.Check.Period)
		if len(owed) > 1 && first.Item.Metered() {
			return
		} else if len(owed) == 1 {
			row = owed[0]
		}
	}
	lengthsTell := first.Price.Unit.ByTime() && !lines.Any(func(line *Line) bool { return roughProduct(plan, line).Sign() <= 0 })
	tariffTells := first.Item != nil && len(plan.Book.Rates(first.Item, row)) > 0
	if tariffTells || !lengthsTell {
		for _, periods := range likelyPeriods(plan, first, all) {
			if len(periods) == len(lines) {
				dateInOrder(plan.Book, lines, periods, row)
				return
			}
		}
	}
	if lengthsTell {
		dateByLength(plan, lines, func(line *Line) length { return impliedLength(plan, line) })
	}
}

// coversPeriod reports whether the amount of a charge by time is about that of the whole period.
func coversPeriod(plan *pricing.Plan, line *Line) bool {
	product := roughProduct(plan, line)
	return product.Known() && line.Net.Abs().Cmp(product.Abs().Times(exact.Ratio{Num: 95, Den: 100})) >= 0
}

// impliedLength works a line's months or days back from its amount.
func impliedLength(plan *pricing.Plan, line *Line) length {
	quantity := line.Quantity
	if !quantity.Known() {
		quantity.Value = exact.One
	}
	year := line.Price.Cost(quantity, exact.Whole).Number()
	months := line.Net.Number().Mul(exact.Int(12)).Quo(year, 3)
	if months.Sub(months.Round(0)).Abs().Cmp(exact.New(5, -3)) <= 0 {
		return length{months: exact.Min(months.Round(0), exact.Int(pricing.MaxMonths))}
	}
	return length{days: exact.Min(line.Net.Number().Mul(exact.Int(plan.YearDays)).Quo(year, 0), exact.Int(2000))}
}

// likelyPeriods lists the ways in which a bill may have cut its period, the likeliest first.
func likelyPeriods(plan *pricing.Plan, line *Line, all Lines) (ways [][]calendar.Period) {
	period := plan.Check.Period
	var segments []calendar.Period
	for _, s := range plan.Segments(pricing.SplitVAT) {
		segments = append(segments, s.Period)
	}
	if line.Item != nil && len(plan.Book.Rates(line.Item, line.Item.Rows()[0])) > 0 {
		adjusted := plan.Book.Tariff.Adjustments(line.Item, period)
		byPrice := plan.Book.Runs(line.Item, period)
		byAdjustment := period.Cut(adjusted)
		byAdjustmentAndVAT := period.Cut(append(adjusted, law.VATChanges(period)...))
		ways = append(ways, segments, byPrice, byAdjustment, byAdjustmentAndVAT)
	}
	var starts []calendar.Date
	for _, other := range all.Where(func(other *Line) bool { return other.Dated }) {
		starts = append(starts, other.From)
	}
	ways = append(ways, period.Cut(starts))
	if line.VATRate != nil && all.Any(func(other *Line) bool {
		return other.VATRate != nil && *other.VATRate != 0 && *other.VATRate != *line.VATRate
	}) {
		ways = append(ways, segments)
	}
	return ways
}

// dateInOrder gives a line the first free period that has its price. The others follow in order.
func dateInOrder(book *pricing.Book, lines Lines, periods []calendar.Period, row string) {
	free := slices.Clone(periods)
	var rest Lines
	for _, line := range lines {
		at := slices.IndexFunc(free, func(p calendar.Period) bool {
			if line.Item == nil {
				return false
			}
			rate := book.Rate(line.Item, row, p.From)
			return rate != nil && rate.Price.Same(line.Price)
		})
		if at < 0 {
			rest = append(rest, line)
			continue
		}
		line.Period, line.Dated = free[at], true
		free = slices.Delete(free, at, at+1)
	}
	for i, line := range rest {
		line.Period, line.Dated = free[i], true
	}
}
