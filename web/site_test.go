package web_test

import (
	"bytes"
	"cmp"
	"encoding/json"
	"html"
	"io"
	"log/slog"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/web"
)

// site is the server on a real database, with a clock that tests can move.
type site struct {
	*web.Server
	t      testing.TB
	store  *data.Store
	db     string
	log    *lockedBuffer
	passed atomic.Int64
	// address is where requests come from, if not from httptest's client.
	address string
}

type lockedBuffer struct {
	sync.Mutex
	bytes.Buffer
}

func (b *lockedBuffer) Write(p []byte) (int, error) {
	b.Lock()
	defer b.Unlock()
	return b.Buffer.Write(p)
}

func newSite(t testing.TB, config web.Config) *site {
	t.Helper()
	s := &site{t: t, db: filepath.Join(t.TempDir(), "test.db"), log: &lockedBuffer{}}
	s.start(config)
	t.Cleanup(func() { check(t, s.store.Close()) })
	return s
}

func (s *site) start(config web.Config) {
	store, err := data.Open(s.t.Context(), s.db)
	check(s.t, err)
	store.Now = func() time.Time {
		return time.Date(2027, 2, 10, 12, 0, 0, 0, time.UTC).Add(time.Duration(s.passed.Load()))
	}
	if config.Log == nil {
		config.Log = slog.New(slog.NewJSONHandler(s.log, nil))
	}
	s.store, s.Server = store, web.New(store, config)
}

func (s *site) restart() {
	check(s.t, s.store.Close())
	s.start(s.Config)
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// reply is a response, with what a test asks of it.
type reply struct {
	*httptest.ResponseRecorder
	t testing.TB
}

func (s *site) do(method, path string, body io.Reader, headers ...string) reply {
	r := httptest.NewRequestWithContext(s.t.Context(), method, path, body)
	r.RemoteAddr = cmp.Or(s.address, r.RemoteAddr)
	for i := 0; i < len(headers); i += 2 {
		r.Header.Set(headers[i], headers[i+1])
	}
	w := httptest.NewRecorder()
	s.ServeHTTP(w, r)
	return reply{w, s.t}
}

func (s *site) get(path string, headers ...string) reply {
	return s.do(http.MethodGet, path, http.NoBody, headers...)
}

func (s *site) postJSON(path, body string) reply {
	return s.do(http.MethodPost, path, strings.NewReader(body), "Content-Type", "application/json")
}

// post sends a form: its fields so far, then pairs of a name and a value.
func (s *site) post(path string, fields url.Values, pairs ...string) reply {
	values := url.Values{}
	for name := range fields {
		values.Set(name, fields.Get(name))
	}
	for i := 0; i < len(pairs); i += 2 {
		values.Set(pairs[i], pairs[i+1])
	}
	return s.do(http.MethodPost, path, strings.NewReader(values.Encode()), "Content-Type", "application/x-www-form-urlencoded")
}

func (s *site) upload(file []byte) reply {
	var body bytes.Buffer
	w := multipart.NewWriter(&body)
	part, err := w.CreateFormFile("file", "bills.csv")
	check(s.t, err)
	_, err = part.Write(file)
	check(s.t, err)
	check(s.t, w.Close())
	return s.do(http.MethodPost, "/batch", &body, "Content-Type", w.FormDataContentType())
}

var (
	tags   = regexp.MustCompile(`<[^>]*>`)
	spaces = regexp.MustCompile(`[\s\x{a0}]+`)
)

func (r reply) text() string {
	return spaces.ReplaceAllString(html.UnescapeString(tags.ReplaceAllString(r.Body.String(), " ")), " ")
}

// is asserts the status, and that the visible text has each phrase.
func (r reply) is(status int, phrases ...string) reply {
	r.t.Helper()
	if r.Code != status {
		r.t.Fatalf("status %d, want %d: %.1500s", r.Code, status, r.text())
	}
	for _, phrase := range phrases {
		if !strings.Contains(r.text(), phrase) {
			r.t.Fatalf("no %q in: %.5000s", phrase, r.text())
		}
	}
	return r
}

var (
	inputs  = regexp.MustCompile(`<input [^>]*name="([^"]*)" value="([^"]*)"[^>]*>`)
	selects = regexp.MustCompile(`(?s)<select [^>]*?name="([^"]*)".*?</select>`)
	chosen  = regexp.MustCompile(`<option value="([^"]*)" selected`)
	first   = regexp.MustCompile(`<option value="([^"]*)"`)
	areas   = regexp.MustCompile(`(?s)<textarea [^>]*name="([^"]*)"[^>]*>(.*?)</textarea>`)
)

// fields returns what a browser would send from the page.
func (r reply) fields() url.Values {
	values, page := url.Values{}, r.Body.String()
	for _, m := range append(inputs.FindAllStringSubmatch(page, -1), areas.FindAllStringSubmatch(page, -1)...) {
		if !strings.Contains(m[0], `type="checkbox"`) && !strings.Contains(m[0], `type="radio"`) || strings.Contains(m[0], " checked") {
			values.Set(html.UnescapeString(m[1]), html.UnescapeString(m[2]))
		}
	}
	for _, m := range selects.FindAllStringSubmatch(page, -1) {
		option := chosen.FindStringSubmatch(m[0])
		if option == nil {
			option = first.FindStringSubmatch(m[0])
		}
		values.Set(m[1], html.UnescapeString(option[1]))
	}
	return values
}

const casesFolder = "../pricing/testdata/cases"

// caseCheck returns the check of a worked case.
func caseCheck(t testing.TB, name string) string {
	t.Helper()
	return checkIn(t, filepath.Join(casesFolder, name+".json"))
}

func verdictCases(t testing.TB) []string {
	t.Helper()
	paths, err := filepath.Glob("../pricing/testdata/verdicts/*.json")
	check(t, err)
	return paths
}

func checkIn(t testing.TB, path string) string {
	t.Helper()
	file, err := os.ReadFile(path)
	check(t, err)
	var c struct{ Check json.RawMessage }
	check(t, json.Unmarshal(file, &c))
	var compact bytes.Buffer
	check(t, json.Compact(&compact, c.Check))
	return compact.String()
}

type savedLink struct {
	ID, URL string
	Token   string `json:"delete_token"`
}

func (s *site) link(body string) (l savedLink) {
	s.t.Helper()
	check(s.t, json.Unmarshal(s.postJSON("/api/v1/links", body).is(http.StatusCreated).Body.Bytes(), &l))
	return l
}
