package bill

import (
	"net/url"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/reading"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/lines"
	"github.com/waermecheck/waermecheck/web/internal/marks"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

// BeginRead opens a reading as a bill on an own tariff. The tariffs that it has recognised are only offered.
func BeginRead(v *site.Visit, r *reading.Reading, id string) error {
	fields := prepared(v, pricing.OwnID, FieldsOf(r, id), (*form).takeCommasAsDecimal)
	return Kind().Begin(v, Path(pricing.OwnID), fields, billPage)
}

// FieldsOf returns the form of a bill's reading, which the site holds under an id.
func FieldsOf(r *reading.Reading, id string) url.Values {
	head := *r.Check
	head.Supplier.Lines = nil
	values := billform.Fill(&head)
	isHeatDoubted := slices.ContainsFunc(r.Doubts, func(d reading.Doubt) bool { return strings.HasPrefix(d.Field, "heat[") })
	if len(head.Heat) > 0 && !isHeatDoubted {
		total := head.TotalHeat(head.Heat[0].Used().Unit)
		values.Set("heat", text.Typed(total.Value))
	}
	marks.Offer(values)
	table := &lines.Table{}
	table.Take(r.Check.Supplier.Lines)
	values = table.Into(values)
	marks.AddNotes(values, r, id, func(path string) string { return fieldOf(path, values) })
	if !marks.DoubtsLines(values) {
		values.Set("s.complete", "1")
	}
	return values
}

func fieldOf(path string, values url.Values) string {
	switch {
	case path == marks.AllLines:
		return path
	case path == "heat[0].amount" && values.Has("heat"):
		return "heat"
	}
	return billform.Parsing(values).Name(path)
}
