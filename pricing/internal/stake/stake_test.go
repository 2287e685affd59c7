package stake

import (
	"testing"

	"github.com/waermecheck/waermecheck/pricing/exact"
)

func TestAEuroCountsInEitherDirection(t *testing.T) {
	for cents, want := range map[int]bool{-100: true, -99: false, 0: false, 99: false, 100: true} {
		if Counts(exact.Cents(cents)) != want {
			t.Errorf("%d cents: want %t", cents, want)
		}
	}
	if Counts(exact.Money{}) {
		t.Error("an unknown amount counts")
	}
}
