package priceletter

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

// The address /clause once had a form of its own, which took weights.

func beginAtClause(v *site.Visit) error { return Kind().Begin(v, path, nil, formulaPage) }

// takeWeights answers that form with its outcome, above the price letter's form with the same clause written out.
func takeWeights(v *site.Visit) error {
	posted, _, err := v.Posted()
	if err != nil {
		return err
	}
	old := billform.Parsing(bind.Cleaned(posted))
	c := billform.ReadClause(old.Under("clause.0."))
	letter := &rise.Letter{Formula: billform.WrittenOut(c), Unit: c.BasePrice.Unit, Base: c.BasePrice.Value, Stated: rise.Net}
	if c.Price.Known() && c.Price.Unit == letter.Unit {
		letter.Price = c.Price.Value
	}
	_, values := fill(v, snapshot{Letter: letter})
	for n, term := range c.Terms {
		at := rise.Field(billform.SymbolOf(term.Name, n), "")
		bind.Set(values, at+"value", bind.Small.Format(term.Current))
		bind.Set(values, at+"base", bind.Small.Format(term.Base))
	}
	d := &paper.Draft{Visit: v, Path: path, Values: values}
	shown := d.Form(formulaPage, valuesPage, formulaPage, nil)
	outcome, err := verify.CheckClause(c, "")
	if err == nil && len(old.Problems) == 0 {
		return d.Render(shown, views.Clause(v.Page, shown, &outcome))
	}
	if posted.Get("do") != "show" {
		_, shown.Problems = read(values, v.Official())
		shown.Problems = slices.DeleteFunc(shown.Problems, func(p problem.Problem) bool { return !isOnPage(formulaPage, p.Field) })
	}
	return d.Render(shown, views.Clause(v.Page, shown, nil))
}
