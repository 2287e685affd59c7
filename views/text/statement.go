package text

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

var statementItems = map[pricing.Key]phrase{
	"heating":        {"Heizung", "Heating"},
	"hot_water":      {"Warmwasser", "Hot water"},
	"heating_base":   {"Heizung, Grundkosten", "Heating, base costs"},
	"heating_use":    {"Heizung, Verbrauchskosten", "Heating, costs by use"},
	"hot_water_base": {"Warmwasser, Grundkosten", "Hot water, base costs"},
	"hot_water_use":  {"Warmwasser, Verbrauchskosten", "Hot water, costs by use"},
	"cost":           {"Reparatur oder Verwaltung", "Repair or administration"},
}

// statementItem names a pot or a line of a statement. It is empty for any other item.
func (l Lang) statementItem(item pricing.Key) string {
	if ofLine, isStep := strings.CutPrefix(string(item), "step_"); isStep {
		return l.T("Zwischenschritt, ", "Step in between, ") + l.statementItem(pricing.Key(ofLine))
	}
	ofGroup, isGroup := strings.CutPrefix(string(item), "group_")
	name := l.say(statementItems[pricing.Key(ofGroup)])
	if isGroup && name != "" {
		return l.T("Nutzergruppe, ", "User group, ") + name
	}
	return name
}

// Pot names one side of a building's costs.
func (l Lang) Pot(pot statement.Pot) string { return l.statementItem(pricing.Key(pot)) }

// StatementHeadline is the outcome in a sentence, with its euros.
func (l Lang) StatementHeadline(r *statement.Result) string {
	switch r.Outcome() {
	case verify.CheckEntry:
		return l.T("Bitte prüfen Sie zuerst eine Ihrer Angaben.", "Please check one of your entries first.")
	case verify.TooHigh:
		if r.AtMost != nil {
			return l.T("Ihre Heizkosten sind um mindestens %s zu hoch.", "Your heating costs are at least %s too high.", l.Money(r.AtStake))
		}
		return l.T("Ihre Heizkosten sind um %s zu hoch.", "Your heating costs are %s too high.", l.Money(r.AtStake))
	case verify.TooLow:
		return l.T("Die Abrechnung hat einen Fehler von %s zu Ihren Gunsten.", "The statement has an error of %s in your favour.", l.Money(r.AtStake.Abs()))
	case statement.RuleBroken:
		return l.T("Die Abrechnung hält eine Vorschrift nicht ein.", "The statement breaks a rule.")
	case verify.Questionable:
		if r.Aspects.Arithmetic.Status == verify.Sound {
			return l.T("Ihre Zeilen gehen auf. ", "Your lines come out. ") + l.openOnStatement(r)
		}
		return l.openOnStatement(r)
	case verify.AllRight:
		return l.T("Richtig gerechnet, von den Kosten des Hauses bis zu Ihrer Wohnung.", "The arithmetic is right, from the building's costs to your flat.")
	}
	if r.Aspects.Arithmetic.Status == verify.Sound {
		return l.T(
			"Ihre Zeilen sind richtig gerechnet. Alles konnten wir noch nicht prüfen.",
			"Your lines are worked out right. We could not check everything yet.",
		)
	}
	return l.T("Wir finden keinen Fehler, konnten aber nicht jede Zeile nachrechnen.", "We find no error, but could not recompute every line.")
}

// openOnStatement names the weightiest question, or else the cut.
func (l Lang) openOnStatement(r *statement.Result) string {
	topic, aspect := r.Aspects.Worst()
	switch {
	case aspect.Status != verify.InQuestion:
		return l.T("Sie dürfen aber womöglich kürzen.", "But you may be entitled to a cut.")
	case topic == verify.OfDates && hasNote(r, statement.SentLate):
		return l.T("Die Abrechnung kam aber nach der Frist: Womöglich müssen Sie nichts nachzahlen.",
			"But the statement came after the deadline: you may owe no back payment.")
	}
	return l.openQuestion(verify.Aspects{}, topic, aspect)
}

