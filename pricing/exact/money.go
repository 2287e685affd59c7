package exact

import (
	"cmp"

	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Money is an amount in euros and whole cents. Like Number, its zero value is
// unknown and counts as 0.
type Money struct{ n Number }

// NoMoney is a known amount of 0.00.
var NoMoney = Cents(0)

// Cents returns an amount of money.
func Cents(cents int) Money { return Money{New(int64(cents), -2)} }

// Cost returns a × b × r, rounded to cents.
func Cost(a, b Number, r Ratio) Money { return Money{Product(a, b, r, 2)} }

// ToMoney refuses a number with a fraction of a cent.
func ToMoney(n Number) (Money, error) {
	if n.exp == -2 {
		return Money{n}, nil
	}
	if rounded := n.Round(2); rounded.Equal(n) {
		return Money{rounded}, nil
	}
	return Money{}, problem.New(problem.NotCents)
}

// Known reports whether m has a value.
func (m Money) Known() bool { return m.n.known }

// Or returns m, or other if m is unknown.
func (m Money) Or(other Money) Money {
	if m.Known() {
		return m
	}
	return other
}

// Number returns the euros, with two places.
func (m Money) Number() Number {
	if m.Sign() == 0 {
		return NoMoney.n
	}
	return m.n
}

// Sign returns -1, 0 or 1.
func (m Money) Sign() int { return m.n.Sign() }

// Cmp compares two amounts.
func (m Money) Cmp(o Money) int {
	if inWords(m, o) {
		return cmp.Compare(m.n.digits, o.n.digits)
	}
	return m.n.Cmp(o.n)
}

// inWords reports whether the digits of both amounts are their cents, which need no aligning.
func inWords(a, b Money) bool { return a.n.wide == nil && b.n.wide == nil }

// Add returns m + o.
func (m Money) Add(o Money) Money {
	sum := m.n.digits + o.n.digits
	if inWords(m, o) && fitsWord(sum) {
		return Money{Number{digits: sum, exp: -2, known: true}}
	}
	return Money{m.n.Add(o.n)}
}

// Sub returns m − o.
func (m Money) Sub(o Money) Money {
	rest := m.n.digits - o.n.digits
	if inWords(m, o) && fitsWord(rest) {
		return Money{Number{digits: rest, exp: -2, known: true}}
	}
	return Money{m.n.Sub(o.n)}
}

// Neg returns −m.
func (m Money) Neg() Money { return Money{m.n.Neg()} }

// Abs returns |m|.
func (m Money) Abs() Money { return Money{m.n.Abs()} }

// Times returns m × r, rounded to cents.
func (m Money) Times(r Ratio) Money { return Cost(m.n, One, r) }

// Scale returns m × part ÷ whole, rounded to cents. whole must not be zero.
func (m Money) Scale(part, whole Number) Money { return Money{m.n.Mul(part).Quo(whole, 2)} }

// Near reports whether m and o are at most the given cents apart.
func (m Money) Near(o Money, cents int) bool {
	apart := m.Sub(o).InCents()
	return max(apart, -apart) <= cents
}

// mostCents is far above any bill, and leaves room to add and scale what InCents returns.
const mostCents = 1e15

// InCents returns the amount in cents, for tolerances, sorting and drawing. It stops at ten trillion euros.
func (m Money) InCents() int {
	if m.n.wide != nil {
		return m.Sign() * mostCents
	}
	return int(max(-mostCents, min(m.n.digits, mostCents)))
}

func (m Money) String() string { return m.Number().String() }

// AppendText implements encoding.TextAppender.
func (m Money) AppendText(b []byte) ([]byte, error) { return m.Number().Append(b), nil }

// MarshalText implements encoding.TextMarshaler.
func (m Money) MarshalText() ([]byte, error) { return m.AppendText(nil) }

// UnmarshalText implements encoding.TextUnmarshaler.
func (m *Money) UnmarshalText(b []byte) error {
	n, err := Parse(string(b))
	if err == nil {
		*m, err = ToMoney(n)
	}
	return err
}
