package charge

import (
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/pricing"
)

func show(c Charge) string {
	l := c.Line
	parts := []string{l.Label}
	add := func(known bool, text string) {
		if known {
			parts = append(parts, text)
		}
	}
	add(l.From != 0, l.From.String())
	add(l.To != 0, l.To.String())
	add(l.BilledMonths.Known(), l.BilledMonths.String()+" months")
	add(l.BilledDays.Known(), l.BilledDays.String()+" days")
	add(l.Quantity.Known(), l.Quantity.String())
	add(l.Price.Known(), l.Price.String())
	add(true, l.Net.String())
	if l.VATRate != nil {
		add(true, l.VATRate.String()+" %")
	}
	add(l.Price.Known() && !c.Multiplies, "?")
	return strings.Join(parts, "|")
}

// The rows are made up.
var rows = map[string]string{
	"Arbeitspreis 01.01.2025 - 31.03.2025 6.900 kWh 8,150 ct/kWh 562,35 €":            "Arbeitspreis|2025-01-01|2025-03-31|6900 kWh|8.150 ct/kWh|562.35",
	"01.01.25\t31.03.25\tArbeitspreis\t6.900\t8,150\t562,35":                          "Arbeitspreis|2025-01-01|2025-03-31|6900 kWh|8.150 ct/kWh|562.35",
	"Mengenpreis 110,120 €/MWh x 18,400 MWh = 2.026,21 EUR":                           "Mengenpreis|18.400 MWh|110.120 EUR/MWh|2026.21",
	"AP 18.400 kWh 110,12 Euro je MWh 2.026,21":                                       "AP|18400 kWh|110.12 EUR/MWh|2026.21",
	"Verbrauchspreis 18.400 MWh 110.12 EUR/MWh 2,026.21":                              "Verbrauchspreis|18.400 MWh|110.12 EUR/MWh|2026.21",
	"3 Grundpreis 15 kW 1. April 2026 bis 30. September 2026 47,22 €/kW/a 355,12":     "Grundpreis|2026-04-01|2026-09-30|15 kW|47.22 EUR/kW/year|355.12",
	"Leistungspreis über 10 kW\t5 kW\t183 Tage\t40,00 € je kW und Jahr\t100,27 €":     "Leistungspreis über 10 kW|183 days|5 kW|40.00 EUR/kW/year|100.27",
	"Leistungspreis\t01.01.2023\t31.12.2023\t10\t365 Tage\t41,22 €/kW/Jahr\t412,20 €": "Leistungspreis|2023-01-01|2023-12-31|10 kW|41.22 EUR/kW/year|412.20",
	"Wärmeverbrauch\t10.344\t0,08412 kWh\t870,14":                                     "Wärmeverbrauch|10344 kWh|0.08412 EUR/kWh|870.14",
	"Grundpreis 13 kW\t01.01.22\t31.12.22\t12 *\t33,60 kW/Jahr\t436,80":               "Grundpreis|2022-01-01|2022-12-31|13 kW|33.60 EUR/kW/year|436.80",
	"Verrechnungspreis\t01.01.22\t31.12.22\t12 *\t9,20 Monat\t110,40":                 "Verrechnungspreis|2022-01-01|2022-12-31|9.20 EUR/month|110.40",
	"Grundpreis\t01.10.2023\t31.12.2023\t9,5\t61,07\t3\t145,04":                       "Grundpreis|2023-10-01|2023-12-31|9.5 kW|61.07 EUR/kW/year|145.04",
	"Grundpreis bis 10 kW 400,00 €/Jahr 400,00":                                       "Grundpreis bis 10 kW|400.00 EUR/year|400.00",
	"Messpreis Qp 1,5 283,24 Euro / 365 Tage x 183 Tage 142,01":                       "Messpreis Qp 1,5|183 days|283.24 EUR/year|142.01",
	"Messpreis\t12*\t8,50\t102,00":                                                    "Messpreis|12 months|8.50 EUR/month|102.00",
	"Verrechnungspreis 01.10.-31.12.2025 92/365 120,00 €/a 19 % 30,25":                "Verrechnungspreis|2025-10-01|2025-12-31|120.00 EUR/year|30.25|19 %",
	"CO₂-Preis Jan. – März 2024 8.000 kWh 1,20 ct 96,00 7% 6,72 102,72":               "CO₂-Preis|2024-01-01|2024-03-31|8000 kWh|1.20 ct/kWh|96.00|7 %",
	"Gasspeicherumlage ab 01.07.2024 7.000 kWh 0,250 Cent/kWh 17,50 € 19":             "Gasspeicherumlage|2024-07-01|7000 kWh|0.250 ct/kWh|17.50|19 %",
	"Treuebonus - 50,00 €":                                                            "Treuebonus|-50.00",
	"Rabatt 18.000 kWh 0,50 ct/kWh 90,00-":                                            "Rabatt|18000 kWh|0.50 ct/kWh|-90.00",
	"Emissionspreis 18.000 kWh 1,20 ct/kWh 2.160,00":                                  "Emissionspreis|18000 kWh|1.20 ct/kWh|2160.00|?",
	"Arbeitspreis 18.000 kWh 12,00 ct/kWh 14,28 ct/kWh 2.160,00 € 2.570,40 €":         "Arbeitspreis|18000 kWh|12.00 ct/kWh|2160.00|19 %",
	"Grundpreis 01.01.2025 31.12.2025 365 15,00 kW 3,50 €/kW/Monat EUR 630,00":        "Grundpreis|2025-01-01|2025-12-31|15.00 kW|3.50 EUR/kW/month|630.00",
}

func TestRows(t *testing.T) {
	for row, want := range rows {
		c, found := Read(token.Scan(row), Setting{})
		if got := show(c); !found || got != want {
			t.Errorf("%s\n got %s\nwant %s", row, got, want)
		}
	}
}

func TestTheHeaderNamesTheUnit(t *testing.T) {
	header := []token.Unit{{Currency: token.Euros, Of: pricing.GJ}, {Of: pricing.GJ}}
	c, _ := Read(token.Scan("Arbeitspreis 66,240 30,59 2.026,28"), Setting{Units: header})
	if got := show(c); got != "Arbeitspreis|66.240 GJ|30.59 EUR/GJ|2026.28" {
		t.Error(got)
	}
}

func FuzzRead(f *testing.F) {
	for row := range rows {
		f.Add(row)
	}
	f.Fuzz(func(t *testing.T, row string) {
		c, found := Read(token.Scan(row), Setting{})
		if found && !c.Line.Net.Known() {
			t.Errorf("%q has no amount", row)
		}
		for _, used := range []token.Token{c.Dates, c.Quantity, c.Price, c.Amount} {
			if row[used.Start:used.End] != used.Text {
				t.Errorf("%q is not in %q", used.Text, row)
			}
		}
	})
}
