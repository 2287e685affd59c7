// Package bill serves the check of a supplier's bill. Its fields are declared in billform, and its table is edited in lines.
package bill

import (
	"net/url"
	"strings"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

// The pages with fields.
const (
	billPage   = billform.BillPage
	pricesPage = billform.PricesPage
	reliefPage = billform.ReliefPage
)

const pathPrefix = "/check/"

// Path is the address of the form for a tariff.
func Path(tariff string) string { return pathPrefix + url.PathEscape(tariff) }

// tariffAt is the reverse of Path.
func tariffAt(path string) (id string, isBill bool) {
	escaped, isBill := strings.CutPrefix(path, pathPrefix)
	id, err := url.PathUnescape(escaped)
	return id, isBill && err == nil
}

// Kind describes a bill.
func Kind() *paper.Kind[data.Snapshot, *verify.Result] {
	k := &paper.Kind[data.Snapshot, *verify.Result]{
		Route:    pathPrefix + ":tariff",
		Pages:    []string{billPage, pricesPage, reliefPage},
		IsOnPage: billform.IsOnPage,
		Answers: map[string]map[string]string{
			"confirm":      {"confirmed": "1"},
			"nothing-else": {"s.nothing_else": "1"},
			"complete":     {"s.complete": "1"},
			"is-heat":      {"s.heat_in_doubt": ""},
			"gross-lines":  {"s.gross_lines": "1"},
		},
		Open:     open,
		TakeOver: forOtherTariff,
		Fill:     func(v *site.Visit, done data.Snapshot) (string, url.Values) { return fill(v, done.Check) },

		Link:         data.CheckLink,
		ShowSnapshot: showSnapshot,
		Report: func(l text.Lang, done data.Snapshot, permalink string, made calendar.Date) ([]byte, error) {
			return report.PDF(l, done.Check, done.Result, permalink, made)
		},
		Buttons: map[string]func(*paper.Draft, data.Snapshot) error{"tariff": sendTariff},

		Letters: func(done data.Snapshot) []verify.Letter { return done.Result.Letters(done.Check.Contract) },
		Letter: func(kind verify.Letter, done data.Snapshot, who report.Parties, today calendar.Date) report.Letter {
			return report.NewLetter(kind, done.Check, done.Result, who, today)
		},
		LetterPage: views.Letter,

		API:     "checks",
		Command: "check",
		Check:   check,
		Result:  func(done data.Snapshot) *verify.Result { return done.Result },
		Terminal: func(l text.Lang, done data.Snapshot, _ calendar.Date) string {
			return report.Terminal(l, done.Check, done.Result)
		},
	}
	k.Routes = []site.Route{
		site.Get(k.Route, showNew),
		site.Get(paper.LinkRoute+"/next", k.OnLink(BeginNext)),
		site.Post("/api/v1/links", k.APISave),
	}
	return k
}

func check(from paper.Sources, body []byte) (done data.Snapshot, err error) {
	done.Check, err = input.DecodeCheck(body)
	if err == nil {
		err = bringSheet(done.Check, from)
	}
	if err == nil {
		done.Result, err = verify.Check(done.Check, from.Tariffs)
	}
	return done, err
}
