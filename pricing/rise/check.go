package rise

import (
	"maps"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/clause"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Arithmetic says how the price stands to its formula.
type Arithmetic string

// The outcomes of the arithmetic. Only Above is a finding.
const (
	Follows Arithmetic = "follows"
	// WithVAT is for a price that follows once VAT is added.
	WithVAT Arithmetic = "with_vat"
	Below   Arithmetic = "below"
	// Coarse is for a price that a rounding of each term to two places could give.
	Coarse Arithmetic = "coarse"
	// AboveIfNet is for a price that is too high if it is net, and not if it is gross.
	AboveIfNet Arithmetic = "above_if_net"
	// Unclear is for a price above a formula whose values are on two base years, or so far off that an entry is likelier wrong.
	Unclear Arithmetic = "unclear"
	Above   Arithmetic = "above"
)

// HasExcess reports whether the price lies above the formula's by an amount that we name.
func (a Arithmetic) HasExcess() bool { return a == Above || a == AboveIfNet || a == Coarse }

// Result is the check of a letter.
type Result struct {
	Plain      string       `json:"formula"`
	Computed   exact.Number `json:"computed"`
	Arithmetic Arithmetic   `json:"arithmetic"`
	// IsGross says that the letter's price was taken to include VAT. ComputedGross is then the formula's price with it.
	IsGross       bool         `json:"is_gross,omitzero"`
	ComputedGross exact.Number `json:"computed_gross,omitzero"`
	VAT           law.VATRate  `json:"vat_rate"`
	// Rise and Excess are gross euros a year: over the price before, and over the formula's.
	Rise    exact.Money  `json:"rise,omitzero"`
	Excess  exact.Money  `json:"excess,omitzero"`
	Indices []Comparison `json:"indices"`
	// Official is the formula's price with the official means, where one differs.
	Official exact.Number `json:"official,omitzero"`
	// OverOfficial is what the letter's price costs more than that one, in gross euros a year.
	OverOfficial exact.Money `json:"over_official,omitzero"`
	// Effects lead from the base price to the formula's.
	Effects []clause.Effect `json:"effects,omitempty"`
	// Weights is nil for a clause that only adds to its base price.
	Weights  *Weights      `json:"weights,omitzero"`
	Deadline law.Deadline  `json:"deadline"`
	LawAsOf  calendar.Date `json:"law_as_of"`
}

// Weights are in per cent of the base price. Unknown has the indices that were given no statistic.
type Weights struct {
	Cost    exact.Number `json:"cost"`
	Market  exact.Number `json:"market"`
	Unknown exact.Number `json:"unknown"`
	Fixed   exact.Number `json:"fixed"`
	Sum     exact.Number `json:"sum"`
	// NeedNotAddUp marks a chained clause, and one with further terms.
	NeedNotAddUp bool `json:"need_not_add_up,omitzero"`
}

// AddUp allows for weights such as three times 0.33.
func (w *Weights) AddUp() bool {
	return w == nil || w.NeedNotAddUp || w.Sum.Sub(exact.Int(100)).Abs().Cmp(exact.One) <= 0
}

// Outcome is the result in a word.
func (r *Result) Outcome() verify.Outcome {
	has := func(is func(Standing) bool) bool {
		return slices.ContainsFunc(r.Indices, func(c Comparison) bool { return is(c.Standing) })
	}
	switch {
	case r.Arithmetic == Above:
		return verify.PriceTooHigh
	case slices.Contains([]Arithmetic{Coarse, AboveIfNet, Unclear}, r.Arithmetic) || has(Standing.IsQuestion) || !r.Weights.AddUp():
		return verify.Questionable
	case has(func(s Standing) bool { return s == NotCompared }):
		return verify.PartlyChecked
	}
	return verify.AllRight
}

// Reply is the kind of letter that fits.
func (r *Result) Reply() verify.Letter {
	if r.Arithmetic == Above {
		return verify.PriceObjection
	}
	return verify.Request
}

// Check works a letter through. Bad input gives a problem.List.
func Check(l *Letter, official pricing.Official) (*Result, error) {
	var problems problem.List
	shape, err := ShapeOf(l.Formula)
	if err != nil {
		problems.AddErr("formula", err)
		return nil, problems
	}
	problems = l.validate(shape)
	if len(problems) > 0 {
		return nil, problems
	}
	w := newWorking(l, shape)
	r := &Result{Plain: shape.Plain, VAT: law.VATOn(l.From), Deadline: law.PriceRise.From(l.FirstBill), LawAsOf: law.AsOf}
	r.Computed, err = w.price(w.values)
	if err != nil {
		problems.AddErr("formula", err)
		return nil, problems
	}
	withMeans := maps.Clone(w.values)
	for i, term := range shape.Terms {
		c := compare(official, term.Symbol, l.Indices[i])
		r.Indices = append(r.Indices, c)
		if c.Standing == Differs || c.Standing == OtherMonths {
			withMeans[term.Symbol] = c.Mean
			r.Official, _ = w.price(withMeans) // without one it is not shown
		}
	}
	r.Arithmetic, r.IsGross = w.judge(r)
	if (r.Arithmetic == Above || r.Arithmetic == AboveIfNet) && w.followsOnOneBase(official, r) {
		r.Arithmetic = Unclear
	}
	due := r.Computed
	if r.IsGross && r.Arithmetic != Follows && !l.BaseIsGross {
		r.ComputedGross = exact.Product(r.Computed, exact.One, r.VAT.ToGross(), max(2, l.Price.Places()))
		due = r.ComputedGross
	}
	_, r.Effects, _ = w.formula.Effects(w.values, w.start, w.order, w.Base) // without them the page has no chart
	r.Weights = w.weights()
	if r.Arithmetic == Follows {
		r.OverOfficial = l.aYear(r.Official, r)
	}
	r.Rise = l.aYear(l.Before, r)
	if r.Arithmetic.HasExcess() {
		r.Excess = l.aYear(due, r)
	}
	return r, nil
}

// aYear is what the letter's price costs more than another.
func (l *Letter) aYear(other exact.Number, r *Result) exact.Money {
	quantity := l.Yearly
	if l.Unit.Of() == pricing.Count {
		quantity.Value = exact.One
	}
	if !other.Known() || !quantity.Known() {
		return exact.Money{}
	}
	more := pricing.Price{Value: l.Price.Sub(other), Unit: l.Unit}.Cost(quantity, exact.Whole)
	if r.IsGross {
		return more
	}
	return more.Times(r.VAT.ToGross())
}
