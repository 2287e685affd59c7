// Package jobs holds uploaded spreadsheets in memory, and checks them in the background, one at a time.
// Nothing here reaches the disk, so no upload outlasts its time or the process.
package jobs

import (
	"cmp"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/web/internal/quota"
)

// Limits bound a pool. Sizes are in bytes.
type Limits struct {
	// Life counts from the upload.
	Life time.Duration
	// Budget is for all files with their results, and PerClient for those of one client.
	Budget, PerClient int
}

// Why a pool refuses.
var (
	ErrNoRoom   = errors.New("there is no room for uploads now")
	ErrTooLarge = errors.New("the upload needs more room than a client may have")
)

// Pool is safe for concurrent use. A client that needs room loses its own oldest uploads, and never pushes out another's.
type Pool struct {
	limits Limits
	// turn has one place, for the run that is working.
	turn chan struct{}

	mu sync.Mutex
	// uploads are in the order in which they came.
	uploads []*Upload
	used    int
	usedBy  map[quota.Client]int
}

// NewPool returns an empty pool.
func NewPool(limits Limits) *Pool {
	return &Pool{limits: limits, turn: make(chan struct{}, 1), usedBy: map[quota.Client]int{}}
}

// Reserve counts a file of any kind against the limits while it comes in or is read. Call release once.
func (p *Pool) Reserve(client quota.Client, size int) (release func(), err error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	err = p.take(client, size, nil)
	if err != nil {
		return nil, err
	}
	return func() {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.charge(client, -size)
	}, nil
}

// Add keeps an upload with room for the results of its rows, and gives it an ID if it has none.
func (p *Pool) Add(u *Upload, rows int) error {
	p.mu.Lock()
	defer p.mu.Unlock()
	size := cap(u.File) + (rows+spareRows)*(packedRowBytes+indexRowBytes)
	err := p.take(u.Client, size, nil)
	if err != nil {
		return err
	}
	u.ID = cmp.Or(u.ID, data.NewSecret())
	u.size = size
	p.uploads = append(p.uploads, u)
	return nil
}

// Get returns an upload that is still alive, or data.ErrNotFound.
func (p *Pool) Get(id string, now time.Time) (*Upload, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	at := slices.IndexFunc(p.uploads, func(u *Upload) bool { return u.ID == id })
	if at < 0 || p.isExpired(p.uploads[at], now) {
		return nil, data.ErrNotFound
	}
	return p.uploads[at], nil
}

// Remove drops an upload, and stops its run.
func (p *Pool) Remove(id string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.drop(func(u *Upload) bool { return u.ID == id })
}

// Forget drops a browser's uploads.
func (p *Pool) Forget(browser string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.drop(func(u *Upload) bool { return u.Browser == browser })
}

// Sweep drops the uploads whose time is over.
func (p *Pool) Sweep(now time.Time) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.drop(func(u *Upload) bool { return p.isExpired(u, now) })
}

func (p *Pool) isExpired(u *Upload, now time.Time) bool { return now.Sub(u.Created) >= p.limits.Life }

// grow makes sure that an upload has room for results of a size.
func (p *Pool) grow(u *Upload, results int) error {
	p.mu.Lock()
	defer p.mu.Unlock()
	size := cap(u.File) + results
	switch {
	case size <= u.size:
		return nil
	case !slices.Contains(p.uploads, u):
		return data.ErrNotFound
	case size > p.shareOf(u.Client):
		return ErrTooLarge
	}
	err := p.take(u.Client, size-u.size, u)
	if err == nil {
		u.size = size
	}
	return err
}

func (p *Pool) shareOf(client quota.Client) int {
	if client == quota.Anyone {
		return p.limits.Budget
	}
	return p.limits.PerClient
}

// take charges a client, and drops as many of its uploads as that needs, but never the one to keep.
// If dropping them all would not do, it drops none.
func (p *Pool) take(client quota.Client, size int, keep *Upload) error {
	room := min(p.limits.Budget-p.used, p.shareOf(client)-p.usedBy[client])
	leaving := map[*Upload]bool{}
	for _, u := range p.uploads {
		if room < size && u.Client == client && u != keep {
			leaving[u] = true
			room += u.size
		}
	}
	if room < size {
		return ErrNoRoom
	}
	p.drop(func(u *Upload) bool { return leaving[u] })
	p.charge(client, size)
	return nil
}

func (p *Pool) drop(isLeaving func(*Upload) bool) {
	for _, u := range p.uploads {
		if isLeaving(u) {
			u.replaceRun(nil)
			p.charge(u.Client, -u.size)
		}
	}
	p.uploads = slices.DeleteFunc(p.uploads, isLeaving)
}

func (p *Pool) charge(client quota.Client, size int) {
	p.used += size
	p.usedBy[client] += size
	if p.usedBy[client] == 0 {
		delete(p.usedBy, client)
	}
}
