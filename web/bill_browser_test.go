package web_test

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

// The prices are those of the worked case bill-three-price-periods.
func TestBrowserFromStartToPermalink(t *testing.T) {
	b := newBrowser(t)
	b.open("/")
	b.sees("start", "Was haben Sie vor sich?", "Beispielverein")
	b.fill("q", "roettgersbach")
	b.enter("q")
	b.press("Rechnung prüfen")
	b.unfold("Wo steht was?")
	b.sees("bill", "TA Niederrhein")
	b.fill("from", "1.1.26", "to", "31.2.26", "heat", "18,4", "capacity", "15")
	b.enter("capacity")
	b.sees("bill-errors", "Dieses Datum gibt es nicht", "Zählergröße: Bitte ausfüllen")
	b.fill("to", "31.12.2026", "meter.0.size", "1,5")
	b.press("Rechnung prüfen")
	b.sees("bill-rows", "Bitte schreiben Sie sie in die markierten Zeilen")
	b.fill("line.0.price", "8,300", "line.1.price", "47,00", "line.2.price", "281")
	b.press("Rechnung prüfen")
	b.sees("bill-question", "Meinten Sie 18.400 kWh?")
	b.fill("heat", "18.400")
	b.enter("heat")
	b.sees("incomplete", "Es geht um 01.10.2026 bis 31.12.2026")
	b.press("Preise ergänzen")
	b.fill("line.6.price", "8,410", "line.7.price", "47,60", "line.8.price", "x")
	b.press("Rechnung prüfen")
	b.sees("row-errors", "Zeile 9, Preis: Geben Sie eine Zahl ein")
	b.fill("line.8.price", "285,50")
	b.press("Rechnung prüfen")
	lines := []string{
		"687,24 €",
		"173,84 €",
		"69,29 €",
		"287,90 €",
		"355,12 €",
		"142,01 €",
		"557,08 €",
		"179,97 €",
		"71,96 €",
		"2.524,41 €",
		"479,64 €",
		"3.004,05 €",
	}
	b.sees("computed", append(lines, "18.400 kWh", "Menge von uns geschätzt")...)

	// 15 kW × 56.19 €, the gross price, × 183/365 is 422.58 €: 67.46 € net and 80.28 € gross too much.
	b.press("Zeilen eintragen")
	b.fill("line.4.net", "422,58", "s.gross", "3.084,33")
	b.press("Rechnung prüfen")
	b.unfold("Arbeitspreis")
	b.sees("overcharged", "Ihre Rechnung ist um 80,28 € zu hoch.", "Das passt zum Bruttopreis", "8.280 kWh × 8,300 ct/kWh = 687,24 €")
	b.seesNextStepEarly()
	b.press("Ich, als Eigentümer")
	b.fill("who.name", "Muster", "bill_date", "1.2.27")
	b.sees("letter", "Widerspruch an den Versorger", "Text zum Kopieren")
	b.press("Zurück zum Ergebnis")
	b.unfold("Briefe und Fristen")
	b.sees("deadlines", "31.12.2030")
	b.press("Bitte um Auskunft")
	b.holds("who.name", "Muster")
	b.press("Rechnung")
	b.press("English")
	b.press("Check the bill")
	b.sees("english", "Your bill is 80.28 € too high.")
	b.press("Deutsch")
	b.press("Link erstellen")
	b.sees("saved", "Ihr Link ist fertig")
	token := evaluate[string](b, "document.getElementById('code').value")
	b.travel(0)
	if again := evaluate[string](b, "document.getElementById('code').value"); again != token {
		t.Error("reloading made a second link")
	}

	b.mu.Lock()
	b.restart()
	b.mu.Unlock()
	b.press("Link öffnen")
	b.sees("permalink", append(lines, "um 80,28 € zu hoch", "Gespeichert am 10.02.2027")...)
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

// The heat comes to 664.00 + 279.99 + 588.70 €, and the fixed charges of the worked case to 992.19 €.
// That is 2,524.88 € net and 3,004.61 € gross.
func fillDuisburg(b *browser) {
	b.t.Helper()
	b.open("/?q=Stadtwerke+Duisburg+Hochheide")
	if b.scripted {
		b.press("Rechnung prüfen")
		b.fill("from", "1.1.26", "to", "31.12.26")
	} else {
		b.press("für das Jahr 2026")
	}
	b.fill("s.gross", "3.004,61", "heat", "18.400", "capacity", "15", "meter.0.size", "1,5")
	b.fill("line.0.quantity", "8.000", "line.0.price", "8,300", "line.1.price", "47,00", "line.2.price", "281,00", "line.3.quantity", "3.400")
	b.fill("line.6.quantity", "7.000", "line.6.price", "8,410", "line.7.price", "47,60", "line.8.price", "285,50")
}

func TestBrowserDuisburgInThreePages(t *testing.T) {
	bothWays(t, func(t *testing.T, b *browser) {
		fillDuisburg(b)
		b.sees("duisburg-bill", "Verrechnungspreis")
		b.press("Rechnung prüfen")
		b.sees("duisburg-result", "Richtig gerechnet.", "Der Versorger berechnet 3.004,61 €, wir kommen auf 3.004,61 €")
		b.seesNextStepEarly()
		if b.pages > 3 || b.typed > 18 {
			t.Errorf("%d pages and %d typed fields", b.pages, b.typed)
		}
	})
}

func TestBrowserBackAndForwardLoseNothing(t *testing.T) {
	bothWays(t, func(t *testing.T, b *browser) {
		figures := []string{"s.gross", "3.004,61", "heat", "18.400", "meter.0.size", "1,5", "line.6.price", "8,410", "line.8.price", "285,50"}
		fillDuisburg(b)
		b.travel(-1)
		b.travel(1)
		b.holds(figures...) // nothing has been sent yet
		b.press("Rechnung prüfen")
		b.travel(0)
		b.travel(-1)
		b.holds(figures...)
		b.travel(-1)
		b.sees("back-at-start", "Von wem ist die Rechnung?")
		b.travel(1)
		b.travel(0)
		b.holds(figures...)
		b.travel(1)
		b.sees("forward", "wir kommen auf 3.004,61 €")
		if address := evaluate[string](b, "location.href"); strings.Contains(address, "3.004") || strings.Contains(address, "18.400") {
			t.Errorf("figures in %s", address)
		}
		b.press("Start")
		b.press("Mein Versorger ist nicht dabei")
		b.holds("heat", "18.400", "line.6.text", "Arbeitspreis", "line.6.price", "8,410")
	})
}

// The bill is made up. Its capacity zones are 600 € and 630 € a year, for 91 and 275 of 366 days.
// 7 % of 1,529.82 € are 107.09 €, and 19 % of 2,360.68 € are 448.53 €.
func TestBrowserUnlistedSupplier(t *testing.T) {
	bothWays(t, func(_ *testing.T, b *browser) {
		b.open("/")
		b.press("Mein Versorger ist nicht dabei")
		b.fill("name", "Beispielwerk", "from", "01.01.2024", "to", "31.12.2024", "s.gross", "4.446,12", "heat", "20.000", "capacity", "25")
		b.fill(
			"line.0.quantity",
			"9.000",
			"line.0.price",
			"12,50",
			"line.0.net",
			"1.125,00",
			"line.1.quantity",
			"10",
			"line.1.price",
			"60,00",
			"line.1.net",
			"149,18",
		)
		b.edit("Zeile 3 entfernen")
		b.edit("weitere kW-Stufe")
		b.fill("line.2.quantity", "15", "line.2.price", "42,00", "line.2.net", "156,64")
		b.edit("CO₂-Preis")
		b.fill("line.3.price", "1,10", "line.3.net", "99,00", "new_prices", "1.4.24")
		b.edit("Zeilen kopieren")
		b.holds("line.0.to", "31.03.2024", "line.6.from", "01.04.2024", "line.6.quantity", "15", "line.6.price", "42,00")
		b.fill(
			"line.4.quantity",
			"11.000",
			"line.4.price",
			"11,80",
			"line.4.net",
			"1.298,00",
			"line.5.net",
			"450,82",
			"line.6.net",
			"473,36",
			"line.7.net",
			"121,00",
		)
		b.edit("Umlage")
		b.fill("line.8.from", "1.7.24", "line.8.quantity", "7.000", "line.8.price", "0,25", "line.8.net", "17,50")
		b.sees("own-bill", "Die Zeilen Ihrer Rechnung")
		b.press("Rechnung prüfen")
		b.sees("own-result", "Richtig gerechnet.", "107,09 €", "448,53 €", "wir kommen auf 4.446,12 €")
		b.seesNextStepEarly()
	})
}

func TestBrowserOtherPages(t *testing.T) {
	b := newBrowser(t)
	for name, path := range map[string]string{
		"example":       "/example",
		"tariff":        "/tariffs/duisburg-niederrhein",
		"tariff-stufen": "/tariffs/stufen-2025?lang=en",
		"privacy":       "/privacy",
		"imprint":       "/imprint",
		"statement":     "/?q=Techem", "no-page": "/nothing", "no-tariff": "/?q=xyz", "bill-classic": "/check/duisburg-classic?lang=en",
	} {
		b.open(path)
		if name != "example" {
			evaluate[bool](b, "document.querySelectorAll('details').forEach(d => d.open = true), true")
		}
		b.sees(name, "Wärmecheck")
	}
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
	b.sees("columns-errors", "Tarif: Keine Spalte gibt das an")
	b.unfold("So lesen wir Ihre Spalten")
	b.fill("col.5.unit", "kWh")
	evaluate[bool](b, "document.getElementById('tariff').value = 'duisburg-niederrhein', true")
	b.press("Vorschau erneuern")
	b.unfold("Die ersten Zeilen")
	b.sees("columns", "Verbrauch: 18.400 kWh", "Zeile 5, Spalte „Menge“")
	b.press("Weiter")
	b.fill("t.duisburg-niederrhein.price.0.p.energy", "8,3", "t.duisburg-niederrhein.price.0.p.capacity", "47",
		"t.duisburg-niederrhein.price.0.p.meter:1.5", "281", "t.duisburg-niederrhein.price.1.p.energy", "8,41",
		"t.duisburg-niederrhein.price.1.p.capacity", "47,6", "t.duisburg-niederrhein.price.1.p.meter:1.5", "285,5")
	b.sees("batch-prices", "Preise, die wir nicht kennen")
	b.press("Alle prüfen")
	b.sees("batch", "Zu hoch: 2 von 4 Rechnungen, zusammen 1.000,00 €", "In 2 von 3 verglichenen Rechnungen")
	path := evaluate[string](b, "location.pathname")
	exported := evaluate[string](b, `document.querySelector('a[href$="export.csv"]').pathname`)
	if csv := b.getAsBrowser(exported).is(http.StatusOK).Body.String(); !strings.Contains(
		csv,
		"'=C;Beispielweg 3;01.01.2026;31.12.2026;15;18400;1,5;3504,05;4;Zu hoch;3004,05;500,00;",
	) {
		t.Errorf("export: %s", csv)
	}
	b.press("=C")
	b.sees("batch-row", "zu hoch", "Der Versorger berechnet 3.504,05 €, wir kommen auf 3.004,05 €")
	b.open(path)
	b.press("Link erstellen")
	b.press("Link öffnen")
	b.sees("batch-saved", "Zu hoch: 2 von 4 Rechnungen")
}
