package text

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

var outcomes = map[verify.Outcome]phrase{
	verify.PriceTooHigh:  {"Preis zu hoch", "Price too high"},
	verify.TooHigh:       {"Zu hoch", "Too high"},
	verify.TooLow:        {"Zu niedrig", "Too low"},
	verify.CheckEntry:    {"Angabe prüfen", "Check your entry"},
	verify.LacksPrices:   {"Unvollständig", "Incomplete"},
	verify.Questionable:  {"Offene Frage", "Open question"},
	verify.MayBeRight:    {"Plausibel", "Plausible"},
	verify.PartlyChecked: {"Teilweise geprüft", "Partly checked"},
	verify.AllRight:      {"Stimmt", "Right"},
	verify.NotYetChecked: {"Nachgerechnet", "Computed"},
	statement.RuleBroken: {"Fehler", "Error"},
}

// Outcome is the headline in a word or two.
func (l Lang) Outcome(o verify.Outcome) string { return l.say(outcomes[o]) }

// Headline is the outcome in a sentence, with its euros.
func (l Lang) Headline(r *verify.Result) string {
	switch r.Outcome() {
	case verify.CheckEntry:
		return l.T("Bitte prüfen Sie zuerst eine Ihrer Angaben.", "Please check one of your entries first.")
	case verify.PriceTooHigh:
		var sum exact.Money
		for _, n := range r.AboveClause() {
			sum = sum.Add(n.Amount)
		}
		return l.T(
			"Ein Preis ist höher, als seine Klausel ergibt. Das kostet Sie %s.",
			"A price is higher than its clause gives. That costs you %s.",
			l.Money(sum),
		)
	case verify.TooHigh, verify.TooLow:
		return l.faultHeadline(r)
	case verify.LacksPrices:
		if len(r.Gaps) == 0 {
			return l.T("Für ein Urteil fehlt ein Zuschlag, den das Preisblatt nicht nennt.", "For a verdict we lack a surcharge that the sheet does not print.")
		}
		return l.T("Für einen Teil des Zeitraums kennen wir die Preise nicht.", "We do not know the prices for part of the period.")
	case verify.Questionable:
		return l.questionHeadline(r)
	case verify.NotYetChecked:
		return l.T("Wir kommen für Ihre Wärme auf %s.", "By our calculation, your heat costs %s.", l.Money(r.Gross))
	case verify.MayBeRight:
		return l.T(
			"Der Betrag kann stimmen. Auf den Cent prüfen können wir ihn so nicht.",
			"The amount may be right. We cannot check it to the cent like this.",
		)
	case verify.AllRight:
		return l.T("Ihre Rechnung stimmt. Rechenweg und Preise sind in Ordnung.", "Your bill is right. The arithmetic and the prices are in order.")
	default:
		return l.partlyCheckedHeadline(r)
	}
}

func (l Lang) faultHeadline(r *verify.Result) string {
	stake := l.Money(r.AtStake().Abs())
	onlyRelief := !slices.ContainsFunc(r.Errors(), func(f verify.Finding) bool { return f.Cause != verify.WrongRelief && f.Amount.Abs().InCents() >= 100 })
	switch {
	case r.AtStake().Sign() == 0:
		return l.T("Die Summe stimmt, aber einzelne Posten weichen ab.", "The total agrees, but single items differ.")
	case r.AtStake().Sign() < 0:
		return l.T("Der Versorger verlangt %s weniger, als wir errechnen.", "The supplier asks for %s less than we work out.", stake)
	case onlyRelief && r.AtStake().InCents() >= 100:
		return l.T("Bei der staatlichen Entlastung fehlen Ihnen %s.", "You are %s short of the state relief.", stake)
	case r.Verdict == verify.Incomplete:
		return l.T("Schon der Teil, den wir prüfen konnten, ist um %s zu hoch.", "The part that we could check is already %s too high.", stake)
	case r.BeyondRange().Known() && r.AtStake().Cmp(r.Difference) == 0:
		return l.T("Ihre Rechnung ist um mindestens %s zu hoch.", "Your bill is at least %s too high.", l.Money(r.BeyondRange()))
	}
	return l.T("Ihre Rechnung ist um %s zu hoch.", "Your bill is %s too high.", stake)
}

