// Package web serves the site and the JSON API.
package web

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"net/http"
	"net/netip"
	"runtime"
	"sync"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/reading"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/jobs"
	"github.com/waermecheck/waermecheck/web/internal/memory"
	"github.com/waermecheck/waermecheck/web/internal/quota"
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
	store *data.Store
	// requests counts each client's requests, and saved the bytes of its links.
	requests, saved *quota.Limiter

	// uploads has the spreadsheets' jobs, and the budget of bytes that documents share with them.
	uploads *jobs.Pool
	drafts  *memory.Store[draft]
	made    *memory.Store[madeLink]
	saving  sync.Mutex

	reader   func() reading.Reader
	readings *memory.Store[*readingJob]
	// readingPlaces has a place for each document that is being read.
	readingPlaces chan struct{}
	// heavy has a place for each PDF, export, upload or large check in progress.
	heavy chan struct{}
}

// New builds the site on an open store, whose clock it shares.
func New(store *data.Store, c Config) *Server {
	c.Log = cmp.Or(c.Log, slog.New(slog.DiscardHandler))
	s := &Server{
		Config:   c,
		store:    store,
		requests: quota.NewLimiter(c.RateLimit, time.Minute),
		saved:    quota.NewLimiter(c.SaveQuota, 24*time.Hour), // the privacy page states the day
		uploads:  jobs.NewPool(uploadLimits),
		drafts:   memory.New[draft](draftLimits),
		made:     memory.New[madeLink](madeLimits),
		heavy:    make(chan struct{}, max(2, runtime.GOMAXPROCS(0))),
		reader:   sync.OnceValue(func() reading.Reader { return reading.NewReader(context.Background()) }),
		readings: memory.New[*readingJob](readingLimits),
	}
	s.readingPlaces = make(chan struct{}, cap(s.heavy)-1)
	s.Handler = compress(s.routes())
	return s
}

func (s *Server) routes() *echo.Echo {
	e := echo.New()
	e.HTTPErrorHandler, e.IPExtractor = s.fail, clientAddress(s.Proxies)
	e.Use(s.logRequest, secureHeaders, s.limitRate, s.sameOrigin(), s.limitBody)
	get := func(path string, handler echo.HandlerFunc) {
		e.Match([]string{http.MethodGet, http.MethodHead}, path, handler)
	}

	get("/", s.startShow)
	get("/tariffs/:id", s.tariffShow)
	get("/example", s.exampleShow)
	get("/check/:tariff", s.checkNew)
	e.POST("/check/:tariff", s.checkSubmit)
	e.POST("/forget", s.draftsForget)
	get(readPath, s.readNew)
	e.POST(readPath, s.readUpload)
	get(readPath+"/:reading", s.readShow)
	get(readPath+"/:reading/snippets/:doubt", s.readSnippet)
	get(statementPath, s.statementNew)
	e.POST(statementPath, s.statementSubmit)
	get(flatsPath, s.byKind(linkHandlers{data.StatementLink: s.linkFlats}, hasNoFlats))
	e.POST(flatsPath, s.byKind(linkHandlers{data.StatementLink: s.linkFlats}, hasNoFlats))
	get(draftFlatsPath, s.draftFlats)
	e.POST(draftFlatsPath, s.draftFlats)
	get(risePath, s.riseNew)
	e.POST(risePath, s.riseSubmit)
	get("/clause", s.clauseCheck)
	e.POST("/clause", s.clauseCheck)

	shows := linkHandlers{data.StatementLink: s.statementLinkShow, data.RiseLink: withRise(s.riseLinkShow)}
	edits := linkHandlers{data.StatementLink: s.statementLinkEdit, data.RiseLink: withRise(s.riseLinkEdit)}
	reports := linkHandlers{data.StatementLink: s.statementLinkReport, data.RiseLink: withRise(s.riseLinkReport)}
	get("/p/:id", s.byKind(shows, s.linkShow))
	get("/p/:id/edit", s.byKind(edits, s.linkEdit))
	get("/p/:id/next", s.linkNext)
	get("/p/:id/report.pdf", s.byKind(reports, s.linkReport))
	e.POST("/p/:id/saved", s.linkSaved)
	e.POST("/p/:id/delete", s.linkDelete)

	get("/batch", s.batchNew)
	e.POST(uploadPath, s.batchUpload)
	e.POST("/batch/sample", s.batchSample)
	get("/batch/template.csv", s.batchTemplate)
	get("/batch/template.xlsx", s.batchTemplate)
	get("/batch/:upload", s.batchShow)
	get("/batch/:upload/settings", s.batchSettings)
	e.POST("/batch/:upload/settings", s.batchSettings)
	e.POST("/batch/:upload/save", s.batchSave)
	get("/batch/:upload/saved", s.batchSaved)
	e.POST("/batch/:upload/delete", s.batchDelete)
	for _, batch := range []string{"/batch/:upload", "/p/:id"} {
		get(batch+"/export.csv", s.batchExport)
		get(batch+"/export.xlsx", s.batchExport)
		get(batch+"/dossier.pdf", s.batchDossier)
		get(batch+"/documents.zip", s.batchDocuments)
		get(batch+"/baseline", s.baselineNew)
		e.POST(batch+"/baseline", s.baselineSubmit)
		get(batch+"/documents", s.batchDocumentsForm)
		e.POST(batch+"/documents", s.batchDocumentsForm)
		get(batch+"/rows/:row", s.linkShow)
		get(batch+"/rows/:row/edit", s.linkEdit)
		get(batch+"/rows/:row/next", s.linkNext)
		get(batch+"/rows/:row/report.pdf", s.linkReport)
	}

	e.POST("/api/v1/checks", s.apiCheck)
	e.POST("/api/v1/statements", s.apiStatement)
	e.POST("/api/v1/statements/links", s.apiStatementLink)
	e.POST(apiReadPath, s.apiReading)
	e.POST("/api/v1/links", s.apiLinkCreate)
	get("/api/v1/links/:id", s.apiLinkShow)
	e.DELETE("/api/v1/links/:id", s.apiLinkDelete)
	get("/api/v1/tariffs", s.apiTariffs)
	get("/api/v1/openapi.json", apiDescription)

	get("/imprint", s.imprintShow)
	get("/privacy", s.privacyShow)
	get(healthPath, health)
	get("/robots.txt", robots)
	get(staticPath, asset)
	return e
}

func (s *Server) report(doing string, err error) {
	if err != nil && !errors.Is(err, context.Canceled) {
		s.Log.Error(doing, "error", err.Error())
	}
}

func (s *Server) now() time.Time { return data.InBerlin(s.store.Now()) }

func (s *Server) today() calendar.Date { return calendar.Of(s.now()) }
