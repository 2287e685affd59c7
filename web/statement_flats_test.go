package web_test

import (
	"net/http"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/waermecheck/waermecheck/web"
)

func (s *site) uploadFlats(path string, file []byte) reply { return s.postFiles(path, file) }

const flatsStatement, flatsTable = "../data/flats/testdata/statement.json", "../data/flats/testdata/flats.csv"

func contentOf(t testing.TB, path string) []byte {
	t.Helper()
	content, err := os.ReadFile(path)
	check(t, err)
	return content
}

func (s *site) flatsLink() (id string) {
	path := "/p/" + s.statementLink(string(contentOf(s.t, flatsStatement))).ID + "/flats"
	result := s.uploadFlats(path, contentOf(s.t, flatsTable))
	return between(s.send("/flats", result, "do", "save").is(http.StatusCreated).Body.String(), `id="open" href="/p/`, `"`)
}

func TestTheFlatsHaveALinkAReportAndAnExport(t *testing.T) {
	s := newSite(t, web.Config{})
	link := "/p/" + s.flatsLink()
	s.get(link).is(http.StatusOK, "mehr als das Haus", "+25,00 €", "Gespeichert am")
	s.get(link+"/report.pdf").is(http.StatusOK, "%PDF")
	s.get(link+"/export.csv").is(http.StatusOK, "1. OG;", ";Zu hoch;", ";25,00;")
	s.send("/flats?lang=en", s.get(link+"/edit"), "do", "result").is(http.StatusOK, "more than the building")
	s.uploadFlats("/statement/flats", contentOf(t, flatsTable)).is(http.StatusNotFound, "Diese Angaben haben wir nicht mehr")
}

func TestFlatsOfAStatement(t *testing.T) {
	body, err := os.ReadFile("../data/flats/testdata/statement.json")
	check(t, err)
	rows, err := os.ReadFile("../data/flats/testdata/flats.csv")
	check(t, err)
	s := newSite(t, web.Config{})
	path := "/p/" + s.statementLink(string(body)).ID + "/flats"
	s.get(path).is(http.StatusOK, "Verbrauchskosten Warmwasser")
	// 50, 80 and 80 m² are 10 more than 200, and 1,200 units at 0.70 € are 25 € less than 865 €.
	s.uploadFlats(path, rows).is(http.StatusOK, "mehr als das Haus", "Falsch gerechnet: 1. OG.",
		"10,00 m² zu viel (5,0 %)", "+25,00 €", "Zeile 7", "„Vorauszahlung“")
	s.uploadFlats(path+"?lang=en", rows).is(http.StatusOK, "more than the building", "10.00 m² too much")
	s.uploadFlats(path, []byte("Wohnung;Fläche\n<b>EG</b>;50\n")).is(http.StatusOK, "<b>EG</b>", "150 m² nicht abgedeckt (75,0 %)")
	s.uploadFlats(path, []byte("Wohnung;Fläche\nEG;-50\n")).is(http.StatusUnprocessableEntity, "Zeile 2, Spalte „Fläche“")
	s.uploadFlats(path, nil).is(http.StatusUnprocessableEntity, "nicht leer")
	s.uploadFlats(path, make([]byte, 21<<20)).is(http.StatusRequestEntityTooLarge)
	s.get("/p/" + s.link(checkIn(t, verdictCases(t)[0])).ID + "/flats").is(http.StatusNotFound)
}

func TestBrowserFromTheSpreadsheetPageToAllFlats(t *testing.T) {
	body, err := os.ReadFile("../data/flats/testdata/statement.json")
	check(t, err)
	rows, err := filepath.Abs("../data/flats/testdata/flats.csv")
	check(t, err)
	b := newBrowser(t)
	b.open("/batch")
	b.press("Wohnungen prüfen")
	b.sees("flats-intro", "Tragen Sie die Abrechnung irgendeiner Wohnung ein")
	b.open("/p/" + b.statementLink(string(body)).ID + "/edit")
	b.press("Alle Wohnungen des Hauses prüfen")
	b.sees("flats-upload", "Die Spalten")
	check(t, chromedp.Do(b.ctx, chromedp.SetUploadFiles(chromedp.CSS("#file"), []string{rows})))
	b.press("Wohnungen prüfen")
	b.sees("flats-result", "mehr als das Haus", "+25,00 €")
	b.press("Zur Abrechnung")
	b.sees("flats-back", "Zeile für Zeile")
}
