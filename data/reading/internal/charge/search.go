package charge

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// parts gives some of a row's figures their parts. A position of -1 leaves a part out.
type parts struct {
	price, quantity, time, factor int
	asPrice                       pricing.Price
	asQuantity                    pricing.Quantity
	months, days, asFactor        exact.Number

	score                              int
	multiplies, toTheCent, unitGuessed bool
}

var noParts = parts{price: -1, quantity: -1, time: -1, factor: -1}

func (g parts) uses(at int) bool {
	return at == g.price || at == g.quantity || at == g.time || at == g.factor
}

// What speaks for a reading. A printed unit outweighs a product, so that a wrong amount stays wrong.
const (
	printedPrice   = 24
	product        = 16
	printedUnit    = 8
	unitInHeader   = 8
	someLength     = 6
	suitsWords     = 4
	otherNotation  = -3
	spareFigure    = -2
	againstWords   = -10
	impossible     = -14
	againstColumn  = -18
	positionNumber = -10
)

func (r row) bestParts() parts {
	best := noParts
	best.score = r.leftOver(best) + againstColumn*r.againstColumns(best)
	consider := func(g parts) {
		g.score += r.leftOver(g) + againstColumn*r.againstColumns(g)
		if g.score > best.score {
			best = g
		}
	}
	for _, at := range slices.Backward(r.figures) {
		t := r.tokens[at]
		if t.Unit.Currency == token.NoCurrency && t.Unit.Of != pricing.Count && !r.isLimit(at) {
			quantity := pricing.Quantity{Value: t.Value, Unit: t.Unit.Of}
			consider(parts{price: -1, quantity: at, time: -1, factor: -1, asQuantity: quantity, score: printedUnit})
		}
		for _, priced := range r.prices(at) {
			for _, counted := range r.quantities(priced) {
				for _, g := range r.lengths(counted) {
					consider(r.multiplied(g))
					for _, factored := range r.factors(g) {
						consider(factored)
					}
				}
			}
		}
	}
	return best
}

// leftOver is what the figures that a reading does not use say against it.
func (r row) leftOver(g parts) (score int) {
	for _, at := range r.figures {
		if !g.uses(at) && at > 0 && !r.isLimit(at) {
			score += spareFigure
		}
	}
	return score
}

// valued is one way to read a number.
type valued struct {
	value exact.Number
	score int
}

func (r row) values(at int) []valued {
	t, score := r.tokens[at], 0
	if at == 0 && t.Unit == (token.Unit{}) && len(t.Text) <= 3 && len(r.tokens) > 1 && r.tokens[1].Kind != token.Number {
		score = positionNumber
	}
	if t.Other.Known() {
		return []valued{{t.Value, score}, {t.Other, score + otherNotation}}
	}
	return []valued{{t.Value, score}}
}

// prices lists the ways to read a figure as the price.
func (r row) prices(at int) (ways []parts) {
	printed := r.tokens[at].Unit
	// Under a header such as "EUR pro", a cell names only what the price is for.
	lacksCurrency := printed.Currency == token.NoCurrency && printed != token.Unit{}
	if lacksCurrency && r.tokens[at].Value.Places() < 2 || r.isLimit(at) {
		return nil
	}
	if lacksCurrency {
		printed.Currency = token.Euros
	}
	for _, v := range r.values(at) {
		for _, unit := range pricing.PriceUnits {
			value, fits := inUnit(v.value, printed, unit)
			if !fits {
				continue
			}
			g := parts{price: at, quantity: -1, time: -1, factor: -1, asPrice: pricing.Price{Value: value, Unit: unit}, score: v.score}
			inHeader := slices.ContainsFunc(r.unitsOver(at), func(u token.Unit) bool {
				same, fits := inUnit(v.value, u, unit)
				return u.IsPrice() && fits && same.Equal(v.value)
			})
			switch {
			case lacksCurrency:
				g.score += spareFigure
			case printed.IsPrice():
				g.score += printedPrice
			case inHeader && v.value.Places() > 0:
				g.score += unitInHeader
			case v.value.Places() == 0:
				g.score, g.unitGuessed = g.score+otherNotation, true
			default:
				g.unitGuessed = true
			}
			g.score += r.likelihood(g.asPrice)
			ways = append(ways, g)
		}
	}
	return ways
}

