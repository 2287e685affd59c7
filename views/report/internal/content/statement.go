package content

import (
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/text"
)

// StatementTable has a header, each line beside the landlord's, and the sums.
func StatementTable(l text.Lang, s *statement.Statement, r *statement.Result) [][]string {
	table := [][]string{{
		l.T("Posten", "Item"),
		l.T("Rechenweg", "Figures"),
		l.T("Nachgerechnet", "Recomputed"),
		l.T("Abgerechnet", "As stated"),
		l.T("Unterschied", "Difference"),
	}}
	for _, row := range l.ComparedRows(s, r) {
		difference := l.Status(row.Status)
		if row.Status == verify.Differs {
			difference = l.Signed(row.Theirs.Sub(row.Ours))
		}
		table = append(table, []string{row.Name, row.Figures, l.Money(row.Ours), l.Money(row.Theirs), difference})
	}
	table = append(table, []string{l.T("Zeilen zusammen", "Lines together"), "", l.Money(r.Ours), l.Money(r.Theirs), l.Signed(r.Theirs.Sub(r.Ours))})
	for _, row := range l.BelowLines(s) {
		table = append(table, []string{row.Label, "", "", row.Value, ""})
	}
	return table
}

// StatementAspects says for each topic what was checked.
func StatementAspects(l text.Lang, r *statement.Result) (facts []text.Fact) {
	for topic, aspect := range r.Aspects.All() {
		standing, basis := l.StatementAspect(r, topic, aspect)
		if basis != "" {
			standing += ". " + basis
		}
		facts = append(facts, text.Fact{Label: l.Topic(topic), Value: standing})
	}
	return facts
}

// Passage is a heading with its lines.
type Passage struct {
	Title string
	Lines []string
}

// StatementPassages are the parts of a report below the table. Some may have no lines.
func StatementPassages(l text.Lang, r *statement.Result, today calendar.Date) []Passage {
	note := func(n verify.Note) string {
		if n.Amount.Sign() == 0 {
			return Note(l, n)
		}
		return l.Money(n.Amount) + "  " + Note(l, n)
	}
	cuts := Each(r.Cuts, func(c statement.Cut) string {
		title, condition, source := l.Cut(c)
		return l.Money(c.Amount) + "  " + title + ". " + condition + " (" + source + ")"
	})
	if len(cuts) > 0 {
		cuts = append(cuts, l.CutsAdvice())
	}
	return []Passage{
		{l.T("Abweichungen", "Findings"), Each(r.Findings, func(f verify.Finding) string { return Finding(l, f) })},
		{l.T("Mögliche Kürzungen", "Possible cuts"), cuts},
		{l.T("Zu klären", "To be settled"), Each(r.Questions(), note)},
		{l.T("Hinweise, keine Fehler", "Notes, not errors"), Each(r.Remarks(), note)},
		{l.T("Fristen", "Deadlines"), Deadlines(l, r.Deadlines, today)},
	}
}
