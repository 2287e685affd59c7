package verify_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

func own(from, to, prices, rest string) string {
	days := `"from":"` + from + `","to":"` + to + `"`
	return `{"tariff":"own",` + days + `,"heat":[{` + days + `,"amount":"9000 kWh"}],"price_periods":[` + prices + `]` + rest + `}`
}

func grossPrice(from, to, price string) string {
	return `{"from":"` + from + `","to":"` + to + `","gross":true,"prices":{"energy":"` + price + ` ct/kWh"}}`
}

// With a forecast of 15,000 kWh, each cent above 9.5 is worth 10 € a month.
func TestPriceBrake(t *testing.T) {
	const forecast = `,"relief":{"forecast":"15000 kWh"}`
	always := func(price string) string { return grossPrice("2022-01-01", "2024-12-31", price) }
	for name, c := range map[string]struct{ check, want string }{
		"a year at 14 ct": {own("2023-01-01", "2023-12-31", always("14"), forecast), "540.00"},
		"at 9.5 ct":       {own("2023-01-01", "2023-12-31", always("9.5"), forecast), "0.00"},
		"just above":      {own("2023-01-01", "2023-12-31", always("9.501"), forecast), "0.12"},
		"just below":      {own("2023-01-01", "2023-12-31", always("9.499"), forecast), "0.00"},
		"its first day":   {own("2022-06-01", "2023-01-01", always("12.6"), forecast), "1.00"},
		"the day before":  {own("2022-06-01", "2022-12-31", always("14"), forecast), "none"},
		"its last day":    {own("2023-12-31", "2024-03-31", always("12.6"), forecast), "1.00"},
		"the day after":   {own("2024-01-01", "2024-03-31", always("14"), forecast), "none"},
		"March sets January": {
			own(
				"2023-01-01",
				"2023-03-31",
				grossPrice("2023-01-01", "2023-02-28", "20")+","+grossPrice("2023-03-01", "2023-03-31", "10.5"),
				forecast,
			),
			"30.00",
		},
		"March is unknown": {own("2023-01-01", "2023-02-28", grossPrice("2023-01-01", "2023-02-28", "20"), forecast), "none"},
		"a change mid-month": {
			own(
				"2023-04-01",
				"2023-04-30",
				grossPrice("2023-04-01", "2023-04-15", "8.5")+","+grossPrice("2023-04-16", "2023-04-30", "12.5"),
				forecast,
			),
			"10.00",
		},
		// (9 + 1) × 1.07 = 10.7 ct.
		"a levy counts": {
			own(
				"2023-05-01",
				"2023-05-31",
				`{"from":"2023-01-01","to":"2023-12-31","prices":{"energy":"9 ct/kWh","levy":"10 EUR/MWh"}}`,
				forecast,
			),
			"12.00",
		},
		"at 1.5 GWh": {own("2023-05-01", "2023-05-31", always("10"), `,"relief":{"forecast":"1500000 kWh"}`), "500.00"},
		// 1,000 € would be more than the bill of 9,000 kWh × 10.5 ct.
		"capped":           {own("2023-05-01", "2023-05-31", always("10.5"), `,"relief":{"forecast":"1500000 kWh"}`), "945.00"},
		"above 1.5 GWh":    {own("2023-05-01", "2023-05-31", always("10.5"), `,"relief":{"forecast":"1500001 kWh"}`), "none"},
		"above it, housed": {own("2023-05-01", "2023-05-31", always("9.6"), `,"relief":{"forecast":"3000 MWh","housing":true}`), "200.00"},
	} {
		got := "none"
		if r := run(t, decode(t, c.check)); r.Relief.PriceBrake.Known() {
			got = r.Relief.PriceBrake.String()
		}
		if got != c.want {
			t.Errorf("%s: %s, want %s", name, got, c.want)
		}
	}
}

func TestReliefAgainstTheSupplier(t *testing.T) {
	// 9,000 kWh × 14 ct = 1,260 € gross. Six months of the brake are 270 €, and December 120 % of 120 €.
	bill := func(supplier string) *verify.Result {
		return run(t, decode(t, own("2022-10-01", "2023-06-30", grossPrice("2022-10-01", "2023-06-30", "14"),
			`,"relief":{"forecast":"15000 kWh","september_2022_instalment":"120.00"},"supplier":{"gross":"1260.00","prepaid":"900.00",`+supplier+`}`)))
	}
	if r := bill(`"relief":"414.00","balance":"-54.00"`); r.Verdict != verify.Matches ||
		r.Relief.DecemberAid.String() != "144.00" || r.Balance.String() != "-54.00" {
		t.Errorf("%s, aid %s, balance %s", r.Verdict, r.Relief.DecemberAid, r.Balance)
	}
	if r := bill(`"relief":"270.00","balance":"90.00"`); r.Verdict != verify.Matches || notesOf(r) != "december_aid_not_seen 144.00" {
		t.Errorf("%s: %s", r.Verdict, notesOf(r))
	}
	// The aid is there at 100 % in place of 120 %.
	if r := bill(`"relief":"390.00"`); r.Verdict != verify.Overcharged || errorsOf(r) != "relief 24.00" || r.Difference.Sign() != 0 {
		t.Errorf("%s: %s", r.Verdict, errorsOf(r))
	}
	for to, want := range map[string]string{"2022-11-30": "0.00", "2022-12-01": "132.00"} { // eleven instalments of 120 € average 110 €
		r := run(t, decode(t, own("2022-10-01", to, grossPrice("2022-10-01", to, "14"), `,"relief":{"september_2022_instalment":"120.00","instalments":"11"}`)))
		if r.Relief.DecemberAid.String() != want {
			t.Errorf("until %s the aid is %s, want %s", to, r.Relief.DecemberAid, want)
		}
	}
}

