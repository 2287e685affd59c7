// Package pricing recomputes a district-heating bill from a tariff and a check.
// It is pure: no I/O, clock, floats or wording.
//
// A Book holds every price known for a check, a Plan cuts the billing period
// into segments, and a Bill prices them under one set of Conventions.
package pricing

import (
	"strings"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Unit is the unit of a quantity.
type Unit string

// The units. A count has none.
const (
	Count         Unit = ""
	KWh           Unit = "kWh"
	MWh           Unit = "MWh"
	GJ            Unit = "GJ"
	KW            Unit = "kW"
	MJPerHour     Unit = "MJ/h"
	KJPerHour     Unit = "kJ/h"
	CubicMetre    Unit = "m3"
	SquareMetre   Unit = "m2"
	LitresPerHour Unit = "l/h"
	Kilogram      Unit = "kg"
	Tonne         Unit = "t"
	Celsius       Unit = "°C"
)

// These only give the size of a meter.
const (
	CubicMetresPerHour Unit = "m3/h"
	NominalWidth       Unit = "DN"
)

// Units lists every unit of a quantity.
var Units = []Unit{Count, KWh, MWh, GJ, KW, MJPerHour, KJPerHour, CubicMetre, SquareMetre, LitresPerHour, Kilogram, Tonne, Celsius}

// measure returns the unit that stands for u's kind, and u's size on a scale of that kind.
func (u Unit) measure() (Unit, int64) {
	switch u {
	case KWh:
		return KWh, 36
	case MWh:
		return KWh, 36_000
	case GJ:
		return KWh, 10_000
	case KW:
		return KW, 3600
	case MJPerHour:
		return KW, 1000
	case KJPerHour:
		return KW, 1
	case Tonne:
		return Kilogram, 1000
	default:
		return u, 1
	}
}

// Kind returns KWh for all units of heat, KW for power, Kilogram for mass, and otherwise u.
func (u Unit) Kind() Unit {
	kind, _ := u.measure()
	return kind
}

// Per is the number of other in one u. Both are of one kind.
func (u Unit) Per(other Unit) exact.Ratio {
	if u == other {
		return exact.Whole
	}
	_, from := u.measure()
	_, to := other.measure()
	return exact.Ratio{Num: from, Den: to}.Reduced()
}

// Places is the number of decimals to which a share of a metered amount is rounded.
func (u Unit) Places() int32 {
	if u == KWh || u == Count {
		return 0
	}
	return 3
}

// Quantity is a number with its unit, written "15 kW". The zero value is unknown.
type Quantity struct {
	Value exact.Number
	Unit  Unit
}

// Known reports whether q has a value.
func (q Quantity) Known() bool { return q.Value.Known() }

// In converts q to a unit of its kind. That is exact, except that GJ become
// whole kWh and MJ/h and kJ/h become kW with three decimals.
func (q Quantity) In(u Unit) Quantity {
	r := q.Unit.Per(u)
	switch {
	case r.Num == r.Den:
		return Quantity{q.Value, u}
	case r.Num == 1000*r.Den:
		return Quantity{q.Value.Shift(3), u}
	case r.Den == 1000*r.Num:
		return Quantity{q.Value.Shift(-3), u}
	case u == GJ || u == MJPerHour:
		return Quantity{exact.Product(q.Value, exact.One, r, q.Value.Places()+4).Trim(), u}
	}
	return Quantity{exact.Product(q.Value, exact.One, r, u.Places()), u}
}

func (q Quantity) String() string {
	b, _ := q.AppendText(nil)
	return string(b)
}

// AppendText implements encoding.TextAppender.
func (q Quantity) AppendText(b []byte) ([]byte, error) {
	b = q.Value.Append(b)
	if q.Unit != Count {
		b = append(append(b, ' '), q.Unit...)
	}
	return b, nil
}

// MarshalText implements encoding.TextMarshaler.
func (q Quantity) MarshalText() ([]byte, error) { return q.AppendText(nil) }

// UnmarshalText implements encoding.TextUnmarshaler.
func (q *Quantity) UnmarshalText(b []byte) (err error) {
	q.Value, q.Unit, err = parseWithUnit(string(b), Units)
	return err
}

func parseWithUnit[U ~string](text string, units []U) (exact.Number, U, error) {
	number, unit, _ := strings.Cut(text, " ")
	value, err := exact.Parse(number)
	if err != nil {
		return value, "", err
	}
	for _, u := range units {
		if string(u) == unit {
			return value, u, nil
		}
	}
	return exact.Number{}, "", WrongUnit(units...)
}

// WrongUnit is the problem that lists the units which would do.
func WrongUnit[U ~string](allowed ...U) problem.Problem {
	var names []string
	for _, u := range allowed {
		if u != "" {
			names = append(names, string(u))
		}
	}
	return problem.New(problem.WrongUnit, names...)
}
