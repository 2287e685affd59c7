package pdf

import (
	"maps"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/text"
)

// Dossier is what an association hands on about a whole batch.
type Dossier struct {
	Lang text.Lang
	Made calendar.Date
	// Example marks made-up bills.
	Example bool
}

// PDF renders the dossier.
func (d Dossier) PDF(s *tally.Summary) ([]byte, error) {
	l := d.Lang
	p := newReport(l, l.T("Dossier zu Fernwärmerechnungen", "Dossier on district-heating bills"), "", d.Made, law.AsOf)
	if d.Example {
		p.paragraph(bold, 9.5, l.MadeUp())
	}
	p.heading(l.BatchHeadline(s))
	facts := []text.Fact{{Label: l.T("Datum", "Date"), Value: l.Date(d.Made)}}
	if len(s.Suppliers) > 0 {
		facts = append(facts, text.Fact{Label: l.T("Versorger", "Supplier"), Value: strings.Join(s.Suppliers, "\n")})
	}
	if s.Days.From != 0 {
		facts = append(facts, text.Fact{Label: l.T("Zeitraum", "Period"), Value: l.Period(s.Days)})
	}
	p.facts(58, append(facts, l.BatchFacts(s)...))
	d.patterns(p, s)
	p.list(l.T("Andere Preise als bei den Nachbarn", "Prices unlike the neighbours'"), content.Each(s.OddPrices, l.OddPrice))
	d.buildings(p, s)
	d.unsettled(p, s)
	p.list(l.T("So ist geprüft", "Method"), []string{
		l.T("Jede Rechnung ist aus Verbrauch, Leistung und Zeitraum der Tabelle neu berechnet, mit den Preisen des Preisblatts oder den "+
			"eingetragenen Preisen. "+
			"Jahrespreise sind nach Tagen geteilt, die Umsatzsteuer gilt mit dem Satz ihrer Zeit. Übliche andere Rechenweisen zählen nicht als Fehler.",
			"Each bill is recomputed from the consumption, capacity and period in the spreadsheet, with the prices of the price sheet or those entered. "+
				"Yearly prices are divided by days, and VAT has the rate of its time. Other usual ways of reckoning do not count as errors."),
		l.T("Ändert sich ein Preis im Zeitraum und fehlt eine Zwischenablesung, ist der Verbrauch geschätzt verteilt. "+
			"Die Summen hier beruhen auf dieser Schätzung; "+
			"die Briefe nennen nur, was bei jeder üblichen Verteilung zu viel ist.",
			"Where a price changes within the period and no reading divides it, the consumption is spread by estimate. The sums here rest on that estimate; "+
				"the letters name only what is too much under every usual spread."),
		l.T("Alle Beträge sind brutto. Ein Muster ist eine Ursache, die in mindestens zwei Rechnungen je einen Euro oder mehr ausmacht. "+
			"Der Bericht zu jeder Rechnung nennt Rechenweg und Herkunft der Preise.",
			"All amounts are gross. A pattern is a cause that makes a euro or more in each of at least two bills. "+
				"Each bill's report gives the arithmetic and the sources of the prices."),
	})
	p.list(l.T("Was nicht geprüft ist", "What was not checked"), d.unchecked(s))
	p.list(l.T("So haben wir die Datei gelesen", "How we read the file"), l.Notices(s.Notices, nil))
	return p.bytes()
}

