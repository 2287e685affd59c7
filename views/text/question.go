package text

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing/verify"
)

// questions holds the notes that only this file words. The bodies take the same values as those of the other notes.
var questions = map[verify.NoteCode]noteWording{
	verify.SplitInFavour: {
		phrase{"Verteilung zu Ihren Gunsten", "A split in your favour"},
		phrase{"Der Versorger verteilt den Verbrauch anders auf die Preiszeiträume als üblich. Sie zahlen dadurch {amount} weniger.",
			"The supplier spreads the heat over the price periods in an unusual way. You pay {amount} less for it."}, "",
	},
	verify.BalanceOpen: {
		phrase{"Steht noch etwas unter dem Rechnungsbetrag?", "Does anything else follow the total?"},
		phrase{"Die Rechnung endet mit {theirs}. Aus Betrag, Entlastung und Abschlägen folgen {ours}, das sind {amount} Unterschied. " +
			"Oft ist das der erste neue Abschlag oder ein Rest aus dem Vorjahr. Sehen Sie nach und tragen Sie es ein.",
			"The bill ends on {theirs}. Its total, relief and instalments give {ours}, a difference of {amount}. " +
				"Often that is the first new instalment or a balance from last year. Look it up and enter it."},
		"",
	},
	verify.ErrorsCancel: {
		phrase{"Abweichungen heben sich auf", "Differences cancel out"},
		phrase{"Einige Posten sind zusammen {amount} zu hoch, andere um fast genauso viel zu niedrig. Prüfen Sie, ob beim Abschreiben etwas vertauscht wurde.",
			"Some items are {amount} too high in all, and others too low by nearly as much. Check whether something was mixed up in copying."}, "",
	},
	verify.LinesLeftOut: {
		phrase{"Fehlt noch eine Zeile?", "Is a line still missing?"},
		phrase{"Der Rechnungsbetrag ist {amount} höher als die Zeilen, die Sie eingetragen haben. " +
			"Ergänzen Sie die übrigen Zeilen, oder bestätigen Sie, dass es keine gibt.",
			"The bill's total is {amount} above the lines that you entered. Add the other lines, or confirm that there are none."}, "",
	},
	verify.LinesInDoubt: {
		phrase{"Haben wir alle Zeilen richtig gelesen?", "Have we read all the lines right?"},
		phrase{"Die gelesenen Zeilen ergeben keine Summe Ihrer Rechnung. Vielleicht fehlt eine Zeile, oder eine ist zu viel. " +
			"Vergleichen Sie die Zeilen mit dem Papier. Erst dann urteilen wir.",
			"The lines that we read give none of your bill's totals. A line may be missing, or be one too many. " +
				"Compare the lines with the paper. Only then do we judge."}, "",
	},
	verify.HeatInDoubt: {
		phrase{"Ist das eine Rechnung für Fernwärme?", "Is this a bill for district heating?"},
		phrase{"Auf der Rechnung finden wir kein Wort für Wärme. Für Strom, Gas oder Wasser gelten unsere Regeln nicht, deshalb urteilen wir nicht.",
			"We find no word for heat on the bill. Our rules do not hold for electricity, gas or water, so we do not judge."}, "",
	},
	verify.CoarseQuantity: {
		phrase{"Die Menge ist grob gerundet", "The quantity is coarsely rounded"},
		phrase{"{item}: Gedruckt sind {theirs}, der Betrag passt zu {ours}. Das macht {amount} aus. Vergleichen Sie mit den Zählerständen.",
			"{item}: the bill prints {theirs}, and the amount fits {ours}. That comes to {amount}. Compare it with the readings."}, "",
	},
	verify.LineRepeated: {
		phrase{"Steht dieser Posten doppelt da?", "Is this item there twice?"},
		phrase{"{item}: Zwei Zeilen scheinen dieselben Tage zu berechnen. Es geht um {amount}. " +
			"Sehen Sie auf der Rechnung nach, für welche Tage oder Zähler sie gelten.",
			"{item}: two lines seem to charge for the same days. This concerns {amount}. Look on the bill for the days or meters that they are for."}, "",
	},
	verify.StartedMonth: {
		phrase{"Angefangener Monat voll berechnet", "A started month is billed in full"},
		phrase{"Die festen Preise sind für ganze Monate berechnet, obwohl der Zeitraum kürzer ist. " +
			"Auf den Tag genau wären es {amount} weniger. Sehen Sie nach, ob Ihr Vertrag das vorsieht.",
			"The fixed charges are billed for whole months, though the period is shorter. To the day they would be {amount} less. " +
				"See whether your contract provides for that."},
		"",
	},
	verify.RaisedCapacity: {
		phrase{"Mehr Leistung als vereinbart", "More capacity than agreed"},
		phrase{"{item}: Berechnet sind {theirs} statt {ours}, das macht {amount} aus. " +
			"Viele Verträge haben eine Mindestleistung oder zählen angefangene kW ganz. Sehen Sie in Ihrem Vertrag nach.",
			"{item}: the bill has {theirs} in place of {ours}, which comes to {amount}. " +
				"Many contracts have a minimum, or count a started kW in full. Look it up in yours."},
		"",
	},
	verify.MoreThanEnergy: {
		phrase{"Zwei verschiedene Wärmemengen", "Two different amounts of heat"},
		phrase{"{item} ist für {theirs} berechnet, der Arbeitspreis nur für {ours}. Das macht {amount} aus. Fehlt eine Zeile, oder ist eine Menge falsch?",
			"{item} is billed on {theirs}, and the energy charge on only {ours}. That comes to {amount}. Is a line missing, or is a quantity wrong?"}, "",
	},
	verify.PriceJump: {
		phrase{"Ein auffällig hoher Preis", "A strikingly high price"},
		phrase{"{item}, {days}: {theirs} liegen über 40 % höher als {ours}, der nächstliegende Preis, den wir kennen. " +
			"Das macht {amount} aus. Fragen Sie, wie der Preis aus der Klausel folgt.",
			"{item}, {days}: {theirs} is over 40 % above {ours}, the nearest price that we know. That comes to {amount}. " +
				"Ask how the price follows from the clause."},
		"§ 24 Abs. 4 AVBFernwärmeV",
	},
	verify.PricePlusVAT: {
		phrase{"Ist das ein Bruttopreis?", "Is this a gross price?"},
		phrase{"{item}, {days}: {theirs} sind genau {ours} plus Umsatzsteuer. " +
			"Steht der Preis so als Nettopreis auf der Rechnung, wäre die Steuer doppelt berechnet. Das macht {amount} aus.",
			"{item}, {days}: {theirs} is exactly {ours} plus VAT. If the bill has it as a net price, VAT would have been added twice. That comes to {amount}."},
		"",
	},
	verify.FeeMultiple: {
		phrase{"Eine Gebühr ist höher als im Preisblatt", "A fee is higher than on the sheet"},
		phrase{"{item}: Berechnet sind {theirs}, das Preisblatt nennt {ours}. Fiel die Gebühr so oft an? Sonst sind es {amount} zu viel.",
			"{item}: the bill has {theirs}, and the sheet {ours}. Did the fee fall due that often? If not, it is {amount} too much."}, "",
	},
	verify.PartialSheet: {
		phrase{"Steht das im vollständigen Preisblatt?", "Is this on the full price sheet?"},
		phrase{"{item}, {amount}: Wir kennen das Preisblatt nur zum Teil, und dort steht dafür kein Preis. Fragen Sie nach der Grundlage.",
			"{item}, {amount}: we know only part of the price sheet, and that has no price for it. Ask for its basis."}, "",
	},
	verify.LevyEnded: {
		phrase{"Gilt diese Umlage noch?", "Does this levy still apply?"},
		phrase{"{item}, {days}: Der letzte Preis, den wir dafür kennen, ist ausgelaufen. Es geht um {amount}. " +
			"Fragen Sie, ob und in welcher Höhe er weiter gilt.",
			"{item}, {days}: the last price that we know for it has ended. This concerns {amount}. Ask whether it goes on, and at what price."}, "",
	},
	verify.StorageLevyEnded: {
		phrase{"Gasspeicherumlage nach 2025", "A gas storage levy after 2025"},
		phrase{"{item}, {days}: Die Gasspeicherumlage ist Ende 2025 ausgelaufen. Für die Zeit danach sind {amount} berechnet. " +
			"Manche Preisklauseln geben sie mit Verzug weiter. Fragen Sie nach der Grundlage.",
			"{item}, {days}: the gas storage levy ended with 2025. The bill has {amount} for the time after. " +
				"Some price clauses pass it on with a lag. Ask for its basis."},
		"§ 35g EnWG",
	},
	verify.BesideSheet: {
		phrase{"Haben Sie das vereinbart?", "Did you agree to this?"},
		phrase{"{item}, {amount}: Das steht nicht im Preisblatt. Abgaben und eigens bestellte Arbeiten können trotzdem geschuldet sein. " +
			"Sehen Sie in Ihrem Vertrag nach, oder fragen Sie nach der Grundlage.",
			"{item}, {amount}: this is not on the price sheet. Public charges, and work that was ordered apart, may be owed all the same. " +
				"Look it up in your contract, or ask for its basis."},
		"",
	},
	verify.NetOrGross: {
		phrase{"Ist die Umsatzsteuer schon enthalten?", "Is the VAT already included?"},
		phrase{"Ihr Rechnungsbetrag von {theirs} ist genau die Summe der Zeilen. Entweder sind die Zeilen brutto, oder das ist die Nettosumme. " +
			"Dann müsste weiter unten ein Betrag von etwa {ours} stehen.",
			"Your total of {theirs} is exactly the sum of the lines. Either the lines are gross, or this is the net total. " +
				"The bill should then have an amount of about {ours} further down."},
		"",
	},
	verify.UnusualVATSplit: {
		phrase{"Wie ist die Umsatzsteuer aufgeteilt?", "How is the VAT split?"},
		phrase{"Der Steuersatz hat im Zeitraum gewechselt. Die Rechnung enthält {theirs} Umsatzsteuer, wir kommen auf {ours}. " +
			"Vielleicht verteilt der Versorger die Wärme anders. Fragen Sie, wie viel Wärme auf jeden Satz entfällt.",
			"The VAT rate changed within the period. The bill has {theirs} of VAT, and we arrive at {ours}. " +
				"The supplier may divide the heat otherwise. Ask how much heat falls under each rate."},
		"§ 24 Abs. 3 AVBFernwärmeV",
	},
	verify.NewerSheet: {
		phrase{"Gab es ein neues Preisblatt?", "Was there a new price sheet?"},
		phrase{"{item}: Die Rechnung weicht um {amount} vom Preisblatt ab. Es nennt aber keinen letzten Tag und kann abgelöst worden sein. " +
			"Lassen Sie sich die Preisblätter für den ganzen Zeitraum geben.",
			"{item}: the bill differs from the price sheet by {amount}. But the sheet names no last day, and may have been replaced. " +
				"Ask for the price sheets of the whole period."},
		"",
	},
	verify.CoarseFactor: {
		phrase{"Der Faktor ist gerundet", "The factor is rounded"},
		phrase{"{item}: Der Betrag passt zum Faktor {theirs} nur, wenn dieser mehr Stellen hat als gedruckt. Das macht {amount} aus.",
			"{item}: the amount fits the factor of {theirs} only if that has more places than are printed. That comes to {amount}."},
		"",
	},
	verify.FactorNotEntered: {
		phrase{"Steht in den Zeilen ein Faktor?", "Do the lines have a factor?"},
		phrase{"{item}: Der Betrag ist das {ours}-Fache von Menge mal Preis, das sind {amount} mehr. " +
			"Manche Rechnungen nennen den Basispreis und daneben einen Faktor. Tragen Sie ihn bei der Zeile ein.",
			"{item}: the amount is {ours} times the quantity by the price, which is {amount} more. " +
				"Some bills print the base price with a factor beside it. Enter it at the line."},
		"",
	},
	verify.ClauseRounding: {
		phrase{"Rundet Ihre Klausel zwischendurch?", "Does your clause round on the way?"},
		phrase{"{item}, {days}: Der Preis beträgt {theirs}, ungerundet ergibt die Klausel {ours}. Das macht {amount} aus. " +
			"Sehen Sie im Vertrag nach, ob Faktor oder Summanden gerundet werden.",
			"{item}, {days}: the price is {theirs}, and unrounded the clause gives {ours}. That comes to {amount}. " +
				"See in the contract whether the factor or its terms are rounded."},
		"§ 24 Abs. 4 AVBFernwärmeV",
	},
	verify.ClauseUnclear: {
		phrase{"Ist die Klausel vollständig eingetragen?", "Is the clause entered in full?"},
		phrase{"{item}, {days}: Der Preis beträgt {theirs}, Ihre Angaben ergeben {ours}. Das macht {amount} aus. " +
			"Prüfen Sie zuerst Einheit, Komma und Basisjahre der Werte, und ob ein Teil der Formel fehlt.",
			"{item}, {days}: the price is {theirs}, and your entries give {ours}. That comes to {amount}. " +
				"First check the unit, the decimal mark and the values' base years, and whether a part of the formula is missing."},
		"§ 24 Abs. 4 AVBFernwärmeV",
	},
	verify.CapacityFromNextMonth: {
		phrase{"Ab wann gilt die neue Leistung?", "From when does the new capacity hold?"},
		phrase{"{item}: Die Rechnung wechselt erst zum Monatsende von {theirs} auf {ours}. Das macht {amount} aus und ist die Regel. " +
			"Sehen Sie nach, welchen Tag der Versorger bestätigt hat.",
			"{item}: the bill changes from {theirs} to {ours} only at the month's end. That comes to {amount}, and is the rule. " +
				"See which day the supplier confirmed."},
		"§ 3 Abs. 1 AVBFernwärmeV",
	},
	verify.BrakeNotSeen: {
		phrase{"Wo ist die Preisbremse?", "Where is the price brake?"},
		phrase{"Ihr Arbeitspreis lag 2023 über 9,5 ct brutto. Dafür gab es eine Entlastung, nach unserer Schätzung etwa {amount}. " +
			"In Ihren Angaben sehen wir sie nicht. Steht auf der Rechnung weder „Entlastung“ noch „Preisbremse“, fragen Sie den Versorger.",
			"In 2023 your energy price was above 9.5 ct gross. There was relief for that, about {amount} by our estimate. " +
				"We do not see it in your entries. If the bill has neither \"Entlastung\" nor \"Preisbremse\", ask the supplier."},
		"§§ 11, 15–17 EWPBG",
	},
	verify.AidNotSeen: {
		phrase{"Haben Sie die Dezemberhilfe bekommen?", "Did you get the December aid?"},
		phrase{"Für Dezember 2022 standen Ihnen 120 % des September-Abschlags zu. In Ihren Angaben sehen wir das nicht. " +
			"Es kann ausgezahlt oder als Abschlag erlassen worden sein. Sehen Sie in Ihren Kontoauszügen nach.",
			"For December 2022 you were owed 120 % of September's instalment. We do not see it in your entries. " +
				"It may have been paid out, or an instalment waived. Look at your bank statements."},
		"§ 4 EWSG",
	},
	verify.AidOnEleven: {
		phrase{"Zahlen Sie elf Abschläge im Jahr?", "Do you pay eleven instalments a year?"},
		phrase{"Die Dezemberhilfe von {theirs} stimmt bei elf Abschlägen im Jahr. Bei zwölf wären es {ours}, also {amount} mehr. Tragen Sie die Zahl ein.",
			"The December aid of {theirs} is right for eleven instalments a year. With twelve it would be {ours}, which is {amount} more. Enter their number."},
		"§ 4 Abs. 3 EWSG",
	},
	verify.ReliefUntold: {
		phrase{"Steckt die Dezemberhilfe in diesem Betrag?", "Is the December aid in this amount?"},
		phrase{"Als Entlastung sind {theirs} abgezogen. Die Preisbremse allein ergibt {ours}. " +
			"Welche der beiden Hilfen stimmt, sehen wir erst, wenn Sie Preisbremse und Dezemberhilfe getrennt eintragen. " +
			"Nennt die Rechnung nur die Summe, fragen Sie nach.",
			"The bill takes off {theirs} as relief. The price brake alone comes to {ours}. " +
				"We can tell which of the two is right only once you enter the brake and the December aid apart. If the bill has only the sum, ask."},
		"§ 4 Abs. 2 EWSG",
	},
	verify.ForecastIsQuota: {
		phrase{"Ist das die ganze Prognose?", "Is this the whole forecast?"},
		phrase{"Die Rechnung zieht {theirs} ab, aus Ihrer Prognose folgen {ours}. Der Betrag stimmt, wenn Sie das Entlastungskontingent " +
			"eingetragen haben, also 80 % der Prognose. Wir brauchen den ganzen Jahresverbrauch.",
			"The bill takes off {theirs}, and your forecast gives {ours}. The amount is right if you entered the quota (Entlastungskontingent), " +
				"which is 80 % of the forecast. We need the whole annual use."},
		"§ 17 EWPBG",
	},
	verify.LowForecast: {
		phrase{"Die Prognose ist niedrig", "The forecast is low"},
		phrase{"Die Preisbremse beruht auf {theirs}, verbraucht haben Sie etwa {ours} im Jahr. Mit diesem Wert wären es {amount} mehr. " +
			"Maßgeblich ist die Prognose vom September 2022. Fragen Sie, wie sie zustande kam.",
			"The price brake rests on {theirs}, and you used about {ours} a year. With that it would be {amount} more. " +
				"What counts is the forecast of September 2022. Ask how it was made."},
		"§ 17 EWPBG",
	},
	verify.PriceLevel: {
		phrase{"Ihre Wärme ist ungewöhnlich teuer", "Your heat is unusually dear"},
		phrase{"Alles in allem zahlen Sie {theirs}. Drei von vier Netzen verlangen höchstens {ours}; gemessen daran sind das {amount} " +
			"mehr. Das kann an einem zu großen Anschluss liegen oder an den Preisen. Ein Fehler ist es für sich nicht.",
			"All in all you pay {theirs}. Three networks in four charge {ours} at most; against that it is {amount} more. " +
				"The cause may be too large a connection, or the prices. By itself it is no error."},
		"",
	},
	verify.SlipGrossPrices: {
		phrase{"Sind Ihre Preise brutto?", "Are your prices gross?"},
		phrase{
			"Die Rechnung geht auf, wenn die Preise, die Sie eingetragen haben, die Umsatzsteuer schon enthalten.",
			"The bill adds up if the prices that you entered already include VAT.",
		},
		"",
	},
	verify.SlipNetAsTotal: {
		phrase{"Ist das die Nettosumme?", "Is this the net total?"},
		phrase{
			"{theirs} passt zur Summe ohne Umsatzsteuer. Mit ihr wären es {ours}.",
			"{theirs} fits the total without VAT. With it, that would be {ours}.",
		},
		"",
	},
	verify.SlipBalanceAsTotal: {
		phrase{"Ist das die Nachzahlung oder das Guthaben?", "Is this the amount to pay, or your credit?"},
		phrase{"{theirs} sieht aus wie der Betrag nach Abzug der Abschläge. Wir brauchen den Rechnungsbetrag davor. Er müsste bei {ours} liegen.",
			"{theirs} looks like the amount after the instalments. We need the total before them. It should be about {ours}."}, "",
	},
	verify.SlipAfterRelief: {
		phrase{"Ist die Entlastung schon abgezogen?", "Is the relief already taken off?"},
		phrase{
			"{theirs} passt zum Betrag nach Abzug der staatlichen Entlastung. Davor wären es {ours}.",
			"{theirs} fits the amount after the state relief. Before it, that would be {ours}.",
		},
		"",
	},
	verify.SlipStatement: {
		phrase{"Ist das die Heizkostenabrechnung Ihres Vermieters?", "Is this your landlord's heating statement?"},
		phrase{"Grundkosten und Verbrauchskosten sind Ihr Anteil an den Kosten eines Hauses. Dafür gelten andere Regeln als für die Rechnung eines Versorgers.",
			"Grundkosten and Verbrauchskosten are your share of a building's costs. Other rules hold for them than for a supplier's bill."}, "",
	},
	verify.SlipFactor: {
		phrase{"Stimmen Zahl und Einheit?", "Are the figure and its unit right?"},
		phrase{"Sie haben {theirs} eingetragen. Mit {ours} geht die Rechnung auf.", "You entered {theirs}. With {ours} the bill adds up."}, "",
	},
}

