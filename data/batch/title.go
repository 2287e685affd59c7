package batch

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/tally"
)

// withTitle takes from the text above the table what neither the columns nor the user give: the period, the capacity,
// and the supplier or its prices.
func (s *Source) withTitle(c *data.Catalogue, given Settings) (Settings, []tally.Notice) {
	given, notices := s.withPeriod(given)
	given, aboutCapacity := s.withCapacity(given)
	notices = append(notices, aboutCapacity...)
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
	given.Stated = s.stated
	for _, list := range given.Stated {
		for _, line := range list.Lines {
			label := strings.TrimPrefix(list.Supplier+": "+line.Label, ": ")
			notices = append(notices, tally.Notice{Kind: tally.StatedPrice, Text: label, Price: line.Price})
		}
	}
	return given, notices
}

var statedCapacity = regexp.MustCompile(`(?i)(?:leistung|anschlusswert):? (\d[\d.,]* ?kW)(?:$|[^h])`)

// withCapacity takes the one capacity that the title names, where no column gives one.
func (s *Source) withCapacity(given Settings) (Settings, []tally.Notice) {
	found := statedCapacity.FindAllStringSubmatch(s.titleText(), -1)
	if len(found) != 1 || slices.ContainsFunc(given.Columns, func(c Column) bool { return c.Field == Capacity || c.Field == Item }) {
		return given, nil
	}
	capacity, err := input.Quantity(found[0][1], input.DecimalComma, pricing.KW)
	if err != nil {
		return given, nil
	}
	given.Capacity = capacity
	return given, []tally.Notice{{Kind: tally.CapacityFromTitle, Text: found[0][1]}}
}

func (s *Source) titleText() string { return strings.Join(s.title, " ") }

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
	if days := readingDays(given.Columns); days.From != 0 && days.To > days.From && rangeIn(s.titleText()).From == 0 {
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

// rangeIn returns the first range of days that a text names, however it is written.
func rangeIn(text string) calendar.Period {
	for _, t := range token.Scan(text) {
		if t.Kind == token.Dates && t.Period.Days() > 31 {
			return t.Period
		}
	}
	return calendar.Period{}
}

// periodIn returns the one range of days that a text names, or else its one year.
func periodIn(text string) calendar.Period {
	if days := rangeIn(text); days.From != 0 {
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
