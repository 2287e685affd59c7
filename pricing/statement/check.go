package statement

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/stake"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Check validates a statement and returns its result. Bad input gives a problem.List.
//
// Each step is held against the printed figures of the step before it, because services round at every step. The check climbs from
// the flat's lines to the building's costs, and carries each error down to the flat's euros.
func Check(s *Statement) (*Result, error) {
	err := s.Validate()
	if err != nil {
		return nil, err
	}
	l := newLedger(s)
	checkChain(l)
	askAboutFees(l)
	askAboutRelief(l)
	askAboutMeters(l)
	askAboutDates(l)
	market := askAboutLevel(l)

	r := judge(l)
	r.Period, r.LawAsOf, r.Market = s.Period, law.AsOf, market
	r.Cuts, r.Flow, r.Flat = cutsOf(s), flowOf(s.Lines), flatOf(l)
	r.AtMost = atMost(s, r)
	if !s.Answers.Owner {
		r.Deadlines = []law.Deadline{law.TenantObjection.From(s.Received)}
	}
	return r, nil
}

// checkChain runs every step that can give a finding.
func checkChain(l *ledger) {
	checkLines(l, l.flat)
	checkLines(l, l.group)
	checkTotals(l)
	checkParts(l)
	checkShareByUse(l)
	checkCosts(l)
	checkHotWater(l)
	checkKindsOfCost(l)
	checkCO2(l)
}

var topics = map[verify.Cause]verify.Topic{
	verify.WrongArithmetic: verify.OfArithmetic,
	verify.WrongPrice:      verify.OfArithmetic,
	verify.WrongTotal:      verify.OfArithmetic,
	verify.WrongBalance:    verify.OfArithmetic,
	verify.WrongTime:       verify.OfSplit,
	verify.WrongQuantity:   verify.OfSplit,
	WrongSplit:             verify.OfSplit,
	verify.ExtraLine:       verify.OfCosts,
	WrongCO2:               verify.OfCO2,
}

// breaksARule reports whether a finding is wrong in law, whatever it costs this flat.
func breaksARule(f verify.Finding) bool {
	return slices.Contains([]verify.Story{TooLittleByUse, NoDivisor, MeteredDivided, NotApportioned, CO2Class}, f.Story)
}

func judge(l *ledger) *Result {
	r := &Result{Verdict: verify.Matches, AtStake: exact.NoMoney, Aspects: l.aspects, Notes: l.notes, Theirs: sumOf(l.Lines), Ours: l.flat.sum()}
	r.Lines = checkedLines(l)
	if slices.ContainsFunc(l.notes, verify.Note.DoubtsEntry) {
		r.Verdict, r.Aspects = verify.Plausible, verify.Aspects{Arithmetic: verify.Aspect{Status: verify.InQuestion}}
		r.Notes = slices.DeleteFunc(r.Notes, func(n verify.Note) bool { return !n.DoubtsEntry() })
		return r
	}
	r.Findings = l.findings
	for _, f := range r.Findings {
		r.AtStake = r.AtStake.Add(f.Amount)
	}
	accuses := stake.Counts(r.AtStake)
	switch {
	case accuses && r.AtStake.Sign() > 0:
		r.Verdict = verify.Overcharged
	case accuses:
		r.Verdict = verify.Undercharged
	case l.isOpen:
		r.Verdict = verify.Plausible
	}
	for _, f := range r.Findings {
		switch {
		case !f.Unproven && (accuses || breaksARule(f)):
			r.Aspects.Raise(topics[f.Cause], verify.AtFault, f.Amount)
		case stake.Counts(f.Amount):
			r.Aspects.Raise(topics[f.Cause], verify.InQuestion, f.Amount.Abs())
		}
	}
	for _, n := range r.Questions() {
		r.Aspects.Raise(n.Question, verify.InQuestion, n.Amount)
	}
	return r
}

func checkedLines(l *ledger) (lines []CheckedLine) {
	d := l.flat
	mayHaveMoved := slices.ContainsFunc(l.notes, func(n verify.Note) bool { return n.Code == PerhapsMoved })
	for i, line := range d.lines {
		checked := CheckedLine{Name: line.Name(), Theirs: line.Amount, Ours: d.amounts[i], Status: verify.Agrees, Percent: d.unprinted[i]}
		switch {
		case checked.Ours.Cmp(checked.Theirs) != 0:
			checked.Status = verify.Differs
		case !line.isWorkedOut(), mayHaveMoved && line.Key == Base:
			checked.Status = verify.Unchecked
		}
		lines = append(lines, checked)
	}
	return lines
}

func flowOf(lines []Line) (flow []Stream) {
	for _, pot := range Pots {
		for _, key := range Keys {
			own := linesOf(lines, pot, key)
			if len(own) == 0 {
				continue
			}
			part := partOf(own)
			if part.Sign() <= 0 {
				return nil
			}
			amount := sumOf(own)
			flow = append(flow, Stream{pot, key, part, amount, amount.Number().Shift(2).Quo(part.Number(), 2)})
		}
	}
	return flow
}
