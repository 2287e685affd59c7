// Package fit is the second stage of the comparison. It finds the conventions and
// habits that the supplier used, and pairs the bill under them with the supplier's lines.
package fit

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/habit"
)

// Fit is our bill under one method, beside the supplier's lines. Later stages only read it.
type Fit struct {
	*billed.Paper
	// Bill has the charges of the tariff and those of the free lines.
	Bill   *pricing.Bill
	Groups []Group
	// Habits holds the charges that are priced as the supplier rounds.
	Habits map[*pricing.Charge]Habitual
	Totals pricing.Totals
	// Partial is set where the customer, and not the supplier, left lines out.
	Partial bool
	// Raised is the capacity that gives the supplier's total, where that is more than the contract's.
	Raised pricing.Quantity
}

// Habitual says how a charge was priced, and what the exact arithmetic gives.
type Habitual struct {
	Way   habit.Way
	Exact exact.Money
}

// Lines fits a bill of which the customer gave lines.
func Lines(r *billed.Paper) *Fit {
	r = chooseZoning(r)
	best := searchWithHabits(r, search(r))
	f := &Fit{Paper: r, Bill: best.bill, Groups: best.groups}
	for i := range f.Groups {
		takeRate(r, &f.Groups[i])
	}
	f.Habits = applyHabits(f.Bill, f.Groups)
	f.Partial = f.isPartial()
	f.Totals = f.Bill.Totals()
	return f
}

// Plain is the bill under the conventions that the customer pinned, and the default for the others.
func Plain(r *billed.Paper) *Fit {
	return of(r, r.Plan.Bill(pricing.Method{Conventions: r.Check.Conventions}))
}

func of(r *billed.Paper, bill *pricing.Bill) *Fit {
	if bill.Plan != r.Plan {
		r = new(*r)
		r.Plan = bill.Plan
	}
	return &Fit{Paper: r, Bill: bill, Totals: bill.Totals()}
}

// Under returns the bill under another method, free lines included, and without habits.
func (f *Fit) Under(m pricing.Method) *pricing.Bill {
	bill := f.Paper.Bill(m)
	for _, g := range f.Groups {
		if g.Free {
			bill.Charges = append(bill.Charges, f.FreeCharges(g.Theirs[0], bill.Method)...)
		}
	}
	return bill
}

// LacksSurcharge reports whether a price that the sheet leaves open is missing.
func (f *Fit) LacksSurcharge() bool {
	return slices.ContainsFunc(f.Bill.Open, func(m pricing.Missing) bool { return !m.Item.AtCost && !f.StandsFor(m) })
}

// ShowsSomeZones reports whether only some zones of a metered item were entered, so that its split stays unknown.
func (f *Fit) ShowsSomeZones(item *pricing.Item) bool {
	return f.Partial && f.Check.Supplier.Partial && item.Metered() && item.Zones != nil && f.Splits[item] == nil
}

// TheirTotals adds up the supplier's lines. Ours stand in for those that the customer left out.
func (f *Fit) TheirTotals() pricing.Totals {
	return addUp(f.Paper, f.Groups, f.Bill.Method.VAT, f.Partial)
}

// isPartial reports whether the customer says that lines are left out, or the total is larger than the lines given.
func (f *Fit) isPartial() bool {
	s := f.Check.Supplier
	lacking := slices.ContainsFunc(f.Groups, func(g Group) bool { return len(g.Theirs) == 0 })
	if !lacking || s.Partial {
		return lacking
	}
	given := addUp(f.Paper, f.Groups, f.Bill.Method.VAT, false)
	filled := addUp(f.Paper, f.Groups, f.Bill.Method.VAT, true)
	total, short, full := s.Net, given.Net, filled.Net
	if !total.Known() {
		total, short, full = s.Gross, given.Gross, filled.Gross
	}
	return total.Known() && total.Sub(full).Abs().Cmp(total.Sub(short).Abs()) < 0
}

// addUp adds up the supplier's lines. With fill, ours stand in for those not given.
func addUp(r *billed.Paper, groups []Group, method pricing.VATMethod, fill bool) pricing.Totals {
	var t pricing.Totals
	for i := range groups {
		g := &groups[i]
		g.AddTheirs(&t, r, method)
		if fill && len(g.Theirs) == 0 {
			g.AddOurs(&t)
		}
	}
	for _, line := range r.Lines {
		if line.Role == billed.Duplicate {
			t.Add(line.Net, r.OwnRate(line, method))
		}
	}
	t.Close()
	return t
}

// takeRate gives our charges the VAT rate of the supplier's lines where that one is lawful too.
func takeRate(r *billed.Paper, g *Group) {
	for _, c := range g.Ours {
		over := g.Theirs.Where(func(line *billed.Line) bool { return line.Overlaps(c.Period) || len(g.Theirs) == 1 })
		if len(over) == 0 {
			continue
		}
		first := over[0]
		doubtful := over.Any(func(line *billed.Line) bool {
			return line.VATRate == nil || *line.VATRate != *first.VATRate || !r.PermitsRate(line)
		})
		if !doubtful && (first.Dated || first.IsFee() || len(g.Ours) == 1) {
			c.VAT = *first.VATRate
		}
	}
}
