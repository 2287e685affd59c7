package clause

import (
	"math/big"
	"slices"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Step is one named line of a clause with its rounding, applied in the order
// of the fields. Later steps may use its name; the last step is the price.
type Step struct {
	Name    string `json:"name"`
	Formula string `json:"formula"`
	// RoundTerms rounds each term of the sum.
	RoundTerms *int32 `json:"round_terms,omitzero,string"`
	Truncate   *int32 `json:"truncate,omitzero,string"`
	Round      *int32 `json:"round,omitzero,string"`
}

// Worked is a step with its result.
type Worked struct {
	Step
	Value exact.Number `json:"value"`
}

// Values gives each symbol its value.
type Values map[string]exact.Number

// shownPlaces is the precision at which an unrounded result is reported.
const shownPlaces = 6

// Formula is a clause's steps, parsed.
type Formula struct {
	steps   []Step
	trees   []*Node
	symbols []string
}

// Compile parses steps. On failure it also returns the index of the bad step.
func Compile(steps []Step) (*Formula, int, error) {
	f := &Formula{steps: steps}
	var named []string
	for i, step := range steps {
		tree, err := Parse(step.Formula)
		if err != nil {
			return nil, i, err
		}
		tree.Walk(func(n *Node) {
			if n.Op == Symbol && !slices.Contains(named, n.Name) && !slices.Contains(f.symbols, n.Name) {
				f.symbols = append(f.symbols, n.Name)
			}
		})
		f.trees, named = append(f.trees, tree), append(named, step.Name)
	}
	return f, 0, nil
}

// Symbols returns the values that the formula needs, in order of appearance.
func (f *Formula) Symbols() []string { return f.symbols }

// Evaluate returns every step's result. The last one is the price.
func (f *Formula) Evaluate(values Values) ([]Worked, error) {
	results, err := f.run(evaluator{values: values.ratios()})
	if err != nil {
		return nil, err
	}
	worked := make([]Worked, len(results))
	for i, step := range f.steps {
		worked[i] = Worked{step, shown(step, results[i])}
	}
	return worked, nil
}

func shown(step Step, r *big.Rat) exact.Number {
	for _, places := range []*int32{step.Round, step.Truncate, step.RoundTerms} {
		if places != nil {
			return exact.FromRat(r, *places)
		}
	}
	return exact.FromRat(r, shownPlaces).Trim()
}

var largest = exact.New(1, exact.MaxWholeDigits-3).Rat()

func (f *Formula) run(e evaluator) ([]*big.Rat, error) {
	results := make([]*big.Rat, len(f.steps))
	for i, step := range f.steps {
		value, err := e.eval(f.trees[i], step.RoundTerms)
		if err != nil {
			return nil, err
		}
		if new(big.Rat).Abs(value).Cmp(largest) >= 0 {
			return nil, problem.New(problem.FormulaHuge)
		}
		results[i] = e.round(e.truncate(value, step.Truncate), step.Round)
		e.values[step.Name] = results[i]
	}
	return results, nil
}

// raw returns the price without any rounding.
func (f *Formula) raw(values Values) (*big.Rat, error) {
	results, err := f.run(evaluator{values: values.ratios(), unrounded: true})
	if err != nil {
		return nil, err
	}
	return results[len(results)-1], nil
}

func (v Values) ratios() map[string]*big.Rat {
	ratios := make(map[string]*big.Rat, len(v))
	for symbol, value := range v {
		ratios[symbol] = value.Rat()
	}
	return ratios
}
