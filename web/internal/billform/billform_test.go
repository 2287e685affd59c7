package billform_test

import (
	"maps"
	"net/url"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/web/internal/billform"
)

func values(t *testing.T, query string) url.Values {
	t.Helper()
	parsed, err := url.ParseQuery(query)
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

func read(t *testing.T, typed url.Values) *pricing.Check {
	t.Helper()
	f := billform.Parsing(typed)
	c, _ := billform.Read(f, pricing.OwnID, func(string) *pricing.Tariff { return nil })
	if len(f.Problems) > 0 {
		t.Fatal(f.Problems)
	}
	return c
}

func asJSON[T any](t *testing.T, value T) string {
	t.Helper()
	encoded, err := input.EncodeJSON(value)
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(string(encoded))
}

func everyField(t *testing.T) *pricing.Check {
	t.Helper()
	file, err := os.ReadFile("testdata/every-field.json")
	if err != nil {
		t.Fatal(err)
	}
	c, err := input.DecodeCheck(file)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestACheckComesBackFromItsFields(t *testing.T) {
	c := everyField(t)
	got := asJSON(t, read(t, billform.Fill(c)))
	want := asJSON(t, everyField(t))
	if got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	if !reflect.DeepEqual(c, everyField(t)) {
		t.Error("filling has changed the check")
	}
}

// Old pages and links post these names.
func TestFieldsKeepTheirNames(t *testing.T) {
	filled := billform.Fill(everyField(t))
	for name := range strings.FieldsSeq(`name from to capacity heat_unit meter.0.size q.extra1 label.extra1 bill_date contract
		part.0.from part.0.to part.0.start part.0.end part.1.amount change.0.from change.0.capacity fee.0.item fee.0.date fee.0.count
		price.0.from price.0.to price.0.gross price.0.override price.0.vat price.0.p.energy price.0.u.energy price.0.i.G
		line.0.item line.0.text line.0.from line.0.to line.0.quantity line.0.price line.0.unit line.0.net line.0.gross line.0.vat
		line.0.months line.0.days other.0.text other.0.amount s.net s.vat s.gross s.relief s.prepaid s.balance s.balance_unit s.next
		s.complete s.nothing_else s.gross_lines conv.day_count conv.base_load conv.vat conv.zones relief.forecast relief.instalment
		relief.instalments relief.housing co2.emissions co2.cost co2.area co2.compulsory co2.non_residential co2.new_ets
		clause.0.item clause.0.from clause.0.base clause.0.unit clause.0.price clause.0.fixed clause.0.formula clause.0.term.0.name
		clause.0.term.0.weight clause.0.term.0.base clause.0.term.0.current flat previous example confirmed
		baseline.date baseline.p.energy baseline.u.energy`) {
		if !filled.Has(name) {
			t.Errorf("no field %s", name)
		}
	}
}

func TestTheTotalAndTheIntervalsAreJoined(t *testing.T) {
	const swap = "part.0.to=1.3.25&part.0.amount=5&part.1.from=1.3.25&part.1.amount=6"
	const readings = "heat=9&sure.readings=1&heat_unit=MWh&part.0.start=1&part.0.end=8"
	for typed, want := range map[string][]string{
		"heat=900": {"2025-01-01 2025-12-31 900 kWh"},
		"heat=900&part.0.to=30.6.25&part.0.amount=500": {"2025-01-01 2025-06-30 500 kWh", "2025-07-01 2025-12-31 400 kWh"},
		readings:       {"2025-01-01 2025-12-31 7 MWh"},
		swap:           {"2025-01-01 2025-03-01 5 kWh", "2025-03-02 2025-12-31 6 kWh"},
		"line.0.net=5": nil,
	} {
		var got []string
		for _, h := range read(t, values(t, "from=1.1.25&to=31.12.25&"+typed)).Heat {
			got = append(got, h.From.String()+" "+h.To.String()+" "+h.Used().String())
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s gives %q", typed, got)
		}
	}
}

func TestTheBalanceTakesItsSignFromTheChoiceOrTheFigures(t *testing.T) {
	for typed, want := range map[string]string{
		"s.balance_unit=credit":                            "-50.00",
		"s.balance_unit=due&s.gross=100&s.prepaid=150":     "50.00",
		"s.balance_unit=either&s.gross=100&s.prepaid=-150": "-50.00",
		"s.balance_unit=either&s.gross=200&s.prepaid=150":  "50.00",
		"s.balance_unit=either&s.prepaid=150":              "50.00",
	} {
		if got := read(t, values(t, "s.balance=50&"+typed)).Supplier.Balance.String(); got != want {
			t.Errorf("%s gives %s, want %s", typed, got, want)
		}
	}
}

func TestALineWithoutAUnitHasItsItems(t *testing.T) {
	line := read(t, values(t, "line.0.item=energy&line.0.quantity=1.000&line.0.price=9,5")).Supplier.Lines[0]
	if line.Quantity.String() != "1000 kWh" || line.Price.String() != "9.5 ct/kWh" {
		t.Errorf("%s at %s", line.Quantity, line.Price)
	}
}

func TestTidyFieldsReadAsTheSameCheck(t *testing.T) {
	const sent = "other.4.amount=1&line.2.unit=EUR&price.0.i.G=1&price.0.o.G=1" +
		"&price.1.from=1.1.25&price.1.to=31.12.25&price.1.p.energy=10&price.1.indexed=1" +
		"&price.3.from=1.7.25&price.3.to=31.12.25&price.3.p.energy=11&price.3.i.G=2&price.3.o.G=1"
	want := values(t, "other.0.amount=1&price.0.from=01.01.2025&price.0.to=30.06.2025&price.0.p.energy=10"+
		"&price.1.from=1.7.25&price.1.to=31.12.25&price.1.p.energy=11&price.1.i.G=2&price.1.o.G=1&price.1.indexed=1")
	typed := values(t, sent)
	tidy := billform.Tidy(typed, true)
	if !reflect.DeepEqual(tidy, want) {
		t.Errorf("tidy: %v", tidy)
	}
	if asJSON(t, read(t, tidy)) != asJSON(t, read(t, typed)) {
		t.Error("tidying has changed the check")
	}
	if !reflect.DeepEqual(typed, values(t, sent)) {
		t.Errorf("the caller is left with %v", typed)
	}
}

func TestWithoutExtrasKeepsTheBill(t *testing.T) {
	c := everyField(t)
	want := everyField(t)
	want.Conventions = pricing.Conventions{}
	want.Relief = pricing.Relief{}
	want.CO2 = pricing.CO2{}
	none := pricing.Supplier{}
	want.Supplier.PriceBrake, want.Supplier.DecemberAid, want.Supplier.Relief = none.PriceBrake, none.DecemberAid, none.Relief
	want.Clauses = nil
	want.Contract = ""
	want.Previous = nil
	want.Flat = nil
	want.Baseline = nil
	if got := asJSON(t, billform.WithoutExtras(c)); got != asJSON(t, want) {
		t.Errorf("left %s", got)
	}
	if !reflect.DeepEqual(c, everyField(t)) {
		t.Error("the check itself has changed")
	}
}

func TestEachFieldIsOnItsPages(t *testing.T) {
	for name, want := range map[string]string{
		"s.gross":               "bill",
		"offered.line.0.net":    "bill",
		"sure.heat":             "bill",
		"q.area":                "bill prices",
		"price.0.o.G":           "prices",
		"sure.price.0.p.energy": "prices",
		"s.relief":              "relief",
		"relief.asked":          "relief",
		"clause.0.term.1.name":  "result",
		"bill_date":             "result letter",
		"who.name":              "letter",
		"inline":                "",
		"previous":              "",
		"baseline.u.energy":     "result",
		"confirmed":             "",
		"once":                  "",
	} {
		pages := []string{"bill", "prices", "relief", "result", "letter"}
		pages = slices.DeleteFunc(pages, func(page string) bool { return !billform.IsOnPage(page, name) })
		if got := strings.Join(pages, " "); got != want {
			t.Errorf("%s is on %q, want %q", name, got, want)
		}
	}
}

// amountsIn returns the amounts outside lists by their paths in the JSON.
func amountsIn(value reflect.Value, prefix string) map[string]reflect.Value {
	amounts := map[string]reflect.Value{}
	for field, part := range value.Fields() {
		name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		switch {
		case name == "":
		case field.Type == reflect.TypeFor[exact.Money]():
			amounts[prefix+name] = part
		case field.Type.Kind() == reflect.Struct:
			maps.Copy(amounts, amountsIn(part, prefix+name+"."))
		}
	}
	return amounts
}

// This fails for an amount that is added to the check and not declared, or declared with the wrong path.
func TestEveryAmountOfACheckHasItsField(t *testing.T) {
	c := &pricing.Check{}
	amounts := amountsIn(reflect.ValueOf(c).Elem(), "")
	if len(amounts) < 9 {
		t.Fatalf("only %d amounts", len(amounts))
	}
	money, err := input.Money("12,34")
	if err != nil {
		t.Fatal(err)
	}
	for path, amount := range amounts {
		amount.Set(reflect.ValueOf(money))
		filled := billform.Fill(c)
		if name := billform.Parsing(filled).Name(path); filled.Get(name) != "12,34" {
			t.Errorf("%s leads to %s, but has filled %v", path, name, filled)
		}
		amount.SetZero()
	}
}
