package text

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/baseline"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// RisesCost is the title of everything about a baseline.
func (l Lang) RisesCost() string {
	return l.T("Was die Preiserhöhungen kosten", "What the price rises cost")
}

// SumOf puts the baseline of one result into the form that several have.
func SumOf(r *verify.Result) *baseline.Sum {
	sum := &baseline.Sum{}
	sum.Add(baseline.Origin{}, r.AsBill(&pricing.Check{}), r.Baseline)
	return sum
}

// BaselineHeadline names the sum.
func (l Lang) BaselineHeadline(s *baseline.Sum) string {
	amount := l.Money(s.Total.Difference.Abs())
	switch {
	case len(s.Entries) == 0:
		return l.T("Keiner der früheren Preise passt zu einer Zeile.", "None of the earlier prices applies to a line.")
	case len(s.Mistyped) > 0:
		return l.T("Bitte prüfen Sie die früheren Preise.", "Please check the earlier prices.")
	case s.Total.Difference.Sign() < 0:
		return l.T("Zu den früheren Preisen wären es %s mehr gewesen.", "At the earlier prices it would have been %s more.", amount)
	}
	return l.T("Die Preiserhöhungen kosten %s.", "The price rises cost %s.", amount)
}

// BaselineSummary says how the sum comes about, and what it leaves out.
func (l Lang) BaselineSummary(s *baseline.Sum) (sentences []string) {
	for _, line := range s.Mistyped {
		sentences = append(sentences, l.T(
			"%s: %s liegt sehr weit von %s entfernt. Stimmen Einheit und Komma?",
			"%s: %s is very far from %s. Are the unit and the decimal mark right?",
			l.Name(line.Name), l.Price(line.Price), l.Price(line.Charged),
		))
	}
	if len(s.Entries) == 0 {
		return append(sentences, l.T(
			"Wir brauchen Zeilen mit Menge und Preis, die nach dem genannten Tag liegen.",
			"We need lines with a quantity and a price that lie after the day you named.",
		))
	}
	which := l.Period(s.Total.Period)
	if len(s.Entries) > 1 {
		which = l.T("diese %s Rechnungen", "these %s bills", l.Int(len(s.Entries)))
	}
	sentences = append(sentences, l.T(
		"Für %s ergeben die früheren Preise %s und die berechneten %s, jeweils mit Umsatzsteuer.",
		"For %s the earlier prices give %s and those charged give %s, both with VAT.",
		which, l.Money(s.Total.Gross), l.Money(s.Total.Charged()),
	))
	if len(s.Unchanged) > 0 {
		sentences = append(sentences, l.T("Wie berechnet bleiben: %s.", "These stay as charged: %s.", l.names(s.Unchanged)))
	}
	if s.Untouched > 0 {
		sentences = append(sentences, l.T(
			"Rechnungen, zu denen kein früherer Preis passt: %s.", "Bills that no earlier price applies to: %s.", l.Int(s.Untouched),
		))
	}
	hasRelief := func(e baseline.Entry) bool { return e.Overlaps(law.PriceBrakeYear) || e.Overlaps(law.DecemberAid) }
	if slices.ContainsFunc(s.Entries, hasRelief) {
		sentences = append(sentences, l.T(
			"Preisbremse und Dezemberhilfe sind nicht abgezogen. Mit ihnen hat der Staat einen Teil der Erhöhungen bezahlt.",
			"The price brake and the December aid are not taken off. With them the state paid part of the rises.",
		))
	}
	if s.Total.Relief.Sign() > 0 && s.Total.Difference.Cmp(s.Total.Relief) > 0 {
		sentences = append(sentences, l.T(
			"Zieht man die ganze uns bekannte Entlastung von %s ab, bleiben %s.",
			"Taking off all the relief that we know of, %s, leaves %s.",
			l.Money(s.Total.Relief), l.Money(s.Total.Difference.Sub(s.Total.Relief)),
		))
	}
	if s.Estimated > 0 {
		sentences = append(sentences, l.T(
			"Wie sich der Verbrauch auf Zeiten mit anderem Preis oder Steuersatz verteilt, haben wir geschätzt (Rechnungen: %s). "+
				"Auf den Cent genau wird die Summe mit den Mengen aus den Zeilen der Rechnung.",
			"We have estimated how the heat falls into times with another price or VAT rate (bills: %s). "+
				"The quantities in the bill's lines make the sum exact to the cent.",
			l.Int(s.Estimated),
		))
	}
	return sentences
}

