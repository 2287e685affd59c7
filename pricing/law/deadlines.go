package law

import "github.com/waermecheck/waermecheck/pricing/calendar"

// DeadlineKind names a deadline.
type DeadlineKind string

// The deadlines that run from a bill.
const (
	PaymentDue      DeadlineKind = "payment_due"      // § 27 Abs. 1 AVBFernwärmeV
	BillingError    DeadlineKind = "billing_error"    // §§ 21, 30 AVBFernwärmeV
	PriceRise       DeadlineKind = "price_rise"       // BGH VIII ZR 350/13
	RefundLapses    DeadlineKind = "refund_lapses"    // §§ 195, 199 BGB
	TenantObjection DeadlineKind = "tenant_objection" // § 556 Abs. 3 BGB
	CO2Refund       DeadlineKind = "co2_refund"       // § 6 Abs. 2 CO2KostAufG
)

// Deadline is a deadline, with its day once the bill's date is known.
type Deadline struct {
	Kind DeadlineKind  `json:"kind"`
	Date calendar.Date `json:"date,omitzero"`
}

// From counts the deadline from the bill's date. Most run from its receipt,
// which is no earlier, so the day errs on the safe side.
func (k DeadlineKind) From(bill calendar.Date) Deadline {
	d := Deadline{Kind: k}
	if bill == 0 {
		return d
	}
	switch k {
	case PaymentDue:
		d.Date = bill + 14
	case BillingError:
		d.Date = bill.AddMonths(24)
	case PriceRise:
		d.Date = bill.AddMonths(36)
	case RefundLapses:
		d.Date = calendar.On(bill.Year()+3, 12, 31)
	case TenantObjection, CO2Refund:
		d.Date = bill.AddMonths(12)
	}
	return d
}

// Passed reports whether the deadline's day is known and over. A payment that has fallen due is no missed deadline.
func (d Deadline) Passed(today calendar.Date) bool {
	return d.Date != 0 && d.Date < today && d.Kind != PaymentDue
}

// CapacityCutFrom is the first month's end that leaves four weeks' notice after
// a letter arrives (§ 3 Abs. 1 AVBFernwärmeV).
func CapacityCutFrom(arrives calendar.Date) calendar.Date { return (arrives + 28).Month().Period().To }

// StatementDue is the last day on which a landlord's statement may arrive and still ask for a back payment: the end of the
// twelfth month after its period (§ 556 Abs. 3 BGB), or the working day after it.
func StatementDue(periodEnd calendar.Date) calendar.Date {
	return toWorkingDay((periodEnd.Month() + 12).Period().To)
}
