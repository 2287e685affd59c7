package pricing

import (
	"iter"
	"slices"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Book holds every known price of a tariff: printed, typed and derived. It is
// read-only, so the rows of a batch can share one.
type Book struct {
	Tariff *Tariff
	rates  [][]*Rate // by item
}

// NewBook validates the customer's price periods and adds them to the sheet's.
func NewBook(t *Tariff, periods []PricePeriod) (*Book, error) {
	v := &validator{}
	v.count("price_periods", len(periods), MaxPricePeriods)
	if len(v.List) > 0 {
		return nil, v.List
	}
	b := (&Book{t, t.sheet}).copy()
	var indexed []int
	for i, p := range periods {
		path := problem.At("price_periods", i, "")
		v.count(path+".prices", len(p.Prices), maxItems*2)
		v.count(path+".indices", len(p.Indices), maxItems*2)
		if !v.period(path, p.Period) {
			continue
		}
		if len(p.Prices)+len(p.Indices) == 0 {
			v.Add(path+".prices", problem.NoPrices)
		}
		for _, key := range sortedKeys(p.Prices) {
			b.addTyped(v, p, key, path+".prices."+string(key))
		}
		if len(p.Indices) > 0 {
			indexed = append(indexed, i)
		}
	}
	// Deriving is the one costly step, and an inline tariff may come from anybody.
	const mostFormulaText = 300_000
	if perPeriod := t.formulaText(); len(indexed)*perPeriod > mostFormulaText {
		v.count("price_periods", len(indexed), mostFormulaText/perPeriod)
		return nil, v.List
	}
	// In date order, because a chained clause starts from the period before.
	slices.SortStableFunc(indexed, func(x, y int) int { return int(periods[x].From - periods[y].From) })
	for _, i := range indexed {
		b.addDerived(v, periods[i], problem.At("price_periods", i, "indices"))
	}
	if len(v.List) > 0 {
		return nil, v.List
	}
	return b, nil
}

func (b *Book) copy() *Book {
	rates := make([][]*Rate, len(b.Tariff.Items))
	for i := range b.rates {
		rates[i] = slices.Clip(b.rates[i])
	}
	return &Book{b.Tariff, rates}
}

func (b *Book) addTyped(v *validator, p PricePeriod, key Key, field string) {
	item, row := b.Tariff.Item(key)
	price := p.Prices[key]
	switch {
	case item == nil || (row != "" && !item.HasRow(row)):
		v.Add(field, problem.UnknownItem, names(b.Tariff.Keys())...)
	case !price.Known():
		v.Add(field, problem.Required)
	case !price.Unit.Fits(item.Unit):
		v.AddErr(field, WrongUnit(item.Unit.Alike()...))
	case price.Value.Sign() < 0 && !item.Credit:
		v.Add(field, problem.Negative)
	default:
		rate := &Rate{Period: p.Period, Price: price, Source: Typed, row: row, rank: typed, field: field}
		rate.Gross, rate.contains = p.Gross && !item.VATFree, p.VATRate
		if p.Override {
			rate.rank = overrideTyped
		}
		b.add(v, item, rate)
	}
}

// add refuses a second price of the same source for one row and day.
func (b *Book) add(v *validator, item *Item, rate *Rate) bool {
	for _, other := range b.rates[item.index] {
		sameRow := other.row == rate.row || other.row == "" || rate.row == ""
		if other.field != "" && other.Source == rate.Source && sameRow && other.Overlaps(rate.Period) {
			v.Add(rate.field, problem.TwoPrices, max(other.From, rate.From).String())
			return false
		}
	}
	b.rates[item.index] = append(b.rates[item.index], rate)
	return true
}

// Rate returns the price that holds for a row on a day, or nil.
func (b *Book) Rate(item *Item, row string, day calendar.Date) *Rate {
	var best *Rate
	for _, r := range b.rates[item.index] {
		if r.Has(day) && (r.row == row || r.row == "") && r.beats(best) {
			best = r
		}
	}
	return best
}

// Rates returns all the prices known for a row, whether they hold or not.
func (b *Book) Rates(item *Item, row string) []*Rate {
	return slices.DeleteFunc(slices.Clone(b.rates[item.index]), func(r *Rate) bool { return r.row != row && r.row != "" })
}

// RatesOn yields all the prices known for a row on a day, whether they hold or not.
func (b *Book) RatesOn(item *Item, row string, day calendar.Date) iter.Seq[*Rate] {
	return func(yield func(*Rate) bool) {
		for _, r := range b.rates[item.index] {
			if r.Has(day) && (r.row == row || r.row == "") && !yield(r) {
				return
			}
		}
	}
}

// BilledPrice is a price taken from a line of the supplier's bill.
type BilledPrice struct {
	Item *Item
	Row  string
	calendar.Period
	Price Price
	// Granted lets it replace other prices. Otherwise it only fills days without one.
	Granted bool
}

// With returns a book that also has the supplier's prices.
func (b *Book) With(prices []BilledPrice) *Book {
	if len(prices) == 0 {
		return b
	}
	with := b.copy()
	for _, p := range prices {
		rate := &Rate{Period: p.Period, Price: p.Price, Source: Typed, row: p.Row, rank: filled}
		if p.Granted {
			rate.rank = granted
		}
		with.rates[p.Item.index] = append(with.rates[p.Item.index], rate)
	}
	return with
}

// Runs cuts p wherever the price of a row may change.
func (b *Book) Runs(item *Item, p calendar.Period) []calendar.Period {
	return p.Cut(b.bounds(nil, item, p))
}

func (b *Book) bounds(days []calendar.Date, item *Item, p calendar.Period) []calendar.Date {
	for _, r := range b.rates[item.index] {
		for _, day := range [2]calendar.Date{r.From, r.To + 1} {
			if p.From < day && day <= p.To && (len(days) > 16 || !slices.Contains(days, day)) {
				days = append(days, day)
			}
		}
		if r.Gross {
			days = append(days, law.VATChanges(r.Clip(p))...)
		}
	}
	return days
}
