package statement_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

const waterStep = `"steps":[{"label":"Kaltwasser","kind":"added","pot":"hot_water","key":"use",`

func TestSteps(t *testing.T) {
	for _, c := range []struct {
		want    string
		changes []string
	}{
		{"right", with(meterKind, "", meterStep+`"percent":"40","amount":"4480.00"}]`)},
		{"right", with(meterKind, "", meterStep+`"total_units":"80000","units":"32000","amount":"4480.00"}]`)},
		{"partly_checked", with(meterKind, "", meterStep+`"amount":"4480.00"}]`)},
		// The step's amount is misprinted, and the line goes on with the right one.
		{"right", with(meterKind, "", meterStep+`"percent":"40","amount":"4840.00"}]`)},
		// 35 % are 3,920 €, of which the flat's 5 of 32 units are 612.50 €.
		{"too_high, step_amount 87.50", with(meterKind, "", meterStep+`"percent":"35","amount":"4480.00"}]`)},
		// The same error beside the other kind's 65 %, so that the parts exceed their whole.
		{"too_high, step_amount 87.50", with(meterKind, "", meterStep+`"percent":"35","amount":"4480.00"},`+
			`{"kind":"divided","pot":"heating","key":"use","whole":"11200.00","percent":"65","amount":"7280.00"}]`)},
		{"too_high, step_passed_on 87.50", with(meterKind, "", meterStep+`"percent":"35","amount":"3920.00"}],"no_further_step":true`)},
		{"right", with(coldWater, "", waterStep+`"added":"1000.00","amount":"3800.00"}]`)},
		{"right", with(coldWater, "", waterStep+`"added":"1000.00"}]`)},
		{"right", with(meterKind, "", meterStep+`"percent":"40"}]`)},
		{"too_high, step_amount 20.00", with(coldWater, "", waterStep+`"whole":"2800.00","added":"800.00","amount":"3800.00"}]`)},
		// The repair is a tenth of the joint costs. The cold water does not shrink with it.
		{"too_high, not_apportionable 158.00", with(coldWater, "Wartung", "Pumpe", `"operating"`, `"repair"`,
			"", waterStep+`"added":"1000.00","amount":"3800.00"}]`)},
		{"question, perhaps_not_apportionable? 100.00", with(coldWater, "", waterStep+`"added":"1000.00","amount":"3800.00"}]`, "Kaltwasser", "Reparatur")},
		// 40 and 60 % add up to the pot, so no step explains them: 640 + 600 € in place of 480 + 700 €.
		{"too_high, part_of_pot 160.00, part_of_pot -100.00", []string{`"4800.00"`, `"6400.00"`, `"6.000"`, `"8.000"`, `"480.00"`, `"640.00"`,
			`"11200.00"`, `"9600.00"`, `"140.000"`, `"120.000"`, `"700.00"`, `"600.00"`, `"1580.00"`, `"1640.00"`}},
	} {
		if got := show(mustCheck(t, changed(t, c.changes...))); got != c.want {
			t.Errorf("%q\n got %s\nwant %s", c.changes, got, c.want)
		}
	}
}

func TestOnlyAWholeTreeIsGreen(t *testing.T) {
	s := changed(t)
	s.Lines, s.Total = append(s.Lines[:1], s.Lines[2:]...), exact.Money{}
	if r := mustCheck(t, s); r.Verdict != verify.Incomplete || show(r) != "question, line_lacking?" || r.Notes[0].Item != "heating_use" {
		t.Errorf("without the heating by use: %s, %s", r.Verdict, show(r))
	}
	s.AllLines = true
	if got := show(mustCheck(t, s)); got != "right" {
		t.Errorf("where the paper has none: %s", got)
	}
	s = changed(t)
	s.Lines, s.Total = s.Lines[:2], exact.Money{}
	if r := mustCheck(t, s); r.Verdict != verify.Incomplete || r.Notes[0].Item != "hot_water" {
		t.Errorf("without the hot water: %s, %s", r.Verdict, show(r))
	}
}

func TestAQuestionComesWithItsCorrection(t *testing.T) {
	for want, changes := range map[string][]string{
		"[{slip_pot_as_part lines[1].part 11200.00}]":     {`"11200.00"`, `"16000.00"`},
		"[{total_after_co2_share co2.flat_amount 31.60}]": {`"1580.00"`, `"1548.40"`, "", co2Split + `"landlord_percent":"40"}`},
		"[{slip_pot_as_part lines[0].part 4800.00} {slip_pot_as_part lines[1].part 11200.00}]": {
			`"percent":"30","part":"4800.00"`, `"part":"16000.00"`, `"percent":"70","part":"11200.00"`, `"part":"16000.00"`,
		},
	} {
		if got := fmt.Sprint(mustCheck(t, changed(t, changes...)).Corrections); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestABadStepNamesItsField(t *testing.T) {
	step := func(label, of string, whole, amount int) string {
		const format = `{"label":%q,"of":%q,"kind":"divided","pot":"heating","key":"use","whole":"%d","amount":"%d"}`
		return fmt.Sprintf(format, label, of, whole, amount)
	}
	for want, steps := range map[string][]string{
		"steps[0].amount: parts_above_whole": {step("A", "", 100, 101)},
		"steps[1].amount: parts_above_whole": {step("A", "", 100, 60), step("B", "", 100, 60)},
		"steps[0].of: step_of_itself":        {step("A", "a", 100, 60)},
		"steps[1].of: step_of_itself":        {step("A", "B", 100, 60), step("B", "A", 60, 30)},
		"steps[0].of: no_such_step":          {step("A", "C", 100, 60)},
		"steps[4].of: steps_too_deep":        {step("", "", 90, 80), step("", "", 80, 70), step("", "", 70, 60), step("", "", 60, 50), step("", "", 50, 40)},
		"steps: too_many":                    strings.Fields(strings.Repeat("{} ", statement.MaxSteps+1)),
	} {
		_, err := statement.Check(changed(t, "", `"steps":[`+strings.Join(steps, ",")+"]"))
		if problems, _ := problem.From(err); len(problems) == 0 || !strings.HasPrefix(problems[len(problems)-1].Error(), want) {
			t.Errorf("%v, want %s", err, want)
		}
	}
}
