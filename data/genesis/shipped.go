package genesis

import (
	"cmp"
	_ "embed" // for the values
	"slices"
	"strings"
	"sync"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

//go:embed shipped.txt
var shippedTable string

// shipped is read at its first use, so that it costs a start nothing.
var shipped = sync.OnceValue(func() (all []Value) {
	for line := range strings.Lines(shippedTable) {
		fields := strings.Fields(line)
		var from calendar.Month
		if len(fields) < 4 || from.UnmarshalText([]byte(fields[2])) != nil {
			continue // a comment
		}
		for i, value := range fields[3:] {
			all = append(all, Value{Series: pricing.Series{Code: fields[0], Base: fields[1]}, Month: from + calendar.Month(i), Value: exact.Must(value)})
		}
	}
	slices.SortFunc(all, Compare)
	return all
})

// Compare orders values by series, base and month.
func Compare(a, b Value) int {
	return cmp.Or(strings.Compare(a.Code, b.Code), strings.Compare(a.Base, b.Base), cmp.Compare(a.Month, b.Month))
}

// Shipped returns the monthly values that come with the program, in order.
func Shipped() []Value { return slices.Clone(shipped()) }

// ShippedValue is unknown for a month that does not come with the program.
func ShippedValue(series pricing.Series, month calendar.Month) exact.Number {
	at, found := slices.BinarySearchFunc(shipped(), Value{Series: series, Month: month}, Compare)
	if !found {
		return exact.Number{}
	}
	return shipped()[at].Value
}
