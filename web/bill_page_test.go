package web_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/waermecheck/waermecheck/web"
)

// The bills here are made up.

const own = "/check/own"

// send posts a page's fields as its button does.
func (s *site) send(path string, page reply, pairs ...string) reply {
	return s.post(path, page.fields(), pairs...)
}

// plainBill is 18,000 kWh at 12 ct and 15 kW at 40 €: 2,760 € net, and 3,284.40 € at 19 %.
func plainBill(year string, pairs ...string) []string {
	return append([]string{
		"from", "1.1." + year, "to", "31.12." + year, "s.gross", "3.284,40", "do", "next",
		"line.0.quantity", "18.000", "line.0.price", "12,00", "line.0.net", "2.160,00",
		"line.1.quantity", "15", "line.1.price", "40,00", "line.1.net", "600,00",
	}, pairs...)
}

func holds(t *testing.T, page reply, pairs ...string) {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if got := page.fields().Get(pairs[i]); got != pairs[i+1] {
			t.Errorf("%s holds %q, want %q", pairs[i], got, pairs[i+1])
		}
	}
}

func TestSearchKnowsEverydayNames(t *testing.T) {
	s := newSite(t, web.Config{})
	s.get("/?q=STEAG").is(http.StatusOK, "Iqony")
	s.get("/?q=Stadtwerke+Duisburg").is(http.StatusOK, "Niederrhein")
	for _, query := range []string{"Techem", "ista", "Heizkostenabrechnung+2025"} {
		if to := s.get("/?q=" + query).is(http.StatusSeeOther).Header().Get("Location"); to != "/statement" {
			t.Errorf("%s leads to %s", query, to)
		}
	}
}

func TestKindsOfLine(t *testing.T) {
	s := newSite(t, web.Config{})
	blank := s.get(own)
	// 14.28 ct and 47.60 € are the same prices with 19 %.
	s.send(
		own,
		blank,
		plainBill(
			"25",
			"s.gross_lines",
			"1",
			"line.0.price",
			"14,28",
			"line.0.net",
			"2.570,40",
			"line.1.price",
			"47,60",
			"line.1.net",
			"714,00",
		)...,
	).
		is(http.StatusOK, "Richtig gerechnet.", "2.760,00 €")
	// 2,710 € with 19 %.
	rebate := s.send(own, blank, plainBill("25", "do", "row:rebate")...)
	s.send(own, rebate, "line.3.net", "50,00", "s.gross", "3.224,90", "do", "next").is(http.StatusOK, "Richtig gerechnet.", "2.710,00 €")
	// 4,010 € with 19 %.
	flat := s.send(own, blank, plainBill("25", "do", "row:base")...)
	s.send(own, flat, "line.3.price", "1.250", "s.gross", "4.771,90", "do", "next").is(http.StatusOK, "Richtig gerechnet.", "1.250,00 €")
}

func TestPastedLinesFillRows(t *testing.T) {
	s := newSite(t, web.Config{})
	page := s.send(own, s.get(own), "do", "paste", "paste",
		"Arbeitspreis 01.01.2025 - 31.12.2025 18.000 kWh 12,00 ct/kWh 2.160,00 €\nGrundpreis\t15 kW\t40,00 €/kW/a\t600\n3,5 kWh zu 7,25 "+
			"ct je\nRechnungsbetrag 3.284,40 €")
	holds(t, page, "from", "01.01.2025", "to", "31.12.2025", "s.gross", "3284,40", "line.1.net", "600,00", "paste", "3,5 kWh zu 7,25 ct je")
	s.send(own, page, "do", "next").is(http.StatusOK, "Richtig gerechnet.")
}

func TestOurFiguresCarryNoAccusationUntilVouchedFor(t *testing.T) {
	s := newSite(t, web.Config{})
	// The second half costs 13 ct, but the copied row still says 12.
	page := s.send(
		own,
		s.get(own),
		plainBill(
			"25",
			"line.0.quantity",
			"10.000",
			"line.0.net",
			"1.200,00",
			"line.1.net",
			"297,53",
			"new_prices",
			"1.7.25",
			"do",
			"new-prices",
		)...,
	)
	page = s.send(own, page, "line.3.quantity", "8.000", "line.3.net", "1.040,00", "line.4.net", "302,47", "s.gross", "3.379,60", "do", "next").
		is(http.StatusOK, "Steht das so auf Ihrer Rechnung?")
	s.send(own, page, "line.3.price", "13,00", "do", "vouch").is(http.StatusOK, "Richtig gerechnet.")
	// 8,000 kWh × 1 ct × 1.19.
	s.send(own, page, "do", "vouch").is(http.StatusOK, "um 95,20 € zu hoch")
}

