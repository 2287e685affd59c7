package batch

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// use is what a row's readings give, across a meter change and with the meter's factor.
func (rec record) use() pricing.Heat {
	if !rec.end.Known() && !rec.installed.Known() {
		rec.end, rec.removed = rec.removed, pricing.Quantity{} // the first meter ran to the end
	}
	heat := pricing.Heat{Start: rec.start, End: rec.end}
	isChanged := rec.removed.Value.Sign() > 0
	hasFactor := rec.factor.Sign() > 0 && !rec.factor.Equal(exact.One)
	if !rec.start.Known() || !rec.end.Known() || !isChanged && !hasFactor {
		return heat
	}
	used := heat.Used()
	if isChanged {
		used.Value = used.Value.Add(rec.removed.In(used.Unit).Value).Sub(rec.installed.In(used.Unit).Value)
	}
	if hasFactor {
		used.Value = used.Value.Mul(rec.factor)
	}
	return pricing.Heat{Amount: used}
}

// setHeat keeps the heat by its days where those follow each other through the period, and else adds it up.
func (r *Reader) setHeat(c *pricing.Check, records []record) problem.List {
	var parts []pricing.Heat
	for _, rec := range records {
		own, err := r.heatOf(rec, c.Period)
		if err != nil {
			return err
		}
		parts = append(parts, own...)
	}
	switch {
	case len(parts) == 0 && slices.ContainsFunc(c.Supplier.Lines, func(line pricing.SupplierLine) bool { return line.Quantity.Unit.Kind() == pricing.KWh }):
		return nil
	case len(parts) <= 1:
		c.Heat = parts
		if len(parts) == 0 {
			c.Heat = []pricing.Heat{{}}
		}
		c.Heat[0].Period = c.Period
		return nil
	}
	slices.SortStableFunc(parts, func(a, b pricing.Heat) int { return int(a.From - b.From) })
	next, sum := c.From, pricing.Quantity{Unit: parts[0].Used().Unit}
	for i, part := range parts {
		if part.From == next || part.From == next-1 && i > 0 && part.To >= next {
			parts[i].From, next = next, part.To+1
		} else {
			next = 0
		}
		sum.Value = sum.Value.Add(part.Used().In(sum.Unit).Value)
	}
	c.Heat = parts
	if next != c.To+1 {
		c.Heat = []pricing.Heat{{Period: c.Period, Amount: sum}}
	}
	return nil
}

// heatOf prefers a row's parts of the year to their total, and asks where the readings give another consumption.
func (r *Reader) heatOf(rec record, billed calendar.Period) ([]pricing.Heat, problem.List) {
	var parts []pricing.Heat
	var total, sum pricing.Quantity
	for _, h := range rec.heat {
		if h.From == 0 {
			total = pricing.Quantity{Unit: cmp.Or(total.Unit, h.Amount.Unit), Value: total.Value}
			total.Value = total.Value.Add(h.Amount.In(total.Unit).Value)
			continue
		}
		sum.Unit = cmp.Or(sum.Unit, h.Amount.Unit)
		sum.Value = sum.Value.Add(h.Amount.In(sum.Unit).Value)
		parts = append(parts, pricing.Heat{Period: within(h.Period, billed), Amount: h.Amount})
	}
	read := rec.use()
	read.Period = rec.days
	hasReadings := read.Amount.Known() || read.Start.Known() && read.End.Known()
	other := sum
	if hasReadings && !sum.Known() {
		other = read.Used()
	}
	if total.Known() && other.Known() && !isSameHeat(total, other, rec.factor.Known()) {
		return nil, problem.List{{Field: r.Columns[r.column[Heat]].Header, Code: problem.HeatSum, Args: []string{other.String()}}}
	}
	switch {
	case parts != nil:
		return parts, nil
	case total.Known() && (!hasReadings || read.Amount.Known() || read.Start.Unit != total.Unit):
		return []pricing.Heat{{Period: rec.days, Amount: total}}, nil
	case read.Start.Known() || read.End.Known() || read.Amount.Known():
		return []pricing.Heat{read}, nil
	}
	return nil, nil
}

// isSameHeat allows for rounding to the stated figure's last digit. A factor may also be what turns MWh into kWh.
func isSameHeat(stated, other pricing.Quantity, hasFactor bool) bool {
	isNear := func(value exact.Number) bool {
		return value.Sub(stated.Value).Abs().Cmp(exact.HalfStep(stated.Value.Places())) <= 0
	}
	return isNear(other.In(stated.Unit).Value) || hasFactor && isNear(other.Value)
}
