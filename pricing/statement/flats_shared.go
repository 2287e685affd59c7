package statement

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// isOfOneFlat reports whether a finding is about one flat's own figures. All others hold for every flat of the statement.
func isOfOneFlat(f verify.Finding) bool {
	if f.Story == LineProduct {
		return len(f.Rows) > 0 // a user group's line has no row
	}
	return slices.Contains([]verify.Story{ShareOfYear, LinesSum, BalanceSum}, f.Story)
}

// asksOneFlat does the same for a question.
func asksOneFlat(n verify.Note) bool {
	own := []verify.NoteCode{
		LinesMissing, TotalAfterCO2, BalanceUnclear, BalanceSign, PerhapsMoved, NoReading, LineEstimated, MoveFee, ReliefShare, UnitsAboveArea,
	}
	return slices.Contains(own, n.Code) || slices.Contains([]verify.Story{LineProduct, ShareOfYear, LinesSum}, n.Story)
}

// hasFiguresOfAFlat reports whether a story that holds for the building is told in one flat's euros.
func hasFiguresOfAFlat(s *Statement, story verify.Story) bool {
	return story == CO2NotDeducted || story == CO2Amount && s.Building.CostOf(CO2Share).Sign() == 0
}

// findingsOnBuilding leaves the amounts at nought, for the rows to add their shares.
func findingsOnBuilding(s *Statement, own *Result) (findings []verify.Finding) {
	for _, f := range own.Findings {
		isRepeated := f.Story == PriceQuotient && slices.ContainsFunc(findings, isLike(s, f))
		if isOfOneFlat(f) || isRepeated {
			continue
		}
		f.Amount, f.Rows = exact.NoMoney, nil
		if hasFiguresOfAFlat(s, f.Story) {
			f.Theirs, f.Ours = money(exact.NoMoney), money(exact.NoMoney)
		}
		findings = append(findings, f)
	}
	return findings
}

// questionsOnBuilding drops the amounts, which are one flat's.
func questionsOnBuilding(own *Result) (notes []verify.Note) {
	for _, n := range own.Questions() {
		if !asksOneFlat(n) {
			n.Amount = exact.Money{}
			notes = append(notes, n)
		}
	}
	return notes
}

func isLike(s *Statement, f verify.Finding) func(verify.Finding) bool {
	return func(other verify.Finding) bool {
		return other.Story == f.Story && other.Name == f.Name && (hasFiguresOfAFlat(s, f.Story) || other.Theirs.Money.Cmp(f.Theirs.Money) == 0)
	}
}

// addShares adds what a row bears to the building's findings, and returns its sum.
// A row may lack lines, so only a wrong price is believed where the statement itself does not show the error.
func (r *FlatsResult) addShares(s *Statement, shares []verify.Finding) exact.Money {
	sum := exact.NoMoney
	taken := map[int]bool{}
	for _, share := range shares {
		if share.Story == PriceQuotient && !slices.ContainsFunc(r.Findings, isLike(s, share)) {
			listed := share
			listed.Amount, listed.Rows = exact.NoMoney, nil
			r.Findings = append(r.Findings, listed)
		}
		for i := range r.Findings {
			f := &r.Findings[i]
			if taken[i] || !isLike(s, share)(*f) {
				continue
			}
			taken[i], f.Amount, sum = true, f.Amount.Add(share.Amount), sum.Add(share.Amount)
			if hasFiguresOfAFlat(s, f.Story) {
				f.Theirs.Money, f.Ours.Money = f.Theirs.Money.Add(share.Theirs.Money), f.Ours.Money.Add(share.Ours.Money)
			}
			break
		}
	}
	return sum
}

// inherited is what the building's findings and questions mean for a row that bears some euros of them.
func (r *FlatsResult) inherited(share exact.Money) verify.Outcome {
	outcome := outcomeOf([]verify.Finding{{Amount: share}})
	switch {
	case outcome == verify.TooHigh:
	case slices.ContainsFunc(r.Findings, breaksARule):
		return RuleBroken
	case len(r.Questions) > 0:
		return worse(outcome, verify.Questionable)
	case len(r.Findings) > 0:
		return worse(outcome, verify.PartlyChecked)
	}
	return outcome
}
