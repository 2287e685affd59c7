package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/stake"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

var floor, counts = stake.Floor, stake.Counts

// judgement is the fourth stage's value.
type judgement struct {
	verdict  Verdict
	stake    exact.Money
	aspects  Aspects
	findings findings
	statuses []Status
	notes    []Note
}

// judge sums up what the explanation found and what is asked beside it.
func judge(x examination, asked []Note, level Aspect, corrections []Correction) judgement {
	switch s := x.fit.Check.Supplier; {
	case len(corrections) > 0:
		slip := corrections[0]
		return withhold(x, Note{Code: slip.Code, Theirs: slip.Given, Ours: slip.Likely}, LikelySlip)
	case s.HeatInDoubt:
		return withhold(x, Note{Code: HeatInDoubt}, OpenQuestion)
	case s.LinesInDoubt:
		return withhold(x, Note{Code: LinesInDoubt}, OpenQuestion)
	}
	j := judgement{findings: x.findings(), statuses: x.explained.statuses, notes: slices.Clone(asked)}
	errors := j.findings.where(Finding.IsError)
	j.stake = stakeOf(x, j.findings)
	j.verdict = verdictOf(x, j.findings, j.stake)
	if x.explained.basis == NoNumbers && len(errors) == 0 {
		j.stake = exact.Money{}
	}
	accuses := counts(j.stake) && (j.verdict != Incomplete || len(x.fit.Bill.Gaps) > 0)
	large := errors.where(func(f Finding) bool { return counts(f.Amount) })
	if !counts(j.stake) && len(large) > 0 {
		gained := large.where(func(f Finding) bool { return f.Amount.Sign() > 0 }).sum()
		j.notes = append(j.notes, Note{Code: ErrorsCancel, Question: OfArithmetic, Amount: gained})
	}
	j.aspects = checkedAspects(x, errors, level)
	for i := range j.notes {
		n := &j.notes[i]
		if n.Amount.Known() && !counts(n.Amount) {
			n.Question = ""
		}
		switch {
		case n.Question != "" && n.Code != PriceLevel:
			j.aspects.Raise(n.Question, InQuestion, n.Amount)
		case n.provesPriceTooHigh():
			j.aspects.Raise(OfPrices, AtFault, n.Amount)
		}
	}
	// An error is a fault if it is proven and the errors together reach the floor.
	// Unproven ones, and large ones that cancel each other, are questions.
	for _, f := range errors {
		isOvershadowed := !counts(f.Amount) && len(large) > 0
		switch {
		case accuses && !isOvershadowed && !f.Unproven:
			j.aspects.Raise(f.topic(), AtFault, f.Amount)
		case accuses && !isOvershadowed:
			j.aspects.Raise(f.topic(), InQuestion, f.Amount)
		case !counts(j.stake) && counts(f.Amount) && f.topic() != OfArithmetic:
			j.aspects.Raise(f.topic(), InQuestion, f.Amount)
		}
	}
	return j
}

func (n Note) provesPriceTooHigh() bool { return n.Code == PriceOffClause && n.Amount.Cmp(floor) >= 0 }

// stakeOf adds up the errors. The cents that are left over when errors are taxed one by one go with them.
func stakeOf(x examination, all findings) exact.Money {
	errors := all.where(Finding.IsError)
	stake := errors.sum()
	leftover := all.where(func(f Finding) bool { return f.Cause == Rounding }).sum()
	inTotal := slices.ContainsFunc(errors, func(f Finding) bool { return !f.BelowTotal() })
	if inTotal && leftover.Near(exact.NoMoney, len(x.fit.Bill.Charges)+len(errors)) && counts(stake) == counts(stake.Add(leftover)) {
		return stake.Add(leftover)
	}
	return stake
}

func verdictOf(x examination, all findings, stake exact.Money) Verdict {
	inTotal := all.where(func(f Finding) bool { return f.IsError() && !f.BelowTotal() })
	onlyTheTotal := x.explained.basis != AllLines && len(inTotal) == 1 && inTotal[0].Cause == Unexplained && len(inTotal[0].Rows) == 0
	switch {
	case len(x.fit.Bill.Gaps) > 0:
		return Incomplete
	case onlyTheTotal && inTotal[0].Amount.Cmp(floor) >= 0 && x.fit.LacksSurcharge():
		return Incomplete
	case counts(stake) && stake.Sign() > 0:
		return Overcharged
	case counts(stake):
		return Undercharged
	case x.explained.basis == NoNumbers:
		return Computed
	case slices.ContainsFunc(all, Finding.isOpen):
		return Plausible
	}
	return Matches
}

// topic is the aspect that a finding belongs to.
func (f Finding) topic() Topic {
	switch f.Cause {
	case WrongPrice:
		return OfPrices
	case ExtraLine:
		if f.Story == BilledTwice {
			return OfQuantities
		}
		return OfPrices
	case WrongQuantity, WrongTime, MissingLine:
		return OfQuantities
	case WrongVAT:
		return OfVAT
	case WrongRelief:
		return OfRelief
	default:
		return OfArithmetic
	}
}

