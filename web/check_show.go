package web

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/form"
	"github.com/waermecheck/waermecheck/web/internal/bill"
	"github.com/waermecheck/waermecheck/web/internal/read"
)

// show renders a step, or the one that the draft has to pass first.
func (j *journey) show(s step) error {
	switch s.page {
	case billPage:
		return j.showBill(s.detail)
	case reliefPage:
		return j.showRelief(s.detail)
	case pricesPage:
		return j.showPrices(s.detail)
	}
	stop, isStopped := j.obstacle()
	if isStopped {
		return j.show(stop)
	}
	switch {
	case len(j.Problems) > 0:
	case s.page == letterPage:
		return j.showLetter(s.detail)
	case s.page == savedPage:
		return j.showSavedAgain()
	}
	return j.showResult(s.detail)
}

func (j *journey) showBill(detail string) error {
	v := views.BillView{Tariff: j.Tariff, LinesWanted: detail == linesWanted && len(j.table.Filled()) == 0}
	var problems problem.List
	switch detail {
	case checked:
		j.evaluate()
		problems = j.ProblemsOf(form.BillStage)
		v.Comma = j.commaQuestion()
		if v.Comma == nil {
			v.Doubts = j.Questions(form.BillStage)
			v.Unvouched = j.unvouched()
		}
	case badDay:
		problems.Add("new_prices", problem.NoNewPrices)
	}
	j.table.LayOut(j.bill())
	v.Rows = j.table.Shown(j.bill())
	if j.Check.Previous != nil {
		v.After = j.Check.Previous.Period
	}
	v.Form = j.form(billPage, "next", billPage, problems)
	if detail == checked {
		for _, field := range j.lackingAmounts() {
			v.Form.Problems.Add(field, problem.AmountNeeded)
			v.Unvouched = nil
		}
	}
	v.Reading = read.Notes(v.Form.Values, j.store.Catalogue().Tariff)
	v.Form.Marks = read.Marks(v.Form.Values)
	for _, name := range v.Unvouched {
		_, isDoubted := v.Form.Marks[name]
		if !isDoubted {
			v.Form.Marks[name] = views.Mark{}
		}
	}
	return renderForm(j.c, v.Form, views.BillPage(j.page, v))
}

func (j *journey) showPrices(detail string) error {
	j.evaluate()
	if j.Stage() == form.BillStage {
		return j.showBill(checked)
	}
	var problems problem.List
	var questions []views.Question
	if detail != "" {
		problems = j.ProblemsOf(form.PricesStage)
	}
	if detail == checked {
		questions = j.Questions(form.PricesStage)
	}
	wants := j.Wants()
	wants.Add = detail == "add" && len(problems) == 0
	sheet := j.Sheet(wants, j.store.Official(j.c.Request().Context()))
	f := j.form(pricesPage, checked, pricesPage, problems)
	return renderForm(j.c, f, views.Prices(j.page, f, sheet, questions))
}

func (j *journey) reliefProblems() problem.List {
	return slices.DeleteFunc(slices.Clone(j.Problems), func(p problem.Problem) bool { return !bill.IsOnPage(reliefPage, p.Field) })
}

func (j *journey) showRelief(detail string) error {
	var problems problem.List
	if detail == checked {
		j.evaluate()
		problems = j.reliefProblems()
	}
	f := j.form(reliefPage, resultPage, reliefPage, problems)
	f.Marks = read.ReliefMarks(f.Values)
	return renderForm(j.c, f, views.Relief(j.page, f, j.Check.Period))
}

func (j *journey) resultView() views.ResultView {
	f := j.form(resultPage, resultPage, resultPage, j.Problems)
	v := views.ResultView{Check: j.Check, Result: j.Result, Form: f, Tariff: j.Tariff, Today: j.today()}
	if j.Check.Supplier.Partial || len(j.Check.Supplier.Lines) == 0 {
		v.Reading = read.Notes(f.Values, j.store.Catalogue().Tariff)
	}
	return v
}

func (j *journey) showResult(shown string) error {
	v := j.resultView()
	v.Shown = shown
	return renderForm(j.c, v.Form, views.Result(j.page, v))
}
