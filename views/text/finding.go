package text

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

var causes = map[verify.Cause]struct{ title, figures phrase }{
	verify.WrongPrice:    {phrase{"Anderer Preis", "Another price"}, phrase{"Berechnet sind %s statt %s.", "The bill has %s in place of %s."}},
	verify.WrongQuantity: {phrase{"Andere Menge", "Another quantity"}, phrase{"Berechnet sind %s statt %s.", "The bill has %s in place of %s."}},
	verify.WrongTime:     {phrase{"Andere Dauer", "Another length of time"}, phrase{"Berechnet sind %s statt %s.", "The bill charges %s in place of %s."}},
	verify.WrongArithmetic: {
		phrase{"Rechenfehler", "Arithmetic"},
		phrase{
			"Die Zeile nennt netto %s. Menge, Preis und Dauer ergeben %s.",
			"Net, the line says %s. Its quantity, price and time give %s.",
		},
	},
	verify.ExtraLine:   {phrase{"Zusätzliche Zeile", "Extra line"}, phrase{}},
	verify.MissingLine: {phrase{"Fehlende Zeile", "Missing line"}, phrase{}},
	verify.WrongVAT:    {phrase{"Umsatzsteuer", "VAT"}, phrase{"Berechnet sind %s statt %s.", "The bill has %s in place of %s."}},
	verify.WrongTotal: {
		phrase{"Summe geht nicht auf", "Totals do not add up"},
		phrase{"Die Rechnung nennt %s. Aus ihren übrigen Zahlen folgen %s.", "The bill says %s. Its other figures give %s."},
	},
	verify.Unexplained: {
		phrase{"Ursache offen", "Cause unknown"},
		phrase{"Die Rechnung nennt %s, unsere Berechnung ergibt %s.", "The bill says %s, and our calculation gives %s."},
	},
	verify.Rounding:    {phrase{"Rundung", "Rounding"}, phrase{}},
	verify.WrongRelief: {phrase{"Staatliche Entlastung", "State relief"}, phrase{"Abgezogen sind %s statt %s.", "The bill takes off %s in place of %s."}},
	verify.WrongBalance: {
		phrase{"Nachzahlung oder Guthaben", "Balance"},
		phrase{
			"Die Rechnung nennt %s. Betrag, Entlastung und Abschläge ergeben %s.",
			"The bill says %s. Its total, relief and instalments give %s.",
		},
	},
}

var stories = map[verify.Story]phrase{
	verify.GrossAsNet: {
		"Das passt zum Bruttopreis: Die Umsatzsteuer wäre dann doppelt berechnet.",
		"That fits the gross price: VAT would then have been added twice.",
	},
	verify.OtherPeriod: {"Das ist der Preis eines anderen Zeitraums.", "That is the price of another period."},
	verify.OtherRow:    {"Das passt zum Preis einer anderen Zählergröße oder Preisstufe.", "That fits the price of another meter size or bracket."},
	verify.ZonesIgnored: {
		"Das Preisblatt hat für jede Stufe einen eigenen Preis. Die Rechnung wendet den Preis einer Stufe auch auf die Menge der anderen an.",
		"The sheet has a price for each zone. The bill applies one zone's price to the quantity of the others too.",
	},
	verify.Thousandfold: {"Das ist ein Faktor von 1.000, wie bei vertauschten Einheiten.", "That is a factor of 1,000, as with mixed-up units."},
	verify.OldCapacity: {
		"Das ist die Leistung eines anderen Zeitraums. Die Änderung ist wohl nicht berücksichtigt.",
		"That is the capacity of another period. The change seems to have been missed.",
	},
	verify.MoreThanMeter: {"Die Menge passt nicht zum Verbrauch laut Zähler.", "The quantity does not fit the metered consumption."},
	verify.WholeYear:     {"Das passt zu einem ganzen Jahr statt eines Teils.", "That fits a whole year in place of a part."},
	verify.DaysTwice:     {"Einige Tage kommen in zwei Zeilen vor.", "Some days appear in two lines."},
	verify.OtherDays:     {"Die Tage passen nicht zum Zeitraum.", "The days do not fit the period."},
	verify.SwappedDigits: {
		"Zwei Ziffern sind vertauscht, auf der Rechnung oder beim Abschreiben.",
		"Two digits have changed places, on the bill or in copying.",
	},
	verify.BilledTwice: {"Dieser Posten kommt zweimal vor.", "This item appears twice."},
	verify.NotBilled:   {"Dieser Posten wurde nicht berechnet.", "This item was not billed."},
	verify.FeeTaxed:    {"Auf eine Gebühr wegen Zahlungsverzug fällt keine Umsatzsteuer an.", "A fee for default carries no VAT."},
	verify.OtherRate:   {"Der Steuersatz passt nicht zu diesem Zeitraum (§ 28 UStG).", "The VAT rate does not fit this period (§ 28 UStG)."},
	verify.NetAsGross: {
		"Der Betrag ist unsere Nettosumme. Vielleicht wurde netto statt brutto eingetragen.",
		"The amount is our net total. Perhaps net was entered in place of gross.",
	},
	verify.NetSum: {
		"Die Zeilen ergeben nicht die Nettosumme. Vielleicht fehlt beim Abschreiben eine Zeile.",
		"The lines do not give the net total. Perhaps a line was left out in copying.",
	},
	verify.VATSum:   {"Die Umsatzsteuer passt nicht zur Nettosumme.", "The VAT does not fit the net total."},
	verify.GrossSum: {"Netto und Umsatzsteuer ergeben nicht den Rechnungsbetrag.", "Net and VAT do not give the gross total."},
	verify.NoDecemberAid: {
		"Es fehlt genau die Dezemberhilfe 2022. Sie kann auch bei den Abschlägen verrechnet sein (§ 4 EWSG).",
		"Exactly the December 2022 aid is missing. It may also have been set off against the instalments (§ 4 EWSG).",
	},
	verify.OpenQuestion: {"Das hängt an einer offenen Frage und ist bis dahin kein Fehler.", "This hangs on an open question, and until then is no error."},
	verify.LikelySlip:   {"Das liegt vermutlich an einer Ihrer Angaben.", "This probably comes from one of your entries."},
	verify.WithinRange: {
		"Das kann an einer anderen, zulässigen Aufteilung liegen. Genauer können wir es mit diesen Angaben nicht prüfen.",
		"Another lawful way of splitting can explain this. With these entries we cannot check it more closely.",
	},
}

