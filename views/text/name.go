package text

import (
	"cmp"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

var usualItems = map[string]phrase{
	"energy": {"Arbeitspreis", "Energy charge"}, "capacity": {"Grundpreis nach Leistung", "Capacity charge"}, "meter": {"Messpreis", "Meter charge"},
	"base": {"Fester Grundpreis", "Fixed charge"}, "emission": {"Emissionspreis (CO₂)", "Emission charge (CO₂)"}, "levy": {"Umlage", "Levy"},
	"surcharge": {"Zuschlag", "Surcharge"}, "rebate": {"Rabatt", "Rebate"}, "reminder": {"Mahnung", "Reminder"}, "hot_water": {"Warmwasser", "Hot water"},
	string(verify.VATItem):   {"Umsatzsteuer", "VAT"},
	string(verify.BrakeItem): {"Preisbremse 2023", "Price brake 2023"}, string(verify.AidItem): {"Dezemberhilfe 2022", "December aid 2022"},
}

// UsualLabel names an item of an own tariff.
func UsualLabel(key string) pricing.Text {
	if p, ok := usualItems[key]; ok {
		return pricing.Text{DE: p.de, EN: p.en}
	}
	if n, ok := strings.CutPrefix(key, "extra"); ok && len(n) < 3 {
		return pricing.Text{DE: "Weiterer Preis " + n, EN: "Further price " + n}
	}
	return pricing.Text{DE: key}
}

// Name writes an item with its row: Verrechnungspreis, Zählergröße 1,5.
func (l Lang) Name(n pricing.Name) string {
	label := cmp.Or(l.Of(n.Label), l.statementItem(n.Item))
	item, _ := n.Item.Split()
	if _, isKey := usualItems[label]; isKey && label != item { // a price that stands for a line without words
		label = l.Of(UsualLabel(label))
		if n.Label.DE == "capacity" { // it may be flat
			label = l.T("Grundpreis", "Standing charge")
		}
	}
	if label == "" || label == item { // a line without words has its key for a label
		label = l.Of(UsualLabel(item))
		if label == item && !n.Band.Size.Known() {
			label = string(n.Item)
		}
	}
	if band := l.Band(n.Band); band != "" {
		return label + ", " + band
	}
	return label
}

// Band writes a meter size, or the range of a zone or bracket.
func (l Lang) Band(b pricing.Band) string {
	above, upTo := l.Quantity(pricing.Quantity{Value: b.Above, Unit: b.Unit}), l.Quantity(pricing.Quantity{Value: b.UpTo, Unit: b.Unit})
	size := l.Quantity(pricing.Quantity{Value: b.Size, Unit: b.Unit})
	switch {
	case b.Size.Known() && b.OrMore:
		return l.T("Zählergröße ab %s", "meter size %s and up", size)
	case b.Size.Known():
		return l.T("Zählergröße"+nbsp+"%s", "meter size"+nbsp+"%s", size)
	case b.Above.Known() && b.UpTo.Known() && b.Unit == pricing.NominalWidth:
		return l.T("über %s bis %s", "over %s to %s", above, upTo)
	case b.Above.Known() && b.UpTo.Known():
		return l.T("über %s bis %s", "over %s to %s", l.Number(b.Above), upTo)
	case b.Above.Known():
		return l.T("über %s", "over %s", above)
	case b.UpTo.Known():
		return l.T("bis %s", "up to %s", upTo)
	}
	return ""
}

// Tariff writes a tariff with its supplier.
func (l Lang) Tariff(t verify.TariffName) string {
	name := cmp.Or(t.Name, l.T("Eigene Preise", "Your own prices"))
	if t.Supplier != "" {
		return t.Supplier + ", " + name
	}
	return name
}

// TariffName is Tariff for a tariff at hand.
func (l Lang) TariffName(t *pricing.Tariff) string {
	return l.Tariff(verify.TariffName{Name: t.Name, Supplier: t.Supplier})
}

// Source names the kind of a price.
func (l Lang) Source(s pricing.Source) string {
	switch s {
	case pricing.FromSheet:
		return l.T("Preisblatt", "Price sheet")
	case pricing.FromClause:
		return l.T("Aus Indexwerten", "From index values")
	case pricing.Typed:
		return l.T("Ihre Angabe", "Your entry")
	}
	return l.T("Preis fehlt", "No price")
}

// Document cites a sheet.
func (l Lang) Document(d pricing.Document) string {
	if d.Date == 0 {
		return d.Title
	}
	return l.T("%s, Stand %s", "%s, dated %s", d.Title, l.Date(d.Date))
}

// Origin says where a line's price comes from.
func (l Lang) Origin(line pricing.Line) string {
	switch {
	case line.Unchecked:
		return l.T("Von der Rechnung übernommen und nicht geprüft.", "Taken from the bill and not checked.")
	case line.FromBill:
		return l.T(
			"Preis von der Rechnung übernommen. Geprüft ist nur die Rechnung damit.",
			"Price taken from the bill. Only the arithmetic with it is checked.",
		)
	case line.Source == pricing.FromClause:
		return l.T("Preis nach der Preisgleitklausel aus Ihren Indexwerten berechnet.", "Price worked out by the clause from your index values.")
	case line.Source == pricing.Typed:
		return l.T("Preis nach Ihrer Angabe. Ob er stimmt, wissen wir nicht.", "Price as you entered it. We do not know whether it is right.")
	case line.Section != "":
		return l.T("Preis aus: %s, Abschnitt %s.", "Price from: %s, section %s.", l.Document(line.Document), line.Section)
	}
	return l.T("Preis aus: %s.", "Price from: %s.", l.Document(line.Document))
}

// Figures writes "3.496 kWh × 8,235 ct/kWh" from whichever of the two is known.
func (l Lang) Figures(q pricing.Quantity, p pricing.Price) string {
	switch {
	case q.Known() && p.Known():
		return l.Quantity(q) + " × " + l.Price(p)
	case q.Known():
		return l.Quantity(q)
	case p.Known():
		return l.Price(p)
	}
	return ""
}

// Factor continues Figures with a factor on the price, if there is one.
func (l Lang) Factor(factor exact.Number) string {
	if !factor.Known() {
		return ""
	}
	return l.T(" × Faktor %s", " × factor %s", l.Number(factor))
}

// Figure writes one side of a finding or note.
func (l Lang) Figure(f verify.Figure) string {
	switch {
	case f.Price.Known():
		return l.Price(f.Price)
	case f.Quantity.Known():
		return l.Quantity(f.Quantity)
	case f.Money.Known():
		return l.Money(f.Money)
	case f.Percent.Known():
		return l.Percent(f.Percent)
	}
	return l.Days(f.Days)
}
