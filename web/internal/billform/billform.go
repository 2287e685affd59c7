// Package billform is the form of a supplier's bill. Its fields are declared in fields.go, and those of a price period in prices.go.
//
// No function here changes the values that it is given.
package billform

import (
	"net/url"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

var outline = bind.Describe(func(f *bind.Form) { wholeForm(f, &entry{}) })

// wholeForm serves every pass but reading, which has to find the tariff on the way.
func wholeForm(f *bind.Form, p *entry) {
	inlineTariff(f, &p.Tariff)
	fields(f, p, &pricing.Tariff{})
}

// Parsing returns a form to read from. It collects the problems, and knows the field of each path in a check.
func Parsing(values url.Values) *bind.Form { return outline.Parsing(values) }

// Read returns the check that was typed for a tariff's id, and that tariff. Both are nil if there is no such tariff.
func Read(f *bind.Form, id string, find verify.Tariffs) (*pricing.Check, *pricing.Tariff) {
	p := &entry{sheet: find(id)}
	p.Tariff.ID = id
	if f.Text("inline") != "" {
		inline := bind.Parsing(f.Values)
		inlineTariff(inline, &p.Tariff)
		if len(inline.Problems) > 0 {
			return nil, nil
		}
		p.sheet = p.Tariff.Inline
	}
	if p.sheet == nil && id != pricing.OwnID {
		return nil, nil
	}
	t := p.sheet
	if t == nil {
		t = ownTariff(f.Values)
	}
	fields(f, p, t)
	return p.check(f), t
}

// ownTariff is made of the prices that were typed. If they have problems it has no items, and the check reports why.
func ownTariff(values url.Values) *pricing.Tariff {
	f := Parsing(values)
	typed := &pricing.Check{
		Tariff:       pricing.TariffRef{ID: pricing.OwnID},
		PricePeriods: ReadPrices(f, nil),
		Labels:       ReadLabels(f),
	}
	t, _ := pricing.OwnTariff(typed)
	if t == nil {
		t, _ = pricing.OwnTariff(&pricing.Check{})
	}
	return t
}

// ReadLabels reads the user's names for the items of an own tariff.
func ReadLabels(f *bind.Form) map[string]string {
	var all map[string]string
	labels(f, &all)
	return all
}

// ReadClause reads the row of an own clause.
func ReadClause(row *bind.Form) pricing.OwnClause {
	var c pricing.OwnClause
	clause(row, &c)
	return c
}

// Fill returns the fields of a valid check, so that Read gives that check again.
func Fill(c *pricing.Check) url.Values {
	f := bind.Filling()
	wholeForm(f, entryOf(c))
	return f.Values
}

// WithoutExtras returns a check without what is asked after the prices, or handed over. It can do without those if they are wrong.
func WithoutExtras(c *pricing.Check) *pricing.Check {
	p := &entry{Check: *c}
	wholeForm(bind.Clearing(ReliefPage, ResultPage, carriedAlong), p)
	p.BillDate = c.BillDate // any date that can be read is valid, and the deadlines need it
	return &p.Check
}