func hasNote(r *statement.Result, code verify.NoteCode) bool {
	return slices.ContainsFunc(r.Notes, func(n verify.Note) bool { return n.Code == code })
}

// StatementSummary says what the headline rests on.
func (l Lang) StatementSummary(r *statement.Result) (sentences []string) {
	if r.Outcome() == verify.CheckEntry {
		return []string{l.T("Bis das geklärt ist, werfen wir dem Vermieter nichts vor.", "Until that is settled we accuse the landlord of nothing.")}
	}
	if r.Theirs.Cmp(r.Ours) != 0 {
		sentences = append(sentences, l.T(
			"Die Zeilen der Abrechnung ergeben %s, wir kommen auf %s.",
			"The statement's lines give %s, and we arrive at %s.",
			l.Money(r.Theirs),
			l.Money(r.Ours),
		))
	}
	if below := r.AtStake.Sub(r.Theirs.Sub(r.Ours)); below.Sign() != 0 && len(sentences) > 0 {
		sentences[0] += l.T(" Dazu kommen %s außerhalb der Zeilen.", " Besides, there are %s outside the lines.", l.Signed(below))
	}
	restsOnAllEntries := func(f verify.Finding) bool {
		return f.Amount.Sign() > 0 && (f.Story == statement.LinesSum || f.Story == statement.MoreThanCosts || f.Story == statement.CostsSum)
	}
	if slices.ContainsFunc(r.Findings, restsOnAllEntries) {
		sentences = append(sentences, l.T("Das gilt, wenn alle Posten des Papiers eingetragen sind.", "That holds if all the paper's items are entered."))
	}
	if r.AtMost != nil {
		sentences = append(sentences, l.Ceiling(r))
	}
	if slices.ContainsFunc(r.Findings, func(f verify.Finding) bool { return f.Amount.Sign() == 0 }) {
		sentences = append(sentences, l.T(
			"Nicht zu jedem Fehler lässt sich aus Ihren Zahlen ein Betrag errechnen.",
			"Your figures do not put an amount on every error.",
		))
	}
	if len(r.Cuts) > 0 {
		largest := slices.MaxFunc(r.Cuts, func(a, b statement.Cut) int { return a.Amount.Cmp(b.Amount) })
		sentences = append(sentences, l.T(
			"Sie dürfen womöglich um %s kürzen. Die Bedingung steht unten.",
			"You may be entitled to a cut of %s. Its condition is below.",
			l.Money(largest.Amount),
		))
	}
	return sentences
}

// Ceiling says why the amount at stake is a minimum, and what the other yardstick gives. It speaks to nobody, so the letter shares it.
func (l Lang) Ceiling(r *statement.Result) string {
	least, most := l.T("nach Tagen", "by days"), l.T("nach Gradtagen", "by degree days")
	if r.AtMost.By == statement.Days {
		least, most = most, least
	}
	return l.T("Die Grundkosten der Heizung dürfen nach Tagen oder nach Gradtagen geteilt werden. "+
		"Der Unterschied beträgt insgesamt mindestens %s (%s gerechnet); %s (%s des Zeitraums) sind es %s.",
		"Heating's base costs may be divided by days or by degree days. In all, the difference is at least %s (counted %s); %s (%s of the period) it is %s.",
		l.Money(r.AtStake), least, most, l.Percent(r.AtMost.Percent), l.Money(r.AtMost.AtStake))
}

// StatementTotal is the paper's total, or else the sum of its lines, and says which.
func (l Lang) StatementTotal(s *statement.Statement, r *statement.Result) string {
	if s.Total.Known() {
		return l.T("Summe laut Abrechnung %s", "Total as stated %s", l.Money(s.Total))
	}
	return l.T("Zeilen zusammen %s", "Lines together %s", l.Money(r.Theirs))
}

