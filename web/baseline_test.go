package web_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/web"
)

// The bills are made up. At 6 ct, 10,000 kWh cost 400 € net less than at 10 ct and 600 € less than at 12 ct.
func yearAt(year, price, net string) string {
	return `{"tariff":"own","name":"Dorfwärme","from":"` + year + `-01-01","to":"` + year + `-12-31","supplier":{"lines":[
		{"label":"Arbeitspreis","quantity":"10000 kWh","price":"` + price + ` ct/kWh","net":"` + net + `"},
		{"label":"Grundpreis","price":"300 EUR/year","net":"300.00"}]}}`
}

func TestWhatTheRisesCostAcrossLinkedYears(t *testing.T) {
	s := newSite(t, web.Config{})
	first, second := s.link(yearAt("2021", "10", "1000.00")), s.link(yearAt("2025", "12", "1200.00"))
	path := "/p/" + second.ID + "/baseline"
	s.get("/p/"+second.ID).is(http.StatusOK, "Was die Preiserhöhungen kosten")
	fields := s.get(path).is(http.StatusOK, "Berechnet sind 12,00 ct/kWh").fields()
	s.post(path, fields, "do", "checked").is(http.StatusUnprocessableEntity, "mindestens einen früheren Preis")

	fields.Set("baseline.date", "31.12.2020")
	fields.Set("baseline.p.energy", "6")
	s.post(path, fields, "do", "checked").is(http.StatusOK, "kosten 714,00 €", "Wie berechnet bleiben: Grundpreis", "oder ein Gericht")
	fields.Set("links", "https://example.org/p/"+first.ID+"?lang=en\n"+second.ID)
	s.post(path, fields, "do", "checked").is(http.StatusOK, "kosten 1.190,00 €", "+476,00 €", "spätestens ab 01.01.2025: von 10,00 ct/kWh auf 12,00 ct/kWh")
	s.post(path, fields, "do", "csv").is(http.StatusOK, "01.01.2021;31.12.2021;1547,00;1071,00;476,00")

	other := s.link(yearAt("2025", "13", "1300.00"))
	s.post(path, fields, "do", "checked", "links", other.ID).is(http.StatusUnprocessableEntity, "Link 1", "dieselben Tage")
	s.post(path, fields, "do", "checked", "links", first.ID+" /p/gone").is(http.StatusUnprocessableEntity, "Link 2")
	s.post(path, fields, "do", "checked", "baseline.p.energy", "0,06").is(http.StatusOK, "Bitte prüfen Sie die früheren Preise")
	s.post(path, fields, "do", "checked", "baseline.p.energy", "sechs").is(http.StatusUnprocessableEntity, "Arbeitspreis: Geben Sie eine Zahl")
}

// 5,100 kWh at 6 ct in place of 10.58 ct are 233.58 € net less. With VAT the totals are 1,406.50 and 1,128.54.
func TestWhatTheRisesCostForABatch(t *testing.T) {
	s := newSite(t, web.Config{})
	path := s.runBatch(inMWh) + "/baseline"
	fields := s.get(path).is(http.StatusOK, "FUW").fields()
	s.post(path, fields, "do", "checked", "tariff.0.baseline.p.energy", "-6").is(http.StatusUnprocessableEntity, "Arbeitspreis: Die Zahl darf")
	fields.Set("tariff.0.baseline.p.energy", "6")
	s.post(path, fields, "do", "checked").is(http.StatusOK, "kosten 555,92 €", "WE 2, Süd 4 (Zeile 3)")
	s.post(path, fields, "do", "csv").is(http.StatusOK, "1406,50;1128,54;277,96")
}

// At 6 ct in place of 12 ct, 10,000 kWh cost 600 € net less: 642 € with 7 % in 2023, and 714 € with 19 % in 2025.
func TestWhatTheRisesCostEachHousehold(t *testing.T) {
	s := newSite(t, web.Config{})
	path := s.runBatch(`Haushalt;Versorger;Von;Bis;Verbrauch (kWh);Arbeitspreis (ct/kWh);Grundpreis (€/Jahr);Entlastung;Rechnungsbetrag (brutto)
A;Dorfwärme;01.01.2023;31.12.2023;10000;12,00;300,00;200,00;1605,00
B;Dorfwärme;01.01.2024;31.12.2024;10000;12,00;300,00;;1712,00
A;Dorfwärme;01.01.2025;31.12.2025;10000;12,00;300,00;;1785,00
`) + "/baseline"
	fields := s.get(path).is(http.StatusOK, "Grundpreis Berechnet sind").fields()
	fields.Set("tariff.0.baseline.p.energy", "6")
	s.post(path, fields, "do", "checked").is(http.StatusOK, "Je Haushalt", "+1.356,00 €", "Entlastung von 200,00 €", "geschätzt (Rechnungen: 1)")
	s.post(path, fields, "do", "csv").is(http.StatusOK, "A;Zeile 4;", "A;Summe des Haushalts;01.01.2023;31.12.2025;3390,00;2034,00;1356,00;200,00")
}

func TestTheAPIPricesABaseline(t *testing.T) {
	s := newSite(t, web.Config{})
	check := strings.Replace(yearAt("2025", "12", "1200.00"), "{", `{"baseline":{"date":"2020-12-31","prices":{"energy":"6 ct/kWh"}},`, 1)
	link := s.link(check)
	s.get("/api/v1/links/"+link.ID).is(http.StatusOK, `"gross":"1071.00","difference":"714.00"`)
	edited := s.get("/p/"+link.ID+"/edit").is(http.StatusOK, "kosten 714,00 €").fields()
	if got := edited.Get("baseline.p.energy") + " " + edited.Get("baseline.date"); got != "6 31.12.2020" {
		t.Errorf("the form has %q", got)
	}
	s.get("/p/"+link.ID+"/baseline").is(http.StatusOK, "kosten 714,00 €")
	refused := s.post("/check/own", edited, "do", "result", "baseline.p.gone", "5").is(http.StatusUnprocessableEntity, "gone: Diesen Posten")
	if !strings.Contains(refused.Body.String(), `id="baseline.p.gone"`) {
		t.Error("a price of no item has no field to remove it from")
	}
}

func TestBrowserWhatTheRisesCost(t *testing.T) {
	b := newBrowser(t)
	first, second := b.link(yearAt("2021", "10", "1000.00")), b.link(yearAt("2025", "12", "1200.00"))
	b.open("/p/" + second.ID + "/edit")
	b.press("Was die Preiserhöhungen kosten")
	b.fill("baseline.date", "31.12.2020", "baseline.p.energy", "6")
	b.press("Summe berechnen")
	b.sees("baseline-result", "Die Preiserhöhungen kosten 714,00 €")
	b.open("/p/" + second.ID)
	b.press("Was die Preiserhöhungen kosten")
	b.fill("baseline.date", "31.12.2020", "baseline.p.energy", "6", "links", first.URL)
	b.press("Summe berechnen")
	b.sees("baseline-years", "Die Preiserhöhungen kosten 1.190,00 €", "Welchen Erhöhungen")
}
