package web

import (
	"cmp"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/lines"
	"github.com/waermecheck/waermecheck/web/internal/memory"
)

// draft is what a visitor has typed so far. With it every step of the journey is a GET, so Back and reload work.
// Its address has a random id, and only the browser with the cookie can open it.
//
// The pages also carry every field. So the journey works without the cookie, after a restart, and when the memory is full.
//
// Its journey is a tariff's id for a bill, and otherwise a path.
type draft struct{ journey, fields string }

// The privacy page states the life.
var draftLimits = memory.Limits{Life: 3 * time.Hour, Budget: 64 << 20, PerClient: 16 << 20, Largest: 256 << 10, PerOwner: 20}

const visitorCookie = "visitor"

var secretShape = regexp.MustCompile(`^[\w-]{16,64}$`)

// draftKey leaves out the part that a request lacks.
func draftKey(c echo.Context) (key memory.Key) {
	key.Client = clientOf(c)
	id := c.QueryParam("draft")
	if secretShape.MatchString(id) {
		key.ID = strings.Clone(id)
	}
	cookie, err := c.Cookie(visitorCookie)
	if err == nil && secretShape.MatchString(cookie.Value) {
		key.Owner = strings.Clone(cookie.Value)
	}
	return key
}

func isWhole(key memory.Key) bool { return key.Owner != "" && key.ID != "" }

func isBrowser(c echo.Context) bool {
	return strings.Contains(c.Request().Header.Get(echo.HeaderAccept), echo.MIMETextHTML)
}

// welcome returns the visitor's secret. A new one lasts until the browser closes.
func (s *Server) welcome(c echo.Context) string {
	owner := draftKey(c).Owner
	if owner == "" {
		owner = data.NewSecret()
		c.SetCookie(s.cookie(owner))
	}
	return owner
}

func (s *Server) cookie(value string) *http.Cookie {
	secure := strings.HasPrefix(s.BaseURL, "https:")
	//nolint:gosec // plain HTTP must work too
	return &http.Cookie{Name: visitorCookie, Value: value, Path: "/", HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: secure}
}

func (s *Server) keepDraft(key memory.Key, tariff string, values url.Values) bool {
	if !isWhole(key) {
		return false
	}
	fields := values.Encode()
	return s.drafts.Put(key, draft{strings.Clone(tariff), fields}, len(fields), s.store.Now())
}

// storedDraft returns a draft's fields as they fit a tariff, or nil.
func (s *Server) storedDraft(key memory.Key, tariff string) url.Values {
	d, found := s.drafts.Get(key, s.store.Now())
	if !found {
		return nil
	}
	values, _ := url.ParseQuery(d.fields) // we have encoded them
	switch {
	case d.journey == tariff:
		return values
	case isPath(d.journey) || isPath(tariff):
		return nil
	}
	return s.forOtherTariff(values, d.journey, tariff)
}

func isPath(journey string) bool { return strings.HasPrefix(journey, "/") }

// needsDraftID reports whether a browser has come without one. It gives every browser its cookie.
func (s *Server) needsDraftID(c echo.Context) bool {
	if !isBrowser(c) {
		return false
	}
	s.welcome(c)
	return draftKey(c).ID == ""
}

func redirectToDraft(c echo.Context) error {
	query := c.Request().URL.Query()
	query.Del("lang")
	query.Set("draft", data.NewSecret())
	return redirect(c, page(c).Path+"?"+query.Encode())
}

// forOtherTariff keeps what the paper says, and drops what only the tariff before could use.
func (s *Server) forOtherTariff(values url.Values, before, after string) url.Values {
	table := lines.Read(values)
	table.Unlist(cmp.Or(s.store.Catalogue().Tariff(before), &pricing.Tariff{}))
	values = table.Into(values)
	t := s.store.Catalogue().Tariff(after)
	for name := range values {
		input, isInput := strings.CutPrefix(name, "q.")
		isUnknownInput := isInput && (t == nil || t.Input(input) == nil)
		if name == "inline" || name == "confirmed" || isUnknownInput {
			values.Del(name)
		}
	}
	return values
}

// merged takes from a posted form only its own page's fields. The others may be out of date, if the browser kept the page.
func merged(stored, posted url.Values, page string, isOnPage func(page, name string) bool) url.Values {
	if stored == nil || page == "" {
		return posted
	}
	all := url.Values{}
	for name, value := range stored {
		if !isOnPage(page, name) {
			all[name] = value
		}
	}
	for name, value := range posted {
		if isOnPage(page, name) {
			all[name] = value
		}
	}
	return all
}

// draftsForget removes all that a visitor has typed, and the cookie.
func (s *Server) draftsForget(c echo.Context) error {
	s.drafts.Forget(draftKey(c).Owner)
	s.readings.Forget(draftKey(c).Owner)
	gone := s.cookie("")
	gone.MaxAge = -1
	c.SetCookie(gone)
	s.forgetLayout(c)
	c.Response().Header().Set("Clear-Site-Data", `"storage"`)
	return redirect(c, "/?forgotten=1")
}

func draftIsGone(c echo.Context) error {
	p := page(c)
	title := p.T("Diese Angaben haben wir nicht mehr", "We no longer have these entries")
	message := p.T(
		"Wir halten Eingaben drei Stunden lang und nur für den Browser, in dem sie gemacht wurden. "+
			"Zum Aufheben und Weitergeben dient „Link erstellen“ beim Ergebnis.",
		"We hold entries for three hours, and only for the browser that they were made in. "+
			"To keep or share a result, use “Create a link” on it.")
	return render(c, http.StatusNotFound, views.Notice(p, title, message))
}
