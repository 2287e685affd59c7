package text

import (
	"strings"

	"github.com/waermecheck/waermecheck/pricing/verify"
)

var auditKinds = map[verify.AuditKind]phrase{
	verify.ClausePrice: {"Nettopreise nach der Klausel", "Net prices from the clause"}, verify.GrossPrice: {"Bruttopreise", "Gross prices"},
	verify.Conversion: {"Preise in zweiter Einheit", "Prices in a second unit"},
	verify.IndexValue: {"Indexwerte gegen amtliche Monatswerte", "Index values against official months"},
}

// AuditKind names a kind of check.
func (l Lang) AuditKind(kind verify.AuditKind) string { return l.say(auditKinds[kind]) }

// AuditCounts counts the checks of a kind by status. It is empty if there are none.
func (l Lang) AuditCounts(a *verify.Audit, kind verify.AuditKind) string {
	var counts []string
	for _, status := range []verify.AuditStatus{verify.Exact, verify.ByRounding, verify.Deviates, verify.Unknown} {
		if n := a.Count(kind, status); n > 0 {
			counts = append(counts, l.Int(n)+nbsp+"×"+nbsp+l.AuditStatus(status))
		}
	}
	return strings.Join(counts, ", ")
}

var marketCases = map[string]phrase{"house": {"Einfamilienhaus", "House"}, "block": {"Mehrfamilienhaus", "Block of flats"}, "business": {"Gewerbe", "Business"}}

// MarketCase names a standard case.
func (l Lang) MarketCase(m verify.MarketCase) string {
	return l.say(marketCases[m.Case]) + ", " + l.Number(m.KW) + nbsp + "kW, " + l.Number(m.KWh) + nbsp + "kWh"
}
