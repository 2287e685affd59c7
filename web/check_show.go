package web

import (
	_ "embed" // for the example
	"net/url"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/form"
)

// journey is one request on the way from a bill to its result.
type journey struct {
	*Server
	*form.Draft
	c    echo.Context
	page views.Page
}

func (s *Server) journey(c echo.Context, fields *form.Fields, tariff string) (*journey, error) {
	d := form.Read(fields, tariff, s.store.Catalogue().Tariff)
	if d == nil {
		return nil, echo.ErrNotFound
	}
	return &journey{s, d, c, page(c)}, nil
}

func (j *journey) form(enter, stay string, problems problem.List) *views.Form {
	return &views.Form{Action: "/check/" + url.PathEscape(j.Tariff.ID), Default: enter, Stay: stay, Values: j.Values, Problems: problems}
}

func (j *journey) showBill(problems problem.List, questions []views.Question) error {
	f := j.form("next", "bill", problems)
	return renderForm(j.c, f, views.Bill(j.page, f, j.Tariff, questions))
}

func (j *journey) showPrices(problems problem.List, questions []views.Question, add bool) error {
	wants := j.Wants()
	wants.Add = add
	sheet := j.Sheet(wants, j.store.Official(j.c.Request().Context()))
	f := j.form("checked", "prices", problems)
	return renderForm(j.c, f, views.Prices(j.page, f, sheet, questions))
}

func (j *journey) resultView() views.ResultView {
	return views.ResultView{Check: j.Check, Result: j.Result, Form: j.form("result", "result", j.Problems), Tariff: j.Tariff, Slots: j.Slots(), Today: j.today()}
}

func (j *journey) showResult(shown string) error {
	v := j.resultView()
	v.Shown = shown
	return renderForm(j.c, v.Form, views.Result(j.page, v))
}

// resume opens a finished check for more work.
func (s *Server) resume(c echo.Context, check *pricing.Check) error {
	j, err := s.journey(c, form.From(check), check.Tariff.ID)
	if err != nil {
		return err
	}
	return j.do("result", "")
}

// The example's bill, its error and its prices outside the sheet's period are made up.
//
//go:embed example.json
var example []byte

func (s *Server) exampleShow(c echo.Context) error {
	check, err := input.DecodeCheck(example)
	if err != nil {
		return err
	}
	return s.resume(c, check)
}