var corrections = map[verify.NoteCode]phrase{
	verify.SlipGrossPrices:    {"Ja, die Preise sind brutto", "Yes, the prices are gross"},
	verify.SlipNetAsTotal:     {"Ja, das ist die Nettosumme", "Yes, that is the net total"},
	verify.SlipBalanceAsTotal: {"Ja, die Abschläge sind schon abgezogen", "Yes, the instalments are already taken off"},
	verify.SlipAfterRelief:    {"Ja, die Entlastung ist schon abgezogen", "Yes, the relief is already taken off"},
	verify.SlipStatement:      {"Ja, als Heizkostenabrechnung prüfen", "Yes, check it as a heating statement"},
	verify.SlipFactor:         {"Ich meinte %s", "I meant %s"},
}

// Correction labels the button that mends a slip.
func (l Lang) Correction(c verify.Correction) string {
	return l.say(corrections[c.Code], l.Figure(c.Likely))
}

// Each request continues "Bitte teilen Sie mir mit:".
var requests = map[verify.NoteCode]string{
	verify.SplitByDays:       askSplit,
	verify.SplitFarFromTable: askSplit,
	verify.PriceOffClause:    "wie sich beim Posten „{item}“ der Preis von {theirs} aus der Klausel ergibt; ich komme auf {ours}",
	verify.WageChange:        "welcher Tariflohn dem Posten „{item}“ für {days} zugrunde liegt",
	verify.ZoneReading:       "auf welcher Vertragsgrundlage Sie beim Posten „{item}“ jede Stufe einzeln berechnen",
	verify.SurchargeMissing:  askAmount,
	verify.FeeAtCost:         askAmount,
	verify.TakenAsBilled:     askAmount,
	verify.SingleVATRate: "warum Sie den Zeitraum beim Wechsel des Umsatzsteuersatzes nicht aufgeteilt haben (§ 24 Abs. " +
		"3 Satz 2 AVBFernwärmeV); es geht um {amount}",
	verify.OutsidePeriod:  "warum die Rechnung den Posten „{item}“ für {days} enthält ({amount}), also außerhalb des Abrechnungszeitraums",
	verify.NotEntered:     "worauf die Menge beim Posten „{item}“ beruht ({amount})",
	verify.Overridden:     "warum Sie beim Posten „{item}“ {theirs} berechnen; Ihr Preisblatt nennt {ours}",
	verify.BalanceOpen:    "wie sich der Endbetrag von {theirs} zusammensetzt; aus Rechnungsbetrag, Entlastung und Abschlägen komme ich auf {ours}",
	verify.ErrorsCancel:   askBreakdown,
	verify.LinesLeftOut:   askBreakdown,
	verify.CoarseQuantity: "die genaue Wärmemenge beim Posten „{item}“; gedruckt sind {theirs}",
	verify.LineRepeated:   "warum der Posten „{item}“ zweimal berechnet ist ({amount})",
	verify.StartedMonth:   "nach welcher Vertragsbestimmung Sie angefangene Monate voll berechnen; auf den Tag genau wären es {amount} weniger",
	verify.RaisedCapacity: "nach welcher Vertragsbestimmung Sie {theirs} statt der vereinbarten {ours} berechnen",
	verify.MoreThanEnergy: "warum der Posten „{item}“ für {theirs} berechnet ist, der Arbeitspreis aber für {ours}",
	verify.PriceJump: "wie sich beim Posten „{item}“ der Preis von {theirs} für {days} aus der Preisänderungsklausel ergibt (§ " +
		"24 Abs. 4 AVBFernwärmeV)",
	verify.PricePlusVAT: "ob der Preis von {theirs} beim Posten „{item}“ für {days} netto ist; er entspricht {ours} zuzüglich Umsatzsteuer",
	verify.FeeMultiple:  "wie sich der Posten „{item}“ von {theirs} zusammensetzt; Ihr Preisblatt nennt {ours}",
	verify.PartialSheet: "worauf dieser Teil der Rechnung beruht: {item} ({amount})",
	verify.LevyEnded:    "auf welcher Grundlage und in welcher Höhe der Posten „{item}“ für {days} gilt",
	verify.StorageLevyEnded: "auf welcher Grundlage Sie den Posten „{item}“ für {days} berechnen ({amount}); " +
		"die Gasspeicherumlage ist Ende 2025 ausgelaufen",
	verify.BesideSheet:           "auf welcher Vereinbarung der Posten „{item}“ beruht ({amount})",
	verify.UnusualVATSplit:       "welche Wärmemenge und welcher Nettobetrag auf jeden Umsatzsteuersatz entfallen (§ 24 Abs. 3 AVBFernwärmeV)",
	verify.NewerSheet:            "welche Preisblätter im Abrechnungszeitraum galten; der Posten „{item}“ weicht um {amount} von dem mir vorliegenden ab",
	verify.CoarseFactor:          "den ungerundeten Faktor beim Posten „{item}“; gedruckt ist {theirs}",
	verify.ClauseRounding:        "wie Sie beim Posten „{item}“ runden, um auf {theirs} zu kommen; ungerundet ergibt die Klausel {ours}",
	verify.ClauseUnclear:         "wie sich beim Posten „{item}“ der Preis von {theirs} aus der Preisänderungsklausel ergibt",
	verify.CapacityFromNextMonth: "ab welchem Tag die Leistung von {ours} gilt",
	verify.BrakeNotSeen:          "wann und in welcher Höhe Sie mir die Entlastung aus der Preisbremse 2023 gutgeschrieben haben (§§ 11, 15 EWPBG)",
	verify.AidNotSeen:            "wann und in welcher Höhe Sie die Soforthilfe für Dezember 2022 geleistet haben (§ 4 EWSG)",
	verify.AidOnEleven:           "wie Sie die Soforthilfe für Dezember 2022 von {theirs} berechnet haben (§ 4 Abs. 3 EWSG)",
	verify.ReliefUntold: "wie sich die Entlastung von {theirs} auf die Preisbremse 2023 " +
		"und die Soforthilfe für Dezember 2022 verteilt (§ 4 Abs. 2 EWSG)",
	verify.LowForecast: "wie die Prognose von {theirs} für die Preisbremse zustande kam (§ 17 EWPBG)",
	verify.PriceLevel:  "wie sich Ihre Preise aus der Preisänderungsklausel ergeben; ich zahle insgesamt {theirs} (§ 24 Abs. 4 AVBFernwärmeV)",
}

