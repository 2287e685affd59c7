package web

import (
	"net/http"
	"regexp"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/static"
	"github.com/waermecheck/waermecheck/views"
)

const (
	healthPath = "/healthz"
	staticPath = "/static/:name"
)

// statementWords are the metering services, and the names of what they send.
var statementWords = regexp.MustCompile(`\b(ista|techem|minol|brunata|metrona|kalo|kalorimeta|bfw|thermomess|skibatron|messdienst\w*|` +
	`vermieter\w*|hausverwaltung)\b` +
	`|heizkosten|nebenkosten|betriebskosten|landlord|service charge`)

func (s *Server) startShow(c echo.Context) error {
	query := c.QueryParam("q")
	if statementWords.MatchString(input.Fold(query)) {
		return redirect(c, "/statement")
	}
	v := views.StartView{
		Query: query, Found: s.store.Catalogue().Search(query), Operator: s.Operator, Year: s.today().Year(), Forgotten: c.QueryParam("forgotten") != "",
	}
	v.Upload = s.uploadView()
	key := draftKey(c)
	if _, found := s.drafts.Get(key, s.store.Now()); found {
		v.Draft = key.ID
	} else {
		key = s.drafts.Latest(key.Owner)
	}
	if d, found := s.drafts.Get(key, s.store.Now()); found {
		v.Begun = draftPath(d.journey, key.ID)
	}
	return render(c, http.StatusOK, views.StartPage(page(c), v))
}

func (s *Server) tariffShow(c echo.Context) error {
	t := s.store.Catalogue().Tariff(c.Param("id"))
	if t == nil {
		return echo.ErrNotFound
	}
	return render(c, http.StatusOK, views.Tariff(page(c), t, verify.AuditTariff(t, s.store.Official(c.Request().Context()))))
}

func (s *Server) imprintShow(c echo.Context) error {
	return render(c, http.StatusOK, views.Imprint(page(c), s.Operator))
}

func (s *Server) privacyShow(c echo.Context) error {
	return render(c, http.StatusOK, views.Privacy(page(c), s.Operator))
}

// health asks nothing of the database: checks work without it.
func health(c echo.Context) error { return c.String(http.StatusOK, "ok\n") }

// robots lets crawlers fetch links. Only then do they see the order not to index them.
func robots(c echo.Context) error {
	return c.String(http.StatusOK, "User-agent: *\nDisallow: /api/\nDisallow: /check/\nDisallow: /read/\nDisallow: /statement\n")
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
