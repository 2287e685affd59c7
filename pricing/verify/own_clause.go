package verify

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/clause"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// ClauseCheck is a customer's own clause, worked out and held against a price.
type ClauseCheck struct {
	pricing.Name
	Derivation *pricing.Derivation `json:"derivation"`
	Computed   pricing.Price       `json:"computed"`
	Billed     pricing.Price       `json:"billed,omitzero"`
	Status     AuditStatus         `json:"status"`
	// Weights is the sum of the fixed share and the weights, where that is not 1.
	Weights exact.Number    `json:"weights,omitzero"`
	Effects []clause.Effect `json:"effects,omitempty"`
}

// CheckClause works out a clause by itself. Fields are named below path.
func CheckClause(c pricing.OwnClause, path string) (ClauseCheck, error) {
	places := max(2, c.BasePrice.Value.Places())
	if c.Price.Unit == c.BasePrice.Unit && c.Price.Known() {
		places = max(2, c.Price.Value.Places())
	}
	f, err := c.Compile(path, places)
	if err != nil {
		return ClauseCheck{}, err
	}
	values, hidden, start := c.Values(), clause.Values{}, clause.Values{}
	var order []string
	for i, term := range c.Terms {
		if term.Base.Sign() != 0 {
			start[c.Symbol(i)], order = term.Base, append(order, c.Symbol(i))
			hidden[c.Symbol(i)], hidden[c.BaseSymbol(i)] = exact.HalfStep(max(1, term.Current.Places())), exact.HalfStep(max(1, term.Base.Places()))
		}
	}
	d, _ := pricing.Derive(f, values) // Compile has evaluated it
	check := ClauseCheck{Derivation: d, Computed: pricing.Price{Value: d.Price(), Unit: c.BasePrice.Unit}, Billed: c.Price, Status: Unknown}
	if givesTheFactor(c, f, check.Computed) {
		c.Formula = "P0 * (" + c.Formula + ")"
		return CheckClause(c, path)
	}
	if c.Price.Known() {
		check.Status = judgePrice(f, values, hidden, c.Price.In(c.BasePrice.Unit, places).Value, d.Price())
	}
	if atBase, effects, err := f.Effects(values, start, order, c.BasePrice.Value); err == nil && len(order) > 0 {
		check.Effects = effects
		for i, term := range c.Terms[:len(effects)] {
			if c.Formula == "" {
				effects[i].Symbol = cmp.Or(term.Name, effects[i].Symbol)
			}
		}
		sum := atBase.Quo(c.BasePrice.Value, 4).Trim()
		if !sum.Equal(exact.One) && len(order) == len(c.Terms) && !addsATerm(c, f, start) {
			check.Weights = sum
		}
	}
	return check, nil
}

// givesTheFactor reports whether a formula is only the clause's bracket: it never names the base price, and comes nearer to the price with it.
func givesTheFactor(c pricing.OwnClause, f *clause.Formula, computed pricing.Price) bool {
	basePrices := pricing.OwnClause{BasePrice: c.BasePrice}.Values()
	namesBasePrice := slices.ContainsFunc(f.Symbols(), func(symbol string) bool { return basePrices[symbol].Known() })
	if namesBasePrice || !c.Price.Known() {
		return false
	}
	price := c.Price.In(c.BasePrice.Unit, exact.MaxPlaces).Value
	return computed.Value.Mul(c.BasePrice.Value).Sub(price).Abs().Cmp(computed.Value.Sub(price).Abs()) < 0
}

// addsATerm reports whether something is left of a formula without its base price. That part would show up as weight.
func addsATerm(c pricing.OwnClause, f *clause.Formula, start clause.Values) bool {
	c.BasePrice.Value = exact.Int(0)
	rest, _, err := f.Effects(c.Values(), start, nil, c.BasePrice.Value)
	return err != nil || rest.Sign() != 0
}

// judgePrice says whether a clause gives a printed price, or could with unrounded values.
func judgePrice(f *clause.Formula, values, hidden clause.Values, printed, computed exact.Number) AuditStatus {
	if printed.Equal(computed) {
		return Exact
	}
	if low, high, err := f.Reach(values, hidden); err == nil && low.Cmp(printed) <= 0 && printed.Cmp(high) <= 0 {
		return ByRounding
	}
	return Deviates
}

// clauseReport is what the customer's own clauses say about the prices of the bill.
type clauseReport struct {
	checks []ClauseCheck
	notes  []Note
	// vouchesFor holds the charges whose price is no higher than its clause gives.
	vouchesFor map[*pricing.Charge]bool
}

