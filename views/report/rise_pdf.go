package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/clause"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/views/text"
)

// RisePDF renders the report on a letter about a new price. permalink may be empty.
func RisePDF(l text.Lang, letter *rise.Letter, r *rise.Result, permalink string, made calendar.Date) ([]byte, error) {
	p := newReport(l, l.T("Prüfbericht zur Preisänderung", "Report on a change of price"), permalink, made, r.LawAsOf)
	p.list(l.RiseHeadline(r), l.RiseSummary(letter, r))
	p.heading(l.T("Angaben", "Inputs"))
	p.facts(58, l.RiseEntries(letter, r))
	var indices []string
	for i, c := range r.Indices {
		indices = append(indices, l.RiseIndex(letter.Indices[i], c))
	}
	p.list(l.T("Die Indexwerte", "The index values"), slices.Concat(indices, l.RiseOfficial(letter, r), []string{l.OfficialSource()}))
	p.list(l.T(
		"Was den Preis seit dem Basispreis bewegt hat",
		"What has moved the price since the base price",
	), mapped(r.Effects, func(e clause.Effect) string {
		return text.Symbol(e.Symbol) + ": " + l.Price(pricing.Price{Value: e.Change.Round(3), Unit: letter.Unit})
	}))
	p.list(l.T("Die Anteile der Klausel", "The clause's elements"), l.RiseWeights(r.Weights))
	p.list(l.T("Frist", "Deadline"), deadlineLines(l, []law.Deadline{r.Deadline}, made))
	return p.bytes()
}

// RiseLetter objects to a price above its formula, and otherwise only asks.
func RiseLetter(letter *rise.Letter, r *rise.Result, who Parties, today calendar.Date) Letter {
	who.Recipient = cmp.Or(who.Recipient, "[Name und Anschrift des Versorgers]")
	price := de.Price(pricing.Price{Value: letter.Price, Unit: letter.Unit})
	subject := "Bitte um Auskunft zur Preisänderung zum " + de.Date(letter.From)
	paragraphs := []string{"Sie haben mir zum " + de.Date(letter.From) + " einen Preis von " + price + " mitgeteilt."}
	if r.Arithmetic == rise.Above || r.Arithmetic == rise.Coarse {
		values := mapped(de.RiseEntries(letter, r)[2:3+len(letter.Indices)], func(f text.Fact) string { return f.Label + ": " + f.Value })
		paragraphs[0] += " Mit Ihrer Formel " + letter.Formula + " und Ihren Werten (" + strings.Join(values, "; ") + ") komme ich auf " +
			de.Price(pricing.Price{Value: r.Computed, Unit: letter.Unit}) + "."
	}
	if r.Arithmetic == rise.Above {
		subject = "Widerspruch gegen die Preisänderung zum " + de.Date(letter.From)
		paragraphs = append(paragraphs, "Ich widerspreche dem Preis, soweit er über das Ergebnis der Klausel hinausgeht, und bitte Sie, ihn zu berichtigen.")
	}
	for i, c := range r.Indices {
		if c.Standing.IsQuestion() {
			paragraphs = append(paragraphs, "Bitte erläutern Sie den Wert für "+strings.NewReplacer(
				"Der Brief nennt",
				"Ihr Schreiben nennt",
				"des Briefs",
				"Ihres Schreibens",
				"nennt er",
				"nennt es",
			).
				Replace(de.RiseIndex(letter.Indices[i], c)))
		}
	}
	if !r.Weights.AddUp() {
		paragraphs = append(paragraphs, "Bitte erläutern Sie, warum die Anteile der Formel zusammen "+de.Percent(r.Weights.Sum)+" ergeben.")
	}
	paragraphs = append(paragraphs, "Bitte legen Sie mir bis zum "+de.Date(today+toAnswer)+" Ihre Berechnung mit allen Faktoren offen: "+
		"die Indexreihen, ihre Basisjahre und Monate, "+
		"die Rundung und den Anteil der Brennstoffkosten an der Änderung (§ 24 "+
		"Abs. 4 AVBFernwärmeV).", "Bis zur Klärung zahle ich unter Vorbehalt der Rückforderung.")
	l := framed(who, today, subject, "Kundennummer", paragraphs)
	if r.Arithmetic == rise.Above && law.PriceRise.From(cmp.Or(letter.FirstBill, letter.From)).Passed(today) {
		l.Late = &r.Deadline
	}
	return l
}
