package batch

import (
	"crypto/sha256"
	"encoding/hex"
	"net/url"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/batch"
)

// LayoutCookie holds a user's choices for one set of headers. Browsers keep none for longer, or larger.
const (
	LayoutCookie    = "layout"
	layoutSeconds   = 400 * 24 * 60 * 60
	maxLayoutLength = 3800
)

func (f *form) headersDigest() string {
	sum := sha256.Sum256([]byte(strings.Join(batch.Headers(f.source.Columns), "\x00")))
	return hex.EncodeToString(sum[:8])
}

// keepLayout sets the cookie if the user has asked for it, and else removes one for these headers.
func (f *form) keepLayout() {
	kept := url.Values{"headers": {f.headersDigest()}, "tariff": {f.settings.Tariff}}
	for i, c := range f.settings.Columns {
		if name := "col." + strconv.Itoa(i); c.Chosen {
			kept.Set(name, string(c.Field))
			kept.Set(name+".unit", f.draft.Values.Get(name+".unit"))
		}
	}
	switch cookie := kept.Encode(); {
	case f.draft.Values.Get("remember") != "" && len(cookie) <= maxLayoutLength:
		f.draft.Visit.SetCookie(LayoutCookie, cookie, layoutSeconds)
	case f.keptLayout() != nil:
		f.draft.Visit.SetCookie(LayoutCookie, "", -1)
	}
}

// keptLayout is nil unless the cookie is for these headers.
func (f *form) keptLayout() url.Values {
	kept, err := url.ParseQuery(f.draft.Visit.Cookie(LayoutCookie))
	if err != nil || kept.Get("headers") != f.headersDigest() {
		return nil
	}
	return kept
}

// recallLayout fills a form that is shown for the first time.
func (f *form) recallLayout() bool {
	kept := f.keptLayout()
	if kept == nil || f.draft.Values.Has("mapped") {
		return false
	}
	for i, c := range f.source.Columns {
		name := "col." + strconv.Itoa(i)
		f.draft.Values.Set(name, string(c.Field))
		if kept.Has(name) {
			f.draft.Values.Set(name, kept.Get(name))
			f.draft.Values.Set(name+".unit", kept.Get(name+".unit"))
			f.draft.Values.Set(name+".shown", "chosen")
		}
	}
	f.draft.Values.Set("tariff", kept.Get("tariff"))
	f.draft.Values.Set("mapped", "1")
	f.draft.Values.Set("remember", "1")
	return true
}
