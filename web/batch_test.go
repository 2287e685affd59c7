package web_test

import (
	"archive/zip"
	"bytes"
	"net/http"
	"os/exec"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/web"
)

// 5.1 MWh at 10.58 ct/kWh, with 15 kW and a meter for 183 days, are 1,406.50 gross.
const inMWh = "Objekt;Gebäude;Tarif;Von;Bis;Leistung;Verbrauch;Zählergröße;Rechnungsbetrag inkl. MwSt.;Baujahr\n" +
	"WE 1;Süd 4;fuw-niedertemperatur;01.04.2026;30.09.2026;15;5,1;1,5;1406,50;1962\n" +
	"WE 2;Süd 4;fuw-niedertemperatur;01.04.2026;30.09.2026;15;5,1;1,5;1506,50;1962\n"

func TestABatchSaysHowItWasReadAndHandsOutItsDocuments(t *testing.T) {
	s := newSite(t, web.Config{})
	settings := s.upload([]byte(inMWh)).Header().Get("Location")
	path := strings.TrimSuffix(settings, "/settings")
	page := s.get(settings).is(http.StatusOK, "„Verbrauch“ lesen wir als Verbrauch in MWh", "nicht verwendet haben: „Baujahr“")
	s.post(settings, page.fields(), "do", "run").is(http.StatusSeeOther)
	s.get(path).is(http.StatusOK, "Zu hoch: 1 von 2 Rechnungen, zusammen 100,00 €", "Verbrauch in MWh", "„Baujahr“")
	s.get(path+"/rows/1").is(http.StatusOK, "WE 2, Süd 4 (Zeile 3)")
	for file, start := range map[string]string{"/dossier.pdf": "%PDF", "/documents.zip": "PK"} {
		if got := s.get(path + file).is(http.StatusOK).Body.String(); !strings.HasPrefix(got, start) {
			t.Errorf("%s begins with %.8q", file, got)
		}
	}
	s.get(path + "/documents.zip?part=1").is(http.StatusNotFound)
}

func TestAUsersChoiceOfColumnsHoldsAndIsRemembered(t *testing.T) {
	s := newSite(t, web.Config{})
	settings := s.upload([]byte(inMWh)).Header().Get("Location")
	fields := s.get(settings).fields()
	fields.Set("col.6.unit", "GJ")
	fields.Set("col.9", "area")
	if cookie := s.post(settings, fields, "do", "run").Header().Get("Set-Cookie"); cookie != "" {
		t.Errorf("a cookie without being asked for: %s", cookie)
	}
	cookie, _, _ := strings.Cut(s.post(settings, fields, "do", "run", "remember", "1").Header().Get("Set-Cookie"), ";")

	again := s.upload([]byte(inMWh)).Header().Get("Location")
	recalled := s.get(again, "Cookie", cookie).is(http.StatusOK, "kennt Ihr Browser schon").fields()
	if recalled.Get("col.6.unit") != "GJ" || recalled.Get("col.9") != "area" {
		t.Errorf("the form has %v", recalled)
	}
	other := s.upload([]byte(strings.Replace(inMWh, "Baujahr", "Etagen", 1))).Header().Get("Location")
	if got := s.get(other, "Cookie", cookie).fields().Get("col.9"); got != "" {
		t.Errorf("other headers got the meaning %q", got)
	}
}

func TestABatchsLettersCarryTheNamesGiven(t *testing.T) {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext is not installed")
	}
	s := newSite(t, web.Config{})
	path := s.runBatch(strings.NewReplacer("Objekt;Gebäude", "Mitglied;Anschrift", "WE 2", "Muster, Erika", "WE 1", "Muster, Max").Replace(inMWh))
	fields := s.get(path + "/documents").is(http.StatusOK).fields()
	s.post(path+"/documents", fields, "do", "zip:0", "who.name", strings.Repeat("x", 900)).is(http.StatusUnprocessableEntity, "Name Ihres Vereins")
	sent := s.post(path+"/documents", fields, "do", "zip:0", "who.name", "Mieterverein Süd", "who.recipient", "FUW\nWerkstraße 1")
	body := sent.is(http.StatusOK).Body.Bytes()
	bundle, err := zip.NewReader(bytes.NewReader(body), int64(len(body)))
	if err != nil {
		t.Fatal(err)
	}
	for name, phrases := range map[string][]string{
		"Briefe/Muster Erika Süd 4.pdf": {"Erika Muster", "Werkstraße 1", "100,00"},
		"Sammelbrief FUW.pdf":           {"Mieterverein Süd", "Werkstraße 1"},
		"Dossier.pdf":                   {"Muster, Erika, Süd 4"},
	} {
		command := exec.CommandContext(t.Context(), "pdftotext", "-", "-")
		command.Stdin, err = bundle.Open(name)
		if err != nil {
			t.Fatal(err)
		}
		printed, err := command.Output()
		for _, phrase := range phrases {
			if err != nil || !strings.Contains(string(printed), phrase) {
				t.Errorf("%s lacks %q: %v\n%s", name, phrase, err, printed)
			}
		}
	}
	if _, err = bundle.Open("Briefe/Muster Max Süd 4.pdf"); err == nil {
		t.Error("a right bill has a letter")
	}
}
