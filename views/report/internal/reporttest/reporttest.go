// Package reporttest has the made-up bill that the tests of the outputs render.
package reporttest

import (
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Today lies within every deadline of the bill.
var Today = calendar.On(2026, 2, 1)

// Overcharged is a row for 10,000 kWh in 2025 that are owed at 10 ct and billed at 11 ct.
// With 19 % VAT that is 1,190 € against 1,309 €, so 119 € too much.
func Overcharged(t testing.TB, reference string) *tally.Entry {
	t.Helper()
	year := calendar.Period{From: calendar.On(2025, 1, 1), To: calendar.On(2025, 12, 31)}
	heat := pricing.Quantity{Value: exact.Int(10_000), Unit: pricing.KWh}
	owed := pricing.Price{Value: exact.Int(10), Unit: pricing.CentsPerKWh}
	billed := pricing.Price{Value: exact.Int(11), Unit: pricing.CentsPerKWh}
	c := &pricing.Check{
		Tariff:       pricing.TariffRef{ID: pricing.OwnID},
		Name:         "Beispielwerk",
		Period:       year,
		Heat:         []pricing.Heat{{Period: year, Amount: heat}},
		PricePeriods: []pricing.PricePeriod{{Period: year, Prices: map[pricing.Key]pricing.Price{pricing.Energy: owed}}},
		Supplier: pricing.Supplier{
			Lines: []pricing.SupplierLine{{Item: pricing.Energy, Quantity: heat, Price: billed, Net: exact.Cents(1100_00)}},
			Gross: exact.Cents(1309_00),
		},
	}
	r, err := verify.Check(c, nil)
	if err != nil {
		t.Fatal(err)
	}
	e := &tally.Entry{Row: tally.Row{Number: 2, Reference: reference}, Cells: []tally.Cell{{Text: reference}}, Check: c}
	e.Finish(r)
	return e
}

// Summary sums some entries up.
func Summary(entries ...*tally.Entry) *tally.Summary {
	s := &tally.Summary{}
	for _, e := range entries {
		s.Add(e)
	}
	s.Close()
	return s
}

// Says requires phrases in a text, however it is spaced and broken into lines.
func Says(t testing.TB, text string, phrases ...string) {
	t.Helper()
	flowing := strings.Join(strings.Fields(text), " ")
	for _, phrase := range phrases {
		if !strings.Contains(flowing, phrase) {
			t.Errorf("no %q in:\n%s", phrase, text)
		}
	}
}
