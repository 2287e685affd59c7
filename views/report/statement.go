package report

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/text"
)

// statementTable has a header, each line beside the landlord's, and the sums.
func statementTable(l text.Lang, s *statement.Statement, r *statement.Result) [][]string {
	table := [][]string{{
		l.T("Posten", "Item"),
		l.T("Rechenweg", "Figures"),
		l.T("Nachgerechnet", "Recomputed"),
		l.T("Abgerechnet", "As stated"),
		l.T("Unterschied", "Difference"),
	}}
	for i, line := range r.Lines {
		difference := l.Status(line.Status)
		if line.Status == verify.Differs {
			difference = l.Signed(line.Theirs.Sub(line.Ours))
		}
		table = append(table, []string{l.Name(line.Name), l.StatementLine(s.Lines[i]), l.Money(line.Ours), l.Money(line.Theirs), difference})
	}
	table = append(table, []string{l.T("Zeilen zusammen", "Lines together"), "", l.Money(r.Ours), l.Money(r.Theirs), l.Signed(r.Theirs.Sub(r.Ours))})
	for _, row := range l.BelowLines(s) {
		table = append(table, []string{row.Label, "", "", row.Value, ""})
	}
	return table
}

func statementAspects(l text.Lang, r *statement.Result) (facts []text.Fact) {
	for topic, aspect := range r.Aspects.All() {
		standing, basis := l.StatementAspect(r, topic, aspect)
		if basis != "" {
			standing += ". " + basis
		}
		facts = append(facts, text.Fact{Label: l.Topic(topic), Value: standing})
	}
	return facts
}

// passage is a heading with its lines.
type passage struct {
	title string
	lines []string
}

func statementPassages(l text.Lang, r *statement.Result, today calendar.Date) []passage {
	note := func(n verify.Note) string {
		if n.Amount.Sign() == 0 {
			return noteLine(l, n)
		}
		return l.Money(n.Amount) + "  " + noteLine(l, n)
	}
	cuts := mapped(r.Cuts, func(c statement.Cut) string {
		title, condition, source := l.Cut(c)
		return l.Money(c.Amount) + "  " + title + ". " + condition + " (" + source + ")"
	})
	if len(cuts) > 0 {
		cuts = append(cuts, l.CutsAdvice())
	}
	return []passage{
		{l.T("Abweichungen", "Findings"), mapped(r.Findings, func(f verify.Finding) string { return findingLine(l, f) })},
		{l.T("Mögliche Kürzungen", "Possible cuts"), cuts},
		{l.T("Zu klären", "To be settled"), mapped(r.Questions(), note)},
		{l.T("Hinweise, keine Fehler", "Notes, not errors"), mapped(r.Remarks(), note)},
		{l.T("Fristen", "Deadlines"), deadlineLines(l, r.Deadlines, today)},
	}
}

// StatementTerminal writes a statement's result as a readable table.
func StatementTerminal(l text.Lang, s *statement.Statement, r *statement.Result, today calendar.Date) string {
	out := Printable(l.T("Heizkostenabrechnung", "Heating statement")+", "+l.Period(r.Period)) + "\n\n" +
		headline(l, r.Outcome(), r.Verdict, l.StatementHeadline(r)) + indented(l.StatementSummary(r)) +
		checkedSection(l, statementAspects(l, r)) + "\n" + Columns("llrrr", statementTable(l, s, r))
	passages := mapped(statementPassages(l, r, today), func(p passage) string { return section(p.title, p.lines) })
	return out + strings.Join(passages, "") + section(l.T("Grundlage", "Basis"), []string{l.StatementLimits(), l.NoLegalAdvice(r.LawAsOf)})
}

// StatementPDF renders a report that an adviser can file. permalink may be empty.
func StatementPDF(l text.Lang, s *statement.Statement, r *statement.Result, permalink string, made calendar.Date) ([]byte, error) {
	p := newReport(l, l.T("Prüfbericht zur Heizkostenabrechnung", "Report on a heating statement"), permalink, made, r.LawAsOf)
	p.list(l.Outcome(r.Outcome())+": "+l.StatementHeadline(r), slices.Concat(l.StatementSummary(r), []string{l.StatementLimits()}))
	p.facts(38, statementAspects(l, r))
	p.heading(l.T("Vergleich", "Comparison"))
	p.table("LLRRR", []float64{33, 61, 25, 24, 22}, statementTable(l, s, r))
	for _, part := range statementPassages(l, r, made) {
		p.list(part.title, part.lines)
	}
	p.heading(l.T("Angaben", "Inputs"))
	p.facts(75, l.StatementEntries(s))
	return p.bytes()
}
