package main

import (
	"strings"
	"testing"
)

// The prices are made up. The sheet before has 10.58 ct.
func addedPeriod(energy string) string {
	return "id: fuw-niedertemperatur\nperiods:\n  - from: 2026-10-01\n    to: 2027-03-31\n    source: {title: Erfunden}\n    prices: {energy: " + energy + "}\n"
}

func TestImportingATariffCatchesSlips(t *testing.T) {
	c := newCLI(t)
	for file, message := range map[string]string{
		addedPeriod("108.0"): "line 6: periods[0].prices.energy: 108.0 is far from 10.58",
		addedPeriod("0.108"): "--confirm",
		addedPeriod("10,80"): "line 6: Write 10,80 with a decimal point: 10.80",
		strings.Replace(addedPeriod("x"), "{energy: x}", "\n      energy: 1.010,80", 1): "1010.80",
		addedPeriod("10.80") + "---\n" + addedPeriod("10.90"):                           "line 8: A second document",
	} {
		contains(t, c.run(badInput, file, "tariffs", "import", "-"), message)
	}
	c.run(done, "---\n"+addedPeriod("108.0")+"---\n", "tariffs", "import", "-", "--confirm")
	contains(t, c.run(done, "", "tariffs", "show", "fuw-niedertemperatur"), "108.0")

	c.run(done, "", "tariffs", "remove-period", "fuw-niedertemperatur", "2026-10-01")
	if shown := c.run(done, "", "tariffs", "show", "fuw-niedertemperatur"); strings.Contains(shown, "2026-10-01") {
		t.Errorf("the period is still there: %s", shown)
	}
	contains(t, c.run(badInput, "", "tariffs", "remove-period", "fuw-niedertemperatur", "2026-04-01"), "No imported period begins on 2026-04-01")
	c.run(done, addedPeriod("10.80"), "tariffs", "import", "-")
}

func TestAPartialSheetAsksAboutWhatItLacks(t *testing.T) {
	c := newCLI(t)
	for _, id := range []string{"leipzig-basis", "potsdam", "kiel-verbundnetz"} {
		c.run(done, "", "audit", id)
	}
	// 10 MWh × 115.82 + 10 kW × 87.68 + 108.00 are 2,143.00 net and 2,550.17 gross. A fee of 20.00 makes 2,573.97.
	const bill = `{"tariff": "potsdam", "from": "2026-01-01", "to": "2026-12-31", "capacity": "10 kW", "quantities": {"meter_kind": "2"},
		"heat": [{"from": "2026-01-01", "to": "2026-12-31", "amount": "10 MWh"}], "supplier": `
	const lines = `"lines": [{"label": "Arbeitspreis", "net": "1158.20"}, {"label": "Leistungspreis", "net": "876.80"}, {"label": "Messpreis", "net": "108.00"}`
	contains(t, c.run(done, bill+`{"gross": "2550.17", `+lines+`]}}`, "check", "-", "--json"), `"verdict": "matches"`)
	for _, supplier := range []string{`{"gross": "2573.97"}}`, `{"gross": "2573.97", ` + lines + `, {"label": "Servicepauschale", "net": "20.00"}]}}`} {
		result := c.run(done, bill+supplier, "check", "-", "--json")
		contains(t, result, `"partial_sheet"`, `"23.80"`)
		if strings.Contains(result, "overcharged") {
			t.Errorf("%s is accused", supplier)
		}
	}
}
