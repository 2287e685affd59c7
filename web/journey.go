package web

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/form"
	"github.com/waermecheck/waermecheck/web/internal/bill"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/lines"
	"github.com/waermecheck/waermecheck/web/internal/memory"
)

// The pages of the journey.
const (
	startPage  = "start"
	billPage   = bill.BillPage
	pricesPage = bill.PricesPage
	reliefPage = bill.ReliefPage
	resultPage = bill.ResultPage
	letterPage = bill.LetterPage
	savedPage  = "saved"
)

// step is a page, and what it is to show: its problems, an open fold or a kind of letter.
type step struct{ page, detail string }

// checked is the detail of a page that shows its problems and questions.
const checked = "checked"

func parseStep(text string) step {
	page, detail, _ := strings.Cut(text, ":")
	return step{page, detail}
}

func (s step) String() string { return strings.TrimSuffix(s.page+":"+s.detail, ":") }

// journey is one request on the way from a bill to its result. Check, Tariff and Result are the Draft's.
// So are Values and Problems, in which the rows are renumbered; typed gives the fields as the page has them.
type journey struct {
	*Server
	*form.Draft
	c        echo.Context
	page     views.Page
	key      memory.Key
	tariffID string
	// table has every row of the page. The draft has only the filled ones.
	table     *lines.Table
	evaluated bool
}

func (s *Server) journey(c echo.Context, values url.Values, tariff string) (*journey, error) {
	j := &journey{Server: s, c: c, page: page(c), key: draftKey(c), tariffID: tariff}
	hasTariff := j.read(values)
	if !hasTariff {
		return nil, echo.ErrNotFound
	}
	return j, nil
}

// read starts again from a form's fields. It reports false if they name no tariff.
func (j *journey) read(values url.Values) bool {
	values = bind.Cleaned(values)
	if !values.Has("once") {
		values.Set("once", data.NewSecret())
	}
	j.evaluated = false
	j.table = lines.Read(values)
	j.table.FollowPriceUnits()
	isOwnTariff := j.tariffID == pricing.OwnID && !values.Has("inline")
	values = bill.Tidy(j.table.ForReading(values), isOwnTariff)
	j.Draft = form.Read(form.NewFields(values), j.tariffID, j.store.Catalogue().Tariff)
	return j.Draft != nil
}

// typed returns all fields as the pages show them.
func (j *journey) typed() url.Values { return j.table.Into(j.Values) }

// reread brings the draft up to date with the table and the fields.
func (j *journey) reread() { j.read(j.typed()) }

func (j *journey) evaluate() {
	if !j.evaluated {
		j.Evaluate()
		j.evaluated = true
	}
}

func (j *journey) bill() lines.Bill {
	unit := pricing.Unit(j.Values.Get("heat_unit"))
	if unit.Kind() != pricing.KWh {
		unit = pricing.KWh
	}
	return lines.Bill{Check: j.Check, Tariff: j.Tariff, HeatUnit: unit}
}

func (j *journey) path() string {
	return draftPath(cmp.Or(j.tariffID, j.Tariff.ID), j.key.ID)
}

func draftPath(tariff, id string) string {
	path := "/check/" + url.PathEscape(tariff)
	if isPath(tariff) {
		path = tariff
	}
	if id != "" {
		path += "?draft=" + id
	}
	return path
}

// form is that of a page. Enter and stay are what the Enter key and the switch of language do.
func (j *journey) form(page, enter, stay string, problems problem.List) *views.Form {
	f := &views.Form{Action: j.path(), Default: enter, Stay: stay, Values: j.typed(), Problems: slices.Clone(problems)}
	f.Values.Set("page", page)
	for i := range f.Problems {
		f.Problems[i].Field = j.table.Field(f.Problems[i].Field)
	}
	return f
}

// goTo sends a browser with a draft to a step's address, and shows the step at once to any other client.
func (j *journey) goTo(to step) error {
	kept := j.keepDraft(j.key, j.tariffID, j.typed())
	switch {
	case kept && to.page == startPage:
		return redirect(j.c, "/?draft="+j.key.ID+"#tariffs")
	case kept:
		return redirect(j.c, j.path()+"&step="+url.QueryEscape(to.String()))
	case to.page == startPage:
		return redirect(j.c, "/#tariffs")
	}
	return j.show(to)
}