func TestReliefIsAskedForBeforeTheVerdict(t *testing.T) {
	s := newSite(t, web.Config{})
	// At 7 % the price is 12.84 ct. The brake pays 3.34 ct on 80 % of 18,000 kWh.
	page := s.send(own, s.get(own), plainBill("23", "s.gross", "2.953,20")...).is(http.StatusOK, "Für 2023 galt die Wärmepreisbremse")
	s.send(own, page, "relief.forecast", "18.000", "relief.none", "1", "do", "result").is(http.StatusOK, "480,96 €")
	s.send(own, page, "relief.forecast", "18.000", "s.relief", "480,96", "do", "result").is(http.StatusOK, "Richtig gerechnet.")
}

func TestEnglishPagesAskWhatACommaMeans(t *testing.T) {
	s := newSite(t, web.Config{})
	const english = own + "?lang=en"
	page := s.send(english, s.get(english), plainBill("25", "line.0.quantity", "18,000")...).
		is(http.StatusOK, "18000 kWh: more than 18 thousand", "Only about 18 kWh")
	s.send(english, page, "comma", "thousands", "do", "next").is(http.StatusOK, "we arrive at 3,284.40 €")
}

func TestAMeterChangeMayHaveOneDateOnBothRows(t *testing.T) {
	s := newSite(t, web.Config{})
	s.post(niederrhein, summer, "do", "next", "heat", "",
		"part.0.from", "1.4.26", "part.0.to", "15.6.26", "part.0.start", "41.200", "part.0.end", "43.000",
		"part.1.from", "15.6.26", "part.1.to", "30.9.26", "part.1.start", "0", "part.1.end", "1.200").is(http.StatusOK, "885,57 €")
}

func TestNextYearsBillCarriesOnlyWhatStays(t *testing.T) {
	s := newSite(t, web.Config{})
	result := s.send(own, s.get(own), plainBill("25", "name", "Beispielwerk", "capacity", "15", "s.prepaid", "3.000")...)
	link := between(s.send(own, result, "do", "save").is(http.StatusCreated).Body.String(), `id="open" href="`, `"`)
	page := s.get(link + "/next").is(http.StatusOK)
	holds(t, page, "name", "Beispielwerk", "from", "01.01.2026", "capacity", "15", "line.0.price", "12,00", "line.1.price", "40,00",
		"line.0.quantity", "", "line.0.net", "", "heat", "", "s.gross", "", "s.prepaid", "")
	// 2,000 kWh more at 12 ct are 285.60 €, and 1 ct more on 20,000 kWh is 238.00 €.
	s.send(own, page, "line.0.quantity", "20.000", "line.0.price", "13,00", "s.gross", "3.808,00", "do", "next").
		is(http.StatusOK, "Richtig gerechnet.", "Sie zahlen 523,60 € mehr", "+285,60 €", "+238,00 €")
}

func TestADraftBelongsToItsBrowserAndEnds(t *testing.T) {
	s := newSite(t, web.Config{})
	begin := func() (address, cookie string) {
		opened := s.get(niederrhein, "Accept", "text/html").is(http.StatusSeeOther)
		cookie, _, _ = strings.Cut(opened.Header().Get("Set-Cookie"), ";")
		fields := summer.Encode() + "&" + url.Values{"do": {"next"}, "page": {"bill"}}.Encode()
		sent := s.do(http.MethodPost, opened.Header().Get("Location"), strings.NewReader(fields), "Cookie", cookie).is(http.StatusSeeOther)
		return sent.Header().Get("Location"), cookie
	}
	address, cookie := begin()
	otherAddress, otherCookie := begin()
	s.get(address, "Cookie", cookie).is(http.StatusOK, "885,57 €")
	s.get(address, "Cookie", otherCookie).is(http.StatusNotFound, "Diese Angaben haben wir nicht mehr")
	s.get(address).is(http.StatusNotFound)

	s.do(http.MethodPost, "/forget", http.NoBody, "Cookie", cookie).is(http.StatusSeeOther)
	s.get(address, "Cookie", cookie).is(http.StatusNotFound)
	s.get(otherAddress, "Cookie", otherCookie).is(http.StatusOK)
	s.passed.Store(int64(3*time.Hour + time.Minute))
	s.get(otherAddress, "Cookie", otherCookie).is(http.StatusNotFound)

	if log := s.log.String(); strings.Contains(log, between(address, "draft=", "&")) || strings.Contains(log, "30.9.26") {
		t.Errorf("the log tells of the draft: %s", log)
	}
}

