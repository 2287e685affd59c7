package web_test

import (
	"net/http"
	"testing"
	"time"

	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web"
)

// Each instant is half past midnight in Germany, and still the day before in UTC.
func TestDatesAreGermanAtHalfPastMidnight(t *testing.T) {
	for _, c := range []struct{ instant, today, in30Days string }{
		{"2027-01-31T23:30:00Z", "01.02.2027", "03.03.2027"},
		{"2027-06-30T22:30:00Z", "01.07.2027", "31.07.2027"},
		{"2027-10-14T22:30:00Z", "15.10.2027", "14.11.2027"}, // summer time ends in between
	} {
		s := newSite(t, web.Config{Operator: views.Operator{LinkDays: 30}})
		now, err := time.Parse(time.RFC3339, c.instant)
		check(t, err)
		s.store.Now = func() time.Time { return now }
		fields := s.get("/example").fields()
		s.post(niederrhein, fields, "contract", "owner", "do", "letter:objection").is(http.StatusOK, c.today)
		saved := s.post(niederrhein, fields, "do", "save").is(http.StatusCreated, "gilt bis zum "+c.in30Days)
		s.get(between(saved.Body.String(), `id="open" href="`, `"`)).is(http.StatusOK, c.today, "gilt bis zum "+c.in30Days)
	}
}
