package relief_test

import (
	"slices"
	"testing"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed/billedtest"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/relief"
)

// The households are made up. Their 10 ct a kWh are 10.7 ct gross, which is 1.2 ct above the cap of § 16 Abs. 3 EWPBG.
// The brake pays that on 80 % of the forecast (§ 17 Abs. 1 EWPBG): 115.20 € a year on 12,000 kWh.
var (
	in2022   = billedtest.Household("2022-01-01", "2022-12-31")
	in2023   = billedtest.Household("2023-01-01", "2023-12-31")
	forecast = `,"relief":{"forecast":"12000 kWh"}`
	unknown  exact.Money
)

func owed(t *testing.T, fields string, gross exact.Money) relief.Owed {
	t.Helper()
	r := billedtest.OnSheet(t, fields)
	return relief.Of(r, r.Check.TotalHeat(pricing.KWh), gross)
}

func priced(from, to, price string) string {
	return `,"price_periods":[{"from":"` + from + `","to":"` + to + `","override":true,"prices":{"energy":"` + price + `"}}]`
}

func TestTheBrake(t *testing.T) {
	for _, c := range []struct{ name, fields, want string }{
		{"a year", in2023 + forecast, "115.20"},
		{"only the months of 2023", billedtest.Household("2023-07-01", "2024-06-30") + forecast, "57.60"},
		{"half a month", billedtest.Household("2023-06-16", "2023-06-30") + forecast, "4.80"},
		{"a price below the cap", in2023 + forecast + priced("2023-01-01", "2023-12-31", "8 ct/kWh"), "0.00"},
		// § 13 Abs. 1 EWPBG gives January and February the amount of March.
		{"a higher price before March", in2023 + forecast + priced("2023-01-01", "2023-02-28", "20 ct/kWh"), "115.20"},
		// December pays 21.4 − 9.5 ct on 800 kWh, and eleven months pay 9.60 €.
		{"a higher price in December", in2023 + forecast + priced("2023-12-01", "2023-12-31", "20 ct/kWh"), "200.80"},
	} {
		got := owed(t, c.fields, unknown).Brake
		if !got.Known() || got.String() != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestTheBrakeIsCappedByTheBill(t *testing.T) {
	got := owed(t, in2023+forecast, exact.Cents(100_00)).Brake
	if got.String() != "100.00" {
		t.Errorf("got %s", got)
	}
}

func TestWithoutAForecastTheBrakeIsOnlyEstimated(t *testing.T) {
	o := owed(t, in2023, unknown)
	if o.Brake.Known() || o.Estimate.String() != "96.00" {
		t.Errorf("the brake is %s and the estimate %s", o.Brake, o.Estimate)
	}
	if o.Judge(relief.Credited{}).Brake.Standing != relief.NotSeen {
		t.Error("nobody asks for the missing brake")
	}
}

// § 4 Abs. 3 EWSG: September's instalment and a fifth.
func TestTheDecemberAid(t *testing.T) {
	o := owed(t, in2022+`,"relief":{"september_2022_instalment":"150.00"}`, unknown)
	if o.Aid.String() != "180.00" || o.Brake.Known() {
		t.Errorf("the aid is %s and the brake %s", o.Aid, o.Brake)
	}
	v := o.Judge(relief.Credited{Untold: exact.NoMoney})
	if v.Aid.Standing != relief.NotSeen || v.Has(relief.Wrong) {
		t.Errorf("an aid that may have been paid out is a question, and no error: %+v", v)
	}
}

func TestWhoFallsUnderTheseRules(t *testing.T) {
	if owed(t, billedtest.Household("2024-01-01", "2024-12-31")+forecast, unknown).Applies {
		t.Error("relief applies in 2024")
	}
	// § 11 Abs. 1 EWPBG: up to 1.5 GWh a year, and housing of any size.
	for given, want := range map[string]bool{
		`"forecast":"1500000 kWh"`:                false,
		`"forecast":"1500001 kWh"`:                true,
		`"forecast":"1500001 kWh","housing":true`: false,
	} {
		if owed(t, in2023+`,"relief":{`+given+`}`, unknown).TooLarge != want {
			t.Errorf("%s: want too large %t", given, want)
		}
	}
}

func TestJudgeAllowsLawfulRoundingAndProvesTheRestWrong(t *testing.T) {
	o := owed(t, in2023+forecast, unknown)
	for cents, habits := range map[int][]pricing.Habit{
		115_20: nil,
		115_05: {pricing.BrakeNetCap}, // (10 − 8.88) ct × 1.07 × 9,600 kWh
	} {
		v := o.Judge(relief.Credited{Brake: exact.Cents(cents)})
		if v.Brake.Standing != relief.Right || !slices.Equal(v.Habits, habits) {
			t.Errorf("%d cents: %+v", cents, v)
		}
	}
	onTheUse := o.Judge(relief.Credited{Brake: exact.Cents(96_00)}).Brake
	if onTheUse.Standing != relief.Wrong || onTheUse.Ours.String() != "115.20" {
		t.Errorf("a brake on the use in place of the forecast: %+v", onTheUse)
	}
}
