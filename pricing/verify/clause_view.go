package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/clause"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// ClauseView is a sheet's clause worked out for its first price.
type ClauseView struct {
	Label pricing.Text      `json:"label"`
	For   pricing.Name      `json:"for"`
	Unit  pricing.PriceUnit `json:"unit"`
	Steps []clause.Step     `json:"steps"`
	// Derivation is nil where the sheet does not print all the values.
	Derivation *pricing.Derivation `json:"derivation,omitzero"`
	// Start is the price with every index at its base value. The effects lead from there to the price.
	Start   exact.Number    `json:"start,omitzero"`
	Effects []clause.Effect `json:"effects,omitempty"`
	// FuelShare is the fuels' part of the whole change, in per cent (§ 24 Abs. 4 AVBFernwärmeV).
	FuelShare exact.Number `json:"fuel_share,omitzero"`
	// The weights of the cost element, the market element and the fixed rest, in per cent.
	Cost   exact.Number `json:"cost_weight,omitzero"`
	Market exact.Number `json:"market_weight,omitzero"`
	Fixed  exact.Number `json:"fixed_weight,omitzero"`
	// Weights is the sum of all weights, where that is not 1.
	Weights exact.Number `json:"weights,omitzero"`
}

func viewClauses(book *pricing.Book, p pricing.SheetPeriod) []ClauseView {
	t := book.Tariff
	var views []ClauseView
	for _, c := range t.Clauses {
		key := c.Keys()[0]
		item, row := t.Item(key)
		v := ClauseView{Label: c.Label, For: t.NameOf(item, row), Unit: item.Unit, Steps: c.Steps}
		values, complete := sheetValues(book, c, p, key)
		// Weights do not depend on the values, so any will do where the sheet has none.
		for symbol, value := range values {
			if x := t.Index(symbol); !value.Known() && x != nil && x.Role == pricing.Parameter {
				values[symbol] = exact.Int(0)
			} else if !value.Known() {
				values[symbol] = exact.Int(100)
			}
		}
		start, order := clause.Values{}, []string{}
		for _, x := range t.Indices {
			if base, indexed := values[x.BaseSymbol()]; values[x.Symbol].Known() && (indexed || x.Role == pricing.CO2Role) {
				start[x.Symbol], order = base.Add(exact.Int(0)), append(order, x.Symbol)
			}
		}
		atBase, effects, err := c.Formula().Effects(values, start, order, values[c.Base()])
		if err == nil && values[c.Base()].Sign() != 0 {
			v.weigh(t, effects, atBase.Quo(values[c.Base()], 4).Trim())
		}
		if complete && err == nil {
			v.Derivation, _ = pricing.Derive(c.Formula(), values)
			v.Start, v.Effects, v.FuelShare = atBase, effects, fuelShare(t, effects)
		}
		views = append(views, v)
	}
	return views
}

func (v *ClauseView) weigh(t *pricing.Tariff, effects []clause.Effect, sum exact.Number) {
	var cost, market exact.Number
	for _, e := range effects {
		if t.Index(e.Symbol).Role == pricing.MarketRole {
			market = market.Add(e.Weight)
		} else {
			cost = cost.Add(e.Weight)
		}
	}
	percent := func(n exact.Number) exact.Number { return n.Add(exact.Int(0)).Shift(2).Round(1).Trim() }
	v.Cost, v.Market, v.Fixed = percent(cost), percent(market), percent(sum.Sub(cost).Sub(market))
	if !sum.Equal(exact.One) {
		v.Weights = sum
	}
}

func fuelShare(t *pricing.Tariff, effects []clause.Effect) exact.Number {
	isFuel := func(e clause.Effect) bool { return t.Index(e.Symbol).Role == pricing.FuelRole }
	var fuel, all exact.Number
	for _, e := range effects {
		all = all.Add(e.Change)
		if isFuel(e) {
			fuel = fuel.Add(e.Change)
		}
	}
	if all.Sign() == 0 || !slices.ContainsFunc(effects, isFuel) {
		return exact.Number{}
	}
	return fuel.Shift(2).Quo(all, 0)
}
