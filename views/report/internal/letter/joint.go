package letter

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
)

// Joint gathers what the figures prove against one supplier.
type Joint struct {
	Supplier string
	points   []jointPoint
}

// jointPoint is one cause with the bills that have it. Only the first are listed.
type jointPoint struct {
	cause  string
	listed []string
	count  int
	sum    exact.Money
}

const mostListed = 200

// SupplierOf names whom a joint letter about the entry goes to.
func SupplierOf(e *tally.Entry) string {
	return cmp.Or(e.Result.Tariff.Supplier, e.Check.Name, "[Name des Versorgers]")
}

// Add takes up what is proven against one bill.
func (j *Joint) Add(e *tally.Entry) {
	r := e.Result
	for _, f := range r.Proven() {
		cause, amount := de.Cause(f), f.Amount
		if f.Theirs.Price.Known() && f.Ours.Price.Known() {
			cause += " (" + de.Figure(f.Theirs) + " statt " + de.Figure(f.Ours) + ")"
		}
		if f.Cause == verify.Unexplained && len(f.Rows) == 0 {
			cause, amount = "Der Rechnungsbetrag weicht von unserer Nachrechnung ab", r.BeyondRange().Or(amount)
		}
		at := slices.IndexFunc(j.points, func(p jointPoint) bool { return p.cause == cause })
		if at < 0 {
			at, j.points = len(j.points), append(j.points, jointPoint{cause: cause})
		}
		p := &j.points[at]
		p.count, p.sum = p.count+1, p.sum.Add(amount)
		if len(p.listed) < mostListed {
			name := cmp.Or(e.Row.Name(), de.RowTitle(e.Row))
			p.listed = append(p.listed, "– "+name+", "+de.Period(cmp.Or(f.Period, r.Period))+": "+de.Signed(amount))
		}
	}
}

// Letter lists the causes, the dearest first.
func (j *Joint) Letter(who Parties, today calendar.Date, isExample bool) Letter {
	slices.SortStableFunc(j.points, func(a, b jointPoint) int { return b.sum.Cmp(a.sum) })
	points := numbered(content.Each(j.points, func(p jointPoint) string {
		point := p.cause + ", zusammen " + de.Signed(p.sum) + ":\n" + strings.Join(p.listed, "\n")
		if p.count > len(p.listed) {
			point += "\n– und " + de.Int(p.count-len(p.listed)) + " weitere laut den Prüfberichten"
		}
		return point
	}))
	opening := "wir schreiben Ihnen für die unten genannten Kunden. " +
		"Wir haben ihre Fernwärmerechnungen nachgerechnet und können Folgendes nicht nachvollziehen. " +
		"Die Beträge sind brutto; ein Plus geht zu Lasten der Kunden. Den Rechenweg zeigen die beiliegenden Prüfberichte."
	demand := "Wir widersprechen den Rechnungen insoweit. Bitte prüfen Sie das bis zum " + de.Date(today+toAnswer) +
		". Senden Sie berichtigte Rechnungen und erstatten Sie " +
		"zu viel Gezahltes (§ 21 AVBFernwärmeV), oder erläutern Sie Ihre Berechnung mit allen Faktoren (§ 26 AVBFernwärmeV)."
	closing := "Bis zur Klärung erfolgen Zahlungen unter Vorbehalt der Rückforderung.\n\nAnlagen: Prüfberichte, [Vollmachten der Kunden]"
	subject := "Gemeinsame Einwendung gegen Fernwärmerechnungen"
	if isExample {
		subject = "Beispiel mit erfundenen Zahlen\n" + subject
	}
	who.Name, who.Address = cmp.Or(who.Name, "[Name des Vereins]"), cmp.Or(who.Address, "[Anschrift des Vereins]")
	who.Recipient = cmp.Or(who.Recipient, j.Supplier+"\n[Anschrift des Versorgers]")
	return framed(who, today, subject, "", slices.Concat([]string{opening}, points, []string{demand, closing}))
}
