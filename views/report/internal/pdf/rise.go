package pdf

import (
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/rise"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/text"
)

// Rise renders the report on a letter about a new price. permalink may be empty.
func Rise(l text.Lang, letter *rise.Letter, r *rise.Result, permalink string, made calendar.Date) ([]byte, error) {
	p := newReport(l, l.T("Prüfbericht zur Preisänderung", "Report on a change of price"), permalink, made, r.LawAsOf)
	p.list(l.RiseHeadline(r), l.RiseSummary(letter, r))
	p.heading(l.T("Angaben", "Inputs"))
	p.facts(58, l.RiseEntries(letter, r))
	for _, part := range content.PriceLetterPassages(l, letter, r, made) {
		p.list(part.Title, part.Lines)
	}
	return p.bytes()
}
