package verify

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// describe turns the bill and the groups into the result's lines and rows.
func (r *run) describe(withSteps bool) {
	b := r.bill
	r.Lines = make([]pricing.Line, len(b.Charges))
	for i := range b.Charges {
		if r.Lines[i] = b.Line(&b.Charges[i]); withSteps {
			r.Lines[i].Steps = b.Explain(&b.Charges[i])
		}
	}
	r.describeRows()
	r.Sources = Sources{exact.NoMoney, exact.NoMoney, exact.NoMoney, exact.NoMoney}
	for i := range r.Lines {
		line, sum := &r.Lines[i], &r.Sources.Typed
		switch {
		case line.Source == pricing.FromSheet:
			sum = &r.Sources.Sheet
		case line.Source == pricing.FromClause:
			sum = &r.Sources.Clause
		case line.Unchecked:
			r.Sources.Unchecked = r.Sources.Unchecked.Add(line.Net)
		}
		*sum = sum.Add(line.Net)
	}
	for _, item := range r.tariff.Items {
		if count := b.Method.DayCounts[item]; count != "" && count != b.Method.DayCount {
			r.DayCounts = append(r.DayCounts, ItemDayCount{r.tariff.NameOf(item, ""), count})
		}
		r.SupplierSplit = r.SupplierSplit || (item.Per == pricing.PerHeat && b.Method.Splits[item] != nil)
	}
	r.Missing = r.listMissing(b.Missing)
	r.Open = r.listMissing(slices.DeleteFunc(slices.Clone(b.Open), func(m pricing.Missing) bool { return m.Item.AtCost || r.billedAsIs(m) }))
	if withSteps {
		r.describeTimeline()
	}
}

func (r *run) describeRows() {
	if len(r.theirs) == 0 {
		return
	}
	ourIndex := make(map[*pricing.Charge]int, len(r.bill.Charges))
	for i := range r.bill.Charges {
		ourIndex[&r.bill.Charges[i]] = i
	}
	theirIndex := make(map[*billed]int, len(r.theirs))
	r.SupplierLines = make([]TheirLine, len(r.theirs))
	for i := range r.theirs {
		b := &r.theirs[i]
		theirIndex[b] = i
		if r.SupplierLines[i] = (TheirLine{r.name(b), b.Period, b.Quantity, b.Price, b.Net, b.VATRate}); !b.dated {
			r.SupplierLines[i].From, r.SupplierLines[i].To = 0, 0
		}
	}
	r.Rows = make([]Row, len(r.groups))
	for i, g := range r.groups {
		row := &r.Rows[i]
		for _, c := range g.ours {
			row.Ours = append(row.Ours, ourIndex[c])
		}
		for _, b := range g.theirs {
			row.Theirs = append(row.Theirs, theirIndex[b])
		}
		if row.Status = g.status; g.status != NotCompared {
			row.Difference = g.off
		}
	}
	for i := range r.theirs {
		switch b := &r.theirs[i]; {
		case b.grouped():
		case b.state == asBilled:
			r.Rows = append(r.Rows, Row{Ours: []int{len(r.Lines)}, Theirs: []int{i}, Status: Unchecked})
			r.Lines = append(r.Lines, pricing.Line{
				Name: r.name(b), Period: b.Period, Quantity: b.Quantity, Price: b.Price, Net: b.Net,
				VATRate: r.ownRate(b, r.bill.Method.VAT), Source: pricing.Typed, FromBill: true, Unchecked: true,
				Steps: []pricing.Step{{Kind: pricing.AsBilled, Amount: b.Net}},
			})
		default:
			r.Rows = append(r.Rows, Row{Theirs: []int{i}, Status: Differs, Difference: b.Net})
		}
	}
}

// A segment counts as its least certain price.
var certainty = []pricing.Source{"", pricing.FromSheet, pricing.FromClause, pricing.Typed}

func (r *run) describeTimeline() {
	for _, s := range r.plan.Segments(r.bill.Method.VAT) {
		span := Span{Period: s.Period, VATRate: s.VAT}
		for i := range r.bill.Charges {
			c := &r.bill.Charges[i]
			if c.Period != s.Period || c.Item.Per == pricing.PerEvent {
				continue
			}
			if slices.Index(certainty, c.Rate.Source) > slices.Index(certainty, span.Source) {
				span.Source = c.Rate.Source
			}
			if c.Item.Key == pricing.Energy {
				span.Heat.Unit = cmp.Or(span.Heat.Unit, c.Quantity.Unit)
				span.Heat.Value = span.Heat.Value.Add(c.Quantity.In(span.Heat.Unit).Value)
			}
		}
		if span.Source == "" && !slices.ContainsFunc(r.Gaps, s.Overlaps) {
			span.Source = pricing.Typed
		}
		r.Timeline = append(r.Timeline, span)
	}
}

// listMissing lists a price that is missing in neighbouring segments once.
func (r *run) listMissing(all []pricing.Missing) (list []MissingPrice) {
	for _, m := range all {
		name := r.tariff.NameOf(m.Item, m.Row)
		if last := slices.IndexFunc(list, func(o MissingPrice) bool { return o.Item == name.Item && o.To+1 == m.From }); last >= 0 {
			list[last].To = m.To
		} else {
			list = append(list, MissingPrice{name, m.Period, m.Item.Unit})
		}
	}
	return list
}
