package verify_test

import (
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

func problemsOf(check string) string {
	c, err := input.DecodeCheck([]byte(check))
	if err == nil {
		_, err = verify.Check(c, find)
	}
	problems, _ := problem.From(err)
	var texts []string
	for _, p := range problems {
		texts = append(texts, p.Field+" "+string(p.Code))
	}
	return strings.Join(texts, ", ")
}

func TestBadInputNamesItsField(t *testing.T) {
	with := func(from, to string) string { return strings.Replace(summer, from, to, 1) }
	heat := func(intervals string) string {
		before, _, _ := strings.Cut(summer, `"heat"`)
		return before + `"heat":[` + intervals + `]`
	}
	prices := func(periods ...string) string {
		return summer + `,"price_periods":[{"from":"2026-01-01","to":"2026-03-31",` + strings.Join(periods, `},{"from":"2026-03-31","to":"2026-05-31",`) + `}]`
	}
	for _, c := range [][2]string{
		{with("2026-09-30", "2026-09-31"), "to no_such_date"},
		{with("2026-09-30", "2026-03-31"), "to ends_before_start"},
		{with("2026-09-30", "2029-04-01"), "to period_too_long"},
		{with("15 kW", "-15 kW"), "capacity negative"},
		{with("15 kW", "15"), "capacity wrong_unit"},
		{with(`"15 kW"`, "15"), "capacity wrong_type"},
		{with(`"capacity":"15 kW",`, ""), "capacity required"},
		{with("3000 kWh", "3e3 kWh"), "heat[0].amount exponent"},
		{with("3000 kWh", strings.Repeat("9", 400)+" kWh"), "heat[0].amount too_many_digits"},
		{with("3000 kWh", "3.000,5 kWh"), "heat[0].amount not_a_number"},
		{with(`"1.5"`, `"2"`), "meters[0] unlisted_meter"},
		{with(`"1.5"`, `"40"`), ""},
		{with(`"meters"`, `"meter"`), "meter unknown_field"},
		{with("duisburg-niederrhein", "duisburg"), "tariff unknown_tariff"},
		{summer + `,"capacity":"15 kW"`, "capacity repeated"},
		{summer + `,"quantities":{"dwelling":"1.5","pool":"1"}`, "quantities.pool unknown_item, quantities.dwelling not_whole"},
		{
			summer + `,"one_offs":[{"item":"energy","date":"2027-01-01","count":0}]`,
			"one_offs[0].item unknown_item, one_offs[0].date outside_period, one_offs[0].count out_of_range",
		},
		{summer + `,"conventions":{"day_count":"360","base_load":"101"}`, "conventions.day_count not_a_choice, conventions.base_load out_of_range"},
		{summer + `,"supplier":{"gross":"1.005"}`, "supplier.gross not_cents"},
		{summer + lines(`{"item":"energy"}`), "supplier.lines[0].net required"},
		{summer + lines(strings.Repeat(meter+",", 500)+meter), "supplier.lines too_many"},
		{summer + lines(strings.Repeat(meter+",", 499)+meter), ""},
		{heat(`{"from":"2026-04-01","to":"2026-09-30","start":"500 kWh","end":"400 kWh"}`), "heat[0].end readings_backwards"},
		{heat(`{"from":"2026-04-01","to":"2026-05-30","amount":"1 kWh"},{"from":"2026-06-01","to":"2026-09-30","amount":"1 kWh"}`), "heat[1].from heat_hole"},
		{
			heat(`{"from":"2026-04-01","to":"2026-06-01","amount":"1 kWh"},{"from":"2026-06-01","to":"2026-09-30","amount":"1 kWh"}`),
			"heat[1].from heat_overlap",
		},
		{heat(``), "heat required"},
		{prices(`"prices":{"meter:1.5":"1 EUR/year"}`, `"prices":{"meter":"2 EUR/year"}`), "price_periods[1].prices.meter two_prices"},
		{prices(`"prices":{"energy":"8 EUR/year"}`), "price_periods[0].prices.energy wrong_unit"},
		{prices(`"indices":{"L":"22.49"}`), "price_periods[0].indices.G missing_index, price_periods[0].indices.I missing_index," +
			" price_periods[0].indices.HEL missing_index, " +
			"price_periods[0].indices.B missing_index, price_periods[0].indices.E missing_index, price_periods[0].indices.W missing_index"},
		{strings.Replace(brackets, "21 kW", "500.1 kW", 1), "capacity above_last_bracket"},
		{strings.Replace(brackets, "21 kW", "500 kW", 1), ""},
		{`"tariff":"iqony","from":"2026-01-01","to":"2026-01-31","capacity":"16 kW","heat":[{"from":"2026-01-01","to":"2026-01-31","amount":"1 MWh"}],` +
			`"price_periods":[{"from":"2026-01-01","to":"2026-01-31","prices":{"capacity":"100 EUR/kW/year"}}]`, "price_periods[0].prices.capacity row_needed"},
		{`"tariff":{"id":"x","name":"X","items":[{"key":"energy","label":"W","per":"heat","unit":"EUR/year"}]}`, "tariff.items[0].unit wrong_unit"},
	} {
		if got := problemsOf("{" + c[0] + "}"); got != c[1] {
			t.Errorf("%.300s\ngot  %s\nwant %s", c[0], got, c[1])
		}
	}
}

// Whatever is sent gives a problem or a result that adds up, and never a panic.
func FuzzCheck(f *testing.F) {
	for _, name := range []string{
		"compare-gross-as-net",
		"bill-heat-zones-by-time",
		"bill-minimum-capacity",
		"clause-next-quarter",
		"own-levy-and-vat-change",
	} {
		f.Add(show(caseCheck(f, name)))
	}
	f.Add("{" + summer + lines(energy, capacity, meter, `{"item":"reminder","net":"2.00"}`, `{"item":"hot_water","from":"2026-05-01","net":"20.00"}`) + "}")
	f.Add("{" + twoPrices + readAtCut + split(`"quantity":"4500 kWh","net":"540.00"`, `"net":"550.00"`) + "}")
	f.Fuzz(func(t *testing.T, check string) {
		if problemsOf(check) == "" {
			run(t, decode(t, check))
		}
	})
}
