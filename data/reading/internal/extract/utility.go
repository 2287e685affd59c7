package extract

import "github.com/waermecheck/waermecheck/data/internal/token"

// Utility is what a part of a bill is for.
type Utility string

// The utilities. Several stands for words that name heat and another.
const (
	Heat        Utility = "heat"
	Electricity Utility = "electricity"
	Gas         Utility = "gas"
	Water       Utility = "water"
	Several     Utility = "several"
)

// IsOther reports whether the utility is known, and is not heat.
func (u Utility) IsOther() bool { return u == Electricity || u == Gas || u == Water }

var (
	heatWords = token.NewClues("fernwärme,nahwärme, wärme " +
		",wärmeliefer,wärmeversorg,wärmeabrech,wärmerechn,wärmepreis,wärmezähler,wärmeverbrauch,wärmemenge,heizwasser,fernheiz")
	otherWords = map[Utility]token.Clues{
		Electricity: token.NewClues(" strom , stromliefer, stromsteuer, stromzähler, stromverbrauch, stromrechnung, stromkosten, " +
			"ökostrom, naturstrom, elektrizität"),
		Gas: token.NewClues(" gas , erdgas , gasliefer, erdgasliefer, gaszähler, gasverbrauch," +
			" gasrechnung, energiesteuer , erdgassteuer"),
		Water: token.NewClues(" wasser , trinkwasser , frischwasser, abwasser, schmutzwasser," +
			" niederschlagswasser, wasserpreis, wasserliefer"),
	}
	// A heat bill passes on the levies of its fuel.
	passedOn = token.NewClues("umlage,anteil,brennstoff,erwärmung,warmwasser, co2 ")
)

// UtilityOf returns the utility that the result of token.Words names, or none.
func UtilityOf(words string) Utility {
	var named Utility
	if heatWords.In(words) {
		named = Heat
	}
	for _, u := range []Utility{Electricity, Gas, Water} {
		switch {
		case !otherWords[u].In(words) || passedOn.In(words):
		case named == "":
			named = u
		case named == Heat:
			return Several
		}
	}
	return named
}
