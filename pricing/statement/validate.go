package statement

import (
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// The limits of one statement.
const (
	MaxLines = 20
	MaxCosts = 60
	MaxSteps = 12
	// MaxDepth is how many steps may follow one another.
	MaxDepth = 4
)

var hundred = exact.Int(100)

type validator struct{ problem.List }

// Validate lists everything that is wrong with the input.
func (s *Statement) Validate() error {
	v := &validator{}
	v.count("lines", len(s.Lines), MaxLines)
	v.count("steps", len(s.Steps), MaxSteps)
	v.count("other", len(s.Other), MaxLines)
	v.count("building.costs", len(s.Building.Costs), MaxCosts)
	v.count("building.group", len(s.Building.Group), MaxLines)
	if len(v.List) > 0 {
		return v.List
	}
	v.days(s)
	v.quantity("area", s.Area, pricing.SquareMetre)
	v.notAbove("area", s.Area.Value, s.Building.Area.Value)
	if len(s.Lines) == 0 {
		v.Add("lines", problem.NoStatementLines)
	}
	v.lines("lines", s.Lines)
	v.steps(s)
	for i, other := range s.Other {
		v.text(problem.At("other", i, "label"), other.Label)
		v.required(problem.At("other", i, "amount"), other.Amount.Known())
	}
	v.notNegative("total", s.Total.Number())
	v.building(s.Building)
	v.quantity("co2.emissions", s.CO2.Emissions, pricing.Kilogram, pricing.Tonne)
	v.quantity("co2.area", s.CO2.Area, pricing.SquareMetre)
	v.notNegative("co2.cost", s.CO2.Cost.Number())
	v.between("co2.landlord_percent", s.CO2.LandlordPercent, 0, 100)
	return v.Err()
}

func (v *validator) days(s *Statement) {
	v.required("from", s.From != 0)
	v.required("to", s.To != 0)
	if s.From == 0 || s.To == 0 {
		return
	}
	last := s.From.MonthsFrom(pricing.MaxMonths).To
	switch {
	case s.To < s.From:
		v.Add("to", problem.EndsBeforeStart)
		return
	case s.To > last:
		v.Add("to", problem.PeriodTooLong, strconv.Itoa(pricing.MaxMonths), last.String())
		return
	}
	stay := s.Stay()
	switch {
	case !s.Has(stay.From):
		v.Add("occupied.from", problem.OutsidePeriod, s.From.String(), s.To.String())
	case !s.Has(stay.To):
		v.Add("occupied.to", problem.OutsidePeriod, s.From.String(), s.To.String())
	case stay.To < stay.From:
		v.Add("occupied.to", problem.EndsBeforeStart)
	}
	if s.Received != 0 && s.Received < stay.To {
		v.Add("received", problem.ReceivedTooEarly, stay.To.String())
	}
}

func (v *validator) lines(list string, lines []Line) {
	for i, l := range lines {
		at := func(field string) string { return problem.At(list, i, field) }
		oneOf(v, at("pot"), l.Pot, Pots)
		oneOf(v, at("key"), l.Key, Keys)
		v.between(at("percent"), l.Percent, 0, 100)
		v.notNegative(at("part"), l.Part.Number())
		v.positive(at("total_units"), l.TotalUnits)
		v.notNegative(at("price"), l.Price)
		v.notNegative(at("units"), l.Units)
		if l.Key == Base && l.Units.Known() && l.Units.Sign() == 0 {
			v.Add(at("units"), problem.NotPositive)
		}
		v.notAbove(at("units"), l.Units, l.TotalUnits)
		if l.Share.Known() && (l.Share.Num.Sign() <= 0 || l.Share.Num.Cmp(l.Share.Den) > 0) {
			v.Add(at("share"), problem.NotAShare)
		}
		v.required(at("amount"), l.Amount.Known())
		v.notNegative(at("amount"), l.Amount.Number())
		if l.Unit != pricing.Count && l.Unit.Kind() != pricing.KWh {
			v.AddErr(at("unit"), pricing.WrongUnit(pricing.KWh, pricing.MWh, pricing.GJ))
		}
	}
	for _, pot := range Pots {
		v.percents(list, lines, pot)
	}
}

// percents asks that a pot's two shares make 100, give or take their last digit.
func (v *validator) percents(list string, lines []Line, pot Pot) {
	hasPercent := func(key Key) func(Line) bool {
		return func(l Line) bool { return l.Pot == pot && l.Key == key && l.Percent.Known() }
	}
	base, use := slices.IndexFunc(lines, hasPercent(Base)), slices.IndexFunc(lines, hasPercent(Use))
	if base < 0 || use < 0 {
		return
	}
	sum := lines[base].Percent.Add(lines[use].Percent)
	// Several lines by use may name their pieces of the pot, or of the part.
	if len(linesOf(lines, pot, Use)) == 1 && !isNear(sum, hundred, exact.New(1, -max(1, sum.Places()))) {
		v.Add(problem.At(list, max(base, use), "percent"), problem.NotAHundred, sum.String())
	}
}

func (v *validator) building(b Building) {
	heatUnits := []pricing.Unit{pricing.KWh, pricing.MWh, pricing.GJ}
	v.quantity("building.area", b.Area, pricing.SquareMetre)
	v.quantity("building.heat", b.Heat, heatUnits...)
	if b.Source != "" {
		oneOf(v, "building.source", b.Source, Sources)
	}
	v.positive("building.fuel", b.Fuel)
	v.positive("building.calorific_value", b.CalorificValue)
	for i, c := range b.Costs {
		at := func(field string) string { return problem.At("building.costs", i, field) }
		v.text(at("label"), c.Label)
		oneOf(v, at("kind"), c.Kind, CostKinds)
		if c.Pot != "" || c.OfGroup {
			oneOf(v, at("pot"), c.Pot, Pots)
		}
		v.required(at("amount"), c.Amount.Known())
	}
	v.notNegative("building.total", b.Total.Number())
	w := b.HotWater
	if w.Method != "" {
		oneOf(v, "building.hot_water.method", w.Method, Methods)
	}
	v.quantity("building.hot_water.volume", w.Volume, pricing.CubicMetre)
	v.between("building.hot_water.temperature", w.Temperature, 11, 100)
	v.quantity("building.hot_water.area", w.Area, pricing.SquareMetre)
	v.quantity("building.hot_water.heat", w.Heat, heatUnits...)
	if len(v.List) == 0 && w.Heat.Known() && b.Heat.Known() && b.HeatSource() != HeatPump && b.HeatSource() != Mixed {
		v.notAbove("building.hot_water.heat", w.Heat.In(b.Heat.Unit).Value, b.Heat.Value)
	}
	v.between("building.hot_water.percent", w.Percent, 0, 100)
	v.lines("building.group", b.Group)
	v.quantity("building.estimated_area", b.EstimatedArea, pricing.SquareMetre)
	v.notAbove("building.estimated_area", b.EstimatedArea.Value, b.Area.Value)
}

func (v *validator) count(field string, count, limit int) {
	if count > limit {
		v.Add(field, problem.TooMany, strconv.Itoa(limit))
	}
}

func (v *validator) required(field string, isGiven bool) {
	if !isGiven {
		v.Add(field, problem.Required)
	}
}

func (v *validator) text(field, text string) {
	if utf8.RuneCountInString(text) > pricing.MaxText {
		v.Add(field, problem.TextTooLong, strconv.Itoa(pricing.MaxText))
	}
}

func (v *validator) notNegative(field string, n exact.Number) {
	if n.Sign() < 0 {
		v.Add(field, problem.Negative)
	}
}

func (v *validator) positive(field string, n exact.Number) {
	if n.Known() && n.Sign() <= 0 {
		v.Add(field, problem.NotPositive)
	}
}

func (v *validator) notAbove(field string, part, whole exact.Number) {
	if whole.Sign() > 0 && part.Cmp(whole) > 0 {
		v.Add(field, problem.MoreThanBuilding)
	}
}

func (v *validator) between(field string, n exact.Number, low, high int) {
	if n.Known() && (n.Cmp(exact.Int(low)) < 0 || n.Cmp(exact.Int(high)) > 0) {
		v.Add(field, problem.OutOfRange, strconv.Itoa(low), strconv.Itoa(high))
	}
}

func (v *validator) quantity(field string, q pricing.Quantity, units ...pricing.Unit) {
	v.positive(field, q.Value)
	if q.Known() && !slices.Contains(units, q.Unit) {
		v.AddErr(field, pricing.WrongUnit(units...))
	}
}

func oneOf[T ~string](v *validator, field string, value T, allowed []T) {
	if slices.Contains(allowed, value) {
		return
	}
	var names []string
	for _, name := range allowed {
		names = append(names, string(name))
	}
	v.Add(field, problem.NotAChoice, names...)
}
