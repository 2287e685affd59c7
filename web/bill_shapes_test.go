package web_test

import (
	"net/http"
	"testing"

	"github.com/waermecheck/waermecheck/web"
)

func verdictCase(t testing.TB, name string) string {
	t.Helper()
	return checkIn(t, "../pricing/testdata/verdicts/"+name+".json")
}

// Each case is put into the form and read from it again.
func TestBillShapesThroughTheForm(t *testing.T) {
	s := newSite(t, web.Config{})
	for name, phrases := range map[string][]string{
		"aid-hides-short-brake":        {"fehlen Ihnen 179,20 €", "Abgezogen sind 1.040,00 € statt 1.219,20 €"},
		"aid-on-2023-bill":             {"Richtig gerechnet.", "Dezemberhilfe 2022 laut Rechnung, ungeprüft"},
		"brake-short-by-more-than-aid": {"fehlen Ihnen 304,80 €"},
		"capacity-in-kj":               {"Richtig gerechnet.", "wir kommen auf 353,97 €", "51.951 kJ/h"},
		"months-without-amount":        {"Richtig gerechnet.", "wir kommen auf 353,97 €"},
		"net-sum-as-total":             {"Eine Frage zur Umsatzsteuer ist offen", "Das ist die Nettosumme"},
		"price-times-factor":           {"Richtig gerechnet.", "wir kommen auf 3.035,74 €", "× Faktor 1,57"},
		"storage-levy-in-2026":         {"Gasspeicherumlage nach 2025", "81,40 €"},
		"vat-split-at-the-foot":        {"Richtig gerechnet.", "Zum Rechenweg müssen Sie nichts unternehmen"},
		"zones-ignored":                {"um 35,62 € zu hoch", "für jede Stufe einen eigenen Preis"},
	} {
		t.Run(name, func(t *testing.T) {
			link := s.link(verdictCase(t, name))
			page := s.get("/p/" + link.ID + "/edit")
			path := own
			if name == "zones-ignored" {
				path = "/check/iqony"
			}
			page = s.send(path, s.send(path, page, "do", "bill"), "do", "next", "relief.asked", "1")
			page.t = t
			page.is(http.StatusOK, phrases...)
		})
	}
}

func TestBrowserBothReliefs(t *testing.T) {
	b := newBrowser(t)
	b.open(own)
	b.fill("from", "1.10.2022", "to", "30.9.2023", "s.gross", "3.723,60",
		"line.0.quantity", "18.000", "line.0.price", "16,00", "line.0.net", "2.880,00",
		"line.1.quantity", "15", "line.1.price", "40,00", "line.1.net", "600,00")
	b.enter("line.1.net")
	b.sees("reliefs", "Preisbremse laut Rechnung", "Dezemberhilfe laut Rechnung")
	b.fill("s.relief_brake", "609,60", "relief.forecast", "20.000", "s.relief_aid", "240,00", "relief.instalment", "200,00")
	b.focus(`[name="relief.none"]`, "")
	b.keys(" ")
	b.press("Ergebnis zeigen")
	b.sees("reliefs-contradiction", "zugleich eine Entlastung eingetragen")
	b.holds("s.relief_brake", "609,60", "s.relief_aid", "240,00")
	b.focus(`[name="relief.none"]`, "")
	b.keys(" ")
	b.press("Ergebnis zeigen")
	// Nine months of (17.12 − 9.5) ct on 80 % of 20,000 kWh are 914.40 €.
	b.sees("reliefs-result", "fehlen Ihnen 304,80 €")
	b.press("Ich, als Eigentümer")
	b.sees("reliefs-letter", "Widerspruch")
}

func TestBrowserFactorsAndTheNetSum(t *testing.T) {
	b := newBrowser(t)
	b.open(own)
	b.fill("from", "1.1.2025", "to", "31.12.2025", "s.gross", "2.760,00",
		"line.0.quantity", "18.000", "line.0.price", "8,00", "line.0.net", "2.160,00",
		"line.1.quantity", "15", "line.1.price", "40,00", "line.1.net", "600,00")
	b.unfold("Faktor")
	b.fill("line.0.factor", "1,5")
	b.sees("factor", "Preisfaktor")
	b.enter("line.1.net")
	b.sees("net-or-gross", "Ist die Umsatzsteuer schon enthalten?", "3.284,40 €")
	b.press("Das ist die Nettosumme")
	b.sees("net-sum", "Richtig gerechnet.", "wir kommen auf 3.284,40 €")
	for name, phrase := range map[string]string{"vat-split-at-the-foot": "im zulässigen Rahmen", "zones-ignored": "35,62 €"} {
		b.open("/p/" + b.link(verdictCase(t, name)).ID + "/edit")
		b.sees(name, phrase)
	}
}
