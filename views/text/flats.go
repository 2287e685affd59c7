package text

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// FlatsTitle heads the pages for a building's flats, and names the buttons that lead there.
func (l Lang) FlatsTitle() string {
	return l.T("Alle Wohnungen des Hauses prüfen", "Check all the building's flats")
}

// FlatsHeadline is the outcome for a building's flats in a sentence.
func (l Lang) FlatsHeadline(r *statement.FlatsResult) string {
	has := func(fit statement.Fit) bool {
		return slices.ContainsFunc(r.Sums, func(s statement.Sum) bool { return s.Fit == fit })
	}
	switch {
	case len(r.Flats) == 0:
		return l.T("Bitte prüfen Sie zuerst eine Angabe der Abrechnung.", "Please check an entry of the statement first.")
	case has(statement.Above):
		return l.T("Die Wohnungen ergeben zusammen mehr als das Haus.", "Together the flats come to more than the building.")
	case len(flatsWith(r, verify.TooHigh, verify.TooLow)) > 0:
		return l.T("Nicht jede Wohnung ist richtig gerechnet.", "Not every flat is worked out right.")
	case slices.Contains([]verify.Outcome{verify.TooHigh, verify.TooLow, statement.RuleBroken}, r.Outcome):
		return l.T("Die Abrechnung hat einen Fehler, der das ganze Haus betrifft.", "The statement has an error that concerns the whole building.")
	case r.Outcome == verify.CheckEntry:
		return l.T("Bitte prüfen Sie zuerst eine Zahl in Ihrer Tabelle.", "Please check a figure in your spreadsheet first.")
	case r.Outcome == verify.Questionable:
		return l.T("Wir finden keinen sicheren Fehler, aber etwas ist zu klären.", "We find no certain error, but something needs settling.")
	case r.Outcome == verify.AllRight:
		return l.T("Jede Wohnung ist richtig gerechnet, und die Summen passen zum Haus.", "Every flat is worked out right, and the sums fit the building.")
	case has(statement.Below):
		return l.T(
			"Wir finden keinen Fehler. Die Tabelle deckt nicht das ganze Haus ab.",
			"We find no error. The spreadsheet does not cover the whole building.",
		)
	}
	return l.T("Wir finden keinen Fehler, konnten aber nicht alles vergleichen.", "We find no error, but could not compare everything.")
}

// flatsWith names the flats whose own figures give one of some outcomes.
func flatsWith(r *statement.FlatsResult, outcomes ...verify.Outcome) (names []string) {
	for _, flat := range r.Flats {
		isOwn := len(flat.Findings) > 0
		if flat.Outcome == verify.CheckEntry || flat.Outcome == verify.Questionable {
			isOwn = isOwn || len(flat.Questions) > 0 || flat.Unexplained.Known()
		}
		if isOwn && slices.Contains(outcomes, flat.Outcome) {
			names = append(names, flat.Name)
		}
	}
	return names
}

// firstFew lists some names, and counts the others.
func (l Lang) firstFew(names []string) string {
	const most = 5
	if len(names) > most {
		names = append(slices.Clone(names[:most]), l.T("%s weitere", "%s more", l.Int(len(names)-most)))
	}
	return l.List(names)
}

