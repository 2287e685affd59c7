package web_test

import (
	"bytes"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/waermecheck/waermecheck/web"
)

const oneBill = bills + "A;iqony;1.4.26;30.6.26;15;900;612,23\n"

func (s *site) linksOnDisk() (count int) {
	usage, err := s.store.Usage(s.t.Context())
	check(s.t, err)
	for _, kind := range usage.Links {
		count += kind.Count
	}
	return count
}

func TestSavingAnUploadAgainStoresNothing(t *testing.T) {
	s := newSite(t, web.Config{})
	path := s.runBatch(oneBill)
	runAndSave := func(pairs ...string) string {
		s.post(path+"/settings", s.get(path+"/settings").fields(), append(pairs, "do", "run")...).is(http.StatusSeeOther)
		for s.get(path).Code == http.StatusAccepted { //nolint:revive // each request waits a second
		}
		return between(s.post(path+"/save", nil).is(http.StatusCreated).Body.String(), `id="open" href="`, `"`)
	}
	first := runAndSave()
	s.post(path+"/save", nil).is(http.StatusCreated)
	if again := runAndSave(); again != first || s.linksOnDisk() != 1 {
		t.Errorf("%s and %s are %d links", first, again, s.linksOnDisk())
	}
	if other := runAndSave("col.5.unit", "MWh"); other == first {
		t.Error("other results got the same link")
	}
}

func TestOneClientsUploadsLeaveRoomForOthers(t *testing.T) {
	s := newSite(t, web.Config{RateLimit: 1000})
	large := []byte(bills + strings.Repeat("A;;;;1;1;1\n", 50_000))
	s.address = "198.51.100.1:1"
	early := s.upload([]byte(oneBill)).is(http.StatusSeeOther).Header().Get("Location")
	s.address = "198.51.100.2:1"
	// Four of these would fill the memory for uploads.
	oldest := s.upload(large).is(http.StatusSeeOther).Header().Get("Location")
	for range 4 {
		s.upload(large).is(http.StatusSeeOther)
	}
	s.get(oldest).is(http.StatusNotFound)
	s.address = "198.51.100.3:1"
	s.upload(large).is(http.StatusSeeOther)
	s.get(early).is(http.StatusOK)
}

// saveEachKind asks for a link in each way that there is.
func (s *site) saveEachKind() (pages, api []reply) {
	s.t.Helper()
	const flat = `{"from":"2025-01-01","to":"2025-12-31","lines":[{"pot":"heating","key":"base","part":"620.59","total_units":"200",` +
		`"units":"60","amount":"196.18"}]}`
	pages = []reply{
		s.post(niederrhein, s.get("/example").fields(), "do", "save"),
		s.post(s.runBatch(oneBill)+"/save", nil),
	}
	return pages, []reply{s.postJSON("/api/v1/links", everyField), s.postJSON("/api/v1/statements/links", flat)}
}

func TestAClientSavesOnlyItsQuotaADay(t *testing.T) {
	s := newSite(t, web.Config{RateLimit: 1000, SaveQuota: 1000})
	s.address = "198.51.100.1:1"
	s.link(everyField) // it is larger than the quota, and takes all of it
	pages, api := s.saveEachKind()
	for _, page := range pages {
		page.is(http.StatusTooManyRequests, "heute sehr viel gespeichert")
	}
	pages[0].is(http.StatusTooManyRequests, "zu hoch")
	for _, answer := range api {
		answer.is(http.StatusTooManyRequests, "we have not created this link")
	}
	if got := api[0].Header().Get("Retry-After"); got != "86400" {
		t.Errorf("Retry-After: %q", got)
	}
	s.address = "198.51.100.2:1"
	s.link(everyField)
	s.address = "198.51.100.1:1"
	s.passed.Store(int64(24*time.Hour + time.Second))
	s.link(everyField)

	files, err := filepath.Glob(s.db + "*")
	check(t, err)
	for _, name := range files {
		content, err := os.ReadFile(name)
		if err != nil || bytes.Contains(content, []byte("198.51.100")) {
			t.Errorf("%s holds an address: %v", name, err)
		}
	}
}

func TestWithoutARateLimitThereIsNoQuota(t *testing.T) {
	s := newSite(t, web.Config{SaveQuota: 1000})
	for range 3 {
		s.link(everyField)
	}
}

func TestAFullDatabaseSaysSoAndCostsNoQuota(t *testing.T) {
	s := newSite(t, web.Config{RateLimit: 1000, SaveQuota: 1000})
	s.store.MaxBytes = 1
	pages, api := s.saveEachKind()
	for _, page := range pages {
		page.is(http.StatusServiceUnavailable, "Unser Speicher für Links ist voll")
	}
	pages[0].is(http.StatusServiceUnavailable, "zu hoch")
	for _, answer := range api {
		answer.is(http.StatusServiceUnavailable, "We have stored nothing")
	}
	if !strings.Contains(s.log.String(), "size limit") {
		t.Error("the log does not tell the operator")
	}
	s.store.MaxBytes = 0
	s.link(everyField)
}
