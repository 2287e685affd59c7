package bill

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/lines"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

// form is a bill's fields in one request. In Typed the rows are renumbered; fields gives them as the page has them.
type form struct {
	*billform.Typed
	draft    *paper.Draft
	tariffID string
	// table has every row of the page. Typed has only the filled ones.
	table       *lines.Table
	isEvaluated bool
}

func open(d *paper.Draft) (paper.Form[data.Snapshot], error) {
	applyButton(d)
	f := &form{draft: d}
	f.tariffID, _ = tariffAt(d.Path)
	if _, err := d.Visit.AddSheet(f.tariffID); err != nil {
		return nil, err
	}
	hasTariff := f.read(d.Values)
	if !hasTariff {
		return nil, site.ErrNoPage
	}
	return f, nil
}

// read starts again from some fields, and makes them the draft's. It reports false if they name no tariff.
func (f *form) read(values url.Values) bool {
	values = bind.Cleaned(values)
	f.isEvaluated = false
	f.table = lines.Read(values)
	f.table.FollowPriceUnits()
	var billed calendar.Period
	bind.Period(bind.Parsing(values), "", &billed) // the form reports a bad date
	f.table.FollowPeriod(billed)
	isOwnTariff := f.tariffID == pricing.OwnID && !values.Has("inline")
	values = billform.Tidy(f.table.ForParsing(values), isOwnTariff)
	f.Typed = &billform.Typed{Form: billform.Parsing(values), Find: f.draft.Visit.Catalogue.Tariff}
	f.Check, f.Tariff = billform.Read(f.Form, f.tariffID, f.Find)
	f.draft.Values = f.fields()
	return f.Check != nil
}

// fields returns them all as the pages show them.
func (f *form) fields() url.Values { return f.table.Into(f.Values) }

// reread brings the check up to date with the table and the fields.
func (f *form) reread() { f.read(f.fields()) }

func (f *form) evaluate() {
	if !f.isEvaluated {
		f.Evaluate()
		f.isEvaluated = true
	}
}

func (f *form) bill() lines.Bill {
	unit := pricing.Unit(f.Values.Get("heat_unit"))
	if unit.Kind() != pricing.KWh {
		unit = pricing.KWh
	}
	return lines.Bill{Check: f.Check, Tariff: f.Tariff, HeatUnit: unit}
}

// pageForm is that of a page, with the problems at the page's own rows.
func (f *form) pageForm(page, enter string, problems problem.List) *views.Form {
	f.draft.Values = f.fields()
	shown := f.draft.Form(page, enter, page, slices.Clone(problems))
	for i := range shown.Problems {
		shown.Problems[i].Field = f.table.Field(shown.Problems[i].Field)
	}
	return shown
}

// forOtherTariff keeps what the paper says, and drops what only the tariff before could use.
func forOtherTariff(v *site.Visit, from, to string, values url.Values) url.Values {
	before, isBill := tariffAt(from)
	if !isBill {
		return nil
	}
	table := lines.Read(values)
	table.Unlist(cmp.Or(v.Catalogue.Tariff(before), &pricing.Tariff{}))
	values = table.Into(values)
	after, _ := tariffAt(to)
	t := v.Catalogue.Tariff(after)
	for name := range values {
		input, isInput := strings.CutPrefix(name, "q.")
		isUnknownInput := isInput && (t == nil || t.Input(input) == nil)
		if name == "inline" || name == "confirmed" || isUnknownInput {
			values.Del(name)
		}
	}
	return values
}