var openQuestions = map[verify.Topic]phrase{
	verify.OfSplit:      {"zur Verteilung", "the split"},
	verify.OfCosts:      {"zu den Kosten des Hauses", "the building's costs"},
	verify.OfCO2:        {"zu den CO₂-Kosten", "the CO₂ cost"},
	verify.OfDates:      {"zur Frist", "the deadline"},
	verify.OfLevel:      {"zum Preis der Wärme", "the price of the heat"},
	verify.OfArithmetic: {"zum Rechenweg", "the arithmetic"},
	verify.OfQuantities: {"zu Mengen oder Tagen", "quantities or days"},
	verify.OfPrices:     {"zu den Preisen", "the prices"},
	verify.OfVAT:        {"zur Umsatzsteuer", "the VAT"},
	verify.OfRelief:     {"zur staatlichen Entlastung", "the state relief"},
}

func (l Lang) questionHeadline(r *verify.Result) string {
	topic, aspect := r.Aspects.Worst()
	switch r.Verdict {
	case verify.Overcharged:
		return l.T(
			"Ihre Rechnung liegt etwa %s über dem Üblichen. Ein Fehler ist damit nicht bewiesen.",
			"Your bill is about %s above what is usual. That does not prove an error.",
			l.Money(r.AtStake()),
		)
	case verify.Undercharged:
		return l.T(
			"Ihre Rechnung liegt etwa %s unter dem Üblichen. Ein Fehler ist damit nicht bewiesen.",
			"Your bill is about %s below what is usual. That does not prove an error.",
			l.Money(r.AtStake().Abs()),
		)
	default:
	}
	if topic == verify.OfLevel {
		return l.rightSoFar(r.Aspects) + l.T(
			"Ihre Wärme ist mit %s ct je kWh ungewöhnlich teuer.",
			"At %s ct a kWh, your heat is unusually dear.",
			l.Number(r.Market.Price),
		)
	}
	return l.openQuestion(r.Aspects, topic, aspect)
}

func (l Lang) rightSoFar(a verify.Aspects) string {
	if a.Arithmetic.Status != verify.Sound {
		return ""
	}
	return l.T("Richtig gerechnet. ", "The arithmetic is right. ")
}

func (l Lang) openQuestion(all verify.Aspects, topic verify.Topic, aspect verify.Aspect) string {
	lead := l.rightSoFar(all)
	if aspect.Amount.Sign() == 0 {
		return lead + l.T("Eine Frage %s ist offen.", "A question about %s is open.", l.say(openQuestions[topic]))
	}
	return lead + l.T(
		"Eine Frage %s ist offen. Es geht um %s.",
		"A question about %s is open. It concerns %s.",
		l.say(openQuestions[topic]),
		l.Money(aspect.Amount.Abs()),
	)
}

func (l Lang) partlyCheckedHeadline(r *verify.Result) string {
	switch {
	case !r.SupplierGross.Known():
		return l.T(
			"Die Zeilen, die Sie eingetragen haben, stimmen. Die ganze Rechnung ist damit nicht geprüft.",
			"The lines that you entered are right. That does not check the whole bill.",
		)
	case r.Aspects.Arithmetic.Status == verify.NotChecked:
		return l.T(
			"Die Summe geht auf. Ohne Mengen und Preise konnten wir die Zeilen nicht nachrechnen.",
			"The total adds up. Without quantities and prices we could not recompute the lines.",
		)
	case r.Aspects.Prices.Status == "" && r.Sources.Typed.Sign() == 0:
		return l.T("Richtig gerechnet, mit den Preisen des Preisblatts.", "The arithmetic is right, at the prices of the sheet.")
	case hasSheetPrices(r):
		return l.T("Richtig gerechnet. Einen Teil der Preise konnten wir nicht prüfen.", "The arithmetic is right. We could not check some of the prices.")
	}
	return l.T("Richtig gerechnet. Die Preise konnten wir nicht prüfen.", "The arithmetic is right. We could not check the prices.")
}

