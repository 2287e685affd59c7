package views

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// PriceSheet asks for the prices of one tariff.
type PriceSheet struct {
	Tariff *pricing.Tariff
	// Prefix goes before the names of all its fields.
	Prefix string
	Slots  []PriceSlot
}

// PriceSlot asks for the prices of one period.
type PriceSlot struct {
	Prefix string
	// Period is zero while its dates are missing or wrong.
	calendar.Period
	Prices  []PriceField
	Indices []IndexField
}

// PriceField asks for one price. The first unit is the usual one.
type PriceField struct {
	pricing.Name
	Units []pricing.PriceUnit
	// Rare prices are folded away. The user names a Free one.
	Rare, Free bool
}

// IndexField asks for one value of a clause. Index is nil for a base price.
type IndexField struct {
	Symbol string
	Index  *pricing.Index
	Unit   pricing.PriceUnit
	Months pricing.Months
	// Official is the mean of the official values, if all are there.
	Official exact.Number
}

func (s PriceSlot) title(p Page, n int) string {
	if s.From == 0 {
		return p.T("Preiszeitraum %s", "Price period %s", p.Int(n+1))
	}
	return p.Period(s.Period)
}

func (s PriceSlot) rareNames() (names []string) {
	for _, price := range s.Prices {
		if price.Rare {
			names = append(names, s.Prefix+"p."+string(price.Item))
		}
	}
	return names
}

func (s PriceSlot) field(p Page, price PriceField, context string) field {
	d := field{name: s.Prefix + "p." + string(price.Item), label: p.Name(price.Name), context: context, suffix: p.PriceUnit(price.Units[0])}
	if len(price.Units) > 1 {
		d.unitName = s.Prefix + "u." + string(price.Item)
		d.units = priceUnitOptions(p, price.Units[0], price.Units)
	}
	return d
}

func startsWithDigit(s string) bool { return s != "" && s[0] >= '0' && s[0] <= '9' }

func (x IndexField) term(p Page, prefix, context string) clauseTerm {
	t := clauseTerm{symbol: x.Symbol, value: prefix + "i." + x.Symbol, context: context}
	switch {
	case x.Index == nil:
		t.hint = p.T("Basispreis aus Ihrem Vertrag, in %s", "The base price from your contract, in %s", p.PriceUnit(x.Unit))
	case x.Index.Symbol != x.Symbol:
		t.hint = p.T("Basiswert aus Ihrem Vertrag: %s", "The base value from your contract: %s", p.Of(x.Index.Label))
	default:
		t.hint, t.knownBase = p.Of(x.Index.Label)+".", x.Index.BaseValue
		if x.Months.From != 0 {
			t.hint += p.T(" Mittel von %s.", " Mean of %s.", p.Months(x.Months))
		}
		if startsWithDigit(x.Index.Base) {
			t.hint += p.T(" Basis %s = 100.", " Base %s = 100.", x.Index.Base)
		}
		if x.Official.Known() {
			t.hint += p.T(" Amtliches Mittel: %s (Destatis).", " Official mean: %s (Destatis).", p.Number(x.Official))
		}
	}
	return t
}

// clausesOf lists those that move a slot's prices.
func (s PriceSheet) clausesOf(slot PriceSlot) (all []*pricing.Clause) {
	for _, price := range slot.Prices {
		c := s.Tariff.ClauseOf(price.Item)
		if c != nil && !slices.Contains(all, c) {
			all = append(all, c)
		}
	}
	return all
}
