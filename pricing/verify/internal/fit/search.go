package fit

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
)

// attempt is the bill under one method, paired with the supplier's lines.
type attempt struct {
	bill   *pricing.Bill
	groups []Group
	// zoned counts the lines that bear out our zones of heat. It comes first, since each charge by time may still get its own day count.
	zoned int
	// agreeing counts the lines that agree, and taxed adds to it where the VAT total follows from the lines.
	agreeing, taxed int
	// consistent breaks ties: it counts the wrong lines whose own arithmetic fits the day count.
	consistent         int
	flawless, vatIsOff bool
}

func (a attempt) beats(b attempt) bool {
	return cmp.Or(cmp.Compare(a.zoned, b.zoned), cmp.Compare(a.agreeing+a.taxed, b.agreeing+b.taxed), cmp.Compare(a.consistent, b.consistent)) > 0
}

func try(r *billed.Paper, m pricing.Method) attempt {
	a := attempt{flawless: true}
	a.bill, a.groups = pair(r, m)
	for i := range a.groups {
		g := &a.groups[i]
		if g.TwoSided() && g.Item.Metered() && g.Item.Zones != nil && (g.Agrees() || g.hasOurQuantity()) {
			a.zoned += len(g.Theirs)
		}
		switch {
		case !g.TwoSided():
			a.flawless = a.flawless && (g.Blocked || g.Agrees() || r.Check.Supplier.Partial && len(g.Theirs) == 0)
		case !g.Agrees():
			a.flawless = false
			a.consistent += consistentLines(g, a.bill)
			if g.RatesAgree() && g.Theirs[0].VATRate != nil {
				a.consistent++
			}
		case !g.RatesAgree():
			a.flawless = false
			a.consistent += len(g.Theirs)
		default:
			a.agreeing += len(g.Theirs)
		}
	}
	switch {
	case !vatIsOpen(r.Check):
	case !vatFollows(r, a):
		a.flawless, a.vatIsOff = false, true
	case r.Lines.Any(func(line *billed.Line) bool { return line.VATRate != nil }):
		a.taxed = 1
	default:
		// No line states a rate, so the total speaks for them all.
		a.taxed = len(r.Lines)
	}
	return a
}

func consistentLines(g *Group, bill *pricing.Bill) (count int) {
	for _, line := range g.Theirs {
		if !g.byTime() || g.Mixed || !line.Quantity.Known() || !line.Price.Known() {
			continue
		}
		share := bill.Method.DayCountOf(g.Item).Share(line.Period, bill.Plan.YearDays)
		if g.Main().Cost(line.Quantity, line.Price, share).Near(line.Net, 1) {
			count++
		}
	}
	if g.byTime() && bill.Method.DayCountOf(g.Item) == pricing.ByMonths {
		count += len(g.Theirs.Where((*billed.Line).CountsMonths))
	}
	return count
}

// vatFollows reports whether the VAT in the supplier's totals follows from the lines under the attempt's method.
func vatFollows(r *billed.Paper, a attempt) bool {
	s := r.Check.Supplier
	if !s.VAT.Known() && !s.Gross.Known() {
		return true
	}
	lines := addUp(r, a.groups, a.bill.Method.VAT, s.Partial)
	vat := s.VAT.Or(s.Gross.Sub(s.Net.Or(lines.Net)))
	return vat.Near(lines.VAT, len(r.Lines)+len(lines.Taxes))
}

// search finds the conventions under which most lines agree, the default on a
// tie. It stops at the first set under which all do.
func search(r *billed.Paper) attempt {
	best := try(r, pricing.Method{Conventions: r.Check.Conventions, Splits: r.Splits})
	if best.flawless {
		return best
	}
	c, first := choicesOf(r), true
	for m := range c.all(best.bill.Method) {
		skip := first || (len(c.zones) == 1 && best.cannotGain(m))
		first = false
		if skip {
			continue
		}
		if a := try(r, m); a.beats(best) {
			best = a
		}
		if best.flawless {
			break
		}
	}
	return best
}

// cannotGain reports whether a method differs from the attempt's only where
// that cannot make more lines agree. It does not hold for zones of heat.
func (a attempt) cannotGain(m pricing.Method) bool {
	differs := func(counts func(*Group) bool) bool {
		return slices.ContainsFunc(a.groups, func(g Group) bool { return counts(&g) && !g.Blocked && !g.Agrees() })
	}
	ours := a.bill.Method
	switch {
	case m.VAT != ours.VAT, a.vatIsOff:
		return false
	case m.BaseLoad != ours.BaseLoad:
		segments := len(a.bill.Plan.Segments(m.VAT))
		return m.DayCount != ours.DayCount || !differs(func(g *Group) bool {
			return g.Item.Per == pricing.PerHeat && (len(ours.Splits[g.Item]) < segments || len(g.Ours) != len(g.Theirs))
		})
	}
	return !differs(func(g *Group) bool { return g.Item.Unit.ByTime() || g.byTime() })
}
