package statement

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// checkSteps holds each further step's amount against its own figures.
func checkSteps(l *ledger) {
	printed := make([]verify.Figure, len(l.Steps))
	for i := range l.Steps {
		printed[i] = money(l.tree.Amount(l.stepNodes[i]))
	}
	for i, step := range l.Steps {
		due, used := step.due(), printed[i].Money
		l.checked(verify.OfArithmetic, due.Known())
		if !due.Known() || step.gives(used) {
			continue
		}
		if !l.Confirmed && isTenfold(used.Number(), due.Number()) {
			l.ask(verify.OfArithmetic, verify.Note{Code: SlipInLine, Name: step.Name(), Theirs: money(used), Ours: money(due)})
			continue
		}
		f := verify.Finding{Cause: verify.WrongArithmetic, Story: StepAmount, Name: step.Name(), Theirs: money(used), Ours: money(due)}
		l.addFinding(f, func() { l.tree.Scale(l.stepNodes[i], due.Number(), used.Number()) })
	}
}

// checkGaps makes a finding of a gap only where no step can lie in it, or where the tenant has looked for one.
func checkGaps(l *ledger) {
	for _, g := range l.gaps {
		f := verify.Finding{Cause: WrongSplit, Story: g.story, Name: g.name, Theirs: money(g.taken), Ours: money(g.due)}
		closeIt := func() { l.tree.Scale(g.node, g.due.Number(), g.taken.Number()) }
		switch {
		case g.footing == miscut, g.footing == firm && l.NoFurtherStep:
			l.addFinding(f, closeIt)
		case l.NoFurtherStep:
			l.isOpen = true
			l.ask(verify.OfSplit, verify.Note{Code: PartsDisagree, Name: g.name, Theirs: f.Theirs, Ours: f.Ours})
		default:
			l.doubt(StepMissing, f, closeIt)
		}
	}
}

// checkGroupPots holds what the flat's lines divide against what its group was given.
func checkGroupPots(l *ledger) {
	for _, pot := range Pots {
		s, given := l.flat.splits[pot], givenToGroup(l.Building, pot)
		if !l.group.has(pot) || s.amount.Near(given, 10+s.slack) || !s.amount.Known() {
			continue
		}
		l.checked(verify.OfCosts, false)
		n := verify.Note{Code: LessThanCosts, Theirs: money(s.amount), Ours: money(given)}
		if s.amount.Cmp(given) < 0 {
			l.notes = append(l.notes, n)
			continue
		}
		n.Code, n.Amount = CostsMissing, l.priceOf(func() { l.tree.Scale(s.node, given.Number(), s.amount.Number()) })
		l.isOpen = true
		l.ask(verify.OfCosts, n)
	}
}

// lackingLines names the lines without which the tree is not whole, unless the tenant says that the paper has no more.
func lackingLines(s *Statement) (names []pricing.Name) {
	isLone := len(s.Lines) == 1 && !s.Lines[0].Percent.Known() && !s.Total.Known() && len(s.Building.Costs) == 0
	if s.AllLines || isLone {
		return nil
	}
	for _, pot := range Pots {
		own := linesOf(s.Lines, pot, "")
		isExpected := pot == Heating || s.Building.HotWater != Water{}
		switch {
		case len(own) == 0 && isExpected && !addsUp(s):
			names = append(names, pricing.Name{Item: pricing.Key(pot)})
		case len(own) > 0 && !hasBothKeys(own) && !isOneKeyOnly(s, pot):
			names = append(names, Line{Pot: pot, Key: otherKey[own[0].Key]}.Name())
		}
	}
	return names
}

func hasBothKeys(lines []Line) bool {
	return slices.ContainsFunc(lines, func(line Line) bool { return line.Key != lines[0].Key })
}

// checkWholeness asks for each lacking line, unless the total has already shown that one lacks.
func checkWholeness(l *ledger) {
	for _, name := range lackingLines(l.Statement) {
		l.isIncomplete = true
		if !l.hasNote(LinesMissing) {
			l.ask(verify.OfArithmetic, verify.Note{Code: LineLacking, Name: name})
		}
	}
}
