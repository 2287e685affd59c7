package terminal

import (
	"strings"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/text"
)

// Flats writes the result for a building's flats as readable tables.
func Flats(l text.Lang, r *statement.FlatsResult) string {
	out := Printable(l.T("Wohnungen des Hauses", "The building's flats")+", "+l.Period(r.Period)) + "\n\n" +
		Printable(l.Outcome(r.Outcome)+": "+l.FlatsHeadline(r)) + "\n" + indented(l.FlatsSummary(r))
	if len(r.Sums) > 0 {
		out += "\n" + Columns("lrrl", sumsTable(l, r))
	}
	if len(r.Flats) > 0 {
		out += "\n" + Columns("llrrrrl", flatsTable(l, r))
	}
	findings := content.Each(r.Findings, func(f verify.Finding) string { return content.Finding(l, f) })
	if len(findings) > 0 {
		findings = append(findings, l.FlatsFindingsAdvice())
	}
	out += section(l.T("Für das ganze Haus", "For the whole building"), findings)
	out += section(l.T("Zu klären", "To be settled"), content.Each(r.Questions, func(n verify.Note) string { return content.Note(l, n) }))
	var remarks strings.Builder
	for _, flat := range r.Flats {
		remarks.WriteString(section(Printable(flat.Name+" ("+l.FlatPlace(flat)+")"), l.FlatRemarks(flat)))
	}
	out += remarks.String()
	return out + section(l.T("Grundlage", "Basis"), l.FlatsBasis(r))
}

func sumsTable(l text.Lang, r *statement.FlatsResult) [][]string {
	table := [][]string{{l.T("Summe", "Sum"), l.T("Wohnungen", "Flats"), l.T("Haus", "Building"), l.T("Ergebnis", "Result")}}
	for _, sum := range r.Sums {
		table = append(table, []string{l.SumName(sum), l.SumFigure(sum, sum.Flats), l.SumFigure(sum, sum.Building), l.SumFit(sum)})
	}
	return table
}

func flatsTable(l text.Lang, r *statement.FlatsResult) [][]string {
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
		row := []string{Printable(f.Name), l.FlatPlace(f), euros(f.Theirs), euros(f.Worked), euros(f.AtStake), euros(f.FromBuilding), l.Outcome(f.Outcome)}
		table = append(table, row)
	}
	return table
}
