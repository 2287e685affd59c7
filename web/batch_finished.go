package web

import (
	"errors"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/web/internal/jobs"
)

// finished is a batch with results, in memory or under a link.
type finished struct {
	path    string
	saved   bool
	created time.Time
	index   func() (*batch.Index, error)
	part    func(n int) ([]byte, error)
}

func (s *Server) finishedBatch(c echo.Context) (*finished, error) {
	if c.Param("id") != "" {
		return s.savedBatch(c)
	}
	u, results, err := s.checkedUpload(c)
	if err != nil {
		return nil, err
	}
	b := &finished{path: pathOfUpload(u), created: data.InBerlin(u.Created)}
	b.index = func() (*batch.Index, error) { return &results.Index, nil }
	b.part = func(n int) ([]byte, error) {
		if n >= len(results.Parts) {
			return nil, data.ErrNotFound
		}
		return results.Parts[n], nil
	}
	return b, nil
}

func (s *Server) savedBatch(c echo.Context) (*finished, error) {
	ctx := c.Request().Context()
	link, err := s.store.Link(ctx, c.Param("id"))
	if err != nil {
		return nil, err
	}
	if link.Kind != data.BatchLink {
		return nil, data.ErrNotFound
	}
	b := &finished{path: "/p/" + link.ID, saved: true, created: link.Created}
	b.index = func() (*batch.Index, error) {
		index := &batch.Index{}
		err := packed.Unpack(link.Body, index)
		return index, err
	}
	b.part = func(n int) ([]byte, error) { return s.store.LinkPart(ctx, link.ID, n) }
	return b, nil
}

// checkedUpload returns the upload that a request names, if its run has finished.
func (s *Server) checkedUpload(c echo.Context) (*jobs.Upload, *jobs.Results, error) {
	u, err := s.uploads.Get(c.Param("upload"), s.store.Now())
	if err != nil {
		return nil, nil, err
	}
	run := u.Run()
	if run == nil {
		return nil, nil, data.ErrNotFound
	}
	results, err := run.Results()
	switch {
	case errors.Is(err, jobs.ErrUnfinished):
		return nil, nil, data.ErrNotFound
	case errors.Is(err, jobs.ErrTooLarge):
		return nil, nil, errFileTooLarge
	}
	return u, results, err
}

func (b *finished) entries(n int) (entries []*tally.Entry, err error) {
	part, err := b.part(n)
	if err == nil {
		err = packed.Unpack(part, &entries)
	}
	return entries, err
}

func partsOf(index *batch.Index) int {
	return (len(index.Rows) + batch.ChunkSize - 1) / batch.ChunkSize
}

func (b *finished) eachPart(index *batch.Index, visit func([]*tally.Entry) error) error {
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
