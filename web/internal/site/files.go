package site

import (
	"bytes"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"net/url"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/pricing/problem"
)

// MaxBody is the limit on all that a request sends beside files, in bytes.
const MaxBody = 1 << 20

// Sent is a form with files. They count against the memory for uploads until they are released.
type Sent struct {
	Files   [][]byte
	Fields  url.Values
	Release func()
}

// FileLimits bound the files of one request. Files beyond the count are not read, but for the first, which shows that there are too many.
type FileLimits struct {
	Bytes, Count int
	TooLarge     error
}

// Receive reads the files of a form, or a body that is one file, into memory. The standard form parser would spill them to disk.
func (v *Visit) Receive(limits FileLimits) (Sent, error) {
	r, most := v.c.Request(), int64(limits.Bytes+MaxBody)
	size := r.ContentLength
	if size > most {
		return Sent{}, limits.TooLarge
	}
	if size < 0 {
		size = most
	}
	release, err := v.Uploads.Reserve(v.Client, int(size))
	if err != nil {
		return Sent{}, err
	}
	v.AllowTime()
	r.Body = http.MaxBytesReader(v.c.Response().Writer, r.Body, most)
	sent := Sent{Fields: url.Values{}, Release: release}
	err = sent.read(r, int(size), limits.Count)
	_, isTooLarge := errors.AsType[*http.MaxBytesError](err)
	switch {
	case isTooLarge || sent.size() > limits.Bytes:
		err = limits.TooLarge
	case err != nil:
		err = echo.ErrBadRequest
	default:
		return sent, nil
	}
	release()
	return Sent{Fields: sent.Fields}, err
}

func (s *Sent) size() (size int) {
	for _, file := range s.Files {
		size += len(file)
	}
	return size
}

// read puts all files into one buffer, which has the request's size from the start.
func (s *Sent) read(r *http.Request, size, count int) error {
	all := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	add := func(from io.Reader, mayBeEmpty bool) error {
		start := all.Len()
		_, err := all.ReadFrom(from)
		if all.Len() > start || mayBeEmpty {
			s.Files = append(s.Files, all.Bytes()[start:])
		}
		return err
	}
	kind, _, _ := mime.ParseMediaType(r.Header.Get(echo.HeaderContentType)) // without one the body is a file
	if kind != echo.MIMEMultipartForm {
		return add(r.Body, false)
	}
	parts, err := r.MultipartReader()
	for err == nil && len(s.Files) <= count && len(s.Fields) <= maxFields {
		var part *multipart.Part
		part, err = parts.NextPart()
		switch {
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
		case part.FileName() != "" || part.FormName() == "file":
			// A browser sends an empty part without a name for a field in which nothing was chosen.
			err = add(part, part.FileName() != "")
		default:
			var value []byte
			value, err = io.ReadAll(part)
			s.Fields.Set(part.FormName(), string(value))
		}
	}
	return err
}

const maxTable = 20 << 20

// ErrTableTooLarge is the problem of a spreadsheet over the limit.
var ErrTableTooLarge = problem.New(problem.FileTooLarge, strconv.Itoa(maxTable>>20))

// ReceiveTable is Receive for a form with one spreadsheet.
func (v *Visit) ReceiveTable() (Sent, error) {
	sent, err := v.Receive(FileLimits{Bytes: maxTable, Count: 1, TooLarge: ErrTableTooLarge})
	if err == nil && sent.size() == 0 {
		sent.Release()
		return sent, problem.New(problem.NoFile)
	}
	return sent, err
}

// StatusOf is that of an answer to bad input.
func StatusOf(problems problem.List) int {
	if len(problems) > 0 && (problems[0].Code == problem.DocumentTooBig || problems[0].Code == problem.FileTooLarge) {
		return http.StatusRequestEntityTooLarge
	}
	return http.StatusUnprocessableEntity
}

// AllowTime lifts the timeouts for a large file on a slow line.
func (v *Visit) AllowTime() {
	control, deadline := http.NewResponseController(v.c.Response().Writer), time.Now().Add(5*time.Minute)
	_ = control.SetReadDeadline(deadline) // without it the usual limits hold
	_ = control.SetWriteDeadline(deadline)
}
