package batch

import (
	"errors"
	"net/http"
	"slices"
	"strconv"
	"time"

	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/jobs"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

const rowsPerPage = 50

func showRun(v *site.Visit) error {
	u, err := uploadOf(v)
	if err != nil {
		return err
	}
	return showRunOf(v, u, nil)
}

// showRunOf shows the progress, and then the result.
func showRunOf(v *site.Visit, u *jobs.Upload, d *paper.Draft) error {
	run := u.Run()
	if run == nil {
		return v.Redirect(settingsPath(u))
	}
	run.Wait(v.Context(), time.Second)
	if _, err := run.Results(); errors.Is(err, jobs.ErrUnfinished) {
		checked, rows := run.Progress()
		v.SetHeader("Refresh", "1; url="+string(v.Page.URL(pathOf(u))))
		return v.Render(http.StatusAccepted, views.BatchProgress(v.Page, checked, rows))
	}
	b, where, err := finishedOf(u)
	if err != nil {
		return refuseFile(v, err)
	}
	return showResult(v, b, where, d)
}

// showResult takes the draft, if there is one, for why it could not be saved.
func showResult(v *site.Visit, b *Finished, where views.Snapshot, d *paper.Draft) error {
	p := v.Page
	return v.Heavily(func() error {
		index, err := b.Index()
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
		view := views.BatchView{Path: where.Path, Saved: b.isSaved, Sample: index.Example, Summary: &index.Summary, Rows: index.Rows, Matching: len(rows)}
		view.Notices = p.Notices(index.Summary.Notices, v.Catalogue.Tariffs)
		asked, _ := strconv.Atoi(p.Query.Get("page")) // anything else is the first
		view.Pages = max(1, (len(rows)+rowsPerPage-1)/rowsPerPage)
		view.Page = min(max(asked, 1), view.Pages)
		view.Shown = rows[(view.Page-1)*rowsPerPage : min(view.Page*rowsPerPage, len(rows))]
		if d == nil {
			return v.Render(http.StatusOK, views.BatchResult(p, view))
		}
		view.Unsaved, view.WhyUnsaved = d.Unsaved()
		return d.Render(d.ResultForm(), views.BatchResult(p, view))
	})
}
