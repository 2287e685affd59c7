package sheet

import (
	"cmp"
	"net/url"
	"strconv"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/bind"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

const fewestRows, mostRows = 4, 60

// fields declares the fields of a sheet, for reading and for filling.
func fields(f *bind.Form, p *printed) {
	bind.Field(f, "supplier", &p.Supplier, bind.Text[string]())
	bind.Field(f, "title", &p.Title, bind.Text[string]())
	bind.Field(f, "from", &p.From, bind.Date)
	bind.Field(f, "to", &p.To, bind.Date)
	bind.Field(f, "yearly", &p.IsYearly, bind.Tick)
	bind.Field(f, "bands", &p.Bands, bind.Choice(byParts, byWhole))
	bind.Rows(f, "rows", &p.Rows, bind.Except("unit", "up_to_unit"), func(f *bind.Form, r *row) {
		bind.Field(f, "words", &r.Words, bind.Text[string]())
		bind.Field(f, "net", &r.Net.Value, bind.Small)
		bind.Field(f, "unit", &r.Net.Unit, bind.Choice(views.SheetUnits...))
		bind.Field(f, "gross", &r.Gross, bind.Small)
		bind.Field(f, "up_to", &r.UpTo.Value, bind.Small)
		if r.UpTo.Value.Known() {
			bind.Field(f, "up_to_unit", &r.UpTo.Unit, bind.Choice(pricing.KW, pricing.CubicMetresPerHour, pricing.KWh, pricing.MWh))
		}
		r.UpTo = r.limit()
	})
}

// fill gives an empty form for a sheet that came as a tariff.
func fill(_ *site.Visit, done snapshot) (string, url.Values) {
	f := bind.Filling()
	fields(f, cmp.Or(done.Printed, &printed{}))
	return path, f.Values
}

// form is a sheet's fields in one request.
type form struct {
	draft    *paper.Draft
	done     snapshot
	problems problem.List
}

func open(d *paper.Draft) (paper.Form[snapshot], error) {
	typed, f := &printed{}, bind.Parsing(d.Values)
	fields(f, typed)
	t, problems := typed.tariff()
	f.AddProblems(problems.Err())
	return &form{draft: d, done: snapshot{Tariff: pricing.TariffRef{Inline: t}, Printed: typed}, problems: f.Problems}, nil
}

// Press has no buttons of its own. The number of rows is the detail of their step.
func (f *form) Press() (paper.Step, error) { return paper.Step{}, nil }

// Finish stops at the rows while they have problems.
func (f *form) Finish() (snapshot, paper.Step) {
	if len(f.problems) > 0 {
		return f.done, paper.Step{Page: rowsPage, Detail: paper.Checked}
	}
	return f.done, paper.Step{}
}

// Show renders a step.
func (f *form) Show(at paper.Step) error {
	d, v := f.draft, f.draft.Visit
	if at.Page == rowsPage {
		shown := d.Form(rowsPage, paper.ResultPage, rowsPage, nil)
		if at.Detail == paper.Checked {
			shown.Problems = f.problems
		}
		added, _ := strconv.Atoi(at.Detail)
		return d.Render(shown, views.SheetRows(v.Page, shown, min(max(fewestRows, added, rowsIn(d.Values)), mostRows), mostRows))
	}
	t := f.done.Tariff.Inline
	view := views.SheetView{Tariff: t, Audit: verify.AuditTariff(t, v.Official()), Form: d.ResultForm(), HasBill: d.Values.Has(billField)}
	view.Unsaved, view.WhyUnsaved = d.Unsaved()
	return d.Render(view.Form, views.Sheet(v.Page, view))
}

// rowsIn counts up to the last row that has a field.
func rowsIn(values url.Values) (count int) {
	for name := range values {
		if n, _, isRow := bind.CellOf(name, "rows"); isRow {
			count = max(count, n+1)
		}
	}
	return count
}
