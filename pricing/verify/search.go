package verify

import (
	"cmp"
	"iter"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// choices lists the values of each convention that are not pinned and can change the bill.
type choices struct {
	dayCounts []pricing.DayCount
	loads     []exact.Number
	vat       []pricing.VATMethod
	zones     []pricing.ZoneMethod
}

func (r *run) choices() choices {
	pinned := r.check.Conventions
	first := pinned.OrDefault()
	c := choices{[]pricing.DayCount{first.DayCount}, []exact.Number{first.BaseLoad}, []pricing.VATMethod{first.VAT}, []pricing.ZoneMethod{first.Zones}}
	segments := r.plan.Segments(pricing.SplitVAT)
	for _, count := range pricing.DayCounts[1:] {
		same := func(other pricing.DayCount) bool {
			return len(r.plan.Extras) == 0 && !slices.ContainsFunc(segments, func(s pricing.Segment) bool {
				return count.Share(s.Period, r.plan.YearDays).Reduced() != other.Share(s.Period, r.plan.YearDays).Reduced()
			})
		}
		if pinned.DayCount == "" && !slices.ContainsFunc(c.dayCounts, same) {
			c.dayCounts = append(c.dayCounts, count)
		}
	}
	if !pinned.BaseLoad.Known() && len(segments) > 1 {
		c.loads = append(c.loads, pricing.ByDays)
	}
	if pinned.VAT == "" && len(law.VATChanges(r.check.Period)) > 0 {
		c.vat = append(c.vat, pricing.EndOfPeriod)
	}
	if pinned.Zones == "" && r.tariff.HasHeatZones() {
		c.zones = append(c.zones, pricing.ByTime)
	}
	return c
}

// all yields a method under every combination of the choices, the default first.
func (c choices) all(m pricing.Method) iter.Seq[pricing.Method] {
	return func(yield func(pricing.Method) bool) {
		for _, m.VAT = range c.vat {
			for _, m.Zones = range c.zones {
				for _, m.BaseLoad = range c.loads {
					for _, m.DayCount = range c.dayCounts {
						if !yield(m) {
							return
						}
					}
				}
			}
		}
	}
}

// attempt is the bill under one method, paired with the supplier's lines.
type attempt struct {
	bill   *pricing.Bill
	groups []group
	// agreeing counts lines. sound breaks ties: it counts the wrong lines whose own arithmetic fits the day count.
	agreeing, sound int
	// taxed counts for a VAT total that follows from the lines.
	taxed    int
	flawless bool
}

func (a attempt) beats(b attempt) bool {
	return cmp.Or(a.agreeing+a.taxed-b.agreeing-b.taxed, a.sound-b.sound) > 0
}

// agreesOn reports whether no line of an item that has a counterpart differs from it.
func (a attempt) agreesOn(item *pricing.Item) bool {
	return !slices.ContainsFunc(a.groups, func(g group) bool { return g.item == item && g.differs() })
}

func (g *group) differs() bool {
	return !g.blocked && len(g.ours) > 0 && len(g.theirs) > 0 && !g.agrees()
}

func (r *run) try(m pricing.Method, vatOpen bool) attempt {
	a := attempt{bill: r.plan.Bill(m), flawless: true}
	// A line that is taken as billed replaces whatever we priced of it.
	for i := range r.theirs {
		if b := &r.theirs[i]; b.state == asBilled && b.item != nil && b.item.Optional() && b.item.Per != pricing.PerEvent {
			a.bill.Charges = slices.DeleteFunc(a.bill.Charges, func(c pricing.Charge) bool { return c.Item == b.item && c.Overlaps(b.Period) })
		}
	}
	a.groups = r.pair(a.bill)
	for i := range a.groups {
		switch g := &a.groups[i]; {
		case g.blocked || len(g.ours) == 0 || len(g.theirs) == 0:
		case !g.agrees():
			a.flawless = false
			a.sound += r.soundLines(g, a.bill.Method)
		case !g.ratesAgree():
			a.flawless = false
			a.sound += len(g.theirs)
		default:
			a.agreeing += len(g.theirs)
		}
	}
	switch {
	case !vatOpen:
	case !r.vatFits(a):
		a.flawless = false
	case slices.ContainsFunc(r.theirs, func(b billed) bool { return b.VATRate != nil }):
		a.taxed = 1
	default:
		// No line states a rate, so the total speaks for them all.
		a.taxed = len(r.theirs)
	}
	return a
}

func (r *run) soundLines(g *group, m pricing.Method) (n int) {
	for _, b := range g.theirs {
		if g.item.Unit.ByTime() && b.Quantity.Known() && b.Price.Known() &&
			g.main().Cost(b.Quantity, b.Price, m.DayCountOf(g.item).Share(b.Period, r.plan.YearDays)).Near(b.Net, 1) {
			n++
		}
	}
	return n
}

// vatFits reports whether the VAT in the supplier's totals follows from the lines under the attempt's method.
func (r *run) vatFits(a attempt) bool {
	s := r.check.Supplier
	lines := r.linesTotal(a.groups, a.bill.Method.VAT, s.Partial)
	if !s.VAT.Known() && !s.Gross.Known() {
		return true
	}
	return s.VAT.Or(s.Gross.Sub(s.Net.Or(lines.Net))).Near(lines.VAT, len(r.theirs)+len(lines.Taxes))
}

// search finds the conventions under which most lines agree, the default on a
// tie. It stops at the first set under which all do.
func (r *run) search(splits map[*pricing.Item][]pricing.Interval) attempt {
	vatOpen := r.check.Conventions.VAT == "" && len(law.VATChanges(r.check.Period)) > 0
	best := r.try(pricing.Method{Conventions: r.check.Conventions, Splits: splits}, vatOpen)
	if best.flawless {
		return best
	}
	// Numbers compare by identity here, which is enough: the base loads come from one list.
	c, tried := r.choices(), map[pricing.Conventions]attempt{}
	try := func(m pricing.Method) attempt {
		a, seen := tried[m.Conventions]
		if !seen {
			a = r.try(m, vatOpen)
			tried[m.Conventions] = a
		}
		return a
	}
	first := best.bill.Method
	tried[first.Conventions] = best
	for m := range c.all(first) {
		if len(c.zones) == 1 && best.cannotGain(m) {
			continue
		}
		if a := try(m); a.beats(best) {
			if best = a; best.flawless {
				return best
			}
		}
	}
	// A bill may well count capacity by days and the meter by months.
	m := best.bill.Method
	exceptions := map[*pricing.Item]pricing.DayCount{}
	for _, item := range r.tariff.Items {
		for _, m.DayCount = range c.dayCounts {
			if item.Unit.ByTime() && exceptions[item] == "" && !best.agreesOn(item) && try(m).agreesOn(item) {
				exceptions[item] = m.DayCount
			}
		}
	}
	if m = best.bill.Method; len(exceptions) > 0 {
		m.DayCounts = exceptions
		return r.try(m, vatOpen)
	}
	return best
}

// cannotGain reports whether a method differs from the attempt's only where
// that cannot make more lines agree. It does not hold for zones of heat.
func (a attempt) cannotGain(m pricing.Method) bool {
	differs := func(counts func(*group) bool) bool {
		return slices.ContainsFunc(a.groups, func(g group) bool { return counts(&g) && g.differs() })
	}
	ours := a.bill.Method
	switch {
	case m.VAT != ours.VAT:
		return false
	case m.BaseLoad != ours.BaseLoad:
		segments := len(a.bill.Plan.Segments(m.VAT))
		return m.DayCount != ours.DayCount || !differs(func(g *group) bool {
			return g.item.Per == pricing.PerHeat && (len(ours.Splits[g.item]) < segments || len(g.ours) != len(g.theirs))
		})
	}
	return !differs(func(g *group) bool { return g.item.Unit.ByTime() })
}
