package web

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/web/form"
	"github.com/waermecheck/waermecheck/web/internal/bill"
	"github.com/waermecheck/waermecheck/web/internal/read"
)

// request is a pressed button: what it asks for, and the page that it stood on.
// A program that posts the fields by itself names no page.
type request struct{ do, argument, page string }

// requestIn takes the request out of a form's fields.
func requestIn(values url.Values) request {
	r := request{page: values.Get("page")}
	r.do, r.argument, _ = strings.Cut(values.Get("do"), ":")
	values.Del("page")
	return r
}

// checkSubmit takes every form of the journey.
func (s *Server) checkSubmit(c echo.Context) error {
	values, size, err := posted(c)
	if err != nil {
		return err
	}
	r := requestIn(values)
	return s.bySize(c, size, func() error {
		values = merged(s.storedDraft(draftKey(c), c.Param("tariff")), values, r.page, bill.IsOnPage)
		settle(values, r)
		j, err := s.journey(c, values, c.Param("tariff"))
		if err != nil {
			return err
		}
		if to, edited := j.edit(r); edited {
			return j.goTo(to)
		}
		return j.carryOut(r)
	})
}

// carryOut does what a button asks for, unless a page on the way has something to say first.
func (j *journey) carryOut(r request) error {
	if r.do == billPage || r.do == startPage || r.do == reliefPage {
		return j.goTo(step{page: r.do})
	}
	if r.do == "next" {
		j.tryWholeYear()
	}
	if stop, stopped := j.stopFor(r); stopped {
		return j.goTo(stop)
	}
	if len(j.Problems) > 0 {
		return j.goTo(step{page: resultPage})
	}
	switch r.do {
	case "correct":
		if j.Result.Note(verify.SlipStatement) != nil {
			j.keepDraft(j.key, j.tariffID, j.typed())
			return redirect(j.c, statementPath)
		}
		j.correct(r.argument)
		return j.goTo(step{page: resultPage})
	case "save":
		return j.save()
	case "pdf":
		j.keepDraft(j.key, j.tariffID, j.typed())
		return j.sendReport(j.c, j.Check, j.Result, "", j.today())
	case "tariff":
		return j.sendTariff()
	case "write":
		return j.goTo(j.firstLetter())
	case letterPage:
		return j.goTo(step{letterPage, r.argument})
	case "letter-pdf":
		return j.sendLetter(r.argument)
	}
	return j.goTo(step{resultPage, r.argument})
}

// stopFor returns the step that comes before what a button asks for, if there is one.
func (j *journey) stopFor(r request) (step, bool) {
	j.evaluate()
	next := r.do == "next"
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
		return step{page: pricesPage}, true
	case (next || r.do == checked) && r.page != "" && j.Result != nil && j.hasRelief() && !j.Values.Has("relief.asked"):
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
	if len(j.table.Filled()) > 0 || len(j.Check.PricePeriods) > 0 || j.Result == nil || len(j.Result.Wanted()) == 0 {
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

// tryWholeYear takes an amount in one of our rows for the whole bill's, if that explains more.
func (j *journey) tryWholeYear() {
	j.evaluate()
	wide := j.table.Stretched(j.Check.Period)
	if wide == nil || j.Result == nil || len(j.Result.Findings) == 0 {
		return
	}
	other := *j
	other.read(wide.Into(j.Values))
	other.evaluate()
	if other.Result != nil && unexplained(other.Result) < unexplained(j.Result) {
		*j = other
	}
}

// unexplained adds up the findings in cents, whatever their sign.
func unexplained(r *verify.Result) (cents int) {
	for _, f := range r.Findings {
		cents += f.Amount.Abs().InCents()
	}
	return cents
}

// correct mends the slip of entry that the user has picked.
func (j *journey) correct(which string) {
	at, err := strconv.Atoi(which)
	if err != nil || at < 0 || at >= len(j.Result.Corrections) {
		return
	}
	mended := form.From(j.Result.Corrections[at].Check).Values
	for name, value := range j.Values {
		if strings.HasPrefix(name, "who.") || strings.HasPrefix(name, "sure.") || name == "relief.asked" {
			mended[name] = value
		}
	}
	j.read(mended)
	j.takeCommasAsDecimal()
}

func (j *journey) firstLetter() step {
	letters := j.Result.Letters(j.Check.Contract)
	if len(letters) == 0 {
		return step{page: resultPage}
	}
	return step{letterPage, string(letters[0])}
}
