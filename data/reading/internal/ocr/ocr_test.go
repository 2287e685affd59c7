package ocr

import "testing"

func TestMend(t *testing.T) {
	for read, want := range map[string]string{
		"1g9,50": "19,50", "|562,35": "562,35", "1O,50": "10,50", "1.125.00": "1.125,00", "01,07.2025": "01.07.2025", "ctikWh": "ct/kWh",
		"€&/kWh": "€/kWh", "EUR/kWI/Jahr": "EUR/kW/Jahr", "118m?": "118m²", "CO,-Preis": "CO₂-Preis",
		// What a bill may print stays as it is.
		"18.400": "18.400", "0,250": "0,250", "15kg": "15kg", "Oktober": "Oktober", "1.234.567": "1.234.567",
	} {
		if got := mend(read); got != want {
			t.Errorf("%s becomes %s, want %s", read, got, want)
		}
	}
}

func FuzzParseTSV(f *testing.F) {
	f.Add("level\tpage_num\n5\t1\t1\t1\t1\t1\t10\t20\t80\t24\t96.5\t562,35\n")
	f.Fuzz(func(t *testing.T, table string) {
		for _, w := range parseTSV(table) {
			if w.Text == "" || w.Box.Empty() || w.Confidence > 99 {
				t.Errorf("%+v", w)
			}
		}
	})
}
