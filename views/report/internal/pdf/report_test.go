package pdf

import (
	"bytes"
	"os/exec"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/views/report/internal/reporttest"
	"github.com/waermecheck/waermecheck/views/text"
)

// readBack takes what a renderer returns, and gives the text that another program finds in the file.
func readBack(t *testing.T, render func() ([]byte, error)) string {
	t.Helper()
	file, err := render()
	if err != nil {
		t.Fatal(err)
	}
	_, err = exec.LookPath("pdftotext")
	if err != nil {
		t.Skip("pdftotext is not installed")
	}
	read := exec.CommandContext(t.Context(), "pdftotext", "-layout", "-", "-")
	read.Stdin = bytes.NewReader(file)
	out, err := read.Output()
	if err != nil {
		t.Fatal(err)
	}
	return string(out)
}

func TestAReportHasTheFiguresTheLinkAndTheDay(t *testing.T) {
	e := reporttest.Overcharged(t, "")
	out := readBack(t, func() ([]byte, error) {
		return Bill(text.DE, e.Check, e.Result, "https://example.org/l/abc", reporttest.Today)
	})
	reporttest.Says(t, out, "1.190,00 € 1.309,00 € +119,00 €", "https://example.org/l/abc", "01.02.2026, Seite 1")
}

func TestADossierSumsAPatternUpAndOwnsToBeingMadeUp(t *testing.T) {
	e := reporttest.Overcharged(t, "")
	dossier := Dossier{Lang: text.EN, Made: reporttest.Today, Example: true}
	out := readBack(t, func() ([]byte, error) { return dossier.PDF(reporttest.Summary(e, e, e)) })
	reporttest.Says(t, out, "Beispielwerk", "11.00 ct/kWh 10.00 ct/kWh 3 +357.00 €", text.EN.MadeUp())
}

func TestALongTableRepeatsItsHeaderAndLosesNoRow(t *testing.T) {
	rows := [][]string{{"Header", "Other"}}
	for range 100 {
		rows = append(rows, []string{"upper\nlower", "single"})
	}
	p := newPage("", "en", reporttest.Today, func(page) string { return "" })
	p.table("LR", []float64{80, 80}, rows)
	pages := p.PageNo()
	out := readBack(t, p.bytes)
	if pages < 2 || strings.Count(out, "Header") != pages || strings.Count(out, "lower") != 100 || strings.Count(out, "single") != 100 {
		t.Errorf("%d pages:\n%s", pages, out)
	}
}

func TestWrapKeepsEveryLetterWithinTheWidth(t *testing.T) {
	const width = 30
	given := "Fernwärme " + strings.Repeat("lang", 20) + " und noch ein paar Wörter"
	p := newPage("", "de", reporttest.Today, func(page) string { return "" })
	p.SetFont("sans", regular, 10)
	lines := p.wrap(given, width)
	for _, line := range lines {
		if p.GetStringWidth(line) > width {
			t.Errorf("%q is too wide", line)
		}
	}
	if strings.ReplaceAll(strings.Join(lines, ""), " ", "") != strings.ReplaceAll(given, " ", "") {
		t.Errorf("got %q", lines)
	}
}
