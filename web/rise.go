package web

import (
	"net/http"
	"net/url"
	"slices"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// The journey of a letter about a new price, and its two pages of fields.
const risePath, formulaPage, valuesPage = "/rise", "formula", "values"

// riseSnapshot is the body of its link.
type riseSnapshot struct {
	Letter *rise.Letter `json:"letter"`
	Result *rise.Result `json:"result"`
}

func (k *course) rise() (riseSnapshot, problem.List) {
	return readRise(k.values, k.store.Official(k.c.Request().Context()))
}

func (s *Server) riseNew(c echo.Context) error {
	return s.openCourse(c, risePath, url.Values{}, step{page: formulaPage}, showRise)
}

// showRise renders a step, or the page whose problems stand before it.
func showRise(k *course, to step) error {
	done, problems := k.rise()
	first := slices.DeleteFunc(slices.Clone(problems), func(p problem.Problem) bool { return !isOnRisePage(formulaPage, p.Field) })
	if to.page == formulaPage {
		first = nil
	}
	if to.page == valuesPage {
		problems = nil
	}
	switch {
	case to.page == formulaPage || len(first) > 0:
		f := k.form(formulaPage, valuesPage, formulaPage, first)
		return renderForm(k.c, f, views.RiseFormula(k.page, f))
	case to.page == valuesPage || done.Result == nil:
		shape, _ := rise.ShapeOf(done.Letter.Formula) // a bad one stops at the first page
		f := k.form(valuesPage, resultPage, valuesPage, problems)
		return renderForm(k.c, f, views.RiseValues(k.page, f, shape))
	case to.page == letterPage:
		who, problems := partiesIn(k.values)
		f := k.form(letterPage, to.String(), to.String(), problems)
		return renderForm(k.c, f, views.RiseLetter(k.page, f, done.Result, report.RiseLetter(done.Letter, done.Result, who, k.today())))
	case to.page == savedPage:
		if link, found := k.madeBefore(k.c.Request().Context(), linkKey(k.values, done)); found {
			return k.showSaved(k.c, http.StatusOK, link)
		}
	}
	return render(k.c, http.StatusOK, views.RiseResult(k.page, riseView(k, done)))
}

func riseView(k *course, done riseSnapshot) views.RiseView {
	return views.RiseView{Letter: done.Letter, Result: done.Result, Form: k.form(resultPage, resultPage, resultPage, nil), Today: k.today()}
}

func (s *Server) riseSubmit(c echo.Context) error {
	k, r, err := s.postedCourse(c, risePath, isOnRisePage)
	if err != nil {
		return err
	}
	done, _ := k.rise()
	who, problems := partiesIn(k.values)
	switch {
	case r.do == formulaPage || r.do == valuesPage:
		return k.goTo(step{page: r.do}, showRise)
	case done.Result == nil:
	case r.do == "save":
		return saveRise(k, done)
	case r.do == "pdf":
		k.keep()
		return s.sendRiseReport(c, done, "", s.today())
	case r.do == "letter-pdf" && len(problems) == 0:
		k.keep()
		return s.download(c, "brief.pdf", mimePDF, report.RiseLetter(done.Letter, done.Result, who, s.today()).PDF)
	case r.do == letterPage || r.do == "letter-pdf":
		return k.goTo(step{letterPage, string(done.Result.Reply())}, showRise)
	}
	return k.goTo(step{page: resultPage}, showRise)
}

func saveRise(k *course, done riseSnapshot) error {
	link, refused, err := save(k, data.RiseLink, done)
	switch {
	case err != nil:
		return err
	case refused == nil:
		return k.showMade(link)
	}
	v := riseView(k, done)
	v.Unsaved, v.WhyUnsaved = true, refused.why
	return render(k.c, refused.status, views.RiseResult(k.page, v))
}

func (s *Server) sendRiseReport(c echo.Context, done riseSnapshot, permalink string, made calendar.Date) error {
	l := page(c).Lang
	return s.download(c, reportName(l), mimePDF, func() ([]byte, error) { return report.RisePDF(l, done.Letter, done.Result, permalink, made) })
}

// withRise unpacks a link for a handler.
func withRise(handle func(echo.Context, *data.Link, riseSnapshot) error) func(echo.Context, *data.Link) error {
	return func(c echo.Context, link *data.Link) error {
		var stored riseSnapshot
		if err := packed.Unpack(link.Body, &stored); err != nil {
			return err
		}
		return handle(c, link, stored)
	}
}

func (s *Server) riseLinkShow(c echo.Context, link *data.Link, stored riseSnapshot) error {
	where := views.Snapshot{Path: "/p/" + link.ID, Created: link.Created, Expires: link.Expires}
	return render(c, http.StatusOK, views.RiseResult(page(c), views.RiseView{Letter: stored.Letter, Result: stored.Result, Snapshot: where, Today: s.today()}))
}

func (s *Server) riseLinkEdit(c echo.Context, _ *data.Link, stored riseSnapshot) error {
	f := bind.Filling()
	bindRise(f, stored.Letter)
	return s.openCourse(c, risePath, f.Values, step{page: resultPage}, showRise)
}

func (s *Server) riseLinkReport(c echo.Context, link *data.Link, stored riseSnapshot) error {
	return s.sendRiseReport(c, stored, s.publicURL(c, "/p/"+link.ID), calendar.Of(link.Created))
}
