package billform

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// Typed is a check as far as it has been typed, with the fields that it came from.
type Typed struct {
	*bind.Form
	Check  *pricing.Check
	Tariff *pricing.Tariff
	// Result is nil if the bill or the prices have problems. If only the result
	// page's own fields have, it is that of the check without them.
	Result *verify.Result
	Find   verify.Tariffs
}

// Evaluate checks what was typed, and collects every problem at its field.
func (t *Typed) Evaluate() {
	result, err := verify.Check(t.Check, t.Find)
	t.AddProblems(err)
	if len(t.Problems) == 0 {
		t.Result = result
		return
	}
	slices.SortStableFunc(t.Problems, func(a, b problem.Problem) int { return Position(a.Field) - Position(b.Field) })
	if t.Stop() == ResultPage {
		t.Result, _ = verify.Check(WithoutExtras(t.Check), t.Find) // its fields have passed
	}
}

// pageOf counts the pages after the prices as the result's.
func (t *Typed) pageOf(field string) string {
	page := PageOfProblem(field, t.Tariff.ID == pricing.OwnID)
	if page != BillPage && page != PricesPage {
		return ResultPage
	}
	return page
}

// Stop is the first page that has a problem, or else the result's.
func (t *Typed) Stop() string {
	if len(t.Problems) == 0 {
		return ResultPage
	}
	return t.pageOf(t.Problems[0].Field)
}

// ProblemsOf returns the problems that a page can show.
func (t *Typed) ProblemsOf(page string) problem.List {
	return slices.DeleteFunc(slices.Clone(t.Problems), func(p problem.Problem) bool { return t.pageOf(p.Field) != page })
}

// Questions returns a page's doubtful values that the user has not confirmed.
func (t *Typed) Questions(page string) []views.Question {
	if len(t.ProblemsOf(BillPage)) > 0 || len(t.ProblemsOf(page)) > 0 {
		return nil
	}
	// A bad own price ends the check before the dates, and the doubts divide by the days.
	if t.Check.From == 0 || t.Check.To < t.Check.From {
		return nil
	}
	var open []views.Question
	for _, doubt := range verify.Doubts(t.Check) {
		field := t.Name(doubt.Field)
		q := views.Question{Doubt: doubt, Name: "sure." + field, Value: text.DE.Figure(doubt.Given)}
		if t.pageOf(field) == page && t.Values.Get(q.Name) != q.Value {
			open = append(open, q)
		}
	}
	return open
}
