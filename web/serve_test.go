package web_test

import (
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"syscall"
	"testing"

	"github.com/waermecheck/waermecheck/web"
)

// exhaustedListener has no file descriptor for its first connection.
type exhaustedListener struct {
	net.Listener
	hasFailed bool
}

func (l *exhaustedListener) Accept() (net.Conn, error) {
	if l.hasFailed {
		return l.Listener.Accept()
	}
	l.hasFailed = true
	return nil, &net.OpError{Op: "accept", Net: "tcp", Err: syscall.EMFILE}
}

// fetch returns the response as it comes over the wire, compressed or not.
func fetch(t *testing.T, method, url, encoding string) (header http.Header, body []byte, err error) {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), method, url, http.NoBody)
	check(t, err)
	request.Header.Set("Accept-Encoding", encoding)
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, nil, err
	}
	body, err = io.ReadAll(response.Body)
	return response.Header, body, errors.Join(err, response.Body.Close())
}

func TestTheServersOwnErrorsAreLoggedWithoutClients(t *testing.T) {
	s := newSite(t, web.Config{})
	s.Handler = http.HandlerFunc(func(http.ResponseWriter, *http.Request) { panic("Geheim") })
	listener, err := (&net.ListenConfig{}).Listen(t.Context(), "tcp", "127.0.0.1:0")
	check(t, err)
	ctx, stop := context.WithCancel(t.Context())
	stopped := make(chan error)
	go func() { stopped <- s.Serve(ctx, &exhaustedListener{Listener: listener}) }()
	_, _, err = fetch(t, http.MethodGet, "http://"+listener.Addr().String(), "")
	if err == nil {
		t.Error("the panic has given an answer")
	}
	stop()
	check(t, <-stopped)
	log := s.log.String()
	isTold := strings.Contains(log, "too many open files") && strings.Contains(log, "panic serving")
	if !isTold || strings.Contains(log, "127.0.0.1") || strings.Contains(log, "Geheim") {
		t.Errorf("the log is: %s", log)
	}
}

func TestHeadHasTheHeadersOfGet(t *testing.T) {
	s := newSite(t, web.Config{})
	server := httptest.NewServer(s)
	defer server.Close()
	for _, path := range []string{"/", "/healthz", "/nothing", "/api/v1/tariffs", "/batch/template.csv"} {
		for _, encoding := range []string{"gzip", "identity"} {
			get, _, err := fetch(t, http.MethodGet, server.URL+path, encoding)
			check(t, err)
			head, body, err := fetch(t, http.MethodHead, server.URL+path, encoding)
			check(t, err)
			for _, name := range []string{"Content-Encoding", "Content-Length", "Content-Type", "Vary"} {
				if head.Get(name) != get.Get(name) || len(body) > 0 {
					t.Errorf("%s as %s: %s is %q, and %q for GET", path, encoding, name, head.Get(name), get.Get(name))
				}
			}
			if path == "/" && encoding == "gzip" && head.Get("Content-Encoding") != "gzip" {
				t.Error("the start page is not compressed")
			}
		}
	}
	server.Close() // it waits for the last request's line in the log
	if !strings.Contains(s.log.String(), `"method":"HEAD"`) {
		t.Error("the log has no HEAD")
	}
}
