package main

import (
	"encoding/json"
	"os"
	"testing"
)

const anInvoice = "../../data/reading/testdata/ubl.xml"

func TestAReadingGoesIntoACheck(t *testing.T) {
	c := newCLI(t)
	contains(t, c.run(done, "", "read", anInvoice), "Arbeitspreis Fernwärme", "1,298.00", "2,150.16")

	file, err := os.ReadFile(anInvoice)
	check(t, err)
	var reading struct {
		Kind  string          `json:"kind"`
		Check json.RawMessage `json:"check"`
	}
	check(t, json.Unmarshal([]byte(c.run(done, string(file), "read", "-", "--json")), &reading))
	if reading.Kind != "bill" {
		t.Errorf("the kind is %q", reading.Kind)
	}
	contains(t, c.run(done, string(reading.Check), "check", "-", "--json"), `"verdict": "matches"`, `"gross": "2150.16"`)
}

func TestReadNamesTheFileThatItRefuses(t *testing.T) {
	c := newCLI(t)
	contains(t, c.run(badInput, "", "read", anInvoice, c.file("notes.txt", []byte("Fernwärme 2024"))), "notes.txt: ")
	contains(t, c.run(badInput, "", "read", c.file("cut.pdf", []byte("%PDF-1.7\n1 0 obj"))), "cut.pdf: ", "damaged")
}
