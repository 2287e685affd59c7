package text

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// NextSteps says what to do, by verdict and by who holds the contract.
func (l Lang) NextSteps(r *verify.Result, holder pricing.Contract) []string {
	var steps []string
	add := func(de, en string) { steps = append(steps, l.T(de, en)) }
	switch outcome := r.Outcome(); {
	case outcome == verify.CheckEntry:
		return []string{l.T("Sehen Sie auf der Rechnung nach und beantworten Sie die Frage oben.", "Look at the bill and answer the question above.")}
	case outcome == verify.PriceTooHigh:
		add("Vergleichen Sie Formel und Indexwerte noch einmal mit Ihrem Vertrag. "+
			"Stimmen sie, widersprechen Sie dem Preis schriftlich und zahlen Sie unter Vorbehalt.",
			"Compare the formula and the index values with your contract once more. "+
				"If they are right, object to the price in writing and pay under reservation.")
	case outcome == verify.Questionable:
		add(
			"Sehen Sie zu den offenen Fragen in Rechnung und Vertrag nach. Was offen bleibt, fragen Sie schriftlich.",
			"Look the open questions up in the bill and the contract. Ask in writing about what stays open.",
		)
	case r.Verdict == verify.Computed:
		add("Tragen Sie den Rechnungsbetrag oder die einzelnen Zeilen ein. Dann vergleichen wir.", "Enter the bill's total or its lines, and we will compare.")
	case r.Verdict == verify.Incomplete:
		add("Ergänzen Sie die fehlenden Preise. Sie stehen auf der Rechnung, und der Versorger muss sie im Internet veröffentlichen (§ 1a AVBFernwärmeV).",
			"Add the missing prices. They are on the bill, and the supplier must publish them online (§ 1a AVBFernwärmeV).")
	case outcome == verify.MayBeRight:
		add(
			"Tragen Sie die Zeilen der Rechnung ein, vor allem die Mengen beim Arbeitspreis. Dann prüfen wir auf den Cent.",
			"Enter the bill's lines, above all the quantities of the energy charge. Then we can check to the cent.",
		)
	case r.Verdict == verify.Matches, r.Verdict == verify.Plausible:
		add("Zum Rechenweg müssen Sie nichts unternehmen. Ob der Zähler richtig misst und die Preisklausel zulässig ist, haben wir nicht geprüft.",
			"You need do nothing about the arithmetic. We have not checked whether the meter is accurate or the price clause is lawful.")
	case r.Verdict == verify.Undercharged:
		add("Prüfen Sie Ihre Eingaben. Stimmen sie, legen Sie den Betrag zurück: Berechnungsfehler darf der Versorger bis zu zwei Jahre "+
			"rückwirkend berichtigen (§ 21 AVBFernwärmeV).",
			"Check your entries. If they are right, put the amount aside: the supplier may correct calculation errors up to two years "+
				"back (§ 21 AVBFernwärmeV).")
	case r.Verdict == verify.Overcharged:
		add(
			"Vergleichen Sie Ihre Eingaben noch einmal mit der Rechnung und prüfen Sie, ob der Tarif Ihrer ist.",
			"Compare your entries with the bill once more, and check that the tariff is yours.",
		)
		if r.NeedsBreakdown() {
			add(
				"Tragen Sie die Zeilen der Rechnung mit Menge und Preis ein. So finden wir die Ursache.",
				"Enter the bill's lines with quantity and price, so that we can find the cause.",
			)
		}
		if holder != pricing.ThroughLandlord {
			add("Wenn Sie selbst den Vertrag haben: Widersprechen Sie schriftlich und zahlen Sie unter Vorbehalt. "+
				"Kürzen Sie nicht selbst, sonst droht eine Sperre (§§ 30, 33 AVBFernwärmeV).",
				"If you hold the contract: object in writing and pay under reservation. "+
					"Do not cut the payment yourself, or you risk a disconnection (§§ 30, 33 AVBFernwärmeV).")
		}
	}
	if holder == pricing.ThroughLandlord {
		add("Ihr Ansprechpartner ist der Vermieter. Sie dürfen die Rechnung des Versorgers einsehen und der Abrechnung widersprechen (§ 556 Abs. 3 und 4 BGB).",
			"Your landlord is the one to turn to. You may inspect the supplier's bill and object to the statement (§ 556 Abs. 3 and 4 BGB).")
	}
	if outcome := r.Outcome(); outcome == verify.TooHigh || outcome == verify.PriceTooHigh {
		add("Bleibt es beim Streit, lassen Sie die Rechnung bei der Verbraucherzentrale oder im Mieterverein prüfen. Nehmen Sie den Bericht mit.",
			"If the dispute goes on, have the bill checked by a consumer advice centre or a tenants' association. Take the report along.")
	}
	return steps
}

