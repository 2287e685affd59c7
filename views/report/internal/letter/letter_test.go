package letter

import (
	"slices"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// All figures are made up.
const (
	in2023   = `"tariff":"own","from":"2023-01-01","to":"2023-12-31",`
	in2025   = `"tariff":"own","from":"2025-01-01","to":"2025-12-31",`
	heatLine = `{"label":"Arbeitspreis","quantity":"10000 kWh","price":"14 ct/kWh","net":"1400.00"}`
)

func letterFor(t *testing.T, kind verify.Letter, fields string) Letter {
	t.Helper()
	c, err := input.DecodeCheck([]byte("{" + fields + "}"))
	if err != nil {
		t.Fatal(err)
	}
	r, err := verify.Check(c, nil)
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Contains(r.Letters(c.Contract), kind) {
		t.Fatalf("%s is not among %v", kind, r.Letters(c.Contract))
	}
	return AboutBill(kind, c, r, Parties{}, calendar.On(2026, 6, 1))
}

func says(t *testing.T, l Letter, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(l.Text(), phrase) {
			t.Errorf("no %q in:\n%s", phrase, l.Text())
		}
	}
}

// The levy is 100 € too high. The balance is a further 50 € off, which arrears could explain.
func TestObjectionClaimsTheFindingAndAsksTheQuestion(t *testing.T) {
	l := letterFor(t, verify.Objection, in2025+`"contract":"owner",
		"supplier":{"gross":"1904.00","prepaid":"1800.00","balance":"154.00","lines":[`+heatLine+
		`,{"label":"Umlage","quantity":"10000 kWh","price":"1 ct/kWh","net":"200.00"}]}`)
	claims, asks, _ := strings.Cut(l.Text(), "Bitte teilen Sie mir außerdem mit")
	if !strings.Contains(claims, "119,00 € brutto zu meinen Lasten") || strings.Contains(claims, "154,00") ||
		!strings.Contains(asks, "154,00") || l.Late != nil {
		t.Error(l.Text())
	}
}

// 10 ct × (0.5 + 0.5 × 120/100) is 11 ct. Three cents on 10,000 kWh are 357 € gross.
func TestAPriceAboveItsClauseHasItsLetter(t *testing.T) {
	l := letterFor(t, verify.PriceObjection, in2025+`"contract":"owner","supplier":{"gross":"1666.00","lines":[`+heatLine+`]},
		"clauses":[{"item":"energy","base_price":"10 ct/kWh","fixed":"0.5",
			"terms":[{"name":"Gas","weight":"0.5","base":"100","current":"120"}]}]`)
	says(t, l, "Sie berechnen 14,00 ct/kWh", "Die Klausel ergibt 11,00 ct/kWh", "357,00 €")
}

func TestATenantObjectsToMissingRelief(t *testing.T) {
	l := letterFor(t, verify.Inspection, in2023+`"contract":"landlord","supplier":{"gross":"1498.00","lines":[`+heatLine+`]}`)
	says(t, l, "Preisbremse 2023", "Einwendung")
	if l.Late == nil || l.Late.Date != 0 {
		t.Errorf("the deadline may have passed, but the warning is %v", l.Late)
	}
}

func TestALetterWarnsOfAPassedDeadline(t *testing.T) {
	l := letterFor(t, verify.Objection, in2023+`"contract":"owner","bill_date":"2024-02-01",
		"supplier":{"gross":"1598.00","lines":[`+heatLine+`]}`)
	if l.Late == nil || l.Late.Date != calendar.On(2026, 2, 1) {
		t.Errorf("the warning is %v", l.Late)
	}
}

// 15 kg a m² in 181 days lie above 27 × 181/365 = 13.39 and below 32 × 181/365 = 15.87, so the share is 40 %.
func TestTheCO2LetterShowsTheConversion(t *testing.T) {
	l := letterFor(t, verify.CO2Claim, `"tariff":"own","from":"2025-01-01","to":"2025-06-30","contract":"tenant",
		"co2":{"emissions":"1500 kg","cost":"100.00","area":"100 m2"},"supplier":{"lines":[`+heatLine+`]}`)
	says(t, l, "15,0 kg je m²", "27 × 181/365 = 13,39", "40 %", "40,00 €")
}

// (14 ct × 1.07 − 9.5 ct) × 80 % of 10,000 kWh is 438.40 €, and 120 % of 100 € are 120 €.
func TestObjectionNamesEachReliefWithItsBasis(t *testing.T) {
	l := letterFor(t, verify.Objection, in2023+`"contract":"owner","relief":{"forecast":"10000 kWh","september_2022_instalment":"100.00"},
		"supplier":{"gross":"1498.00","price_brake":"400.00","december_aid":"100.00","lines":[`+heatLine+`]}`)
	says(t, l, "Preisbremse 2023, 38,40 €", "400,00 € statt 438,40 €", "Prognose von 10.000 kWh")
	says(t, l, "Dezemberhilfe 2022, 20,00 €", "September 2022 betrug 100,00 €")
}

// The bill has 41 % of the heat at 7 %, where we estimate 45 %. Its levy is 100 € too high.
func TestObjectionConcedesNoEstimatedTotal(t *testing.T) {
	l := letterFor(t, verify.Objection, `"tariff":"own","from":"2024-01-01","to":"2024-12-31","contract":"owner",
		"supplier":{"gross":"1825.28","lines":[`+heatLine+`,{"label":"Umlage","quantity":"10000 kWh","price":"1 ct/kWh","net":"200.00"}]}`)
	if strings.Contains(l.Text(), "ich komme auf") {
		t.Error(l.Text())
	}
}

// 32 kg a m² make it half.
func TestCO2ClaimLeavesTheExceptionsOpen(t *testing.T) {
	const bill = in2025 + `"contract":"tenant","supplier":{"lines":[` + heatLine + `]},"co2":{"emissions":"3200 kg","cost":"200.00","area":"100 m2"`
	says(t, letterFor(t, verify.CO2Claim, bill+"}"), "100,00 €, sofern keine Ausnahme gilt", "(§ 9 CO2KostAufG)", "§ 2 Abs. 4", "§ 6 Abs. 2")
	says(t, letterFor(t, verify.CO2Claim, bill+`,"compulsory_connection":true}`), "50,00 €, sofern keine weitere Ausnahme gilt", "§ 9 Abs. 2")
	says(t, letterFor(t, verify.CO2Claim, bill+`,"non_residential":true}`), "nach § 8 Abs. 2")
	for exception, norm := range map[string]string{"improvements_barred": "§ 9 Abs. 2", "new_ets_connection": "§ 2 Abs. 4"} {
		c, err := input.DecodeCheck([]byte("{" + bill + `,"` + exception + `":true}}`))
		if err != nil {
			t.Fatal(err)
		}
		r, err := verify.Check(c, nil)
		if err != nil {
			t.Fatal(err)
		}
		if r.CO2.Amount.Sign() != 0 || slices.Contains(r.Letters(c.Contract), verify.CO2Claim) || !strings.Contains(de.CO2(r.CO2), norm) {
			t.Errorf("%s: %s", exception, de.CO2(r.CO2))
		}
	}
}