// FlatsSummary counts the rows, names those that do not come out, and says what a sum that does not fit means.
func (l Lang) FlatsSummary(r *statement.FlatsResult) []string {
	if len(r.Flats) == 0 {
		return []string{l.T("Bis das geklärt ist, prüfen wir die Wohnungen nicht.", "Until that is settled we do not check the flats.")}
	}
	sentences := []string{l.T("Gelesene Zeilen: %s.", "Rows read: %s.", l.Int(len(r.Flats)))}
	wrong, open := flatsWith(r, verify.TooHigh, verify.TooLow), flatsWith(r, verify.CheckEntry, verify.Questionable)
	if len(wrong) > 0 {
		sentences[0] += l.T(" Falsch gerechnet: %s.", " Worked out wrong: %s.", l.firstFew(wrong))
	}
	if len(open) > 0 {
		sentences[0] += l.T(" Zu klären: %s.", " To be settled: %s.", l.firstFew(open))
	}
	for _, fit := range []statement.Fit{statement.Above, statement.PerhapsAbove, statement.Below} {
		if slices.ContainsFunc(r.Sums, func(s statement.Sum) bool { return s.Fit == fit }) {
			sentences = append(sentences, l.say(fitMeanings[fit]))
		}
	}
	var columns []string
	for _, header := range r.Unread {
		columns = append(columns, l.T("„%s“", "“%s”", header))
	}
	if len(columns) > 0 {
		sentences = append(sentences, l.T(
			"Nicht geprüft sind diese Spalten mit Zahlen: %s. "+
				"Gehört eine dazu, nennen Sie sie etwa „Einheiten Heizung“, „Warmwasser m³“, „Grundkosten Heizung“ oder „Summe“.",
			"These columns of figures were not checked: %s. "+
				"If one belongs in the check, head it “Heating units”, “Hot water m³”, “Heating base costs” or “Total”, say.",
			l.List(columns),
		))
	}
	return sentences
}

var fitMeanings = map[statement.Fit]phrase{
	statement.Above: {
		"Eine Summe liegt über der Zahl des Hauses, und Rundung erklärt das nicht. Vergleichen Sie die Tabelle mit den Abrechnungen, und fragen Sie dann nach.",
		"A sum is above the building's figure, and rounding does not explain it. Compare the spreadsheet with the statements, and then ask about it.",
	},
	statement.PerhapsAbove: {
		"Eine zu hohe Summe kann an der Tabelle liegen: Umzug ohne Daten, doppelte Zeile, Tippfehler, Gebühren, andere Fläche oder Nutzergruppe.",
		"A sum that is too high may be due to the spreadsheet: a move without dates, a repeated row, a slip, fees, another area or user group.",
	},
	statement.Below: {
		"Eine Summe unter der Zahl des Hauses ist kein Fehler. Es können Wohnungen, Gewerbe oder Leerstand fehlen.",
		"A sum below the building's figure is no error. Flats, shops or vacant periods may be missing.",
	},
}

var measures = map[statement.Measure]phrase{
	statement.OfArea:    {"Fläche", "Area"},
	statement.OfUnits:   {"Einheiten", "Units"},
	statement.OfAmounts: {"Beträge", "Amounts"},
}

// SumName says what a sum adds up.
func (l Lang) SumName(s statement.Sum) string {
	if s.Item == "" {
		return l.say(measures[s.Of])
	}
	return l.say(measures[s.Of]) + ": " + l.Name(s.Name)
}

// SumFigure writes one of a sum's figures with its unit.
func (l Lang) SumFigure(s statement.Sum, figure exact.Number) string {
	units := map[statement.Measure]string{statement.OfArea: "m²", statement.OfAmounts: "€"}
	return l.withUnit(figure, units[s.Of])
}

// SumFit says by how much a sum is off.
func (l Lang) SumFit(s statement.Sum) string {
	off, share := l.SumFigure(s, s.Difference.Abs()), l.Percent(s.Percent)
	switch s.Fit {
	case statement.Above:
		return l.T("%s zu viel (%s)", "%s too much (%s)", off, share)
	case statement.PerhapsAbove:
		return l.T("%s mehr, zu klären", "%s more, to be settled", off)
	case statement.Below:
		return l.T("%s nicht abgedeckt (%s)", "%s not covered (%s)", off, share)
	}
	if s.Of == statement.OfAmounts && s.Difference.Abs().Cmp(exact.One) >= 0 {
		return l.T("%s Unterschied, durch Rundung möglich", "%s apart, which rounding may explain", off)
	}
	return l.T("Passt", "Fits")
}

// FlatPlace says where a row stands, and for which days.
func (l Lang) FlatPlace(f statement.CheckedFlat) string {
	place := l.T("Zeile %s", "Row %s", l.Int(f.Row))
	if f.Occupied.From != 0 {
		place += ", " + l.Period(f.Occupied)
	}
	return place
}

