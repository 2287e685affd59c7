package genesis

import (
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Source: Statistisches Bundesamt (Destatis). The gas values from July 2025 on
// were read from a third party's copy of its database. The oil prices have no
// code of their own there, so the two HEL names are ours.
var shipped = []struct {
	code, base string
	from       calendar.Month
	values     string
}{
	{"GP19-352222", "2021", calendar.MonthOf(2024, 1), "196.8 192.9 188.3 189.0 190.2 189.6"},
	{"GP19-352222", "2021", calendar.MonthOf(2025, 7), "185.7 185.0 183.4 181.9 181.3 180.1"},
	{"GP19-352222", "2021", calendar.MonthOf(2026, 1), "176.3 176.0 179.0 183.7 182.4 181.4"},
	{"GP19-161025", "2021", calendar.MonthOf(2024, 1), "195.5 194.5 193.1 195.1 194.0 192.4"},
	{"HEL-DUESSELDORF", "EUR/hl", calendar.MonthOf(2024, 1), "87.33 91.75 87.63 88.60 81.25 83.38"},
	{"HEL-RHEINSCHIENE", "EUR/hl", calendar.MonthOf(2018, 5), "58.64 57.54 56.73 59.80 64.28 67.45"},
	{"HEL-RHEINSCHIENE", "EUR/hl", calendar.MonthOf(2019, 11), "55.72 56.97 55.47 52.11 41.14 38.61"},
}

// Shipped returns the monthly values that come with the program.
func Shipped() []Value {
	var all []Value
	for _, s := range shipped {
		for i, value := range strings.Fields(s.values) {
			all = append(all, Value{Series: pricing.Series{Code: s.code, Base: s.base}, Month: s.from + calendar.Month(i), Value: exact.Must(value)})
		}
	}
	return all
}
