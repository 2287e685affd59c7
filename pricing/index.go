package pricing

import (
	"slices"
	"strconv"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Role is what an index stands for in a clause (§ 24 Abs. 4 AVBFernwärmeV).
type Role string

// The roles. Fuel and CO₂ are part of the cost element.
const (
	CostRole   Role = "cost"
	FuelRole   Role = "fuel"
	CO2Role    Role = "co2"
	MarketRole Role = "market"
	Parameter  Role = "parameter"
)

// Index is a named value of a clause. Its base value has the symbol with a 0 added.
type Index struct {
	Symbol string `json:"symbol"`
	Label  Text   `json:"label"`
	Role   Role   `json:"role"`
	// BaseValue is unknown where each contract has its own.
	BaseValue exact.Number `json:"base_value,omitzero"`
	// Series and Base name the official statistic: "GP19-352222" and "2021".
	Series string `json:"series,omitempty"`
	Base   string `json:"base,omitempty"`
	// Window counts months from the adjustment date: −9 to −4 is July to December for 1 April.
	Window     *Window `json:"window,omitzero"`
	BaseWindow Months  `json:"base_window,omitzero"`
	// Decimals is the precision of the mean. The default is 1.
	Decimals *int32 `json:"decimals,omitzero,string"`
	// DegreeDays weights the months by the degree-day table.
	DegreeDays bool `json:"degree_days,omitzero"`
	// Exact marks a value that is not a rounded mean, such as a wage.
	Exact  bool                    `json:"exact,omitzero"`
	ByYear map[string]exact.Number `json:"by_year,omitempty"`
}

// Window is a run of months relative to an adjustment date.
type Window struct {
	From int `json:"from,string"`
	To   int `json:"to,string"`
}

// Months is a run of calendar months.
type Months struct {
	From calendar.Month `json:"from"`
	To   calendar.Month `json:"to"`
}

// Series names official monthly values on one base.
type Series struct {
	Code string `json:"series"`
	Base string `json:"base"`
}

// Official gives the published value of a month, or an unknown number.
type Official func(Series, calendar.Month) exact.Number

// BaseSymbol is the symbol of the base value.
func (x Index) BaseSymbol() string { return x.Symbol + "0" }

// MonthsFor returns the window for an adjustment date, or zero if the index has none.
func (x Index) MonthsFor(adjusted calendar.Date) Months {
	if x.Window == nil {
		return Months{}
	}
	month := adjusted.Month()
	return Months{month + calendar.Month(x.Window.From), month + calendar.Month(x.Window.To)}
}

// Places is the precision of the index's mean.
func (x Index) Places() int32 {
	if x.Decimals == nil {
		return 1
	}
	return *x.Decimals
}

// Mean averages the official values. It is unknown unless every month is there on the index's base.
func (x Index) Mean(official Official, months Months) exact.Number {
	if x.Series == "" || x.Base == "" || months.From == 0 {
		return exact.Number{}
	}
	var sum, weights exact.Number
	for month := months.From; month <= months.To; month++ {
		value, weight := official(Series{x.Series, x.Base}, month), exact.One
		if !value.Known() {
			return exact.Number{}
		}
		if x.DegreeDays {
			weight = exact.New(thirdsPerMille[month.OfYear()-1], 0)
		}
		sum, weights = sum.Add(value.Mul(weight)), weights.Add(weight)
	}
	return sum.Quo(weights, x.Places())
}

// InYear returns the value that the sheet fixes for a year, or an unknown number.
func (x Index) InYear(year int) exact.Number { return x.ByYear[strconv.Itoa(year)] }

// Index returns the index that has the symbol as its own or as its base value's, or nil.
func (t *Tariff) Index(symbol string) *Index {
	i := slices.IndexFunc(t.Indices, func(x Index) bool { return x.Symbol == symbol })
	if i < 0 {
		i = slices.IndexFunc(t.Indices, func(x Index) bool { return x.BaseSymbol() == symbol })
	}
	if i < 0 {
		return nil
	}
	return &t.Indices[i]
}
