package main

import (
	"maps"
	"slices"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/baseline"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views/text"
)

// baselines holds the last accepted prices by tariff id. Without any, a batch's output says nothing of them.
type baselines map[string]*pricing.Baseline

func readBaselines(a *app, name string, catalogue *data.Catalogue) (baselines, error) {
	if name == "" {
		return nil, nil
	}
	body, err := a.read(name)
	if err != nil {
		return nil, err
	}
	var all baselines
	if err := input.DecodeJSON(body, &all); err != nil {
		return nil, inFile(name, err)
	}
	var problems problem.List
	for _, id := range slices.Sorted(maps.Keys(all)) {
		found, _ := problem.From(problem.Under(id, validateBaseline(all[id], id, catalogue.Tariff(id))))
		problems = append(problems, found...)
	}
	return all, inFile(name, problems.Err())
}

func validateBaseline(b *pricing.Baseline, id string, t *pricing.Tariff) error {
	switch {
	case b == nil:
		return problem.New(problem.NoEarlierPrice)
	case t == nil && id != pricing.OwnID:
		return problem.New(problem.UnknownTariff)
	}
	if err := b.Validate(); err != nil || t == nil {
		return err
	}
	return baseline.Strays(b, t, nil).Err()
}

func (all baselines) headers(l text.Lang) []string {
	if len(all) == 0 {
		return nil
	}
	return l.BaselineHeaders()
}

// price adds the bill at its earlier prices to a row's result and cells.
// A price that does not fit the row is left out, so that it costs no row its verdict.
func (all baselines) price(e *tally.Entry) {
	if len(all) == 0 {
		return
	}
	var gross, difference tally.Cell
	if e.Result != nil && all[e.Check.Tariff.ID] != nil {
		cost, _ := baseline.Of(all[e.Check.Tariff.ID], e.Result.AsBill(e.Check))
		if len(cost.Lines) > 0 {
			e.Result.Baseline = cost
			gross.Value, difference.Value = cost.Gross.String(), cost.Difference.String()
		}
	}
	e.Cells = append(e.Cells, gross, difference)
}

// addToSum counts a row that the other sums count too.
func addToSum(sum *baseline.Sum, e *tally.Entry) {
	switch {
	case e.Result == nil || !e.Row.Counts():
	case e.Result.Baseline == nil:
		sum.Untouched++
	default:
		sum.Add(baseline.Origin{Reference: e.Row.Name()}, e.Result.AsBill(e.Check), e.Result.Baseline)
	}
}
