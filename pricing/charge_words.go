package pricing

import "github.com/waermecheck/waermecheck/pricing/internal/words"

// ChargeOf returns the key of the item that a line's words name, such as "energy" or "meter". It is empty if they name none.
func ChargeOf(label string) string { return words.Of(label).Key() }

// ChargeNames returns the words that name an item, or "relief", wherever they stand. They are in lower case and without umlauts,
// and a space before or after one asks for a word's start or end.
func ChargeNames(item string) []string { return words.Names(item) }
