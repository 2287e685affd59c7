package statement

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/statement/internal/tree"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// division is the lines that take a share of the pots: the flat's, or its user group's.
type division struct {
	lines   []Line
	nodes   []tree.Node
	isGroup bool
	splits  map[Pot]*split
	// unprinted has, by a line's place, the per cent of the period that its amount implies.
	unprinted map[int]exact.Number
}

func (d *division) has(pot Pot) bool { return len(linesOf(d.lines, pot, "")) > 0 }

// split is one pot in one division.
type split struct {
	halves
	// amount is the pot as printed, or as its parts imply it.
	amount    exact.Money
	footing   footing
	node      tree.Node
	partNodes map[Key]tree.Node
}

// gap lies between an amount and what the next figures on the paper say that they divide.
type gap struct {
	name       pricing.Name
	story      verify.Story
	due, taken exact.Money
	footing    footing
	// node is what is taken.
	node tree.Node
}

// grow lays out a statement's printed amounts as a tree, and judges nothing.
func grow(s *Statement) *ledger {
	l := &ledger{Statement: s, tree: tree.New(), pots: map[Pot]tree.Node{}, groupPots: map[Pot]tree.Node{}}
	l.flat, l.group = newDivision(s.Lines, false), newDivision(s.Building.Group, true)
	l.stepNodes = make([]tree.Node, len(s.Steps))
	l.joint = s.Building.sumOf(func(c Cost) bool { return c.Pot == "" })
	l.water = printedWaterShare(s)
	for _, pot := range Pots {
		top := l.top(pot)
		l.pots[pot] = l.tree.Root(exact.Money{})
		l.growSplit(top, pot, l.pots[pot], potFromCosts(l, pot))
		l.tree.Restate(l.pots[pot], top.splits[pot].amount)
		if top.isGroup {
			l.growGroupPot(pot)
		}
	}
	return l
}

func newDivision(lines []Line, isGroup bool) *division {
	return &division{lines: lines, nodes: make([]tree.Node, len(lines)), isGroup: isGroup, splits: map[Pot]*split{}, unprinted: map[int]exact.Number{}}
}

// givenToGroup is what the group's lines and its own costs put into its pot.
func givenToGroup(b Building, pot Pot) exact.Money {
	return sumOf(linesOf(b.Group, pot, "")).Add(b.sumOf(func(c Cost) bool { return c.OfGroup && c.Pot == pot }))
}

func (l *ledger) growGroupPot(pot Pot) {
	var terms []tree.Node
	for i, line := range l.group.lines {
		if line.Pot == pot {
			terms = append(terms, l.group.nodes[i])
		}
	}
	given := givenToGroup(l.Building, pot)
	l.groupPots[pot] = l.tree.Sum(given, terms...)
	l.growSplit(l.flat, pot, l.groupPots[pot], given)
}

func (l *ledger) growSplit(d *division, pot Pot, from tree.Node, before exact.Money) {
	steps := l.Steps
	if d.isGroup {
		steps = nil
	}
	s := &split{halves: halvesOf(steps, d.lines, pot), partNodes: map[Key]tree.Node{}}
	if !d.isGroup && isOneKeyOnly(l.Statement, pot) {
		s.setPercent(linesOf(d.lines, pot, "")[0].Key, hundred)
	}
	s.amount, s.footing = s.potOf(before, 10+potSlack(l))
	s.node = l.tree.Share(from, s.amount)
	d.splits[pot] = s
	for _, key := range Keys {
		g := gap{name: nameIn(d, Line{Pot: pot, Key: key}), story: PartOfPot, due: s.parts[key], taken: s.parts[key], footing: s.footing}
		if len(s.parts) == 2 && len(s.percents) > 0 && !s.fits(key, s.amount) {
			g.due = percentOf(s.amount, s.percents[key])
		}
		s.partNodes[key] = l.tree.Share(s.node, g.due)
		l.growBranch(d, s.branches[key], fromPart, l.across(g, s.partNodes[key]))
	}
}

// across notes a gap, if there is one, and returns the node on its far side. What is taken above the due counts as added, and stays
// when the due changes.
func (l *ledger) across(g gap, from tree.Node) tree.Node {
	switch g.taken.Cmp(g.due) {
	case 0:
		return from
	case 1:
		g.node = l.tree.Sum(g.taken, from)
	default:
		g.node = l.tree.Share(from, g.taken)
	}
	l.gaps = append(l.gaps, g)
	return g.node
}

func (l *ledger) growBranch(d *division, b branch, from int, node tree.Node) {
	for _, i := range b.linesFrom[from] {
		d.nodes[i] = l.tree.Share(node, d.lines[i].Amount)
	}
	for _, i := range b.stepsFrom[from] {
		step, amount := b.steps[i], b.steps[i].Amount
		taken, slack := b.taken(i)
		isTaken := !taken.Known() || taken.Near(amount, 2+slack)
		// A misprinted amount does no harm if the paper goes on with the right one.
		if !isTaken && step.due().Known() && step.gives(taken) {
			amount, isTaken = taken, true
		}
		if step.Kind == Added {
			l.stepNodes[i] = l.tree.Sum(amount, l.tree.Share(node, step.whole()))
		} else {
			l.stepNodes[i] = l.tree.Share(node, amount)
		}
		next := l.stepNodes[i]
		if !isTaken {
			next = l.across(gap{name: step.Name(), story: StepPassedOn, due: amount, taken: taken}, next)
		}
		l.growBranch(d, b, i, next)
	}
}
