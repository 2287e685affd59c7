package web

import (
	"bytes"
	_ "embed" // for the sample
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/web/internal/jobs"
)

func (s *Server) batchNew(c echo.Context) error {
	return render(c, http.StatusOK, views.BatchUpload(page(c), nil))
}

func (s *Server) batchTemplate(c echo.Context) error {
	l := page(c).Lang
	name := l.T("waermecheck-vorlage", "waermecheck-template")
	if strings.HasSuffix(c.Path(), ".csv") {
		return s.download(c, name+".csv", mimeCSV, func() ([]byte, error) { return report.CSVTemplate(l), nil })
	}
	return s.download(c, name+".xlsx", mimeXLSX, func() ([]byte, error) { return report.XLSXTemplate(l, s.store.Catalogue().Tariffs) })
}

// The sample's buildings, bills and errors are made up.
//
//go:embed sample.csv
var sample []byte

func (s *Server) batchSample(c echo.Context) error {
	return s.accept(c, &jobs.Upload{File: sample, IsSample: true})
}

func (s *Server) batchUpload(c echo.Context) error {
	file, release, err := s.receiveTable(c)
	if err != nil {
		return refuseFile(c, err)
	}
	defer release()
	return s.accept(c, &jobs.Upload{File: file})
}

var batchLimits = batch.Limits{MaxRows: 50_000, MaxUnzipped: 200 << 20}

func openUpload(u *jobs.Upload, tariffs []*pricing.Tariff, sheet string) (*batch.Source, error) {
	return batch.Open(bytes.NewReader(u.File), int64(len(u.File)), tariffs, sheet, batchLimits)
}

func pathOfUpload(u *jobs.Upload) string { return uploadPath + "/" + u.ID }

func refuseFile(c echo.Context, err error) error {
	problems, bad := problem.From(err)
	if !bad {
		return err
	}
	status, p := http.StatusUnprocessableEntity, page(c)
	p.Path = uploadPath
	if problems[0].Code == problem.FileTooLarge {
		status = http.StatusRequestEntityTooLarge
	}
	return render(c, status, views.BatchUpload(p, problems))
}

// accept keeps a file that has a table of bills within the limits.
func (s *Server) accept(c echo.Context, u *jobs.Upload) error {
	u.Client = clientOf(c)
	u.Created = s.store.Now()
	err := s.heavily(c, func() error {
		source, err := openUpload(u, s.store.Catalogue().Tariffs, "")
		if err != nil {
			return err
		}
		survey, err := source.Survey(source.Columns)
		if err != nil {
			return err
		}
		return s.uploads.Add(u, survey.Rows)
	})
	if err != nil {
		return refuseFile(c, err)
	}
	return redirect(c, pathOfUpload(u)+"/settings")
}

func (s *Server) batchDelete(c echo.Context) error {
	s.uploads.Remove(c.Param("upload"))
	return redirect(c, uploadPath)
}
