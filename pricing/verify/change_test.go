package verify_test

import "testing"

// 2023: 2,760 € net, 7 % VAT, 480.96 € relief. 2025: 20,000 kWh at 13 ct and 630 € fixed, 19 % VAT, and 50 € too much.
// Use: 2,000 kWh × 12 ct × 1.07. Prices: (200 € + 30 €) × 1.07. VAT: 12 % of 3,230 €.
func TestChangeFromTheBillBefore(t *testing.T) {
	before := run(t, decode(t, paper("2023-01-01", "2023-12-31", "", `"gross":"2953.20","relief":"480.96"`, plainLines)))
	c := decode(t, in2025(`"gross":"3893.70"`, `
		Arbeitspreis | | 20 MWh | 130 EUR/MWh | 2600.00
		Grundpreis | | 15 kW | 42 EUR/kW/year | 630.00`))
	c.Previous = before.AsPrevious()
	const want = `{"total":"1421.46","use":"256.80","days":"0.00","prices":"246.10","vat":"387.60","relief":"480.96","billing":"50.00"}`
	if got := show(run(t, c).Change); got != want {
		t.Error(got)
	}
}

// Half the heat in 181 days: 9,000 kWh × 12 ct less, and 600 € × 184/365 less, each with 19 %.
func TestAShorterPeriodIsNoFallInPrices(t *testing.T) {
	c := decode(t, paper("2026-01-01", "2026-06-30", "", `"gross":"1639.26"`, `
		Arbeitspreis | | 9000 kWh | 12 ct/kWh | 1080.00
		Grundpreis | | 15 kW | 40 EUR/kW/year | 297.53`))
	c.Previous = run(t, decode(t, in2025(`"gross":"3284.40"`, plainLines))).AsPrevious()
	const want = `{"total":"-1645.14","use":"-1285.20","days":"-359.94","prices":"0.00","vat":"0.00","relief":"0.00","billing":"0.00"}`
	if got := show(run(t, c).Change); got != want {
		t.Error(got)
	}
}
