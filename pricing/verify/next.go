package verify

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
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
	// PriceObjection is against a price above its own clause.
	PriceObjection Letter = "price"
)

// HasQuestions reports whether the supplier could answer something that the check leaves open.
func (r *Result) HasQuestions() bool {
	forSupplier := slices.ContainsFunc(r.Notes, func(n Note) bool { return n.Question != "" && !n.DoubtsEntry() })
	return forSupplier || r.Verdict == Incomplete || r.Verdict == Plausible || r.Sources.Typed.Sign() != 0 || r.NeedsBreakdown() ||
		r.Note(SplitByDays, SplitFarFromTable, PriceOffClause, WageChange, ZoneReading, SurchargeMissing, SingleVATRate, FeeAtCost) != nil
}

// Proven returns the errors that the figures prove, if together they cost the customer a euro or more.
func (r *Result) Proven() []Finding {
	proven := findings(r.Findings).where(func(f Finding) bool { return f.IsError() && !f.Unproven })
	lacksSurcharge := r.Verdict == Incomplete && len(r.Gaps) == 0
	if lacksSurcharge {
		proven = proven.where(Finding.BelowTotal)
	}
	if proven.sum().Cmp(floor) < 0 || r.AtStake().Cmp(floor) < 0 {
		return nil
	}
	// The cents that are left over when errors are taxed one by one go with the first, so that a letter claims what the page does.
	proven = slices.Clone(proven)
	leftover := r.AtStake().Sub(findings(r.Errors()).sum())
	if leftover.Abs().Cmp(floor) < 0 {
		proven[0].Amount = proven[0].Amount.Add(leftover)
	}
	return proven
}

// NeedsBreakdown reports whether a difference is left that only the supplier's calculation can explain.
func (r *Result) NeedsBreakdown() bool {
	for _, f := range r.Findings {
		if f.Cause == Unexplained && !f.IsVATSplit() {
			return true
		}
	}
	return false
}

// Letters lists the letters that fit the result and the holder of the contract.
// Somebody who is billed by a landlord has no contract with the supplier to rely on.
func (r *Result) Letters(holder pricing.Contract) []Letter {
	if len(r.Corrections) > 0 {
		return nil // the entry comes first
	}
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
	offer(PriceObjection, len(r.AboveClause()) > 0)
	offer(Objection, len(r.Proven()) > 0)
	offer(Request, r.HasQuestions())
	offer(CapacityCut, r.Note(Oversized) != nil)
	offer(CO2Claim, holder == pricing.TenantDirect && r.CO2 != nil && r.CO2.Amount.Sign() > 0)
	return letters
}

var letterDeadlines = map[Letter]law.DeadlineKind{
	Objection: law.BillingError, PriceObjection: law.PriceRise, Inspection: law.TenantObjection, CO2Claim: law.CO2Refund,
}

// Late returns the deadline that a letter depends on, if it has passed. Without the date that it runs from,
// it may have passed once it would have from the end of the period, and is then returned without a day.
func (l Letter) Late(c *pricing.Check, today calendar.Date) *law.Deadline {
	kind, depends := letterDeadlines[l]
	from := c.BillDate
	if c.Contract == pricing.ThroughLandlord {
		kind, from = law.TenantObjection, 0 // it runs from the landlord's statement
	}
	if !depends || !kind.From(cmp.Or(from, c.To)).Passed(today) {
		return nil
	}
	return new(kind.From(from))
}

func deadlines(j judgement, c *pricing.Check) []law.Deadline {
	if c.Contract == pricing.ThroughLandlord {
		// It runs from the landlord's statement, whose date we do not know.
		return []law.Deadline{{Kind: law.TenantObjection}}
	}
	all := []law.Deadline{law.PaymentDue.From(c.BillDate)}
	if c.Contract == pricing.TenantDirect && c.From >= law.CO2SharingFrom && !c.CO2.NewETS && !c.CO2.Barred {
		all = append(all, law.CO2Refund.From(c.BillDate))
	}
	if _, worst := j.aspects.Worst(); j.verdict != Matches || worst.Status.worseThan(NotChecked) {
		all = append(all, law.BillingError.From(c.BillDate))
	}
	all = append(all, law.PriceRise.From(c.BillDate))
	if j.stake.Cmp(floor) >= 0 || j.aspects.Prices.Status == AtFault {
		all = append(all, law.RefundLapses.From(c.BillDate))
	}
	return all
}
