package priceletter

import (
	"regexp"
	"slices"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/web/internal/paper"
)

var indexField = regexp.MustCompile(`^index\.([^.]+)\.(base_)?(from|to|value|base|statistic)$`)

func check(from paper.Sources, body []byte) (snapshot, error) {
	done := snapshot{Letter: &rise.Letter{}}
	err := input.DecodeJSON(body, done.Letter)
	if err != nil {
		return done, err
	}
	done.Result, err = rise.Check(done.Letter, from.Official)
	problems, isBad := problem.From(err)
	if !isBad {
		return done, err
	}
	shape, _ := rise.ShapeOf(done.Letter.Formula) // a bad one has no indices
	for i, p := range problems {
		problems[i].Field = pathOf(p.Field, shape)
	}
	return done, problems
}

// pathOf leads from the form's name of an index's field to its path in the JSON.
func pathOf(field string, shape rise.Shape) string {
	found := indexField.FindStringSubmatch(field)
	if found == nil {
		return field
	}
	symbol, name := found[1], found[3]
	if name == "from" || name == "to" {
		name = found[2] + "months." + name
	}
	return problem.At("indices", slices.IndexFunc(shape.Terms, func(t rise.Term) bool { return t.Symbol == symbol }), name)
}