// BelowLines leads from the sum of the lines to the paper's total. Further amounts that the total does not hold follow it.
func (l Lang) BelowLines(s *statement.Statement) (rows []Fact) {
	var others []Fact
	for _, other := range s.Other {
		others = append(others, Fact{cmp.Or(other.Label, l.T("Weiterer Betrag", "Further amount")), l.Money(other.Amount)})
	}
	hasOther, hasCO2Share, hasRelief := s.InTotal()
	if hasOther {
		rows, others = others, nil
	}
	if hasCO2Share {
		rows = append(rows, Fact{l.CostKind(statement.CO2Share), l.Money(s.CO2.FlatAmount.Abs().Neg())})
	}
	if hasRelief {
		rows = append(rows, Fact{l.CostKind(statement.StateRelief), l.Money(s.Relief.Abs().Neg())})
	}
	if s.Total.Known() {
		rows = append(rows, Fact{l.T("Summe laut Abrechnung", "Total as stated"), l.Money(s.Total)})
	}
	return append(rows, others...)
}

// What would let us check an aspect.
var statementNeeds = map[verify.Topic]phrase{
	verify.OfArithmetic: {"Dafür brauchen wir zu jeder Zeile den Preis und Ihre Einheiten.", "For that we need each line's price and your units."},
	verify.OfSplit: {
		"Dafür brauchen wir neben den Prozentsätzen auch, wie viel Wärme auf das Warmwasser entfällt.",
		"For that we need, beside the per cents, how much of the heat went into hot water.",
	},
	verify.OfCosts: {
		"Dafür brauchen wir alle Kosten des Hauses und die verteilten Beträge.",
		"For that we need all the building's costs and the amounts divided.",
	},
	verify.OfCO2: {
		"Dafür brauchen wir Ausstoß, Fläche und den Prozentsatz des Vermieters.",
		"For that we need the emissions, the area and the landlord's per cent.",
	},
	verify.OfRelief: {"Dafür brauchen wir die Kosten des Hauses.", "For that we need the building's costs."},
	verify.OfDates:  {"Dafür brauchen wir den Tag, an dem die Abrechnung kam.", "For that we need the day on which the statement came."},
	verify.OfLevel:  {"Dafür brauchen wir Kosten und Menge der Wärme für das Haus.", "For that we need the cost and the amount of the building's heat."},
}

// StatementAspect words how an aspect came out, and what it lacks or rests on.
func (l Lang) StatementAspect(r *statement.Result, topic verify.Topic, a verify.Aspect) (standing, basis string) {
	less := slices.IndexFunc(r.Notes, func(n verify.Note) bool { return n.Code == statement.LessThanCosts })
	switch {
	case topic == verify.OfCosts && less >= 0:
		basis = l.fillNote(l.T("Verteilt werden nur {theirs} von {ours}. Meist geht der Rest an eine andere Nutzergruppe, etwa Läden. "+
			"Zum Prüfen brauchen wir alle Zeilen Ihrer Gruppe, unter „Haus“ bei „Nutzergruppen und geschätzte Wohnungen“.",
			"Only {theirs} of {ours} are divided. Mostly the rest goes to another user group, such as shops. "+
				"To check that we need all your group's lines, under “Building” at “User groups and estimated flats”."), r.Notes[less])
	case topic == verify.OfLevel && hasNote(r, statement.OwnBoiler):
		basis = l.say(statementNotes[statement.OwnBoiler].body)
	case topic == verify.OfSplit && hasNote(r, statement.NotBound):
		basis = l.say(statementNotes[statement.NotBound].body)
	case topic == verify.OfLevel && r.Market != nil:
		return l.levelStanding(r.Market, a), l.market(phrase{"Die Wärme des Hauses kostet", "The building's heat costs"}, *r.Market)
	case a.Status == verify.NotChecked:
		basis = l.say(statementNeeds[topic])
	case topic == verify.OfRelief && a.Status == verify.Sound:
		basis = l.T(
			"Sie ist ausgewiesen. Ob die Höhe stimmt, zeigt die Rechnung des Versorgers.",
			"It is shown. The supplier's bill tells whether its amount is right.",
		)
	}
	return l.Standing(a), basis
}

