package billform

import "github.com/waermecheck/waermecheck/pricing"

// OwnPrice is a price that an own tariff offers a field for.
type OwnPrice struct {
	Key   pricing.Key
	Units []pricing.PriceUnit
	// Rare prices are folded away. The user names a Free one.
	Rare, Free bool
}

// OwnPrices are those that are always offered.
var OwnPrices = []OwnPrice{
	{Key: pricing.Energy, Units: pricing.CentsPerKWh.Alike()},
	{Key: "capacity", Units: []pricing.PriceUnit{pricing.PerKWYear, pricing.PerKWMonth, pricing.PerMJhYear}},
	{Key: "base", Units: pricing.PerYear.Alike()},
	{Key: "meter", Units: pricing.PerYear.Alike()},
	{Key: "emission", Units: pricing.CentsPerKWh.Alike(), Rare: true},
	{Key: "levy", Units: pricing.CentsPerKWh.Alike(), Rare: true},
	{Key: "extra1", Units: pricing.PriceUnits, Rare: true, Free: true},
	{Key: "extra2", Units: pricing.PriceUnits, Rare: true, Free: true},
}

// UnitsOf returns the units that a price may have, the usual one first. The sheet is nil for an own tariff.
func UnitsOf(sheet *pricing.Tariff, key pricing.Key) []pricing.PriceUnit {
	if sheet == nil {
		return ownUnits(key)
	}
	item, _ := sheet.Item(key)
	if item == nil {
		return pricing.PriceUnits
	}
	units := []pricing.PriceUnit{item.Unit}
	for _, unit := range item.Unit.Alike() {
		if unit != item.Unit && unit != pricing.PerMJhYear {
			units = append(units, unit)
		}
	}
	return units
}

func ownUnits(key pricing.Key) []pricing.PriceUnit {
	for _, price := range OwnPrices {
		if price.Key == key {
			return price.Units
		}
	}
	return pricing.PriceUnits
}
