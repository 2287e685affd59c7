package terminal

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/text"
)

// Bill writes a result as a readable table.
func Bill(l text.Lang, c *pricing.Check, r *verify.Result) string {
	table := slices.Concat([][]string{content.ComparisonHeader(l)}, content.Comparison(l, r), content.Totals(l, c, r))
	if r.Basis == verify.NoNumbers {
		for i := range table {
			table[i] = table[i][:4]
		}
	}
	title := Printable(l.Tariff(r.Tariff)+", "+l.Period(r.Period)) + "\n"
	if c.Example {
		title += l.MadeUp() + "\n"
	}
	return title +
		"\n" + headline(l, r.Outcome(), r.Verdict, l.Headline(r)) + indented(l.Summary(r)) +
		checkedSection(l, l.Aspects(r)) +
		"\n" + Columns("lllrrr", table) +
		section(l.T("Abweichungen", "Findings"), content.Each(r.Findings, func(f verify.Finding) string { return content.Finding(l, f) })) +
		section(l.T("Zu klären", "To be settled"), content.Questions(l, r)) +
		section(l.T("Hinweise, keine Fehler", "Notes, not errors"), content.Remarks(l, r)) +
		section(l.T("Grundlage", "Basis"), slices.Concat(l.Sources(r.Sources), l.Conventions(r), []string{l.Disclaimer(r)}))
}
