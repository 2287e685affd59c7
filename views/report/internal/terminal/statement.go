package terminal

import (
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/text"
)

// Statement writes a statement's result as a readable table.
func Statement(l text.Lang, s *statement.Statement, r *statement.Result, today calendar.Date) string {
	out := Printable(l.T("Heizkostenabrechnung", "Heating statement")+", "+l.Period(r.Period)) + "\n\n" +
		headline(l, r.Outcome(), r.Verdict, l.StatementHeadline(r)) + indented(l.StatementSummary(r)) +
		checkedSection(l, content.StatementAspects(l, r)) + "\n" + Columns("llrrr", content.StatementTable(l, s, r))
	return out + sections(content.StatementPassages(l, r, today)) +
		section(l.T("Grundlage", "Basis"), []string{l.StatementLimits(), l.NoLegalAdvice(r.LawAsOf)})
}
