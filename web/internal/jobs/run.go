package jobs

import (
	"context"
	"errors"
	"net/url"
	"slices"
	"sync/atomic"
	"time"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Job says how to check an upload.
type Job struct {
	Source *batch.Source
	Reader *batch.Reader
	// Rows is how many the source has.
	Rows    int
	Notices []tally.Notice
	// Settings are the form's fields that the job was made from.
	Settings url.Values
}

// Run is the check of an upload, waiting, at work or ended.
type Run struct {
	// Settings are those of its job, and read-only.
	Settings url.Values

	rows    int
	checked atomic.Int64
	cancel  context.CancelFunc
	// Once done is closed, results and err are read-only.
	done    chan struct{}
	results *Results
	err     error
}

// Results are a batch in the form in which it is saved.
type Results struct {
	Index batch.Index
	// Parts are the packed entries, batch.ChunkSize in each.
	Parts [][]byte
}

// Start checks an upload in the background, in place of any run before. It gives data.ErrNotFound if the upload is gone.
func (p *Pool) Start(u *Upload, job Job) error {
	p.mu.Lock()
	defer p.mu.Unlock()
	if !slices.Contains(p.uploads, u) {
		return data.ErrNotFound
	}
	ctx, cancel := context.WithCancel(context.Background())
	run := &Run{Settings: job.Settings, rows: job.Rows, cancel: cancel, done: make(chan struct{})}
	u.replaceRun(run)
	go func() {
		defer close(run.done)
		defer cancel()
		select {
		case p.turn <- struct{}{}:
			run.results, run.err = p.check(ctx, u, job, &run.checked)
			<-p.turn
		case <-ctx.Done():
			run.err = ctx.Err()
		}
	}()
	return nil
}

func (p *Pool) check(ctx context.Context, u *Upload, job Job, checked *atomic.Int64) (*Results, error) {
	results := &Results{}
	index := &results.Index
	index.Headers = batch.Headers(job.Reader.Columns)
	index.Example = job.Reader.Example
	index.Summary.Notices = job.Notices
	size := 0
	keep := func(entries []*tally.Entry, part []byte) error {
		size += len(part) + len(entries)*indexRowBytes
		err := p.grow(u, size)
		if err != nil {
			return err
		}
		for _, e := range entries {
			index.Summary.Add(e)
			index.Rows = append(index.Rows, e.Row)
		}
		results.Parts = append(results.Parts, part)
		checked.Add(int64(len(entries)))
		return nil
	}
	err := batch.Run(ctx, job.Source, job.Reader, verify.Full, packed.Pack, keep)
	if err != nil {
		return nil, err
	}
	index.Summary.Close()
	return results, nil
}

// Progress returns how many rows are checked, and how many there are.
func (r *Run) Progress() (checked, rows int) { return int(r.checked.Load()), r.rows }

// Wait returns when the run has ended, or the patience or the context is over.
func (r *Run) Wait(ctx context.Context, patience time.Duration) {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	select {
	case <-r.done:
	case <-ctx.Done():
	}
}

// Results returns the results or the run's error. It gives ErrUnfinished while the run goes on, and for one that was stopped.
func (r *Run) Results() (*Results, error) {
	select {
	case <-r.done:
	default:
		return nil, ErrUnfinished
	}
	if errors.Is(r.err, context.Canceled) {
		return nil, ErrUnfinished
	}
	return r.results, r.err
}

// ErrUnfinished means that a run has neither results nor an error.
var ErrUnfinished = errors.New("the run has not finished")
