package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// advise adds what is worth knowing beside the errors.
func (r *run) advise() {
	r.noteOpenPrices()
	r.noteSplit()
	r.noteSingleVAT()
	r.noteZoneReading()
	r.notePrices()
	r.lookAhead()
	r.shareCO2()
	r.Deadlines = deadlines(r.Result, r.check)
}

func (r *run) noteOpenPrices() {
	for _, m := range r.bill.Open {
		code := SurchargeMissing
		if m.Item.AtCost {
			code = FeeAtCost
		}
		if n := r.Note(code); n != nil && n.Item == m.Item.KeyOf(m.Row) && n.To+1 == m.From {
			n.To = m.To
		} else if !r.billedAsIs(m) {
			r.note(Note{Code: code, Name: r.tariff.NameOf(m.Item, m.Row), Period: m.Period})
		}
	}
	unexplained := slices.ContainsFunc(r.Findings, func(f Finding) bool { return f.Cause == Unexplained && f.Story == "" && f.Amount.Sign() > 0 })
	if unexplained && slices.ContainsFunc(r.bill.Charges, func(c pricing.Charge) bool { return c.Item.MovesWith != "" }) {
		r.note(Note{Code: WagePossible})
	}
}

// heatOf returns a bill's gross cost of heat, and its kWh in each segment.
func heatOf(b *pricing.Bill) (gross exact.Money, kWh map[calendar.Period]exact.Number) {
	kWh = map[calendar.Period]exact.Number{}
	var t pricing.Totals
	for i := range b.Charges {
		if c := &b.Charges[i]; c.Item.Per == pricing.PerHeat {
			if t.Add(c.Net, c.VAT); c.Item.Key == pricing.Energy {
				kWh[c.Period] = kWh[c.Period].Add(c.Quantity.In(pricing.KWh).Value)
			}
		}
	}
	t.Close()
	return t.Gross, kWh
}

// furthest returns the segment in which two splits lie furthest apart, and by how many kWh.
func furthest(a, b map[calendar.Period]exact.Number) (where calendar.Period, by exact.Number) {
	for p := range a {
		apart := a[p].Sub(b[p]).Abs()
		if order := apart.Cmp(by); order > 0 || (order == 0 && p.From < where.From) {
			where, by = p, apart
		}
	}
	return where, by
}

// farFromTable is the share of the heat, in per cent, from which a split is worth a question.
const farFromTable = 10

// noteSplit holds the bill's split against the degree-day table (§ 24 Abs. 3 AVBFernwärmeV).
func (r *run) noteSplit() {
	byDays := r.Conventions.BaseLoad.Equal(pricing.ByDays)
	if r.Basis == NoNumbers || (!r.SupplierSplit && !byDays) || r.Heat.Value.Sign() == 0 {
		return
	}
	m := r.bill.Method
	m.Splits, m.BaseLoad = nil, pricing.ByWeather
	cost, split := heatOf(r.bill)
	tableCost, table := heatOf(r.plan.Bill(m))
	where, apart := furthest(split, table)
	rounding := exact.Int(10)
	if apart.Cmp(rounding) <= 0 {
		r.SupplierSplit = apart.Sign() != 0
		return
	}
	if r.SupplierSplit {
		m.BaseLoad = pricing.ByDays
		_, even := heatOf(r.plan.Bill(m))
		_, fromEven := furthest(split, even)
		if byDays = fromEven.Cmp(rounding) <= 0; byDays && !r.check.Conventions.BaseLoad.Known() {
			r.Conventions.BaseLoad = pricing.ByDays
		}
	}
	percent := func(kWh exact.Number) exact.Number { return kWh.Shift(2).Quo(r.Heat.Value, 0) }
	switch stake := cost.Sub(tableCost); {
	case byDays && stake.Sign() > 0:
		r.note(Note{Code: SplitByDays, Amount: stake})
	case !byDays && percent(apart).Int() >= farFromTable:
		r.note(Note{Code: SplitFarFromTable, Period: where, Amount: stake, Theirs: Figure{Percent: percent(split[where])}, Ours: Figure{Percent: percent(table[where])}})
	}
}

