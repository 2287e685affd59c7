package paper

import (
	"net/url"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

// usualFieldSize is about what a field adds to a posted form, in bytes.
const usualFieldSize = 40

func (k *Kind[S, R]) showNew(v *site.Visit) error { return k.Show(v, v.Page.Path, nil, k.Pages[0]) }

// Show answers a GET with a step of the form at a path. It shows the draft if there is one, and else the fields given, and keeps nothing.
// A browser without a draft's id is first sent to the same address with one, so the handler runs twice.
func (k *Kind[S, R]) Show(v *site.Visit, path string, fields url.Values, first string) error {
	return k.visit(v, path, fields, first, k.show)
}

// Begin is Show for fields that come from a link or a document. It moves on to the form's own address, so that the draft outlives its source.
func (k *Kind[S, R]) Begin(v *site.Visit, path string, fields url.Values, first string) error {
	return k.visit(v, path, fields, first, k.goTo)
}

func (k *Kind[S, R]) visit(v *site.Visit, path string, fields url.Values, first string, then func(*Draft, Form[S], Step) error) error {
	kept, asked := k.Kept(v, path), parseStep(v.Page.Query.Get("step"))
	if kept == nil && asked.Page != "" {
		return site.Gone{Why: v.WhyGone(v.DraftID, text.DraftGone)}
	}
	if kept != nil {
		fields = kept
	}
	if asked.Page == "" || asked.Page == elsewhere {
		asked = Step{Page: first}
	}
	d := newDraft(v, path, fields)
	form, err := k.Open(d)
	if err != nil {
		return err
	}
	if v.IsBrowser() {
		v.Welcome()
	}
	if v.IsBrowser() && v.DraftID == "" {
		v.Page.Query.Del("lang")
		v.Page.Query.Set("draft", v.NewID())
		return v.Redirect(v.Page.Path + "?" + v.Page.Query.Encode())
	}
	return v.BySize(usualFieldSize*len(fields), func() error { return then(d, form, asked) })
}

// HandOver answers a POST with a new draft of this kind. A step that leaves the form needs a kept draft, and else gives way to the first page.
func (k *Kind[S, R]) HandOver(v *site.Visit, path string, fields url.Values, to func(id string) Step) error {
	v.DraftID = v.NewID()
	d := newDraft(v, path, fields)
	form, err := k.Open(d)
	if err != nil {
		return err
	}
	step := to(v.DraftID)
	if step.Page == elsewhere && !d.Keep() {
		step = Step{Page: k.Pages[0]}
	}
	return k.goTo(d, form, step)
}

// submit takes every page of the form.
func (k *Kind[S, R]) submit(v *site.Visit) error {
	posted, size, err := v.Posted()
	if err != nil {
		return err
	}
	pressed := Button{Page: posted.Get("page")}
	pressed.Do, pressed.Argument, _ = strings.Cut(posted.Get("do"), ":")
	posted.Del("page")
	values := k.merged(k.Kept(v, v.Page.Path), posted, pressed.Page)
	return v.BySize(size, func() error { return k.Press(v, v.Page.Path, values, pressed) })
}

// Press does what a button asks for, unless a page on the way has something to say first.
func (k *Kind[S, R]) Press(v *site.Visit, path string, values url.Values, pressed Button) error {
	d := newDraft(v, path, values)
	d.Button = pressed
	for name, value := range k.Answers[pressed.Do] {
		d.Values.Set(name, value)
	}
	form, err := k.Open(d)
	if err != nil {
		return err
	}
	// With this the script hands in its copy of a draft.
	if pressed.Do == "keep" && d.Keep() {
		return v.SendNothing()
	}
	to, err := form.Press()
	switch {
	case err != nil:
		return err
	case to.Page != "":
		return k.goTo(d, form, to)
	case slices.Contains(k.Pages, pressed.Do):
		return k.goTo(d, form, Step{pressed.Do, pressed.Argument})
	}
	done, before := form.Finish()
	if before.Page != "" {
		return k.goTo(d, form, before)
	}
	return k.takeAway(d, form, done)
}

// takeAway does what a button asks of a finished check.
func (k *Kind[S, R]) takeAway(d *Draft, form Form[S], done S) error {
	do, argument := d.Button.Do, d.Button.Argument
	if do == "pdf" {
		do = reportFile
	}
	switch {
	case do == "save" && k.Link != "":
		return k.save(d, form, done)
	case do == LetterPage:
		return k.goTo(d, form, Step{LetterPage, k.letterAskedFor(d, done)})
	case do == "letter-pdf":
		return k.sendLetter(d, form, done)
	case k.file(do) != nil:
		d.Keep()
		return k.file(do)(d.Visit, done, views.Snapshot{Created: d.Visit.Now()})
	case k.Buttons[do] != nil:
		d.Keep()
		return k.Buttons[do](d, done)
	}
	return k.goTo(d, form, Step{ResultPage, argument})
}

// goTo sends a browser with a draft to a step's address, and shows the step at once to any other client.
func (k *Kind[S, R]) goTo(d *Draft, form Form[S], to Step) error {
	isKept := d.Keep()
	switch {
	case to.Page == elsewhere:
		return d.Visit.Redirect(to.Detail)
	case isKept:
		return d.Visit.Redirect(d.StepAddress(to))
	}
	return k.show(d, form, to)
}

// show renders a step, or the one that the draft has to pass first. The result stands in for a letter or a link that it does not have.
func (k *Kind[S, R]) show(d *Draft, form Form[S], at Step) error {
	if slices.Contains(k.Pages, at.Page) {
		return form.Show(at)
	}
	done, before := form.Finish()
	switch {
	case before.Page != "":
		return form.Show(before)
	case at.Page == LetterPage && k.hasLetter(done, at.Detail):
		return k.showLetter(d, done, at)
	case at.Page == savedPage && k.Link != "":
		return k.showSavedAgain(d, form, done)
	}
	return form.Show(Step{ResultPage, at.Detail})
}

const reportFile = "report.pdf"

// file is nil if the kind has none of that name.
func (k *Kind[S, R]) file(name string) Handler[S] {
	if name == reportFile && k.Report != nil {
		return k.sendReport
	}
	return k.Files[name]
}

func (k *Kind[S, R]) sendReport(v *site.Visit, done S, where views.Snapshot) error {
	var permalink string
	switch {
	case where.Row != nil:
		permalink = v.Page.RowTitle(*where.Row) // a row's address would give away the whole batch
	case where.Path != "":
		permalink = v.PublicURL(where.Path)
	}
	return v.Download(v.Page.T("waermecheck-bericht.pdf", "waermecheck-report.pdf"), site.PDF, func() ([]byte, error) {
		return k.Report(v.Page.Lang, done, permalink, calendar.Of(where.Created))
	})
}
