package input

import (
	"strconv"
	"strings"
	"time"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// DateOrder settles dates with slashes or dashes, such as 01/04/2026. Dates with dots are always German.
type DateOrder string

// The orders. AnyOrder refuses a date that could be either.
const (
	AnyOrder   DateOrder = ""
	DayFirst   DateOrder = "dmy"
	MonthFirst DateOrder = "mdy"
)

var monthNames = map[string]time.Month{
	"januar": 1, "january": 1, "jan": 1, "februar": 2, "february": 2, "feb": 2, "marz": 3, "march": 3, "mar": 3, "mrz": 3,
	"april": 4, "apr": 4, "mai": 5, "may": 5, "juni": 6, "june": 6, "jun": 6, "juli": 7, "july": 7, "jul": 7,
	"august": 8, "aug": 8, "september": 9, "sep": 9, "sept": 9, "oktober": 10, "october": 10, "okt": 10, "oct": 10,
	"november": 11, "nov": 11, "dezember": 12, "december": 12, "dez": 12, "dec": 12,
}

// MonthName returns the month of a German or English name, or 0.
func MonthName(text string) time.Month {
	if len(text) < 3 || len(text) > 10 || isDigit(rune(text[0])) {
		return 0
	}
	return monthNames[Fold(text)]
}

// dateParts splits a date, without the time of day that exports often add.
func dateParts(text string) (parts []string, slashed bool) {
	if colon := strings.IndexByte(text, ':'); colon > 0 {
		text = text[:max(0, strings.LastIndexAny(text[:colon], " T"))]
	}
	parts = strings.FieldsFunc(text, func(r rune) bool { return r == '.' || r == '/' || r == '-' || r == ',' || isGap(r) })
	return parts, strings.ContainsAny(text, "/-")
}

// DateEvidence returns the order that a cell proves, if any.
func DateEvidence(text string) (proves DateOrder, doubtful bool) {
	if !strings.ContainsAny(text, "/-") {
		return AnyOrder, false
	}
	parts, slashed := dateParts(text)
	if len(parts) != 3 || !slashed || len(parts[0]) > 2 {
		return AnyOrder, false
	}
	first, errFirst := strconv.Atoi(parts[0])
	second, errSecond := strconv.Atoi(parts[1])
	switch {
	case errFirst != nil || errSecond != nil || (first > 12 && second > 12):
		return AnyOrder, false
	case first > 12:
		return DayFirst, false
	case second > 12:
		return MonthFirst, false
	}
	return AnyOrder, first != second
}

// Date reads 1.4.26, 01.04.2026, 2026-04-01, 1. April 2026, 01042026 and the like.
func Date(text string, order DateOrder) (calendar.Date, error) {
	parts, slashed := dateParts(text)
	if len(parts) == 1 && (len(text) == 8 || len(text) == 6) {
		// A phone's number pad has no dot. No month is 19 or 20, which tells 01042026 from 20260401.
		parts = []string{text[:2], text[2:4], text[4:]}
		if len(text) == 8 && text[4:6] < "19" {
			parts = []string{text[:4], text[4:6], text[6:]}
		}
	}
	if len(parts) != 3 {
		return 0, problem.New(problem.NotADate)
	}
	proves, doubtful := DateEvidence(text)
	switch {
	case len(parts[0]) == 4 && isDigit(rune(parts[0][0])):
		parts[0], parts[2] = parts[2], parts[0]
	case doubtful && order == AnyOrder:
		return 0, problem.New(problem.AmbiguousDate, text)
	case MonthName(parts[0]) != 0, slashed && (proves == MonthFirst || (doubtful && order == MonthFirst)):
		parts[0], parts[1] = parts[1], parts[0]
	}
	day, errDay := strconv.Atoi(parts[0])
	month, errMonth := strconv.Atoi(parts[1])
	year, errYear := strconv.Atoi(parts[2])
	if errMonth != nil && MonthName(parts[1]) != 0 {
		month, errMonth = int(MonthName(parts[1])), nil
	}
	if errDay != nil || errMonth != nil || errYear != nil || (len(parts[2]) != 2 && len(parts[2]) != 4) {
		return 0, problem.New(problem.NotADate)
	}
	if len(parts[2]) == 2 {
		year += 2000
	}
	return calendar.Checked(year, month, day)
}

// SheetDate is Date that also takes a spreadsheet's serial number of a day from 1982 on.
func SheetDate(text string, order DateOrder) (calendar.Date, error) {
	if len(text) == 5 || (len(text) > 6 && strings.Trim(text[5:], ".,0") == "" && !isDigit(rune(text[5]))) {
		if serial, err := strconv.ParseUint(text[:5], 10, 32); err == nil && serial >= 30_000 && serial < 73_000 {
			return calendar.Date(serial), nil
		}
	}
	return Date(text, order)
}