// inUnit reports whether a printed unit, which may be incomplete, can mean one of ours. A price by the day becomes one for 365 days.
func inUnit(value exact.Number, printed token.Unit, unit pricing.PriceUnit) (exact.Number, bool) {
	if printed == (token.Unit{}) {
		return value, true
	}
	if printed.Currency == token.Cents && unit != pricing.CentsPerKWh {
		if printed.Time == token.NoTime {
			return value, false
		}
		value = value.Shift(-2)
	}
	if printed.Currency == token.Euros && unit == pricing.CentsPerKWh {
		return value, false
	}
	// "€/Jahr" beside some kW is a price for each of them.
	open := printed.Of == pricing.Count && !printed.Pieces && (printed.Time == token.NoTime || unit.ByTime())
	if printed.Of != unit.Of() && !open {
		return value, false
	}
	switch printed.Time {
	case token.Days:
		return value.Mul(exact.Int(365)), unit.TimesAYear() == 1
	case token.Months:
		return value, unit.TimesAYear() == 12
	case token.Years:
		return value, unit.TimesAYear() == 1
	default:
		return value, true
	}
}

// likelihood holds a price against the row's words, and against what heat can cost.
func (r row) likelihood(price pricing.Price) (score int) {
	onHeat := price.Unit.Fits(pricing.CentsPerKWh)
	switch {
	case charges.Fixed.In(r.words) && price.Unit.ByTime(), (charges.Energy.In(r.words) || charges.Levy.In(r.words)) && onHeat:
		score = suitsWords
	case charges.Fixed.In(r.words), charges.Energy.In(r.words) && price.Unit != pricing.PerM3, charges.Levy.In(r.words):
		score = againstWords
	}
	if charges.Meter.In(r.words) && price.Unit.Of() != pricing.Count {
		score -= someLength
	}
	switch price.Unit {
	case pricing.PerGJ, pricing.PerM3, pricing.PerMJhYear, pricing.PerM2Year, pricing.PerM2Month, pricing.PerLitreYear:
		score -= 2 // rarer than the units that multiply alike
	default:
	}
	if !onHeat {
		return score
	}
	cents := price.In(pricing.CentsPerKWh, 4).Value.Abs()
	if cents.Cmp(exact.Int(70)) > 0 || (charges.Energy.In(r.words) && !charges.Levy.In(r.words) && cents.Cmp(exact.Int(2)) < 0) {
		score += impossible
	}
	return score
}

// quantities lists the ways to give a price its quantity.
func (r row) quantities(priced parts) []parts {
	of := priced.asPrice.Unit.Of()
	without := priced
	if of != pricing.Count {
		without.score += 2 * spareFigure
	}
	ways := []parts{without}
	for _, at := range r.figures {
		printed := r.tokens[at].Unit
		units := []pricing.Unit{of}
		switch {
		case at == priced.price, printed.Currency != token.NoCurrency, printed.Time != token.NoTime:
			continue
		case printed != token.Unit{} && printed.Of.Kind() != of.Kind(), r.isLimit(at) && printed.Of == pricing.Count:
			continue
		case printed != token.Unit{}:
			units[0] = printed.Of
		case of == pricing.MWh:
			units = append(units, pricing.KWh)
		case of == pricing.KWh:
			units = append(units, pricing.MWh)
		}
		for _, v := range r.values(at) {
			for _, unit := range units {
				g := priced
				g.quantity, g.asQuantity = at, pricing.Quantity{Value: v.value, Unit: unit}
				g.score += v.score + r.quantityScore(g)
				ways = append(ways, g)
			}
		}
	}
	return ways
}

func (r row) quantityScore(g parts) (score int) {
	unit := g.asQuantity.Unit
	switch {
	case r.isLimit(g.quantity):
		score = againstWords
	case r.tokens[g.quantity].Unit != token.Unit{}:
		score = printedUnit
	case unit == pricing.Count && !g.asQuantity.Value.IsWhole():
		score = impossible
	case unit == pricing.Count && !g.asQuantity.Value.Equal(exact.One):
		score = -2 // more likely months, or kW
	case g.asPrice.Unit.ByTime() && looksLikeFactor(r.tokens[g.quantity]) && g.asQuantity.Value.Cmp(exact.Int(3)) < 0:
		score = againstWords // no connection or area is so small
	case slices.Contains(r.unitsOver(g.quantity), token.Unit{Of: unit}):
		score = suitsWords
	case unit != g.asPrice.Unit.Of():
		score = otherNotation
	}
	if g.quantity < g.price {
		score++
	}
	return score
}

