package statement

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing/exact"
)

// branch is all that comes from one part of a pot: further steps, and the lines at their ends.
type branch struct {
	// steps and lines are the whole division's. The maps go by their places, and hold only this branch's.
	steps []Step
	lines []Line
	// stepsFrom and linesFrom list what is taken straight from a step, or from the part.
	stepsFrom, linesFrom map[int][]int
}

func branchOf(steps []Step, lines []Line, pot Pot, key Key) branch {
	b := branch{steps: steps, lines: lines, stepsFrom: map[int][]int{}, linesFrom: map[int][]int{}}
	var own, loose []int
	for i, step := range steps {
		if step.isOf(pot, key) {
			parent := parentOf(steps, i)
			own, b.stepsFrom[parent] = append(own, i), append(b.stepsFrom[parent], i)
		}
	}
	ends := slices.DeleteFunc(own, func(i int) bool { return len(b.stepsFrom[i]) > 0 })
	for i, line := range lines {
		if line.Pot != pot || line.Key != key {
			continue
		}
		end := b.nearest(ends, line)
		if end != fromPart && steps[end].Amount.Near(line.part(), 2+line.partSlack()) {
			b.linesFrom[end] = append(b.linesFrom[end], i)
		} else {
			loose = append(loose, i)
		}
	}
	// A line whose part is no step's amount belongs to a step that has no line yet, or else takes what a division leaves.
	free := slices.DeleteFunc(slices.Clone(ends), func(i int) bool { return len(b.linesFrom[i]) > 0 })
	for _, i := range loose {
		from := b.nearest(free, lines[i])
		if from == fromPart && len(ends) > 0 {
			from = parentOf(steps, b.nearest(ends, lines[i]))
		}
		b.linesFrom[from] = append(b.linesFrom[from], i)
	}
	return b
}

// nearest picks the step whose amount is nearest to a line's part. Without steps it is the part of the pot.
func (b branch) nearest(steps []int, line Line) int {
	if len(steps) == 0 {
		return fromPart
	}
	off := func(i int) exact.Money { return b.steps[i].Amount.Sub(line.part()).Abs() }
	return slices.MinFunc(steps, func(i, j int) int { return off(i).Cmp(off(j)) })
}

// taken is what the steps and lines that follow a step, or the part, say that they divide. It is unknown if a line does not say.
// slack is the cents by which it may be off.
func (b branch) taken(from int) (sum exact.Money, slack int) {
	var wholes []exact.Money
	var passedOn exact.Money
	for _, i := range b.stepsFrom[from] {
		step := b.steps[i]
		if !slices.ContainsFunc(wholes, func(m exact.Money) bool { return m.Cmp(step.whole()) == 0 }) {
			wholes, sum = append(wholes, step.whole()), sum.Add(step.whole())
		}
		passedOn = passedOn.Add(step.Amount.Sub(step.Added))
	}
	var lines []Line
	for _, i := range b.linesFrom[from] {
		lines, slack = append(lines, b.lines[i]), slack+b.lines[i].partSlack()
	}
	direct := partOf(lines)
	switch {
	case len(wholes) == 0:
		return direct, slack
	case passedOn.Add(direct).Cmp(sum.Add(exact.Cents(2+slack))) <= 0:
		return sum, 0 // the lines take what the steps leave of their whole
	}
	return sum.Add(direct), slack
}

// part is what a line divides, as printed or by its price. It is unknown if neither tells.
func (l Line) part() exact.Money {
	if !l.Part.Known() && l.Price.Known() && l.TotalUnits.Known() {
		return exact.Cost(l.Price, l.TotalUnits, exact.Whole)
	}
	return l.Part
}

// partSlack is the cents by which a part may be off, because it was worked out from a rounded price.
func (l Line) partSlack() int {
	if l.Part.Known() {
		return 0
	}
	return exact.Cost(lastDigit(l.Price), l.TotalUnits, exact.Whole).InCents() + 1
}

// partOf returns the part that lines of one pot and key divide. Lines for two meters repeat it. It is unknown if a line lacks it.
func partOf(lines []Line) (sum exact.Money) {
	for i, line := range lines {
		if !line.part().Known() {
			return exact.Money{}
		}
		if !slices.ContainsFunc(lines[:i], line.dividesTheSame) {
			sum = sum.Add(line.part())
		}
	}
	return sum
}

// dividesTheSame tells two meters on one part from two equal parts, such as the halves of a year with a change of devices.
func (l Line) dividesTheSame(other Line) bool {
	haveOtherUnits := l.TotalUnits.Known() && other.TotalUnits.Known() && !l.TotalUnits.Equal(other.TotalUnits)
	return l.part().Cmp(other.part()) == 0 && !haveOtherUnits
}
