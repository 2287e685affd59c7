package verify

import (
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

// attempt is the bill under one method, paired with the supplier's lines.
type attempt struct {
	bill   *pricing.Bill
	groups []group
	// agreeing counts lines. sound breaks ties: it counts the wrong lines whose own arithmetic fits the day count.
	agreeing, sound int
	flawless        bool
}

func (a attempt) beats(b attempt) bool {
	return a.agreeing > b.agreeing || (a.agreeing == b.agreeing && a.sound > b.sound)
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
	if vatOpen {
		if r.vatFits(a) {
			a.agreeing++
		} else {
			a.flawless = false
		}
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
// tie. They touch different lines, so each is settled in turn.
func (r *run) search(splits map[*pricing.Item][]pricing.Interval) attempt {
	vatOpen := r.check.Conventions.VAT == "" && len(law.VATChanges(r.check.Period)) > 0
	best := r.try(pricing.Method{Conventions: r.check.Conventions, Splits: splits}, vatOpen)
	if best.flawless {
		return best
	}
	vary := func(change func(*pricing.Method)) attempt {
		m := best.bill.Method
		change(&m)
		a := r.try(m, vatOpen)
		if a.beats(best) {
			best = a
		}
		return a
	}
	c, byDayCount := r.choices(), []attempt{best}
	for _, count := range c.dayCounts[1:] {
		if !best.flawless {
			byDayCount = append(byDayCount, vary(func(m *pricing.Method) { m.DayCount = count }))
		}
	}
	if exceptions := r.exceptions(best, byDayCount); exceptions != nil {
		vary(func(m *pricing.Method) { m.DayCounts = exceptions })
	}
	first := best.bill.Method
	for _, vat := range c.vat {
		for _, zones := range c.zones {
			for _, load := range c.loads {
				if tried := vat == first.VAT && zones == first.Zones && load.Equal(first.BaseLoad); !tried && !best.flawless {
					vary(func(m *pricing.Method) { m.VAT, m.Zones, m.BaseLoad = vat, zones, load })
				}
			}
		}
	}
	// Zones by time are the one place where the day count reaches the heat.
	for _, count := range c.dayCounts {
		if len(c.zones) > 1 && !best.flawless {
			vary(func(m *pricing.Method) { m.Zones, m.DayCount = pricing.ByTime, count })
		}
	}
	return best
}

// exceptions finds the items whose lines all agree under another day count:
// a bill may well count capacity by days and the meter by months.
func (r *run) exceptions(best attempt, others []attempt) map[*pricing.Item]pricing.DayCount {
	var found map[*pricing.Item]pricing.DayCount
	for _, item := range r.tariff.Items {
		agrees := func(a attempt) bool {
			return !slices.ContainsFunc(a.groups, func(g group) bool {
				return g.item == item && !g.blocked && len(g.ours) > 0 && len(g.theirs) > 0 && !g.agrees()
			})
		}
		if !item.Unit.ByTime() || agrees(best) {
			continue
		}
		if i := slices.IndexFunc(others, agrees); i >= 0 {
			if found == nil {
				found = map[*pricing.Item]pricing.DayCount{}
			}
			found[item] = others[i].bill.Method.DayCount
		}
	}
	return found
}

// zoneItem returns the item whose brackets of capacity can also be read as zones, or nil.
func (r *run) zoneItem() *pricing.Item {
	for _, item := range r.tariff.Items {
		if item.Per == pricing.PerCapacity && item.By == string(pricing.PerCapacity) &&
			slices.ContainsFunc(r.plan.Rows(item, r.check.Period), func(row string) bool { return row != "1" }) {
			return item
		}
	}
	return nil
}

// readAsZones switches to the zone reading if the supplier's lines add up to it.
func (r *run) readAsZones() {
	item := r.zoneItem()
	if item == nil || len(r.linesOf(item)) == 0 {
		return
	}
	lines := group{theirs: r.linesOf(item)}
	zoned := r.plan.Change(r.plan.Book, item)
	for _, count := range r.choices().dayCounts {
		m := pricing.Method{Conventions: r.check.Conventions}
		m.DayCount = count
		net, charges := netOf(zoned.Bill(m), item)
		if asBrackets, _ := netOf(r.plan.Bill(m), item); net.Near(lines.theirNet(), charges) && !net.Near(asBrackets, charges) {
			for _, b := range lines.theirs {
				b.row = ""
			}
			r.plan = zoned
			r.giveRows(item)
			return
		}
	}
}

func netOf(b *pricing.Bill, item *pricing.Item) (net exact.Money, charges int) {
	for _, c := range b.Charges {
		if c.Item == item {
			net, charges = net.Add(c.Net), charges+1
		}
	}
	return net, charges
}
