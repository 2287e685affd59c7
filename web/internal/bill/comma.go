package bill

import (
	"cmp"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
)

// A reader of English means thousands by 18,400, and a German bill means decimals. So the English pages ask.

var (
	eitherComma = regexp.MustCompile(`(?i)^[1-9]\d{0,2},\d{3}( ?kWh)?$`)
	heatField   = regexp.MustCompile(`^(heat|part\.\d+\.(amount|start|end))$`)
	lineField   = regexp.MustCompile(`^line\.\d+\.quantity$`)
)

// fieldsWithComma lists the fields in kWh whose comma can be read both ways.
func fieldsWithComma(values url.Values) (names []string) {
	for name := range values {
		if eitherComma.MatchString(values.Get(name)) && isInKWh(values, name) {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

func isInKWh(values url.Values, name string) bool {
	const kWh = string(pricing.KWh)
	switch {
	case lineField.MatchString(name):
		return values.Get(strings.TrimSuffix(name, "quantity")+"per") == kWh
	case heatField.MatchString(name):
		return cmp.Or(values.Get("heat_unit"), kWh) == kWh
	}
	return name == "relief.forecast"
}

// applyCommaAnswer takes the commas out if the user means thousands.
func applyCommaAnswer(values url.Values) {
	if values.Get("comma") != "thousands" {
		return
	}
	for _, name := range fieldsWithComma(values) {
		values.Set(name, strings.Replace(values.Get(name), ",", "", 1))
	}
	values.Del("comma")
}

// commas is nil if no field has such a comma.
func (f *form) commas() *views.CommaQuestion {
	values := f.fields()
	var typed []string
	for _, name := range fieldsWithComma(values) {
		typed = append(typed, strings.TrimRight(values.Get(name), " kKwWhH"))
	}
	if typed == nil {
		return nil
	}
	return &views.CommaQuestion{Typed: typed, Decimal: "decimal " + strings.Join(typed, " ")}
}

// commaQuestion is nil unless it is still open.
func (f *form) commaQuestion() *views.CommaQuestion {
	if f.draft.Visit.Page.Lang != text.EN {
		return nil
	}
	q := f.commas()
	if q == nil || f.Values.Get("comma") == q.Decimal {
		return nil
	}
	return q
}

// takeCommasAsDecimal answers the question for fields that we have written.
func (f *form) takeCommasAsDecimal() {
	q := f.commas()
	if q != nil {
		f.Values.Set("comma", q.Decimal)
	}
}
