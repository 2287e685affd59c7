package bill

import (
	"slices"

	"github.com/waermecheck/waermecheck/data/reading"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/marks"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/prices"
)

// Show renders a step.
func (f *form) Show(at paper.Step) error {
	switch at.Page {
	case billPage:
		return f.showBill(at.Detail)
	case reliefPage:
		return f.showRelief(at.Detail)
	case pricesPage:
		return f.showPrices(at.Detail)
	}
	return f.showResult(at.Detail)
}

func (f *form) showBill(detail string) error {
	v := views.BillView{Tariff: f.Tariff, LinesWanted: detail == linesWanted && len(f.table.Filled()) == 0}
	var problems problem.List
	switch detail {
	case paper.Checked:
		f.evaluate()
		problems = f.ProblemsOf(billPage)
		v.Comma = f.commaQuestion()
		if v.Comma == nil {
			v.Doubts = f.Questions(billPage)
			v.Unvouched = f.unvouched()
		}
	case badDay:
		problems.Add("new_prices", problem.NoNewPrices)
	}
	f.table.LayOut(f.bill())
	v.Rows = f.table.Shown(f.bill())
	if f.Check.Previous != nil {
		v.After = f.Check.Previous.Period
		v.Upload = &views.UploadView{Photos: f.draft.Visit.ReadsPhotos(), MaxBytes: reading.MaxBytes, After: f.draft.Visit.DraftID}
	}
	v.Form = f.pageForm(billPage, "next", problems)
	if detail == paper.Checked {
		for _, field := range f.lackingAmounts() {
			v.Form.Problems.Add(field, problem.AmountNeeded)
			v.Unvouched = nil
		}
	}
	v.Reading = marks.Notes(v.Form.Values, f.Find)
	v.Form.Marks = marks.Of(f.draft.Visit, v.Form.Values)
	for _, name := range v.Unvouched {
		_, isDoubted := v.Form.Marks[name]
		if !isDoubted {
			v.Form.Marks[name] = views.Mark{}
		}
	}
	return f.draft.Render(v.Form, views.BillPage(f.draft.Visit.Page, v))
}

func (f *form) showPrices(detail string) error {
	f.evaluate()
	if f.Stop() == billPage {
		return f.showBill(paper.Checked)
	}
	var problems problem.List
	var questions []views.Question
	if detail != "" {
		problems = f.ProblemsOf(pricesPage)
	}
	if detail == paper.Checked {
		questions = f.Questions(pricesPage)
	}
	wants := prices.WantsOf(f.Typed)
	wants.Add = detail == "add" && len(problems) == 0
	sheet := prices.LayOut(f.Values, wants, f.draft.Visit.Official())
	shown := f.pageForm(pricesPage, paper.Checked, problems)
	return f.draft.Render(shown, views.Prices(f.draft.Visit.Page, shown, sheet, questions))
}

func (f *form) reliefProblems() problem.List {
	return slices.DeleteFunc(slices.Clone(f.Problems), func(p problem.Problem) bool { return !billform.IsOnPage(reliefPage, p.Field) })
}

func (f *form) showRelief(detail string) error {
	var problems problem.List
	if detail == paper.Checked {
		f.evaluate()
		problems = f.reliefProblems()
	}
	shown := f.pageForm(reliefPage, paper.ResultPage, problems)
	shown.Marks = marks.OfRelief(f.draft.Visit, shown.Values)
	return f.draft.Render(shown, views.Relief(f.draft.Visit.Page, shown, f.Check.Period))
}

func (f *form) showResult(fold string) error {
	shown := f.pageForm(paper.ResultPage, paper.ResultPage, f.Problems)
	v := views.ResultView{Check: f.Check, Result: f.Result, Form: shown, Tariff: f.Tariff, Shown: fold, Today: f.draft.Visit.Today()}
	v.Unsaved, v.WhyUnsaved = f.draft.Unsaved()
	notes, s := marks.Notes(shown.Values, f.Find), f.Check.Supplier
	if notes != nil && (s.Partial && !s.LinesInDoubt || len(s.Lines) == 0 || len(notes.Missing)+len(notes.Illegible) > 0) {
		v.Reading = notes
	}
	return f.draft.Render(shown, views.Result(f.draft.Visit.Page, v))
}