// StatementLimits says what no statement's figures can show.
func (l Lang) StatementLimits() string {
	return l.T("Nicht geprüft haben wir, ob Flächen und Ablesewerte stimmen und ob es zu den Kosten Belege gibt. Das zeigt nur die Belegeinsicht.",
		"We have not checked whether areas and readings are right, or whether the costs have receipts. Only an inspection of the receipts shows that.")
}

var cuts = map[statement.CutCode]noteWording{
	statement.NoHotWaterMeter: {
		title: phrase{"Kein Wärmezähler für das Warmwasser", "No heat meter for the hot water"},
		body: phrase{"Die Wärme für das Warmwasser ist mit einer Formel bestimmt statt gemessen. " +
			"Das ist nur zulässig, wenn das Messen unzumutbar aufwendig wäre.",
			"The heat for hot water is found by a formula and not metered. That is allowed only if metering would be unreasonably costly."},
		source: "§ 9 Abs. 2, § 12 Abs. 1 HeizkostenV; Leitsatz von BGH VIII ZR 151/20",
	},
	statement.NotByConsumption: {
		title: phrase{"Nicht nach Verbrauch abgerechnet", "Not billed by use"},
		body: phrase{"Diese Kosten sind allein nach Fläche verteilt. " +
			"Das ist nur in den Ausnahmen der Verordnung zulässig, etwa wenn über 25 % der Fläche geschätzt werden mussten.",
			"These costs go by area alone. That is allowed only in the ordinance's exceptions, as when over 25 % of the area had to be estimated."},
		source: "§§ 2, 9a, 11, § 12 Abs. 1 HeizkostenV",
	},
	statement.NoRemoteReading: {
		title: phrase{"Geräte nicht fernablesbar", "Devices cannot be read remotely"},
		body: phrase{"Geräte, die nach dem 01.12.2021 eingebaut wurden, müssen fernablesbar sein, ab 2027 alle. " +
			"Ausgenommen sind der Ersatz einzelner Geräte und Härtefälle.",
			"Devices fitted after 1 December 2021 must be remotely readable, and from 2027 all. Replacing a single device and cases of hardship are exempt."},
		source: "§ 5 Abs. 2 und 3, § 12 Abs. 1 HeizkostenV",
	},
	statement.InformationMissing: {
		title: phrase{"Pflichtangaben fehlen", "Compulsory information is missing"},
		body: phrase{"Zur Abrechnung gehören Angaben zu Energieträgern, Steuern und Beratungsstellen sowie Verbrauchsvergleiche. " +
			"Sie fehlen ganz oder zum Teil.",
			"A statement must come with information on fuels, taxes and advice centres, and with comparisons of use. All or some of it is missing."},
		source: "§ 6a, § 12 Abs. 1 HeizkostenV",
	},
	statement.CO2NotStated: {
		title: phrase{"CO₂-Kosten nicht aufgeteilt", "The CO₂ cost is not split"},
		body: phrase{"Die Abrechnung weist den Anteil des Mieters an den CO₂-Kosten, die Stufe des Hauses oder die Grundlagen dafür " +
			"nicht aus. Ausgenommen ist Wärme, für die das Gesetz nicht gilt.",
			"The statement does not show the tenant's share of the CO₂ cost, the building's class or the basis for them. " +
				"Heat that the act does not cover is exempt."},
		source: "§ 2, § 7 Abs. 3 und 4 CO2KostAufG",
	},
}

// Cut words a right to pay less, with its condition.
func (l Lang) Cut(c statement.Cut) (title, condition, source string) {
	wording := cuts[c.Code]
	return l.say(wording.title) + ": " + l.CutShare(c), l.say(wording.body), wording.source
}

// CutShare says how a cut comes about.
func (l Lang) CutShare(c statement.Cut) string {
	if !c.Of.Known() {
		return l.Percent(c.Percent)
	}
	return l.T("%s von %s", "%s of %s", l.Percent(c.Percent), l.Money(c.Of))
}

