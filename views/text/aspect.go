package text

import (
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

var topics = map[verify.Topic]phrase{
	verify.OfArithmetic: {"Rechenweg", "Arithmetic"},
	verify.OfQuantities: {"Mengen und Tage", "Quantities and days"},
	verify.OfPrices:     {"Preise", "Prices"},
	verify.OfVAT:        {"Umsatzsteuer", "VAT"},
	verify.OfRelief:     {"Staatliche Entlastung", "State relief"},
	verify.OfLevel:      {"Preisniveau", "Price level"},
	verify.OfSplit:      {"Verteilung", "The split"},
	verify.OfCosts:      {"Kosten des Hauses", "The building's costs"},
	verify.OfCO2:        {"CO₂-Kosten", "The CO₂ cost"},
	verify.OfDates:      {"Frist des Vermieters", "The landlord's deadline"},
}

// Topic names an aspect.
func (l Lang) Topic(t verify.Topic) string { return l.say(topics[t]) }

var standings = map[verify.Standing]phrase{
	verify.Sound:      {"in Ordnung", "in order"},
	verify.NotChecked: {"nicht geprüft", "not checked"},
	verify.InQuestion: {"Frage offen", "open question"},
	verify.AtFault:    {"Fehler", "error"},
}

// Standing words how an aspect came out, with the euros of a question or an error.
func (l Lang) Standing(a verify.Aspect) string {
	word := l.say(standings[a.Status])
	if a.Status == verify.AtFault && a.Amount.Sign() < 0 {
		return l.T("%s zu Ihren Gunsten", "%s in your favour", l.Money(a.Amount.Abs()))
	}
	if a.Amount.Sign() == 0 || a.Status == verify.NotChecked {
		return word
	}
	return word + ", " + l.Money(a.Amount.Abs())
}

// StandingOf is Standing, except that a price level is not right or wrong.
func (l Lang) StandingOf(r *verify.Result, topic verify.Topic, a verify.Aspect) string {
	switch {
	case topic == verify.OfPrices && a.Status == verify.NotChecked && a.Amount.Sign() != 0 && hasSheetPrices(r) && r.Aspects.Arithmetic.Status == verify.Sound:
		return l.T("teilweise geprüft", "partly checked")
	case topic == verify.OfLevel:
		return l.levelStanding(r.Market, a)
	}
	return l.Standing(a)
}

func (l Lang) levelStanding(m *verify.MarketCase, a verify.Aspect) string {
	switch {
	case a.Status != verify.Sound || m == nil:
		return l.Standing(a)
	case m.Price.Cmp(m.Upper) > 0:
		return l.T("eher teuer, kein Ausreißer", "on the dear side, no outlier")
	}
	return l.T("unauffällig", "not unusual")
}

func hasSheetPrices(r *verify.Result) bool {
	return r.Sources.Sheet.Sign() != 0 || r.Sources.Clause.Sign() != 0
}

// AspectBasis says why an aspect is unchecked, or what the price level rests on. It is empty where there is nothing to add.
func (l Lang) AspectBasis(r *verify.Result, topic verify.Topic, a verify.Aspect) string {
	compared := r.Basis != verify.NoNumbers && len(r.Corrections) == 0
	switch {
	case topic == verify.OfLevel && r.Market != nil && len(r.Corrections) == 0:
		return l.Market(*r.Market)
	case a.Status != verify.NotChecked || !compared:
		return ""
	case topic == verify.OfPrices && a.Amount.Sign() != 0 && hasSheetPrices(r):
		return l.T("Mit dem Preisblatt verglichen, soweit wir es kennen. Posten über zusammen %s konnten wir nicht vergleichen.",
			"Compared with the price sheet as far as we know it. We could not compare lines of %s in all.", l.Money(a.Amount))
	case topic == verify.OfPrices && a.Amount.Sign() != 0:
		return l.T(
			"Wir kennen das Preisblatt nicht und rechnen mit den Preisen von Ihrer Rechnung.",
			"We do not know the price sheet, and use the prices from your bill.",
		)
	case topic == verify.OfQuantities && r.HeatFromLines:
		return l.T("Der Verbrauch stammt von der Rechnung. Vergleichen Sie ihn mit Ihrem Zähler.", "The consumption is the bill's. Compare it with your meter.")
	case topic == verify.OfQuantities && r.Aspects.Arithmetic.Status == verify.Sound:
		return l.T(
			"Leistung, Fläche oder Wassermenge stammt nur von der Rechnung. Vergleichen Sie sie mit Ihrem Vertrag.",
			"The capacity, area or water comes only from the bill. Compare it with your contract.",
		)
	case topic == verify.OfArithmetic && a.Amount.Sign() != 0:
		return l.T("Für %s fehlen Menge oder Preis.", "For %s we lack the quantity or the price.", l.Money(a.Amount))
	case topic == verify.OfArithmetic && r.Basis == verify.TotalsOnly && len(r.Gaps) == 0:
		return l.T("Dafür brauchen wir die Zeilen der Rechnung.", "For that we need the bill's lines.")
	case topic == verify.OfVAT && a.Amount.Sign() != 0:
		return l.T(
			"Die Zeilen zeigen nicht, was auf welchen Steuersatz entfällt. Die Steuer liegt im zulässigen Rahmen, %s neben unserer Schätzung.",
			"The lines do not show what falls under which rate. The VAT lies within the lawful range, %s from our estimate.",
			l.Money(a.Amount),
		)
	case topic == verify.OfVAT && r.Aspects.Arithmetic.Status == verify.Sound && len(r.SupplierLines) > 0 && r.SupplierLines[0].Gross.Known():
		return l.T("Dafür brauchen wir die Nettosumme.", "For that we need the net total.")
	case topic == verify.OfVAT && r.Aspects.Arithmetic.Status == verify.Sound:
		return l.T("Dafür brauchen wir den Rechnungsbetrag.", "For that we need the bill's total.")
	case topic == verify.OfRelief && r.Note(verify.ReliefUnchecked) != nil:
		return l.T(
			"Dafür fehlt uns die Prognose, ein Preis oder der Abschlag vom September 2022.",
			"For that we lack the forecast, a price or the instalment of September 2022.",
		)
	}
	return ""
}

var marketGroups = map[string]phrase{
	"house":    {"ein Einfamilienhaus", "a house"},
	"block":    {"ein Mehrfamilienhaus", "a block of flats"},
	"business": {"einen großen Abnehmer", "a large customer"},
}

// Market sets a bill's mixed price beside the national quartiles.
func (l Lang) Market(m verify.MarketCase) string {
	return l.market(phrase{"Sie zahlen alles in allem", "All in all you pay"}, m)
}

func (l Lang) market(lead phrase, m verify.MarketCase) string {
	sentence := l.say(lead) + l.T(" %s ct je kWh. Die mittlere Hälfte der Netze verlangt für %s %s bis %s ct (waermepreise.info, %s).",
		" %s ct a kWh. For %s, the middle half of the networks charge %s to %s ct (waermepreise.info, %s).",
		l.Number(m.Price), l.say(marketGroups[m.Case]), l.Number(m.Lower), l.Number(m.Upper), l.Month(m.TakenIn))
	if m.PartOfYear {
		return sentence + l.T(" Ein Teil des Jahres ist damit nicht vergleichbar.", " A part of a year cannot be judged by that.")
	}
	if m.PricesOf != 0 && m.PricesOf.AddMonths(18) < m.TakenIn.First() {
		return sentence + l.T(" Ihre Rechnung ist deutlich älter als dieser Vergleich.", " Your bill is much older than this comparison.")
	}
	return sentence
}

// Aspects writes each aspect as a line.
func (l Lang) Aspects(r *verify.Result) (facts []Fact) {
	for topic, a := range r.Aspects.All() {
		facts = append(facts, Fact{l.Topic(topic), strings.TrimSuffix(l.StandingOf(r, topic, a)+". "+l.AspectBasis(r, topic, a), ". ")})
	}
	return facts
}

var habits = map[pricing.Habit]phrase{
	pricing.MonthlyPriceRounded: {
		"Der Jahrespreis ist in einen Monatspreis umgerechnet und auf Cent gerundet.",
		"The annual price is turned into a monthly one and rounded to cents.",
	},
	pricing.MonthlyAmountRounded: {"Der Betrag eines Monats ist auf Cent gerundet.", "A month's amount is rounded to cents."},
	pricing.ShareRounded:         {"Der Anteil am Jahr ist gerundet.", "The share of the year is rounded."},
	pricing.ThirtyDayMonths:      {"Jeder Monat zählt 30 Tage und das Jahr 360.", "Each month counts 30 days, and the year 360."},
	pricing.ReadingDays: {
		"Gezählt ist von Ablesetag zu Ablesetag, also ein Tag weniger.",
		"The days run from reading day to reading day, which is one less.",
	},
	pricing.QuantityRounded:   {"Die Wärmemenge ist gerundet.", "The amount of heat is rounded."},
	pricing.GJFactorRounded:   {"Ein GJ zählt 277,8 kWh.", "A GJ counts as 277.8 kWh."},
	pricing.FromGrossPrices:   {"Gerechnet ist mit dem gerundeten Bruttopreis.", "The amount is computed from the rounded gross price."},
	pricing.BrakeQuotaRounded: {"Das Kontingent der Preisbremse ist auf ganze kWh gerundet.", "The price brake's quota is rounded to whole kWh."},
	pricing.BrakeByDays:       {"Die Preisbremse ist nach Tagen statt nach Monaten berechnet.", "The price brake is computed by days and not by months."},
	pricing.BrakeNetCap: {
		"Die Preisbremse ist mit 8,88 ct netto statt 9,5 ct brutto berechnet.",
		"The price brake is computed with 8.88 ct net in place of 9.5 ct gross.",
	},
	pricing.StartedMonth: {"Ein angefangener Monat zählt ganz.", "A started month counts in full."},
}

// Habit says how the supplier rounds.
func (l Lang) Habit(h pricing.Habit) string { return l.say(habits[h]) }
