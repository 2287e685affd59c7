package web

import (
	"bytes"
	"errors"
	"io"
	"net/http"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/web/internal/jobs"
)

var uploadLimits = jobs.Limits{
	Life:      58 * time.Minute, // the privacy page says an hour, and the sweep comes once a minute
	Budget:    300 << 20,
	PerClient: 128 << 20, // the largest file with the most rows takes 92 MB, and 20 more while it comes in
}

var errFileTooLarge = problem.New(problem.FileTooLarge, strconv.Itoa(maxUpload>>20))

// receiveTable reads the spreadsheet of a form into memory. It counts against the limits for uploads until it is released.
func (s *Server) receiveTable(c echo.Context) (file []byte, release func(), err error) {
	const envelope = 4 << 10 // the form around the file
	size := c.Request().ContentLength
	if size > maxUpload+envelope {
		return nil, nil, errFileTooLarge
	}
	if size < 0 {
		size = maxUpload
	}
	release, err = s.uploads.Reserve(clientOf(c), int(size))
	if err != nil {
		return nil, nil, err
	}
	allowTime(c)
	c.Request().Body = http.MaxBytesReader(c.Response().Writer, c.Request().Body, maxUpload+envelope)
	file, err = filePart(c.Request(), int(size))
	if err != nil {
		release()
		return nil, nil, err
	}
	return file, release, nil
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
