package data

import (
	"testing"
	"time"
)

func TestALinksTimesAreGerman(t *testing.T) {
	s, _ := fresh(t)
	s.Now = func() time.Time { return time.Date(2026, 6, 30, 22, 30, 0, 0, time.UTC) }
	link, err := s.Link(t.Context(), saveMarked(t, s, "x", 1, 0, 184*24*time.Hour+time.Hour).id)
	check(t, err)
	got := link.Created.Format(time.DateTime) + " to " + link.Expires.Format(time.DateTime)
	if got != "2026-07-01 00:30:00 to 2027-01-01 00:30:00" {
		t.Error(got)
	}
}
