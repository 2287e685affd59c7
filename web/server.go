// Package web serves the site and the JSON API. It holds the routes and guards; each kind of paper has a package under internal.
package web

import (
	"cmp"
	_ "embed" // for the example and the sample
	"log/slog"
	"net/http"
	"net/netip"
	"runtime"
	"slices"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/batch"
	"github.com/waermecheck/waermecheck/web/internal/bill"
	"github.com/waermecheck/waermecheck/web/internal/document"
	"github.com/waermecheck/waermecheck/web/internal/jobs"
	"github.com/waermecheck/waermecheck/web/internal/links"
	"github.com/waermecheck/waermecheck/web/internal/memory"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/quota"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

// Config holds the operator's settings.
type Config struct {
	// BaseURL is the public address, without a slash at the end. Empty takes each request's.
	BaseURL string
	// RateLimit is the requests that one client may make in a minute. Zero lifts it, and every other limit for one client.
	RateLimit int
	// SaveQuota is the bytes of links that one client may save in a day. Zero is no limit.
	SaveQuota int
	// Proxies are trusted to name the client in X-Forwarded-For.
	Proxies  []netip.Prefix
	Operator views.Operator
	Log      *slog.Logger
}

// Server is the site.
type Server struct {
	Config
	http.Handler
	site     *site.Site
	readings *document.Readings
	// requests counts each client's.
	requests *quota.Limiter
}

// The privacy page states the lives.
var (
	draftLimits  = memory.Limits{Life: 3 * time.Hour, Budget: 64 << 20, PerClient: 16 << 20, Largest: 256 << 10, PerOwner: 20}
	madeLimits   = memory.Limits{Life: draftLimits.Life, Budget: 8 << 20, PerClient: 1 << 20, PerOwner: 20}
	uploadLimits = jobs.Limits{
		Life:      58 * time.Minute, // the sweep comes once a minute
		Budget:    300 << 20,
		PerClient: 128 << 20, // the largest file with the most rows takes 92 MB, and 20 more while it comes in
	}
)

// New builds the site on an open store, whose clock it shares.
func New(store *data.Store, c Config) *Server {
	c.Log = cmp.Or(c.Log, slog.New(slog.DiscardHandler))
	heavy := max(2, runtime.GOMAXPROCS(0))
	s := &Server{Config: c, requests: quota.NewLimiter(c.RateLimit, time.Minute), readings: document.NewReadings(heavy-1, draftLimits.Life)}
	s.site = &site.Site{
		ReadsPhotos: s.readings.ReadsPhotos,
		Store:       store,
		Log:         c.Log,
		BaseURL:     func() string { return s.BaseURL },
		Links: &links.Saver{
			Store: store,
			Quota: quota.NewLimiter(c.SaveQuota, 24*time.Hour),
			Made:  memory.New[links.Made](madeLimits),
			Days:  func() int { return s.Operator.LinkDays },
		},
		Drafts:  memory.New[site.Draft](draftLimits),
		Uploads: jobs.NewPool(uploadLimits),
		HasReading: func(key memory.Key) bool {
			_, found := s.readings.Held.Get(key, store.Now())
			return found
		},
		Start: data.NewSecret()[:6],
		Heavy: make(chan struct{}, heavy),
	}
	s.Handler = compress(s.router())
	return s
}

// The example's bill, its error and its prices outside the sheet's period are made up. So is all of the sample.
var (
	//go:embed example.json
	example []byte
	//go:embed sample.csv
	sample []byte
)

func (s *Server) routes() []site.Route {
	return slices.Concat(paper.Routes(kinds()), s.readings.Routes(), []site.Route{
		site.Get("/", s.showStart),
		site.Get("/tariffs/:id", showTariff),
		site.Get("/example", func(v *site.Visit) error { return bill.ShowExample(v, example) }),
		site.Upload("/batch/sample", func(v *site.Visit) error { return batch.UploadSample(v, sample) }),
		site.Post("/forget", s.forget),
		site.Get("/imprint", s.showImprint),
		site.Get("/privacy", s.showPrivacy),
		site.Get("/api/v1/tariffs", sendTariffs),
		site.Get("/api/v1/openapi.json", sendDescription),
	})
}

func (s *Server) router() *echo.Echo {
	e := echo.New()
	e.HTTPErrorHandler, e.IPExtractor = s.fail, clientAddress(s.Proxies)
	uploads := map[string]bool{}
	takesFiles := func(c echo.Context) bool { return c.Request().Method == http.MethodPost && uploads[c.Path()] }
	e.Use(s.logRequest, secureHeaders, s.limitRate(takesFiles), s.sameOrigin(), limitBody(takesFiles))
	add := func(method, path string, handle echo.HandlerFunc) {
		e.Add(method, path, handle)
		if method == http.MethodGet {
			e.Add(http.MethodHead, path, handle)
		}
	}
	for _, r := range s.routes() {
		uploads[r.Path] = uploads[r.Path] || r.TakesFiles
		add(r.Method, r.Path, func(c echo.Context) error { return r.Handle(s.visit(c)) })
	}
	add(http.MethodGet, healthPath, health)
	add(http.MethodGet, "/robots.txt", robots)
	add(http.MethodGet, staticPath, asset)
	return e
}

func (s *Server) visit(c echo.Context) *site.Visit { return s.site.Visit(c, clientOf(c)) }
