package text

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

var verdicts = map[verify.Verdict]phrase{
	verify.Computed: {"Nachgerechnet", "Computed"}, verify.Incomplete: {"Unvollständig", "Incomplete"}, verify.Matches: {"Stimmt überein", "Matches"},
	verify.Plausible: {"Plausibel", "Plausible"}, verify.Overcharged: {"Zu hoch", "Too high"}, verify.Undercharged: {"Zu niedrig", "Too low"},
	tally.Failed: {"Nicht lesbar", "Not readable"},
}

// Verdict is the verdict in a word.
func (l Lang) Verdict(v verify.Verdict) string { return l.say(verdicts[v]) }

// Sources says how many euros rest on which prices.
func (l Lang) Sources(s verify.Sources) []string {
	var lines []string
	add := func(amount exact.Money, de, en string) {
		if amount.Sign() != 0 {
			lines = append(lines, l.T(de, en, l.Money(amount)))
		}
	}
	add(s.Sheet, "%s netto beruhen auf dem Preisblatt.", "%s net rest on the price sheet.")
	add(
		s.Clause,
		"%s netto beruhen auf Preisen, die wir aus Ihren Indexwerten berechnet haben.",
		"%s net rest on prices that we worked out from your index values.",
	)
	add(s.Typed.Sub(s.Unchecked), "%s netto beruhen auf Preisen von Ihnen oder von der Rechnung. Dort prüfen wir das Rechnen, nicht den Preis.",
		"%s net rest on prices from you or from the bill. There we check the arithmetic, not the price.")
	add(s.Unchecked, "%s netto haben wir ungeprüft von der Rechnung übernommen.", "%s net were taken from the bill unchecked.")
	return lines
}

// Conventions says in plain words how the bill was made.
func (l Lang) Conventions(r *verify.Result) []string {
	c := r.Conventions
	lines := []string{l.T("Jahrespreise sind anteilig berechnet, %s.", "Annual prices are prorated %s.", l.DayCount(c.DayCount))}
	for _, other := range r.DayCounts {
		lines = append(lines, l.T("Ausnahme: %s %s.", "Exception: %s %s.", l.Name(other.Name), l.DayCount(other.DayCount)))
	}
	switch {
	case len(r.Timeline) < 2:
	case c.BaseLoad.Equal(pricing.ByDays):
		lines = append(lines, l.T("Der Verbrauch ist allein nach Tagen auf die Zeiträume verteilt.", "The heat is spread over the periods by days alone."))
	case r.SupplierSplit:
		lines = append(lines, l.T("Die Verteilung des Verbrauchs haben wir vom Versorger übernommen. Sie kann auf Ablesungen oder dem echten Wetter beruhen.",
			"We took the split of the heat from the supplier. It may rest on readings or on the real weather."))
	case c.BaseLoad.Sign() > 0:
		lines = append(lines, l.T("Wo keine Ablesung vorliegt, sind %s des Verbrauchs nach Tagen verteilt, der Rest nach dem Heizbedarf der Monate.",
			"Where there is no reading, %s of the heat is spread by days and the rest by each month's need for heat.", l.Percent(c.BaseLoad)))
	default:
		lines = append(lines, l.T("Wo keine Ablesung vorliegt, ist der Verbrauch nach dem üblichen Heizbedarf der Monate verteilt (Gradtagszahlen).",
			"Where there is no reading, the heat is spread by each month's usual need for heat (degree days)."))
	}
	if len(law.VATChanges(r.Period)) > 0 && c.VAT == pricing.EndOfPeriod {
		lines = append(lines, l.T("Für alles gilt der Umsatzsteuersatz des letzten Tages.", "The VAT rate of the last day applies to everything."))
	} else if len(law.VATChanges(r.Period)) > 0 {
		lines = append(lines, l.T("Jeder Zeitraum hat seinen eigenen Umsatzsteuersatz.", "Each period has its own VAT rate."))
	}
	if c.Zones == pricing.ByTime {
		lines = append(lines, l.T(
			"Die Mengengrenze des Arbeitspreises ist zeitanteilig auf die Zeiträume verteilt.",
			"The energy price's volume limit is spread over the periods by time.",
		))
	}
	for _, habit := range r.Habits {
		lines = append(lines, l.Habit(habit)+l.T(" Das ist üblich und kein Fehler.", " That is usual and no error."))
	}
	return lines
}

