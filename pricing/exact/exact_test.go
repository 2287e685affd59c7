package exact_test

import (
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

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

// Machine words and decimals must agree in value and in places, also where a word overflows.
func TestWordsAgreeWithDecimals(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	draw := func() (exact.Number, decimal.Decimal) {
		digits, exp := random.Int64()>>random.IntN(64), int32(random.IntN(24)-20)
		if random.IntN(2) == 0 {
			digits = -digits
		}
		return exact.New(digits, exp), decimal.New(digits, exp)
	}
	for range 20_000 {
		a, x := draw()
		b, y := draw()
		same := func(name string, got exact.Number, want decimal.Decimal) {
			if !got.Decimal().Equal(want) || (b.Sign() != 0 && got.Decimal().Exponent() != want.Exponent()) {
				t.Fatalf("%s of %s and %s is %s, want %s", name, a, b, got, want)
			}
		}
		same("sum", a.Add(b), x.Add(y))
		same("difference", a.Sub(b), x.Sub(y))
		same("product", a.Mul(b), x.Mul(y))
		if b.Sign() != 0 {
			same("quotient", a.Quo(b, 4), x.DivRound(y, 4))
		}
		trimmed := a.Mul(b).Trim()
		if a.Cmp(b) != x.Cmp(y) || a.IsWhole() != x.IsInteger() || a.Rat().Cmp(x.Rat()) != 0 || trimmed.String() != x.Mul(y).String() {
			t.Fatalf("%s and %s compare, convert or trim otherwise", a, b)
		}
	}
}

func TestCentsOfAHugeAmountKeepTheirSign(t *testing.T) {
	huge := exact.Cost(exact.Must("999999999999"), exact.Must("999999999999"), exact.Whole)
	if huge.InCents() < 1e15 || huge.Neg().InCents() > -1e15 {
		t.Errorf("%s is %d cents", huge, huge.InCents())
	}
	// Callers scale cents by up to a hundred. The second amount still fits 64 bits.
	for _, amount := range []exact.Money{huge, exact.Cost(exact.Must("90000000000"), exact.Must("1000000"), exact.Whole)} {
		if amount.InCents() != 1e15 || amount.Neg().InCents() != -1e15 {
			t.Errorf("%s does not stop at ten trillion euros: %d cents", amount, amount.InCents())
		}
	}
}
