// Package flats serves the check of all a building's flats against one statement.
package flats

import (
	"net/http"
	"net/url"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

const (
	path        = "/flats"
	filePage    = "file"
	columnsPage = "columns"
	link        = data.LinkKind("flats")
)

type snapshot struct {
	Statement *statement.Statement   `json:"statement"`
	Table     *statement.FlatTable   `json:"flats"`
	Result    *statement.FlatsResult `json:"result"`
}

// Kind describes a building's flats.
func Kind() *paper.Kind[snapshot, *statement.FlatsResult] {
	return &paper.Kind[snapshot, *statement.FlatsResult]{
		Route: path,
		Pages: []string{filePage, columnsPage},
		Open:  open,
		Fill:  func(_ *site.Visit, done snapshot) (string, url.Values) { return path, fill(entry{snapshot: done}) },

		Link:         link,
		ShowSnapshot: showSnapshot,
		Report: func(l text.Lang, done snapshot, permalink string, made calendar.Date) ([]byte, error) {
			return report.FlatsPDF(l, done.Statement, done.Result, permalink, made)
		},
		Files: map[string]paper.Handler[snapshot]{"export.csv": sendCSV},
	}
}

func showSnapshot(v *site.Visit, stored snapshot, where views.Snapshot) error {
	return v.BySize(rowSize*len(stored.Table.Flats), func() error {
		view := views.FlatsView{Statement: stored.Statement, Result: stored.Result, Snapshot: where}
		today, err := statement.CheckFlats(stored.Statement, *stored.Table)
		view.DiffersToday = err != nil || today.Outcome != stored.Result.Outcome
		return v.Render(http.StatusOK, views.FlatsPage(v.Page, view))
	})
}

// rowSize is about what a flat adds to a request, in bytes.
const rowSize = 400

func sendCSV(v *site.Visit, done snapshot, _ views.Snapshot) error {
	l := v.Page.Lang
	return v.Download(l.T("waermecheck-wohnungen.csv", "waermecheck-flats.csv"), site.CSV, func() ([]byte, error) {
		return report.FlatsCSV(l, done.Result), nil
	})
}
