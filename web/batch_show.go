package web

import (
	"context"
	"errors"
	"net/http"
	"slices"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/memory"
)

// finished is a batch with results, in memory or under a link.
type finished struct {
	path    string
	saved   bool
	created time.Time
	// linkKey stands for this run of an upload.
	linkKey memory.Key
	index   func() (*batch.Index, error)
	part    func(n int) ([]byte, error)
}

func (b *finished) entries(n int) (entries []*tally.Entry, err error) {
	part, err := b.part(n)
	if err == nil {
		err = packed.Unpack(part, &entries)
	}
	return entries, err
}

func (s *Server) finishedBatch(c echo.Context) (*finished, error) {
	ctx := c.Request().Context()
	if id := c.Param("id"); id != "" {
		link, err := s.store.Link(ctx, id)
		if err != nil {
			return nil, err
		} else if link.Kind != data.BatchLink {
			return nil, data.ErrNotFound
		}
		return &finished{
			path: "/p/" + id, saved: true, created: link.Created,
			index: func() (*batch.Index, error) { index := &batch.Index{}; return index, packed.Unpack(link.Body, index) },
			part:  func(n int) ([]byte, error) { return s.store.LinkPart(ctx, id, n) },
		}, nil
	}
	u, err := s.uploads.get(c.Param("upload"), s.store.Now())
	if err != nil {
		return nil, err
	}
	_, run := u.state()
	if run == nil || !run.wait(ctx, 0) {
		return nil, data.ErrNotFound
	}
	return &finished{
		path: u.path(), created: u.created, linkKey: memory.Key{Owner: u.id, ID: run.id},
		index: func() (*batch.Index, error) { return &run.index, nil },
		part: func(n int) ([]byte, error) {
			if n >= len(run.parts) {
				return nil, data.ErrNotFound
			}
			return run.parts[n], nil
		},
	}, run.err
}

// wait reports whether the run ends within the time.
func (r *batchRun) wait(ctx context.Context, patience time.Duration) bool {
	select {
	case <-r.done:
		return true
	default:
	}
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	select {
	case <-r.done:
		return true
	case <-ctx.Done():
		return false
	}
}

const rowsPerPage = 50

func (s *Server) batchShow(c echo.Context) error {
	p := page(c)
	if u, err := s.uploads.get(c.Param("upload"), s.store.Now()); err == nil {
		_, run := u.state()
		if run == nil {
			return redirect(c, u.path()+"/settings")
		}
		if !run.wait(c.Request().Context(), time.Second) || errors.Is(run.err, context.Canceled) {
			c.Response().Header().Set("Refresh", "1")
			return render(c, http.StatusAccepted, views.BatchProgress(p, int(run.checked.Load()), run.total))
		}
	}
	b, err := s.finishedBatch(c)
	if err != nil {
		return refuseFile(c, err)
	}
	return s.heavily(c, func() error {
		index, err := b.index()
		if err != nil {
			return err
		}
		filter := tally.Filter{
			Verdict:  verify.Verdict(p.Query.Get("verdict")),
			Building: p.Query.Get("building"),
			Text:     p.Query.Get("q"),
			Order:    tally.Order(p.Query.Get("order")),
		}
		if slices.Contains(verify.Outcomes, verify.Outcome(filter.Verdict)) {
			filter.Verdict, filter.Outcome = "", verify.Outcome(filter.Verdict)
		}
		rows := filter.Apply(index.Rows)
		v := views.BatchView{Path: b.path, Saved: b.saved, Sample: index.Example, Summary: &index.Summary, Rows: index.Rows, Matching: len(rows)}
		v.Notices, v.PartSize = p.Notices(index.Summary.Notices, s.store.Catalogue().Tariffs), batch.ChunkSize
		asked, _ := strconv.Atoi(p.Query.Get("page")) // anything else is the first
		v.Pages = max(1, (len(rows)+rowsPerPage-1)/rowsPerPage)
		v.Page = min(max(asked, 1), v.Pages)
		v.Shown = rows[(v.Page-1)*rowsPerPage : min(v.Page*rowsPerPage, len(rows))]
		return render(c, http.StatusOK, views.BatchResult(p, v))
	})
}
