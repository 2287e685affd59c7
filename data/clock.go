package data

import (
	"time"
	_ "time/tzdata" // a container may have no zone files
)

var berlin, _ = time.LoadLocation("Europe/Berlin") // it is embedded

// InBerlin returns an instant in German time. Every date on a page or a letter is taken from that, whatever the process's zone.
func InBerlin(t time.Time) time.Time { return t.In(berlin) }

// timestamp is the present as it is stored: in UTC, so that its text sorts.
func (s *Store) timestamp() string { return s.Now().UTC().Format(time.RFC3339) }

func parseTimestamp(stored string) (time.Time, error) {
	t, err := time.Parse(time.RFC3339, stored)
	return InBerlin(t), err
}
