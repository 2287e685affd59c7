package web_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
)

func (b *browser) sends(button string, file []byte) {
	b.t.Helper()
	path := filepath.Join(b.t.TempDir(), "tabelle")
	check(b.t, os.WriteFile(path, file, 0o600))
	check(b.t, chromedp.Do(b.ctx, chromedp.SetUploadFiles(chromedp.CSS("#file"), []string{path})))
	b.press(button)
}

func (b *browser) answers(value string) {
	b.t.Helper()
	evaluate[bool](b, "document.querySelector('input[type=radio][value=\""+value+"\"]').checked = true")
}

// The figures are made up. Heat costs 10 ct. C had a second meter with 2,000 kWh more, and D pays 119 € too much.
func TestBrowserABatchAsksAboutAColumnAndOpensWithTheBillsToActOn(t *testing.T) {
	b := newBrowser(t)
	b.open("/batch")
	b.sends("Hochladen", []byte("Haus;Jahr;Verbrauch;Verbrauch ab 01.07.;Arbeitspreis ct/kWh;Brutto\n"+
		"Beispielweg 1;2025;10000;;10,00;1190,00\nBeispielweg 2;2025;12000;;10,00;1428,00\n"+
		"Beispielweg 3;2025;8000;2000;10,00;1190,00\nBeispielweg 4;2025;9000;;10,00;1190,00\n"))
	b.sees("batch-question", "Was steht in der Spalte „Verbrauch ab 01.07.“?", "Zum Beispiel: 2000")
	b.answers("heat")
	b.press("Weiter")
	b.says("Zu hoch: 1 von 4")
	b.sees("batch-act", "Beispielweg 4 119,00 € zu hoch")
	if bottom := evaluate[int](b, "Math.round(document.querySelector('.summary').getBoundingClientRect().bottom)"); bottom > 740 {
		t.Errorf("the bills to act on end at %d px", bottom)
	}
	if evaluate[bool](b, "!!document.querySelector('.charts')") {
		t.Error("four bills get histograms")
	}
}

func TestBrowserTheFlatsHaveTheSamePageForTheirColumns(t *testing.T) {
	b := newBrowser(t)
	b.open("/p/" + b.statementLink(string(contentOf(t, flatsStatement))).ID + "/flats")
	// 1,200 units at 0.70 € are 840 €.
	b.sends("Wohnungen prüfen", []byte("Wohnung;Fläche;Ablesung;Verbrauchskosten Heizung\nEG;50;1000;700,00\n1. OG;70;1200;865,00\n2. OG;80;1800;1260,00\n"))
	b.sees("flats-question", "Was steht in der Spalte „Ablesung“?", "Heizung, verbrauchte Einheiten")
	b.answers("heating_use.units")
	b.press("Weiter")
	b.says("+25,00 €")
	b.press("Spalten ändern")
	b.sees("flats-columns", "Spalte „Ablesung“")
	b.holds("col.2", "heating_use.units")
}
