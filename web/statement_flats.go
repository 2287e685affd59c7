package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/flats"
	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/views"
)

const flatsPath = "/p/:id/flats"

// hasNoFlats answers for a link that is not a statement's.
func hasNoFlats(echo.Context) error { return echo.ErrNotFound }

func (s *Server) flatsNew(c echo.Context, link *data.Link) error {
	var stored data.StatementSnapshot
	err := packed.Unpack(link.Body, &stored)
	if err != nil {
		return err
	}
	return render(c, http.StatusOK, views.FlatsUpload(page(c), "/p/"+link.ID, stored.Statement, nil))
}

func (s *Server) flatsUpload(c echo.Context, link *data.Link) error {
	var stored data.StatementSnapshot
	err := packed.Unpack(link.Body, &stored)
	if err != nil {
		return err
	}
	result, err := s.checkFlats(c, stored.Statement)
	if err == nil {
		return render(c, http.StatusOK, views.FlatsResult(page(c), "/p/"+link.ID, result))
	}
	problems, bad := problem.From(err)
	if !bad {
		return err
	}
	status := http.StatusUnprocessableEntity
	if problems[0].Code == problem.FileTooLarge {
		status = http.StatusRequestEntityTooLarge
	}
	return render(c, status, views.FlatsUpload(page(c), "/p/"+link.ID, stored.Statement, problems))
}

// checkFlats holds the file in memory for this request alone, within the budget of all uploads.
func (s *Server) checkFlats(c echo.Context, of *statement.Statement) (result *statement.FlatsResult, err error) {
	file, release, err := s.receiveTable(c)
	if err != nil {
		return nil, err
	}
	defer release()
	err = s.heavily(c, func() (failed error) {
		result, failed = flats.Check(of, file)
		return failed
	})
	return result, err
}
