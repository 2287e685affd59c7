package exact

import (
	"math/bits"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Ratio is a fraction such as 183/365. Num is not negative and Den is positive.
type Ratio struct{ Num, Den int64 }

// The neutral factors.
var (
	Whole = Ratio{1, 1}
	One   = Int(1)
)

// Times multiplies two ratios.
func (r Ratio) Times(s Ratio) Ratio { return Ratio{r.Num * s.Num, r.Den * s.Den} }

// Reduced returns r in lowest terms.
func (r Ratio) Reduced() Ratio {
	a, b := r.Num, r.Den
	for b != 0 {
		a, b = b, a%b
	}
	return Ratio{r.Num / a, r.Den / a}
}

// Percent returns r in per cent, rounded.
func (r Ratio) Percent(places int32) Number { return Product(hundred, One, r, places) }

var hundred = Int(100)

// Product returns a × b × r, rounded once, half away from zero. The division
// comes last, so 322 × 33.17 × 3/12 is exactly 2670.185 before it is rounded.
func Product(a, b Number, r Ratio, places int32) Number {
	if n, ok := smallProduct(a, b, r, places); ok {
		return n
	}
	top := a.Decimal().Mul(b.Decimal()).Mul(decimal.NewFromInt(r.Num))
	return fromDecimal(top.DivRound(decimal.NewFromInt(r.Den), places))
}

// smallProduct is Product in machine words, and reports false on overflow.
func smallProduct(a, b Number, r Ratio, places int32) (Number, bool) {
	x, okA := a.small()
	y, okB := b.small()
	over, top := bits.Mul64(x, y)
	if !okA || !okB || over != 0 || r.Num < 0 {
		return Number{}, false
	}
	den := uint64(r.Den)
	exp := int(a.exp + b.exp + places)
	switch {
	case max(exp, -exp) >= len(powers):
		return Number{}, false
	case exp > 0:
		over, top = bits.Mul64(top, uint64(powers[exp]))
	default:
		over, den = bits.Mul64(den, uint64(powers[-exp]))
	}
	if over != 0 {
		return Number{}, false
	}
	hi, lo := bits.Mul64(top, uint64(r.Num))
	if hi >= den {
		return Number{}, false
	}
	quotient, rest := bits.Div64(hi, lo, den)
	if quotient >= wordLimit-1 {
		return Number{}, false
	}
	if rest >= den-rest {
		quotient++
	}
	digits := int64(quotient)
	if (a.digits < 0) != (b.digits < 0) {
		digits = -digits
	}
	return Number{digits: digits, exp: -places, known: true}, true
}

// AppendText implements encoding.TextAppender.
func (r Ratio) AppendText(b []byte) ([]byte, error) {
	return strconv.AppendInt(append(strconv.AppendInt(b, r.Num, 10), '/'), r.Den, 10), nil
}

// MarshalText implements encoding.TextMarshaler.
func (r Ratio) MarshalText() ([]byte, error) { return r.AppendText(nil) }

// UnmarshalText implements encoding.TextUnmarshaler.
func (r *Ratio) UnmarshalText(b []byte) error {
	top, bottom, _ := strings.Cut(string(b), "/")
	num, errNum := strconv.ParseInt(top, 10, 64)
	den, errDen := strconv.ParseInt(bottom, 10, 64)
	if errNum != nil || errDen != nil || num < 0 || den <= 0 {
		return problem.New(problem.NotANumber)
	}
	*r = Ratio{num, den}
	return nil
}
