package billform

import (
	"cmp"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// baseline declares the last accepted prices: p.KEY and u.KEY are a price and its unit. With no field filled there is none.
func baseline(f *bind.Form, accepted **pricing.Baseline) {
	b := *cmp.Or(*accepted, &pricing.Baseline{})
	bind.Field(f, "baseline.date", &b.Date, bind.Date)
	bind.Alias(f, "baseline.prices", "baseline.date")
	var units map[pricing.Key]string
	bind.Keyed(f, "baseline.u", &units, func(string, pricing.Key, *string) {}) // each is bound beside its price
	bind.Keyed(f.Path("baseline.prices"), "baseline.p", &b.Prices, func(name string, key pricing.Key, price *pricing.Price) {
		unit := price.Unit
		bind.Field(f, "baseline.u."+string(key), &unit, priceUnit)
		bind.Field(f, name, price, priceIn(cmp.Or(unit, pricing.CentsPerKWh)))
	})
	*accepted = nil
	if b.Date != 0 || len(b.Prices) > 0 {
		*accepted = &b
	}
}

// ReadBaseline reads a baseline alone. It is nil if none was typed, or if it has problems.
func ReadBaseline(f *bind.Form) *pricing.Baseline {
	var accepted *pricing.Baseline
	before := len(f.Problems)
	baseline(f, &accepted)
	if accepted != nil && len(f.Problems) == before {
		f.AddProblems(problem.Under("baseline", accepted.Validate()))
	}
	if len(f.Problems) > before {
		return nil
	}
	return accepted
}

// FillBaseline fills in the fields of a baseline alone.
func FillBaseline(f *bind.Form, accepted *pricing.Baseline) { baseline(f, &accepted) }
