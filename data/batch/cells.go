package batch

import (
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// What people type for "nothing here".
var blanks = []string{"", "-", "–", "—", "--", "./.", "n/a", "N/A", "k.A.", "k. A.", "entfällt"}

// What they type for "as above".
var dittos = []string{`"`, `„`, `“`, "〃", "dto.", "dto", "dito", "s.o.", "s. o.", "wie oben", `-"-`}

// thousandths reads a plain number quickly and roughly, to compare cells with each other. No amount is taken from it.
func thousandths(cell table.Cell) (value int64, isNumber bool) {
	text := strings.TrimRight(cell.Text, " €EURkWhM")
	places, digits := -1, 0
	for i := range len(text) {
		switch c := text[i]; {
		case c >= '0' && c <= '9' && digits < 15:
			if places < 3 {
				value, digits = value*10+int64(c-'0'), digits+1
			}
			if places >= 0 {
				places++
			}
		case c == '.' &&
			(cell.Kind == table.Number || len(text)-i != 4 && !strings.ContainsAny(text[i+1:], ".,")), c == ',' &&
			!strings.Contains(text[i:], "."):
			places = 0
		case c != '.' && c != ',' && c != ' ' && (c != '-' || i > 0):
			return 0, false
		}
	}
	for range 3 - min(max(places, 0), 3) {
		value *= 10
	}
	return value, digits > 0 && cell.Kind != table.Date && cell.Kind != table.Month
}

var (
	roughly  = regexp.MustCompile(`(?i)^(ca\.?|circa|etwa|rd\.?|rund|approx\.?|~|≈)\s*`)
	remarked = regexp.MustCompile(`(?i)\s*(\([^()\d][^()]*\)|\*+|\s(geschätzt|gesch\.|estimated|abgelesen|brutto|netto))$`)
	side     = regexp.MustCompile(`(?i)^(guthaben|nachzahlung)\s*|\s*\b(H|S|G|N|GH|NZ|haben|soll|guthaben|gutschrift|nachzahlung|cr|dr)\.?$`)
)

// figure is a cell's number with what people write around it taken off.
type figure struct {
	text              string
	isRough, isCredit bool
}

func figureIn(cell table.Cell) figure {
	f := figure{text: cell.Text}
	if cell.Kind == table.Number || strings.Trim(f.text, "0123456789.,") == "" {
		return f
	}
	f.text = roughly.ReplaceAllString(f.text, "")
	f.isRough = f.text != cell.Text
	f.text = remarked.ReplaceAllString(f.text, "")
	if word := strings.ToLower(strings.TrimSpace(side.FindString(f.text))); word != "" && !strings.HasSuffix(f.text, "/h") {
		f.text, f.isCredit = side.ReplaceAllString(f.text, ""), strings.ContainsAny(word[:1], "hgc")
	}
	return f
}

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
	ends := splitPeriod(cell.Text)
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
