package web

import (
	"crypto/sha256"
	"encoding/hex"
	"net/url"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data/batch"
)

// The layout cookie holds a user's choices for one set of headers. Browsers keep none for longer, or larger.
const (
	layoutCookie    = "layout"
	layoutSeconds   = 400 * 24 * 60 * 60
	maxLayoutLength = 3800
)

func (b *setup) headersDigest() string {
	sum := sha256.Sum256([]byte(strings.Join(batch.Headers(b.source.Columns), "\x00")))
	return hex.EncodeToString(sum[:8])
}

// keepLayout sets the cookie if the user has asked for it, and else removes one for these headers.
func (b *setup) keepLayout() {
	kept := url.Values{"headers": {b.headersDigest()}, "tariff": {b.settings.Tariff}}
	for i, c := range b.settings.Columns {
		if name := "col." + strconv.Itoa(i); c.Chosen {
			kept.Set(name, string(c.Field))
			kept.Set(name+".unit", b.Values.Get(name+".unit"))
		}
	}
	cookie := b.cookie(kept.Encode())
	cookie.Name, cookie.MaxAge = layoutCookie, layoutSeconds
	switch {
	case b.Values.Get("remember") != "" && len(cookie.Value) <= maxLayoutLength:
		b.c.SetCookie(cookie)
	case b.keptLayout() != nil:
		b.forgetLayout(b.c)
	}
}

func (s *Server) forgetLayout(c echo.Context) {
	if _, err := c.Cookie(layoutCookie); err == nil {
		gone := s.cookie("")
		gone.Name, gone.MaxAge = layoutCookie, -1
		c.SetCookie(gone)
	}
}

// keptLayout is nil unless the cookie is for these headers.
func (b *setup) keptLayout() url.Values {
	cookie, err := b.c.Cookie(layoutCookie)
	if err != nil {
		return nil
	}
	kept, err := url.ParseQuery(cookie.Value)
	if err != nil || kept.Get("headers") != b.headersDigest() {
		return nil
	}
	return kept
}

// recallLayout fills a form that is shown for the first time.
func (b *setup) recallLayout() bool {
	kept := b.keptLayout()
	if kept == nil || b.Values.Has("mapped") {
		return false
	}
	for i, c := range b.source.Columns {
		name := "col." + strconv.Itoa(i)
		b.Values.Set(name, string(c.Field))
		if kept.Has(name) {
			b.Values.Set(name, kept.Get(name))
			b.Values.Set(name+".unit", kept.Get(name+".unit"))
			b.Values.Set(name+".shown", "chosen")
		}
	}
	b.Values.Set("tariff", kept.Get("tariff"))
	b.Values.Set("mapped", "1")
	b.Values.Set("remember", "1")
	return true
}