// Cause is a finding's title: its cause and its item.
func (l Lang) Cause(f verify.Finding) string {
	title := l.say(cmp.Or(statementStories[f.Story].title, causes[f.Cause].title))
	if f.Story == verify.WithinRange {
		title = l.T("Im möglichen Rahmen", "Within the possible range")
	} else if f.Cause == verify.Unexplained && !f.IsError() {
		title = l.T("Noch offen", "Still open")
	}
	if f.Item == "" || (f.Cause == verify.Unexplained && len(f.Rows) == 0 && !f.IsVATSplit()) {
		return title
	}
	if f.Cause == verify.WrongRelief {
		return l.Name(f.Name)
	}
	return l.Name(f.Name) + ": " + title
}

// reliefRules say how each relief is worked out.
var reliefRules = map[pricing.Key]phrase{
	verify.BrakeItem: {
		"Entlastet wird der Bruttopreis über 9,5 ct/kWh, für 80 % des prognostizierten Verbrauchs (§§ 15 bis 17 EWPBG).",
		"The relief is the gross price above 9.5 ct/kWh, on 80 % of the forecast use (§§ 15 to 17 EWPBG).",
	},
	verify.AidItem: {
		"Die Hilfe beträgt 120 % des Abschlags vom September 2022 (§ 4 Abs. 3 EWSG).",
		"The aid is 120 % of the instalment of September 2022 (§ 4 Abs. 3 EWSG).",
	},
}

