package text

import (
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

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
		body: phrase{"{item}: Verteilt werden {theirs}. Der Prozentsatz ergibt {ours}. Mit den Kosten des Hauses sehen wir, welche Zahl stimmt.",
			"{item}: {theirs} are divided, and the per cent gives {ours}. The building's costs would tell which figure is right."},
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
	statement.PerhapsLate: {
		title: phrase{"Kam die Abrechnung zu spät?", "Did the statement come late?"},
		body: phrase{"Für sich allein musste sie bis zum {days} bei Ihnen sein. Gehört sie zu einer Nebenkostenabrechnung für das Kalenderjahr, " +
			"zählen die zwölf Monate erst ab dessen Ende, und sie kam rechtzeitig.",
			"By itself it had to reach you by {days}. If it is part of a service-charge statement for the calendar year, " +
				"the twelve months count from that year's end, and it came in time."},
		source: "§ 556 Abs. 3 BGB; nach Berichten BGH VIII ZR 240/07",
	},
	statement.LineLacking: {
		title: phrase{"Es fehlt noch eine Zeile", "A line is still missing"},
		body: phrase{"{item}: Dazu ist nichts eingetragen. Ohne diese Kosten können wir nicht sagen, ob die Abrechnung stimmt.",
			"{item}: nothing is entered for this. Without these costs we cannot say whether the statement is right."},
	},
	statement.TotalAfterCO2: {
		title: phrase{"Ist der CO₂-Anteil schon abgezogen?", "Has the CO₂ share already come off?"},
		body: phrase{"Die Summe von {theirs} liegt {ours} unter Ihren Zeilen. So viel wäre der Anteil des Vermieters an den CO₂-Kosten Ihrer Wohnung.",
			"The total of {theirs} is {ours} below your lines. That would be the landlord's share of your flat's CO₂ cost."},
	},
	statement.ReliefOpen: {
		title: phrase{"Wurde die Entlastung abgezogen?", "Was the relief deducted?"},
		body: phrase{"Bei den Kosten des Hauses stehen {theirs} Entlastung, verteilt werden die Kosten aber ohne diesen Abzug. " +
			"Sehen Sie nach, ob Ihr Anteil an anderer Stelle gutgeschrieben ist.",
			"The building's costs list {theirs} of relief, but they are divided without that deduction. See whether your share is credited elsewhere."},
		source: "§ 26 EWPBG, § 5 EWSG",
	},
	statement.UnitsAboveArea: {
		title: phrase{"Stimmt die Fläche?", "Is the area right?"},
		body: phrase{"Die Grundkosten sind für {theirs} Einheiten berechnet, die Wohnung hat aber {ours}. Fragen Sie, welche Fläche zugrunde liegt.",
			"The base costs are charged for {theirs} units, but the flat has {ours}. Ask which area they rest on."},
	},
	statement.BalanceSign: {
		title: phrase{"Guthaben oder Nachzahlung?", "A credit, or to pay?"},
		body: phrase{"Kosten und Vorauszahlungen ergeben {ours}; mit Minus ist das ein Guthaben. Eingetragen ist derselbe Betrag in der anderen Richtung.",
			"Costs and advances give {ours}; with a minus that is a credit. You entered the same amount in the other direction."},
	},
	statement.NotBound: {
		title: phrase{"Der Mietvertrag entscheidet", "The lease decides"},
		body: phrase{"Die Heizkostenverordnung gilt für Ihr Haus nicht zwingend. Ob die Verteilung zum Mietvertrag passt, haben wir nicht geprüft.",
			"The heating costs ordinance is not binding for your house. We have not checked whether the split fits your lease."},
		source: "§§ 2, 11 HeizkostenV",
	},
	statement.OwnBoiler: {
		title: phrase{"Eigene Heizanlage", "A boiler of the house's own"},
		body: phrase{"Das Haus erzeugt seine Wärme selbst. Menge und Preis des Brennstoffs haben wir nicht geprüft.",
			"The house makes its own heat. We have not checked the amount of fuel or its price."},
	},
	statement.SlipPotAsPart: {
		title: phrase{"Stehen hier die ganzen Kosten?", "Is this the whole of the costs?"},
		body: phrase{"{item}: Eingetragen sind {theirs}. Das sind wohl Grund- und Verbrauchskosten zusammen. Mit dem Teil von {ours} geht die Zeile auf.",
			"{item}: you entered {theirs}. That seems to be the base costs and those by use together. With the part of {ours} the line comes out."},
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
