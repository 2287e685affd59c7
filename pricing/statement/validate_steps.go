package statement

import (
	"slices"
	"strconv"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

func (v *validator) steps(s *Statement) {
	steps := withAmounts(s.Steps, s.Lines)
	for i, step := range steps {
		at := func(field string) string { return problem.At("steps", i, field) }
		before := len(v.List)
		v.text(at("label"), step.Label)
		v.text(at("of"), step.Of)
		oneOf(v, at("kind"), step.Kind, StepKinds)
		oneOf(v, at("pot"), step.Pot, Pots)
		oneOf(v, at("key"), step.Key, Keys)
		v.required(at("whole"), step.Whole.Known() || step.Kind != Divided)
		v.required(at("added"), step.Added.Known() || step.Kind != Added)
		v.required(at("amount"), step.Amount.Known())
		v.notNegative(at("whole"), step.Whole.Number())
		v.notNegative(at("amount"), step.Amount.Number())
		v.between(at("percent"), step.Percent, 0, 100)
		v.positive(at("total_units"), step.TotalUnits)
		v.notNegative(at("units"), step.Units)
		v.notAbove(at("units"), step.Units, step.TotalUnits)
		switch {
		case len(v.List) > before:
		case step.Kind == Divided && step.Added.Known():
			v.Add(at("added"), problem.StepDoesBoth)
		case len(linesOf(s.Lines, step.Pot, step.Key)) == 0:
			v.Add(at("key"), problem.StepWithoutLine)
		default:
			v.partsOfStep(steps, i, s.Lines)
			v.placeOfStep(steps, i)
		}
	}
}

// partsOfStep asks that a step, with those before it that divide the same whole, hands out no more than that.
// An amount that a line goes on with is no slip of entry. It counts as its own figures give it, and the check finds the error.
func (v *validator) partsOfStep(steps []Step, at int, lines []Line) {
	step := steps[at]
	if step.Kind == Added {
		if step.whole().Sign() < 0 {
			v.Add(problem.At("steps", at, "added"), problem.PartsAboveWhole, step.Added.String(), step.Amount.String())
		}
		return
	}
	var parts exact.Money
	for _, other := range steps[:at+1] {
		if other.Kind != Divided || !other.isOf(step.Pot, step.Key) || other.Whole.Cmp(step.Whole) != 0 {
			continue
		}
		part := other.Amount
		isPassedOn := slices.ContainsFunc(linesOf(lines, step.Pot, step.Key), func(line Line) bool { return line.Part.Cmp(part) == 0 })
		if isPassedOn && other.due().Known() && !other.gives(part) {
			part = other.due()
		}
		parts = parts.Add(part)
	}
	if parts.Cmp(step.Whole.Add(exact.Cents(2))) > 0 {
		v.Add(problem.At("steps", at, "amount"), problem.PartsAboveWhole, parts.String(), step.Whole.String())
	}
}

// placeOfStep asks that the way up from a step reaches its part.
func (v *validator) placeOfStep(steps []Step, at int) {
	field := problem.At("steps", at, "of")
	if steps[at].Of != "" && parentOf(steps, at) == fromPart {
		v.Add(field, problem.NoSuchStep, steps[at].Of)
		return
	}
	depth := 1
	for above := parentOf(steps, at); above != fromPart && depth <= len(steps); above = parentOf(steps, above) {
		if above == at {
			v.Add(field, problem.StepOfItself)
			return
		}
		depth++
	}
	// A step below a circle is deeper than any, and the circle has its own message.
	if depth == MaxDepth+1 && depth <= len(steps) {
		v.Add(field, problem.StepsTooDeep, strconv.Itoa(MaxDepth))
	}
}
