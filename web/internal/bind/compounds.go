package bind

import (
	"cmp"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Period binds the fields prefix + "from" and "to".
func Period(f *Form, prefix string, p *calendar.Period) {
	Field(f, prefix+"from", &p.From, Date)
	Field(f, prefix+"to", &p.To, Date)
}

// Unless binds a value that holds until a field says otherwise.
func Unless(f *Form, name string, value *bool) {
	isTicked := f.mode == filling && !*value
	Field(f, name, &isTicked, Tick)
	switch f.mode {
	case parsing:
		*value = !isTicked
	case clearing:
		clearValue(f, value)
	default:
	}
}

// Quantity binds a figure in its usual unit, or in the one that the field name + "_unit" has, or in one typed behind it.
func Quantity(f *Form, name string, q *pricing.Quantity, usual pricing.Unit) {
	var chosen pricing.Unit
	if q.Unit != usual {
		chosen = q.Unit
	}
	Field(f, name+"_unit", &chosen, Text[pricing.Unit]())
	if f.mode == parsing && chosen.Kind() != usual.Kind() {
		chosen = usual
	}
	Field(f, name, q, Measure(cmp.Or(chosen, usual)))
}

// Balance binds an amount, and the field name + "_kind" that says whether it is a credit.
func Balance(f *Form, name string, balance *exact.Money) {
	amount, kind := *balance, ""
	if amount.Sign() < 0 {
		amount, kind = amount.Abs(), "credit"
	}
	Field(f, name, &amount, Money)
	Field(f, name+"_kind", &kind, Text[string]())
	if f.mode == filling {
		return
	}
	if kind == "credit" && amount.Known() {
		amount = amount.Abs().Neg()
	}
	*balance = amount
}
