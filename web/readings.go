package web

import (
	"context"
	"errors"
	"fmt"
	"io"
	"mime"
	"net/http"
	"runtime/debug"
	"sync/atomic"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data/reading"
	"github.com/waermecheck/waermecheck/web/internal/memory"
)

const (
	readPath    = "/read"
	apiReadPath = "/api/v1/readings"
)

// A reading holds figures and snippets. The document itself is dropped as soon as it is read,
// and its words once no page is missing and the lines add up.
var readingLimits = memory.Limits{Life: draftLimits.Life, Budget: 64 << 20, PerClient: 16 << 20, Largest: 4 << 20, PerOwner: 10}

// readingJob is a document on its way to a reading. Once done is closed, the rest is read-only.
type readingJob struct {
	page, pages atomic.Int64
	done        chan struct{}
	// more is the id of the reading that these pages are added to, if any.
	more string

	reading *reading.Reading
	err     error
}

func (j *readingJob) size() int {
	if j.reading == nil {
		return 0
	}
	return j.reading.Size()
}

// document is an upload that counts against the memory for uploads until it is released.
type document struct {
	files   [][]byte
	release func()
}

// receive reads the files of a form, or a body that is one file, into memory. The standard form parser would spill to disk.
func (s *Server) receive(c echo.Context) (document, error) {
	const envelope = 32 << 10
	r := c.Request()
	size := r.ContentLength
	if size > reading.MaxBytes+envelope {
		return document{}, reading.ErrTooLarge
	}
	if size < 0 {
		size = reading.MaxBytes
	}
	release, err := s.uploads.Reserve(clientOf(c), int(size))
	if err != nil {
		return document{}, err
	}
	d := document{release: release}
	allowTime(c)
	r.Body = http.MaxBytesReader(c.Response().Writer, r.Body, reading.MaxBytes+envelope)
	d.files, err = filesIn(r)
	if err == nil {
		return d, nil
	}
	d.release()
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return document{}, reading.ErrTooLarge
	}
	return document{}, echo.ErrBadRequest
}

func filesIn(r *http.Request) (files [][]byte, err error) {
	kind, _, _ := mime.ParseMediaType(r.Header.Get(echo.HeaderContentType)) // without one the body is a file
	if kind != echo.MIMEMultipartForm {
		file, err := io.ReadAll(r.Body)
		if len(file) == 0 {
			return nil, err
		}
		return [][]byte{file}, err
	}
	parts, err := r.MultipartReader()
	for err == nil && len(files) <= reading.MaxPages {
		part, failed := parts.NextPart()
		if errors.Is(failed, io.EOF) {
			break
		}
		if failed != nil {
			return nil, failed
		}
		var file []byte
		file, err = io.ReadAll(part)
		// A browser sends an empty part for a field in which nothing was chosen.
		if part.FileName() != "" || part.FormName() == "file" && len(file) > 0 {
			files = append(files, file)
		}
	}
	return files, err
}

// longestQueue is how long a document waits for its turn.
const longestQueue = time.Minute

// readDocument reads as heavy work. Readings leave one of its places to the rest of the site.
func (s *Server) readDocument(ctx context.Context, reader reading.Reader, d document) (read *reading.Reading, err error) {
	defer d.release()
	defer func() {
		// No request's handler stands behind a job, and the value could quote the document.
		if cause := recover(); cause != nil {
			s.Log.Error("panic", "type", fmt.Sprintf("%T", cause), "stack", string(debug.Stack()))
			read, err = nil, echo.ErrInternalServerError
		}
	}()
	wait := time.NewTimer(longestQueue)
	defer wait.Stop()
	for _, places := range []chan struct{}{s.readingPlaces, s.heavy} {
		select {
		case places <- struct{}{}:
			defer func() { <-places }()
		case <-wait.C:
			return nil, errBusy
		case <-ctx.Done():
			return nil, errBusy
		}
	}
	reader.Tariffs = s.store.Catalogue().Tariffs
	return reader.Read(ctx, d.files)
}

// startReading reads in the background, so that a page can show how far it is.
func (s *Server) startReading(ctx context.Context, key memory.Key, d document, more string, earlier *reading.Reading) error {
	job := &readingJob{done: make(chan struct{}), more: more}
	if !s.readings.Put(key, job, job.size(), s.store.Now()) {
		d.release()
		return errBusy
	}
	ctx, cancel := context.WithCancel(context.WithoutCancel(ctx))
	isWanted := func() bool {
		_, found := s.readings.Get(key, s.store.Now())
		return found
	}
	reader := s.reader()
	reader.Snippets, reader.Earlier = true, earlier
	reader.Progress = func(page, pages int) {
		job.page.Store(int64(page))
		job.pages.Store(int64(pages))
		if !isWanted() {
			cancel()
		}
	}
	go func() {
		defer cancel()
		defer close(job.done)
		job.reading, job.err = s.readDocument(ctx, reader, d)
		if !isWanted() {
			return
		}
		isKept := s.readings.Put(key, job, job.size(), s.store.Now())
		if !isKept {
			job.reading, job.err = nil, errBusy
			s.readings.Put(key, job, job.size(), s.store.Now())
		}
	}()
	return nil
}

func (s *Server) apiReading(c echo.Context) error {
	d, err := s.receive(c)
	if err != nil {
		return err
	}
	allowTime(c)
	read, err := s.readDocument(c.Request().Context(), s.reader(), d)
	if err != nil {
		return err
	}
	return sendJSON(c, http.StatusOK, echo.MIMEApplicationJSON, read)
}
