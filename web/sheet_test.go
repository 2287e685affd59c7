package web_test

import (
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/web"
)

// madeUpSheet has heat at 10 ct for all of 2025.
const madeUpSheet = `{"id":"beispiel","name":"Wärme","supplier":"Beispielwerk","adjusted_on":["01-01"],
	"items":[{"key":"energy","label":{"de":"Arbeitspreis"},"per":"heat","unit":"ct/kWh"}],
	"periods":[{"from":"2025-01-01","source":{"title":"Preisblatt"},"prices":{"energy":"10"}}]}`

func (s *site) sheetLink(sheet string) (id, token string) {
	s.t.Helper()
	body := s.postJSON("/api/v1/sheets/links", sheet).is(http.StatusCreated).Body.String()
	return between(body, `"id":"`, `"`), between(body, `"delete_token":"`, `"`)
}

func TestACheckOutlivesItsSheet(t *testing.T) {
	s := newSite(t, web.Config{})
	id, token := s.sheetLink(madeUpSheet)
	const year = `"from":"2025-01-01","to":"2025-12-31"`
	// 10,000 kWh at one cent too much are 119 € gross.
	bill := `{"tariff":"` + id + `",` + year + `,"heat":[{` + year + `,"amount":"10000 kWh"}],"confirmed":true,
		"supplier":{"lines":[{"item":"energy","quantity":"10000 kWh","price":"11 ct/kWh","net":"1100.00"}]}}`
	saved := s.link(bill).ID
	s.get("/p/"+id+"/tariff.yaml").is(http.StatusOK, "energy: 10")
	s.get("/p/" + saved + "/tariff.yaml").is(http.StatusNotFound)

	s.do(http.MethodDelete, "/api/v1/links/"+id, nil, "Authorization", "Bearer "+token).is(http.StatusNoContent)
	s.get("/p/"+saved).is(http.StatusOK, "119,00 € zu hoch", "selbst mitgebracht")
	s.get("/p/"+saved+"/edit").is(http.StatusOK, "119,00 €")
	s.postJSON("/api/v1/checks", bill).is(http.StatusUnprocessableEntity, "unknown_tariff")
	s.postJSON("/api/v1/checks", strings.Replace(bill, id, saved, 1)).is(http.StatusUnprocessableEntity, "unknown_tariff")
	s.postJSON("/api/v1/sheets/links", madeUpSheet+strings.Repeat(" ", 64_000)).is(http.StatusUnprocessableEntity, "64 kB")
}

func TestABatchTakesASheetByItsAddress(t *testing.T) {
	s := newSite(t, web.Config{})
	id, _ := s.sheetLink(madeUpSheet)
	// 10,000 kWh cost 1,190 € gross.
	settings := s.upload([]byte("Objekt;Von;Bis;Verbrauch (kWh);Rechnungsbetrag\nA;1.1.25;31.12.25;10000;1785,00\n")).Header().Get("Location")
	s.post(settings, s.get(settings).fields(), "do", "run", "price_sheet", "/p/other").is(http.StatusUnprocessableEntity, "kein Preisblatt")
	path := s.post(settings, s.get(settings).fields(), "do", "run", "price_sheet", "/p/"+id).is(http.StatusSeeOther).Header().Get("Location")
	for s.get(path).Code == http.StatusAccepted { //nolint:revive // each request waits a second
	}
	s.get(path).is(http.StatusOK, "595,00 €")
	s.get(path+"/rows/0/edit").is(http.StatusOK, "595,00 €")
}

// typedSheet takes rows of words, net, unit, gross, limit and the limit's unit.
func typedSheet(bands string, rows ...string) url.Values {
	values := url.Values{"supplier": {"Beispielwerk"}, "title": {"Wärme"}, "from": {"1.1.2025"}, "yearly": {"1"}, "bands": {bands}}
	for i, row := range rows {
		for n, cell := range strings.Split(row, ";") {
			values.Set("rows."+string(rune('0'+i))+"."+[]string{"words", "net", "unit", "gross", "up_to", "up_to_unit"}[n], cell)
		}
	}
	return values
}

