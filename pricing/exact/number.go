// Package exact holds the numbers of a bill: decimals that remember how many
// places they were written with, money, and ratios that divide last.
package exact

import (
	"cmp"
	"math/big"
	"math/bits"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Limits on what Parse accepts. They keep every product small enough to be quick.
const (
	MaxWholeDigits = 12
	MaxPlaces      = 10
)

// Number is a decimal that may be unknown. The zero value is unknown and counts
// as 0 in arithmetic; every result of arithmetic is known.
//
// Nearly every figure of a bill fits a machine word, where arithmetic allocates
// nothing. That makes a batch several times as fast. The rest are decimals.
type Number struct {
	// The value is digits × 10^exp, unless wide is set.
	digits int64
	exp    int32
	known  bool
	wide   *decimal.Decimal
}

// New returns value × 10^exp.
func New(value int64, exp int32) Number {
	if !fitsWord(value) {
		return fromDecimal(decimal.New(value, exp))
	}
	return Number{digits: value, exp: exp, known: true}
}

// Int returns a whole number.
func Int(value int) Number { return New(int64(value), 0) }

// Parse reads a plain decimal with a point, such as "-8.300".
func Parse(s string) (Number, error) {
	digits, negative := strings.CutPrefix(s, "-")
	whole, places, hasPoint := strings.Cut(digits, ".")
	if !allDigits(whole) || (hasPoint && !allDigits(places)) {
		if HasExponent(s) {
			return Number{}, problem.New(problem.Exponent)
		}
		return Number{}, problem.New(problem.NotANumber)
	}
	if len(whole) > MaxWholeDigits || len(places) > MaxPlaces {
		return Number{}, problem.New(problem.TooManyDigit)
	}
	if len(whole)+len(places) > 18 {
		d, err := decimal.NewFromString(s)
		return fromDecimal(d), err
	}
	var value int64
	for _, c := range []byte(digits) {
		if c != '.' {
			value = value*10 + int64(c-'0')
		}
	}
	if negative {
		value = -value
	}
	return New(value, -int32(len(places))), nil
}

// Must is Parse for literals in code.
func Must(s string) Number {
	n, err := Parse(s)
	if err != nil {
		panic(err)
	}
	return n
}

// HasExponent reports whether s looks like 1e5 or 1,8E+04.
func HasExponent(s string) bool {
	i := strings.IndexAny(s, "eE")
	return i > 0 && allDigits(s[i-1:i]) && allDigits(strings.TrimLeft(s[i+1:], "+-"))
}

func allDigits(s string) bool {
	for _, c := range []byte(s) {
		if c < '0' || c > '9' {
			return false
		}
	}
	return s != ""
}

// FromRat rounds r half away from zero.
func FromRat(r *big.Rat, places int32) Number {
	return fromDecimal(decimal.NewFromBigRat(r, places))
}

// Known reports whether n has a value.
func (n Number) Known() bool { return n.known }

// Decimal returns the value.
func (n Number) Decimal() decimal.Decimal {
	if n.wide != nil {
		return *n.wide
	}
	return decimal.New(n.digits, n.exp)
}

// Rat returns the value as a new ratio.
func (n Number) Rat() *big.Rat {
	if n.wide == nil && n.exp <= 0 && int(-n.exp) < len(powers) {
		return big.NewRat(n.digits, powers[-n.exp])
	}
	return n.Decimal().Rat()
}

// Sign returns -1, 0 or 1.
func (n Number) Sign() int {
	if n.wide != nil {
		return n.wide.Sign()
	}
	return cmp.Compare(n.digits, 0)
}

// Places is the number of decimals that n is written with.
func (n Number) Places() int32 { return max(0, -n.exp) }

// IsWhole reports whether n has no fraction.
func (n Number) IsWhole() bool { return n.Trim().exp >= 0 }

// Int cuts the fraction off.
func (n Number) Int() int {
	if n.wide == nil && n.exp <= 0 && int(-n.exp) < len(powers) {
		return int(n.digits / powers[-n.exp])
	}
	return int(n.Decimal().IntPart())
}

// Cmp compares by value.
func (n Number) Cmp(m Number) int {
	if a, b, _, ok := aligned(n, m); ok {
		return cmp.Compare(a, b)
	}
	return n.Decimal().Cmp(m.Decimal())
}

// Equal compares by value: 7.2 equals 7.200.
func (n Number) Equal(m Number) bool { return n.Cmp(m) == 0 }

// Add returns n + m.
func (n Number) Add(m Number) Number {
	switch {
	case !n.known:
		m.known = true
		return m
	case m.Sign() == 0:
		return n
	}
	if a, b, exp, ok := aligned(n, m); ok {
		return New(a+b, exp)
	}
	return fromDecimal(n.Decimal().Add(m.Decimal()))
}

// Sub returns n − m.
func (n Number) Sub(m Number) Number {
	n.known = true
	return n.Add(m.Neg())
}

// Mul returns n × m.
func (n Number) Mul(m Number) Number {
	x, okN := n.small()
	y, okM := m.small()
	over, product := bits.Mul64(x, y)
	if okN && okM && over == 0 && product < wordLimit {
		return New(n.digits*m.digits, n.exp+m.exp)
	}
	return fromDecimal(n.Decimal().Mul(m.Decimal()))
}

// Neg returns −n.
func (n Number) Neg() Number {
	if n.wide != nil {
		return fromDecimal(n.wide.Neg())
	}
	return New(-n.digits, n.exp)
}

// Abs returns |n|.
func (n Number) Abs() Number {
	if n.Sign() < 0 {
		return n.Neg()
	}
	n.known = true
	return n
}

// Shift returns n × 10^exp.
func (n Number) Shift(exp int32) Number {
	switch {
	case exp == 0:
		return n
	case n.wide != nil:
		return fromDecimal(n.wide.Shift(exp))
	}
	return New(n.digits, n.exp+exp)
}

// Round rounds half away from zero.
func (n Number) Round(places int32) Number { return Product(n, One, Whole, places) }

// Ceil rounds up to a whole number.
func (n Number) Ceil() Number { return fromDecimal(n.Decimal().Ceil()) }

// Quo returns n ÷ m, rounded half away from zero. m must not be zero.
func (n Number) Quo(m Number, places int32) Number {
	if divisor, ok := m.small(); ok && divisor != 0 {
		return Product(n, New(int64(m.Sign()), -m.exp), Ratio{1, int64(divisor)}, places)
	}
	return fromDecimal(n.Decimal().DivRound(m.Decimal(), places))
}

// Trim drops trailing zeros.
func (n Number) Trim() Number {
	for n.wide != nil && n.exp < 0 && n.Round(-n.exp-1).Equal(n) {
		n = n.Round(-n.exp - 1)
	}
	for n.wide == nil && n.exp < 0 && n.digits%10 == 0 {
		n.digits, n.exp = n.digits/10, n.exp+1
	}
	return n
}

// HalfStep is half a unit of the given decimal place: what rounding may have hidden.
func HalfStep(places int32) Number { return New(5, -places-1) }

// Min returns the smaller number.
func Min(a, b Number) Number {
	if a.Cmp(b) <= 0 {
		return a
	}
	return b
}

// Max returns the larger number.
func Max(a, b Number) Number {
	if a.Cmp(b) >= 0 {
		return a
	}
	return b
}

func (n Number) String() string {
	var buf [32]byte
	return string(n.Append(buf[:0]))
}

// Append writes n with all its places.
func (n Number) Append(b []byte) []byte {
	value, ok := n.small()
	if !ok || n.exp > 0 {
		return append(b, n.Decimal().StringFixed(n.Places())...)
	}
	if n.Sign() < 0 {
		b = append(b, '-')
	}
	var buf [20]byte
	digits := strconv.AppendUint(buf[:0], value, 10)
	whole := len(digits) - int(n.Places())
	if whole <= 0 {
		b = append(b, "0."...)
		return append(append(b, strings.Repeat("0", -whole)...), digits...)
	}
	b = append(b, digits[:whole]...)
	if whole < len(digits) {
		b = append(append(b, '.'), digits[whole:]...)
	}
	return b
}

// AppendText implements encoding.TextAppender.
func (n Number) AppendText(b []byte) ([]byte, error) { return n.Append(b), nil }

// MarshalText implements encoding.TextMarshaler.
func (n Number) MarshalText() ([]byte, error) { return n.Append(nil), nil }

// UnmarshalText implements encoding.TextUnmarshaler.
func (n *Number) UnmarshalText(b []byte) (err error) {
	*n, err = Parse(string(b))
	return err
}
