package views

import (
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/problem"
)

// toSettle keeps the fields that are marked or have a problem.
func (f *Form) toSettle(fields []field) []field {
	return slices.DeleteFunc(slices.Clone(fields), func(d field) bool {
		return !f.isMarked(d.name) && !slices.ContainsFunc(f.Problems, func(p problem.Problem) bool { return p.Field == d.name })
	})
}

// canSettle reports whether some rows have a field for each of the form's problems.
func (f *Form) canSettle(rows []summaryRow) bool {
	return !slices.ContainsFunc(f.Problems, func(p problem.Problem) bool { return !hasField(rows, p.Field) })
}

func hasField(rows []summaryRow, name string) bool {
	return slices.ContainsFunc(rows, func(row summaryRow) bool {
		return slices.ContainsFunc(row.fields, func(d field) bool { return d.name == name })
	})
}

func (f *Form) hasOpenFields(rows []summaryRow) bool {
	return slices.ContainsFunc(rows, func(row summaryRow) bool { return len(f.toSettle(row.fields)) > 0 })
}

var thousands = regexp.MustCompile(`^(-?\d+)(\d{3}(?:[.,]|$))`)

// typed writes a field's value as it stands in the form, with thousands parted and its unit.
func (f *Form) typed(d field) string {
	value := f.Values.Get(d.name)
	if value == "" {
		return ""
	}
	for thousands.MatchString(value) {
		value = thousands.ReplaceAllString(value, "$1.$2")
	}
	unit := d.suffix
	for _, o := range d.units {
		if o.value != "" && o.value == f.Values.Get(d.unitName) {
			unit = o.label
		}
	}
	return strings.TrimSuffix(value+"\u00a0"+unit, "\u00a0")
}

// rowOf is the row of a single field.
func (f *Form) rowOf(do string, d field) summaryRow {
	return summaryRow{title: d.label, value: f.typed(d), do: do, place: d.name, fields: []field{d}}
}

func dateFields(p Page, prefix, context string) []field {
	return []field{
		{name: prefix + "from", label: p.T("Von", "From"), context: context, kind: dateField},
		{name: prefix + "to", label: p.T("Bis", "To"), context: context, kind: dateField},
	}
}

// days writes the dates under a prefix.
func (f *Form) days(prefix string) string {
	return strings.Trim(f.Values.Get(prefix+"from")+" – "+f.Values.Get(prefix+"to"), " –")
}

func (f *Form) periodRow(p Page, do string) summaryRow {
	title := p.T("Zeitraum", "Period")
	return summaryRow{title: title, detail: f.days(""), do: do, place: "from", fields: dateFields(p, "", title)}
}

func euros(name, label string) field { return field{name: name, label: label, suffix: "€"} }

// otherRows are the further amounts below a total.
func (f *Form) otherRows(do, labelCell string) (rows []summaryRow) {
	for n := range f.Rows("other") {
		rows = append(rows, f.rowOf(do, euros(Row("other", n)+"amount", f.Values.Get(Row("other", n)+labelCell))))
	}
	return rows
}

func joined(between string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), between)
}

func (f *Form) balanceRow(p Page, do string, d field) summaryRow {
	row := f.rowOf(do, d)
	row.title, row.value = p.T("Nachzahlung", "To pay"), f.typed(euros(d.name, ""))
	if f.Values.Get(d.unitName) == "credit" {
		row.title = p.T("Guthaben", "Credit")
	}
	return row
}
