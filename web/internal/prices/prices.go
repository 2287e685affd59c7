// Package prices lays out the fields for the prices that a bill or a batch lacks.
package prices

import (
	"cmp"
	"math"
	"net/url"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// Wants says which prices to ask for.
type Wants struct {
	Tariff *pricing.Tariff
	Prefix string
	// Missing is what the sheets on file lack. Owed is offered for any other period.
	Missing []verify.MissingPrice
	Owed    []pricing.Key
	// Add asks for one more period.
	Add bool
}

// WantsOf says which prices to ask for. The bill's page must be free of problems.
func WantsOf(t *billform.Typed) Wants {
	w := Wants{Tariff: t.Tariff}
	sheetOnly, err := verify.Check(withoutPrices(t), t.Find)
	if err != nil {
		return w
	}
	w.Missing = sheetOnly.Wanted()
	if t.Result != nil {
		w.Missing = append(w.Missing, t.Result.Wanted()...)
	}
	for _, line := range sheetOnly.Lines {
		w.Owed = append(w.Owed, line.Item)
	}
	for _, m := range w.Missing {
		w.Owed = append(w.Owed, m.Item)
	}
	return w
}

// withoutPrices is the check as the tariff's own sheets would have to price it.
func withoutPrices(t *billform.Typed) *pricing.Check {
	c := billform.WithoutExtras(t.Check)
	c.PricePeriods = nil
	c.Supplier = pricing.Supplier{}
	if t.Tariff.ID == pricing.OwnID {
		c.OneOffs = nil
		c.Labels = nil
	}
	return c
}

// layout has the fields that are being laid out.
type layout struct{ Values url.Values }

func (f layout) setPeriod(prefix string, p calendar.Period) {
	bind.Set(f.Values, prefix+"from", bind.Date.Format(p.From))
	bind.Set(f.Values, prefix+"to", bind.Date.Format(p.To))
}

// LayOut returns the periods that were typed, and one for each stretch that still has none. It fills in the dates of those.
func LayOut(values url.Values, w Wants, official pricing.Official) views.PriceSheet {
	f := layout{values}
	slots := f.typedSlots(w)
	if w.Tariff.ID == pricing.OwnID {
		slots = f.ownSlots(w, slots)
	} else {
		slots = f.tariffSlots(w, slots, official)
	}
	return views.PriceSheet{Tariff: w.Tariff, Prefix: w.Prefix, Slots: slots}
}

func (f layout) typedSlots(w Wants) (slots []views.PriceSlot) {
	count := (&views.Form{Values: f.Values}).Rows(w.Prefix + "price")
	for n := range min(count, pricing.MaxPricePeriods+1) {
		var days calendar.Period
		bind.Period(bind.Parsing(f.Values), w.row(n), &days) // Prices reports a bad date
		slots = append(slots, w.slot(n, days))
	}
	return slots
}

func (f layout) ownSlots(w Wants, slots []views.PriceSlot) []views.PriceSlot {
	if len(slots) == 0 {
		slots = f.withMissing(w, slots)
	}
	switch {
	case w.Add && len(slots) == 0:
		slots = append(slots, w.slot(0, calendar.Period{}))
	case w.Add:
		slots = append(slots, f.copyOfLast(w, slots))
	}
	for i := range slots {
		slots[i].Prices = f.ownFields(w.Prefix, slots[i].Prefix)
	}
	return slots
}

func (f layout) tariffSlots(w Wants, slots []views.PriceSlot, official pricing.Official) []views.PriceSlot {
	slots = f.withMissing(w, slots)
	if w.Add {
		slots = append(slots, w.slot(len(slots), calendar.Period{}))
	}
	for i := range slots {
		slots[i].Prices = f.sheetFields(w, slots[i])
		slots[i].Indices = f.indexFields(w.Tariff, slots[i], official)
		f.offerOfficialMeans(slots[i])
	}
	slices.SortStableFunc(slots, func(a, b views.PriceSlot) int { return cmp.Compare(undatedLast(a), undatedLast(b)) })
	return slots
}

func undatedLast(slot views.PriceSlot) int {
	if slot.From == 0 {
		return math.MaxInt
	}
	return int(slot.From)
}

// withMissing adds a slot for each stretch without prices, and fills in its dates.
func (f layout) withMissing(w Wants, slots []views.PriceSlot) []views.PriceSlot {
	var typed []calendar.Period
	for _, slot := range slots {
		if slot.From != 0 {
			typed = append(typed, slot.Period)
		}
	}
	for _, days := range w.stretches(typed) {
		slot := w.slot(len(slots), days)
		f.setPeriod(slot.Prefix, days)
		slots = append(slots, slot)
	}
	return slots
}

// copyOfLast fills in a further period with the prices of the last, for the days that follow it.
func (f layout) copyOfLast(w Wants, slots []views.PriceSlot) views.PriceSlot {
	last := slots[len(slots)-1]
	days := calendar.Period{To: max(w.end(), last.To)}
	if last.To != 0 && last.To < w.end() {
		days.From = last.To + 1
	}
	next := w.slot(len(slots), days)
	for _, name := range bind.Suffixes(f.Values, last.Prefix) {
		bind.Set(f.Values, next.Prefix+name, f.Values.Get(last.Prefix+name))
	}
	f.setPeriod(next.Prefix, days)
	return next
}

func (w Wants) row(n int) string { return views.Row(w.Prefix+"price", n) }

func (w Wants) slot(n int, days calendar.Period) views.PriceSlot {
	slot := views.PriceSlot{Prefix: w.row(n)}
	if days.From != 0 && days.Days() > 0 {
		slot.Period = days
	}
	return slot
}

func (w Wants) end() (last calendar.Date) {
	for _, m := range w.Missing {
		last = max(last, m.To)
	}
	return last
}

// stretches cuts the days with missing prices, beyond those typed, wherever the tariff adjusts its prices.
func (w Wants) stretches(typed []calendar.Period) []calendar.Period {
	var days []calendar.Period
	var cuts []calendar.Date
	for _, m := range w.Missing {
		item, _ := w.Tariff.Item(m.Item)
		fromTheEve := calendar.Period{From: m.From - 1, To: m.To}
		days = append(days, m.Period)
		cuts = append(cuts, w.Tariff.Adjustments(item, fromTheEve)...)
	}
	var stretches []calendar.Period
	for _, p := range calendar.Merge(days) {
		for _, open := range billform.Uncovered(p, typed) {
			stretches = append(stretches, open.Cut(cuts)...)
		}
	}
	return stretches[:min(len(stretches), pricing.MaxPricePeriods)]
}