// lengths lists the ways to give a price by time its months or days.
func (r row) lengths(counted parts) []parts {
	ways := []parts{counted}
	if !counted.asPrice.Unit.ByTime() {
		return ways
	}
	for _, at := range r.figures {
		t := r.tokens[at]
		bare := t.Unit == token.Unit{}
		if counted.uses(at) || t.Value.Sign() <= 0 || r.isLimit(at) || (!bare && (t.Unit.Time == token.NoTime || t.Unit.IsPrice())) {
			continue
		}
		g := counted
		g.time, g.score = at, g.score+r.values(at)[0].score
		if !bare || t.Value.Equal(exact.Int(r.line.Days())) {
			g.score += printedUnit
		}
		if t.Unit.Time == token.Years || (bare && t.Value.Cmp(exact.One) < 0) {
			g.months = t.Value.Mul(exact.Int(12)).Round(4).Trim()
			ways = append(ways, g)
		}
		if (bare || t.Unit.Time == token.Months) && t.Value.Cmp(exact.Int(pricing.MaxMonths)) <= 0 {
			inMonths := g
			inMonths.months = t.Value.Trim()
			inMonths.score += r.monthsScore(t.Value)
			ways = append(ways, inMonths)
		}
		if (bare || t.Unit.Time == token.Days) && t.Value.IsWhole() && t.Value.Cmp(exact.Int(31*pricing.MaxMonths)) <= 0 {
			g.months, g.days = exact.Number{}, t.Value.Trim()
			ways = append(ways, g)
		}
	}
	return ways
}

// monthsScore holds a count of months against the row's dates.
func (r row) monthsScore(months exact.Number) int {
	if r.line.From == 0 || r.line.To == 0 || months.IsWhole() {
		return 0
	}
	if months.Mul(exact.Int(30)).Sub(exact.Int(r.line.Days())).Abs().Cmp(exact.Int(20)) > 0 {
		return againstWords
	}
	return 0
}

// multiplied adds what the product says for a reading.
func (r row) multiplied(g parts) parts {
	quantity, amount := g.asQuantity, r.line.Net.Abs()
	if !quantity.Known() && g.asPrice.Unit.Of() == pricing.Count {
		quantity.Value = exact.One
	}
	if !quantity.Known() || amount.Sign() == 0 {
		return g
	}
	whole := g.asPrice.Cost(quantity, exact.Whole).Abs()
	expected, cents := []exact.Money{whole}, 1
	if g.asPrice.Unit.ByTime() {
		expected, cents = r.overTime(g, quantity), 2+amount.InCents()/2000
	}
	g.toTheCent = slices.ContainsFunc(expected, func(e exact.Money) bool { return e.Near(amount, 1) })
	for _, e := range expected {
		if e.Near(amount, cents) {
			g.multiplies = true
			g.score += product
			return g
		}
	}
	// A rounded quantity, another count of days, or a gross price.
	for _, e := range expected {
		isGross := slices.ContainsFunc(law.VATRates, func(rate law.VATRate) bool {
			return amount.Times(rate.ToGross()).Near(e, 2+e.InCents()/1000)
		})
		if e.Near(amount, amount.InCents()/40) || isGross {
			g.score += product / 2
			return g
		}
	}
	if g.asPrice.Unit.ByTime() && g.time < 0 && r.line.From == 0 && isPartOf(amount, whole) {
		g.multiplies = true
		g.score += someLength
	}
	return g
}

// overTime lists what a charge by time comes to under the usual counts of days.
func (r row) overTime(g parts, quantity pricing.Quantity) (amounts []exact.Money) {
	var shares []exact.Ratio
	days := r.line.Period
	days.From, days.To = cmp.Or(days.From, r.Billed.From), cmp.Or(days.To, r.Billed.To)
	switch {
	case g.months.Known():
		shares = []exact.Ratio{{Num: int64(g.months.Shift(4).Int()), Den: 120_000}}
	case g.days.Known():
		for _, year := range []int64{365, 366, 360, 12 * 31, 12 * 28} {
			shares = append(shares, exact.Ratio{Num: int64(g.days.Int()), Den: year})
		}
	case days.From != 0 && days.Days() > 0 && days.Days() <= 31*pricing.MaxMonths:
		shares = []exact.Ratio{{Num: int64(days.Days()), Den: 366}, {Num: int64(days.Days() - 1), Den: 365}}
		for _, count := range pricing.DayCounts {
			shares = append(shares, count.Share(days, 365))
		}
	default:
		shares = []exact.Ratio{exact.Whole}
	}
	for _, share := range shares {
		amounts = append(amounts, g.asPrice.Cost(quantity, share).Abs())
	}
	return amounts
}

// isPartOf reports whether an amount is some whole months or days of a year's.
func isPartOf(amount, year exact.Money) bool {
	if year.Cmp(amount) < 0 {
		return false
	}
	return slices.ContainsFunc([]int64{12, 365, 366}, func(parts int64) bool {
		count := amount.Number().Mul(exact.Int(int(parts))).Quo(year.Number(), 0).Int()
		return year.Times(exact.Ratio{Num: int64(count), Den: parts}).Near(amount, 1)
	})
}

// unitsOver are those of a figure's own header, and else all that stand above the row or alone in it.
func (r row) unitsOver(at int) []token.Unit {
	own := r.column(at).Units
	if slices.ContainsFunc(own, func(u token.Unit) bool { return u != token.Euro }) {
		return own
	}
	return r.Units
}
