package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"
)

// inManual returns what the pattern's group matches in the operators' page.
func inManual(t *testing.T, pattern string) string {
	t.Helper()
	manual, err := os.ReadFile("../../docs/operations.md")
	check(t, err)
	match := regexp.MustCompile(pattern).FindSubmatch(manual)
	if match == nil {
		t.Fatalf("the manual has no %s", pattern)
	}
	return string(match[1])
}

func TestTheManualsContainerOutwaitsTheGraceTime(t *testing.T) {
	seconds, err := strconv.Atoi(inManual(t, `docker run -d .*--stop-timeout (\d+)`))
	if err != nil || seconds <= 20 {
		t.Errorf("Docker waits %d seconds: %v", seconds, err)
	}
}

// nginxConfig logs everything, as Debian's does. It takes a folder and the inside of a server block.
const nginxConfig = `daemon off; master_process off; pid %[1]s/pid; error_log %[1]s/error.log; events {}
http {
	access_log %[1]s/access.log;
	client_body_temp_path %[1]s/buffers; proxy_temp_path %[1]s/buffers;
	fastcgi_temp_path %[1]s/buffers; uwsgi_temp_path %[1]s/buffers; scgi_temp_path %[1]s/buffers;
	server { listen unix:%[1]s/socket; %[2]s }
}`

// startNginx returns a client whose every request goes to that nginx.
func startNginx(t *testing.T, folder, snippet string) *http.Client {
	t.Helper()
	program, err := exec.LookPath("nginx")
	if err != nil {
		program, err = exec.LookPath("/usr/sbin/nginx") // Debian leaves that folder out of a user's PATH
	}
	if err != nil && os.Getenv("WAERMECHECK_TEST_ALL") == "" {
		t.Skip("nginx is not installed")
	}
	check(t, err)
	config := filepath.Join(folder, "nginx.conf")
	check(t, os.WriteFile(config, fmt.Appendf(nil, nginxConfig, folder, snippet), 0o600))
	nginx := exec.CommandContext(t.Context(), program, "-p", folder, "-e", filepath.Join(folder, "error.log"), "-c", config)
	nginx.Stderr = os.Stderr
	check(t, nginx.Start())
	ended := make(chan struct{})
	go func() {
		defer close(ended)
		_ = nginx.Wait() // it is killed with the test's context
	}()
	t.Cleanup(func() { <-ended })
	dial := func(ctx context.Context, _, _ string) (net.Conn, error) {
		for {
			conn, err := (&net.Dialer{}).DialContext(ctx, "unix", filepath.Join(folder, "socket"))
			if err == nil {
				return conn, nil
			}
			select {
			case <-ended:
				return nil, err
			case <-time.After(10 * time.Millisecond):
			}
		}
	}
	return &http.Client{Transport: &http.Transport{DialContext: dial}}
}

func TestTheManualsNginxKeepsPathsAndFilesOffTheDisk(t *testing.T) {
	const secret = "SecretLinkID"
	site := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body) // what is missing shows in the answer
		_, _ = w.Write(body)
	}))
	defer site.Close()
	folder, err := os.MkdirTemp("", "nginx") //nolint:usetesting // a socket's path must be short
	check(t, err)
	t.Cleanup(func() { check(t, os.RemoveAll(folder)) })
	snippet := strings.Replace(inManual(t, "(?s)```nginx(.*?)```"), "http://127.0.0.1:8080", site.URL, 1)
	client := startNginx(t, folder, snippet)
	post := func(size int, header string, status int) []byte {
		t.Helper()
		body := bytes.NewReader(make([]byte, size))
		request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, "http://site/p/"+secret, body)
		check(t, err)
		request.Header.Set("X-Test", header)
		response, err := client.Do(request)
		check(t, err)
		defer response.Body.Close()
		answer, err := io.ReadAll(response.Body)
		if err != nil || response.StatusCode != status {
			t.Fatalf("status %d, want %d: %v", response.StatusCode, status, err)
		}
		return answer
	}

	post(1, "", http.StatusOK)
	// Without its folder, a request that nginx buffers to disk fails.
	check(t, os.Remove(filepath.Join(folder, "buffers")))
	if echoed := post(25<<20, "", http.StatusOK); len(echoed) != 25<<20 {
		t.Errorf("%d bytes came back", len(echoed))
	}
	post(0, strings.Repeat("x", 10_000), http.StatusBadRequest)
	site.Close()
	post(0, "", http.StatusBadGateway)
	for _, name := range []string{"access.log", "error.log"} {
		log, err := os.ReadFile(filepath.Join(folder, name))
		if err != nil || bytes.Contains(log, []byte(secret)) {
			t.Errorf("%s: %v\n%s", name, err, log)
		}
	}
}
