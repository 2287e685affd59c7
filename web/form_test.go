package web_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/web"
)

var summer = url.Values{"from": {"1.4.26"}, "to": {"30.9.26"}, "heat": {"3.000"}, "capacity": {"15"}, "meter.0.size": {"1,5"}}

const niederrhein = "/check/duisburg-niederrhein"

func TestSearch(t *testing.T) {
	s := newSite(t, web.Config{})
	for query, want := range map[string]string{
		"Röttgersbach":      "Niederrhein",
		"ROTTGERSBACH":      "Niederrhein",
		"kasslerfeld":       "ehem. GI",
		"duisburg neumuehl": "ehem. GI",
		"gelsenk":           "Iqony",
		"fuw":               "Niedertemperatur",
	} {
		if page := s.get("/?q="+url.QueryEscape(query)).is(http.StatusOK, want); strings.Count(page.text(), "Rechnung prüfen :") != 1 {
			t.Errorf("%s finds more than one tariff", query)
		}
	}
}

func TestFormReadsAsGermansType(t *testing.T) {
	s := newSite(t, web.Config{})
	for _, heat := range []string{"3.000", "3 000 kWh", "3,0 MWh", "10,8 GJ", "3000"} {
		s.post(niederrhein, summer, "heat", heat, "do", "next").is(http.StatusOK, "885,57 €", "3.000 kWh")
	}
	// Readings alone; and one interval, with the rest taken from the total.
	s.post(niederrhein, summer, "heat", "", "part.1.start", "41.200", "part.1.end", "44.200", "do", "next").is(http.StatusOK, "885,57 €")
	s.post(niederrhein, summer, "part.0.from", "1.4.26", "part.0.to", "30.6.26", "part.0.amount", "1.800", "do", "next").
		is(http.StatusOK, "01.07.2026 bis 30.09.2026 1.200 kWh")
	question := s.post(niederrhein, summer, "heat_unit", "MWh", "do", "next").is(http.StatusOK, "Stimmen 3.000 MWh?", "Meinten Sie 3 MWh?")
	s.post(niederrhein, question.fields(), "sure.heat", "3.000\u00a0MWh", "do", "next").is(http.StatusOK, "Ungewöhnliche Angabe")
}

func TestFormErrorsStandAtTheirFieldAndKeepTheInput(t *testing.T) {
	s := newSite(t, web.Config{})
	for _, c := range []struct {
		path, message string
		pairs         []string
	}{
		{niederrhein, "höchstens 36 Monate", []string{"to", "1.4.2029"}},
		{niederrhein, "nicht negativ", []string{"heat", "-3"}},
		{niederrhein, "ohne „e“", []string{"heat", "3e3"}},
		{niederrhein, "zu lang", []string{"capacity", strings.Repeat("9", 30)}},
		{niederrhein, "Es nennt: 0,6; 0,75; 1; 1,5", []string{"meter.0.size", "2"}},
		{niederrhein, "kleiner als der Anfangsstand", []string{"part.0.end", "1", "part.0.start", "2", "heat", ""}},
		{niederrhein, "Abschnitte ergeben 2.000 kWh", []string{"heat", "3.000", "part.0.amount", "2.000"}},
		{
			niederrhein,
			"Für 01.05.2026 bis 01.05.2026 fehlt",
			[]string{
				"part.1.from", "2.5.26",
				"part.1.to", "30.9.26",
				"part.1.amount", "1",
				"part.0.from", "1.4.26",
				"part.0.to", "30.4.26",
				"part.0.amount", "1",
				"heat", "",
			},
		},
		{
			niederrhein,
			"schon einen Preis",
			[]string{
				"price.1.p.energy", "9",
				"price.1.from", "1.1.26",
				"price.1.to", "1.2.26",
				"price.0.p.energy", "8",
				"price.0.from", "1.1.26",
				"price.0.to", "1.2.26",
			},
		},
		{niederrhein, "Bitte ausfüllen", []string{"line.0.net", "", "line.0.text", "Servicepreis"}},
		{niederrhein, "Bitte ausfüllen", []string{"co2.area", "", "co2.cost", "100", "co2.emissions", "3.200"}},
		{"/check/stufen-2025", "reicht nur bis 500 kW", []string{"capacity", "501"}},
	} {
		page := s.post(c.path, summer, append(c.pairs, "do", "next")...).is(http.StatusUnprocessableEntity, c.message)
		body := page.Body.String()
		if !strings.Contains(body, `id="`+c.pairs[0]+`-error"`) || !strings.Contains(body, `href="#`+c.pairs[0]+`"`) {
			t.Errorf("%q does not stand at %s", c.message, c.pairs[0])
		}
		for i := 0; i < len(c.pairs); i += 2 {
			if got := page.fields().Get(c.pairs[i]); got != c.pairs[i+1] {
				t.Errorf("%s came back as %q", c.pairs[i], got)
			}
		}
	}
}