func TestLandlordsShare(t *testing.T) {
	share := func(from, to string, kg int, more string) string {
		r := run(
			t,
			decode(
				t,
				own(
					from,
					to,
					grossPrice(from, to, "14"),
					fmt.Sprintf(`,"co2":{"emissions":"%d kg","cost":"200.00","area":"100 m2"%s}`, kg, more),
				),
			),
		)
		if r.CO2 == nil {
			return "none"
		}
		return r.CO2.Percent.String() + " " + r.CO2.Amount.String()
	}
	percents := []int{0, 10, 20, 30, 40, 50, 60, 70, 80, 95}
	for i, limit := range []int{12, 17, 22, 27, 32, 37, 42, 47, 52} {
		// 11.95 kg/m² rounds up to the limit, and 11.94 does not.
		for kg, percent := range map[int]int{limit * 100: percents[i+1], limit*100 - 5: percents[i+1], limit*100 - 6: percents[i]} {
			if got, want := share("2025-01-01", "2025-12-31", kg, ""), fmt.Sprintf("%d %d.00", percent, 2*percent); got != want {
				t.Errorf("%d kg: %s, want %s", kg, got, want)
			}
		}
	}
	for _, c := range [][2]string{
		{share("2025-01-01", "2025-03-14", 240, ""), "10 20.00"}, // 73 days are a fifth of a year
		{share("2025-01-01", "2025-03-14", 230, ""), "0 0.00"},
		{share("2025-01-01", "2025-12-31", 5200, `,"compulsory_connection":true`), "47.5 95.00"},
		{share("2025-01-01", "2025-12-31", 100, `,"non_residential":true`), "50 100.00"},
		{share("2025-01-01", "2025-12-31", 5200, `,"new_ets_connection":true`), "0 0.00"},
		{share("2023-01-01", "2023-12-31", 3200, ""), "50 100.00"},
		{share("2022-12-31", "2023-12-30", 3200, ""), "none"},
	} {
		if c[0] != c[1] {
			t.Errorf("%s, want %s", c[0], c[1])
		}
	}
}

func TestOversizedConnectionAndInstalment(t *testing.T) {
	const prices = `{"from":"2025-01-01","to":"2025-12-31","prices":{"energy":"10 ct/kWh","capacity":"50 EUR/kW/year"}}`
	for rest, want := range map[string]string{
		`,"capacity":"8.9 kW"`: "",
		`,"capacity":"9 kW"`:   "oversized_connection 238.00", // 9,000 kWh at 1,800 hours need 5 kW
		`,"capacity":"30 kW"`:  "oversized_connection 892.50", // half at most
		// (900 + 250) × 1.19 ÷ 12 = 114.04.
		`,"capacity":"5 kW","supplier":{"next_instalment":"130.00"}`: "",
		`,"capacity":"5 kW","supplier":{"next_instalment":"150.00"}`: "instalment_out_of_line 431.52",
	} {
		if got := notesOf(run(t, decode(t, own("2025-01-01", "2025-12-31", prices, rest)))); got != want {
			t.Errorf("%s: %q, want %q", rest, got, want)
		}
	}
	// 20 kW would cost more than 30 on this sheet, so the advice is 21: 6,389.53 € a year less 5,561.96 €.
	r := run(t, decode(t, "{"+strings.NewReplacer("21 kW", "30 kW", "31.5 MWh", "25 MWh").Replace(brackets)+"}"))
	if n := r.Note(verify.Oversized); n == nil || n.Ours.Quantity.String() != "21 kW" || n.Amount.String() != "827.57" {
		t.Errorf("brackets: %s", show(n))
	}
}

func TestLettersAndDeadlinesFit(t *testing.T) {
	c := decode(t, "{"+summer+`,"bill_date":"2026-10-31","contract":"tenant","supplier":{"gross":"1000.00"}}`)
	r := run(t, c)
	want := `[{"kind":"payment_due","date":"2026-11-14"},{"kind":"co2_refund","date":"2027-10-31"},{"kind":"billing_error","date":"2028-10-31"},` +
		`{"kind":"price_rise","date":"2029-10-31"},{"kind":"refund_lapses","date":"2029-12-31"}]`
	if show(r.Deadlines) != want {
		t.Error(show(r.Deadlines))
	}
	for holder, want := range map[pricing.Contract]string{"": "[]", pricing.Owner: "[objection request]", pricing.ThroughLandlord: "[inspection]"} {
		if got := fmt.Sprint(r.Letters(holder)); got != want {
			t.Errorf("%q: %s, want %s", holder, got, want)
		}
	}
	if right := run(t, decode(t, "{"+summer+`,"supplier":{"gross":"885.57"}}`)); len(right.Letters(pricing.Owner)) != 0 {
		t.Error("a right bill is offered a letter")
	}
}
