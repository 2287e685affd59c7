package statement

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/web/internal/marks"
	"github.com/waermecheck/waermecheck/web/internal/paper"
)

// answers are the buttons that settle a question, each with the fields and values that it sets.
var answers = map[string]map[string]string{
	"confirm":        {"confirmed": "1"},
	"complete":       {"complete": "1", "all_lines": "1", "confirmed": "1"},
	"all-lines":      {"complete": "1", "all_lines": "1"},
	"no-step":        {"no_further_step": "1"},
	"exempt":         {"answers.exempt": "1"},
	"not-exempt":     {"answers.not_exempt": "1"},
	"purchased":      {"building.source": string(statement.Purchased)},
	"no-exception":   {"co2.no_exception": "1"},
	"costs-complete": {"building.complete": "1"},
	"nothing-else":   {"nothing_else": "1"},
	"deducted":       {"co2.deducted": "yes"},
	"not-deducted":   {"co2.deducted": "no"},
	"vouch":          {vouchedField: "1"},
}

// vouchedField says that the user has compared a reading with the paper.
const vouchedField = "read.vouched"

// form is a statement's fields in one request.
type form struct {
	draft *paper.Draft
	// done has no result while there are problems. It is read once, when the button has done its work.
	done     snapshot
	problems problem.List
}

func (f *form) read() {
	if f.done.Statement == nil {
		f.done.Statement, f.done.Result, f.problems = Read(f.draft.Values)
	}
}

// Press adds and removes rows and steps, and takes over corrections.
func (f *form) Press() (paper.Step, error) {
	d, b := f.draft, f.draft.Button
	if b.Page == QuestionsPage {
		d.Values.Set("answers.asked", "1")
	}
	if b.Do == "more" || b.Do == LinesPage && (b.Argument != "" || b.Page != LinesPage) {
		marks.Edit(d.Values)
	}
	switch b.Do {
	case "next":
		d.Values.Del("confirmed") // it was said of the figures before
	case "start":
		return paper.Leave("/"), nil
	case "more":
		d.Values = WithRows(d.Values, b.Argument)
		return paper.Step{Page: b.Page}, nil
	case "step":
		d.Values = WithStep(d.Values, b.Argument)
		return paper.Step{Page: StepsPage}, nil
	case "drop-step":
		d.Values = WithoutStep(d.Values, b.Argument)
	case "full-area":
		d.Values = WithAreaOfLines(d.Values)
	case "correct":
		d.Values = Corrected(d.Values)
	}
	return paper.Step{}, nil
}

// asReadPage has the user compare a reading with the paper.
const asReadPage = "as-read"

// Finish stops at the first page with a problem, and before a claim that rests on figures that were read and not yet confirmed.
func (f *form) Finish() (snapshot, paper.Step) {
	f.read()
	r, values := f.done.Result, f.draft.Values
	switch {
	case r == nil:
		return f.done, paper.Step{Page: Pages[max(0, slices.IndexFunc(Pages, f.hasProblemsOn))], Detail: paper.Checked}
	case len(r.Findings)+len(r.Cuts) > 0 && marks.IsRead(values) && !values.Has(vouchedField):
		return f.done, paper.Step{Page: asReadPage}
	}
	return f.done, paper.Step{}
}

func (f *form) hasProblemsOn(page string) bool {
	return slices.ContainsFunc(f.problems, func(p problem.Problem) bool { return IsOnPage(page, p.Field) })
}
