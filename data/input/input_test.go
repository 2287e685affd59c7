package input_test

import (
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/views/text"
)

type printable interface{ String() string }

// table asserts what each text reads as: a value, or a problem's code.
func table[T printable](t *testing.T, read func(string) (T, error), cases map[string]string) {
	t.Helper()
	for typed, want := range cases {
		value, err := read(typed)
		got := value.String()
		if problems, bad := problem.From(err); bad {
			got = string(problems[0].Code)
		}
		if got != want {
			t.Errorf("%q reads as %s, want %s", typed, got, want)
		}
	}
}

func TestQuantities(t *testing.T) {
	table(t, func(s string) (pricing.Quantity, error) { return input.Quantity(s, input.DecimalComma, pricing.KWh) }, map[string]string{
		"18.400": "18400 kWh", "18 400 kWh": "18400 kWh", "18\u202f400": "18400 kWh", "18'400": "18400 kWh", "18,4 MWh": "18.4 MWh", "18.4mwh": "18.4 MWh",
		"18,400 MWh":  "18.400 MWh",
		"1.234.567,8": "1234567.8 kWh",
		"1,234,567.8": "1234567.8 kWh",
		"0.500":       "0.500 kWh",
		"1234.567":    "1234.567 kWh",
		",5":          "0.5 kWh",
		"−3":          "-3 kWh",
		"1e3":         "exponent",
		"1,8E+04":     "exponent",
		"18 kW":       "wrong_unit",
		"viel":        "not_a_number",
		"1.23.456":    "not_a_number",
		"18 4":        "not_a_number",
		"1,2,3":       "not_a_number", "1..000": "not_a_number", "1.000,5,5": "not_a_number", "12-15": "wrong_unit", "1234567890123": "too_many_digits",
	})
	table(t, func(s string) (pricing.Quantity, error) { return input.Quantity(s, input.Undecided, pricing.KWh) }, map[string]string{
		"5.100": "ambiguous_number", "5,100": "ambiguous_number", "5.10": "5.10 kWh", "5.100,0": "5100.0 kWh",
	})
}

func TestMoneyPricesAndMeters(t *testing.T) {
	table(t, input.Money, map[string]string{
		"1.406,50 €": "1406.50", "€ 1,406.50": "1406.50", "1.406": "1406.00", "1,406": "1406.00", "120,-": "120.00", "120,00-": "-120.00", "(12,50)": "-12.50",
		"-€5": "-5.00", "12,5 EUR": "12.50", "1406,505": "not_cents", "5 $": "wrong_unit",
	})
	table(t, func(s string) (pricing.Price, error) { return input.Price(s, pricing.CentsPerKWh) }, map[string]string{
		"8.235": "8.235 ct/kWh", "8,235 Cent": "8.235 ct/kWh", "72,51 €/MWh": "72.51 EUR/MWh", "0,08235 €": "0.08235 EUR/kWh", "47 €/kW": "wrong_unit",
	})
	table(t, input.MeterSize, map[string]string{"Qp 1,5": "1.5", "Qn= 1,50 m³/h": "1.50", "qp2.5": "2.5", "DN 20": "not_a_number"})
}

func TestDates(t *testing.T) {
	const first = "2026-04-01"
	table(t, func(s string) (printable, error) { return input.SheetDate(s, input.AnyOrder) }, map[string]string{
		"1.4.26":             first,
		"01.04.2026":         first,
		"1. April 2026":      first,
		"Apr 1, 2026":        first,
		"01-Apr-26":          first,
		first:                first,
		"2026/4/1":           first,
		first + "T00:00:00Z": first,
		"01042026":           first, "20260401": first, "010426": first, "46113": first, "46113,00": first, "30/09/2026": "2026-09-30", "9/30/26": "2026-09-30",
		"01/04/2026": "ambiguous_date",
		"29.2.2025":  "no_such_date",
		"29.2.2024":  "2024-02-29",
		"1.13.2026":  "no_such_date",
		"1.4.":       "not_a_date",
		"1.4.226":    "not_a_date",
		"2026":       "not_a_date",
	})
}

// Whatever reads as a number reads the same from the way that we write it.
func FuzzNumber(f *testing.F) {
	for _, seed := range []string{"18.400", "1,234,567.8 kWh", "(1,-)", "-,5", "1e", "Qp 1,5", "1.4.26", "46113,", " ,", "\xff1"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, typed string) {
		_, _ = input.SheetDate(typed, input.AnyOrder)
		_, _ = input.AnyPrice(typed)
		value, _, err := input.Number(typed, input.DecimalComma)
		if err != nil {
			return
		}
		for _, written := range []string{text.Typed(value), text.DE.Number(value)} {
			if again, _, err := input.Number(written, input.DecimalComma); err != nil || !again.Equal(value) || !strings.ContainsAny(typed, "0123456789") {
				t.Errorf("%q is %s, and %q is %s (%v)", typed, value, written, again, err)
			}
		}
	})
}
