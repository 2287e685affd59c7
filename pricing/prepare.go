package pricing

import (
	"maps"
	"regexp"
	"slices"
	"strconv"
	"time"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Limits on a tariff. One may arrive inside a check, from anybody.
const (
	maxItems   = 60
	maxRows    = 40
	maxClauses = 12
	maxSteps   = 12
	maxPeriods = 240
	maxKeys    = 200
	maxPrices  = 5000
)

var (
	idPattern   = regexp.MustCompile(`^[a-z0-9][a-z0-9-]{0,59}$`)
	namePattern = regexp.MustCompile(`^[a-z][a-z0-9_]{0,39}$`)
)

// Prepare validates the tariff and readies it for use. It is read-only afterwards.
func (t *Tariff) Prepare() error {
	v := &validator{}
	if !idPattern.MatchString(t.ID) || t.ID == OwnID {
		v.Add("id", problem.BadName, "a-z 0-9 -")
	}
	v.text("name", t.Name, true)
	v.text("supplier", t.Supplier, false)
	v.adjustmentDays("adjusted_on", t.AdjustedOn)
	v.count("items", len(t.Items), maxItems)
	v.count("inputs", len(t.Inputs), maxItems)
	v.count("indices", len(t.Indices), maxItems)
	v.count("clauses", len(t.Clauses), maxClauses)
	v.count("periods", len(t.Periods), maxPeriods)
	if slices.Contains(t.Items, nil) || slices.Contains(t.Clauses, nil) {
		v.Add("items", problem.Required)
	}
	for _, stage := range []func(*Tariff){v.inputs, v.items, v.indices, v.clauses, v.sheetPeriods} {
		if len(v.List) == 0 {
			stage(t)
		}
	}
	return v.Err()
}

func (v *validator) adjustmentDays(field string, days []string) {
	v.count(field, len(days), 12)
	for i, day := range days {
		if _, err := time.Parse(dayOfYear, day); err != nil {
			v.Add(problem.At(field, i, ""), problem.NotADayOfYear)
		}
	}
}

func (v *validator) inputs(t *Tariff) {
	for i, in := range t.Inputs {
		at := place("inputs", i)
		if !namePattern.MatchString(in.Name) {
			v.Add(at("name"), problem.BadName, "a-z 0-9 _")
		} else if t.Input(in.Name) != &t.Inputs[i] {
			v.Add(at("name"), problem.Repeated)
		}
		v.text(at("label.de"), in.Label.DE, true)
		oneOf(v, at("unit"), in.Unit, Units...)
	}
}

func (v *validator) items(t *Tariff) {
	for i, item := range t.Items {
		at := place("items", i)
		item.index = i
		item.numberRows()
		if first, _ := t.Item(Key(item.Key)); !namePattern.MatchString(item.Key) {
			v.Add(at("key"), problem.BadName, "a-z 0-9 _")
		} else if first != item {
			v.Add(at("key"), problem.Repeated)
		}
		v.text(at("label.de"), item.Label.DE, true)
		oneOf(v, at("owed"), item.Owed, "", Always, WhenPriced, LeftOpen)
		v.adjustmentDays(at("adjusted_on"), item.AdjustedOn)
		v.basis(t, item, at)
		v.shape(t, item, at)
		if item.MovesWith != "" && t.Index(item.MovesWith) == nil {
			v.Add(at("moves_with"), problem.UnknownIndex, t.Symbols()...)
		}
	}
	v.count("items", len(t.Keys()), maxKeys)
	if energy, _ := t.Item(Energy); energy == nil || energy.Per != PerHeat {
		v.Add("items", problem.EnergyNeeded)
	}
}

// basis checks that the item's unit is one for what it multiplies.
func (v *validator) basis(t *Tariff, item *Item, at func(string) string) {
	var units []PriceUnit
	switch item.Per {
	case PerHeat:
		units = CentsPerKWh.Alike()
	case PerCapacity:
		units = PerKWYear.Alike()
		if item.Step.Known() {
			units = append(units, PerYear.Alike()...)
		}
	case PerMeter, PerConnection:
		units = PerYear.Alike()
	case PerEvent:
		units = []PriceUnit{Euros}
	case PerQuantity:
		in := t.Input(item.InputName())
		if in == nil {
			v.Add(at("quantity"), problem.NotAChoice, t.inputNames()...)
			return
		}
		units = slices.DeleteFunc(slices.Clone(PriceUnits), func(u PriceUnit) bool { return u.Of() != in.Unit || u == Euros })
	default:
		oneOf(v, at("per"), item.Per, PerHeat, PerCapacity, PerMeter, PerQuantity, PerConnection, PerEvent)
		return
	}
	if !slices.Contains(units, item.Unit) {
		v.AddErr(at("unit"), WrongUnit(units...))
	}
}

// shape checks the parts that pick rows and change the quantity.
func (v *validator) shape(t *Tariff, item *Item, at func(string) string) {
	tables := 0
	for _, table := range []struct {
		name   string
		limits *[]exact.Number
	}{{"zones", &item.Zones}, {"brackets", &item.Brackets}, {"sizes", &item.Sizes}} {
		if len(*table.limits) == 0 {
			*table.limits = nil
			continue
		}
		tables++
		v.rising(at(table.name), *table.limits)
	}
	shaped := item.Started || item.Minimum.Known() || item.Above.Known()
	strayStep := item.Step.Known() && (!item.Started || item.pricedByStep() && item.Zones != nil)
	straySizeUnit := item.SizeUnit != "" && item.Sizes == nil && item.By != string(PerMeter)
	switch {
	case strayStep, straySizeUnit:
		v.Add(at("key"), problem.PartsClash)
	case tables > 1, item.Sizes != nil && item.Per != PerMeter, item.Per == PerEvent && (tables > 0 || item.Factor != nil),
		shaped && (!item.Unit.ByTime() || item.Per == PerMeter), item.AtCost && item.Per != PerEvent,
		item.By != "" && item.Brackets == nil, item.By == string(PerMeter) && item.Per != PerMeter:
		v.Add(at("key"), problem.PartsClash)
	case item.Brackets != nil:
		oneOf(v, at("by"), item.By, append(t.inputNames(), string(PerCapacity), string(PerMeter))...)
	}
	v.number(at("minimum"), item.Minimum, optional)
	v.number(at("above"), item.Above, optional)
	v.number(at("step"), item.Step, positive)
	oneOf(v, at("size_unit"), item.SizeUnit, "", CubicMetresPerHour, LitresPerHour, KW, NominalWidth)
	if f := item.Factor; f != nil {
		oneOf(v, at("factor.by"), f.By, append(t.inputNames(), string(PerCapacity))...)
		v.rising(at("factor.up_to"), f.UpTo)
		if len(f.Percent) != len(f.UpTo)+1 {
			v.Add(at("factor.percent"), problem.WrongCount, strconv.Itoa(len(f.UpTo)+1))
		}
		for i, percent := range f.Percent {
			v.number(problem.At(at("factor.percent"), i, ""), percent, required)
		}
	}
}

func (v *validator) rising(field string, limits []exact.Number) {
	v.count(field, len(limits), maxRows)
	for i, limit := range limits {
		if limit.Sign() <= 0 || (i > 0 && limit.Cmp(limits[i-1]) <= 0) {
			v.Add(problem.At(field, i, ""), problem.NotRising)
		}
	}
}

func (t *Tariff) inputNames() []string {
	names := make([]string, len(t.Inputs))
	for i, in := range t.Inputs {
		names[i] = in.Name
	}
	return names
}

// Keys lists every price of the tariff, in the sheet's order.
func (t *Tariff) Keys() []Key {
	var keys []Key
	for _, item := range t.Items {
		for _, row := range item.rows {
			keys = append(keys, item.KeyOf(row))
		}
	}
	return keys
}

func sortedKeys[K ~string, V Price | exact.Number | Quantity](m map[K]V) []K {
	return slices.Sorted(maps.Keys(m))
}
