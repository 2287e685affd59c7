package bind

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/views/text"
)

// The codecs read German notation in either language, because the figures are copied from a German paper.
var (
	Date = Codec[calendar.Date]{
		Parse:  func(s string) (calendar.Date, error) { return input.Date(s, input.DayFirst) },
		Format: text.DE.Date,
	}
	Money = Codec[exact.Money]{Parse: input.Money, Format: typedMoney}
	// Number passes over a unit that was copied with it. A point before three digits parts thousands.
	Number = Codec[exact.Number]{Parse: parseNumber, Format: text.Typed}
	// Small is for a number that has no thousands, so that a point is a decimal one too.
	Small = Codec[exact.Number]{
		Parse: func(s string) (exact.Number, error) {
			return input.Plain(strings.TrimSuffix(s, "°C"), input.EitherDecimal)
		},
		Format: text.Typed,
	}
	Tick = Codec[bool]{Parse: func(string) (bool, error) { return true, nil }, Format: formatTick}
	// Answer is yes, no, or open.
	Answer = Codec[*bool]{Parse: parseAnswer, Format: formatAnswer}
)

func typedMoney(m exact.Money) string {
	if !m.Known() {
		return ""
	}
	return text.Typed(m.Number())
}

func parseNumber(s string) (exact.Number, error) {
	n, _, err := input.Number(s, input.DecimalComma)
	return n, err
}

func formatTick(isTicked bool) string {
	if isTicked {
		return "1"
	}
	return ""
}

func parseAnswer(s string) (*bool, error) { return new(s == "yes"), nil }

func formatAnswer(answer *bool) string {
	switch {
	case answer == nil:
		return ""
	case *answer:
		return "yes"
	}
	return "no"
}

// Text takes any text. Validation refuses one that is no choice.
func Text[T ~string]() Codec[T] {
	return Codec[T]{
		Parse:  func(s string) (T, error) { return T(s), nil },
		Format: func(value T) string { return string(value) },
	}
}

// Choice takes any other text for no choice.
func Choice[T ~string](allowed ...T) Codec[T] {
	choice := Text[T]()
	choice.Parse = func(s string) (T, error) {
		if !slices.Contains(allowed, T(s)) {
			return "", nil
		}
		return T(s), nil
	}
	return choice
}

// Measure is a quantity in the unit that its field implies, unless another stands behind the figure.
func Measure(implied pricing.Unit) Codec[pricing.Quantity] {
	return Codec[pricing.Quantity]{
		Parse: func(s string) (pricing.Quantity, error) { return input.Quantity(s, input.DecimalComma, implied) },
		Format: func(q pricing.Quantity) string {
			if q.Known() && q.Unit != implied && q.Unit != pricing.Count {
				return text.Typed(q.Value) + " " + text.Unit(q.Unit)
			}
			return text.Typed(q.Value)
		},
	}
}

// JSON is for a field that no user types. So a bad one is dropped, and is no problem to show.
func JSON[T any]() Codec[*T] {
	parse := func(s string) (*T, error) {
		var value *T
		err := input.DecodeJSON([]byte(s), &value)
		if err != nil {
			value = nil
		}
		return value, nil
	}
	format := func(value *T) string {
		if value == nil {
			return ""
		}
		encoded, _ := input.EncodeJSON(value) // it holds only what JSON can
		return string(encoded)
	}
	return Codec[*T]{Parse: parse, Format: format}
}
