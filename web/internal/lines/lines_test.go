package lines_test

import (
	"net/url"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/web/internal/lines"
)

var year = calendar.On(2025, 1, 1).MonthsFrom(12)

func ownBill() lines.Bill {
	return lines.Bill{Check: &pricing.Check{Period: year}, Tariff: &pricing.Tariff{ID: pricing.OwnID}, HeatUnit: pricing.KWh}
}

// The sheet has prices for the first half of the year only.
const sheet = `id: town
name: Town
adjusted_on: ["01-01", "07-01"]
items:
  - {key: energy, label: {de: Arbeitspreis, en: Energy}, per: heat, unit: ct/kWh}
  - {key: reminder, label: {de: Mahnung, en: Reminder}, per: event, unit: EUR}
periods:
  - {from: 2025-01-01, to: 2025-06-30, source: {title: Preisblatt}, prices: {energy: 9.5}}
`

func townBill(t *testing.T) lines.Bill {
	t.Helper()
	tariff, err := tariffs.Parse(sheet)
	if err != nil {
		t.Fatal(err)
	}
	return lines.Bill{Check: &pricing.Check{Period: year}, Tariff: tariff, HeatUnit: pricing.MWh}
}

func values(t *testing.T, query string) url.Values {
	t.Helper()
	parsed, err := url.ParseQuery(query)
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

// has asserts some cells of each row, parted by bars.
func has(t *testing.T, table *lines.Table, cells []lines.Cell, want ...string) {
	t.Helper()
	var got []string
	for _, row := range table.Rows {
		var texts []string
		for _, cell := range cells {
			texts = append(texts, row.Get(cell))
		}
		got = append(got, strings.Join(texts, "|"))
	}
	if !slices.Equal(got, want) {
		t.Errorf("rows %q, want %q", got, want)
	}
}

func TestATableGoesBackIntoItsFields(t *testing.T) {
	const sent = "heat=5&lines.for=x&line.3.text=Umlage&offered.line.3.text=Umlage&line.10.net=2"
	typed := values(t, sent)
	table := lines.Read(typed)
	if got := table.Into(typed); !reflect.DeepEqual(got, values(t, sent)) {
		t.Errorf("fields %v", got)
	}
	table.Remove(3)
	table.Into(typed)
	table.ForParsing(typed)
	if !reflect.DeepEqual(typed, values(t, sent)) {
		t.Errorf("the caller is left with %v", typed)
	}
}

func TestAnOwnBillBeginsWithTheUsualRows(t *testing.T) {
	table := &lines.Table{}
	table.LayOut(ownBill())
	has(t, table, []lines.Cell{lines.Text, lines.Unit}, "Arbeitspreis|ct/kWh", "Grundpreis|EUR/kW/year", "Messpreis|EUR/year")
	if len(table.Filled()) > 0 {
		t.Error("an empty row counts as a line")
	}
}

func TestATariffSuggestsARowForEachPrice(t *testing.T) {
	table := &lines.Table{}
	table.LayOut(townBill(t))
	cells := []lines.Cell{lines.Item, lines.From, lines.To, lines.Per}
	has(t, table, cells, "energy|01.01.2025|30.06.2025|MWh", "energy|01.07.2025|31.12.2025|MWh")
	shown := table.Shown(townBill(t))
	if shown[0].OnFile.String() != "9.5 ct/kWh" || shown[0].Wanted || !shown[1].Wanted {
		t.Errorf("shown as %+v", shown)
	}
}

func TestSuggestionsLeaveATypedTableAlone(t *testing.T) {
	table := lines.Read(values(t, "line.0.item=energy&line.0.to=30.06.2025&line.0.net=5"))
	table.LayOut(townBill(t))
	has(t, table, []lines.Cell{lines.From, lines.Net}, "|5")
	table.Suggest(townBill(t))
	has(t, table, []lines.Cell{lines.From, lines.Net}, "|5", "01.07.2025|")
}

func TestOneAmountCanStandForTheWholeYear(t *testing.T) {
	table := &lines.Table{}
	table.LayOut(townBill(t))
	typed := table.Into(nil)
	typed.Set("line.0.net", "950")
	has(t, lines.Read(typed).Stretched(year), []lines.Cell{lines.From, lines.To, lines.Net}, "01.01.2025|31.12.2025|950")
	typed.Set("line.0.to", "31.05.2025")
	if lines.Read(typed).Stretched(year) != nil {
		t.Error("a date of the user's is stretched")
	}
}

const energy = "line.0.text=Arbeitspreis&line.0.quantity=100&line.0.price=9&line.0.unit=ct/kWh&line.0.net=9"

func TestAFurtherRowCopiesThePriceButNotTheHeat(t *testing.T) {
	table := lines.Read(values(t, energy+"&line.0.to=31.3.25"))
	table.Add(lines.Energy, ownBill())
	cells := []lines.Cell{lines.From, lines.To, lines.Quantity, lines.Price, lines.Net}
	has(t, table, cells, "|31.3.25|100|9|9", "01.04.2025|31.12.2025||9|")
	if got := table.Skipped(); len(table.Filled()) != 1 || !slices.Equal(got, []string{"line.1.net"}) {
		t.Errorf("beside an amount, the untouched copy is not passed over: %v", got)
	}
}

func TestNewPricesCutARowAndRemovingTheCopyMendsIt(t *testing.T) {
	table := lines.Read(values(t, energy))
	july := calendar.On(2025, 7, 1)
	if !table.NewPrices(july, year) || table.NewPrices(july, year) {
		t.Error("the row is not copied exactly once")
	}
	days := []lines.Cell{lines.From, lines.To}
	has(t, table, days, "01.01.2025|30.06.2025", "01.07.2025|31.12.2025")
	table.Remove(1)
	has(t, table, days, "01.01.2025|31.12.2025")
}

func TestRowsAreReadAsTheyAreMeant(t *testing.T) {
	table := lines.Read(values(t, "line.1.unit=EUR"+
		"&line.2.text=Miete&line.2.from=1.1.25&line.2.quantity=6&line.2.per=months&line.2.price=1.250&line.2.unit=EUR/year"+
		"&line.5.text=Miete&line.5.from=1.7.25&line.5.quantity=2&line.5.per=pieces"+
		"&line.9.kind=rebate&line.9.net=5"))
	read := table.ForParsing(nil)
	for name, want := range map[string]string{
		"line.0.months":   "6",
		"line.0.quantity": "",
		"line.0.price":    "1250",
		"line.0.to":       "30.06.2025",
		"line.1.quantity": "2 Stück",
		"line.2.net":      "-5,00",
	} {
		if read.Get(name) != want {
			t.Errorf("%s is %q, want %q", name, read.Get(name), want)
		}
	}
	for name, want := range map[string]string{"line.0.months": "line.2.quantity", "line.2.item": "line.9.text", "heat": "heat"} {
		if got := table.Field(name); got != want {
			t.Errorf("%s leads back to %s, want %s", name, got, want)
		}
	}
}

func TestTakenLinesAreOursUntilTheUserVouches(t *testing.T) {
	table := &lines.Table{}
	table.LayOut(ownBill())
	table.Take([]pricing.SupplierLine{{Label: "Wärme", Quantity: pricing.Quantity{Value: exact.Int(12), Unit: pricing.MWh}}})
	has(t, table, []lines.Cell{lines.Text, lines.Quantity, lines.Per}, "Wärme|12|MWh")
	accusing := &verify.Result{Findings: []verify.Finding{{Cause: verify.WrongTotal}}}
	if got := table.Unvouched(accusing); !slices.Equal(got, []string{"line.0.quantity"}) {
		t.Errorf("the error rests on %v", got)
	}
	table.Vouch()
	if got := table.Unvouched(accusing); got != nil {
		t.Errorf("after vouching it rests on %v", got)
	}
}
