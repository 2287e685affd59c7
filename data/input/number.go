package input

import (
	"strings"
	"unicode"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Notation settles the one doubtful kind of number: a single separator before
// exactly three digits, as in 5.100 or 5,100. Every other number speaks for itself.
type Notation string

// The notations.
const (
	// Undecided refuses a doubtful number.
	Undecided Notation = ""
	// DecimalComma is German: 5.100 is five thousand one hundred.
	DecimalComma Notation = "comma"
	// DecimalPoint is English: 5,100 is five thousand one hundred.
	DecimalPoint Notation = "point"
	// EitherDecimal reads both as 5.1. It suits prices and index values, which rarely reach a thousand.
	EitherDecimal Notation = "either"
)

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func isGap(r rune) bool { return unicode.IsSpace(r) || r == '\'' || r == '’' }

// cut separates a number from the words around it: "Qp 1,5" and "18 400 kWh".
func cut(text string) (before, digits, after string, negative bool) {
	start := strings.IndexFunc(text, isDigit)
	if start < 0 {
		return text, "", "", false
	}
	if start > 0 && (text[start-1] == ',' || text[start-1] == '.') && (start == 1 || text[start-2] == ' ' || text[start-2] == '-') {
		start--
	}
	end := strings.IndexFunc(text[start:], func(r rune) bool { return !isDigit(r) && !isGap(r) && r != '.' && r != ',' })
	if end < 0 {
		end = len(text) - start
	}
	before, digits, after = text[:start], strings.TrimRightFunc(text[start:start+end], isGap), text[start+end:]
	// 120,- is a whole amount. Accounting writes a credit as 120- or (120).
	if dash := strings.TrimLeft(after, "-–—"); dash != after {
		if whole := strings.TrimRight(digits, ",."); whole != digits {
			digits = whole
		} else {
			negative = true
		}
		after = dash
	}
	if strings.HasPrefix(before, "(") && strings.HasSuffix(after, ")") {
		before, after, negative = before[1:], after[:len(after)-1], true
	}
	if i := strings.IndexAny(before, "-−–"); i >= 0 {
		before, negative = before[:i]+strings.TrimLeft(before[i:], "-−–"), true
	}
	return strings.Trim(before, "+ '\u00a0"), digits, strings.TrimSpace(after), negative
}

// separators returns the decimal separator that digits prove, or 0. doubtful is set for the likes of 5.100.
func separators(digits string) (decimal byte, doubtful bool) {
	last := strings.LastIndexAny(digits, ".,")
	if last < 0 {
		return 0, false
	}
	mark := digits[last]
	switch {
	case strings.IndexByte(digits, mark) != last:
		return '.' + ',' - mark, false
	case len(digits)-last != 4 || last == 0 || last > 3 || digits[0] == '0' || strings.ContainsFunc(digits[:last], func(r rune) bool { return !isDigit(r) }):
		return mark, false
	}
	return mark, true
}

// Evidence returns the notation that a cell proves, if any.
func Evidence(text string) (proves Notation, doubtful bool) {
	_, digits, _, _ := cut(text)
	switch mark, doubtful := separators(digits); {
	case doubtful || mark == 0:
		return Undecided, doubtful
	case mark == ',':
		return DecimalComma, false
	}
	return DecimalPoint, false
}

// Number reads a number and returns the words around it, which may be a unit.
func Number(text string, n Notation) (value exact.Number, words string, err error) {
	if len(text) > 80 {
		return value, "", problem.New(problem.TooManyDigit)
	}
	before, digits, after, negative := cut(text)
	if digits == "" {
		return value, "", problem.New(problem.NotANumber)
	}
	if after != "" && exact.HasExponent("1"+strings.Fields(after)[0]) {
		return value, "", problem.New(problem.Exponent)
	}
	mark, doubtful := separators(digits)
	switch {
	case !doubtful || n == EitherDecimal:
	case n == DecimalComma:
		mark = ','
	case n == DecimalPoint:
		mark = '.'
	default:
		return value, "", problem.New(problem.AmbiguousNumber, digits)
	}
	whole, places, _ := strings.Cut(digits, string(rune(mark)))
	groups := []string{whole}
	if separator := func(r rune) bool { return !isDigit(r) }; strings.ContainsFunc(whole, separator) {
		groups = strings.FieldsFunc(whole, separator)
	}
	for i, group := range groups {
		if len(groups) > 1 && (len(group) > 3 || (i > 0 && len(group) < 3)) {
			return value, "", problem.New(problem.NotANumber)
		}
	}
	if strings.Contains(whole, "..") || strings.Contains(whole, ",,") || strings.HasSuffix(whole, ".") || strings.HasSuffix(whole, ",") {
		return value, "", problem.New(problem.NotANumber)
	}
	plain := strings.Join(groups, "")
	if plain == "" {
		plain = "0"
	}
	if places != "" {
		plain += "." + places
	}
	value, err = exact.Parse(plain)
	if negative && err == nil {
		value = value.Neg()
	}
	return value, strings.TrimSpace(before + " " + after), err
}
