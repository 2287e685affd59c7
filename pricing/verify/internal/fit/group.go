package fit

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
)

// Group is the smallest set of our charges and the supplier's lines that cover the same days.
type Group struct {
	Item   *pricing.Item
	Ours   []*pricing.Charge
	Theirs billed.Lines
	// Blocked is set where a line reaches into a gap.
	Blocked bool
	// Free is set for a line that is held against its own figures, and Unchecked where it has too few of them.
	Free, Unchecked bool
	// Mixed is set where lines and charges of several items, or of other days, stand for each other.
	Mixed bool
	// IgnoresZones is set where the lines of some zones also hold the quantity of the others.
	IgnoresZones bool
	// Off is the supplier's net minus ours.
	Off exact.Money
	// Habitual is the part of our net that comes from rounding as the supplier does.
	Habitual exact.Money
}

func newGroup(item *pricing.Item, ours []*pricing.Charge, theirs billed.Lines) Group {
	g := Group{Item: item, Ours: ours, Theirs: theirs}
	g.Off = theirs.Net().Sub(g.OurNet())
	return g
}

// OurNet adds up our charges.
func (g *Group) OurNet() (sum exact.Money) {
	for _, c := range g.Ours {
		sum = sum.Add(c.Net)
	}
	return sum
}

// Cents is the tolerance: one cent a line.
func (g *Group) Cents() int { return max(len(g.Ours), len(g.Theirs)) }

// Slack is what rounded gross prices and rounded index values may hide, in cents.
func Slack(charges ...*pricing.Charge) (cents int) {
	for _, c := range charges {
		step := c.Rate.Slack()
		if step.Sign() != 0 {
			cents += c.At(step).Abs().InCents() + 1
		}
	}
	return cents
}

// Agrees reports whether both sides have the same amount.
func (g *Group) Agrees() bool {
	if g.Off.Near(exact.NoMoney, g.Cents()) {
		return true
	}
	return len(g.Theirs) > 0 && g.Off.Near(exact.NoMoney, g.Cents()+Slack(g.Ours...))
}

// TwoSided reports whether the group has something to compare.
func (g *Group) TwoSided() bool { return !g.Blocked && len(g.Ours) > 0 && len(g.Theirs) > 0 }

func (g *Group) differs() bool { return g.TwoSided() && !g.Agrees() }

func (g *Group) byTime() bool { return len(g.Ours) > 0 && g.Main().Rate.Price.Unit.ByTime() }

// Main is our largest charge. It stands for the group where one price or rate is needed.
func (g *Group) Main() *pricing.Charge {
	return slices.MaxFunc(g.Ours, func(a, b *pricing.Charge) int { return a.Net.Abs().Cmp(b.Net.Abs()) })
}

// OurDays spans our charges.
func (g *Group) OurDays() (days calendar.Period) {
	for _, c := range g.Ours {
		days = cmp.Or(days, c.Period).Span(c.Period)
	}
	return days
}

// Days spans both sides.
func (g *Group) Days() calendar.Period {
	days := g.OurDays()
	for _, line := range g.Theirs {
		if line.Dated || len(g.Ours) == 0 {
			days = cmp.Or(days, line.Period).Span(line.Period)
		}
	}
	return days
}

// RatesAgree reports whether every VAT rate that the lines state is ours for those days.
func (g *Group) RatesAgree() bool {
	for _, line := range g.Theirs {
		if line.VATRate == nil {
			continue
		}
		fits := func(c *pricing.Charge) bool { return c.VAT == *line.VATRate }
		clashes := func(c *pricing.Charge) bool { return c.Overlaps(line.Period) && !fits(c) }
		if !slices.ContainsFunc(g.Ours, fits) || (line.Dated && !g.Mixed && slices.ContainsFunc(g.Ours, clashes)) {
			return false
		}
	}
	return true
}

// AddOurs counts our charges at their VAT rates.
func (g *Group) AddOurs(t *pricing.Totals) {
	for _, c := range g.Ours {
		t.Add(c.Net, c.VAT)
	}
}

// AddTheirs counts the group's lines at their VAT rates, or at ours where they state none.
func (g *Group) AddTheirs(t *pricing.Totals, r *billed.Paper, method pricing.VATMethod) {
	if len(g.Ours) == 0 || !g.Theirs.Any(lacksRate) {
		for _, line := range g.Theirs {
			t.Add(line.Net, r.OwnRate(line, method))
		}
		return
	}
	rate := g.Main().VAT
	g.AddOurs(t)
	t.Add(g.Off, rate)
	for _, line := range g.Theirs {
		if line.VATRate != nil && !r.PermitsRate(line) {
			t.Add(line.Net.Neg(), rate)
			t.Add(line.Net, *line.VATRate)
		}
	}
}

func lacksRate(line *billed.Line) bool { return line.VATRate == nil }

// hasOurQuantity reports whether the lines print our amount of heat, to their last place.
func (g *Group) hasOurQuantity() bool {
	unit := g.Ours[0].Quantity.Unit
	var off, leeway exact.Number
	for _, line := range g.Theirs {
		if !line.Quantity.Known() || line.Quantity.Unit != unit {
			return false
		}
		off, leeway = off.Add(line.Quantity.Value), leeway.Add(exact.New(1, -min(line.Quantity.Value.Places(), unit.Places())))
	}
	for _, c := range g.Ours {
		off = off.Sub(c.Quantity.In(unit).Value)
	}
	return off.Abs().Cmp(leeway) <= 0
}
