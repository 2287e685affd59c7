package pricing

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Limits on a check.
const (
	MaxMonths        = 36
	MaxHeatIntervals = 200
	MaxPricePeriods  = 120
	MaxChanges       = 36
	MaxMeters        = 50
	MaxOneOffs       = 100
	MaxLines         = 500
)

// Validate checks everything but the price periods, which NewBook checks.
func (c *Check) Validate(t *Tariff) error {
	v := &validator{}
	v.count("heat", len(c.Heat), MaxHeatIntervals)
	v.count("capacity_changes", len(c.CapacityChanges), MaxChanges)
	v.count("meters", len(c.Meters), MaxMeters)
	v.count("quantities", len(c.Quantities), maxItems)
	v.count("labels", len(c.Labels), maxItems)
	v.count("one_offs", len(c.OneOffs), MaxOneOffs)
	v.count("supplier.lines", len(c.Supplier.Lines), MaxLines)
	v.count("supplier.other", len(c.Supplier.Other), MaxOneOffs)
	v.count("clauses", len(c.Clauses), maxClauses)
	if len(v.List) > 0 {
		return v.List
	}
	dated := v.period("", c.Period)
	if last := c.From.MonthsFrom(MaxMonths).To; dated && c.To > last {
		v.Add("to", problem.PeriodTooLong, strconv.Itoa(MaxMonths), last.String())
		dated = false
	}
	if dated && c.From < law.VATKnownFrom {
		v.Add("from", problem.TooEarly, law.VATKnownFrom.String())
	}
	inside := func(field string, day calendar.Date) {
		if day == 0 {
			v.Add(field, problem.Required)
		} else if dated && !c.Has(day) {
			v.Add(field, problem.OutsidePeriod, c.From.String(), c.To.String())
		}
	}
	v.capacities(c, t, inside)
	v.heat(c, dated)
	v.meters(c, t)
	v.quantities(c, t)
	v.oneOffs(c, t, inside)
	v.options(c)
	v.flat(c.Flat)
	v.supplier(c.Supplier, t)
	return v.Err()
}

func (v *validator) capacities(c *Check, t *Tariff, inside func(string, calendar.Date)) {
	unit, needed := t.CapacityUnit()
	units := []Unit{KW}
	if unit == MJPerHour || t.ID == OwnID {
		units = append(units, MJPerHour, KJPerHour)
	}
	check := func(field string, q Quantity, r rule) {
		before := len(v.List)
		v.quantity(field, q, r, units...)
		if len(v.List) == before && q.Known() {
			v.withinBrackets(t, field, string(PerCapacity), q.In(unit))
		}
	}
	// On an own tariff, a line per kW brings its own quantity.
	onLines := t.ID == OwnID && slices.ContainsFunc(c.Supplier.Lines, func(line SupplierLine) bool { return line.Quantity.Unit.Kind() == KW })
	if needed && !onLines {
		check("capacity", c.Capacity, required|positive)
	} else {
		check("capacity", c.Capacity, positive)
	}
	for i, change := range c.CapacityChanges {
		at := place("capacity_changes", i)
		inside(at("from"), change.From)
		check(at("capacity"), change.Capacity, required|positive)
		if change.From != 0 && slices.ContainsFunc(c.CapacityChanges[:i], func(o CapacityChange) bool { return o.From == change.From }) {
			v.Add(at("from"), problem.Repeated)
		}
	}
}

func (v *validator) withinBrackets(t *Tariff, field, by string, q Quantity) {
	for _, item := range t.Items {
		if item.By == by && band(item.Brackets, q.Value) >= len(item.rows) {
			v.Add(field, problem.AboveLastBracket, Quantity{item.Brackets[len(item.Brackets)-1], q.Unit}.String())
			return
		}
	}
}

