package verify

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/euros"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// walk splits a group's difference by cause. It goes from the supplier's amount
// to ours and replaces one thing at a time:
//
//	as billed → their figures multiplied out → at our price → at our quantity → for our days
//	      arithmetic                    price           quantity           time
//
// Its fields do not change. Its steps return findings with net amounts.
type walk struct {
	fit   *fit.Fit
	group *fit.Group
	item  *pricing.Item
	main  *pricing.Charge
	// lines are the group's, without those that are there twice.
	lines, twice billed.Lines
}

// newWalk sets repeated lines aside, as long as the group is closer to ours without them.
func newWalk(f *fit.Fit, g *fit.Group) walk {
	w := walk{fit: f, group: g, item: g.Item, main: g.Main()}
	off := g.Off
	for _, line := range g.Theirs.Repeats() {
		without := off.Sub(line.Net)
		if without.Abs().Cmp(off.Abs()) < 0 {
			off, w.twice = without, append(w.twice, line)
		}
	}
	w.lines = g.Theirs.Where(func(line *billed.Line) bool { return !slices.Contains(w.twice, line) })
	return w
}

// findings returns the causes, named and with VAT.
func (w walk) findings() (found findings) {
	row := w.main.Row
	if slices.ContainsFunc(w.group.Ours, func(c *pricing.Charge) bool { return c.Row != row }) {
		row = ""
	}
	steps := w.steps()
	if w.group.IgnoresZones {
		steps = w.asIgnoredZones(steps)
	}
	for _, f := range withoutHabit(steps, w.group.Habitual) {
		f.Name, f.Source = w.fit.Tariff().NameOf(w.item, row), w.main.Rate.Source
		f.Period = cmp.Or(f.Period, w.group.Days())
		f.Amount = f.Amount.Times(w.main.VAT.ToGross())
		found = found.with(f)
	}
	return found
}

// withoutHabit takes what the supplier's rounding makes out of the steps, which are in exact arithmetic.
func withoutHabit(steps findings, habitual exact.Money) findings {
	if habitual.Sign() == 0 || len(steps) == 0 {
		return steps
	}
	at := slices.IndexFunc(steps, func(f Finding) bool { return f.Amount.Near(habitual, 1) })
	if at >= 0 {
		return slices.Delete(steps, at, at+1)
	}
	largest := &steps[0]
	for i := range steps {
		if steps[i].Amount.Abs().Cmp(largest.Amount.Abs()) > 0 {
			largest = &steps[i]
		}
	}
	largest.Amount = largest.Amount.Sub(habitual)
	if largest.Ours.Money.Known() {
		largest.Ours.Money = largest.Ours.Money.Add(habitual)
	}
	return steps
}

func (w walk) steps() (steps findings) {
	for _, line := range w.twice {
		steps = append(steps, Finding{Cause: ExtraLine, Story: BilledTwice, Period: line.Period, Theirs: Figure{Money: line.Net}, Amount: line.Net})
	}
	theirs, ours := w.lines.Net(), w.group.OurNet().Sub(w.group.Habitual)
	if theirs.Near(ours, w.group.Cents()) {
		return steps
	}
	usual, possible := w.heatRange()
	if usual.Allows(theirs, w.group.Cents()) {
		return append(steps, Finding{Cause: Unexplained, Story: WithinRange, Amount: theirs.Sub(ours)})
	}
	var atOurPrice, atOurQuantity exact.Money
	for _, lines := range w.byDays() {
		days := lines[0].Period
		cost, quantity := w.oursOver(days)
		rounded := euros.Round(cost)
		atOurQuantity = atOurQuantity.Add(rounded)
		if len(lines) > 1 && lines.Any(func(line *billed.Line) bool { return !line.Quantity.Known() }) {
			// Several bare amounts for the same days cannot be told apart.
			bare := Finding{Cause: Unexplained, Period: days, Theirs: Figure{Money: lines.Net()}, Ours: Figure{Money: rounded}}
			steps = w.step(steps, bare, lines.Net(), rounded)
			atOurPrice = atOurPrice.Add(rounded)
			continue
		}
		for _, line := range lines {
			ofLine, repriced := w.lineSteps(line, cost, quantity)
			steps, atOurPrice = append(steps, ofLine...), atOurPrice.Add(repriced)
		}
	}
	if w.item.Unit.ByTime() {
		steps = w.step(steps, w.timeFinding(), atOurQuantity, ours)
	} else {
		atOurQuantity = ours
	}
	steps = w.step(steps, w.quantityFinding(), atOurPrice, atOurQuantity)
	if len(steps) == 0 {
		steps = findings{{Cause: Unexplained, Theirs: Figure{Money: theirs}, Ours: Figure{Money: ours}, Amount: theirs.Sub(ours)}}
	}
	for i := range steps {
		steps[i].Unproven = possible.Allows(theirs, w.group.Cents())
	}
	return steps
}

// step adds the way from one amount to the next as a finding, unless rounding could have made it.
func (w walk) step(steps findings, f Finding, from, to exact.Money) findings {
	if from.Near(to, w.group.Cents()) {
		return steps
	}
	f.Amount = from.Sub(to)
	return append(steps, f)
}

