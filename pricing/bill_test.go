package pricing_test

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

func TestDayCounts(t *testing.T) {
	// 16 days of December 2023, and 31 + 29 + 10 of 2024. The twelve months from the first day have 366.
	winter := days(t, "2023-12-16", "2024-03-10")
	twoYears := new(big.Rat).Add(big.NewRat(16, 365), big.NewRat(70, 366))
	for count, want := range map[pricing.DayCount]*big.Rat{
		pricing.BillingYear:  big.NewRat(86, 366),
		pricing.Days365:      big.NewRat(86, 365),
		pricing.CalendarYear: twoYears,
		pricing.ByMonths:     big.NewRat(16+2*31+10, 31*12),
	} {
		share := count.Share(winter, 366)
		if big.NewRat(share.Num, share.Den).Cmp(want) != 0 {
			t.Errorf("%s: got %d/%d, want %s", count, share.Num, share.Den, want)
		}
	}
}

func TestAYearlyPriceIsProrated(t *testing.T) {
	tariff := byCapacity(`"minimum":1`, `"capacity":60`)
	half := used("2024-07-01", "2024-12-31", "0 kWh") + `,"capacity":"10 kW"`
	for count, want := range map[string]string{
		"billing_year":  "302.47", // 600 € × 184/365, since no 29 February follows
		"calendar_year": "301.64", // 600 € × 184/366
		"months":        "300.00",
	} {
		wantCharges(t, billOn(t, tariff, half+`,"conventions":{"day_count":"`+count+`"}`), "capacity 10 kW = "+want)
	}
}

// 73 days are a fifth of the year.
func TestAChangeOfCapacityCutsTheYear(t *testing.T) {
	change := `,"capacity":"20 kW","capacity_changes":[{"from":"2025-03-15","capacity":"10 kW"}]`
	bill := billOn(t, byCapacity(`"minimum":1`, `"capacity":50`), usedIn2025("0 kWh")+change)
	wantCharges(t, bill, "capacity 20 kW = 200.00", "capacity 10 kW = 400.00")
}

// Heat carries 7 % VAT until 31 March 2024 (§ 28 Abs. 6 UStG), so that year is cut after 91 days and 450 ‰ of the degree days.
func TestHeatIsSplitBetweenSegments(t *testing.T) {
	year := used("2024-01-01", "2024-12-31", "36600 kWh")
	in2022 := used("2022-01-01", "2022-12-31", "36500 kWh")
	read := `"from":"2024-01-01","to":"2024-12-31","heat":[
		{"from":"2024-01-01","to":"2024-03-31","start":"400 kWh","end":"1400 kWh"},
		{"from":"2024-04-01","to":"2024-12-31","amount":"35600 kWh"}]`
	for _, c := range []struct{ name, fields, first, second string }{
		{"by degree days", year, "16470 kWh = 1647.00", "20130 kWh = 2013.00"},
		{"by days", year + `,"conventions":{"base_load":"100"}`, "9100 kWh = 910.00", "27500 kWh = 2750.00"},
		// 2022 is cut after 273 days and 640 ‰: 20 % of 27,300 kWh, and 80 % of 23,360.
		{"with a base load", in2022 + `,"conventions":{"base_load":"20"}`, "24148 kWh = 2414.80", "12352 kWh = 1235.20"},
		{"by a reading", read, "1000 kWh = 100.00", "35600 kWh = 3560.00"},
		// 4.5 kWh round up, and the rest must not.
		{"into parts that add up", used("2024-01-01", "2024-12-31", "10 kWh"), "5 kWh = 0.50", "5 kWh = 0.50"},
	} {
		t.Run(c.name, func(t *testing.T) {
			wantCharges(t, billOn(t, sheet(plainEnergy, `"energy":10`), c.fields), "energy "+c.first, "energy "+c.second)
		})
	}
}

func TestVAT(t *testing.T) {
	tariff := sheet(
		plainEnergy+`,{"key":"reminder","label":"Mahnung","per":"event","unit":"EUR","vat_free":true}`,
		`"energy":10,"reminder":2.5`,
	)
	in2024 := used("2024-01-01", "2024-12-31", "10000 kWh")
	for _, c := range []struct{ name, fields, want string }{
		{"split", in2024, "[{7 450.00 31.50} {19 550.00 104.50}] 1136.00"},
		{"the last day's rate", in2024 + `,"conventions":{"vat":"end_of_period"}`, "[{19 1000.00 190.00}] 1190.00"},
		// § 28 Abs. 1 UStG, from July to December. January to June have 583.3 ‰.
		{"16 % in 2020", used("2020-01-01", "2020-12-31", "12000 kWh"), "[{19 700.00 133.00} {16 500.00 80.00}] 1413.00"},
		{
			"none on a reminder",
			usedIn2025("10000 kWh") + `,"one_offs":[{"item":"reminder","date":"2025-05-05","count":2}]`,
			"[{19 1000.00 190.00} {0 5.00 0.00}] 1195.00",
		},
	} {
		totals := billOn(t, tariff, c.fields).Totals()
		got := fmt.Sprint(totals.Taxes, " ", totals.Gross)
		if got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

// Each line is 2.5 ct and rounds up. The VAT on either would round up too, but on their 6 ct it is 1.14 ct.
func TestLinesAreRoundedEachAndVATOnce(t *testing.T) {
	tariff := sheet(plainEnergy+`,{"key":"levy","label":"Umlage","per":"heat","unit":"ct/kWh"}`, `"energy":2.5,"levy":2.5`)
	bill := billOn(t, tariff, usedIn2025("1 kWh"))
	wantCharges(t, bill, "energy 1 kWh = 0.03", "levy 1 kWh = 0.03")
	if bill.Totals().VAT.InCents() != 1 {
		t.Errorf("the VAT is %s", bill.Totals().VAT)
	}
}

// The sheet ends with 2026. October to December have 360 ‰.
func TestDaysWithoutAPriceAreAGapThatKeepsItsHeat(t *testing.T) {
	bill := billOn(t, sheet(plainEnergy, `"energy":10`), used("2026-10-01", "2027-09-30", "10000 kWh"))
	wantCharges(t, bill, "energy 3600 kWh = 360.00")
	if !slices.Equal(bill.Gaps, []calendar.Period{days(t, "2027-01-01", "2027-09-30")}) {
		t.Errorf("the gaps are %v", bill.Gaps)
	}
}

func TestATypedPriceFillsAGapAndReplacesTheSheetsOnlyOnRequest(t *testing.T) {
	tariff := sheet(plainEnergy, `"energy":10`)
	typed := used("2026-10-01", "2027-09-30", "10000 kWh") + `,"price_periods":[{"from":"2026-10-01","to":"2027-09-30",`
	wantCharges(t, billOn(t, tariff, typed+`"prices":{"energy":"12 ct/kWh"}}]`), "energy 3600 kWh = 360.00", "energy 6400 kWh = 768.00")
	// 14.28 ct are 12 ct and 19 %.
	overridden := billOn(t, tariff, typed+`"prices":{"energy":"14.28 ct/kWh"},"gross":true,"override":true}]`)
	wantCharges(t, overridden, "energy 10000 kWh = 1200.00")
}
