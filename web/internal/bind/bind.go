// Package bind ties the fields of a form to a value.
//
// A form is declared by a function that calls Field, Rows and Keyed once for each of its fields, in the order of its pages.
// That one function reads the form, fills it, clears pages of a value, and gives the form's Outline.
// Only filling writes fields, and only parsing and clearing write the value.
//
// Unless Path says otherwise, a field is named as its path in the JSON, with a row's number between points: "lines.2.amount".
package bind

import (
	"net/url"
	"slices"

	"github.com/waermecheck/waermecheck/pricing/problem"
)

type mode int

const (
	parsing mode = iota
	filling
	clearing
	outlining
)

// pass is one run of a declaration.
type pass struct {
	Values   url.Values
	Problems problem.List

	mode    mode
	outline Outline
	// cleared are the pages that Clear empties.
	cleared []string
	// rows leads from a row of the value to that of the form, where empty rows stand between them.
	rows map[string]string
	// redirects lead from a name that has no input to one that has.
	redirects map[string]string
}

// Form is a pass over a declaration, and the place in the form that it has reached.
type Form struct {
	*pass
	prefix string
	path   string
	pages  []string
	// entries collects the outline of this place.
	entries *Outline
}

// Parsing returns a form that leaves its values as they are. Its fields are named as their paths.
func Parsing(values url.Values) *Form { return Outline{}.Parsing(values) }

// Parsing returns a form that leaves its values as they are, and finds the field of a path by the outline.
func (o Outline) Parsing(values url.Values) *Form {
	p := &pass{
		Values:    values,
		mode:      parsing,
		outline:   o,
		rows:      map[string]string{},
		redirects: map[string]string{},
	}
	return &Form{pass: p}
}

// Filling returns an empty form.
func Filling() *Form { return &Form{pass: &pass{Values: url.Values{}, mode: filling}} }

// Clearing returns a form that makes the values on some pages unknown.
func Clearing(pages ...string) *Form { return &Form{pass: &pass{mode: clearing, cleared: pages}} }

// On returns the form for fields that stand on these pages. Their problems belong to the first.
func (f *Form) On(pages ...string) *Form {
	placed := *f
	placed.pages = pages
	return &placed
}

// Path returns the form for a field that is not named as its path. In a row, the path begins at the row.
func (f *Form) Path(path string) *Form {
	placed := *f
	placed.path = path
	return &placed
}

// Under returns the form for fields whose names begin with a prefix.
func (f *Form) Under(prefix string) *Form {
	return &Form{pass: f.pass, prefix: f.prefix + prefix, pages: f.pages, entries: f.entries}
}

// Text returns what was typed into a field.
func (f *Form) Text(name string) string { return f.Values.Get(f.prefix + name) }

// IsParsing is for the rare field that is read only in some cases.
func (f *Form) IsParsing() bool { return f.mode == parsing }

func (f *Form) isCleared() bool { return len(f.pages) > 0 && slices.Contains(f.cleared, f.pages[0]) }

// Codec turns text into a value and back. Format returns nothing for a value that is unknown.
type Codec[T any] struct {
	Parse  func(string) (T, error)
	Format func(T) string
}

// Field binds one value. An empty field leaves it unknown, and a bad one is a problem.
func Field[T any](f *Form, name string, value *T, c Codec[T]) {
	switch f.mode {
	case parsing:
		parseField(f, name, value, c)
	case filling:
		Set(f.Values, f.prefix+name, c.Format(*value))
	case clearing:
		clearValue(f, value)
	case outlining:
		f.declare(entry{kind: single, name: name})
	}
}

func parseField[T any](f *Form, name string, value *T, c Codec[T]) {
	text := f.Text(name)
	if text == "" {
		return
	}
	parsed, err := c.Parse(text)
	if err != nil {
		f.Problems.AddErr(f.prefix+name, err)
		return
	}
	*value = parsed
}

func clearValue[T any](f *Form, value *T) {
	if f.isCleared() {
		var unknown T
		*value = unknown
	}
}

// Require makes it a problem that a field is empty.
func Require(f *Form, name string) {
	if f.mode == parsing && f.Text(name) == "" {
		f.Problems.Add(f.prefix+name, problem.Required)
	}
}
