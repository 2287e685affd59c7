package text

import (
	"cmp"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// reasonsForDoubt word the reasons why a paper may be lawful though it looks wrong. Each follows the story of the finding that it stands for.
var reasonsForDoubt = map[verify.NoteCode]noteWording{
	statement.StepMissing: {
		title: phrase{"Steht dazwischen noch ein Schritt?", "Is there a further step in between?"},
		body: phrase{"Das muss kein Fehler sein. Viele Abrechnungen teilen die Verbrauchskosten noch einmal auf, etwa nach Art der Geräte, " +
			"oder zählen Kosten hinzu, etwa das Kaltwasser für das Warmwasser.",
			"That need not be an error. Many statements divide the costs by use again, as by kind of device, " +
				"or add costs, such as the cold water for the hot water."},
	},
	statement.PerhapsExempt: {
		title: phrase{"Gilt die Heizkostenverordnung für Ihr Haus?", "Does the heating costs ordinance apply to your house?"},
		body: phrase{"Das gilt nicht in einem Haus mit zwei Wohnungen, von denen der Vermieter eine bewohnt, " +
			"und in einigen Sonderfällen wie Wohnheimen oder Passivhäusern.",
			"That does not hold in a house of two flats with the landlord in one, nor in some special cases such as hostels or passive houses."},
		source: "§§ 2, 11 HeizkostenV",
	},
	statement.LeaseDecides: {
		title: phrase{"Was sagt Ihr Mietvertrag?", "What does your lease say?"},
		body: phrase{"Für Ihr Haus gilt die Heizkostenverordnung nicht zwingend. Der Mietvertrag kann das anders regeln.",
			"The heating costs ordinance is not binding for your house. The lease may settle this otherwise."},
		source: "§§ 2, 11 HeizkostenV",
	},
	statement.UnitsMayBeCut: {
		title: phrase{"Ist Ihre Fläche schon gekürzt?", "Is your area already cut down?"},
		body: phrase{"Manche Abrechnungen kürzen stattdessen die Einheiten. Mit der Fläche Ihrer Wohnung sehen wir, ob das hier so ist.",
			"Some statements cut down the units instead. Your flat's area would tell us whether this one does."},
	},
	statement.OtherUnit: {
		title: phrase{"Liegt es an Einheit oder Rundung?", "Is it the unit, or rounding?"},
		body: phrase{"Das passt zu einem Preis in Cent, zu kWh neben MWh oder zu einem gerundet gedruckten Verbrauch.",
			"That fits a price in cents, kWh beside MWh, or a use that is printed rounded."},
	},
	statement.PerhapsCredit: {
		title: phrase{"Ist in der Summe etwas abgezogen?", "Has something come off the total?"},
		body: phrase{"Oft ist der CO₂-Anteil des Vermieters, eine Entlastung oder eine Gutschrift abgezogen. Tragen Sie den Betrag mit Minus ein.",
			"Often the landlord's CO₂ share, relief or a credit has come off. Enter the amount with a minus."},
	},
	statement.CostOfOneSide: {
		title: phrase{"Gilt ein Posten nur für eine Seite?", "Is an item for one side only?"},
		body: phrase{"Das kann an einem Posten liegen, der nur für Heizung oder nur für Warmwasser gilt, etwa an der Miete der Zähler.",
			"That may be due to an item that is for heating or for hot water only, such as the rent of meters."},
	},
	statement.CostUnclear: {
		title: phrase{"Was steckt in diesem Posten?", "What is in this item?"},
		body: phrase{"Der Posten kann aber Wartung oder Abrechnung sein, gar nicht an Sie verteilt oder für Gewerberäume vereinbart sein. Das zeigt der Beleg.",
			"But the item may be servicing or billing, not divided to you at all, or agreed for business premises. The receipt shows that."},
	},
	statement.WaterAreaOpen: {
		title: phrase{"Welche Fläche hat Warmwasser?", "What area has hot water?"},
		body: phrase{"Wir haben mit der Fläche des ganzen Hauses gerechnet. Die Formel kann eine andere nennen.",
			"We have used the area of the whole building. The formula may name another."},
	},
	statement.SourceOpen: {
		title: phrase{"Woher kommt die Wärme des Hauses?", "Where does the building's heat come from?"},
		body:  phrase{"Für eine eigene Heizanlage des Hauses wäre die Zahl richtig.", "For a boiler of the house's own, the figure would be right."},
	},
	statement.BoilerLosses: {
		title: phrase{"Wie ist der Anteil des Warmwassers bestimmt?", "How was hot water's share found?"},
		body: phrase{"Bei einer eigenen Heizanlage können Heizwert und Verluste den Unterschied erklären.",
			"With a boiler of the house's own, the calorific value and losses may explain the difference."},
	},
	statement.CO2Exception: {
		title: phrase{"Nennt der Vermieter eine Ausnahme beim CO₂?", "Does the landlord name an exception for CO₂?"},
		body: phrase{"Nichts zu teilen ist bei Wärme aus dem Emissionshandel für Häuser, die erst nach dem 1. Januar 2023 angeschlossen wurden. " +
			"Verbieten Vorschriften eine Sanierung oder eine andere Heizung, halbiert sich der Anteil oder entfällt. " +
			"Dient das Haus überwiegend nicht dem Wohnen, sind es 50 %.",
			"Nothing is split for heat under emissions trading in houses first connected after 1 January 2023. " +
				"If public law bars a refurbishment or another heating, the share is halved or lapses. " +
				"If most of the building is not for living in, it is 50 %."},
		source: "§ 2 Abs. 4, §§ 8, 9 CO2KostAufG",
	},
}

// doubt tells the story of the finding that a note stands for, and then the reason for the doubt.
func (l Lang) doubt(n verify.Note) (title, body, source string) {
	reason := reasonsForDoubt[n.Code]
	return l.say(reason.title), strings.TrimSpace(l.doubtedStory(n) + " " + l.say(reason.body)), cmp.Or(reason.source, statementStories[n.Story].source)
}

// doubtedStory speaks to nobody, so the letter shares it.
func (l Lang) doubtedStory(n verify.Note) string {
	story := l.fillNote(l.say(statementStories[n.Story].body), n)
	if n.Item == "" {
		return story
	}
	return l.Name(n.Name) + ": " + story
}
