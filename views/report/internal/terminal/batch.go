package terminal

import (
	"fmt"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/baseline"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/text"
)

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
	lines := content.Each(l.BatchFacts(s), func(f text.Fact) string { return f.Label + ": " + f.Value })
	if s.Doubtful > 0 {
		lines = append(lines, l.Doubtful(s))
	}
	patterns := content.Each(s.Patterns, func(p tally.Pattern) string { return l.Pattern(s, p) })
	return section(l.T("Zusammenfassung", "Summary"), slices.Concat(lines, patterns, content.Each(s.OddPrices, l.OddPrice)))
}

// Baseline writes what the rises cost on all the bills of a batch.
func Baseline(l text.Lang, s *baseline.Sum) string {
	return section(l.RisesCost(), slices.Concat([]string{l.BaselineHeadline(s)}, l.BaselineSummary(s), l.BaselineCaveats()))
}
