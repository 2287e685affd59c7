package statement

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// StepKind is what a step does to its amount.
type StepKind string

// The kinds: an amount is divided again, as among kinds of meter, or costs are added to it, as the hot water's cold water.
const (
	Divided StepKind = "divided"
	Added   StepKind = "added"
)

// StepKinds lists them.
var StepKinds = []StepKind{Divided, Added}

// Step lies between a part of a pot and the flat's lines. It is whole × percent = amount, whole ÷ total units × units = amount,
// or whole + added = amount.
type Step struct {
	Label string   `json:"label,omitempty"`
	Kind  StepKind `json:"kind"`
	Pot   Pot      `json:"pot"`
	Key   Key      `json:"key"`
	// Of is the label of the step that this one goes on from. Without it, that is the step whose amount is this one's whole, or else the part.
	Of         string       `json:"of,omitempty"`
	Whole      exact.Money  `json:"whole,omitzero"`
	Percent    exact.Number `json:"percent,omitzero"`
	TotalUnits exact.Number `json:"total_units,omitzero"`
	Units      exact.Number `json:"units,omitzero"`
	Added      exact.Money  `json:"added,omitzero"`
	Amount     exact.Money  `json:"amount,omitzero"`
}

// Name has the step's label, and an item such as "step_heating_use".
func (s Step) Name() pricing.Name {
	return pricing.Name{Item: "step_" + Line{Pot: s.Pot, Key: s.Key}.Name().Item, Label: pricing.Text{DE: s.Label}}
}

// whole is the amount before the step. A paper that adds costs need not print it.
func (s Step) whole() exact.Money { return s.Whole.Or(s.Amount.Sub(s.Added)) }

// due is what the step's other figures give for its amount. It is unknown if they are not printed.
func (s Step) due() exact.Money {
	switch {
	case s.Kind == Added:
		return s.whole().Add(s.Added)
	case s.Units.Known() && s.TotalUnits.Sign() > 0:
		return s.Whole.Scale(s.Units, s.TotalUnits)
	case s.Percent.Known():
		return percentOf(s.Whole, s.Percent)
	}
	return exact.Money{}
}

// gives reports whether an amount follows from the step's other figures, as services round them.
func (s Step) gives(amount exact.Money) bool {
	if s.Kind == Added {
		return amount.Near(s.due(), 2)
	}
	if s.Percent.Known() && amount.Near(percentOf(s.Whole, s.Percent), 2+percentSlack(s.Whole, s.Percent)) {
		return true
	}
	if !s.Units.Known() || !s.TotalUnits.Known() {
		return false
	}
	// The units may be printed rounded, and their share may be used rounded to a hundredth of a per cent.
	share := exact.Min(exact.HalfStep(s.Units.Places()).Quo(s.TotalUnits, fine), perMille).Add(exact.HalfStep(4))
	asLine := Line{Part: s.Whole, TotalUnits: s.TotalUnits, Units: s.Units, Amount: amount}
	return asLine.multiplies(exactly(exact.One)) || amount.Near(s.due(), 2+exact.Cost(s.Whole.Number(), share, exact.Whole).InCents())
}

// withAmounts gives each step that prints no amount the one that follows from its figures, or else the part that its lines divide.
func withAmounts(typed []Step, lines []Line) []Step {
	steps := slices.Clone(typed)
	for i, step := range steps {
		if !step.Amount.Known() && step.Whole.Known() {
			steps[i].Amount = step.due()
		}
		steps[i].Amount = steps[i].Amount.Or(partOf(linesOf(lines, step.Pot, step.Key)))
	}
	return steps
}

// fromPart stands for the part of a pot, where a step's place is asked for.
const fromPart = -1

// parentOf returns the place of the step that another goes on from.
func parentOf(steps []Step, at int) int {
	step := steps[at]
	if step.Of != "" {
		return slices.IndexFunc(steps, func(other Step) bool { return other.isOf(step.Pot, step.Key) && other.isCalled(step.Of) })
	}
	for i, other := range steps {
		// Two steps that undo each other follow in their order.
		mayPrecede := i < at || i > at && other.whole().Cmp(step.Amount) != 0
		if mayPrecede && other.isOf(step.Pot, step.Key) && other.Amount.Cmp(step.whole()) == 0 && other.whole().Cmp(step.whole()) != 0 {
			return i
		}
	}
	return fromPart
}

func (s Step) isOf(pot Pot, key Key) bool { return s.Pot == pot && s.Key == key }

func (s Step) isCalled(label string) bool {
	return strings.EqualFold(strings.TrimSpace(s.Label), strings.TrimSpace(label))
}
