package verify_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Half a year on the sheet's own prices: 183 days of 365.
//
//	energy    3,000 kWh × 8.235 ct    247.05
//	capacity  15 kW × 47.22 × 183/365 355.12
//	meter     283.24 × 183/365        142.01   net 744.18, VAT 141.39, gross 885.57
const (
	summer = `"tariff":"duisburg-niederrhein","from":"2026-04-01","to":"2026-09-30","capacity":"15 kW","meters":["1.5"],` +
		`"heat":[{"from":"2026-04-01","to":"2026-09-30","amount":"3000 kWh"}]`
	energy   = `{"item":"energy","quantity":"3000 kWh","price":"8.235 ct/kWh","net":"247.05"}`
	capacity = `{"item":"capacity","quantity":"15 kW","price":"47.22 EUR/kW/year","net":"355.12"}`
	meter    = `{"item":"meter","net":"142.01"}`

	// 2024 on made-up prices: 10,000 kWh × 10 ct, of which the table puts 45 % at 7 % VAT.
	year2024 = `"tariff":"own","from":"2024-01-01","to":"2024-12-31","heat":[{"from":"2024-01-01","to":"2024-12-31","amount":"10000 kWh"}],` +
		`"price_periods":[{"from":"2024-01-01","to":"2024-12-31","prices":{"energy":"10 ct/kWh"}}]`
	// 2025 on made-up prices: 12 ct until March and 10 ct after. By the table 4,500 and 5,500 kWh: 1,090 € net.
	twoPrices = `"tariff":"own","from":"2025-01-01","to":"2025-12-31","price_periods":[{"from":"2025-01-01","to":"2025-03-31",` +
		`"prices":{"energy":"12 ct/kWh"}},` +
		`{"from":"2025-04-01","to":"2025-12-31","prices":{"energy":"10 ct/kWh"}}]`
	oneReading = `,"heat":[{"from":"2025-01-01","to":"2025-12-31","amount":"10000 kWh"}]`
	readAtCut  = `,"heat":[{"from":"2025-01-01","to":"2025-03-31","amount":"4000 kWh"},{"from":"2025-04-01","to":"2025-12-31","amount":"6000 kWh"}]`
	// 21 kW on the second bracket: 31.5 × 122.05 + 21 × 77.27 = 5,467.25 net, 6,506.03 gross.
	brackets = `"tariff":"stufen-2025","from":"2025-01-01","to":"2025-12-31","capacity":"21 kW","heat":[{"from":"2025-01-01",` +
		`"to":"2025-12-31","amount":"31.5 MWh"}]`
	fuw = `"tariff":"fuw-niedertemperatur","from":"2026-04-01","to":"2026-09-30","capacity":"10 kW","meters":["1.5"],` +
		`"heat":[{"from":"2026-04-01","to":"2026-09-30","amount":"0 kWh"}]`
)

func lines(all ...string) string { return `,"supplier":{"lines":[` + strings.Join(all, ",") + `]}` }

func split(first, rest string) string {
	return lines(
		`{"item":"energy","from":"2025-01-01","to":"2025-03-31","price":"12 ct/kWh",`+first+`}`,
		`{"item":"energy","from":"2025-04-01","to":"2025-12-31","price":"10 ct/kWh",`+rest+`}`,
	)
}

