package views

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/a-h/templ"

	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Form is what the user has typed, on all the pages of a journey. Whatever a
// page does not show travels in hidden fields.
type Form struct {
	Action string
	// Default is what Enter does, and Stay shows the same page again.
	Default, Stay string
	Values        url.Values
	// Problems name form fields.
	Problems problem.List
	// Marks are on the fields that the user should compare with the paper.
	Marks map[string]Mark

	// labels are for the error summary.
	labels map[string]string
	// names are those of the filled fields, in order, and visible says which of them the page shows.
	names   []string
	visible []bool
}

// filled lists the fields that have a value. Values do not change while a page is rendered.
func (f *Form) filled() []string {
	if f.names == nil {
		f.names = make([]string, 0, len(f.Values))
		for name, values := range f.Values {
			if values[0] != "" {
				f.names = append(f.names, name)
			}
		}
		slices.Sort(f.names)
		f.visible = make([]bool, len(f.names))
	}
	return f.names
}

// show marks a field as visible, and returns its value.
func (f *Form) show(name, label string) string {
	if len(f.Problems) > 0 && label != "" {
		if f.labels == nil {
			f.labels = map[string]string{}
		}
		f.labels[name] = label
	}
	if at, found := slices.BinarySearch(f.filled(), name); found {
		f.visible[at] = true
		return f.Values.Get(name)
	}
	return ""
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

// labelOf is the label of a field that has been shown, without the context that it stands in.
func (f *Form) labelOf(name, context string) string {
	return cmp.Or(strings.TrimPrefix(f.labels[name], context+", "), context)
}

// Rows counts the rows of a repeated group, whose fields are named "prefix.N.field".
func (f *Form) Rows(prefix string) (count int) {
	for _, name := range f.filled() {
		if rest, ok := strings.CutPrefix(name, prefix); ok && strings.HasPrefix(rest, ".") {
			digits, _, _ := strings.Cut(rest[1:], ".")
			if n, err := strconv.Atoi(digits); err == nil && n >= 0 && n < MaxRows {
				count = max(count, n+1)
			}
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

// touched is wrong, or that such a field has a value.
func (f *Form) touched(prefixes ...string) bool {
	return f.wrong(prefixes...) || slices.ContainsFunc(f.filled(), func(name string) bool { return under(name, prefixes) && !strings.HasSuffix(name, "unit") })
}

func under(name string, prefixes []string) bool {
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(name, prefix) })
}

func (f *Form) hidden() []string {
	var names []string
	for at, name := range f.filled() {
		if !f.visible[at] {
			names = append(names, name)
		}
	}
	return names
}

var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// form renders its children first: the error summary above them needs their
// labels, and the hidden fields are those that they leave out.
func form(p Page, f *Form) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		body, _ := buffers.Get().(*bytes.Buffer)
		defer buffers.Put(body)
		body.Reset()
		children := templ.GetChildren(ctx)
		ctx = templ.ClearChildren(ctx)
		if err := children.Render(ctx, body); err != nil {
			return err
		}
		return formAround(p, f, templ.ComponentFunc(func(_ context.Context, w io.Writer) error {
			_, err := w.Write(body.Bytes())
			return err
		})).Render(ctx, w)
	})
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
