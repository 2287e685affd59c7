package pricing

import (
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Previous sums up the bill before this one. It enters no amount, and only tells where the change comes from.
type Previous struct {
	calendar.Period
	Heat Quantity `json:"heat"`
	// HeatNet is what the prices per unit of heat came to, and Net all the lines.
	HeatNet exact.Money `json:"heat_net"`
	Net     exact.Money `json:"net"`
	// Gross is as recomputed, and Billed as the supplier asked.
	Gross  exact.Money `json:"gross"`
	Billed exact.Money `json:"billed,omitzero"`
	Relief exact.Money `json:"relief,omitzero"`
}

func (v *validator) previous(p *Previous) {
	if p == nil {
		return
	}
	v.period("previous", p.Period)
	v.quantity("previous.heat", p.Heat, required|positive, KWh, MWh, GJ)
	v.money("previous.heat_net", p.HeatNet, required|signed)
	v.money("previous.net", p.Net, required|positive)
	v.money("previous.gross", p.Gross, required)
}
