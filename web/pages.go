package web

import (
	_ "embed" // for the description
	"net/http"
	"regexp"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/static"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/batch"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

const (
	healthPath = "/healthz"
	staticPath = "/static/:name"
)

// statementWords are the metering services, and the names of what they send.
var statementWords = regexp.MustCompile(`\b(ista|techem|minol|brunata|metrona|kalo|kalorimeta|bfw|thermomess|skibatron|messdienst\w*|` +
	`vermieter\w*|hausverwaltung)\b` +
	`|heizkosten|nebenkosten|betriebskosten|landlord|service charge`)

func (s *Server) showStart(v *site.Visit) error {
	query := v.Page.Query.Get("q")
	if statementWords.MatchString(input.Fold(query)) {
		return v.Redirect("/statement")
	}
	view := views.StartView{Query: query, Found: v.Catalogue.Search(query), Operator: s.Operator, Year: v.Today().Year()}
	view.Upload, view.Forgotten = s.readings.UploadView(), v.Page.Query.Has("forgotten")
	key := v.Key(v.DraftID)
	if _, found := v.Drafts.Get(key, v.Now()); found {
		view.Draft = key.ID
	} else {
		key = v.Drafts.Latest(key.Owner)
	}
	if d, found := v.Drafts.Get(key, v.Now()); found {
		view.Begun = paper.Address(d.Path, key.ID)
	}
	return v.Render(http.StatusOK, views.StartPage(v.Page, view))
}

// forget removes all that a visitor has typed or uploaded, and the cookies.
func (s *Server) forget(v *site.Visit) error {
	v.Drafts.Forget(v.Browser)
	v.Uploads.Forget(v.Browser)
	v.Links.Made.Forget(v.Browser)
	s.readings.Held.Forget(v.Browser)
	v.ForgetCookies(batch.LayoutCookie)
	v.SetHeader("Clear-Site-Data", `"storage"`)
	return v.Redirect("/?forgotten=1")
}

func showTariff(v *site.Visit) error {
	t := v.Catalogue.Tariff(v.Param("id"))
	if t == nil {
		return site.ErrNoPage
	}
	return v.Render(http.StatusOK, views.Tariff(v.Page, t, verify.AuditTariff(t, v.Official())))
}

func (s *Server) showImprint(v *site.Visit) error {
	return v.Render(http.StatusOK, views.Imprint(v.Page, s.Operator))
}

func (s *Server) showPrivacy(v *site.Visit) error {
	return v.Render(http.StatusOK, views.Privacy(v.Page, s.Operator))
}

func sendTariffs(v *site.Visit) error {
	return site.SendJSON(v, http.StatusOK, site.JSON, v.Catalogue.Tariffs)
}

//go:embed openapi.json
var description []byte

func sendDescription(v *site.Visit) error { return v.Send(http.StatusOK, site.JSON, description) }

// health asks nothing of the database: checks work without it.
func health(c echo.Context) error { return c.String(http.StatusOK, "ok\n") }

// robots lets crawlers fetch links. Only then do they see the order not to index them.
func robots(c echo.Context) error {
	return c.String(http.StatusOK, "User-agent: *\nDisallow: /api/\nDisallow: /check/\nDisallow: /read/\nDisallow: /statement\nDisallow: /flats\n")
}

func asset(c echo.Context) error {
	for _, a := range []static.Asset{static.Style, static.Script, static.Icon} {
		if a.Path == c.Request().URL.Path {
			c.Response().Header().Set("Cache-Control", "public, max-age=31536000, immutable")
			return c.Blob(http.StatusOK, a.ContentType, a.Body)
		}
	}
	return echo.ErrNotFound
}
