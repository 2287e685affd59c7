package role

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/grid"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/table"
)

// The weights of the evidence.
const (
	// Named is for a header that names the role outright, and Hinted for a word that often goes with it.
	Named  = 12
	Hinted = 5
	// InUnit is for a unit that suits the role. One that does not counts as much against it.
	InUnit = 9
	// Shown is for cells that can be nothing else.
	Shown = 50
	// Shaped is for cells that look the part.
	Shaped = 2
)

// Evidence is what a column shows, worked out once for all roles.
type Evidence struct {
	grid.Column
	// Words are the header's, as [token.Clues] take them.
	Words string
	// Units are those that the header names, or else those that most cells do.
	Units []token.Unit
}

// Of looks at a column.
func Of(c grid.Column) Evidence {
	e := Evidence{Column: c, Words: " " + input.Fold(token.Unwrapped(c.Header)) + " ", Units: token.UnitsIn(c.Header)}
	var inCells []token.Unit
	for _, cell := range c.Filled()[:min(len(c.Filled()), 12)] {
		tokens := token.Scan(strings.TrimSpace(cell.Text + " " + cell.Unit))
		at := slices.IndexFunc(tokens, func(t token.Token) bool { return t.Kind == token.Number })
		if at >= 0 && tokens[at].Unit != (token.Unit{}) && !slices.Contains(inCells, tokens[at].Unit) {
			inCells = append(inCells, tokens[at].Unit)
		}
	}
	if inCells != nil && (e.Units == nil || !slices.Equal(inCells, []token.Unit{token.Euro})) {
		e.Units = inCells
	}
	return e
}

// Profile says how a role shows itself. Each part may be left out.
type Profile[R comparable] struct {
	Role R
	// Names and Hints speak for the role in a header, and Against rules it out. Names count only beside one of With, if there are any.
	Names, With, Hints, Against token.Clues
	// Shows is for cells that tell the role, whatever the header says.
	Shows func(grid.Column) bool
	// Unit is true for the units that the role can have, and Telling for those that no other has.
	Unit, Telling func(token.Unit) bool
	// Holds must be true for most cells, and Looks speaks for the role if it is.
	Holds, Looks func(table.Cell) bool
	// Unnamed says that a column may have the role though nothing in its header or units says so.
	Unnamed bool
}

// Claims weighs a column's evidence for each role, and leaves out those that it cannot have.
func Claims[R comparable](e Evidence, profiles []Profile[R]) (claims []Claim[R]) {
	for _, p := range profiles {
		score := p.score(e)
		if p.Against.In(e.Words) || score <= 0 && !p.Unnamed || p.Holds != nil && len(e.Filled()) > 0 && !e.Mostly(p.Holds) {
			continue
		}
		if p.Looks != nil && e.Mostly(p.Looks) {
			score += Shaped
		}
		claims = append(claims, Claim[R]{p.Role, score})
	}
	return claims
}

func (p Profile[R]) score(e Evidence) (score int) {
	switch {
	case p.Names.In(e.Words) && p.With.In(e.Words):
		score += Named + Hinted + Shaped
	case p.Names.In(e.Words) && p.With == nil:
		score += Named
	}
	if p.Shows != nil && len(e.Cells) > 0 && p.Shows(e.Column) {
		score += Shown
	}
	if p.Hints.In(e.Words) {
		score += Hinted
	}
	switch {
	case p.Telling != nil && slices.ContainsFunc(e.Units, p.Telling):
		score += InUnit
	case p.Unit != nil && e.Units != nil && !slices.ContainsFunc(e.Units, p.Unit):
		score -= InUnit
	}
	return score
}
