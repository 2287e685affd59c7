// Package letter words the letters to suppliers and landlords. They are in German, whatever the language of the page.
package letter

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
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
	// Late holds the deadline that the letter depends on, if it has passed or may have. It is for the sender, not for the letter.
	Late *law.Deadline
}

const de = text.DE

// A letter is taken to arrive within a week, and an answer is asked for within three.
const inThePost, toAnswer = 7, 21

// AboutBill fills a letter from a result. kind must be one of the result's letters.
func AboutBill(kind verify.Letter, c *pricing.Check, r *verify.Result, who Parties, today calendar.Date) Letter {
	toLandlord := kind == verify.Inspection || kind == verify.CO2Claim
	number := "Kundennummer"
	if toLandlord {
		number = "Mietvertrag"
		who.Recipient = cmp.Or(who.Recipient, "[Name und Anschrift des Vermieters]")
	} else {
		who.Recipient = cmp.Or(who.Recipient, cmp.Or(r.Tariff.Supplier, c.Name, "[Name des Versorgers]")+"\n[Anschrift des Versorgers]")
	}
	w := writer{c, r, de.Period(r.Period), de.Date(today + toAnswer), today}
	var l Letter
	switch kind {
	case verify.Objection:
		l.Subject, l.Paragraphs = "Einwendung gegen die Fernwärmerechnung für "+w.period, w.objection()
	case verify.PriceObjection:
		l.Subject, l.Paragraphs = "Widerspruch gegen den Preis in der Fernwärmerechnung für "+w.period, w.priceObjection()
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
	l = framed(who, today, l.Subject, number, l.Paragraphs)
	l.Late = kind.Late(c, today)
	return l
}

// framed adds the greetings, and the sender's number under its name.
func framed(who Parties, today calendar.Date, subject, numberName string, paragraphs []string) Letter {
	who.Name, who.Address = cmp.Or(who.Name, "[Ihr Name]"), cmp.Or(who.Address, "[Ihre Anschrift]")
	if who.Number != "" {
		subject += "\n" + numberName + " " + who.Number
	}
	paragraphs = slices.Concat([]string{"Sehr geehrte Damen und Herren,"}, paragraphs, []string{"Mit freundlichen Grüßen\n\n\n" + who.Name})
	return Letter{Parties: who, Date: today, Subject: subject, Paragraphs: paragraphs}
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

func numbered(items []string) []string {
	if len(items) == 1 {
		return items
	}
	for i, item := range items {
		items[i] = strconv.Itoa(i+1) + ". " + item
	}
	return items
}

// points lists what the figures prove. Of a total that was held against a range, that is only what lies above the range.
func (w writer) points() []string {
	r := w.result
	return numbered(content.Each(r.Proven(), func(f verify.Finding) string {
		if f.Cause == verify.Unexplained && len(f.Rows) == 0 && r.BeyondRange().Known() {
			return "Der Rechnungsbetrag liegt " + de.Money(r.BeyondRange()) +
				" über dem höchsten Betrag, den ich mit einer üblichen Verteilung des Verbrauchs errechne (" +
				de.Money(r.Range.High) + ")."
		}
		if f.Cause == verify.Unexplained && len(f.Rows) == 0 && f.Story == "" && f.Amount.Sign() > 0 {
			return "Der Rechnungsbetrag liegt " + de.Money(f.Amount) + " über meiner Berechnung. Woher das kommt, kann ich nicht erkennen."
		}
		point := de.Cause(f)
		if f.From != 0 && len(f.Rows) > 0 {
			point += " (" + de.Period(f.Period) + ")"
		}
		side := " zu meinen Lasten. "
		if f.Amount.Sign() < 0 {
			side = " zu meinen Gunsten. "
		}
		amount := de.Money(f.Amount.Abs())
		if !f.BelowTotal() {
			amount += " brutto"
		}
		return strings.TrimSpace(point + ", " + amount + side + de.FindingInLetter(f))
	}))
}

// priceSources says where the prices come from that the letter reckons with. whose is "Ihrem" or "dem".
func (w writer) priceSources(whose string) string {
	var sheets, sources []string
	var fromBill, typed, fromClause bool
	for _, line := range w.result.Lines {
		switch {
		case line.Source == pricing.FromSheet:
			if sheet := "„" + de.Document(line.Document) + "“"; !slices.Contains(sheets, sheet) {
				sheets = append(sheets, sheet)
			}
		case line.Source == pricing.FromClause:
			fromClause = true
		case line.FromBill:
			fromBill = true
		default:
			typed = true
		}
	}
	if sheets != nil {
		sources = append(sources, "aus "+whose+" Preisblatt "+de.List(sheets))
	}
	if fromClause {
		sources = append(sources, "aus der Preisänderungsklausel mit den mir vorliegenden Indexwerten")
	}
	if fromBill {
		sources = append(sources, "aus der Rechnung selbst")
	}
	if typed {
		sources = append(sources, "aus meinen Unterlagen")
	}
	if sources == nil {
		return ""
	}
	return "Die Preise, mit denen ich rechne, stammen " + de.List(sources) + "."
}
