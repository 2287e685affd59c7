package token_test

import (
	"fmt"
	"testing"

	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

func only(t *testing.T, text string, billed calendar.Period) token.Token {
	t.Helper()
	tokens := token.ScanWithin(text, billed)
	if len(tokens) != 1 {
		t.Fatalf("%q is cut into %v", text, tokens)
	}
	return tokens[0]
}

func TestFiguresWithTheirUnits(t *testing.T) {
	for _, c := range []struct {
		text, value string
		unit        token.Unit
	}{
		{"1.234,56 €", "1234.56", token.Euro},
		{"EUR 12,00", "12.00", token.Euro},
		{"50,00-", "-50.00", token.Unit{}},
		{"18.400 kWh", "18400", token.Unit{Of: pricing.KWh}},
		{"8,235 Cent je kWh", "8.235", token.Unit{Currency: token.Cents, Of: pricing.KWh}},
		{"47,22 €/kW/a", "47.22", token.Unit{Currency: token.Euros, Of: pricing.KW, Time: token.Years}},
		{"9,50 € mtl.", "9.50", token.Unit{Currency: token.Euros, Time: token.Months}},
		{"183/365", "183", token.Unit{Time: token.Days}},
		{"6 von 12 Monaten", "6", token.Unit{Time: token.Months}},
		{"2 Stück", "2", token.Unit{Pieces: true}},
		{"19 %", "19", token.Unit{Percent: true}},
	} {
		got := only(t, c.text, calendar.Period{})
		if got.Kind != token.Number || got.Value.String() != c.value || got.Unit != c.unit {
			t.Errorf("%q: got %s in %+v", c.text, got.Value, got.Unit)
		}
	}
}

func TestOnlyAnOpenNotationHasASecondReading(t *testing.T) {
	open, plain := only(t, "18.400", calendar.Period{}), only(t, "18.400,5", calendar.Period{})
	if open.Other.String() != "18.400" || plain.Other.Known() {
		t.Errorf("got %s and %s", open.Other, plain.Other)
	}
}

func TestWhatLooksLikeAnAmount(t *testing.T) {
	for text, want := range map[string]bool{"12,50": true, "12 €": true, "12": false, "12,500 €": false, "12,50 ct/kWh": false} {
		_, got := only(t, text, calendar.Period{}).Money()
		if got != want {
			t.Errorf("%q: want %t", text, want)
		}
	}
}

func TestDates(t *testing.T) {
	billed := calendar.Period{From: calendar.On(2023, 7, 1), To: calendar.On(2024, 6, 30)}
	for text, want := range map[string]string{
		"1.4.24":                    "{2024-04-01 2024-04-01}",
		"01.01.2024 bis 31.03.2024": "{2024-01-01 2024-03-31}",
		"01.10.-31.03.2024":         "{2023-10-01 2024-03-31}",
		"01.07. – 31.12.":           "{2023-07-01 2023-12-31}",
		"3. März 2024":              "{2024-03-03 2024-03-03}",
		"Jan - Feb 2024":            "{2024-01-01 2024-02-29}",
		"02/2024":                   "{2024-02-01 2024-02-29}",
		"Q4 2023":                   "{2023-10-01 2023-12-31}",
		"2. Halbjahr 2023":          "{2023-07-01 2023-12-31}",
	} {
		got := fmt.Sprint(only(t, text, billed).Period)
		if got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestARowKeepsItsCellsAndADashIsNoMinus(t *testing.T) {
	const row = "CO2-Preis Zone 1-15 kW\t-3,00"
	var got []string
	for _, each := range token.Scan(row) {
		got = append(got, fmt.Sprint(row[each.Start:each.End], "/", each.InNewCell))
	}
	if fmt.Sprint(got) != "[CO2-Preis/false Zone/false 1/false -/false 15 kW/false -3,00/true]" {
		t.Error(got)
	}
}

func TestCluesIgnoreCaseAndMayAskForAWordsEdge(t *testing.T) {
	clues := token.NewClues("abschläge, gas ")
	for row, want := range map[string]bool{"Gezahlte ABSCHLÄGE 12,00": true, "Gas": true, "Gasse": false, "Biogas": false} {
		if clues.In(token.Words(token.Scan(row))) != want {
			t.Errorf("%q: want %t", row, want)
		}
	}
}
