// Package euros has the small arithmetic that the stages of the comparison share.
package euros

import (
	"math/big"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// Round rounds exact euros to cents.
func Round(amount *big.Rat) exact.Money {
	return exact.Cost(exact.FromRat(amount, 2), exact.One, exact.Whole)
}

// Rat returns a ratio as a new big.Rat.
func Rat(r exact.Ratio) *big.Rat { return big.NewRat(r.Num, r.Den) }

// VATOn taxes an amount at the average rate of some totals.
func VATOn(net exact.Money, t pricing.Totals) exact.Money {
	if net.Sign() == 0 || t.Net.Sign() == 0 {
		return exact.NoMoney
	}
	if len(t.Taxes) == 1 {
		return t.Taxes[0].Rate.On(net)
	}
	return net.Scale(t.VAT.Number(), t.Net.Number())
}

// Untaxed is the part of a net total that carries no VAT.
func Untaxed(t pricing.Totals) exact.Money {
	for _, tax := range t.Taxes {
		if tax.Rate == 0 {
			return tax.Net
		}
	}
	return exact.Money{}
}

// Range runs from Low to High. The zero value is empty.
type Range struct{ Low, High exact.Money }

// Around returns the amounts that are at most by away from the centre.
func Around(centre, by exact.Money) Range { return Range{centre.Sub(by), centre.Add(by)} }

// Only returns the range of one amount.
func Only(amount exact.Money) Range { return Range{amount, amount} }

// Plus returns the range of the sums. An empty range adds nothing.
func (r Range) Plus(other Range) Range { return Range{r.Low.Add(other.Low), r.High.Add(other.High)} }

// Within cuts off what lies outside another range.
func (r Range) Within(bounds Range) Range {
	if r.Low.Cmp(bounds.Low) < 0 {
		r.Low = bounds.Low
	}
	if r.High.Cmp(bounds.High) > 0 {
		r.High = bounds.High
	}
	return r
}

// Known reports whether the range holds any amount.
func (r Range) Known() bool { return r.Low.Known() }

// Join returns the smallest range that covers both.
func (r Range) Join(other Range) Range {
	if !other.Known() {
		return r
	}
	if !r.Known() || other.Low.Cmp(r.Low) < 0 {
		r.Low = other.Low
	}
	if !r.High.Known() || other.High.Cmp(r.High) > 0 {
		r.High = other.High
	}
	return r
}

// Allows reports whether an amount lies in the range, give or take some cents.
func (r Range) Allows(amount exact.Money, cents int) bool {
	if !r.Known() {
		return false
	}
	allowance := exact.Cents(cents)
	return amount.Cmp(r.Low.Sub(allowance)) >= 0 && amount.Cmp(r.High.Add(allowance)) <= 0
}

// IsGrossOf reports whether a price is another one plus VAT at any rate.
func IsGrossOf(theirs, net pricing.Price) bool {
	return slices.ContainsFunc(law.VATRates, func(rate law.VATRate) bool { return IsGrossAt(theirs, net, rate) })
}

// IsGrossAt allows one step of the last printed digit: sheets round gross prices from unrounded net ones.
func IsGrossAt(theirs, net pricing.Price, rate law.VATRate) bool {
	places := max(2, theirs.Value.Places())
	figure := net.Value
	if net.Unit != theirs.Unit {
		figure = net.In(theirs.Unit, exact.MaxPlaces).Value
	}
	gross := exact.Product(figure, exact.One, rate.ToGross(), places)
	isNear := gross.Sub(theirs.Value).Abs().Cmp(exact.New(1, -places)) <= 0
	return isNear && theirs.Value.Sub(figure).Cmp(exact.New(2, -places)) > 0
}
