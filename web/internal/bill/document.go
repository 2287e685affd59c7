package bill

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/reading"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/lines"
	"github.com/waermecheck/waermecheck/web/internal/marks"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

// BeginRead opens a reading as a bill on an own tariff. The tariffs that it has recognised are only offered.
// If it is for the draft of next year's bill, it keeps that draft's tariff and what it knows of the year before.
func BeginRead(v *site.Visit, r *reading.Reading, id, after string) error {
	read := *r
	if next := checkInDraft(v, after); next != nil {
		c := *r.Check
		c.Tariff, c.Previous, c.Clauses, c.Contract = next.Tariff, next.Previous, next.Clauses, next.Contract
		c.Name = cmp.Or(next.Name, c.Name)
		if !c.Capacity.Known() {
			c.Capacity = next.Capacity
		}
		if c.Meters == nil {
			c.Meters = next.Meters
		}
		read.Check = &c
	}
	tariff := tariffOf(read.Check)
	return Kind().Begin(v, Path(tariff), prepared(v, tariff, FieldsOf(&read, id), (*form).takeCommasAsDecimal), billPage)
}

// checkInDraft returns what the visitor's draft of a bill says so far, or nil.
func checkInDraft(v *site.Visit, id string) *pricing.Check {
	kept, isKept := v.Drafts.Get(v.Key(id), v.Store.Now())
	tariff, isBill := tariffAt(kept.Path)
	if !isKept || !isBill {
		return nil
	}
	fields, _ := url.ParseQuery(kept.Fields) // we have encoded them
	f := &form{draft: &paper.Draft{Visit: v}, tariffID: tariff}
	f.read(fields)
	return f.Check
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
