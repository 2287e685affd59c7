package views

import (
	"context"
	"io"
	"strings"

	"github.com/a-h/templ"
)

// A result page has about a hundred bare inputs. As template expressions they cost a tenth
// of its time, so they are written here, with every value escaped as templ would.

func writeInput(out *strings.Builder, attributes, name, value string) {
	for _, s := range [...]string{`<input `, attributes, `name="`, templ.EscapeString(name), `" value="`, templ.EscapeString(value), `">`} {
		out.WriteString(s)
	}
}

func written(size int, write func(*strings.Builder)) templ.Component {
	return templ.ComponentFunc(func(_ context.Context, w io.Writer) error {
		var out strings.Builder
		out.Grow(size)
		write(&out)
		_, err := io.WriteString(w, out.String())
		return err
	})
}

// hiddenInputs carries the filled fields that the page does not show.
func hiddenInputs(f *Form) templ.Component {
	names := f.hidden()
	return written(72*len(names), func(out *strings.Builder) {
		for _, name := range names {
			writeInput(out, `type="hidden" `, name, f.Values.Get(name))
		}
	})
}

// smallInputs are labelled inputs without hints or messages.
func smallInputs(f *Form, fields []field) templ.Component {
	return written(120*len(fields), func(out *strings.Builder) {
		for _, d := range fields {
			attributes := ""
			if d.kind == numberField {
				attributes = `inputmode="decimal" `
			}
			out.WriteString(`<label class="small">`)
			out.WriteString(templ.EscapeString(d.label))
			writeInput(out, attributes, d.name, f.show(d.name, d.label))
			out.WriteString(`</label>`)
		}
	})
}
