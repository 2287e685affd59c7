package billform

import (
	"cmp"
	"net/url"
	"regexp"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// The user types a clause as it is printed, into the cell "printed". The other cells are laid out from that: the formula
// as a check has it, and a term for each index. The cell "laid_out" repeats the text that they were laid out from.

func clauses(f *bind.Form, all *[]pricing.OwnClause) {
	counts := bind.Except("item", "unit")
	if f.IsParsing() {
		counts = hasFigures
		for _, row := range clauseRows(f.Values) {
			if printed := f.Text(row + "printed"); printed != f.Text(row+"laid_out") {
				_, err := rise.ShapeOf(printed)
				f.Problems.AddErr(row+"printed", err)
			}
		}
	}
	bind.Rows(f.Path("clauses"), "clause", all, counts, clause)
}

// hasFigures lets a formula wait for its values without a complaint.
func hasFigures(row *bind.Form, cell string) bool {
	switch {
	case row.Text("printed") != row.Text("laid_out"):
		return false
	case row.Text("printed") == "" || row.Text("term.0.name") == "":
		return cell == "base" || cell == "fixed" || cell == "formula" || strings.HasPrefix(cell, "term.")
	}
	return strings.HasSuffix(cell, ".current")
}

func clause(row *bind.Form, c *pricing.OwnClause) {
	bind.Field(row, "item", &c.Item, itemKey)
	bind.Field(row, "from", &c.From, bind.Date)
	unit := c.BasePrice.Unit
	bind.Field(row, "unit", &unit, priceUnit)
	unit = cmp.Or(unit, pricing.CentsPerKWh)
	bind.Field(row.Path("base_price"), "base", &c.BasePrice, priceIn(unit))
	bind.Field(row, "price", &c.Price, priceWithUnit(unit))
	bind.Field(row, "fixed", &c.Fixed, share)
	bind.Field(row, "printed", &c.Printed, words)
	bind.Field(row, "laid_out", &c.Printed, words)
	bind.Field(row, "formula", &c.Formula, formula)
	bind.Rows(row.Path("terms"), "term", &c.Terms, bind.AnyCell, func(row *bind.Form, term *pricing.Term) {
		bind.Field(row, "name", &term.Name, words)
		bind.Field(row, "weight", &term.Weight, share)
		bind.Field(row, "base", &term.Base, plainNumber)
		bind.Field(row, "current", &term.Current, plainNumber)
	})
}

func clauseRows(values url.Values) (rows []string) {
	for n := range (&views.Form{Values: values}).Rows("clause") {
		rows = append(rows, views.Row("clause", n))
	}
	return rows
}

// layOutClauses brings each clause's cells up to date with its printed formula. One that came without that gets it written out.
func layOutClauses(values url.Values) {
	for _, row := range clauseRows(values) {
		printed, before := values.Get(row+"printed"), values.Get(row+"laid_out")
		switch {
		case printed == "" && before == "":
			printed = WrittenOut(ReadClause(bind.Parsing(values).Under(row)))
			bind.Set(values, row+"printed", printed)
			bind.Set(values, row+"laid_out", printed)
		case printed == "":
			bind.Drop(values, row)
		case printed != before:
			layOutClause(values, row, printed)
		}
	}
}

// layOutClause keeps the values of the indices that the formula had before.
func layOutClause(values url.Values, row, printed string) {
	shape, err := rise.ShapeOf(printed)
	if err != nil {
		return // reading the form reports it
	}
	before := map[string][2]string{}
	for n := range (&views.Form{Values: values}).Rows(row + "term") {
		at := row + views.Row("term", n)
		before[SymbolOf(values.Get(at+"name"), n)] = [2]string{values.Get(at + "current"), values.Get(at + "base")}
	}
	bind.Drop(values, row+"term.")
	values.Del(row + "fixed")
	values.Set(row+"laid_out", printed)
	values.Set(row+"formula", formula.Format(ownFormula(shape)))
	bind.Set(values, row+"base", cmp.Or(text.Typed(shape.Printed[shape.Price]), values.Get(row+"base")))
	values.Set(row+"unit", cmp.Or(values.Get(row+"unit"), string(shape.Unit)))
	for n, term := range shape.Terms {
		at := row + views.Row("term", n)
		values.Set(at+"name", term.Symbol)
		bind.Set(values, at+"current", before[term.Symbol][0])
		if term.Base != "" {
			bind.Set(values, at+"base", cmp.Or(text.Typed(shape.Printed[term.Base]), before[term.Symbol][1]))
		}
	}
}

var symbols = regexp.MustCompile(`\pL[\pL\pN_]*`)

// ownFormula names the base price and the base values as an own clause does.
func ownFormula(shape rise.Shape) string {
	names := map[string]string{shape.Price: "P0"}
	for _, term := range shape.Terms {
		names[term.Base] = term.Symbol + "0"
		if term.Symbol == "P" {
			names[shape.Price] = "AP0"
		}
	}
	return symbols.ReplaceAllStringFunc(shape.Plain, func(symbol string) string { return cmp.Or(names[symbol], symbol) })
}

// SymbolOf makes a symbol of the name of a clause's nth term.
func SymbolOf(name string, n int) string {
	return cmp.Or(strings.Join(symbols.FindAllString(name, -1), ""), string(rune('A'+n)))
}

// WrittenOut returns the formula of a clause that may be given by its weights. It is empty if there are none.
func WrittenOut(c pricing.OwnClause) string {
	if c.Formula != "" || len(c.Terms) == 0 {
		return formula.Format(c.Formula)
	}
	var terms []string
	if c.Fixed.Sign() != 0 {
		terms = append(terms, text.Typed(c.Fixed))
	}
	for n, term := range c.Terms {
		symbol := SymbolOf(term.Name, n)
		terms = append(terms, cmp.Or(text.Typed(term.Weight), "?")+" × "+symbol+"/"+symbol+"0")
	}
	return "P = P0 × (" + strings.Join(terms, " + ") + ")"
}

// CarryClauses writes a bill's clauses into the form of the next: their formulas and base values, which wait for the new index values.
func CarryClauses(into url.Values, all []pricing.OwnClause) {
	for name, value := range Fill(&pricing.Check{Clauses: all}) {
		isOfThatYear := strings.HasSuffix(name, ".current") || strings.HasSuffix(name, ".from") || strings.HasSuffix(name, ".price")
		if strings.HasPrefix(name, "clause.") && !isOfThatYear {
			into[name] = value
		}
	}
}
