package pdf

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/text"
)

// Statement renders a report that an adviser can file. permalink may be empty.
func Statement(l text.Lang, s *statement.Statement, r *statement.Result, permalink string, made calendar.Date) ([]byte, error) {
	p := newReport(l, l.T("Prüfbericht zur Heizkostenabrechnung", "Report on a heating statement"), permalink, made, r.LawAsOf)
	p.list(l.Outcome(r.Outcome())+": "+l.StatementHeadline(r), slices.Concat(l.StatementSummary(r), []string{l.StatementLimits()}))
	p.facts(38, content.StatementAspects(l, r))
	p.heading(l.T("Vergleich", "Comparison"))
	p.table("LLRRR", []float64{33, 61, 25, 24, 22}, content.StatementTable(l, s, r))
	for _, part := range content.StatementPassages(l, r, made) {
		p.list(part.Title, part.Lines)
	}
	p.heading(l.T("Angaben", "Inputs"))
	p.facts(75, l.StatementEntries(s))
	return p.bytes()
}
