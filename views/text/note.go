package text

import (
	"cmp"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// noteWording is a note in words. Its body may use {item}, {days}, {amount}, {theirs} and {ours}.
type noteWording struct {
	title, body phrase
	source      string
}

var notes = map[verify.NoteCode]noteWording{
	verify.SplitByDays: {
		phrase{"Verbrauch nur nach Tagen verteilt", "Heat split by days alone"},
		phrase{"Bei einer Preisänderung sind die Jahreszeiten zu berücksichtigen. Nach dem üblichen Heizbedarf verteilt, wäre es {amount} günstiger.",
			"When prices change, the seasons must be taken into account. Split by the usual need for heat, it would cost {amount} less."},
		"§ 24 Abs. 3 AVBFernwärmeV",
	},
	verify.SplitFarFromTable: {
		phrase{"Ungewöhnliche Verteilung des Verbrauchs", "An unusual split of the heat"},
		phrase{"Auf {days} legt der Versorger {theirs} des Verbrauchs; üblich wären {ours}. Der Unterschied macht {amount} aus. " +
			"Ablesungen oder das Wetter können das erklären. Fragen Sie nach der Grundlage.",
			"The supplier puts {theirs} of the heat on {days}; {ours} would be usual. The difference comes to {amount}. " +
				"Readings or the weather may explain it. Ask for the basis."},
		"§ 24 Abs. 3 AVBFernwärmeV",
	},
	verify.SingleVATRate: {
		phrase{"Ein Steuersatz für den ganzen Zeitraum", "One VAT rate for the whole period"},
		phrase{"Die Rechnung nimmt {theirs} auch für Tage mit niedrigerem Satz. Steuerlich ist das zulässig. " +
			"Aufgeteilt wäre es {amount} günstiger. Sie können prüfen lassen, ob der Versorger aufteilen muss.",
			"The bill uses {theirs} also for days with a lower rate. Tax law allows that. A split would cost {amount} less. " +
				"You can have it checked whether the supplier must split."},
		"§ 24 Abs. 3 Satz 2 AVBFernwärmeV",
	},
	verify.PriceOffClause: {
		phrase{"Preis folgt nicht aus der Klausel", "A price does not follow from its clause"},
		phrase{"{item}, {days}: Der Preis beträgt {theirs}, die Klausel ergibt mit den angegebenen Werten {ours}. " +
			"Der Unterschied macht {amount} aus. Prüfen Sie die Werte und bitten Sie den Versorger um seine Berechnung.",
			"{item}, {days}: the price is {theirs}, and with the values given the clause yields {ours}. " +
				"The difference comes to {amount}. Check the values, and ask the supplier for its calculation."},
		"§ 24 Abs. 4 AVBFernwärmeV",
	},
	verify.PriceOnClause: {
		phrase{"Preis passt zur Klausel", "A price fits its clause"},
		phrase{
			"{item}, {days}: Der Preis von {theirs} folgt aus den angegebenen Indexwerten.",
			"{item}, {days}: the price of {theirs} follows from the index values given.",
		},
		"",
	},
	verify.Oversized: {
		phrase{"Ihr Anschluss könnte zu groß sein", "Your connection may be too large"},
		phrase{"Für {theirs} verbrauchen Sie wenig. Mit {ours} würden Sie zu den letzten bekannten Preisen etwa {amount} im Jahr sparen. " +
			"Einmal im Jahr dürfen Sie die Leistung ohne Nachweis um bis zur Hälfte senken. " +
			"Lassen Sie vorher die Heizlast berechnen, damit es im Winter warm bleibt.",
			"You use little heat for {theirs}. With {ours} you would save about {amount} a year at the last known prices. " +
				"Once a year you may cut the capacity by up to half without proof. Have the heat load calculated first, so that you stay warm in winter."},
		"§ 3 Abs. 1 AVBFernwärmeV",
	},
	verify.Implausible: {
		phrase{"Ungewöhnliche Angabe", "An unusual entry"},
		phrase{
			"{theirs} passt nicht zu den übrigen Angaben. Prüfen Sie Zahl und Einheit, bevor Sie das Ergebnis verwenden.",
			"{theirs} does not fit the other entries. Check the number and its unit before you use the result.",
		},
		"",
	},
	verify.InstalmentOff: {
		phrase{"Abschlag passt nicht zum Verbrauch", "The instalment does not fit the consumption"},
		phrase{"Ihr Abschlag entspricht {theirs} im Monat. Zu Verbrauch und letzten Preisen passen etwa {ours}. " +
			"Das sind {amount} Unterschied im Jahr. Sie können um eine Anpassung bitten.",
			"Your instalment comes to {theirs} a month. About {ours} would fit your consumption at the last prices. " +
				"That is a difference of {amount} a year. You can ask for it to be adjusted."},
		"§ 25 AVBFernwärmeV",
	},
	verify.SurchargeMissing: {
		phrase{"Ein Zuschlag fehlt in unserer Rechnung", "Our calculation lacks a surcharge"},
		phrase{"{item}, {days}: Das Preisblatt nennt diesen Zuschlag, aber nicht seine Höhe. " +
			"Tragen Sie ihn bei den Preisen ein, sonst ist unsere Summe zu niedrig.",
			"{item}, {days}: the sheet names this surcharge but not its amount. Enter it with the prices, or our total is too low."}, "",
	},
	verify.NotEntered: {
		phrase{"Stimmt diese Menge?", "Is this quantity right?"},
		phrase{"{item}: Der Versorger berechnet die Menge {theirs}. Aus Ihren übrigen Angaben folgt sie nicht. Es geht um {amount}. " +
			"Wir haben sie übernommen. Sehen Sie nach, ob sie stimmt.",
			"{item}: the supplier bills a quantity of {theirs}, which does not follow from your other entries. This concerns {amount}. " +
				"We have taken it over. See whether it is right."},
		"",
	},
	verify.TakenAsBilled: {
		phrase{"Ungeprüft übernommen", "Taken as billed"},
		phrase{
			"{item}: Für diese {amount} fehlt uns ein Preis oder eine Menge zum Nachrechnen.",
			"{item}: for these {amount} we lack a price or a quantity to check with.",
		},
		"",
	},
	verify.FeeAtCost: {
		phrase{"Gebühr nach Aufwand", "A fee at cost"},
		phrase{"{item}: Dafür nennt das Preisblatt keinen Preis. " +
			"Wir können den Betrag nicht prüfen und zählen ihn nur mit, wenn Sie die Zeile des Versorgers eintragen.",
			"{item}: the sheet gives no price for this. We cannot check the amount, and count it only if you enter the supplier's line."}, "",
	},
	verify.OutsidePeriod: {
		phrase{"Zeile außerhalb des Zeitraums", "A line outside the period"},
		phrase{"{item}, {days}: Diese {amount} liegen außerhalb Ihres Abrechnungszeitraums. Stimmen die Daten, und wurden diese Tage schon einmal berechnet?",
			"{item}, {days}: these {amount} lie outside your billing period. Are the dates right, and have these days been billed before?"}, "",
	},
	verify.ZoneReading: {
		phrase{"Stufen scheibenweise berechnet", "Brackets billed slice by slice"},
		phrase{"{item}: Der Versorger scheint jede Stufe einzeln zu berechnen. " +
			"Wir lesen das Preisblatt so, dass eine Stufe für die ganze Leistung gilt; das macht {amount} Unterschied. " +
			"Das Blatt lässt beides zu. Sehen Sie in Ihren Vertrag.",
			"{item}: the supplier seems to price each bracket separately. " +
				"We read the sheet as one bracket for all the capacity, which makes a difference of {amount}. " +
				"The sheet allows both readings. Look at your contract."},
		"",
	},
	verify.WageChange: {
		phrase{"Höherer Preis mitten in der Saison", "A higher price in mid-season"},
		phrase{"{item}, {days}: Berechnet sind {theirs} statt {ours}, das macht {amount} aus. Ein neuer Tariflohn erlaubt das. " +
			"Wir haben den Preis übernommen. Fragen Sie nach dem neuen Lohn.",
			"{item}, {days}: the bill has {theirs} in place of {ours}, which comes to {amount}. A new wage allows that. " +
				"We took the price. Ask for the new wage."},
		"",
	},
	verify.WagePossible: {
		phrase{"Ein neuer Tariflohn kann Preise ändern", "A new wage can change prices"},
		phrase{"In diesem Tarif steigen einige Preise mit dem Lohn, auch mitten in der Saison. " +
			"Sehen Sie nach, ob die Rechnung einen weiteren Preiswechsel zeigt.",
			"In this tariff some prices rise with the wage, in mid-season too. See whether the bill shows a further change of price."}, "",
	},
	verify.Overridden: {
		phrase{"Preis des Preisblatts ersetzt", "The sheet's price was replaced"},
		phrase{
			"{item}, {days}: Auf Ihren Wunsch rechnen wir mit {theirs} statt {ours}. Das macht {amount} aus.",
			"{item}, {days}: as you asked, we use {theirs} in place of {ours}. That comes to {amount}.",
		},
		"",
	},
	verify.TypedIgnored: {
		phrase{"Ihr Preis wurde nicht verwendet", "Your price was not used"},
		phrase{
			"{item}, {days}: Sie haben {theirs} angegeben. Für diese Tage gilt {ours}, und damit rechnen wir. Das macht {amount} aus.",
			"{item}, {days}: you entered {theirs}. For these days {ours} holds, and we use that. It comes to {amount}.",
		},
		"",
	},
	verify.SpansAdjustment: {
		phrase{"Ein Preis reicht über einen Anpassungstermin", "A price runs past an adjustment date"},
		phrase{
			"In {days} liegt ein Tag, an dem der Tarif seine Preise anpasst. Sehen Sie nach, ob die Rechnung danach andere Preise nennt.",
			"{days} includes a day on which the tariff adjusts its prices. See whether the bill has other prices after it.",
		},
		"",
	},
	verify.ReliefUnchecked: {
		phrase{"Staatliche Entlastung nicht geprüft", "State relief not checked"},
		phrase{"Für die Preisbremse 2023 brauchen wir die Verbrauchsprognose und alle Arbeitspreise, für die Dezemberhilfe 2022 den " +
			"Abschlag vom September 2022. Andere Entlastungen prüfen wir nicht.",
			"For the 2023 price brake we need the forecast and all energy prices, and for the December 2022 aid the instalment of " +
				"September 2022. We check no other relief."},
		"§§ 11, 15–17 EWPBG, § 4 EWSG",
	},
	verify.ReliefTooLarge: {
		phrase{"Staatliche Entlastung nicht geprüft", "State relief not checked"},
		phrase{
			"Über 1,5 GWh im Jahr gelten außerhalb von Wohngebäuden andere Regeln. Diese prüfen wir nicht.",
			"Above 1.5 GWh a year, other rules apply outside housing. We do not check those.",
		},
		"§ 11 Abs. 1 EWPBG",
	},
	verify.CO2TooEarly: {
		phrase{"CO₂-Kosten werden noch nicht geteilt", "The CO₂ cost is not yet shared"},
		phrase{
			"Die Aufteilung gilt erst für Abrechnungszeiträume, die 2023 oder später beginnen.",
			"The split applies only to billing periods that begin in 2023 or later.",
		},
		"§ 11 Abs. 2 CO2KostAufG",
	},
}

// Note returns a note's title, its text and its legal source, if it has one.
func (l Lang) Note(n verify.Note) (title, body, source string) {
	if _, isDoubt := reasonsForDoubt[n.Code]; isDoubt {
		return l.doubt(n)
	}
	wording := cmp.Or(notes[n.Code], questions[n.Code], statementNotes[n.Code])
	switch {
	case n.Code == verify.PriceOffClause && n.Amount.Sign() < 0:
		wording = belowClause
	case n.Code == verify.ReliefUnchecked && (n.Item == verify.BrakeItem || n.Item == verify.AidItem):
		wording = oneReliefUnchecked[n.Item]
	case n.Code == verify.BalanceOpen && n.Item != "":
		wording = reliefNotDeducted
	case n.Code == verify.NotEntered && !n.Theirs.Quantity.Known():
		wording = notEnteredBare
	case n.Code == verify.SplitFarFromTable && n.Amount.Sign() < 0:
		wording = questions[verify.SplitInFavour] // as format 1 stored it
	}
	return l.say(wording.title), l.fillNote(l.say(wording.body), n), wording.source
}

var reliefNotDeducted = noteWording{
	phrase{"Ist die Entlastung abgezogen?", "Has the relief come off?"},
	phrase{"Die Rechnung endet mit {theirs}. Aus Betrag, Entlastung und Abschlägen folgen {ours}. Der Unterschied von {amount} ist genau die Entlastung. " +
		"Sehen Sie nach, ob sie schon ausgezahlt oder in den Abschlägen enthalten ist.",
		"The bill ends on {theirs}. Its total, relief and instalments give {ours}. The difference of {amount} is exactly the relief. " +
			"See whether it has been paid out, or is counted among the instalments."}, "",
}

var belowClause = noteWording{
	phrase{"Ein Preis ist niedriger als nach der Klausel", "A price is lower than by its clause"},
	phrase{"{item}, {days}: Der Preis beträgt {theirs}, die Klausel ergibt mit den angegebenen Werten {ours}. Sie zahlen dadurch {amount} weniger.",
		"{item}, {days}: the price is {theirs}, and with the values given the clause yields {ours}. You pay {amount} less for it."}, "",
}

var oneReliefUnchecked = map[pricing.Key]noteWording{
	verify.BrakeItem: {
		phrase{"Preisbremse nicht geprüft", "Price brake not checked"},
		phrase{"Dafür brauchen wir die Verbrauchsprognose und alle Arbeitspreise des Jahres 2023.",
			"For that we need the forecast and all energy prices of 2023."},
		"§§ 11, 15–17 EWPBG",
	},
	verify.AidItem: {
		phrase{"Dezemberhilfe nicht geprüft", "December aid not checked"},
		phrase{"Dafür brauchen wir den Abschlag vom September 2022. Bei weniger als zwölf Abschlägen im Jahr können wir sie nur schätzen.",
			"For that we need the instalment of September 2022. With fewer than twelve instalments a year we can only estimate it."},
		"§ 4 EWSG",
	},
}

var notEnteredBare = noteWording{
	phrase{"Gehört dieser Posten zu Ihnen?", "Is this item yours?"},
	phrase{"{item}: Der Versorger berechnet dafür {amount}, etwa für einen weiteren Zähler. Sie haben dazu nichts angegeben. Sehen Sie nach, ob es ihn gibt.",
		"{item}: the supplier bills {amount} for this, perhaps for a further meter. You entered none. See whether it exists."}, "",
}

func (l Lang) fillNote(wording string, n verify.Note) string {
	var out strings.Builder
	for {
		before, rest, hasSlot := strings.Cut(wording, "{")
		out.WriteString(before)
		if !hasSlot {
			return out.String()
		}
		var slot string
		slot, wording, _ = strings.Cut(rest, "}")
		out.WriteString(l.noteSlot(slot, n))
	}
}

func (l Lang) noteSlot(slot string, n verify.Note) string {
	switch slot {
	case "item":
		return l.Name(n.Name)
	case "days":
		return l.Period(n.Period)
	case "amount":
		return l.Money(n.Amount.Abs())
	case "theirs":
		return l.Figure(n.Theirs)
	case "ours":
		return l.Figure(n.Ours)
	}
	return "{" + slot + "}"
}
