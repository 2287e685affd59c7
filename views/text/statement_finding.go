package text

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// statementStories speak to nobody, so the page and the letter share them.
var statementStories = map[verify.Story]noteWording{
	statement.LineProduct: {
		title: phrase{"Rechenfehler", "Arithmetic"},
		body:  phrase{"Die Zeile nennt {theirs}. Preis mal Einheiten ergibt {ours}.", "The line says {theirs}. Price times units gives {ours}."},
	},
	statement.PriceQuotient: {
		title: phrase{"Preis je Einheit", "Price for a unit"},
		body: phrase{"Gerechnet ist mit {theirs} € je Einheit. Kosten geteilt durch Gesamteinheiten ergibt {ours} €.",
			"The line uses {theirs} € a unit. The costs divided by the total units give {ours} €."},
	},
	statement.PartOfPot: {
		title: phrase{"Verteilter Betrag", "The amount divided"},
		body: phrase{
			"Verteilt werden {theirs}. Der angegebene Prozentsatz der Kosten ergibt {ours}.",
			"{theirs} are divided. The stated per cent of the costs gives {ours}.",
		},
	},
	statement.StepAmount: {
		title: phrase{"Rechenfehler im Zwischenschritt", "Arithmetic in the step"},
		body:  phrase{"Der Schritt nennt {theirs}. Seine übrigen Zahlen ergeben {ours}.", "The step says {theirs}. Its other figures give {ours}."},
	},
	statement.StepPassedOn: {
		title: phrase{"Weitergegebener Betrag", "The amount passed on"},
		body:  phrase{"Der Schritt endet mit {ours}. Danach werden {theirs} verteilt.", "The step ends on {ours}. After it, {theirs} are divided."},
	},
	statement.ShareOfYear: {
		title: phrase{"Anteil am Zeitraum", "Share of the period"},
		body: phrase{"Berechnet sind {theirs} des Zeitraums. Auf die Nutzungszeit entfallen {ours}. " +
			"Grundkosten der Heizung gehen nach Gradtagen oder Zeit, die des Warmwassers nach Zeit, sofern der Mietvertrag nichts anderes bestimmt.",
			"{theirs} of the period are charged, and the stay accounts for {ours}. " +
				"Heating's base costs go by degree days or time, and hot water's by time, unless the lease says otherwise."},
		source: "§ 9b Abs. 2 und 4 HeizkostenV",
	},
	statement.LinesSum: {
		title: phrase{"Summe geht nicht auf", "The total does not add up"},
		body:  phrase{"Die Abrechnung nennt {theirs}. Ihre Zeilen ergeben {ours}.", "The statement says {theirs}. Its lines give {ours}."},
	},
	statement.BalanceSum: {
		title: phrase{"Nachzahlung oder Guthaben", "Balance"},
		body: phrase{
			"Die Abrechnung nennt {theirs}. Kosten und Vorauszahlungen ergeben {ours}.",
			"The statement says {theirs}. Costs and advances give {ours}.",
		},
	},
	statement.CostsSum: {
		title: phrase{"Kosten des Hauses falsch addiert", "The building's costs do not add up"},
		body:  phrase{"Die Aufstellung nennt als Summe {theirs}. Ihre Posten ergeben {ours}.", "The list gives {theirs} as its sum. Its items come to {ours}."},
	},
	statement.MoreThanCosts: {
		title: phrase{"Mehr verteilt als aufgeführt", "More is divided than is listed"},
		body: phrase{
			"Verteilt werden {theirs}. Die aufgeführten Kosten des Hauses ergeben {ours}.",
			"{theirs} are divided. The building's listed costs come to {ours}.",
		},
	},
	statement.PotsSplit: {
		title: phrase{"Aufteilung auf Heizung und Warmwasser", "The split between heating and hot water"},
		body: phrase{"Für Warmwasser werden {theirs} verteilt. Sein Anteil an den gemeinsamen Kosten und seine eigenen Kosten ergeben {ours}.",
			"{theirs} are divided for hot water. Its share of the joint costs and its own costs give {ours}."},
		source: "§ 9 Abs. 1 HeizkostenV",
	},
	statement.TooLittleByUse: {
		title:  phrase{"Zu wenig nach Verbrauch", "Too little goes by use"},
		body:   phrase{"Nach Verbrauch verteilt sind {theirs}. Vorgeschrieben sind mindestens {ours}.", "{theirs} go by use. At least {ours} must."},
		source: "§ 6 Abs. 2, §§ 7, 8 HeizkostenV",
	},
	statement.WaterPercent: {
		title: phrase{"Anteil des Warmwassers", "Hot water's share"},
		body: phrase{"Angesetzt sind {theirs}. Die Wärme für Warmwasser geteilt durch die gelieferte Wärme ergibt {ours}.",
			"{theirs} are used. The heat for hot water divided by the heat bought gives {ours}."},
		source: "§ 9 Abs. 1 HeizkostenV",
	},
	statement.WaterFormula: {
		title:  phrase{"Formel für das Warmwasser", "The formula for hot water"},
		body:   phrase{"Angesetzt sind {theirs}. Die Formel ergibt {ours}.", "{theirs} are used. The formula gives {ours}."},
		source: "§ 9 Abs. 2 HeizkostenV",
	},
	statement.NoDivisor: {
		title: phrase{"Warmwasser nicht durch 1,15 geteilt", "Hot water is not divided by 1.15"},
		body: phrase{"Angesetzt sind {theirs}. Bei gelieferter Wärme ist das Ergebnis der Formel durch 1,15 zu teilen. Das ergibt {ours}.",
			"{theirs} are used. For purchased heat, the formula's result has to be divided by 1.15. That gives {ours}."},
		source: "§ 9 Abs. 2 HeizkostenV",
	},
	statement.MeteredDivided: {
		title: phrase{"Gemessene Wärme durch 1,15 geteilt", "Metered heat is divided by 1.15"},
		body: phrase{"Für Warmwasser sind {theirs} angesetzt. Ein Messwert wird nicht geteilt, und ergibt {ours}.",
			"{theirs} are used for hot water. A metered value is not divided, and gives {ours}."},
		source: "§ 9 Abs. 2 HeizkostenV",
	},
	statement.NotApportioned: {
		title: phrase{"Nicht umlegbar", "Not the tenant's to pay"},
		body: phrase{"Unter den Kosten des Hauses stehen dafür {theirs}. Reparaturen und Verwaltung sind keine Betriebskosten.",
			"The building's costs list {theirs} for this. Repairs and administration are not operating costs."},
		source: "§ 7 Abs. 2 und 4 HeizkostenV, § 1 Abs. 2 BetrKV",
	},
	statement.CO2Class: {
		title: phrase{"Falsche CO₂-Stufe", "The wrong CO₂ class"},
		body: phrase{"Als Anteil des Vermieters sind {theirs} angesetzt. Ausstoß und Fläche ergeben {ours}, sofern keine Ausnahme des Gesetzes greift.",
			"The landlord's share is given as {theirs}. Emissions and area give {ours}, unless an exception of the act applies."},
		source: "§§ 5, 7, 9 CO2KostAufG",
	},
	statement.CO2Amount: {
		title: phrase{"CO₂-Anteil falsch berechnet", "The CO₂ share is miscalculated"},
		body: phrase{
			"Als Anteil des Vermieters sind {theirs} angesetzt. Aus CO₂-Kosten und Prozentsatz folgen {ours}.",
			"The landlord's share is given as {theirs}. The CO₂ cost and the per cent give {ours}.",
		},
		source: "§ 7 Abs. 1 CO2KostAufG",
	},
	statement.CO2NotDeducted: {
		title: phrase{"CO₂-Anteil nicht abgezogen", "The CO₂ share is not deducted"},
		body: phrase{
			"Auf den Vermieter entfallen hier {ours} der CO₂-Kosten. Der Betrag ist nicht abgezogen.",
			"Here the landlord bears {ours} of the CO₂ cost. That amount has not come off.",
		},
		source: "§ 7 Abs. 1 CO2KostAufG",
	},
}

