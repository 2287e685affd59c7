package form

import (
	"net/url"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
)

// From fills the fields from a valid check, so that Read gives that check again.
func From(c *pricing.Check) *Fields {
	f := NewFields(url.Values{})
	if c.Tariff.Inline != nil {
		inline, _ := input.EncodeJSON(c.Tariff) // it was read from JSON
		f.set("inline", string(inline))
	}
	f.writeBill(c)
	for i, p := range c.PricePeriods {
		f.writePrices(views.Row("price", i), p)
	}
	for key, label := range c.Labels {
		f.set("label."+key, label)
	}
	f.writeSupplier(c.Supplier)
	f.writeOptions(c)
	return f
}

// setQuantity writes the unit too if it is not the one that the field implies.
func (f *Fields) setQuantity(name string, q pricing.Quantity, implied pricing.Unit) {
	if q.Known() && q.Unit != implied && q.Unit != pricing.Count {
		f.set(name, text.Typed(q.Value)+" "+text.Unit(q.Unit))
	} else {
		f.set(name, text.Typed(q.Value))
	}
}

func (f *Fields) setMoney(name string, m exact.Money) {
	if m.Known() {
		f.set(name, text.Typed(m.Number()))
	}
}

func (f *Fields) setTick(name string, on bool) {
	if on {
		f.set(name, "1")
	}
}

func (f *Fields) writeBill(c *pricing.Check) {
	f.setPeriod("", c.Period)
	f.set("name", c.Name)
	f.setQuantity("capacity", c.Capacity, pricing.KW)
	for i, change := range c.CapacityChanges {
		f.set(views.Row("change", i)+"from", text.DE.Date(change.From))
		f.setQuantity(views.Row("change", i)+"capacity", change.Capacity, pricing.KW)
	}
	unit := pricing.KWh
	if len(c.Heat) > 0 {
		unit = c.Heat[0].Used().Unit
	}
	f.set("heat_unit", string(unit))
	for i, h := range c.Heat {
		if len(c.Heat) == 1 && h.Amount.Known() {
			f.setQuantity("heat", h.Amount, unit)
			break
		}
		at := views.Row("part", i)
		f.setPeriod(at, h.Period)
		f.setQuantity(at+"amount", h.Amount, unit)
		f.setQuantity(at+"start", h.Start, unit)
		f.setQuantity(at+"end", h.End, unit)
	}
	for i, size := range c.Meters {
		f.set(views.Row("meter", i)+"size", text.Typed(size.Trim()))
	}
	for name, q := range c.Quantities {
		f.set("q."+name, text.Typed(q.Value))
	}
	for i, fee := range c.OneOffs {
		at := views.Row("fee", i)
		f.set(at+"item", string(fee.Item))
		f.set(at+"date", text.DE.Date(fee.Date))
		f.set(at+"count", strconv.Itoa(fee.Times()))
	}
}

func (f *Fields) writePrices(at string, p pricing.PricePeriod) {
	f.setPeriod(at, p.Period)
	f.setTick(at+"gross", p.Gross)
	f.setTick(at+"override", p.Override)
	if p.VATRate != nil {
		f.set(at+"vat", p.VATRate.String())
	}
	for key, price := range p.Prices {
		f.set(at+"p."+string(key), text.Typed(price.Value))
		f.set(at+"u."+string(key), string(price.Unit))
	}
	for symbol, value := range p.Indices {
		f.set(at+"i."+symbol, text.Typed(value))
	}
}

