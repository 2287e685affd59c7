// Package site gives a handler its request, the ways to answer it, and what all requests share.
package site

import (
	"errors"
	"log/slog"
	"net/http"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/jobs"
	"github.com/waermecheck/waermecheck/web/internal/links"
	"github.com/waermecheck/waermecheck/web/internal/memory"
	"github.com/waermecheck/waermecheck/web/internal/quota"
)

// Site is what all visits share.
type Site struct {
	Store *data.Store
	Log   *slog.Logger
	// BaseURL returns the public address, which is empty if each request's is to be taken.
	BaseURL func() string
	Links   *links.Saver
	Drafts  *memory.Store[Draft]
	// Uploads has the spreadsheets' jobs, and the budget of bytes that documents share with them.
	Uploads *jobs.Pool
	// HasReading reports whether a document's reading is still held.
	HasReading func(memory.Key) bool
	// ReadsPhotos reports whether a document may be a picture.
	ReadsPhotos func() bool
	// Start differs from one start of the site to the next.
	Start string
	// Heavy has a place for each PDF, export, upload or large check in progress.
	Heavy chan struct{}
}

// Route leads from an address to its handler.
type Route struct {
	Method, Path string
	Handle       func(*Visit) error
	// TakesFiles lifts the usual limit on the body, since the handler has its own.
	TakesFiles bool
}

// Get is a route for GET and HEAD.
func Get(path string, handle func(*Visit) error) Route {
	return Route{Method: http.MethodGet, Path: path, Handle: handle}
}

// Post is a route for a form or JSON.
func Post(path string, handle func(*Visit) error) Route {
	return Route{Method: http.MethodPost, Path: path, Handle: handle}
}

// Upload is a route for files.
func Upload(path string, handle func(*Visit) error) Route {
	return Route{Method: http.MethodPost, Path: path, Handle: handle, TakesFiles: true}
}

// Visit is one request.
type Visit struct {
	*Site
	Page views.Page
	// Catalogue has the tariffs as they were when the request came. It is the request's only source of them.
	Catalogue *data.Catalogue
	// Browser is the secret in the cookie, and DraftID the id in the address. Either may be empty.
	Browser, DraftID string
	Client           quota.Client

	c       echo.Context
	isHeavy bool
}

// Visit begins the work on a request.
func (s *Site) Visit(c echo.Context, client quota.Client) *Visit {
	r := c.Request()
	v := &Visit{Site: s, Catalogue: s.Store.Catalogue(), Client: client, c: c}
	// A path that begins with two slashes would make the link to the other language lead off the site.
	v.Page = views.Page{
		Lang:      text.DE,
		Path:      "/" + strings.TrimLeft(r.URL.EscapedPath(), "/"),
		Query:     c.QueryParams(),
		PlainHTTP: r.Header.Get("Sec-Fetch-Site") == "",
	}
	if v.Page.Query.Get("lang") == string(text.EN) {
		v.Page.Lang = text.EN
	}
	v.Browser, v.DraftID = secret(v.Cookie(browserCookie)), secret(v.Page.Query.Get("draft"))
	return v
}

// Now is the German time.
func (v *Visit) Now() time.Time { return data.InBerlin(v.Store.Now()) }

// Today is the day in Germany.
func (v *Visit) Today() calendar.Date { return calendar.Of(v.Now()) }

// Official finds official index values.
func (v *Visit) Official() pricing.Official { return v.Store.Official(v.Context()) }

// Errors that have a page of their own.
var (
	ErrBusy    = errors.New("too much heavy work at once")
	ErrBroken  = echo.ErrInternalServerError
	ErrNoPage  = echo.ErrNotFound
	ErrNoToken = echo.ErrUnauthorized
)

// Heavily runs work when one of the few places for heavy work is free, or gives up after a short wait.
func (v *Visit) Heavily(work func() error) error {
	if v.isHeavy {
		return work()
	}
	wait := time.NewTimer(3 * time.Second)
	defer wait.Stop()
	select {
	case v.Heavy <- struct{}{}:
		v.isHeavy = true
		defer func() {
			v.isHeavy = false
			<-v.Heavy
		}()
		return work()
	case <-wait.C:
		return ErrBusy
	case <-v.Context().Done():
		return ErrBusy
	}
}

// largeBody is no household's bill, in bytes.
const largeBody = 32 << 10

// BySize is Heavily for a large body. The body has been read, so a slow client holds no place.
func (v *Visit) BySize(size int, work func() error) error {
	if size > largeBody {
		return v.Heavily(work)
	}
	return work()
}

// AddSheet lists a saved price sheet in the visit's catalogue. It reports false if the id names neither one nor a tariff.
func (v *Visit) AddSheet(id string) (bool, error) {
	var err error
	v.Catalogue, err = v.Store.WithSheet(v.Context(), v.Catalogue, id)
	if errors.Is(err, data.ErrNotFound) {
		return false, nil
	}
	return err == nil, err
}
