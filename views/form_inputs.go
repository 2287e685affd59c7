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
	writeAll(out, `<input `, attributes, `name="`, templ.EscapeString(name), `" value="`, templ.EscapeString(value), `">`)
}

func writeAll(out *strings.Builder, parts ...string) {
	for _, part := range parts {
		out.WriteString(part)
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
			writeAll(out, `<label class="small">`, templ.EscapeString(d.label))
			writeInput(out, attributes, d.name, f.show(d.name, d.label))
			out.WriteString(`</label>`)
		}
	})
}

// amountBox is a cell of the comparison in which the supplier's euros are typed.
func amountBox(p Page, f *Form, name, label, context string) templ.Component {
	return written(320, func(out *strings.Builder) {
		id, message, state := templ.EscapeString(name), f.message(p, name), ""
		if message != "" {
			state = `aria-describedby="` + id + `-error" aria-invalid="true" `
		}
		writeAll(out, `<div class="num"><label class="name" for="`, id, `">`, templ.EscapeString(label), `<span class="unseen"> `, templ.EscapeString(context), `</span></label> <span>`)
		writeInput(out, `id="`+id+`" inputmode="decimal" `+state, name, f.show(name, field{label: label, context: context}.summaryLabel()))
		out.WriteString(` €</span>`)
		if message != "" {
			writeAll(out, ` <span class="wrong" id="`, id, `-error">`, templ.EscapeString(message), `</span>`)
		}
		out.WriteString(`</div>`)
	})
}
