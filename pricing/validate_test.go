package pricing_test

import (
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

func problemsOf(t *testing.T, tariff, fields string) string {
	t.Helper()
	c := checkOn(t, tariff, fields)
	problems, _ := problem.From(c.Validate(c.Tariff.Inline))
	var texts []string
	for _, p := range problems {
		texts = append(texts, strings.TrimSpace(p.Error()))
	}
	return strings.Join(texts, "; ")
}

func TestValidateNamesTheFieldAndTheCause(t *testing.T) {
	const period = `"from":"2025-01-01","to":"2025-12-31"`
	valid := usedIn2025("1 kWh")
	halves := func(firstTo, secondFrom string) string {
		return period + `,"heat":[{"from":"2025-01-01","to":"` + firstTo + `","amount":"1 kWh"},
			{"from":"` + secondFrom + `","to":"2025-12-31","amount":"1 kWh"}]`
	}
	for _, c := range []struct{ fields, want string }{
		{valid, ""},
		{period, "heat: required"},
		{usedIn2025("-1 kWh"), "heat[0].amount: negative"},
		{usedIn2025("1 kW"), "heat[0].amount: wrong_unit kWh MWh GJ"},
		{used("2025-01-02", "2025-01-01", "1 kWh"), "to: ends_before_start"},
		{used("2023-01-01", "2025-12-31", "1 kWh"), ""},
		{used("2023-01-01", "2026-01-01", "1 kWh"), "to: period_too_long 36 2025-12-31"},
		{halves("2025-06-30", "2025-07-01"), ""},
		{halves("2025-06-30", "2025-07-03"), "heat[1].from: heat_hole 2025-07-01 2025-07-02"},
		{halves("2025-06-30", "2025-06-30"), "heat[1].from: heat_overlap 2025-06-30 2025-06-30"},
		{period + `,"heat":[{` + period + `,"start":"9 kWh","end":"8 kWh"}]`, "heat[0].end: readings_backwards 9 kWh"},
		{period + `,"heat":[{` + period + `,"start":"8 kWh","end":"9 kWh","amount":"1 kWh"}]`, "heat[0].amount: amount_and_readings"},
		{
			valid + `,"capacity_changes":[{"from":"2026-01-01","capacity":"5 kW"}]`,
			"capacity_changes[0].from: outside_period 2025-01-01 2025-12-31",
		},
		{valid + `,"conventions":{"base_load":"101"}`, "conventions.base_load: out_of_range 0 100"},
		{valid + `,"supplier":{"vat":"19.00"}`, "supplier.gross: total_needed"},
		{valid + `,"supplier":{"lines":[{"label":"Arbeit"}]}`, "supplier.lines[0].net: required"},
		{valid + `,"name":"` + strings.Repeat("ä", pricing.MaxText) + `"`, ""},
		{valid + `,"name":"` + strings.Repeat("ä", pricing.MaxText+1) + `"`, "name: text_too_long 200"},
		{valid + `,"meters":[` + strings.Repeat(`"1",`, pricing.MaxMeters) + `"1"]`, "meters: too_many 50"},
	} {
		got := problemsOf(t, sheet(plainEnergy, `"energy":10`), c.fields)
		if got != c.want {
			t.Errorf("%s\ngot %q, want %q", c.fields, got, c.want)
		}
	}
}

func TestValidateAsksForAllThatTheTariffNeedsAtOnce(t *testing.T) {
	tariff := sheet(plainEnergy+`,
		{"key":"capacity","label":"Leistung","per":"capacity","unit":"EUR/kW/year","brackets":[10,20],"by":"capacity"},
		{"key":"meter","label":"Zähler","per":"meter","unit":"EUR/year","sizes":[1.5,6]}`,
		`"energy":10,"capacity:1":50,"capacity:2":40,"meter:1.5":90,"meter:6":120`,
	)
	for fields, want := range map[string]string{
		``:                                     "capacity: required; meters: required",
		`,"capacity":"20 kW","meters":["6"]`:   "",
		`,"capacity":"0 kW","meters":["6"]`:    "capacity: not_positive",
		`,"capacity":"21 kW","meters":["2.5"]`: "capacity: above_last_bracket 20 kW; meters[0]: unlisted_meter 1.5 6",
	} {
		got := problemsOf(t, tariff, usedIn2025("1 kWh")+fields)
		if got != want {
			t.Errorf("%s: got %q, want %q", fields, got, want)
		}
	}
}
