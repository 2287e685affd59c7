package main

import (
	"os"
	"path/filepath"
	"testing"
)

// The earlier price is made up. 5,100 kWh × 6 ct + 604.88 + 37.47 = 948.35 net, and 1,128.54 gross in place of 1,406.50.
func TestBatchTellsWhatTheRisesCost(t *testing.T) {
	c := newCLI(t)
	earlier := c.file("earlier.json", []byte(`{"fuw-niedertemperatur":{"date":"2020-12-31","prices":{"energy":"6 ct/kWh"}}}`))
	bills := c.file("bills.csv", []byte(cleanFile+"Nord 1;iqony;01.07.2026;30.09.2026;15;900;1,5;400,00\n"))
	out := filepath.Join(c.dir, "out.csv")
	contains(t, c.run(done, "", "batch", bills, "--baseline", earlier, "--out", out),
		"The price rises cost 555.92 €", "no earlier price applies to: 1", "adviser or a court")
	written, err := os.ReadFile(out)
	check(t, err)
	contains(t, string(written), "Differenz durch Erhöhungen (€)", "1406,50;1128,54;277,96;2;", "400,00;;;4;")
	contains(t, c.run(done, "", "batch", bills, "--baseline", earlier, "--json"), `"gross":"1128.54","difference":"277.96"`)

	if again := c.rows(written); again[:len(wanted)] != wanted {
		t.Errorf("the export reads as %s", again)
	}
	for file, cause := range map[string]string{
		`{"nowhere":{"prices":{"energy":"6 ct/kWh"}}}`: "nowhere",
		`{"iqony":{"prices":{"enrgy":"6 ct/kWh"}}}`:    "iqony.prices.enrgy",
		`{"iqony":null}`: "earlier price",
	} {
		contains(t, c.run(badInput, "", "batch", bills, "--baseline", c.file("bad.json", []byte(file))), cause)
	}
}
