package pricing

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// MaxText limits names and labels.
const MaxText = 200

// validator collects problems with single values.
type validator struct{ problem.List }

// rule says what a number must be. Without signed it must not be negative.
type rule int

const (
	optional rule = 0
	required rule = 1 << iota
	positive
	signed
	whole
)

func place(list string, index int) func(field string) string {
	return func(field string) string { return problem.At(list, index, field) }
}

func numberProblem(n exact.Number, r rule) problem.Code {
	switch {
	case !n.Known() && r&required != 0:
		return problem.Required
	case !n.Known():
		return ""
	case n.Sign() < 0 && r&signed == 0:
		return problem.Negative
	case n.Sign() == 0 && r&positive != 0:
		return problem.NotPositive
	case r&whole != 0 && !n.IsWhole():
		return problem.NotWhole
	}
	return ""
}

func (v *validator) number(field string, n exact.Number, r rule) {
	if code := numberProblem(n, r); code != "" {
		v.Add(field, code)
	}
}

func (v *validator) quantity(field string, q Quantity, r rule, units ...Unit) {
	v.number(field, q.Value, r)
	if q.Known() && !slices.Contains(units, q.Unit) {
		v.AddErr(field, WrongUnit(units...))
	}
}

func (v *validator) text(field, text string, needed bool) {
	if needed && strings.TrimSpace(text) == "" {
		v.Add(field, problem.Required)
	} else if utf8.RuneCountInString(text) > MaxText {
		v.Add(field, problem.TextTooLong, strconv.Itoa(MaxText))
	}
}

func (v *validator) count(field string, n, limit int) {
	if n > limit {
		v.Add(field, problem.TooMany, strconv.Itoa(limit))
	}
}

// period reports whether p is whole and in order. path is "" at the top level.
func (v *validator) period(path string, p calendar.Period) bool {
	if p.From != 0 && p.From <= p.To {
		return true
	}
	path = strings.TrimPrefix(path+".", ".")
	if p.From == 0 {
		v.Add(path+"from", problem.Required)
	}
	if p.To == 0 {
		v.Add(path+"to", problem.Required)
	} else if p.To < p.From {
		v.Add(path+"to", problem.EndsBeforeStart)
	}
	return false
}

func oneOf[T ~string](v *validator, field string, value T, allowed ...T) {
	if !slices.Contains(allowed, value) {
		v.Add(field, problem.NotAChoice, slices.DeleteFunc(names(allowed), func(s string) bool { return s == "" })...)
	}
}

func names[T ~string](values []T) []string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = string(value)
	}
	return texts
}
