package web_test

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

// The figures are those of the worked case bill-three-price-periods.
func TestBrowserFromStartToPermalink(t *testing.T) {
	b := newBrowser(t)
	b.open("/")
	b.sees("start", "Stimmt Ihre Fernwärmerechnung?")
	b.fill("q", "roettgersbach")
	b.load(chromedp.KeyEvent("\r"))
	b.press("Rechnung prüfen")
	b.sees("bill", "TA Niederrhein")
	b.fill("from", "1.1.26", "to", "31.2.26", "heat", "18,4", "capacity", "15")
	b.load(chromedp.KeyEvent("\r"))
	b.sees("bill-errors", "Dieses Datum gibt es nicht", "Zählergröße: Bitte ausfüllen")
	b.fill("to", "31.12.2026", "meter.0.size", "1,5")
	b.press("Weiter")
	b.sees("bill-question", "Meinten Sie 18.400 kWh?")
	b.fill("heat", "18.400")
	b.load(chromedp.KeyEvent("\r"))
	b.sees("prices", "01.01.2026 bis 31.03.2026", "01.10.2026 bis 31.12.2026")
	b.fill("price.0.p.energy", "8,300", "price.0.p.capacity", "47,00", "price.0.p.meter:1.5", "281")
	b.press("Ergebnis zeigen")
	b.sees("incomplete", "Es fehlen Preise für 01.10.2026 bis 31.12.2026")
	b.press("Preise ergänzen")
	b.fill("price.1.p.energy", "8,410", "price.1.p.capacity", "47,60", "price.1.p.meter:1.5", "x")
	b.press("Ergebnis zeigen")
	b.sees("prices-errors", "Geben Sie eine Zahl ein")
	b.fill("price.1.p.meter:1.5", "285,50")
	b.press("Ergebnis zeigen")
	lines := []string{"687,24 €", "173,84 €", "69,29 €", "287,90 €", "355,12 €", "142,01 €", "557,08 €", "179,97 €", "71,96 €", "2.524,41 €", "479,64 €", "3.004,05 €"}
	b.sees("computed", append(lines, "18.400 kWh")...)

	b.fill("line.4.net", "422,5o", "s.gross", "3.084,30")
	b.press("Vergleichen")
	b.sees("result-errors", "Bitte prüfen Sie Ihre Eingaben")
	// 15 kW × 56.19 €, the gross price, × 183/365 is 422.58 €: 67.46 € net and 80.28 € gross too much.
	b.fill("line.0.net", "422,58", "s.gross", "3.084,33")
	b.press("Vergleichen")
	b.unfold("Rechenweg")
	b.sees("overcharged", "Ihre Rechnung liegt 80,28 € über unserer.", "Das passt zum Bruttopreis", "8.280 kWh × 8,300 ct/kWh = 687,24 €")
	b.fill("contract", "Ich", "bill_date", "1.2.27")
	b.press("Briefe und Fristen zeigen")
	b.sees("deadlines", "31.12.2030")
	b.press("Widerspruch an den Versorger")
	b.sees("letter", "Text zum Kopieren")
	b.press("Zurück zum Ergebnis")
	b.press("Angaben ändern")
	b.press("English")
	b.press("Continue")
	b.sees("english", "Your bill is 80.28 € above our calculation.")
	b.press("Deutsch")
	b.press("Link erstellen")
	b.sees("saved", "Ihr Link ist fertig")
	token := evaluate[string](b, "document.getElementById('code').value")

	b.mu.Lock()
	b.restart()
	b.mu.Unlock()
	b.press("Link öffnen")
	b.sees("permalink", append(lines, "80,28 € über unserer", "Gespeichert am 10.02.2027")...)
	path := evaluate[string](b, "location.pathname")
	b.unfold("Diesen Link löschen")
	b.fill("token", "falsch")
	b.press("Endgültig löschen")
	b.sees("delete-error", "Dieser Code gehört nicht zu diesem Link")
	b.fill("token", token)
	b.press("Endgültig löschen")
	b.sees("deleted", "Der Link ist gelöscht")
	b.open(path)
	b.sees("gone", "Hier ist nichts gespeichert")
}

// By the table 58⅓ % of 12,000 kWh fall before July: 7,000 × 0.10 + 5,000 × 0.12 = 1,300 €.
// 10 kW × 50 € add 500 €, and 1,800 € × 1.19 = 2,142 €.
func TestBrowserUnlistedSupplier(t *testing.T) {
	b := newBrowser(t)
	b.open("/")
	b.press("Mein Versorger ist nicht dabei")
	b.fill("name", "Beispielwerk", "from", "01.01.2025", "to", "31.12.2025", "heat", "12 MWh", "capacity", "10", "s.gross", "2.142,00")
	b.press("Weiter")
	b.fill("price.0.p.energy", "10", "price.0.p.capacity", "50")
	b.press("Preiszeitraum hinzufügen")
	b.fill("price.1.from", "1.7.25", "price.1.p.energy", "12")
	b.sees("own-prices", "Preiszeitraum 2")
	b.press("Ergebnis zeigen")
	b.sees("own-result", "Mit den angegebenen Preisen ist richtig gerechnet.", "700,00 €", "600,00 €", "2.142,00 €")
}