// byDays sorts the lines into sets that have the same dates. Fees form one set.
func (w walk) byDays() []billed.Lines {
	if w.item.Per == pricing.PerEvent {
		return []billed.Lines{w.lines}
	}
	return billed.GroupBy(w.lines, billed.DaysOf)
}

func (w walk) share(days calendar.Period) exact.Ratio {
	if !w.item.Unit.ByTime() {
		return exact.Whole
	}
	return w.fit.Bill.Method.DayCountOf(w.item).Share(days, w.fit.Plan.YearDays)
}

// oursOver returns our exact cost for some days, and the quantity × time behind
// it in the main charge's unit. Days outside our charges count like the nearest.
func (w walk) oursOver(days calendar.Period) (cost, quantity *big.Rat) {
	cost, quantity = new(big.Rat), new(big.Rat)
	span, unit := w.group.OurDays(), w.main.Quantity.Unit
	for _, c := range w.group.Ours {
		reach := c.Period
		if c.From == span.From {
			reach.From = min(reach.From, days.From)
		}
		if c.To == span.To {
			reach.To = max(reach.To, days.To)
		}
		if !reach.Overlaps(days) && w.item.Per != pricing.PerEvent {
			continue
		}
		q := c.Quantity.Value.Rat()
		q.Mul(q, euros.Rat(c.Quantity.Unit.Per(unit).Times(w.share(reach.Clip(days)))))
		if w.item.Metered() && !days.Covers(c.Period) {
			q.Mul(q, big.NewRat(pricing.Weight(c.Clip(days), 0), pricing.Weight(c.Period, 0)))
		}
		quantity.Add(quantity, q)
		cost.Add(cost, product(q, c.Rate.NetEuros(unit, c.From), factor(c)))
	}
	return cost, quantity
}

func factor(c *pricing.Charge) *big.Rat {
	if c.Percent.Known() {
		return c.Percent.Shift(-2).Rat()
	}
	return big.NewRat(1, 1)
}

func product(first *big.Rat, others ...*big.Rat) *big.Rat {
	result := new(big.Rat).Set(first)
	for _, other := range others {
		result.Mul(result, other)
	}
	return result
}

// lineSteps explains a line's arithmetic and price, and returns its amount at our price.
func (w walk) lineSteps(line *billed.Line, cost, quantity *big.Rat) (steps findings, atOurPrice exact.Money) {
	unit, share := w.main.Quantity.Unit, w.share(line.Period)
	used := quantity
	if q := line.Billed(); q.Known() {
		used = product(q.Value.Rat(), euros.Rat(q.Unit.Per(unit).Times(share)))
	}
	each := product(w.main.Rate.NetEuros(unit, w.main.From), factor(w.main))
	if quantity.Sign() != 0 {
		each.Quo(cost, quantity)
	}
	atOurPrice = euros.Round(product(each, used))
	multiplied := atOurPrice
	if line.Price.Known() {
		plain := product(line.Price.Euros(unit), used)
		multiplied = euros.Round(product(plain, factor(w.main)))
		// A bill may print the price with the table's factor already in it.
		if w.main.Percent.Known() && euros.Round(plain).Near(line.Net, 1) {
			multiplied = line.Net
		}
		if !multiplied.Near(atOurPrice, w.group.Cents()+fit.Slack(w.group.Ours...)) {
			steps = w.step(steps, w.priceFinding(line), multiplied, atOurPrice)
		}
	}
	return w.step(steps, w.amountFinding(line, multiplied, share), line.Net, multiplied), atOurPrice
}

// heatRange returns what heat lines that show no split of their own may come to: under the usual splits, and under any.
func (w walk) heatRange() (usual, possible euros.Range) {
	if w.item.Per != pricing.PerHeat || w.group.Free {
		return usual, possible
	}
	var kWh exact.Number
	someZones := w.fit.ShowsSomeZones(w.item)
	for _, line := range w.lines {
		prices := w.pricesOver(line.Period)
		ourPrice := line.Price.Known() && slices.ContainsFunc(prices, line.Price.Same)
		blended := len(prices) > 1 && !ourPrice
		if line.Quantity.Known() && !blended && !someZones {
			return usual, possible
		}
		if line.Price.Known() && !blended && !ourPrice {
			return usual, possible
		}
		kWh = kWh.Add(line.Quantity.In(pricing.KWh).Value)
	}
	most := w.ourQuantity().In(pricing.KWh).Value.Add(exact.Int(len(w.lines)))
	if !someZones && kWh.Cmp(most) > 0 {
		return usual, possible
	}
	days := w.group.Days()
	return w.fit.HeatRange(func(c *pricing.Charge) bool {
		billedRow := w.lines.Any(func(line *billed.Line) bool { return line.Row == "" || line.Row == c.Row })
		return c.Item == w.item && c.Overlaps(days) && billedRow
	})
}

// pricesOver returns our different prices on some days.
func (w walk) pricesOver(days calendar.Period) (prices []pricing.Price) {
	for _, c := range w.group.Ours {
		counts := c.Overlaps(days) || w.item.Per == pricing.PerEvent
		if counts && !slices.ContainsFunc(prices, c.NetPrice().Same) {
			prices = append(prices, c.NetPrice())
		}
	}
	return prices
}
