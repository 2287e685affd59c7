package web

import (
	"net/url"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/web/form"
)

func (s *Server) checkNew(c echo.Context) error {
	j, err := s.journey(c, form.NewFields(url.Values{}), c.Param("tariff"))
	if err != nil {
		return err
	}
	return j.showBill(nil, nil)
}

// checkSubmit takes every form of the journey. The button's "do" says where the
// user wants to go; a problem on an earlier page goes first.
func (s *Server) checkSubmit(c echo.Context) error {
	values, size, err := posted(c)
	if err != nil {
		return err
	}
	do, argument, _ := strings.Cut(values.Get("do"), ":")
	fields := form.NewFields(values)
	if do == "drop" && strings.HasPrefix(argument, "price.") {
		fields.Drop(argument)
	}
	if field, isAnswer := answers[do]; isAnswer {
		values.Set(field, "1")
	}
	if !strings.HasPrefix(do, "letter") {
		fields.Drop("who.")
	}
	return s.bySize(c, size, func() error {
		j, err := s.journey(c, fields, c.Param("tariff"))
		if err != nil {
			return err
		}
		return j.do(do, argument)
	})
}

// answers are the buttons that settle a question, each with the field that it ticks.
var answers = map[string]string{"confirm": "confirmed", "nothing-else": "s.nothing_else", "complete": "s.complete"}

// correct mends the slip of entry that the user has picked.
func (j *journey) correct(which string) error {
	at, err := strconv.Atoi(which)
	if err != nil || at < 0 || at >= len(j.Result.Corrections) {
		return j.showResult("")
	}
	return j.resume(j.c, j.Result.Corrections[at].Check)
}

func (j *journey) do(do, argument string) error {
	if do == "bill" {
		return j.showBill(nil, nil)
	}
	j.Evaluate()
	if problems := j.ProblemsOf(form.BillStage); j.Stage() == form.BillStage || (do == "next" && len(problems) > 0) {
		return j.showBill(problems, nil)
	}
	switch do {
	case "next":
		if questions := j.Questions(form.BillStage); len(questions) > 0 {
			return j.showBill(nil, questions)
		}
		if j.Result != nil && len(j.Result.Wanted()) > 0 {
			return j.showPrices(nil, nil, false)
		}
	case "prices", "drop":
		return j.showPrices(nil, nil, false)
	case "add":
		problems := j.ProblemsOf(form.PricesStage)
		return j.showPrices(problems, nil, len(problems) == 0)
	case "checked":
		if questions := j.Questions(form.PricesStage); len(questions) > 0 {
			return j.showPrices(nil, questions, false)
		}
	}
	switch {
	case j.Result == nil:
		return j.showPrices(j.ProblemsOf(form.PricesStage), nil, false)
	case len(j.Problems) > 0:
	case do == "correct":
		return j.correct(argument)
	case do == "save":
		return j.save()
	case do == "pdf":
		return j.sendReport(j.c, j.Check, j.Result, "", j.today())
	case do == "tariff":
		return j.sendTariff()
	case do == "letter" || do == "letter-pdf":
		return j.letter(argument, do == "letter-pdf")
	}
	return j.showResult(argument)
}
