package main

import (
	"archive/zip"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

const associations = "../../data/batch/testdata/corpus/associations/"

// said returns what the command prints for a file, on both streams.
func (c cli) said(file string, args ...string) string {
	var both strings.Builder
	a := &app{ctx: c.t.Context(), stdin: strings.NewReader(file), stdout: &both, stderr: &both}
	a.run(append([]string{"--db", c.db, "batch"}, args...))
	return both.String()
}

func TestACountIsNoName(t *testing.T) {
	contains(t, newCLI(t).said("", associations+"count-beside-name.xlsx", "--tariff", "own", "--json"), `"row":4,"reference":"Rüttenscheider Str. 3a"`)
}

func TestFloatNoiseIsNoDigit(t *testing.T) {
	contains(t, newCLI(t).said("", associations+"batch-float-noise.csv", "--json"), `"supplier_gross":"983.57"`)
}

func TestEveryUnitPriceIsHeldAgainstTheNeighbours(t *testing.T) {
	contains(t, newCLI(t).said("", associations+"odd-capacity-price.xlsx", "--tariff", "own"),
		"has 56.10 €/kW/year, and 29 other bills have 46.10 €/kW/year", "has 14.900 ct/kWh")
}

// The figures are made up. Heat costs 10 ct, and C had a second meter with 2,000 kWh more.
func TestAColumnOfFiguresThatNothingExplainsIsAskedAbout(t *testing.T) {
	const file = "Objekt;Jahr;Verbrauch;Verbrauch ab 01.07.;Arbeitspreis ct/kWh;Brutto\n" +
		"A;2025;10000;;10,00;1190,00\nB;2025;12000;;10,00;1428,00\nC;2025;8000;2000;10,00;1190,00\n"
	c := newCLI(t)
	asked := c.said(file, "-", "--json")
	contains(t, asked, `--column "Verbrauch ab 01.07.=heat" or --column "Verbrauch ab 01.07.=none"`, "we do not know what this column holds")
	if strings.Contains(asked, "overcharged") {
		t.Errorf("a bill is accused: %s", asked)
	}
	if added := c.said(file, "-", "--json", "--column", "Verbrauch ab 01.07.=heat"); strings.Count(added, `"verdict":"matches"`) != 3 {
		t.Errorf("with the heat added: %s", added)
	}
	contains(t, c.said(file, "-", "--json", "--column", "Verbrauch ab 01.07.=none"), `"at_stake":"238.00"`)
	contains(t, c.said(file, "-", "--column", "Verbrauch=viel"), "the meaning is none, or one of")
}

// One of these errors is 29.70 € net, which is 35.34 € with its VAT and 35.35 € in the bill's total.
func TestALettersEurosAreThePages(t *testing.T) {
	_, err := exec.LookPath("pdftotext")
	if err != nil {
		t.Skip("pdftotext is not installed")
	}
	c := newCLI(t)
	out := filepath.Join(c.dir, "out.zip")
	contains(t, c.said("", associations+"mwh-without-unit.xlsx", "--tariff", "iqony", "--out", out), "Sum overcharged: 698.23 €")
	bundle, err := zip.OpenReader(out)
	check(t, err)
	t.Cleanup(func() { check(t, bundle.Close()) })
	letters := map[string]string{}
	for _, f := range bundle.File {
		if strings.HasPrefix(f.Name, "Briefe") || strings.HasPrefix(f.Name, "Sammel") {
			command := exec.CommandContext(t.Context(), "pdftotext", "-", "-")
			command.Stdin, err = f.Open()
			check(t, err)
			printed, err := command.Output()
			check(t, err)
			letters[f.Name[:6]] += string(printed)
		}
	}
	contains(t, letters["Briefe"], "35,35", "71,26", "591,62")
	contains(t, letters["Sammel"], "35,35", "71,26", "591,62")
}
