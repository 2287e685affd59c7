// Package rise checks a supplier's letter about a new price: its arithmetic, and its index values against the official ones.
package rise

import (
	"slices"
	"strconv"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Letter is what the letter prints. The prices share one unit.
type Letter struct {
	Formula string            `json:"formula"`
	From    calendar.Date     `json:"from"`
	Unit    pricing.PriceUnit `json:"unit"`
	Base    exact.Number      `json:"base_price"`
	Price   exact.Number      `json:"price"`
	// BaseIsGross says that the formula works with gross prices. Otherwise its base price is taken as net.
	BaseIsGross bool `json:"base_is_gross,omitzero"`
	// Stated says whether Price and Before are net or gross. It is empty if the letter does not tell.
	Stated Stated `json:"stated,omitempty"`
	// Before is the price until now, and Yearly the customer's heat or capacity.
	Before exact.Number     `json:"before,omitzero"`
	Yearly pricing.Quantity `json:"yearly,omitzero"`
	// FirstBill is the date of the first annual bill with the new price.
	FirstBill calendar.Date `json:"first_bill,omitzero"`
	// Indices are in the order of the formula's terms.
	Indices []Index `json:"indices"`
}

// Stated is how a letter gives its prices.
type Stated string

// The ways to state a price.
const (
	Net   Stated = "net"
	Gross Stated = "gross"
)

// Index has a term's values, and where the letter says that they come from.
type Index struct {
	Value     exact.Number   `json:"value"`
	Base      exact.Number   `json:"base,omitzero"`
	Statistic string         `json:"statistic,omitempty"`
	Months    pricing.Months `json:"months,omitzero"`
	// BaseMonths are those behind the base value.
	BaseMonths pricing.Months `json:"base_months,omitzero"`
}

// Field names an index's field in problems, by its symbol.
func Field(symbol, name string) string { return "index." + symbol + "." + name }

const longestWindow = 36

func (l *Letter) validate(s Shape) (found problem.List) {
	positive := func(field string, n exact.Number, isNeeded bool) {
		switch {
		case !n.Known() && isNeeded:
			found.Add(field, problem.Required)
		case n.Known() && n.Sign() <= 0:
			found.Add(field, problem.NotPositive)
		}
	}
	window := func(prefix string, m pricing.Months) {
		switch {
		case m.From == 0 && m.To != 0:
			found.Add(prefix+"from", problem.Required)
		case m.From != 0 && (m.To < m.From || m.To-m.From >= longestWindow):
			found.Add(prefix+"to", problem.BadWindow, strconv.Itoa(longestWindow))
		}
	}
	if l.From == 0 {
		found.Add("from", problem.Required)
	}
	if !slices.Contains([]Stated{"", Net, Gross}, l.Stated) {
		found.Add("stated", problem.NotAChoice, "net, gross")
	}
	if !slices.Contains(pricing.PriceUnits, l.Unit) {
		found.Add("unit", problem.Required)
	} else if l.Yearly.Known() && l.Yearly.Unit.Kind() != l.Unit.Of().Kind() {
		found.AddErr("yearly", pricing.WrongUnit(l.Unit.Of()))
	}
	positive("base_price", l.Base, true)
	positive("price", l.Price, true)
	positive("before", l.Before, false)
	positive("yearly", l.Yearly.Value, false)
	found = append(found, l.unitProblems()...)
	if l.BaseIsGross && l.Stated == Net {
		found.Add("stated", problem.NetBesideGross)
	}
	if len(l.Indices) != len(s.Terms) {
		found.Add("indices", problem.WrongCount, strconv.Itoa(len(s.Terms)))
		return found
	}
	for i, term := range s.Terms {
		x := l.Indices[i]
		if term.Base != "" {
			positive(Field(term.Symbol, "value"), x.Value, true)
			positive(Field(term.Symbol, "base"), x.Base, true)
		} else if !x.Value.Known() {
			found.Add(Field(term.Symbol, "value"), problem.Required)
		}
		if x.Statistic != "" && StatisticOf(x.Statistic).ID == "" {
			found.Add(Field(term.Symbol, "statistic"), problem.NotAChoice, statisticIDs())
		}
		window(Field(term.Symbol, ""), x.Months)
		window(Field(term.Symbol, "base_"), x.BaseMonths)
	}
	return found
}

// No contract starts from so dear a heat, no home uses so little in a year, and no building has so large a connection.
var dearestCents, leastHeat, largestCapacity = exact.Int(50), exact.Int(200), exact.Int(5000)

// unitProblems catches a figure in another unit than the one chosen. The formula would hold, and the euros be wrong.
func (l *Letter) unitProblems() (found problem.List) {
	if l.Unit == pricing.CentsPerKWh && l.Base.Cmp(dearestCents) > 0 {
		found.Add("unit", problem.UnlikelyInUnit, string(l.Unit))
	}
	if l.Yearly.Value.Sign() <= 0 {
		return found
	}
	kind := l.Yearly.Unit.Kind()
	amount := l.Yearly.In(kind).Value
	if kind == pricing.KWh && amount.Cmp(leastHeat) < 0 || kind == pricing.KW && amount.Cmp(largestCapacity) > 0 {
		found.Add("yearly", problem.UnlikelyInUnit, string(l.Yearly.Unit))
	}
	return found
}