// Disclaimer is said once on each result.
func (l Lang) Disclaimer(r *verify.Result) string { return l.NoLegalAdvice(r.LawAsOf) }

// NoLegalAdvice is the disclaimer, with the day of the statutes that we read.
func (l Lang) NoLegalAdvice(asOf calendar.Date) string {
	return l.T(
		"Wärmecheck informiert und ist keine Rechtsberatung. Gesetze nach dem Stand vom %s.",
		"Wärmecheck informs and gives no legal advice. Statutes as of %s.",
		l.Date(asOf),
	)
}

var statuses = map[verify.Status]phrase{
	verify.Agrees: {"stimmt", "agrees"}, verify.Differs: {"weicht ab", "differs"}, verify.Possible: {"plausibel", "plausible"},
	verify.Unchecked: {"ungeprüft", "unchecked"}, verify.NotCompared: {"nicht verglichen", "not compared"},
	verify.Cancelled: {"storniert", "cancelled"}, verify.BelowTotal: {"nicht Teil der Summe", "not part of the total"},
}

// Status words a row of the comparison.
func (l Lang) Status(s verify.Status) string { return l.say(statuses[s]) }

var auditStatuses = map[verify.AuditStatus]phrase{
	verify.Exact:      {"stimmt genau", "exact"},
	verify.ByRounding: {"Rundung", "rounding"},
	verify.Deviates:   {"weicht ab", "deviates"},
	verify.Unknown:    {"nicht prüfbar", "cannot check"},
}

// AuditStatus words a check of a sheet.
func (l Lang) AuditStatus(s verify.AuditStatus) string { return l.say(auditStatuses[s]) }

// Clause words the outcome of a customer's own clause.
func (l Lang) Clause(c verify.ClauseCheck) []string {
	computed, billed := l.Price(c.Computed), l.Price(c.Billed)
	s := []string{l.T("Die Klausel ergibt %s.", "The clause gives %s.", computed)}
	switch c.Status {
	case verify.Exact:
		s[0] = l.T("Die Klausel ergibt genau den verlangten Preis von %s.", "The clause gives exactly the charged price of %s.", billed)
	case verify.ByRounding:
		s[0] = l.T(
			"Die Klausel ergibt %s. Die verlangten %s lassen sich durch gerundete Indexwerte erklären.",
			"The clause gives %s. Rounded index values can explain the %s charged.",
			computed,
			billed,
		)
	case verify.Deviates:
		s[0] = l.T("Die Klausel ergibt %s, verlangt werden %s.", "The clause gives %s, but the price charged is %s.", computed, billed)
		s = append(s, l.T(
			"Prüfen Sie Ihre Eingaben und ob beide Preise netto sind. Bitten Sie dann den Versorger um seine Berechnung.",
			"Check your entries and that both prices are net. Then ask the supplier for its calculation.",
		))
	default:
	}
	if c.Weights.Known() {
		s = append(s, l.Weights(c.Weights))
	}
	return s
}

// Weights is the note on weights that do not add up to 1.
func (l Lang) Weights(sum exact.Number) string {
	return l.T(
		"Die Anteile ergeben zusammen %s statt 1. Vielleicht fehlt einer, oder einer ist vertippt.",
		"The weights add up to %s and not 1. One may be missing or mistyped.",
		l.Number(sum),
	)
}

// CO2 words the landlord's share.
func (l Lang) CO2(s *verify.CO2Share) string {
	share := l.co2Share(s)
	if s.PerArea.Known() {
		perArea := l.T("Auf jeden m² entfallen %s kg CO₂.", "Each m² accounts for %s kg of CO₂.", l.Number(cmp.Or(s.InPeriod, s.PerArea)))
		return strings.Join(slices.DeleteFunc([]string{perArea, l.CO2Conversion(s), share}, func(s string) bool { return s == "" }), " ")
	}
	return share
}

