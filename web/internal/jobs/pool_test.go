package jobs

import (
	"errors"
	"testing"
	"time"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/web/internal/quota"
)

const mb = 1 << 20

var noon = time.Date(2027, 2, 10, 12, 0, 0, 0, time.UTC)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func fails(t *testing.T, err, want error) {
	t.Helper()
	if !errors.Is(err, want) {
		t.Errorf("got %v, want %v", err, want)
	}
}

// smallPool has room for five files of 1 MB, two of them from one client.
func smallPool() *Pool {
	return NewPool(Limits{Life: time.Hour, Budget: 5*mb + mb/2, PerClient: 2*mb + mb/2})
}

func add(t *testing.T, p *Pool, client quota.Client) *Upload {
	t.Helper()
	u := &Upload{Client: client, File: make([]byte, mb), Created: noon}
	check(t, p.Add(u, 1))
	return u
}

// held writes x for each upload that is there, and - for each that is gone.
func held(p *Pool, uploads ...*Upload) (marks string) {
	for _, u := range uploads {
		_, err := p.Get(u.ID, noon)
		if err == nil {
			marks += "x"
		} else {
			marks += "-"
		}
	}
	return marks
}

func TestAClientPushesOutOnlyItsOwnOldest(t *testing.T) {
	p := smallPool()
	uploads := []*Upload{add(t, p, 2)}
	for range 7 {
		uploads = append(uploads, add(t, p, 1))
	}
	uploads = append(uploads, add(t, p, 3), add(t, p, 4))
	fails(t, p.Add(&Upload{Client: 5, File: make([]byte, mb)}, 1), ErrNoRoom)
	if got := held(p, uploads...); got != "x-----xxxx" {
		t.Error(got)
	}
}

func TestWithoutClientsTheWholeBudgetIsOneShare(t *testing.T) {
	p := smallPool()
	var uploads []*Upload
	for range 6 {
		uploads = append(uploads, add(t, p, quota.Anyone))
	}
	if got := held(p, uploads...); got != "-xxxxx" {
		t.Error(got)
	}
}

func TestFilesOnTheirWayInCountAndARefusalDropsNothing(t *testing.T) {
	p := smallPool()
	kept := add(t, p, 1)
	release, err := p.Reserve(1, mb)
	check(t, err)
	_, err = p.Reserve(1, 2*mb)
	fails(t, err, ErrNoRoom)
	if held(p, kept) != "x" {
		t.Error("a refused file has pushed out an upload")
	}
	release()
	_, err = p.Reserve(1, 2*mb)
	check(t, err)
}

func TestUploadsGoInTimeAndLeaveNothing(t *testing.T) {
	p := smallPool()
	removed, old := add(t, p, 1), add(t, p, 2)
	p.Remove(removed.ID)
	p.Sweep(noon.Add(59 * time.Minute))
	if got := held(p, removed, old); got != "-x" {
		t.Error(got)
	}
	_, err := p.Get(old.ID, noon.Add(time.Hour))
	fails(t, err, data.ErrNotFound)
	p.Sweep(noon.Add(time.Hour))
	if p.used != 0 || len(p.usedBy) != 0 || len(p.uploads) != 0 {
		t.Errorf("%d bytes of the clients %v are left", p.used, p.usedBy)
	}
}
