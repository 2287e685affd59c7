package letter

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/text"
)

const payUnderReservation = "Bis zur Klärung zahle ich den Rechnungsbetrag und die Abschläge unter Vorbehalt der Rückforderung."

func (w writer) bill() string {
	if w.check.BillDate != 0 {
		return "Ihre Rechnung vom " + de.Date(w.check.BillDate)
	}
	return "Ihre Rechnung"
}

func (w writer) objection() []string {
	r := w.result
	opening := "ich habe " + w.bill() + " für den Zeitraum " + w.period + " nachgerechnet."
	// A total that holds an estimate or an open question is not one to concede.
	isEstimate := slices.ContainsFunc(r.Findings, func(f verify.Finding) bool { return !f.IsError() && f.Cause != verify.Rounding })
	allProven := len(r.Proven()) == len(r.Errors()) && !isEstimate
	if r.SupplierGross.Known() && r.Difference.Sign() != 0 && r.Range == nil && len(r.Gaps) == 0 && allProven {
		opening += " Sie berechnen " + de.Money(r.SupplierGross) + ", ich komme auf " + de.Money(r.Gross) + ", jeweils brutto."
	}
	opening = strings.TrimSpace(opening+" "+w.priceSources("Ihrem")) + " Folgendes kann ich nicht nachvollziehen:"
	demand := "Ich widerspreche der Rechnung insoweit. Bitte prüfen Sie das bis zum " + w.answerBy +
		". Senden Sie mir eine berichtigte Rechnung und erstatten Sie " +
		"zu viel Gezahltes (§ 21 AVBFernwärmeV), oder erläutern Sie Ihre Berechnung mit allen Faktoren (§ 26 AVBFernwärmeV)."
	return slices.Concat([]string{opening}, w.points(), w.readings(), w.reliefBasis(),
		[]string{demand}, w.furtherQuestions(text.Requests(r)), []string{payUnderReservation})
}

// reliefBasis names the figures from which the letter works out a relief that it disputes.
func (w writer) reliefBasis() (sentences []string) {
	given := w.check.Relief
	for _, f := range w.result.Proven() {
		if f.Cause != verify.WrongRelief {
			continue
		}
		switch f.Item {
		case verify.BrakeItem:
			sentences = append(sentences, "Bei der Preisbremse gehe ich von einer Prognose von "+de.Quantity(given.Forecast)+" im Jahr aus.")
		case verify.AidItem:
			sentences = append(sentences, "Mein Abschlag im September 2022 betrug "+de.Money(given.Instalment)+".")
		}
	}
	return sentences
}

// readings are the evidence against a billed quantity.
func (w writer) readings() []string {
	var spans []string
	for _, h := range w.check.Heat {
		if h.Start.Known() {
			spans = append(spans, de.Quantity(h.Start)+" bis "+de.Quantity(h.End)+" ("+de.Period(h.Period)+")")
		}
	}
	disputed := slices.ContainsFunc(w.result.Proven(), func(f verify.Finding) bool { return f.Story == verify.MoreThanMeter })
	if !disputed || spans == nil {
		return nil
	}
	return []string{"Ich gehe von diesen Zählerständen aus: " + strings.Join(spans, "; ") + "."}
}

func (w writer) priceObjection() []string {
	r := w.result
	var points []string
	for _, n := range r.AboveClause() {
		points = append(points, de.Name(n.Name)+" ("+de.Period(n.Period)+"): Sie berechnen "+de.Figure(n.Theirs)+". Die Klausel ergibt "+de.Figure(n.Ours)+
			". Der Unterschied beträgt "+de.Money(n.Amount)+" brutto.")
	}
	workings := []string{"Ich rechne mit der Preisänderungsklausel und den Indexwerten, die mir vorliegen."}
	for _, c := range r.Clauses {
		if c.Status == verify.Deviates {
			workings = append(workings, de.Derivation(c.Derivation)...)
		}
	}
	withoutThese := *r
	withoutThese.Notes = slices.DeleteFunc(slices.Clone(r.Notes), func(n verify.Note) bool {
		return n.Code == verify.PriceOffClause || n.Code == verify.PriceLevel
	})
	opening := "ich habe " + w.bill() + " für den Zeitraum " + w.period +
		" mit der Preisänderungsklausel verglichen. Dieser Preis folgt nach meiner Rechnung nicht aus ihr:"
	demand := "Ich widerspreche dem Preis, soweit er über das Ergebnis der Klausel hinausgeht. Bitte berichtigen Sie die Rechnung bis zum " + w.answerBy +
		", oder legen Sie mir Ihre Berechnung mit allen Faktoren und Indexwerten offen (§ 24 Abs. 4 AVBFernwärmeV)."
	return slices.Concat([]string{opening}, numbered(points), []string{strings.Join(workings, "\n"), demand},
		w.furtherQuestions(text.Requests(&withoutThese)), []string{payUnderReservation})
}

// furtherQuestions asks what the figures leave open, and claims nothing about it.
func (w writer) furtherQuestions(asks []string) []string {
	if len(asks) == 0 {
		return nil
	}
	return []string{"Bitte teilen Sie mir außerdem mit:\n– " + strings.Join(asks, ";\n– ") + "."}
}

func (w writer) request() []string {
	r := w.result
	unpublished := slices.Clone(r.Gaps)
	for _, line := range r.Lines {
		if line.Source == pricing.Typed && !line.Unchecked && line.Overlaps(r.Period) {
			unpublished = append(unpublished, line.Period)
		}
	}
	asks := text.Requests(r)
	if len(unpublished) > 0 {
		asks = append(asks, "die Preisblätter für "+de.Periods(calendar.Merge(unpublished))+
			", mit der Preisänderungsklausel, den verwendeten Indexwerten und ihren Quellen (§ 1a Abs. 1, § 24 Abs. 4 AVBFernwärmeV)")
	}
	if len(asks) == 0 {
		asks = []string{"die Grundlage aller berechneten Preise (§ 26 AVBFernwärmeV)"}
	}
	asks[len(asks)-1] += "."
	opening := "ich möchte " + w.bill() + " für den Zeitraum " + w.period + " nachvollziehen. Bitte teilen Sie mir bis zum " + w.answerBy + " mit:"
	return slices.Concat([]string{opening}, numbered(asks), []string{"Bis dahin zahle ich unter Vorbehalt der Rückforderung."})
}

func (w writer) capacityCut() []string {
	n := w.result.Note(verify.Oversized)
	return []string{
		"ich bitte Sie, die vereinbarte Wärmeleistung von " + de.Figure(n.Theirs) + " auf " + de.Figure(n.Ours) + " zu senken, und zwar zum Ablauf des " +
			de.Date(law.CapacityCutFrom(w.today+inThePost)) + ", hilfsweise zum nächstmöglichen Termin.",
		"Nach § 3 Abs. 1 AVBFernwärmeV ist das einmal im Jahr mit einer Frist von vier Wochen zum Monatsende möglich. " +
			"Einen Nachweis braucht es nicht, da die Leistung um nicht mehr als 50 Prozent sinkt.",
		"Bitte bestätigen Sie mir die Änderung und den neuen Grundpreis bis zum " + w.answerBy + " und passen Sie die Abschläge an.",
	}
}
