package web_test

import (
	"encoding/json"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/web"
)

// everyStatementField uses the parts of a statement that the worked cases leave out. Its figures are made up.
const everyStatementField = `{"from":"2023-01-01","to":"2023-12-31","received":"2025-02-01","occupied":{"to":"2023-06-30"},"area":"80 m2","lines":[
{"pot":"heating","key":"base","percent":"60","part":"4800.00","total_units":"800","price":"6.000","units":"80","share":"583.3/1000","amount":"279.98"},
{"pot":"heating","key":"use","part":"3200.00","total_units":"40","units":"5","amount":"400.00","unit":"MWh","estimated":true}],
"steps":[{"label":"<b>Geb A","kind":"divided","pot":"heating","key":"use","whole":"3000.00","percent":"100","amount":"3000.00"},
{"kind":"added","of":"<b>Geb A","pot":"heating","key":"use","added":"200.00","amount":"3200.00"}],
"other":[{"label":"<b>Gebühr</b>","amount":"25.00"}],"total":"704.98","prepaid":"800.00","balance":"-95.02","nothing_else":true,"relief":"30.00",
"building":{"area":"1000 m2","source":"gas","heat":"100 MWh","fuel":"10000","calorific_value":"10","total":"10000.00","estimated_area":"100 m2",
"costs":[{"kind":"heat","amount":"10400.00"},{"kind":"relief","amount":"1000.00"},{"label":"Pumpe","kind":"repair","amount":"600.00"},
{"label":"Miete","kind":"operating","pot":"heating","amount":"500.00","of_group":true}],
"group":[{"pot":"heating","key":"use","percent":"100","part":"10000.00","total_units":"100","units":"75","amount":"7500.00"}]},
"co2":{"emissions":"30 t","cost":"1000.00","area":"1000 m2","landlord_percent":"20","flat_amount":"12.75","stated":true,"deducted":false,
"restricted":true,"no_exception":true},
"answers":{"remote_reading":false,"new_devices":true,"informed":false,"not_exempt":true},"confirmed":true}`

func allStatements(t *testing.T) map[string]string {
	t.Helper()
	paths, err := filepath.Glob("../pricing/testdata/statements/*.json")
	check(t, err)
	all := map[string]string{"every field": everyStatementField}
	for _, path := range paths {
		file, err := os.ReadFile(path)
		check(t, err)
		var c struct{ Statement json.RawMessage }
		check(t, json.Unmarshal(file, &c))
		all[strings.TrimSuffix(filepath.Base(path), ".json")] = string(c.Statement)
	}
	return all
}

func (s *site) statementLink(body string) (l savedLink) {
	s.t.Helper()
	check(s.t, json.Unmarshal(s.postJSON("/api/v1/statements/links", body).is(http.StatusCreated).Body.Bytes(), &l))
	return l
}

func TestStatementLinksSurviveTheForm(t *testing.T) {
	s := newSite(t, web.Config{})
	for name, body := range allStatements(t) {
		path := "/p/" + s.statementLink(body).ID
		for _, page := range []string{"", "?lang=en", "/report.pdf", "/report.pdf?lang=en"} {
			if got := s.get(path + page).is(http.StatusOK).Body.String(); strings.Contains(got, "<b>Geb") || strings.Contains(got, "{theirs}") {
				t.Errorf("%s%s is not all text", name, page)
			}
		}
		fields := s.get(path + "/edit").is(http.StatusOK).fields()
		for _, page := range []string{"flat", "building", "steps", "questions", "letter:inspection", "result"} {
			fields = s.post("/statement", fields, "do", page).is(http.StatusOK).fields()
		}
		again := between(s.post("/statement", fields, "do", "save").is(http.StatusCreated).Body.String(), `href="/p/`, `"`)
		if before, after := s.get("/api/v1/links"+path[2:]).Body.String(), s.get("/api/v1/links/"+again).Body.String(); before != after {
			t.Errorf("%s:\n%s\nbecomes\n%s", name, before, after)
		}
	}
}

// fourLines are those of a made-up flat with a tenth of the building's area.
var fourLines = strings.Fields(`from 01.01.2025 to 31.12.2025 total 1.580,00
	lines.0.percent 30 lines.0.part 4.800,00 lines.0.total_units 800 lines.0.price 6,000 lines.0.units 80 lines.0.amount 480,00
	lines.1.percent 70 lines.1.part 11.200,00 lines.1.total_units 80 lines.1.price 140,000 lines.1.units 5 lines.1.amount 700,00
	lines.2.percent 30 lines.2.part 1.200,00 lines.2.total_units 800 lines.2.units 80 lines.2.amount 120,00
	lines.3.percent 70 lines.3.part 2.800,00 lines.3.total_units 200 lines.3.units 20 lines.3.amount 280,00`)

