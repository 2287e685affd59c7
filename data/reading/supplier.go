package reading

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
)

// A recogniser confuses these in a name that it does not know.
var lookalikes = strings.NewReplacer("l", "i", "q", "g")

// recognise returns the tariffs whose supplier a text names. Of one supplier's, those come first whose name or district it has too.
func recognise(text string, tariffs []*pricing.Tariff) []*pricing.Tariff {
	fold := func(s string) string { return lookalikes.Replace(input.Fold(s)) }
	folded := " " + fold(text) + " "
	has := func(name string) bool {
		name = strings.TrimSuffix(fold(name), " gmbh")
		return name != "" && strings.Contains(folded, " "+name+" ")
	}
	named := slices.DeleteFunc(slices.Clone(tariffs), func(t *pricing.Tariff) bool {
		return t.Supplier == "" || !has(t.Supplier) && !slices.ContainsFunc(t.Aliases, has)
	})
	clues := func(t *pricing.Tariff) (count int) {
		names := strings.Fields(t.Name)
		for _, place := range t.Places {
			names = append(names, place.Districts...)
		}
		return len(slices.DeleteFunc(names, func(name string) bool { return !has(name) }))
	}
	slices.SortStableFunc(named, func(a, b *pricing.Tariff) int { return clues(b) - clues(a) })
	return named
}
