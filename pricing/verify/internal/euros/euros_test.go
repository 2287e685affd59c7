package euros_test

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
)

func TestRoundGoesHalfAwayFromZero(t *testing.T) {
	for amount, want := range map[*big.Rat]int{
		big.NewRat(1005, 1000):        101,
		big.NewRat(-1005, 1000):       -101,
		big.NewRat(1004999, 1000_000): 100,
		big.NewRat(2, 3):              67,
	} {
		got := euros.Round(amount)
		if got.InCents() != want {
			t.Errorf("%s: got %s, want %d cents", amount, got, want)
		}
	}
}

// 7 € and 57 € on 500 € are 12.8 %.
func TestVATOnTakesTheAverageRate(t *testing.T) {
	var totals pricing.Totals
	totals.Add(exact.Cents(100_00), 7)
	totals.Add(exact.Cents(300_00), 19)
	totals.Add(exact.Cents(100_00), 0)
	totals.Close()
	got := fmt.Sprint(euros.VATOn(exact.Cents(50_00), totals), euros.VATOn(exact.Cents(50_00), pricing.Totals{}), euros.Untaxed(totals))
	if got != "6.40 0.00 100.00" {
		t.Error(got)
	}
}

func TestRanges(t *testing.T) {
	var empty euros.Range
	r := euros.Around(exact.Cents(10_00), exact.Cents(1_00))
	for want, got := range map[string]euros.Range{
		"{9.00 11.00}":  empty.Join(r),
		"{9.00 20.00}":  r.Join(euros.Only(exact.Cents(20_00))),
		"{18.00 22.00}": r.Plus(r).Plus(empty),
		"{10.00 11.00}": r.Within(euros.Range{Low: exact.Cents(10_00), High: exact.Cents(50_00)}),
	} {
		if fmt.Sprint(got) != want {
			t.Errorf("got %v, want %s", got, want)
		}
	}
	for cents, want := range map[int]bool{8_97: false, 8_98: true, 11_02: true, 11_03: false} {
		if r.Allows(exact.Cents(cents), 2) != want {
			t.Errorf("%d cents: want %t", cents, want)
		}
	}
	if empty.Allows(exact.NoMoney, 2) {
		t.Error("an empty range allows zero")
	}
}

func TestJoiningAnEmptyRangeChangesNothing(t *testing.T) {
	r := euros.Around(exact.Cents(10_00), exact.Cents(1_00))
	got := r.Join(euros.Range{})
	if fmt.Sprint(got) != "{9.00 11.00}" {
		t.Errorf("got %v", got)
	}
}

// 8.235 ct are 9.79965 ct with 19 %, and 8.81145 ct with 7 %.
func TestIsGrossOf(t *testing.T) {
	net := pricing.Price{Value: exact.Must("8.235"), Unit: pricing.CentsPerKWh}
	for printed, want := range map[string]bool{
		"9.800 ct/kWh":  true,
		"9.801 ct/kWh":  true,
		"9.802 ct/kWh":  false,
		"8.81 ct/kWh":   true,
		"98.00 EUR/MWh": true,
		"8.235 ct/kWh":  false,
	} {
		var theirs pricing.Price
		err := theirs.UnmarshalText([]byte(printed))
		if err != nil || euros.IsGrossOf(theirs, net) != want {
			t.Errorf("%s: want %t (%v)", printed, want, err)
		}
	}
}
