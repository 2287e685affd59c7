package statement

import (
	"maps"
	"net/url"

	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/views"
)

// WithRows returns the fields with the rows that an empty form begins with, and with one more in a list if that is named.
func WithRows(values url.Values, more string) url.Values {
	values = maps.Clone(values)
	count := func(list string) int { return (&views.Form{Values: values}).Rows(list) }
	addLine := func(list string, pot statement.Pot, key statement.Key) {
		at := views.Row(list, count(list))
		values.Set(at+"pot", string(pot))
		values.Set(at+"key", string(key))
	}
	addCost := func(kind statement.CostKind) {
		values.Set(views.Row("building.costs", count("building.costs"))+"kind", string(kind))
	}
	if count("lines") == 0 {
		for _, pot := range statement.Pots {
			addLine("lines", pot, statement.Base)
			addLine("lines", pot, statement.Use)
		}
	}
	if count("building.costs") == 0 {
		addCost(statement.HeatBill)
		more = "building.costs"
	}
	switch more {
	case "lines":
		addLine(more, statement.Heating, statement.Use)
	case "building.group":
		pot := statement.Pots[min(count(more)/2, 1)]
		addLine(more, pot, statement.Base)
		addLine(more, pot, statement.Use)
	case "building.costs":
		for range 3 {
			addCost(statement.Operating)
		}
	}
	return values
}
