package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// AuditKind says what an audit check recomputes.
type AuditKind string

// The kinds of check.
const (
	ClausePrice AuditKind = "clause"
	GrossPrice  AuditKind = "gross"
	Conversion  AuditKind = "conversion"
	IndexValue  AuditKind = "index"
)

// AuditStatus says how a printed figure compares with ours.
type AuditStatus string

// The statuses. ByRounding means reachable if the printed inputs were themselves rounded.
const (
	Exact      AuditStatus = "exact"
	ByRounding AuditStatus = "rounding"
	Deviates   AuditStatus = "deviates"
	Unknown    AuditStatus = "unknown"
)

// Audit is a tariff's printed figures, recomputed.
type Audit struct {
	Tariff  string       `json:"tariff"`
	Checks  []AuditCheck `json:"checks"`
	Clauses []ClauseView `json:"clauses,omitempty"`
	Market  []MarketCase `json:"market,omitempty"`
}

// AuditCheck is one printed figure. For an index, Item is its symbol.
type AuditCheck struct {
	pricing.Name
	Kind     AuditKind         `json:"kind"`
	From     calendar.Date     `json:"from,omitzero"`
	Printed  exact.Number      `json:"printed"`
	Computed exact.Number      `json:"computed,omitzero"`
	Unit     pricing.PriceUnit `json:"unit,omitempty"`
	Status   AuditStatus       `json:"status"`
	// Months is the window of an index.
	Months pricing.Months `json:"months,omitzero"`
}

// AuditTariff recomputes every printed price and index value that can be recomputed.
func AuditTariff(t *pricing.Tariff, official pricing.Official) *Audit {
	a := &Audit{Tariff: t.ID}
	book, _ := pricing.NewBook(t, nil) // no price periods, no problems
	for _, p := range t.Periods {
		for _, key := range t.Keys() {
			if p.Prices[key].Known() {
				a.auditPrice(book, p, key)
			}
		}
		for _, c := range p.Conversions {
			a.auditConversion(t, p, c)
		}
		for _, x := range t.Indices {
			a.auditIndex(x, x.Symbol, p.From, p.Indices[x.Symbol], x.MonthsFor(t.LastAdjustment(p.From)), official)
		}
	}
	for _, x := range t.Indices {
		a.auditIndex(x, x.BaseSymbol(), 0, x.BaseValue, x.BaseWindow, official)
	}
	if len(t.Periods) > 0 {
		latest := slices.MaxFunc(t.Periods, func(p, q pricing.SheetPeriod) int { return int(p.From - q.From) })
		a.Clauses, a.Market = viewClauses(book, latest), marketCases(book, latest.From)
	}
	return a
}

// Count returns how many checks of a kind have a status.
func (a *Audit) Count(kind AuditKind, status AuditStatus) (n int) {
	for _, c := range a.Checks {
		if c.Kind == kind && c.Status == status {
			n++
		}
	}
	return n
}

// sheetValues returns what a sheet's clause needs for a price, and false if the sheet lacks some of it.
func sheetValues(book *pricing.Book, c *pricing.Clause, p pricing.SheetPeriod, key pricing.Key) (map[string]exact.Number, bool) {
	values, missing := book.Tariff.Values(c, key, p.Indices, p.From.Year())
	item, row := book.Tariff.Item(key)
	if last := book.Rate(item, row, p.From-1); c.Chained && last != nil {
		values[c.Base()] = last.Price.Value
		missing = slices.DeleteFunc(missing, func(symbol string) bool { return symbol == c.Base() })
	}
	return values, len(missing) == 0
}

func (a *Audit) auditPrice(book *pricing.Book, p pricing.SheetPeriod, key pricing.Key) {
	t := book.Tariff
	item, row := t.Item(key)
	check := AuditCheck{Name: t.NameOf(item, row), From: p.From, Unit: item.Unit}
	if c := t.ClauseOf(key); c != nil {
		net := check
		net.Kind, net.Printed, net.Status = ClausePrice, p.Prices[key], Unknown
		if values, complete := sheetValues(book, c, p, key); complete {
			if d, err := pricing.Derive(c.Formula(), values); err == nil {
				net.Computed, net.Status = d.Price(), judgePrice(c.Formula(), values, t.Play(values), net.Printed, d.Price())
			}
		}
		a.Checks = append(a.Checks, net)
	}
	if gross := p.Gross[key]; gross.Known() {
		check.Kind = GrossPrice
		a.auditScaled(check, pricing.Price{Value: p.Prices[key], Unit: item.Unit}, pricing.Price{Value: gross, Unit: item.Unit}, grossFactor(p, key))
	}
}

