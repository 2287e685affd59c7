package rise

import (
	"cmp"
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
	// Unclear is for a price above a formula whose values are on two base years, or so far above that an entry is likelier wrong.
	Unclear Arithmetic = "unclear"
	Above   Arithmetic = "above"
)

// Result is the check of a letter.
type Result struct {
	Plain      string       `json:"formula"`
	Computed   exact.Number `json:"computed"`
	Arithmetic Arithmetic   `json:"arithmetic"`
	VAT        law.VATRate  `json:"vat_rate"`
	// Rise and Excess are gross euros a year: over the price before, and over the formula's.
	Rise    exact.Money  `json:"rise,omitzero"`
	Excess  exact.Money  `json:"excess,omitzero"`
	Indices []Comparison `json:"indices"`
	// Official is the formula's price with the official means, where one differs.
	Official exact.Number `json:"official,omitzero"`
	// Effects lead from the base price to the formula's.
	Effects []clause.Effect `json:"effects,omitempty"`
	// Weights is nil for a chained or an additive clause.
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
}

// AddUp allows for weights such as three times 0.33.
func (w *Weights) AddUp() bool {
	return w == nil || w.Sum.Sub(exact.Int(100)).Abs().Cmp(exact.One) <= 0
}

// Outcome is the result in a word.
func (r *Result) Outcome() verify.Outcome {
	has := func(is func(Standing) bool) bool {
		return slices.ContainsFunc(r.Indices, func(c Comparison) bool { return is(c.Standing) })
	}
	switch {
	case r.Arithmetic == Above:
		return verify.PriceTooHigh
	case r.Arithmetic == Coarse || r.Arithmetic == Unclear || has(Standing.IsQuestion) || !r.Weights.AddUp():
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
	r.Arithmetic = w.judge(r)
	r.Effects, r.Weights = w.effects()
	r.Rise = l.aYear(l.Before, r)
	if r.Arithmetic == Above || r.Arithmetic == Coarse {
		r.Excess = l.aYear(r.Computed, r)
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
	if r.Arithmetic == WithVAT {
		return more
	}
	return more.Times(r.VAT.ToGross())
}

// working has a letter's formula with its values. play is how far each may be off by rounding.
type working struct {
	*Letter
	shape               Shape
	formula             *clause.Formula
	values, start, play clause.Values
	order               []string
}

func newWorking(l *Letter, s Shape) *working {
	w := &working{Letter: l, shape: s, values: clause.Values{s.Price: l.Base}, start: clause.Values{}, play: clause.Values{}}
	w.formula, _, _ = clause.Compile([]clause.Step{{Name: resultName, Formula: s.Plain, Round: new(max(2, l.Price.Places()))}}) // ShapeOf has compiled it
	if !s.isWeighted() {
		w.play[s.Price] = exact.HalfStep(max(2, l.Base.Places()))
	}
	for i, term := range s.Terms {
		x := l.Indices[i]
		w.values[term.Symbol], w.play[term.Symbol] = x.Value, exact.HalfStep(max(1, x.Value.Places()))
		if term.Base != "" {
			w.values[term.Base], w.play[term.Base] = x.Base, exact.HalfStep(max(1, x.Base.Places()))
			w.start[term.Symbol], w.order = x.Base, append(w.order, term.Symbol)
		}
	}
	return w
}

func (w *working) price(values clause.Values) (exact.Number, error) {
	worked, err := w.formula.Evaluate(values)
	if err != nil {
		return exact.Number{}, err
	}
	return worked[0].Value, nil
}

func (w *working) judge(r *Result) Arithmetic {
	low, high, err := w.formula.Reach(w.values, w.play)
	if err != nil {
		low, high = r.Computed, r.Computed
	}
	// Clauses often round each term to three or four places, and a price may be printed with fewer than two.
	slack := func(places int32) exact.Number {
		return w.Base.Mul(exact.HalfStep(places)).Mul(exact.Int(len(w.shape.Terms))).Add(exact.HalfStep(w.Price.Places()))
	}
	reaches := func(price exact.Number) bool {
		return price.Cmp(low.Sub(slack(3))) >= 0 && price.Cmp(high.Add(slack(3))) <= 0
	}
	asNet := func(rate law.VATRate) bool { return reaches(exact.Product(w.Price, exact.One, rate.ToNet(), 6)) }
	hasTwoBases := slices.ContainsFunc(r.Indices, func(c Comparison) bool { return c.Standing == TwoBases })
	switch {
	case reaches(w.Price):
		return Follows
	case asNet(r.VAT) || asNet(19):
		return WithVAT
	case w.Price.Cmp(r.Computed) < 0:
		return Below
	case w.Price.Cmp(high.Add(slack(2))) <= 0:
		return Coarse
	case hasTwoBases || w.Price.Cmp(r.Computed.Add(r.Computed)) > 0:
		return Unclear
	}
	return Above
}

func (w *working) effects() ([]clause.Effect, *Weights) {
	atBase, effects, err := w.formula.Effects(w.values, w.start, w.order, w.Base)
	if err != nil || !w.shape.isWeighted() {
		return effects, nil
	}
	percent := func(share exact.Number) exact.Number { return share.Shift(2).Round(1).Trim() }
	shares := map[pricing.Role]exact.Number{}
	sum := atBase.Quo(w.Base, 6)
	fixed := sum
	for i, e := range effects {
		role := StatisticOf(w.Indices[i].Statistic).Role
		role = cmp.Or(map[pricing.Role]pricing.Role{pricing.FuelRole: pricing.CostRole}[role], role)
		shares[role], fixed = shares[role].Add(e.Weight), fixed.Sub(e.Weight)
	}
	share := func(role pricing.Role) exact.Number { return percent(shares[role].Add(exact.Int(0))) }
	return effects, &Weights{share(pricing.CostRole), share(pricing.MarketRole), share(""), percent(fixed), percent(sum)}
}
