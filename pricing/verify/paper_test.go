package verify_test

import (
	"cmp"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/pricing/verify"
)

// paper writes a check from a made-up bill. A row is "words | days | quantity | price | amount | VAT rate", where
// days are two dates, "N months" or "N days", a price may go on with "× factor", and an amount that ends in G is gross.
// Fields go into the check, totals into the supplier's part.
func paper(from, to, fields, totals, rows string) string {
	var lines []string
	for row := range strings.Lines(strings.TrimSpace(rows)) {
		cells := append(strings.Split(row, "|"), "")
		var members []string
		add := func(name, value string) {
			value = strings.TrimSpace(value)
			if value != "" {
				members = append(members, `"`+name+`":"`+value+`"`)
			}
		}
		add("label", cells[0])
		switch days := strings.Fields(cells[1]); {
		case len(days) == 0:
		case days[1] == "months" || days[1] == "days":
			add(days[1], days[0])
		default:
			add("from", days[0])
			add("to", days[1])
		}
		add("quantity", cells[2])
		price, factor, _ := strings.Cut(cells[3], "×")
		add("price", price)
		add("factor", factor)
		if gross, isGross := strings.CutSuffix(strings.TrimSpace(cells[4]), "G"); isGross {
			add("gross", gross)
		} else {
			add("net", cells[4])
		}
		add("vat_rate", cells[5])
		lines = append(lines, "{"+strings.Join(members, ",")+"}")
	}
	return `{` + cmp.Or(fields, `"tariff":"own"`) + `,"from":"` + from + `","to":"` + to + `","supplier":{` + totals +
		`,"lines":[` + strings.Join(lines, ",") + `]}}`
}

func in2025(totals, rows string) string { return paper("2025-01-01", "2025-12-31", "", totals, rows) }

func inDuisburg(totals, rows string) string {
	const known = `"tariff":"duisburg-niederrhein","capacity":"15 kW","meters":["1.5"],"heat":[{"from":"2026-04-01","to":"2026-09-30","amount":"3496 kWh"}]`
	return paper("2026-04-01", "2026-09-30", known, totals, rows)
}

func with15kW(totals, rows string) string {
	const known = `"tariff":"own","capacity":"15 kW","heat":[{"from":"2025-01-01","to":"2025-12-31","amount":"18000 kWh"}]`
	return paper("2025-01-01", "2025-12-31", known, totals, rows)
}

const plainLines = `
	Arbeitspreis | | 18000 kWh | 12 ct/kWh | 2160.00
	Grundpreis | | 15 kW | 40 EUR/kW/year | 600.00`

const summerLines = `
	Arbeitspreis | | 3496 kWh | 8.235 ct/kWh | 287.90
	Jahresgrundpreis | | 15 kW | 47.22 EUR/kW/year | 355.12
	Verrechnungspreis | | | 283.24 EUR/year | 142.01`

