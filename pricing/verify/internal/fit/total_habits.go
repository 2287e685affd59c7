package fit

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/habit"
)

// option is one way to price an item's charges, and how far it moves a total.
type option struct {
	count   pricing.DayCount
	way     habit.Way
	cutting int
	cents   int
}

// withHabits returns the bill whose habits give a total, or nil.
func withHabits(fits []*Fit, counts []pricing.DayCount, m measure, target exact.Money, cents int) *Fit {
	for _, f := range fits {
		// The options cover the day counts, unless those also spread the limits of heat.
		if f.Bill.Method.DayCount != counts[0] && f.Bill.Method.Zones != pricing.ByTime {
			continue
		}
		chosen := chooseOptions(f.Bill, counts, m, target.Sub(m.total(f.Totals)).InCents(), cents)
		if chosen == nil {
			continue
		}
		method := f.Bill.Method
		method.DayCounts = map[*pricing.Item]pricing.DayCount{}
		for item, o := range chosen {
			if item.Unit.ByTime() && o.count != method.DayCount {
				method.DayCounts[item] = o.count
			}
		}
		return repriced(f, method, func(item *pricing.Item) (habit.Way, int) { return chosen[item].way, chosen[item].cutting })
	}
	return nil
}

// repriced makes a bill again, with each item priced in a way.
func repriced(f *Fit, method pricing.Method, wayOf func(*pricing.Item) (way habit.Way, cutting int)) *Fit {
	again := of(f.Paper, f.Plan.Bill(method))
	again.Habits = map[*pricing.Charge]Habitual{}
	for _, charges := range byItem(again.Bill, everyCharge) {
		item := charges[0].Item
		way, cutting := wayOf(item)
		setting := habit.Setting{Plan: f.Plan, DayCount: method.DayCountOf(item)}
		spread(charges, priced{way, netIn(setting, way, cuttings(charges, nil)[cutting])}, again.Habits)
	}
	again.Totals = again.Bill.Totals()
	return again
}

func byItem(bill *pricing.Bill, counts func(*pricing.Charge) bool) (sets [][]*pricing.Charge) {
	for i := range bill.Charges {
		c := &bill.Charges[i]
		if !counts(c) || c.Item.Per == pricing.PerEvent || !isMultiplied(c) {
			continue
		}
		at := slices.IndexFunc(sets, func(set []*pricing.Charge) bool { return set[0].Item == c.Item })
		if at < 0 {
			at, sets = len(sets), append(sets, nil)
		}
		sets[at] = append(sets[at], c)
	}
	return sets
}

// chooseOptions finds for each item an option so that together they move a total by some cents. One
// way for the whole bill comes first. Then each item may have a single habit of its own.
func chooseOptions(bill *pricing.Bill, counts []pricing.DayCount, m measure, wanted, cents int) map[*pricing.Item]option {
	sets := byItem(bill, m.counts)
	options := make([][]option, len(sets))
	for i, charges := range sets {
		options[i] = optionsOf(bill.Plan, charges, counts, m)
	}
	picks := pickAlike(options, wanted, 1)
	if picks == nil {
		picks = pickAlike(options, wanted, cents)
	}
	if picks == nil {
		picks = pickAny(options, wanted, cents)
	}
	if picks == nil {
		return nil
	}
	chosen := map[*pricing.Item]option{}
	for i, charges := range sets {
		chosen[charges[0].Item] = picks[i]
	}
	return chosen
}

// wholeBillWays lists the ways of charges by time, and then those that only round the heat.
var wholeBillWays = slices.Concat([]habit.Way{{}}, habit.Lawful(pricing.PerYear), habit.Lawful(pricing.PerMWh))

// optionsOf has the same length and order for every item.
func optionsOf(plan *pricing.Plan, charges []*pricing.Charge, counts []pricing.DayCount, m measure) (options []option) {
	var exactNet exact.Money
	for _, c := range charges {
		exactNet = exactNet.Add(m.of(c, c.Net))
	}
	all := cuttings(charges, nil)
	for _, w := range wholeBillWays {
		for _, count := range counts {
			for _, cutting := range [...]int{len(all) - 1, 0} {
				setting, net := habit.Setting{Plan: plan, DayCount: count}, exact.NoMoney
				for i := range all[cutting] {
					piece := &all[cutting][i]
					net = net.Add(m.of(&piece.Charge, setting.Net(w, piece)))
				}
				options = append(options, option{count, w, cutting, net.Sub(exactNet).InCents()})
			}
		}
	}
	return options
}

func pickAlike(options [][]option, wanted, cents int) []option {
	if len(options) == 0 {
		return nil
	}
	for at := range options[0] {
		picks, sum := make([]option, len(options)), 0
		for i := range options {
			picks[i] = options[i][at]
			sum += picks[i].cents
		}
		if max(sum-wanted, wanted-sum) <= cents {
			return picks
		}
	}
	return nil
}

// mostSums bounds the search on a tariff with very many items.
const mostSums = 20_000

// pickAny goes through the items and keeps the first picks that reach each sum.
func pickAny(options [][]option, wanted, cents int) []option {
	type path struct {
		sum   int
		picks []option
	}
	paths := []path{{}}
	for _, ofItem := range options {
		var longer []path
		seen := map[int]bool{}
		for _, o := range ofItem {
			for _, p := range paths {
				if o.way.Size() <= 1 && !seen[p.sum+o.cents] && len(longer) < mostSums {
					seen[p.sum+o.cents] = true
					longer = append(longer, path{p.sum + o.cents, append(slices.Clip(p.picks), o)})
				}
			}
		}
		paths = longer
	}
	at := slices.IndexFunc(paths, func(p path) bool { return max(p.sum-wanted, wanted-p.sum) <= cents })
	if at < 0 {
		return nil
	}
	return paths[at].picks
}
