package token

import (
	"regexp"
	"slices"
	"strings"
)

var brokenWord = regexp.MustCompile(`(\p{Ll})-\n(\p{Ll})`)

// Unwrapped puts a header on one row, and mends the words that its rows broke.
func Unwrapped(header string) string {
	return strings.ReplaceAll(brokenWord.ReplaceAllString(header, "$1$2"), "\n", " ")
}

var unitBrackets = strings.NewReplacer("[", " ", "]", " ", " je ", "/", " pro ", "/")

// UnitsIn returns the units that a header names. Under "€ je MWh, kW oder Monat" a price may have any of the three.
func UnitsIn(header string) (units []Unit) {
	tokens := Scan(strings.Join(strings.Fields(unitBrackets.Replace(Unwrapped(header))), " "))
	var price Unit
	for i, t := range tokens {
		u := t.Unit
		if t.Kind == Word {
			u, _ = scanUnit(t.Text, true)
		}
		isEach := i > 0 && tokens[i-1].Text == "/" && (i == 1 || tokens[i-2].Kind != LoneUnit)
		switch {
		case u == Unit{} || t.Kind == Number && !u.Percent:
			continue
		case u.Currency != NoCurrency:
			price = u
		case price.IsPrice() && !u.Percent && tokens[i-1].Text != "/":
			u.Currency = price.Currency
		case isEach:
			u.Currency = Euros // "Preis je kW" says what the price is for
		}
		if !slices.Contains(units, u) {
			units = append(units, u)
		}
	}
	return units
}

// IsYear reports whether a token is four digits that name a year.
func (t Token) IsYear() bool {
	return t.Kind == Number && len(t.Text) == 4 && strings.HasPrefix(t.Text, "20") && t.Value.Places() == 0
}
