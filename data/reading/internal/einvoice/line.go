package einvoice

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// units are the codes of UN/ECE Recommendation 20.
var units = map[string]pricing.Unit{
	"KWH": pricing.KWh, "MWH": pricing.MWh, "GV": pricing.GJ, "KWT": pricing.KW, "MTQ": pricing.CubicMetre, "MTK": pricing.SquareMetre,
}

// priceUnits has for each unit the prices that may go with it. An invoice does not say for how long a kW is priced.
var priceUnits = map[pricing.Unit][]pricing.PriceUnit{
	pricing.KWh:         {pricing.PerKWh},
	pricing.MWh:         {pricing.PerMWh},
	pricing.GJ:          {pricing.PerGJ},
	pricing.CubicMetre:  {pricing.PerM3},
	pricing.KW:          {pricing.PerKWYear, pricing.PerKWMonth},
	pricing.SquareMetre: {pricing.PerM2Year, pricing.PerM2Month},
	pricing.Count:       {pricing.Euros},
}

var forEachKW = map[pricing.PriceUnit]pricing.PriceUnit{pricing.PerYear: pricing.PerKWYear, pricing.PerMonth: pricing.PerKWMonth}

func rate(text string) *law.VATRate {
	percent := number(text)
	r, err := law.ToVATRate(percent)
	if err != nil || !percent.Known() {
		return nil
	}
	return &r
}

func addLine(d *extract.Document, l line) {
	s := &d.Check.Supplier
	read := pricing.SupplierLine{Label: extract.Label(l.name), Period: l.days.period(), Net: money(l.net), VATRate: rate(l.rate)}
	if read.Label == "" {
		read.Label = "Position"
	}
	at := len(s.Lines)
	doubt := func(name string, reason extract.Reason) {
		d.Doubt(problem.At("supplier.lines", at, name), reason, extract.Place{})
	}
	count, price, base := number(l.quantity.Value), number(l.price), number(l.base.Value)
	if base.Sign() <= 0 {
		base = exact.One
	}
	switch {
	case !read.Net.Known():
		doubt("net", extract.Missing)
	case !count.Known() || !price.Known():
	case l.isAdjusted:
		// Its amount holds an allowance or a charge, so its price would not give it.
		read.Quantity = quantityOf(l, count)
	default:
		multiplies := count.Mul(price).Quo(base, 2).Sub(read.Net.Number()).Abs().Cmp(exact.New(2, -2)) <= 0
		read, multiplies = priced(read, l, factors{count, price, base}, multiplies)
		if !multiplies {
			doubt("net", extract.DoesNotMultiply)
		}
	}
	s.Lines = append(s.Lines, read)
}

func quantityOf(l line, count exact.Number) pricing.Quantity {
	if units[l.quantity.Unit] == pricing.Count {
		return pricing.Quantity{}
	}
	return pricing.Quantity{Value: count.Abs(), Unit: units[l.quantity.Unit]}
}

// factors give an amount as count × price ÷ base.
type factors struct{ count, price, base exact.Number }

// each is the price of so many units, with the invoice's own digits where that needs no division.
func (f factors) each(units int) exact.Number {
	if f.base.Equal(exact.Int(units)) {
		return f.price
	}
	return f.price.Mul(exact.Int(units)).Quo(f.base, 8).Trim()
}

// priced gives a line its quantity and price in our units. It reports whether they give its amount.
func priced(read pricing.SupplierLine, l line, f factors, multiplies bool) (pricing.SupplierLine, bool) {
	if slices.Contains([]string{"DAY", "MON", "ANN"}, l.quantity.Unit) {
		return pricedByTime(read, l, f, multiplies)
	}
	unit := units[l.quantity.Unit]
	read.Quantity = pricing.Quantity{Value: f.count.Abs(), Unit: unit}
	read.Price = pricing.Price{Value: f.each(1), Unit: priceUnits[unit][0]}
	if unit == pricing.KWh && units[l.base.Unit] == pricing.MWh {
		read.Price.Unit = pricing.PerMWh
		return read, read.Price.Cost(read.Quantity, exact.Whole).Near(read.Net.Abs(), 2)
	}
	if !read.Price.Unit.ByTime() {
		return read, multiplies
	}
	for _, per := range priceUnits[unit] {
		price := pricing.Price{Value: read.Price.Value, Unit: per}
		if givesAmount(read, read.Quantity, price) {
			read.Price = price
			return read, true
		}
	}
	if multiplies {
		read.Price = pricing.Price{} // it is for the line's days, and no price of the contract
	}
	return read, multiplies
}

func givesAmount(read pricing.SupplierLine, q pricing.Quantity, price pricing.Price) bool {
	if read.From == 0 || read.Days() > 31*pricing.MaxMonths {
		return price.Cost(q, exact.Whole).Near(read.Net.Abs(), 2)
	}
	return slices.ContainsFunc(pricing.DayCounts, func(count pricing.DayCount) bool {
		return price.Cost(q, count.Share(read.Period, 365)).Near(read.Net.Abs(), 2) ||
			price.Cost(q, count.Share(read.Period, 366)).Near(read.Net.Abs(), 2)
	})
}

// pricedByTime takes a price for days, months or years.
func pricedByTime(read pricing.SupplierLine, l line, f factors, multiplies bool) (pricing.SupplierLine, bool) {
	count, undated := f.count.Abs(), read.From == 0
	switch strings.TrimSpace(l.quantity.Unit) {
	case "MON":
		read.Price = pricing.Price{Value: f.each(1), Unit: pricing.PerMonth}
		if f.base.Equal(exact.Int(12)) {
			read.Price = pricing.Price{Value: f.price, Unit: pricing.PerYear}
		}
		if undated && count.Sign() > 0 {
			read.BilledMonths.Number = count
		}
	case "ANN":
		read.Price = pricing.Price{Value: f.each(1), Unit: pricing.PerYear}
		if undated && count.Sign() > 0 {
			read.BilledMonths.Number = count.Mul(exact.Int(12))
		}
	default:
		year := 365
		if f.base.Equal(exact.Int(366)) || f.base.Equal(exact.Int(360)) {
			year = f.base.Int()
		}
		if f.base.Equal(exact.One) && !undated {
			year = calendar.DaysInYear(read.From.Year())
		}
		read.Price = pricing.Price{Value: f.each(year), Unit: pricing.PerYear}
		if undated && count.IsWhole() && count.Sign() > 0 {
			read.BilledDays.Number = count
		}
	}
	one := pricing.Quantity{Value: exact.One}
	kW := capacityIn(l)
	if !multiplies && kW.Known() && count.Mul(f.price).Mul(kW.Value).Quo(f.base, 2).Equal(read.Net.Abs().Number()) {
		read.Quantity, one, multiplies = kW, kW, true
		read.Price.Unit = forEachKW[read.Price.Unit]
	}
	if multiplies && !undated && !givesAmount(read, one, read.Price) {
		// The invoice counts other days than the line's dates hold, such as days times a size. Its product is all that it claims.
		read.Quantity, read.Price = pricing.Quantity{}, pricing.Price{}
	}
	return read, multiplies
}

// capacityIn returns the kW that a line's name has as a third factor.
func capacityIn(l line) pricing.Quantity {
	for _, t := range token.Scan(l.name) {
		if t.Kind == token.Number && t.Unit == (token.Unit{Of: pricing.KW}) {
			return pricing.Quantity{Value: t.Value, Unit: pricing.KW}
		}
	}
	return pricing.Quantity{}
}