func TestTheWorkedStatementsThroughTheSite(t *testing.T) {
	s := newSite(t, web.Config{})
	for name, body := range allStatements(t) {
		file, err := os.ReadFile("../pricing/testdata/statements/" + name + ".json")
		if name == "every field" {
			continue
		}
		check(t, err)
		var c struct{ Expected struct{ Verdict []string } }
		check(t, json.Unmarshal(file, &c))
		fields := s.get("/p/" + s.statementLink(body).ID + "/edit").fields()
		id := between(s.post("/statement", fields, "do", "save").is(http.StatusCreated).Body.String(), `href="/p/`, `"`)
		if got := between(s.get("/api/v1/links/"+id).Body.String(), `"verdict":"`, `"`); !slices.Contains(c.Expected.Verdict, got) {
			t.Errorf("%s is %s", name, got)
		}
	}
}

func TestBadInputOnAStatementKeepsEverything(t *testing.T) {
	s := newSite(t, web.Config{})
	filled := s.post("/statement", s.get("/statement").fields(), append(fourLines, "do", "flat")...).fields()
	for message, wrong := range map[string][]string{
		"Ihre Einheiten: Das ist mehr als für das ganze Haus": {"lines.2.units", "900"},
		"zusammen 90 % statt 100 %":                           {"lines.3.percent", "60"},
		"Einheiten gesamt: Geben Sie eine Zahl größer als 0":  {"lines.1.total_units", "0"},
		"Nutzungszeit, Von: Das Datum muss im":                {"occupied.from", "01.12.2024"},
		"Anteil als Bruch":                                    {"lines.0.share", "viel"},
	} {
		page := s.post("/statement", filled, append(wrong, "do", "next")...).is(http.StatusUnprocessableEntity, message)
		holds(t, page, wrong[0], wrong[1], "lines.3.amount", "280,00")
	}
	// An empty row above does not move the message.
	s.post("/statement", s.get("/statement").fields(), "from", "1.1.25", "to", "31.12.25", "lines.2.units", "80", "do", "next").
		is(http.StatusUnprocessableEntity, "Warmwasser, Grundkosten, = Ihre Kosten: Bitte ausfüllen")
}

func TestTheSuppliersBillShowsTheFlatsShare(t *testing.T) {
	s := newSite(t, web.Config{})
	result := s.post("/statement", s.get("/statement").fields(), append(fourLines, "building.costs.0.amount", "20.000,00", "do", "next")...).is(http.StatusOK)
	bill := s.post("/statement", result.fields(), "do", "supplier").is(http.StatusOK, "Ihre Rechnung")
	holds(t, bill, "from", "01.01.2025")
	// The line is 1,000 € too high, which is 1,190 € with VAT. The flat bears 7.9 %, also of the 960 € that the statement has above the bill.
	page := s.post(own, bill.fields(),
		"line.0.text", "Arbeitspreis", "line.0.quantity", "100000", "line.0.per", "kWh", "line.0.price", "15", "line.0.unit", "ct/kWh",
		"line.0.net", "16000", "s.gross", "19.040,00", "s.complete", "1", "do", "next")
	page.is(http.StatusOK, "um 1.190,00 € zu hoch", "also 94,01 €", "960,00 € mehr an", "75,84 €")
	s.post(own, page.fields(), "do", "letter:inspection").is(http.StatusOK, "Auf meine Wohnung entfallen davon nach dem Schlüssel Ihrer Abrechnung 94,01 €")
}

func TestTheBillCheckDoesNotJudgeAStatement(t *testing.T) {
	s := newSite(t, web.Config{})
	const lines = `{"tariff":"iqony","from":"2026-07-01","to":"2026-09-30","capacity":"5 kW","meters":["1.5"],
		"heat":[{"from":"2026-07-01","to":"2026-09-30","amount":"500 kWh"}],
		"supplier":{"gross":"1180.00","lines":[{"label":"Grundkosten","gross":"480.00"},{"label":"Verbrauchskosten","gross":"700.00"}]}}`
	page := s.get("/p/"+s.link(lines).ID+"/edit").is(http.StatusOK, "Ist das die Heizkostenabrechnung Ihres Vermieters?")
	if to := s.post("/check/iqony", page.fields(), "do", "correct:0").is(http.StatusSeeOther).Header().Get("Location"); to != "/statement" {
		t.Errorf("the answer leads to %s", to)
	}
	s.postJSON("/api/v1/checks", lines).is(http.StatusOK, `"verdict":"plausible"`, `"at_stake":"0.00"`)
}

