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
	statement.ShareOfYear: {
		title: phrase{"Anteil am Zeitraum", "Share of the period"},
		body: phrase{"Berechnet sind {theirs} des Zeitraums. Auf die Nutzungszeit entfallen {ours}. " +
			"Grundkosten der Heizung gehen nach Gradtagen oder Zeit, die des Warmwassers nach Zeit.",
			"{theirs} of the period are charged, and the stay accounts for {ours}. Heating's base costs go by degree days or time, and hot water's by time."},
		source: "§ 9b Abs. 2 HeizkostenV",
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
		body:   phrase{"Angesetzt sind {theirs}. Die Formel ergibt bei Fernwärme {ours}.", "{theirs} are used. For purchased heat the formula gives {ours}."},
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
		body: phrase{"Als Anteil des Vermieters sind {theirs} angesetzt. Ausstoß und Fläche ergeben {ours}. " +
			"Weniger gilt nur bei einer Beschränkung, die der Vermieter nachweist.",
			"The landlord's share is given as {theirs}. Emissions and area give {ours}. Less holds only under a restriction that the landlord proves."},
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
			"Für diese Wohnung trägt der Vermieter {ours} der CO₂-Kosten. Der Betrag ist nicht abgezogen.",
			"For this flat the landlord bears {ours} of the CO₂ cost. That amount has not come off.",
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

var statementNotes = map[verify.NoteCode]noteWording{
	statement.MuchByUse: {
		title: phrase{"Mehr als 70 % nach Verbrauch", "Over 70 % go by use"},
		body: phrase{"{item}: Nach Verbrauch verteilt sind {theirs}. Mehr als {ours} geht nur, wenn es vereinbart ist. Sehen Sie im Mietvertrag nach.",
			"{item}: {theirs} go by use. More than {ours} needs an agreement. Look in your lease."},
		source: "§§ 7, 8, 10 HeizkostenV",
	},
	statement.MuchEstimated: {
		title: phrase{"Viel ist geschätzt", "Much is estimated"},
		body: phrase{"Für {theirs} der Fläche ist der Verbrauch geschätzt. Bei mehr als 25 % ist alles nach Fläche zu verteilen.",
			"Use is estimated for {theirs} of the area. Above 25 %, everything has to go by area."},
		source: "§ 9a Abs. 2 HeizkostenV",
	},
	statement.LineEstimated: {
		title: phrase{"Ihr Verbrauch ist geschätzt", "Your use is estimated"},
		body: phrase{"{item}: Schätzen darf der Vermieter nur, wenn ein Gerät ausgefallen ist oder ein anderer zwingender Grund " +
			"vorliegt. Fragen Sie nach Grund und Maßstab.",
			"{item}: the landlord may estimate only if a device failed, or for another compelling reason. Ask for the reason and the yardstick."},
		source: "§ 9a Abs. 1 HeizkostenV",
	},
	statement.NoReading: {
		title: phrase{"Keine Zwischenablesung", "No reading at the move"},
		body: phrase{"{item}: Auch der Verbrauch ist nach Zeit geteilt. Das geht nur, wenn eine Ablesung beim Umzug nicht möglich oder zu ungenau war.",
			"{item}: use is divided by time too. That is allowed only if a reading at the move was impossible or too inexact."},
		source: "§ 9b HeizkostenV",
	},
	statement.PerhapsMoved: {
		title: phrase{"Sind Sie ein- oder ausgezogen?", "Did you move in or out?"},
		body: phrase{"{item}: Berechnet sind {theirs}, für den ganzen Zeitraum wären es {ours}. Tragen Sie Ihre Nutzungszeit ein, dann prüfen wir den Anteil.",
			"{item}: {theirs} are charged, and the whole period would cost {ours}. Enter the days of your stay, and we check the share."},
	},
	statement.PartsDisagree: {
		title: phrase{"Die Anteile passen nicht zusammen", "The parts do not fit each other"},
		body: phrase{"{item}: Nach Verbrauch werden {theirs} verteilt. Der Prozentsatz ergibt {ours}. Mit den Kosten des Hauses sehen wir, welche Zahl stimmt.",
			"{item}: {theirs} go by use, and the per cent gives {ours}. The building's costs would tell which figure is right."},
	},
	statement.LinesMissing: {
		title: phrase{"Fehlt eine Zeile?", "Is a line missing?"},
		body: phrase{"Die Summe lautet {theirs}, die eingetragenen Zeilen ergeben {ours}. " +
			"Steht dort noch Warmwasser, eine Gebühr oder Kaltwasser? Tragen Sie es ein, Kaltwasser als weiteren Betrag.",
			"The total is {theirs}, and the lines entered give {ours}. " +
				"Is there also hot water, a fee or cold water? Enter it, cold water as a further amount."},
	},
	statement.CostsMissing: {
		title: phrase{"Fehlt ein Posten des Hauses?", "Is one of the building's costs missing?"},
		body: phrase{
			"Verteilt werden {theirs}, die eingetragenen Kosten ergeben {ours}. Sehen Sie nach, ob ein Posten fehlt.",
			"{theirs} are divided, and the costs entered give {ours}. See whether one is missing.",
		},
	},
	statement.LessThanCosts: {
		title: phrase{"Weniger verteilt als aufgeführt", "Less is divided than is listed"},
		body: phrase{"Verteilt werden {theirs} von {ours}. Meist geht der Rest an eine andere Nutzergruppe, etwa Läden. " +
			"Diese Aufteilung haben wir nicht geprüft.",
			"{theirs} of {ours} are divided. Mostly the rest goes to another user group, such as shops. We have not checked that split."},
	},
	statement.BalanceUnclear: {
		title: phrase{"Steht noch etwas vor der Nachzahlung?", "Is there more before the balance?"},
		body: phrase{"Die Abrechnung endet mit {theirs}, Heizkosten und Vorauszahlungen ergeben {ours}. Oft stecken Kaltwasser oder andere Nebenkosten darin.",
			"The statement ends on {theirs}, and the heating costs and advances give {ours}. Often cold water or other service charges are in it."},
	},
	statement.PerhapsRepair: {
		title: phrase{"Ist das umlegbar?", "Is this the tenant's to pay?"},
		body: phrase{"„{item}“ über {theirs} klingt nach Reparatur oder Verwaltung. " +
			"Beides zahlt der Vermieter, Wartung dagegen der Mieter. Der Beleg zeigt, was es war.",
			"“{item}” of {theirs} sounds like a repair or administration. The landlord pays for those, and the tenant for servicing. " +
				"The receipt shows what it was."},
		source: "§ 1 Abs. 2 BetrKV",
	},
	statement.ReliefNotShown: {
		title: phrase{"Wo ist die staatliche Entlastung?", "Where is the state relief?"},
		body: phrase{"Für Dezember 2022 gab es eine Soforthilfe, für 2023 die Preisbremse. " +
			"Was der Vermieter erhalten hat, muss er weitergeben und ausweisen. In Ihren Angaben finden wir nichts davon.",
			"There was an aid for December 2022, and the price brake for 2023. The landlord has to pass on and show what was received. " +
				"We find none of it in your entries."},
		source: "§ 26 EWPBG, § 5 EWSG",
	},
	statement.ReliefShare: {
		title: phrase{"Ihr Anteil an der Entlastung", "Your share of the relief"},
		body: phrase{
			"Ausgewiesen sind {theirs}. Nach Ihrem Anteil an den Kosten wären es etwa {ours}.",
			"{theirs} are shown. By your share of the costs it would be about {ours}.",
		},
		source: "§ 26 EWPBG, § 5 EWSG",
	},
	statement.CO2Open: {
		title: phrase{"Wurde der CO₂-Anteil abgezogen?", "Was the CO₂ share deducted?"},
		body: phrase{"Einen Teil der CO₂-Kosten trägt der Vermieter. Messdienste weisen ihn oft nur aus und überlassen ihm den Abzug. " +
			"Sehen Sie im Anschreiben oder in der Nebenkostenabrechnung nach.",
			"The landlord bears a part of the CO₂ cost. Metering services often only print it, and leave the deduction to the landlord. " +
				"Look in the cover letter or the service-charge statement."},
		source: "§ 7 Abs. 1 CO2KostAufG",
	},
	statement.CO2Lower: {
		title: phrase{"Der CO₂-Anteil des Vermieters ist niedrig", "The landlord's CO₂ share is low"},
		body: phrase{"Angesetzt sind {theirs}, wir kommen auf {ours}. " +
			"Eine etwas größere Wohnfläche oder eine nachgewiesene Beschränkung, etwa ein Anschlusszwang, kann das erklären.",
			"It is given as {theirs}, and we arrive at {ours}. " +
				"A slightly larger living area, or a proven restriction such as a compulsory connection, may explain that."},
		source: "§§ 5, 9 CO2KostAufG",
	},
	statement.MetersHoldLess: {
		title: phrase{"Viel Wärme kommt in keiner Wohnung an", "Much heat reaches no flat's meter"},
		body: phrase{"Die Zähler der Wohnungen zeigen zusammen {theirs}, für die Heizung geliefert wurden {ours}. " +
			"Den Rest zahlen vor allem die, die viel heizen.",
			"The flats' meters show {theirs} together, and {ours} were bought for heating. The rest is paid above all by those who heat much."},
	},
	statement.DearHeat: {
		title: phrase{"Die Wärme des Hauses ist ungewöhnlich teuer", "The building's heat is unusually dear"},
		body: phrase{"Sie kostet {theirs}. Drei Viertel der Netze verlangen höchstens {ours}. Lassen Sie sich die Rechnung des Versorgers zeigen.",
			"It costs {theirs}. Three quarters of the networks charge {ours} at most. Ask to see the supplier's bill."},
	},
	statement.SentLate: {
		title: phrase{"Die Abrechnung kam zu spät", "The statement came late"},
		body: phrase{"Sie musste bis zum {days} bei Ihnen sein. " +
			"Danach darf der Vermieter nichts nachfordern, außer er kann nichts für die Verspätung. Ein Guthaben bleibt Ihnen.",
			"It had to reach you by {days}. After that the landlord may ask for no back payment, unless the delay was not their fault. A credit stays yours."},
		source: "§ 556 Abs. 3 BGB",
	},
	statement.OverAYear: {
		title: phrase{"Länger als ein Jahr", "Longer than a year"},
		body: phrase{
			"Abgerechnet ist {days}. Über Vorauszahlungen ist jährlich abzurechnen.",
			"The statement covers {days}. Advances have to be settled every year.",
		},
		source: "§ 556 Abs. 3 BGB",
	},
	statement.CoarsePrice: {
		title: phrase{"Ein grob gerundeter Preis", "A coarsely rounded price"},
		body: phrase{
			"{item}: Gerechnet ist mit {theirs} € statt {ours} €. Das ist üblich, und kostet Sie {amount}.",
			"{item}: {theirs} € is used in place of {ours} €. That is usual, and costs you {amount}.",
		},
	},
	statement.MoveFee: {
		title: phrase{"Ist die Gebühr für den Nutzerwechsel vereinbart?", "Is the fee for the change of tenant agreed?"},
		body: phrase{"Für „{item}“ sind {theirs} berechnet. Sehen Sie im Mietvertrag nach, ob Sie diese Kosten übernommen haben. " +
			"Steht dort nichts, fragen Sie den Vermieter nach der Grundlage.",
			"{theirs} are charged for “{item}”. Look in your lease to see whether you agreed to bear this cost. " +
				"If it says nothing, ask the landlord for the basis."},
	},
	statement.SlipInDigits: {
		title: phrase{"Sind zwei Ziffern vertauscht?", "Are two digits swapped?"},
		body: phrase{"{item}: Eingetragen ist {theirs}. Mit {ours} geht die Zeile auf. Sehen Sie nach, welche Zahl auf dem Papier steht.",
			"{item}: you entered {theirs}. With {ours} the line comes out. See which figure is on the paper."},
	},
	statement.SlipInLine: {
		title: phrase{"Sitzt das Komma richtig?", "Is the comma in its place?"},
		body: phrase{"{item}: Eingetragen sind {theirs}, die übrigen Zahlen ergeben {ours}. Prüfen Sie Komma, Punkt und Einheit dieser Zahlen.",
			"{item}: you entered {theirs}, and the other figures give {ours}. Check the comma, point and unit of these figures."},
	},
	statement.SlipInAmount: {
		title: phrase{"Ist der Betrag richtig abgeschrieben?", "Is the amount copied right?"},
		body: phrase{
			"{item}: Eingetragen sind {theirs}. Mit {ours} gehen die Zeile und die Summe auf.",
			"{item}: you entered {theirs}. With {ours} both the line and the total add up.",
		},
	},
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
		if request := statementRequests[n.Code]; request != "" {
			asks = append(asks, DE.fillNote(request, n))
		}
	}
	return slices.Compact(asks)
}
