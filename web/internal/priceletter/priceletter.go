// Package priceletter serves the check of a supplier's letter about a new price.
package priceletter

import (
	"net/http"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

const path, formulaPage, valuesPage = "/rise", "formula", "values"

type snapshot struct {
	Letter *rise.Letter `json:"letter"`
	Result *rise.Result `json:"result"`
}

// Kind describes a price letter.
func Kind() *paper.Kind[snapshot, *rise.Result] {
	return &paper.Kind[snapshot, *rise.Result]{
		Route:    path,
		Pages:    []string{formulaPage, valuesPage},
		IsOnPage: isOnPage,
		Open:     open,
		Fill:     fill,

		Link: data.RiseLink,
		ShowSnapshot: func(v *site.Visit, done snapshot, where views.Snapshot) error {
			view := views.RiseView{Letter: done.Letter, Result: done.Result, Snapshot: where, Today: v.Today()}
			return v.Render(http.StatusOK, views.RiseResult(v.Page, view))
		},
		Report: func(l text.Lang, done snapshot, permalink string, made calendar.Date) ([]byte, error) {
			return report.RisePDF(l, done.Letter, done.Result, permalink, made)
		},

		Letters: func(done snapshot) []verify.Letter { return []verify.Letter{done.Result.Reply()} },
		Letter: func(_ verify.Letter, done snapshot, who report.Parties, today calendar.Date) report.Letter {
			return report.RiseLetter(done.Letter, done.Result, who, today)
		},
		LetterPage: views.PriceLetterReply,

		API:     "price-letters",
		Command: "price-letter",
		Check:   check,
		Result:  func(done snapshot) *rise.Result { return done.Result },
		Terminal: func(l text.Lang, done snapshot, today calendar.Date) string {
			return report.PriceLetterTerminal(l, done.Letter, done.Result, today)
		},

		Routes: []site.Route{site.Get("/clause", beginAtClause), site.Post("/clause", takeWeights)},
	}
}
