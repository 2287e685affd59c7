package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/relief"
)

// Relief is the state relief that comes off the gross total.
type Relief struct {
	PriceBrake  exact.Money `json:"price_brake,omitzero"`
	DecemberAid exact.Money `json:"december_aid,omitzero"`
	// AsBilled is the supplier's relief where we could not work out our own.
	AsBilled exact.Money `json:"as_billed,omitzero"`
}

// Total is what the balance is lowered by.
func (r Relief) Total() exact.Money { return r.AsBilled.Or(r.PriceBrake.Add(r.DecemberAid)) }

// belowTotal is what follows the gross total: relief and balance, held against the supplier's.
type belowTotal struct {
	relief   Relief
	balance  exact.Money
	findings findings
	notes    []Note
}

// reliefsOf returns our relief, then those that the other usual ways of rounding give.
func reliefsOf(plan *pricing.Plan) []Relief {
	c := plan.Check
	applies := c.Overlaps(law.PriceBrakeYear) || c.Overlaps(law.DecemberAid)
	if !applies || relief.TooLarge(c, annualHeat(c)) {
		return []Relief{{}}
	}
	aid := relief.DecemberAid(c)
	var all []Relief
	for _, amount := range relief.PriceBrakes(plan) {
		all = append(all, Relief{PriceBrake: amount, DecemberAid: aid})
	}
	if all == nil {
		return []Relief{{DecemberAid: aid}}
	}
	return all
}

func explainBelowTotal(f *fit.Fit, supplierGross exact.Money) belowTotal {
	c, s, all := f.Check, f.Check.Supplier, reliefsOf(f.Plan)
	b := belowTotal{relief: all[0]}
	ours := b.relief.Total()
	unknown := (c.Overlaps(law.PriceBrakeYear) && !b.relief.PriceBrake.Known()) || (c.Overlaps(law.DecemberAid) && !b.relief.DecemberAid.Known())
	theirs := s.Relief
	if !theirs.Known() && s.Balance.Known() && s.Prepaid.Known() && s.Gross.Known() && (unknown || ours.Sign() != 0) {
		theirs = s.Gross.Sub(s.Prepaid).Sub(s.Balance)
	}
	fitting := slices.IndexFunc(all, func(one Relief) bool { return theirs.Known() && one.Total().Near(theirs, 1) })
	switch {
	case unknown && relief.TooLarge(c, annualHeat(c)):
		b.relief.AsBilled, b.notes = theirs, []Note{{Code: ReliefTooLarge, Amount: theirs}}
	case unknown || (ours.Sign() == 0 && theirs.Sign() > 0 && !c.Overlaps(law.PriceBrakeYear)):
		b.relief.AsBilled, b.notes = theirs, []Note{{Code: ReliefUnchecked, Amount: theirs}}
	case fitting >= 0:
		b.relief = all[fitting]
	case theirs.Known():
		found := Finding{Cause: WrongRelief, Amount: ours.Sub(theirs), Theirs: Figure{Money: theirs}, Ours: Figure{Money: ours}}
		if found.Amount.Near(b.relief.DecemberAid, 12) && b.relief.DecemberAid.Sign() > 0 {
			found.Story = NoDecemberAid
		}
		b.findings = b.findings.with(found)
	}
	if len(f.Bill.Gaps) == 0 && (s.Prepaid.Known() || b.relief.Total().Sign() != 0) {
		b.balance = f.Totals.Gross.Sub(b.relief.Total()).Sub(s.Prepaid)
	}
	if s.Balance.Known() && s.Prepaid.Known() && supplierGross.Known() && (theirs.Known() || !unknown) {
		cents := 1
		if !s.Gross.Known() {
			cents += len(s.Lines) + len(f.Totals.Taxes)
		}
		follows := supplierGross.Sub(theirs.Or(b.relief.Total())).Sub(s.Prepaid)
		if !s.Balance.Near(follows, cents) {
			b.findings = b.findings.with(Finding{Cause: WrongBalance, Amount: s.Balance.Sub(follows), Theirs: Figure{Money: s.Balance}, Ours: Figure{Money: follows}})
		}
	}
	return b
}
