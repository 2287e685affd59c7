package baseline_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/baseline"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// All figures are made up.
const (
	zones = `{"tariff":"own","from":"2025-01-01","to":"2025-12-31","supplier":{"lines":[
		{"label":"Arbeitspreis","quantity":"18000 kWh","price":"12 ct/kWh","net":"2160.00"},
		{"label":"Leistungspreis bis 10 kW","quantity":"10 kW","price":"50 EUR/kW/year","net":"500.00"},
		{"label":"Leistungspreis über 10 kW","quantity":"5 kW","price":"40 EUR/kW/year","net":"200.00"},
		{"label":"Messpreis","net":"100.00"}]}`
	// 2024 has 7 % VAT to the end of March.
	twoRates = `{"tariff":"own","from":"2024-01-01","to":"2024-12-31","supplier":{"lines":[
		{"label":"Arbeitspreis","from":"2024-01-01","to":"2024-03-31","quantity":"8000 kWh","price":"10 ct/kWh","net":"800.00"},
		{"label":"Arbeitspreis","from":"2024-04-01","to":"2024-12-31","quantity":"9000 kWh","price":"11 ct/kWh","net":"990.00"}]}`
	halves = `{"tariff":"own","from":"2025-01-01","to":"2025-12-31","supplier":{"lines":[
		{"label":"Arbeitspreis 1. Halbjahr","quantity":"10000 kWh","price":"12 ct/kWh","net":"1200.00"},
		{"label":"Arbeitspreis 2. Halbjahr","quantity":"8000 kWh","price":"13 ct/kWh","net":"1040.00"}]}`
)

func check(t *testing.T, bill, more string) (*verify.Result, error) {
	t.Helper()
	c, err := input.DecodeCheck([]byte(bill + more + "}"))
	if err != nil {
		t.Fatal(err)
	}
	return verify.Check(c, func(string) *pricing.Tariff { return nil })
}

func TestABillAtEarlierPrices(t *testing.T) {
	for name, c := range map[string]struct{ bill, baseline, want string }{
		// 1,080 + 800 = 1,880 net in place of 2,960.
		"the other items stay": {zones, `"date":"2020-12-31","prices":{"energy":"6 ct/kWh"}`, "2237.20 1285.20"},
		"another unit":         {zones, `"prices":{"energy":"60 EUR/MWh"}`, "2237.20 1285.20"},
		// 10 kW × 2.50 × 12 = 300 in place of 500.
		"one zone, by the month":      {zones, `"prices":{"capacity:1":"2.50 EUR/kW/month"}`, "3284.40 238.00"},
		"the same price":              {zones, `"prices":{"energy":"12.000 ct/kWh"}`, "3522.40 0.00"},
		"a price that has fallen":     {zones, `"prices":{"energy":"13 ct/kWh"}`, "3736.60 -214.20"},
		"an amount without its price": {zones, `"prices":{"meter":"50 EUR/year"}`, "3522.40 0.00"},
		// 480 × 1.07 + 540 × 1.19, beside 856.00 + 1,178.10.
		"each line keeps its VAT":   {twoRates, `"prices":{"energy":"6 ct/kWh"}`, "1156.20 877.90"},
		"days before the date stay": {twoRates, `"date":"2024-03-31","prices":{"energy":"6 ct/kWh"}`, "1498.60 535.50"},
		// 1,080 net in place of 2,240.
		"one price for both halves": {halves, `"prices":{"energy":"6 ct/kWh"}`, "1285.20 1380.40"},
	} {
		r, err := check(t, c.bill, `,"baseline":{`+c.baseline+`}`)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		got := r.Baseline.Gross.String() + " " + r.Baseline.Difference.String()
		if got != c.want || r.Verdict != verify.Matches {
			t.Errorf("%s: %s and %s, want %s", name, got, r.Verdict, c.want)
		}
	}
}

func TestBadPricesAreNamed(t *testing.T) {
	for prices, want := range map[string]string{
		``:                            "baseline.prices " + string(problem.NoEarlierPrice),
		`"enrgy":"6 ct/kWh"`:          "baseline.prices.enrgy " + string(problem.UnknownItem),
		`"energy":"-6 ct/kWh"`:        "baseline.prices.energy " + string(problem.Negative),
		`"energy":"6 EUR/year"`:       "baseline.prices.energy " + string(problem.WrongUnit),
		`"capacity":"30 EUR/kW/year"`: "baseline.prices.capacity " + string(problem.RowNeeded),
	} {
		_, err := check(t, zones, `,"baseline":{"prices":{`+prices+`}}`)
		found, _ := problem.From(err)
		if len(found) != 1 || found[0].Field+" "+string(found[0].Code) != want {
			t.Errorf("%s: %v, want %s", prices, found, want)
		}
	}
}

func TestAPriceInTheWrongUnitLooksMistyped(t *testing.T) {
	for price, want := range map[string]bool{"6 ct/kWh": false, "0 ct/kWh": false, "6 EUR/MWh": true, "6 EUR/kWh": true} {
		r, err := check(t, zones, `,"baseline":{"prices":{"energy":"`+price+`"}}`)
		if err != nil || r.Baseline.Lines[0].LooksMistyped() != want {
			t.Errorf("%s: %v", price, err)
		}
	}
}

func day(t *testing.T, text string) calendar.Date {
	t.Helper()
	d, err := calendar.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// A rise can be objected to for three years from the first annual bill that contains it.
func TestRisesAndTheirDeadlines(t *testing.T) {
	first, errFirst := check(t, twoRates, "")
	second, errSecond := check(t, zones, "")
	if errFirst != nil || errSecond != nil {
		t.Fatal(errFirst, errSecond)
	}
	bills := []baseline.Bill{
		{Period: first.Period, Issued: day(t, "2025-02-10"), Lines: first.Lines},
		{Period: second.Period, Lines: second.Lines},
	}
	var accepted pricing.Baseline
	if err := input.DecodeJSON([]byte(`{"date":"2021-12-31","prices":{"energy":"6 ct/kWh"}}`), &accepted); err != nil {
		t.Fatal(err)
	}
	rises := baseline.Rises(&accepted, bills)
	var got []string
	for _, r := range rises {
		got = append(got, fmt.Sprint(r.From, " ", r.Before, " > ", r.After, " ", r.MayBeOlder, " ", r.OpenUntil))
	}
	want := "2024-01-01 6 ct/kWh > 10 ct/kWh true 2024-12-31\n" +
		"2024-04-01 10 ct/kWh > 11 ct/kWh false 2028-02-10\n" +
		"2025-01-01 11 ct/kWh > 12 ct/kWh false 2028-12-31"
	if strings.Join(got, "\n") != want {
		t.Fatalf("%s\nwant\n%s", strings.Join(got, "\n"), want)
	}
	for today, want := range map[string][3]baseline.Standing{
		"2024-12-31": {baseline.Open, baseline.Open, baseline.Open},
		"2028-02-10": {baseline.MayHavePassed, baseline.Open, baseline.Open},
		"2028-02-11": {baseline.Passed, baseline.Passed, baseline.Open},
		"2029-01-01": {baseline.Passed, baseline.Passed, baseline.MayHavePassed},
	} {
		for i, r := range rises {
			if r.Standing(day(t, today)) != want[i] {
				t.Errorf("rise %d on %s: %d", i, today, r.Standing(day(t, today)))
			}
		}
	}
}