// noteSingleVAT prices the last day's rate against a split, where it costs the customer.
func (r *run) noteSingleVAT() {
	if len(law.VATChanges(r.check.Period)) == 0 || !slices.ContainsFunc(r.bill.Charges, func(c pricing.Charge) bool {
		return c.Item.Per != pricing.PerEvent && (c.VAT > law.VATOn(c.From) || len(law.VATChanges(c.Period)) > 0)
	}) {
		return
	}
	m := r.bill.Method
	m.VAT = pricing.SplitVAT
	if stake := r.bill.Totals().VAT.Sub(r.plan.Bill(m).Totals().VAT); stake.InCents() > len(r.bill.Charges) {
		r.note(Note{Code: SingleVATRate, Amount: stake, Theirs: Figure{Percent: exact.Int(int(law.VATOn(r.check.To)))}})
	}
}

func (r *run) noteZoneReading() {
	if item := r.plan.AsZones; item != nil {
		brackets := r.plan.Change(r.plan.Book, nil).Bill(r.bill.Method)
		r.note(Note{Code: ZoneReading, Name: r.tariff.NameOf(item, ""), Amount: r.bill.Totals().Gross.Sub(brackets.Totals().Gross)})
	}
}

// notePrices says where two sources know a price for the same days.
func (r *run) notePrices() {
	if len(r.check.PricePeriods) == 0 {
		return
	}
	first := len(r.Notes)
	for i := range r.bill.Charges {
		c := &r.bill.Charges[i]
		if c.Rate.Source != pricing.FromSheet && !c.Rate.FromBill() && c.Item.Owed != pricing.LeftOpen && len(r.tariff.Adjustments(c.Item, c.Period)) > 0 {
			r.addUp(first, Note{Code: SpansAdjustment, Period: c.Period})
		}
		for _, other := range r.plan.Book.Rates(c.Item, c.Row) {
			if other == c.Rate || other.FromBill() || !other.Has(c.From) {
				continue
			}
			alt := *c
			alt.Rate = other
			off := c.Net.Sub(alt.At(other.Price.Value))
			n := Note{
				Name: r.tariff.NameOf(c.Item, c.Row), Period: c.Period, Amount: off.Times(c.VAT.ToGross()),
				Theirs: Figure{Price: c.NetPrice()}, Ours: Figure{Price: alt.NetPrice()},
			}
			switch same := off.Near(exact.NoMoney, slack(c, &alt)); {
			case other.Source == pricing.FromClause && same:
				n.Code, n.Amount = PriceOnClause, exact.Money{}
			case other.Source == pricing.FromClause:
				n.Code = PriceOffClause
			case other.Source == pricing.FromSheet && c.Rate.Overrides():
				n.Code = Overridden
			case other.Source == pricing.Typed && !same && !c.Rate.FromBill():
				n.Code, n.Amount, n.Theirs, n.Ours = TypedIgnored, n.Amount.Neg(), n.Ours, n.Theirs
			default:
				continue
			}
			r.addUp(first, n)
		}
	}
}

// addUp adds a note, or extends one from first on that says the same about other days.
func (r *run) addUp(first int, n Note) {
	for i := first; i < len(r.Notes); i++ {
		o := &r.Notes[i]
		if o.Code == n.Code && o.Item == n.Item && o.To+1 >= n.From && o.Theirs.Price.Same(n.Theirs.Price) && o.Ours.Price.Same(n.Ours.Price) {
			if o.Period = o.Span(n.Period); n.Amount.Known() {
				o.Amount = o.Amount.Add(n.Amount)
			}
			return
		}
	}
	r.note(n)
}

func (r *run) noteDoubts() {
	for _, d := range Doubts(r.check) {
		r.note(Note{Code: Implausible, Theirs: d.Given, Ours: d.Likely})
	}
	if ours, theirs := r.Gross.Number(), r.SupplierGross.Number(); len(r.Gaps) == 0 && ours.Sign() > 0 && theirs.Sign() > 0 &&
		(theirs.Cmp(ours.Shift(2)) > 0 || ours.Cmp(theirs.Shift(2)) > 0) {
		r.note(Note{Code: Implausible, Theirs: Figure{Money: r.SupplierGross}})
	}
}
