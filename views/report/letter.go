package report

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/text"
)

// Parties are a letter's names and addresses. They pass through and are kept nowhere.
type Parties struct{ Name, Address, Recipient, Number string }

// Letter is a letter in German. What the user left out stands in square brackets.
type Letter struct {
	Parties
	Date       calendar.Date
	Subject    string
	Paragraphs []string
}

const de = text.DE

// A letter is taken to arrive within a week, and an answer is asked for within three.
const inThePost, toAnswer = 7, 21

// NewLetter fills a letter from a result. kind must be one of the result's letters.
func NewLetter(kind verify.Letter, c *pricing.Check, r *verify.Result, who Parties, today calendar.Date) Letter {
	toLandlord := kind == verify.Inspection || kind == verify.CO2Claim
	who.Name, who.Address = cmp.Or(who.Name, "[Ihr Name]"), cmp.Or(who.Address, "[Ihre Anschrift]")
	if toLandlord {
		who.Recipient = cmp.Or(who.Recipient, "[Name und Anschrift des Vermieters]")
	} else {
		who.Recipient = cmp.Or(who.Recipient, cmp.Or(r.Tariff.Supplier, "[Name des Versorgers]")+"\n[Anschrift des Versorgers]")
	}
	w := writer{c, r, de.Period(r.Period), de.Date(today + toAnswer), today}
	l := Letter{Parties: who, Date: today}
	switch kind {
	case verify.Objection:
		l.Subject, l.Paragraphs = "Einwendung gegen die Fernwärmerechnung für "+w.period, w.objection()
	case verify.Request:
		l.Subject, l.Paragraphs = "Bitte um Auskunft zur Fernwärmerechnung für "+w.period, w.request()
	case verify.CapacityCut:
		l.Subject, l.Paragraphs = "Anpassung der Wärmeleistung nach § 3 Abs. 1 AVBFernwärmeV", w.capacityCut()
	case verify.Inspection:
		l.Subject, l.Paragraphs = "Belegeinsicht zu den Heizkosten für "+w.period, w.inspection()
	case verify.CO2Claim:
		l.Subject, l.Paragraphs = "Ihr Anteil an den CO₂-Kosten für "+w.period, w.co2()
	}
	if c.Example {
		l.Subject = "Beispiel mit erfundenen Zahlen\n" + l.Subject
	}
	if who.Number != "" && toLandlord {
		l.Subject += "\nMietvertrag " + who.Number
	} else if who.Number != "" {
		l.Subject += "\nKundennummer " + who.Number
	}
	l.Paragraphs = slices.Concat([]string{"Sehr geehrte Damen und Herren,"}, l.Paragraphs, []string{"Mit freundlichen Grüßen\n\n\n" + who.Name})
	return l
}

// Text is the letter to copy.
func (l Letter) Text() string {
	parts := append([]string{l.Name + "\n" + l.Address, l.Recipient, de.Date(l.Date), l.Subject}, l.Paragraphs...)
	return strings.ReplaceAll(strings.Join(parts, "\n\n"), "\u00a0", " ")
}

type writer struct {
	check            *pricing.Check
	result           *verify.Result
	period, answerBy string
	today            calendar.Date
}

func (w writer) bill() string {
	if w.check.BillDate != 0 {
		return "Ihre Rechnung vom " + de.Date(w.check.BillDate)
	}
	return "Ihre Rechnung"
}

func numbered(items []string) []string {
	if len(items) == 1 {
		return items
	}
	for i, item := range items {
		items[i] = strconv.Itoa(i+1) + ". " + item
	}
	return items
}

func (w writer) objection() []string {
	r := w.result
	opening := "ich habe " + w.bill() + " für den Zeitraum " + w.period + " nachgerechnet."
	if r.SupplierGross.Known() && r.Difference.Sign() != 0 {
		opening += " Sie berechnen " + de.Money(r.SupplierGross) + ", ich komme auf " + de.Money(r.Gross) + ", jeweils brutto."
	}
	if r.Range != nil && r.SupplierGross.Cmp(r.Range.High) > 0 {
		opening += " Auch mit einer anderen üblichen Verteilung des Verbrauchs komme ich auf höchstens " + de.Money(r.Range.High) + "."
	}
	points := mapped(r.Errors(), func(f verify.Finding) string {
		point := de.Cause(f)
		if f.From != 0 && len(f.Rows) > 0 {
			point += " (" + de.Period(f.Period) + ")"
		}
		side := " zu meinen Lasten. "
		if f.Amount.Sign() < 0 {
			side = " zu meinen Gunsten. "
		}
		return point + ", " + de.Money(f.Amount.Abs()) + " brutto" + side + de.FindingInLetter(f)
	})
	return slices.Concat([]string{opening + " Folgendes kann ich nicht nachvollziehen:"}, numbered(points), []string{
		"Ich widerspreche der Rechnung insoweit. Bitte prüfen Sie diese Punkte bis zum " + w.answerBy + ". Senden Sie mir eine berichtigte Rechnung und erstatten Sie zu viel Gezahltes " +
			"(§ 21 AVBFernwärmeV), oder erläutern Sie Ihre Berechnung mit allen Faktoren (§ 26 AVBFernwärmeV).",
		"Bis zur Klärung zahle ich den Rechnungsbetrag und die Abschläge unter Vorbehalt der Rückforderung.",
	})
}

