package verify

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// group is the smallest set of our charges and the supplier's lines that cover the same days.
type group struct {
	item   *pricing.Item
	ours   []*pricing.Charge
	theirs []*billed
	// blocked is set where a line reaches into a gap.
	blocked bool
	// off is the supplier's net minus ours.
	off    exact.Money
	status Status
}

// pair groups a bill's charges with the supplier's lines.
func (r *run) pair(b *pricing.Bill) []group {
	groups := make([]group, 0, len(b.Charges)+1)
	for _, item := range r.tariff.Items {
		theirs := r.linesOf(item)
		var ours []*pricing.Charge
		for i := range b.Charges {
			if b.Charges[i].Item == item {
				ours = append(ours, &b.Charges[i])
			}
		}
		if item.Per == pricing.PerEvent {
			// Bills date a fee by its letter, its booking or not at all.
			if len(ours)+len(theirs) > 0 {
				groups = append(groups, group{item: item, ours: ours, theirs: theirs})
			}
			continue
		}
		overlapping(ours, theirs, func(ours []*pricing.Charge, theirs []*billed) {
			first := len(groups)
			groups = byRow(groups, item, ours, theirs)
			// Rounding moves a little of an amount from one zone to the next. What counts is their sum.
			if whole := (group{item: item, ours: ours, theirs: theirs}); item.Metered() && len(groups) > first+1 &&
				whole.settled().agrees() && slices.ContainsFunc(groups[first:], func(g group) bool { return !g.settled().agrees() }) {
				groups = append(groups[:first], whole)
			}
		})
	}
	for i := range groups {
		g := groups[i].settled()
		g.blocked = len(b.Missing) > 0 && slices.ContainsFunc(g.theirs, func(line *billed) bool {
			return slices.ContainsFunc(b.Missing, func(m pricing.Missing) bool {
				if m.Item.Per == pricing.PerEvent || g.item.Per == pricing.PerEvent {
					return m.Item == g.item
				}
				return m.Overlaps(line.Period)
			})
		})
	}
	return groups
}

// overlapping sorts both sides by date and yields each run that hangs together.
func overlapping(ours []*pricing.Charge, theirs []*billed, yield func([]*pricing.Charge, []*billed)) {
	slices.SortStableFunc(ours, func(a, b *pricing.Charge) int { return cmp.Compare(a.From, b.From) })
	slices.SortStableFunc(theirs, func(a, b *billed) int { return cmp.Compare(a.From, b.From) })
	for len(ours)+len(theirs) > 0 {
		var o, t int
		var end calendar.Date
		if len(theirs) == 0 || (len(ours) > 0 && ours[0].From < theirs[0].From) {
			end = ours[0].From
		} else {
			end = theirs[0].From
		}
		for grown := true; grown; {
			grown = false
			for ; o < len(ours) && ours[o].From <= end; o++ {
				end, grown = max(end, ours[o].To), true
			}
			for ; t < len(theirs) && theirs[t].From <= end; t++ {
				end, grown = max(end, theirs[t].To), true
			}
		}
		yield(ours[:o:o], theirs[:t:t])
		ours, theirs = ours[o:], theirs[t:]
	}
}

// byRow splits lines of the same days by row. Sizes and brackets that only one
// side has stay together: that is how a wrong one shows.
func byRow(groups []group, item *pricing.Item, ours []*pricing.Charge, theirs []*billed) []group {
	add := func(ours []*pricing.Charge, theirs []*billed) {
		groups = append(groups, group{item: item, ours: ours, theirs: theirs})
	}
	if len(item.Rows()) == 1 || len(ours)+len(theirs) == 1 || slices.ContainsFunc(theirs, func(b *billed) bool { return b.row == "" }) {
		add(ours, theirs)
		return groups
	}
	var restOurs []*pricing.Charge
	var restTheirs []*billed
	for _, row := range item.Rows() {
		o := slices.DeleteFunc(slices.Clone(ours), func(c *pricing.Charge) bool { return c.Row != row })
		t := slices.DeleteFunc(slices.Clone(theirs), func(b *billed) bool { return b.row != row })
		overlapping(o, t, func(o []*pricing.Charge, t []*billed) {
			if len(t)*len(o) > 0 || len(theirs) == 0 || item.Zones != nil {
				add(o, t)
			} else {
				restOurs, restTheirs = append(restOurs, o...), append(restTheirs, t...)
			}
		})
	}
	overlapping(restOurs, restTheirs, add)
	return groups
}

