package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/waermecheck/waermecheck/pricing/exact"
)

// A list gives the outcomes allowed, and at_stake holds within a euro.
func TestVerdictCasesThroughTheCommand(t *testing.T) {
	c := newCLI(t)
	files, err := filepath.Glob("../../pricing/testdata/verdicts/*.json")
	if err != nil || len(files) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, name := range files {
		var given struct {
			Check    json.RawMessage
			Expected struct {
				Verdict, Causes []string
				Gross           string
				AtStake         exact.Money `json:"at_stake"`
				Aspects         map[string][]string
			}
		}
		var got struct {
			Verdict, Gross string
			AtStake        exact.Money `json:"at_stake"`
			Aspects        map[string]struct{ Status string }
			Findings       []struct{ Cause string }
		}
		file, err := os.ReadFile(name)
		check(t, err)
		check(t, json.Unmarshal(file, &given))
		check(t, json.Unmarshal([]byte(c.run(done, string(given.Check), "check", "-", "--json")), &got))
		want := given.Expected
		allows := func(list []string, value string) bool { return list == nil || slices.Contains(list, value) }
		isRight := allows(want.Verdict, got.Verdict) && (want.Gross == "" || want.Gross == got.Gross)
		isRight = isRight && (!want.AtStake.Known() || got.AtStake.Near(want.AtStake, 100))
		for topic, allowed := range want.Aspects {
			isRight = isRight && allows(allowed, got.Aspects[topic].Status)
		}
		for _, f := range got.Findings {
			isRight = isRight && allows(want.Causes, f.Cause)
		}
		if !isRight {
			t.Errorf("%s: got %+v, want %+v", filepath.Base(name), got, want)
		}
	}
}

// The bills are made up. The brake is (12 ct × 1.07 − 9.5 ct) × 80 % of 18,000 kWh, which is 480.96 €, and the aid 120 % of 200 €.
func TestBatchTellsTheReliefsApartAndTakesFactors(t *testing.T) {
	c := newCLI(t)
	for name, file := range map[string]string{
		"columns": "Objekt;Tarif;Von;Bis;Verbrauch (kWh);Arbeitspreis (ct/kWh);Rechnungsbetrag;Prognose;Abschlag September 2022;" +
			"Entlastung Preisbremse 2023;Soforthilfe Dezember 2022\n" +
			"A;own;01.01.2023;31.12.2023;18.000;12,00;2.311,20;18.000;200,00;400,00;240,00\n",
		"rows": "Objekt;Tarif;Von;Bis;Prognose;Position;Menge;Einzelpreis;Preisfaktor;Netto\n" +
			"A;own;01.01.2023;31.12.2023;18.000;Arbeitspreis;18.000 kWh;8,00 ct/kWh;1,5;2.160,00\n" +
			"A;own;01.01.2023;31.12.2023;18.000;Preisbremse Januar bis Juni;;;;-200,00\n" +
			"A;own;01.01.2023;31.12.2023;18.000;Preisbremse Juli bis Dezember;;;;-200,00\n" +
			"A;own;01.01.2023;31.12.2023;18.000;Dezemberhilfe;;;;-240,00\n",
	} {
		contains(t, c.run(done, "", "batch", c.file(name+".csv", []byte(file)), "--json"), `"verdict":"overcharged"`, `"80.96"`)
	}
}