const printedStatement = `Heizkostenabrechnung für den Zeitraum 01.01.2025 - 31.12.2025
Fernwärme 120.000 kWh|||18.000,00
Reparatur Pumpe|||2.000,00
Heizung
Grundkosten 30 %|6.000,00 : 800 m²|= 7,500 x 80|600,00
Verbrauchskosten 70 %|14.000,00 : 100|= 140,000 x 5|700,00
Ihre Kosten|||1.300,00`

func TestAStatementThatWasReadCarriesNoAccusation(t *testing.T) {
	s := newSite(t, web.Config{})
	page, _ := s.read(pdfOf(t, printedStatement))
	holds(t, page.is(http.StatusOK, "Das haben wir gelesen"), "lines.1.price", "140,000", "total", "1300,00")
	for _, do := range []string{"next", "save", "letter:objection"} {
		s.post("/statement", page.fields(), "do", do).is(http.StatusOK, "Steht das so auf Ihrer Abrechnung?", "Reparatur Pumpe")
	}
	s.post("/statement", page.fields(), "do", "vouch").is(http.StatusOK, "um 130,00 € zu hoch")
}

func TestBrowserATenantFromTheStartToALetter(t *testing.T) {
	b := newBrowser(t)
	b.open("/")
	b.press("Die Heizkostenabrechnung")
	b.unfold("Wo steht was?")
	b.fill(fourLines...)
	b.sees("statement-lines", "Ihre Zeilen")
	b.press("Abrechnung prüfen")
	b.sees("statement-first", "Ihre Zeilen sind richtig gerechnet", "So kommen die Kosten zu Ihnen")
	b.press("Kosten des Hauses eintragen")
	b.fill("building.heat", "120.000", "building.area", "800", "building.costs.0.amount", "18.000", "building.costs.1.amount", "1.000",
		"building.costs.2.kind", "Rep", "building.costs.2.amount", "1.000", "building.costs.2.label", "Neue Pumpe",
		"building.hot_water.percent", "20", "building.hot_water.volume", "220,8", "building.hot_water.temperature", "60")
	b.choose("building.hot_water.method", "formula")
	b.sees("statement-building", "Alle Posten")
	b.press("Abrechnung prüfen")
	b.press("Fragen zu Kürzung und Frist")
	b.fill("received", "15.09.2026", "co2.emissions", "24.000", "co2.cost", "1.000", "co2.landlord_percent", "40", "co2.flat_amount", "31,60")
	b.choose("co2.deducted", "no")
	b.sees("statement-questions", "Ein paar Fragen")
	b.press("Abrechnung prüfen")
	// The flat bears 7.9 % of the repair, and the CO₂ share is on top. The cut is 15 % of 1,580 €.
	b.sees("statement-result", "um 110,60 € zu hoch", "Neue Pumpe: Nicht umlegbar", "237,00 €", "15.09.2027")
	b.seesNextStepEarly()
	b.travel(-1)
	b.holds("co2.cost", "1.000")
	b.travel(1)
	b.press("Einwendung an den Vermieter")
	b.fill("who.name", "Erika Mustermann")
	b.press("In den Text einsetzen")
	b.sees("statement-letter", "Einwendung an den Vermieter")
	letter := evaluate[string](b, "document.getElementById('letter').value")
	for _, phrase := range []string{
		"Erika Mustermann",
		"79,00 € zu meinen Lasten",
		"31,60 €",
		"Kürzung um 15 % von 1.580,00 € geltend, das sind 237,00 €",
		"§ 556 Abs. 4 BGB",
	} {
		if !strings.Contains(letter, phrase) {
			t.Errorf("no %q in:\n%s", phrase, letter)
		}
	}
	b.press("Zurück zum Ergebnis")
	b.press("Link erstellen")
	b.press("Link öffnen")
	b.sees("statement-link", "um 110,60 € zu hoch")
}

// choose picks a radio button with the space bar.
func (b *browser) choose(name, value string) {
	b.t.Helper()
	b.focus(`[name="`+name+`"][value="`+value+`"]`, "")
	b.keys(" ")
}

