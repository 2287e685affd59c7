package verify

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/relief"
)

// countedRelief is what our balance takes off.
func countedRelief(owed relief.Owed, v relief.Verdict) Relief {
	switch {
	case v.Untold.IsAsBilled():
		return Relief{PriceBrake: owed.Brake, DecemberAid: owed.Aid, AsBilled: v.Untold.Theirs.Add(v.Aid.Counted())}
	case v.Untold.Standing == relief.Wrong:
		return Relief{PriceBrake: owed.Brake, DecemberAid: v.Untold.Ours.Sub(owed.Brake)}
	}
	return Relief{
		PriceBrake: v.Brake.Counted(), BrakeAsBilled: v.Brake.IsAsBilled(),
		DecemberAid: v.Aid.Counted(), AidAsBilled: v.Aid.IsAsBilled(),
	}
}

func reliefOnTrust(v relief.Verdict) (sum exact.Money) {
	for _, p := range []relief.Part{v.Brake, v.Aid, v.Untold} {
		if p.Standing == relief.Unchecked && p.IsAsBilled() {
			sum = sum.Add(p.Theirs)
		}
	}
	return sum
}

func reliefFindings(v relief.Verdict) (found findings) {
	add := func(item pricing.Key, p relief.Part) {
		if p.Standing == relief.Wrong {
			found = found.with(Finding{
				Cause: WrongRelief, Name: pricing.Name{Item: item}, Amount: p.Ours.Sub(p.Theirs),
				Theirs: Figure{Money: p.Theirs}, Ours: Figure{Money: p.Ours},
			})
		}
	}
	add(BrakeItem, v.Brake)
	add(AidItem, v.Aid)
	add("", v.Untold)
	return found
}

// surplusAgainstTotal sets an untold relief above the brake against a total that is too high for no known reason.
// Otherwise a letter would claim a euro for somebody who may have had hundreds too many.
func surplusAgainstTotal(c *pricing.Check, v relief.Verdict, e explanation) findings {
	p := v.Untold
	isTooHigh := e.basis == TotalsOnly && e.findings.where(Finding.IsError).sum().Sign() > 0
	if !isTooHigh || p.Standing != relief.MayHoldAid || c.Overlaps(law.DecemberAid) || p.Theirs.Cmp(p.Ours) < 0 {
		return nil
	}
	return findings{{Cause: WrongRelief, Amount: p.Ours.Sub(p.Theirs), Theirs: Figure{Money: p.Theirs}, Ours: Figure{Money: p.Ours}, Unproven: true}}
}

// reliefInBalance returns the relief that the balance implies, if that is none, ours, or one that we
// cannot check. Any other amount may as well be arrears, and is left to the question about the balance.
func reliefInBalance(c *pricing.Check, owed relief.Owed) exact.Money {
	s := c.Supplier
	implied := relief.InBalance(s)
	if !implied.Known() {
		return implied
	}
	aidIsUnknown := c.Overlaps(law.DecemberAid) && !owed.Aid.Known()
	for _, amount := range []exact.Money{implied, implied.Add(s.NextInstalment)} {
		if amount.Near(exact.NoMoney, 1) {
			return exact.NoMoney
		}
		v := owed.Judge(relief.Credited{Untold: amount})
		isOdd := v.Has(relief.Wrong) || v.Has(relief.OnOtherBasis) || (v.Has(relief.MayHoldAid) && !aidIsUnknown)
		if amount.Sign() > 0 && (s.NothingElse || !isOdd) {
			return amount
		}
	}
	return exact.Money{}
}

func uncheckedReliefNotes(c *pricing.Check, owed relief.Owed, v relief.Verdict) []Note {
	lacksBrake := v.Brake.Standing == relief.NotSeen && !owed.Brake.Known()
	lacksAid := v.Aid.Standing == relief.NotSeen && !c.Relief.Instalment.Known()
	switch {
	case owed.TooLarge:
		return []Note{{Code: ReliefTooLarge, Amount: v.Credited().Total()}}
	case v.Has(relief.Unchecked), lacksBrake, lacksAid:
		n := Note{Code: ReliefUnchecked, Amount: reliefOnTrust(v)}
		switch {
		case v.Untold.Theirs.Known():
		case v.Brake.Theirs.Known() && owed.Brake.Known():
			n.Item = AidItem
		case v.Aid.Theirs.Known() && v.Aid.Standing != relief.Unchecked && !lacksAid:
			n.Item = BrakeItem
		}
		return []Note{n}
	}
	return nil
}

// lowForecast is the share of the use below which a forecast is worth a question.
var lowForecast = exact.New(8, -1)

func reliefQuestions(c *pricing.Check, owed relief.Owed, v relief.Verdict) (notes []Note) {
	askAbout := func(code NoteCode, p relief.Part, amount exact.Money) {
		notes = append(notes, Note{Code: code, Question: OfRelief, Amount: amount, Theirs: Figure{Money: p.Theirs}, Ours: Figure{Money: p.Ours}})
	}
	if v.Brake.Standing == relief.NotSeen {
		notes = append(notes, Note{Code: BrakeNotSeen, Amount: owed.Estimate, Question: OfRelief})
	}
	if v.Aid.Standing == relief.NotSeen {
		notes = append(notes, Note{Code: AidNotSeen, Amount: owed.Aid, Question: OfRelief})
	}
	if v.Aid.Standing == relief.OnOtherBasis {
		askAbout(AidOnEleven, v.Aid, v.Aid.Ours.Sub(v.Aid.Theirs))
	}
	isShort := v.Untold.Standing == relief.Wrong && v.Untold.Theirs.Cmp(v.Untold.Ours) < 0
	if v.Untold.Standing == relief.MayHoldAid || isShort {
		askAbout(ReliefUntold, relief.Part{Theirs: v.Untold.Theirs, Ours: owed.Brake}, untoldStake(owed, v.Untold))
	}
	if v.Brake.Standing == relief.OnOtherBasis {
		askAbout(ForecastIsQuota, v.Brake, v.Brake.Theirs.Sub(v.Brake.Ours))
		return notes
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

// untoldStake is what an untold amount lacks of both reliefs, or else how far it is from the brake.
func untoldStake(owed relief.Owed, untold relief.Part) exact.Money {
	short := owed.Brake.Add(owed.Aid).Sub(untold.Theirs)
	if short.Sign() > 0 {
		return short
	}
	return untold.Theirs.Sub(owed.Brake)
}
