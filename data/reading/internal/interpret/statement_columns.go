package interpret

import (
	"slices"

	"github.com/waermecheck/waermecheck/data/internal/grid"
	"github.com/waermecheck/waermecheck/data/internal/role"
)

// shareRole is what a column of a statement's table holds.
type shareRole int

const (
	partRole shareRole = iota + 1
	totalRole
	priceRole
	unitsRole
	amountRole
)

func (s *share) figureAs(r shareRole) *figure {
	return map[shareRole]*figure{partRole: &s.part, totalRole: &s.total, priceRole: &s.price, unitsRole: &s.units, amountRole: &s.amount}[r]
}

// shareRoles gives the columns of a table the roles that its figures have in the rows that work out.
func shareRoles(t *grid.Table, worked []share) []shareRole {
	claims := make([][]role.Claim[shareRole], len(t.Columns))
	for r := partRole; r <= amountRole; r++ {
		votes := make([]int, len(t.Columns))
		for _, s := range worked {
			f := s.figureAs(r)
			if f.exists() && f.row == s.amount.row && f.row.Table == t {
				votes[f.column()]++
			}
		}
		for column, count := range votes {
			if count > 0 {
				claims[column] = append(claims[column], role.Claim[shareRole]{Role: r, Score: count})
			}
		}
	}
	return role.Scorer[shareRole]{Width: 4, Clash: func(a, b shareRole) bool { return a == b }}.Rank(claims)[0].Roles
}

// shareByColumns reads a row that does not work out as the other rows of its table are read, since it may be the landlord's error.
func shareByColumns(r *row, worked []share, byPrice map[string]quotient) (share, bool) {
	var s share
	roles := shareRoles(r.Table, worked)
	for _, f := range factorsOf(r) {
		own := roles[f.column()]
		if own != 0 && !s.figureAs(own).exists() {
			*s.figureAs(own) = f
		}
	}
	for _, own := range roles {
		if own != 0 && !s.figureAs(own).exists() {
			return s, false
		}
	}
	_, s.divides = quotientIn([]figure{s.part, s.total, s.price})
	if q, isKnown := byPrice[s.price.Value.Trim().String()]; isKnown && !s.part.exists() {
		s.part, s.total, s.divides = q.part, q.total, true
	}
	if fractions := fractionsIn(r); printedFraction.MatchString(r.Text) && len(fractions) > 0 {
		s.Share = fractions[0]
	}
	_, isMoney := s.amount.Money()
	return s, isMoney && slices.Contains(roles, unitsRole)
}