func (d Dossier) patterns(p page, s *tally.Summary) {
	if len(s.Patterns) == 0 {
		return
	}
	l := d.Lang
	rows := [][]string{{
		l.T("Ursache", "Cause"),
		l.T("Zeitraum", "Period"),
		l.T("Berechnet", "Billed"),
		l.T("Erwartet", "Expected"),
		l.T("Anzahl", "Bills"),
		l.T("Summe", "Sum"),
	}}
	for _, pattern := range s.Patterns {
		cause, days, theirs, ours := l.SharedCause(pattern.Cause), "–", "–", "–"
		if pattern.Unproven > 0 {
			cause += l.T("\nNicht bewiesen in: %s", "\nNot proven in: %s", l.Int(pattern.Unproven))
		}
		if pattern.Days.From != 0 {
			days = l.Period(pattern.Days)
		}
		if (pattern.Theirs != verify.Figure{}) {
			theirs, ours = l.Figure(pattern.Theirs), l.Figure(pattern.Ours)
		}
		rows = append(rows, []string{cause, days, theirs, ours, l.Int(pattern.Bills), l.Signed(pattern.Amount)})
	}
	p.heading(l.T("Muster", "Patterns"))
	p.table("LLRRRR", []float64{45, 24, 28, 28, 15, 25}, rows)
}

func (d Dossier) buildings(p page, s *tally.Summary) {
	if len(s.Buildings) == 0 {
		return
	}
	l := d.Lang
	rows := [][]string{{
		l.T("Gebäude", "Building"),
		l.T("Rechnungen", "Bills"),
		l.T("Davon zu hoch", "Of them too high"),
		l.T("Summe zu hoch", "Sum overcharged"),
	}}
	for _, b := range s.Buildings {
		rows = append(rows, []string{b.Name, l.Int(b.Rows), l.Int(b.Verdicts[verify.Overcharged]), l.Money(b.Overcharged)})
	}
	p.heading(l.T("Nach Gebäude", "By building"))
	p.table("LRRR", []float64{75, 26, 32, 32}, rows)
}

func (d Dossier) unsettled(p page, s *tally.Summary) {
	if len(s.Unsettled) == 0 {
		return
	}
	l := d.Lang
	rows := [][]string{{l.T("Rechnung", "Bill"), l.T("Zeitraum", "Period"), l.T("Ergebnis", "Outcome"), l.T("Differenz", "Difference")}}
	for _, row := range s.Unsettled {
		days, difference := "–", "–"
		if row.Days.From != 0 {
			days = l.Period(row.Days)
		}
		if row.Difference.Known() {
			difference = l.Signed(row.Difference)
		}
		rows = append(rows, []string{l.RowTitle(row), days, strings.TrimSpace(l.RowOutcome(row) + "\n" + l.RowRemark(row)), difference})
	}
	p.heading(l.T("Rechnungen, bei denen etwas nicht stimmt oder offen ist", "Bills in which something is wrong or open"))
	p.table("LLLR", []float64{52, 24, 64, 25}, rows)
	if len(s.Unsettled) == tally.MostUnsettled {
		p.paragraph(regular, 9.5, l.T("Weitere stehen in der XLSX-Datei.", "Further ones are in the XLSX file."))
	}
}

func (d Dossier) unchecked(s *tally.Summary) []string {
	l := d.Lang
	lines := []string{l.T("Wir haben die Tabelle gesehen, nicht die Rechnungen und Verträge. "+
		"Ob die Zähler richtig messen und ob eine Preisklausel wirksam ist, prüfen wir nicht. "+
		"Wo nur der Rechnungsbetrag vorliegt, kann ein Unterschied auch von Posten kommen, die in der Tabelle fehlen.",
		"We have seen the spreadsheet, not the bills and contracts. We do not check whether the meters measure correctly, or whether a price clause is valid. "+
			"Where we have only the total, a difference may also come from items that the spreadsheet lacks.")}
	for _, topic := range slices.Sorted(maps.Keys(s.Unchecked)) {
		lines = append(lines, l.T(
			"%s: nicht geprüft in %s von %s Rechnungen.",
			"%s: not checked in %s of %s bills.",
			l.Topic(topic),
			l.Int(s.Unchecked[topic]),
			l.Int(s.Rows),
		))
	}
	if failed := s.Verdicts[tally.Failed]; failed > 0 {
		lines = append(lines, l.T("Zeilen, die wir nicht prüfen konnten: %s.", "Rows that we could not check: %s.", l.Int(failed)))
	}
	if s.Doubtful > 0 {
		lines = append(lines, l.Doubtful(s))
	}
	return lines
}
