package lines

import (
	"fmt"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/views"
)

// mostSuggested keeps a page usable for a long period of a tariff that changes often.
const mostSuggested = 48

// LayOut suggests the rows that such a bill has, when the entries that they depend on have changed.
// Once the user has typed into the table, it stays as it is.
func (t *Table) LayOut(b Bill) {
	entries := fmt.Sprint(b.Tariff.ID, b.HeatUnit)
	if !b.isOwn() {
		entries = fmt.Sprint(entries, b.Period, b.Capacity, b.Meters, b.Quantities)
	}
	changed := entries != t.laidOutFor
	t.laidOutFor = entries
	carries := slices.ContainsFunc(t.Rows, (*Row).hasFigures)
	inUse := slices.ContainsFunc(t.Rows, func(r *Row) bool { return r.isTouched() || r.hasAmount() })
	wouldLosePrices := carries && (b.isOwn() || !isValid(b.Period))
	if !changed || inUse || wouldLosePrices {
		return
	}
	before := t.Rows
	t.Rows = nil
	t.Suggest(b)
	t.keepPrices(before, b)
}

// Suggest appends the rows that the table lacks.
func (t *Table) Suggest(b Bill) {
	if b.isOwn() {
		for _, kind := range []Kind{Energy, Capacity, Meter} {
			if t.lastOf(kind) == nil && len(b.PricePeriods) == 0 {
				t.addBlank(kind, b)
			}
		}
		return
	}
	had := slices.Clone(t.Rows)
	for _, s := range sheetOf(b).suggestions() {
		covered := slices.ContainsFunc(had, func(r *Row) bool {
			item, _ := pricing.Key(r.cells[Item]).Split()
			return (item == s.item.Key || string(r.kind()) == s.item.Key) && r.within(b.Period).Overlaps(s.Period)
		})
		if covered {
			continue
		}
		r := t.add()
		r.offer(Item, string(s.item.KeyOf(s.row)))
		r.offerDays(s.Period)
		r.offer(Unit, string(s.item.Unit))
		r.offer(Per, perOf(s.item.Unit.Of()))
		if s.item.Per == pricing.PerHeat {
			r.offer(Per, string(b.HeatUnit))
		}
	}
}

// keepPrices gives each price of the rows before to the first row of its item for which the sheet has none.
func (t *Table) keepPrices(before []*Row, b Bill) {
	sheet := sheetOf(b)
	for _, old := range before {
		at := slices.IndexFunc(t.Rows, func(r *Row) bool {
			_, price := sheet.describe(r)
			return r.cells[Item] == old.cells[Item] && !price.Known()
		})
		if at >= 0 && old.cells[Price] != "" {
			t.Rows[at].offer(Price, old.cells[Price])
			t.Rows[at].offer(Unit, old.cells[Unit])
		}
	}
}

func isValid(p calendar.Period) bool {
	return p.From != 0 && p.Days() > 0 && p.To <= p.From.MonthsFrom(pricing.MaxMonths).To
}

// sheet is what a tariff says about a bill, as far as it has been typed.
type sheet struct {
	Bill
	book *pricing.Book
	// plan is nil until the entries say which zones and meter sizes apply.
	plan *pricing.Plan
}

func sheetOf(b Bill) sheet {
	s := sheet{Bill: b}
	if b.isOwn() || !isValid(b.Period) {
		return s
	}
	book, err := pricing.NewBook(b.Tariff, b.PricePeriods)
	if err != nil {
		return s // the form reports why
	}
	s.book = book
	probe := &pricing.Check{
		Tariff:     b.Check.Tariff,
		Period:     b.Period,
		Capacity:   b.Capacity,
		Meters:     b.Meters,
		Quantities: b.Quantities,
		Heat:       []pricing.Heat{{Period: b.Period, Amount: pricing.Quantity{Value: exact.One, Unit: pricing.KWh}}},
	}
	err = probe.Validate(b.Tariff)
	if err == nil {
		s.plan, _ = pricing.NewPlan(probe, book) // its problems are those of typed prices
	}
	return s
}

type suggestion struct {
	calendar.Period
	item *pricing.Item
	row  string
}

// suggestions cuts each item that is owed wherever its price or the VAT may change.
func (s sheet) suggestions() []suggestion {
	if s.book == nil {
		return nil
	}
	var all []suggestion
	for _, item := range s.Tariff.Items {
		isUnused := item.Per == pricing.PerQuantity && !s.Quantities[item.InputName()].Known()
		if item.Per == pricing.PerEvent || isUnused {
			continue
		}
		first := item.Rows()[0]
		cuts := slices.Concat(s.Tariff.Adjustments(item, s.Period), law.VATChanges(s.Period))
		for _, rate := range s.book.Rates(item, first) {
			cuts = append(cuts, rate.From, rate.To+1)
		}
		for _, days := range s.Cut(cuts) {
			if item.Owed == pricing.WhenPriced && s.book.Rate(item, first, days.From) == nil {
				continue
			}
			for _, row := range s.rowsToName(item, days) {
				all = append(all, suggestion{days, item, row})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b suggestion) int { return int(a.From) - int(b.From) })
	return all[:min(len(all), mostSuggested)]
}

// rowsToName leaves a sole row unnamed, so that the line still fits after a change of the meter size or the kW.
func (s sheet) rowsToName(item *pricing.Item, days calendar.Period) []string {
	if s.plan == nil {
		return []string{""}
	}
	rows := s.plan.Rows(item, days)
	switch {
	case len(rows) == 1:
		return []string{""}
	case item.Metered() && len(rows) > 1:
		return rows[:1] // few reach a further zone of heat
	}
	return rows
}

// describe returns the name of a row's item, and the price on file if one holds on all its days.
func (s sheet) describe(r *Row) (pricing.Name, pricing.Price) {
	key := pricing.Key(r.cells[Item])
	item, row := s.Tariff.Item(key)
	if item == nil {
		return pricing.Name{Item: key}, pricing.Price{}
	}
	days := r.within(s.Period)
	if row == "" && s.plan != nil {
		rows := s.plan.Rows(item, days)
		if len(rows) == 1 {
			row = rows[0]
		}
	}
	name := s.Tariff.NameOf(item, row)
	if s.book == nil {
		return name, pricing.Price{}
	}
	rate := s.book.Rate(item, row, days.From)
	if rate == nil || !rate.Covers(days) || rate.Gross {
		return name, pricing.Price{}
	}
	return name, rate.Price
}

// Shown describes the rows for the page.
func (t *Table) Shown(b Bill) []views.LineRow {
	s := sheetOf(b)
	rows := make([]views.LineRow, len(t.Rows))
	for i, r := range t.Rows {
		rows[i] = views.LineRow{ID: r.ID}
		if r.cells[Item] != "" {
			rows[i].Name, rows[i].OnFile = s.describe(r)
			rows[i].Wanted = !rows[i].OnFile.Known() && s.plan != nil && r.within(b.Period).Days() > 1
		}
	}
	return rows
}

// Unlist turns the rows of one tariff into rows for any other.
func (t *Table) Unlist(tariff *pricing.Tariff) {
	t.Rows = t.Filled()
	t.laidOutFor = ""
	for _, r := range t.Rows {
		item, _ := tariff.Item(pricing.Key(r.cells[Item]))
		if item != nil && strings.TrimSpace(r.cells[Text]) == "" {
			r.offer(Text, item.Label.DE)
			r.offer(Item, "")
		}
	}
}