func (w writer) request() []string {
	r := w.result
	var asks []string
	ask := func(needed bool, s string) {
		if needed {
			asks = append(asks, s)
		}
	}
	unpublished := slices.Clone(r.Gaps)
	for _, line := range r.Lines {
		if line.Source == pricing.Typed && !line.Unchecked {
			unpublished = append(unpublished, line.Period)
		}
	}
	ask(len(unpublished) > 0, "die Preisblätter für "+de.Periods(calendar.Merge(unpublished))+", mit der Preisänderungsklausel, den verwendeten Indexwerten und ihren Quellen (§ 1a Abs. 1, § 24 Abs. 4 AVBFernwärmeV)")
	ask(r.Verdict == verify.Plausible || r.Note(verify.SplitByDays, verify.SplitFarFromTable) != nil,
		"wie Sie den Verbrauch auf die Preiszeiträume verteilt und dabei die Jahreszeiten berücksichtigt haben (§ 24 Abs. 3 AVBFernwärmeV)")
	ask(r.NeedsBreakdown(), "Menge, Preis und Zeitraum jedes einzelnen Postens (§ 26 AVBFernwärmeV)")
	for _, n := range r.Notes {
		item := "„" + de.Name(n.Name) + "“"
		ask(n.Code == verify.PriceOffClause, "wie sich beim Posten "+item+" der Preis von "+de.Figure(n.Theirs)+" aus der Klausel ergibt; ich komme auf "+de.Figure(n.Ours))
		ask(n.Code == verify.WageChange, "welcher Tariflohn ab dem "+de.Date(n.From)+" dem Posten "+item+" zugrunde liegt")
		ask(n.Code == verify.ZoneReading, "auf welcher Vertragsgrundlage Sie beim Posten "+item+" jede Stufe einzeln berechnen")
		ask(n.Code == verify.SurchargeMissing || n.Code == verify.FeeAtCost || n.Code == verify.TakenAsBilled, "Höhe und Berechnung des Postens "+item)
		ask(n.Code == verify.SingleVATRate, "warum Sie den Zeitraum beim Wechsel des Umsatzsteuersatzes nicht aufgeteilt haben (§ 24 Abs. 3 Satz 2 AVBFernwärmeV)")
	}
	ask(len(asks) == 0, "die Grundlage aller berechneten Preise (§ 26 AVBFernwärmeV)")
	asks = slices.Compact(asks)
	asks[len(asks)-1] += "."
	return slices.Concat([]string{"ich möchte " + w.bill() + " für den Zeitraum " + w.period + " nachvollziehen. Bitte teilen Sie mir bis zum " + w.answerBy + " mit:"},
		numbered(asks), []string{"Bis dahin zahle ich unter Vorbehalt der Rückforderung."})
}

func (w writer) capacityCut() []string {
	n := w.result.Note(verify.Oversized)
	return []string{
		"ich bitte Sie, die vereinbarte Wärmeleistung von " + de.Figure(n.Theirs) + " auf " + de.Figure(n.Ours) + " zu senken, und zwar zum Ablauf des " +
			de.Date(law.CapacityCutFrom(w.today+inThePost)) + ", hilfsweise zum nächstmöglichen Termin.",
		"Nach § 3 Abs. 1 AVBFernwärmeV ist das einmal im Jahr mit einer Frist von vier Wochen zum Monatsende möglich. Einen Nachweis braucht es nicht, da die Leistung um nicht mehr als 50 Prozent sinkt.",
		"Bitte bestätigen Sie mir die Änderung und den neuen Grundpreis bis zum " + w.answerBy + " und passen Sie die Abschläge an.",
	}
}

func (w writer) inspection() []string {
	paragraphs := []string{
		"ich möchte die Heizkosten für den Zeitraum " + w.period + " nachvollziehen. Bitte gewähren Sie mir Einsicht in die Rechnung des Fernwärmeversorgers (§ 556 Abs. 4 BGB) " +
			"sowie in den Wärmeliefervertrag mit den Preisblättern für diesen Zeitraum. Kopien oder Dateien genügen mir.",
	}
	if r := w.result; r.Verdict == verify.Overcharged && r.Difference.Sign() > 0 {
		paragraphs = append(paragraphs, "Nach den Zahlen, die mir vorliegen, ist die Rechnung des Versorgers um "+de.Money(r.Difference)+
			" höher, als ich nachrechnen kann. Insoweit erhebe ich vorsorglich Einwendung gegen die Abrechnung (§ 556 Abs. 3 BGB).")
	}
	return append(paragraphs, "Bitte antworten Sie bis zum "+w.answerBy+". Weitere Einwendungen behalte ich mir vor; eine Nachzahlung leiste ich unter Vorbehalt der Rückforderung.")
}

func (w writer) co2() []string {
	given, share := w.check.CO2, w.result.CO2
	facts := "die Rechnung des Fernwärmeversorgers für den Zeitraum " + w.period + " weist CO₂-Kosten von " + de.Money(given.Cost) + " aus."
	if share.PerArea.Known() {
		facts += " Der Ausstoß beträgt " + de.Quantity(given.Emissions) + ", bei " + de.Quantity(given.Area) + " Wohnfläche also " + de.Number(share.PerArea) + " kg je m²."
	}
	claim := "Ich beziehe die Wärme selbst vom Versorger und mache diesen Betrag nach § 6 Abs. 2 CO2KostAufG geltend. Bitte erstatten oder verrechnen Sie ihn und bestätigen Sie mir das bis zum " +
		w.answerBy + ". Eine Kopie der Rechnung liegt bei."
	if w.check.Contract == pricing.ThroughLandlord {
		claim = "Bitte zeigen Sie mir bis zum " + w.answerBy + ", dass dieser Anteil in der Heizkostenabrechnung abgezogen ist. Andernfalls bitte ich um eine berichtigte Abrechnung."
	}
	return []string{facts, "Nach dem Kohlendioxidkostenaufteilungsgesetz tragen Sie davon " + de.Percent(share.Percent) + ", das sind " + de.Money(share.Amount) + ".", claim}
}
