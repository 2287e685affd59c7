// Package content words a result as the tables and lines that the terminal, the PDFs and the spreadsheets share.
package content

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/text"
)

// Comparison lays our lines beside the supplier's: item, days, figures, ours, theirs, difference.
func Comparison(l text.Lang, r *verify.Result) [][]string {
	var table [][]string
	for _, row := range r.RowsByDate() {
		for n := range max(len(row.Ours), len(row.Theirs)) {
			cells := make([]string, 6)
			if n < len(row.Theirs) {
				t := r.SupplierLines[row.Theirs[n]]
				cells[0], cells[1], cells[4] = l.Name(t.Name), l.Period(t.Period), l.Money(t.Net)
				if t.Implied {
					cells[4] = "(" + cells[4] + ")"
				}
			}
			if n < len(row.Ours) {
				o := r.Lines[row.Ours[n]]
				cells[0], cells[1], cells[2], cells[3] = l.Name(o.Name), l.Period(o.Period), l.Figures(o.Quantity, o.Price), l.Money(o.Net)
			}
			if n < len(row.Theirs) && r.SupplierLines[row.Theirs[n]].Factor.Known() {
				t := r.SupplierLines[row.Theirs[n]]
				cells[2] += l.T(" (Rechnung: %s)", " (bill: %s)", l.Price(t.Price)+l.Factor(t.Factor))
			}
			if n == 0 && row.Difference.Known() && row.Status != verify.Unchecked {
				cells[5] = l.Signed(row.Difference)
			} else if n == 0 {
				cells[5] = l.Status(row.Status)
			}
			table = append(table, cells)
		}
		if len(row.Theirs) == 1 && len(row.Ours) > 1 {
			table = withSumOfParts(l, table, r, row.Ours)
		}
	}
	return table
}

// withSumOfParts moves the supplier's one amount from the first of our parts to a further row with their sum.
func withSumOfParts(l text.Lang, table [][]string, r *verify.Result, parts []int) [][]string {
	var sum exact.Money
	for _, at := range parts {
		sum = sum.Add(r.Lines[at].Net)
	}
	first := table[len(table)-len(parts)]
	whole := []string{l.T("zusammen", "together"), "", "", l.Money(sum), first[4], first[5]}
	first[4], first[5] = "", ""
	return append(table, whole)
}

// ComparisonHeader names the columns of Comparison.
func ComparisonHeader(l text.Lang) []string {
	return []string{
		l.T("Posten", "Item"),
		l.T("Zeitraum", "Period"),
		l.T("Menge × Preis", "Quantity × price"),
		l.T("Nachgerechnet", "Recomputed"),
		l.T("Laut Rechnung", "As billed"),
		l.T("Differenz", "Difference"),
	}
}

// Totals continues the comparison with the sums.
func Totals(l text.Lang, c *pricing.Check, r *verify.Result) [][]string {
	var table [][]string
	totals, below := l.Sums(c, r)
	for i, f := range slices.Concat(totals, below) {
		cells := []string{f.Label, "", "", f.Value, "", ""}
		if i == len(totals)-1 && r.SupplierGross.Known() && len(r.Gaps) == 0 {
			cells[4], cells[5] = l.Money(r.SupplierGross), l.Signed(r.Difference)
		}
		table = append(table, cells)
	}
	return table
}

// Finding is one line: the amount, the cause and what happened.
func Finding(l text.Lang, f verify.Finding) string {
	title := l.Cause(f)
	if f.From != 0 {
		title += " (" + l.Period(f.Period) + ")"
	}
	return l.Signed(f.Amount) + "  " + title + ". " + l.Finding(f)
}

// Note is one line, with its legal source in brackets.
func Note(l text.Lang, n verify.Note) string {
	title, body, source := l.Note(n)
	if source != "" {
		body += " (" + source + ")"
	}
	if !strings.HasSuffix(title, "?") {
		title += "."
	}
	return title + " " + body
}

// Each words every value.
func Each[T any](values []T, word func(T) string) []string {
	texts := make([]string, len(values))
	for i, v := range values {
		texts[i] = word(v)
	}
	return texts
}

// Questions words the prices above their clause and the questions.
func Questions(l text.Lang, r *verify.Result) []string {
	return Each(append(r.AboveClause(), r.Questions()...), func(n verify.Note) string { return Note(l, n) })
}

// Remarks words the notes that ask nothing, and what else the result tells.
func Remarks(l text.Lang, r *verify.Result) []string {
	return append(Each(r.Remarks(), func(n verify.Note) string { return Note(l, n) }), further(l, r)...)
}

// further words what a result has beside findings and notes.
func further(l text.Lang, r *verify.Result) (lines []string) {
	for _, c := range r.Clauses {
		lines = append(lines, l.Name(c.Name)+": "+strings.Join(l.Clause(c), " "))
	}
	if slices.ContainsFunc(r.SupplierLines, func(line verify.TheirLine) bool { return line.Implied }) {
		lines = append(lines, l.T(
			"Beträge in Klammern waren nicht angegeben. Sie folgen aus Menge und Preis.",
			"Amounts in brackets were not given. They follow from quantity and price.",
		))
	}
	if r.Change != nil {
		parts := Each(l.ChangeParts(r.Change), func(f text.Fact) string { return f.Label + ": " + f.Value })
		lines = append(lines, l.Change(r.Change)+" "+strings.Join(parts, "; "))
	}
	if r.Baseline != nil {
		lines = append(lines, atBaseline(l, r)...)
	}
	if r.CO2 != nil {
		lines = append(lines, l.CO2(r.CO2))
	}
	if r.NextInstalment.Known() && r.Note(verify.InstalmentOff) == nil {
		lines = append(lines, l.NextInstalment(r.NextInstalment))
	}
	return lines
}

// Deadlines words each deadline with its day, if that is known, and its rule.
func Deadlines(l text.Lang, all []law.Deadline, today calendar.Date) []string {
	return Each(all, func(d law.Deadline) string {
		what, rule := l.Deadline(d)
		return what + ": " + strings.TrimPrefix(l.DeadlineDay(d, today)+", ", ", ") + rule
	})
}

// atBaseline words what the rises cost. A report is read on a later day, so it gives the deadlines' days and does not judge them.
func atBaseline(l text.Lang, r *verify.Result) []string {
	lines := []string{l.BaselineHeadline(text.SumOf(r)) + " " + strings.Join(l.BaselineOfResult(r), " ")}
	for _, line := range r.Baseline.Lines {
		fact := l.BaselineLine(line)
		lines = append(lines, fact.Label+": "+fact.Value)
	}
	for _, rise := range r.Baseline.Rises {
		lines = append(lines, l.PriceStep(rise)+". "+l.RiseStanding(rise, 0)+".")
	}
	return append(lines, strings.Join(l.BaselineCaveats(), " "))
}
