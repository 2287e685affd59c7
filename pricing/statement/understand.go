package statement

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// newLedger works on a copy of the statement, in which each figure stands where the paper's own arithmetic puts it.
func newLedger(typed *Statement) *ledger {
	s := *typed
	s.Building.Heat = s.Building.heat()
	var slips, ofGroup []misplacedPot
	s.Lines, slips = withPartsForPots(&s, s.Lines, false)
	s.Building.Group, ofGroup = withPartsForPots(&s, s.Building.Group, true)
	s.Steps = withAmounts(s.Steps, s.Lines)
	s.Steps, s.Building.Costs = withAddedCosts(&s)
	l := growWithDividedCosts(&s)
	if !s.Confirmed {
		for _, slip := range append(slips, ofGroup...) {
			l.ask(verify.OfArithmetic, slip.note)
			l.corrections = append(l.corrections, slip.correction)
		}
	}
	return l
}

type misplacedPot struct {
	note       verify.Note
	correction Correction
}

// withPartsForPots finds the lines that have their whole pot in the place of their part, as many papers print it first in the row.
func withPartsForPots(s *Statement, typed []Line, isGroup bool) (lines []Line, slips []misplacedPot) {
	lines = slices.Clone(typed)
	list, l, d := "lines", &ledger{Statement: s}, &division{isGroup: isGroup}
	if isGroup {
		list = "building.group"
	}
	for i, line := range typed {
		if !line.Part.Known() || !line.TotalUnits.Known() || !line.Price.Known() && !line.Units.Known() {
			continue
		}
		holds := func(trial Line) bool {
			if trial.Price.Known() {
				return !trial.hasWrongPrice()
			}
			return comesOut(l, d, trial)
		}
		for _, share := range possibleShares(typed, line) {
			trial := line
			trial.Part = percentOf(line.Part, share)
			if !holds(line) && holds(trial) {
				lines[i] = trial
				note := verify.Note{Code: SlipPotAsPart, Name: nameIn(d, line), Theirs: money(line.Part), Ours: money(trial.Part)}
				slips = append(slips, misplacedPot{note, Correction{Code: SlipPotAsPart, Field: problem.At(list, i, "part"), Amount: trial.Part}})
				break
			}
		}
	}
	return lines, slips
}

// possibleShares is a line's printed per cent. Without one, it is every share in fives if the pot's other line names the same amount.
func possibleShares(lines []Line, line Line) (shares []exact.Number) {
	if share := halvesOf(nil, lines, line.Pot).percents[line.Key]; share.Known() {
		return []exact.Number{share}
	}
	if partOf(linesOf(lines, line.Pot, otherKey[line.Key])).Cmp(line.Part) == 0 {
		for share := 5; share < 100; share += 5 {
			shares = append(shares, exact.Int(share))
		}
	}
	return shares
}

// withAddedCosts takes those costs off the building's list that join a part after the split, and gives each such part its step.
func withAddedCosts(s *Statement) ([]Step, []Cost) {
	steps, costs := slices.Clone(s.Steps), s.Building.Costs
	for _, step := range s.Steps {
		if step.Kind == Added {
			_, costs = pickCosts(costs, step.Pot, step.Added, 0)
		}
	}
	for _, pot := range Pots {
		h := halvesOf(steps, s.Lines, pot)
		for _, key := range Keys {
			whole := h.wholeFrom(otherKey[key])
			if !whole.Known() || h.fits(key, whole) || len(h.branches[key].stepsFrom) > 0 {
				continue
			}
			var added []Cost
			added, costs = pickCosts(costs, pot, h.parts[key].Sub(percentOf(whole, h.percents[key])), 3+h.slack)
			if len(added) > 0 {
				steps = append(steps, addingStep(added, Step{Kind: Added, Pot: pot, Key: key, Amount: h.parts[key]}))
			}
		}
	}
	return steps, costs
}

func addingStep(costs []Cost, step Step) Step {
	var labels []string
	for _, c := range costs {
		step.Added = step.Added.Add(c.Amount)
		if c.Label != "" {
			labels = append(labels, c.Label)
		}
	}
	step.Label, step.Whole = strings.Join(labels, ", "), step.Amount.Sub(step.Added)
	return step
}

// pickCosts looks for one or two operating costs that a pot may bear and that make up an amount.
func pickCosts(costs []Cost, pot Pot, amount exact.Money, cents int) (picked, rest []Cost) {
	mayBeAdded := func(c Cost) bool { return c.Kind == Operating && (c.Pot == "" || c.Pot == pot) && c.Amount.Sign() > 0 }
	for i, first := range costs {
		if !mayBeAdded(first) {
			continue
		}
		rest := slices.Delete(slices.Clone(costs), i, i+1)
		if first.Amount.Near(amount, cents) {
			return []Cost{first}, rest
		}
		second := slices.IndexFunc(rest, func(c Cost) bool { return mayBeAdded(c) && first.Amount.Add(c.Amount).Near(amount, cents) })
		if second >= 0 {
			return []Cost{first, rest[second]}, slices.Delete(slices.Clone(rest), second, second+1)
		}
	}
	return nil, costs
}

// mayBeOnlyListed has the kinds that a paper may print among its costs without dividing them: what comes off each flat later, and
// what the landlord bears.
var mayBeOnlyListed = [][]CostKind{{CO2Share}, {StateRelief}, {CO2Share, StateRelief}, {Repair, Administration}}

// growWithDividedCosts sets aside the costs of such kinds, if the pots agree with the list only without them.
func growWithDividedCosts(s *Statement) *ledger {
	l := grow(s)
	if dividesTheCosts(l) {
		return l
	}
	for _, kinds := range mayBeOnlyListed {
		trial := *s
		trial.Building.Costs = slices.DeleteFunc(slices.Clone(s.Building.Costs), func(c Cost) bool { return slices.Contains(kinds, c.Kind) })
		if len(trial.Building.Costs) == len(s.Building.Costs) {
			continue
		}
		if other := grow(&trial); dividesTheCosts(other) {
			other.onlyListed = map[CostKind]exact.Money{}
			for _, kind := range kinds {
				if listed := s.Building.CostOf(kind); listed.Known() {
					other.onlyListed[kind] = listed.Abs()
				}
			}
			return other
		}
	}
	return l
}

// heat is what the building bought, or what its fuel holds.
func (b Building) heat() pricing.Quantity {
	if b.Heat.Known() || !b.Fuel.Known() || !b.CalorificValue.Known() {
		return b.Heat
	}
	return pricing.Quantity{Value: b.Fuel.Mul(b.CalorificValue), Unit: pricing.KWh}
}
