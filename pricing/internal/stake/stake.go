// Package stake holds the floor below which a difference accuses nobody.
package stake

import "github.com/waermecheck/waermecheck/pricing/exact"

// Floor is the least that accuses anybody, or that is worth a question.
var Floor = exact.Cents(100)

// Counts reports whether an amount reaches the floor, in either direction.
func Counts(amount exact.Money) bool { return amount.Abs().Cmp(Floor) >= 0 }