func checkClauses(f *fit.Fit) (report clauseReport, err error) {
	for i, own := range f.Check.Clauses {
		path := problem.At("clauses", i, "") + "."
		item, row := clauseItem(f, cmp.Or(own.Item, pricing.Energy))
		if item == nil {
			return report, problem.List{{Field: path + "item", Code: problem.UnknownItem}}
		}
		if own.BasePrice.Known() && !own.BasePrice.Unit.Fits(item.Unit) {
			return report, problem.Under(path+"base_price", pricing.WrongUnit(item.Unit.Alike()...))
		}
		charges := chargesAtOnePrice(f.Bill, item, row, cmp.Or(own.From, dayOfItsPrice(f.Bill, own, item, row)))
		if len(charges) > 0 && !own.Price.Known() {
			own.Price = charges[0].NetPrice()
			if charges[0].Rate.Gross {
				own.Price.Value = own.Price.Value.Round(charges[0].Rate.Price.Value.Places())
			}
		}
		check, err := CheckClause(own, path)
		if err != nil {
			return report, err
		}
		check.Name = f.Tariff().NameOf(item, row)
		notes := offClauseNotes(check, charges)
		switch {
		case check.Status != Deviates:
		case isCoarse(own, check):
			notes = asQuestions(notes, ClauseRounding)
		case isFarAbove(check):
			notes = asQuestions(notes, ClauseUnclear)
		}
		report.checks, report.notes = append(report.checks, check), append(report.notes, notes...)
		if report.vouchesFor == nil {
			report.vouchesFor = map[*pricing.Charge]bool{}
		}
		for _, c := range charges {
			report.vouchesFor[c] = !slices.ContainsFunc(notes, func(n Note) bool { return n.Amount.Sign() > 0 })
		}
	}
	return report, nil
}

// clauseItem finds the item of a key in the tariff, or among the lines of a bill that stands alone.
func clauseItem(f *fit.Fit, key pricing.Key) (*pricing.Item, string) {
	item, row := f.Tariff().Item(key)
	for i := range f.Bill.Charges {
		if c := &f.Bill.Charges[i]; item == nil && c.Item.Key == string(key) && c.Rate.Price.Known() {
			return c.Item, ""
		}
	}
	return item, row
}

// chargesAtOnePrice returns the charges of an item at the first price that holds from a day on.
func chargesAtOnePrice(bill *pricing.Bill, item *pricing.Item, row string, from calendar.Date) (charges []*pricing.Charge) {
	for i := range bill.Charges {
		c := &bill.Charges[i]
		named := c.Item.Key == item.Key && (row == "" || c.Row == row) && c.To >= from && c.Rate.Price.Unit.Fits(item.Unit) && c.Rate.Price.Known()
		if named && (len(charges) == 0 || c.Rate.Price.Same(charges[0].Rate.Price)) {
			charges = append(charges, c)
		}
	}
	return charges
}

// dayOfItsPrice is for a clause without a date: the first day of the bill's price that it gives, or zero if it gives none of them.
func dayOfItsPrice(bill *pricing.Bill, own pricing.OwnClause, item *pricing.Item, row string) calendar.Date {
	if own.From != 0 || own.Price.Known() {
		return 0
	}
	for _, c := range bill.Charges {
		if c.Item.Key != item.Key || row != "" && c.Row != row || !c.Rate.Price.Known() || !c.Rate.Price.Unit.Fits(item.Unit) {
			continue
		}
		own.Price = c.NetPrice()
		check, err := CheckClause(own, "")
		if err == nil && check.Status != Deviates {
			return c.From
		}
	}
	return 0
}

func offClauseNotes(check ClauseCheck, charges []*pricing.Charge) (notes []Note) {
	if check.Status != Deviates {
		return nil
	}
	for _, c := range charges {
		off := c.At(c.Rate.Price.Value).Sub(c.Cost(c.Quantity, check.Computed, c.Share))
		notes = extend(notes, offClause(Note{
			Name: check.Name, Period: c.Period, Amount: off.Times(c.VAT.ToGross()),
			Theirs: Figure{Price: check.Billed}, Ours: Figure{Price: check.Computed},
		}, c.VAT))
	}
	return notes
}

// isCoarse reports whether a price is no further above its clause's than rounding each term to two places can bring it.
// Contracts do prescribe that, and the customer's entry has no place for it.
func isCoarse(c pricing.OwnClause, check ClauseCheck) bool {
	above := check.Billed.In(c.BasePrice.Unit, exact.MaxPlaces).Value.Sub(check.Computed.Value)
	reach := c.BasePrice.Value.Mul(exact.HalfStep(2)).Mul(exact.Int(len(c.Terms)))
	return above.Sign() > 0 && above.Cmp(reach) <= 0
}

// isFarAbove reports whether a price is over twice its clause's. An entry in another unit or on another base year is likelier than that.
func isFarAbove(check ClauseCheck) bool {
	computed := check.Computed.Value
	return check.Billed.In(check.Computed.Unit, exact.MaxPlaces).Value.Cmp(computed.Add(computed)) > 0
}

func asQuestions(notes []Note, code NoteCode) []Note {
	asked := slices.Clone(notes)
	for i := range asked {
		asked[i].Code, asked[i].Question = code, OfPrices
	}
	return asked
}