const (
	askSplit     = "wie Sie den Verbrauch auf die Preiszeiträume verteilt und dabei die Jahreszeiten berücksichtigt haben (§ 24 Abs. 3 AVBFernwärmeV)"
	askBreakdown = "Menge, Preis und Zeitraum jedes einzelnen Postens (§ 26 AVBFernwärmeV)"
	askAmount    = "Höhe und Berechnung des Postens „{item}“"
)

// Requests lists, in German and each once, what a letter asks the supplier about a result's open points.
func Requests(r *verify.Result) (asks []string) {
	add := func(ask string) {
		if ask != "" && !slices.Contains(asks, ask) {
			asks = append(asks, ask)
		}
	}
	for _, f := range r.Findings {
		if (f.Unproven && !f.BelowTotal()) || (f.Story == verify.WithinRange && r.Range != nil) {
			add(askSplit)
		}
	}
	if r.NeedsBreakdown() {
		add(askBreakdown)
	}
	for _, n := range r.Notes {
		inFavour := n.Amount.Sign() < 0 && n.Code != verify.BalanceOpen
		if !inFavour && (n.Question != "" || (n.Code != verify.NotEntered && n.Code != verify.Overridden)) {
			add(DE.fillNote(requests[n.Code], n))
		}
	}
	return asks
}
