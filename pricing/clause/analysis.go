package clause

import (
	"maps"
	"math/big"

	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Reach returns the lowest and the highest price that the formula gives when
// each value may be off by its allowance, as a rounded printed value is.
func (f *Formula) Reach(values, allowances Values) (low, high exact.Number, err error) {
	middle, err := f.raw(values)
	if err != nil {
		return low, high, err
	}
	lower, higher, probe := maps.Clone(values), maps.Clone(values), maps.Clone(values)
	for symbol, by := range allowances {
		up, down := values[symbol].Add(by), values[symbol].Sub(by)
		probe[symbol] = up
		moved, err := f.raw(probe)
		probe[symbol] = values[symbol]
		if err != nil {
			return low, high, err
		}
		if moved.Cmp(middle) < 0 {
			up, down = down, up
		}
		lower[symbol], higher[symbol] = down, up
	}
	low, err = f.price(lower)
	if err == nil {
		high, err = f.price(higher)
	}
	return low, high, err
}

func (f *Formula) price(values Values) (exact.Number, error) {
	worked, err := f.Evaluate(values)
	if err != nil {
		return exact.Number{}, err
	}
	return worked[len(worked)-1].Value, nil
}

// Effect is what one index did to a price.
type Effect struct {
	Symbol string `json:"symbol"`
	// Weight is the index's share of the base price. A term that is added on,
	// such as a CO₂ cost, has none.
	Weight exact.Number `json:"weight,omitzero"`
	// Change is in the price's unit.
	Change exact.Number `json:"change"`
}

// Effects moves the symbols from their start to their values one after another
// and returns the price at the start with each move's effect. The effects add
// up to the whole change, whatever the formula's shape.
func (f *Formula) Effects(values, start Values, order []string, basePrice exact.Number) (exact.Number, []Effect, error) {
	atStart := maps.Clone(values)
	maps.Copy(atStart, start)
	first, err := f.raw(atStart)
	if err != nil {
		return exact.Number{}, nil, err
	}
	moving, before := maps.Clone(atStart), first
	effects := make([]Effect, len(order))
	for i, symbol := range order {
		moving[symbol] = values[symbol]
		after, err := f.raw(moving)
		if err != nil {
			return exact.Number{}, nil, err
		}
		effects[i] = Effect{Symbol: symbol, Change: exact.FromRat(new(big.Rat).Sub(after, before), shownPlaces)}
		if start[symbol].Sign() != 0 && basePrice.Sign() != 0 {
			effects[i].Weight = f.weight(atStart, symbol, first, basePrice)
		}
		before = after
	}
	return exact.FromRat(first, shownPlaces), effects, nil
}

// weight nudges an index by a thousandth, which stays clear of any cap.
func (f *Formula) weight(atStart Values, symbol string, first *big.Rat, basePrice exact.Number) exact.Number {
	nudged := maps.Clone(atStart)
	nudged[symbol] = atStart[symbol].Mul(exact.New(1001, -3))
	after, err := f.raw(nudged)
	if err != nil {
		return exact.Number{}
	}
	moved := new(big.Rat).Sub(after, first)
	return exact.FromRat(moved.Quo(moved, basePrice.Shift(-3).Rat()), shownPlaces).Trim()
}
