package letter

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

func (w writer) inspection() []string {
	r := w.result
	paragraphs := []string{
		"ich möchte die Heizkosten für den Zeitraum " + w.period +
			" nachvollziehen. Bitte gewähren Sie mir Einsicht in die Rechnung des Fernwärmeversorgers (§ 556 Abs. 4 BGB) " +
			"sowie in den Wärmeliefervertrag mit den Preisblättern für diesen Zeitraum. Kopien oder Dateien genügen mir.",
	}
	points := w.points()
	for _, n := range r.AboveClause() {
		points = append(points, de.Name(n.Name)+": Berechnet sind "+de.Figure(n.Theirs)+", die Preisänderungsklausel ergibt "+de.Figure(n.Ours)+
			". Der Unterschied beträgt "+de.Money(n.Amount)+" brutto.")
	}
	if len(points) > 0 {
		lead := strings.TrimSpace("Ich habe die Zahlen des Versorgers, die mir vorliegen, nachgerechnet. "+w.priceSources("dem")) +
			" Folgendes kann ich nicht nachvollziehen:"
		paragraphs = slices.Concat(paragraphs, []string{lead}, points,
			[]string{"Soweit diese Beträge auf mich umgelegt sind, erhebe ich Einwendung gegen die Abrechnung (§ 556 Abs. 3 BGB)."})
	}
	if flat := r.Flat; flat != nil && flat.Amount.Sign() > 0 && len(points) > 0 {
		paragraphs = append(paragraphs, "Auf meine Wohnung entfallen davon nach dem Schlüssel Ihrer Abrechnung "+de.Money(flat.Amount)+".")
	}
	if flat := r.Flat; flat != nil && flat.Excess.Known() {
		paragraphs = append(paragraphs, "Ihre Abrechnung setzt für die Wärme "+de.Money(flat.Excess)+" mehr an, als die Rechnung des "+
			"Versorgers ausweist. Auf meine Wohnung entfallen davon "+
			de.Money(flat.ExcessAmount)+". Bitte erläutern Sie mir den Unterschied. Vorsorglich erhebe ich insoweit Einwendung (§ 556 Abs. 3 BGB).")
	}
	if missing := w.missingRelief(); missing != "" {
		paragraphs = append(paragraphs, missing+" Die Entlastung ist an die Mieter weiterzugeben und in der Abrechnung auszuweisen (§ 26 EWPBG, § 5 EWSG). "+
			"Bitte zeigen Sie mir, wo das geschehen ist. Vorsorglich erhebe ich auch insoweit Einwendung (§ 556 Abs. 3 BGB).")
	}
	return append(
		paragraphs,
		"Bitte antworten Sie bis zum "+w.answerBy+". Weitere Einwendungen behalte ich mir vor; eine Nachzahlung leiste ich unter Vorbehalt der Rückforderung.",
	)
}

// missingRelief names the relief that the figures lack, or is empty.
func (w writer) missingRelief() string {
	r := w.result
	var unseen []string
	if r.Note(verify.BrakeNotSeen) != nil {
		unseen = append(unseen, "die Entlastung aus der Preisbremse 2023")
	}
	if r.Note(verify.AidNotSeen) != nil {
		unseen = append(unseen, "die Soforthilfe für Dezember 2022")
	}
	switch {
	case unseen != nil:
		return "In meinen Unterlagen finde ich " + de.List(unseen) + " nicht."
	case slices.ContainsFunc(r.Errors(), func(f verify.Finding) bool { return f.Cause == verify.WrongRelief && f.Amount.Sign() > 0 }):
		return "Die staatliche Entlastung ist nach meiner Rechnung nicht vollständig abgezogen."
	case r.Note(verify.ReliefUntold, verify.AidOnEleven) != nil:
		return "Aus meinen Unterlagen kann ich nicht erkennen, ob Preisbremse und Soforthilfe jeweils vollständig abgezogen sind."
	}
	return ""
}

func (w writer) co2() []string {
	given, share := w.check.CO2, w.result.CO2
	facts := "die Rechnung des Fernwärmeversorgers für den Zeitraum " + w.period + " weist CO₂-Kosten von " + de.Money(given.Cost) + " aus."
	if share.PerArea.Known() {
		facts += " Der Ausstoß beträgt " + de.Quantity(given.Emissions) + ", bei " + de.Quantity(given.Area) +
			" Wohnfläche also " + de.Number(share.InPeriod) + " kg je m². "
		facts = strings.TrimSpace(facts + de.CO2Conversion(share))
	}
	norm := "§ 6 Abs. 2"
	if given.NonResidential {
		norm = "§ 8 Abs. 2"
	}
	claim := "Ich beziehe die Wärme selbst vom Versorger und mache diesen Betrag nach " + norm + " CO2KostAufG geltend. " +
		"Bitte erstatten oder verrechnen Sie ihn und bestätigen Sie mir das bis zum " + w.answerBy + ". Eine Kopie der Rechnung liegt bei."
	if w.check.Contract == pricing.ThroughLandlord {
		claim = "Bitte zeigen Sie mir bis zum " + w.answerBy +
			", dass dieser Anteil in der Heizkostenabrechnung abgezogen ist. Andernfalls bitte ich um eine berichtigte Abrechnung."
	}
	bears := "Nach dem Kohlendioxidkostenaufteilungsgesetz tragen Sie davon " + de.Percent(share.Percent) + ", das sind " + de.Money(share.Amount)
	exceptions := "§ 9"
	if share.Exception == verify.CO2Halved {
		bears += ", sofern keine weitere Ausnahme gilt. Die Kürzung um die Hälfte nach § 9 Abs. 1 CO2KostAufG ist darin berücksichtigt."
		exceptions = "§ 9 Abs. 2"
	} else {
		bears += ", sofern keine Ausnahme gilt."
	}
	proof := "Sollten Sie sich auf öffentlich-rechtliche Vorgaben (" + exceptions + " CO2KostAufG) oder auf einen erstmaligen Wärmeanschluss " +
		"nach dem 1. Januar 2023 (§ 2 Abs. 4 CO2KostAufG) berufen, weisen Sie mir die Umstände bitte nach."
	return []string{facts, bears, claim, proof}
}
