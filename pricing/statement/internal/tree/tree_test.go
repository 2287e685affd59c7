package tree

import (
	"testing"

	"github.com/waermecheck/waermecheck/pricing/exact"
)

func euros(n int) exact.Money { return exact.Cents(100 * n) }

// Of 1,000 €, 700 € go by use, 300 € of water join them, and the flat has a tenth.
func TestAnAddedCostIsNotScaledWithItsPot(t *testing.T) {
	tr := New()
	pot := tr.Root(euros(1000))
	flat := tr.Share(tr.Sum(euros(1000), tr.Share(pot, euros(700))), euros(100))
	tr.Try(func() {
		tr.Add(pot, euros(-500))
		if got := tr.Amount(flat).String(); got != "65.00" {
			t.Errorf("the flat has %s, want a tenth of 350 + 300", got)
		}
	})
	if got := tr.Amount(flat).String(); got != "100.00" {
		t.Errorf("the trial has left %s", got)
	}
}

func TestAnUnknownAmountPassesOnAProportion(t *testing.T) {
	tr := New()
	pot := tr.Root(euros(1000))
	part := tr.Share(pot, exact.Money{})
	flat := tr.Share(part, euros(40))
	tr.Set(pot, euros(750))
	if tr.Amount(part).Known() || tr.Amount(flat).String() != "30.00" {
		t.Errorf("the part is %s and the flat has %s", tr.Amount(part), tr.Amount(flat))
	}
}
