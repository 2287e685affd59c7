package text

import (
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/tally"
)

// listedNotices are said once for all that they concern, in this order.
var listedNotices = []struct {
	kind    tally.NoticeKind
	wording phrase
}{
	{tally.StatedPrice, phrase{
		"Diese Preise nennt die Datei außerhalb der Zeilen, und wir rechnen mit ihnen: %s.",
		"The file states these prices apart from its rows, and we use them: %s.",
	}},
	{tally.UnusedColumn, phrase{"Diese Spalten enthalten Zahlen, die wir nicht verwendet haben: %s.", "These columns hold figures that we did not use: %s."}},
	{
		tally.OtherSheet,
		phrase{
			"Blätter mit anderen Überschriften haben wir nicht gelesen: %s.",
			"We left out sheets with other headers (choose one to read it, or use --sheet): %s.",
		},
	},
	{tally.SumRow, phrase{"Als Summen übergangen: %s.", "Skipped as sums: %s."}},
	{tally.TextRow, phrase{"Als Text ohne Zahlen übergangen: %s.", "Skipped as text without figures: %s."}},
	{tally.HeaderRow, phrase{"Als wiederholte Überschriften übergangen: %s.", "Skipped as repeated headers: %s."}},
	{tally.HiddenRow, phrase{"Ausgeblendet, deshalb geprüft, aber nicht in den Summen: %s.", "Hidden, so checked but left out of the sums: %s."}},
	{tally.DuplicateRow, phrase{"Doppelt, deshalb nicht in den Summen: %s.", "Duplicates, so left out of the sums: %s."}},
}

// Notices says how a file was read.
func (l Lang) Notices(all []tally.Notice, tariffs []*pricing.Tariff) (sentences []string) {
	places := map[tally.NoticeKind][]string{}
	var last []string
	for _, n := range all {
		switch n.Kind {
		case tally.NoAmounts:
			sentences = append(sentences, l.T("Wir finden keine Spalte mit einem Betrag des Versorgers. Wir haben nur nachgerechnet und nichts verglichen.",
				"We find no column with a supplier's amount. We have only recomputed, and nothing was compared."))
		case tally.Sideways:
			sentences = append(sentences, l.T("Jede Rechnung steht in einer Spalte. Wir haben die Tabelle gedreht: „Zeile 2“ meint Spalte B.",
				"Each bill stands in a column. We have turned the table: \"row 2\" means column B."))
		case tally.PeriodFromTitle:
			sentences = append(sentences, l.T("Den Zeitraum %s haben wir aus der Überschrift.", "We took the period %s from the title.", l.Period(n.Period)))
		case tally.TariffFromTitle:
			sentences = append(sentences, l.T("Den Tarif %s haben wir aus der Überschrift.", "We took the tariff %s from the title.", l.quoted(n.Text)))
		case tally.CapacityFromTitle:
			sentences = append(sentences, l.T("Die Leistung von %s haben wir aus der Überschrift.", "We took the capacity of %s from the title.", n.Text))
		case tally.NoSurcharge:
			sentences = append(sentences, l.T(
				"Das Preisblatt lässt einen Zuschlag offen. Für %s gehen die meisten Rechnungen ohne ihn auf. Deshalb rechnen wir auch die übrigen ohne ihn.",
				"The price sheet leaves a surcharge open. For %s most bills come out without it, so we compute the others without it too.", l.Period(n.Period)))
		case tally.StatedPrice:
			places[n.Kind] = append(places[n.Kind], n.Text+" "+l.Price(n.Price))
		case tally.ReadAs:
			sentences = append(sentences, l.T(
				"Die Spalte %s lesen wir als %s, denn so gehen die Rechnungen auf.",
				"We read the column %s as %s, because the bills then agree.",
				l.quoted(n.Text), l.meaning(n, tariffs),
			))
		case tally.MoreRows:
			last = append(last, l.T("Dazu kommen %s weitere solche Zeilen.", "There are %s more such rows.", l.Int(n.Row)))
		default:
			places[n.Kind] = append(places[n.Kind], l.placeOf(n))
		}
	}
	for _, listed := range listedNotices {
		if len(places[listed.kind]) > 0 {
			sentences = append(sentences, l.say(listed.wording, strings.Join(places[listed.kind], ", ")))
		}
	}
	return append(sentences, last...)
}

func (l Lang) quoted(text string) string {
	return l.T("„%s“", "\"%s\"", strings.Join(strings.Fields(text), " "))
}

func (l Lang) meaning(n tally.Notice, tariffs []*pricing.Tariff) string {
	name := l.Column(n.Field, tariffs)
	if n.Gross {
		name = strings.TrimSuffix(name, l.T(" (netto)", " (net)")) + l.T(" (brutto)", " (gross)")
	}
	if n.Unit != "" {
		name += " in " + Unit(n.Unit)
	}
	return name
}

func (l Lang) placeOf(n tally.Notice) string {
	if n.Row == 0 {
		return l.quoted(n.Text)
	}
	place := strings.TrimSpace(n.Sheet + " " + l.T("Zeile %s", "row %s", l.Int(n.Row)))
	switch {
	case n.Kind == tally.DuplicateRow:
		return place + l.T(" (wie Zeile %s)", " (like row %s)", n.Text)
	case n.Text != "" && n.Kind != tally.HeaderRow:
		return place + " (" + l.quoted(n.Text) + ")"
	}
	return place
}

// OddPrice points out a price that differs from the neighbours'.
func (l Lang) OddPrice(p tally.OddPrice) string {
	who := strings.Join(p.References, ", ")
	if p.Bills > len(p.References) {
		who += l.T(" und %s weitere", " and %s more", l.Int(p.Bills-len(p.References)))
	}
	item := strings.TrimPrefix(p.Supplier+", "+l.Name(p.Name), ", ")
	found := l.T("%s, %s: Bei %s stehen %s, in %s anderen Rechnungen %s.", "%s, %s: %s has %s, and %s other bills have %s.",
		item, l.Period(p.Period), who, l.Price(p.Price), l.Int(p.Others), l.Price(p.Usual))
	if p.Price.Value.Cmp(p.Usual.Value) < 0 {
		return found + l.T(" Das kann an einer Preisstufe oder einem älteren Vertrag liegen.", " A price zone or an older contract may explain it.")
	}
	if p.Net.Known() {
		found += l.T(" Das macht vor Umsatzsteuer %s aus.", " That comes to %s before VAT.", l.Money(p.Net))
	}
	return found + l.T(" Fragen Sie den Versorger nach dem Grund.", " Ask the supplier why.")
}
