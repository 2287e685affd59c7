package web

import (
	"bytes"
	_ "embed" // for the sample
	"errors"
	"io"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/report"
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
	return s.accept(c, &upload{file: sample, sample: true})
}

var errFileTooLarge = problem.New(problem.FileTooLarge, strconv.Itoa(maxUpload>>20))

func (s *Server) batchUpload(c echo.Context) error {
	const envelope = 4 << 10 // the form around the file
	size := c.Request().ContentLength
	if size > maxUpload+envelope {
		return refuseFile(c, errFileTooLarge)
	} else if size < 0 {
		size = maxUpload
	}
	// Files on their way in count against the budget too.
	if err := s.uploads.reserve(int(size)); err != nil {
		return err
	}
	defer s.uploads.reserve(-int(size)) //nolint:errcheck // giving back cannot fail
	allowTime(c)
	c.Request().Body = http.MaxBytesReader(c.Response().Writer, c.Request().Body, maxUpload+envelope)
	file, err := filePart(c.Request(), int(size))
	if err != nil {
		return refuseFile(c, err)
	}
	return s.accept(c, &upload{file: file})
}

// allowTime lifts the timeouts for a large file on a slow line.
func allowTime(c echo.Context) {
	control, deadline := http.NewResponseController(c.Response().Writer), time.Now().Add(5*time.Minute)
	_ = control.SetReadDeadline(deadline) // without it the usual limits hold
	_ = control.SetWriteDeadline(deadline)
}

// filePart reads the file into memory. The standard form parser would spill it to disk.
func filePart(r *http.Request, size int) ([]byte, error) {
	parts, err := r.MultipartReader()
	for err == nil {
		part, failed := parts.NextPart()
		err = failed
		if err != nil || part.FormName() != "file" {
			continue
		}
		file := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
		_, err = io.Copy(file, part)
		if file.Len() > maxUpload {
			return nil, errFileTooLarge
		} else if err == nil && file.Len() > 0 {
			return file.Bytes(), nil
		}
	}
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return nil, errFileTooLarge
	}
	return nil, problem.New(problem.NoFile)
}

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
func (s *Server) accept(c echo.Context, u *upload) error {
	u.created = s.store.Now()
	err := s.heavily(c, func() error {
		source, err := u.open(s.store.Catalogue().Tariffs, "")
		if err != nil {
			return err
		}
		survey, err := source.Survey(source.Columns)
		if err != nil {
			return err
		}
		return s.uploads.add(u, survey.Rows)
	})
	if err != nil {
		return refuseFile(c, err)
	}
	return redirect(c, u.path()+"/settings")
}

func (s *Server) batchDelete(c echo.Context) error {
	s.uploads.remove(func(u *upload) bool { return u.id == c.Param("upload") })
	return redirect(c, uploadPath)
}
