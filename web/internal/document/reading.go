// Package document takes uploaded documents, has them read, and leads on to the form of their kind.
package document

import (
	"context"
	"fmt"
	"net/http"
	"runtime/debug"
	"sync"
	"sync/atomic"
	"time"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/reading"
	"github.com/waermecheck/waermecheck/web/internal/memory"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

const path = "/read"

// Readings has the documents that are being read, and what was read from them.
type Readings struct {
	Held   *memory.Store[*job]
	reader func() reading.Reader
	// places has one for each document that is being read.
	places chan struct{}
}

// NewReadings reads so many documents at once.
func NewReadings(atOnce int, life time.Duration) *Readings {
	// A reading holds figures and snippets. The document itself is dropped as soon as it is read,
	// and its words once no page is missing and the lines add up.
	limits := memory.Limits{Life: life, Budget: 64 << 20, PerClient: 16 << 20, Largest: 4 << 20, PerOwner: 10}
	return &Readings{
		Held:   memory.New[*job](limits),
		reader: sync.OnceValue(func() reading.Reader { return reading.NewReader(context.Background()) }),
		places: make(chan struct{}, atOnce),
	}
}

// Routes are those of the site and the API.
func (r *Readings) Routes() []site.Route {
	return []site.Route{
		site.Get(path, r.showUpload),
		site.Upload(path, r.upload),
		site.Get(path+"/:reading", r.show),
		site.Get(path+"/:reading/snippets/:doubt", r.sendSnippet),
		site.Upload("/api/v1/readings", r.apiRead),
	}
}

var limits = site.FileLimits{Bytes: reading.MaxBytes, Count: reading.MaxPages, TooLarge: reading.ErrTooLarge}

// job is a document on its way to a reading. Once done is closed, the rest is read-only.
type job struct {
	page, pages atomic.Int64
	done        chan struct{}
	// more is the id of the reading that these pages are added to, if any.
	more string
	// after is the id of the draft of next year's bill that the document is for, if any.
	after string

	reading *reading.Reading
	err     error
}

func (j *job) size() int {
	if j.reading == nil {
		return 0
	}
	return j.reading.Size()
}

// longestQueue is how long a document waits for its turn.
const longestQueue = time.Minute

// read reads as heavy work. Readings leave one of its places to the rest of the site.
func (r *Readings) read(ctx context.Context, s *site.Site, catalogue *data.Catalogue, reader reading.Reader, d site.Sent) (read *reading.Reading, err error) {
	defer d.Release()
	defer func() {
		// No request's handler stands behind a job, and the value could quote the document.
		if cause := recover(); cause != nil {
			s.Log.Error("panic", "type", fmt.Sprintf("%T", cause), "stack", string(debug.Stack()))
			read, err = nil, site.ErrBroken
		}
	}()
	wait := time.NewTimer(longestQueue)
	defer wait.Stop()
	for _, places := range []chan struct{}{r.places, s.Heavy} {
		select {
		case places <- struct{}{}:
			defer func() { <-places }()
		case <-wait.C:
			return nil, site.ErrBusy
		case <-ctx.Done():
			return nil, site.ErrBusy
		}
	}
	reader.Tariffs = catalogue.Tariffs
	return reader.Read(ctx, d.Files)
}

// start reads in the background, so that a page can show how far it is.
func (r *Readings) start(v *site.Visit, key memory.Key, d site.Sent, more string, earlier *reading.Reading) error {
	s, catalogue := v.Site, v.Catalogue
	j := &job{done: make(chan struct{}), more: more, after: v.Page.Query.Get("after")}
	if !r.Held.Put(key, j, j.size(), s.Store.Now()) {
		d.Release()
		return site.ErrBusy
	}
	ctx, cancel := context.WithCancel(context.WithoutCancel(v.Context()))
	isWanted := func() bool {
		_, found := r.Held.Get(key, s.Store.Now())
		return found
	}
	reader := r.reader()
	reader.Snippets, reader.Earlier = true, earlier
	reader.Progress = func(page, pages int) {
		j.page.Store(int64(page))
		j.pages.Store(int64(pages))
		if !isWanted() {
			cancel()
		}
	}
	go func() {
		defer cancel()
		defer close(j.done)
		j.reading, j.err = r.read(ctx, s, catalogue, reader, d)
		if !isWanted() {
			return
		}
		isKept := r.Held.Put(key, j, j.size(), s.Store.Now())
		if !isKept {
			j.reading, j.err = nil, site.ErrBusy
			r.Held.Put(key, j, j.size(), s.Store.Now())
		}
	}()
	return nil
}

func (r *Readings) apiRead(v *site.Visit) error {
	d, err := v.Receive(limits)
	if err != nil {
		return err
	}
	v.AllowTime()
	read, err := r.read(v.Context(), v.Site, v.Catalogue, r.reader(), d)
	if err != nil {
		return err
	}
	return site.SendJSON(v, http.StatusOK, site.JSON, read)
}
