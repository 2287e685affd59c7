package site

import (
	"net/http"
	"regexp"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/memory"
)

// Draft is what a browser has typed into the form at a path, encoded as a query.
type Draft struct{ Path, Fields string }

const browserCookie = "visitor"

var secretShape = regexp.MustCompile(`^[\w-]{16,64}$`)

// secret is empty for a text that cannot be one of ours.
func secret(sent string) string {
	if !secretShape.MatchString(sent) {
		return ""
	}
	return strings.Clone(sent)
}

// Key names something that is held in memory for this browser.
func (v *Visit) Key(id string) memory.Key {
	return memory.Key{Owner: v.Browser, ID: id, Client: v.Client}
}

// IsBrowser is false for a program, which follows no steps and keeps no cookie.
func (v *Visit) IsBrowser() bool {
	return strings.Contains(v.Header(echo.HeaderAccept), echo.MIMETextHTML)
}

// Welcome returns the browser's secret. A new one is not yet the visit's, since the browser may refuse the cookie.
func (v *Visit) Welcome() string {
	if v.Browser != "" {
		return v.Browser
	}
	browser := data.NewSecret()
	v.SetCookie(browserCookie, browser, 0)
	return browser
}

// Cookie is empty if the request has none of that name.
func (v *Visit) Cookie(name string) string {
	cookie, err := v.c.Cookie(name)
	if err != nil {
		return ""
	}
	return cookie.Value
}

// SetCookie sets one for some seconds, or with zero until the browser closes.
func (v *Visit) SetCookie(name, value string, seconds int) {
	secure := strings.HasPrefix(v.BaseURL(), "https:")
	//nolint:gosec // plain HTTP must work too
	v.c.SetCookie(&http.Cookie{Name: name, Value: value, MaxAge: seconds, Path: "/", HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: secure})
}

// ForgetCookies removes all of the site's.
func (v *Visit) ForgetCookies(others ...string) {
	for _, name := range append(others, browserCookie) {
		v.SetCookie(name, "", -1)
	}
}

// NewID returns an id for something that is held in memory. It begins with the mark of this start of the site.
func (v *Visit) NewID() string { return v.Start + data.NewSecret() }

// WhyGone tells a restart from the usual reason why an id leads to nothing.
func (v *Visit) WhyGone(id string, usual text.Failure) text.Failure {
	if len(id) == len(v.NewID()) && !strings.HasPrefix(id, v.Start) {
		return text.Restarted
	}
	return usual
}

// Gone is the error for something that was held in memory.
type Gone struct{ Why text.Failure }

func (Gone) Error() string { return "no longer held in memory" }
