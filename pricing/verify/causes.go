package verify

import (
	"math/big"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// explainGroup splits a group's difference by cause. It walks from the
// supplier's amount to ours and replaces one thing at a time:
//
//	as billed → their figures multiplied out → at our price → at our quantity → for our days
//	      arithmetic                    price           quantity           time
func (r *run) explainGroup(g *group) {
	e := explainer{run: r, group: g, main: g.main(), lines: g.theirs}
	e.dropDuplicates()
	off := e.billedNet().Sub(g.ourNet())
	if off.Near(exact.NoMoney, g.cents()) {
		return
	}
	if e.withinRange() {
		e.report(Finding{Cause: Unexplained, Story: WithinRange}, off)
		return
	}
	var atOurPrice, atOurQuantity exact.Money
	for _, lines := range e.byDays() {
		days := lines[0].Period
		cost, quantity := e.oursOver(days)
		atOurQuantity = atOurQuantity.Add(toMoney(cost))
		if len(lines) > 1 && slices.ContainsFunc(lines, func(b *billed) bool { return !b.Quantity.Known() }) {
			// Several bare amounts for the same days cannot be told apart.
			part := group{theirs: lines}
			e.report(Finding{Cause: Unexplained, Period: days, Theirs: Figure{Money: part.theirNet()}, Ours: Figure{Money: toMoney(cost)}}, part.theirNet().Sub(toMoney(cost)))
			atOurPrice = atOurPrice.Add(toMoney(cost))
			continue
		}
		for _, b := range lines {
			atOurPrice = atOurPrice.Add(e.explainLine(b, cost, quantity))
		}
	}
	if e.item.Unit.ByTime() {
		e.report(e.timeFinding(), atOurQuantity.Sub(g.ourNet()))
	} else {
		atOurQuantity = g.ourNet()
	}
	e.report(e.quantityFinding(), atOurPrice.Sub(atOurQuantity))
	if len(e.found) == 0 {
		e.add(Finding{Cause: Unexplained, Theirs: Figure{Money: e.billedNet()}, Ours: Figure{Money: g.ourNet()}}, off)
	}
}

type explainer struct {
	*run
	*group
	main  *pricing.Charge
	lines []*billed
	found []Cause
}

func (e *explainer) billedNet() exact.Money { return (&group{theirs: e.lines}).theirNet() }

// report records a net amount as a finding, unless rounding could have made it.
func (e *explainer) report(f Finding, net exact.Money) {
	if !net.Near(exact.NoMoney, e.cents()) {
		e.add(f, net)
	}
}

func (e *explainer) add(f Finding, net exact.Money) {
	row := e.main.Row
	if slices.ContainsFunc(e.ours, func(c *pricing.Charge) bool { return c.Row != row }) {
		row = ""
	}
	if f.From == 0 {
		f.Period = e.days()
	}
	f.Name, f.Source, f.Amount = e.tariff.NameOf(e.item, row), e.main.Rate.Source, net.Times(e.main.VAT.ToGross())
	e.found = append(e.found, f.Cause)
	e.find(f)
}

// dropDuplicates reports repeated lines, as long as the group is closer to ours without them.
func (e *explainer) dropDuplicates() {
	off := e.off
	for _, b := range repeats(e.lines) {
		if without := off.Sub(b.Net); without.Abs().Cmp(off.Abs()) < 0 {
			off, e.lines = without, slices.DeleteFunc(slices.Clone(e.lines), func(o *billed) bool { return o == b })
			e.add(Finding{Cause: ExtraLine, Story: BilledTwice, Period: b.Period, Theirs: Figure{Money: b.Net}}, b.Net)
		}
	}
}

// byDays sorts the lines into sets that have the same dates. Fees form one set.
func (e *explainer) byDays() [][]*billed {
	if e.item.Per == pricing.PerEvent {
		return [][]*billed{e.lines}
	}
	var sets [][]*billed
	at := map[calendar.Period]int{}
	for _, b := range e.lines {
		if _, seen := at[b.Period]; !seen {
			at[b.Period], sets = len(sets), append(sets, nil)
		}
		sets[at[b.Period]] = append(sets[at[b.Period]], b)
	}
	return sets
}

func ratio(r exact.Ratio) *big.Rat { return big.NewRat(r.Num, r.Den) }

func (e *explainer) share(days calendar.Period) exact.Ratio {
	if !e.item.Unit.ByTime() {
		return exact.Whole
	}
	return e.bill.Method.DayCountOf(e.item).Share(days, e.plan.YearDays)
}

// oursOver returns our exact cost for some days, and the quantity × time behind
// it in the main charge's unit. Days outside our charges count like the nearest.
func (e *explainer) oursOver(days calendar.Period) (cost, quantity *big.Rat) {
	cost, quantity = new(big.Rat), new(big.Rat)
	span, unit := (&group{ours: e.ours}).days(), e.main.Quantity.Unit
	for _, c := range e.ours {
		reach := c.Period
		if c.From == span.From {
			reach.From = min(reach.From, days.From)
		}
		if c.To == span.To {
			reach.To = max(reach.To, days.To)
		}
		if !reach.Overlaps(days) && e.item.Per != pricing.PerEvent {
			continue
		}
		q := c.Quantity.Value.Rat()
		q.Mul(q, ratio(c.Quantity.Unit.Per(unit).Times(e.share(reach.Clip(days)))))
		if e.item.Metered() && !days.Covers(c.Period) {
			q.Mul(q, big.NewRat(pricing.Weight(c.Clip(days), 0), pricing.Weight(c.Period, 0)))
		}
		quantity.Add(quantity, q)
		cost.Add(cost, q.Mul(q, c.Rate.NetEuros(unit, c.From)).Mul(q, factor(c)))
	}
	return cost, quantity
}

func factor(c *pricing.Charge) *big.Rat {
	if c.Percent.Known() {
		return c.Percent.Shift(-2).Rat()
	}
	return big.NewRat(1, 1)
}

// explainLine reports a line's arithmetic and price, and returns its amount at our price.
func (e *explainer) explainLine(b *billed, cost, quantity *big.Rat) exact.Money {
	unit, share := e.main.Quantity.Unit, e.share(b.Period)
	used := new(big.Rat).Set(quantity)
	if b.Quantity.Known() {
		used.Mul(b.Quantity.Value.Rat(), ratio(b.Quantity.Unit.Per(unit).Times(share)))
	}
	each := new(big.Rat).Mul(e.main.Rate.NetEuros(unit, e.main.From), factor(e.main))
	if quantity.Sign() != 0 {
		each.Quo(cost, quantity)
	}
	atOurPrice := toMoney(each.Mul(each, used))
	multiplied := atOurPrice
	if b.Price.Known() {
		euros := b.Price.Euros(unit)
		multiplied = toMoney(euros.Mul(euros, used).Mul(euros, factor(e.main)))
		// A bill may print the price with the table's factor already in it.
		if plain := b.Price.Euros(unit); e.main.Percent.Known() && toMoney(plain.Mul(plain, used)).Near(b.Net, 1) {
			multiplied = b.Net
		}
		if off := multiplied.Sub(atOurPrice); !off.Near(exact.NoMoney, e.cents()+slack(e.ours...)) {
			e.add(e.priceFinding(b), off)
		}
	}
	e.report(e.amountFinding(b, multiplied, share), b.Net.Sub(multiplied))
	return atOurPrice
}

// withinRange reports whether heat lines that show no split of their own fit one that the rules allow.
func (e *explainer) withinRange() bool {
	if e.item.Per != pricing.PerHeat {
		return false
	}
	var quantity exact.Number
	someZones := e.someZones(e.item)
	for _, b := range e.lines {
		prices := e.pricesOver(b.Period)
		blended := len(prices) > 1 && (!b.Price.Known() || !slices.ContainsFunc(prices, b.Price.Same))
		if b.Quantity.Known() && !blended && !someZones {
			return false
		}
		if b.Price.Known() && !blended && !slices.ContainsFunc(prices, b.Price.Same) {
			return false
		}
		quantity = quantity.Add(b.Quantity.In(pricing.KWh).Value)
	}
	if !someZones && quantity.Sign() > 0 && quantity.Cmp(e.ourQuantity().In(pricing.KWh).Value.Add(exact.Int(len(e.lines)))) > 0 {
		return false
	}
	days := e.days()
	span := e.spanOf(e.bill.Method, func(c *pricing.Charge) bool {
		return c.Item == e.item && c.Overlaps(days) && slices.ContainsFunc(e.lines, func(b *billed) bool { return b.row == "" || b.row == c.Row })
	})
	return span.allows(e.billedNet(), e.cents())
}

// pricesOver returns our different prices on some days.
func (e *explainer) pricesOver(days calendar.Period) []pricing.Price {
	var prices []pricing.Price
	for _, c := range e.ours {
		if (c.Overlaps(days) || e.item.Per == pricing.PerEvent) && !slices.ContainsFunc(prices, c.NetPrice().Same) {
			prices = append(prices, c.NetPrice())
		}
	}
	return prices
}
