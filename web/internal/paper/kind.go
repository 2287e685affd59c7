// Package paper takes every kind of paper the same way:
//
//	upload or type → confirm → check → result → link, report, letter
//
// A Kind describes what is a paper's own. The drafts, steps, saving, links, letters, API routes and command are here.
package paper

import (
	"context"
	"net/url"

	"github.com/a-h/templ"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/links"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

// Kind describes a kind of paper. S is a snapshot, which is the paper with its result as a link stores them, and R the result.
// What a kind leaves out, it does not have.
type Kind[S, R any] struct {
	// Route is where the form is, and Aliases are further places. Pages have its fields, and the first opens an empty form.
	Route   string
	Aliases []string
	Pages   []string
	// IsOnPage reports whether a page has an input for a field, or resets it.
	IsOnPage func(page, field string) bool
	// Answers are the buttons that settle a question, each with the fields that it sets.
	Answers map[string]map[string]string
	// Open reads a draft's fields.
	Open func(*Draft) (Form[S], error)
	// TakeOver returns the fields of a draft from another path, or nil if they do not suit.
	TakeOver func(v *site.Visit, from, to string, fields url.Values) url.Values
	// Fill returns the path and the fields of the form that gives a snapshot.
	Fill func(*site.Visit, S) (path string, fields url.Values)
	// Buttons lead on from a result.
	Buttons map[string]func(*Draft, S) error

	Link data.LinkKind
	// Pack and Unpack are for a snapshot that is not stored as its JSON, and SendStored for what the API then answers.
	Pack       func(*site.Visit, S) (links.Content, error)
	Unpack     func(*site.Visit, *data.Link) (S, error)
	SendStored func(*site.Visit, S) error
	// ShowSnapshot shows the page of a link.
	ShowSnapshot Handler[S]
	// Report makes the PDF. The permalink is empty for a draft.
	Report func(l text.Lang, done S, permalink string, made calendar.Date) ([]byte, error)
	// Files can be had below a link's address, and from a draft by a button of the same name.
	Files map[string]Handler[S]

	// Letters lists those that a result calls for. Letter writes one of them, and LetterPage shows it.
	Letters    func(S) []verify.Letter
	Letter     func(kind verify.Letter, done S, who report.Parties, today calendar.Date) report.Letter
	LetterPage func(p views.Page, f *views.Form, kind verify.Letter, letter report.Letter) templ.Component

	// API names the routes below /api/v1, and Command the command. Both take JSON to Check.
	API, Command string
	Check        func(Sources, []byte) (S, error)
	Result       func(S) R
	Terminal     func(l text.Lang, done S, today calendar.Date) string
	// StandsAlone says that Check needs no sources.
	StandsAlone bool

	// Routes are the kind's further ones.
	Routes []site.Route
}

// Sources are what a paper is held against.
type Sources struct {
	Tariffs  verify.Tariffs
	Official pricing.Official
	// Sheet finds a price sheet that a user has saved, or gives data.ErrNotFound.
	Sheet func(id string) (*pricing.Tariff, error)
}

func sourcesIn(ctx context.Context, store *data.Store, c *data.Catalogue, official pricing.Official) Sources {
	return Sources{Tariffs: c.Tariff, Official: official, Sheet: func(id string) (*pricing.Tariff, error) { return store.Sheet(ctx, id) }}
}

// Handler answers with a snapshot. A draft's lies at no path.
type Handler[S any] func(v *site.Visit, done S, where views.Snapshot) error

// Form is a draft's fields, as one request has read them.
type Form[S any] interface {
	// Press does what the draft's button asks of the fields. It returns the step that this leads to, or none to go on towards the result.
	Press() (Step, error)
	// Finish returns the checked paper, or else the step that stands before it.
	Finish() (done S, before Step)
	// Show renders one of the pages, a step that Finish has named, or the result.
	Show(Step) error
}

// Served is a Kind, whatever its types.
type Served interface {
	routes() []site.Route
	linkKind() data.LinkKind
	linkPages() []string
	serveLink(v *site.Visit, link *data.Link, page string) error
	sendLink(v *site.Visit, link *data.Link) error
	command() (name string, standsAlone bool)
	run(Sources, []byte, Output) (string, error)
}

// Routes returns those of the kinds, and those of the links.
func Routes(kinds []Served) []site.Route {
	routes := linkRoutes(kinds)
	for _, k := range kinds {
		routes = append(routes, k.routes()...)
	}
	return routes
}

func (k *Kind[S, R]) routes() []site.Route {
	var routes []site.Route
	for _, route := range append(k.Aliases, k.Route) {
		routes = append(routes, site.Get(route, k.showNew), site.Post(route, k.submit))
	}
	if k.API != "" {
		routes = append(routes, site.Post(apiPath+k.API, k.apiCheck), site.Post(apiPath+k.API+"/links", k.APISave))
	}
	// Of two routes for one address, the later counts.
	return append(routes, k.Routes...)
}
