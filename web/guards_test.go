package web_test

import (
	"archive/zip"
	"bytes"
	"database/sql"
	"net/http"
	"net/netip"
	"net/url"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/waermecheck/waermecheck/web"
)

const bills = "Objekt;Tarif;Von;Bis;Leistung (kW);Verbrauch (kWh);Rechnungsbetrag (brutto)\n"

func TestLimitsRefuse(t *testing.T) {
	s := newSite(t, web.Config{})
	s.post("/check/iqony", nil, "heat", strings.Repeat("1", 1<<20)).is(http.StatusRequestEntityTooLarge, "Das ist zu viel")
	s.postJSON(
		"/api/v1/checks",
		strings.Replace(everyField, `"lines":[`, `"lines":[`+strings.Repeat(`{"item":"x","net":"1"},`, 499), 1),
	).is(http.StatusUnprocessableEntity, "The limit is 500")
	s.upload(make([]byte, 20<<20+1)).is(http.StatusRequestEntityTooLarge, "größer als 20 MB")
	s.upload([]byte(bills+strings.Repeat("A;iqony;1.4.26;30.6.26;15;900;1\n", 50_001))).is(http.StatusUnprocessableEntity, "mehr als 50.000 Zeilen")
	s.upload([]byte("%PDF-1.7")).is(http.StatusUnprocessableEntity, "Speichern Sie die Tabelle als XLSX oder CSV")

	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	_, err := w.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", Method: zip.Deflate, UncompressedSize64: 201 << 20})
	check(t, err)
	check(t, w.Close())
	s.upload(archive.Bytes()).is(http.StatusUnprocessableEntity, "Entpackt ist die Datei größer als 200 MB")
}

// httptest's client is 192.0.2.1.
func TestRateLimit(t *testing.T) {
	for proxy, other := range map[string]int{"192.0.2.0/24": http.StatusOK, "10.0.0.0/8": http.StatusTooManyRequests} {
		s := newSite(t, web.Config{RateLimit: 3, Proxies: []netip.Prefix{netip.MustParsePrefix(proxy)}})
		for range 3 {
			s.get("/", "X-Forwarded-For", "198.51.100.1").is(http.StatusOK)
		}
		// What the client itself wrote, left of the proxy's entry, counts for nothing.
		if got := s.get("/", "X-Forwarded-For", "203.0.113.9, 198.51.100.1").is(http.StatusTooManyRequests, "Geduld"); got.Header().Get("Retry-After") != "20" {
			t.Errorf("Retry-After: %q", got.Header().Get("Retry-After"))
		}
		s.get("/healthz", "X-Forwarded-For", "198.51.100.1").is(http.StatusOK)
		s.get("/", "X-Forwarded-For", "198.51.100.2").is(other)
		s.passed.Store(int64(20 * time.Second))
		s.get("/", "X-Forwarded-For", "198.51.100.1").is(http.StatusOK)
	}
}

func TestOtherSitesCannotPost(t *testing.T) {
	s := newSite(t, web.Config{})
	s.do(http.MethodPost, "/api/v1/links", strings.NewReader(everyField), "Sec-Fetch-Site", "cross-site").is(http.StatusForbidden)
	s.do(http.MethodPost, "/check/own", strings.NewReader("do=bill"), "Origin", "https://other.example").is(http.StatusForbidden, "anderen Website")
	page := s.do(http.MethodPost, "/check/own", strings.NewReader("do=bill"), "Sec-Fetch-Site", "same-origin").is(http.StatusOK)
	if !strings.HasPrefix(page.Header().Get("Content-Security-Policy"), "default-src 'none'") || page.Header().Get("Set-Cookie") != "" {
		t.Errorf("headers %v", page.Header())
	}
}

func (s *site) runBatch(file string) string {
	s.t.Helper()
	settings := s.upload([]byte(file)).is(http.StatusSeeOther).Header().Get("Location")
	path := s.post(settings, s.get(settings).fields(), "do", "run").is(http.StatusSeeOther).Header().Get("Location")
	for s.get(path).Code == http.StatusAccepted { //nolint:revive // each request waits a second
	}
	return path
}

