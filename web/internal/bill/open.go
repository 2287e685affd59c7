package bill

import (
	"net/url"
	"strconv"
	"time"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/paper"
	"github.com/waermecheck/waermecheck/web/internal/site"
)

func showNew(v *site.Visit) error {
	fields := url.Values{}
	year, err := strconv.Atoi(v.Page.Query.Get("year"))
	if err == nil && year >= 2000 && year <= v.Today().Year() {
		fields.Set("from", text.DE.Date(calendar.On(year, time.January, 1)))
		fields.Set("to", text.DE.Date(calendar.On(year, time.December, 31)))
	}
	return Kind().Show(v, v.Page.Path, fields, billPage)
}

// prepared returns the fields that we have written, as some work on their form leaves them.
func prepared(v *site.Visit, tariff string, fields url.Values, work func(*form)) url.Values {
	f := &form{draft: &paper.Draft{Visit: v}, tariffID: tariff}
	_, _ = v.AddSheet(tariff) // opening the form reports a failure
	hasTariff := f.read(fields)
	if !hasTariff {
		return fields
	}
	work(f)
	return f.fields()
}

func fill(v *site.Visit, check *pricing.Check) (path string, fields url.Values) {
	return Path(tariffOf(check)), prepared(v, tariffOf(check), billform.Fill(check), (*form).takeCommasAsDecimal)
}

func tariffOf(check *pricing.Check) string {
	if check.Tariff.Inline != nil {
		return check.Tariff.Inline.ID
	}
	return check.Tariff.ID
}

// ShowExample shows the result of a check that is given as JSON.
func ShowExample(v *site.Visit, example []byte) error {
	check, err := input.DecodeCheck(example)
	if err != nil {
		return err
	}
	path, fields := fill(v, check)
	return Kind().Show(v, path, fields, paper.ResultPage)
}

// BeginNext begins the bill that follows a stored one.
func BeginNext(v *site.Visit, last data.Snapshot, _ views.Snapshot) error {
	next := following(last.Check, last.Result)
	fields := billform.Fill(next)
	billform.CarryClauses(fields, last.Check.Clauses)
	fields.Set("heat_unit", string(last.Result.Heat.Unit))
	fields = prepared(v, tariffOf(next), fields, func(f *form) { f.table.Carry(last.Result, f.bill()) })
	return Kind().Begin(v, Path(tariffOf(next)), fields, billPage)
}

// following has what stays the same from one bill to the next: the supplier, the capacity and the meters.
func following(last *pricing.Check, result *verify.Result) *pricing.Check {
	return &pricing.Check{
		Tariff:   last.Tariff,
		Name:     last.Name,
		Period:   (last.To + 1).MonthsFrom(12),
		Capacity: last.CapacityOn(last.To),
		Meters:   last.Meters,
		Previous: result.AsPrevious(),
		Example:  last.Example,
	}
}