// CutsAdvice stands above the cuts.
func (l Lang) CutsAdvice() string {
	return l.T("Eine Kürzung ist kein Rechenfehler, sondern ein Recht, das Sie prüfen lassen sollten. "+
		"Jede steht für sich: Dass sie sich addieren, sagt kein Gesetz.",
		"A cut is no error of arithmetic, but a right that you should have checked. Each stands alone: no statute says that they add up.")
}

var costKinds = map[statement.CostKind]phrase{
	statement.HeatBill:       {"Wärme, Brennstoff", "Heat, fuel"},
	statement.StateRelief:    {"Staatliche Entlastung", "State relief"},
	statement.CO2Share:       {"CO₂-Anteil des Vermieters", "The landlord's CO₂ share"},
	statement.Operating:      {"Betriebskosten", "Operating costs"},
	statement.Repair:         {"Reparatur", "Repair"},
	statement.Administration: {"Verwaltung", "Administration"},
}

// CostKind names a kind of cost.
func (l Lang) CostKind(kind statement.CostKind) string { return l.say(costKinds[kind]) }

var heatSources = map[statement.Source]phrase{
	statement.Purchased: {"Fernwärme oder andere gelieferte Wärme", "District heat, or other bought heat"},
	statement.Gas:       {"Eigene Gasheizung", "The house's gas boiler"},
	statement.Oil:       {"Eigene Ölheizung", "The house's oil boiler"},
	statement.Wood:      {"Eigene Holz- oder Pelletheizung", "The house's wood or pellet boiler"},
	statement.HeatPump:  {"Eigene Wärmepumpe", "The house's heat pump"},
	statement.Mixed:     {"Eine andere eigene Anlage, oder mehrere", "Another plant of the house, or several"},
}

// HeatSource names where a building's heat comes from.
func (l Lang) HeatSource(source statement.Source) string { return l.say(heatSources[source]) }

var methods = map[statement.Method]phrase{
	statement.Metered: {"Mit einem Wärmezähler gemessen", "Measured with a heat meter"},
	statement.Formula: {"Formel mit m³ und Temperatur", "Formula with m³ and temperature"},
	statement.ByArea:  {"Formel mit der Fläche", "Formula with the area"},
}

// Method names how hot water's heat was found.
func (l Lang) Method(m statement.Method) string { return l.say(methods[m]) }

