package text

import "strings"

var doubts = map[string]phrase{
	"does_not_multiply":  {"Zeile geht nicht auf. Richtig gelesen?", "The line does not multiply. Read right?"},
	"does_not_add_up":    {"Summe geht nicht auf. Richtig gelesen?", "The sum does not add up. Read right?"},
	"unconfirmed":        {"Richtig gelesen?", "Read right?"},
	"unit_guessed":       {"Stimmt die Einheit?", "Is the unit right?"},
	"dates_do_not_fit":   {"Stimmt das Datum?", "Is the date right?"},
	"differs_from_lines": {"Passt nicht zur berechneten Menge. Richtig gelesen?", "It does not fit the quantity billed. Read right?"},
	"missing":            {"Nicht gefunden. Bitte eintragen, falls es dasteht.", "Not found. Please enter it if the bill has it."},
	"not_heat": {
		"Das sieht nicht nach einer Rechnung für Fernwärme aus. Für Strom, Gas, Wasser und anderes gelten unsere Regeln nicht.",
		"This does not look like a bill for district heating. Our rules do not hold for electricity, gas, water or anything else.",
	},
}

// Doubt words the reason for a doubt on a figure that was read.
func (l Lang) Doubt(reason string) string {
	if wording, known := doubts[reason]; known {
		return l.say(wording)
	}
	return l.T("Bitte vergleichen", "Please compare")
}

var utilities = map[string]phrase{"electricity": {"Strom", "electricity"}, "gas": {"Gas", "gas"}, "water": {"Wasser", "water"}}

// LeftOut names the utilities of a bill that were not read.
func (l Lang) LeftOut(names []string) string {
	var all []string
	for _, name := range names {
		all = append(all, l.say(utilities[name]))
	}
	return l.T("Übernommen ist nur die Wärme, nicht: %s.", "We have taken only the heat, not: %s.", strings.Join(all, ", "))
}

// NoBill says what a paper seems to be instead, as far as we can tell.
func (l Lang) NoBill(names []string, isCreditNote bool) string {
	switch {
	case isCreditNote:
		return l.T("Das ist eine Gutschrift und keine Rechnung. Bitte nehmen Sie die Rechnung, zu der sie gehört.",
			"This is a credit note, and no bill. Please take the bill that it belongs to.")
	case len(names) > 0:
		return l.T("Darin finden wir keine Fernwärmerechnung. Es scheint um %s zu gehen, und dafür gelten unsere Regeln nicht.",
			"We find no district-heating bill in this. It seems to be about %s, for which our rules do not hold.", l.say(utilities[names[0]]))
	}
	return l.T("Darin finden wir keine Fernwärmerechnung und keine Heizkostenabrechnung. "+
		"Wir brauchen die Seiten mit dem Rechnungsbetrag und mit der Berechnung, also mit Arbeitspreis und Grundpreis.",
		"We find no district-heating bill in this, and no landlord's statement. "+
			"We need the pages with the total and with the calculation, that is with Arbeitspreis and Grundpreis.")
}

// LackingPages says which pages seem to be missing. Lines is the reason for a doubt on all lines, or empty.
func (l Lang) LackingPages(missing, illegible []string, lines string) (sentences []string) {
	if len(illegible) > 0 {
		sentences = append(sentences, l.T(
			"Nicht lesbar war in Ihrer Reihenfolge Seite %s.", "In the order that you gave them, we could not read page %s.",
			strings.Join(illegible, ", "),
		))
	}
	if len(missing) > 0 {
		sentences = append(sentences, l.T("Nach den Seitenzahlen fehlt Seite %s.", "By the page numbers, page %s is missing.", strings.Join(missing, ", ")))
	}
	switch lines {
	case "":
	case "missing":
		sentences = append(sentences, l.T("Die Seite mit der Berechnung, also mit Arbeitspreis und Grundpreis, haben wir nicht gefunden.",
			"We did not find the page with the calculation, that is with Arbeitspreis and Grundpreis."))
	default:
		sentences = append(sentences, l.T("Die gelesenen Zeilen ergeben keine Summe der Rechnung. Sehen Sie nach, ob eine Zeile fehlt oder zu viel ist.",
			"The lines that we read give none of the bill's totals. See whether a line is missing, or is one too many."))
	}
	return sentences
}
