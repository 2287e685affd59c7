package form_test

import (
	"net/url"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/web/form"
)

func noTariffs(string) *pricing.Tariff { return nil }

func values(t *testing.T, query string) url.Values {
	t.Helper()
	parsed, err := url.ParseQuery(query)
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

func evaluated(t *testing.T, query string) *form.Draft {
	t.Helper()
	d := form.Read(form.NewFields(values(t, query)), pricing.OwnID, noTariffs)
	d.Evaluate()
	return d
}

func fieldsOf(problems problem.List) (fields []string) {
	for _, p := range problems {
		fields = append(fields, p.Field)
	}
	return fields
}

const (
	year = "from=1.1.25&to=31.12.25&heat=10.000"
	// 10,000 kWh at 10 ct and 19 % VAT make 1,190 €.
	priced = year + "&price.0.from=1.1.25&price.0.to=31.12.25&price.0.p.energy=10"
)

func TestReadingChangesNoValues(t *testing.T) {
	const sent = year + "&do=next&name=+Werk+&s.net=&other.5.amount=1&part.3.to=30.6.25&part.3.amount=6.000" +
		"&line.1.unit=EUR&line.4.item=energy&line.4.net=1.000&clause.2.base=5&clause.2.term.3.name=G" +
		"&price.2.from=1.1.25&price.2.to=31.12.25&price.2.p.energy=10&price.2.indexed=1" +
		"&price.4.from=1.7.25&price.4.to=31.12.25&price.4.p.energy=11&price.4.i.G=100"
	typed := values(t, sent)
	f := form.NewFields(typed)
	cleaned := f.Values.Encode()
	d := form.Read(f, pricing.OwnID, noTariffs)
	d.Evaluate()
	d.Wants()
	d.Questions(form.BillStage)
	f.Prices("", nil)
	f.Clause("clause.2.")
	f.BatchPrices(nil)
	if !reflect.DeepEqual(typed, values(t, sent)) {
		t.Errorf("the caller is left with %v", typed)
	}
	if f.Values.Encode() != cleaned {
		t.Errorf("the fields have become %v", f.Values)
	}
}

func TestProblemsStandAtTheirFieldAndStage(t *testing.T) {
	for _, c := range []struct {
		typed, field string
		stage        form.Stage
	}{
		{"s.next=-5", "s.next", form.BillStage},
		{"other.3.text=Rest", "other.3.amount", form.BillStage},
		{"line.7.net=5", "line.7.item", form.BillStage},
		{"meter.2.size=0", "meter.2.size", form.BillStage},
		{"change.1.from=1.3.25", "change.1.capacity", form.BillStage},
		{"fee.0.date=1.3.25", "fee.0.item", form.BillStage},
		{"part.1.amount=11.000", "heat", form.BillStage},
		{"price.3.p.base=x&price.3.from=1.1.25&price.3.to=31.12.25", "price.3.p.base", form.PricesStage},
		{"q.extra1=x", "q.extra1", form.PricesStage},
		{"s.relief=x", "s.relief", form.ResultStage},
		{"relief.instalment=-1", "relief.instalment", form.ResultStage},
		{"conv.base_load=101", "conv.base_load", form.ResultStage},
	} {
		d := evaluated(t, priced+"&"+c.typed)
		if !slices.Contains(fieldsOf(d.ProblemsOf(c.stage)), c.field) || d.Stage() != c.stage {
			t.Errorf("%s stops at stage %d with %v", c.typed, d.Stage(), d.Problems)
		}
		if hasResult := d.Result != nil; hasResult != (c.stage == form.ResultStage) {
			t.Errorf("%s has a result: %t", c.typed, hasResult)
		}
	}
}

func TestProblemsComeInTheOrderOfThePages(t *testing.T) {
	d := evaluated(t, "to=31.12.25&heat=-1&conv.base_load=x&s.next=x&s.gross=-1&capacity=x")
	want := []string{"from", "s.gross", "heat", "capacity", "s.next", "conv.base_load"}
	if got := fieldsOf(d.Problems); !slices.Equal(got, want) {
		t.Errorf("problems at %v, want %v", got, want)
	}
}

func TestABadExtraLeavesTheResult(t *testing.T) {
	d := evaluated(t, priced+"&co2.cost=100&bill_date=1.2.26")
	if d.Result == nil || d.Result.Gross.String() != "1190.00" || d.Check.CO2.Cost.String() != "100.00" {
		t.Errorf("result %+v with %v", d.Result, d.Problems)
	}
}

func TestPathsLeadToFieldsBeforeAnythingIsRead(t *testing.T) {
	for path, want := range map[string]string{
		"supplier.lines":                   "line.0.net",
		"supplier.lines[3].label":          "line.3.text",
		"supplier.other[1].label":          "other.1.text",
		"supplier.next_instalment":         "s.next",
		"heat[2].end":                      "part.2.end",
		"price_periods[1].prices.energy:2": "price.1.p.energy:2",
		"price_periods[1].indices.L":       "price.1.i.L",
		"clauses[0].base_price":            "clause.0.base",
		"clauses[0].terms[2].weight":       "clause.0.term.2.weight",
		"relief.september_2022_instalment": "relief.instalment",
		"conventions.vat":                  "conv.vat",
		"quantities.area":                  "q.area",
		"labels.extra1":                    "label.extra1",
	} {
		if got := (&form.Fields{}).Field(path); got != want {
			t.Errorf("%s leads to %s, want %s", path, got, want)
		}
	}
}

func TestAnUnknownTariffHasNoDraft(t *testing.T) {
	for id, query := range map[string]string{"nowhere": year, pricing.OwnID: year + "&inline=broken"} {
		if form.Read(form.NewFields(values(t, query)), id, noTariffs) != nil {
			t.Errorf("%s has a draft for %s", id, query)
		}
	}
}

func TestADoubtIsAskedUntilItsValueIsConfirmed(t *testing.T) {
	const doubtful = priced + "&heat_unit=MWh&capacity=15"
	questions := evaluated(t, doubtful).Questions(form.BillStage)
	if len(questions) != 1 || questions[0].Name != "sure.heat" {
		t.Fatalf("asks %+v", questions)
	}
	if left := evaluated(t, doubtful+"&sure.heat=10.000\u00a0MWh").Questions(form.BillStage); left != nil {
		t.Errorf("still asks %+v", left)
	}
}

func TestAFurtherPricePeriodCopiesTheLast(t *testing.T) {
	d := evaluated(t, strings.Replace(priced, "price.0.to=31.12.25", "price.0.to=30.6.25", 1))
	wants := d.Wants()
	wants.Add = true
	sheet := d.Sheet(wants, nil)
	got := []string{d.Values.Get("price.1.from"), d.Values.Get("price.1.to"), d.Values.Get("price.1.p.energy")}
	if len(sheet.Slots) != 2 || !slices.Equal(got, []string{"01.07.2025", "31.12.2025", "10"}) {
		t.Errorf("%d slots, the last with %v", len(sheet.Slots), got)
	}
}

func TestSlotsKeepClearOfTypedRows(t *testing.T) {
	d := evaluated(t, priced+"&price.0.p.base=100&line.1.item=energy&line.1.net=1.000")
	slots := d.Slots()
	if !slices.Equal(slots.Theirs, []int{1}) || d.Values.Get("line.2.item") != "base" || !slices.Equal(slots.Further, []int{3}) {
		t.Errorf("slots %+v with %v", slots, d.Values)
	}
}

func TestOnlyAChangedMeaningIsTheUsersChoice(t *testing.T) {
	suggested := []batch.Column{{Field: batch.Heat}, {Field: batch.Heat}}
	f := form.NewFields(values(t, "decimal=comma&dates=never"))
	first := f.Batch(suggested, []batch.Field{batch.Heat, batch.VATRate})
	if first.Notation != input.DecimalComma || first.Order != input.AnyOrder {
		t.Errorf("settings %+v", first)
	}
	f.ShowColumns(first.Columns)
	f.Values.Set("col.1", "vat_rate")
	columns := f.Batch(suggested, []batch.Field{batch.Heat, batch.VATRate}).Columns
	if columns[0].Chosen || !columns[1].Chosen || columns[1].Field != batch.VATRate || suggested[1].Field != batch.Heat {
		t.Errorf("columns %+v", columns)
	}
}

func TestBatchProblemsStandUnderTheirTariff(t *testing.T) {
	f := form.NewFields(values(t, "t.own.price.2.p.energy=9&t.x.price.5.p.energy=8"))
	f.BatchPrices([]*pricing.Tariff{{ID: "x"}})
	f.AdoptBatchPrices(problem.List{{Field: "own.price_periods[0].from"}, {Field: "x.price_periods[0].to"}})
	if got := fieldsOf(f.Problems); !slices.Equal(got, []string{"t.own.price.2.from", "t.x.price.5.to"}) {
		t.Errorf("problems at %v", got)
	}
}

// A price that no own tariff can have ends the check before it looks at the dates.
func TestNothingIsAskedOfABillWithoutDays(t *testing.T) {
	for _, days := range []string{"", "&from=1.1.25", "&to=1.1.25", "&from=2.1.25&to=1.1.25"} {
		d := evaluated(t, "heat=10.000&price.0.p.No+Key=1"+days)
		if asked := d.Questions(form.BillStage); asked != nil || d.Stage() != form.PricesStage {
			t.Errorf("%q stops at stage %d and asks %+v", days, d.Stage(), asked)
		}
	}
}
