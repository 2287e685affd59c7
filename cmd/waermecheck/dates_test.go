package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"
)

func TestDocumentsAreDatedInGermanTime(t *testing.T) {
	c := newCLI(t)
	c.now = func() time.Time { return time.Date(2026, 12, 31, 23, 30, 0, 0, time.UTC) }
	const bills = "Objekt;Tarif;Von;Bis;Leistung (kW);Verbrauch (kWh);Rechnungsbetrag (brutto)\nA;iqony;1.4.26;30.6.26;15;900;700,00\n"
	out := filepath.Join(c.dir, "dossier.pdf")
	c.run(done, bills, "batch", "-", "--out", out, "--lang", "de")
	contains(t, textOfPDF(t, out), "01.01.2027")
}

func textOfPDF(t *testing.T, path string) string {
	t.Helper()
	text, err := exec.CommandContext(t.Context(), "pdftotext", path, "-").Output()
	if errors.Is(err, exec.ErrNotFound) && os.Getenv("WAERMECHECK_TEST_ALL") == "" {
		t.Skip("Poppler is not installed")
	}
	check(t, err)
	return string(text)
}
