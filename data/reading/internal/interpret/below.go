package interpret

import (
	"slices"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/reading/internal/charge"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// belowTotal leads from the gross total to the balance.
type belowTotal struct {
	relief, prepaid, balance stated
	other                    []pricing.OtherAmount
	addsUp                   bool
}

func (a amount) isPrepaid() bool {
	isFutureInstalment := charges.Coming.In(a.label) && !charges.Paid.In(a.label)
	return a.isCalled(charges.Prepaid) && !isFutureInstalment && a.value.Sign() != 0
}

func (a amount) isRelief() bool {
	return a.isCalled(charges.Relief) && a.value.Sign() != 0 && !charges.AfterRelief.In(a.label)
}

func (a amount) isBalance() bool {
	return a.isCalled(charges.Credit) || a.isCalled(charges.Due) || a.isCalled(charges.Balance)
}

// possibleBalances returns the balances that an amount can stand for.
// Bills print a credit with a minus, with none, or the amount to pay with one.
func (a amount) possibleBalances() []exact.Money {
	due := a.value.Abs()
	for _, words := range []string{a.label, a.header} {
		isCredit, isDue := charges.Credit.In(words), charges.Due.In(words)
		switch {
		case isCredit && !isDue:
			return []exact.Money{due.Neg()}
		case isDue && !isCredit && a.value.Sign() >= 0:
			return []exact.Money{due}
		}
	}
	return []exact.Money{a.value, a.value.Neg()}
}

func (a amount) mayBeBalanceOf(balance exact.Money) bool {
	return slices.ContainsFunc(a.possibleBalances(), func(m exact.Money) bool { return m.Cmp(balance) == 0 })
}

func distinct(amounts []amount, most int) (kept []amount) {
	for _, a := range amounts {
		isNew := !slices.ContainsFunc(kept, func(other amount) bool { return other.value.Abs().Cmp(a.value.Abs()) == 0 })
		if isNew && len(kept) < most {
			kept = append(kept, a)
		}
	}
	return kept
}

// choicesOfOtherAmounts lists the choices of further amounts below the total, the fewest first.
func (d *document) choicesOfOtherAmounts(next stated, isOther func(amount) bool) [][]pricing.OtherAmount {
	var single []pricing.OtherAmount
	for _, a := range distinct(d.called(isOther), 8) {
		label := extract.Label(charge.Label(a.row.tokens))
		single = append(single, pricing.OtherAmount{Label: label, Amount: a.value})
		single = append(single, pricing.OtherAmount{Label: label, Amount: a.value.Neg()})
	}
	if next.Known() {
		single = append(single, pricing.OtherAmount{Label: "Erster neuer Abschlag", Amount: next.Money})
	}
	choices := [][]pricing.OtherAmount{nil}
	for _, one := range single {
		choices = append(choices, []pricing.OtherAmount{one})
	}
	for i, one := range single {
		for _, two := range single[i+1:] {
			if one.Label != two.Label {
				choices = append(choices, []pricing.OtherAmount{one, two})
			}
		}
	}
	return choices
}

// findBelowTotal finds the relief, the instalments and the balance that follow from a gross total.
func (d *document) findBelowTotal(t totals, next stated, isLine func(*row) bool, hasOthers bool) belowTotal {
	isNoTotal := func(a amount) bool {
		return !slices.ContainsFunc([]stated{t.net, t.vat, t.gross}, func(s stated) bool { return s.Cmp(a.value.Abs()) == 0 })
	}
	reliefs := distinct(d.called(func(a amount) bool { return a.isRelief() && isNoTotal(a) }), 12)
	prepaids := distinct(d.called(func(a amount) bool {
		// A small "payment" is more likely a credit, unless it is called an instalment.
		return a.isPrepaid() && isNoTotal(a) && (a.isCalled(charges.Instalment) || 25*a.value.Abs().InCents() > t.gross.InCents())
	}), 24)
	// Whatever it is called, an amount with a minus and a row of its own is taken off.
	isOther := func(a amount) bool {
		isTakenOff := a.value.Sign() < 0 && !a.isPrepaid() && !a.isRelief() && !a.isBalance() && !charges.VAT.In(a.label) && a.End == a.row.lastNumber().End
		return (charges.Carried.In(a.label) || isTakenOff) && !a.row.isProse() && !isLine(a.row) && charge.Label(a.row.tokens) != ""
	}
	balances := d.called(amount.isBalance)
	if !t.gross.Known() {
		return belowTotal{}
	}
	byCents := map[int]stated{}
	for _, a := range slices.Backward(balances) {
		for _, value := range a.possibleBalances() {
			byCents[value.InCents()] = stated{value, a.figure}
		}
	}
	paid := append(sumsOf(prepaids, 2), d.paidInParts(prepaids)...)
	if len(prepaids) == 0 {
		paid = []stated{{}}
	}
	for _, other := range d.choicesOfOtherAmounts(next, isOther) {
		extra := pricing.Supplier{Other: other}.OtherTotal()
		// Relief comes first, since the instalments may be printed with and without it.
		for _, relief := range reliefsOrNone(reliefs, 2) {
			for _, prepaid := range paid {
				balance, isPrinted := byCents[t.gross.Sub(relief.Money).Sub(prepaid.Money).Add(extra).InCents()]
				isTotalAgain := !prepaid.Known() && !relief.Known() && other == nil
				if isPrinted && !isTotalAgain && balance.Start != prepaid.Start && balance.Start != relief.Start {
					return belowTotal{relief: relief, prepaid: prepaid, balance: balance, other: other, addsUp: true}
				}
			}
		}
	}
	s := d.findUnnamedBalance(t.gross.Money, prepaids, reliefs)
	if s.addsUp {
		return s
	}
	s = d.findUnnamedInstalments(t.gross.Money, reliefs, byCents)
	if s.addsUp {
		return s
	}
	s = belowTotalByWords(t.gross.Money, reliefs, prepaids, balances, hasOthers)
	if hasOthers {
		s.prepaid = d.paidForHeat()
	}
	return s
}

// reliefsOrNone lists the sums of up to so many reliefs, and last the choice of none.
func reliefsOrNone(reliefs []amount, most int) []stated {
	var none stated
	return append(sumsOf(reliefs, most), none)
}

// paidInParts adds up a list of the instalments paid.
func (d *document) paidInParts(prepaids []amount) []stated {
	listed := d.called(func(a amount) bool { return a.isPrepaid() && a.End >= a.row.tokens[len(a.row.tokens)-1].End })
	if len(prepaids) == 0 || len(listed) < 3 {
		return nil
	}
	sum := stated{figure: listed[0].figure}
	for _, a := range listed {
		sum.Money = sum.Add(a.value.Abs())
	}
	return []stated{sum}
}

// findUnnamedBalance takes a balance that no word names, if it stands right after the instalments.
func (d *document) findUnnamedBalance(gross exact.Money, prepaids, reliefs []amount) belowTotal {
	for _, relief := range reliefsOrNone(reliefs, 1) {
		for _, prepaid := range prepaids {
			follows := gross.Sub(relief.Money).Sub(prepaid.value.Abs())
			for _, a := range d.amounts {
				isAfter := a.Start > prepaid.Start && a.row.at <= prepaid.row.at+4
				if isAfter && a.mayBeBalanceOf(follows) {
					return belowTotal{relief: relief, prepaid: prepaid.stated(), balance: stated{follows, a.figure}, addsUp: true}
				}
			}
		}
	}
	return belowTotal{}
}

// findUnnamedInstalments takes instalments that no word names, if they stand just before a balance that follows from them.
func (d *document) findUnnamedInstalments(gross exact.Money, reliefs []amount, balances map[int]stated) belowTotal {
	for _, relief := range reliefsOrNone(reliefs, 1) {
		for _, a := range d.amounts {
			balance, isPrinted := balances[gross.Sub(relief.Money).Sub(a.value.Abs()).InCents()]
			isLarge := 3*a.value.Abs().InCents() > gross.InCents() && a.value.Abs().Cmp(gross) != 0
			if isPrinted && isLarge && a.Start < balance.Start && balance.row.at <= a.row.at+2 {
				return belowTotal{relief: relief, prepaid: a.stated(), balance: balance, addsUp: true}
			}
		}
	}
	return belowTotal{}
}

// belowTotalByWords goes by words alone. On a bill for several utilities those may mean the whole.
func belowTotalByWords(gross exact.Money, reliefs, prepaids, balances []amount, hasOthers bool) (s belowTotal) {
	largest := func(amounts []amount) stated {
		amounts = slices.DeleteFunc(slices.Clone(amounts), func(a amount) bool { return a.value.Abs().InCents() > 2*gross.InCents() })
		if len(amounts) == 0 {
			return stated{}
		}
		return slices.MaxFunc(amounts, func(a, b amount) int { return a.value.Abs().Cmp(b.value.Abs()) }).stated()
	}
	isTotal := func(a amount) bool { return a.value.Abs().Cmp(gross) >= 0 || charges.Gross.In(a.label) }
	s.relief = largest(slices.DeleteFunc(slices.Clone(reliefs), isTotal))
	if hasOthers {
		return s
	}
	s.prepaid = largest(slices.DeleteFunc(slices.Clone(prepaids), func(a amount) bool {
		return !a.isCalled(charges.Paid) && a.value.Abs().InCents()*3 < gross.InCents()
	}))
	if !s.prepaid.Known() {
		return s
	}
	follows := gross.Sub(s.relief.Money).Sub(s.prepaid.Money)
	for _, a := range balances {
		for _, value := range a.possibleBalances() {
			if a.Start != s.prepaid.Start && (!s.balance.Known() || isNearer(value, s.balance.Money, follows)) {
				s.balance = stated{value, a.figure}
			}
		}
	}
	return s
}

// nextInstalment finds the monthly amount from now on. It reports whether the bill leaves no doubt.
func (d *document) nextInstalment(gross exact.Money, hasOthers bool) (next stated, isSure bool) {
	var offers []amount
	for _, a := range d.amounts {
		isMonthly := a.value.InCents()*40 >= gross.InCents() && a.value.InCents()*5 <= gross.InCents()*2
		isOurs := !extract.UtilityOf(a.row.words).IsOther()
		if isMonthly && isOurs && d.isFutureInstalment(a) && isWithVAT(a) {
			offers = append(offers, a)
		}
	}
	if hasOthers {
		offers = slices.DeleteFunc(offers, func(a amount) bool {
			return extract.UtilityOf(a.label) != extract.Heat && extract.UtilityOf(a.header) != extract.Heat
		})
	}
	if len(offers) == 0 {
		return stated{}, true
	}
	times := func(a amount) int {
		return len(slices.DeleteFunc(slices.Clone(offers), func(other amount) bool { return other.value.Cmp(a.value) != 0 }))
	}
	best := slices.MaxFunc(offers, func(a, b amount) int { return times(a) - times(b) })
	isBorneOut := !best.mayBeMisread() || d.timesPrinted(best.Value) > 1 || isGrossOfRow(best)
	return best.stated(), isBorneOut && (times(best) == len(offers) || times(best) > 2)
}

func isWithVAT(a amount) bool {
	isPart := a.isCalled(charges.VAT) || a.isCalled(charges.Net)
	return isGrossOfRow(a) || !isNetOfNext(a) && (!isPart || a.isCalled(charges.Gross) || a.isCalled(charges.WithVAT))
}

// isFutureInstalment reports whether an amount's words, or the heading above it, speak of future instalments.
func (d *document) isFutureInstalment(a amount) bool {
	own := a.label + a.header
	if charges.Paid.In(a.header) || charges.Paid.In(a.label) && !charges.Coming.In(a.label) || a.isBalance() && !charges.Prepaid.In(own) {
		return false
	}
	if charges.Prepaid.In(own) && !a.row.isProse() {
		return charges.Coming.In(own) || !charges.Paid.In(own) && d.isUnderFutureInstalments(a.row)
	}
	return charges.Prepaid.In(own) && charges.Coming.In(own) || !charges.Any.In(a.label) && !a.row.isProse() && d.isUnderFutureInstalments(a.row)
}

func (d *document) isUnderFutureInstalments(r *row) bool {
	for up := 1; up <= 14; up++ {
		over := d.beside(r, -up)
		switch {
		case over == nil, over.hasAmount() && (charges.Paid.In(over.words) || charges.Due.In(over.words) || charges.Credit.In(over.words)):
			return false
		case charges.Prepaid.In(over.words) && !over.hasAmount():
			isAhead := charges.Coming.In(over.words) || fromWords.In(over.words) || len(over.all(token.Dates)) > 0
			if isAhead || charges.Paid.In(over.words) {
				return !charges.Paid.In(over.words)
			}
		case !over.hasAmount() && up > 4 && len(over.cells) == 1:
			return false
		}
	}
	return false
}

func rowAmounts(r *row) (amounts []exact.Money) {
	for _, t := range r.tokens {
		m, isMoney := t.Money()
		if isMoney {
			amounts = append(amounts, m.Abs())
		}
	}
	return amounts
}

// isNetOfNext reports whether an amount and another in its row add up to a third.
func isNetOfNext(a amount) bool {
	all := rowAmounts(a.row)
	return slices.ContainsFunc(all, func(other exact.Money) bool {
		isSum := func(sum exact.Money) bool { return sum.Cmp(a.value.Add(other)) == 0 }
		return (isTaxOn(other, a.value) || isTaxOn(a.value, other)) && slices.ContainsFunc(all, isSum)
	})
}

func isGrossOfRow(a amount) bool {
	_, isGross := ofOneRate(a)
	return isGross
}