func (v *validator) heat(c *Check, dated bool) {
	if len(c.Heat) == 0 {
		// The comparison says so if the lines do not give it either.
		if len(c.Supplier.Lines) == 0 {
			v.Add("heat", problem.Required)
		}
		return
	}
	for i, h := range c.Heat {
		at := place("heat", i)
		if dated || h.Period != c.Period {
			dated = v.period(at(""), h.Period) && dated
		}
		before := len(v.List)
		switch readings := h.Start.Known() || h.End.Known(); {
		case readings && h.Amount.Known():
			v.Add(at("amount"), problem.AmountAndReadings)
		case readings:
			v.quantity(at("start"), h.Start, required, KWh, MWh, GJ)
			v.quantity(at("end"), h.End, required, KWh, MWh, GJ)
			if len(v.List) == before && h.Used().Value.Sign() < 0 {
				v.Add(at("end"), problem.ReadingsBackwards, h.Start.String())
			}
		default:
			v.quantity(at("amount"), h.Amount, required, KWh, MWh, GJ)
		}
	}
	if dated {
		v.coverage(c)
	}
}

// coverage checks that the heat intervals cover each day of the period once.
func (v *validator) coverage(c *Check) {
	order := make([]int, len(c.Heat))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(c.Heat[a].From, c.Heat[b].From) })
	next := c.From
	for _, i := range order {
		switch h, at := c.Heat[i], place("heat", i); {
		case h.From < c.From:
			v.Add(at("from"), problem.OutsidePeriod, c.From.String(), c.To.String())
		case h.To > c.To:
			v.Add(at("to"), problem.OutsidePeriod, c.From.String(), c.To.String())
		case h.From > next:
			v.Add(at("from"), problem.HeatHole, next.String(), (h.From - 1).String())
		case h.From < next:
			v.Add(at("from"), problem.HeatOverlap, h.From.String(), min(next-1, h.To).String())
		}
		next = max(next, c.Heat[i].To+1)
	}
	if next <= c.To {
		v.Add(problem.At("heat", order[len(order)-1], "to"), problem.HeatHole, next.String(), c.To.String())
	}
}

func (v *validator) meters(c *Check, t *Tariff) {
	item := t.MeterItem()
	if item != nil && len(c.Meters) == 0 {
		v.Add("meters", problem.Required)
	}
	for i, size := range c.Meters {
		field := problem.At("meters", i, "")
		v.number(field, size, required|positive)
		if item == nil || size.Sign() <= 0 {
			continue
		}
		v.withinBrackets(t, field, string(PerMeter), Quantity{Value: size})
		if _, listed := item.SizeRow(size); item.Sizes != nil && !listed {
			v.Add(field, problem.UnlistedMeter, item.rows...)
		}
	}
}

func (v *validator) quantities(c *Check, t *Tariff) {
	for _, name := range sortedKeys(c.Quantities) {
		if t.Input(name) == nil && t.ID != OwnID {
			v.Add("quantities."+name, problem.UnknownItem, t.inputNames()...)
		}
	}
	for _, in := range t.Inputs {
		q, r := c.Quantities[in.Name], optional
		if t.Needs(in) {
			r = required
		}
		if in.Unit == Count {
			r |= whole
		}
		if r&required != 0 || q.Known() {
			v.quantity("quantities."+in.Name, q, r, Count, in.Unit)
			v.withinBrackets(t, "quantities."+in.Name, in.Name, Quantity{q.Value, in.Unit})
		}
	}
}

func (v *validator) oneOffs(c *Check, t *Tariff, inside func(string, calendar.Date)) {
	for i, o := range c.OneOffs {
		at := place("one_offs", i)
		if item, row := t.Item(o.Item); item == nil || item.Per != PerEvent || row != "" {
			fees := slices.DeleteFunc(t.Keys(), func(k Key) bool { item, _ := t.Item(k); return item.Per != PerEvent })
			v.Add(at("item"), problem.UnknownItem, names(fees)...)
		}
		inside(at("date"), o.Date)
		if o.Times() < 1 || o.Times() > 1000 {
			v.Add(at("count"), problem.OutOfRange, "1", "1000")
		}
	}
}

func (v *validator) between(field string, n exact.Number, low, high int) {
	if n.Known() && (n.Cmp(exact.Int(low)) < 0 || n.Cmp(exact.Int(high)) > 0) {
		v.Add(field, problem.OutOfRange, strconv.Itoa(low), strconv.Itoa(high))
	}
}
