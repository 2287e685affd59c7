package role_test

import (
	"slices"
	"testing"

	"github.com/waermecheck/waermecheck/data/internal/role"
)

func TestEachColumnGetsOneRoleOnAllTheEvidence(t *testing.T) {
	// The first column would rather be the price, but the second can be nothing else.
	claims := [][]role.Claim[string]{{{Role: "price", Score: 5}, {Role: "quantity", Score: 4}}, {{Role: "price", Score: 3}}, nil}
	scorer := role.Scorer[string]{Width: 8, Clash: func(a, b string) bool { return a == b }}
	ranked := scorer.Rank(claims)
	if !slices.Equal(ranked[0].Roles, []string{"quantity", "price", ""}) {
		t.Errorf("got %v", ranked[0])
	}
	if near, far := role.Rivals(ranked, 0, 2), role.Rivals(ranked, 0, 1); !slices.Equal(near, []string{"price"}) || far != nil {
		t.Errorf("the rivals are %v and %v", near, far)
	}
	scorer.Fit = func(roles []string) int { return map[string]int{"price": 10}[roles[0]] }
	if best := scorer.Rank(claims)[0]; !slices.Equal(best.Roles, []string{"price", "", ""}) || best.Score != 15 {
		t.Errorf("with the arithmetic, got %v", best)
	}
}
