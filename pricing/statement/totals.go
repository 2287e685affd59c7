package statement

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/stake"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// addition is what a statement may add on the way from the lines to the total, or on from there to the balance.
type addition struct {
	amount                           exact.Money
	hasOther, hasCO2Share, hasRelief bool
}

// additions lists the plainest first.
func additions(s *Statement) []addition {
	other := pricing.Supplier{Other: s.Other}.OtherTotal()
	all := []addition{{amount: exact.NoMoney}, {amount: other, hasOther: true}}
	for _, a := range all {
		if s.CO2.FlatAmount.Sign() != 0 {
			all = append(all, addition{a.amount.Sub(s.CO2.FlatAmount.Abs()), a.hasOther, true, false})
		}
	}
	for _, a := range all {
		if s.Relief.Sign() != 0 {
			all = append(all, addition{a.amount.Sub(s.Relief.Abs()), a.hasOther, a.hasCO2Share, true})
		}
	}
	return all
}

// nearest returns the addition that best leads from one amount to another.
func nearest(all []addition, from, to exact.Money) addition {
	off := func(a addition) exact.Money { return from.Add(a.amount).Sub(to).Abs() }
	return slices.MinFunc(all, func(a, b addition) int { return off(a).Cmp(off(b)) })
}

// InTotal tells what the printed total holds beside the lines. Without a total, the further amounts follow the lines.
func (s *Statement) InTotal() (other, co2Share, relief bool) {
	if !s.Total.Known() {
		return true, false, false
	}
	a := nearest(additions(s), sumOf(s.Lines), s.Total)
	return a.hasOther, a.hasCO2Share, a.hasRelief
}

// deductsCO2 reports whether the flat's own sums show that the landlord's CO₂ share came off.
func deductsCO2(s *Statement) bool {
	isShare := func(other pricing.OtherAmount) bool { return other.Amount.Add(s.CO2.FlatAmount.Abs()).Sign() == 0 }
	return s.CO2.FlatAmount.Sign() != 0 && (slices.ContainsFunc(s.Other, isShare) || takesOff(s, func(a addition) bool { return a.hasCO2Share }))
}

// takesOff reports whether the total or the balance follows from the lines by an addition that a test picks.
func takesOff(s *Statement, holds func(addition) bool) bool {
	leadsTo := func(to exact.Money) bool {
		a := nearest(additions(s), sumOf(s.Lines), to)
		return holds(a) && sumOf(s.Lines).Add(a.amount).Near(to, len(s.Lines)+len(s.Other))
	}
	hasBalance := s.Balance.Known() && s.Prepaid.Known()
	return s.Total.Known() && leadsTo(s.Total) || hasBalance && leadsTo(s.Balance.Add(s.Prepaid.Abs()))
}

func checkTotals(l *ledger) {
	lines, cents := sumOf(l.Lines), len(l.Lines)+len(l.Other)
	added := addition{}
	if l.Total.Known() {
		added = nearest(additions(l.Statement), lines, l.Total)
		checkTotal(l, lines.Add(added.amount), cents)
	}
	if !l.Balance.Known() || !l.Prepaid.Known() {
		return
	}
	due := l.Total.Or(lines).Sub(l.Prepaid.Abs())
	later := slices.DeleteFunc(additions(l.Statement), func(a addition) bool {
		return a.hasOther && added.hasOther && a.amount.Sign() != 0 || a.hasCO2Share && added.hasCO2Share
	})
	due = due.Add(nearest(later, due, l.Balance).amount)
	off := l.Balance.Sub(due)
	switch {
	case off.Near(exact.NoMoney, cents):
	case l.Balance.Near(due.Neg(), cents):
		l.ask(verify.OfArithmetic, verify.Note{Code: BalanceSign, Ours: money(due)})
	case l.NothingElse:
		l.addFinding(verify.Finding{Cause: verify.WrongBalance, Story: BalanceSum, Amount: off, Theirs: money(l.Balance), Ours: money(due)}, func() {})
	default:
		// The same paper mostly settles cold water and other operating costs too.
		l.ask(verify.OfArithmetic, verify.Note{Code: BalanceUnclear, Amount: off.Abs(), Theirs: money(l.Balance), Ours: money(due)})
	}
}

func checkTotal(l *ledger, sum exact.Money, cents int) {
	off := l.Total.Sub(sum)
	f := verify.Finding{Cause: verify.WrongTotal, Story: LinesSum, Amount: off, Theirs: money(l.Total), Ours: money(sum)}
	// A total that follows from the corrected lines hides no credit.
	undoesAnError := off.Near(l.flatSum().Sub(sumOf(l.Lines)), cents)
	switch {
	case off.Near(exact.NoMoney, cents):
	case !stake.Counts(off), undoesAnError:
		l.addFinding(f, func() {})
	case off.Sign() < 0 && isCO2Share(l, off.Neg()):
		l.isOpen = true
		l.ask(verify.OfArithmetic, verify.Note{Code: TotalAfterCO2, Theirs: money(l.Total), Ours: money(off.Neg())})
		l.corrections = append(l.corrections, Correction{Code: TotalAfterCO2, Field: "co2.flat_amount", Amount: off.Neg()})
	case l.AllLines:
		l.addFinding(f, func() {})
	case off.Sign() < 0:
		l.doubt(PerhapsCredit, f, func() {})
	case mayLackLines(l.Statement, off):
		l.isOpen = true
		l.ask(verify.OfArithmetic, verify.Note{Code: LinesMissing, Amount: off, Theirs: money(l.Total), Ours: money(sum)})
	default:
		l.addFinding(f, func() {})
	}
}

// mayLackLines reports whether a line that was not entered could hold what the total has above the others.
func mayLackLines(s *Statement, above exact.Money) bool {
	if s.Partial || len(lackingLines(s)) > 0 {
		return true
	}
	// Hot or cold water is seldom less than an eighth of the heating, and a slip in adding seldom more.
	isLarge := above.Cmp(sumOf(s.Lines).Times(exact.Ratio{Num: 1, Den: 8})) > 0
	return isLarge && !s.Confirmed
}

// isOneKeyOnly reports whether all of a pot goes by the one key that its lines have.
func isOneKeyOnly(s *Statement, pot Pot) bool {
	own := linesOf(s.Lines, pot, "")
	if len(own) == 0 || hasBothKeys(own) {
		return false
	}
	if own[0].Percent.Known() {
		return own[0].Percent.Equal(hundred)
	}
	return s.AllLines || addsUp(s)
}

// addsUp reports whether the printed total follows from the lines that were entered.
func addsUp(s *Statement) bool {
	sum := sumOf(s.Lines)
	return s.Total.Known() && s.Total.Near(sum.Add(nearest(additions(s), sum, s.Total).amount), len(s.Lines)+len(s.Other))
}