func (f *Fields) writeSupplier(s pricing.Supplier) {
	for name, m := range map[string]exact.Money{
		"s.net": s.Net, "s.vat": s.VAT, "s.gross": s.Gross, "s.relief": s.Relief, "s.prepaid": s.Prepaid, "s.balance": s.Balance, "s.next": s.NextInstalment,
	} {
		f.setMoney(name, m)
	}
	if s.Balance.Sign() > 0 {
		f.set("s.balance_unit", "due")
	}
	if s.Balance.Sign() < 0 {
		f.setMoney("s.balance", s.Balance.Abs())
		f.set("s.balance_unit", "credit")
	}
	f.setTick("s.complete", len(s.Lines) > 0 && !s.Partial)
	f.setTick("s.nothing_else", s.NothingElse)
	f.setTick("s.gross_lines", s.GrossLines)
	for i, other := range s.Other {
		f.set(views.Row("other", i)+"text", other.Label)
		f.setMoney(views.Row("other", i)+"amount", other.Amount)
	}
	for i, line := range s.Lines {
		at := views.Row("line", i)
		f.set(at+"item", string(line.Item))
		f.set(at+"text", line.Label)
		f.set(at+"months", text.Typed(line.BilledMonths.Number))
		f.set(at+"days", text.Typed(line.BilledDays.Number))
		f.setMoney(at+"gross", line.Gross)
		f.setPeriod(at, line.Period)
		f.set(at+"unit", string(line.Price.Unit))
		f.setQuantity(at+"quantity", line.Quantity, line.Price.Unit.Of())
		f.set(at+"price", text.Typed(line.Price.Value))
		f.setMoney(at+"net", line.Net)
		if line.VATRate != nil {
			f.set(at+"vat", line.VATRate.String())
		}
	}
}

func (f *Fields) writeOptions(c *pricing.Check) {
	f.set("conv.day_count", string(c.Conventions.DayCount))
	f.set("conv.base_load", text.Typed(c.Conventions.BaseLoad))
	f.set("conv.vat", string(c.Conventions.VAT))
	f.set("conv.zones", string(c.Conventions.Zones))
	f.setQuantity("relief.forecast", c.Relief.Forecast, pricing.KWh)
	f.setMoney("relief.instalment", c.Relief.Instalment)
	f.set("relief.instalments", text.Typed(c.Relief.Instalments))
	f.setTick("relief.housing", c.Relief.Housing)
	f.setQuantity("co2.emissions", c.CO2.Emissions, pricing.Kilogram)
	f.setMoney("co2.cost", c.CO2.Cost)
	f.setQuantity("co2.area", c.CO2.Area, pricing.SquareMetre)
	f.setTick("co2.compulsory", c.CO2.Compulsory)
	f.setTick("co2.non_residential", c.CO2.NonResidential)
	f.setTick("co2.new_ets", c.CO2.NewETS)
	if c.Flat != nil {
		flat, _ := input.EncodeJSON(c.Flat) // it holds only dates and numbers
		f.set("flat", string(flat))
	}
	if c.Previous != nil {
		previous, _ := input.EncodeJSON(c.Previous) // it holds only dates and numbers
		f.set("previous", string(previous))
	}
	f.setTick("example", c.Example)
	f.setTick("confirmed", c.Confirmed)
	f.set("bill_date", text.DE.Date(c.BillDate))
	f.set("contract", string(c.Contract))
	for i, own := range c.Clauses {
		at := views.Row("clause", i)
		f.set(at+"item", string(own.Item))
		f.set(at+"from", text.DE.Date(own.From))
		f.set(at+"base", text.Typed(own.BasePrice.Value))
		f.set(at+"unit", string(own.BasePrice.Unit))
		f.set(at+"price", strings.TrimSpace(text.Typed(own.Price.Value)+" "+string(own.Price.Unit)))
		f.set(at+"fixed", text.Typed(own.Fixed))
		f.set(at+"formula", strings.ReplaceAll(own.Formula, ",", ";"))
		for n, term := range own.Terms {
			row := views.Row(at+"term", n)
			f.set(row+"name", term.Name)
			f.set(row+"weight", text.Typed(term.Weight))
			f.set(row+"base", text.Typed(term.Base))
			f.set(row+"current", text.Typed(term.Current))
		}
	}
}
