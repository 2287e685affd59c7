// Package baseline serves the page that tells what the price rises cost on the bills of some links, or of a batch.
package baseline

import (
	"maps"
	"strings"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing/baseline"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/report"
	"github.com/waermecheck/waermecheck/web/internal/batch"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

const page = "baseline"

// Kind describes that page. It has no link, since its bills have theirs.
func Kind() *paper.Kind[*baseline.Sum, *baseline.Sum] {
	return &paper.Kind[*baseline.Sum, *baseline.Sum]{
		Route:   paper.LinkRoute + "/" + page,
		Aliases: []string{"/batch/:upload/" + page},
		Pages:   []string{page},
		Open:    open,
		Buttons: map[string]func(*paper.Draft, *baseline.Sum) error{"csv": sendCSV},
	}
}

func sendCSV(d *paper.Draft, sum *baseline.Sum) error {
	l := d.Visit.Page.Lang
	return d.Visit.Download(l.T("preiserhoehungen.csv", "price-rises.csv"), site.CSV, func() ([]byte, error) { return report.BaselineCSV(l, sum), nil })
}

// form is the page's fields in one request.
type form struct {
	draft *paper.Draft
	// first is the link's own bill, and batch is nil then.
	first data.Snapshot
	batch *batch.Finished
	// view has no sum until a price is typed.
	view     views.BaselineView
	problems problem.List
}

func open(d *paper.Draft) (paper.Form[*baseline.Sum], error) {
	f, v := &form{draft: d}, d.Visit
	takeBatch := func(_ *site.Visit, b *batch.Finished, _ views.Snapshot) error {
		f.batch = b
		return nil
	}
	if v.Param("upload") != "" {
		return f, batch.OnUpload(takeBatch)(v)
	}
	link, err := paper.LinkOf(v)
	switch {
	case err != nil:
		return nil, err
	case link.Kind == data.BatchLink:
		f.batch, _, err = batch.Kind().Stored(v, link)
		return f, err
	}
	f.first, err = link.Snapshot()
	isNew := len(d.Values) == 1 && d.Button == paper.Button{}
	if err == nil && isNew {
		filled := bind.Filling()
		billform.FillBaseline(filled, f.first.Check.Baseline)
		maps.Copy(d.Values, filled.Values)
	}
	return f, err
}

// Press needs the sum only for its file.
func (f *form) Press() (paper.Step, error) {
	if f.draft.Button.Do != "csv" {
		return paper.Step{Page: page, Detail: f.draft.Button.Do}, nil
	}
	return paper.Step{}, f.addUp()
}

// Finish stops at the page until there is a sum.
func (f *form) Finish() (*baseline.Sum, paper.Step) {
	if f.view.Sum == nil {
		return nil, paper.Step{Page: page, Detail: paper.Checked}
	}
	return f.view.Sum, paper.Step{}
}

// Show renders the page.
func (f *form) Show(at paper.Step) error {
	if err := f.addUp(); err != nil {
		return err
	}
	d, view := f.draft, f.view
	if at.Detail == paper.Checked && view.Sum == nil && len(f.problems) == 0 && len(view.Groups) > 0 {
		f.problems.Add(view.Groups[0].Prefix+"baseline.date", problem.NoEarlierPrice)
	}
	view.Back, view.Today = strings.TrimSuffix(d.Path, "/"+page), d.Visit.Today()
	view.Form = d.Form(page, paper.Checked, page, f.problems)
	return d.Render(view.Form, views.BaselinePage(d.Visit.Page, view))
}

// addUp prices the bills at what was typed.
func (f *form) addUp() error {
	v, fields := f.draft.Visit, billform.Parsing(f.draft.Values)
	v.AllowTime()
	err := v.Heavily(func() (err error) {
		if f.batch != nil {
			f.view, err = sumOfBatch(v, fields, f.batch)
		} else {
			f.view, err = sumOfLinks(v, fields, f.first)
		}
		return err
	})
	f.problems = fields.Problems
	if len(f.problems) > 0 {
		f.view.Sum = nil
	}
	return err
}
