package text

import (
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
)

var columns = map[string]phrase{
	"": {"Nur übernehmen", "Only pass through"}, "reference": {"Objekt", "Reference"}, "building": {"Gebäude", "Building"}, "tariff": {"Tarif", "Tariff"},
	"from": {"Von", "From"}, "to": {"Bis", "To"}, "period": {"Zeitraum", "Period"}, "capacity": {"Leistung", "Capacity"}, "heat": {"Verbrauch", "Consumption"},
	"start": {"Zählerstand Anfang", "Start reading"}, "end": {"Zählerstand Ende", "End reading"}, "meters": {"Zählergröße", "Meter size"}, "area": {"Wohnfläche", "Living area"},
	"gross": {"Rechnungsbetrag (brutto)", "Bill total (gross)"}, "net": {"Rechnungsbetrag (netto)", "Bill total (net)"}, "vat": {"Umsatzsteuer", "VAT"},
	"prepaid": {"Abschläge", "Instalments"}, "balance": {"Saldo", "Balance"}, "relief": {"Entlastung", "Relief"}, "forecast": {"Verbrauchsprognose", "Forecast"},
	"instalment": {"Abschlag September 2022", "September 2022 instalment"},
}

// Column names the meaning of a batch file's column. As a header, each name reads back as that meaning.
func (l Lang) Column(field string, tariffs []*pricing.Tariff) string {
	kind, name, further := strings.Cut(field, ":")
	if !further {
		return l.say(columns[field])
	}
	for _, t := range tariffs {
		if in := t.Input(name); in != nil && kind == "quantity" {
			return l.Of(in.Label)
		}
		if item, _ := t.Item(pricing.Key(name)); item != nil && kind == "line" {
			return l.Of(item.Label) + l.T(" (netto)", " (net)")
		}
	}
	return name
}