// BaselineOfResult is the summary of one result, with what only that can tell.
func (l Lang) BaselineOfResult(r *verify.Result) []string {
	sentences := l.BaselineSummary(SumOf(r))
	if len(r.Gaps) > 0 {
		sentences = append(sentences, l.BaselineGaps())
	}
	return sentences
}

// BaselineGaps is for a sum over bills that lack prices.
func (l Lang) BaselineGaps() string {
	return l.T("Tage ohne Preise fehlen in der Summe.", "Days without prices are not in the sum.")
}

func (l Lang) names(all []pricing.Name) string {
	words := make([]string, len(all))
	for i, name := range all {
		words[i] = l.Name(name)
	}
	return strings.Join(words, "; ")
}

// BaselineLine shows the arithmetic of one line.
func (l Lang) BaselineLine(line baseline.Line) Fact {
	return Fact{
		Label: l.Name(line.Name) + ", " + l.Period(line.Period),
		Value: l.T(
			"%s ergibt %s netto. Unterschied zu %s: %s.", "%s gives %s net. Difference to %s: %s.",
			l.Figures(line.Quantity, line.Price), l.Money(line.Net), l.Price(line.Charged), l.Signed(line.Difference),
		),
	}
}

// PriceStep names a rise.
func (l Lang) PriceStep(r baseline.Rise) string {
	since := l.T("ab %s", "from %s", l.Date(r.From))
	if r.MayBeOlder {
		since = l.T("spätestens ab %s", "by %s", l.Date(r.From))
	}
	return l.T("%s, %s: von %s auf %s", "%s, %s: from %s to %s", l.Name(r.Name), since, l.Price(r.Before), l.Price(r.After))
}

// RiseStanding says whether a rise can still be objected to. Without today's date it gives only the days.
func (l Lang) RiseStanding(r baseline.Rise, today calendar.Date) string {
	switch standing := r.Standing(today); {
	case standing == baseline.Open && r.OpenUntil != 0:
		return l.T("Widerspruch möglich bis mindestens %s", "Can be objected to until at least %s", l.Date(r.OpenUntil))
	case standing == baseline.Passed:
		return l.T("Ab Rechnungsdatum gezählt, endete die Frist spätestens am %s", "Counted from the bill's date, time ran out by %s", l.Date(r.EndsBy))
	case r.MayBeOlder:
		return l.T(
			"Die Frist kann abgelaufen sein, wenn der Preis schon auf einer früheren Rechnung stand",
			"Time may have run out if an earlier bill had this price",
		)
	}
	return l.T(
		"Die Frist kann abgelaufen sein. Es kommt darauf an, wann die Rechnung ankam",
		"Time may have run out. It depends on when the bill arrived",
	)
}

// BaselineCaveats says what the sum is not.
func (l Lang) BaselineCaveats() []string {
	_, rule := l.Deadline(law.Deadline{Kind: law.PriceRise})
	return []string{
		l.T(
			"Die Summe ist kein Fehler der Rechnung und noch kein Anspruch. Ob die Preisklausel hält, klärt eine Beratungsstelle oder ein Gericht.",
			"The sum is no error in the bill, and not yet a claim. Whether the price clause holds is for an adviser or a court.",
		),
		l.T(
			"Widersprechen kann, wer den Vertrag hat. Die Frist beträgt %s. Lassen Sie klären, ob eine Erhöhung nach ihrem Ablauf als akzeptiert gilt.",
			"Whoever holds the contract can object. The deadline is %s. Get advice on whether a rise counts as accepted after that.",
			rule,
		),
	}
}

// BaselineOrigin names an entry of a sum.
func (l Lang) BaselineOrigin(o baseline.Origin) string {
	if o.Reference == "" || o.Place == "" {
		return o.Reference + o.Place
	}
	return o.Reference + " (" + o.Place + ")"
}

// BaselineHeaders names the two columns that a baseline adds to a table. Neither reads as an input column.
func (l Lang) BaselineHeaders() []string {
	return []string{
		l.T("Nachgerechnet zu früheren Preisen (€)", "Recomputed at the earlier prices (€)"),
		l.T("Differenz durch Erhöhungen (€)", "Difference from the rises (€)"),
	}
}
