package verify

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// Between two standard cases, a bill goes with the one that it is nearer to by ratio.
var largestHouse, largestBlock = exact.Int(88_000), exact.Int(558_000)

// farAbove is the factor on the upper quartile above which a year's price is worth a question.
var farAbove = exact.New(125, -2)

// Level sets a gross mixed price beside the quartiles of the nearest standard case, and judges it.
// Only a year is judged, since in a summer the fixed charges fall on little heat. The case is nil without a price.
func Level(heat pricing.Quantity, gross exact.Money, days calendar.Period) (*MarketCase, Aspect) {
	kWh := heat.In(pricing.KWh).Value
	if kWh.Sign() <= 0 || !gross.Known() {
		return nil, Aspect{Status: NotChecked}
	}
	m := standardCases[2]
	year := inAYear(kWh, days)
	if year.Cmp(largestHouse) <= 0 {
		m = standardCases[0]
	} else if year.Cmp(largestBlock) <= 0 {
		m = standardCases[1]
	}
	m.Meter, m.PricesOf = exact.Number{}, days.To
	m.Price, m.PartOfYear = gross.Number().Shift(2).Quo(kWh, 2), days.Days() < shortestYear
	return &m, levelAt(kWh, &m)
}

func marketOf(f *fit.Fit, supplierGross exact.Money) *MarketCase {
	gross := supplierGross
	if len(f.Bill.Gaps) == 0 {
		gross = gross.Or(f.Totals.Gross)
	}
	m, _ := Level(f.Check.TotalHeat(pricing.KWh), gross, f.Check.Period)
	return m
}

func levelOf(f *fit.Fit, m *MarketCase) Aspect {
	return levelAt(f.Check.TotalHeat(pricing.KWh).Value, m)
}

func levelAt(kWh exact.Number, m *MarketCase) Aspect {
	switch {
	case m == nil || m.PartOfYear:
		return Aspect{Status: NotChecked}
	case m.Price.Cmp(m.Upper.Mul(farAbove)) <= 0:
		return Aspect{Status: Sound}
	}
	above := exact.Cost(m.Price.Sub(m.Upper), kWh, exact.Ratio{Num: 1, Den: 100})
	return Aspect{Status: InQuestion, Amount: above}
}

func levelNotes(f *fit.Fit, m *MarketCase) []Note {
	level := levelOf(f, m)
	if level.Status != InQuestion {
		return nil
	}
	inCents := func(n exact.Number) Figure { return Figure{Price: pricing.Price{Value: n, Unit: pricing.CentsPerKWh}} }
	return []Note{{Code: PriceLevel, Question: OfLevel, Amount: level.Amount, Theirs: inCents(m.Price), Ours: inCents(m.Upper)}}
}

func mixedPrice(f *fit.Fit) exact.Number {
	heat := f.Check.TotalHeat(pricing.KWh).Value
	if len(f.Bill.Gaps) > 0 || heat.Sign() <= 0 {
		return exact.Number{}
	}
	return f.Totals.Gross.Number().Shift(2).Quo(heat, 2)
}
