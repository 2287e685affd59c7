package web

import (
	"net/http"
	"net/url"
	"slices"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/web/internal/flat"
	"github.com/waermecheck/waermecheck/web/internal/read"
)

func (s *Server) statementNew(c echo.Context) error {
	return s.openCourse(c, statementPath, url.Values{}, step{page: flat.LinesPage}, showStatement)
}

// showStatement renders a step, or the page whose problems stand before it.
func showStatement(k *course, to step) error {
	paper, result, problems := flat.Read(k.values)
	if slices.Contains(flat.Pages, to.page) {
		return showStatementForm(k, to.page, paper, nil)
	}
	for _, page := range flat.Pages {
		own := slices.DeleteFunc(slices.Clone(problems), func(p problem.Problem) bool { return !flat.IsOnPage(page, p.Field) })
		if len(own) > 0 {
			return showStatementForm(k, page, paper, own)
		}
	}
	if result == nil {
		return showStatementForm(k, flat.LinesPage, paper, problems)
	}
	v := statementView(k, paper, result)
	switch {
	case needsVouching(k, result):
		v.Form.Marks = read.Marks(v.Form.Values)
		return render(k.c, http.StatusOK, views.StatementAsRead(k.page, v))
	case to.page == letterPage:
		if letter, problems := statementLetter(k, paper, result, verify.Letter(to.detail)); letter != nil {
			f := k.form(letterPage, to.String(), to.String(), problems)
			return renderForm(k.c, f, views.StatementLetter(k.page, f, verify.Letter(to.detail), *letter))
		}
	case to.page == savedPage:
		key := linkKey(k.values, data.StatementSnapshot{Statement: paper, Result: result})
		if link, found := k.madeBefore(k.c.Request().Context(), key); found {
			return k.showSaved(k.c, http.StatusOK, link)
		}
	}
	return render(k.c, http.StatusOK, views.StatementResult(k.page, v))
}

func showStatementForm(k *course, page string, paper *statement.Statement, problems problem.List) error {
	k.values = flat.WithRows(k.values, "")
	v := views.StatementView{Statement: paper, Form: k.form(page, "next", page, problems)}
	v.Form.Marks, v.Reading = read.Marks(v.Form.Values), read.Notes(v.Form.Values, k.store.Catalogue().Tariff)
	switch page {
	case flat.BuildingPage:
		return renderForm(k.c, v.Form, views.StatementBuilding(k.page, v))
	case flat.StepsPage:
		return renderForm(k.c, v.Form, views.StatementSteps(k.page, v))
	case flat.QuestionsPage:
		return renderForm(k.c, v.Form, views.StatementQuestions(k.page, v))
	}
	return renderForm(k.c, v.Form, views.StatementLines(k.page, v))
}

func statementView(k *course, paper *statement.Statement, result *statement.Result) views.StatementView {
	return views.StatementView{Statement: paper, Result: result, Form: k.form(resultPage, resultPage, resultPage, nil), Today: k.today()}
}

// needsVouching reports whether an accusation or a cut would rest on figures that were read and not yet confirmed.
func needsVouching(k *course, r *statement.Result) bool {
	claims := len(r.Findings) > 0 || len(r.Cuts) > 0
	return claims && read.IsRead(k.values) && !k.values.Has(vouchedField)
}

// statementLetter is nil if the result calls for none of that kind.
func statementLetter(k *course, paper *statement.Statement, result *statement.Result, kind verify.Letter) (*report.Letter, problem.List) {
	if !slices.Contains(result.Letters(), kind) {
		return nil, nil
	}
	who, problems := partiesIn(k.values)
	return new(report.StatementLetter(kind, paper, result, who, k.today())), problems
}
