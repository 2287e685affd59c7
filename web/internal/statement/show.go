package statement

import (
	"slices"

	"github.com/a-h/templ"

	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/marks"
	"github.com/waermecheck/waermecheck/web/internal/paper"
)

var pageViews = map[string]func(views.Page, views.StatementView) templ.Component{
	LinesPage:        views.StatementLines,
	BuildingPage:     views.StatementBuilding,
	StepsPage:        views.StatementSteps,
	QuestionsPage:    views.StatementQuestions,
	asReadPage:       views.StatementAsRead,
	paper.ResultPage: views.StatementResult,
}

// Show renders a step.
func (f *form) Show(at paper.Step) error {
	f.read()
	d, v := f.draft, f.draft.Visit
	view := views.StatementView{Statement: f.done.Statement, Result: f.done.Result, Form: d.ResultForm(), Shown: at.Detail, Today: v.Today()}
	view.Unsaved, view.WhyUnsaved = d.Unsaved()
	if slices.Contains(Pages, at.Page) {
		d.Values = WithRows(d.Values, "")
		problems := slices.DeleteFunc(f.problems, func(p problem.Problem) bool { return at.Detail != paper.Checked || !IsOnPage(at.Page, p.Field) })
		view.Form, view.Reading = d.Form(at.Page, "next", at.Page, problems), marks.Notes(d.Values, v.Catalogue.Tariff)
	}
	view.Form.Marks = marks.Of(v, d.Values)
	return d.Render(view.Form, pageViews[at.Page](v.Page, view))
}
