package csv

import (
	"cmp"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/views/report/internal/cells"
	"github.com/waermecheck/waermecheck/views/text"
)

// Flats lists a building's flats with their results.
func Flats(l text.Lang, r *statement.FlatsResult) []byte {
	rows := [][]cells.Cell{cells.Texts(
		l.T("Wohnung", "Flat"), l.T("Zeile", "Row"), l.T("Von", "From"), l.T("Bis", "To"), l.T("Ergebnis", "Result"),
		l.T("Laut Tabelle (€)", "As stated (€)"), l.T("Aus den Einheiten (€)", "From the units (€)"),
		l.T("Eigene Fehler (€)", "Own errors (€)"), l.T("Fehler des Hauses (€)", "Building's errors (€)"), l.T("Erklärung", "Explanation"),
	)}
	for _, f := range r.Flats {
		stay := cmp.Or(f.Occupied, r.Period)
		rows = append(rows, []cells.Cell{
			cells.Words(f.Name), cells.Count(f.Row), {Date: stay.From}, {Date: stay.To}, cells.Words(l.Outcome(f.Outcome)),
			cells.Euros(f.Theirs), cells.Euros(f.Worked), cells.Euros(f.AtStake), cells.Euros(f.FromBuilding),
			cells.Words(strings.Join(l.FlatRemarks(f), " ")),
		})
	}
	return append([]byte("\ufeff"), encode(rows)...)
}
