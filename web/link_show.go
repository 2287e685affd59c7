package web

import (
	"net/http"
	"strconv"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
)

// snapshot finds the stored result that a request names: a link's, or that of a batch's row.
// For the link of a whole batch, the result is nil.
func (s *Server) snapshot(c echo.Context) (views.ResultView, error) {
	if c.Param("row") != "" {
		return s.rowSnapshot(c)
	}
	link, err := s.store.Link(c.Request().Context(), c.Param("id"))
	if err != nil || link.Kind == data.BatchLink {
		return views.ResultView{}, err
	}
	stored, err := link.Snapshot()
	if err != nil {
		return views.ResultView{}, err
	}
	return s.besideToday(c, stored, views.Snapshot{Path: "/p/" + link.ID, Created: link.Created, Expires: link.Expires})
}

// besideToday adds what today's tariffs make of a stored check, if that is another outcome.
func (s *Server) besideToday(c echo.Context, stored data.Snapshot, where views.Snapshot) (views.ResultView, error) {
	err := s.bySize(c, sizeOf(stored.Result), func() error {
		today, err := verify.WithLines.Check(stored.Check, s.store.Catalogue().Tariff)
		where.Stale = err != nil
		if err == nil && differsToday(stored.Result, today) {
			where.Today = today
		}
		return nil
	})
	return views.ResultView{Check: stored.Check, Result: stored.Result, Snapshot: where}, err
}

// differsToday also holds for a result without aspects, if today's have a fault or a question that it could not show.
func differsToday(stored, today *verify.Result) bool {
	calm := func(r *verify.Result) bool {
		return r.Outcome() == verify.AllRight || r.Outcome() == verify.PartlyChecked
	}
	return !today.SameOutcome(stored) || (today.Outcome() != stored.Outcome() && (!calm(today) || !calm(stored)))
}

func (s *Server) rowSnapshot(c echo.Context) (v views.ResultView, err error) {
	b, err := s.finishedBatch(c)
	if err != nil {
		return v, err
	}
	row, err := strconv.Atoi(c.Param("row"))
	if err != nil || row < 0 {
		return v, echo.ErrNotFound
	}
	entries, err := b.entries(row / batch.ChunkSize)
	if err != nil {
		return v, err
	}
	if row%batch.ChunkSize >= len(entries) || entries[row%batch.ChunkSize].Result == nil {
		return v, echo.ErrNotFound
	}
	e := entries[row%batch.ChunkSize]
	return s.besideToday(
		c,
		data.Snapshot{Check: e.Check, Result: e.Result},
		views.Snapshot{Path: b.path + "/rows/" + strconv.Itoa(row), Back: b.path, Row: &e.Row, Created: b.created},
	)
}

// sizeOf is about the size of a request that gives this result.
func sizeOf(r *verify.Result) int { return 200 * max(len(r.Lines), len(r.SupplierLines)) }

func (s *Server) linkShow(c echo.Context) error {
	v, err := s.snapshot(c)
	if err != nil {
		return err
	} else if v.Result == nil {
		return s.batchShow(c)
	}
	v.Today = s.today()
	return s.bySize(c, sizeOf(v.Result), func() error { return render(c, http.StatusOK, views.Result(page(c), v)) })
}

func (s *Server) linkEdit(c echo.Context) error {
	v, err := s.snapshot(c)
	if err != nil {
		return err
	} else if v.Result == nil {
		return echo.ErrNotFound
	}
	return s.resume(c, v.Check)
}

func (s *Server) linkReport(c echo.Context) error {
	v, err := s.snapshot(c)
	if err != nil {
		return err
	} else if v.Result == nil {
		return echo.ErrNotFound
	}
	// A row's address would give away the whole batch.
	subtitle := s.publicURL(c, v.Snapshot.Path)
	if v.Snapshot.Row != nil {
		subtitle = page(c).RowTitle(*v.Snapshot.Row)
	}
	return s.sendReport(c, v.Check, v.Result, subtitle, calendar.Of(v.Snapshot.Created))
}
