package pricing

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Measure returns the figure that picks a bracket or a factor.
func (p *Plan) Measure(by string, capacity Quantity) exact.Number {
	if by == string(PerCapacity) {
		return capacity.In(p.Book.Tariff.unitOf(by)).Value
	}
	return p.Check.Quantities[by].Value
}

func (p *Plan) addNeeds(s *Segment, item *Item) {
	var percent exact.Number
	if f := item.Factor; f != nil {
		percent = f.Percent[band(f.UpTo, p.Measure(f.By, s.Capacity))]
	}
	add := func(row string, quantity exact.Number) {
		if n := slices.IndexFunc(s.needs, func(n need) bool { return n.item == item && n.row == row }); n >= 0 {
			s.needs[n].quantity = s.needs[n].quantity.Add(quantity)
		} else if quantity.Sign() > 0 || item.Metered() {
			s.needs = append(s.needs, need{item, row, quantity, percent, p.Book.Rate(item, row, s.From)})
		}
	}
	switch {
	case item.Sizes != nil:
		for _, size := range p.Check.Meters {
			row, _ := item.SizeRow(size)
			add(row, exact.One)
		}
	case item.By == string(PerMeter):
		for _, size := range p.Check.Meters {
			add(item.rows[band(item.Brackets, size)], exact.One)
		}
	case item.Metered() && item.Zones != nil:
		for _, row := range item.rows {
			add(row, exact.Number{})
		}
	case item.Zones != nil || item == p.AsZones:
		limits := item.Zones
		if limits == nil {
			limits = item.Brackets[:len(item.rows)-1]
		}
		zoneSlices(limits, exact.Number{}, item.shape(p.contracted(item, s.Capacity), nil), func(zone int, part exact.Number) {
			add(item.rows[zone], part)
		})
	default:
		row := ""
		if item.Brackets != nil {
			row = item.rows[band(item.Brackets, p.Measure(item.By, s.Capacity))]
		}
		add(row, item.shape(p.contracted(item, s.Capacity), nil))
	}
}

// contracted is the quantity of an item by time, before the sheet's rules shape it.
func (p *Plan) contracted(item *Item, capacity Quantity) exact.Number {
	switch {
	case item.Metered():
		return exact.Number{}
	case item.Per == PerCapacity:
		return capacity.In(item.ContractUnit()).Value
	case item.Per == PerQuantity:
		return p.Check.Quantities[item.InputName()].Value
	case item.Per == PerMeter && len(p.Check.Meters) > 0:
		count := 0
		for _, size := range p.Check.Meters {
			if !item.onlySize.Known() || item.onlySize.Equal(size) {
				count++
			}
		}
		return exact.Int(count)
	}
	return exact.One
}

// shape applies the allowance, started units and the minimum, and tells each change to note.
func (i *Item) shape(q exact.Number, note func(kind StepKind, from, to exact.Number)) exact.Number {
	apply := func(kind StepKind, to exact.Number) {
		if note != nil && !to.Equal(q) {
			note(kind, q, to)
		}
		q = to
	}
	if i.Above.Known() {
		apply(AboveAllowance, exact.Max(q.Sub(i.Above), exact.Int(0)))
	}
	if i.Started {
		apply(StartedUnits, i.startedSteps(q).Mul(i.step()))
	}
	if i.Minimum.Known() {
		apply(RaisedToMinimum, exact.Max(q, i.Minimum))
	}
	if i.pricedByStep() {
		return i.startedSteps(q)
	}
	return q
}

func (i *Item) step() exact.Number {
	if i.Step.Known() {
		return i.Step
	}
	return exact.One
}

// startedSteps counts the steps that cover q.
func (i *Item) startedSteps(q exact.Number) exact.Number {
	steps := q.Quo(i.step(), 0)
	if steps.Mul(i.step()).Cmp(q) < 0 {
		return steps.Add(exact.One)
	}
	return steps
}
