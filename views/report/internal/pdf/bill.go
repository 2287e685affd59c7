package pdf

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/text"
)

// Bill renders a report that an adviser can file. permalink may be empty.
func Bill(l text.Lang, c *pricing.Check, r *verify.Result, permalink string, made calendar.Date) ([]byte, error) {
	p := newReport(l, l.T("Prüfbericht zur Fernwärmerechnung", "Report on a district-heating bill"), permalink, made, r.LawAsOf)
	if c.Example {
		p.paragraph(bold, 9.5, l.MadeUp())
	}
	p.list(l.Outcome(r.Outcome())+": "+l.Headline(r), append(l.Summary(r), l.Sources(r.Sources)...))
	p.facts(38, l.Aspects(r))
	p.list(l.T("Abweichungen, brutto", "Findings, gross"), content.Each(r.Findings, func(f verify.Finding) string { return content.Finding(l, f) }))
	p.list(l.T("Zu klären", "To be settled"), content.Questions(l, r))

	p.heading(l.T("Angaben", "Inputs"))
	p.facts(58, l.Entries(c, r))

	p.heading(l.T("Vergleich", "Comparison"))
	p.table("LLLRRR", []float64{35, 23, 36, 25, 25, 21}, append([][]string{content.ComparisonHeader(l)}, content.Comparison(l, r)...))
	for _, cells := range content.Totals(l, c, r) {
		p.row(bold, "LRRR", []float64{94, 25, 25, 21}, append(cells[:1], cells[3:]...))
	}

	p.list(l.T("Hinweise, keine Fehler", "Notes, not errors"), content.Remarks(l, r))
	p.list(l.T("So ist gerechnet", "Conventions"), l.Conventions(r))
	p.heading(l.T("Rechenweg und Herkunft der Preise", "Arithmetic and the sources of the prices"))
	for _, line := range r.Lines {
		steps := append(content.Each(line.Steps, l.Step), l.Origin(line))
		if line.Clause != nil {
			steps = slices.Concat(steps, l.Derivation(line.Clause))
		}
		p.row(regular, "LL", []float64{48, 117}, []string{l.Name(line.Name) + "\n" + l.Period(line.Period), strings.Join(steps, "\n")})
	}
	p.list(l.T("Fristen", "Deadlines"), content.Deadlines(l, r.Deadlines, made))
	return p.bytes()
}
