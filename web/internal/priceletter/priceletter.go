// Package priceletter serves the check of a supplier's letter about a new price.
package priceletter

import (
	"net/http"
	"net/url"
	"slices"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

const path, formulaPage, valuesPage = "/rise", "formula", "values"

type snapshot struct {
	Letter *rise.Letter `json:"letter"`
	Result *rise.Result `json:"result"`
}

// Kind describes a price letter.
func Kind() *paper.Kind[snapshot, *rise.Result] {
	return &paper.Kind[snapshot, *rise.Result]{
		Route:    path,
		Pages:    []string{formulaPage, valuesPage},
		IsOnPage: isOnPage,
		Open:     open,
		Fill:     fill,

		Link: data.RiseLink,
		ShowSnapshot: func(v *site.Visit, done snapshot, where views.Snapshot) error {
			view := views.RiseView{Letter: done.Letter, Result: done.Result, Snapshot: where, Today: v.Today()}
			return v.Render(http.StatusOK, views.RiseResult(v.Page, view))
		},
		Report: func(l text.Lang, done snapshot, permalink string, made calendar.Date) ([]byte, error) {
			return report.RisePDF(l, done.Letter, done.Result, permalink, made)
		},

		Letters: func(done snapshot) []verify.Letter { return []verify.Letter{done.Result.Reply()} },
		Letter: func(_ verify.Letter, done snapshot, who report.Parties, today calendar.Date) report.Letter {
			return report.RiseLetter(done.Letter, done.Result, who, today)
		},
		LetterPage: views.PriceLetterReply,

		Routes: []site.Route{site.Get("/clause", clauseCheck), site.Post("/clause", clauseCheck)},
	}
}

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
