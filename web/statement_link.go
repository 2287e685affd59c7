package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/web/internal/flat"
)

func (s *Server) statementLinkShow(c echo.Context, link *data.Link) error {
	var stored data.StatementSnapshot
	err := packed.Unpack(link.Body, &stored)
	if err != nil {
		return err
	}
	v := views.StatementView{Statement: stored.Statement, Result: stored.Result, Today: s.today()}
	v.Snapshot = views.Snapshot{Path: "/p/" + link.ID, Created: link.Created, Expires: link.Expires}
	today, err := statement.Check(stored.Statement)
	v.DiffersToday = err != nil || today.Outcome() != stored.Result.Outcome() || today.AtStake.Cmp(stored.Result.AtStake) != 0
	return render(c, http.StatusOK, views.StatementResult(page(c), v))
}

func (s *Server) statementLinkEdit(c echo.Context, link *data.Link) error {
	var stored data.StatementSnapshot
	err := packed.Unpack(link.Body, &stored)
	if err != nil {
		return err
	}
	return s.openCourse(c, statementPath, flat.Fill(stored.Statement), step{page: resultPage}, showStatement)
}

func (s *Server) statementLinkReport(c echo.Context, link *data.Link) error {
	var stored data.StatementSnapshot
	err := packed.Unpack(link.Body, &stored)
	if err != nil {
		return err
	}
	return s.sendStatementReport(c, stored, s.publicURL(c, "/p/"+link.ID), calendar.Of(link.Created))
}

func (s *Server) sendStatementReport(c echo.Context, done data.StatementSnapshot, permalink string, made calendar.Date) error {
	l := page(c).Lang
	return s.download(c, reportName(l), mimePDF, func() ([]byte, error) {
		return report.StatementPDF(l, done.Statement, done.Result, permalink, made)
	})
}

// checkStatement reads a statement's JSON and works out its result.
func checkStatement(body []byte) (data.StatementSnapshot, error) {
	done := data.StatementSnapshot{Statement: &statement.Statement{}}
	err := input.DecodeJSON(body, done.Statement)
	if err == nil {
		done.Result, err = statement.Check(done.Statement)
	}
	return done, err
}

func (s *Server) apiStatement(c echo.Context) error {
	body, err := readBody(c)
	if err != nil {
		return err
	}
	done, err := checkStatement(body)
	if err != nil {
		return err
	}
	return sendJSON(c, http.StatusOK, echo.MIMEApplicationJSON, done.Result)
}

func (s *Server) apiStatementLink(c echo.Context) error {
	body, err := readBody(c)
	if err != nil {
		return err
	}
	done, err := checkStatement(body)
	if err != nil {
		return err
	}
	return sendNewLink(s, c, data.StatementLink, done)
}
