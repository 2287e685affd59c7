package pricing

import (
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Flat ties a building's bill to the landlord's statement for one flat.
type Flat struct {
	// Period is the statement's.
	calendar.Period
	// Percent is what reaches the flat of each euro of the bill.
	Percent exact.Number `json:"percent"`
	// HeatCost is what the statement lists for the heat, before relief.
	HeatCost exact.Money `json:"heat_cost,omitzero"`
}

func (v *validator) flat(f *Flat) {
	if f == nil {
		return
	}
	v.number("flat.percent", f.Percent, required|positive)
	if f.Percent.Cmp(exact.Int(100)) > 0 {
		v.Add("flat.percent", problem.OutOfRange, "0", "100")
	}
}
