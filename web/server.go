// Package web serves the site and the JSON API.
package web

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"net"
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
	"github.com/waermecheck/waermecheck/web/internal/memory"
)

// Config holds the operator's settings.
type Config struct {
	// BaseURL is the public address, without a slash at the end. Empty takes each request's.
	BaseURL string
	// RateLimit is the requests that one client may make in a minute. Zero is no limit.
	RateLimit int
	// Proxies are trusted to name the client in X-Forwarded-For.
	Proxies  []netip.Prefix
	Operator views.Operator
	Log      *slog.Logger
}

// Server is the site.
type Server struct {
	Config
	http.Handler
	store   *data.Store
	clients *limiter
	uploads *uploads
	opened  openedLinks
	drafts  *memory.Store[draft]
	made    *memory.Store[madeLink]
	saving  sync.Mutex

	reader   func() reading.Reader
	readings *memory.Store[*readingJob]
	// readers has a place for each document that is being read.
	readers chan struct{}
	// heavy has a place for each PDF, export, upload or large check in progress, and runs one for each batch.
	heavy, runs chan struct{}
}

// New builds the site on an open store, whose clock it shares.
func New(store *data.Store, c Config) *Server {
	c.Log = cmp.Or(c.Log, slog.New(slog.DiscardHandler))
	s := &Server{
		Config: c, store: store, clients: newLimiter(c.RateLimit), uploads: newUploads(),
		drafts: memory.New[draft](draftLimits), made: memory.New[madeLink](madeLimits),
		heavy: make(chan struct{}, max(2, runtime.GOMAXPROCS(0))), runs: make(chan struct{}, 1),
		reader:   sync.OnceValue(func() reading.Reader { return reading.NewReader(context.Background()) }),
		readings: memory.New[*readingJob](readingLimits),
	}
	s.readers = make(chan struct{}, cap(s.heavy)-1)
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
	get(flatsPath, s.byKind(linkHandlers{data.StatementLink: s.flatsNew}, hasNoFlats))
	e.POST(flatsPath, s.byKind(linkHandlers{data.StatementLink: s.flatsUpload}, hasNoFlats))
	get(risePath, s.riseNew)
	e.POST(risePath, s.riseSubmit)
	get("/clause", s.clauseCheck)
	e.POST("/clause", s.clauseCheck)

	get("/p/:id", s.byKind(linkHandlers{data.StatementLink: s.statementLinkShow, data.RiseLink: withRise(s.riseLinkShow)}, s.linkShow))
	get("/p/:id/edit", s.byKind(linkHandlers{data.StatementLink: s.statementLinkEdit, data.RiseLink: withRise(s.riseLinkEdit)}, s.linkEdit))
	get("/p/:id/next", s.linkNext)
	get("/p/:id/report.pdf", s.byKind(linkHandlers{data.StatementLink: s.statementLinkReport, data.RiseLink: withRise(s.riseLinkReport)}, s.linkReport))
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

// Serve answers on the listener until ctx ends, and then lets running requests finish.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	server := &http.Server{
		Handler: s, MaxHeaderBytes: 16 << 10, ReadHeaderTimeout: 10 * time.Second, ReadTimeout: 30 * time.Second,
		WriteTimeout: time.Minute, IdleTimeout: time.Minute,
		// Its messages name clients' addresses.
		ErrorLog: slog.NewLogLogger(slog.DiscardHandler, slog.LevelError),
	}
	stopped := make(chan error, 1)
	go func() { stopped <- server.Serve(listener) }()
	ticker := time.NewTicker(time.Second)
	defer ticker.Stop()
	for ticks := 0; ; ticks++ {
		select {
		case err := <-stopped:
			return err
		case <-ticker.C:
			s.report("loading tariffs", s.store.Refresh(ctx))
			if ticks%60 == 0 {
				s.Sweep(ctx)
			}
		case <-ctx.Done():
			s.Log.Info("stopping")
			grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), 20*time.Second)
			defer cancel()
			if err := server.Shutdown(grace); !errors.Is(err, context.DeadlineExceeded) {
				return err
			}
			return server.Close()
		}
	}
}

// Sweep removes old drafts, readings and uploads, opened links' copies, idle clients' addresses and expired links.
func (s *Server) Sweep(ctx context.Context) {
	s.uploads.sweep(s.store.Now())
	s.drafts.Sweep(s.store.Now())
	s.readings.Sweep(s.store.Now())
	s.made.Sweep(s.store.Now())
	s.opened.sweep()
	s.clients.sweep(s.store.Now())
	s.report("deleting expired links", s.store.DeleteExpired(ctx))
}

func (s *Server) report(doing string, err error) {
	if err != nil && !errors.Is(err, context.Canceled) {
		s.Log.Error(doing, "error", err.Error())
	}
}

func (s *Server) today() calendar.Date { return calendar.Of(s.store.Now()) }

func (s *Server) linkLife() time.Duration { return time.Duration(s.Operator.LinkDays) * 24 * time.Hour }