func TestBrowserOtherPages(t *testing.T) {
	b := newBrowser(t)
	for name, path := range map[string]string{
		"example": "/example", "tariff": "/tariffs/duisburg-niederrhein", "tariff-stufen": "/tariffs/stufen-2025?lang=en", "privacy": "/privacy", "imprint": "/imprint",
		"no-page": "/nothing", "no-tariff": "/?q=xyz", "bill-classic": "/check/duisburg-classic?lang=en",
	} {
		b.open(path)
		if name != "example" {
			evaluate[bool](b, "document.querySelectorAll('details').forEach(d => d.open = true), true")
		}
		b.sees(name, "Wärmecheck")
	}
	b.open("/clause")
	b.press("Nachrechnen")
	b.sees("clause-errors", "Basispreis: Bitte ausfüllen")
	// Winnenden's clause of 2022.
	b.fill("clause.0.base", "7,62", "clause.0.fixed", "0,4", "clause.0.price", "14,51",
		"clause.0.term.0.name", "Gas", "clause.0.term.0.weight", "0,4", "clause.0.term.0.current", "242,6", "clause.0.term.0.base", "78,3",
		"clause.0.term.1.weight", "20 %", "clause.0.term.1.current", "122,0", "clause.0.term.1.base", "92,25")
	b.press("Nachrechnen")
	b.sees("clause", "genau den verlangten Preis von 14,51 ct/kWh")
}

// A's bill is the worked case bill-three-price-periods; B and C are 500 € above it.
func TestBrowserBatchFromUploadToExport(t *testing.T) {
	b := newBrowser(t)
	b.open("/batch")
	b.sees("upload", "Viele Rechnungen prüfen")
	b.press("Hochladen")
	b.sees("upload-error", "Wählen Sie eine XLSX- oder CSV-Datei")
	file := filepath.Join(t.TempDir(), "haus.csv")
	check(t, os.WriteFile(file, []byte("Objekt;Haus;Von;Bis;Leistung (kW);Menge;Zählergröße;Rechnungsbetrag (brutto)\n"+
		"A;Beispielweg 1;1.1.26;31.12.26;15;18.400;1,5;3.004,05\nB;Beispielweg 1;1.1.26;31.12.26;15;18.400;1,5;3.504,05\n"+
		"=C;Beispielweg 3;1.1.26;31.12.26;15;18.400;1,5;3.504,05\nD;Beispielweg 3;1.1.26;31.12.26;15;viel;1,5;1,00\n"), 0o600))
	check(t, chromedp.Do(b.ctx, chromedp.SetUploadFiles(chromedp.CSS("#file"), []string{file})))
	b.press("Hochladen")
	b.sees("columns-errors", "Es fehlt eine Spalte für: Verbrauch", "Tarif: Keine Spalte gibt das an")
	b.fill("col.5", "Verbrauch")
	evaluate[bool](b, "document.getElementById('tariff').value = 'duisburg-niederrhein', true")
	b.press("Vorschau erneuern")
	b.sees("columns", "Verbrauch: 18.400 kWh", "Zeile 5, Spalte „Menge“")
	b.press("Weiter")
	b.fill("t.duisburg-niederrhein.price.0.p.energy", "8,3", "t.duisburg-niederrhein.price.0.p.capacity", "47", "t.duisburg-niederrhein.price.0.p.meter:1.5", "281",
		"t.duisburg-niederrhein.price.1.p.energy", "8,41", "t.duisburg-niederrhein.price.1.p.capacity", "47,6", "t.duisburg-niederrhein.price.1.p.meter:1.5", "285,5")
	b.sees("batch-prices", "Fehlende Preise")
	b.press("Alle prüfen")
	b.sees("batch", "Zu hoch: 2 von 4 Rechnungen, zusammen 1.000,00 €", "In 2 von 3 verglichenen Rechnungen")
	path := evaluate[string](b, "location.pathname")
	exported := evaluate[string](b, `document.querySelector('a[href$="export.csv"]').pathname`)
	if csv := b.get(exported).is(http.StatusOK).Body.String(); !strings.Contains(csv, "'=C;Beispielweg 3;01.01.2026;31.12.2026;15;18400;1,5;3504,05;4;Zu hoch;3004,05;500,00;") {
		t.Errorf("export: %s", csv)
	}
	b.press("=C")
	b.sees("batch-row", "Ihre Rechnung liegt 500,00 € über unserer.")
	b.open(path)
	b.press("Link erstellen")
	b.press("Link öffnen")
	b.sees("batch-saved", "Zu hoch: 2 von 4 Rechnungen")
}
