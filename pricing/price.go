package pricing

import (
	"math/big"

	"github.com/waermecheck/waermecheck/pricing/exact"
)

// PriceUnit says what a price multiplies.
type PriceUnit string

// The units of prices.
const (
	CentsPerKWh  PriceUnit = "ct/kWh"
	PerKWh       PriceUnit = "EUR/kWh"
	PerMWh       PriceUnit = "EUR/MWh"
	PerGJ        PriceUnit = "EUR/GJ"
	PerM3        PriceUnit = "EUR/m3"
	PerKWYear    PriceUnit = "EUR/kW/year"
	PerKWMonth   PriceUnit = "EUR/kW/month"
	PerMJhYear   PriceUnit = "EUR/MJh/year"
	PerM2Year    PriceUnit = "EUR/m2/year"
	PerM2Month   PriceUnit = "EUR/m2/month"
	PerLitreYear PriceUnit = "EUR/lh/year"
	PerYear      PriceUnit = "EUR/year"
	PerMonth     PriceUnit = "EUR/month"
	Euros        PriceUnit = "EUR"
)

// PriceUnits lists every unit of a price.
var PriceUnits = []PriceUnit{
	CentsPerKWh, PerKWh, PerMWh, PerGJ, PerKWYear, PerKWMonth, PerMJhYear, PerYear, PerMonth,
	PerM3, PerM2Year, PerM2Month, PerLitreYear, Euros,
}

// Of is the unit of the quantity that the price multiplies.
func (u PriceUnit) Of() Unit {
	switch u {
	case CentsPerKWh, PerKWh:
		return KWh
	case PerMWh:
		return MWh
	case PerGJ:
		return GJ
	case PerM3:
		return CubicMetre
	case PerKWYear, PerKWMonth:
		return KW
	case PerMJhYear:
		return MJPerHour
	case PerM2Year, PerM2Month:
		return SquareMetre
	case PerLitreYear:
		return LitresPerHour
	default:
		return Count
	}
}

// TimesAYear is 1 for annual prices, 12 for monthly ones and 0 where time plays no part.
func (u PriceUnit) TimesAYear() int64 {
	switch u {
	case PerKWYear, PerMJhYear, PerM2Year, PerLitreYear, PerYear:
		return 1
	case PerKWMonth, PerM2Month, PerMonth:
		return 12
	default:
		return 0
	}
}

// ByTime reports whether the price is charged by the year or month.
func (u PriceUnit) ByTime() bool { return u.TimesAYear() > 0 }

// Fits reports whether a price in u can stand for one in other.
func (u PriceUnit) Fits(other PriceUnit) bool {
	return u.Of().Kind() == other.Of().Kind() && u.ByTime() == other.ByTime()
}

// Alike lists the units that fit u.
func (u PriceUnit) Alike() []PriceUnit {
	var units []PriceUnit
	for _, other := range PriceUnits {
		if other.Fits(u) {
			units = append(units, other)
		}
	}
	return units
}

// toEuros turns a price's figure into euros for one of the quantity's unit, and a year.
func (u PriceUnit) toEuros(quantity Unit) exact.Ratio {
	r := quantity.Per(u.Of())
	r.Num *= max(1, u.TimesAYear())
	if u == CentsPerKWh {
		r.Den *= 100
	}
	return r
}

// Price is a figure with its unit, written "8.235 ct/kWh". The zero value is unknown.
type Price struct {
	Value exact.Number
	Unit  PriceUnit
}

// Known reports whether p has a value.
func (p Price) Known() bool { return p.Value.Known() }

// Cost returns quantity × price × share, rounded once.
func (p Price) Cost(q Quantity, share exact.Ratio) exact.Money {
	return exact.Cost(q.Value, p.Value, p.Unit.toEuros(q.Unit).Times(share))
}

// Euros returns the exact euros for one of a unit, and a year.
func (p Price) Euros(per Unit) *big.Rat {
	r := p.Unit.toEuros(per)
	euros := p.Value.Rat()
	return euros.Mul(euros, big.NewRat(r.Num, r.Den))
}

// In converts p to a unit that fits, rounded to places.
func (p Price) In(u PriceUnit, places int32) Price {
	from, to := p.Unit.toEuros(u.Of()), u.toEuros(u.Of())
	return Price{exact.Product(p.Value, exact.One, from.Times(exact.Ratio{Num: to.Den, Den: to.Num}), places), u}
}

// Same compares two prices by value, across units.
func (p Price) Same(o Price) bool {
	if p.Unit == o.Unit {
		return p.Value.Equal(o.Value)
	}
	return p.Unit.Fits(o.Unit) && p.Euros(p.Unit.Of()).Cmp(o.Euros(p.Unit.Of())) == 0
}

func (p Price) String() string { return p.Value.String() + " " + string(p.Unit) }

// AppendText implements encoding.TextAppender.
func (p Price) AppendText(b []byte) ([]byte, error) {
	return append(append(p.Value.Append(b), ' '), p.Unit...), nil
}

// MarshalText implements encoding.TextMarshaler.
func (p Price) MarshalText() ([]byte, error) { return p.AppendText(nil) }

// UnmarshalText implements encoding.TextUnmarshaler.
func (p *Price) UnmarshalText(b []byte) (err error) {
	p.Value, p.Unit, err = parseWithUnit(string(b), PriceUnits)
	return err
}