const (
	heatRow              = "Wärmepreis;10,00;ct/kWh;11,90"
	firstBand, otherBand = "Grundpreis;50;EUR/kW/year;;15;kW", "Grundpreis;40;EUR/kW/year"
)

func TestTypedRowsBillAsTheSheetMeans(t *testing.T) {
	s := newSite(t, web.Config{})
	// The heat is 1,000 € net each time, for 20 kW and a meter of 2.5 m³/h.
	for net, sheet := range map[string]url.Values{
		"1950.00": typedSheet("parts", heatRow, firstBand, otherBand),
		"1800.00": typedSheet("whole", heatRow, firstBand, otherBand),
		"1144.00": typedSheet("", heatRow, "Messpreis;8;EUR/month;;1,5;m3/h", "Messpreis;12;EUR/month;;6;m3/h"),
		"1700.00": typedSheet("", "Grundpreis;500;EUR/year;;10;kW", "Grundpreis;700;EUR/year", heatRow, "Mahnung;2;EUR;2"),
		"1966.00": typedSheet("whole", heatRow, "Grundpreis bis 15 kW;48;EUR/kW/year;;15;kW", "Grundpreis über 15 kW;42;EUR/kW/year",
			"Messpreis bis 15 kW;84;EUR/year;;15;kW", "Messpreis über 15 kW;126;EUR/year"),
		"1730.00": typedSheet("", heatRow, "Grundpreis bis 15 kW;540;EUR/year;;15;kW", "Grundpreis je weiteres kW;38;EUR/kW/year"),
		"1540.00": typedSheet("", heatRow, "Grundpreis bis 25 kW;540;EUR/year;;25;kW", "jedes weitere kW;38;EUR/kW/year"),
		"2006.50": typedSheet("parts", heatRow, "Grundpreis für die ersten 15 kW;52,40;EUR/kW/year;;15;kW", "Grundpreis jedes weitere kW;44,10;EUR/kW/year"),
		"1160.00": typedSheet("parts", "Arbeitspreis für die ersten 8.000 kWh;120;EUR/MWh", "jede weitere kWh;100;EUR/MWh"),
		"1875.00": typedSheet("parts", heatRow, "Grundpreis 0 - 15 kW;45;EUR/kW/year", "Grundpreis über 15 bis 50 kW;40;EUR/kW/year"),
		"1090.00": typedSheet("", heatRow, "Messpreis bis Qn 1,5;60;EUR/year", "Messpreis bis Qn 2,5;90;EUR/year"),
		"1120.00": typedSheet("", "CO2-Preis;12;EUR/MWh", "Fernwärme Komfort;100;EUR/MWh"),
	} {
		id := between(s.post("/sheet", sheet, "do", "save").is(http.StatusCreated).Body.String(), `id="open" href="/p/`, `"`)
		const year = `"from":"2025-01-01","to":"2025-12-31"`
		bill := `{"tariff":"` + id + `",` + year + `,"heat":[{` + year + `,"amount":"10000 kWh"}],"capacity":"20 kW","meters":["2.5"]}`
		s.postJSON("/api/v1/checks", bill).is(http.StatusOK, `"net":"`+net+`"`)
		s.get("/p/"+id+"/edit").is(http.StatusOK, "Beispielwerk")
	}
}