// checkedAspects says what the figures given let us check at all.
func checkedAspects(x examination, errors findings, level Aspect) Aspects {
	f, e := x.fit, x.explained
	sound := Aspect{Status: Sound}
	a := Aspects{Arithmetic: sound, Quantities: sound, Prices: sound, VAT: sound, Level: level}
	if x.below.reliefApplies {
		a.Relief = sound
		if !x.below.reliefChecked {
			a.Raise(OfRelief, NotChecked, x.below.onTrust)
		}
	}
	// An amount that is merely possible, or wrong for a reason unknown, vouches for nothing that went into it.
	vague := slices.ContainsFunc(e.findings, func(f Finding) bool {
		return f.Cause == Unexplained && !f.IsVATSplit() && (counts(f.Amount) || f.isOpen() && len(e.statuses) == 0)
	})
	leftOut := f.Partial && !e.supplierGross.Known()
	if e.basis == NoNumbers || len(f.Bill.Gaps) > 0 || vague || leftOut {
		for _, topic := range []Topic{OfArithmetic, OfQuantities, OfPrices, OfVAT} {
			a.Raise(topic, NotChecked, exact.Money{})
		}
	}
	if bare := bareAmounts(f); bare.Sign() != 0 {
		a.Raise(OfArithmetic, NotChecked, bare)
	}
	if typed := grossAtUnsourcedPrices(f, x.clauses); typed.Known() {
		a.Raise(OfPrices, NotChecked, typed)
	}
	if takesQuantitiesOnTrust(f) || x.spelled.CapacityOnTrust {
		a.Raise(OfQuantities, NotChecked, exact.Money{})
	}
	s := f.Check.Supplier
	showsVAT := s.Gross.Known() || s.VAT.Known() || s.Balance.Known() || f.Lines.Any(func(line *billed.Line) bool { return line.Printed.VATRate != nil })
	for _, split := range e.findings.where(Finding.IsVATSplit) {
		if counts(split.Amount) {
			a.Raise(OfVAT, NotChecked, split.Amount.Abs())
		}
	}
	if (!showsVAT || mayBeNetSum(f)) && len(errors.where(func(f Finding) bool { return f.Cause == WrongVAT })) == 0 {
		a.Raise(OfVAT, NotChecked, exact.Money{})
	}
	return a
}

// bareAmounts is the gross of the lines that could not be multiplied out, if those are the heat or most of the bill.
func bareAmounts(f *fit.Fit) (gross exact.Money) {
	isHeat := false
	for _, g := range f.Groups {
		for _, c := range g.Ours {
			if g.Unchecked {
				gross, isHeat = gross.Add(c.Net.Times(c.VAT.ToGross())), isHeat || c.Item.Key == pricing.Energy
			}
		}
	}
	if !isHeat && gross.Add(gross).Cmp(f.Totals.Gross) <= 0 {
		return exact.Money{}
	}
	return gross
}

// grossAtUnsourcedPrices is the gross of the charges whose price has no source but the customer or the bill. It is unknown if there are none.
func grossAtUnsourcedPrices(f *fit.Fit, clauses clauseReport) (gross exact.Money) {
	var typed pricing.Totals
	for i := range f.Bill.Charges {
		c := &f.Bill.Charges[i]
		isCredit := c.Extra && c.Net.Sign() <= 0
		if c.Rate.Source == pricing.Typed && !isCredit && !clauses.vouchesFor[c] && !followsIndices(f, c) {
			typed.Add(c.Net, c.VAT)
		}
	}
	if typed.Taxes == nil {
		return exact.Money{}
	}
	typed.Close()
	return typed.Gross
}

// followsIndices reports whether a typed price is the one that the sheet's clause gives for the customer's index values.
func followsIndices(f *fit.Fit, c *pricing.Charge) bool {
	if c.Rate.FromBill() || !slices.ContainsFunc(f.Check.PricePeriods, func(p pricing.PricePeriod) bool { return len(p.Indices) > 0 }) {
		return false
	}
	return slices.ContainsFunc(f.Plan.Book.Rates(c.Item, c.Row), func(other *pricing.Rate) bool {
		return other.Source == pricing.FromClause && other.Covers(c.Period) && otherPriceNote(f.Tariff(), c, other).Code == PriceOnClause
	})
}

// takesQuantitiesOnTrust reports whether only the lines gave the heat, the kW or an amount of water.
func takesQuantitiesOnTrust(f *fit.Fit) bool {
	return f.HeatFromLines || f.CapacityFromLines || f.Lines.Any(func(line *billed.Line) bool {
		noHeat := line.Item != nil && line.Item.Key == pricing.Energy && !line.Own.Quantity.Known()
		noContract := line.Item != nil && line.Item.Per == pricing.PerCapacity && !f.Check.Capacity.Known()
		return line.Role == billed.Free && (noHeat || noContract || line.Item.Per == pricing.PerQuantity)
	})
}

// withhold asks about the entry, and neither accuses nor clears the bill until that is answered.
func withhold(x examination, question Note, story Story) judgement {
	difference := x.explained.difference
	j := judgement{verdict: Plausible, stake: exact.NoMoney, statuses: slices.Clone(x.explained.statuses)}
	j.findings = j.findings.with(Finding{Cause: Unexplained, Story: story, Amount: difference})
	question.Question = OfArithmetic
	j.notes = []Note{question}
	for i, status := range j.statuses {
		if status == Differs {
			j.statuses[i] = Possible
		}
	}
	for _, topic := range []Topic{OfArithmetic, OfQuantities, OfPrices, OfVAT, OfRelief, OfLevel} {
		if topic != OfRelief || x.below.reliefApplies {
			j.aspects.Raise(topic, NotChecked, exact.Money{})
		}
	}
	j.aspects.Raise(OfArithmetic, InQuestion, stakeOf(x, x.findings()))
	return j
}
