package document

import (
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/waermecheck/waermecheck/data/reading"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/bill"
	"github.com/waermecheck/waermecheck/web/internal/memory"
	"github.com/waermecheck/waermecheck/web/internal/site"
	"github.com/waermecheck/waermecheck/web/internal/statement"
)

// ReadsPhotos reports whether Tesseract is installed.
func (r *Readings) ReadsPhotos() bool { return r.reader().ReadsPhotos() }

// UploadView is the form for a new document.
func (r *Readings) UploadView() views.UploadView {
	return views.UploadView{Photos: r.ReadsPhotos(), MaxBytes: reading.MaxBytes}
}

// uploadViewFor adds further pages to the reading with an id, as long as we have that reading.
func (r *Readings) uploadViewFor(v *site.Visit, more string) views.UploadView {
	view := r.UploadView()
	view.After = v.Page.Query.Get("after")
	if r.earlierReading(v, more) != nil {
		view.More = more
	}
	return view
}

// earlierReading returns the visitor's reading that more pages are meant for, or nil.
func (r *Readings) earlierReading(v *site.Visit, id string) *reading.Reading {
	j, found := r.Held.Get(v.Key(id), v.Store.Now())
	if !found {
		return nil
	}
	select {
	case <-j.done:
		return j.reading
	default:
		return nil
	}
}

func (r *Readings) showUpload(v *site.Visit) error {
	return v.Render(http.StatusOK, views.UploadPage(v.Page, r.uploadViewFor(v, v.Page.Query.Get("more"))))
}

func (r *Readings) upload(v *site.Visit) error {
	more := v.Page.Query.Get("more")
	d, err := v.Receive(limits)
	if err != nil {
		return r.refuseDocument(v, more, err)
	}
	key := memory.Key{Owner: v.Welcome(), ID: v.NewID(), Client: v.Client}
	err = r.start(v, key, d, more, r.earlierReading(v, more))
	if err != nil {
		return err
	}
	return v.Redirect(path + "/" + key.ID)
}

// refuseDocument says what to do about a file, and offers typing.
func (r *Readings) refuseDocument(v *site.Visit, more string, err error) error {
	problems, isBad := problem.From(err)
	if !isBad {
		return err
	}
	view := r.uploadViewFor(v, more)
	view.Problem = problems[0]
	digits := strings.Trim(view.Problem.Field, "files[]")
	if at, err := strconv.Atoi(digits); err == nil && at > 0 {
		view.File = at + 1
	}
	return v.Render(site.StatusOf(problems), views.UploadPage(v.Page, view))
}

// readingOf returns the visitor's job once it is done, or after a moment. It is nil if there is none.
func (r *Readings) readingOf(v *site.Visit) (j *job, isDone bool) {
	j, found := r.Held.Get(v.Key(v.Param("reading")), v.Store.Now())
	if !found {
		return nil, false
	}
	moment := time.NewTimer(time.Second)
	defer moment.Stop()
	select {
	case <-j.done:
		return j, true
	case <-moment.C:
		return j, false
	}
}

// show shows the progress, and then the form that the reading has filled in.
func (r *Readings) show(v *site.Visit) error {
	j, isDone := r.readingOf(v)
	switch {
	case j == nil:
		view := r.UploadView()
		view.Gone, view.WhyGone = true, v.WhyGone(v.Param("reading"), text.ReadingGone)
		return v.Render(http.StatusNotFound, views.UploadPage(v.Page, view))
	case !isDone:
		v.SetHeader("Refresh", "1")
		return v.Render(http.StatusOK, views.ReadingProgress(v.Page, int(j.page.Load()), int(j.pages.Load())))
	case j.err != nil:
		return r.refuseDocument(v, j.more, j.err)
	}
	id, read := v.Param("reading"), j.reading
	if as := v.Page.Query.Get("as"); as != "" {
		read = read.As(as)
	}
	switch read.Kind {
	case reading.Statement:
		return statement.BeginRead(v, read, id)
	case reading.Bill:
		return bill.BeginRead(v, read, id, j.after)
	}
	view, plain := r.uploadViewFor(v, j.more), read.As(reading.Bill).Check
	view.NoBill, view.After = true, j.after
	view.Found = views.FoundOnPaper{
		Path: path + "/" + url.PathEscape(id), Supplier: read.Supplier, Period: plain.Period, Total: plain.Supplier.Gross,
		Utilities: read.LeftOut, IsCreditNote: read.CreditNote,
	}
	return v.Render(http.StatusUnprocessableEntity, views.UploadPage(v.Page, view))
}

func (r *Readings) sendSnippet(v *site.Visit) error {
	j, isDone := r.readingOf(v)
	at, err := strconv.Atoi(v.Param("doubt"))
	if !isDone || j.reading == nil || err != nil || at < 0 || at >= len(j.reading.Doubts) || j.reading.Doubts[at].Snippet == nil {
		return site.ErrNoPage
	}
	return v.Send(http.StatusOK, "image/png", j.reading.Doubts[at].Snippet)
}
