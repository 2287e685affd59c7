package form

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// readBill reads the fields of the bill's page, with the unit of each quantity from t.
func (f *Fields) readBill(c *pricing.Check, t *pricing.Tariff) {
	c.Period, c.Name = f.Period(""), f.Values.Get("name")
	unit := chosen(f, "capacity_unit", pricing.KW, []pricing.Unit{pricing.MJPerHour})
	c.Capacity = f.quantity("capacity", unit)
	for _, at := range f.rows("change", anyField) {
		c.CapacityChanges = append(c.CapacityChanges, pricing.CapacityChange{From: f.date(at + "from"), Capacity: f.quantity(at+"capacity", unit)})
	}
	f.readHeat(c)
	f.fieldOf["meters"] = "meter.0.size"
	for i, at := range f.rows("meter", anyField) {
		c.Meters, f.fieldOf[problem.At("meters", i, "")] = append(c.Meters, read(f, at+"size", input.MeterSize)), at+"size"
	}
	for _, name := range f.under("q.") {
		if c.Quantities == nil {
			c.Quantities = map[string]pricing.Quantity{}
		}
		unit := pricing.Count
		if item, _ := t.Item(pricing.Key(name)); t.Input(name) != nil {
			unit = t.Input(name).Unit
		} else if item != nil {
			unit = item.Unit.Of()
		}
		c.Quantities[name] = f.quantity("q."+name, unit)
	}
	for _, at := range f.rows("fee", anyField) {
		fee := pricing.OneOff{Item: pricing.Key(f.Values.Get(at + "item")), Date: f.date(at + "date")}
		if count := f.number(at + "count"); !count.IsWhole() {
			f.Problems.Add(at+"count", problem.NotWhole)
		} else if count.Known() {
			fee.Count = new(count.Int())
		}
		c.OneOffs = append(c.OneOffs, fee)
		if fee.Item == "" {
			f.Problems.Add(at+"item", problem.Required)
		}
	}
}

// readHeat joins the total with the intervals. Given both, the one stretch without an interval gets the rest.
func (f *Fields) readHeat(c *pricing.Check) {
	unit := chosen(f, "heat_unit", pricing.KWh, []pricing.Unit{pricing.MWh, pricing.GJ})
	total, rows, before := f.quantity("heat", unit), f.rows("part", anyField), len(f.Problems)
	f.fieldOf["heat"] = "heat"
	if f.ticked("sure.readings") && len(rows) > 0 {
		total = pricing.Quantity{} // it is the supplier's claim, and the readings are the evidence
	}
	for _, at := range rows {
		c.Heat = append(c.Heat, pricing.Heat{
			Period: f.Period(at), Amount: f.quantity(at+"amount", unit), Start: f.quantity(at+"start", unit), End: f.quantity(at+"end", unit),
		})
	}
	days := joinIntervals(c.Heat, c.Period)
	if len(rows) == 0 && !f.Values.Has("heat") && len(f.under("line.")) > 0 {
		return // the lines may give it
	}
	rest := pricing.Heat{Period: c.Period, Amount: total}
	if len(rows) > 0 {
		if !total.Known() || len(f.Problems) > before || slices.ContainsFunc(c.Heat, func(h pricing.Heat) bool {
			return h.From == 0 || h.Days() == 0 || !c.Covers(h.Period) ||
				(!h.Amount.Known() && (!h.Start.Known() || !h.End.Known())) || h.Used().Value.Sign() < 0
		}) {
			return
		}
		holes, parts := without(c.Period, days), c.TotalHeat(total.Unit)
		rest.Amount.Value = total.Value.Sub(parts.Value)
		if rest.Amount.Value.Sign() < 0 || (len(holes) == 0 && rest.Amount.Value.Sign() != 0) {
			f.Problems.Add("heat", problem.HeatSum, parts.String())
		}
		if len(holes) != 1 || rest.Amount.Value.Sign() < 0 {
			return
		}
		rest.Period = holes[0]
	}
	f.fieldOf[problem.At("heat", len(c.Heat), "amount")] = "heat"
	c.Heat = append(c.Heat, rest)
}

// joinIntervals fills in the dates that follow from an interval's neighbours, and returns the days of each.
// A meter change is printed with one date on both rows. That day counts for the old meter.
func joinIntervals(heat []pricing.Heat, billed calendar.Period) (days []calendar.Period) {
	for i := range heat {
		h := &heat[i]
		if i == 0 {
			h.From = cmp.Or(h.From, billed.From)
		} else if ended := heat[i-1].To; ended != 0 && (h.From == 0 || (h.From == ended && h.To != ended)) {
			h.From = ended + 1
		}
		if i == len(heat)-1 {
			h.To = cmp.Or(h.To, billed.To)
		} else if next := heat[i+1].From; next != 0 {
			h.To = cmp.Or(h.To, next-1)
		}
		days = append(days, h.Period)
	}
	return days
}

// without returns the parts of p that none of the others cover.
func without(p calendar.Period, others []calendar.Period) []calendar.Period {
	var starts []calendar.Date
	for _, o := range others {
		starts = append(starts, o.From, o.To+1)
	}
	return slices.DeleteFunc(p.Cut(starts), func(part calendar.Period) bool { return slices.ContainsFunc(others, part.Overlaps) })
}

