package data

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
)

// Catalogue is all tariffs as of one revision. It is read-only, and reading it costs no query.
type Catalogue struct {
	// Tariffs are in order of their ids.
	Tariffs  []*pricing.Tariff
	Revision int
}

// Catalogue returns the current tariffs.
func (s *Store) Catalogue() *Catalogue { return s.catalogue.Load() }

// Tariff returns the tariff of an id, or nil.
func (c *Catalogue) Tariff(id string) *pricing.Tariff {
	if i, found := slices.BinarySearchFunc(c.Tariffs, id, func(t *pricing.Tariff, id string) int { return strings.Compare(t.ID, id) }); found {
		return c.Tariffs[i]
	}
	return nil
}

// Search returns the tariffs whose id, name, supplier or places contain every word of the query.
func (c *Catalogue) Search(query string) []*pricing.Tariff {
	words := strings.Fields(input.Fold(query))
	return slices.DeleteFunc(slices.Clone(c.Tariffs), func(t *pricing.Tariff) bool {
		terms := append([]string{t.ID, t.Name, t.Supplier}, t.Aliases...)
		for _, place := range t.Places {
			terms = append(append(terms, place.Town), place.Districts...)
		}
		text := input.Fold(strings.Join(terms, " "))
		return slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) })
	})
}

// Named returns the tariffs that a name in a spreadsheet can mean: those with
// exactly that id or name, or else what a search finds.
func (c *Catalogue) Named(name string) []*pricing.Tariff {
	folded := withoutLegalForm(name)
	exactly := slices.DeleteFunc(slices.Clone(c.Tariffs), func(t *pricing.Tariff) bool {
		return folded != input.Fold(t.ID) && folded != input.Fold(t.Name) && folded != withoutLegalForm(t.Supplier+" "+t.Name)
	})
	if len(exactly) > 0 || len(folded) < 3 {
		return exactly
	}
	// Whole words only, or "Essen" would be found in any tariff of Hessen.
	return slices.DeleteFunc(c.Search(folded), func(t *pricing.Tariff) bool {
		own := strings.Fields(input.Fold(t.ID + " " + t.Name + " " + t.Supplier + " " + strings.Join(t.Aliases, " ")))
		return !slices.ContainsFunc(strings.Fields(folded), func(word string) bool { return slices.Contains(own, word) && !isCommon(word) })
	})
}

// Mentioned returns the tariffs whose supplier a text names in full, or by one of its other names. A tariff's own name narrows them.
func (c *Catalogue) Mentioned(text string) []*pricing.Tariff {
	words := " " + withoutLegalForm(text) + " "
	isNamed := func(name string) bool { return strings.Contains(words, " "+withoutLegalForm(name)+" ") }
	ofSupplier := slices.DeleteFunc(slices.Clone(c.Tariffs), func(t *pricing.Tariff) bool {
		return t.Supplier == "" || !isNamed(t.Supplier) && !slices.ContainsFunc(t.Aliases, isNamed)
	})
	byName := slices.DeleteFunc(slices.Clone(ofSupplier), func(t *pricing.Tariff) bool { return !isNamed(t.Name) })
	if len(byName) == 0 {
		return ofSupplier
	}
	// One tariff's name may begin another's.
	longest := slices.MaxFunc(byName, func(a, b *pricing.Tariff) int { return len(a.Name) - len(b.Name) })
	return slices.DeleteFunc(byName, func(t *pricing.Tariff) bool { return t != longest && strings.Contains(longest.Name, t.Name) })
}

// withoutLegalForm folds a supplier's name, and spells out the usual short form of Stadtwerke.
func withoutLegalForm(name string) string {
	var words []string
	for word := range strings.FieldsSeq(input.Fold(name)) {
		switch word {
		case "ag", "gmbh", "mbh", "co", "kg", "eg", "se":
		case "sw", "stw", "stadtw":
			words = append(words, "stadtwerke")
		default:
			words = append(words, word)
		}
	}
	return strings.Join(words, " ")
}

// isCommon reports whether a folded word could stand in any tariff's name.
func isCommon(word string) bool {
	return slices.Contains([]string{"fernwarme", "warme", "gmbh", "tarif", "preisblatt", "preisregelung", "stadtwerke"}, word)
}
