package pricing

import (
	"maps"
	"slices"
	"sync"

	"github.com/waermecheck/waermecheck/pricing/clause"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// addDerived adds the prices of every clause whose values are all given. A
// value that only an incomplete clause could use makes the missing ones an error.
func (b *Book) addDerived(v *validator, p PricePeriod, field string) {
	t, before := b.Tariff, len(v.List)
	for _, symbol := range sortedKeys(p.Indices) {
		x := t.Index(symbol)
		switch {
		case x == nil && !slices.ContainsFunc(t.Clauses, func(c *Clause) bool { return c.Item != "" && c.Base() == symbol }):
			v.Add(field+"."+symbol, problem.UnknownIndex, t.Symbols()...)
		case x != nil && x.Role == Parameter:
			v.number(field+"."+symbol, p.Indices[symbol], required)
		default:
			v.number(field+"."+symbol, p.Indices[symbol], required|positive)
		}
	}
	if len(v.List) > before {
		return
	}
	unused := maps.Clone(p.Indices)
	lacking := map[*Clause][]string{}
	for _, c := range t.Clauses {
		if missing, used := b.deriveClause(v, c, p, field); used {
			for _, symbol := range c.formula.Symbols() {
				delete(unused, symbol)
			}
		} else {
			lacking[c] = missing
		}
	}
	var reported []string
	for _, c := range t.Clauses {
		if !slices.ContainsFunc(c.formula.Symbols(), func(s string) bool { return unused[s].Known() }) {
			continue
		}
		for _, symbol := range lacking[c] {
			if !slices.Contains(reported, symbol) {
				reported = append(reported, symbol)
				v.Add(field+"."+symbol, problem.MissingIndex, symbol)
			}
		}
	}
}

// deriveClause reports whether the clause had all its values, and if not, which are missing.
func (b *Book) deriveClause(v *validator, c *Clause, p PricePeriod, field string) (missing []string, used bool) {
	t := b.Tariff
	for _, key := range c.keys {
		item, row := t.Item(key)
		given := clause.Values(p.Indices)
		if last := b.Rate(item, row, p.From-1); c.Chained && last != nil && !last.Gross && !given[c.Base()].Known() {
			given = maps.Clone(given)
			given[c.Base()] = last.Price.In(item.Unit, exact.MaxPlaces).Value.Trim()
		}
		var values clause.Values
		values, missing = t.Values(c, key, given, p.From.Year())
		if len(missing) > 0 {
			continue
		}
		d, err := Derive(c.formula, values)
		if err == nil && d.Price().Sign() < 0 && !item.Credit {
			err = problem.New(problem.FormulaHuge)
		}
		if err != nil {
			v.AddErr(field, err)
			return nil, true
		}
		rate := &Rate{Period: p.Period, Price: Price{d.Price(), item.Unit}, Source: FromClause, Derivation: d, row: row, rank: derived, field: field}
		if p.Override {
			rate.rank = overrideDerived
		}
		rate.slack = sync.OnceValue(func() exact.Number {
			low, high, err := c.formula.Reach(values, t.Play(values))
			if err != nil {
				return exact.Number{}
			}
			return exact.Max(high.Sub(d.Price()), d.Price().Sub(low))
		})
		used = true
		if !b.add(v, item, rate) {
			break
		}
	}
	return missing, used
}
