package verify

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

func ourLines(f *fit.Fit, withSteps bool) []pricing.Line {
	bill, unchecked := f.Bill, map[*pricing.Charge]bool{}
	for _, g := range f.Groups {
		for _, c := range g.Ours {
			if g.Unchecked {
				unchecked[c] = true
			}
		}
	}
	lines := make([]pricing.Line, len(bill.Charges))
	for i := range bill.Charges {
		c := &bill.Charges[i]
		lines[i] = bill.Line(c)
		if unchecked[c] {
			lines[i].Unchecked, lines[i].Steps = true, []pricing.Step{{Kind: pricing.AsBilled, Amount: c.Net}}
		} else if withSteps {
			lines[i].Steps = stepsOf(f, c)
		}
	}
	return lines
}

// stepsOf shows the exact arithmetic, and then what the supplier's rounding makes of it.
func stepsOf(f *fit.Fit, c *pricing.Charge) []pricing.Step {
	steps := f.Bill.Explain(c)
	if cut, isOurs := ourCut(f, c); isOurs {
		steps[0] = cut
	}
	applied, rounded := f.Habits[c]
	if !rounded {
		return steps
	}
	steps[len(steps)-1].Amount = applied.Exact
	for _, name := range applied.Way.Names() {
		steps = append(steps, pricing.Step{Kind: pricing.ByHabit, Habit: name})
	}
	steps[len(steps)-1].Amount = c.Net
	return steps
}

// ourCut is the step for a part of a line's heat that we, and not the supplier, put on one side of a change of VAT.
func ourCut(f *fit.Fit, c *pricing.Charge) (pricing.Step, bool) {
	at := slices.IndexFunc(f.Groups, func(g fit.Group) bool { return g.Free && len(g.Ours) > 1 && slices.Contains(g.Ours, c) })
	if at < 0 || c.Item.Per != pricing.PerHeat || len(f.Plan.Heat) > 1 {
		return pricing.Step{}, false
	}
	whole := f.Groups[at].Theirs[0].Own
	if whole.Quantity.Value.Sign() == 0 {
		return pricing.Step{}, false
	}
	percent := c.Quantity.Value.Shift(2).Quo(whole.Quantity.Value, 2)
	step := pricing.Step{Kind: pricing.WeatherShare, Period: whole.Period, Input: whole.Quantity, Percent: percent}
	if f.Bill.Method.BaseLoad.Equal(pricing.ByDays) {
		step.Kind = pricing.DaysShare
	}
	return step, true
}

// habitsOf names the lawful habits that the bill shows.
func habitsOf(x examination) (names []pricing.Habit) {
	f := x.fit
	if x.dayLess {
		names = append(names, pricing.ReadingDays)
	}
	for i := range f.Bill.Charges {
		for _, name := range f.Habits[&f.Bill.Charges[i]].Way.Names() {
			if name != pricing.StartedMonth && !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	if name := f.QuantityHabit(); name != "" && !slices.Contains(names, name) {
		names = append(names, name)
	}
	return append(names, x.below.habits...)
}

func theirLines(x examination) (lines []TheirLine) {
	f := x.fit
	for i, line := range f.Lines {
		their := TheirLine{Name: f.Name(line), Quantity: line.Quantity, Price: line.Printed.Price, Net: line.Net, VATRate: line.VATRate, Gross: line.Gross}
		their.Factor, their.Implied = line.Printed.Factor, x.spelled.Implied(i)
		if line.Printed.Label != "" {
			their.Label = pricing.Text{DE: line.Printed.Label}
		}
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
	for _, line := range unpaired(f) {
		row := Row{Theirs: []int{theirIndex[line]}, Status: BelowTotal}
		switch line.Role {
		case billed.Duplicate:
			row.Status, row.Difference = Differs, line.Net
		case billed.Cancelled:
			row.Status = Cancelled
		default:
		}
		rows = append(rows, row)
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
	for i := range f.Bill.Charges {
		item := f.Bill.Charges[i].Item
		other := ItemDayCount{f.Tariff().NameOf(item, ""), m.DayCountOf(item)}
		if other.DayCount != m.DayCount && !slices.Contains(counts, other) {
			counts = append(counts, other)
		}
	}
	return counts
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
