package web

import (
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/reading"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/flat"
	"github.com/waermecheck/waermecheck/web/internal/memory"
	"github.com/waermecheck/waermecheck/web/internal/read"
)

func (s *Server) uploadView() views.UploadView {
	return views.UploadView{Photos: s.reader().ReadsPhotos(), MaxBytes: reading.MaxBytes}
}

// uploadViewFor adds further pages to the reading with an id, as long as we have that reading.
func (s *Server) uploadViewFor(c echo.Context, more string) views.UploadView {
	v := s.uploadView()
	if s.earlierReading(c, more) != nil {
		v.More = more
	}
	return v
}

// earlierReading returns the visitor's reading that more pages are meant for, or nil.
func (s *Server) earlierReading(c echo.Context, id string) *reading.Reading {
	job, found := s.readings.Get(memory.Key{Owner: draftKey(c).Owner, ID: id}, s.store.Now())
	if !found {
		return nil
	}
	select {
	case <-job.done:
		return job.reading
	default:
		return nil
	}
}

func (s *Server) readNew(c echo.Context) error {
	return render(c, http.StatusOK, views.UploadPage(page(c), s.uploadViewFor(c, c.QueryParam("more"))))
}

func (s *Server) readUpload(c echo.Context) error {
	more := c.QueryParam("more")
	d, err := s.receive(c)
	if err != nil {
		return s.refuseDocument(c, more, err)
	}
	key := memory.Key{Owner: s.welcome(c), ID: data.NewSecret(), Client: clientOf(c)}
	err = s.startReading(c.Request().Context(), key, d, more, s.earlierReading(c, more))
	if err != nil {
		return err
	}
	return redirect(c, readPath+"/"+key.ID)
}

// refuseDocument says what to do about a file, and offers typing.
func (s *Server) refuseDocument(c echo.Context, more string, err error) error {
	problems, isBad := problem.From(err)
	if !isBad {
		return err
	}
	v := s.uploadViewFor(c, more)
	v.Problem = problems[0]
	digits := strings.Trim(v.Problem.Field, "files[]")
	if at, err := strconv.Atoi(digits); err == nil && at > 0 {
		v.File = at + 1
	}
	return render(c, statusOf(problems), views.UploadPage(page(c), v))
}

func statusOf(problems problem.List) int {
	if len(problems) > 0 && problems[0].Code == problem.DocumentTooBig {
		return http.StatusRequestEntityTooLarge
	}
	return http.StatusUnprocessableEntity
}

// readingOf returns the visitor's job once it is done, or after a moment. It is nil if there is none.
func (s *Server) readingOf(c echo.Context) (job *readingJob, isDone bool) {
	job, found := s.readings.Get(memory.Key{Owner: draftKey(c).Owner, ID: c.Param("reading")}, s.store.Now())
	if !found {
		return nil, false
	}
	moment := time.NewTimer(time.Second)
	defer moment.Stop()
	select {
	case <-job.done:
		return job, true
	case <-moment.C:
		return job, false
	}
}

// readShow shows the progress, and then the form that the reading has filled in.
func (s *Server) readShow(c echo.Context) error {
	job, isDone := s.readingOf(c)
	switch {
	case job == nil:
		v := s.uploadView()
		v.Gone = true
		return render(c, http.StatusNotFound, views.UploadPage(page(c), v))
	case !isDone:
		c.Response().Header().Set("Refresh", "1")
		return render(c, http.StatusOK, views.ReadingProgress(page(c), int(job.page.Load()), int(job.pages.Load())))
	case job.err != nil:
		return s.refuseDocument(c, job.more, job.err)
	case job.reading.Kind == reading.Statement:
		return s.openCourse(c, statementPath, read.StatementFields(job.reading, c.Param("reading")), step{page: flat.LinesPage}, showStatement)
	case job.reading.Kind == reading.Other:
		v := s.uploadViewFor(c, job.more)
		v.NoBill = true
		return render(c, http.StatusUnprocessableEntity, views.UploadPage(page(c), v))
	}
	// A reading opens as an own tariff. The tariffs that it has recognised are only offered.
	return s.open(c, pricing.OwnID, read.Fields(job.reading, c.Param("reading")), step{page: billPage}, (*journey).takeCommasAsDecimal)
}

func (s *Server) readSnippet(c echo.Context) error {
	job, isDone := s.readingOf(c)
	at, err := strconv.Atoi(c.Param("doubt"))
	if !isDone || job.reading == nil || err != nil || at < 0 || at >= len(job.reading.Doubts) || job.reading.Doubts[at].Snippet == nil {
		return echo.ErrNotFound
	}
	return c.Blob(http.StatusOK, "image/png", job.reading.Doubts[at].Snippet)
}
