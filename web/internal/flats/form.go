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
	// sheet has the file's rows, from which the table is read anew. A stored check has only the table.
	sheet *flats.Sheet
	// back leads to the statement.
	back string
}

// localPath is one of a link or a statement's draft, so that a forged field cannot lead off the site.
var localPath = regexp.MustCompile(`^(/p/[\w-]+|/statement\?draft=[\w-]+&step=result)$`)

func fields(f *bind.Form, e *entry) {
	bind.Field(f, "statement", &e.Statement, bind.JSON[statement.Statement]())
	bind.Field(f, "sheet", &e.sheet, bind.JSON[flats.Sheet]())
	if e.sheet == nil {
		bind.Field(f, "table", &e.Table, bind.JSON[statement.FlatTable]())
	}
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
			f.sheet, err = flats.Open(f.Statement, sent.Files[0])
			if err == nil && !f.hasQuestions() {
				_, _, err = f.sheet.Check(f.Statement)
			}
			// The user can give columns their meanings, but cannot mend a cell here.
			if problems, _ := problem.From(err); f.sheet != nil && len(problems) > 0 && problems[0].Code == problem.NoFlatHeader {
				return nil
			}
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

// Press takes the meanings from the page of the columns.
func (f *form) Press() (paper.Step, error) {
	if f.draft.Button.Page == columnsPage && f.sheet != nil && f.Statement != nil {
		f.takeMeanings()
	}
	return paper.Step{}, nil
}

// Finish asks for the file, and then about its columns, until a table has passed.
func (f *form) Finish() (snapshot, paper.Step) {
	if f.Statement != nil && f.sheet != nil && f.Result == nil {
		f.Table, f.Result, _ = f.sheet.Check(f.Statement) // the page of the columns shows the problems
		if f.Result == nil || f.hasQuestions() {
			return f.snapshot, paper.Step{Page: columnsPage}
		}
	}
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
	case at.Page == columnsPage && f.sheet != nil:
		return f.showColumns()
	case at.Page == filePage, at.Page == columnsPage:
		return f.showFile(http.StatusOK, nil)
	case f.Result == nil:
		return f.Show(paper.Step{Page: columnsPage})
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
