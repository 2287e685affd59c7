package bundle

import (
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/pricing/tally"
)

func TestTheSenderComesFromTheTable(t *testing.T) {
	for row, want := range map[[2]string]string{
		{"Nachname;Vorname;Straße;PLZ;Ort", "Muster;Erika;Weg 4;24143;Kiel"}: "Erika Muster|Weg 4\n24143 Kiel|",
		{"Mitglied;Anschrift;Kunden-Nr.", "Muster, Erika;Weg 4;77"}:          "Erika Muster|Weg 4\n[PLZ und Ort]|77",
		{"Mieter;Adresse", "Muster;Weg 4, 24143 Kiel"}:                       "Muster|Weg 4\n24143 Kiel|",
		{"Mitglied;Anschrift", "4100;Weg 4"}:                                 "||",
		{"Objekt;Name des Versorgers", "Weg 4;Dorfwärme"}:                    "||",
	} {
		e := &tally.Entry{}
		for cell := range strings.SplitSeq(row[1], ";") {
			e.Cells = append(e.Cells, tally.Cell{Text: cell})
		}
		who := senderOf(strings.Split(row[0], ";"), e)
		if got := who.Name + "|" + who.Address + "|" + who.Number; got != want {
			t.Errorf("%s: %q, want %q", row[0], got, want)
		}
	}
}
