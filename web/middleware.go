package web

import (
	"fmt"
	"log/slog"
	"net/http"
	"runtime/debug"
	"slices"
	"time"

	"github.com/labstack/echo/v4"
)

// logRequest logs the route's pattern and never its path, query, body or client:
// those hold link ids, tokens and household figures. It also ends a panic.
func (s *Server) logRequest(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		start := time.Now()
		defer func() {
			if cause := recover(); cause == http.ErrAbortHandler { //nolint:errorlint // a panic's value is compared, not unwrapped
				panic(cause)
			} else if cause != nil {
				// The value could quote input, so only its type is logged.
				s.Log.Error("panic", "type", fmt.Sprintf("%T", cause), "stack", string(debug.Stack()))
				c.Error(echo.ErrInternalServerError)
			}
			s.Log.LogAttrs(c.Request().Context(), slog.LevelInfo, "request",
				slog.String("method", c.Request().Method), slog.String("route", c.Path()),
				slog.Int("status", c.Response().Status), slog.Int64("micros", time.Since(start).Microseconds()))
		}()
		if err := next(c); err != nil {
			c.Error(err)
		}
		return nil
	}
}

var everyResponse = http.Header{
	"Content-Security-Policy": {"default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; connect-src 'self'; " +
		"form-action 'self'; base-uri 'none'; frame-ancestors 'none'"},
	"Referrer-Policy":            {"no-referrer"},
	"X-Content-Type-Options":     {"nosniff"},
	"Cross-Origin-Opener-Policy": {"same-origin"},
	"Cache-Control":              {"private, no-store"},
}

func secureHeaders(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		header := c.Response().Header()
		for name, values := range everyResponse {
			header[name] = values[:1:1]
		}
		if c.Param("id") != "" && c.Path() != "/tariffs/:id" || c.Param("upload") != "" {
			header.Set("X-Robots-Tag", "noindex, nofollow")
		}
		return next(c)
	}
}

func (s *Server) sameOrigin() echo.MiddlewareFunc {
	protection := http.NewCrossOriginProtection()
	if s.BaseURL != "" {
		s.report("trusting the base URL", protection.AddTrustedOrigin(s.BaseURL))
	}
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			if protection.Check(c.Request()) != nil {
				return echo.ErrForbidden
			}
			return next(c)
		}
	}
}

// Limits on a request's body, in bytes.
const (
	maxBody   = 1 << 20
	maxUpload = 20 << 20
	// A body above this is no household's bill, and counts as heavy work.
	largeBody = 32 << 10
)

const uploadPath = "/batch"

// takesFiles reports whether a route has a limit of its own.
func takesFiles(c echo.Context) bool {
	return slices.Contains([]string{uploadPath, readPath, apiReadPath, flatsPath, draftFlatsPath}, c.Path())
}

func (s *Server) limitBody(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		r := c.Request()
		if r.Body == http.NoBody || takesFiles(c) {
			return next(c)
		}
		if r.ContentLength > maxBody {
			return echo.ErrStatusRequestEntityTooLarge
		}
		r.Body = http.MaxBytesReader(c.Response().Writer, r.Body, maxBody)
		return next(c)
	}
}

// heavily runs work when one of the few places for heavy work is free, or gives up after a short wait.
func (s *Server) heavily(c echo.Context, work func() error) error {
	const holding = "heavy"
	if c.Get(holding) != nil {
		return work()
	}
	wait := time.NewTimer(3 * time.Second)
	defer wait.Stop()
	select {
	case s.heavy <- struct{}{}:
		defer func() { <-s.heavy }()
		c.Set(holding, true)
		return work()
	case <-wait.C:
		return errBusy
	case <-c.Request().Context().Done():
		return errBusy
	}
}

// bySize is heavily for a large body. The body has been read, so a slow client holds no place.
func (s *Server) bySize(c echo.Context, size int, work func() error) error {
	if size > largeBody {
		return s.heavily(c, work)
	}
	return work()
}
