package verify

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// Letter is a kind of letter that a result can fill.
type Letter string

// The letters.
const (
	Objection   Letter = "objection"
	Request     Letter = "request"
	CapacityCut Letter = "capacity"
	Inspection  Letter = "inspection"
	CO2Claim    Letter = "co2"
)

// HasQuestions reports whether the supplier could answer something that the check leaves open.
func (r *Result) HasQuestions() bool {
	return r.Verdict == Incomplete || r.Verdict == Plausible || r.Sources.Typed.Sign() != 0 || r.NeedsBreakdown() ||
		r.Note(SplitByDays, SplitFarFromTable, PriceOffClause, WageChange, ZoneReading, SurchargeMissing, SingleVATRate, FeeAtCost) != nil
}

// NeedsBreakdown reports whether a difference is left that only the supplier's calculation can explain.
func (r *Result) NeedsBreakdown() bool {
	for _, f := range r.Findings {
		if f.Cause == Unexplained {
			return true
		}
	}
	return false
}

// Letters lists the letters that fit the result and the holder of the contract.
// Somebody who is billed by a landlord has no contract with the supplier to rely on.
func (r *Result) Letters(holder pricing.Contract) []Letter {
	if holder == pricing.ThroughLandlord {
		if r.CO2 != nil && r.CO2.Amount.Sign() > 0 {
			return []Letter{Inspection, CO2Claim}
		}
		return []Letter{Inspection}
	}
	var letters []Letter
	offer := func(l Letter, fits bool) {
		if fits && holder != "" {
			letters = append(letters, l)
		}
	}
	offer(Objection, r.Verdict == Overcharged)
	offer(Request, r.HasQuestions())
	offer(CapacityCut, r.Note(Oversized) != nil)
	offer(CO2Claim, holder == pricing.TenantDirect && r.CO2 != nil && r.CO2.Amount.Sign() > 0)
	return letters
}

func deadlines(verdict Verdict, c *pricing.Check) []law.Deadline {
	if c.Contract == pricing.ThroughLandlord {
		// It runs from the landlord's statement, whose date we do not know.
		return []law.Deadline{{Kind: law.TenantObjection}}
	}
	all := []law.Deadline{law.PaymentDue.From(c.BillDate)}
	if c.Contract == pricing.TenantDirect && c.From >= law.CO2SharingFrom {
		all = append(all, law.CO2Refund.From(c.BillDate))
	}
	if verdict != Matches {
		all = append(all, law.BillingError.From(c.BillDate))
	}
	all = append(all, law.PriceRise.From(c.BillDate))
	if verdict == Overcharged {
		all = append(all, law.RefundLapses.From(c.BillDate))
	}
	return all
}
