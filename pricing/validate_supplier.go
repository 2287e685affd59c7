package pricing

import (
	"strings"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// options checks the parts of a check that no tariff asks for.
func (v *validator) options(c *Check) {
	oneOf(v, "conventions.day_count", c.Conventions.DayCount, "", BillingYear, CalendarYear, Days365, ByMonths)
	oneOf(v, "conventions.vat", c.Conventions.VAT, "", SplitVAT, EndOfPeriod)
	oneOf(v, "conventions.zones", c.Conventions.Zones, "", InOrder, ByTime)
	oneOf(v, "contract", c.Contract, "", Owner, TenantDirect, ThroughLandlord)
	if load := c.Conventions.BaseLoad; load.Known() && !load.Shift(2).IsWhole() {
		v.Add("conventions.base_load", problem.NotCents)
	}
	v.between("conventions.base_load", c.Conventions.BaseLoad, 0, 100)
	v.text("name", c.Name, false)
	v.previous(c.Previous)
	if c.Baseline != nil {
		found, _ := problem.From(problem.Under("baseline", c.Baseline.Validate()))
		v.List = append(v.List, found...)
	}
	for key, label := range c.Labels {
		v.text("labels."+key, label, false)
	}
	v.quantity("relief.forecast", c.Relief.Forecast, optional, KWh, MWh, GJ)
	v.money("relief.september_2022_instalment", c.Relief.Instalment, optional)
	v.number("relief.instalments", c.Relief.Instalments, whole|signed)
	v.between("relief.instalments", c.Relief.Instalments, 1, 12)
	if co2 := c.CO2; co2.Emissions.Known() || co2.Cost.Known() || co2.Area.Known() {
		measured := required
		if co2.NonResidential {
			measured = optional
		}
		v.quantity("co2.emissions", co2.Emissions, measured, Kilogram, Tonne)
		v.quantity("co2.area", co2.Area, measured|positive, SquareMetre)
		v.money("co2.cost", co2.Cost, required)
	}
}

func (v *validator) money(field string, m exact.Money, r rule) {
	if m.Known() {
		v.number(field, m.Number(), r)
	} else {
		v.number(field, exact.Number{}, r)
	}
}

// largestFactor keeps out a factor that was copied in per cent.
const largestFactor = 20

func (v *validator) supplier(s Supplier, t *Tariff) {
	v.money("supplier.net", s.Net, optional)
	v.money("supplier.vat", s.VAT, optional)
	v.money("supplier.gross", s.Gross, optional)
	v.reliefs(s)
	v.money("supplier.prepaid", s.Prepaid, optional)
	v.money("supplier.next_instalment", s.NextInstalment, optional)
	alone := s.VAT.Known() || (s.Balance.Known() && !s.Prepaid.Known())
	if alone && !s.Net.Known() && !s.Gross.Known() && len(s.Lines) == 0 {
		v.Add("supplier.gross", problem.TotalNeeded)
	}
	for i, other := range s.Other {
		at := place("supplier.other", i)
		v.text(at("label"), other.Label, false)
		v.money(at("amount"), other.Amount, required|signed)
	}
	for i, line := range s.Lines {
		// Building a path for every field would cost more than the comparison.
		var l validator
		l.text("item", string(line.Item), strings.TrimSpace(line.Label) == "")
		l.text("label", line.Label, false)
		if !line.Price.Known() && !line.Quantity.Known() {
			l.money("net", line.Net.Or(line.Gross), required|signed)
		}
		l.number("factor", line.Factor, positive)
		l.between("factor", exact.Max(line.Factor, exact.Int(0)), 0, largestFactor)
		if line.Factor.Known() {
			l.number("price", line.Price.Value, required|signed)
		}
		l.number("months", line.BilledMonths.Number, positive)
		l.between("months", exact.Max(line.BilledMonths.Number, exact.Int(0)), 0, MaxMonths)
		l.number("days", line.BilledDays.Number, positive|whole)
		l.between("days", exact.Max(line.BilledDays.Number, exact.Int(0)), 0, 31*MaxMonths)
		if line.Net.Or(line.Gross).Sign() > 0 {
			l.number("quantity", line.Quantity.Value, optional)
		}
		if line.From != 0 && line.To != 0 {
			l.period("", line.Period)
		}
		if item, _ := t.Item(line.Item); item != nil {
			if line.Price.Known() && !line.Price.Unit.Fits(item.Unit) && item.Owed != LeftOpen {
				l.AddErr("price", WrongUnit(item.Unit.Alike()...))
			}
			if u := line.Quantity.Unit; u != Count && u.Kind() != item.Unit.Of().Kind() && item.Owed != LeftOpen {
				l.AddErr("quantity", WrongUnit(item.Unit.Of()))
			}
		}
		for _, p := range l.List {
			v.Add(problem.At("supplier.lines", i, p.Field), p.Code, p.Args...)
		}
	}
}