// StatementEntries repeats the figures beside the lines.
func (l Lang) StatementEntries(s *statement.Statement) (facts []Fact) {
	add := func(isKnown bool, label, value string) {
		if isKnown {
			facts = append(facts, Fact{label, value})
		}
	}
	money := func(label string, m exact.Money) { add(m.Known(), label, l.Money(m)) }
	quantity := func(label string, q pricing.Quantity) { add(q.Known(), label, l.Quantity(q)) }
	b, water := s.Building, s.Building.HotWater
	add(true, l.T("Zeitraum", "Period"), l.Period(s.Period))
	add(s.Stay() != s.Period, l.T("Nutzungszeit", "Stay"), l.Period(s.Stay()))
	quantity(l.T("Fläche der Wohnung", "The flat's area"), s.Area)
	add(s.Received != 0, l.T("Erhalten am", "Received on"), l.Date(s.Received))
	for _, other := range s.Other {
		money(cmp.Or(other.Label, l.T("Weiterer Betrag", "Further amount")), other.Amount)
	}
	money(l.T("Summe", "Total"), s.Total)
	money(l.T("Vorauszahlungen", "Advances"), s.Prepaid)
	money(l.T("Nachzahlung, mit Minus Guthaben", "Balance, negative for a credit"), s.Balance)
	quantity(l.T("Fläche des Hauses", "The building's area"), b.Area)
	add(b.Source != "", l.T("Herkunft der Wärme", "Source of the heat"), l.HeatSource(b.Source))
	quantity(l.T("Gelieferte Wärme", "Heat bought"), b.Heat)
	add(b.Fuel.Known(), l.T("Brennstoff", "Fuel"), l.Number(b.Fuel))
	add(b.CalorificValue.Known(), l.T("Heizwert", "Calorific value"), l.withUnit(b.CalorificValue, "kWh"))
	for _, c := range b.Costs {
		money(strings.TrimSuffix(cmp.Or(c.Label, l.CostKind(c.Kind))+", "+l.Pot(c.Pot), ", "), c.Amount)
	}
	add(water.Method != "", l.T("Warmwasser", "Hot water"), l.Method(water.Method))
	quantity(l.T("Warmwasser, Menge", "Hot water, volume"), water.Volume)
	add(water.Temperature.Known(), l.T("Warmwasser, Temperatur", "Hot water, temperature"), l.withUnit(water.Temperature, "°C"))
	quantity(l.T("Warmwasser, Wärme", "Hot water, heat"), water.Heat)
	add(water.Percent.Known(), l.T("Warmwasser, Anteil", "Hot water, share"), l.Percent(water.Percent))
	for _, line := range b.Group {
		add(true, l.statementItem("group_"+line.Name().Item), strings.TrimPrefix(l.StatementLine(line)+" = ", " = ")+l.Money(line.Amount))
	}
	for _, step := range s.Steps {
		figures := l.stepFigures(step)
		if step.Amount.Known() {
			figures += " = " + l.Money(step.Amount)
		}
		add(true, l.Name(step.Name()), figures)
	}
	quantity(l.T("CO₂-Ausstoß", "CO₂ emissions"), s.CO2.Emissions)
	money(l.T("CO₂-Kosten", "CO₂ cost"), s.CO2.Cost)
	add(s.CO2.LandlordPercent.Known(), l.T("CO₂-Anteil des Vermieters", "The landlord's CO₂ share"), l.Percent(s.CO2.LandlordPercent))
	money(l.T("Davon für diese Wohnung", "Of that for this flat"), s.CO2.FlatAmount)
	return facts
}

var statementLetters = map[verify.Letter]struct{ name, gist phrase }{
	verify.Objection: {
		phrase{"Einwendung an den Vermieter", "Objection to the landlord"},
		phrase{
			"Der Brief nennt die Fehler und Kürzungen, stellt die offenen Fragen und bittet um die Belege.",
			"The letter is in German. It names the errors and cuts, asks the open questions and asks for the receipts.",
		},
	},
	verify.Inspection: {
		phrase{"Belegeinsicht verlangen", "Ask to inspect the receipts"},
		phrase{
			"Der Brief bittet um die Belege, vor allem um die Rechnung des Versorgers. Er erhebt keinen Vorwurf.",
			"The letter is in German. It asks for the receipts, above all the supplier's bill, and makes no accusation.",
		},
	},
}

// StatementLetter names a letter about a statement, and says what it does.
func (l Lang) StatementLetter(kind verify.Letter) (name, gist string) {
	return l.say(statementLetters[kind].name), l.say(statementLetters[kind].gist)
}

// FlatShare says what a building's bill means for the flat.
func (l Lang) FlatShare(share *verify.FlatShare) string {
	sentence := l.T(
		"Von jedem Euro dieser Rechnung trägt Ihre Wohnung %s.",
		"Of each euro of this bill, your flat bears %s.",
		l.Percent(share.Percent.Round(2)),
	)
	switch share.Amount.Sign() {
	case 1:
		sentence += l.T(" Auf Sie entfallen vom Unterschied also %s.", " So your share of the difference is %s.", l.Money(share.Amount))
	case -1:
		sentence += l.T(" Sie zahlen dadurch %s weniger.", " You pay %s less for the difference.", l.Money(share.Amount.Abs()))
	}
	if share.Excess.Known() {
		sentence += l.T(" Die Heizkostenabrechnung setzt für die Wärme %s mehr an, als diese Rechnung verlangt. "+
			"Ihr Anteil daran sind %s. Fragen Sie den Vermieter danach.",
			" The landlord's statement lists %s more for the heat than this bill asks. Your share of that is %s. "+
				"Ask the landlord about it.", l.Money(share.Excess), l.Money(share.ExcessAmount))
	}
	return sentence
}
