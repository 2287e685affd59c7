package pricing

import (
	"math/big"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// Source says where a price comes from.
type Source string

// The sources.
const (
	FromSheet  Source = "sheet"
	FromClause Source = "clause"
	Typed      Source = "typed"
)

// rank orders the prices of one day: the lowest wins.
type rank int

const (
	granted rank = iota
	overrideTyped
	overrideDerived
	printed
	typed
	derived
	standingAfter
	standingBefore
	filled
)

// Rate is the price of one row for some days. It is read-only.
type Rate struct {
	calendar.Period
	// Price is as printed or typed: it is gross if Gross is set.
	Price    Price
	Source   Source
	Document Document
	Gross    bool
	// Derivation is set for a price from a clause.
	Derivation *Derivation

	row      string
	rank     rank
	field    string
	contains *law.VATRate
	slack    func() exact.Number

	isAssumed bool
}

// IsAssumed reports whether a newer sheet that we do not know may have ended the price on any of its days.
func (r *Rate) IsAssumed() bool { return r.isAssumed }

// FromBill reports whether the price was taken from the supplier's own line.
func (r *Rate) FromBill() bool { return r.rank == filled || r.rank == granted }

// Overrides reports whether the customer asked for the price to replace the sheet's.
func (r *Rate) Overrides() bool { return r.rank == overrideTyped || r.rank == overrideDerived }

// Contains returns the VAT rate inside a gross price on a day.
func (r *Rate) Contains(day calendar.Date) law.VATRate {
	switch {
	case !r.Gross:
		return 0
	case r.contains != nil:
		return *r.contains
	}
	return law.VATOn(day)
}

// ToNet is the factor that makes the price net on a day.
func (r *Rate) ToNet(day calendar.Date) exact.Ratio {
	if !r.Gross {
		return exact.Whole
	}
	return r.Contains(day).ToNet()
}

// NetEuros returns the exact net euros for one of a unit, and a year.
func (r *Rate) NetEuros(per Unit, day calendar.Date) *big.Rat {
	euros, factor := r.Price.Euros(per), r.ToNet(day)
	return euros.Mul(euros, big.NewRat(factor.Num, factor.Den))
}

// Slack is how far the true price may lie from this one, because it came from a
// rounded gross price or from rounded index values.
func (r *Rate) Slack() exact.Number {
	switch {
	case r.slack != nil:
		return r.slack()
	case r.Gross:
		return exact.HalfStep(max(2, r.Price.Value.Places()))
	}
	return exact.Number{}
}

// beats reports whether r wins over other on a day that both cover.
func (r *Rate) beats(other *Rate) bool {
	switch {
	case other == nil:
		return true
	case r.rank != other.rank:
		return r.rank < other.rank
	case r.rank == standingAfter:
		return r.From > other.From
	case r.rank == standingBefore:
		return r.To < other.To
	}
	return r.row != "" && other.row == ""
}