// Finding explains a finding.
func (l Lang) Finding(f verify.Finding) string {
	if body, isOnStatement := l.statementFinding(f); isOnStatement {
		return body
	}
	var s []string
	if figures := causes[f.Cause].figures; f.Theirs != (verify.Figure{}) && f.Ours != (verify.Figure{}) && figures.de != "" {
		s = append(s, l.say(figures, l.Figure(f.Theirs), l.Figure(f.Ours)))
	}
	story := l.say(stories[f.Story])
	switch guessed := f.Cause == verify.Unexplained && f.IsError(); {
	case guessed && story != "" && f.Item != "" && len(f.Rows) == 0:
		s = append(s, l.T("Eine Vermutung, die auf den Cent passt, betrifft %s:", "One guess that fits to the cent concerns %s:", l.Name(f.Name)), story)
	case guessed && story != "":
		s = append(s, l.T("Eine Vermutung, die zum Betrag passt:", "One guess that fits the amount:"), story)
	case story != "":
		s = append(s, story)
	case guessed:
		s = append(s, l.T("Aus den Zahlen, die uns vorliegen, lässt sich die Ursache nicht bestimmen.", "The figures that we have do not tell the cause."))
	case f.Cause == verify.ExtraLine:
		s = append(s, l.T("Für diese Zeile nennt das Preisblatt keinen Preis. Sie kann berechtigt sein, etwa als neue Abgabe; ihre Grundlage ist offen.",
			"The price sheet has no price for this line. It may be justified, as a new levy for instance; its basis is an open question."))
	case f.Cause == verify.MissingLine:
		s = append(s, l.T(
			"Dieser Posten ist nach dem Tarif fällig und fehlt unter den angegebenen Zeilen.",
			"This item is owed under the tariff and is not among the lines given.",
		))
	case f.Cause == verify.WrongRelief && reliefRules[f.Item].de != "":
		s = append(s, l.say(reliefRules[f.Item]))
	case f.Cause == verify.Rounding:
		s = append(s, l.T("Kleine Unterschiede durch Runden sind kein Fehler.", "Small differences from rounding are no error."))
	case len(s) == 0:
		s = append(s, l.T("Der Betrag passt nicht zu den angegebenen Mengen und Preisen.", "The amount does not fit the quantities and prices given."))
	}
	if f.Cause == verify.WrongRelief && f.Item != verify.BrakeItem && f.Amount.Sign() > 0 {
		s = append(s, l.T(
			"Sehen Sie in Ihren Kontoauszügen nach, ob der Rest ausgezahlt wurde.",
			"See in your bank statements whether the rest was paid out.",
		))
	}
	if f.Cause == verify.WrongPrice && f.Source == pricing.Typed {
		s = append(s, l.T(
			"Der Vergleichspreis ist selbst eingetragen und stammt nicht aus einem hinterlegten Preisblatt.",
			"The price compared with was typed in and is not from a sheet on file.",
		))
	} else if f.Cause == verify.WrongPrice && f.Source == pricing.FromClause {
		s = append(s, l.T(
			"Der Vergleichspreis ist aus den angegebenen Indexwerten berechnet.",
			"The price compared with is worked out from the index values given.",
		))
	}
	return strings.Join(s, " ")
}

// SharedCause words a cause that bills of a batch have in common.
func (l Lang) SharedCause(c tally.Cause) string {
	if c.Cause == "" {
		return ""
	}
	title := l.Cause(verify.Finding{Cause: c.Cause, Name: pricing.Name{Item: c.Item, Label: c.Label}, Rows: []int{0}})
	switch {
	case c.Story == "":
		return title
	case c.Cause == verify.Unexplained:
		return title + l.T(". Vermutung: ", ". A guess: ") + l.say(stories[c.Story])
	}
	return title + ". " + l.say(stories[c.Story])
}

// FindingInLetter explains a finding to the supplier, in German: the figures, and a story only as a possibility.
func (l Lang) FindingInLetter(f verify.Finding) string {
	var s []string
	if figures := causes[f.Cause].figures; f.Theirs != (verify.Figure{}) && f.Ours != (verify.Figure{}) && figures.de != "" {
		s = append(s, strings.Replace(l.say(figures, l.Figure(f.Theirs), l.Figure(f.Ours)), "unsere", "meine", 1))
	}
	if comparesNetAmounts(f) {
		s = append(s, "Diese beiden Beträge sind netto.")
	}
	switch {
	case f.Cause == verify.Unexplained:
		s = append(s, "Bitte schlüsseln Sie den Betrag nach Menge, Preis und Zeitraum auf.")
	case f.Cause == verify.ExtraLine && f.Story == "":
		s = append(s, "Diesen Posten finde ich im Preisblatt nicht. Bitte nennen Sie mir seine Grundlage.")
	case f.Cause == verify.MissingLine:
		s = append(s, "Diesen Posten finde ich auf der Rechnung nicht.")
	case f.Cause == verify.WrongRelief && f.Item != "":
		s = append(s, l.say(reliefRules[f.Item]))
	case f.Story != "" && f.Story != verify.SwappedDigits && f.Story != verify.NetSum:
		s = append(s, l.say(stories[f.Story]))
	}
	return strings.Join(s, " ")
}

// comparesNetAmounts reports whether a finding's two amounts differ by less than its gross euros, as those of a line do.
func comparesNetAmounts(f verify.Finding) bool {
	if !f.Theirs.Money.Known() || !f.Ours.Money.Known() || len(f.Rows) == 0 || causes[f.Cause].figures.de == "" {
		return false
	}
	apart := f.Theirs.Money.Sub(f.Ours.Money)
	return slices.ContainsFunc(law.VATRates, func(rate law.VATRate) bool {
		return rate != 0 && apart.Times(rate.ToGross()).Near(f.Amount, 1)
	})
}
