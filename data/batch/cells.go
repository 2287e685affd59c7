package batch

import (
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/sheet"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// What they type for "as above".
var dittos = []string{`"`, `„`, `“`, "〃", "dto.", "dto", "dito", "s.o.", "s. o.", "wie oben", `-"-`}

var timeWords = regexp.MustCompile(`(?i)^(monate?|mon\.?|months?|tage?|days?|jahre?|pauschal|psch\.?)$`)

// readMeters reads "1,5" or "Qp 2,5 + Qp 6".
func readMeters(text string) ([]exact.Number, error) {
	if len(text) <= 3 && strings.Trim(text, "0123456789.,") == "" {
		size, err := readMeter(text)
		return []exact.Number{size}, err
	}
	var sizes []exact.Number
	for _, part := range betweenMeters.Split(text, pricing.MaxMeters+1) {
		count := 1
		if m := severalMeters.FindStringSubmatch(part); m != nil {
			count, part = int(m[1][0]-'0'), m[2]
		}
		size, err := readMeter(strings.TrimSpace(part))
		if err != nil {
			return nil, err
		}
		for range count {
			sizes = append(sizes, size)
		}
	}
	return sizes, nil
}

var (
	betweenMeters = regexp.MustCompile(`[;+&|\n]|, | / | und | and `)
	severalMeters = regexp.MustCompile(`^\s*([1-9]) ?[x×] ?(.+)`)
	largestMeter  = exact.Int(999)
)

var (
	monthOfYear = regexp.MustCompile(`^(\d{1,2}|\pL{3,9})\.?[ /.-]? ?(20\d\d|\d\d)$`)
	isoMonth    = regexp.MustCompile(`^(20\d\d)-(\d\d)$`)
	namedYear   = regexp.MustCompile(`(?i)^(?:(?:kalender|abrechnungs)?jahr |kj |gj )?(20\d\d)$`)
	endsOnYear  = regexp.MustCompile(`(?:20)?\d\d$`)
)

// readDays reads a day, a month or a year, as the days that it covers.
func readDays(cell table.Cell, order input.DateOrder) (calendar.Period, error) {
	day, err := input.SheetDate(cell.Text, order)
	if err == nil && cell.Kind == table.Month {
		return day.Month().Period(), nil
	} else if err == nil {
		return calendar.Day(day), nil
	}
	if m := namedYear.FindStringSubmatch(cell.Text); m != nil {
		year, _ := strconv.Atoi(m[1]) // the pattern takes digits
		return calendar.On(year, time.January, 1).MonthsFrom(12), nil
	}
	if days := namedPart(cell.Text); days.From != 0 {
		return days, nil
	}
	m := monthOfYear.FindStringSubmatch(cell.Text)
	if iso := isoMonth.FindStringSubmatch(cell.Text); iso != nil {
		m = []string{"", iso[2], iso[1]}
	}
	if m != nil && (len(m[2]) == 4 || !strings.Contains(cell.Text, ".") || input.MonthName(m[1]) != 0) {
		if first, err := input.Date("1. "+m[1]+". "+m[2], input.DayFirst); err == nil {
			return first.Month().Period(), nil
		}
	}
	return calendar.Period{}, err
}

// namedPart reads a quarter or a half with its year, such as "Q2/2026" or "1. Halbjahr 2025". It is zero for anything else.
func namedPart(text string) calendar.Period {
	words := input.Fold(text)
	year, err := strconv.Atoi(yearIn.FindString(words))
	words = strings.TrimSpace(yearIn.ReplaceAllString(words, ""))
	if err != nil || words == "" || quarterIn.FindString(words) != words && halfIn.FindString(words) != words {
		return calendar.Period{}
	}
	return within(partOfYear("", words), calendar.On(year, time.January, 1).MonthsFrom(12))
}

// readPeriod reads two ends, of which the first may leave its year to the second, or one month or year.
func readPeriod(cell table.Cell, order input.DateOrder) (calendar.Period, error) {
	ends := sheet.SplitPeriod(cell.Text)
	if len(ends) != 2 || namedPart(cell.Text).From != 0 {
		days, err := readDays(cell, order)
		if err != nil || days.Days() == 1 {
			return calendar.Period{}, problem.New(problem.NotAPeriod)
		}
		return days, nil
	}
	to, err := readDays(table.Cell{Text: ends[1]}, order)
	if err != nil {
		return to, err
	}
	from, err := readDays(table.Cell{Text: ends[0]}, order)
	for _, year := range []int{to.To.Year(), to.To.Year() - 1} {
		if err != nil || from.From > to.To && !endsOnYear.MatchString(ends[0]) {
			from, err = readDays(table.Cell{Text: strings.TrimSuffix(ends[0], ".") + "." + strconv.Itoa(year)}, order)
		}
	}
	return calendar.Period{From: from.From, To: to.To}, err
}

func readMeter(text string) (exact.Number, error) {
	size, err := input.MeterSize(text)
	if err == nil && size.Cmp(largestMeter) > 0 {
		return size, problem.New(problem.SerialNumber)
	}
	return size, err
}
