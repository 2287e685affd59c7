// Package tree carries a change of one amount down to all the amounts that come from it.
package tree

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Node is an amount's place in its tree.
type Node int

// Tree holds amounts and how they follow from each other. An amount may be unknown, and still passes on a change in proportion.
type Tree struct {
	amounts []exact.Money
	// shares has the nodes that are a share of a node, and sums those that it is added into.
	shares, sums map[Node][]Node
}

// New returns a tree without amounts.
func New() *Tree { return &Tree{shares: map[Node][]Node{}, sums: map[Node][]Node{}} }

// Root adds an amount that comes from no other.
func (t *Tree) Root(amount exact.Money) Node {
	t.amounts = append(t.amounts, amount)
	return Node(len(t.amounts) - 1)
}

// Share adds an amount that changes in proportion to its whole.
func (t *Tree) Share(whole Node, amount exact.Money) Node {
	n := t.Root(amount)
	t.shares[whole] = append(t.shares[whole], n)
	return n
}

// Sum adds an amount that changes by as many euros as its terms. What it holds beside them stays.
func (t *Tree) Sum(amount exact.Money, terms ...Node) Node {
	n := t.Root(amount)
	for _, term := range terms {
		t.sums[term] = append(t.sums[term], n)
	}
	return n
}

// Amount returns a node's amount as it is now.
func (t *Tree) Amount(n Node) exact.Money { return t.amounts[n] }

// Total adds up some nodes.
func (t *Tree) Total(nodes []Node) exact.Money {
	total := exact.NoMoney
	for _, n := range nodes {
		total = total.Add(t.amounts[n])
	}
	return total
}

// Scale changes an amount by now ÷ before. It does nothing unless before is positive.
func (t *Tree) Scale(n Node, now, before exact.Number) {
	if before.Sign() <= 0 {
		return
	}
	amount := t.amounts[n]
	if amount.Known() {
		amount = amount.Scale(now, before)
	}
	t.change(n, amount, now, before)
}

// Set gives a node a new amount.
func (t *Tree) Set(n Node, amount exact.Money) {
	t.change(n, amount, amount.Number(), t.amounts[n].Number())
}

// Add changes a known amount by some euros.
func (t *Tree) Add(n Node, by exact.Money) {
	if t.amounts[n].Known() {
		t.Set(n, t.amounts[n].Add(by))
	}
}

// Restate gives a node a new amount and leaves all others, whose share of it is then another.
func (t *Tree) Restate(n Node, amount exact.Money) { t.amounts[n] = amount }

// Try runs a trial, and undoes its changes.
func (t *Tree) Try(trial func()) {
	before := slices.Clone(t.amounts)
	trial()
	t.amounts = before
}

func (t *Tree) change(n Node, amount exact.Money, now, before exact.Number) {
	by := amount.Sub(t.amounts[n])
	t.amounts[n] = amount
	for _, share := range t.shares[n] {
		t.Scale(share, now, before)
	}
	for _, sum := range t.sums[n] {
		t.Add(sum, by)
	}
}
