package verify_test

import (
	"testing"

	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

const duisburg2026 = `"tariff":"duisburg-niederrhein","capacity":"12 kW","meters":["1.5"],"heat":[{"from":"2026-01-01","to":"2026-12-31","amount":"16200 kWh"}]`

// With the sheet's summer, these give 2,597.44 €, as in the site's example.
const winterPrices = `
	Arbeitspreis | 2026-01-01 2026-03-31 | 6900 kWh | 8.150 ct/kWh |
	Grundpreis | 2026-01-01 2026-03-31 | | 46.80 EUR/kW/year |
	Verrechnungspreis | 2026-01-01 2026-03-31 | | 280.60 EUR/year |
	Grundpreis | 2026-10-01 2026-12-31 | 12 kW | 47.55 EUR/kW/year |
	Verrechnungspreis | 2026-10-01 2026-12-31 | | 285.10 EUR/year |`

func TestLinesWithoutAmounts(t *testing.T) {
	year := func(totals, rows string) string {
		return paper("2026-01-01", "2026-12-31", duisburg2026, totals, winterPrices+rows)
	}
	const split = `
		Arbeitspreis | 2026-04-01 2026-09-30 | 3350 kWh | |
		Arbeitspreis | 2026-10-01 2026-12-31 | | 8.320 ct/kWh |`
	const zones = `
		Arbeitspreis | | 18000 kWh | 12 ct/kWh |
		Leistungspreis bis 10 kW | | 10 kW | 50 EUR/kW/year |
		Leistungspreis über 10 kW | | 5 kW | 40 EUR/kW/year |`
	for name, c := range map[string]struct {
		check, gross string
		outcome      verify.Outcome
		errors       string
	}{
		"two quantities fix the split": {year(`"gross":"2597.44"`, split), "2597.44", verify.PartlyChecked, ""},
		"and leave no room":            {year(`"gross":"2599.44"`, split), "2597.44", verify.TooHigh, "unexplained 2.00"},
		"nothing to compare":           {year(`"partial":true`, split), "2597.44", verify.NotYetChecked, ""},
		// 3,350 kWh × (9.800 − 8.235) ct × 1.19
		"a price above the sheet's": {year(`"gross":"2659.83"`, `
			Arbeitspreis | 2026-04-01 2026-09-30 | 3350 kWh | 9.800 ct/kWh |
			Arbeitspreis | 2026-10-01 2026-12-31 | 5950 kWh | 8.320 ct/kWh |`), "2597.44", verify.TooHigh, "price/gross_as_net 62.39"},
		"zones of an unlisted supplier": {in2025(`"gross":"3403.40"`, zones), "3403.40", verify.PartlyChecked, ""},
		"zones and no total":            {in2025(`"partial":true`, zones), "3403.40", verify.NotYetChecked, ""},
		// Line by line that is 1,815.13 + 420.17 + 168.07 net.
		"gross prices":                     {in2025(`"gross":"2860.00","gross_lines":true`, zones), "2860.01", verify.PartlyChecked, ""},
		"gross prices that are not marked": {in2025(`"gross":"2860.00"`, zones), "3403.40", verify.CheckEntry, ""},
		"prices alone": {with15kW(`"gross":"3284.40"`, `
			Arbeitspreis | | | 12 ct/kWh |
			Grundpreis | | | 40 EUR/kW/year |`), "3284.40", verify.PartlyChecked, ""},
	} {
		r := run(t, decode(t, c.check))
		if r.Gross.String() != c.gross || r.Outcome() != c.outcome || errorsOf(r) != c.errors {
			t.Errorf("%s: %s, %s with %q and %q", name, r.Gross, r.Outcome(), errorsOf(r), notesOf(r))
		}
	}
}

func TestALineThatOnlyItsAmountCanExplain(t *testing.T) {
	for name, check := range map[string]string{
		"no price":                  in2025(`"partial":true`, plainLines+"\nUmlage | | 18000 kWh | |"),
		"more kW than the contract": with15kW(`"partial":true`, plainLines+"\nServicepreis | | 20 kW | 5 EUR/kW/year |"),
		"some days":                 in2025(`"partial":true`, plainLines+"\nMesspreis | 181 days | | 5 EUR/month |"),
		"not the sheet's price": inDuisburg(`"partial":true`, `
			Arbeitspreis | | 3496 kWh | |
			Verrechnungspreis | | | 283.24 EUR/year |
			Grundpreis | | | 56.19 EUR/kW/year |`),
	} {
		_, err := verify.Check(decode(t, check), find)
		problems, _ := problem.From(err)
		if len(problems) != 1 || problems[0].Field != "supplier.lines[2].net" || problems[0].Code != problem.AmountNeeded {
			t.Errorf("%s: %v", name, err)
		}
	}
}
