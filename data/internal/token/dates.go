package token

import (
	"cmp"
	"regexp"
	"strconv"
	"time"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

const monthName = `(Jan(?:uar)?|Feb(?:ruar)?|M(?:ärz|aerz|är|rz)|Apr(?:il)?|Mai|Juni?|Juli?|Aug(?:ust)?|Sep(?:tember|t)?|Okt(?:ober)?|` +
	`Nov(?:ember)?|Dez(?:ember)?)\b\.?`

var (
	dotted  = regexp.MustCompile(`^(\d{1,2})\. ?(\d{1,2})\.(?: ?((?:19|20)\d\d)\b|(\d\d)\b)?`)
	slashed = regexp.MustCompile(`^(\d{1,2})/(\d{1,2})/(\d{4})()\b`)
	iso     = regexp.MustCompile(`^(\d{4})-(\d\d)-(\d\d)\b`)
	spelt   = regexp.MustCompile(`(?i)^(?:(\d{1,2})\.? ?)?` + monthName + `(?: ?((?:19|20)\d\d)\b)?`)
	ofYear  = regexp.MustCompile(`^(\d\d)[/.](20\d\d)\b`)
	part    = regexp.MustCompile(`(?i)^(?:([1-4])\. ?(Quartal|Halbjahr|Hj\.?)|(Q)([1-4]))[ /](20\d\d)\b`)
	// Two dates make a range, also as two bare columns.
	until = regexp.MustCompile(`(?i)^\s*(?:[-–—]+|bis(?: zum| einschl\.| einschließlich)?|to)?\s*`)
)

// written is a day or some months. The year may be left to the end of a range.
type written struct{ year, month, day, months int }

func (w written) period() (calendar.Period, bool) {
	first, err := calendar.Checked(w.year, w.month, max(1, w.day))
	if w.day > 0 {
		return calendar.Day(first), err == nil
	}
	return first.MonthsFrom(max(1, w.months)), err == nil
}

// within gives a day or month without a year the last one that puts it into a period.
func (w written) within(billed calendar.Period) written {
	w.year = billed.To.Year()
	days, _ := w.period()
	if days.From > billed.To {
		w.year--
	}
	return w
}

// scanDates reads a date, a month or a range at the start of a text.
func scanDates(text string, billed calendar.Period) (calendar.Period, int) {
	first, length := scanDate(text)
	if length == 0 {
		return calendar.Period{}, 0
	}
	gap := len(until.FindString(text[length:]))
	second, more := scanDate(text[length+gap:])
	if more > 0 && second.year == 0 && billed.From != 0 {
		second = second.within(billed)
	}
	end, valid := second.period()
	if more > 0 && valid {
		from := first
		if from.year == 0 {
			from.year = second.year
			if from.month > second.month {
				from.year--
			}
		}
		start, valid := from.period()
		if valid && start.From <= end.To {
			return start.Span(end), length + gap + more
		}
	}
	alone, valid := first.period()
	if !valid {
		return alone, 0
	}
	return alone, length
}

func scanDate(text string) (written, int) {
	atoi := func(digits string) int {
		n, _ := strconv.Atoi(digits) // the patterns take digits, or nothing
		return n
	}
	for _, pattern := range []*regexp.Regexp{dotted, slashed} {
		m := pattern.FindStringSubmatch(text)
		if m != nil {
			w := written{year: atoi(m[3]), month: atoi(m[2]), day: atoi(m[1])}
			if m[4] != "" {
				w.year = 2000 + atoi(m[4])
			}
			return w, len(m[0])
		}
	}
	m := iso.FindStringSubmatch(text)
	if m != nil {
		return written{year: atoi(m[1]), month: atoi(m[2]), day: atoi(m[3])}, len(m[0])
	}
	m = spelt.FindStringSubmatch(text)
	if m != nil {
		return written{year: atoi(m[3]), month: int(max(time.January, input.MonthName(m[2]))), day: atoi(m[1])}, len(m[0])
	}
	m = ofYear.FindStringSubmatch(text)
	if m != nil {
		return written{year: atoi(m[2]), month: atoi(m[1])}, len(m[0])
	}
	m = part.FindStringSubmatch(text)
	if m != nil {
		number := atoi(cmp.Or(m[1], m[4]))
		months := 3
		if m[2] != "" && (m[2][0] == 'H' || m[2][0] == 'h') {
			months = 6
		}
		return written{year: atoi(m[5]), month: (number-1)*months + 1, months: months}, len(m[0])
	}
	return written{}, 0
}
