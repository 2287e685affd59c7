package views

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Form is what the user has typed, on all the pages of a form. Whatever a
// page does not show travels in hidden fields. Rendering leaves it as it is.
type Form struct {
	Action string
	// Default is what Enter does, and Stay shows the same page again.
	Default, Stay string
	Values        url.Values
	// Problems name form fields.
	Problems problem.List
	// Marks are on the fields that the user should compare with the paper.
	Marks map[string]Mark
}

func (f *Form) message(p Page, name string) string {
	for _, found := range f.Problems {
		if found.Field == name {
			return p.Problem(found)
		}
	}
	return ""
}

func (f *Form) problemsUnder(prefix string) problem.List {
	return slices.DeleteFunc(slices.Clone(f.Problems), func(p problem.Problem) bool { return !strings.HasPrefix(p.Field, prefix) })
}

// Rows counts the rows of a repeated group, whose fields are named "prefix.N.field".
func (f *Form) Rows(prefix string) (count int) {
	for name := range f.Values {
		rest, isInGroup := strings.CutPrefix(name, prefix+".")
		if !isInGroup || f.Values.Get(name) == "" {
			continue
		}
		digits, _, _ := strings.Cut(rest, ".")
		n, err := strconv.Atoi(digits)
		if err == nil && n >= 0 && n < MaxRows {
			count = max(count, n+1)
		}
	}
	return count
}

// MaxRows bounds every repeated group. It lies above each limit of a check, so that those give their own message.
const MaxRows = 2000

// Row is the prefix of a row's fields.
func Row(prefix string, n int) string { return prefix + "." + strconv.Itoa(n) + "." }

// wrong reports whether a field under one of the prefixes has a problem.
func (f *Form) wrong(prefixes ...string) bool {
	return slices.ContainsFunc(f.Problems, func(p problem.Problem) bool { return under(p.Field, prefixes) })
}

// touched is wrong, or that such a field has a value. A unit is always chosen, so it does not count.
func (f *Form) touched(prefixes ...string) bool {
	for name := range f.Values {
		if under(name, prefixes) && !strings.HasSuffix(name, "unit") && f.Values.Get(name) != "" {
			return true
		}
	}
	return f.wrong(prefixes...)
}

func under(name string, prefixes []string) bool {
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(name, prefix) })
}

// field describes one input.
type field struct {
	name, label, hint string
	// context goes before the label in the error summary, where rows must be told apart.
	context string
	suffix  string
	// units is a choice beside the input, named unitName.
	unitName string
	units    []option
	kind     fieldKind
}

type fieldKind int

const (
	numberField fieldKind = iota
	dateField
	textField
	linesField
)

type option struct{ value, label string }

func (d field) summaryLabel() string { return strings.TrimPrefix(d.context+", "+d.label, ", ") }

// withCurrent keeps a value that is not among the options, so that nothing typed is lost.
func withCurrent(options []option, current string) []option {
	if current == "" || slices.ContainsFunc(options, func(o option) bool { return o.value == current }) {
		return options
	}
	return append(slices.Clip(options), option{current, current})
}

func (f *Form) isMarked(name string) bool {
	_, isMarked := f.Marks[name]
	return isMarked
}

func (f *Form) describedBy(d field, message string) string {
	if f.isMarked(d.name) {
		return strings.TrimSpace(describedBy(d, message) + " " + d.name + "-mark")
	}
	return describedBy(d, message)
}

func describedBy(d field, message string) string {
	var ids []string
	if d.hint != "" {
		ids = append(ids, d.name+"-hint")
	}
	if message != "" {
		ids = append(ids, d.name+"-error")
	}
	return strings.Join(ids, " ")
}
