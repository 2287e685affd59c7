package verify

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// ourLines describes our charges, and then the lines that were taken as billed.
func ourLines(f *fit.Fit, withSteps bool) []pricing.Line {
	bill := f.Bill
	lines := make([]pricing.Line, len(bill.Charges))
	for i := range bill.Charges {
		lines[i] = bill.Line(&bill.Charges[i])
		if withSteps {
			lines[i].Steps = bill.Explain(&bill.Charges[i])
		}
	}
	for _, line := range f.Lines {
		if line.Role != billed.AsBilled {
			continue
		}
		lines = append(lines, pricing.Line{
			Name: f.Name(line), Period: line.Period, Quantity: line.Quantity, Price: line.Price, Net: line.Net,
			VATRate: f.OwnRate(line, bill.Method.VAT), Source: pricing.Typed, FromBill: true, Unchecked: true,
			Steps: []pricing.Step{{Kind: pricing.AsBilled, Amount: line.Net}},
		})
	}
	return lines
}

func theirLines(f *fit.Fit) (lines []TheirLine) {
	for _, line := range f.Lines {
		their := TheirLine{Name: f.Name(line), Quantity: line.Quantity, Price: line.Price, Net: line.Net, VATRate: line.VATRate}
		if line.Dated {
			their.Period = line.Period
		}
		lines = append(lines, their)
	}
	return lines
}

// rowsOf has a row for each group, and then one for each line outside the groups.
func rowsOf(f *fit.Fit, statuses []Status) (rows []Row) {
	if len(f.Lines) == 0 {
		return nil
	}
	ourIndex := make(map[*pricing.Charge]int, len(f.Bill.Charges))
	for i := range f.Bill.Charges {
		ourIndex[&f.Bill.Charges[i]] = i
	}
	theirIndex := make(map[*billed.Line]int, len(f.Lines))
	for i, line := range f.Lines {
		theirIndex[line] = i
	}
	for i, g := range f.Groups {
		row := Row{Status: statuses[i]}
		for _, c := range g.Ours {
			row.Ours = append(row.Ours, ourIndex[c])
		}
		for _, line := range g.Theirs {
			row.Theirs = append(row.Theirs, theirIndex[line])
		}
		if row.Status != NotCompared {
			row.Difference = g.Off
		}
		rows = append(rows, row)
	}
	next := len(f.Bill.Charges)
	for _, line := range unpaired(f) {
		if line.Role == billed.AsBilled {
			rows = append(rows, Row{Ours: []int{next}, Theirs: []int{theirIndex[line]}, Status: Unchecked})
			next++
		} else {
			rows = append(rows, Row{Theirs: []int{theirIndex[line]}, Status: Differs, Difference: line.Net})
		}
	}
	return rows
}

func sourcesOf(lines []pricing.Line) Sources {
	s := Sources{exact.NoMoney, exact.NoMoney, exact.NoMoney, exact.NoMoney}
	for i := range lines {
		line := &lines[i]
		switch line.Source {
		case pricing.FromSheet:
			s.Sheet = s.Sheet.Add(line.Net)
		case pricing.FromClause:
			s.Clause = s.Clause.Add(line.Net)
		default:
			s.Typed = s.Typed.Add(line.Net)
		}
		if line.Unchecked {
			s.Unchecked = s.Unchecked.Add(line.Net)
		}
	}
	return s
}

func dayCountsOf(f *fit.Fit) (counts []ItemDayCount) {
	m := f.Bill.Method
	for _, item := range f.Tariff().Items {
		if m.DayCountOf(item) != m.DayCount {
			counts = append(counts, ItemDayCount{f.Tariff().NameOf(item, ""), m.DayCountOf(item)})
		}
	}
	return counts
}

func takesSplit(f *fit.Fit) bool {
	return slices.ContainsFunc(f.Tariff().Items, func(item *pricing.Item) bool { return item.Per == pricing.PerHeat && f.Splits[item] != nil })
}

// A segment counts as its least certain price.
var certainty = []pricing.Source{"", pricing.FromSheet, pricing.FromClause, pricing.Typed}

func timelineOf(f *fit.Fit) (spans []Span) {
	for _, s := range f.Plan.Segments(f.Bill.Method.VAT) {
		span := Span{Period: s.Period, VATRate: s.VAT}
		for i := range f.Bill.Charges {
			c := &f.Bill.Charges[i]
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
		if span.Source == "" && !slices.ContainsFunc(f.Bill.Gaps, s.Overlaps) {
			span.Source = pricing.Typed
		}
		spans = append(spans, span)
	}
	return spans
}

func missingPrices(f *fit.Fit) []MissingPrice { return listMissing(f.Tariff(), f.Bill.Missing) }

func openPrices(f *fit.Fit) []MissingPrice {
	settled := func(m pricing.Missing) bool { return m.Item.AtCost || f.StandsFor(m) }
	return listMissing(f.Tariff(), slices.DeleteFunc(slices.Clone(f.Bill.Open), settled))
}

// listMissing lists a price that is missing in neighbouring segments once.
func listMissing(t *pricing.Tariff, all []pricing.Missing) (list []MissingPrice) {
	for _, m := range all {
		name := t.NameOf(m.Item, m.Row)
		before := slices.IndexFunc(list, func(o MissingPrice) bool { return o.Item == name.Item && o.To+1 == m.From })
		if before >= 0 {
			list[before].To = m.To
		} else {
			list = append(list, MissingPrice{name, m.Period, m.Item.Unit})
		}
	}
	return list
}