// statementFinding explains a finding on a statement, with its source. It reports false for one on a bill.
func (l Lang) statementFinding(f verify.Finding) (string, bool) {
	wording, isOurs := statementStories[f.Story]
	if !isOurs {
		return "", false
	}
	body := l.fillNote(l.say(wording.body), verify.Note{Theirs: f.Theirs, Ours: f.Ours})
	if wording.source != "" {
		body = strings.TrimSuffix(body, ".") + " (" + wording.source + ")."
	}
	return body, true
}

// Each request continues "Bitte teilen Sie mir mit:".
var statementRequests = map[verify.NoteCode]string{
	statement.MuchByUse:      "auf welcher Vereinbarung es beruht, dass {theirs} der Kosten ({item}) nach Verbrauch verteilt sind (§ 10 HeizkostenV)",
	statement.MuchEstimated:  "warum nach Verbrauch verteilt ist, obwohl {theirs} der Fläche geschätzt sind (§ 9a Abs. 2 HeizkostenV)",
	statement.LineEstimated:  "warum und nach welchem Maßstab mein Verbrauch geschätzt ist ({item})",
	statement.NoReading:      "warum beim Nutzerwechsel keine Zwischenablesung zugrunde gelegt ist (§ 9b HeizkostenV)",
	statement.PartsDisagree:  "wie sich Grund- und Verbrauchskosten ({item}) aus den angegebenen Prozentsätzen ergeben",
	statement.CostsMissing:   "aus welchen Posten sich die verteilten {theirs} zusammensetzen; ich komme auf {ours}",
	statement.BalanceUnclear: "wie sich der Endbetrag von {theirs} zusammensetzt",
	statement.PerhapsRepair:  "welche Leistungen der Posten „{item}“ über {theirs} enthält (§ 1 Abs. 2 BetrKV)",
	statement.ReliefNotShown: "in welcher Höhe Sie Dezemberhilfe oder Preisbremse erhalten haben, und wo mein Anteil berücksichtigt ist (§ 26 EWPBG, § 5 EWSG)",
	statement.ReliefShare:    "wie mein Anteil von {theirs} an der staatlichen Entlastung berechnet ist",
	statement.CO2Open:        "wo Ihr Anteil an den CO₂-Kosten abgezogen ist (§ 7 Abs. 1 CO2KostAufG)",
	statement.CO2Lower:       "warum Ihr Anteil an den CO₂-Kosten {theirs} beträgt und nicht {ours}",
	statement.MetersHoldLess: "warum die Zähler der Wohnungen nur {theirs} von {ours} erfassen",
	statement.DearHeat:       "wie sich der Wärmepreis von {theirs} zusammensetzt",
	statement.MoveFee:        "auf welcher Vereinbarung im Mietvertrag der Posten „{item}“ über {theirs} beruht",
	statement.UnitsAboveArea: "warum die Grundkosten für {theirs} Einheiten berechnet sind, obwohl die Wohnung {ours} hat",
	statement.PerhapsLate:    "ob die Abrechnung zu einer Betriebskostenabrechnung für das Kalenderjahr gehört; sonst endete ihre Frist am {days}",
	statement.ReliefOpen:     "wo mein Anteil an der aufgeführten Entlastung von {theirs} abgezogen ist (§ 26 EWPBG, § 5 EWSG)",
	statement.OverAYear:      "warum die Abrechnung mehr als ein Jahr umfasst (§ 556 Abs. 3 BGB)",
}

// StatementRequests lists, in German and each once, what a letter asks the landlord.
func StatementRequests(r *statement.Result) (asks []string) {
	for _, f := range r.Findings {
		if f.Unproven {
			body, _ := DE.statementFinding(f)
			asks = append(asks, "wie sich Folgendes erklärt: "+DE.Cause(f)+". "+body)
		}
	}
	for _, n := range r.Questions() {
		// A total below the lines is in the tenant's favour.
		if n.Story != "" && n.Code != statement.PerhapsCredit {
			asks = append(asks, "wie sich Folgendes erklärt. "+strings.TrimSuffix(DE.doubtedStory(n), "."))
		} else if request := statementRequests[n.Code]; request != "" {
			asks = append(asks, DE.fillNote(request, n))
		}
	}
	return slices.Compact(asks)
}
