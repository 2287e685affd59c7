package terminal

import (
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/text"
)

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
