// Package statement serves the check of a landlord's statement.
package statement

import (
	"net/http"
	"net/url"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/reading"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/marks"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

const path = "/statement"

type snapshot = data.StatementSnapshot

// Kind describes a statement.
func Kind() *paper.Kind[snapshot, *statement.Result] {
	k := &paper.Kind[snapshot, *statement.Result]{
		Route:    path,
		Pages:    Pages,
		IsOnPage: IsOnPage,
		Answers:  answers,
		Open:     func(d *paper.Draft) (paper.Form[snapshot], error) { return &form{draft: d}, nil },
		Fill:     func(_ *site.Visit, done snapshot) (string, url.Values) { return path, Fill(done.Statement) },
		Buttons:  map[string]func(*paper.Draft, snapshot) error{"flats": handOverToFlats, "supplier": handOverToBill},

		Link:         data.StatementLink,
		ShowSnapshot: showSnapshot,
		Report: func(l text.Lang, done snapshot, permalink string, made calendar.Date) ([]byte, error) {
			return report.StatementPDF(l, done.Statement, done.Result, permalink, made)
		},

		Letters: func(done snapshot) []verify.Letter { return done.Result.Letters() },
		Letter: func(kind verify.Letter, done snapshot, who report.Parties, today calendar.Date) report.Letter {
			return report.StatementLetter(kind, done.Statement, done.Result, who, today)
		},
		LetterPage: views.StatementLetter,

		API:         "statements",
		Command:     "statement",
		StandsAlone: true,
		Check:       check,
		Result:      func(done snapshot) *statement.Result { return done.Result },
		Terminal: func(l text.Lang, done snapshot, today calendar.Date) string {
			return report.StatementTerminal(l, done.Statement, done.Result, today)
		},
	}
	k.Routes = []site.Route{
		site.Get(paper.LinkRoute+"/flats", k.OnLink(beginFlats)),
		site.Upload(paper.LinkRoute+"/flats", k.OnLink(uploadFlats)),
		site.Get(path+"/flats", beginFlatsOfDraft),
		site.Upload(path+"/flats", uploadFlatsOfDraft),
	}
	return k
}

func check(_ paper.Sources, body []byte) (snapshot, error) {
	done := snapshot{Statement: &statement.Statement{}}
	err := input.DecodeJSON(body, done.Statement)
	if err == nil {
		done.Result, err = statement.Check(done.Statement)
	}
	return done, err
}

func showSnapshot(v *site.Visit, stored snapshot, where views.Snapshot) error {
	view := views.StatementView{Statement: stored.Statement, Result: stored.Result, Snapshot: where, Today: v.Today()}
	today, err := statement.Check(stored.Statement)
	view.DiffersToday = err != nil || today.Outcome() != stored.Result.Outcome() || today.AtStake.Cmp(stored.Result.AtStake) != 0
	return v.Render(http.StatusOK, views.StatementResult(v.Page, view))
}

// BeginRead opens the reading of a statement, which the site holds under an id.
func BeginRead(v *site.Visit, r *reading.Reading, id string) error {
	return Kind().Begin(v, path, FieldsOf(r, id), LinesPage)
}

// FieldsOf returns the form of a reading.
func FieldsOf(r *reading.Reading, id string) url.Values {
	values := Fill(r.Statement)
	marks.Offer(values)
	marks.AddNotes(values, r, id, bind.Filling().Name)
	return values
}