func TestPricesFromIndexValues(t *testing.T) {
	s := newSite(t, web.Config{})
	// The six months of 2026 average 179.8. Left alone, the prefilled mean asks for nothing.
	page := s.post(niederrhein, summer, "to", "31.12.26", "do", "next").
		is(http.StatusOK, "Mittel von Januar 2026 bis Juni 2026", "Amtliches Mittel: 179,8")
	s.post(niederrhein, page.fields(), "do", "checked").is(http.StatusOK, "kennen wir die Preise nicht")
	s.post(niederrhein, page.fields(), "price.0.i.L", "22,21", "do", "checked").
		is(http.StatusUnprocessableEntity, "Die Klausel braucht auch den Wert HEL")
	// With the sheet's other values, gas alone lowers 0.984060 by 0.09 × 3.1/191.1: 8.368 × 0.982600 = 8.222.
	s.post(
		niederrhein,
		page.fields(),
		"price.0.i.L", "22,21",
		"price.0.i.I", "118,3",
		"price.0.i.HEL", "75,81",
		"price.0.i.B", "226,3",
		"price.0.i.E", "153,1",
		"price.0.i.W", "165,4",
		"do", "checked",
	).
		is(http.StatusOK, "8,222 ct/kWh · Aus Indexwerten")
}

func TestOwnPricesBecomeATariff(t *testing.T) {
	s := newSite(t, web.Config{})
	link := s.link(everyField)
	file := s.post("/check/own", s.get("/p/"+link.ID+"/edit").fields(), "do", "tariff").is(http.StatusOK).Body.String()
	tariff, err := s.store.ImportTariff(t.Context(), file)
	check(t, err)
	total := func(body string) string {
		return between(s.postJSON("/api/v1/checks", body).is(http.StatusOK).Body.String(), `],"net":"`, `"`)
	}
	plain, _, _ := strings.Cut(everyField, `"price_periods"`)
	prices := between(everyField, plain, `"relief"`)
	own := total(plain + prices + `"meters":[]}`)
	imported := total(strings.Replace(plain, `"own"`, `"`+tariff.ID+`"`, 1) + `"meters":[]}`)
	if own != imported || own == "" {
		t.Errorf("net %s on own prices and %s on the file:\n%s", own, imported, file)
	}
	s.get("/tariffs/"+tariff.ID).is(http.StatusOK, "Beispielwerk", "Die Preisgleitklausel")
}

func TestTemplatesAndSampleCanBeUploaded(t *testing.T) {
	s := newSite(t, web.Config{})
	for _, lang := range []string{"", "?lang=en"} {
		s.upload(s.get("/batch/template.xlsx"+lang).Body.Bytes()).is(http.StatusUnprocessableEntity, "steht keine Rechnung")
		filled := s.get("/batch/template.csv"+lang).Body.String() + "A;Haus;duisburg-niederrhein;1.4.26;30.9.26;15;3000;1,5;885,57;800,00\n"
		s.get(s.runBatch(filled)+"/rows/0").is(http.StatusOK, "Ihre Rechnung stimmt", "85,57 €")
	}
	settings := s.post("/batch/sample", nil).is(http.StatusSeeOther).Header().Get("Location")
	path := s.post(settings, s.get(settings).fields(), "do", "next").is(http.StatusSeeOther).Header().Get("Location")
	s.get(path).is(http.StatusOK, "erfunden", "In 7 von 24 verglichenen Rechnungen", "Bruttopreis")
	link := between(s.post(path+"/save", nil).is(http.StatusCreated).Body.String(), `id="open" href="`, `"`)
	for _, saved := range []string{link, link + "/rows/0", link + "/rows/0/edit"} {
		s.get(saved).is(http.StatusOK, "Dies ist ein Beispiel")
	}
}

func TestTheExampleSaysSoWhereverItGoes(t *testing.T) {
	s := newSite(t, web.Config{})
	const form = "/check/duisburg-niederrhein"
	fields := s.get("/example").fields()
	s.post(form, fields, "contract", "owner", "do", "letter:objection").is(http.StatusOK, "Beispiel mit erfundenen Zahlen")
	link := between(s.post(form, fields, "do", "save").is(http.StatusCreated).Body.String(), `id="open" href="`, `"`)
	s.get(link).is(http.StatusOK, "Dies ist ein Beispiel")
}

func TestOnlyFilledFieldsCountTowardsTheLimit(t *testing.T) {
	s := newSite(t, web.Config{})
	const bill = "from=1.4.26&to=30.9.26&heat=3.000&capacity=15&meter.0.size=1,5&do=next" // six fields
	post := func(more string) reply {
		return s.do(http.MethodPost, niederrhein, strings.NewReader(bill+more), "Content-Type", "application/x-www-form-urlencoded")
	}
	post(strings.Repeat("&x=", 20_000)).is(http.StatusOK, "885,57 €")
	post(strings.Repeat("&x=1", 9_994)).is(http.StatusOK, "885,57 €")
	post(strings.Repeat("&x=1", 9_995)).is(http.StatusRequestEntityTooLarge)
	post("&x=%zz").is(http.StatusBadRequest)
	post("&heat=9.000").is(http.StatusOK, "885,57 €")
	if got := post("&x=a;b").is(http.StatusOK).fields().Get("x"); got != "a;b" {
		t.Errorf("a;b came back as %q", got)
	}
}
