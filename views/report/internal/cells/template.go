package cells

import (
	"github.com/waermecheck/waermecheck/views/text"
)

// TemplateColumns are the headers of an empty batch file, each with a hint.
func TemplateColumns(l text.Lang) []text.Fact {
	column := func(field, unit, de, en string) text.Fact {
		return text.Fact{Label: l.Column(field, nil) + unit, Value: l.T(de, en)}
	}
	return []text.Fact{
		column("reference", "", "Woran Sie die Rechnung erkennen, etwa die Wohnung.", "What you know the bill by, such as the flat."),
		column("building", "", "Für Zwischensummen. Darf leer bleiben.", "For subtotals. It may stay empty."),
		column("tariff", "", "Aus der Liste wählen. „own“ steht für eigene Preise.", "Pick from the list. \"own\" stands for your own prices."),
		column("from", "", "Erster Tag des Abrechnungszeitraums.", "The first day of the billing period."),
		column("to", "", "Letzter Tag des Abrechnungszeitraums.", "The last day of the billing period."),
		column("capacity", " (kW)", "Vereinbarte Leistung, auch Anschlusswert genannt.", "The contracted capacity (Anschlusswert)."),
		column("heat", " (kWh)", "Für MWh oder GJ die Einheit in der Überschrift ändern.", "For MWh or GJ, change the unit in the header."),
		column("meters", "", "Qn oder Qp, etwa 1,5. Mehrere Zähler mit + trennen.", "Qn or Qp, such as 1.5. Join several meters with +."),
		column("gross", "", "Mit Umsatzsteuer, vor Abzug von Abschlägen und Entlastung.", "With VAT, before instalments and relief come off."),
		column("prepaid", "", "Summe der gezahlten Abschläge. Darf leer bleiben.", "The sum of the instalments paid. It may stay empty."),
	}
}
