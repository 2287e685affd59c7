// Package report renders results outside the browser: terminal text, PDFs, letters and spreadsheets.
package report

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/text"
)

// Printable keeps a user's text from steering the terminal.
func Printable(s string) string {
	return strings.Map(func(r rune) rune {
		if r == '\u00a0' || unicode.IsControl(r) {
			return ' '
		}
		return r
	}, s)
}

// Columns aligns rows. align has an l or an r for each column.
func Columns(align string, rows [][]string) string {
	widths := make([]int, len(align))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	var out strings.Builder
	for _, row := range rows {
		var line strings.Builder
		for i, cell := range row {
			width := widths[i]
			if align[i] == 'l' {
				width = -width
			}
			fmt.Fprintf(&line, "%*s  ", width, Printable(cell))
		}
		out.WriteString(strings.TrimRight(line.String(), " ") + "\n")
	}
	return out.String()
}

func section(title string, lines []string) string {
	if len(lines) == 0 {
		return ""
	}
	return "\n" + title + "\n" + indented(lines)
}

func indented(lines []string) string {
	var out strings.Builder
	for _, line := range lines {
		out.WriteString("  " + Printable(line) + "\n")
	}
	return out.String()
}

// headline also gives the verdict's code, in English.
func headline(l text.Lang, outcome verify.Outcome, verdict verify.Verdict, sentence string) string {
	word := l.Outcome(outcome)
	if l == text.EN {
		word += " (" + string(verdict) + ")"
	}
	return Printable(word+": "+sentence) + "\n"
}

func checkedSection(l text.Lang, aspects []text.Fact) string {
	return section(l.T("Was geprüft ist", "What was checked"), mapped(aspects, func(f text.Fact) string { return f.Label + ": " + f.Value }))
}

// Terminal writes a result as a readable table.
func Terminal(l text.Lang, c *pricing.Check, r *verify.Result) string {
	table := slices.Concat([][]string{comparisonHeader(l)}, comparison(l, r), totalRows(l, c, r))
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
		section(l.T("Abweichungen", "Findings"), mapped(r.Findings, func(f verify.Finding) string { return findingLine(l, f) })) +
		section(l.T("Zu klären", "To be settled"), questionLines(l, r)) +
		section(l.T("Hinweise, keine Fehler", "Notes, not errors"), noteLines(l, r)) +
		section(l.T("Grundlage", "Basis"), slices.Concat(l.Sources(r.Sources), l.Conventions(r), []string{l.Disclaimer(r)}))
}

// Audit writes an audit as a readable table.
func Audit(a *verify.Audit) string {
	l := text.EN
	table := [][]string{{"Kind", "Item", "From", "Printed", "Computed", "Unit", "Status"}}
	for _, c := range a.Checks {
		computed := ""
		if c.Computed.Known() {
			computed = c.Computed.String()
		}
		from := "base"
		if c.From != 0 {
			from = c.From.String()
		}
		table = append(table, []string{string(c.Kind), string(c.Item), from, c.Printed.String(), computed, string(c.Unit), string(c.Status)})
	}
	var lines []string
	for _, kind := range []verify.AuditKind{verify.ClausePrice, verify.GrossPrice, verify.Conversion, verify.IndexValue} {
		if counts := l.AuditCounts(a, kind); counts != "" {
			lines = append(lines, l.AuditKind(kind)+": "+counts)
		}
	}
	for _, c := range a.Clauses {
		if c.Weights.Known() {
			lines = append(lines, l.Of(c.Label)+": "+l.Weights(c.Weights))
		}
	}
	return Columns("lllrrll", table) + section("Summary", lines)
}

// BatchLine writes one row of a batch for the terminal. Rows stream, so the widths are fixed.
func BatchLine(l text.Lang, r tally.Row) string {
	gross, difference := "", ""
	if r.Gross.Known() {
		gross = l.Money(r.Gross)
	}
	if r.Difference.Known() {
		difference = l.Signed(r.Difference)
	}
	line := fmt.Sprintf(
		"%6d  %-28s  %-12s  %14s  %12s  %s",
		r.Number,
		strings.TrimPrefix(r.Sheet+": "+r.Reference, ": "),
		r.Verdict,
		gross,
		difference,
		l.RowRemark(r),
	)
	return strings.TrimRight(Printable(line), " ") + "\n"
}

// BatchSummary writes the sums of a batch for the terminal.
func BatchSummary(l text.Lang, s *tally.Summary) string {
	lines := mapped(l.BatchFacts(s), func(f text.Fact) string { return f.Label + ": " + f.Value })
	if s.Doubtful > 0 {
		lines = append(lines, l.Doubtful(s))
	}
	patterns := mapped(s.Patterns, func(p tally.Pattern) string { return l.Pattern(s, p) })
	return section(l.T("Zusammenfassung", "Summary"), slices.Concat(lines, patterns, mapped(s.OddPrices, l.OddPrice)))
}
