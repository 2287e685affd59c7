package statement_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/pricing/statement"
)

// movedIn is a made-up stay of 245 of 366 days, and of 470 per mille by degree days. It takes the ends of its two base lines.
const movedIn = `{"from":"2024-01-01","to":"2024-12-31","occupied":{"from":"2024-05-01"},"area":"54.2 m2","lines":[
{"pot":"heating","key":"base","percent":"50","part":"8308.44","total_units":"1210","units":"54.2",%s},
{"pot":"heating","key":"use","percent":"50","part":"8308.43","total_units":"88420","units":"1650","amount":"155.04"},
{"pot":"hot_water","key":"base","percent":"50","part":"2342.04","total_units":"1210","units":"54.2",%s},
{"pot":"hot_water","key":"use","percent":"50","part":"2342.04","total_units":"402.8","units":"14.2","amount":"82.56"}]}`

func TestOurShareCountsTheTrueDays(t *testing.T) {
	for water, want := range map[string]string{
		`"amount":"70.23"`: "partly_checked",
		// 104.908 × 245/365 is 70.42, which is a habit and no error.
		`"amount":"70.42"`:                   "partly_checked",
		`"share":"245/365","amount":"70.42"`: "partly_checked",
		// Both are held against 104.908 × 245/366 = 70.23.
		`"amount":"104.91"`: "too_high, share_of_year 34.68",
		`"amount":"77.77"`:  "too_high, line_product 7.54",
	} {
		if got := show(mustCheck(t, decode(t, fmt.Sprintf(movedIn, `"amount":"174.92"`, water)))); got != want {
			t.Errorf("%s\n got %s\nwant %s", water, got, want)
		}
	}
}

func TestAWrongShareOfTheHeatingIsAMinimum(t *testing.T) {
	summer := decode(t, fmt.Sprintf(movedIn, `"amount":"372.16"`, `"amount":"104.91"`))
	winter := changed(t, "", `"occupied":{"to":"2025-06-30"},"area":"80 m2"`)
	for want, s := range map[string]*statement.Statement{
		// 372.16 − 249.12 + 34.68 by days, and 372.16 − 174.92 + 34.68 by degree days.
		"157.72 &{degree_days 47.00 231.92}": summer,
		// 480 − 280.00 + 60.49 by degree days, and 480 − 238.03 + 60.49 by 181/365.
		"260.49 &{days 49.59 302.46}": winter,
		// Hot water has one yardstick only.
		"34.68 <nil>": decode(t, fmt.Sprintf(movedIn, `"amount":"174.92"`, `"amount":"104.91"`)),
	} {
		r := mustCheck(t, s)
		if got := fmt.Sprintf("%s %v", r.AtStake, r.AtMost); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestAFeeForTheMoveIsAQuestion(t *testing.T) {
	for fields, want := range map[string]string{
		`"other":[{"label":"Nutzerwechselgebühr","amount":"23.80"}]`:                          "question, move_fee? 23.80",
		`"other":[{"label":"Kosten Zwischenablesung","amount":"23.80"}]`:                      "question, move_fee? 23.80",
		`"other":[{"label":"Erstattung Nutzerwechsel","amount":"-23.80"}]`:                    "right",
		`"other":[{"label":"Nutzerwechselgebühr","amount":"23.80"}],"answers":{"owner":true}`: "right",
	} {
		if got := show(mustCheck(t, changed(t, "", fields))); got != want {
			t.Errorf("%s\n got %s\nwant %s", fields, got, want)
		}
	}
}

func TestSwappedDigitsAreAskedAboutFirst(t *testing.T) {
	// 16,393.85 ÷ 142,350 is 0.1152 at four places, and 4,872 times that is 561.25.
	const paper = `{"from":"2025-01-01","to":"2025-12-31","lines":[{"pot":"heating","key":"use","part":"16393.85","total_units":"142350",` +
		`%s"units":"4872","amount":"561.25"}]}`
	for _, price := range []string{"", `"price":"0.1152",`} {
		for right, typed := range map[string]string{"4872": "4782", "561.25": "562.15", "142350": "124350", "16393.85": "13693.85"} {
			s := decode(t, strings.Replace(fmt.Sprintf(paper, price), right, typed, 1))
			r := mustCheck(t, s)
			if show(r) != "check_entry, slip_in_digits?" {
				t.Fatalf("%s: %s", typed, show(r))
			}
			if fits := r.Notes[0].Ours; fits.Quantity.Value.String() != right && fits.Money.String() != right {
				t.Errorf("%s: %v is named", typed, fits)
			}
			s.Confirmed = true
			if r := mustCheck(t, s); len(r.Findings) != 1 {
				t.Errorf("%s, confirmed: %s", typed, show(r))
			}
		}
	}
}
