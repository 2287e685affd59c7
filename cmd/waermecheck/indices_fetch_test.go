package main

import (
	"archive/zip"
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
)

const madeUpToken = "0123456789abcdef"

// standIn answers as the service does, by the table's name. The codes are those of recorded replies; the values are made up.
func standIn(t *testing.T) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		r.Body = http.MaxBytesReader(w, r.Body, 1<<16)
		name, year := r.PostFormValue("name"), r.PostFormValue("startyear")
		status := func(code string) {
			fmt.Fprintf(w, `{"Status":{"Code":%s,"Content":"Kein Datenquader für %s","Type":"Fehler"},"Object":null}`, code, madeUpToken)
		}
		switch {
		case r.URL.Path != "/data/tablefile" || r.ContentLength <= 0 || r.PostFormValue("format") != "ffcsv":
			t.Errorf("a request for %s with %v", r.URL, r.PostForm)
		case r.Header.Get("Username") != madeUpToken:
			http.Error(w, `{"Code":15,"Content":"Zugang verweigert"}`, http.StatusUnauthorized)
		case name == "moved":
			http.Redirect(w, r, "/elsewhere", http.StatusTemporaryRedirect)
		case name == "down":
			http.Error(w, "<html>Wartung", http.StatusServiceUnavailable)
		case strings.HasPrefix(name, "data-tablefile"):
			recorded, err := os.ReadFile(filepath.Join(os.Getenv("WAERMECHECK_DESTATIS"), "api", filepath.Base(name)))
			check(t, err)
			_, _ = w.Write(recorded)
		case name != "good":
			status(map[string]string{"large": "98", "job": "99", "empty": "104", "none": "90", "broken": "-1"}[name])
		case year != r.PostFormValue("endyear"):
			status("98")
		case year != "2024" && year != "2025":
			status("104")
		default:
			file := zip.NewWriter(w)
			part, _ := file.Create("flat.csv")
			fmt.Fprintf(
				part,
				"statistics_code;time;1_variable_attribute_code;2_variable_attribute_code;value;value_unit\n1;%s;MONAT03;XY-1;111,1;2020=100\n",
				year[:4],
			)
			_ = file.Close()
		}
	}))
	t.Cleanup(server.Close)
	return server.URL
}

func (c cli) fetchFlags(token string, tables ...string) []string {
	var requests []string
	for _, table := range tables {
		requests = append(requests, `{"table":"`+table+`","variable":"V","key":"K","from_year":2023}`)
	}
	file := c.file("requests.json", []byte("["+strings.Join(requests, ",")+"]"))
	return []string{"--genesis-url", standIn(c.t), "--genesis-token", token, "--genesis-requests", file}
}

func TestEachFailureOfAFetchIsNamedAndLeavesTheOthersAlone(t *testing.T) {
	c := newCLI(t)
	flags := c.fetchFlags(madeUpToken, "large", "job", "empty", "none", "broken", "moved", "down", "good")
	said := c.run(failed, "", append([]string{"indices", "fetch"}, flags...)...)
	contains(t, said, "table large (K): the table is too large", "table job (K): the service queued a job", "table empty (K): the service has no values",
		"table none (K): the service has no such table", "table broken (K): the service reports an internal error", "table moved (K): the service redirects",
		"table down (K): the service answered with status 503")
	if strings.Contains(said, madeUpToken) {
		t.Errorf("the token is in %s", said)
	}
	contains(t, c.run(failed, "", append([]string{"indices", "fetch"}, c.fetchFlags("wrong", "good")...)...), "refused the token")
	contains(t, strings.Join(strings.Fields(c.run(done, "", "indices", "list")), " "), "XY-1 2020 2024-03 111.1 XY-1 2020 2025-03 111.1")
	contains(t, c.run(badInput, "", append([]string{"indices", "fetch"}, c.fetchFlags("", "good")...)...), "WAERMECHECK_GENESIS_TOKEN")
}

func TestRecordedReplies(t *testing.T) {
	if os.Getenv("WAERMECHECK_DESTATIS") == "" {
		t.Skip("WAERMECHECK_DESTATIS names no folder with recorded replies")
	}
	c := newCLI(t)
	for reply, message := range map[string]string{
		"12531-0043_code98.json": "too large", "12531-0043_code99.json": "queued a job", "61111-0021_code-1.json": "kein Datenquader gefunden",
		"63121-0001_code104.json": "has no values", "12211-0001.zip": "no monthly or quarterly index values",
	} {
		contains(t, c.run(failed, "", append([]string{"indices", "fetch"}, c.fetchFlags(madeUpToken, "data-tablefile_"+reply)...)...), reply, message)
	}
}

func TestATokenIsNeverSentInTheClear(t *testing.T) {
	for address, want := range map[string]bool{"https://example.invalid": true, "http://127.0.0.1:1": true, "http://example.invalid": false, "": false} {
		if keepsSecrets(address) != want {
			t.Errorf("%q: want %v", address, want)
		}
	}
}

// stopAt ends a server once its log has a phrase.
type stopAt struct {
	sync.Mutex
	phrase string
	stop   context.CancelFunc
	log    strings.Builder
}

func (s *stopAt) Write(p []byte) (int, error) {
	s.Lock()
	defer s.Unlock()
	if strings.Contains(string(p), s.phrase) {
		s.stop()
	}
	return s.log.Write(p)
}

func TestServeRefreshesOnceATokenIsSet(t *testing.T) {
	c := newCLI(t)
	ctx, stop := context.WithCancel(t.Context())
	out := &stopAt{phrase: `"table":"good"`, stop: stop}
	a := &app{ctx: ctx, stdout: out, stderr: out}
	a.run(append([]string{"--db", c.db, "serve", "--addr", "127.0.0.1:0"}, c.fetchFlags(madeUpToken, "broken", "good")...))
	contains(t, out.log.String(), "table broken (K)", `"added":2`)
	if strings.Contains(out.log.String(), madeUpToken) {
		t.Errorf("the token is in %s", &out.log)
	}
}
