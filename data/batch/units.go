package batch

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
)

// The choices for an item's amounts.
const withoutTax, withTax = "net", "gross"

func (f Field) isHeat() bool {
	return slices.Contains([]Field{Heat, Start, End, Removed, Installed}, f)
}

func names[T ~string](units ...T) (all []string) {
	for _, unit := range units {
		all = append(all, string(unit))
	}
	return all
}

// Units lists what a user may say that the column's figures are in.
func (c Column) Units() []string {
	switch {
	case c.Field.isHeat():
		return names(pricing.KWh, pricing.MWh, pricing.GJ)
	case c.Field == Capacity:
		return names(pricing.KW, pricing.MJPerHour, pricing.KJPerHour)
	case c.Field == "price:capacity" || c.Field == "price:meter":
		return names(pricing.PerKWYear, pricing.PerKWMonth, pricing.PerYear, pricing.PerMonth, pricing.PerM2Year, pricing.PerM2Month)
	case c.Field.isPrice():
		return names(pricing.CentsPerKWh, pricing.PerKWh, pricing.PerMWh, pricing.PerGJ)
	case strings.HasPrefix(string(c.Field), "line:"):
		return []string{withoutTax, withTax}
	}
	return nil
}

// UnitRead is the one of [Column.Units] that the header or the user states, if any.
func (c Column) UnitRead() string {
	for _, unit := range c.Units() {
		if unit == string(c.Unit) || unit == string(c.PriceUnit) || unit == withTax && c.Gross {
			return unit
		}
	}
	return ""
}

// SetUnit ignores a unit that does not go with the column's meaning.
func (c *Column) SetUnit(unit string) {
	switch {
	case !slices.Contains(c.Units(), unit):
	case c.Field.isPrice():
		c.PriceUnit = pricing.PriceUnit(unit)
	case c.Field.isItem():
		c.Gross = unit == withTax
	default:
		c.Unit = pricing.Unit(unit)
	}
}
