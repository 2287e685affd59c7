package verify

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/relief"
)

// Relief is the state relief that comes off the gross total.
type Relief struct {
	PriceBrake  exact.Money `json:"price_brake,omitzero"`
	DecemberAid exact.Money `json:"december_aid,omitzero"`
	// BrakeAsBilled and AidAsBilled mark an amount that is the supplier's, since we could not confirm it.
	BrakeAsBilled bool `json:"price_brake_as_billed,omitzero"`
	AidAsBilled   bool `json:"december_aid_as_billed,omitzero"`
	// AsBilled is all of the supplier's relief, where the two could not be told apart.
	AsBilled exact.Money `json:"as_billed,omitzero"`
}

// Total is what the balance is lowered by.
func (r Relief) Total() exact.Money { return r.AsBilled.Or(r.PriceBrake.Add(r.DecemberAid)) }

// belowTotal is what follows the gross total: relief and balance, held against the supplier's.
type belowTotal struct {
	relief  Relief
	balance exact.Money
	// reliefApplies and reliefChecked are for the aspect.
	reliefApplies, reliefChecked bool
	// onTrust is the relief that was taken as billed.
	onTrust  exact.Money
	habits   []pricing.Habit
	findings findings
	notes    []Note
}

func reliefOwed(f *fit.Fit) relief.Owed {
	gross := f.Totals.Gross
	if len(f.Bill.Gaps) > 0 {
		gross = exact.Money{}
	}
	return relief.Of(f.Paper, annualHeat(f.Check), gross)
}

func explainBelowTotal(f *fit.Fit, e explanation) belowTotal {
	s, owed := f.Check.Supplier, reliefOwed(f)
	credited := relief.CreditedBy(s)
	if !credited.Total().Known() && owed.Applies {
		credited.Untold = reliefInBalance(f.Check, owed)
	}
	v := owed.Judge(credited)
	b := belowTotal{
		relief:        countedRelief(owed, v),
		reliefApplies: owed.Applies || credited.Total().Sign() != 0,
		reliefChecked: !owed.TooLarge && !v.Has(relief.Unchecked) && !v.Has(relief.NotSeen),
		onTrust:       reliefOnTrust(v),
		habits:        v.Habits,
		findings:      append(reliefFindings(v), surplusAgainstTotal(f.Check, v, e)...),
		notes:         uncheckedReliefNotes(f.Check, owed, v),
	}
	if len(b.findings) > 0 && netOrGrossNotes(f) != nil {
		b.findings, b.reliefChecked = nil, false // the brake follows from the gross price
	}
	if e.basis != NoNumbers || credited.Total().Known() {
		b.notes = append(b.notes, reliefQuestions(f.Check, owed, v)...)
	}
	if len(f.Bill.Gaps) == 0 && (s.Prepaid.Known() || b.relief.Total().Sign() != 0) {
		b.balance = f.Totals.Gross.Sub(b.relief.Total()).Sub(s.Prepaid).Add(s.OtherTotal())
	}
	found, notes := explainBalance(f, e.supplierGross, v.Credited().Total())
	for i, n := range notes {
		notes[i].Item = reliefOfAmount(v.Credited(), n.Amount)
		b.reliefChecked = b.reliefChecked && notes[i].Item == ""
	}
	b.findings, b.notes = append(b.findings, found...), append(b.notes, notes...)
	return b
}

// reliefOfAmount names the relief that a balance is too high by, if it is one: then it may be printed and not deducted.
func reliefOfAmount(credited relief.Credited, off exact.Money) pricing.Key {
	switch {
	case off.Sign() > 0 && off.Cmp(credited.Brake) == 0:
		return BrakeItem
	case off.Sign() > 0 && off.Cmp(credited.Aid) == 0:
		return AidItem
	}
	return ""
}

// explainBalance holds the balance against the supplier's own figures. Bills put arrears and the
// first new instalment into it, so a difference is a question until the customer rules that out.
func explainBalance(f *fit.Fit, gross, credited exact.Money) (findings, []Note) {
	s := f.Check.Supplier
	if !s.Balance.Known() || !s.Prepaid.Known() || !gross.Known() || (!s.Gross.Known() && !s.Net.Known() && len(f.Lines) == 0) {
		return nil, nil
	}
	cents := 1
	if !s.Gross.Known() {
		cents += len(s.Lines) + len(f.Totals.Taxes)
		owed := reliefOwed(f)
		credited = credited.Or(owed.Brake.Add(owed.Aid))
	}
	follows := gross.Sub(credited).Sub(s.Prepaid).Add(s.OtherTotal())
	if s.Balance.Near(follows, cents) || s.Balance.Near(follows.Add(s.NextInstalment), cents) {
		return nil, nil
	}
	off, printed, ours := s.Balance.Sub(follows), Figure{Money: s.Balance}, Figure{Money: follows}
	if s.NothingElse {
		return findings{{Cause: WrongBalance, Amount: off, Theirs: printed, Ours: ours}}, nil
	}
	return nil, []Note{{Code: BalanceOpen, Question: OfArithmetic, Amount: off, Theirs: printed, Ours: ours}}
}
