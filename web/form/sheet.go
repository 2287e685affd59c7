package form

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/prices"
)

// Wants says which prices to ask for.
type Wants struct {
	Tariff *pricing.Tariff
	Prefix string
	// Missing is what the sheets on file lack. Owed is offered for any other period.
	Missing []verify.MissingPrice
	Owed    []pricing.Key
	// Add asks for one more period.
	Add bool
}

// Sheet lays out the fields for prices: the periods that were typed, and one
// with its dates filled in for each stretch that still has none.
func (f *Fields) Sheet(w Wants, official pricing.Official) views.PriceSheet {
	return prices.LayOut(f.Values, prices.Wants(w), official)
}
