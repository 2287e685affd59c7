package flats

import (
	"maps"
	"net/http"
	"net/url"
	"regexp"

	"github.com/waermecheck/waermecheck/data/flats"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

// entry is what the form carries. No user types it: the statement has its own form, and the table comes from a file.
type entry struct {
	snapshot
	// back leads to the statement.
	back string
}

// localPath is one of a link or a statement's draft, so that a forged field cannot lead off the site.
var localPath = regexp.MustCompile(`^(/p/[\w-]+|/statement\?draft=[\w-]+&step=result)$`)

func fields(f *bind.Form, e *entry) {
	bind.Field(f, "statement", &e.Statement, bind.JSON[statement.Statement]())
	bind.Field(f, "table", &e.Table, bind.JSON[statement.FlatTable]())
	bind.Field(f, "back", &e.back, bind.Text[string]())
	e.back = localPath.FindString(e.back)
}

func fill(e entry) url.Values {
	f := bind.Filling()
	fields(f, &e)
	return f.Values
}

// Fields returns the form for a statement's flats. Back is the statement's address.
func Fields(s *statement.Statement, back string) url.Values {
	return fill(entry{snapshot: snapshot{Statement: s}, back: back})
}

// Begin answers a GET with the page that asks for the spreadsheet.
func Begin(v *site.Visit, fields url.Values) error { return Kind().Begin(v, path, fields, filePage) }

// HandOver leads from another draft to that page.
func HandOver(v *site.Visit, fields url.Values) error { return handOver(v, fields, filePage) }

func handOver(v *site.Visit, fields url.Values, page string) error {
	return Kind().HandOver(v, path, fields, func(string) paper.Step { return paper.Step{Page: page} })
}

// Upload takes the spreadsheet. The statement comes with it, or else from the fields given. The file is held for this request alone.
func Upload(v *site.Visit, known url.Values) error {
	sent, err := v.ReceiveTable()
	if err == nil {
		defer sent.Release()
	}
	maps.Copy(known, sent.Fields)
	f := read(&paper.Draft{Visit: v, Path: path, Values: known})
	if f.Statement == nil {
		return site.Gone{Why: v.WhyGone(v.DraftID, text.DraftGone)}
	}
	if err == nil {
		err = v.Heavily(func() (err error) {
			f.Table, err = flats.Read(f.Statement, sent.Files[0])
			return err
		})
	}
	problems, isBad := problem.From(err)
	switch {
	case isBad:
		v.DraftID = ""
		return f.showFile(site.StatusOf(problems), problems)
	case err != nil:
		return err
	}
	return handOver(v, fill(f.entry), paper.ResultPage)
}

// form is the entry in one request.
type form struct {
	entry
	draft *paper.Draft
}

func read(d *paper.Draft) *form {
	f := &form{draft: d}
	fields(bind.Parsing(d.Values), &f.entry)
	return f
}

func open(d *paper.Draft) (paper.Form[snapshot], error) { return read(d), nil }

// Press has no buttons of its own.
func (f *form) Press() (paper.Step, error) { return paper.Step{}, nil }

// Finish asks for the file until a table has passed.
func (f *form) Finish() (snapshot, paper.Step) {
	if f.Statement != nil && f.Table != nil && f.Result == nil {
		f.Result, _ = statement.CheckFlats(f.Statement, *f.Table) // Upload has shown its problems
	}
	if f.Result == nil {
		return f.snapshot, paper.Step{Page: filePage}
	}
	return f.snapshot, paper.Step{}
}

// Show renders a step.
func (f *form) Show(at paper.Step) error {
	d := f.draft
	switch {
	case f.Statement == nil:
		return d.Visit.Render(http.StatusOK, views.FlatsIntro(d.Visit.Page))
	case at.Page == filePage:
		return f.showFile(http.StatusOK, nil)
	}
	view := views.FlatsView{Statement: f.Statement, Result: f.Result, Form: d.ResultForm(), Back: f.back}
	view.Unsaved, view.WhyUnsaved = d.Unsaved()
	return d.Render(view.Form, views.FlatsPage(d.Visit.Page, view))
}

func (f *form) showFile(status int, problems problem.List) error {
	v := f.draft.Visit
	view := views.FlatsView{Statement: f.Statement, Form: f.draft.Form(filePage, filePage, filePage, nil), Back: f.back, Problems: problems}
	return v.Render(status, views.FlatsPage(v.Page, view))
}
