package reading_test

import (
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/reading"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

func show[T any](v T) string {
	text, _ := input.EncodeJSON(v)
	return strings.ReplaceAll(string(text), `"`, "")
}

// The bill is made up.
func TestPastedRowsReadAlike(t *testing.T) {
	const days = "from:2025-01-01,to:2025-06-30,"
	const want = `{lines:[{` + days + `quantity:10000 kWh,price:12.5 ct/kWh,net:1250.00,label:Arbeitspreis},` +
		`{` + days + `quantity:15 kW,price:40.8 EUR/kW/year,net:306.00,label:Grundpreis}],gross:1851.64}`
	for name, text := range map[string]string{
		"a viewer": "Position Zeitraum Menge Preis Betrag\r\nArbeitspreis 01.01.2025 – 30.06.2025 10.000 kWh 12,5 ct/kWh 1.250,00 €\r\n" +
			"Grundpreis 01.01.2025 – 30.06.2025 15 kW 40,8 €/kW/Jahr 306,00 €\r\nSumme netto 1.556,00 €\r\nUmsatzsteuer 19 % 295,64 " +
			"€\r\nRechnungsbetrag 1.851,64 €",
		"a spreadsheet": "Arbeitspreis\t01.01.2025\t30.06.2025\t10000\tkWh\t12,5\tct/kWh\t1250\n" +
			"Grundpreis\t01.01.2025\t30.06.2025\t15\tkW\t40,8\t€/kW/a\t306\n\nBrutto\t\t\t1851,64\n",
		"a heading with the dates": "Preise vom 01.01.2025 bis 30.06.2025\nArbeitspreis\n10.000 kWh x 12,5 ct/kWh = 1.250,00\nGrundpreis " +
			"15 kW x 40,8 € = 306,00\nGesamtbetrag 1.851,64",
		"a line for each cell": "Arbeitspreis\n01.01.25 - 30.06.25\n10.000 kWh\n12,5 ct/kWh\n1.250,00\nGrundpreis\n01.01.25 - " +
			"30.06.25\n15 kW\n40,8 €/kW/a\n306,00\nRechnungsbetrag\n1.851,64",
	} {
		s, unread := reading.Pasted(text, calendar.Period{})
		if got := show(s); got != want || unread != nil {
			t.Errorf("%s: %s, and unread %q", name, got, unread)
		}
	}
}

func TestARowWithoutAnAmountIsHandedBack(t *testing.T) {
	const row = "Arbeitspreis 10.000 kWh 12,5 ct/kWh"
	s, unread := reading.Pasted(row+"\nMesspreis 96,40", calendar.Period{})
	if len(s.Lines) != 1 || len(unread) != 1 || unread[0] != row {
		t.Errorf("%s, and unread %q", show(s), unread)
	}
}

func FuzzPasted(f *testing.F) {
	f.Add("Arbeitspreis\t01.01.2025\t30.06.2025\t10000\tkWh\t12,5\tct/kWh\t1250\nBrutto;1")
	f.Fuzz(func(t *testing.T, text string) {
		s, _ := reading.Pasted(text, calendar.Period{})
		for _, line := range s.Lines {
			if line.Label == "" || !line.Net.Known() {
				t.Errorf("%q gives %s", text, show(line))
			}
		}
	})
}

func TestPastedFactorsUnitsAndReliefs(t *testing.T) {
	for text, want := range map[string]string{
		"Arbeitspreis 11,200 MWh 64,45 €/MWh 1,57 1.133,29":              "price:64.45 EUR/MWh,net:1133.29,label:Arbeitspreis,factor:1.57}",
		"Arbeitspreis 11,200 MWh x 64,45 €/MWh x Faktor 1,57 1.233,29":   "net:1233.29,label:Arbeitspreis,factor:1.57}",
		"Grundpreis 12 Monate 48,00 €/Monat 1,12 645,12":                 "{price:48.00 EUR/month,net:645.12,label:Grundpreis,months:12,factor:1.12}",
		"Arbeitspreis 11,200 MWh 64,45 €/MWh 1,57 101,19 €/MWh 1.133,33": "price:101.19 EUR/MWh,net:1133.33,label:Arbeitspreis}",
		"Bereitstellung 51.951 kJ/h 12,10 €/MJ/h/a 3 Monate 157,15":      "quantity:51951 kJ/h,price:12.10 EUR/MJh/year",
		"Entlastung Preisbremse -480,96\nSoforthilfe -240,00":            "price_brake:480.96,december_aid:240.00",
	} {
		s, _ := reading.Pasted(text, calendar.Period{})
		if !strings.Contains(show(s), want) {
			t.Errorf("%s: %s", text, show(s))
		}
	}
}
