package fit

import (
	"cmp"
	"iter"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
)

// pair makes the bill under a method, and groups its charges with the supplier's lines.
func pair(r *billed.Paper, m pricing.Method) (*pricing.Bill, []Group) {
	bill := r.Bill(m)
	loose := r.Lines.Where(func(line *billed.Line) bool { return line.Role == billed.Free || line.Role == billed.Unlisted })
	// Groups point at charges, so there must be room for those of the free lines: one for each VAT rate.
	room := 0
	for _, line := range loose {
		room += 1 + len(law.VATChanges(line.Period))
	}
	bill.Charges = slices.Grow(bill.Charges, room)
	groups := make([]Group, 0, len(bill.Charges)+len(loose)+1)
	for _, item := range r.Tariff().Items {
		var ours []*pricing.Charge
		for i := range bill.Charges {
			if bill.Charges[i].Item == item {
				ours = append(ours, &bill.Charges[i])
			}
		}
		groups = pairItem(groups, item, ours, r.Lines.Of(item))
	}
	for i := range groups {
		groups[i].Blocked = reachesGap(&groups[i], bill.Missing)
	}
	for _, line := range loose {
		groups = append(groups, newGroup(line.Item, nil, billed.Lines{line}))
	}
	groups = mergeAcrossItems(r, bill, groups)
	for i, g := range groups {
		if len(g.Ours) == 0 && len(g.Theirs) == 1 && g.Theirs[0].Role == billed.Free {
			groups[i] = freeGroup(r, bill, g.Theirs[0])
		}
	}
	return bill, groups
}

// freeGroup adds to the bill what a free line's own figures give.
func freeGroup(r *billed.Paper, bill *pricing.Bill, line *billed.Line) Group {
	var ours []*pricing.Charge
	for _, c := range r.FreeCharges(line, bill.Method) {
		bill.Charges = append(bill.Charges, c)
		ours = append(ours, &bill.Charges[len(bill.Charges)-1])
	}
	g := newGroup(line.Item, ours, billed.Lines{line})
	g.Free, g.Unchecked = true, line.Own.Unchecked
	return g
}

func pairItem(groups []Group, item *pricing.Item, ours []*pricing.Charge, theirs billed.Lines) []Group {
	if len(ours) == 0 && len(theirs) == 0 {
		return groups
	}
	if item.Per == pricing.PerEvent {
		// Bills date a fee by its letter, its booking or not at all.
		return append(groups, newGroup(item, ours, theirs))
	}
	for ours, theirs := range overlapping(ours, theirs) {
		first := len(groups)
		groups = pairRows(groups, item, ours, theirs)
		if !item.Metered() || len(groups) == first+1 {
			continue
		}
		// Rounding moves a little of an amount from one zone to the next. What counts is their sum.
		whole := newGroup(item, ours, theirs)
		if whole.Agrees() && slices.ContainsFunc(groups[first:], func(g Group) bool { return !g.Agrees() }) {
			groups = append(groups[:first], whole)
		}
	}
	return groups
}

func reachesGap(g *Group, missing []pricing.Missing) bool {
	for _, m := range missing {
		for _, line := range g.Theirs {
			isFee := m.Item.Per == pricing.PerEvent || line.IsFee()
			if (isFee && m.Item == g.Item) || (!isFee && m.Overlaps(line.Period)) {
				return true
			}
		}
	}
	return false
}

// overlapping sorts both sides by date and yields each run that hangs together.
func overlapping(ours []*pricing.Charge, theirs billed.Lines) iter.Seq2[[]*pricing.Charge, billed.Lines] {
	slices.SortStableFunc(ours, func(a, b *pricing.Charge) int { return cmp.Compare(a.From, b.From) })
	slices.SortStableFunc(theirs, func(a, b *billed.Line) int { return cmp.Compare(a.From, b.From) })
	return func(yield func([]*pricing.Charge, billed.Lines) bool) {
		for len(ours) > 0 || len(theirs) > 0 {
			o, t := firstRun(ours, theirs)
			if !yield(ours[:o:o], theirs[:t:t]) {
				return
			}
			ours, theirs = ours[o:], theirs[t:]
		}
	}
}

// firstRun counts the charges and the lines that hang together with the earliest.
func firstRun(ours []*pricing.Charge, theirs billed.Lines) (o, t int) {
	var end calendar.Date
	if len(theirs) == 0 || (len(ours) > 0 && ours[0].From < theirs[0].From) {
		end = ours[0].From
	} else {
		end = theirs[0].From
	}
	for {
		switch {
		case o < len(ours) && ours[o].From <= end:
			end = max(end, ours[o].To)
			o++
		case t < len(theirs) && theirs[t].From <= end:
			end = max(end, theirs[t].To)
			t++
		default:
			return o, t
		}
	}
}

// pairRows splits lines of the same days by row. Sizes and brackets that only one
// side has stay together: that is how a wrong one shows.
func pairRows(groups []Group, item *pricing.Item, ours []*pricing.Charge, theirs billed.Lines) []Group {
	if len(item.Rows()) == 1 || len(ours)+len(theirs) == 1 || theirs.Any(func(line *billed.Line) bool { return line.Row == "" }) {
		return append(groups, newGroup(item, ours, theirs))
	}
	if ignoresZones(item, ours, theirs) {
		g := newGroup(item, ours, theirs)
		g.IgnoresZones = true
		return append(groups, g)
	}
	var restOurs []*pricing.Charge
	var restTheirs billed.Lines
	for _, row := range item.Rows() {
		oursOfRow := slices.DeleteFunc(slices.Clone(ours), func(c *pricing.Charge) bool { return c.Row != row })
		theirsOfRow := theirs.Where(func(line *billed.Line) bool { return line.Row == row })
		for o, t := range overlapping(oursOfRow, theirsOfRow) {
			twoSided := len(o) > 0 && len(t) > 0
			if twoSided || len(theirs) == 0 || item.Zones != nil {
				groups = append(groups, newGroup(item, o, t))
			} else {
				restOurs, restTheirs = append(restOurs, o...), append(restTheirs, t...)
			}
		}
	}
	for o, t := range overlapping(restOurs, restTheirs) {
		groups = append(groups, newGroup(item, o, t))
	}
	return groups
}
