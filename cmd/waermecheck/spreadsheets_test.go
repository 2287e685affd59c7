package main

import (
	"archive/zip"
	"io"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestWhatWasLeftOutIsNamed(t *testing.T) {
	c := newCLI(t)
	file := strings.TrimSpace(header) + ";Baujahr\n" + strings.TrimSpace(rowB) + ";1962\n" + strings.TrimSpace(rowB) +
		";1962\n" + "Summe;;;;30;10.200;;3.013,00\n"
	said := func(file string) string { return c.said(file, "-") }
	contains(t, said(file), `did not use: "Baujahr"`, "row 3 (like row 2)", `Skipped as sums: row 4`, "Sum overcharged: 100.00 €")
	contains(t, said(strings.Replace(cleanFile, "Rechnungsbetrag (brutto)", "Vorjahr", 1)), "nothing was compared")
	contains(t, said(strings.TrimSpace(header)+";Netto\n"+strings.TrimSpace(rowB)+";22,31\n"+rowA+rowA), `column "Netto": This does not fit`)
}

func TestNeighboursCheckEachOther(t *testing.T) {
	c := newCLI(t)
	// 10,000 kWh at 10 ct and at 12 ct, with 19 % VAT.
	file := "Objekt;Versorger;Jahr;Verbrauch kWh;Arbeitspreis ct/kWh;Brutto\nA;Dorfwärme;2025;10000;10,00;1190,00\nB;Dorfwärme;2025;10000;10,00;1190,00\n" +
		"C;Dorfwärme;2025;10000;12,00;1428,00\nD;Stadtwärme;2025;10000;12,00;1428,00\n"
	printed := c.run(done, file, "batch", "-")
	contains(t, printed, "C has 12.00 ct/kWh, and 2 other bills have 10.00 ct/kWh")
	if strings.Contains(printed, "D has") {
		t.Errorf("another supplier's bill is no neighbour: %s", printed)
	}
}

func TestTheZipHasEachBillsDocumentsUnderASafeName(t *testing.T) {
	c := newCLI(t)
	out := filepath.Join(c.dir, "out.zip")
	c.run(done, cleanFile+strings.Replace(rowB, "Süd 6", "../Süd/6", 1), "batch", "-", "--out", out)
	bundle, err := zip.OpenReader(out)
	check(t, err)
	t.Cleanup(func() { check(t, bundle.Close()) })
	var names []string
	for _, f := range bundle.File {
		names = append(names, f.Name)
	}
	want := []string{"Berichte/Süd 4.pdf", "Berichte/Süd 6.pdf", "Briefe/Süd 6.pdf", "Berichte/Süd 6 (2).pdf", "Briefe/Süd 6 (2).pdf", "Dossier.pdf"}
	if len(names) != 7 || !slices.Equal(names[:6], want) || !strings.HasPrefix(names[6], "Sammelbrief ") {
		t.Fatalf("the zip has %q", names)
	}
	if _, err = exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext is not installed")
	}
	for at, phrases := range map[int][]string{
		1: {"Süd 6 (Zeile 3)"},
		5: {"2 von 3 Rechnungen", "200,00", "Was nicht geprüft ist"},
		6: {"+200,00", "Süd 6, 01.04.2026"},
	} {
		command := exec.CommandContext(t.Context(), "pdftotext", "-", "-")
		command.Stdin, err = bundle.File[at].Open()
		check(t, err)
		printed, err := command.Output()
		check(t, err)
		contains(t, string(printed), phrases...)
	}
}

func TestTheWorkbookKeepsToItsSpecification(t *testing.T) {
	c := newCLI(t)
	out, long := filepath.Join(c.dir, "out.xlsx"), strings.Repeat("ä", 20_000)
	c.run(done, strings.TrimSpace(header)+";Notiz\n"+strings.TrimSpace(rowA)+";a_x000D_b\n"+strings.TrimSpace(rowB)+";"+long+"\n", "batch", "-", "--out", out)
	f, err := excelize.OpenFile(out)
	check(t, err)
	if got, _ := f.GetCellValue("Rechnungen", "I3"); got != long {
		t.Errorf("%d of 40,000 bytes are left", len(got))
	}
	parts, err := zip.OpenReader(out)
	check(t, err)
	t.Cleanup(func() { check(t, parts.Close()) })
	part, err := parts.Open("xl/worksheets/sheet2.xml")
	check(t, err)
	sheet, err := io.ReadAll(part)
	check(t, err)
	contains(t, string(sheet), `<dimension ref="A1:S3"`, `<autoFilter ref="$A$1:$S$3"`, `orientation="landscape"`, "a_x005F_x000D_b")
}

// The figures are made up. Each total holds 100 € net that no column names.
func TestATableInWhichNoBillComesOutAccusesNobody(t *testing.T) {
	c := newCLI(t)
	const head = "Objekt;Versorger;Jahr;Verbrauch kWh;Arbeitspreis ct/kWh;Brutto\n"
	const bills = "A;Dorfwärme;2025;10000;10,00;1309,00\nB;Dorfwärme;2025;12000;10,00;1547,00\nC;Dorfwärme;2025;14000;10,00;1785,00\n"
	if got := c.rows([]byte(head + bills)); strings.Count(got, "No bill comes out") != 3 {
		t.Errorf("without a right bill: %s", got)
	}
	if got := c.rows([]byte(head + bills + "D;Dorfwärme;2025;9000;10,00;1071,00\n")); strings.Count(got, "overcharged") != 3 {
		t.Errorf("beside a right bill: %s", got)
	}
}
