package content

import (
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/text"
)

// FlatSums is the table of the flats beside the building.
func FlatSums(l text.Lang, r *statement.FlatsResult) [][]string {
	table := [][]string{{l.T("Summe", "Sum"), l.T("Wohnungen", "Flats"), l.T("Haus", "Building"), l.T("Ergebnis", "Result")}}
	for _, sum := range r.Sums {
		table = append(table, []string{l.SumName(sum), l.SumFigure(sum, sum.Flats), l.SumFigure(sum, sum.Building), l.SumFit(sum)})
	}
	return table
}

// FlatRows is the table with a row for each flat.
func FlatRows(l text.Lang, r *statement.FlatsResult) [][]string {
	table := [][]string{{
		l.T("Wohnung", "Flat"), "", l.T("Laut Tabelle", "As stated"), l.T("Aus den Einheiten", "From the units"),
		l.T("Eigene Fehler", "Own errors"), l.T("Fehler des Hauses", "Building's errors"), l.T("Ergebnis", "Result"),
	}}
	euros := func(m exact.Money) string {
		if m.Sign() == 0 {
			return "–"
		}
		return l.Money(m)
	}
	for _, f := range r.Flats {
		row := []string{f.Name, l.FlatPlace(f), euros(f.Theirs), euros(f.Worked), euros(f.AtStake), euros(f.FromBuilding), l.Outcome(f.Outcome)}
		table = append(table, row)
	}
	return table
}

// FlatsPassages are what a report on the flats says below its tables.
func FlatsPassages(l text.Lang, r *statement.FlatsResult) []Passage {
	findings := Each(r.Findings, func(f verify.Finding) string { return Finding(l, f) })
	if len(findings) > 0 {
		findings = append(findings, l.FlatsFindingsAdvice())
	}
	passages := []Passage{
		{l.T("Für das ganze Haus", "For the whole building"), findings},
		{l.T("Zu klären", "To be settled"), Each(r.Questions, func(n verify.Note) string { return Note(l, n) })},
	}
	for _, flat := range r.Flats {
		passages = append(passages, Passage{flat.Name + " (" + l.FlatPlace(flat) + ")", l.FlatRemarks(flat)})
	}
	return append(passages, Passage{l.T("Grundlage", "Basis"), l.FlatsBasis(r)})
}