func TestABadSheetGetsAMessageAtItsPlace(t *testing.T) {
	s := newSite(t, web.Config{})
	for message, sheet := range map[string]url.Values{
		"Kontrolle): Der Nettopreis ergibt brutto 11,90": typedSheet("", "Arbeitspreis;10,00;ct/kWh;12,90"),
		"Preis 1, Netto: Es fehlt der Arbeitspreis":      typedSheet("", otherBand),
		"Preis 2, Bis einschließlich: Diese Preise sind": typedSheet("parts", heatRow, otherBand, firstBand),
		"Preis 1, Bis einschließlich: Solche Stufen":     typedSheet("", heatRow+";15;kW"),
		"Wie zählen die Stufen?: ":                       typedSheet("", heatRow, firstBand, otherBand),
		"Preis 2, Bis einschließlich: Diese Preise":      typedSheet("whole", heatRow, "Miete Stufe 1;8;EUR/year", "Miete Stufe 2;9;EUR/year"),
		"Ab wie viel kW gilt dieser Preis?":              typedSheet("", heatRow, "Grundpreis;540;EUR/year", "je weiteres kW;38;EUR/kW/year"),
		"Bei einer Gebühr brauchen wir":                  typedSheet("", heatRow, "Mahnung;3;EUR"),
		"Preis 2, Netto: ":                               typedSheet("", heatRow, "Grundpreis;viel;EUR/year"),
	} {
		page := s.post("/sheet", sheet, "do", "result").is(http.StatusUnprocessableEntity, message)
		holds(t, page, "rows.0.net", sheet.Get("rows.0.net"), "supplier", "Beispielwerk")
	}
}

func TestBrowserFromAnUnlistedBillThroughItsSheetToABatch(t *testing.T) {
	bothWays(t, func(t *testing.T, b *browser) {
		b.open("/")
		b.press("Mein Versorger ist nicht dabei")
		// The bill asks 11 ct where the sheet has 10: 119 € on 10,000 kWh.
		b.fill("name", "Beispielwerk", "from", "1.1.25", "to", "31.12.25", "s.gross", "2.023,00", "heat", "10.000", "capacity", "12")
		b.fill("line.0.quantity", "10.000", "line.0.price", "11,00", "line.0.net", "1.100,00")
		b.fill("line.1.quantity", "12", "line.1.price", "50,00", "line.1.net", "600,00")
		b.edit("Zeile 3 entfernen")
		b.press("Rechnung prüfen")
		b.sees("sheet-offered", "Preise mit dem Preisblatt prüfen")
		b.press("Preise mit dem Preisblatt prüfen")
		b.holds("supplier", "Beispielwerk")
		b.fill("title", "Wärme 2025", "from", "1.1.2025", "yearly", " ", "rows.0.words", "Arbeitspreis", "rows.0.net", "10,00", "rows.0.gross", "11,90")
		b.fill("rows.1.words", "Grundpreis", "rows.1.net", "50,00", "rows.1.unit", "€/kW")
		b.sees("sheet-rows")
		b.enter("title")
		b.sees("sheet", "10,00 ct/kWh", "50,00 €")
		b.press("Meine Rechnung damit prüfen")
		b.sees("sheet-result", "119,00 € zu hoch")

		b.travel(-1)
		b.press("Als Link aufheben")
		link := evaluate[string](b, "document.getElementById('url').value")
		b.press("Link öffnen")
		b.sees("sheet-link", "Als Tarifdatei laden")
		file := filepath.Join(t.TempDir(), "haus.csv")
		check(t, os.WriteFile(file, []byte("Objekt;Von;Bis;kW;Verbrauch (kWh);Rechnungsbetrag\n"+
			"A;1.1.25;31.12.25;12;10000;1904,00\nB;1.1.25;31.12.25;12;10000;2023,00\nC;1.1.25;31.12.25;10;20000;2975,00\n"), 0o600))
		b.open("/batch")
		b.chooseFile(file)
		b.press("Hochladen")
		b.fill("price_sheet", link)
		b.press("Weiter")
		// A total alone may hold a fee that was not typed, so the difference is a question.
		b.says("Offene Frage: Preise 2.023,00 € 1.904,00 € +119,00 €")
		b.getAsBrowser(b.address()+"/rows/2").is(http.StatusOK, "eigene Abschrift")
	})
}
