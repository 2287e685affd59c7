package paper

import (
	"maps"
	"net/url"
	"strings"

	"github.com/a-h/templ"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

// Draft is what a visitor has typed so far. It is kept in memory, so that every step is a GET, and Back and reload work.
// Its address has a random id, and only the browser with the cookie can open it.
//
// The pages also carry every field. So a form works without the cookie, after a restart, and when the memory is full.
type Draft struct {
	Visit *site.Visit
	// Path is the form's address.
	Path   string
	Values url.Values
	// Button is the one that was pressed, if any.
	Button Button

	refusal *site.Refusal
}

// Button is what a pressed button asks for, and the page that it stood on. Its value is "do" or "do:argument".
// A program that posts the fields by itself names no page.
type Button struct{ Do, Argument, Page string }

// Step is a page, and what it is to show: its problems, an open fold or a kind of letter. The zero value is no step.
type Step struct{ Page, Detail string }

// The pages that every kind has.
const (
	ResultPage = "result"
	LetterPage = "letter"
	savedPage  = "saved"
	// elsewhere is any address outside the form.
	elsewhere = "elsewhere"
)

// Checked is the detail of a page that shows its problems and questions.
const Checked = "checked"

// Leave is the step to an address outside the form.
func Leave(path string) Step { return Step{elsewhere, path} }

func parseStep(text string) Step {
	page, detail, _ := strings.Cut(text, ":")
	return Step{page, detail}
}

func (s Step) String() string { return strings.TrimSuffix(s.Page+":"+s.Detail, ":") }

// OnceField is a secret that stays the same on all of a draft's pages.
const OnceField = "once"

func newDraft(v *site.Visit, path string, values url.Values) *Draft {
	values = bind.Cleaned(values)
	if !values.Has(OnceField) {
		values.Set(OnceField, data.NewSecret())
	}
	return &Draft{Visit: v, Path: path, Values: values}
}

// Address leads to the form at a path, with a draft if there is an id.
func Address(path, id string) string {
	if id == "" {
		return path
	}
	return path + "?draft=" + id
}

// StepAddress leads to a step of this draft.
func (d *Draft) StepAddress(to Step) string {
	return Address(d.Path, d.Visit.DraftID) + "&step=" + url.QueryEscape(to.String())
}

// Keep reports whether the draft is now held.
func (d *Draft) Keep() bool {
	v := d.Visit
	if v.Browser == "" || v.DraftID == "" {
		return false
	}
	fields := d.Values.Encode()
	return v.Drafts.Put(v.Key(v.DraftID), site.Draft{Path: strings.Clone(d.Path), Fields: fields}, len(fields), v.Store.Now())
}

// Kept returns the fields of the visit's draft as they suit the form at a path, or nil.
func (k *Kind[S, R]) Kept(v *site.Visit, path string) url.Values {
	kept, found := v.Drafts.Get(v.Key(v.DraftID), v.Store.Now())
	values, _ := url.ParseQuery(kept.Fields) // we have encoded them
	switch {
	case found && kept.Path == path:
		return values
	case found && k.TakeOver != nil:
		return k.TakeOver(v, kept.Path, path, values)
	}
	return nil
}

// merged takes from a posted form only its own page's fields. The others may be out of date, if the browser kept the page.
func (k *Kind[S, R]) merged(kept, posted url.Values, page string) url.Values {
	if kept == nil || page == "" {
		return posted
	}
	isOnPage := func(name string, _ []string) bool {
		if strings.HasPrefix(name, partyPrefix) {
			return page == LetterPage
		}
		return name != OnceField && (k.IsOnPage == nil || k.IsOnPage(page, name))
	}
	maps.DeleteFunc(kept, isOnPage)
	for name, value := range posted {
		if isOnPage(name, value) {
			kept[name] = value
		}
	}
	return kept
}

// Form is that of a page. Enter and stay are what the Enter key and the switch of language do.
func (d *Draft) Form(page, enter, stay string, problems problem.List) *views.Form {
	f := &views.Form{Action: Address(d.Path, d.Visit.DraftID), Default: enter, Stay: stay, Values: maps.Clone(d.Values), Problems: problems}
	f.Values.Set("page", page)
	return f
}

// ResultForm is that of a result without inputs.
func (d *Draft) ResultForm() *views.Form { return d.Form(ResultPage, ResultPage, ResultPage, nil) }

// Unsaved says whether a link was asked for and could not be stored, and why.
func (d *Draft) Unsaved() (bool, text.Failure) {
	if d.refusal == nil {
		return false, 0
	}
	return true, d.refusal.Why
}

// Render answers with a page of the draft.
func (d *Draft) Render(f *views.Form, view templ.Component) error {
	if d.refusal != nil {
		return d.Visit.Render(d.refusal.Status, view)
	}
	return d.Visit.RenderForm(f, view)
}
