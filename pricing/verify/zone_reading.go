package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
)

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
	brackets, lines := r.plan, slices.Clone(r.theirs)
	// A further line beside those that agree is a further zone, so it counts against brackets.
	agrees := func() bool {
		return slices.ContainsFunc(r.choices().dayCounts, func(count pricing.DayCount) bool {
			m := pricing.Method{Conventions: r.check.Conventions}
			m.DayCount = count
			a := r.try(m, false)
			return a.agreesOn(item) && !slices.ContainsFunc(a.groups, func(g group) bool { return g.item == item && !g.blocked && len(g.ours) == 0 })
		})
	}
	if agrees() {
		return
	}
	for _, b := range r.linesOf(item) {
		b.row = ""
	}
	r.plan = brackets.Change(brackets.Book, item)
	if r.giveRows(item); len(r.plan.Bill(pricing.Method{}).Gaps) > len(brackets.Bill(pricing.Method{}).Gaps) || !agrees() {
		r.plan, r.theirs = brackets, lines
	}
}
