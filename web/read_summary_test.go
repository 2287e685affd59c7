package web_test

import (
	"bytes"
	"net/http"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/web"
)

// nineLines has three charges in each of three periods. It is made up.
const nineLines = `Stadtwerke Beispielstadt GmbH
Fernwärmerechnung, Abrechnungszeitraum 01.01.2025 bis 31.12.2025
01.01.2025 - 30.04.2025
Arbeitspreis|8.000 kWh|12,00 ct/kWh|960,00 €
Emissionspreis|8.000 kWh|1,00 ct/kWh|80,00 €
Grundpreis|4 Monate|50,00 €/Monat|200,00 €
01.05.2025 - 31.08.2025
Arbeitspreis|2.000 kWh|12,50 ct/kWh|250,00 €
Emissionspreis|2.000 kWh|1,00 ct/kWh|20,00 €
Grundpreis|4 Monate|50,00 €/Monat|200,00 €
01.09.2025 - 31.12.2025
Arbeitspreis|6.000 kWh|13,00 ct/kWh|780,00 €
Emissionspreis|6.000 kWh|1,00 ct/kWh|60,00 €
Grundpreis|4 Monate|50,00 €/Monat|200,00 €
Nettobetrag|||2.750,00 €
Umsatzsteuer 19 %|||522,50 €
Rechnungsbetrag|||3.272,50 €
Gezahlte Abschläge|||3.000,00 €
Nachzahlung|||272,50 €`

func TestBrowserACleanBillIsConfirmedWithinTwoScreens(t *testing.T) {
	const twoScreens = 2 * 740
	b := newBrowser(t)
	b.uploads(pdfOf(t, nineLines))
	b.sees("read-nine-lines", "Stadtwerke Beispielstadt GmbH", "272,50")
	fields := evaluate[int](b, "document.querySelectorAll('main :is(input:not([type=hidden]), select)').length")
	bottom := evaluate[int](b, "Math.round(document.querySelector('.actions button').getBoundingClientRect().bottom + scrollY)")
	if fields > 0 || bottom > twoScreens {
		t.Errorf("%d fields, and the button ends at %d px", fields, bottom)
	}
	b.press("Ändern")
	b.sees("read-edit", "Die Zeilen Ihrer Rechnung")
	b.press("Rechnung prüfen")
	b.says("Richtig gerechnet.")
}

func TestLinesInDoubtGiveNoVerdictUntilTheyAreConfirmed(t *testing.T) {
	s := newSite(t, web.Config{})
	// A line of 100 € is on the paper and in no total, so 119 € were not billed.
	page, _ := s.read(pdfOf(t, strings.Replace(printedBill, "Nettobetrag", "Messpreis|1 Stück|100,00 €/Jahr|100,00 €\nNettobetrag", 1)))
	asked := s.send(own, page, "do", "vouch").is(http.StatusOK, "Haben wir alle Zeilen richtig gelesen?")
	link := between(s.send(own, asked, "do", "save").is(http.StatusCreated).Body.String(), `id="open" href="/p/`, `"`)
	s.get("/p/"+link).is(http.StatusOK, "Haben wir alle Zeilen richtig gelesen?")
	s.send(own, asked, "do", "complete").is(http.StatusOK, "119,00 € weniger")
}

func TestABillWithoutAWordForHeatGivesNoVerdictUntilItIsConfirmed(t *testing.T) {
	s := newSite(t, web.Config{})
	page, _ := s.read(pdfOf(t, strings.Replace(printedBill, "Fernwärmerechnung", "Rechnung", 1)))
	asked := s.send(own, page, "do", "next").is(http.StatusOK, "Ist das eine Rechnung für Fernwärme?")
	s.send(own, asked, "do", "is-heat").is(http.StatusOK, "Richtig gerechnet.")
}

func TestAPaperThatWeCannotReadStartsEitherForm(t *testing.T) {
	s := newSite(t, web.Config{})
	page, cookie := s.read(pdfOf(t, "Beispielwerk GmbH\nAbrechnungszeitraum 01.01.2025 bis 31.12.2025\nIhre Stromversorgung\nRechnungsbetrag|||812,40 €"))
	page.is(http.StatusUnprocessableEntity, "Beispielwerk GmbH", "812,40 €")
	reading := "/read/" + between(page.Body.String(), `href="/read/`, "?")
	holds(t, s.get(reading+"?as=bill", "Cookie", cookie).is(http.StatusOK), "s.gross", "812,40", "from", "01.01.2025", "name", "Beispielwerk GmbH")
	holds(t, s.get(reading+"?as=statement", "Cookie", cookie).is(http.StatusOK), "total", "812,40", "to", "31.12.2025")
}

func TestPlainTextIsReadLikeAPage(t *testing.T) {
	text := []byte(strings.ReplaceAll(printedBill, "|", "\t"))
	newSite(t, web.Config{}).do(http.MethodPost, "/api/v1/readings", bytes.NewReader(text)).is(http.StatusOK, `"gross":"3284.40"`, `"doubts":[]`)
}

func TestBrowserNextYearsBillCanBeUploaded(t *testing.T) {
	b := newBrowser(t)
	b.uploads(pdfOf(t, strings.NewReplacer("01.01.2025", "01.07.2024", "31.12.2025", "30.06.2025").Replace(printedBill)))
	b.press("Rechnung prüfen")
	b.press("Ergebnis als Link aufheben")
	b.open(evaluate[string](b, "document.getElementById('open').getAttribute('href')") + "/next")
	b.sees("next-upload", "Oder abschreiben")
	// 13 ct in place of 12 is 180 € more.
	b.uploadsHere(pdfOf(t, strings.NewReplacer("01.01.2025", "01.07.2025", "31.12.2025", "30.06.2026", "12,00", "13,00", "2.160", "2.340",
		"2.760", "2.940", "524,40", "558,60", "3.284,40", "3.498,60").Replace(printedBill)))
	b.press("Rechnung prüfen")
	b.says("214,20 €")
}
