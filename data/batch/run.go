package batch

import (
	"context"
	"runtime"

	"golang.org/x/sync/errgroup"

	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// ChunkSize is the number of rows that are checked, and stored, together.
const ChunkSize = 100

// Run checks the rows on all cores. prepare turns each chunk into a T, also in
// parallel; emit gets the chunks in file order. Only a few are in memory at a time.
func Run[T any](ctx context.Context, src *Source, r *Reader, detail verify.Detail,
	prepare func([]*tally.Entry) (T, error), emit func([]*tally.Entry, T) error,
) error {
	type chunk struct {
		rows     []Row
		entries  []*tally.Entry
		prepared T
		done     chan struct{}
	}
	workers := runtime.GOMAXPROCS(0)
	work, inOrder := make(chan *chunk), make(chan *chunk, 2*workers)
	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() error {
		defer close(work)
		defer close(inOrder)
		var rows []Row
		send := func() {
			c := &chunk{rows: rows, done: make(chan struct{})}
			for _, queue := range []chan *chunk{inOrder, work} {
				select {
				case queue <- c:
				case <-ctx.Done():
				}
			}
			rows = make([]Row, 0, ChunkSize)
		}
		for row, err := range src.Rows(r.Columns) {
			if err != nil {
				return err
			}
			rows = append(rows, row)
			if len(rows) == ChunkSize {
				send()
				if ctx.Err() != nil {
					break
				}
			}
		}
		if len(rows) > 0 {
			send()
		}
		return ctx.Err()
	})
	for range workers {
		group.Go(func() (err error) {
			for c := range work {
				c.entries = make([]*tally.Entry, len(c.rows))
				for i, row := range c.rows {
					c.entries[i] = r.Check(row, detail)
				}
				c.prepared, err = prepare(c.entries)
				if err != nil {
					return err
				}
				close(c.done)
			}
			return nil
		})
	}
	group.Go(func() error {
		for c := range inOrder {
			select {
			case <-c.done:
			case <-ctx.Done():
				return ctx.Err()
			}
			if err := emit(c.entries, c.prepared); err != nil {
				return err
			}
		}
		return nil
	})
	return group.Wait()
}
