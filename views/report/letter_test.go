package report

import (
	"bytes"
	"os/exec"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

func TestLetterPrintsNamesAndOnlyWhatWasChecked(t *testing.T) {
	year := calendar.Period{From: calendar.On(2025, 1, 1), To: calendar.On(2025, 12, 31)}
	// Made up: 10,000 kWh at 10 ct, billed at 11.9 ct.
	c := &pricing.Check{
		Tariff:       pricing.TariffRef{ID: pricing.OwnID},
		Period:       year,
		Heat:         []pricing.Heat{{Period: year, Amount: pricing.Quantity{Value: exact.Int(10_000), Unit: pricing.KWh}}},
		PricePeriods: []pricing.PricePeriod{{Period: year, Prices: map[pricing.Key]pricing.Price{"energy": {Value: exact.Int(10), Unit: pricing.CentsPerKWh}}}},
		Supplier: pricing.Supplier{Lines: []pricing.SupplierLine{{
			Item:  "energy",
			Price: pricing.Price{Value: exact.Must("11.9"), Unit: pricing.CentsPerKWh},
			Net:   exact.Cents(119_000),
		}}},
	}
	r, err := verify.Check(c, nil)
	if err != nil {
		t.Fatal(err)
	}
	letter := NewLetter(verify.Objection, c, r, Parties{Name: "Yılmaz Łukasiewicz Nguyễn 😀", Address: strings.Repeat("x", 300)}, calendar.On(2026, 2, 1))
	for _, phrase := range []string{
		"226,10 € brutto zu meinen Lasten",
		"11,90 ct/kWh statt 10,00 ct/kWh",
		"bis zum 22.02.2026",
		"unter Vorbehalt",
		"[Anschrift des Versorgers]",
	} {
		if !strings.Contains(letter.Text(), phrase) {
			t.Errorf("no %q in:\n%s", phrase, letter.Text())
		}
	}
	pdf, err := letter.PDF()
	if err != nil || !bytes.HasPrefix(pdf, []byte("%PDF")) {
		t.Fatal(err)
	}
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext is not installed, so the PDF's text is not read back")
	}
	read := exec.CommandContext(t.Context(), "pdftotext", "-", "-")
	read.Stdin = bytes.NewReader(pdf)
	if text, err := read.Output(); err != nil || !strings.Contains(string(text), "Yılmaz Łukasiewicz Nguyễn ?") {
		t.Errorf("%v: %s", err, text)
	}
}
