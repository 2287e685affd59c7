package billform

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

var (
	words     = bind.Text[string]()
	itemKey   = bind.Text[pricing.Key]()
	priceUnit = bind.Choice(pricing.PriceUnits...)
	// plainNumber has no thousands, so a point is a decimal one too.
	plainNumber = bind.Codec[exact.Number]{Parse: parsePlain, Format: text.Typed}
	// share reads 0,4 or 40 %.
	share = bind.Codec[exact.Number]{Parse: parseShare, Format: text.Typed}
	// deduction drops a minus. A bill prints what comes off with one, and people copy that.
	deduction = bind.Codec[exact.Money]{Parse: parseDeduction, Format: bind.Money.Format}
	meterSize = bind.Codec[exact.Number]{Parse: input.MeterSize, Format: formatMeterSize}
	vatRate   = bind.Codec[*law.VATRate]{Parse: parseVATRate, Format: formatVATRate}
	feeCount  = bind.Codec[*int]{Parse: parseFeeCount, Format: formatFeeCount}
	// formula parts arguments by semicolons, since a comma is a decimal one.
	formula = bind.Codec[string]{
		Parse:  func(s string) (string, error) { return input.Formula(s), nil },
		Format: func(s string) string { return strings.ReplaceAll(s, ",", ";") },
	}
)

func parsePlain(s string) (exact.Number, error) { return input.Plain(s, input.EitherDecimal) }

func parseShare(s string) (exact.Number, error) {
	n, err := parsePlain(s)
	if n.Known() && strings.HasSuffix(s, "%") {
		return n.Shift(-2), err
	}
	return n, err
}

func parseDeduction(s string) (exact.Money, error) {
	m, err := input.Money(s)
	if m.Sign() < 0 {
		return m.Abs(), err
	}
	return m, err
}

func formatMeterSize(size exact.Number) string { return text.Typed(size.Trim()) }

func parseVATRate(s string) (*law.VATRate, error) {
	n, err := parsePlain(s)
	if err != nil {
		return nil, err
	}
	rate, err := law.ToVATRate(n)
	return &rate, err
}

func formatVATRate(rate *law.VATRate) string {
	if rate == nil {
		return ""
	}
	return rate.String()
}

func parseFeeCount(s string) (*int, error) {
	n, err := parsePlain(s)
	if err != nil {
		return nil, err
	}
	if !n.IsWhole() {
		return nil, problem.New(problem.NotWhole)
	}
	return new(n.Int()), nil
}

func formatFeeCount(count *int) string { return strconv.Itoa(pricing.OneOff{Count: count}.Times()) }

// tariffQuantity is a bare figure in the unit of the tariff's input or item of that name.
func tariffQuantity(t *pricing.Tariff, name string) bind.Codec[pricing.Quantity] {
	unit := pricing.Count
	item, _ := t.Item(pricing.Key(name))
	switch {
	case t.Input(name) != nil:
		unit = t.Input(name).Unit
	case item != nil:
		unit = item.Unit.Of()
	}
	codec := bind.Measure(unit)
	codec.Format = func(q pricing.Quantity) string { return text.Typed(q.Value) }
	return codec
}

// lineQuantity takes a bare number in the unit that the line's price multiplies.
func lineQuantity(unit pricing.PriceUnit) bind.Codec[pricing.Quantity] {
	bare := bind.Measure(unit.Of())
	parse := func(s string) (pricing.Quantity, error) {
		_, typedUnit, _ := input.Number(s, input.DecimalComma)
		if typedUnit == "" {
			return bare.Parse(s)
		}
		return input.AnyQuantity(s)
	}
	return bind.Codec[pricing.Quantity]{Parse: parse, Format: bare.Format}
}

// priceIn is a price whose unit has a field of its own.
func priceIn(unit pricing.PriceUnit) bind.Codec[pricing.Price] {
	return bind.Codec[pricing.Price]{
		Parse:  func(s string) (pricing.Price, error) { return input.Price(s, unit) },
		Format: func(p pricing.Price) string { return text.Typed(p.Value) },
	}
}

// priceWithUnit is filled in with its unit, which may differ from the chosen one.
func priceWithUnit(chosen pricing.PriceUnit) bind.Codec[pricing.Price] {
	codec := priceIn(chosen)
	codec.Format = func(p pricing.Price) string { return strings.TrimSpace(text.Typed(p.Value) + " " + string(p.Unit)) }
	return codec
}

// linePrice lets a typed unit win over the chosen one.
func linePrice(chosen pricing.PriceUnit) bind.Codec[pricing.Price] {
	usual := priceIn(cmp.Or(chosen, pricing.Euros))
	parse := func(s string) (pricing.Price, error) {
		price, err := usual.Parse(s)
		if err != nil {
			return input.AnyPrice(s)
		}
		return price, nil
	}
	return bind.Codec[pricing.Price]{Parse: parse, Format: usual.Format}
}

// wholeTariff is a tariff that came with its check, in place of the one with this id.
func wholeTariff(id string) bind.Codec[pricing.TariffRef] {
	parse := func(s string) (pricing.TariffRef, error) {
		ref := pricing.TariffRef{ID: id}
		err := input.DecodeJSON([]byte(s), &ref)
		return ref, err
	}
	format := func(ref pricing.TariffRef) string {
		if ref.Inline == nil {
			return ""
		}
		encoded, _ := input.EncodeJSON(ref) // it was read from JSON
		return string(encoded)
	}
	return bind.Codec[pricing.TariffRef]{Parse: parse, Format: format}
}
