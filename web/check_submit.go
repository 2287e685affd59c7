package web

import (
	"net/url"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/web/internal/bill"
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
		applyButton(values, r)
		applyReliefAnswer(values, r)
		applyCommaAnswer(values)
		j, err := s.journey(c, values, c.Param("tariff"))
		if err != nil {
			return err
		}
		to, isEdited := j.editTable(r)
		if isEdited {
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
	stop, isStopped := j.stopFor(r)
	if isStopped {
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
	if other.Result != nil && unexplainedCents(other.Result) < unexplainedCents(j.Result) {
		*j = other
	}
}

// unexplainedCents adds up the findings, whatever their sign.
func unexplainedCents(r *verify.Result) (cents int) {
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
	mended := bill.Fill(j.Result.Corrections[at].Check)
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
