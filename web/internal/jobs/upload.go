package jobs

import (
	"sync/atomic"
	"time"

	"github.com/waermecheck/waermecheck/web/internal/quota"
)

// About what a row's result takes in memory: packed, and as a line of the index. The spare rows stand for the summary.
const (
	packedRowBytes = 1000
	indexRowBytes  = 500
	spareRows      = 10
)

// Upload is a batch file that is not saved. Its exported fields are read-only once it is in a pool.
type Upload struct {
	ID       string
	Client   quota.Client
	File     []byte
	IsSample bool
	Created  time.Time

	// size is what the client is charged. The pool's lock guards it.
	size int
	run  atomic.Pointer[Run]
}

// Run returns the latest run, or nil.
func (u *Upload) Run() *Run { return u.run.Load() }

// replaceRun stops the run before, if there is one.
func (u *Upload) replaceRun(run *Run) {
	before := u.run.Swap(run)
	if before != nil {
		before.cancel()
	}
}
