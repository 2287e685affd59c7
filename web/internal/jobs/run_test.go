package jobs

import (
	"bytes"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/batch"
)

func catalogue(t *testing.T) *data.Catalogue {
	t.Helper()
	store, err := data.Open(t.Context(), filepath.Join(t.TempDir(), "test.db"))
	check(t, err)
	check(t, store.Close())
	return store.Catalogue()
}

// bills returns an upload of equal bills, and its job.
func bills(t *testing.T, rows int) (*Upload, Job) {
	t.Helper()
	const headers = "Objekt;Tarif;Von;Bis;Leistung (kW);Verbrauch (kWh);Rechnungsbetrag (brutto)\n"
	file := []byte(headers + strings.Repeat("A;iqony;1.4.26;30.6.26;15;900;612,23\n", rows))
	c := catalogue(t)
	source, err := batch.Open(bytes.NewReader(file), int64(len(file)), c.Tariffs, "", batch.Limits{})
	check(t, err)
	settings, _ := source.Understand(c, batch.Settings{Columns: source.Columns})
	survey, err := source.Survey(settings.Columns)
	check(t, err)
	reader, err := batch.NewReader(c, settings, survey)
	check(t, err)
	return &Upload{Client: 1, File: file, Created: noon}, Job{Source: source, Reader: reader, Rows: rows}
}

func start(t *testing.T, p *Pool, u *Upload, job Job) *Run {
	t.Helper()
	check(t, p.Start(u, job))
	return u.Run()
}

func end(t *testing.T, run *Run) (*Results, error) {
	t.Helper()
	run.Wait(t.Context(), time.Hour)
	return run.Results()
}

func TestARunGivesItsRowsInParts(t *testing.T) {
	p := smallPool()
	u, job := bills(t, 250)
	check(t, p.Add(u, 250))
	first, err := end(t, start(t, p, u, job))
	check(t, err)
	checked, rows := u.Run().Progress()
	if len(first.Index.Rows) != 250 || len(first.Parts) != 3 || checked != 250 || rows != 250 {
		t.Errorf("%d rows in %d parts, %d of %d checked", len(first.Index.Rows), len(first.Parts), checked, rows)
	}
}

func TestARunWaitsForItsTurnAndStopsWhenReplacedOrRemoved(t *testing.T) {
	p := smallPool()
	u, job := bills(t, 1)
	check(t, p.Add(u, 1))
	p.turn <- struct{}{} // another run is at work
	replaced := start(t, p, u, job)
	waiting := start(t, p, u, job)
	_, err := end(t, replaced)
	fails(t, err, ErrUnfinished)
	_, err = waiting.Results()
	fails(t, err, ErrUnfinished)
	<-p.turn
	_, err = end(t, waiting)
	check(t, err)

	p.turn <- struct{}{}
	removed := start(t, p, u, job)
	p.Remove(u.ID)
	_, err = end(t, removed)
	fails(t, err, ErrUnfinished)
	fails(t, p.Start(u, job), data.ErrNotFound)
}

// Another sheet of a workbook can have more rows than the one that was counted.
func TestResultsBeyondTheEstimateCountAgainstTheClient(t *testing.T) {
	p := smallPool()
	older, newer := add(t, p, 1), add(t, p, 1)
	u, job := bills(t, 1200)
	check(t, p.Add(u, 1))
	_, err := end(t, start(t, p, u, job))
	check(t, err)
	if got := held(p, older, newer, u); got != "-xx" {
		t.Error(got)
	}
	_, job = bills(t, 6000)
	_, err = end(t, start(t, p, u, job))
	fails(t, err, ErrTooLarge)
}