func TestComparison(t *testing.T) {
	for name, c := range map[string]struct {
		check         string
		verdict       verify.Verdict
		errors, notes string
	}{
		"undated lines":    {summer + lines(energy, capacity, meter), verify.Matches, "", ""},
		"by label":         {summer + lines(`{"item":"Arbeitspreis","net":"247.05"}`, capacity, meter), verify.Matches, "", ""},
		"a cent off":       {summer + lines(energy, capacity, `{"item":"meter","net":"142.02"}`), verify.Matches, "", ""},
		"under a euro off": {summer + lines(energy, capacity, `{"item":"meter","net":"142.51"}`), verify.Matches, "unexplained 0.60", ""},
		"a euro off":       {summer + lines(energy, capacity, `{"item":"meter","net":"142.85"}`), verify.Overcharged, "unexplained 1.00", ""},
		"meter by months":  {summer + lines(energy, capacity, `{"item":"meter","net":"141.62"}`), verify.Matches, "", ""},
		// 342.88 × 183/365 = 171.91, which is 29.90 more.
		"another meter size": {
			summer + lines(energy, capacity, `{"item":"meter:2.5","quantity":"1","price":"342.88 EUR/year","net":"171.91"}`),
			verify.Overcharged,
			"price/other_row 35.58",
			"",
		},
		"a second meter": {
			summer + lines(energy, capacity, `{"item":"meter:1.5","net":"142.01"}`, `{"item":"meter:2.5","net":"171.91"}`),
			verify.Matches,
			"",
			"not_entered 204.57",
		},
		"whole year": {summer + lines(energy, capacity, `{"item":"meter","net":"283.24"}`), verify.Overcharged, "time/whole_year 168.06", ""},
		"swapped digits": {
			summer + lines(`{"item":"energy","quantity":"3000 kWh","price":"8.235 ct/kWh","net":"274.05"}`, capacity, meter),
			verify.Overcharged,
			"arithmetic/swapped_digits 32.13",
			"",
		},
		"MWh for kWh": {
			summer + lines(`{"item":"energy","quantity":"3000 MWh","price":"8.235 ct/kWh","net":"247050.00"}`, capacity, meter),
			verify.Overcharged,
			"quantity/factor_1000 293695.51",
			"implausible_input",
		},
		"billed twice":        {summer + lines(energy, capacity, capacity, meter), verify.Overcharged, "extra_line/billed_twice 422.59", ""},
		"a second meter line": {summer + lines(energy, capacity, meter, meter), verify.Matches, "", "not_entered 168.99"},
		"heat billed twice":   {summer + lines(energy, energy, capacity, meter), verify.Overcharged, "extra_line/billed_twice 293.99", ""},
		"not on the sheet":    {summer + lines(energy, capacity, meter, `{"item":"Service","net":"10.00"}`), verify.Overcharged, "extra_line 11.90", ""},
		"not billed":          {summer + lines(energy, capacity), verify.Undercharged, "missing_line -168.99", ""},
		"not copied":          {summer + `,"supplier":{"gross":"885.57","lines":[` + energy + `]}`, verify.Matches, "", ""},
		// June is billed twice: 283.24 × 30/365 = 23.28.
		"days twice": {
			summer + lines(
				energy,
				capacity,
				`{"item":"meter","from":"2026-04-01","to":"2026-06-30","net":"70.62"}`,
				`{"item":"meter","from":"2026-06-01","to":"2026-09-30","net":"94.67"}`,
			),
			verify.Overcharged,
			"time/days_twice 27.70",
			"",
		},
		// 3 kW × 47.22 × 92/365 = 35.71.
		"old capacity": {
			summer + `,"capacity_changes":[{"from":"2026-07-01","capacity":"12 kW"}]` + lines(energy, capacity, meter),
			verify.Overcharged,
			"quantity/old_capacity 42.49",
			"",
		},
		// 2 × 89.95 × 183/365 = 90.20.
		"dwellings not entered": {summer + lines(energy, capacity, meter, `{"item":"dwelling","net":"90.20"}`), verify.Matches, "", "not_entered 107.34"},
		"reminder at a high price": {
			summer + lines(energy, capacity, meter, `{"item":"reminder","quantity":"1","price":"5.00 EUR","net":"5.00"}`),
			verify.Overcharged,
			"price 4.00",
			"not_entered 5.00",
		},
		"VAT on a reminder": {summer + `,"one_offs":[{"item":"reminder","date":"2026-05-10","count":2}]` +
			lines(energy, capacity, meter, `{"item":"reminder","net":"2.00","vat_rate":"19"}`), verify.Matches, "vat/vat_on_free_fee 0.38", ""},
		"outside the period": {
			summer + lines(energy, capacity, meter, `{"item":"meter","from":"2026-01-01","to":"2026-03-31","net":"70.00"}`),
			verify.Matches,
			"",
			"line_outside_period 83.30",
		},
		"totals against lines": {
			summer + `,"supplier":{"net":"754.18","vat":"143.29","gross":"897.47","lines":[` + energy + "," + capacity + "," + meter + `]}`,
			verify.Overcharged,
			"total/net_sum 11.90",
			"",
		},
		"VAT total at 7 %": {summer + `,"supplier":{"net":"744.18","vat":"52.09","gross":"796.27"}`, verify.Undercharged, "vat/other_rate -89.30", ""},
		"wrong balance": {
			summer + `,"supplier":{"gross":"885.57","prepaid":"800.00","balance":"95.57","nothing_else":true}`,
			verify.Overcharged,
			"balance 10.00",
			"",
		},
		"open balance":  {summer + `,"supplier":{"gross":"885.57","prepaid":"800.00","balance":"95.57"}`, verify.Matches, "", "balance_open 10.00"},
		"balance alone": {summer + `,"supplier":{"prepaid":"900.00","balance":"-14.43"}`, verify.Matches, "", ""},
		// 3,000 kWh × 9.800 ct = 294.00, which is 46.95 more.
		"total with the gross price": {summer + `,"supplier":{"gross":"941.44"}`, verify.Overcharged, "unexplained/gross_as_net 55.87", ""},
		"net typed as gross":         {summer + `,"supplier":{"gross":"744.18"}`, verify.Plausible, "", "slip_net_as_total"},
		"net as gross, confirmed":    {summer + `,"confirmed":true,"supplier":{"gross":"744.18"}`, verify.Undercharged, "unexplained/net_as_gross -141.39", ""},

		"2024 split":       {year2024 + `,"supplier":{"gross":"1136.00"}`, verify.Matches, "", ""},
		"2024 all at 19 %": {year2024 + `,"supplier":{"gross":"1190.00"}`, verify.Matches, "", "single_vat_rate 54.00"},
		"2024 all at 7 %": {
			year2024 + lines(`{"item":"energy","from":"2024-01-01","to":"2024-12-31","net":"1000.00","vat_rate":"7"}`),
			verify.Undercharged,
			"vat/other_rate -66.00",
			"",
		},
		"own, unknown line": {
			year2024 + lines(`{"item":"energy","net":"1000.00"}`, `{"item":"Umlage","net":"20.00"}`),
			verify.Matches,
			"",
			"taken_as_billed 23.80",
		},

		// By days, 2,466 kWh fall in the first quarter: 1,049.32 net. 5 % of the heat at 2 ct is 11.90 gross.
		"top of the range":    {twoPrices + oneReading + `,"supplier":{"gross":"1309.00"}`, verify.Plausible, "", ""},
		"above the range":     {twoPrices + oneReading + `,"supplier":{"gross":"1309.10"}`, verify.Overcharged, "unexplained 12.00", ""},
		"bottom of the range": {twoPrices + oneReading + `,"supplier":{"gross":"1236.79"}`, verify.Plausible, "", ""},
		"below the range":     {twoPrices + oneReading + `,"supplier":{"gross":"1236.70"}`, verify.Undercharged, "unexplained -60.40", ""},
		"readings leave none": {twoPrices + readAtCut + `,"supplier":{"gross":"1286.20"}`, verify.Overcharged, "unexplained 1.00", ""},
		"a far split": {
			twoPrices + oneReading + split(`"quantity":"6000 kWh","net":"720.00"`, `"quantity":"4000 kWh","net":"400.00"`),
			verify.Matches,
			"",
			"split_far_from_table 35.70",
		},
		// 11,000 kWh for 10,000: a tenth on top of 4,000 × 12 ct + 6,000 × 10 ct.
		"more than metered": {
			twoPrices + oneReading + split(`"quantity":"4400 kWh","net":"528.00"`, `"quantity":"6600 kWh","net":"660.00"`),
			verify.Overcharged,
			"quantity/not_as_metered 128.52",
			"",
		},
		"against a reading": {
			twoPrices + readAtCut + split(`"quantity":"4500 kWh","net":"540.00"`, `"quantity":"5500 kWh","net":"550.00"`),
			verify.Overcharged,
			"quantity/not_as_metered 71.40, quantity/not_as_metered -59.50",
			"",
		},
		// The old price runs on: 5,500 kWh × 2 ct.
		"last period's price": {
			twoPrices + oneReading + lines(`{"item":"energy","quantity":"10000 kWh","price":"12 ct/kWh","net":"1200.00"}`),
			verify.Overcharged,
			"price/other_period 130.90",
			"",
		},
		// 7,534 for 5,500 kWh in the dearer part: 2,034 × 2 ct.
		"by days, to the customer's cost": {
			strings.NewReplacer("12 ct", "10 ct", "10 ct", "12 ct").Replace(twoPrices) + oneReading + `,"supplier":{"gross":"1369.31"}`,
			verify.Matches,
			"",
			"split_by_days 48.41",
		},

		"open surcharge, total too high": {brackets + `,"supplier":{"gross":"7000.00"}`, verify.Incomplete, "unexplained 493.97", "surcharge_missing"},
		"open surcharge, as billed": {
			brackets + lines(
				`{"item":"energy","net":"3844.58"}`,
				`{"item":"capacity","net":"1622.67"}`,
				`{"item":"CO2-Umlage","net":"400.00"}`,
			),
			verify.Matches,
			"",
			"taken_as_billed 476.00",
		},
		// As zones: 20 × 115.91 + 1 × 77.27 = 2,395.47, which is 772.80 more.
		"brackets read as zones": {
			brackets + lines(`{"item":"energy","net":"3844.58"}`, `{"item":"capacity","net":"2395.47"}`),
			verify.Matches,
			"",
			"zone_reading 919.63, surcharge_missing",
		},
		// 10 kW × 80.43 × 91/365 = 200.52, and 10 × 82.00 × 92/365 = 206.68.
		"a new wage": {fuw + lines(`{"item":"meter","net":"37.47"}`, `{"item":"capacity","from":"2026-04-01","to":"2026-06-30","net":"200.52"}`,
			`{"item":"capacity","from":"2026-07-01","to":"2026-09-30","quantity":"10 kW","price":"82.00 EUR/kW/year","net":"206.68"}`),
			verify.Matches,
			"",
			"wage_change 4.71"},
		"a fee at cost": {
			fuw + lines(`{"item":"meter","net":"37.47"}`, `{"item":"capacity","net":"403.25"}`, `{"item":"fault_service","net":"100.00"}`),
			verify.Matches,
			"",
			"fee_at_cost 119.00",
		},

		"a typed price does not beat the sheet": {
			summer + `,"price_periods":[{"from":"2026-04-01","to":"2026-09-30","prices":{"energy":"9.235 ct/kWh"}}]`,
			verify.Computed,
			"",
			"typed_price_ignored 35.70",
		},
		"unless it overrides": {
			summer + `,"price_periods":[{"from":"2026-04-01","to":"2026-09-30","override":true,"prices":{"energy":"9.235 ct/kWh"}}]`,
			verify.Computed,
			"",
			"price_overridden 35.70",
		},
	} {
		t.Run(name, func(t *testing.T) {
			if r := run(t, decode(t, "{"+c.check+"}")); r.Verdict != c.verdict || errorsOf(r) != c.errors || notesOf(r) != c.notes {
				t.Errorf("got %s | %s | %s\nwant %s | %s | %s", r.Verdict, errorsOf(r), notesOf(r), c.verdict, c.errors, c.notes)
			}
		})
	}
}

