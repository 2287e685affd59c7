package clause_test

import (
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/pricing/clause"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

func evaluate(formula string) (string, error) {
	f, _, err := clause.Compile([]clause.Step{{Name: "P", Formula: formula}})
	if err != nil {
		return "", err
	}
	steps, err := f.Evaluate(clause.Values{"I": exact.Int(110), "I0": exact.Int(100)})
	if err != nil {
		return "", err
	}
	return steps[0].Value.String(), nil
}

func TestFormulas(t *testing.T) {
	nested := func(depth int) string { return strings.Repeat("(", depth) + "1" + strings.Repeat(")", depth) }
	for formula, want := range map[string]string{
		"1/3*3":                          "1",
		"10 × [0.5 − 0.25 · I/I₀]":       "2.25",
		"round(1/8, 2)":                  "0.13",
		"round(-1/8, 2)":                 "-0.13",
		"trunc(2/3, 3)":                  "0.666",
		"min(I, I0, 105) + max(1, 2)":    "102",
		nested(50):                       "1",
		nested(51):                       "formula_too_deep 52 50",
		strings.Repeat("1+", 999) + "1":  "1000",
		strings.Repeat("1+", 1000) + "1": "formula_too_long 2000",
		"I + X":                          "formula_symbol 5 X",
		"I/(I0-100)":                     "formula_division_by_zero 2",
		"1 + len(I, I)":                  "formula_call 5 len",
		"0.5 I":                          "formula_syntax 5",
		"1e3":                            "formula_syntax 1",
		"I // 2":                         "formula_syntax 3",
		"I % 2":                          "formula_syntax 3",
		`"a"`:                            "formula_syntax 1",
		"":                               "formula_syntax 1",
	} {
		got, err := evaluate(formula)
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%.40s gives %s, want %s", formula, got, want)
		}
	}
}

// A formula gives a problem, or a value that is the same with brackets around it.
func FuzzFormula(f *testing.F) {
	for _, seed := range []string{"I/I0*0.5", "round(I/3, 2)", "min(1,", "func(){}", "-(-I)", "1/0", "I₀[1]", "round(1, 99999999999)"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, formula string) {
		value, err := evaluate(formula)
		if _, worded := problem.From(err); err != nil && !worded {
			t.Fatal(err)
		}
		if again, failed := evaluate("(" + formula + ")"); err == nil && failed == nil && again != value {
			t.Errorf("%q gives %s, in brackets %s", formula, value, again)
		}
	})
}
