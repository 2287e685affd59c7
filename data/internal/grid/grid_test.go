package grid_test

import (
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/internal/grid"
	"github.com/waermecheck/waermecheck/data/internal/wordbox"
)

// read shows each record as "header=cell", and any other line as it is.
func read(text string) string {
	var out []string
	isName := func(text string) bool { return strings.HasSuffix(text, "preis") }
	for _, line := range grid.OnPages([]wordbox.Page{wordbox.OfText(text)}, isName)[0] {
		if line.IsSentence {
			out = append(out, line.Text)
		}
		var cells []string
		for i, cell := range line.Cells {
			cells = append(cells, strings.ReplaceAll(line.Table.Columns[i].Header, "\n", " ")+"="+cell.Text)
		}
		if cells != nil {
			out = append(out, strings.Join(cells, "|"))
		}
	}
	return strings.Join(out, "\n")
}

func TestTablesOnAPage(t *testing.T) {
	for name, c := range map[string]struct{ text, want string }{
		"a stacked header": {`
Posten        Preis    Menge     Betrag
              €/MWh      MWh          €
Arbeit        90,00    15,00   1.350,00`, "Posten=Arbeit|Preis €/MWh=90,00|Menge MWh=15,00|Betrag €=1.350,00"},
		"cells that wrap": {`
Posten        Zeitraum          Menge     Betrag
Verbrauchs-   01.01.2025 -      9.000   1.350,00
preis         30.06.2025          kWh`, "Posten=Verbrauchspreis|Zeitraum=01.01.2025 - 30.06.2025|Menge=9.000 kWh|Betrag=1.350,00"},
		"a table that goes on after running text": {`
Posten        Menge    Preis     Betrag
Arbeit        9.000    15,00   1.350,00
Die folgende Zeile gilt nach dem Vertrag vom Herbst für das ganze Haus und alle Wohnungen.
Grund            10    50,00     500,00`, "Posten=Arbeit|Menge=9.000|Preis=15,00|Betrag=1.350,00\n" +
			"Die folgende Zeile gilt nach dem Vertrag vom Herbst für das ganze Haus und alle Wohnungen.\n" +
			"Posten=Grund|Menge=10|Preis=50,00|Betrag=500,00"},
		"sentences across rows": {`
Das Haus hat dieses Jahr viel Wärme gebraucht und dabei Kosten verursacht. Der Vermieter
trägt davon 746,65 €. Mehr steht unten.`, "Das Haus hat dieses Jahr viel Wärme gebraucht und dabei Kosten verursacht.\n" +
			"Der Vermieter trägt davon 746,65 €.\nMehr steht unten."},
	} {
		if got := read(c.text); got != c.want {
			t.Errorf("%s reads as\n%s\nwant\n%s", name, got, c.want)
		}
	}
}
