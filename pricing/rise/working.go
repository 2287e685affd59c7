package rise

import (
	"maps"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/clause"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// working has a letter's formula with its values. hidden is how far rounding may have moved each.
type working struct {
	*Letter
	shape                 Shape
	formula               *clause.Formula
	values, start, hidden clause.Values
	order                 []string
}

func newWorking(l *Letter, s Shape) *working {
	w := &working{Letter: l, shape: s, values: clause.Values{s.Price: l.Base}, start: clause.Values{}, hidden: clause.Values{}}
	w.formula, _, _ = clause.Compile([]clause.Step{{Name: resultName, Formula: s.Plain, Round: new(max(2, l.Price.Places()))}}) // ShapeOf has compiled it
	if !s.isWeighted() {
		w.hidden[s.Price] = exact.HalfStep(max(2, l.Base.Places()))
	}
	for i, term := range s.Terms {
		x := l.Indices[i]
		w.values[term.Symbol], w.hidden[term.Symbol] = x.Value, exact.HalfStep(max(1, x.Value.Places()))
		if term.Base != "" {
			w.values[term.Base], w.hidden[term.Base] = x.Base, exact.HalfStep(max(1, x.Base.Places()))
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
	low, high, err := w.formula.Reach(w.values, w.hidden)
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

// followsOnOneBase reports whether the price comes out once a base value that we could not check is taken over from the older base year.
// Suppliers link two bases in several ways, which differ by up to about a per cent.
func (w *working) followsOnOneBase(official pricing.Official, compared []Comparison) bool {
	all := maps.Clone(w.values)
	var tries []clause.Values
	for i, term := range w.shape.Terms {
		factor := linkBetweenBases(official, StatisticOf(w.Indices[i].Statistic))
		if term.Base == "" || compared[i].BaseMean.Known() || !factor.Known() {
			continue
		}
		one := maps.Clone(w.values)
		one[term.Base] = w.values[term.Base].Mul(factor)
		all[term.Base] = one[term.Base]
		tries = append(tries, one)
	}
	return len(tries) > 0 && slices.ContainsFunc(append(tries, all), func(values clause.Values) bool {
		price, err := w.price(values)
		return err == nil && price.Sub(w.Price).Abs().Cmp(w.Price.Shift(-2)) <= 0
	})
}

// weights are those of the part that the base price multiplies. What is added on is taken out, by working the formula without that price.
func (w *working) weights() *Weights {
	withoutPrice := maps.Clone(w.values)
	withoutPrice[w.shape.Price] = exact.Int(0)
	atBase, effects, err := w.formula.Effects(w.values, w.start, w.order, w.Base)
	addedOn, ofAddedOn, errAddedOn := w.formula.Effects(withoutPrice, w.start, w.order, w.Base)
	if err != nil || errAddedOn != nil {
		return nil
	}
	shares := map[pricing.Role]exact.Number{}
	var moving exact.Number
	for i, e := range effects {
		weight := e.Weight.Sub(ofAddedOn[i].Weight)
		role := w.roleOf(e.Symbol)
		shares[role], moving = shares[role].Add(weight), moving.Add(weight)
	}
	percent := func(share exact.Number) exact.Number { return share.Shift(2).Round(1).Trim() }
	if percent(moving).Sign() == 0 {
		return nil
	}
	sum := atBase.Sub(addedOn).Quo(w.Base, 6)
	return &Weights{
		Cost:         percent(shares[pricing.CostRole]),
		Market:       percent(shares[pricing.MarketRole]),
		Unknown:      percent(shares[""]),
		Fixed:        percent(sum.Sub(moving)),
		Sum:          percent(sum),
		NeedNotAddUp: addedOn.Sign() != 0 || !w.shape.isWeighted(),
	}
}

// roleOf counts fuel among the costs. It is empty for an index that was given no statistic.
func (w *working) roleOf(symbol string) pricing.Role {
	at := slices.IndexFunc(w.shape.Terms, func(t Term) bool { return t.Symbol == symbol })
	role := StatisticOf(w.Indices[at].Statistic).Role
	if role == pricing.FuelRole {
		return pricing.CostRole
	}
	return role
}
