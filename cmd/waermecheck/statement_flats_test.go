package main

import (
	"os"
	"testing"
)

func TestStatementWithFlats(t *testing.T) {
	body, err := os.ReadFile("../../data/flats/testdata/statement.json")
	check(t, err)
	rows, err := os.ReadFile("../../data/flats/testdata/flats.csv")
	check(t, err)
	c := newCLI(t)
	table, wrong := c.file("flats.csv", rows), c.file("wrong.csv", []byte("Wohnung;Fläche\nEG;-50\n"))
	// 50, 80 and 80 m² are 10 more than 200, and 1,200 units at 0.70 € are 25 € less than 865 €.
	contains(t, c.run(done, string(body), "statement", "-", "--flats", table), "10.00 m² too much", "+25.00 €", "Skipped as a sum: row 7")
	contains(t, c.run(done, string(body), "statement", "-", "--flats", table, "--json"), `"fit": "above"`, `"at_stake": "25.00"`)
	contains(t, c.run(badInput, string(body), "statement", "-", "--flats", wrong), `wrong.csv: Row 2, column "Fläche": Enter a number above 0.`)
}
