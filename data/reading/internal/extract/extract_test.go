package extract

import "testing"

func TestLabelsLoseWhatLeadsToAHousehold(t *testing.T) {
	for words, want := range map[string]string{
		"Messpreis Zähler-Nr. 70012345":            "Messpreis",
		"Rückstand Vertragskonto 408 172 63":       "Rückstand",
		"Wärmelieferung Musterstraße 12, 2. OG":    "Wärmelieferung",
		"Wärmelieferung Alte Straße 3":             "Wärmelieferung",
		"Grundpreis Familie Mustermann":            "Grundpreis",
		"Arbeitspreis bis 20.000 kWh":              "Arbeitspreis bis 20.000 kWh",
		"Arbeitspreis bis 20000 kWh":               "Arbeitspreis bis 20000 kWh",
		"Verrechnungspreis Qp 1,5 (DN 20)":         "Verrechnungspreis Qp 1,5 (DN 20)",
		"Gasspeicherumlage nach § 35e, 2. Quartal": "Gasspeicherumlage nach § 35e, 2. Quartal",
	} {
		if got := Label(words); got != want {
			t.Errorf("%q becomes %q, want %q", words, got, want)
		}
	}
}
