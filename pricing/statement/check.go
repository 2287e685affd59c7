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
	checkTree(l)
	askAboutArea(l)
	askAboutFees(l)
	askAboutRelief(l)
	askAboutMeters(l)
	askAboutDates(l)
	market := askAboutLevel(l)

	r := judge(l)
	r.Period, r.LawAsOf, r.Market = s.Period, law.AsOf, market
	r.Cuts, r.Flow, r.Flat = cutsOf(s), flowOf(l), flatOf(l)
	r.AtMost = atMost(s, r)
	if !s.Answers.Owner {
		r.Deadlines = []law.Deadline{law.TenantObjection.From(s.Received)}
	}
	return r, nil
}

// checkTree runs every check that can give a finding.
func checkTree(l *ledger) {
	checkLines(l, l.flat)
	checkSteps(l)
	checkLines(l, l.group)
	checkTotals(l)
	checkWholeness(l)
	checkGaps(l)
	checkGroupPots(l)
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
	r := &Result{Verdict: verify.Matches, AtStake: exact.NoMoney, Aspects: l.aspects, Notes: l.notes, Theirs: sumOf(l.Lines), Ours: l.flatSum()}
	r.Lines, r.Steps, r.Corrections = checkedLines(l), checkedSteps(l), l.corrections
	if slices.ContainsFunc(l.notes, verify.Note.DoubtsEntry) {
		r.Verdict, r.Aspects = verify.Plausible, verify.Aspects{Arithmetic: verify.Aspect{Status: verify.InQuestion}}
		r.Notes = slices.DeleteFunc(r.Notes, func(n verify.Note) bool { return !n.DoubtsEntry() })
		r.Corrections = slices.DeleteFunc(r.Corrections, func(c Correction) bool { return !verify.Note{Code: c.Code}.DoubtsEntry() })
		return r
	}
	r.Findings = l.findings
	for _, f := range r.Findings {
		r.AtStake = r.AtStake.Add(f.Amount)
	}
	counts := stake.Counts(r.AtStake)
	switch {
	case counts && r.AtStake.Sign() > 0:
		r.Verdict = verify.Overcharged
	case counts:
		r.Verdict = verify.Undercharged
	case l.isIncomplete:
		r.Verdict = verify.Incomplete
	case l.isOpen:
		r.Verdict = verify.Plausible
	}
	for _, f := range r.Findings {
		switch {
		case counts || breaksARule(f):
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
	for i, line := range d.lines {
		checked := CheckedLine{Name: line.Name(), Theirs: line.Amount, Ours: l.tree.Amount(d.nodes[i]), Status: verify.Agrees, Percent: d.unprinted[i]}
		switch {
		case checked.Ours.Cmp(checked.Theirs) != 0:
			checked.Status = verify.Differs
		case !line.isWorkedOut(), l.hasNote(PerhapsMoved) && line.Key == Base, slices.ContainsFunc(l.notes, doubtsLine(line)):
			checked.Status = verify.Unchecked
		}
		lines = append(lines, checked)
	}
	return lines
}

// doubtsLine matches a question that stands in place of a finding on a line.
func doubtsLine(line Line) func(verify.Note) bool {
	return func(n verify.Note) bool { return n.Story != "" && n.Question != "" && n.Item == line.Name().Item }
}

func checkedSteps(l *ledger) (steps []CheckedStep) {
	for i, step := range l.Steps {
		checked := CheckedStep{Step: step, Ours: l.tree.Amount(l.stepNodes[i]), Status: verify.Agrees}
		switch {
		case checked.Ours.Cmp(step.Amount) != 0:
			checked.Status = verify.Differs
		case !step.due().Known():
			checked.Status = verify.Unchecked
		}
		steps = append(steps, checked)
	}
	return steps
}

// flowOf gives each part at its largest: before it is divided again, and after costs have joined it.
func flowOf(l *ledger) (flow []Stream) {
	for _, pot := range Pots {
		s := l.flat.splits[pot]
		for _, key := range Keys {
			own := linesOf(l.Lines, pot, key)
			if len(own) == 0 {
				continue
			}
			part := slices.MaxFunc([]exact.Money{partOf(own), s.parts[key]}, exact.Money.Cmp)
			if part.Sign() <= 0 {
				return nil
			}
			amount := sumOf(own)
			flow = append(flow, Stream{pot, key, part, amount, amount.Number().Shift(2).Quo(part.Number(), 2)})
		}
	}
	return flow
}
