package jobs

import (
	"net/url"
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
	ID     string
	Client quota.Client
	// Browser is the secret in the cookie that the sender had or was given.
	Browser  string
	File     []byte
	IsSample bool
	Created  time.Time

	// size is what the client is charged. The pool's lock guards it.
	size int
	run  atomic.Pointer[Run]
	// isTied says that the sender has shown its cookie.
	isTied atomic.Bool
}

// Admits reports whether a browser may use the upload. Once the sender has shown its cookie, no other may.
// For a sender without cookies, such as a program, the address is the only secret.
func (u *Upload) Admits(browser string) bool {
	if browser != "" && browser == u.Browser {
		u.isTied.Store(true)
		return true
	}
	return browser == "" && !u.isTied.Load()
}

// Settings returns the fields that the latest run was made from.
func (u *Upload) Settings() url.Values {
	run := u.Run()
	if run == nil {
		return nil
	}
	return run.Settings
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
