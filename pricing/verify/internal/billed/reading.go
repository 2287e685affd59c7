// Package billed is the first stage of the comparison. It reads the supplier's
// lines: it places each in the tariff and the calendar, and takes from them what
// the customer could not or did not tell us.
package billed

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// Reading is the supplier's side of a check, understood. Later stages only read it.
type Reading struct {
	Check *pricing.Check
	// Plan includes the prices and quantities that were taken from the lines.
	Plan  *pricing.Plan
	Lines Lines
	// Splits holds the supplier's split of each metered item, where the lines show one.
	Splits  map[*pricing.Item][]pricing.Interval
	Remarks []Remark
}

// Read reads the lines of a plan's check.
func Read(plan *pricing.Plan) *Reading {
	r := &Reading{Check: plan.Check, Plan: plan}
	if len(plan.Check.Supplier.Lines) == 0 {
		return r
	}
	r.Lines = place(plan)
	r.Plan, r.Remarks = adopt(plan, r.Lines)
	r.Splits = splitsOf(r.Plan, r.Lines)
	return r
}

// Tariff is the tariff of the check.
func (r *Reading) Tariff() *pricing.Tariff { return r.Plan.Book.Tariff }

// Bill prices the plan. A line that is taken as billed replaces whatever we priced of it.
func (r *Reading) Bill(m pricing.Method) *pricing.Bill {
	bill := r.Plan.Bill(m)
	for _, line := range r.Lines {
		if line.Role != AsBilled || line.Item == nil || !line.Item.Optional() || line.IsFee() {
			continue
		}
		bill.Charges = slices.DeleteFunc(bill.Charges, func(c pricing.Charge) bool {
			return c.Item == line.Item && c.Overlaps(line.Period)
		})
	}
	return bill
}

// WithZones returns the reading with the brackets of an item priced as zones.
func (r *Reading) WithZones(item *pricing.Item) *Reading {
	zoned := *r
	zoned.Plan = r.Plan.Change(r.Plan.Book, item)
	zoned.Lines = r.Lines.clone()
	for _, line := range zoned.Lines.Of(item) {
		line.Row = ""
	}
	giveRows(zoned.Plan, zoned.Lines.Of(item), item)
	return &zoned
}

// Name says what a line is about.
func (r *Reading) Name(line *Line) pricing.Name {
	if line.Item == nil {
		return pricing.Name{Item: line.Key}
	}
	return r.Tariff().NameOf(line.Item, line.Row)
}

// OwnRate is the VAT rate of a line that has no counterpart of ours.
func (r *Reading) OwnRate(line *Line, method pricing.VATMethod) law.VATRate {
	switch {
	case line.VATRate != nil:
		return *line.VATRate
	case line.Item != nil && line.Item.VATFree:
		return 0
	case method == pricing.EndOfPeriod:
		return law.VATOn(r.Check.To)
	}
	return law.VATOn(line.To)
}

// PermitsRate reports whether one of the methods that the tax rules allow gives a line's stated rate.
func (r *Reading) PermitsRate(line *Line) bool {
	rate, pinned := *line.VATRate, r.Check.Conventions.VAT
	switch {
	case line.Item.VATFree:
		return rate == 0
	case line.IsFee() && rate == law.StandardVAT:
		return true // a service beside the heat need not share its reduced rate
	case line.IsFee() && rate == 0 && r.Tariff().ID == pricing.OwnID:
		return true
	case pinned != pricing.SplitVAT && rate == law.VATOn(r.Check.To):
		return true
	case pinned == pricing.EndOfPeriod:
		return false
	}
	days := line.Clip(r.Check.Period)
	changes := law.VATChanges(days)
	if line.Dated && !line.IsFee() {
		return len(changes) == 0 && rate == law.VATOn(days.From)
	}
	return slices.ContainsFunc(append(changes, days.From), func(day calendar.Date) bool { return law.VATOn(day) == rate })
}

// StandsFor reports whether a line that was taken as billed stands for an open price.
func (r *Reading) StandsFor(m pricing.Missing) bool {
	return slices.ContainsFunc(r.Lines, func(line *Line) bool {
		sameItem := line.Item == m.Item || (line.Item == nil && !m.Item.AtCost)
		return line.Role == AsBilled && sameItem && line.Overlaps(m.Period)
	})
}
