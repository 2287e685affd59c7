package web

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/web/form"
	"github.com/waermecheck/waermecheck/web/internal/read"
)

// stopFor returns the step that comes before what a button asks for, if there is one.
func (j *journey) stopFor(r request) (step, bool) {
	j.evaluate()
	next := r.do == "next"
	leavesAPage := (next || r.do == checked || r.do == "vouch") && r.page != ""
	switch {
	case next && r.page == billPage && j.lacksLines():
		return step{billPage, linesWanted}, true
	case j.Stage() == form.BillStage, j.commaQuestion() != nil, next && len(j.Questions(form.BillStage)) > 0:
		return step{billPage, checked}, true
	case r.do == pricesPage, r.do == "drop":
		return step{page: pricesPage}, true
	case r.do == "add":
		return step{pricesPage, "add"}, true
	case r.do == checked && len(j.Questions(form.PricesStage)) > 0:
		return step{pricesPage, checked}, true
	case next && r.page == "" && j.Result != nil && len(j.Result.Wanted()) > 0:
		// A program's post names no page, and has no table of lines to give the prices in.
		return step{page: pricesPage}, true
	case leavesAPage && j.Result != nil && j.hasRelief() && !j.Values.Has("relief.asked"):
		// The relief is asked for once, before the first verdict.
		return step{page: reliefPage}, true
	}
	return j.obstacle()
}

// obstacle returns the step that stands between the draft and its result, if there is one.
func (j *journey) obstacle() (step, bool) {
	j.evaluate()
	switch {
	case j.Stage() == form.BillStage, j.commaQuestion() != nil:
		return step{billPage, checked}, true
	case j.Result == nil:
		return step{pricesPage, checked}, true
	case len(j.reliefProblems()) > 0:
		return step{reliefPage, checked}, true
	case len(j.lackingAmounts()) > 0, len(j.unvouched()) > 0:
		return step{billPage, checked}, true
	}
	return step{}, false
}

func (j *journey) hasRelief() bool {
	return j.Check.Overlaps(law.PriceBrakeYear) || j.Check.Overlaps(law.DecemberAid)
}

// lacksLines reports whether there are prices to ask for, and the user has seen no rows for them or has given us nothing to check.
func (j *journey) lacksLines() bool {
	hasPrices := len(j.table.Filled()) > 0 || len(j.Check.PricePeriods) > 0
	wantsPrices := j.Result != nil && len(j.Result.Wanted()) > 0
	if hasPrices || !wantsPrices {
		return false
	}
	if j.Tariff.ID == pricing.OwnID {
		return !j.Check.Supplier.Gross.Known()
	}
	laidOut := j.table.Clone()
	laidOut.LayOut(j.bill())
	return len(j.table.Rows) == 0 && len(laidOut.Rows) > 0
}

func accuses(r *verify.Result) bool {
	return r != nil && slices.Contains([]verify.Outcome{verify.TooHigh, verify.TooLow, verify.PriceTooHigh}, r.Outcome())
}

// lackingAmounts lists the rows that we have passed over, if the bill does not come out without them.
func (j *journey) lackingAmounts() []string {
	if j.Result == nil || (!accuses(j.Result) && j.Result.Note(verify.LinesLeftOut) == nil) {
		return nil
	}
	return j.table.Skipped()
}

// unvouched lists the figures that we have put in and that an accusation would rest on.
func (j *journey) unvouched() []string {
	if !accuses(j.Result) {
		return nil
	}
	return append(read.Unvouched(j.Values, j.Result), j.table.Unvouched(j.Result)...)
}

// vouch makes all figures that we have put in the user's own.
func (j *journey) vouch() {
	j.table.Vouch()
	read.Vouch(j.Values)
	j.reread()
}
