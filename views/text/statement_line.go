package text

import (
	"strings"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// ComparedRow is a line of a statement, or a step before it, beside our amount.
type ComparedRow struct {
	Name, Figures string
	Theirs, Ours  exact.Money
	Status        verify.Status
}

// ComparedRows lists the flat's lines, each after the steps that lead to it.
func (l Lang) ComparedRows(s *statement.Statement, r *statement.Result) (rows []ComparedRow) {
	isListed := map[int]bool{}
	for i, line := range r.Lines {
		for at, step := range r.Steps {
			if !isListed[at] && step.Pot == s.Lines[i].Pot && step.Key == s.Lines[i].Key {
				isListed[at] = true
				name := l.T("Für das Haus: ", "For the building: ") + l.Name(step.Name())
				rows = append(rows, ComparedRow{name, l.stepFigures(step.Step), step.Amount, step.Ours, step.Status})
			}
		}
		rows = append(rows, ComparedRow{l.Name(line.Name), l.CheckedLine(s.Lines[i], line), line.Theirs, line.Ours, line.Status})
	}
	return rows
}

func (l Lang) stepFigures(step statement.Step) string {
	switch {
	case step.Kind == statement.Added && !step.Whole.Known() && !step.Amount.Known():
		return "+ " + l.Money(step.Added)
	case step.Kind == statement.Added:
		return l.Money(step.Whole.Or(step.Amount.Sub(step.Added))) + " + " + l.Money(step.Added)
	case step.Units.Known() && step.TotalUnits.Known():
		return l.Money(step.Whole) + " ÷ " + l.Number(step.TotalUnits) + " × " + l.Number(step.Units)
	case step.Percent.Known():
		return l.Money(step.Whole) + " × " + l.Percent(step.Percent)
	}
	return l.T("ein Teil von %s", "a part of %s", l.Money(step.Whole))
}

// CheckedLine adds to a line's figures the share of the period that its paper leaves out.
func (l Lang) CheckedLine(line statement.Line, checked statement.CheckedLine) string {
	if !checked.Percent.Known() {
		return l.StatementLine(line)
	}
	return l.StatementLine(line) + l.T(" × %s des Zeitraums", " × %s of the period", l.Percent(checked.Percent))
}

// StatementLine writes a line's figures as its paper does.
func (l Lang) StatementLine(line statement.Line) string {
	var parts []string
	if line.Part.Known() && line.TotalUnits.Known() {
		parts = append(parts, l.Money(line.Part)+" ÷ "+l.Number(line.TotalUnits))
	}
	if line.Price.Known() {
		parts = append(parts, l.withUnit(line.Price, "€"))
	}
	figures := strings.Join(parts, " = ")
	if line.Units.Known() && figures != "" {
		figures += " × " + l.Number(line.Units)
	}
	if line.Share.Known() && figures != "" {
		figures += " × " + l.Number(line.Share.Num) + "/" + l.Number(line.Share.Den)
	}
	return figures
}
