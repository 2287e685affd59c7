package reading

import (
	"fmt"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

// The parts of a made-up statement. The flat has a tenth of the area.
const (
	statementHead = "Herrn Max Mustermann, Musterweg 8\nHeizkostenabrechnung, Abrechnungszeitraum 01.01.2025 - 31.12.2025\ncolumns l20 r190\n" +
		"Fernwärme 120.000 kWh | 18.000,00 €\nWartung | 2.000,00 €\nSumme | 20.000,00 €\n" +
		"Warmwasser: 2,5 x 220,8 m³ x (60 - 10) : 1,15 = 24.000 kWh = 20,00 % | 4.000,00 €\nMiete Warmwasserzähler | 400,00 €\n\n"
	linesInRows = "columns l20 r85 r110 r140 r165 r190\nHeizung\n" +
		"30 % Grundkosten | 4.800,00 | 800,00 m² | 6,000000 | 80,00 | 480,00\n70 % Verbrauchskosten | 11.200,00 | 80,000 | 140,000000 | 5,000 | 700,00\n" +
		"Warmwasser\n30 % Grundkosten | 1.320,00 | 800,00 m² | 1,650000 | 80,00 | 132,00\n" +
		"70 % Verbrauchskosten | 3.080,00 | 220,80 | 13,949275 | 20,00 | 278,99\nKaltwasser | 3.000,00 | 600,00 m³ | 5,000000 | 50,00 | 250,00\n"
	linesInColumns = "columns l20 r120 r190\nHeizung\n | Grundkosten 30 % | Verbrauchskosten 70 %\nKosten des Hauses | 4.800,00 € | 11.200,00 €\n" +
		"Einheiten des Hauses | 800,00 | 80,000\nPreis | 6,000000 | 140,000000\nIhre Einheiten | 80,00 | 5,000\nIhre Kosten | 480,00 € | 700,00 €\n\n" +
		"Warmwasser\n | Grundkosten 30 % | Verbrauchskosten 70 %\nKosten des Hauses | 1.320,00 € | 3.080,00 €\n" +
		"Einheiten des Hauses | 800,00 | 220,80\nPreis | 1,650000 | 13,949275\nIhre Einheiten | 80,00 | 20,00\nIhre Kosten | 132,00 € | 278,99 €\n"
	statementFoot = "\ncolumns l20 r190\nIhre Heiz- und Warmwasserkosten | 1.590,99 €\nVorauszahlungen | 1.500,00 €\nNachzahlung | 90,99 €\n\n" +
		"CO2-Ausstoß | 24.000 kg\nCO2-Kosten | 1.000,00 €\nAnteil Vermieter 40 % | 400,00 €\ndavon für Ihre Wohnung | 31,60 €"
)

// summary is what a reading says, as the check of a statement sees it.
func summary(t *testing.T, r *Reading) string {
	t.Helper()
	if r.Kind != Statement {
		t.Fatalf("the kind is %s", r.Kind)
	}
	encoded, err := input.EncodeJSON(r)
	check(t, err)
	if strings.Contains(string(encoded), "Muster") {
		t.Errorf("a name is in %s", encoded)
	}
	result, err := statement.Check(r.Statement)
	check(t, err)
	parts := []string{result.Theirs.String(), r.Statement.Balance.String(), result.AtStake.String()}
	for topic, aspect := range result.Aspects.All() {
		parts = append(parts, string(topic)+" "+string(aspect.Status))
	}
	for _, cut := range result.Cuts {
		parts = append(parts, string(cut.Code))
	}
	return strings.Join(parts, ", ")
}

const statementReads = "1590.99, 90.99, 0.00, arithmetic ok, split ok, costs ok, co2 question, dates unchecked, level ok, no_hot_water_meter"

func TestStatements(t *testing.T) {
	for _, lines := range []string{linesInRows, linesInColumns} {
		r := mustRead(t, Reader{}, printPDF(t, statementHead+lines+statementFoot))
		if got := summary(t, r); got != statementReads || len(r.Doubts) > 0 {
			t.Errorf("reads as\n%s\nwant\n%s\nwith doubts %v", got, statementReads, r.Doubts)
		}
	}
}

func TestAStatementAsAPhoto(t *testing.T) {
	r := mustRead(t, withTesseract(t), photograph(t, printPDF(t, statementHead+linesInRows+statementFoot), 1, 0)...)
	if got := summary(t, r); got != statementReads {
		t.Errorf("reads as\n%s\nwant\n%s", got, statementReads)
	}
}

func TestAWrongLineOfAStatementStays(t *testing.T) {
	rows := strings.NewReplacer("| 700,00", "| 790,00", "1.590,99", "1.680,99", "| 90,99", "| 180,99").Replace(statementHead + linesInRows + statementFoot)
	r := mustRead(t, Reader{}, printPDF(t, rows))
	if got := summary(t, r); !strings.HasPrefix(got, "1680.99, 180.99, 90.00, arithmetic fault") || len(r.Doubts) == 0 {
		t.Errorf("reads as %s, with doubts %v", got, r.Doubts)
	}
}

func TestAWrongLineWithAWrappedCellStays(t *testing.T) {
	const rows = `columns l20 r85 r115 r140 r160 r190
Heiz- und Warmwasserkostenabrechnung
Abrechnungszeitraum 01.01.2025 - 31.12.2025
30 % Grundkosten Heizung | 3.327,49 | : 655,000 m² | = 5,080137 | x 61,0 | = 309,89
 | | : 30.120,000
70 % Verbrauchskosten Heizung | 7.764,13 | | = 0,257773 | x 2480 | = 675,28
 | | Einh.
Ihre Gesamtkosten | | | | | 985,17`
	r := mustRead(t, Reader{}, printPDF(t, rows))
	if r.Statement == nil || len(r.Statement.Lines) != 2 {
		t.Fatalf("reads as %+v", r)
	}
	line := r.Statement.Lines[1]
	got := fmt.Sprint(line.Part, " ", line.TotalUnits, " ", line.Price, " ", line.Units, " ", line.Amount, " ", line.Share.Known())
	if got != "7764.13 30120.000 0.257773 2480 675.28 false" {
		t.Errorf("the line reads as %s", got)
	}
}

func TestAPartWhoseEuroSignWrapsIsRead(t *testing.T) {
	const rows = `columns l20 r85 r115 r140 r165 r190
Heizkostenabrechnung
Abrechnungszeitraum 01.01.2025 - 31.12.2025
 | 3.282,51
Heizung Grundkosten 30 % | | 560,00 m² | 5,861625 | 54,30 m² | 318,29 €
 | €
 | 7.659,18
Heizung Verbrauchskosten 70 % | | 7.200,00 Einh. | 1,063775 | 612,00 Einh. | 651,03 €
 | €
Ihre Gesamtkosten | | | | | 969,32 €`
	r := mustRead(t, Reader{}, printPDF(t, rows))
	if r.Statement == nil || len(r.Statement.Lines) != 2 {
		t.Fatalf("reads as %+v", r)
	}
	got := fmt.Sprint(r.Statement.Lines[0].Part, " ", r.Statement.Lines[1].Part, " ", r.Statement.Total)
	if got != "3282.51 7659.18 969.32" {
		t.Errorf("parts and total read as %s", got)
	}
}