var deadlines = map[law.DeadlineKind]struct{ what, when phrase }{
	law.PaymentDue: {
		phrase{"Zahlung frühestens fällig", "Payment due at the earliest"},
		phrase{"zwei Wochen nach Zugang (§ 27 Abs. 1 AVBFernwärmeV)", "two weeks after receipt (§ 27 Abs. 1 AVBFernwärmeV)"},
	},
	law.BillingError: {phrase{"Abrechnungsfehler melden", "Report a billing error"},
		phrase{
			"binnen zwei Jahren; berichtigt wird höchstens zwei Jahre zurück, also früh melden (§§ 21, 30 AVBFernwärmeV)",
			"within two years; corrections reach two years back at most, so report early (§§ 21, 30 AVBFernwärmeV)",
		}},
	law.PriceRise: {phrase{"Einer Preiserhöhung widersprechen", "Object to a price rise"},
		phrase{
			"drei Jahre ab der ersten Jahresrechnung, die sie enthält; das kann eine frühere sein (nach Berichten über BGH VIII ZR 350/13)",
			"three years from the first annual bill that contains it, which may be an earlier one (as reported of BGH VIII ZR 350/13)",
		}},
	law.RefundLapses: {phrase{"Rückzahlung verjährt", "A refund claim lapses"},
		phrase{
			"am Ende des dritten Jahres nach der Rechnung; ein Brief allein hält das nicht auf (§§ 195, 199 BGB, nach unserer Lesart)",
			"at the end of the third year after the bill; a letter alone does not stop this (§§ 195, 199 BGB, as we read them)",
		}},
	law.TenantObjection: {
		phrase{"Der Abrechnung des Vermieters widersprechen", "Object to the landlord's statement"},
		phrase{"zwölf Monate nach ihrem Zugang (§ 556 Abs. 3 BGB)", "twelve months after you receive it (§ 556 Abs. 3 BGB)"},
	},
	law.CO2Refund: {
		phrase{"CO₂-Anteil vom Vermieter verlangen", "Claim the landlord's CO₂ share"},
		phrase{
			"zwölf Monate ab der Rechnung des Versorgers (§ 6 Abs. 2 CO2KostAufG)",
			"twelve months from the supplier's bill (§ 6 Abs. 2 CO2KostAufG)",
		},
	},
}

// Deadline returns what a deadline is for, and its rule.
func (l Lang) Deadline(d law.Deadline) (what, rule string) {
	return l.say(deadlines[d.Kind].what), l.say(deadlines[d.Kind].when)
}

// Late warns that a letter's deadline has passed, or may have.
func (l Lang) Late(d law.Deadline) string {
	what, rule := l.Deadline(d)
	advice := l.T("Der Brief kann ins Leere gehen. Lassen Sie sich vorher beraten.", "The letter may have no effect. Get advice first.")
	if d.Date == 0 {
		return l.T("Die Frist „%s“ kann schon abgelaufen sein: %s. %s", "The deadline \"%s\" may already have passed: %s. %s", what, rule, advice)
	}
	return l.T(
		"Die Frist „%s“ ist nach unserer Rechnung am %s abgelaufen: %s. %s",
		"By our count the deadline \"%s\" passed on %s: %s. %s",
		what,
		l.Date(d.Date),
		rule,
		advice,
	)
}

// DeadlineDay writes a deadline's day, marked if it has passed. It is empty if the day is unknown.
func (l Lang) DeadlineDay(d law.Deadline, today calendar.Date) string {
	if d.Passed(today) {
		return l.T("abgelaufen am %s", "passed on %s", l.Date(d.Date))
	}
	return l.Date(d.Date)
}

var letters = map[verify.Letter]phrase{
	verify.Objection:   {"Widerspruch an den Versorger", "Objection to the supplier"},
	verify.Request:     {"Bitte um Auskunft an den Versorger", "Request for information to the supplier"},
	verify.CapacityCut: {"Leistung senken", "Reduce the capacity"}, verify.Inspection: {"Belegeinsicht beim Vermieter", "Request to inspect, to the landlord"},
	verify.CO2Claim:       {"CO₂-Anteil vom Vermieter", "CO₂ share from the landlord"},
	verify.PriceObjection: {"Widerspruch gegen den Preis", "Objection to the price"},
}

// Letter names a letter.
func (l Lang) Letter(kind verify.Letter) string { return l.say(letters[kind]) }

var letterGists = map[verify.Letter]phrase{
	verify.Objection: {
		"Der Brief nennt die Abweichungen, bittet um Prüfung und erklärt, dass Sie unter Vorbehalt zahlen.",
		"The letter is in German. It lists the differences, asks for a review and says that you pay under reservation.",
	},
	verify.PriceObjection: {
		"Der Brief zeigt, was die Klausel ergibt, widerspricht dem höheren Preis und erklärt, dass Sie unter Vorbehalt zahlen.",
		"The letter is in German. It shows what the clause gives, objects to the higher price and says that you pay under reservation.",
	},
	verify.Request: {
		"Der Brief fragt nach dem, was zur Prüfung noch fehlt. Er erhebt keinen Vorwurf.",
		"The letter is in German. It asks for what the check still lacks, and makes no accusation.",
	},
	verify.CapacityCut: {
		"Der Brief senkt Ihre Leistung verbindlich. Senden Sie ihn erst, wenn eine Heizlastberechnung die Zahl bestätigt.",
		"The letter is in German. It cuts your capacity with binding effect. Send it only once a heat-load calculation confirms the figure.",
	},
	verify.Inspection: {
		"Der Brief bittet den Vermieter um Einsicht in Rechnung und Vertrag des Versorgers.",
		"The letter is in German. It asks the landlord to let you inspect the supplier's bill and contract.",
	},
	verify.CO2Claim: {
		"Der Brief verlangt vom Vermieter seinen Anteil an den CO₂-Kosten, oder den Nachweis einer Ausnahme. Legen Sie die Rechnung in Kopie bei.",
		"The letter is in German. It claims the landlord's share of the CO₂ cost, or proof of an exception. Enclose a copy of the bill.",
	},
}

// LetterGist says what a letter does.
func (l Lang) LetterGist(kind verify.Letter) string { return l.say(letterGists[kind]) }