// co2Share names the exception that applies, or those that still may.
func (l Lang) co2Share(s *verify.CO2Share) string {
	percent, amount := l.Percent(s.Percent), l.Money(s.Amount)
	switch {
	case s.Exception == verify.CO2NewConnection:
		return l.T("Der Vermieter trägt nichts von den CO₂-Kosten: Für neue Anschlüsse an Anlagen im EU-Emissionshandel gilt das Gesetz nicht "+
			"(§ 2 Abs. 4 CO2KostAufG).",
			"The landlord bears none of the CO₂ cost: the act does not cover new connections to plants in EU emissions trading (§ 2 Abs. 4 CO2KostAufG).")
	case s.Exception == verify.CO2Barred:
		return l.T("Die CO₂-Kosten werden nicht geteilt, wenn der Vermieter weder Gebäude noch Heizung verbessern darf. "+
			"Das muss er Ihnen nachweisen (§ 9 Abs. 2 und 3 CO2KostAufG).",
			"The CO₂ cost is not shared if the landlord may improve neither the building nor its heating. "+
				"The landlord must prove that to you (§ 9 Abs. 2 and 3 CO2KostAufG).")
	case s.Amount.Sign() == 0:
		return l.T("Der Vermieter trägt %s der CO₂-Kosten, also %s (§§ 5 bis 9 CO2KostAufG).",
			"The landlord bears %s of the CO₂ cost, which is %s (§§ 5 to 9 CO2KostAufG).", percent, amount)
	case s.Exception == verify.CO2Halved:
		return l.T("Der Anteil des Vermieters ist halbiert, auf %s der CO₂-Kosten, also %s (§ 9 Abs. 1 CO2KostAufG). "+
			"Er entfällt, wenn weder Gebäude noch Heizung verbessert werden dürfen (§ 9 Abs. 2), oder ",
			"The landlord's share is halved, to %s of the CO₂ cost, which is %s (§ 9 Abs. 1 CO2KostAufG). "+
				"It falls away if neither building nor heating may be improved (§ 9 Abs. 2), or ", percent, amount) + l.say(newConnection)
	}
	return l.T("Wenn keine Ausnahme gilt, trägt der Vermieter %s der CO₂-Kosten, also %s (§§ 5 bis 8 CO2KostAufG). "+
		"Der Anteil halbiert sich oder entfällt, wenn er Vorgaben wie Anschlusszwang oder Denkmalschutz nachweist (§ 9). Er entfällt auch, ",
		"Unless an exception applies, the landlord bears %s of the CO₂ cost, which is %s (§§ 5 to 8 CO2KostAufG). "+
			"The share is halved or falls away on proof of rules such as a compulsory connection or a listed building (§ 9). It also falls away ",
		percent, amount) + l.say(newConnection)
}

var newConnection = phrase{
	"wenn das Haus erst nach dem 1. Januar 2023 angeschlossen wurde und die Wärme aus Anlagen im EU-Emissionshandel kommt (§ 2 Abs. 4).",
	"if the building was first connected after 1 January 2023 and the heat comes from plants in EU emissions trading (§ 2 Abs. 4).",
}

// CO2Conversion shows how a period that is not a year meets the statute's table. It is empty for a year.
func (l Lang) CO2Conversion(s *verify.CO2Share) string {
	days, year := l.Int(s.Days), l.Int(s.YearDays)
	switch {
	case s.Days > s.YearDays:
		return l.T("Der Zeitraum umfasst %s Tage. "+
			"Auf ein Jahr umgerechnet sind das %s × %s/%s = %s kg je m².", "The period has %s days. For one year that is %s × %s/%s = %s kg a m².",
			days, l.Number(s.InPeriod), year, days, l.Number(s.PerArea))
	case s.Days < s.YearDays:
		return l.T("Der Zeitraum umfasst %s von %s Tagen. Die Grenzen der Tabelle sind deshalb anteilig gekürzt (§ 5 Abs. "+
			"1 CO2KostAufG): Aus %s kg im Jahr werden %s × %s/%s = %s kg je m².",
			"The period has %s days of %s, so the table's limits shrink in proportion (§ 5 Abs. 1 CO2KostAufG): %s kg a year become %s × %s/%s = %s kg a m².",
			days, year, l.Number(s.Limit), l.Number(s.Limit), days, year, l.Number(s.ShrunkLimit))
	}
	return ""
}

// NextInstalment words the instalment that would fit.
func (l Lang) NextInstalment(monthly exact.Money) string {
	return l.T("Zu Ihrem Verbrauch und den letzten Preisen passt ein Abschlag von etwa %s im Monat (§ 25 AVBFernwärmeV).",
		"An instalment of about %s a month would fit your consumption at the last prices (§ 25 AVBFernwärmeV).", l.Money(monthly))
}

// MadeUp is the warning on an example.
func (l Lang) MadeUp() string {
	return l.T("Dies ist ein Beispiel. Die Rechnung, ihre Fehler und alle Preise außerhalb des Preisblatts sind erfunden.",
		"This is an example. The bill, its errors and any prices outside the sheet's period are made up.")
}
