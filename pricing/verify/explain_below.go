package verify

import (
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
	relief  Relief
	balance exact.Money
	// reliefApplies and reliefChecked are for the aspect.
	reliefApplies, reliefChecked bool
	habits                       []pricing.Habit
	findings                     findings
	notes                        []Note
}

func reliefOwed(f *fit.Fit) relief.Owed {
	gross := f.Totals.Gross
	if len(f.Bill.Gaps) > 0 {
		gross = exact.Money{}
	}
	return relief.Of(f.Reading, annualHeat(f.Check), gross)
}

func explainBelowTotal(f *fit.Fit, e explanation) belowTotal {
	s, owed := f.Check.Supplier, reliefOwed(f)
	theirs := s.Relief
	if !theirs.Known() && owed.Applies {
		theirs = reliefInBalance(s, owed, e.supplierGross)
	}
	v := owed.Judge(theirs, e.supplierGross)
	b := belowTotal{
		relief:        Relief{PriceBrake: v.Brake, DecemberAid: v.Aid, AsBilled: v.AsBilled},
		reliefApplies: owed.Applies || theirs.Sign() != 0,
		reliefChecked: v.Checked,
		habits:        v.Habits,
	}
	if v.Right.Known() {
		b.findings = b.findings.with(Finding{Cause: WrongRelief, Amount: v.Right.Sub(theirs), Theirs: Figure{Money: theirs}, Ours: Figure{Money: v.Right}})
	}
	b.notes = reliefNotes(f.Check, owed, v, theirs, e.basis != NoNumbers)
	if len(f.Bill.Gaps) == 0 && (s.Prepaid.Known() || b.relief.Total().Sign() != 0) {
		b.balance = f.Totals.Gross.Sub(b.relief.Total()).Sub(s.Prepaid).Add(s.OtherTotal())
	}
	found, notes := explainBalance(f, e.supplierGross, theirs)
	b.findings, b.notes = append(b.findings, found...), append(b.notes, notes...)
	return b
}

// reliefInBalance returns the relief that the balance implies, if that is none, ours, or one that we
// cannot check. Any other amount may as well be arrears, and is left to the question about the balance.
func reliefInBalance(s pricing.Supplier, owed relief.Owed, gross exact.Money) exact.Money {
	if !s.Balance.Known() || !s.Prepaid.Known() || !s.Gross.Known() {
		return exact.Money{}
	}
	implied := s.Gross.Sub(s.Prepaid).Add(s.OtherTotal()).Sub(s.Balance)
	for _, amount := range []exact.Money{implied, implied.Add(s.NextInstalment)} {
		if amount.Near(exact.NoMoney, 1) {
			return exact.NoMoney
		}
		if amount.Sign() > 0 && (s.NothingElse || !owed.Judge(amount, gross).Right.Known()) {
			return amount
		}
	}
	return exact.Money{}
}

// lowForecast is the share of the use below which a forecast is worth a question.
var lowForecast = exact.New(8, -1)

func reliefNotes(c *pricing.Check, owed relief.Owed, v relief.Verdict, theirs exact.Money, compared bool) (notes []Note) {
	lacksFigures := (c.Overlaps(law.PriceBrakeYear) && !owed.Brake.Known()) || (c.Has(law.DecemberAid.From) && !owed.Aid.Known())
	switch {
	case owed.TooLarge:
		return []Note{{Code: ReliefTooLarge, Amount: theirs}}
	case v.AsBilled.Sign() != 0, lacksFigures && !v.Checked:
		notes = append(notes, Note{Code: ReliefUnchecked, Amount: v.AsBilled})
	}
	if !compared {
		return notes
	}
	if v.BrakeNotSeen {
		notes = append(notes, Note{Code: BrakeNotSeen, Amount: owed.Estimate, Question: OfRelief})
	}
	if v.AidNotSeen {
		notes = append(notes, Note{Code: AidNotSeen, Amount: owed.Aid, Question: OfRelief})
	}
	forecast, use := c.Relief.Forecast.In(pricing.KWh), annualHeat(c)
	if owed.Brake.Sign() > 0 && c.Days() >= shortestYear && forecast.Value.Cmp(use.Value.Mul(lowForecast)) < 0 {
		notes = append(notes, Note{
			Code: LowForecast, Question: OfRelief, Amount: owed.BrakeOn(use).Sub(owed.BrakeOn(forecast)),
			Theirs: Figure{Quantity: forecast}, Ours: Figure{Quantity: use},
		})
	}
	return notes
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
