package views

import (
	"maps"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/baseline"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// BaselineView tells what the price rises cost on stored bills.
type BaselineView struct {
	Form *Form
	// Back is the page of the link or the batch.
	Back    string
	IsBatch bool
	Groups  []BaselineGroup
	// Sum is nil until earlier prices are given. LeftOut counts a batch's rows that go into no sum.
	Sum              *baseline.Sum
	LeftOut          int
	Example, HasGaps bool
	Today            calendar.Date
}

// BaselineGroup is the bills that share one set of earlier prices.
type BaselineGroup struct {
	// Prefix stands before the names of its fields.
	Title, Prefix string
	Slots         []baseline.Slot
}

// shownEntries is the number of bills that the page lists. The CSV file has all.
const shownEntries = 100

// fieldsFor adds a slot for each price that was typed for an item which the bills no longer have, so that it can be removed.
func (g BaselineGroup) fieldsFor(f *Form) []baseline.Slot {
	slots := slices.Clone(g.Slots)
	for _, name := range slices.Sorted(maps.Keys(f.Values)) {
		key, isPrice := strings.CutPrefix(name, g.Prefix+"baseline.p.")
		isShown := slices.ContainsFunc(slots, func(s baseline.Slot) bool { return string(s.Key) == key })
		if isPrice && !isShown {
			slots = append(slots, baseline.Slot{Key: pricing.Key(key), Name: pricing.Name{Item: pricing.Key(key)}})
		}
	}
	return slots
}

func slotField(p Page, g BaselineGroup, s baseline.Slot) field {
	d := field{
		name:     g.Prefix + "baseline.p." + string(s.Key),
		label:    p.Name(s.Name),
		context:  g.Title,
		unitName: g.Prefix + "baseline.u." + string(s.Key),
		units:    priceUnitOptions(p, pricing.CentsPerKWh, pricing.PriceUnits),
	}
	if s.Price.Known() {
		d.hint = p.T("Berechnet sind %s.", "%s is charged.", p.Price(s.Price))
		d.units = priceUnitOptions(p, s.Price.Unit, s.Price.Unit.Alike())
	}
	return d
}

var standingTones = map[baseline.Standing]string{baseline.Open: "calm", baseline.MayHavePassed: "open", baseline.Passed: "bad"}
