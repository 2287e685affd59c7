// Package role gives each column of a table one role, on all the evidence at once:
// its header, its units, its cells, and the arithmetic over the rows. It keeps the runners-up.
package role

import (
	"slices"
)

// Claim is a role that a column may have, with what speaks for it.
type Claim[R comparable] struct {
	Role  R
	Score int
}

// Reading has a role for each column. The zero role is none.
type Reading[R comparable] struct {
	Roles []R
	Score int
}

// Scorer holds what a kind of table adds to the claims of its columns.
type Scorer[R comparable] struct {
	// Clash reports whether two columns cannot have these roles together.
	Clash func(a, b R) bool
	// Fit is what the arithmetic over the rows says for a reading. It may be nil.
	Fit func(roles []R) int
	// Follow changes the columns that go with one that has just changed its role. It may be nil.
	Follow func(roles []R, changed int, was R)
	// Width is the number of readings that are kept, and held against the arithmetic.
	Width int
}

// Rank returns the likeliest readings, the best first. A column may always go without a role, at a score of zero.
func (s Scorer[R]) Rank(claims [][]Claim[R]) []Reading[R] {
	readings := []Reading[R]{{Roles: make([]R, len(claims))}}
	for _, column := range bySureness(claims) {
		var next []Reading[R]
		for _, r := range readings {
			for _, claim := range claims[column] {
				if !slices.ContainsFunc(r.Roles, func(other R) bool { return s.clash(claim.Role, other) }) {
					roles := slices.Clone(r.Roles)
					roles[column] = claim.Role
					next = append(next, Reading[R]{roles, r.Score + claim.Score})
				}
			}
			next = append(next, r)
		}
		readings = best(next, s.Width)
	}
	if s.Fit != nil {
		for i := range readings {
			readings[i].Score += s.Fit(readings[i].Roles)
		}
	}
	return best(readings, s.Width)
}

func (s Scorer[R]) clash(a, b R) bool {
	var none R
	return a != none && b != none && s.Clash(a, b)
}

// bySureness lists the columns that have claims, those with the strongest first, so that a narrow search does not lose them.
func bySureness[R comparable](claims [][]Claim[R]) (columns []int) {
	strongest := make([]int, len(claims))
	for i, own := range claims {
		if len(own) > 0 {
			columns = append(columns, i)
			strongest[i] = slices.MaxFunc(own, func(a, b Claim[R]) int { return a.Score - b.Score }).Score
		}
	}
	slices.SortStableFunc(columns, func(a, b int) int { return strongest[b] - strongest[a] })
	return columns
}

func best[R comparable](readings []Reading[R], most int) []Reading[R] {
	slices.SortStableFunc(readings, func(a, b Reading[R]) int { return b.Score - a.Score })
	return readings[:min(len(readings), most)]
}

// Rivals returns for a column the other roles that it has in readings within a margin of the best.
func Rivals[R comparable](ranked []Reading[R], column, margin int) (roles []R) {
	for _, r := range ranked[1:] {
		role := r.Roles[column]
		if r.Score >= ranked[0].Score-margin && role != ranked[0].Roles[column] && !slices.Contains(roles, role) {
			roles = append(roles, role)
		}
	}
	return roles
}

// Climb is for arithmetic that is too dear for many readings. From one reading it changes the role of one column at a time,
// as long as that gains. A column that loses its role to another takes that one's, if it can have it.
func (s Scorer[R]) Climb(claims [][]Claim[R], roles []R, rounds int) []R {
	var none R
	score := func(roles []R) (sum int) {
		for column, role := range roles {
			at := slices.IndexFunc(claims[column], func(c Claim[R]) bool { return c.Role == role })
			if at >= 0 {
				sum += claims[column][at].Score
			}
		}
		return sum + s.Fit(roles)
	}
	best := Reading[R]{roles, score(roles)}
	for range rounds {
		from := best.Roles
		for column, own := range claims {
			for _, claim := range own {
				if claim.Role == from[column] {
					continue
				}
				tried := slices.Clone(from)
				for other, role := range tried {
					if other != column && s.clash(role, claim.Role) {
						tried[other] = none
						if slices.ContainsFunc(claims[other], func(c Claim[R]) bool { return c.Role == from[column] }) {
							tried[other] = from[column]
						}
					}
				}
				tried[column] = claim.Role
				candidates := [][]R{tried}
				if followed := slices.Clone(tried); s.Follow != nil {
					s.Follow(followed, column, from[column])
					candidates = slices.CompactFunc(append(candidates, followed), slices.Equal)
				}
				for _, roles := range candidates {
					if gained := score(roles); gained > best.Score {
						best = Reading[R]{roles, gained}
					}
				}
			}
		}
		if slices.Equal(from, best.Roles) {
			break
		}
	}
	return best.Roles
}
