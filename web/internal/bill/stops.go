package bill

import (
	"slices"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/web/internal/marks"
	"github.com/waermecheck/waermecheck/web/internal/paper"
)

// stopFor returns the step that comes before what a button asks for, if there is one.
func (f *form) stopFor(r paper.Button) paper.Step {
	f.evaluate()
	next := r.Do == "next"
	leavesAPage := (next || r.Do == paper.Checked || r.Do == "vouch") && r.Page != ""
	switch {
	case next && r.Page == billPage && f.lacksLines():
		return paper.Step{Page: billPage, Detail: linesWanted}
	case f.Stop() == billPage, f.commaQuestion() != nil, next && len(f.Questions(billPage)) > 0:
		return paper.Step{Page: billPage, Detail: paper.Checked}
	case r.Do == pricesPage, r.Do == "drop":
		return paper.Step{Page: pricesPage}
	case r.Do == "add":
		return paper.Step{Page: pricesPage, Detail: "add"}
	case r.Do == paper.Checked && len(f.Questions(pricesPage)) > 0:
		return paper.Step{Page: pricesPage, Detail: paper.Checked}
	case next && r.Page == "" && f.Result != nil && len(f.Result.Wanted()) > 0:
		// A program's post names no page, and has no table of lines to give the prices in.
		return paper.Step{Page: pricesPage}
	case leavesAPage && f.Result != nil && f.hasRelief() && !f.Values.Has("relief.asked"):
		// The relief is asked for once, before the first verdict.
		return paper.Step{Page: reliefPage}
	}
	return f.obstacle()
}

// Finish stops at the result itself if that page's own fields have problems.
func (f *form) Finish() (data.Snapshot, paper.Step) {
	before := f.obstacle()
	if before.Page == "" && len(f.Problems) > 0 {
		before.Page = paper.ResultPage
	}
	return data.Snapshot{Check: f.Check, Result: f.Result}, before
}

// obstacle returns the step that stands between the draft and its result, if there is one.
func (f *form) obstacle() paper.Step {
	f.evaluate()
	switch {
	case f.Stop() == billPage, f.commaQuestion() != nil:
		return paper.Step{Page: billPage, Detail: paper.Checked}
	case f.Result == nil:
		return paper.Step{Page: pricesPage, Detail: paper.Checked}
	case len(f.reliefProblems()) > 0:
		return paper.Step{Page: reliefPage, Detail: paper.Checked}
	case len(f.lackingAmounts()) > 0, len(f.unvouched()) > 0:
		return paper.Step{Page: billPage, Detail: paper.Checked}
	}
	return paper.Step{}
}

func (f *form) hasRelief() bool {
	return f.Check.Overlaps(law.PriceBrakeYear) || f.Check.Overlaps(law.DecemberAid)
}

// lacksLines reports whether there are prices to ask for, and the user has seen no rows for them or has given us nothing to check.
func (f *form) lacksLines() bool {
	hasPrices := len(f.table.Filled()) > 0 || len(f.Check.PricePeriods) > 0
	wantsPrices := f.Result != nil && len(f.Result.Wanted()) > 0
	if hasPrices || !wantsPrices {
		return false
	}
	if f.Tariff.ID == pricing.OwnID {
		return !f.Check.Supplier.Gross.Known()
	}
	laidOut := f.table.Clone()
	laidOut.LayOut(f.bill())
	return len(f.table.Rows) == 0 && len(laidOut.Rows) > 0
}

func showsAnError(r *verify.Result) bool {
	return r != nil && slices.Contains([]verify.Outcome{verify.TooHigh, verify.TooLow, verify.PriceTooHigh}, r.Outcome())
}

// lackingAmounts lists the rows that we have passed over, if the bill does not come out without them.
func (f *form) lackingAmounts() []string {
	if f.Result == nil || (!showsAnError(f.Result) && f.Result.Note(verify.LinesLeftOut) == nil) {
		return nil
	}
	return f.table.Skipped()
}

// unvouched lists the figures that we have put in and that an accusation would rest on.
func (f *form) unvouched() []string {
	if !showsAnError(f.Result) {
		return nil
	}
	return append(marks.Unvouched(f.Values, f.Result), f.table.Unvouched(f.Result)...)
}

// vouch makes all figures that we have put in the user's own.
func (f *form) vouch() {
	f.table.Vouch()
	marks.Vouch(f.Values)
	f.reread()
}