func TestMarkupStaysTextAndSecretsStayOutOfTheLog(t *testing.T) {
	const markup = `"><script>alert(1)</script>'; DROP TABLE links;--`
	s := newSite(t, web.Config{})
	form := url.Values{}
	for name, value := range map[string]string{
		"name": markup, "from": "1.1.25", "to": "31.12.25", "heat": "18473", "price.0.from": "1.1.25", "price.0.to": "31.12.25", "price.0.p.energy": "10",
		"price.0.p.extra1": "1", "label.extra1": markup, "line.0.text": markup, "line.0.net": "5", "s.gross": "9999", "contract": "owner",
		"clause.0.base": "9", "clause.0.term.0.name": markup, "clause.0.term.0.weight": "1", "clause.0.term.0.base": "1", "clause.0.term.0.current": "2",
		"who.name": markup + "Geheim", "who.address": "</textarea>" + markup, "who.recipient": markup, "who.number": markup,
	} {
		form.Set(name, value)
	}
	saved := s.post("/check/own", form, "do", "save").is(http.StatusCreated).Body.String()
	id, token := between(saved, `id="open" href="/p/`, `"`), between(saved, `id="code" value="`, `"`)
	batch := s.runBatch(bills[:len(bills)-1] + ";Gebäude;<script>alert(1)</script>\n" +
		"<script>alert(1)</script>;iqony;1.4.26;30.6.26;15;900;1;<script>alert(1)</script>;x\nB;<script>alert(1)</script>;1.4.26;30.6.26;15;900;1")
	for _, page := range []reply{
		s.post("/check/own", form, "do", "bill"), s.post("/check/own", form, "do", "prices"), s.post("/check/own", form, "do", "result"),
		s.post("/check/own", form, "do", "letter:objection"), s.post("/check/own", form, "heat", markup, markup, "1", "fee.0.item", markup),
		s.get("/p/" + id), s.get("/?q=" + url.QueryEscape(markup)), s.get(batch + "?q=" + url.QueryEscape("<script>alert(1)")), s.get(batch + "/settings"),
	} {
		if body := page.Body.String(); strings.Contains(body, "<script>alert") || !strings.Contains(body, "&lt;script&gt;alert") {
			t.Errorf("markup is live or lost in: %.300s", page.text())
		}
	}
	if strings.Contains(s.get("/api/v1/links/"+id).is(http.StatusOK).Body.String(), "Geheim") {
		t.Error("a letter's name was stored")
	}
	s.post("/check/own", form, "do", "letter-pdf:objection").is(http.StatusOK, "%PDF")
	s.get("/p/" + id + "/nothing")
	s.post("/p/"+id+"/delete", nil, "token", token).is(http.StatusOK)
	log := regexp.MustCompile(`"(time|micros)":[^,}]*`).ReplaceAllString(s.log.String(), "")
	for _, secret := range []string{id, token, batch[len("/batch/"):], "18473", "Geheim", "script", "192.0.2.1"} {
		if strings.Contains(log, secret) || !strings.Contains(log, `"route":"/p/:id"`) {
			t.Errorf("%q is in the log: %s", secret, log)
		}
	}
}

func TestChecksGoOnWhileTheDatabaseIsLocked(t *testing.T) {
	t.Parallel() // it waits for the lock twice
	s := newSite(t, web.Config{})
	link := s.link(everyField)
	other, err := sql.Open("sqlite", s.db+"?_txlock=immediate")
	check(t, err)
	defer func() { check(t, other.Close()) }()
	lock, err := other.BeginTx(t.Context(), nil)
	check(t, err)
	s.postJSON("/api/v1/links", everyField).is(http.StatusServiceUnavailable, "The database is locked or full")
	s.post("/check/duisburg-niederrhein", s.get("/example").fields(), "do", "save").is(
		http.StatusServiceUnavailable,
		"Wir können gerade nicht speichern",
		"zu hoch",
	)
	s.postJSON("/api/v1/checks", everyField).is(http.StatusOK)
	s.get("/p/" + link.ID).is(http.StatusOK)
	check(t, lock.Rollback())
	s.link(everyField)
}

func TestUploadsGoWithinAnHourAndSavedBatchesStay(t *testing.T) {
	s := newSite(t, web.Config{})
	// 900 kWh and 15 kW cost 65.26 + 449.22 net, 612.23 gross.
	path := s.runBatch(bills + strings.Repeat("A;iqony;1.4.26;30.6.26;15;900;612,23\n", 120) + "Z;iqony;1.4.26;30.6.26;15;900;700,00\n")
	s.get(path).is(http.StatusOK, "Zu hoch: 1 von 121 Rechnungen, zusammen 87,77 €", "ct/kWh Z Zeile 122", "Seite 1 von 3")
	s.get(path+"?verdict=matches&order=row&page=3").is(http.StatusOK, "Zeile 102", "Treffer: 120")
	saved := s.post(path+"/save", nil).is(http.StatusCreated).Body.String()
	link := between(saved, `id="open" href="`, `"`)
	s.passed.Store(int64(59 * time.Minute))
	s.get(path).is(http.StatusNotFound)
	s.restart()
	s.get(link+"/rows/120").is(http.StatusOK, "87,77 € zu hoch")
	s.get(link+"/export.csv").is(http.StatusOK, "Zu hoch;612,23;87,77")
	s.get(link + "/rows/121").is(http.StatusNotFound)
	s.post(link+"/delete", nil, "token", between(saved, `id="code" value="`, `"`)).is(http.StatusOK)
	s.get(link + "/rows/120").is(http.StatusNotFound)
}

func TestResultPageIsLight(t *testing.T) {
	s := newSite(t, web.Config{})
	total := s.get("/example", "Accept-Encoding", "gzip").Body.Len()
	for _, path := range regexp.MustCompile(`/static/[^"]+`).FindAllString(s.get("/example").Body.String(), -1) {
		asset := s.get(path, "Accept-Encoding", "gzip").is(http.StatusOK)
		total += asset.Body.Len()
		if !strings.Contains(asset.Header().Get("Cache-Control"), "immutable") {
			t.Errorf("%s is not cached", path)
		}
	}
	t.Logf("%d bytes on the wire", total)
	if total > 60_000 {
		t.Error("that is over 60 kB")
	}
}

func TestBareInputsEscapeWhatTheyCarry(t *testing.T) {
	s := newSite(t, web.Config{})
	const markup = `"><b>&`
	fields := s.get("/example").fields()
	for name, status := range map[string]int{
		markup:         http.StatusOK,
		"line.0.net":   http.StatusUnprocessableEntity,
		"line.0.price": http.StatusUnprocessableEntity,
	} {
		page := s.post(niederrhein, fields, name, markup).is(status)
		if strings.Contains(page.Body.String(), "<b>") || page.fields().Get(name) != markup {
			t.Errorf("%s comes back as %q", name, page.fields().Get(name))
		}
	}
}
