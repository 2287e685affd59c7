package priceletter

import (
	"net/url"
	"slices"

	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

func fill(_ *site.Visit, done snapshot) (string, url.Values) {
	f := bind.Filling()
	fields(f, done.Letter)
	return path, f.Values
}

// form is a price letter's fields in one request.
type form struct {
	draft    *paper.Draft
	done     snapshot
	problems problem.List
}

func open(d *paper.Draft) (paper.Form[snapshot], error) {
	done, problems := read(d.Values, d.Visit.Official())
	return &form{draft: d, done: done, problems: problems}, nil
}

// Press has no buttons of its own.
func (f *form) Press() (paper.Step, error) { return paper.Step{}, nil }

// Finish stops at the values, whose page gives way to a formula with problems.
func (f *form) Finish() (snapshot, paper.Step) {
	if f.done.Result == nil {
		return f.done, paper.Step{Page: valuesPage, Detail: paper.Checked}
	}
	return f.done, paper.Step{}
}

// Show renders a step.
func (f *form) Show(at paper.Step) error {
	d, p := f.draft, f.draft.Visit.Page
	ofFormula := slices.DeleteFunc(slices.Clone(f.problems), func(p problem.Problem) bool {
		return at.Page == formulaPage || !isOnPage(formulaPage, p.Field)
	})
	switch {
	case at.Page == formulaPage || len(ofFormula) > 0:
		shown := d.Form(formulaPage, valuesPage, formulaPage, ofFormula)
		return d.Render(shown, views.RiseFormula(p, shown))
	case at.Page == valuesPage:
		shown := d.Form(valuesPage, paper.ResultPage, valuesPage, nil)
		if at.Detail == paper.Checked {
			shown.Problems = f.problems
		}
		shape, _ := rise.ShapeOf(f.done.Letter.Formula) // a bad one stops at the first page
		return d.Render(shown, views.RiseValues(p, shown, shape))
	}
	view := views.RiseView{Letter: f.done.Letter, Result: f.done.Result, Form: d.ResultForm(), Today: d.Visit.Today()}
	view.Unsaved, view.WhyUnsaved = d.Unsaved()
	return d.Render(view.Form, views.RiseResult(p, view))
}
