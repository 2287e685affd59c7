package web

import (
	"errors"
	"net/http"
	"slices"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/jobs"
)

const rowsPerPage = 50

func (s *Server) batchShow(c echo.Context) error {
	p := page(c)
	u, err := s.uploads.Get(c.Param("upload"), s.store.Now())
	if err == nil {
		run := u.Run()
		if run == nil {
			return redirect(c, pathOfUpload(u)+"/settings")
		}
		run.Wait(c.Request().Context(), time.Second)
		_, err = run.Results()
		if errors.Is(err, jobs.ErrUnfinished) {
			checked, rows := run.Progress()
			c.Response().Header().Set("Refresh", "1")
			return render(c, http.StatusAccepted, views.BatchProgress(p, checked, rows))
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
		v.Notices = p.Notices(index.Summary.Notices, s.store.Catalogue().Tariffs)
		asked, _ := strconv.Atoi(p.Query.Get("page")) // anything else is the first
		v.Pages = max(1, (len(rows)+rowsPerPage-1)/rowsPerPage)
		v.Page = min(max(asked, 1), v.Pages)
		v.Shown = rows[(v.Page-1)*rowsPerPage : min(v.Page*rowsPerPage, len(rows))]
		return render(c, http.StatusOK, views.BatchResult(p, v))
	})
}
