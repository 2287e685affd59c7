package web

import (
	"context"
	"errors"
	"log"
	"log/slog"
	"net"
	"net/http"
	"regexp"
	"strings"
	"time"
)

// graceTime is how long running requests may take after the signal to stop. The manual's --stop-timeout is above it.
const graceTime = 20 * time.Second

// Serve answers on the listener until ctx ends, and then lets running requests finish.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	server := &http.Server{
		Handler:           s,
		MaxHeaderBytes:    16 << 10,
		ReadHeaderTimeout: 10 * time.Second,
		ReadTimeout:       30 * time.Second,
		WriteTimeout:      time.Minute,
		IdleTimeout:       time.Minute,
		ErrorLog:          log.New(serverLog{s.Log}, "", 0),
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
			s.site.Report("loading tariffs", s.site.Store.Refresh(ctx))
			if ticks%60 == 0 {
				s.Sweep(ctx)
			}
		case <-ctx.Done():
			s.Log.Info("stopping")
			return shutDown(context.WithoutCancel(ctx), server)
		}
	}
}

func shutDown(ctx context.Context, server *http.Server) error {
	grace, cancel := context.WithTimeout(ctx, graceTime)
	defer cancel()
	err := server.Shutdown(grace)
	if errors.Is(err, context.DeadlineExceeded) {
		return server.Close()
	}
	return err
}

// Sweep removes old drafts, readings and uploads, what is known of idle clients, and expired links.
func (s *Server) Sweep(ctx context.Context) {
	now := s.site.Store.Now()
	s.site.Uploads.Sweep(now)
	s.site.Drafts.Sweep(now)
	s.readings.Held.Sweep(now)
	s.site.Links.Made.Sweep(now)
	s.requests.Sweep(now)
	s.site.Links.Quota.Sweep(now)
	s.site.Report("deleting expired links", s.site.Store.DeleteExpired(ctx))
}

// serverLog takes the messages of net/http. One about accepting, such as "too many open files", knows no client and is logged whole.
// Any other can go on with a client's address or input, so only its first words are.
type serverLog struct{ log *slog.Logger }

var firstWords = regexp.MustCompile(`^(http: )?[A-Za-z. -]*`)

func (l serverLog) Write(line []byte) (int, error) {
	message := string(line)
	if !strings.HasPrefix(message, "http: Accept error") {
		message = firstWords.FindString(message)
	}
	l.log.Error("serving", "error", strings.TrimSpace(message))
	return len(line), nil
}
