package web

import (
	"maps"
	"net/http"
	"net/url"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/memory"
)

// course is one request on a journey that is not a bill's. It has drafts, steps and links as that one has.
type course struct {
	*Server
	c    echo.Context
	page views.Page
	key  memory.Key
	// path is the journey's address, and tells its drafts from those of a bill.
	path   string
	values url.Values
}

func (s *Server) newCourse(c echo.Context, path string, values url.Values) *course {
	values = bind.Cleaned(values)
	if !values.Has("once") {
		values.Set("once", data.NewSecret())
	}
	return &course{Server: s, c: c, page: page(c), key: draftKey(c), path: path, values: values}
}

// openCourse answers a GET with the draft, or else with the fields given.
func (s *Server) openCourse(c echo.Context, path string, fields url.Values, first step, show func(*course, step) error) error {
	stored := s.storedDraft(draftKey(c), path)
	asked := parseStep(c.QueryParam("step"))
	switch {
	case stored == nil && asked.page != "":
		return draftIsGone(c)
	case s.needsDraftID(c):
		return redirectToDraft(c)
	case stored != nil:
		fields = stored
	}
	if asked.page == "" {
		asked = first
	}
	return show(s.newCourse(c, path, fields), asked)
}

// postedCourse reads a form that was sent. isOnPage tells the fields of a page.
func (s *Server) postedCourse(c echo.Context, path string, isOnPage func(page, name string) bool) (*course, request, error) {
	values, _, err := posted(c)
	if err != nil {
		return nil, request{}, err
	}
	r := requestIn(values)
	values = merged(s.storedDraft(draftKey(c), path), values, r.page, func(page, name string) bool {
		return isOnPage(page, name) || (page == letterPage && strings.HasPrefix(name, "who."))
	})
	return s.newCourse(c, path, values), r, nil
}

func (k *course) keep() bool { return k.keepDraft(k.key, k.path, k.values) }

// goTo sends a browser with a draft to a step's address, and shows the step at once to any other client.
func (k *course) goTo(to step, show func(*course, step) error) error {
	kept := k.keep()
	switch {
	case to.page == startPage:
		return redirect(k.c, "/")
	case kept:
		return redirect(k.c, draftPath(k.path, k.key.ID)+"&step="+url.QueryEscape(to.String()))
	}
	return show(k, to)
}

// form is that of a page. Enter and stay are what the Enter key and the switch of language do.
func (k *course) form(page, enter, stay string, problems problem.List) *views.Form {
	f := &views.Form{Action: draftPath(k.path, k.key.ID), Default: enter, Stay: stay, Values: maps.Clone(k.values), Problems: problems}
	f.Values.Set("page", page)
	return f
}

// save makes the link of a snapshot, once.
func save[T any](k *course, kind data.LinkKind, snapshot T) (madeLink, *refusal, error) {
	return saveResult(k.Server, k.c, linkKey(k.values, snapshot), kind, snapshot)
}

// showMade sends a browser with a draft to the page of its new link, so that a reload makes no second one.
func (k *course) showMade(link madeLink) error {
	isKept := k.keep()
	if isKept {
		return k.goTo(step{page: savedPage}, nil)
	}
	return k.showSaved(k.c, http.StatusCreated, link)
}

type linkHandlers map[data.LinkKind]func(echo.Context, *data.Link) error

// byKind serves a link with the handler for its kind, and any other with the last one.
func (s *Server) byKind(handlers linkHandlers, other echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		link, err := s.store.Link(c.Request().Context(), c.Param("id"))
		if err != nil {
			return err
		}
		handle := handlers[link.Kind]
		if handle != nil {
			return handle(c, link)
		}
		return other(c)
	}
}