// wholeYearCharged is a made-up stay from May of a leap year, whose base lines are the whole year's. Its lines come to 714.67 €.
const wholeYearCharged = `{"from":"2024-01-01","to":"2024-12-31","received":"2025-06-02","occupied":{"from":"2024-05-01"},"area":"54.2 m2","lines":[
{"pot":"heating","key":"base","percent":"50","part":"8308.44","total_units":"1210","units":"54.2","amount":"372.16"},
{"pot":"heating","key":"use","percent":"50","part":"8308.43","total_units":"88420","units":"1650","amount":"155.04"},
{"pot":"hot_water","key":"base","percent":"50","part":"2342.04","total_units":"1210","units":"54.2","amount":"104.91"},
{"pot":"hot_water","key":"use","percent":"50","part":"2342.04","total_units":"402.8","units":"14.2","amount":"82.56"}],
"other":[{"label":"Nutzerwechselgebühr","amount":"23.80"},{"label":"CO₂-Anteil Vermieter","amount":"-75.05"}],"total":"663.42"}`

func TestAShareThatThePaperLeavesOutIsShown(t *testing.T) {
	s := newSite(t, web.Config{})
	// 245 of 366 days are 66.94 %, and make 70.23 € of the hot water's 104.91 €.
	byDays := strings.NewReplacer(`"104.91"`, `"70.23"`, `"663.42"`, `"628.74"`).Replace(wholeYearCharged)
	s.get("/p/"+s.statementLink(byDays).ID).is(http.StatusOK, "2.342,04 € ÷ 1.210 × 54,2 × 66,94 % des Zeitraums")
}

func TestAMoveFromTheResultToTheLetter(t *testing.T) {
	s := newSite(t, web.Config{})
	path := "/p/" + s.statementLink(wholeYearCharged).ID
	// 245/366 leaves 249.12 and 70.23 €, and 470 per mille leave 174.92 € of the heating.
	page := s.get(path+"/edit").is(http.StatusOK, "um mindestens 157,72 € zu hoch", "nach Gradtagen (47,00 % des Zeitraums) sind es 231,92 €",
		"66,94 %", "70,23 €", "Ist die Gebühr für den Nutzerwechsel vereinbart?", "Summe laut Abrechnung 663,42 €")
	s.get(path+"?lang=en").is(http.StatusOK, "at least 157.72 € too high", "by degree days (47.00")
	s.post("/statement", page.fields(), "do", "letter:objection").
		is(
			http.StatusOK,
			"mindestens 123,04 € zu meinen Lasten",
			"Wohnung 34,68 € zu meinen Lasten",
			"231,92 €",
			"66,94 %",
			"„Nutzerwechselgebühr“ über 23,80 € beruht",
		)
	sums := between(page.Body.String(), `id="sums"`, "<h2")
	for _, amount := range []string{"714,67", "23,80", "−75,05", "663,42"} {
		if !strings.Contains(sums, amount) {
			t.Errorf("no %s in %s", amount, sums)
		}
	}
}

func TestTheNextStepNamesAPassedDeadline(t *testing.T) {
	s := newSite(t, web.Config{})
	// Today is 10 February 2027.
	for received, want := range map[string]struct{ has, lacks string }{
		`"received":"2025-06-02",`: {"am 02.06.2026 abgelaufen", "widersprechen Sie"},
		`"received":"2026-02-10",`: {"widersprechen Sie", "abgelaufen"},
		"":                         {"kann schon abgelaufen sein", "nach unserer Rechnung"},
	} {
		link := s.statementLink(strings.Replace(wholeYearCharged, `"received":"2025-06-02",`, received, 1))
		next := between(s.get("/p/"+link.ID+"/edit").is(http.StatusOK).Body.String(), `id="next"`, "</section>")
		if !strings.Contains(next, want.has) || strings.Contains(next, want.lacks) {
			t.Errorf("%s: %s", received, next)
		}
	}
}

func TestLessDividedPointsToTheUserGroup(t *testing.T) {
	s := newSite(t, web.Config{})
	// The four lines divide 4,800 + 11,200 + 1,200 + 2,800 €.
	page := s.post(
		"/statement",
		s.get("/statement").fields(),
		append(fourLines, "building.costs.0.amount", "30.000,00", "answers.asked", "1", "do", "next")...,
	).
		is(http.StatusOK, "Verteilt werden nur 20.000,00 € von 30.000,00 €", "Nutzergruppen und geschätzte Wohnungen", "Nutzergruppe eintragen")
	if strings.Contains(page.text(), "Dafür brauchen wir alle Kosten") {
		t.Error("it asks for what was entered")
	}
}

func TestTheHintsAgreeOnColdWater(t *testing.T) {
	newSite(t, web.Config{}).get("/statement").
		is(
			http.StatusOK,
			"Steckt Kaltwasser in der Summe, tragen Sie es unten bei „Gebühren, Abzüge und weitere Beträge“ ein",
			"Kaltwasser, wenn es in der Summe steckt",
		)
}
