package statement_test

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

func mustCheck(t rapid.TB, s *statement.Statement) *statement.Result {
	t.Helper()
	r, err := statement.Check(s)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func decode(t rapid.TB, text string) *statement.Statement {
	t.Helper()
	s := &statement.Statement{}
	err := input.DecodeJSON([]byte(text), s)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// show writes the outcome, each finding, each note with a question mark if it asks, and each cut.
func show(r *statement.Result) string {
	parts := []string{string(r.Outcome())}
	add := func(name string, amount exact.Money) {
		if amount.Known() {
			name += " " + amount.String()
		}
		parts = append(parts, name)
	}
	for _, f := range r.Findings {
		add(string(f.Story), f.Amount)
	}
	for _, n := range r.Notes {
		add(string(n.Code)+strings.Repeat("?", min(1, len(n.Question))), n.Amount)
	}
	for _, c := range r.Cuts {
		add("cut "+string(c.Code), c.Amount)
	}
	return strings.Join(parts, ", ")
}

func TestCases(t *testing.T) {
	files, err := filepath.Glob("../testdata/statements/*.json")
	if err != nil || len(files) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, name := range files {
		var c struct {
			Statement json.RawMessage
			Expected  struct {
				Verdict []verify.Verdict
				AtStake exact.Money `json:"at_stake"`
				Cuts    []statement.Cut
				Aspects map[verify.Topic][]verify.Standing
			}
		}
		file, err := os.ReadFile(name)
		if err != nil || json.Unmarshal(file, &c) != nil {
			t.Fatalf("%s is unreadable: %v", name, err)
		}
		r := mustCheck(t, decode(t, string(c.Statement)))
		hasTheCuts := slices.EqualFunc(r.Cuts, c.Expected.Cuts, func(got, want statement.Cut) bool {
			return got.Code == want.Code && got.Percent.String() == want.Percent.String() && got.Amount.String() == want.Amount.String()
		})
		if !slices.Contains(c.Expected.Verdict, r.Verdict) || r.AtStake.Cmp(c.Expected.AtStake) != 0 || !hasTheCuts {
			t.Errorf("%s: %s, %s", name, r.Verdict, show(r))
		}
		aspects := maps.Collect(r.Aspects.All())
		for topic, allowed := range c.Expected.Aspects {
			if !slices.Contains(allowed, aspects[topic].Status) {
				t.Errorf("%s: %s is %q", name, topic, aspects[topic].Status)
			}
		}
	}
}

// house is made up. Its joint costs of 20,000 € go to heating and hot water as 16,000 and 4,000, and a tenth of the area is the flat's.
const house = `{"from":"2025-01-01","to":"2025-12-31","total":"1580.00","lines":[
{"pot":"heating","key":"base","percent":"30","part":"4800.00","total_units":"800","price":"6.000","units":"80","amount":"480.00"},
{"pot":"heating","key":"use","percent":"70","part":"11200.00","total_units":"80","price":"140.000","units":"5","amount":"700.00"},
{"pot":"hot_water","key":"base","percent":"30","part":"1200.00","total_units":"800","price":"1.500","units":"80","amount":"120.00"},
{"pot":"hot_water","key":"use","percent":"70","part":"2800.00","total_units":"200","price":"14.000","units":"20","amount":"280.00"}],
"building":{"area":"800 m2","heat":"120000 kWh","hot_water":{"method":"metered","heat":"24000 kWh","percent":"20.00"},
"costs":[{"label":"Fernwärme","kind":"heat","amount":"18000.00"},{"label":"Wartung","kind":"operating","amount":"2000.00"}]}}`

// changed applies pairs of old and new text to the house. An empty old one adds fields. Without figures on CO₂, the house is exempt from its split.
func changed(t *testing.T, pairs ...string) *statement.Statement {
	t.Helper()
	text := house
	for i := 0; i < len(pairs); i += 2 {
		switch {
		case pairs[i] == "":
			text = "{" + pairs[i+1] + "," + text[1:]
		case !strings.Contains(text, pairs[i]):
			t.Fatalf("no %s to change", pairs[i])
		default:
			text = strings.ReplaceAll(text, pairs[i], pairs[i+1])
		}
	}
	if !strings.Contains(text, `"co2":`) {
		text = `{"co2":{"exempt":true},` + text[1:]
	}
	return decode(t, text)
}

func TestRules(t *testing.T) {
	const (
		halfYear = `"occupied":{"from":"2025-01-01","to":"2025-06-30"}`
		co2      = `"co2":{"emissions":"24000 kg","cost":"1000.00",` // 30 kg a m², so 40 %
	)
	toJune := []string{"2025-01-01", "2024-07-01", "2025-12-31", "2025-06-30"}
	largerBase := []string{`"4800.00"`, `"5800.00"`, `"6.000"`, `"7.250"`, `"480.00"`, `"580.00"`, `"1580.00"`, `"1680.00"`}
	for _, c := range []struct {
		want    string
		changes []string
	}{
		{"right", nil},
		{"check_entry, slip_in_line? ", []string{`"units":"5"`, `"units":"50"`}},
		{"check_entry, slip_in_line? ", []string{`"units":"5"`, `"units":"0.005"`, `"700.00"`, `"725.00"`, `"1580.00"`, `"1605.00"`}},
		{"check_entry, slip_in_amount? ", []string{`"700.00"`, `"790.00"`}},
		{"question, line_product 90.00, lines_sum -90.00", []string{`"700.00"`, `"790.00"`, "", `"confirmed":true`}},
		{"right", []string{`"140.000"`, `"104.000"`}},
		{"right", []string{`"1580.00"`, `"1605.00"`, "", `"other":[{"label":"Gebühr","amount":"25.00"}],"prepaid":"1500.00","balance":"105.00"`}},
		{"question, balance_unclear? 200.00", []string{"", `"prepaid":"1500.00","balance":"280.00"`}},
		{"too_high, balance_sum 200.00", []string{"", `"prepaid":"1500.00","balance":"280.00","nothing_else":true`}},
		{"question, lines_missing? 100.00", []string{`"1580.00"`, `"1680.00"`, "", `"partial":true`}},
		// 5,800 € in place of 4,800 €, and a tenth of it is the flat's.
		{"question, step_missing? 100.00", largerBase},
		{"too_high, part_of_pot 100.00", append(largerBase, "", `"no_further_step":true`)},
		{"partly_checked", []string{"", `"co2":{}`}},
		// 8 m² at 6.00 and 1.50 €.
		{"question, units_above_area? 60.00", []string{"", `"area":"72 m2"`}},
		{"right", []string{"", `"area":"32 m2"`, `"800 m2"`, `"320 m2"`}},
		{"question, lines_missing? 400.00", []string{`"1580.00"`, `"1980.00"`}},
		{"too_high, lines_sum 400.00", []string{`"1580.00"`, `"1980.00"`, "", `"confirmed":true`}},
		{"question, balance_sign?", []string{"", `"prepaid":"1700.00","balance":"120.00"`}},
		// No boiler turns 10 % of the heat into 20 % of the fuel. 2,000 € move from hot water to heating.
		{"too_high, hot_water_percent 52.50, own_boiler", []string{"Fernwärme", "Heizöl", `"24000 kWh"`, `"12000 kWh"`}},
		// The flat bears 1,580 of 20,000 €, so 7.9 % of 1,000 €.
		{"too_high, more_than_costs 79.00", []string{`"18000.00"`, `"17000.00"`}},
		{"question, costs_missing? 79.00", []string{`"18000.00"`, `"17000.00"`, `"costs"`, `"partial":true,"costs"`}},
		{"partly_checked, less_than_costs", []string{`"18000.00"`, `"19000.00"`}},
		{"too_high, not_apportionable 158.00", []string{`"operating"`, `"administration"`, "Wartung", "Hausverwaltung"}},
		{"right", []string{`"operating"`, `"repair"`, "", `"answers":{"owner":true}`}},
		{"question, perhaps_not_apportionable? 158.00", []string{"Wartung", "Wartung und Reparatur"}},
		// 3 % of the joint costs move from hot water, of which the flat bears 10 %, to heating, of which it bears 7.375 %.
		{"too_high, hot_water_percent 15.75", []string{`"24000 kWh"`, `"20400 kWh"`}},
		{"too_low, metered_divided -15.75", []string{`"24000 kWh"`, `"27600 kWh"`}},
		// 32 × 862.5 ÷ 1.15 is 24,000.
		{"question, cut no_hot_water_meter 237.00", []string{`"metered"`, `"area","area":"862.5 m2"`}},
		// January to June have 583.3 per mille, and 181 of 365 days.
		{"right", []string{`"480.00"`, `"280.00"`, `"120.00"`, `"59.51"`, `"1580.00"`, `"1319.51"`, "", halfYear}},
		{"too_high, share_of_year 10.49", []string{`"480.00"`, `"280.00"`, `"120.00"`, `"70.00"`, `"1580.00"`, `"1330.00"`, "", halfYear}},
		{"too_high, share_of_year 200.00, share_of_year 60.49", []string{"", halfYear + `,"area":"80 m2"`}},
		{"question, units_may_be_cut? 200.00, units_may_be_cut? 60.49", []string{"", halfYear}},
		{"question, perhaps_moved? ", []string{`"480.00"`, `"280.00"`, `"120.00"`, `"59.51"`, `"1580.00"`, `"1319.51"`}},
		{"question, statement_late? 80.00", []string{"", `"received":"2027-01-01","prepaid":"1500.00"`}},
		{"right", []string{"", `"received":"2026-12-31","prepaid":"1500.00"`}},
		// A year to June may be part of the calendar year's service charges.
		{"question, statement_perhaps_late? 80.00", slices.Concat(toJune, []string{"", `"received":"2026-12-01","prepaid":"1500.00"`})},
		{"question, statement_late? 80.00", slices.Concat(toJune, []string{"", `"received":"2027-01-04","prepaid":"1500.00"`})},
		{"question, relief_not_shown? ", []string{"2025-", "2023-"}},
		{"question, over_25_estimated? ", []string{`"costs"`, `"estimated_area":"201 m2","costs"`}},
		{"question, meters_hold_less? ", []string{`"units":"5"`, `"units":"5","unit":"GJ"`}},
		{"question, co2_deduction_open? 31.60", []string{"", co2 + `"landlord_percent":"40"}`}},
		{"right", []string{`"1580.00"`, `"1548.40"`, "", co2 + `"landlord_percent":"40","flat_amount":"31.60"}`}},
		{"too_high, co2_class 15.80", []string{"", co2 + `"landlord_percent":"20","deducted":true,"no_exception":true}`}},
		{"right", []string{"", co2 + `"landlord_percent":"20","deducted":true,"restricted":true}`}},
		{"too_high, co2_amount 11.60", []string{"", co2 + `"landlord_percent":"40","flat_amount":"20.00","deducted":true}`}},
		{
			"question, cut information_missing 47.40, cut co2_not_stated 47.40",
			[]string{"", `"co2":{"stated":false},"answers":{"informed":false,"remote_reading":false}`},
		},
		{"question, cut no_remote_reading 47.40", []string{"2025-", "2027-", "", `"answers":{"remote_reading":false}`}},
		{"right", []string{"", `"answers":{"informed":false,"owner":true}`}},
	} {
		if got := show(mustCheck(t, changed(t, c.changes...))); got != strings.TrimSpace(c.want) {
			t.Errorf("%q\n got %s\nwant %s", c.changes, got, c.want)
		}
	}
}

func TestSharesByUse(t *testing.T) {
	const head = `{"from":"2022-01-01","to":"2022-06-30","lines":[{"pot":"heating","key":"base",`
	for want, rest := range map[string]string{
		"rule_broken, under_50_by_use 0.00, cut not_by_consumption 150.00": `"percent":"100","amount":"1000.00"}],"answers":{"not_exempt":true}}`,
		"partly_checked": `"percent":"100","amount":"1000.00"}],"building":{"area":"800 m2","estimated_area":"300 m2"}}`,
		// At 70 % the lines would be 150 and 700 €.
		"question, over_70_by_use? 50.00": `"percent":"20","amount":"100.00"},{"pot":"heating","key":"use","amount":"800.00"}]}`,
	} {
		if got := show(mustCheck(t, decode(t, head+rest))); got != want {
			t.Errorf("%s\n got %s\nwant %s", rest, got, want)
		}
	}
}

func TestTheFlatsShareOfTheSuppliersBill(t *testing.T) {
	r := mustCheck(t, changed(t))
	if r.Flat.Percent.String() != "7.9" || r.Flat.HeatCost.String() != "18000.00" || r.Market.Price.String() != "15.00" {
		t.Errorf("%+v at %s ct", r.Flat, r.Market.Price)
	}
}

func TestBadInputNamesItsField(t *testing.T) {
	for want, changes := range map[string][]string{
		"lines[1].units: more_than_building": {`"units":"5"`, `"units":"81"`},
		"area: more_than_building":           {"", `"area":"801 m2"`},
		"lines[1].percent: not_a_hundred":    {`"heating","key":"use","percent":"70"`, `"heating","key":"use","percent":"60"`},
		"lines[1].total_units: not_positive": {`"total_units":"80"`, `"total_units":"0"`},
		"occupied.to: outside_period":        {"", `"occupied":{"to":"2026-01-31"}`},
		"building.costs[1].kind: not_a_choi": {`"operating"`, `"other"`},
	} {
		_, err := statement.Check(changed(t, changes...))
		if problems, _ := problem.From(err); len(problems) != 1 || !strings.HasPrefix(problems[0].Error(), want) {
			t.Errorf("%v, want %s", err, want)
		}
	}
}

func FuzzCheck(f *testing.F) {
	f.Add(house)
	f.Fuzz(func(t *testing.T, text string) {
		s := &statement.Statement{}
		if input.DecodeJSON([]byte(text), s) != nil {
			return
		}
		r, err := statement.Check(s)
		if _, isBadInput := problem.From(err); err != nil && !isBadInput {
			t.Fatal(err)
		}
		if _, err := input.EncodeJSON(r); err != nil {
			t.Fatal(err)
		}
	})
}
