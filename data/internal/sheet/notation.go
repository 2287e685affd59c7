package sheet

import (
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
)

// Votes collects what the cells of a file prove about its decimal mark and the order in its dates. Its zero value is ready.
type Votes struct {
	comma, point, dayFirst, monthFirst int
}

// Number counts a number, and reports whether it can be read in two ways.
func (v *Votes) Number(text string) (isOpen bool) {
	proves, isOpen := input.Evidence(text)
	switch proves {
	case input.DecimalComma:
		v.comma++
	case input.DecimalPoint:
		v.point++
	default:
	}
	return isOpen
}

// Days counts a date or the two of a period, and reports whether one can be read in two ways.
func (v *Votes) Days(text string) (isOpen bool) {
	for _, date := range SplitPeriod(text) {
		proves, doubtful := input.DateEvidence(date)
		switch proves {
		case input.DayFirst:
			v.dayFirst++
		case input.MonthFirst:
			v.monthFirst++
		default:
		}
		isOpen = isOpen || doubtful
	}
	return isOpen
}

// Notation is undecided if the file proves none, or both.
func (v *Votes) Notation() input.Notation {
	return proven(input.DecimalComma, v.comma, input.DecimalPoint, v.point)
}

// Order is open if the file proves none, or both.
func (v *Votes) Order() input.DateOrder {
	return proven(input.DayFirst, v.dayFirst, input.MonthFirst, v.monthFirst)
}

// proven returns the one of two ways that the file shows. One stray cell in fifty does not unsettle it.
func proven[T ~string](a T, forA int, b T, forB int) (none T) {
	switch {
	case forA > 50*forB:
		return a
	case forB > 50*forA:
		return b
	}
	return none
}

// SplitPeriod cuts "01.01.2026 – 31.12.2026" in two, and leaves a single date whole.
func SplitPeriod(text string) []string {
	if len(text) > 7 && (len(text) != 10 || text[4] != '-' && text[2] != '.') {
		for _, between := range []string{" bis ", " to ", "–", " - "} {
			if from, to, found := strings.Cut(text, between); found {
				return []string{strings.TrimSpace(from), strings.TrimSpace(to)}
			}
		}
		if strings.Count(text, "-") == 1 {
			return strings.Split(text, "-")
		}
	}
	return []string{text}
}
