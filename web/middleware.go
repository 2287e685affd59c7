package web

import (
	"fmt"
	"log/slog"
	"net/http"
	"runtime/debug"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/web/internal/site"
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
		s.site.Report("trusting the base URL", protection.AddTrustedOrigin(s.BaseURL))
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

// limitBody leaves it to a route for files to set its own limit.
func limitBody(takesFiles func(echo.Context) bool) echo.MiddlewareFunc {
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			r := c.Request()
			if r.Body == http.NoBody || takesFiles(c) {
				return next(c)
			}
			if r.ContentLength > site.MaxBody {
				return echo.ErrStatusRequestEntityTooLarge
			}
			r.Body = http.MaxBytesReader(c.Response().Writer, r.Body, site.MaxBody)
			return next(c)
		}
	}
}
