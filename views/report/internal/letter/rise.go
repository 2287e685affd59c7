package letter

import (
	"cmp"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/text"
)

// toTheSupplier turns a sentence about the letter into one to its writer.
var toTheSupplier = strings.NewReplacer("Der Brief nennt", "Ihr Schreiben nennt", "des Briefs", "Ihres Schreibens", "nennt er", "nennt es")

// AboutRise objects to a price above its formula, and otherwise only asks.
func AboutRise(notice *rise.Letter, r *rise.Result, who Parties, today calendar.Date) Letter {
	who.Recipient = cmp.Or(who.Recipient, "[Name und Anschrift des Versorgers]")
	price := de.Price(pricing.Price{Value: notice.Price, Unit: notice.Unit})
	if notice.Stated != "" {
		price += " (" + de.Stated(notice.Stated) + ")"
	}
	subject := "Bitte um Auskunft zur Preisänderung zum " + de.Date(notice.From)
	paragraphs := []string{"Sie haben mir zum " + de.Date(notice.From) + " einen Preis von " + price + " mitgeteilt."}
	if r.Arithmetic.HasExcess() {
		values := content.Each(de.RiseEntries(notice, r)[2:3+len(notice.Indices)], func(f text.Fact) string { return f.Label + ": " + f.Value })
		formula := strings.Join(strings.Fields(strings.ReplaceAll(notice.Formula, "\n", "; ")), " ")
		paragraphs[0] += " Mit Ihrer Formel " + formula + " und Ihren Werten (" + strings.Join(values, "; ") + ") komme ich auf " +
			de.RiseComputed(notice, r) + "."
	}
	if r.Arithmetic == rise.AboveIfNet {
		paragraphs = append(paragraphs, "Bitte teilen Sie mir mit, ob Ihr Preis die Umsatzsteuer enthält.")
	}
	if r.Arithmetic == rise.Above {
		subject = "Widerspruch gegen die Preisänderung zum " + de.Date(notice.From)
		paragraphs = append(paragraphs, "Ich widerspreche dem Preis, soweit er über das Ergebnis der Klausel hinausgeht, und bitte Sie, ihn zu berichtigen.")
	}
	for i, c := range r.Indices {
		if c.Standing.IsQuestion() {
			paragraphs = append(paragraphs, "Bitte erläutern Sie den Wert für "+toTheSupplier.Replace(de.RiseIndex(notice.Indices[i], c)))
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
	if r.Arithmetic == rise.Above && law.PriceRise.From(cmp.Or(notice.FirstBill, notice.From)).Passed(today) {
		l.Late = &r.Deadline
	}
	return l
}
