package pricing

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// OwnTariff builds the tariff of a check that has no sheet. Each key's first
// price says by its unit what the item multiplies.
func OwnTariff(c *Check) (*Tariff, error) {
	v := &validator{}
	v.count("price_periods", len(c.PricePeriods), MaxPricePeriods)
	if len(v.List) > 0 {
		return nil, v.List
	}
	t := &Tariff{ID: OwnID, Name: c.Name, Items: []*Item{{Key: Energy, Per: PerHeat, Unit: CentsPerKWh}}}
	for i, p := range c.PricePeriods {
		for _, key := range sortedKeys(p.Prices) {
			if slices.ContainsFunc(t.Items, func(item *Item) bool { return item.Key == string(key) }) || len(t.Items) > maxItems {
				continue
			}
			item, err := t.ownItem(key, p.Prices[key].Unit)
			v.AddErr(problem.At("price_periods", i, "prices."+string(key)), err)
			if err == nil {
				t.Items = append(t.Items, item)
			}
		}
	}
	v.count("price_periods", len(t.Items), maxItems)
	order := []Basis{PerHeat, PerCapacity, PerMeter, PerQuantity, PerConnection, PerEvent}
	for _, item := range t.Items {
		item.Label.DE = c.Labels[item.Key]
		switch _, counted := c.Quantities[item.Key]; {
		case item.Per == PerConnection && counted:
			item.Per = PerQuantity
			fallthrough
		case item.Per == PerQuantity:
			t.Inputs = append(t.Inputs, Input{Name: item.Key, Label: item.Label, Unit: item.Unit.Of(), Required: true})
		}
	}
	slices.SortStableFunc(t.Items, func(a, b *Item) int { return cmp.Compare(slices.Index(order, a.Per), slices.Index(order, b.Per)) })
	for i, item := range t.Items {
		item.index = i
		item.numberRows()
	}
	return t, v.Err()
}

// vatFreeFees are damages for default, which carry no VAT.
var vatFreeFees = []Key{"reminder", "collection", "disconnection"}

func (t *Tariff) ownItem(key Key, unit PriceUnit) (*Item, error) {
	name, row := key.Split()
	item := &Item{Key: string(key), Unit: unit, Owed: WhenPriced, Credit: true}
	switch kind := unit.Of().Kind(); {
	case kind == KWh:
		item.Per = PerHeat
	case kind == KW:
		item.Per = PerCapacity
	case kind != Count:
		item.Per = PerQuantity
	case unit == Euros:
		item.Per, item.VATFree = PerEvent, slices.Contains(vatFreeFees, key)
	case name == string(PerMeter):
		item.Per = PerMeter
	default:
		item.Per = PerConnection
	}
	if !namePattern.MatchString(name) {
		return nil, problem.New(problem.BadName, "a-z 0-9 _")
	}
	if row != "" {
		size, err := exact.Parse(row)
		if err != nil || item.Per != PerMeter {
			return nil, problem.New(problem.NoRows, name)
		}
		item.onlySize = size
	}
	return item, nil
}
