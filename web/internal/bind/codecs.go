package bind

import (
	"cmp"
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
	Tick = Codec[bool]{
		Parse:  func(string) (bool, error) { return true, nil },
		Format: func(isTicked bool) string { return map[bool]string{true: "1"}[isTicked] },
	}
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

// Quantity binds a figure in its usual unit, or in the one that the field name + "_unit" has, or in one typed behind it.
func Quantity(f *Form, name string, q *pricing.Quantity, usual pricing.Unit) {
	unit := q.Unit
	if !f.isFilling || unit != usual {
		Field(f, name+"_unit", &unit, Text[pricing.Unit]())
	}
	if unit.Kind() != usual.Kind() {
		unit = usual
	}
	Field(f, name, q, Codec[pricing.Quantity]{
		Parse: func(s string) (pricing.Quantity, error) {
			return input.Quantity(s, input.DecimalComma, cmp.Or(unit, usual))
		},
		Format: func(q pricing.Quantity) string { return text.Typed(q.Value) },
	})
}

// Period binds the fields prefix + "from" and "to".
func Period(f *Form, prefix string, p *calendar.Period) {
	Field(f, prefix+"from", &p.From, Date)
	Field(f, prefix+"to", &p.To, Date)
}

// Balance binds an amount, and the field name + "_kind" that says whether it is a credit.
func Balance(f *Form, name string, balance *exact.Money) {
	amount, kind := *balance, ""
	if amount.Sign() < 0 {
		amount, kind = amount.Abs(), "credit"
	}
	Field(f, name, &amount, Money)
	Field(f, name+"_kind", &kind, Text[string]())
	if !f.isFilling && kind == "credit" && amount.Known() {
		amount = amount.Abs().Neg()
	}
	if !f.isFilling {
		*balance = amount
	}
}
