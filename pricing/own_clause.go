package pricing

import (
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/clause"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// OwnClause is a clause from the customer's contract: a fixed share with
// weighted terms, or a formula in which P0 is the base price.
type OwnClause struct {
	// Item and From pick the price of a check that the clause is held against.
	Item      Key           `json:"item,omitempty"`
	From      calendar.Date `json:"from,omitzero"`
	BasePrice Price         `json:"base_price"`
	Fixed     exact.Number  `json:"fixed,omitzero"`
	Terms     []Term        `json:"terms,omitempty"`
	Formula   string        `json:"formula,omitempty"`
	// Printed is the formula as the contract has it. It is only shown.
	Printed string `json:"printed,omitempty"`
	// Price is the price to check where there is no bill.
	Price Price `json:"price,omitzero"`
}

// Term is one index of an own clause. In a formula it is its name, and its
// base value is the name with a 0 added.
type Term struct {
	Name    string       `json:"name,omitempty"`
	Weight  exact.Number `json:"weight,omitzero"`
	Base    exact.Number `json:"base,omitzero"`
	Current exact.Number `json:"current"`
}

// MaxTerms limits an own clause.
const MaxTerms = 20

// Symbol is the name that term i has in the formula.
func (c OwnClause) Symbol(i int) string {
	name := clause.Plain(c.Terms[i].Name)
	if c.Formula != "" {
		return name
	}
	return string(rune('A' + i))
}

// Text returns the formula, written out where the customer gave weights.
func (c OwnClause) Text() string {
	if c.Formula != "" {
		return c.Formula
	}
	var parts []string
	if c.Fixed.Sign() != 0 {
		parts = append(parts, c.Fixed.String())
	}
	for i, term := range c.Terms {
		parts = append(parts, term.Weight.String()+" * "+c.Symbol(i)+" / "+c.Symbol(i)+"_0")
	}
	return "P0 * (" + strings.ReplaceAll(strings.Join(parts, " + "), "+ -", "- ") + ")"
}

// BaseSymbol is the name of term i's base value.
func (c OwnClause) BaseSymbol(i int) string {
	if c.Formula != "" {
		return c.Symbol(i) + "0"
	}
	return c.Symbol(i) + "_0"
}

// Values returns the value of every symbol. The usual names of a base price all stand for it.
func (c OwnClause) Values() clause.Values {
	values := clause.Values{}
	for _, symbol := range []string{"P0", "AP0", "GP0", "LP0", "MP0"} {
		values[symbol] = c.BasePrice.Value
	}
	for i, term := range c.Terms {
		values[c.Symbol(i)] = term.Current
		if term.Base.Known() {
			values[c.BaseSymbol(i)] = term.Base
		}
	}
	return values
}

// Compile validates the clause and returns its formula, rounded to places.
// Fields are named below the given path.
func (c OwnClause) Compile(path string, places int32) (*clause.Formula, error) {
	v := &validator{}
	v.number(path+"base_price", c.BasePrice.Value, required|positive)
	if len(c.Printed) > clause.MaxLength {
		v.Add(path+"printed", problem.FormulaTooLong, strconv.Itoa(clause.MaxLength))
	}
	v.count(path+"terms", len(c.Terms), MaxTerms)
	if c.Price.Known() && c.BasePrice.Known() && !c.Price.Unit.Fits(c.BasePrice.Unit) {
		v.AddErr(path+"price", WrongUnit(c.BasePrice.Unit.Alike()...))
	}
	if c.Formula == "" && len(c.Terms) == 0 {
		v.Add(path+"terms[0].weight", problem.Required)
	}
	seen := map[string]bool{}
	for i, term := range c.Terms[:min(len(c.Terms), MaxTerms)] {
		at := place(path+"terms", i)
		v.text(at("name"), term.Name, c.Formula != "")
		v.number(at("current"), term.Current, required)
		if seen[c.Symbol(i)] {
			v.Add(at("name"), problem.Repeated)
		}
		seen[c.Symbol(i)] = true
		if c.Formula == "" {
			v.number(at("weight"), term.Weight, required|signed)
			v.number(at("base"), term.Base, required|positive)
		}
	}
	if len(v.List) > 0 {
		return nil, v.List
	}
	values := c.Values()
	err := clause.Check(c.Text(), func(symbol string) bool { return values[symbol].Known() })
	var f *clause.Formula
	if err == nil {
		f, _, err = clause.Compile([]clause.Step{{Name: "", Formula: c.Text(), Round: &places}})
	}
	if err == nil {
		_, err = f.Evaluate(values)
	}
	v.AddErr(path+"formula", err)
	return f, v.Err()
}
