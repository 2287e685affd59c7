package text

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Fact is a label with its value.
type Fact struct{ Label, Value string }

// Entries repeats how each input was read.
func (l Lang) Entries(c *pricing.Check, r *verify.Result) []Fact {
	facts := []Fact{
		{l.T("Tarif", "Tariff"), l.Tariff(r.Tariff)},
		{l.T("Zeitraum", "Period"), l.Period(c.Period) + " (" + l.Days(c.Days()) + ")"},
	}
	if r.Tariff.Inline {
		facts[0].Value += l.T(" (selbst mitgebracht, nicht aus unserem Verzeichnis)", " (supplied with the check, not from our catalogue)")
	}
	add := func(known bool, label, value string) {
		if known {
			facts = append(facts, Fact{label, value})
		}
	}
	for _, h := range c.Heat {
		label, value := l.T("Verbrauch", "Consumption"), l.Quantity(h.Used())
		if len(c.Heat) > 1 {
			label += " " + l.Period(h.Period)
		}
		if h.Start.Known() {
			value += " (" + l.Quantity(h.End) + " − " + l.Quantity(h.Start) + ")"
		} else if h.Amount.Unit != pricing.KWh {
			value += " (" + l.Quantity(h.Amount.In(pricing.KWh)) + ")"
		}
		add(true, label, value)
	}
	add(r.HeatFromLines, l.T("Verbrauch laut den Zeilen", "Consumption on the lines"), l.Quantity(r.Heat))
	add(c.Capacity.Known(), l.T("Leistung", "Capacity"), l.Quantity(c.Capacity))
	for _, change := range c.CapacityChanges {
		add(true, l.T("Leistung ab %s", "Capacity from %s", l.Date(change.From)), l.Quantity(change.Capacity))
	}
	sizes := make([]string, len(c.Meters))
	for i, size := range c.Meters {
		sizes[i] = l.Number(size)
	}
	add(len(sizes) > 0, l.T("Zählergröße", "Meter size"), strings.Join(sizes, "; "))
	for _, name := range slices.Sorted(maps.Keys(c.Quantities)) {
		add(true, l.labelIn(r, pricing.Key(name))+l.T(", Menge", ", quantity"), l.Quantity(c.Quantities[name]))
	}
	for _, o := range c.OneOffs {
		add(true, l.labelIn(r, o.Item), l.T("%s-mal am %s", "%s × on %s", l.Int(o.Times()), l.Date(o.Date)))
	}
	for _, p := range c.PricePeriods {
		var values []string
		for _, key := range slices.Sorted(maps.Keys(p.Prices)) {
			values = append(values, l.labelIn(r, key)+": "+l.Price(p.Prices[key]))
		}
		for _, symbol := range slices.Sorted(maps.Keys(p.Indices)) {
			values = append(values, Symbol(symbol)+nbsp+"="+nbsp+l.Number(p.Indices[symbol]))
		}
		label := l.T("Nettopreise %s", "Net prices %s", l.Period(p.Period))
		if p.Gross {
			label = l.T("Bruttopreise %s", "Gross prices %s", l.Period(p.Period))
		}
		add(true, label, strings.Join(values, "; "))
	}
	add(c.Relief.Forecast.Known(), l.T("Verbrauchsprognose", "Forecast"), l.Quantity(c.Relief.Forecast))
	add(c.CO2.Emissions.Known(), l.T("CO₂-Menge", "CO₂ emissions"), l.Quantity(c.CO2.Emissions))
	add(c.CO2.Area.Known(), l.T("Wohnfläche", "Living area"), l.Quantity(c.CO2.Area))
	s := c.Supplier
	for _, m := range []struct {
		amount exact.Money
		label  phrase
	}{
		{c.Relief.Instalment, phrase{"Abschlag September 2022", "Instalment of September 2022"}}, {c.CO2.Cost, phrase{"CO₂-Kosten", "CO₂ cost"}},
		{s.Net, phrase{"Nettosumme laut Rechnung", "Net total as billed"}}, {s.VAT, phrase{"Umsatzsteuer laut Rechnung", "VAT as billed"}},
		{s.Gross, phrase{"Rechnungsbetrag", "Bill total"}},
		{s.PriceBrake, phrase{"Preisbremse laut Rechnung", "Price brake as billed"}},
		{s.DecemberAid, phrase{"Dezemberhilfe laut Rechnung", "December aid as billed"}},
		{s.Relief, phrase{"Entlastung laut Rechnung", "Relief as billed"}},
		{s.Prepaid, phrase{"Gezahlte Abschläge", "Instalments paid"}}, {s.Balance, phrase{"Saldo laut Rechnung", "Balance as billed"}},
		{s.NextInstalment, phrase{"Neuer Abschlag", "New instalment"}},
	} {
		add(m.amount.Known(), l.say(m.label), l.Money(m.amount))
	}
	add(s.NoRelief, l.T("Entlastung laut Rechnung", "Relief as billed"), l.T("keine", "none"))
	for _, other := range s.Other {
		add(true, l.otherLabel(other), l.Money(other.Amount))
	}
	add(c.BillDate != 0, l.T("Rechnungsdatum", "Date of the bill"), l.Date(c.BillDate))
	return facts
}

