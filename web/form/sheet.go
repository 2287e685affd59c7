package form

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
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

// Sheet lays out the fields for prices: the periods that were typed, and one
// with its dates filled in for each stretch that still has none.
func (f *Fields) Sheet(w Wants, official pricing.Official) views.PriceSheet {
	t, group := w.Tariff, w.Prefix+"price"
	sheet := views.PriceSheet{Tariff: t, Prefix: w.Prefix}
	var typed []calendar.Period
	add := func(p calendar.Period) string {
		at := views.Row(group, len(sheet.Slots))
		sheet.Slots = append(sheet.Slots, views.PriceSlot{Prefix: at})
		if p.From != 0 && p.Days() > 0 {
			sheet.Slots[len(sheet.Slots)-1].Period, typed = p, append(typed, p)
		}
		return at
	}
	for n := range min((&views.Form{Values: f.Values}).Rows(group), pricing.MaxPricePeriods+1) {
		add((&Fields{Values: f.Values}).Period(views.Row(group, n)))
	}
	own := t.ID == pricing.OwnID
	if !own || len(sheet.Slots) == 0 {
		for _, p := range w.stretches(typed) {
			f.setPeriod(add(p), p)
		}
	}
	if own && len(sheet.Slots) > 0 {
		// A new period starts as a copy of the last.
		last, end := sheet.Slots[len(sheet.Slots)-1], w.end()
		if w.Add {
			next := calendar.Period{To: max(end, last.To)}
			if last.To != 0 && last.To < end {
				next.From = last.To + 1
			}
			at := add(next)
			for _, name := range f.under(last.Prefix) {
				f.set(at+name, f.Values.Get(last.Prefix+name))
			}
			f.setPeriod(at, next)
		}
	} else if w.Add {
		add(calendar.Period{})
	}
	for i := range sheet.Slots {
		if slot := &sheet.Slots[i]; own {
			slot.Prices = f.ownFields(w.Prefix, slot.Prefix)
		} else {
			slot.Prices = f.sheetFields(w, *slot)
			slot.Indices = f.indexFields(t, *slot, official)
		}
	}
	if !own {
		slices.SortStableFunc(sheet.Slots, func(a, b views.PriceSlot) int { return cmp.Compare(uint32(a.From-1), uint32(b.From-1)) }) // undated last
	}
	return sheet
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
		days, cuts = append(days, m.Period), append(cuts, w.Tariff.Adjustments(item, calendar.Period{From: m.From - 1, To: m.To})...)
	}
	var stretches []calendar.Period
	for _, p := range calendar.Merge(days) {
		for _, open := range without(p, typed) {
			stretches = append(stretches, open.Cut(cuts)...)
		}
	}
	return stretches[:min(len(stretches), pricing.MaxPricePeriods)]
}

func (f *Fields) sheetFields(w Wants, slot views.PriceSlot) []views.PriceField {
	t := w.Tariff
	var keys []pricing.Key
	for _, m := range w.Missing {
		if m.Overlaps(slot.Period) {
			keys = append(keys, m.Item)
		}
	}
	if len(keys) == 0 || f.ticked(slot.Prefix+"override") {
		keys = append(keys, w.Owed...)
	}
	for _, key := range f.under(slot.Prefix + "p.") {
		keys = append(keys, pricing.Key(key))
	}
	order := t.Keys()
	slices.SortFunc(keys, func(a, b pricing.Key) int {
		return cmp.Or(slices.Index(order, a)-slices.Index(order, b), cmp.Compare(a, b))
	})
	var fields []views.PriceField
	for _, key := range slices.Compact(keys) {
		field := views.PriceField{Name: pricing.Name{Item: key}, Units: unitsOf(t, key)}
		if item, row := t.Item(key); item != nil {
			field.Name = t.NameOf(item, row)
			field.Item = key
		}
		fields = append(fields, field)
	}
	return fields
}

// ownFields offers the usual prices, any others that were typed, and always an empty further one.
func (f *Fields) ownFields(prefix, at string) []views.PriceField {
	offered := slices.Clone(ownPrices)
	offer := func(key pricing.Key) {
		if !slices.ContainsFunc(offered, func(p ownPrice) bool { return p.key == key }) {
			offered = append(offered, ownPrice{key, pricing.PriceUnits, true, true})
		}
	}
	for _, name := range f.under(prefix + "price.") {
		if _, key, isPrice := strings.Cut(name, ".p."); isPrice && len(offered) < 64 {
			offer(pricing.Key(key))
		}
	}
	for n := '2'; n < '9' && f.Values.Has(at+"p.extra"+string(n)); n++ {
		offer(pricing.Key("extra" + string(n+1)))
	}
	fields := make([]views.PriceField, len(offered))
	for i, p := range offered {
		name := pricing.Name{Item: p.key, Label: pricing.Text{DE: f.Values.Get(prefix + "label." + string(p.key))}}
		fields[i] = views.PriceField{Name: name, Units: p.units, Rare: p.rare, Free: p.free}
	}
	return fields
}

// indexFields asks for what the clauses of a slot's prices need, and prefills the official means.
func (f *Fields) indexFields(t *pricing.Tariff, slot views.PriceSlot, official pricing.Official) []views.IndexField {
	var fields []views.IndexField
	ask := func(symbol string, unit pricing.PriceUnit) {
		if slices.ContainsFunc(fields, func(x views.IndexField) bool { return x.Symbol == symbol }) {
			return
		}
		field := views.IndexField{Symbol: symbol, Index: t.Index(symbol), Unit: unit}
		if x := field.Index; x != nil && x.Symbol == symbol && slot.From != 0 {
			field.Months = x.MonthsFor(t.LastAdjustment(slot.From))
			field.Official = x.Mean(official, field.Months)
			if field.Official.Known() && !f.ticked(slot.Prefix+"indexed") {
				f.set(slot.Prefix+"i."+symbol, text.Typed(field.Official))
				f.set(slot.Prefix+"o."+symbol, text.Typed(field.Official))
			}
		}
		fields = append(fields, field)
	}
	for _, price := range slot.Prices {
		if c := t.ClauseOf(price.Item); c != nil {
			_, missing := t.Values(c, price.Item, nil, slot.From.Year())
			for _, symbol := range missing {
				ask(symbol, price.Units[0])
			}
		}
	}
	for _, symbol := range f.under(slot.Prefix + "i.") {
		ask(symbol, pricing.Euros)
	}
	return fields
}
