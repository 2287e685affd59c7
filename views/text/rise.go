package text

import (
	"cmp"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

func (l Lang) inUnitOf(letter *rise.Letter, value exact.Number) string {
	return l.Price(pricing.Price{Value: value, Unit: letter.Unit})
}

// RiseHeadline sums up the check of a letter about a new price.
func (l Lang) RiseHeadline(r *rise.Result) string {
	switch {
	case r.Arithmetic == rise.Above:
		return l.T("Der Preis ist höher, als die Formel ergibt.", "The price is higher than the formula gives.")
	case r.Outcome() == verify.Questionable:
		return l.T("Zu diesem Preis sollten Sie nachfragen.", "You should ask about this price.")
	case r.Arithmetic == rise.Below:
		return l.T("Der Preis ist niedriger, als die Formel ergibt.", "The price is lower than the formula gives.")
	}
	return l.T("Der Preis folgt aus der Formel.", "The price follows from the formula.")
}

var riseArithmetic = map[rise.Arithmetic]phrase{
	rise.Follows: {"Das stimmt bis auf Rundungen überein.", "That agrees, but for rounding."},
	rise.WithVAT: {
		"Das stimmt überein, wenn der Brief den Bruttopreis nennt. Steht dort „netto“, geben Sie das bitte an.",
		"That agrees if the letter gives the gross price. If it says “netto”, please enter that.",
	},
	rise.AboveIfNet: {
		"Das gilt, wenn der Preis netto ist. Ist er brutto, ist er nicht zu hoch. Bitte geben Sie an, was im Brief steht.",
		"That holds if the price is net. If it is gross, it is not too high. Please enter which the letter says.",
	},
	rise.Below: {
		"Das ist zu Ihren Gunsten. Vielleicht ist auch der Basispreis brutto oder eine Eingabe falsch.",
		"That is in your favour. Or the base price is gross, or an entry is wrong.",
	},
	rise.Coarse: {
		"Der Unterschied kann von einer groben Rundung kommen. Ob sie vereinbart ist, steht im Vertrag.",
		"Coarse rounding may explain the difference. The contract says whether it is agreed.",
	},
	rise.Unclear: {
		"Wir werten das nicht als Fehler: Prüfen Sie zuerst Einheit, Komma und Basisjahre der Werte.",
		"We do not call that an error: first check the unit, the decimal mark and the values' base years.",
	},
	rise.Above: {"Vergleichen Sie Ihre Eingaben mit dem Brief, bevor Sie widersprechen. " +
		"Fehlt ein Zuschlag, etwa für CO₂, oder ein Faktor für ein neues Basisjahr?",
		"Compare your entries with the letter before you object. Is a surcharge missing, as for CO₂, or a factor for a new base year?"},
}

// RiseComputed is the formula's price, and beside a gross price also with VAT.
func (l Lang) RiseComputed(letter *rise.Letter, r *rise.Result) string {
	net := l.inUnitOf(letter, r.Computed)
	if !r.ComputedGross.Known() {
		return net
	}
	return l.T("%s netto, also %s mit Umsatzsteuer", "%s net, which is %s with VAT", net, l.inUnitOf(letter, r.ComputedGross))
}

// RiseSummary gives both prices, and the euros.
func (l Lang) RiseSummary(letter *rise.Letter, r *rise.Result) []string {
	sentences := []string{l.T("Verlangt sind %s ab %s, die Formel ergibt %s.", "The letter asks for %s from %s, and the formula gives %s.",
		l.inUnitOf(letter, letter.Price), l.Date(letter.From), l.RiseComputed(letter, r))}
	if r.Excess.Known() {
		sentences = append(sentences, l.T(
			"Der Unterschied macht im Jahr %s aus, mit Umsatzsteuer.",
			"The difference comes to %s a year, with VAT.",
			l.Money(r.Excess),
		))
	}
	if r.Arithmetic == rise.WithVAT && letter.Stated == rise.Gross {
		sentences = append(sentences, l.say(riseArithmetic[rise.Follows]))
	} else {
		sentences = append(sentences, l.say(riseArithmetic[r.Arithmetic]))
	}
	if r.Arithmetic == rise.Follows && r.IsGross && !letter.BaseIsGross {
		sentences = append(sentences, l.T(
			"Dann ist auch der Basispreis brutto, oder der Preis liegt unter der Formel.",
			"Then the base price is gross too, or the price lies below the formula.",
		))
	}
	sentences = append(sentences, l.riseQuestions(letter, r)...)
	if r.Rise.Known() && r.Arithmetic != rise.Unclear {
		sentences = append(sentences, l.T("Gegenüber dem bisherigen Preis ändern sich Ihre Kosten im Jahr um %s, mit Umsatzsteuer.",
			"Against the price until now, your costs change by %s a year, with VAT.", l.Signed(r.Rise)))
	}
	return sentences
}

// riseQuestions says what is open beside the arithmetic.
func (l Lang) riseQuestions(letter *rise.Letter, r *rise.Result) (sentences []string) {
	for _, c := range r.Indices {
		if c.Standing.IsQuestion() {
			sentences = append(sentences, l.T("Die Werte für %s passen aber nicht zu den amtlichen.", "But the values for %s do not fit the official ones.",
				Symbol(c.Symbol)))
		}
	}
	if r.OverOfficial.Sign() > 0 {
		sentences = append(sentences, l.T(
			"Mit den amtlichen Werten wären es %s, also %s weniger im Jahr.", "With the official values it would be %s, which is %s less a year.",
			l.inUnitOf(letter, r.Official), l.Money(r.OverOfficial),
		))
	}
	if !r.Weights.AddUp() {
		sentences = append(sentences, l.weightsOff(r.Weights))
	}
	return sentences
}

func (l Lang) weightsOff(w *rise.Weights) string {
	return l.T("Die Anteile ergeben zusammen %s statt 100 %.", "The shares add up to %s, not 100 %.", l.Percent(w.Sum))
}

// RiseDeadline says how long there is to object.
func (l Lang) RiseDeadline(r *rise.Result, today calendar.Date) string {
	rule := l.T(
		"Falls Sie widersprechen wollen: Dafür haben Sie drei Jahre ab der ersten Jahresrechnung mit diesem Preis (nach Berichten über BGH VIII ZR 350/13).",
		"If you want to object, you have three years from the first annual bill with this price (as reported of BGH VIII ZR 350/13).",
	)
	if r.Deadline.Date == 0 {
		return rule
	}
	return rule + l.T(" Ende der Frist: %s.", " End of that time: %s.", l.DeadlineDay(r.Deadline, today))
}

func (l Lang) whyNotCompared(x rise.Index) string {
	statistic := rise.StatisticOf(x.Statistic)
	switch {
	case !x.Base.Known(), statistic.ID != "" && len(statistic.Series) == 0:
		return l.T("Dafür haben wir keine amtliche Reihe.", "We have no official series for it.")
	case statistic.ID == "":
		return l.T("Wählen Sie dafür die Statistik und die Monate.", "For that, choose the statistic and the months.")
	case x.Months.From == 0:
		return l.T("Geben Sie dafür die Monate an.", "For that, give the months.")
	}
	return l.T(
		"Die amtlichen Werte dieser Monate liegen uns nicht vor. Sie finden sie bei Destatis in GENESIS-Online unter %s.",
		"We lack the official values of these months. Destatis has them in GENESIS-Online under %s.",
		statistic.Series[0].Code,
	)
}

// RiseIndex words one index beside the official values.
func (l Lang) RiseIndex(x rise.Index, c rise.Comparison) string {
	name := Symbol(c.Symbol)
	if c.Name.DE != "" {
		name += " (" + l.Of(c.Name) + ")"
	}
	name += ": "
	if c.Standing == rise.NotCompared {
		return name + l.T("nicht geprüft. ", "not checked. ") + l.whyNotCompared(x)
	}
	series := c.Series.Code
	if len(c.Series.Base) == len("2021") {
		series += ", " + c.Series.Base + " = 100"
	}
	both := name + l.T("Der Brief nennt %s, das amtliche Mittel für %s ist %s (%s). ", "The letter has %s, and the official mean for %s is %s (%s). ",
		l.Number(x.Value), l.Months(x.Months), l.Number(c.Mean), series)
	switch c.Standing {
	case rise.OtherBase:
		return both + l.T(
			"Das Verhältnis zum Basiswert stimmt; der Brief nutzt wohl ein anderes Basisjahr.",
			"The ratio to the base value agrees; the letter seems to use another base year.",
		)
	case rise.TwoBases:
		return both + l.T("Der Basiswert %s gehört aber zum Basisjahr %s. Beide Werte müssen auf derselben Basis stehen.",
			"But the base value of %s belongs to the base year %s. Both values must be on one base.", l.Number(x.Base), c.BaseYear)
	case rise.OtherMonths:
		return both + l.T("Der Wert des Briefs passt zu %s.", "The letter's value fits %s.", l.Months(c.Fitting))
	case rise.BaseDiffers:
		return both + l.T(
			"Als Basiswert nennt er %s, amtlich sind es %s.",
			"Its base value is %s, and the official one %s.",
			l.Number(x.Base),
			l.Number(c.BaseMean),
		)
	case rise.Differs:
		return both + l.T(
			"Das kann auch an einer anderen Reihe, einem anderen Basisjahr oder gewichteten Monaten liegen.",
			"Another series, another base year or weighted months may explain that too.",
		)
	default:
		if !c.BaseMean.Known() {
			return both + l.T("Das stimmt überein. Den Basiswert haben wir nicht geprüft.", "That agrees. We have not checked the base value.")
		}
		return both + l.T("Das stimmt überein, der Basiswert auch.", "That agrees, and so does the base value.")
	}
}

// RiseOfficial is empty unless an official mean differs.
func (l Lang) RiseOfficial(letter *rise.Letter, r *rise.Result) []string {
	if !r.Official.Known() {
		return nil
	}
	return []string{l.T(
		"Mit den amtlichen Mitteln ergäbe die Formel %s.",
		"With the official means the formula would give %s.",
		l.inUnitOf(letter, r.Official),
	)}
}

// RiseWeights words the clause's elements.
func (l Lang) RiseWeights(w *rise.Weights) []string {
	rule := l.T("Eine Klausel muss die Kosten und den Wärmemarkt berücksichtigen (§ 24 Abs. 4 AVBFernwärmeV). "+
		"Ob Ihre wirksam ist, klärt eine Beratung oder ein Gericht.",
		"A clause must reflect both costs and the heat market (§ 24 Abs. 4 AVBFernwärmeV). Whether yours holds is for an adviser or a court.")
	if w == nil {
		return []string{l.T("Diese Formel gewichtet den Basispreis nicht.", "This formula gives the base price no weights."), rule}
	}
	sentences := []string{l.T(
		"Kosten: %s. Wärmemarkt: %s. Fest: %s.",
		"Costs: %s. Heat market: %s. Fixed: %s.",
		l.Percent(w.Cost),
		l.Percent(w.Market),
		l.Percent(w.Fixed),
	)}
	if w.Cost.Sign() == 0 && w.Market.Sign() == 0 {
		sentences[0] = l.T(
			"Fest: %s. Wählen Sie zu jedem Index die Statistik, dann teilen wir den Rest in Kosten und Wärmemarkt.",
			"Fixed: %s. Choose each index's statistic, and we divide the rest into costs and heat market.",
			l.Percent(w.Fixed),
		)
	} else if w.Unknown.Sign() != 0 {
		sentences[0] += l.T(" Nicht zugeordnet: %s.", " Not assigned: %s.", l.Percent(w.Unknown))
	}
	if !w.AddUp() {
		sentences = append(sentences, l.weightsOff(w))
	}
	return append(sentences, rule)
}

// RiseEntries lists what the result rests on.
func (l Lang) RiseEntries(letter *rise.Letter, r *rise.Result) []Fact {
	baseName := l.T("Basispreis", "Base price")
	if letter.BaseIsGross {
		baseName = l.T("Basispreis brutto", "Gross base price")
	}
	facts := []Fact{
		{l.T("Formel", "Formula"), letter.Formula},
		{l.T("So gelesen", "Read as"), l.Formula(r.Plain, nil)},
		{baseName, l.inUnitOf(letter, letter.Base)},
	}
	for i, x := range letter.Indices {
		value := l.Number(x.Value)
		if x.Base.Known() {
			value += l.T(", Basiswert %s", ", base value %s", l.Number(x.Base))
		}
		facts = append(facts, Fact{cmp.Or(Symbol(r.Indices[i].Symbol), "?"), value})
	}
	if letter.Before.Known() {
		facts = append(facts, Fact{l.T("Bisheriger Preis", "Price until now"), l.inUnitOf(letter, letter.Before)})
	}
	if letter.Stated != "" {
		facts = append(facts, Fact{l.T("Der Brief nennt den Preis", "The letter gives the price"), l.Stated(letter.Stated)})
	}
	if letter.Yearly.Known() {
		facts = append(facts, Fact{l.T("Menge im Jahr", "Quantity a year"), l.Quantity(letter.Yearly)})
	}
	return facts
}

// Stated words whether a price includes VAT.
func (l Lang) Stated(s rise.Stated) string {
	switch s {
	case rise.Net:
		return l.T("netto, ohne Umsatzsteuer", "net, without VAT")
	case rise.Gross:
		return l.T("brutto, mit Umsatzsteuer", "gross, with VAT")
	}
	return l.T("Das steht nicht im Brief", "The letter does not say")
}

// OfficialSource credits the official values.
func (l Lang) OfficialSource() string {
	return l.T("Quelle der amtlichen Werte: Statistisches Bundesamt (Destatis).", "Source of the official values: Statistisches Bundesamt (Destatis).")
}