func grossFactor(p pricing.SheetPeriod, key pricing.Key) exact.Ratio {
	if rate, stated := p.GrossVAT[key]; stated {
		return rate.ToGross()
	}
	return law.VATOn(p.From).ToGross()
}

// auditScaled checks a figure that is another one times a factor, in the same or another unit.
func (a *Audit) auditScaled(check AuditCheck, from, printed pricing.Price, factor exact.Ratio) {
	if !printed.Known() || !from.Known() {
		return
	}
	at := func(figure exact.Number) exact.Number {
		converted := pricing.Price{Value: figure, Unit: from.Unit}.In(printed.Unit, 2*exact.MaxPlaces)
		return exact.Product(converted.Value, exact.One, factor, max(2, printed.Value.Places()))
	}
	half := exact.HalfStep(max(2, from.Value.Places()))
	check.Printed, check.Unit, check.Computed, check.Status = printed.Value, printed.Unit, at(from.Value), Deviates
	if check.Computed.Equal(printed.Value) {
		check.Status = Exact
	} else if at(from.Value.Sub(half)).Cmp(printed.Value) <= 0 && printed.Value.Cmp(at(from.Value.Add(half))) <= 0 {
		check.Status = ByRounding
	}
	a.Checks = append(a.Checks, check)
}

func (a *Audit) auditConversion(t *pricing.Tariff, p pricing.SheetPeriod, c pricing.Conversion) {
	item, row := t.Item(c.Item)
	check := AuditCheck{Name: t.NameOf(item, row), Kind: Conversion, From: p.From}
	net := pricing.Price{Value: p.Prices[c.Item], Unit: item.Unit}
	a.auditScaled(check, net, c.Net, exact.Whole)
	// A sheet may convert its gross price, or add VAT to the converted net price.
	a.auditScaled(check, net, c.Gross, grossFactor(p, c.Item))
	if last := len(a.Checks) - 1; c.Gross.Known() && a.Checks[last].Status != Exact {
		other := &Audit{}
		other.auditScaled(check, c.Net, c.Gross, grossFactor(p, c.Item))
		other.auditScaled(check, pricing.Price{Value: p.Gross[c.Item], Unit: item.Unit}, c.Gross, exact.Whole)
		if i := slices.IndexFunc(other.Checks, func(o AuditCheck) bool { return o.Status == Exact }); i >= 0 {
			a.Checks[last] = other.Checks[i]
		}
	}
	if clause := t.ClauseOf(c.Item); clause != nil {
		check.From = 0
		base := clause.BasePrices[c.Item]
		if base.Known() {
			base = base.Trim()
		}
		a.auditScaled(check, pricing.Price{Value: base, Unit: item.Unit}, c.Base, exact.Whole)
	}
}

func (a *Audit) auditIndex(x pricing.Index, symbol string, from calendar.Date, printed exact.Number, months pricing.Months, official pricing.Official) {
	if !printed.Known() || x.Role == pricing.Parameter {
		return
	}
	check := AuditCheck{
		Name: pricing.Name{Item: pricing.Key(symbol), Label: x.Label}, Kind: IndexValue, From: from,
		Printed: printed, Computed: x.Mean(official, months), Months: months, Status: Unknown,
	}
	// Monthly values are themselves rounded, so their mean can be half a step off before it is rounded.
	switch apart := check.Computed.Sub(printed).Abs(); {
	case !check.Computed.Known():
	case apart.Sign() == 0:
		check.Status = Exact
	case apart.Cmp(exact.New(1, -x.Places())) <= 0:
		check.Status = ByRounding
	default:
		check.Status = Deviates
	}
	a.Checks = append(a.Checks, check)
}
