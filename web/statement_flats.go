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
	"github.com/waermecheck/waermecheck/web/internal/flat"
)

// The flats are checked against a statement that is saved, or still a draft.
const (
	flatsPath      = "/p/:id/flats"
	draftFlatsPath = statementPath + "/flats"
)

// hasNoFlats answers for a link that is not a statement's.
func hasNoFlats(echo.Context) error { return echo.ErrNotFound }

func (s *Server) linkFlats(c echo.Context, link *data.Link) error {
	var stored data.StatementSnapshot
	err := packed.Unpack(link.Body, &stored)
	if err != nil {
		return err
	}
	return s.flats(c, stored.Statement, views.FlatsPaths{Statement: "/p/" + link.ID, Upload: "/p/" + link.ID + "/flats"})
}

func (s *Server) draftFlats(c echo.Context) error {
	key := draftKey(c)
	paper, result, _ := flat.Read(s.storedDraft(key, statementPath))
	if result == nil {
		return render(c, http.StatusOK, views.FlatsIntro(page(c)))
	}
	back := draftPath(statementPath, key.ID) + "&step=" + resultPage
	return s.flats(c, paper, views.FlatsPaths{Statement: back, Upload: draftPath(draftFlatsPath, key.ID)})
}

// flats asks for the spreadsheet, or checks the one that is posted.
func (s *Server) flats(c echo.Context, of *statement.Statement, at views.FlatsPaths) error {
	if c.Request().Method != http.MethodPost {
		return render(c, http.StatusOK, views.FlatsUpload(page(c), at, of, nil))
	}
	result, err := s.checkFlats(c, of)
	if err == nil {
		return render(c, http.StatusOK, views.FlatsResult(page(c), at, result))
	}
	problems, bad := problem.From(err)
	if !bad {
		return err
	}
	status := http.StatusUnprocessableEntity
	if problems[0].Code == problem.FileTooLarge {
		status = http.StatusRequestEntityTooLarge
	}
	return render(c, status, views.FlatsUpload(page(c), at, of, problems))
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
