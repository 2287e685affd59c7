// Package billed is the first stage of the comparison. It reads the supplier's
// lines: it places each in the tariff and the calendar, and takes from them what
// the customer could not or did not tell us.
package billed

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/internal/words"
)

// Paper is the supplier's side of a check, understood. Later stages only read it.
type Paper struct {
	// Check is the customer's, completed from the lines: with their heat and capacity
	// where it had none, and with the amounts that lie below the total in their place.
	Check *pricing.Check
	// HeatFromLines and CapacityFromLines say that the customer did not give these.
	HeatFromLines, CapacityFromLines bool
	// StandsAlone is set where the lines give the price of the heat, and nothing else does.
	StandsAlone bool
	// TakenAsGross is set where amounts that were entered as net add up to the gross total, and were taken to include VAT.
	TakenAsGross bool
	// Plan includes the prices and quantities that were taken from the lines.
	Plan  *pricing.Plan
	Lines Lines
	// Splits holds the supplier's split of each metered item, where the lines show one.
	Splits  map[*pricing.Item][]pricing.Interval
	Remarks []Remark
}

// Read reads the supplier's side of a valid check. Each step fills in more of the lines, which are its own copies.
func Read(given *pricing.Check, book *pricing.Book) (*Paper, error) {
	c := new(*given)
	if len(c.Supplier.Lines) == 0 {
		c.Supplier = withNamedOthers(c.Supplier)
		plan, err := pricing.NewPlan(c, book)
		if err != nil {
			return nil, err
		}
		return &Paper{Check: c, Plan: plan}, nil
	}
	r := &Paper{Check: c, Lines: identify(c, book)}
	markCancelled(r.Lines)
	c.Supplier = moveBelowTotal(c, r.Lines)
	var err error
	r.HeatFromLines, r.CapacityFromLines, err = takeHeatAndCapacity(c, book.Tariff, r.Lines)
	if err != nil {
		return nil, err
	}
	plan, err := pricing.NewPlan(c, book)
	if err != nil {
		return nil, err
	}
	giveDates(plan, r.Lines)
	roundFactoredPrices(plan, r.Lines)
	r.TakenAsGross = takeOutVAT(plan, r.Lines)
	for _, item := range book.Tariff.Items {
		giveRows(plan, r.Lines.Of(item), item)
	}
	r.StandsAlone = standsAlone(plan, r.Lines)
	r.Plan, r.Remarks = completePlan(plan, r.Lines, r.StandsAlone)
	r.Splits = splitsOf(r.Plan, r.Lines)
	r.Remarks = append(r.Remarks, r.priceFreeLines()...)
	return r, nil
}

// Tariff is the tariff of the check.
func (r *Paper) Tariff() *pricing.Tariff { return r.Plan.Book.Tariff }

// IsOwn reports whether the check has no price sheet.
func (r *Paper) IsOwn() bool { return isOwn(r.Plan) }

func isOwn(plan *pricing.Plan) bool { return plan.Book.Tariff.ID == pricing.OwnID }

// Bill prices the plan, without the charges that give way to free lines.
func (r *Paper) Bill(m pricing.Method) *pricing.Bill {
	bill := r.Plan.Bill(m)
	if r.StandsAlone {
		bill.Charges = slices.DeleteFunc(bill.Charges, func(c pricing.Charge) bool { return c.Item.Key == pricing.Energy })
	}
	for _, line := range r.Lines {
		if line.Role != Free || line.Own.Replaces == nil {
			continue
		}
		bill.Charges = slices.DeleteFunc(bill.Charges, func(c pricing.Charge) bool {
			return c.Item == line.Own.Replaces && c.Overlaps(line.Period)
		})
	}
	return bill
}

// WithZones returns the reading with the brackets of an item priced as zones.
func (r *Paper) WithZones(item *pricing.Item) *Paper {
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
func (r *Paper) Name(line *Line) pricing.Name {
	if line.Item == nil {
		return pricing.Name{Item: cmp.Or(line.Printed.Item, pricing.Key(line.Words())), Label: pricing.Text{DE: line.Printed.Label}}
	}
	return r.Tariff().NameOf(line.Item, line.Row)
}

// StandsFor reports whether a free line stands for a price that the sheet leaves open.
func (r *Paper) StandsFor(m pricing.Missing) bool {
	return r.Lines.Any(func(line *Line) bool {
		isSurcharge := line.Kind == words.Emission || line.Kind == words.Levy
		sameItem := line.Item == m.Item || (isSurcharge && !m.Item.AtCost)
		return line.Role == Free && sameItem && line.Overlaps(m.Period)
	})
}
