package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Outcome is what a result's headline says. The verdict is only about the comparison; this follows the worst aspect.
type Outcome string

// The outcomes. Only AllRight is good news without a reservation.
const (
	PriceTooHigh  Outcome = "price_too_high"
	TooHigh       Outcome = "too_high"
	TooLow        Outcome = "too_low"
	CheckEntry    Outcome = "check_entry"
	LacksPrices   Outcome = "lacks_prices"
	Questionable  Outcome = "question"
	MayBeRight    Outcome = "may_be_right"
	PartlyChecked Outcome = "partly_checked"
	AllRight      Outcome = "right"
	NotYetChecked Outcome = "not_compared"
)

// Outcomes lists them, the most pressing first.
var Outcomes = []Outcome{PriceTooHigh, TooHigh, TooLow, CheckEntry, LacksPrices, Questionable, MayBeRight, PartlyChecked, AllRight, NotYetChecked}

// Outcome follows the worst aspect. A result in format 1 has none, and goes by its verdict.
func (r *Result) Outcome() Outcome {
	_, worst := r.Aspects.Worst()
	accuses := worst.Status == AtFault || (worst.Status == "" && (r.Verdict == Overcharged || r.Verdict == Undercharged))
	switch {
	case len(r.Corrections) > 0:
		return CheckEntry
	case slices.ContainsFunc(r.Notes, Note.provesPriceTooHigh):
		return PriceTooHigh
	case accuses && (r.Verdict == Undercharged || (r.Verdict == Incomplete && r.AtStake().Sign() < 0)):
		return TooLow
	case accuses:
		return TooHigh
	case r.Verdict == Incomplete:
		return LacksPrices
	case worst.Status == InQuestion:
		return Questionable
	case r.Verdict == Computed:
		return NotYetChecked
	case r.Verdict == Plausible && r.NeedsBreakdown():
		return MayBeRight
	case worst.Status == Sound:
		return AllRight
	}
	return PartlyChecked
}

// BeyondRange is what the supplier's total has above the highest that a usual split gives. It is unknown if there is no such excess.
func (r *Result) BeyondRange() exact.Money {
	if r.Range == nil || r.SupplierGross.Cmp(r.Range.High) <= 0 {
		return exact.Money{}
	}
	return r.SupplierGross.Sub(r.Range.High)
}
