package exact

import (
	"github.com/shopspring/decimal"
)

// wordLimit leaves room in an int64 for the sum of two numbers.
const wordLimit = 1_000_000_000_000_000_000

var powers = [...]int64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18}

func fitsWord(digits int64) bool { return -wordLimit < digits && digits < wordLimit }

func fromDecimal(d decimal.Decimal) Number {
	digits := d.Coefficient()
	if digits.IsInt64() && fitsWord(digits.Int64()) {
		return Number{digits: digits.Int64(), exp: d.Exponent(), known: true}
	}
	return Number{exp: d.Exponent(), known: true, wide: new(d)}
}

// small returns the digits of |n| if they fit in a machine word.
func (n Number) small() (uint64, bool) { return uint64(max(n.digits, -n.digits)), n.wide == nil }

// aligned returns the digits of two numbers on their smaller exponent, if those fit in machine words.
func aligned(n, m Number) (a, b int64, exp int32, ok bool) {
	if n.wide != nil || m.wide != nil {
		return 0, 0, 0, false
	}
	if n.exp == m.exp {
		return n.digits, m.digits, n.exp, true
	}
	exp = min(n.exp, m.exp)
	a, okN := scaled(n.digits, n.exp-exp)
	b, okM := scaled(m.digits, m.exp-exp)
	return a, b, exp, okN && okM
}

func scaled(digits int64, places int32) (int64, bool) {
	room := len(powers) - 1 - int(places)
	if room < 0 || max(digits, -digits) >= powers[room] {
		return 0, false
	}
	return digits * powers[places], true
}
