package terminal

import (
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/text"
)

// PriceLetter writes the result for a price letter.
func PriceLetter(l text.Lang, letter *rise.Letter, r *rise.Result, today calendar.Date) string {
	entries := content.Each(l.RiseEntries(letter, r), func(f text.Fact) string { return f.Label + ": " + f.Value })
	return Printable(l.Outcome(r.Outcome())+": "+l.RiseHeadline(r)) + "\n" + indented(l.RiseSummary(letter, r)) +
		section(l.T("Angaben", "Inputs"), entries) + sections(content.PriceLetterPassages(l, letter, r, today)) +
		section(l.T("Grundlage", "Basis"), []string{l.NoLegalAdvice(r.LawAsOf)})
}
