// Package form turns the fields of the site's forms into checks, and checks back into fields.
//
// Reading leaves the fields as they are, and names a problem by the row that it was typed in.
// Drop, Sheet, Slots, Batch and ShowColumns prepare the next page, and write to Values.
//
// Deprecated: The site does not use this package, which stays for programs that do. Send a check as JSON instead.
package form

import (
	"net/url"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// Fields reads typed values. An empty field is an unknown value, and a bad one is a problem.
type Fields struct {
	Values   url.Values
	Problems problem.List
	// reader remembers the rows that the values were read from.
	reader *bind.Form
}

// NewFields has a cleaned copy of what a browser sent.
func NewFields(values url.Values) *Fields { return &Fields{Values: bind.Cleaned(values)} }

// From fills the fields from a valid check, so that Read gives that check again.
func From(c *pricing.Check) *Fields { return &Fields{Values: billform.Fill(c)} }

// read lends the values and the problems to the reader, for the fields under a prefix. Callers may replace either in between.
func (f *Fields) read(prefix string, use func(*bind.Form)) {
	if f.reader == nil {
		f.reader = billform.Parsing(nil)
	}
	f.reader.Values = f.Values
	f.reader.Problems = f.Problems
	use(f.reader.Under(prefix))
	f.Problems = f.reader.Problems
}

// Period reads the fields prefix + "from" and "to".
func (f *Fields) Period(prefix string) (p calendar.Period) {
	f.read(prefix, func(r *bind.Form) { bind.Period(r, "", &p) })
	return p
}

// Prices reads the price periods under a prefix. t is nil for an own tariff.
func (f *Fields) Prices(prefix string, t *pricing.Tariff) (periods []pricing.PricePeriod) {
	f.read(prefix, func(r *bind.Form) { periods = billform.ReadPrices(r, t) })
	return periods
}

// Labels reads the user's names for the items of an own tariff.
func (f *Fields) Labels(prefix string) (labels map[string]string) {
	f.read(prefix, func(r *bind.Form) { labels = billform.ReadLabels(r) })
	return labels
}

// Clause reads the fields of an own clause.
func (f *Fields) Clause(at string) (c pricing.OwnClause) {
	f.read(at, func(r *bind.Form) { c = billform.ReadClause(r) })
	return c
}

// Field returns the field that a path of the check came from.
func (f *Fields) Field(path string) (name string) {
	f.read("", func(r *bind.Form) { name = r.Name(path) })
	return name
}

// Adopt adds a check's problems at their fields, unless a field already has one.
func (f *Fields) Adopt(prefix string, err error) {
	f.read(prefix, func(r *bind.Form) { r.AddProblems(err) })
}

// Drop removes the fields whose names begin with a prefix.
func (f *Fields) Drop(prefix string) { bind.Drop(f.Values, prefix) }

// set fills a field, or removes it if the value is empty.
func (f *Fields) set(name, value string) { bind.Set(f.Values, name, value) }

func (f *Fields) setPeriod(prefix string, p calendar.Period) {
	f.set(prefix+"from", bind.Date.Format(p.From))
	f.set(prefix+"to", bind.Date.Format(p.To))
}
