// Package lines edits the table of a bill's lines while it is still text in a form.
//
// A row's fields are "line.ID.cell". An ID never changes, so that a page can be redrawn while the user types.
// What we put into a cell is repeated in "offered.line.ID.cell". That tells our figures from the user's.
package lines

import (
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// Cell names a field of a row.
type Cell string

// The cells. Per is the quantity's unit, and Unit the price's.
const (
	Text     Cell = "text"
	Item     Cell = "item"
	From     Cell = "from"
	To       Cell = "to"
	Quantity Cell = "quantity"
	Per      Cell = "per"
	Price    Cell = "price"
	Unit     Cell = "unit"
	Factor   Cell = "factor"
	Net      Cell = "net"
	Gross    Cell = "gross"
	VAT      Cell = "vat"
	Months   Cell = "months"
	Days     Cell = "days"

	kindCell Cell = "kind"
)

var cells = []Cell{Text, Item, From, To, Quantity, Per, Price, Unit, Factor, Net, Gross, VAT, Months, Days, kindCell}

// Offered goes before a field's name for the value that we put there.
const Offered = "offered."

const (
	group     = "line"
	laidOut   = "lines.for"
	datedFor  = "lines.dated_for"
	mostRows  = 600 // above a check's limit, so that the check gives its own message
	rowPrefix = group + "."
)

// Row is a line as typed.
type Row struct {
	ID             int
	cells, offered map[Cell]string
}

// Get returns a cell's text.
func (r *Row) Get(c Cell) string { return r.cells[c] }

// Prefix begins the names of the row's fields.
func (r *Row) Prefix() string { return views.Row(group, r.ID) }

// IsOurs reports whether a cell holds what we put there.
func (r *Row) IsOurs(c Cell) bool { return r.cells[c] != "" && r.cells[c] == r.offered[c] }

func (r *Row) isTyped(c Cell) bool { return r.cells[c] != "" && !r.IsOurs(c) }

func (r *Row) offer(c Cell, value string) {
	r.cells[c] = value
	r.offered[c] = value
}

func (r *Row) offerDays(p calendar.Period) {
	r.offer(From, text.DE.Date(p.From))
	r.offer(To, text.DE.Date(p.To))
}

// Period has the dates that can be read.
func (r *Row) Period() calendar.Period {
	from, _ := input.Date(r.cells[From], input.DayFirst) // the form reports a bad date
	to, _ := input.Date(r.cells[To], input.DayFirst)
	return calendar.Period{From: from, To: to}
}

// within is Period, with the bill's dates for those that are left out.
func (r *Row) within(billed calendar.Period) calendar.Period {
	p := r.Period()
	if p.From == 0 {
		p.From = billed.From
	}
	if p.To == 0 {
		p.To = billed.To
	}
	return p
}

func (r *Row) hasAmount() bool { return r.cells[Net] != "" || r.cells[Gross] != "" }

func (r *Row) hasFigures() bool {
	return r.hasAmount() || r.cells[Quantity] != "" || r.cells[Price] != ""
}

// isTouched reports whether the user has put anything into the row. Choosing a unit is not enough.
func (r *Row) isTouched() bool {
	return slices.ContainsFunc([]Cell{Text, From, To, Quantity, Price, Factor, Net, Gross, VAT, Months, Days}, r.isTyped)
}

func (r *Row) sameWords(other *Row) bool {
	return r.cells[Item] == other.cells[Item] && r.cells[Text] == other.cells[Text]
}

// Bill is what the rest of the form says.
type Bill struct {
	*pricing.Check
	Tariff   *pricing.Tariff
	HeatUnit pricing.Unit
}

func (b Bill) isOwn() bool { return b.Tariff.ID == pricing.OwnID }

// Table is the rows, in the order of their IDs.
type Table struct {
	Rows []*Row
	// laidOutFor sums up the entries that rows were last suggested for.
	laidOutFor string
	// datedFor is the bill's period when it was last valid.
	datedFor string
}

// Read takes the table out of a form's fields.
func Read(values url.Values) *Table {
	byID := map[int]*Row{}
	for name := range values {
		id, cell, isRow := bind.CellOf(name, group)
		if !isRow || !slices.Contains(cells, Cell(cell)) {
			continue
		}
		if byID[id] == nil {
			byID[id] = newRow(id)
		}
		byID[id].cells[Cell(cell)] = values.Get(name)
		byID[id].offered[Cell(cell)] = values.Get(Offered + name)
	}
	t := &Table{laidOutFor: values.Get(laidOut), datedFor: values.Get(datedFor)}
	for _, id := range slices.Sorted(maps.Keys(byID)) {
		t.Rows = append(t.Rows, byID[id])
	}
	return t
}

func newRow(id int) *Row {
	return &Row{ID: id, cells: map[Cell]string{}, offered: map[Cell]string{}}
}

// Into returns a form's fields with this table in place of theirs.
func (t *Table) Into(values url.Values) url.Values {
	all := withoutTable(values)
	bind.Set(all, laidOut, t.laidOutFor)
	bind.Set(all, datedFor, t.datedFor)
	for _, r := range t.Rows {
		for cell, value := range r.cells {
			bind.Set(all, r.Prefix()+string(cell), value)
			if r.IsOurs(cell) {
				bind.Set(all, Offered+r.Prefix()+string(cell), value)
			}
		}
	}
	return all
}

func withoutTable(values url.Values) url.Values {
	rest := make(url.Values, len(values))
	for name := range values {
		if name != laidOut && name != datedFor && !strings.HasPrefix(strings.TrimPrefix(name, Offered), rowPrefix) {
			rest.Set(name, values.Get(name))
		}
	}
	return rest
}

// Clone returns a table that can be changed by itself.
func (t *Table) Clone() *Table { return Read(t.Into(nil)) }

// add appends an empty row. Past the limit the row is in no table.
func (t *Table) add() *Row {
	r := newRow(0)
	if len(t.Rows) > 0 {
		r.ID = t.Rows[len(t.Rows)-1].ID + 1
	}
	if len(t.Rows) < mostRows && r.ID < views.MaxRows {
		t.Rows = append(t.Rows, r)
	}
	return r
}

// Remove takes a row out. The row that we cut short for it gets its days back.
func (t *Table) Remove(id int) {
	at := slices.IndexFunc(t.Rows, func(r *Row) bool { return r.ID == id })
	if at < 0 {
		return
	}
	gone := t.Rows[at]
	t.Rows = slices.Delete(t.Rows, at, at+1)
	for _, r := range t.Rows {
		wasCut := r.IsOurs(To) && gone.IsOurs(From) && r.Period().To+1 == gone.Period().From
		if wasCut && r.sameWords(gone) && r.cells[Item] == "" && !gone.hasAmount() {
			r.offer(To, gone.cells[To])
		}
	}
}

// Vouch makes the rows' figures the user's own.
func (t *Table) Vouch() {
	for _, r := range t.Filled() {
		clear(r.offered)
	}
}
