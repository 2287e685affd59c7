package input

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

var unitSpelling = strings.NewReplacer(
	" ", "", "\u00a0", "", "\u202f", "", ".", "", "€", "eur", "euro", "eur", "cent", "ct", "³", "3", "²", "2", "₂", "2",
	"jahr", "year", "monat", "month", "pro", "/", "je", "/", "mj/h", "mjh", "l/h", "lh",
)

func spell(words string) string { return unitSpelling.Replace(strings.ToLower(words)) }

var units = map[string]pricing.Unit{
	"kwh": pricing.KWh, "mwh": pricing.MWh, "gj": pricing.GJ, "kw": pricing.KW, "mjh": pricing.MJPerHour, "kj/s": pricing.KW,
	"kj/h": pricing.KJPerHour,
	"m3":   pricing.CubicMetre, "cbm": pricing.CubicMetre, "m2": pricing.SquareMetre, "qm": pricing.SquareMetre,
	"lh": pricing.LitresPerHour, "kg": pricing.Kilogram, "kgco2": pricing.Kilogram, "t": pricing.Tonne, "°c": pricing.Celsius,
	"stück": pricing.Count, "stk": pricing.Count, "st": pricing.Count, "x": pricing.Count, "we": pricing.Count,
}

// Unit reads a unit as people write it.
func Unit(words string) (pricing.Unit, bool) {
	unit, ok := units[spell(words)]
	return unit, ok
}

// Plain reads a number that has no unit, or at most a per cent sign.
func Plain(text string, n Notation) (exact.Number, error) {
	value, words, err := Number(text, n)
	if err == nil && words != "" && words != "%" {
		return exact.Number{}, problem.New(problem.NotANumber)
	}
	return value, err
}

// Quantity reads "18.400" or "18,4 MWh". A typed unit must be of the kind of
// the given one, which it replaces.
func Quantity(text string, n Notation, unit pricing.Unit) (pricing.Quantity, error) {
	value, words, err := Number(text, n)
	if err != nil || words == "" {
		return pricing.Quantity{Value: value, Unit: unit}, err
	}
	if typed, ok := Unit(words); ok && typed.Kind() == unit.Kind() {
		return pricing.Quantity{Value: value, Unit: typed}, nil
	}
	if unit == pricing.Count {
		return pricing.Quantity{}, problem.New(problem.NotANumber)
	}
	return pricing.Quantity{}, pricing.WrongUnit(slices.DeleteFunc(
		slices.Clone(pricing.Units),
		func(u pricing.Unit) bool { return u.Kind() != unit.Kind() },
	)...)
}

// Money reads "1.406,50 €". An amount has no third decimal, so 1.406 and 1,406 are both thousands.
func Money(text string) (exact.Money, error) {
	n := DecimalComma
	if _, doubtful := Evidence(text); doubtful && strings.Contains(text, ",") {
		n = DecimalPoint
	}
	return MoneyIn(text, n)
}

// MoneyIn is Money in a notation that is already known.
func MoneyIn(text string, n Notation) (exact.Money, error) {
	value, words, err := Number(text, n)
	if err != nil {
		return exact.Money{}, err
	}
	if words != "" && spell(words) != "eur" {
		return exact.Money{}, pricing.WrongUnit("€")
	}
	return exact.ToMoney(value)
}

// Price reads "8,235" or "8,235 ct/kWh". A typed unit replaces the given one.
func Price(text string, unit pricing.PriceUnit) (pricing.Price, error) {
	value, words, err := Number(text, EitherDecimal)
	if err != nil || words == "" {
		return pricing.Price{Value: value, Unit: unit}, err
	}
	typed := spell(words)
	if short, ok := strings.CutSuffix(typed, "/a"); ok {
		typed = short + "/year"
	}
	// "€/kW" or "ct" is the start of the given unit, or else of the first that fits it.
	for _, u := range append([]pricing.PriceUnit{unit}, unit.Alike()...) {
		if strings.HasPrefix(spell(string(u))+"/", typed+"/") {
			return pricing.Price{Value: value, Unit: u}, nil
		}
	}
	return pricing.Price{}, pricing.WrongUnit(unit.Alike()...)
}

var aroundSize = strings.NewReplacer("qp", "", "qn", "", "m3/h", "", "=", "", ":", "", "≥", "", "ab", "")

// MeterSize reads "1,5", "Qp 1,5" or "Qn= 1,50 m³/h".
func MeterSize(text string) (exact.Number, error) {
	value, words, err := Number(text, EitherDecimal)
	rest := aroundSize.Replace(spell(words))
	if err == nil && rest != "" {
		err = problem.New(problem.NotANumber)
	}
	return value, err
}

// AnyQuantity reads a quantity of which no kind is expected.
func AnyQuantity(text string) (pricing.Quantity, error) {
	_, words, _ := Number(text, DecimalComma)
	unit, _ := Unit(words)
	return Quantity(text, DecimalComma, unit)
}

// AnyPrice reads a price of which no kind is expected. Without a unit it is in euros.
func AnyPrice(text string) (price pricing.Price, err error) {
	for _, unit := range append([]pricing.PriceUnit{pricing.Euros}, pricing.PriceUnits...) {
		price, err = Price(text, unit)
		if err == nil {
			break
		}
	}
	return price, err
}