// FlatRemarks words a row's own findings and questions.
func (l Lang) FlatRemarks(f statement.CheckedFlat) (sentences []string) {
	for _, finding := range f.Findings {
		sentences = append(sentences, l.Cause(finding)+" ("+l.Signed(finding.Amount)+"). "+l.Finding(finding))
	}
	for _, n := range f.Questions {
		sentences = append(sentences, l.flatQuestion(n))
	}
	if f.Unexplained.Known() {
		sentences = append(sentences, l.T("Die Summe weicht um %s von den Posten ab. Das kann eine Gebühr, eine Gutschrift oder ein Fehler sein.",
			"The total differs from the lines by %s. That may be a fee, a credit or an error.", l.Signed(f.Unexplained)))
	}
	if f.LacksDates {
		sentences = append(sentences, l.T("Die Grundkosten rechnen wir nach, wenn die Spalten „Von“ und „Bis“ die Nutzungszeit nennen.",
			"We recompute the base costs once the columns “From” and “To” give the stay."))
	}
	return sentences
}

// flatQuestion speaks of a row, where a statement's note speaks to its tenant.
func (l Lang) flatQuestion(n verify.Note) string {
	name, theirs, ours := l.Name(n.Name), l.Figure(n.Theirs), l.Figure(n.Ours)
	switch {
	case n.Code == statement.PerhapsMoved:
		return l.T("%s: Berechnet sind %s, für den ganzen Zeitraum wären es %s. Nennen Sie nach einem Umzug die Nutzungszeit unter „Von“ und „Bis“.",
			"%s: %s are charged, and the whole period would cost %s. After a move, give the stay under “From” and “To”.", name, theirs, ours)
	case n.DoubtsEntry():
		return l.T("%s: Die Tabelle nennt %s, Preis mal Einheiten ergibt %s. Das sieht nach einem Tippfehler aus. Vergleichen Sie die Zeile mit dem Papier.",
			"%s: the spreadsheet says %s, and price times units gives %s. That looks like a slip. Compare the row with the paper.", name, theirs, ours)
	}
	_, body, source := l.Note(n)
	if source == "" {
		return body
	}
	return body + " (" + source + ")"
}

// FlatsFindingsAdvice stands above the findings about the building.
func (l Lang) FlatsFindingsAdvice() string {
	return l.T("Ein Betrag gilt für alle Zeilen der Tabelle zusammen, soweit ihre Zahlen ihn zeigen.",
		"An amount is for all rows of the spreadsheet together, as far as their figures show it.")
}

// FlatsBasis names what was left out of the file, and what no table can show.
func (l Lang) FlatsBasis(r *statement.FlatsResult) (sentences []string) {
	var rows []string
	for _, row := range r.SumRows {
		rows = append(rows, l.Int(row))
	}
	if len(rows) > 0 {
		sentences = append(sentences, l.T("Als Summe übersprungen: Zeile %s.", "Skipped as a sum: row %s.", l.List(rows)))
	}
	if slices.ContainsFunc(r.Flats, func(f statement.CheckedFlat) bool { return f.Worked.Known() && f.Occupied.From != 0 }) {
		sentences = append(sentences, l.T("Nach einem Umzug errechnen wir die Grundkosten der Heizung nach Gradtagen. Nach Zeit ist ebenso zulässig.",
			"After a move we work out heating's base costs by degree days. By time is just as lawful."))
	}
	return append(sentences, l.StatementLimits(), l.NoLegalAdvice(r.LawAsOf))
}

// FlatFigures lists the amounts that a row has.
func (l Lang) FlatFigures(f statement.CheckedFlat) (facts []Fact) {
	if f.Theirs.Known() {
		facts = append(facts, Fact{l.T("Laut Tabelle", "As stated"), l.Money(f.Theirs)})
	}
	if f.Worked.Known() {
		facts = append(facts, Fact{l.T("Aus den Einheiten", "From the units"), l.Money(f.Worked)})
	}
	if f.FromBuilding.Sign() != 0 {
		facts = append(facts, Fact{l.T("Anteil an Fehlern des Hauses", "Share of the building's errors"), l.Signed(f.FromBuilding)})
	}
	return facts
}
