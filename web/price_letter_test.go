package web_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/web"
)

// The letter is made up; 191.1 is the official mean. 10 × (0.4 + 0.6 × 191.1/100) is 15.47, and 1.03 ct on 10,000 kWh are 122.57 € gross.
var riseFigures = []string{
	"base_price", "10,00", "price", "16,50", "before", "12,00", "yearly", "10.000",
	"index.G.value", "191,1", "index.G.base", "100,0", "index.G.from", "01/2024", "index.G.to", "Juni 2024",
}

const priceLetter = `{"formula":"AP = AP0 × (0,4 + 0,6 × G/G0)","from":"2024-10-01","unit":"ct/kWh","base_price":"10.00","price":"16.50","stated":"net",
"before":"12.00","yearly":"10000 kWh","indices":[{"value":"191.1","base":"100.0","statistic":"gas-trade","months":{"from":"2024-01","to":"2024-06"}}]}`

func TestBrowserPriceLetterFromFormulaToObjection(t *testing.T) {
	b := newBrowser(t)
	b.open("/")
	b.press("Ein Brief zur Preiserhöhung")
	b.fill("formula", "AP = AP₀ × (40 % + 0,6 × G/G₀)", "from", "1.10.2024")
	b.sees("rise-formula", "Preiserhöhung prüfen")
	b.press("Weiter")
	b.fill(riseFigures...)
	b.fill("index.G.statistic", "Erdgas an Handel")
	b.choose("stated", "net")
	b.sees("rise-values", "Die Zahlen aus dem Brief")
	b.press("Prüfen")
	b.sees("rise-result", "höher, als die Formel ergibt", "die Formel ergibt 15,47 ct/kWh", "122,57 €", "+535,50 €", "ist 191,13", "Kosten: 60 %")
	evaluate[bool](b, "document.querySelector('#next button').id = 'reply', true")
	b.press(evaluate[string](b, "document.getElementById('reply').textContent"))
	b.sees("rise-letter", "Text zum Kopieren")
	if letter := evaluate[string](b, "document.getElementById('letter').value"); !strings.Contains(
		letter,
		"Widerspruch gegen die Preisänderung zum 01.10.2024",
	) {
		t.Errorf("the letter is %s", letter)
	}
	b.press("Zurück zum Ergebnis")
	b.press("Link erstellen")
	b.press("Link öffnen")
	b.sees("rise-link", "122,57 €")
	if report := b.get(evaluate[string](b, "location.pathname") + "/report.pdf").is(http.StatusOK); !strings.HasPrefix(report.Body.String(), "%PDF") {
		t.Error("the link's report is no PDF")
	}
	b.press("Ändern oder Brief schreiben")
	b.press("Angaben ändern")
	b.holds("index.G.to", "06/2024", "price", "16,50")
}

func TestAPriceLettersProblemsNameTheirField(t *testing.T) {
	s := newSite(t, web.Config{})
	send := func(pairs ...string) reply {
		first := []string{"do", "result", "formula", "AP0 * (0,4 + 0,6 G/G0)", "from", "1.10.2024"}
		return s.post("/rise", url.Values{}, append(append(first, riseFigures...), pairs...)...)
	}
	send().is(http.StatusOK, "nicht geprüft")
	send().is(http.StatusOK, "Ist er brutto, ist er nicht zu hoch")
	send("stated", "net").is(http.StatusOK, "höher, als die Formel ergibt", "122,57 €")
	// 154.66 €/MWh and 19 % make 184.05, and 45 €/MWh more than before on 10 MWh are 450 €.
	send("base_price", "100,00 €/MWh", "price", "18,41", "price_unit", "ct/kWh", "before", "139,10 €/MWh", "stated", "gross").
		is(http.StatusOK, "Der Preis folgt aus der Formel", "Verlangt sind 184,10 €/MWh", "+450,00 €")
	send("price_unit", "EUR/year").is(http.StatusUnprocessableEntity, "Neuer Preis")
	send("price", "40 €/kW").is(http.StatusUnprocessableEntity, "Neuer Preis")
	send("formula", "steigt um 5 Prozent").is(http.StatusUnprocessableEntity, "Wir brauchen eine Formel")
	send("index.G.to", "Sommer").is(http.StatusUnprocessableEntity, "G, Letzter Monat")
	send("index.G.to", "12/2023").is(http.StatusUnprocessableEntity, "höchstens 36 Monate")
	send("index.G.base", "0").is(http.StatusUnprocessableEntity, "Basiswert G")
}
