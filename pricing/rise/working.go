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

// judge also reports whether it takes the letter's price as gross. Where the letter does not tell, it takes what accuses least.
func (w *working) judge(r *Result) (_ Arithmetic, isGross bool) {
	asNet := w.judgeNet(w.Price, r)
	asGross := w.judgeNet(w.withoutVAT(r.VAT), r)
	// A letter from the months of 7 % may already count with the 19 % that follow them.
	followsWithVAT := asGross == Follows || w.judgeNet(w.withoutVAT(law.StandardVAT), r) == Follows
	switch {
	case w.BaseIsGross:
		return asNet, true // both sides have VAT in them
	case w.Stated == Net:
		return asNet, false
	case asNet == Follows:
		// A gross price that follows as it stands has a gross base price.
		return Follows, w.Stated == Gross
	case followsWithVAT:
		return WithVAT, true
	case w.Stated == Gross, asNet == Above && asGross == Above:
		return asGross, true
	case asNet == Above:
		return AboveIfNet, false
	}
	return asNet, false
}

func (w *working) withoutVAT(rate law.VATRate) exact.Number {
	return exact.Product(w.Price, exact.One, rate.ToNet(), 6)
}

func (w *working) judgeNet(price exact.Number, r *Result) Arithmetic {
	low, high, err := w.formula.Reach(w.values, w.hidden)
	if err != nil {
		low, high = r.Computed, r.Computed
	}
	// Clauses often round each term to three or four places, and a price may be printed with fewer than two.
	slack := func(places int32) exact.Number {
		return w.Base.Mul(exact.HalfStep(places)).Mul(exact.Int(len(w.shape.Terms))).Add(exact.HalfStep(w.Price.Places()))
	}
	hasTwoBases := slices.ContainsFunc(r.Indices, func(c Comparison) bool { return c.Standing == TwoBases })
	switch {
	case price.Cmp(low.Sub(slack(3))) >= 0 && price.Cmp(high.Add(slack(3))) <= 0:
		return Follows
	case price.Add(price).Cmp(r.Computed) < 0:
		return Unclear
	case price.Cmp(r.Computed) < 0:
		return Below
	case price.Cmp(high.Add(slack(2))) <= 0:
		return Coarse
	case hasTwoBases || price.Cmp(r.Computed.Add(r.Computed)) > 0:
		return Unclear
	}
	return Above
}

// followsOnOneBase reports whether the price comes out once a base value that we could not check is taken over from the older base year.
// Suppliers link two bases in several ways, which differ by up to about a per cent.
func (w *working) followsOnOneBase(official pricing.Official, r *Result) bool {
	all := maps.Clone(w.values)
	var tries []clause.Values
	for i, term := range w.shape.Terms {
		factor := linkBetweenBases(official, StatisticOf(w.Indices[i].Statistic))
		if term.Base == "" || r.Indices[i].BaseMean.Known() || !factor.Known() {
			continue
		}
		one := maps.Clone(w.values)
		one[term.Base] = w.values[term.Base].Mul(factor)
		all[term.Base] = one[term.Base]
		tries = append(tries, one)
	}
	isNear := func(price, stated exact.Number) bool { return price.Sub(stated).Abs().Cmp(stated.Shift(-2)) <= 0 }
	return len(tries) > 0 && slices.ContainsFunc(append(tries, all), func(values clause.Values) bool {
		price, err := w.price(values)
		return err == nil && (isNear(price, w.Price) || w.Stated != Net && isNear(price, w.withoutVAT(r.VAT)))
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
