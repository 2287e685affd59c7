package rise_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strconv"
	"testing"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// closeCalls are the lawful letters that come closest to a finding. Each changes the made-up letter whose formula gives 13 ct.
// At a net price of 14.50 ct, each of them must get the finding.
var closeCalls = []struct {
	finding rise.Arithmetic
	lawful  string
	change  func(*rise.Letter, *rise.Index)
	gets    rise.Arithmetic
}{
	{rise.Above, "a gross price that is not called so", func(l *rise.Letter, _ *rise.Index) { l.Price = n("15.47") }, rise.WithVAT},
	{rise.Above, "a gross price below the formula's", func(l *rise.Letter, _ *rise.Index) { l.Price = n("14.28") }, rise.AboveIfNet},
	{rise.Above, "an index of 150.04 printed as 150.0", func(l *rise.Letter, _ *rise.Index) { l.Price, l.Stated = n("13.002"), rise.Net }, rise.Follows},
	{rise.Above, "a term of 0.8952 rounded to 0.90", func(l *rise.Letter, x *rise.Index) { x.Value, l.Stated = n("149.2"), rise.Net }, rise.Coarse},
	{rise.Above, "a price of 12.95 printed as 13.0", func(l *rise.Letter, x *rise.Index) {
		x.Value, l.Price, l.Stated = n("149.2"), n("13.0"), rise.Net
	}, rise.Follows},
	{rise.Above, "a base value of 120 that the supplier takes over from the older base year", func(l *rise.Letter, x *rise.Index) {
		x.Base, x.BaseMonths, l.Stated = n("120.0"), pricing.Months{}, rise.Net
	}, rise.Unclear},
}

func TestTheClosestLawfulLetterIsNotAccused(t *testing.T) {
	for _, c := range closeCalls {
		l := letter()
		c.change(l, &l.Indices[0])
		r, err := rise.Check(l, official)
		if err != nil || r.Arithmetic != c.gets || r.Outcome() == verify.PriceTooHigh || r.Reply() != verify.Request {
			t.Errorf("%s: %+v, %v", c.lawful, r, err)
		}
		l.Price, l.Stated = n("14.50"), rise.Net
		r, err = rise.Check(l, official)
		if err != nil || r.Arithmetic != c.finding {
			t.Errorf("%s, spoilt: %+v, %v", c.lawful, r, err)
		}
	}
}

func TestEveryFindingHasItsClosestLawfulLetter(t *testing.T) {
	var covered []string
	for _, c := range closeCalls {
		covered = append(covered, string(c.finding))
	}
	findings := 0
	for _, name := range []string{"check.go", "official.go"} {
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for node := range ast.Preorder(file) {
			literal, isLiteral := node.(*ast.BasicLit)
			if !isLiteral || literal.Kind != token.STRING {
				continue
			}
			// Each text in these files is tried as an outcome of the arithmetic, and as the standing of an index.
			code, _ := strconv.Unquote(literal.Value) // it has compiled
			r := rise.Result{Arithmetic: rise.Arithmetic(code), Indices: []rise.Comparison{{Standing: rise.Standing(code)}}}
			if r.Outcome() != verify.PriceTooHigh {
				continue
			}
			findings++
			if !slices.Contains(covered, code) {
				t.Errorf("%s has no row", code)
			}
		}
	}
	if findings == 0 {
		t.Error("no finding was seen")
	}
}