// Summary says what the headline rests on, and what it does not cover.
func (l Lang) Summary(r *verify.Result) []string {
	var s []string
	add := func(applies bool, de, en string, values ...string) {
		if applies {
			s = append(s, l.T(de, en, values...))
		}
	}
	if r.Note(verify.SlipStatement) != nil {
		return nil
	}
	if len(r.Corrections) > 0 {
		return []string{l.T("Mit der Berichtigung ginge die Rechnung auf. Bis das geklärt ist, werfen wir dem Versorger nichts vor.",
			"With the correction the bill would add up. Until that is settled we accuse the supplier of nothing.")}
	}
	errors, gaps := r.Errors(), len(r.Gaps) > 0
	add(gaps, "Es geht um %s. Unsere Summe von %s deckt nur die übrigen Tage und ist mit Ihrem Rechnungsbetrag nicht vergleichbar.",
		"That is %s. Our total of %s covers only the other days, and cannot be compared with your bill's.", l.Periods(r.Gaps), l.Money(r.Gross))
	add(r.Verdict == verify.Computed, "Das ist der Betrag mit Umsatzsteuer. Verglichen haben wir noch nichts, denn es fehlen die Zahlen des Versorgers.",
		"That includes VAT. We have compared nothing yet, because the supplier's numbers are missing.")
	add(!gaps && r.SupplierGross.Known() && r.Note(verify.NetOrGross) == nil, "Der Versorger berechnet %s, wir kommen auf %s, "+
		"jeweils mit Umsatzsteuer.", "The supplier charges %s and we arrive at %s, both with VAT.",
		l.Money(r.SupplierGross), l.Money(r.Gross))
	add(!gaps && r.SupplierGross.Known() && r.Aspects.Relief.Status == verify.AtFault,
		"Das ist der Betrag vor der staatlichen Entlastung. Deren Abzug weicht um %s ab.",
		"That is the total before the state relief, whose deduction is off by %s.", l.Money(r.Aspects.Relief.Amount.Abs()))
	add(r.Verdict == verify.Plausible && !r.NeedsBreakdown() && slices.ContainsFunc(r.Findings, verify.Finding.IsVATSplit),
		"Der Unterschied steckt allein in der Umsatzsteuer, die wir nur schätzen können. Rechnen Sie sie am Fuß der Rechnung für jeden Steuersatz nach.",
		"The difference lies only in the VAT, which we can only estimate. Recompute it for each rate at the foot of the bill.")
	if r.Range != nil {
		add(true, "Das ist unsere Schätzung: Je nachdem, wie der Verbrauch auf die Preiszeiträume verteilt wurde, sind %s bis %s üblich.",
			"That is our estimate: depending on how the heat was spread over the price "+
				"periods, %s to %s is usual.", l.Money(r.Range.Low), l.Money(r.Range.High))
	}
	add(slices.ContainsFunc(errors, func(f verify.Finding) bool { return f.Unproven && !f.BelowTotal() }),
		"Eine ungewöhnliche Verteilung des Verbrauchs könnte den Betrag noch erklären. Fragen Sie danach, bevor Sie widersprechen.",
		"An unusual split of the heat could still explain the amount. Ask about it before you object.")
	add(
		r.Outcome() == verify.PriceTooHigh && r.Verdict == verify.Overcharged,
		"Außerdem ist die Rechnung um %s zu hoch.",
		"Besides, the bill is %s too high.",
		l.Money(r.AtStake()),
	)
	add(len(errors) > 0 && r.AtStake().Sign() != 0 && r.AtStake().Abs().InCents() < 100 && r.Note(verify.ErrorsCancel) == nil,
		"Es bleibt ein Unterschied von %s. "+
			"Unter einem Euro werten wir das nicht als Fehler.", "A difference of %s is left. "+
			"Under a euro we do not call that an error.", l.Money(r.AtStake().Abs()))
	add(slices.ContainsFunc(errors, func(f verify.Finding) bool { return f.Cause == verify.WrongTotal && f.Amount.InCents() >= 100 }),
		"Das gilt nur, wenn Sie alle Zeilen abgeschrieben haben. "+
			"Sehen Sie nach, ob eine fehlt.", "That holds only if you have copied every line. See whether one is missing.")
	add(
		r.Basis == verify.SomeLines,
		"Zeilen ohne Betrag des Versorgers haben wir nicht einzeln geprüft.",
		"We have not checked the lines without a supplier's amount one by one.",
	)
	add(r.Basis == verify.TotalsOnly && r.Verdict == verify.Overcharged && r.Difference.InCents() >= 100,
		"Wir kennen nur die Summe. "+
			"Die Rechnung kann Posten enthalten, die Sie nicht angegeben haben.", "We know only the total. The bill may have items that you did not enter.")
	if r.Flat != nil {
		s = append(s, l.FlatShare(r.Flat))
	}
	add(
		r.Note(verify.Implausible) != nil,
		"Eine Ihrer Angaben ist ungewöhnlich. Bitte prüfen Sie sie zuerst.",
		"One of your entries is unusual. Please check it first.",
	)
	add(r.Note(verify.SurchargeMissing) != nil && r.Verdict != verify.Incomplete,
		"Ein Zuschlag, den das Preisblatt nicht beziffert, ist darin nicht enthalten.", "This leaves out a surcharge for which the sheet gives no figure.")
	return s
}
