package text

import (
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
)

var columns = map[string]phrase{
	"": {"Nur übernehmen", "Only pass through"}, "reference": {"Objekt", "Reference"}, "building": {"Gebäude", "Building"}, "tariff": {"Tarif", "Tariff"},
	"from": {"Von", "From"}, "to": {"Bis", "To"}, "period": {"Zeitraum", "Period"}, "capacity": {"Leistung", "Capacity"}, "heat": {"Verbrauch", "Consumption"},
	"start":  {"Zählerstand Anfang", "Start reading"},
	"end":    {"Zählerstand Ende", "End reading"},
	"meters": {"Zählergröße", "Meter size"},
	"area":   {"Wohnfläche", "Living area"},
	"gross":  {"Rechnungsbetrag (brutto)", "Bill total (gross)"}, "net": {"Rechnungsbetrag (netto)", "Bill total (net)"}, "vat": {"Umsatzsteuer", "VAT"},
	"prepaid":      {"Abschläge", "Instalments"},
	"balance":      {"Saldo", "Balance"},
	"relief":       {"Entlastung", "Relief"},
	"price_brake":  {"Preisbremse", "Price brake"},
	"december_aid": {"Dezemberhilfe", "December aid"},
	"forecast":     {"Verbrauchsprognose", "Forecast"},
	"instalment":   {"Abschlag September 2022", "September 2022 instalment"},
	"credit":       {"Guthaben", "Credit"}, "removed": {"Ausbaustand", "Reading at removal"}, "installed": {"Einbaustand", "Reading at fitting"},
	"factor":   {"Zählerfaktor", "Meter factor"},
	"vat_rate": {"Steuersatz", "VAT rate"},
	"item":     {"Position", "Item"},
	"invoice":  {"Rechnungsnummer", "Invoice number"},
	"quantity": {"Menge", "Quantity"}, "unit": {"Mengeneinheit", "Unit of the quantity"}, "unit_price": {"Einzelpreis", "Unit price"},
	"price_factor": {"Preisfaktor", "Price factor"},
	"price_unit":   {"Preiseinheit", "Unit of the price"},
}

// Column names the meaning of a batch file's column. As a header, each name reads back as that meaning.
func (l Lang) Column(field string, tariffs []*pricing.Tariff) string {
	kind, name, further := strings.Cut(field, ":")
	if !further {
		return l.say(columns[field])
	}
	switch {
	case kind == "price":
		return l.Of(UsualLabel(name)) + l.T(", Einzelpreis", ", unit price")
	case name == "other":
		return l.T("Sonstiger Betrag", "Other amount")
	}
	for _, t := range tariffs {
		if in := t.Input(name); in != nil && kind == "quantity" {
			return l.Of(in.Label)
		}
		if item, _ := t.Item(pricing.Key(name)); item != nil && kind == "line" {
			return l.Of(item.Label) + l.T(" (netto)", " (net)")
		}
	}
	return l.Of(UsualLabel(name))
}

// ColumnUnit names a unit of quantities or prices, or says whether amounts include VAT.
func (l Lang) ColumnUnit(unit string) string {
	switch {
	case unit == "net":
		return l.T("netto", "net")
	case unit == "gross":
		return l.T("brutto", "gross")
	case strings.HasPrefix(unit, "EUR") || strings.HasPrefix(unit, "ct"):
		return l.PriceUnit(pricing.PriceUnit(unit))
	}
	return Unit(pricing.Unit(unit))
}

// Answer words a reading of a batch's column: a field, perhaps with a space and a unit, or "none".
func (l Lang) Answer(answer string, tariffs []*pricing.Tariff) string {
	field, unit, hasUnit := strings.Cut(answer, " ")
	switch {
	case field == "none":
		return l.T("Nichts, was der Versorger berechnet", "Nothing that the supplier charges")
	case hasUnit:
		return l.Column(field, tariffs) + " in " + l.ColumnUnit(unit)
	case field == "heat":
		return l.T("Verbrauch, der hinzukommt", "Consumption that is added")
	}
	return l.Column(field, tariffs)
}

var flatColumns = map[string]phrase{
	"name": {"Wohnung", "Flat"}, "occupied.from": {"Nutzungszeit, Beginn", "Stay, first day"}, "occupied.to": {"Nutzungszeit, Ende", "Stay, last day"},
	"occupied": {"Nutzungszeit", "Stay"}, "days": {"Nutzungstage", "Days of the stay"}, "area": {"Wohnfläche", "Living area"},
	"total":                 {"Kosten der Wohnung, zusammen", "The flat's costs in all"},
	"heating.total":         {"Heizung, Kosten zusammen", "Heating, costs in all"},
	"hot_water.total":       {"Warmwasser, Kosten zusammen", "Hot water, costs in all"},
	"heating_base.units":    {"Heizung, Fläche", "Heating, area"},
	"heating_use.units":     {"Heizung, verbrauchte Einheiten", "Heating, units used"},
	"hot_water_base.units":  {"Warmwasser, Fläche", "Hot water, area"},
	"hot_water_use.units":   {"Warmwasser, verbrauchte Menge", "Hot water, quantity used"},
	"heating_base.amount":   {"Heizung, Grundkosten in €", "Heating, base costs in €"},
	"heating_use.amount":    {"Heizung, Verbrauchskosten in €", "Heating, costs by use in €"},
	"hot_water_base.amount": {"Warmwasser, Grundkosten in €", "Hot water, base costs in €"},
	"hot_water_use.amount":  {"Warmwasser, Verbrauchskosten in €", "Hot water, costs by use in €"},
}

// FlatColumn names the meaning of a column in a table of flats.
func (l Lang) FlatColumn(field string) string {
	if name, isKnown := flatColumns[field]; isKnown {
		return l.say(name)
	}
	return l.T("Nichts davon, nicht prüfen", "None of these, leave it out")
}
