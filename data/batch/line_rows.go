package batch

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// asLine reads a row of a table with one row for each line. A row may also hold one of the bill's totals.
func asLine(rec record) (s pricing.Supplier) {
	amount := rec.supplier.Net.Or(rec.supplier.Gross)
	s.PriceBrake, s.DecemberAid = rec.supplier.PriceBrake, rec.supplier.DecemberAid
	s.Relief, s.Prepaid, s.Balance = rec.supplier.Relief, rec.supplier.Prepaid, rec.supplier.Balance
	switch field := fieldOfLabel(rec.item); {
	case field == Net, field == Gross && rec.supplier.Net.Known() && strings.Contains(input.Fold(rec.item), "zwischen"):
		s.Net = amount
	case field == Gross && rec.supplier.Net.Known() && rec.supplier.Gross.Known():
		s.Net, s.Gross = rec.supplier.Net, rec.supplier.Gross
	case field == Gross:
		s.Gross = amount
	case field == VAT:
		s.VAT = amount.Or(rec.supplier.VAT)
	case field == Prepaid:
		s.Prepaid = amount.Abs()
	case field == Relief, field == PriceBrake, field == DecemberAid:
		s.AddRelief(rec.item, amount)
	case field == Balance:
		s.Balance = amount
	case field == Credit:
		s.Balance = amount.Abs().Neg()
	default:
		item, _ := strings.CutPrefix(string(field), "line:")
		s.Lines, s.GrossLines = []pricing.SupplierLine{lineOf(rec, pricing.Key(item), amount)}, amount.Known() && !rec.supplier.Net.Known()
	}
	return s
}

// lineOf leaves out a price whose unit is not stated, unless one of the usual units makes the line multiply.
func lineOf(rec record, item pricing.Key, amount exact.Money) pricing.SupplierLine {
	line := pricing.SupplierLine{Label: rec.item, Period: rec.days, Net: amount, VATRate: rec.rate}
	count, words, _ := input.Number(rec.quantity, rec.notation) // without one the line has none
	if words != "" {
		words = strings.Fields(words)[0]
	}
	unit, isKnown := input.Unit(words)
	switch lower := strings.ToLower(words); {
	case isKnown && unit != pricing.Count:
		line.Quantity = pricing.Quantity{Value: count, Unit: unit}
	case strings.HasPrefix(lower, "mon") && line.From == 0:
		line.BilledMonths.Number = count
	case (strings.HasPrefix(lower, "tag") || strings.HasPrefix(lower, "day")) && line.From == 0:
		line.BilledDays.Number = count
	case words == "" && count.Known() && item == pricing.Energy:
		line.Quantity = pricing.Quantity{Value: count, Unit: pricing.KWh}
	case words == "" && count.Known() && item == "capacity":
		line.Quantity = pricing.Quantity{Value: count, Unit: pricing.KW}
	}
	value, words, err := input.Number(rec.price, input.EitherDecimal)
	if err != nil {
		return line
	}
	line.Price, line.Factor = pricing.Price{Value: value, Unit: priceUnitIn(words)}, rec.priceFactor
	if line.Price.Unit != "" {
		return line
	}
	units := slices.DeleteFunc(likelyUnits(item, value), func(u pricing.PriceUnit) bool { return u.Of().Kind() != line.Quantity.Unit.Kind() })
	if len(units) == 0 {
		line.Price, line.Factor = pricing.Price{}, exact.Number{}
		return line
	}
	share := exact.Whole
	if units[0].ByTime() && line.From != 0 && line.To >= line.From {
		share = exact.Ratio{Num: int64(line.Days()), Den: 365}
	}
	off := func(u pricing.PriceUnit) exact.Money {
		quantity := cmp.Or(line.Quantity, pricing.Quantity{Value: exact.One})
		return pricing.Price{Value: line.FullPrice().Value, Unit: u}.Cost(quantity, share).Sub(amount).Abs()
	}
	line.Price.Unit = units[0]
	if amount.Known() {
		line.Price.Unit = slices.MinFunc(units, func(a, b pricing.PriceUnit) int { return off(a).Cmp(off(b)) })
	}
	return line
}
