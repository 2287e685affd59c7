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
	// agreeing counts the lines that agree, and taxed adds to it where the VAT total follows from the lines.
	agreeing, taxed int
	// consistent breaks ties: it counts the wrong lines whose own arithmetic fits the day count.
	consistent int
	flawless   bool
}

func (a attempt) beats(b attempt) bool {
	return cmp.Or(cmp.Compare(a.agreeing+a.taxed, b.agreeing+b.taxed), cmp.Compare(a.consistent, b.consistent)) > 0
}

// agreesOn reports whether no line of an item that has a counterpart differs from it.
func (a attempt) agreesOn(item *pricing.Item) bool {
	return !slices.ContainsFunc(a.groups, func(g Group) bool { return g.Item == item && g.differs() })
}

func try(r *billed.Reading, m pricing.Method) attempt {
	a := attempt{bill: r.Bill(m), flawless: true}
	a.groups = pair(r, a.bill)
	for i := range a.groups {
		g := &a.groups[i]
		switch {
		case !g.TwoSided():
		case !g.Agrees():
			a.flawless = false
			a.consistent += consistentLines(g, a.bill)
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
		a.flawless = false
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
		if !g.Item.Unit.ByTime() || !line.Quantity.Known() || !line.Price.Known() {
			continue
		}
		share := bill.Method.DayCountOf(g.Item).Share(line.Period, bill.Plan.YearDays)
		if g.Main().Cost(line.Quantity, line.Price, share).Near(line.Net, 1) {
			count++
		}
	}
	return count
}

// vatFollows reports whether the VAT in the supplier's totals follows from the lines under the attempt's method.
func vatFollows(r *billed.Reading, a attempt) bool {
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
func search(r *billed.Reading) attempt {
	best := try(r, pricing.Method{Conventions: r.Check.Conventions, Splits: r.Splits})
	if best.flawless {
		return best
	}
	// Numbers compare by identity here, which is enough: the base loads come from one list.
	tried := map[pricing.Conventions]attempt{best.bill.Method.Conventions: best}
	tryOnce := func(m pricing.Method) attempt {
		a, seen := tried[m.Conventions]
		if !seen {
			a = try(r, m)
			tried[m.Conventions] = a
		}
		return a
	}
	c := choicesOf(r.Plan)
	for m := range c.all(best.bill.Method) {
		if len(c.zones) == 1 && best.cannotGain(m) {
			continue
		}
		if a := tryOnce(m); a.beats(best) {
			best = a
		}
		if best.flawless {
			return best
		}
	}
	// A bill may well count capacity by days and the meter by months.
	exceptions := map[*pricing.Item]pricing.DayCount{}
	for _, item := range r.Tariff().Items {
		if !item.Unit.ByTime() || best.agreesOn(item) {
			continue
		}
		for _, count := range c.dayCounts {
			m := best.bill.Method
			m.DayCount = count
			if tryOnce(m).agreesOn(item) {
				exceptions[item] = count
				break
			}
		}
	}
	if len(exceptions) == 0 {
		return best
	}
	m := best.bill.Method
	m.DayCounts = exceptions
	return try(r, m)
}

// cannotGain reports whether a method differs from the attempt's only where
// that cannot make more lines agree. It does not hold for zones of heat.
func (a attempt) cannotGain(m pricing.Method) bool {
	differs := func(counts func(*Group) bool) bool {
		return slices.ContainsFunc(a.groups, func(g Group) bool { return counts(&g) && g.differs() })
	}
	ours := a.bill.Method
	switch {
	case m.VAT != ours.VAT:
		return false
	case m.BaseLoad != ours.BaseLoad:
		segments := len(a.bill.Plan.Segments(m.VAT))
		return m.DayCount != ours.DayCount || !differs(func(g *Group) bool {
			return g.Item.Per == pricing.PerHeat && (len(ours.Splits[g.Item]) < segments || len(g.Ours) != len(g.Theirs))
		})
	}
	return !differs(func(g *Group) bool { return g.Item.Unit.ByTime() })
}
