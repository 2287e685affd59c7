package web

import (
	"net/url"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/web/internal/bill"
	"github.com/waermecheck/waermecheck/web/internal/lines"
	"github.com/waermecheck/waermecheck/web/internal/read"
)

// request is a pressed button: what it asks for, and the page that it stood on.
// A program that posts the fields by itself names no page.
//
// A button's value is "do" or "do:argument", where do is
//   - a page's name, to go there, or "next" or "checked", to go on;
//   - an answer: "vouch", "correct", or one of answers;
//   - an edit of the table of lines, as in editTable, or "add" or "drop" for a price period;
//   - a thing to take away: "save", "pdf", "tariff", "write" or "letter-pdf".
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
		if r.do == "vouch" {
			j.vouch()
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
		j.adoptWholePeriodIfBetter()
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

// adoptWholePeriodIfBetter takes an amount in one of our rows for the whole bill's, if that explains more.
func (j *journey) adoptWholePeriodIfBetter() {
	j.evaluate()
	wide := j.table.Stretched(j.Check.Period)
	if wide == nil || j.Result == nil || len(j.Result.Findings) == 0 {
		return
	}
	other := *j
	other.read(wide.Into(j.Values))
	other.evaluate()
	if other.Result != nil && centsInFindings(other.Result) < centsInFindings(j.Result) {
		*j = other
	}
}

// centsInFindings adds up the findings, whatever their sign.
func centsInFindings(r *verify.Result) (cents int) {
	for _, f := range r.Findings {
		cents += f.Amount.Abs().InCents()
	}
	return cents
}

// correct mends the slip of entry that the user has picked. That confirms no other figure that was read.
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
	table := lines.Read(mended)
	table.KeepOffers(j.table)
	j.read(table.Into(read.KeepOffers(mended, j.Values)))
	j.takeCommasAsDecimal()
}

func (j *journey) firstLetter() step {
	letters := j.Result.Letters(j.Check.Contract)
	if len(letters) == 0 {
		return step{page: resultPage}
	}
	return step{letterPage, string(letters[0])}
}