// readSupplier reads the supplier's numbers. Each of the form's lines becomes one, in order.
func (f *Fields) readSupplier(t *pricing.Tariff) pricing.Supplier {
	s := pricing.Supplier{
		Net: f.money("s.net"), VAT: f.money("s.vat"), Gross: f.money("s.gross"), Relief: f.money("s.relief"),
		Prepaid: f.money("s.prepaid"), Balance: f.money("s.balance"), NextInstalment: f.money("s.next"),
	}
	// A bill prints what comes off with a minus, and people copy that.
	for _, m := range []*exact.Money{&s.Relief, &s.Prepaid} {
		if m.Sign() < 0 {
			*m = m.Abs()
		}
	}
	typed := func(field string) bool {
		return field == "net" || field == "gross" || field == "quantity" || field == "price" || field == "text"
	}
	for _, at := range f.rows("line", typed) {
		line := pricing.SupplierLine{
			Item: pricing.Key(f.Values.Get(at + "item")), Label: f.Values.Get(at + "text"), Period: f.Period(at),
			BilledMonths: pricing.Length{Number: f.number(at + "months")}, BilledDays: pricing.Length{Number: f.number(at + "days")},
			Net: f.money(at + "net"), Gross: f.money(at + "gross"), VATRate: f.rate(at + "vat"),
		}
		unit := chosen(f, at+"unit", "", pricing.PriceUnits)
		if item, _ := t.Item(line.Item); item != nil && (unit == "" || (!unit.Fits(item.Unit) && item.Owed != pricing.LeftOpen && !f.ticked(at+"per"))) {
			unit = item.Unit
			f.set(at+"unit", string(unit))
		}
		line.Quantity, line.Price = f.lineQuantity(at+"quantity", unit), f.linePrice(at+"price", unit)
		s.Lines = append(s.Lines, line)
	}
	for _, at := range f.rows("other", anyField) {
		s.Other = append(s.Other, pricing.OtherAmount{Label: f.Values.Get(at + "text"), Amount: f.money(at + "amount")})
	}
	if s.Balance.Known() && isCredit(s, f.Values.Get("s.balance_unit")) {
		s.Balance = s.Balance.Abs().Neg()
	}
	s.NothingElse, s.GrossLines = f.ticked("s.nothing_else"), f.ticked("s.gross_lines")
	s.Partial = len(s.Lines) > 0 && !f.ticked("s.complete")
	return s
}

// isCredit goes by the bill's other figures where the user has not chosen.
func isCredit(s pricing.Supplier, choice string) bool {
	if choice != "either" {
		return choice == "credit"
	}
	follows := s.Gross.Sub(s.Relief).Sub(s.Prepaid).Add(s.OtherTotal())
	return s.Gross.Known() && follows.Sign() < 0
}

// lineQuantity takes a bare number in the unit that the line's price multiplies.
func (f *Fields) lineQuantity(name string, unit pricing.PriceUnit) pricing.Quantity {
	return read(f, name, func(s string) (pricing.Quantity, error) {
		_, words, _ := input.Number(s, input.DecimalComma)
		if words == "" {
			return input.Quantity(s, input.DecimalComma, unit.Of())
		}
		return input.AnyQuantity(s)
	})
}

// linePrice lets a typed unit win over the chosen one.
func (f *Fields) linePrice(name string, unit pricing.PriceUnit) pricing.Price {
	return read(f, name, func(s string) (pricing.Price, error) {
		price, err := input.Price(s, cmp.Or(unit, pricing.Euros))
		if err != nil {
			return input.AnyPrice(s)
		}
		return price, nil
	})
}

// readOptions reads what the result page asks beside the supplier's numbers.
func (f *Fields) readOptions(c *pricing.Check) {
	get := f.Values.Get
	c.Conventions = pricing.Conventions{
		DayCount: pricing.DayCount(get("conv.day_count")), BaseLoad: f.number("conv.base_load"),
		VAT: pricing.VATMethod(get("conv.vat")), Zones: pricing.ZoneMethod(get("conv.zones")),
	}
	c.Relief = pricing.Relief{
		Forecast: f.quantity("relief.forecast", pricing.KWh), Instalment: f.money("relief.instalment"),
		Instalments: f.number("relief.instalments"), Housing: f.ticked("relief.housing"),
	}
	c.CO2 = pricing.CO2{
		Emissions: f.quantity("co2.emissions", pricing.Kilogram), Cost: f.money("co2.cost"), Area: f.quantity("co2.area", pricing.SquareMetre),
		Compulsory: f.ticked("co2.compulsory"), NonResidential: f.ticked("co2.non_residential"), NewETS: f.ticked("co2.new_ets"),
	}
	if flat := get("flat"); flat != "" && input.DecodeJSON([]byte(flat), &c.Flat) != nil {
		c.Flat = nil // no user types this field
	}
	if previous := get("previous"); previous != "" && input.DecodeJSON([]byte(previous), &c.Previous) != nil {
		c.Previous = nil // no user types this field
	}
	c.Example, c.Confirmed = f.ticked("example"), f.ticked("confirmed")
	c.BillDate, c.Contract = f.date("bill_date"), pricing.Contract(get("contract"))
	for _, at := range f.rows("clause", func(field string) bool { return field != "item" && field != "unit" }) {
		c.Clauses = append(c.Clauses, f.Clause(at))
	}
}

// Clause reads the fields of an own clause.
func (f *Fields) Clause(at string) pricing.OwnClause {
	unit := chosen(f, at+"unit", pricing.CentsPerKWh, pricing.PriceUnits)
	c := pricing.OwnClause{
		Item: pricing.Key(f.Values.Get(at + "item")), From: f.date(at + "from"), BasePrice: f.price(at+"base", unit),
		Price: f.price(at+"price", unit), Fixed: f.share(at + "fixed"), Formula: input.Formula(f.Values.Get(at + "formula")),
	}
	for _, term := range f.rows(at+"term", anyField) {
		c.Terms = append(c.Terms, pricing.Term{
			Name:    strings.TrimSpace(f.Values.Get(term + "name")),
			Weight:  f.share(term + "weight"),
			Base:    f.number(term + "base"),
			Current: f.number(term + "current"),
		})
	}
	return c
}
