package exact_test

import (
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/pricing/exact"
)

func TestDivisionComesLast(t *testing.T) {
	if got := exact.Cost(exact.Int(322), exact.Must("33.17"), exact.Ratio{Num: 3, Den: 12}); got.String() != "2670.19" {
		t.Errorf("2670.185 gives %s", got)
	}
	if got := exact.Cost(exact.Int(-1), exact.Must("0.005"), exact.Whole); got.String() != "-0.01" {
		t.Errorf("−0.005 gives %s", got)
	}
}

// The sizes reach from machine words to well beyond, so both paths of Product are held against math/big.
func TestProductIsExact(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	sized := func() int64 { return random.Int64() >> random.IntN(63) }
	for range 20_000 {
		sign := 1 - 2*random.Int64N(2)
		a, b := exact.New(sign*sized(), -random.Int32N(11)), exact.New(sized(), 3-random.Int32N(11))
		r, places := exact.Ratio{Num: sized(), Den: max(1, sized())}, random.Int32N(7)
		product := new(big.Rat).Mul(a.Rat(), b.Rat())
		want := product.Mul(product, big.NewRat(r.Num, r.Den)).FloatString(int(places))
		if strings.Trim(want, "-0.") == "" {
			want = strings.TrimPrefix(want, "-")
		}
		if got := exact.Product(a, b, r, places).String(); got != want {
			t.Fatalf("%s × %s × %v is %s, want %s", a, b, r, got, want)
		}
	}
}
