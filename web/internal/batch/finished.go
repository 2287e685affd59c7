package batch

import (
	"errors"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/jobs"
	"github.com/waermecheck/waermecheck/web/internal/links"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

// Finished is a batch with results, in memory or under a link. Index is heavy work.
type Finished struct {
	Index   func() (*batch.Index, error)
	part    func(n int) ([]byte, error)
	isSaved bool
}

func unpack(v *site.Visit, link *data.Link) (*Finished, error) {
	index := func() (*batch.Index, error) {
		index := &batch.Index{}
		err := packed.Unpack(link.Body, index)
		return index, err
	}
	part := func(n int) ([]byte, error) { return v.Store.LinkPart(v.Context(), link.ID, n) }
	return &Finished{Index: index, part: part, isSaved: true}, nil
}

func pack(v *site.Visit, b *Finished) (content links.Content, err error) {
	content.Kind = data.BatchLink
	err = v.Heavily(func() error {
		index, err := b.Index()
		if err != nil {
			return err
		}
		for n := range partsOf(index) {
			part, err := b.part(n)
			if err != nil {
				return err
			}
			content.Parts = append(content.Parts, part)
		}
		content.Body, err = packed.Pack(index)
		return err
	})
	return content, err
}

// finishedOf gives data.ErrNotFound until an upload's run has finished.
func finishedOf(u *jobs.Upload) (*Finished, views.Snapshot, error) {
	where := views.Snapshot{Path: pathOf(u), Created: data.InBerlin(u.Created)}
	run := u.Run()
	if run == nil {
		return nil, where, data.ErrNotFound
	}
	results, err := run.Results()
	switch {
	case errors.Is(err, jobs.ErrUnfinished):
		return nil, where, data.ErrNotFound
	case errors.Is(err, jobs.ErrTooLarge):
		return nil, where, site.ErrTableTooLarge
	case err != nil:
		return nil, where, err
	}
	part := func(n int) ([]byte, error) {
		if n >= len(results.Parts) {
			return nil, data.ErrNotFound
		}
		return results.Parts[n], nil
	}
	return &Finished{Index: func() (*batch.Index, error) { return &results.Index, nil }, part: part}, where, nil
}

// OnUpload makes a handler for a route below an upload that has been checked.
func OnUpload(handle paper.Handler[*Finished]) func(*site.Visit) error {
	return func(v *site.Visit) error {
		u, err := uploadOf(v)
		if err != nil {
			return err
		}
		b, where, err := finishedOf(u)
		if err != nil {
			return err
		}
		return handle(v, b, where)
	}
}

func (b *Finished) entries(n int) (entries []*tally.Entry, err error) {
	part, err := b.part(n)
	if err == nil {
		err = packed.Unpack(part, &entries)
	}
	return entries, err
}

func partsOf(index *batch.Index) int {
	return (len(index.Rows) + batch.ChunkSize - 1) / batch.ChunkSize
}

// EachPart visits the rows in their order.
func (b *Finished) EachPart(index *batch.Index, visit func([]*tally.Entry) error) error {
	for n := range partsOf(index) {
		entries, err := b.entries(n)
		if err == nil {
			err = visit(entries)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
