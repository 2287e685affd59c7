// Package form turns the fields of the site's forms into checks, and checks back into fields.
package form

import (
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
)

// Fields reads typed values. An empty field is an unknown value, and a bad one is a problem.
type Fields struct {
	Values   url.Values
	Problems problem.List
	// fieldOf maps the paths of a check to the fields that they came from.
	fieldOf map[string]string
	// names holds the names of the values in order, until one is set or removed.
	names []string
}

// NewFields cleans what a browser sent.
func NewFields(values url.Values) *Fields {
	for name, sent := range values {
		sent[0] = input.Clean(sent[0])
		if sent[0] == "" || name == "do" || name == "lang" {
			delete(values, name)
		}
	}
	return &Fields{Values: values, fieldOf: map[string]string{}}
}

func read[T any](f *Fields, name string, parse func(string) (T, error)) (value T) {
	if text := f.Values.Get(name); text != "" {
		parsed, err := parse(text)
		f.Problems.AddErr(name, err)
		if err == nil {
			value = parsed
		}
	}
	return value
}

// Period reads the fields prefix + "from" and "to".
func (f *Fields) Period(prefix string) calendar.Period {
	return calendar.Period{From: f.date(prefix + "from"), To: f.date(prefix + "to")}
}

func (f *Fields) date(name string) calendar.Date {
	return read(f, name, func(s string) (calendar.Date, error) { return input.Date(s, input.DayFirst) })
}

func (f *Fields) quantity(name string, unit pricing.Unit) pricing.Quantity {
	return read(f, name, func(s string) (pricing.Quantity, error) { return input.Quantity(s, input.DecimalComma, unit) })
}

func (f *Fields) money(name string) exact.Money { return read(f, name, input.Money) }

func (f *Fields) number(name string) exact.Number {
	return read(f, name, func(s string) (exact.Number, error) { return input.Plain(s, input.EitherDecimal) })
}

// share reads 0,4 or 40 %.
func (f *Fields) share(name string) exact.Number {
	n := f.number(name)
	if n.Known() && strings.HasSuffix(f.Values.Get(name), "%") {
		return n.Shift(-2)
	}
	return n
}

func (f *Fields) price(name string, unit pricing.PriceUnit) pricing.Price {
	return read(f, name, func(s string) (pricing.Price, error) { return input.Price(s, unit) })
}

func (f *Fields) rate(name string) *law.VATRate {
	return read(f, name, func(s string) (*law.VATRate, error) {
		n, err := input.Plain(s, input.EitherDecimal)
		if err != nil {
			return nil, err
		}
		rate, err := law.ToVATRate(n)
		return &rate, err
	})
}

func (f *Fields) ticked(name string) bool { return f.Values.Has(name) }

// chosen returns a choice's value if it is allowed, and otherwise the usual one.
func chosen[T ~string](f *Fields, name string, usual T, allowed []T) T {
	if value := T(f.Values.Get(name)); value != "" && slices.Contains(allowed, value) {
		return value
	}
	return usual
}

// rows drops the rows of a group in which no field that matters is filled,
// numbers the others from 0, and returns their prefixes.
func (f *Fields) rows(group string, matters func(field string) bool) []string {
	type cell struct {
		row          int
		field, value string
	}
	var cells []cell
	var kept []int
	for _, name := range f.withPrefix(group + ".") {
		digits, field, _ := strings.Cut(name[len(group)+1:], ".")
		if n, err := strconv.Atoi(digits); err == nil && n >= 0 && n < views.MaxRows {
			cells = append(cells, cell{n, field, f.Values.Get(name)})
			if matters(field) {
				kept = append(kept, n)
			}
		}
	}
	slices.Sort(kept)
	kept = slices.Compact(kept)
	prefixes := make([]string, len(kept))
	for i := range kept {
		prefixes[i] = views.Row(group, i)
	}
	cells = slices.DeleteFunc(cells, func(c cell) bool { return c.row < len(kept) && kept[c.row] == c.row })
	for _, c := range cells {
		f.set(views.Row(group, c.row)+c.field, "")
	}
	for _, c := range cells {
		if at, found := slices.BinarySearch(kept, c.row); found {
			f.set(prefixes[at]+c.field, c.value)
		}
	}
	return prefixes
}

func anyField(string) bool { return true }

// set fills a field, or removes it if the value is empty.
func (f *Fields) set(name, value string) {
	if f.Values.Has(name) != (value != "") {
		f.names = nil
	}
	if value == "" {
		delete(f.Values, name)
	} else {
		f.Values.Set(name, value)
	}
}

func (f *Fields) withPrefix(prefix string) []string {
	if len(f.names) != len(f.Values) {
		f.names = slices.AppendSeq(make([]string, 0, len(f.Values)), maps.Keys(f.Values))
		slices.Sort(f.names)
	}
	from, _ := slices.BinarySearch(f.names, prefix)
	to := from
	for to < len(f.names) && strings.HasPrefix(f.names[to], prefix) {
		to++
	}
	return f.names[from:to]
}

// under returns what follows the prefix in the names of the filled fields, in order.
func (f *Fields) under(prefix string) []string {
	names := slices.Clone(f.withPrefix(prefix))
	for i := range names {
		names[i] = names[i][len(prefix):]
	}
	return names
}

// Drop removes the fields whose names begin with a prefix.
func (f *Fields) Drop(prefix string) {
	for _, name := range f.under(prefix) {
		f.set(prefix+name, "")
	}
}

// Most paths of a check become their field by these steps. The others are in fieldOf.
var pathToField = strings.NewReplacer(
	"supplier.lines[",
	"line.",
	"supplier.other[",
	"other.",
	"].label",
	".text",
	"supplier.next_instalment",
	"s.next",
	"supplier.lines",
	"line.0.net",
	"supplier.",
	"s.",
	"capacity_changes[",
	"change.",
	"one_offs[",
	"fee.",
	"price_periods[", "price.", "].prices.", ".p.", "].indices.", ".i.", "clauses[", "clause.", "terms[", "term.", "base_price", "base",
	"quantities.", "q.", "labels.", "label.", "conventions.", "conv.", "september_2022_", "", "heat[", "part.", "]", "",
)

// Field returns the field that a path of the check came from.
func (f *Fields) Field(path string) string {
	if field, special := f.fieldOf[path]; special {
		return field
	}
	return pathToField.Replace(path)
}

// Adopt adds a check's problems at their fields, unless a field already has one.
func (f *Fields) Adopt(prefix string, err error) {
	found, _ := problem.From(err)
	for _, p := range found {
		p.Field = prefix + f.Field(p.Field)
		if !slices.ContainsFunc(f.Problems, func(o problem.Problem) bool { return o.Field == p.Field }) {
			f.Problems = append(f.Problems, p)
		}
	}
}