func TestSupplierLinesFillGaps(t *testing.T) {
	c := caseCheck(t, "compare-gross-as-net")
	c.PricePeriods = nil
	if r := run(t, c); errorsOf(r) != "price/gross_as_net 65.10" || r.Gross.String() != "3004.05" || r.Sources.Sheet.String() != "785.03" {
		t.Errorf("%s, gross %s, %s on the sheet", errorsOf(r), r.Gross, r.Sources.Sheet)
	}
	// Without their prices the gaps stay, and the priced days are still compared.
	for i := range c.Supplier.Lines {
		if line := &c.Supplier.Lines[i]; line.From.Month().OfYear() != 4 {
			line.Price = pricing.Price{}
		}
	}
	if r := run(t, c); r.Verdict != verify.Incomplete || errorsOf(r) != "price/gross_as_net 65.10" || len(r.Gaps) != 2 {
		t.Errorf("%s: %s, gaps %v", r.Verdict, errorsOf(r), r.Gaps)
	}
}

func TestConventionsAreNamed(t *testing.T) {
	r := run(t, caseCheck(t, "compare-lawful"))
	if r.Conventions.DayCount != pricing.ByMonths || !r.SupplierSplit {
		t.Errorf("conventions %s, supplier's split %v", show(r.Conventions), r.SupplierSplit)
	}
	pinned := caseCheck(t, "compare-lawful")
	pinned.Conventions.DayCount = pricing.BillingYear
	if r := run(t, pinned); r.Conventions.DayCount != pricing.BillingYear || len(r.Errors()) == 0 {
		t.Errorf("a pinned day count gave way: %s", show(r.Conventions))
	}
}

func TestUndatedLinesFindTheirPeriods(t *testing.T) {
	c := caseCheck(t, "compare-gross-as-net")
	for i := range c.Supplier.Lines {
		c.Supplier.Lines[i].From, c.Supplier.Lines[i].To = 0, 0
	}
	slices.Reverse(c.Supplier.Lines)
	if errorsOf(run(t, c)) != "price/gross_as_net 65.10" {
		t.Error(errorsOf(run(t, c)))
	}
}
