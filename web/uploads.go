package web

import (
	"bytes"
	"context"
	"net/url"
	"sync"
	"sync/atomic"
	"time"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/pricing"
)

// Uploads live only in memory, so none can outlast its hour or the process.
const (
	uploadLife = 58 * time.Minute // the sweep comes once a minute
	// uploadBudget bounds all uploads together, with their results.
	uploadBudget = 300 << 20
	// bytesPerRow is what a row's packed result and its line in the index take, generously.
	bytesPerRow = 1500
)

var batchLimits = batch.Limits{MaxRows: 50_000, MaxUnzipped: 200 << 20}

// upload is a batch file that is not saved.
type upload struct {
	id      string
	file    []byte
	sample  bool
	created time.Time
	weight  int

	mu sync.Mutex
	// settings are the fields that the last run was started with.
	settings url.Values
	run      *batchRun
}

// batchRun is the check of an upload. Once done is closed, the rest is read-only.
type batchRun struct {
	id      string
	total   int
	checked atomic.Int64
	cancel  context.CancelFunc
	done    chan struct{}

	err   error
	index batch.Index
	parts [][]byte
}

func (u *upload) path() string { return "/batch/" + u.id }

func (u *upload) open(tariffs []*pricing.Tariff, sheet string) (*batch.Source, error) {
	return batch.Open(bytes.NewReader(u.file), int64(len(u.file)), tariffs, sheet, batchLimits)
}

func (u *upload) state() (url.Values, *batchRun) {
	u.mu.Lock()
	defer u.mu.Unlock()
	return u.settings, u.run
}

// replace stops the run before, if there is one.
func (u *upload) replace(settings url.Values, run *batchRun) {
	u.mu.Lock()
	defer u.mu.Unlock()
	if u.run != nil {
		u.run.cancel()
	}
	u.settings, u.run = settings, run
}

type uploads struct {
	mu   sync.Mutex
	byID map[string]*upload
	used int
}

func newUploads() *uploads { return &uploads{byID: map[string]*upload{}} }

// reserve takes bytes from the budget, or gives them back if they are negative.
func (all *uploads) reserve(size int) error {
	all.mu.Lock()
	defer all.mu.Unlock()
	if size > 0 && all.used+size > uploadBudget {
		return errBusy
	}
	all.used += size
	return nil
}

func (all *uploads) add(u *upload, rows int) error {
	u.id, u.weight = data.NewSecret(), cap(u.file)+(rows+10)*bytesPerRow
	if err := all.reserve(u.weight); err != nil {
		return err
	}
	all.mu.Lock()
	defer all.mu.Unlock()
	all.byID[u.id] = u
	return nil
}

func (all *uploads) get(id string, now time.Time) (*upload, error) {
	all.mu.Lock()
	defer all.mu.Unlock()
	if u := all.byID[id]; u != nil && now.Sub(u.created) < uploadLife {
		return u, nil
	}
	return nil, data.ErrNotFound
}

func (all *uploads) remove(which func(*upload) bool) {
	all.mu.Lock()
	defer all.mu.Unlock()
	for id, u := range all.byID {
		if which(u) {
			u.replace(nil, nil)
			all.used -= u.weight
			delete(all.byID, id)
		}
	}
}

func (all *uploads) sweep(now time.Time) {
	all.remove(func(u *upload) bool { return now.Sub(u.created) >= uploadLife })
}
