package text

import (
	"maps"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Rules words what shapes an item beside its price. It is empty if nothing does.
func (l Lang) Rules(t *pricing.Tariff, item *pricing.Item) string {
	var s []string
	add := func(applies bool, de, en string, values ...string) {
		if applies {
			s = append(s, l.T(de, en, values...))
		}
	}
	amount := func(n exact.Number) string { return l.Quantity(pricing.Quantity{Value: n, Unit: item.ContractUnit()}) }
	add(item.Above.Known(), "Berechnet wird, was über %s liegt.", "What lies above %s is billed.", amount(item.Above))
	add(item.Started && !item.Step.Known(), "Jede angefangene Einheit zählt ganz.", "Each started unit counts in full.")
	add(item.Step.Known(), "Je angefangene %s zählen ganz.", "Each started step of %s counts in full.", amount(item.Step))
	add(item.Minimum.Known(), "Berechnet werden mindestens %s.", "At least %s are billed.", amount(item.Minimum))
	add(item.Zones != nil, "Jeder Teil der Menge kostet den Preis seiner Zone.", "Each part of the quantity costs the price of its zone.")
	add(item.Brackets != nil, "Eine Stufe gilt für die ganze Menge.", "One bracket holds for the whole quantity.")
	add(item.AtCost, "Wird nach Aufwand berechnet und lässt sich nicht prüfen.", "It is billed at cost and cannot be checked.")
	add(item.Owed == pricing.LeftOpen, "Kommt hinzu; die Höhe steht nicht im Preisblatt.", "It comes on top; the sheet does not print its amount.")
	if f := item.Factor; f != nil {
		var steps []string
		for i, limit := range f.UpTo {
			steps = append(steps, l.T("%s bis %s", "%s up to %s", l.Percent(f.Percent[i]), l.Number(limit)))
		}
		by := l.T("Leistung", "capacity")
		if in := t.Input(f.By); in != nil {
			by = l.Of(in.Label)
		}
		add(
			true,
			"Je nach %s gelten %s, darüber %s.",
			"By %s, the factor is %s, and %s above.",
			by,
			strings.Join(steps, ", "),
			l.Percent(f.Percent[len(f.UpTo)]),
		)
	}
	return strings.Join(s, " ")
}

// IndexFacts words an index's base value, series and window.
func (l Lang) IndexFacts(x pricing.Index) string {
	var s []string
	if x.BaseValue.Known() {
		s = append(s, l.T("Basiswert %s.", "Base value %s.", l.Number(x.BaseValue)))
	} else if x.Role != pricing.Parameter && x.Role != pricing.CO2Role {
		s = append(s, l.T("Basiswert laut Vertrag.", "Base value as in the contract."))
	}
	if x.Series != "" {
		s = append(s, l.T("Reihe %s.", "Series %s.", x.Series))
	}
	if len(x.Base) == 4 {
		s = append(s, x.Base+" = 100.")
	}
	if w := x.Window; w != nil {
		s = append(s, l.T(
			"Mittel aus %s Monaten, beginnend %s Monate vor der Anpassung.",
			"Mean of %s months, starting %s months before the adjustment.",
			l.Int(w.To-w.From+1),
			l.Int(-w.From),
		))
	}
	for _, year := range slices.Sorted(maps.Keys(x.ByYear)) {
		s = append(s, year+":"+nbsp+l.Number(x.ByYear[year])+".")
	}
	return strings.Join(s, " ")
}
