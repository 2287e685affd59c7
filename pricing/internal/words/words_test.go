package words

import (
	"slices"
	"strings"
	"testing"
)

func TestKinds(t *testing.T) {
	for label, want := range map[string]Kind{
		"Arbeitspreis inkl. MwSt.": Energy, "Wärmeverbrauch": Energy, "CO₂-Preis (BEHG)": Emission, "Gasspeicherumlage": Levy,
		"Leistungspreis über 10 kW": Capacity, "Jahresgrundpreis": Base, "Zählermiete": Meter, "ZAEHLERMIETE": Meter, "Warmwasser": Water,
		"Treuebonus": Rebate, "Preisabschlag": Rebate, "Mahnkosten": Reminder, "Entsperrung": Reconnection, "Sperrung": Disconnection,
		"Entlastungsbetrag": Relief, "abzgl. geleistete Abschläge": Prepaid, "Neuer Abschlag Januar": Carried, "Guthaben aus Vorjahr": Carried,
		"Summe netto": Sum, "Umsatzsteuer 19 %": Sum, "zzgl. MwSt. 19 %": Sum, "Porto": Unknown,
	} {
		if got := Of(label); got != want {
			t.Errorf("%s is of kind %d, want %d", label, got, want)
		}
	}
}

func TestLinesOfOnePriceShareTheirStem(t *testing.T) {
	stem := Stem("Leistungspreis bis 10 kW")
	if Stem("Leistungspreis über 10kW ab 01.07.") != stem || Stem("Messpreis bis 10 kW") == stem {
		t.Errorf("the stem is %q", stem)
	}
}

func TestEveryClueCanBeFound(t *testing.T) {
	all := slices.Concat(taxWords, cancelling, zoning, qualifiers)
	for _, clue := range clues {
		all = append(all, clue.words...)
	}
	for _, word := range all {
		if !strings.Contains(Fold(word), word) {
			t.Errorf("%q is folded to %q", word, Fold(word))
		}
	}
}
