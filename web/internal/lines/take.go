package lines

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/billform"
)

// Take appends lines that we have read, in place of the rows that are still empty.
func (t *Table) Take(read []pricing.SupplierLine) {
	t.Rows = slices.DeleteFunc(t.Rows, func(r *Row) bool { return !r.isTouched() && !r.hasAmount() })
	fields := billform.Fill(&pricing.Check{Supplier: pricing.Supplier{Lines: read}})
	for i, written := range Read(fields).Rows {
		r := t.add()
		for cell, value := range written.cells {
			r.offer(cell, value)
		}
		q := read[i].Quantity
		if q.Known() {
			r.offer(Quantity, text.Typed(q.Value))
			r.offer(Per, perOf(q.Unit))
		}
	}
}

// Carry fills the table with the prices that held on a bill's last day, for the bill after it.
func (t *Table) Carry(last *verify.Result, b Bill) {
	for _, line := range last.Lines {
		isRecurring := line.Price.Known() && line.Price.Unit != pricing.Euros
		if line.To != last.To || line.Source == pricing.FromSheet || !isRecurring {
			continue
		}
		r := t.add()
		r.offer(Price, text.Typed(line.Price.Value))
		r.offer(Unit, string(line.Price.Unit))
		r.offer(Per, perOf(line.Price.Unit.Of()))
		if !b.isOwn() {
			r.offer(Item, carriedItem(last, line))
			continue
		}
		r.offer(Text, text.DE.Name(line.Name))
		if line.Price.Unit.ByTime() && line.Quantity.Unit != pricing.Count {
			r.offer(Quantity, text.Typed(line.Quantity.In(line.Price.Unit.Of()).Value.Trim()))
		}
		if r.isOnHeat() {
			r.offer(Per, string(b.HeatUnit))
		}
	}
	t.LayOut(b)
}

// carriedItem names the row only where a suggestion would.
func carriedItem(last *verify.Result, line pricing.Line) string {
	item, _ := line.Item.Split()
	for _, other := range last.Lines {
		otherItem, _ := other.Item.Split()
		if otherItem == item && other.Item != line.Item && other.To == last.To {
			return string(line.Item)
		}
	}
	return item
}

// Stretched returns the table with each row that is the only one filled in of its item, and still has our
// dates, dated for the whole bill. That is what a bill with one line for the year means. It is nil without such a row.
func (t *Table) Stretched(billed calendar.Period) *Table {
	wide := t.Clone()
	filled := wide.Filled()
	for _, r := range filled {
		another := slices.ContainsFunc(filled, func(o *Row) bool { return o != r && o.sameWords(r) })
		isAsSuggested := r.cells[Item] != "" && r.IsOurs(From) && r.IsOurs(To)
		if another || !r.hasAmount() || !isAsSuggested {
			continue
		}
		r.offerDays(billed)
		wide.Rows = slices.DeleteFunc(wide.Rows, func(o *Row) bool { return o != r && o.sameWords(r) })
	}
	if len(wide.Rows) == len(t.Rows) {
		return nil
	}
	return wide
}

// KeepOffers is for a table that was written anew: a column that had figures of ours before stays ours.
func (t *Table) KeepOffers(before *Table) {
	for _, cell := range []Cell{Quantity, Price, Factor, Net, Gross, VAT} {
		wasOurs := slices.ContainsFunc(before.Filled(), func(r *Row) bool { return r.IsOurs(cell) })
		for _, r := range t.Rows {
			if wasOurs && r.hasAmount() {
				r.offer(cell, r.cells[cell])
			}
		}
	}
}

// Unvouched lists the fields that still hold a figure of ours, and that a result's errors rest on.
func (t *Table) Unvouched(r *verify.Result) []string {
	var fields []string
	for _, row := range t.Filled() {
		for _, cell := range []Cell{From, To, Quantity, Price, Factor, Net, Gross, VAT} {
			restsOnCell := func(f verify.Finding) bool { return restsOn(r, f, row, cell) }
			if row.IsOurs(cell) && slices.ContainsFunc(r.Errors(), restsOnCell) {
				fields = append(fields, row.Prefix()+string(cell))
			}
		}
	}
	return fields
}

// restsOn takes a finding without rows to rest on all. A row without an amount has no place in the result, and goes by its days.
func restsOn(r *verify.Result, f verify.Finding, row *Row, cell Cell) bool {
	if f.Cause == verify.WrongRelief {
		return (cell == Price || cell == Factor) && row.isOnHeat()
	}
	if cell == VAT && f.Cause != verify.WrongVAT {
		return false
	}
	isDate := cell == From || cell == To
	if f.BelowTotal() || (isDate && f.Cause != verify.WrongTime && f.Cause != verify.WrongVAT) {
		return false
	}
	if len(f.Rows) == 0 {
		return !isDate
	}
	if !row.hasAmount() {
		return !isDate && row.within(r.Period).Overlaps(f.Period)
	}
	for _, at := range f.Rows {
		for _, theirs := range r.Rows[at].Theirs {
			if row.hasAmountOf(r.SupplierLines[theirs]) {
				return true
			}
		}
	}
	return false
}

func (r *Row) hasAmountOf(line verify.TheirLine) bool {
	amount, err := input.Money(cmp.Or(r.cells[Net], r.cells[Gross]))
	return err == nil && (amount.Abs().Cmp(line.Net.Abs()) == 0 || amount.Abs().Cmp(line.Gross.Abs()) == 0)
}
