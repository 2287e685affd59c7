// Package views holds the site's pages. They render values and compute nothing.
package views

import (
	"net/url"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"github.com/waermecheck/waermecheck/views/text"
)

// Page is what every page needs to know about its request.
type Page struct {
	text.Lang
	// Path and Query lead to this page again, for the switch of language.
	Path  string
	Query url.Values
	// PlainHTTP is set for a browser that sends no Sec-Fetch-Site. Without a
	// referrer it would send no origin either, and its forms would be refused.
	PlainHTTP bool
}

// URL keeps the language in a link.
func (p Page) URL(path string) templ.SafeURL {
	if p.Lang != text.EN {
		return templ.SafeURL(path)
	}
	path, fragment, marked := strings.Cut(path, "#")
	if strings.Contains(path, "?") {
		path += "&lang=en"
	} else {
		path += "?lang=en"
	}
	if marked {
		path += "#" + fragment
	}
	return templ.SafeURL(path)
}

func (p Page) other() Page {
	if p.Lang == text.EN {
		p.Lang = text.DE
	} else {
		p.Lang = text.EN
	}
	return p
}

// here is this page's address, with some parameters changed.
func (p Page) here(changes ...string) templ.SafeURL {
	query := url.Values{}
	for name, values := range p.Query {
		if name != "lang" && values[0] != "" {
			query[name] = values
		}
	}
	for i := 0; i+1 < len(changes); i += 2 {
		query.Set(changes[i], changes[i+1])
	}
	return p.URL(strings.TrimSuffix(p.Path+"?"+query.Encode(), "?"))
}

// frame says how a page sits in the layout.
type frame struct {
	title string
	// private pages are not for search engines.
	private bool
	// form is the page's form, if switching the language must keep what was typed into it.
	form *Form
}

// dotted joins the parts that are not empty.
func dotted(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(s string) bool { return s == "" }), " · ")
}
