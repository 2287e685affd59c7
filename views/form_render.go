package views

import (
	"cmp"
	"context"
	"io"
	"slices"
	"strings"

	"github.com/a-h/templ"
)

// shownFields has the label of each field that one rendering of a form has written so far. It travels in the context.
type shownFields map[string]string

type shownFieldsKey struct{}

// shownIn is empty outside a form.
func shownIn(ctx context.Context) shownFields {
	shown, isInForm := ctx.Value(shownFieldsKey{}).(shownFields)
	if !isInForm {
		return shownFields{}
	}
	return shown
}

// form renders its children first: the error summary above them needs their
// labels, and the hidden fields are those that they leave out.
func form(p Page, f *Form) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		children := templ.GetChildren(ctx)
		ctx = templ.ClearChildren(ctx)
		ctx = context.WithValue(ctx, shownFieldsKey{}, shownFields{})
		var body strings.Builder
		if err := children.Render(ctx, &body); err != nil {
			return err
		}
		return formAround(p, f, templ.Raw(body.String())).Render(ctx, w)
	})
}

// show notes that the page has an input for a field, and returns the field's value.
func (f *Form) show(ctx context.Context, name, label string) string {
	shown := shownIn(ctx)
	shown[name] = cmp.Or(label, shown[name])
	return f.Values.Get(name)
}

// unshown lists the filled fields with one of the prefixes that the page has no input for so far.
func (f *Form) unshown(ctx context.Context, prefixes []string) []string {
	shown := shownIn(ctx)
	var names []string
	for name := range f.Values {
		_, isShown := shown[name]
		if !isShown && under(name, prefixes) && f.Values.Get(name) != "" {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// labelWithin is the label of a field that has been shown, without the title of the row that it stands in.
func (shown shownFields) labelWithin(title, name string) string {
	return cmp.Or(strings.TrimPrefix(shown[name], title+", "), title)
}
