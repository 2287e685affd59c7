package text

import (
	"cmp"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// BatchFacts counts a batch's rows by verdict, and gives its sums.
func (l Lang) BatchFacts(s *tally.Summary) []Fact {
	facts := []Fact{{l.T("Rechnungen", "Bills"), l.Int(s.Rows)}}
	for _, o := range verify.Outcomes {
		if s.Outcomes[o] > 0 {
			facts = append(facts, Fact{l.Outcome(o), l.Int(s.Outcomes[o])})
		}
	}
	for _, v := range tally.Verdicts {
		// A batch in format 1 has no outcomes, and a row that failed has none.
		if s.Verdicts[v] > 0 && (s.Outcomes == nil || v == tally.Failed) {
			facts = append(facts, Fact{l.Verdict(v), l.Int(s.Verdicts[v])})
		}
	}
	return append(
		facts,
		Fact{l.T("Summe zu hoch", "Sum overcharged"), l.Money(s.Overcharged)},
		Fact{l.T("Summe zu niedrig", "Sum undercharged"), l.Money(s.Undercharged.Abs())},
	)
}

// Pattern words a cause that several bills share.
func (l Lang) Pattern(s *tally.Summary, p tally.Pattern) string {
	return l.T(
		"In %s von %s verglichenen Rechnungen, zusammen %s: %s",
		"In %s of %s compared bills, %s in all: %s",
		l.Int(p.Bills),
		l.Int(s.Compared),
		l.Signed(p.Amount),
		l.SharedCause(p.Cause),
	) +
		l.PatternFigures(p)
}

// PatternFigures gives a pattern's period, and both prices where its bills share them.
func (l Lang) PatternFigures(p tally.Pattern) string {
	switch {
	case p.Days.From == 0:
		return ""
	case p.Theirs == verify.Figure{}:
		return " (" + l.Period(p.Days) + ")"
	}
	return l.T(" (%s: %s statt %s)", " (%s: %s in place of %s)", l.Period(p.Days), l.Figure(p.Theirs), l.Figure(p.Ours))
}

// Bin words the range of a histogram's bin.
func (l Lang) Bin(bins []tally.Bin, i int, unit string) string {
	switch {
	case i == 0:
		return l.T("bis %s", "up to %s", l.Number(bins[i].UpTo)) + nbsp + unit
	case i == len(bins)-1:
		return l.T("über %s", "over %s", l.Number(bins[i-1].UpTo)) + nbsp + unit
	}
	return l.T("%s bis %s", "%s to %s", l.Number(bins[i-1].UpTo), l.Number(bins[i].UpTo)) + nbsp + unit
}

// Doubtful warns of rows with an implausible input.
func (l Lang) Doubtful(s *tally.Summary) string {
	return l.T("Rechnungen mit einer ungewöhnlichen Angabe: %s. Oft stimmt die Einheit oder das Dezimalzeichen nicht. "+
		"Klären Sie das zuerst. In den Summen sind sie nicht enthalten.",
		"Bills with an unusual entry: %s. Often the unit or the decimal mark is wrong. Settle that first. They are left out of the sums.", l.Int(s.Doubtful))
}

// RowRemark says in brief what stands out in a row.
func (l Lang) RowRemark(r tally.Row) string {
	switch {
	case r.Verdict == tally.Failed:
		return l.RowProblems(r.Problems)
	case r.DuplicateOf != 0:
		return l.T("Wie Zeile %s, nicht in den Summen", "Like row %s, and left out of the sums", l.Int(r.DuplicateOf))
	case r.Hidden:
		return l.T("Ausgeblendete Zeile, nicht in den Summen", "A hidden row, left out of the sums")
	case r.Doubtful:
		return l.T("Ungewöhnliche Angabe: bitte zuerst prüfen", "Unusual entry: please check it first")
	}
	switch r.Outcome {
	case verify.PriceTooHigh:
		return l.T("Ein Preis ist höher, als seine Klausel ergibt", "A price is higher than its clause gives")
	case verify.Questionable:
		return l.T("Offene Frage: %s", "Open question: %s", l.Topic(r.Topic))
	case verify.LacksPrices:
		return l.T("Uns fehlt ein Preis: für einige Tage, oder für einen Zuschlag", "We lack a price: for some days, or for a surcharge")
	case verify.PartlyChecked:
		return l.T("Nicht geprüft: %s", "Not checked: %s", l.Topic(r.Topic))
	default:
		return l.SharedCause(r.Cause)
	}
}

// RowOutcome is a row's headline in a word or two.
func (l Lang) RowOutcome(r tally.Row) string {
	return cmp.Or(l.Outcome(r.Outcome), l.Verdict(r.Verdict))
}

// BatchHeadline counts the bills that are too high, and says what else needs a look.
func (l Lang) BatchHeadline(s *tally.Summary) string {
	if s.Compared == 0 && s.Verdicts[verify.Overcharged] == 0 {
		return l.T("Verglichen haben wir keine der %s Rechnungen", "Nothing was compared in these %s bills", l.Int(s.Rows))
	}
	headline := l.T(
		"Zu hoch: %s von %s Rechnungen, zusammen %s",
		"Too high: %s of %s bills, %s in all",
		l.Int(s.Verdicts[verify.Overcharged]),
		l.Int(s.Rows),
		l.Money(s.Overcharged),
	)
	if s.Verdicts[verify.Overcharged] == 0 {
		headline = l.T("In keiner der %s Rechnungen können wir zu viel nachweisen", "We can prove no overcharge in the %s bills", l.Int(s.Rows))
	}
	if count := s.Outcomes[verify.PriceTooHigh]; count > 0 {
		headline = l.T("Preis über der Klausel: %s. ", "Price above its clause: %s. ", l.Int(count)) + headline
	}
	if count := s.Outcomes[verify.Questionable] + s.Outcomes[verify.CheckEntry]; count > 0 {
		headline += l.T(". Mit offener Frage: %s", ". With an open question: %s", l.Int(count))
	}
	if count := s.Outcomes[verify.LacksPrices] + s.Verdicts[tally.Failed]; count > 0 {
		headline += l.T(". Ohne Urteil: %s", ". Without a verdict: %s", l.Int(count))
	}
	return headline
}

// RowTitle says which bill a row is.
func (l Lang) RowTitle(r tally.Row) string {
	return cmp.Or(r.Name(), l.T("Rechnung", "Bill")) + " (" + l.RowPlace(r) + ")"
}

// RowPlace says where a row stands in its file.
func (l Lang) RowPlace(r tally.Row) string {
	return strings.TrimSpace(r.Sheet + " " + l.T("Zeile %s", "row %s", l.Int(r.Number)))
}
