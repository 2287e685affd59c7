package paper

import (
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

// LinkRoute is that of every link's page.
const LinkRoute = "/p/:id"

const editPage = "edit"

func linkPath(id string) string { return "/p/" + url.PathEscape(id) }

// LinkOf returns the link that a visit's address names.
func LinkOf(v *site.Visit) (*data.Link, error) { return v.Store.Link(v.Context(), v.Param("id")) }

func linkRoutes(kinds []Served) []site.Route {
	byKind := func(serve func(Served, *site.Visit, *data.Link) error) func(*site.Visit) error {
		return func(v *site.Visit) error {
			link, err := LinkOf(v)
			if err != nil {
				return err
			}
			at := slices.IndexFunc(kinds, func(k Served) bool { return k.linkKind() == link.Kind })
			if at < 0 {
				return data.ErrNotFound
			}
			return serve(kinds[at], v, link)
		}
	}
	routes := []site.Route{
		site.Post(LinkRoute+"/saved", linkSaved),
		site.Post(LinkRoute+"/delete", linkDelete),
		site.Get(apiPath+"links/:id", byKind(Served.sendLink)),
		{Method: http.MethodDelete, Path: apiPath + "links/:id", Handle: apiLinkDelete},
	}
	for _, k := range kinds {
		for _, page := range k.linkPages() {
			serve := func(k Served, v *site.Visit, link *data.Link) error { return k.serveLink(v, link, page) }
			routes = append(routes, site.Get(strings.TrimSuffix(LinkRoute+"/"+page, "/"), byKind(serve)))
		}
	}
	return routes
}

func (k *Kind[S, R]) linkKind() data.LinkKind { return k.Link }

func (k *Kind[S, R]) linkPages() []string {
	return slices.AppendSeq([]string{"", editPage, reportFile}, maps.Keys(k.Files))
}

// Stored returns what a link of this kind holds, and where it lies. Any other is not found.
func (k *Kind[S, R]) Stored(v *site.Visit, link *data.Link) (done S, where views.Snapshot, err error) {
	where = views.Snapshot{Path: linkPath(link.ID), Created: link.Created, Expires: link.Expires}
	switch {
	case link.Kind != k.Link:
		err = data.ErrNotFound
	case k.Unpack != nil:
		done, err = k.Unpack(v, link)
	default:
		err = packed.Unpack(link.Body, &done)
	}
	return done, where, err
}

// OnLink makes a handler for a route below a link of this kind.
func (k *Kind[S, R]) OnLink(handle Handler[S]) func(*site.Visit) error {
	return func(v *site.Visit) error {
		link, err := LinkOf(v)
		if err != nil {
			return err
		}
		done, where, err := k.Stored(v, link)
		if err != nil {
			return err
		}
		return handle(v, done, where)
	}
}

func (k *Kind[S, R]) serveLink(v *site.Visit, link *data.Link, page string) error {
	done, where, err := k.Stored(v, link)
	if err != nil {
		return err
	}
	return k.Serve(v, page, done, where)
}

// Serve answers with a snapshot's page, its form or one of its files.
func (k *Kind[S, R]) Serve(v *site.Visit, page string, done S, where views.Snapshot) error {
	switch {
	case page == "":
		return k.ShowSnapshot(v, done, where)
	case page == editPage && k.Fill != nil:
		path, fields := k.Fill(v, done)
		return k.Begin(v, path, fields, ResultPage)
	case k.file(page) != nil:
		return k.file(page)(v, done, where)
	}
	return site.ErrNoPage
}
