// Package bind ties the fields of a form to a value. One list of fields serves for reading the form and for filling it.
//
// A field is named as its path in the JSON, with a row's number between points: "lines.2.amount".
package bind

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
)

// Form is being read into a value, or filled from one.
type Form struct {
	Values   url.Values
	Problems problem.List

	isFilling bool
	// rows leads from a row of the value to that of the form, where empty rows stand between them.
	rows map[string]string
}

// Reading returns a form that leaves its values as they are.
func Reading(values url.Values) *Form { return &Form{Values: values, rows: map[string]string{}} }

// Filling returns an empty form.
func Filling() *Form { return &Form{Values: url.Values{}, isFilling: true} }

// Codec turns text into a value and back. Format returns nothing for a value that is unknown.
type Codec[T any] struct {
	Parse  func(string) (T, error)
	Format func(T) string
}

// Field binds one value. An empty field leaves it unknown, and a bad one is a problem.
func Field[T any](f *Form, name string, value *T, c Codec[T]) {
	if f.isFilling {
		if text := c.Format(*value); text != "" {
			f.Values.Set(name, text)
		}
		return
	}
	text := f.Values.Get(name)
	if text == "" {
		return
	}
	parsed, err := c.Parse(text)
	f.Problems.AddErr(name, err)
	if err == nil {
		*value = parsed
	}
}

// Unless binds a value that holds until a field says otherwise.
func Unless(f *Form, name string, value *bool) {
	opposite := f.isFilling && !*value
	Field(f, name, &opposite, Tick)
	if !f.isFilling {
		*value = !opposite
	}
}

// Rows binds a list. A row counts once a field is filled that is none of its presets.
func Rows[T any](f *Form, list string, rows *[]T, presets []string, each func(prefix string, row *T)) {
	if f.isFilling {
		for i := range *rows {
			each(views.Row(list, i), &(*rows)[i])
		}
		return
	}
	for _, n := range filledRows(f.Values, list, presets) {
		var row T
		each(views.Row(list, n), &row)
		f.rows[views.Row(list, len(*rows))] = views.Row(list, n)
		*rows = append(*rows, row)
	}
}

func filledRows(values url.Values, list string, presets []string) (filled []int) {
	for name := range values {
		rest, isInList := strings.CutPrefix(name, list+".")
		digits, field, _ := strings.Cut(rest, ".")
		n, err := strconv.Atoi(digits)
		if isInList && err == nil && n >= 0 && n < views.MaxRows && !slices.Contains(presets, field) {
			filled = append(filled, n)
		}
	}
	slices.Sort(filled)
	return slices.Compact(filled)
}

var pathToName = strings.NewReplacer("[", ".", "]", "")

// Name returns the field that a path of the value came from.
func (f *Form) Name(path string) string {
	name := pathToName.Replace(path)
	row := name[:strings.LastIndex(name, ".")+1]
	if inForm, isMoved := f.rows[row]; isMoved {
		return inForm + name[len(row):]
	}
	return name
}

// Adopt adds the problems of the value at their fields, unless a field already has one.
func (f *Form) Adopt(err error) {
	found, _ := problem.From(err)
	for _, p := range found {
		p.Field = f.Name(p.Field)
		if !slices.ContainsFunc(f.Problems, func(other problem.Problem) bool { return other.Field == p.Field }) {
			f.Problems = append(f.Problems, p)
		}
	}
}