// settled works out the group's difference.
func (g *group) settled() *group {
	g.off = g.theirNet().Sub(g.ourNet())
	return g
}

func (g *group) ourNet() (sum exact.Money) {
	for _, c := range g.ours {
		sum = sum.Add(c.Net)
	}
	return sum
}

func (g *group) theirNet() (sum exact.Money) {
	for _, b := range g.theirs {
		sum = sum.Add(b.Net)
	}
	return sum
}

// cents is the tolerance: one cent a line.
func (g *group) cents() int { return max(len(g.ours), len(g.theirs)) }

// slack is what rounded gross prices and rounded index values may hide, in cents.
func slack(charges ...*pricing.Charge) (cents int) {
	for _, c := range charges {
		if s := c.Rate.Slack(); s.Sign() != 0 {
			cents += c.At(s).Abs().InCents() + 1
		}
	}
	return cents
}

func (g *group) agrees() bool {
	return g.off.Near(exact.NoMoney, g.cents()) || (len(g.theirs) > 0 && g.off.Near(exact.NoMoney, g.cents()+slack(g.ours...)))
}

// main is our largest charge. It stands for the group where one price or rate is needed.
func (g *group) main() *pricing.Charge {
	return slices.MaxFunc(g.ours, func(a, b *pricing.Charge) int { return a.Net.Abs().Cmp(b.Net.Abs()) })
}

// days spans both sides.
func (g *group) days() (p calendar.Period) {
	widen := func(q calendar.Period) {
		if p.From == 0 {
			p = q
		}
		p = p.Span(q)
	}
	for _, c := range g.ours {
		widen(c.Period)
	}
	for _, b := range g.theirs {
		if b.dated || len(g.ours) == 0 {
			widen(b.Period)
		}
	}
	return p
}

// ratesAgree reports whether every VAT rate that the lines state is ours for those days.
func (g *group) ratesAgree() bool {
	for _, b := range g.theirs {
		if b.VATRate == nil {
			continue
		}
		fits := func(c *pricing.Charge) bool { return c.VAT == *b.VATRate }
		clashes := func(c *pricing.Charge) bool { return c.Overlaps(b.Period) && !fits(c) }
		if !slices.ContainsFunc(g.ours, fits) || (b.dated && slices.ContainsFunc(g.ours, clashes)) {
			return false
		}
	}
	return true
}

// addTheirs counts the group's lines at their VAT rates, or at ours where they state none.
func (r *run) addTheirs(t *pricing.Totals, g *group, method pricing.VATMethod) {
	stated := !slices.ContainsFunc(g.theirs, func(b *billed) bool { return b.VATRate == nil })
	if stated || len(g.ours) == 0 {
		for _, b := range g.theirs {
			t.Add(b.Net, r.ownRate(b, method))
		}
		return
	}
	main := g.main().VAT
	for _, c := range g.ours {
		t.Add(c.Net, c.VAT)
	}
	t.Add(g.off, main)
	for _, b := range g.theirs {
		if b.VATRate != nil && !r.permitted(b) {
			t.Add(b.Net.Neg(), main)
			t.Add(b.Net, *b.VATRate)
		}
	}
}

// permitted reports whether one of the methods that the tax rules allow gives a line's stated rate.
func (r *run) permitted(b *billed) bool {
	rate, pinned, days := *b.VATRate, r.check.Conventions.VAT, b.Clip(r.check.Period)
	switch {
	case b.item.VATFree:
		return rate == 0
	case b.item.Per == pricing.PerEvent && (rate == law.StandardVAT || (rate == 0 && r.tariff.ID == pricing.OwnID)):
		return true // a service beside the heat need not share its reduced rate
	case pinned != pricing.SplitVAT && rate == law.VATOn(r.check.To):
		return true
	case pinned == pricing.EndOfPeriod:
		return false
	}
	changes := law.VATChanges(days)
	if b.dated && b.item.Per != pricing.PerEvent {
		return len(changes) == 0 && rate == law.VATOn(days.From)
	}
	return slices.ContainsFunc(append(changes, days.From), func(day calendar.Date) bool { return law.VATOn(day) == rate })
}
