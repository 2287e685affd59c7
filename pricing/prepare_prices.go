package pricing

import (
	"go/token"
	"slices"
	"strconv"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/clause"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Symbols lists the tariff's indices.
func (t *Tariff) Symbols() []string {
	symbols := make([]string, len(t.Indices))
	for i, x := range t.Indices {
		symbols[i] = x.Symbol
	}
	return symbols
}

func (v *validator) indices(t *Tariff) {
	for i, x := range t.Indices {
		at := place("indices", i)
		if !token.IsIdentifier(x.Symbol) {
			v.Add(at("symbol"), problem.BadName, "A-Z a-z 0-9 _")
		} else if t.Index(x.Symbol) != &t.Indices[i] {
			v.Add(at("symbol"), problem.Repeated)
		}
		v.text(at("label.de"), x.Label.DE, true)
		oneOf(v, at("role"), x.Role, CostRole, FuelRole, CO2Role, MarketRole, Parameter)
		v.places(at("decimals"), x.Decimals)
		v.number(at("base_value"), x.BaseValue, positive)
		if w := x.Window; w != nil && (w.From > w.To || w.From < -60 || w.To > 12) {
			v.Add(at("window"), problem.OutOfRange, "-60", "12")
		}
		if x.BaseWindow.From > x.BaseWindow.To {
			v.Add(at("base_window"), problem.EndsBeforeStart)
		}
	}
}

func (v *validator) places(field string, places *int32) {
	if places != nil && (*places < 0 || *places > exact.MaxPlaces) {
		v.Add(field, problem.OutOfRange, "0", strconv.Itoa(exact.MaxPlaces))
	}
}

func (v *validator) clauses(t *Tariff) {
	for i, c := range t.Clauses {
		at := place("clauses", i)
		v.text(at("label.de"), c.Label.DE, true)
		v.count(at("steps"), len(c.Steps), maxSteps)
		if len(c.Steps) == 0 {
			v.Add(at("steps"), problem.Required)
		}
		v.sheetKeys(t, at("base_prices"), c.BasePrices)
		c.keys = slices.DeleteFunc(t.Keys(), func(k Key) bool { return !c.BasePrices[k].Known() })
		switch item, row := t.Item(Key(c.Item)); {
		case c.BasePrices != nil && (c.Item != "" || c.Chained):
			v.Add(at("base_prices"), problem.PartsClash)
		case c.BasePrices != nil && len(c.keys) == 0:
			v.Add(at("base_prices"), problem.Required)
		case c.BasePrices != nil:
		case item == nil || row != "":
			v.Add(at("item"), problem.UnknownItem, names(t.Keys())...)
		case c.Chained:
			c.keys = slices.DeleteFunc(t.Keys(), func(k Key) bool { name, _ := k.Split(); return name != c.Item })
		default:
			c.keys = []Key{Key(c.Item)}
		}
		if len(v.List) == 0 {
			v.steps(t, c, at("steps"))
		}
	}
}

func (v *validator) steps(t *Tariff, c *Clause, field string) {
	known := []string{c.Base()}
	for i, step := range c.Steps {
		at := place(field, i)
		v.places(at("round"), step.Round)
		v.places(at("truncate"), step.Truncate)
		v.places(at("round_terms"), step.RoundTerms)
		v.AddErr(at("formula"), clause.Check(step.Formula, func(symbol string) bool {
			return slices.Contains(known, symbol) || t.Index(symbol) != nil
		}))
		if !token.IsIdentifier(step.Name) {
			v.Add(at("name"), problem.BadName, "A-Z a-z 0-9 _")
		} else if slices.Contains(known, step.Name) || t.Index(step.Name) != nil {
			v.Add(at("name"), problem.Repeated)
		}
		known = append(known, step.Name)
	}
	if len(v.List) > 0 {
		return
	}
	c.formula, _, _ = clause.Compile(c.Steps) // every step has parsed
	// Stand-in values, all different, bring out a division by zero before anybody relies on the clause.
	trial := clause.Values{}
	for i, symbol := range c.formula.Symbols() {
		trial[symbol] = exact.New(int64(1009+17*i), -3)
	}
	_, err := c.formula.Evaluate(trial)
	v.AddErr(field, err)
}

func (v *validator) sheetKeys(t *Tariff, field string, prices map[Key]exact.Number) {
	for _, key := range sortedKeys(prices) {
		switch item, row := t.Item(key); {
		case item == nil || !item.HasRow(row) || item.KeyOf(row) != key:
			v.Add(field+"."+string(key), problem.UnknownItem, names(t.Keys())...)
			return
		case !item.Credit || !prices[key].Known():
			v.number(field+"."+string(key), prices[key], required)
		}
	}
}

func (v *validator) sheetPeriods(t *Tariff) {
	t.sheet = make([][]*Rate, len(t.Items))
	prices := 0
	for i := range t.Periods {
		p, at := &t.Periods[i], place("periods", i)
		prices += len(p.Prices)
		if prices > maxPrices {
			v.count(at("prices"), prices, maxPrices)
			return
		}
		before := len(v.List)
		t.closeOpenPeriod(p)
		v.period(at(""), p.Period)
		v.text(at("source.title"), p.Source.Title, true)
		v.sheetKeys(t, at("prices"), p.Prices)
		v.sheetKeys(t, at("gross"), p.Gross)
		if len(p.Prices) == 0 {
			v.Add(at("prices"), problem.NoPrices)
		}
		for n, c := range p.Conversions {
			item, _ := t.Item(c.Item)
			for _, price := range []Price{c.Net, c.Gross, c.Base} {
				if item == nil || !p.Prices[c.Item].Known() || (price.Known() && !price.Unit.Fits(item.Unit)) {
					v.Add(problem.At(at("conversions"), n, "item"), problem.UnknownItem, names(sortedKeys(p.Prices))...)
					break
				}
			}
		}
		for _, symbol := range sortedKeys(p.Indices) {
			if t.Index(symbol) == nil {
				v.Add(at("indices."+symbol), problem.UnknownIndex, t.Symbols()...)
			}
			v.number(at("indices."+symbol), p.Indices[symbol], required)
		}
		if len(v.List) == before {
			v.sheetRates(t, p, at)
		}
	}
}

func (v *validator) sheetRates(t *Tariff, p *SheetPeriod, at func(string) string) {
	for _, key := range sortedKeys(p.Prices) {
		item, row := t.Item(key)
		standing := item.Per == PerEvent && t.ClauseOf(key) == nil
		days, isAssumed := t.daysOf(p, key)
		if next := t.Adjustments(item, days); len(next) > 0 && !standing {
			v.Add(at("to"), problem.PastAdjustment, (next[0] - 1).String())
			return
		}
		rate := &Rate{Period: days, Price: Price{p.Prices[key], item.Unit}, Source: FromSheet, Document: p.Source, row: row, rank: printed}
		rate.isAssumed = isAssumed && !standing
		if p.Typed {
			rate.Source = Typed
		}
		for _, other := range t.sheet[item.index] {
			if other.rank == printed && other.row == row && other.Overlaps(days) {
				v.Add(at("prices."+string(key)), problem.TwoPrices, max(other.From, p.From).String())
				return
			}
		}
		t.sheet[item.index] = append(t.sheet[item.index], rate)
		if standing {
			// A fee that no clause moves keeps its amount: from its sheet on, and before the first sheet.
			later, earlier := *rate, *rate
			later.Period, later.rank = calendar.Period{From: p.From, To: forever.To}, standingAfter
			earlier.Period, earlier.rank = calendar.Period{From: forever.From, To: p.From}, standingBefore
			t.sheet[item.index] = append(t.sheet[item.index], &later, &earlier)
		}
	}
}

var forever = calendar.Period{From: calendar.On(calendar.FirstYear, 1, 1), To: calendar.On(calendar.LastYear, 12, 31)}