// Each expected amount is the difference in the row, with 19 % VAT unless the row has another rate.
func TestBillsAsPrinted(t *testing.T) {
	for name, c := range map[string]struct {
		check   string
		outcome verify.Outcome
		// says holds the errors, and after a semicolon the questions.
		says string
	}{
		"months in place of dates": {in2025(`"gross":"3391.50"`, `
			Arbeitspreis | 6 months | 10000 kWh | 12 ct/kWh | 1200.00
			Arbeitspreis | 6 months | 8000 kWh | 13 ct/kWh | 1040.00
			Grundpreis | 6 months | | 50 EUR/month | 300.00
			Grundpreis | 6 months | | 620 EUR/year | 310.00`), verify.PartlyChecked, ""},
		"thirteen months": {in2025(`"gross":"3343.90"`, `
			Arbeitspreis | | 18000 kWh | 12 ct/kWh | 2160.00
			Grundpreis | 13 months | | 50 EUR/month | 650.00`), verify.TooHigh, "time/other_days 59.50"},
		// Four months too many, at 45 € each.
		"twelve months for eight": {paper("2025-05-01", "2025-12-31", "", `"gross":"1499.40"`, `
			Arbeitspreis | | 6000 kWh | 12 ct/kWh | 720.00
			Grundpreis | 12 months | | 45 EUR/month | 540.00`), verify.TooHigh, "time/whole_year 214.20"},
		// Whichever price holds in July, 31 days at the lower one are too much: 50.96 € net.
		"a month in two lines at two prices": {in2025(`"gross":"3363.04"`, `
			Arbeitspreis | | 18000 kWh | 12 ct/kWh | 2160.00
			Grundpreis | 2025-01-01 2025-07-31 | | 600 EUR/year | 348.49
			Grundpreis | 2025-07-01 2025-12-31 | | 630 EUR/year | 317.59`), verify.TooHigh, "time/days_twice 60.64"},
		"months as the quantity": {in2025(`"gross":"3284.40"`, `
			Arbeitspreis | | 18 MWh | 120 EUR/MWh | 2160.00
			Grundpreis | | 12 | 50 EUR/month | 600.00`), verify.PartlyChecked, ""},
		"days in place of dates": {in2025(`"gross":"3302.40"`, `
			Arbeitspreis | | 18000 kWh | 12 ct/kWh | 2160.00
			Leistungspreis | 181 days | 15 kW | 40 EUR/kW/year | 297.53
			Leistungspreis | 184 days | 15 kW | 42 EUR/kW/year | 317.59`), verify.PartlyChecked, ""},
		"neither dates nor days": {in2025(`"gross":"3302.40"`, `
			Arbeitspreis | | 18000 kWh | 12 ct/kWh | 2160.00
			Leistungspreis | | 15 kW | 40 EUR/kW/year | 297.53
			Leistungspreis | | 15 kW | 42 EUR/kW/year | 317.59`), verify.PartlyChecked, ""},
		"gross lines": {in2025(`"gross":"3284.40"`, `
			Arbeitspreis | | 18000 kWh | 14.28 ct/kWh | 2570.40G
			Grundpreis | | 15 kW | 47.60 EUR/kW/year | 714.00G`), verify.PartlyChecked, ""},
		"gross lines typed as net": {in2025(`"gross":"3284.40"`, `
			Arbeitspreis | | 18000 kWh | 14.28 ct/kWh | 2570.40
			Grundpreis | | 15 kW | 47.60 EUR/kW/year | 714.00`), verify.Questionable, "; net_or_gross 624.04"},
		"and a net total that shows it": {in2025(`"gross":"3284.40","net":"2760.00"`, `
			Arbeitspreis | | 18000 kWh | 14.28 ct/kWh | 2570.40
			Grundpreis | | 15 kW | 47.60 EUR/kW/year | 714.00`), verify.PartlyChecked, ""},
		"a wrong gross line": {in2025(`"gross":"3384.40"`, `
			Arbeitspreis | | 18000 kWh | 14.28 ct/kWh | 2670.40G
			Grundpreis | | 15 kW | 47.60 EUR/kW/year | 714.00G`), verify.TooHigh, "arithmetic 100.00"},
		"sums and arrears among the lines": {in2025(`"gross":"3284.40","balance":"404.40"`, plainLines+`
			Zwischensumme | | | | 2760.00
			Umsatzsteuer 19 % | | | | 524.40
			Geleistete Abschläge | | | | -3000.00
			Rückstand aus Vorjahr | | | | 120.00`), verify.PartlyChecked, ""},
		// As billed, the year is also 2,381.40 € above the upper quartile of 19.3 ct.
		"a levy that is ten times its product": {in2025(`"gross":"5854.80"`, plainLines+`
			CO2-Preis | | 18000 kWh | 1.2 ct/kWh | 2160.00`), verify.TooHigh, "arithmetic 2313.36; price_level 2381.40"},
		"a rebate": {in2025(`"gross":"3177.30"`, plainLines+`
			Treuerabatt | | 18000 kWh | 0.5 ct/kWh | -90.00`), verify.PartlyChecked, ""},
		"a line billed twice": {in2025(`"gross":"3998.40"`, plainLines+`
			Grundpreis | | 15 kW | 40 EUR/kW/year | 600.00`), verify.TooHigh, "extra_line/billed_twice 714.00"},
		"a reminder without VAT": {in2025(`"gross":"3287.40"`, plainLines+`
			Mahngebühr | | | | 3.00`), verify.PartlyChecked, ""},
		"the lines do not give the total":      {in2025(`"gross":"3384.40"`, plainLines), verify.TooHigh, "total/gross_sum 100.00"},
		"the net total typed as the total":     {in2025(`"gross":"2760.00","net":"2760.00"`, plainLines), verify.CheckEntry, "; slip_net_as_total"},
		"the amount to pay typed as the total": {in2025(`"gross":"284.40","prepaid":"3000.00"`, plainLines), verify.CheckEntry, "; slip_balance_as_total"},
		"a balance that does not follow": {
			in2025(`"gross":"3284.40","prepaid":"3000.00","balance":"384.40"`, plainLines),
			verify.Questionable,
			"; balance_open 100.00",
		},
		"and nothing else on the bill": {
			in2025(`"gross":"3284.40","prepaid":"3000.00","balance":"384.40","nothing_else":true`, plainLines),
			verify.TooHigh,
			"balance 100.00",
		},
		"more heat than the meter": {with15kW(`"gross":"3427.20"`, `
			Arbeitspreis | | 19000 kWh | 12 ct/kWh | 2280.00
			Grundpreis | | 15 kW | 40 EUR/kW/year | 600.00`), verify.TooHigh, "quantity/not_as_metered 142.80"},
		"more kW than the contract": {with15kW(`"gross":"3522.40"`, `
			Arbeitspreis | | 18000 kWh | 12 ct/kWh | 2160.00
			Grundpreis | | 20 kW | 40 EUR/kW/year | 800.00`), verify.TooHigh, "quantity 238.00"},
		"a flat price and a zone": {with15kW(`"gross":"3284.40"`, `
			Arbeitspreis | | 18000 kWh | 12 ct/kWh | 2160.00
			Grundpreis bis 10 kW | | | 400 EUR/year | 400.00
			Grundpreis je weiteres kW | | 5 kW | 40 EUR/kW/year | 200.00`), verify.PartlyChecked, ""},
		"a price that jumps by half": {in2025(`"gross":"3332.00"`, `
			Arbeitspreis | 2025-01-01 2025-06-30 | 10000 kWh | 10 ct/kWh | 1000.00
			Arbeitspreis | 2025-07-01 2025-12-31 | 8000 kWh | 15 ct/kWh | 1200.00
			Grundpreis | | 15 kW | 40 EUR/kW/year | 600.00`), verify.Questionable, "; price_jump 476.00"},
		"two rates of VAT": {paper("2024-01-01", "2024-12-31", "", `"gross":"3151.30"`, `
			Arbeitspreis | 2024-01-01 2024-03-31 | 8000 kWh | 12 ct/kWh | 960.00 | 7
			Arbeitspreis | 2024-04-01 2024-12-31 | 10000 kWh | 12 ct/kWh | 1200.00 | 19
			Grundpreis | 2024-01-01 2024-03-31 | 15 kW | 40 EUR/kW/year | 149.18 | 7
			Grundpreis | 2024-04-01 2024-12-31 | 15 kW | 40 EUR/kW/year | 450.82 | 19`), verify.PartlyChecked, ""},
		"two rates and no dates": {paper("2024-01-01", "2024-12-31", "", `"gross":"3151.20"`, `
			Arbeitspreis | | 8000 kWh | 12 ct/kWh | 960.00 | 7
			Arbeitspreis | | 10000 kWh | 12 ct/kWh | 1200.00 | 19
			Grundpreis | 3 months | | 50 EUR/month | 150.00 | 7
			Grundpreis | 9 months | | 50 EUR/month | 450.00 | 19`), verify.PartlyChecked, ""},
		"two rates that only the totals show": {paper("2024-01-01", "2024-12-31", "", `"gross":"3151.20"`, `
			Arbeitspreis | | 8000 kWh | 12 ct/kWh | 960.00
			Arbeitspreis | | 10000 kWh | 12 ct/kWh | 1200.00
			Grundpreis | 3 months | | 50 EUR/month | 150.00
			Grundpreis | 9 months | | 50 EUR/month | 450.00`), verify.PartlyChecked, ""},
		// 7 % on 41 % of the heat and on 91 days of the capacity, and 19 % on the rest.
		"the VAT split at the foot, and no amounts": {paper("2024-01-01", "2024-12-31", "", `"gross":"3160.23"`, `
			Arbeitspreis | | 18000 kWh | 12 ct/kWh |
			Grundpreis | | 15 kW | 40 EUR/kW/year |`), verify.MayBeRight, ""},
		"months as the quantity and beside it, without an amount": {in2025(`"gross":"3284.40"`, `
			Arbeitspreis | | 18 MWh | 120 EUR/MWh | 2160.00
			Grundpreis | 12 months | 12 | 50 EUR/month |`), verify.PartlyChecked, ""},
		"19 per cent in 2023": {paper("2023-01-01", "2023-12-31", "", `"gross":"2213.40"`, `
			Arbeitspreis | | 18000 kWh | 7 ct/kWh | 1260.00 | 19
			Grundpreis | | 15 kW | 40 EUR/kW/year | 600.00 | 19`), verify.TooHigh, "vat/other_rate 151.20, vat/other_rate 72.00"},
		// (12 ct × 1.07 − 9.5 ct) × 80 % of 18,000 kWh is 480.96 €.
		"the brake as a line": {paper("2023-01-01", "2023-12-31", `"tariff":"own","relief":{"forecast":"18000 kWh"}`, `"gross":"2953.20"`, plainLines+`
			Entlastung Wärmepreisbremse | | | | -480.96`), verify.PartlyChecked, ""},
		"half the brake": {paper(
			"2023-01-01",
			"2023-12-31",
			`"tariff":"own","relief":{"forecast":"18000 kWh"}`,
			`"gross":"2953.20","relief":"240.48"`,
			plainLines,
		),
			verify.TooHigh, "relief 240.48"},
		"the brake among the other amounts": {paper("2023-01-01", "2023-12-31", `"tariff":"own","relief":{"forecast":"18000 kWh"}`,
			`"gross":"2953.20","prepaid":"2400.00","balance":"72.24","other":[{"label":"Entlastung Preisbremse","amount":"-480.96"}]`,
			plainLines),
			verify.PartlyChecked,
			""},
		"the cost of CO2, for information": {in2025(`"gross":"3284.40"`, plainLines+`
			davon CO2-Kosten | | | | 157.81`), verify.PartlyChecked, ""},
		"the same heat twice, without dates": {in2025(`"gross":"5854.80"`, plainLines+`
			Arbeitspreis | | 18000 kWh | 12 ct/kWh | 2160.00`), verify.Questionable, "; line_repeated 2570.40"},
		"a whole year and half of it again": {in2025(`"gross":"3662.33"`, plainLines+`
			Grundpreis | 2025-07-01 2025-12-31 | 15 kW | 42 EUR/kW/year | 317.59`), verify.Questionable, "; line_repeated 377.93"},
		"dates on the second half only": {in2025(`"gross":"3302.40"`, `
			Arbeitspreis | | 18000 kWh | 12 ct/kWh | 2160.00
			Grundpreis | | 15 kW | 40 EUR/kW/year | 297.53
			Grundpreis | 2025-07-01 2025-12-31 | 15 kW | 42 EUR/kW/year | 317.59`), verify.PartlyChecked, ""},
		"a price by area": {in2025(`"gross":"3150.17"`, `
			Arbeitspreis | | 18000 kWh | 12 ct/kWh | 2160.00
			Grundpreis | | 112 m2 | 4.35 EUR/year | 487.20`), verify.PartlyChecked, ""},
		"a rebate copied without its minus": {in2025(`"gross":"3177.30"`, plainLines+`
			Rabatt | | 18000 kWh | 0.5 ct/kWh | 90.00`), verify.PartlyChecked, ""},
		"a rebate that the bill adds": {in2025(`"gross":"3391.50"`, plainLines+`
			Rabatt | | 18000 kWh | -0.5 ct/kWh | 90.00`), verify.TooHigh, "arithmetic 214.20"},
		"a sheet's year without dates": {paper("2026-01-01", "2026-12-31",
			`"tariff":"duisburg-niederrhein","capacity":"8 kW","meters":["1.5"]`, `"gross":"2444.87"`, `
			Arbeitspreis | | 6900 kWh | 8.301 ct/kWh | 572.77
			Arbeitspreis | | 3496 kWh | 8.235 ct/kWh | 287.90
			Arbeitspreis | | 5200 kWh | 8.41 ct/kWh | 437.32
			Grundpreis | | 10 kW | 46.80 EUR/kW/year | 115.40
			Grundpreis | | 10 kW | 47.22 EUR/kW/year | 236.75
			Grundpreis | | 10 kW | 47.90 EUR/kW/year | 120.73
			Messpreis | | | 280.70 EUR/year | 69.21
			Messpreis | | | 283.24 EUR/year | 142.01
			Messpreis | | | 287.30 EUR/year | 72.42`), verify.PartlyChecked, ""},
		"a sheet's lines in the bill's words": {inDuisburg(`"gross":"934.19"`, summerLines), verify.AllRight, ""},
		"a line and its cancellation": {inDuisburg(`"gross":"934.19"`, summerLines+`
			Arbeitspreis | | 4000 kWh | 8.235 ct/kWh | 329.40
			Storno Arbeitspreis | | 4000 kWh | 8.235 ct/kWh | -329.40`), verify.AllRight, ""},
		"one standing charge for capacity and meter": {inDuisburg(`"gross":"934.19"`, `
			Wärmeverbrauch | | 3496 kWh | 8.235 ct/kWh | 287.90
			Grundpreis | | | | 497.13`), verify.AllRight, ""},
		// 47.22 € is 38.39 € × 1.23, rounded.
		"a sheet's price as a base price and a factor": {
			inDuisburg(`"gross":"934.19"`, strings.Replace(summerLines, "47.22 EUR/kW/year", "38.39 EUR/kW/year × 1.23", 1)), verify.AllRight, "",
		},
		// 598.95 € in place of 449.22 € for 15 kW and 119.80 € for 5 kW.
		"zones ignored, by the amount alone": {inEssen(`Grundpreis | | | 120.12 EUR/kW/year | 598.95`), verify.TooHigh, "price/zones_ignored 35.62"},
		"a zone that was left out": {
			inEssen(`Grundpreis | | 15 kW | 120.12 EUR/kW/year | 449.22`), verify.TooLow, "missing_line -142.56",
		},
		// By the table, 175/300 of the heat from July to June falls in 2026.
		"a storage levy into 2026": {paper("2025-07-01", "2026-06-30", "", `"gross":"3348.66"`, plainLines+`
			Gasspeicherumlage | | 18000 kWh | 0.3 ct/kWh | 54.00`), verify.Questionable, "; storage_levy_ended 37.49"},
		"a storage levy that ends in time": {paper("2025-07-01", "2026-06-30", "", `"gross":"3311.18"`, plainLines+`
			Gasspeicherumlage | | 7500 kWh | 0.3 ct/kWh | 22.50`), verify.PartlyChecked, ""},
		"a charge that the sheet lacks": {inDuisburg(`"gross":"993.69"`, summerLines+`
			Servicepauschale | | | | 50.00`), verify.TooHigh, "extra_line 59.50"},
		"a credit that the sheet lacks": {inDuisburg(`"gross":"874.69"`, summerLines+`
			Gutschrift Kulanz | | | | -50.00`), verify.AllRight, ""},
	} {
		r := run(t, decode(t, c.check))
		says := errorsOf(r)
		if len(r.Questions()) > 0 {
			says += "; " + notesOf(&verify.Result{Notes: r.Questions()})
		}
		if r.Outcome() != c.outcome || says != c.says {
			t.Errorf("%s: %s with %q, want %s with %q", name, r.Outcome(), says, c.outcome, c.says)
		}
	}
}
