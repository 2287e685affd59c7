package tariffs_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

func TestShippedTariffsAreComplete(t *testing.T) {
	for id, file := range tariffs.Shipped() {
		tariff, err := tariffs.Parse(file)
		if err != nil || tariff.ID != id {
			t.Fatalf("%s: %v", id, err)
		}
		texts := tariff.Readings
		for _, key := range tariff.Keys() {
			item, _ := tariff.Item(key)
			priced := item.AtCost || item.Owed == pricing.LeftOpen
			for _, p := range tariff.Periods {
				priced = priced || p.Prices[key].Known()
			}
			texts = append(texts, item.Label)
			if !priced {
				t.Errorf("%s has no price for %s", id, key)
			}
		}
		for _, x := range tariff.Indices {
			texts = append(texts, x.Label)
		}
		for _, text := range texts {
			if text.EN == "" {
				t.Errorf("%s has no English for %q", id, text.DE)
			}
		}
	}
}

const small = `id: small
name: Made up
items:
  - {key: energy, label: Wärme, per: heat, unit: ct/kWh}
indices:
  - {symbol: G, label: Gas, role: fuel, base_value: 100}
clauses:
  - label: Wärme
    base_prices: {energy: 10}
    steps:
      - {name: P, formula: P0 * G/G0, round: 2}
periods:
  - from: 2025-01-01
    to: 2025-12-31
    source: {title: Made up}
    prices:
      energy: 10.10
`

func TestBadFilesNameTheirLine(t *testing.T) {
	for _, c := range [][3]string{
		{"energy: 10.10", "energy:", "line 17: periods[0].prices.energy: required"},
		{"energy: 10.10", "energy: 10,10", "line 17: periods[0].prices.energy: not_a_number"},
		{"energy: 10.10", "energy: -1", "line 17: periods[0].prices.energy: negative"},
		{"energy: 10.10", "energy: 1\n      energy: 2", "line 18: periods[0].prices.energy: repeated"},
		{"name: Made up", "nmae: Made up", "line 2: nmae: unknown_field"},
		{"2025-12-31", "2025-02-30", "line 14: periods[0].to: no_such_date"},
		{"ct/kWh}", "ct/kWh, zones: [5, 3]}", "line 4: items[0].zones[1]: not_rising"},
		{"ct/kWh}", "ct/kWh, minimum: 5}", "line 4: items[0].key: parts_clash"},
		{"key: energy", "key: heat", "line 3: items: energy_needed"},
		{"G/G0", "G/H0", "line 11: clauses[0].steps[0].formula: formula_symbol 8 H0"},
		{"G/G0", "G/(G0-G0)", "line 10: clauses[0].steps: formula_division_by_zero 7"},
		{"G/G0", "exp(G)", "line 11: clauses[0].steps[0].formula: formula_call 6 exp"},
		{"    to:", "\tto:", "line 14: bad_yaml"},
	} {
		if _, err := tariffs.Parse(strings.Replace(small, c[0], c[1], 1)); err == nil || !strings.HasPrefix(err.Error(), c[2]) {
			t.Errorf("%s: %v, want %s", c[1], err, c[2])
		}
	}
}

// A file is refused with a problem, or it can be audited and written back unchanged.
func FuzzParse(f *testing.F) {
	f.Add(small)
	f.Add(strings.Replace(small, "name: Made up", `name: "true"`, 1))
	for _, file := range tariffs.Shipped() {
		f.Add(file)
	}
	f.Fuzz(func(t *testing.T, file string) {
		tariff, err := tariffs.Parse(file)
		if _, worded := problem.From(err); worded {
			return
		} else if err != nil {
			t.Fatal(err)
		}
		verify.AuditTariff(tariff, func(pricing.Series, calendar.Month) exact.Number { return exact.One })
		written, err := tariffs.Format(tariff)
		if err != nil {
			t.Fatal(err)
		}
		again, err := tariffs.Parse(string(written))
		before, _ := input.EncodeJSON(tariff)
		if after, _ := input.EncodeJSON(again); err != nil || !bytes.Equal(before, after) {
			t.Errorf("%v\nbefore %s\nafter  %s", err, before, after)
		}
	})
}
