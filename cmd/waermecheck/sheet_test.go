package main

import (
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/pricing"
)

func TestTheCommandsTakeASavedSheetForATariff(t *testing.T) {
	c := newCLI(t)
	// The sheet is made up. 10,000 kWh cost 1,190 € gross.
	sheet, err := tariffs.Parse(`{id: beispiel, name: Wärme, items: [{key: energy, label: Arbeitspreis, per: heat, unit: ct/kWh}],
  periods: [{from: 2025-01-01, to: 2025-12-31, source: {title: Preisblatt}, prices: {energy: 10}}]}`)
	check(t, err)
	body, err := packed.Pack(map[string]*pricing.Tariff{"tariff": sheet})
	check(t, err)
	store, err := data.Open(t.Context(), c.db)
	check(t, err)
	id, _, err := store.SaveLink(t.Context(), data.SheetLink, body, nil, 0)
	check(t, err)
	check(t, store.Close())

	file := []byte("Objekt;Von;Bis;Verbrauch (kWh);Rechnungsbetrag\nA;1.1.25;31.12.25;10000;1190,00\nB;1.1.25;31.12.25;10000;1309,00\n")
	if got := c.rows(file, "--tariff="+id); got != "A matches 1190.00 0.00|B overcharged 1190.00 119.00|" {
		t.Error(got)
	}
	const year = `"from":"2025-01-01","to":"2025-12-31"`
	if got := c.run(done, `{"tariff":"`+id+`",`+year+`,"heat":[{`+year+`,"amount":"10000 kWh"}]}`, "check", "-"); !strings.Contains(got, "1,190.00") {
		t.Error(got)
	}
}