func TestABalanceWithoutAChosenSignFollowsTheBill(t *testing.T) {
	s := newSite(t, web.Config{})
	typed := plainBill("25", "s.prepaid", "3.400", "s.balance", "115,60", "s.nothing_else", "1")
	s.send(own, s.get(own), typed...).is(http.StatusOK, "Richtig gerechnet.")
	s.send(own, s.get(own), append(typed, "s.balance_unit", "due")...).is(http.StatusOK, "um 231,20 € zu hoch")
}

func TestCopiedRowsAreNotPassedOverInSilence(t *testing.T) {
	s := newSite(t, web.Config{})
	page := s.send(
		own,
		s.get(own),
		plainBill(
			"25",
			"line.0.quantity",
			"10.000",
			"line.0.net",
			"1.200,00",
			"line.1.net",
			"297,53",
			"new_prices",
			"1.7.25",
			"do",
			"new-prices",
		)...,
	)
	s.send(own, page, "do", "next").is(http.StatusUnprocessableEntity, "Zeile 4, Betrag (€): Tragen Sie hier auch den Betrag ein")
}

// 2,760 € carry 193.20 € at 7 %, and the bill has 524.40 €.
func TestAWrongVATRateIsNoMissingLine(t *testing.T) {
	s := newSite(t, web.Config{})
	for _, net := range []string{"", "2.760,00"} {
		s.send(own, s.get(own), plainBill("23", "s.net", net, "relief.asked", "1")...).is(http.StatusOK, "um 331,20 € zu hoch", "kann schon abgelaufen sein")
	}
}

func TestMegawattHoursUnderTheDefaultUnits(t *testing.T) {
	s := newSite(t, web.Config{})
	page := s.send(own, s.get(own), plainBill("25", "line.0.quantity", "18,000", "line.0.price", "120,00")...).is(http.StatusOK, "Ich meinte 120,00 €/MWh")
	s.send(own, page, "do", "correct:0").is(http.StatusOK, "Richtig gerechnet.", "18.000 kWh")
}

// 1,000 kWh × 12 ct × 1.19.
func TestTheLetterGivesTheReadings(t *testing.T) {
	s := newSite(t, web.Config{})
	page := s.send(own, s.get(own), plainBill("25", "part.0.start", "30.100", "part.0.end", "47.100")...).is(http.StatusOK, "um 142,80 € zu hoch")
	s.send(own, page, "do", "write:owner").is(http.StatusOK, "30.100 kWh bis 47.100 kWh")
}

func TestReadingsMayContradictThePrintedConsumption(t *testing.T) {
	s := newSite(t, web.Config{})
	page := s.send(own, s.get(own), plainBill("25", "heat", "18.000", "part.0.start", "30.100", "part.0.end", "47.100")...).
		is(http.StatusUnprocessableEntity, "Beides steht so auf der Rechnung")
	s.send(own, page, "sure.readings", "1", "do", "next").is(http.StatusOK, "um 142,80 € zu hoch")
}

func TestRemovingACopyGivesItsDaysBack(t *testing.T) {
	s := newSite(t, web.Config{})
	page := s.send(own, s.get(own), plainBill("25", "new_prices", "1.7.25", "do", "new-prices")...)
	holds(t, s.send(own, page, "do", "remove:4"), "line.0.to", "30.06.2025", "line.1.to", "31.12.2025")
}

func TestZonesOfHeatGetNoDates(t *testing.T) {
	s := newSite(t, web.Config{})
	result := s.postJSON("/api/v1/checks", `{"tariff":"own","from":"2025-01-01","to":"2025-12-31","supplier":{"lines":[
		{"label":"Arbeitspreis Zone 1","quantity":"20000 kWh","price":"10.90 ct/kWh","net":"2180.00"},
		{"label":"Arbeitspreis Zone 2","quantity":"6480 kWh","price":"9.70 ct/kWh","net":"628.56"},
		{"label":"Leistungspreis","from":"2025-01-01","to":"2025-06-30","quantity":"20 kW","price":"55 EUR/kW/year","net":"545.48"},
		{"label":"Leistungspreis","from":"2025-07-01","to":"2025-12-31","quantity":"20 kW","price":"56 EUR/kW/year","net":"564.60"}]}}`)
	result.is(http.StatusOK, `"verdict":"matches"`)
	if strings.Contains(result.Body.String(), `"code":"split_`) {
		t.Errorf("a split that the bill does not make: %s", result.Body)
	}
}