// labelIn names a key by the result's lines, which carry the tariff's wording.
func (l Lang) labelIn(r *verify.Result, key pricing.Key) string {
	name := pricing.Name{Item: key}
	for _, line := range r.Lines {
		if item, _ := line.Item.Split(); line.Item == key {
			return l.Name(line.Name)
		} else if item == string(key) {
			name.Label = line.Label
		}
	}
	return l.Name(name)
}

// Sums lists our totals, then relief and balance where there are any.
func (l Lang) Sums(c *pricing.Check, r *verify.Result) (totals, below []Fact) {
	totals = []Fact{{l.T("Netto", "Net"), l.Money(r.Net)}}
	for _, tax := range r.Taxes {
		if tax.Rate != 0 {
			totals = append(totals, Fact{
				l.T("Umsatzsteuer %s auf %s", "VAT of %s on %s", l.Percent(exact.Int(int(tax.Rate))), l.Money(tax.Net)),
				l.Money(tax.VAT),
			})
		}
	}
	totals = append(totals, Fact{l.T("Brutto", "Gross"), l.Money(r.Gross)})
	if len(r.Gaps) > 0 {
		totals[len(totals)-1].Label = l.T("Brutto, ohne die Tage ohne Preis", "Gross, without the unpriced days")
	}
	less := func(amount exact.Money, label string, isAsBilled bool) {
		if isAsBilled {
			label += l.T(" laut Rechnung, ungeprüft", " as billed, unchecked")
		}
		if amount.Known() {
			below = append(below, Fact{label, l.Money(amount.Neg())})
		}
	}
	if r.Relief.AsBilled.Sign() != 0 {
		less(r.Relief.AsBilled, l.T("Entlastung", "Relief"), true)
	} else {
		less(r.Relief.PriceBrake, l.Name(pricing.Name{Item: verify.BrakeItem}), r.Relief.BrakeAsBilled)
		less(r.Relief.DecemberAid, l.Name(pricing.Name{Item: verify.AidItem}), r.Relief.AidAsBilled)
	}
	less(r.Prepaid.Or(c.Supplier.Prepaid), l.T("Gezahlte Abschläge", "Instalments paid"), false)
	for _, other := range r.Other {
		below = append(below, Fact{l.otherLabel(other), l.Money(other.Amount)})
	}
	if r.Balance.Sign() < 0 {
		below = append(below, Fact{l.T("Guthaben, nachgerechnet", "Credit, as recomputed"), l.Money(r.Balance.Abs())})
	} else if r.Balance.Known() {
		below = append(below, Fact{l.T("Nachzahlung, nachgerechnet", "To pay, as recomputed"), l.Money(r.Balance)})
	}
	return totals, below
}

func (l Lang) otherLabel(other pricing.OtherAmount) string {
	return cmp.Or(other.Label, l.T("Weiterer Betrag", "Further amount"))
}
