package pricing

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing/clause"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Clause moves the prices of some items with index values.
type Clause struct {
	Label Text          `json:"label"`
	Steps []clause.Step `json:"steps"`
	// BaseSymbol stands for the base price in the steps. The default is P0.
	BaseSymbol string               `json:"base_symbol,omitempty"`
	BasePrices map[Key]exact.Number `json:"base_prices,omitempty"`
	// Item is given in place of base prices where the customer supplies the base price.
	Item string `json:"item,omitempty"`
	// Chained makes the previous period's price the base price.
	Chained bool `json:"chained,omitzero"`

	formula *clause.Formula
	keys    []Key
}

// Formula returns the parsed steps.
func (c *Clause) Formula() *clause.Formula { return c.formula }

// Keys returns the prices that the clause moves, in the sheet's order.
func (c *Clause) Keys() []Key { return c.keys }

// Base is the symbol of the base price.
func (c *Clause) Base() string { return cmp.Or(c.BaseSymbol, "P0") }

// ClauseOf returns the clause that moves a price, or nil.
func (t *Tariff) ClauseOf(key Key) *Clause {
	item, _ := key.Split()
	for _, c := range t.Clauses {
		if slices.Contains(c.keys, key) || c.Item == item {
			return c
		}
	}
	return nil
}

// Values gathers what a clause needs for one price: the given values first, then
// the sheet's base values and yearly tables. It also returns the symbols still missing.
func (t *Tariff) Values(c *Clause, key Key, given clause.Values, year int) (clause.Values, []string) {
	values := clause.Values{}
	var missing []string
	for _, symbol := range c.formula.Symbols() {
		value := given[symbol]
		switch x := t.Index(symbol); {
		case symbol == c.Base() && c.BasePrices != nil:
			value = c.BasePrices[key]
		case value.Known() || x == nil:
		case x.Symbol == symbol:
			value = x.InYear(year)
		default:
			value = x.BaseValue
		}
		values[symbol] = value
		if !value.Known() {
			missing = append(missing, symbol)
		}
	}
	return values, missing
}

// Play returns how far each printed mean may be from the unrounded one.
func (t *Tariff) Play(values clause.Values) clause.Values {
	leeway := clause.Values{}
	for symbol := range values {
		if x := t.Index(symbol); x != nil && !x.Exact && x.Role != Parameter {
			leeway[symbol] = exact.HalfStep(x.Places())
		}
	}
	return leeway
}

// Derivation shows how a clause gave a price.
type Derivation struct {
	Values clause.Values   `json:"values"`
	Steps  []clause.Worked `json:"steps"`
}

// Derive evaluates a formula.
func Derive(f *clause.Formula, values clause.Values) (*Derivation, error) {
	steps, err := f.Evaluate(values)
	if err != nil {
		return nil, err
	}
	return &Derivation{values, steps}, nil
}

// Price is the result of the last step.
func (d *Derivation) Price() exact.Number { return d.Steps[len(d.Steps)-1].Value }

// formulaText is how many characters of formulas it takes to derive every price once.
func (t *Tariff) formulaText() (n int) {
	for _, c := range t.Clauses {
		for _, step := range c.Steps {
			n += len(step.Formula) * len(c.keys)
		}
	}
	return n
}
