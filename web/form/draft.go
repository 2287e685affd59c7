package form

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/prices"
)

// Stage is a page of the form.
type Stage int

// The stages, in order.
const (
	BillStage Stage = iota
	PricesStage
	ResultStage
)

// Draft is a check as far as it has been typed.
type Draft struct {
	*Fields
	Check  *pricing.Check
	Tariff *pricing.Tariff
	// Result is nil if the bill or the prices have problems. If only the result
	// page's own fields have, it is that of the check without them.
	Result *verify.Result
	find   verify.Tariffs
}

// Read reads the form of a tariff. It returns nil if there is no such tariff.
func Read(f *Fields, id string, find verify.Tariffs) *Draft {
	d := &Draft{Fields: f, find: find}
	f.read("", func(r *bind.Form) { d.Check, d.Tariff = billform.Read(r, id, find) })
	if d.Check == nil {
		return nil
	}
	return d
}

// typed lends the draft to the site's form.
func (d *Draft) typed(use func(*billform.Typed)) {
	d.read("", func(r *bind.Form) {
		t := &billform.Typed{Form: r, Check: d.Check, Tariff: d.Tariff, Result: d.Result, Find: d.find}
		use(t)
		d.Result = t.Result
	})
}

var pages = map[Stage]string{BillStage: billform.BillPage, PricesStage: billform.PricesPage, ResultStage: billform.ResultPage}

// Evaluate checks the draft, and collects every problem at its field.
func (d *Draft) Evaluate() { d.typed((*billform.Typed).Evaluate) }

// Stage is the first page that has a problem, or else the result's.
func (d *Draft) Stage() (stage Stage) {
	d.typed(func(t *billform.Typed) {
		for pages[stage] != t.Stop() {
			stage++
		}
	})
	return stage
}

// ProblemsOf returns the problems that a page can show.
func (d *Draft) ProblemsOf(stage Stage) (problems problem.List) {
	d.typed(func(t *billform.Typed) { problems = t.ProblemsOf(pages[stage]) })
	return problems
}

// Questions returns a page's doubtful values that the user has not confirmed.
func (d *Draft) Questions(stage Stage) (open []views.Question) {
	d.typed(func(t *billform.Typed) { open = t.Questions(pages[stage]) })
	return open
}

// Wants says which prices to ask for. The bill's page must be free of problems.
func (d *Draft) Wants() (w Wants) {
	d.typed(func(t *billform.Typed) { w = Wants(prices.WantsOf(t)) })
	return w
}
