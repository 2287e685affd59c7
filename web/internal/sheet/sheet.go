// Package sheet serves a supplier's price sheet that a user brings, and that then is a tariff for her bills.
package sheet

import (
	"net/http"
	"net/url"
	"strconv"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/bill"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

const path, rowsPage = "/sheet", "rows"

// billField holds the fields of the bill from which the user came.
const billField = "bill"

// mostBytes bounds a sheet's JSON, which every page of a bill's form carries.
const mostBytes = 64_000

// snapshot has the tariff where [data.Store.Sheet] looks for it.
type snapshot struct {
	Tariff pricing.TariffRef `json:"tariff"`
	// Printed is nil for a sheet that came as a tariff.
	Printed *printed `json:"printed,omitzero"`
}

// Kind describes a price sheet.
func Kind() *paper.Kind[snapshot, *pricing.Tariff] {
	k := &paper.Kind[snapshot, *pricing.Tariff]{
		Route:    path,
		Pages:    []string{rowsPage},
		IsOnPage: func(page, name string) bool { return page == rowsPage && name != billField },
		Open:     open,
		Fill:     fill,
		Buttons:  map[string]func(*paper.Draft, snapshot) error{"use": returnToBill},

		Link: data.SheetLink,
		ShowSnapshot: func(v *site.Visit, done snapshot, where views.Snapshot) error {
			t := done.Tariff.Inline
			view := views.SheetView{Tariff: t, Audit: verify.AuditTariff(t, v.Official()), Snapshot: where, IsTyped: done.Printed != nil}
			return v.Render(http.StatusOK, views.Sheet(v.Page, view))
		},
		Files: map[string]paper.Handler[snapshot]{"tariff.yaml": sendFile},

		Check: check,
	}
	k.Routes = []site.Route{
		site.Post("/api/v1/sheets/links", k.APISave),
		site.Get(paper.LinkRoute+"/check", k.OnLink(func(v *site.Visit, done snapshot, _ views.Snapshot) error {
			return bill.BeginWith(v, done.Tariff.Inline)
		})),
	}
	return k
}

func check(_ paper.Sources, body []byte) (done snapshot, err error) {
	if len(body) > mostBytes {
		return done, problem.New(problem.SheetTooLarge, strconv.Itoa(mostBytes/1000))
	}
	done.Tariff.Inline = &pricing.Tariff{}
	if err := input.DecodeJSON(body, done.Tariff.Inline); err != nil {
		return done, err
	}
	return done, done.Tariff.Inline.Prepare()
}

func sendFile(v *site.Visit, done snapshot, _ views.Snapshot) error {
	return v.Download("tariff.yaml", "application/yaml", func() ([]byte, error) { return tariffs.Format(done.Tariff.Inline) })
}

// BeginFromBill opens an empty sheet that leads back to a bill.
func BeginFromBill(d *paper.Draft, done data.Snapshot) error {
	values := url.Values{billField: {d.Values.Encode()}, "supplier": {done.Check.Name}}
	return Kind().HandOver(d.Visit, path, values, func(string) paper.Step { return paper.Step{Page: rowsPage} })
}

func returnToBill(d *paper.Draft, done snapshot) error {
	values, _ := url.ParseQuery(d.Values.Get(billField)) // what cannot be read is asked for again
	return bill.GoOnWith(d.Visit, values, done.Tariff.Inline)
}
