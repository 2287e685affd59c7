package batch

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/tally"
)

// withTitle takes from the text above the table what neither the columns nor the user give: the period, and the supplier or its prices.
func (s *Source) withTitle(c *data.Catalogue, given Settings) (Settings, []tally.Notice) {
	given, notices := s.withPeriod(given)
	isPriced := slices.ContainsFunc(given.Columns, func(c Column) bool { return c.Field == UnitPrice || c.Field.isPrice() })
	hasTariffs := slices.ContainsFunc(given.Columns, func(c Column) bool { return c.Field == Tariff })
	isOwn := given.Tariff == "" || given.Tariff == pricing.OwnID && len(given.Prices[pricing.OwnID]) == 0
	if !isOwn || isPriced {
		return given, notices
	}
	named := c.Mentioned(s.titleText())
	if given.Tariff == "" && !hasTariffs && len(named) == 1 {
		given.Tariff = named[0].ID
		return given, append(notices, tally.Notice{Kind: tally.TariffFromTitle, Text: named[0].Supplier + ", " + named[0].Name})
	}
	given.Stated = pricesIn(s.title)
	for _, line := range given.Stated {
		notices = append(notices, tally.Notice{Kind: tally.PriceFromTitle, Text: line.Label, Price: line.Price})
	}
	given.StatedGross = len(given.Stated) > 0 && saysGross.MatchString(input.Fold(s.titleText())) && !saysNet.MatchString(input.Fold(s.titleText()))
	return given, notices
}

func (s *Source) titleText() string { return strings.Join(s.title, " ") }

var (
	saysNet     = regexp.MustCompile(withoutVAT)
	statedPrice = regexp.MustCompile(`(?i)\b(\d[\d.,]*) ?((?:€|eur|ct|cent)\.? ?(?:/|je |pro )[^()\[\],;|]*)`)
)

// pricesIn reads rows such as "Arbeitspreis netto: 10,35 ct/kWh". It returns none unless each price has its own item and a unit,
// and one is for energy. A second price of an item would need its days or its zone.
func pricesIn(rows []string) (lines []pricing.SupplierLine) {
	for _, row := range rows {
		from := 0
		for _, at := range statedPrice.FindAllStringSubmatchIndex(row, -1) {
			label := strings.Trim(row[from:at[0]], " :=,;|")
			from = at[1]
			item, isItem := strings.CutPrefix(string(looseField(input.Fold(label))), "line:")
			value, _, err := input.Number(row[at[2]:at[3]], input.EitherDecimal)
			unit := priceUnitIn(row[at[4]:at[5]])
			isRepeated := slices.ContainsFunc(lines, func(line pricing.SupplierLine) bool { return line.Item == pricing.Key(item) })
			if !isItem || item == "other" || err != nil || unit == "" || isRepeated || len(label) > pricing.MaxText {
				return nil
			}
			lines = append(lines, pricing.SupplierLine{Item: pricing.Key(item), Label: label, Price: pricing.Price{Value: value, Unit: unit}})
		}
	}
	if !slices.ContainsFunc(lines, func(line pricing.SupplierLine) bool { return line.Item == pricing.Energy }) {
		return nil
	}
	return lines
}

// addStated gives the prices above the table to the bill of an unlisted supplier, on the lines that its columns have for their items.
func (r *Reader) addStated(s *pricing.Supplier, supplier string) {
	if len(r.Stated) == 0 || len(r.catalogue.Named(supplier)) > 0 {
		return
	}
	for _, stated := range r.Stated {
		at := slices.IndexFunc(s.Lines, func(line pricing.SupplierLine) bool { return line.Item == stated.Item })
		if at < 0 {
			s.Lines = append(s.Lines, pricing.SupplierLine{Item: stated.Item, Price: stated.Price})
		} else if !s.Lines[at].Price.Known() {
			s.Lines[at].Price = stated.Price
		}
	}
	s.GrossLines = s.GrossLines || r.StatedGross
}

// withPeriod takes the period from the title or the headers, where nothing else gives one.
func (s *Source) withPeriod(given Settings) (Settings, []tally.Notice) {
	isDated := slices.ContainsFunc(given.Columns, func(c Column) bool { return c.Field == Period || c.Field == From || c.Field == To })
	if isDated || given.From != 0 || given.To != 0 {
		return given, nil
	}
	given.Period = periodIn(s.titleText() + " " + strings.Join(
		Headers(slices.DeleteFunc(slices.Clone(given.Columns), func(c Column) bool { return c.Field == "" })),
		" ",
	))
	if days := readingDays(given.Columns); days.From != 0 && days.To > days.From && !rangeIn.MatchString(s.titleText()) {
		given.Period = days
	}
	if given.From == 0 {
		return given, nil
	}
	return given, []tally.Notice{{Kind: tally.PeriodFromTitle, Period: given.Period}}
}

var dateIn = regexp.MustCompile(`\d{1,2}\.\d{1,2}\.(?:\d{4}|\d\d)`)

// readingDays are those in headers such as "Stand 31.12.24". A reading on a month's last day starts the next.
func readingDays(columns []Column) (days calendar.Period) {
	for _, c := range columns {
		day, err := input.Date(dateIn.FindString(c.Header), input.DayFirst)
		switch {
		case err != nil:
		case c.Field == Start && (day+1).Day() == 1:
			days.From = day + 1
		case c.Field == Start:
			days.From = day
		case c.Field == End:
			days.To = day
		}
	}
	return days
}

var rangeIn = regexp.MustCompile(`\d{1,2}\.\d{1,2}\.(?:\d{4}|\d\d)?\s*(?:-|–|bis)\s*\d{1,2}\.\d{1,2}\.\d{2,4}`)

// periodIn returns the one range of days that a text names, or else its one year.
func periodIn(text string) calendar.Period {
	if found := rangeIn.FindString(text); found != "" {
		days, _ := readPeriod(table.Cell{Text: strings.ReplaceAll(found, "bis", " - ")}, input.DayFirst) // then there is none
		return days
	}
	years := slices.Compact(slices.Sorted(slices.Values(yearIn.FindAllString(dayIn.ReplaceAllString(text, ""), -1))))
	if len(years) != 1 || twoYears.MatchString(text) {
		return calendar.Period{}
	}
	year, _ := strconv.Atoi(years[0]) // the pattern takes digits
	return calendar.On(year, 1, 1).MonthsFrom(12)
}

var (
	dayIn    = regexp.MustCompile(`\d\.\d{1,2}\.\d{4}|(?i:stand):? \S+ \d{4}`)
	twoYears = regexp.MustCompile(`20\d\d/\d\d`)
)
