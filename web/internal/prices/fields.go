package prices

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/billform"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

func (f layout) sheetFields(w Wants, slot views.PriceSlot) []views.PriceField {
	t := w.Tariff
	var keys []pricing.Key
	for _, m := range w.Missing {
		if m.Overlaps(slot.Period) {
			keys = append(keys, m.Item)
		}
	}
	if len(keys) == 0 || f.Values.Has(slot.Prefix+"override") {
		keys = append(keys, w.Owed...)
	}
	for _, key := range bind.Suffixes(f.Values, slot.Prefix+"p.") {
		keys = append(keys, pricing.Key(key))
	}
	order := t.Keys()
	slices.SortFunc(keys, func(a, b pricing.Key) int {
		return cmp.Or(slices.Index(order, a)-slices.Index(order, b), cmp.Compare(a, b))
	})
	var fields []views.PriceField
	for _, key := range slices.Compact(keys) {
		field := views.PriceField{Name: pricing.Name{Item: key}, Units: billform.UnitsOf(t, key)}
		item, row := t.Item(key)
		if item != nil {
			field.Name = t.NameOf(item, row)
			field.Item = key
		}
		fields = append(fields, field)
	}
	return fields
}

// mostOwnPrices keeps a forged form from making a huge page.
const mostOwnPrices = 64

// ownFields offers the usual prices, any others that were typed, and always an empty further one.
func (f layout) ownFields(prefix, at string) []views.PriceField {
	offered := slices.Clone(billform.OwnPrices)
	for _, name := range bind.Suffixes(f.Values, prefix+"price.") {
		_, key, isPrice := strings.Cut(name, ".p.")
		if isPrice && len(offered) < mostOwnPrices {
			offered = withFreePrice(offered, pricing.Key(key))
		}
	}
	for n := 2; n < 9 && f.Values.Has(at+"p.extra"+strconv.Itoa(n)); n++ {
		offered = withFreePrice(offered, pricing.Key("extra"+strconv.Itoa(n+1)))
	}
	fields := make([]views.PriceField, len(offered))
	for i, p := range offered {
		name := pricing.Name{Item: p.Key, Label: pricing.Text{DE: f.Values.Get(prefix + "label." + string(p.Key))}}
		fields[i] = views.PriceField{Name: name, Units: p.Units, Rare: p.Rare, Free: p.Free}
	}
	return fields
}

func withFreePrice(offered []billform.OwnPrice, key pricing.Key) []billform.OwnPrice {
	if slices.ContainsFunc(offered, func(p billform.OwnPrice) bool { return p.Key == key }) {
		return offered
	}
	return append(offered, billform.OwnPrice{Key: key, Units: pricing.PriceUnits, Rare: true, Free: true})
}

// indexFields asks for what the clauses of a slot's prices need, and for any other value that was typed.
func (f layout) indexFields(t *pricing.Tariff, slot views.PriceSlot, official pricing.Official) []views.IndexField {
	var fields []views.IndexField
	ask := func(symbol string, unit pricing.PriceUnit) {
		if slices.ContainsFunc(fields, func(x views.IndexField) bool { return x.Symbol == symbol }) {
			return
		}
		index := t.Index(symbol)
		field := views.IndexField{Symbol: symbol, Index: index, Unit: unit}
		if index != nil && index.Symbol == symbol && slot.From != 0 {
			field.Months = index.MonthsFor(t.LastAdjustment(slot.From))
			field.Official = index.Mean(official, field.Months)
		}
		fields = append(fields, field)
	}
	for _, price := range slot.Prices {
		clause := t.ClauseOf(price.Item)
		if clause == nil {
			continue
		}
		_, missing := t.Values(clause, price.Item, nil, slot.From.Year())
		for _, symbol := range missing {
			ask(symbol, price.Units[0])
		}
	}
	for _, symbol := range bind.Suffixes(f.Values, slot.Prefix+"i.") {
		ask(symbol, pricing.Euros)
	}
	return fields
}

// offerOfficialMeans prefills a slot's index values, until the user has typed one.
func (f layout) offerOfficialMeans(slot views.PriceSlot) {
	if billform.HasTypedIndex(bind.Parsing(f.Values).Under(slot.Prefix)) {
		return
	}
	for _, index := range slot.Indices {
		if index.Official.Known() {
			bind.Set(f.Values, slot.Prefix+"i."+index.Symbol, text.Typed(index.Official))
			bind.Set(f.Values, slot.Prefix+"o."+index.Symbol, text.Typed(index.Official))
		}
	}
}
