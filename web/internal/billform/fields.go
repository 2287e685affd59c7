package billform

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// fields declares the form. Its order is that of the pages, and so of the problems.
// The tariff gives the units that are not typed. It is empty when the form is not being read.
func fields(f *bind.Form, p *entry, t *pricing.Tariff) {
	billHead(f.On(BillPage), p)
	billLines(f.On(BillPage), p, t)
	billTotals(f.On(BillPage), p)
	rareThings(f.On(BillPage), p, t)
	prices(f.On(PricesPage), &p.PricePeriods, p.sheet)
	labels(f.On(PricesPage), &p.Labels)
	relief(f.On(ReliefPage), &p.Check)
	resultOptions(f.On(ResultPage), &p.Check)
	bind.Field(f.On(ResultPage, LetterPage), "bill_date", &p.BillDate, bind.Date)
	carried(f.On(carriedAlong), &p.Check)
	bind.Field(f.On(noPage), "example", &p.Example, bind.Tick)
	bind.Field(f.On(noPage), "confirmed", &p.Confirmed, bind.Tick)
}

func billHead(f *bind.Form, p *entry) {
	bind.Field(f, "name", &p.Name, words)
	bind.Period(f, "", &p.Period)
	bind.Field(f.Path("supplier.gross"), "s.gross", &p.Supplier.Gross, bind.Money)
	bind.Field(f, "heat_unit", &p.heatUnit, bind.Choice(pricing.MWh, pricing.GJ))
	bind.Field(f, "heat", &p.totalHeat, p.heatCodec())
	bind.Field(f, "sure.readings", &p.trustsReadings, bind.Tick)
	bind.Field(f, "capacity_unit", &p.capacityUnit, bind.Choice(pricing.MJPerHour))
	bind.Field(f, "capacity", &p.Capacity, p.capacityCodec())
	bind.Alias(f, "meters", "meter.0.size")
	bind.Rows(f.Path("meters"), "meter", &p.Meters, bind.AnyCell, func(row *bind.Form, size *exact.Number) {
		bind.Field(row.Path(bind.WholeRow), "size", size, meterSize)
	})
}

func billLines(f *bind.Form, p *entry, t *pricing.Tariff) {
	counts := bind.Only("text", "quantity", "price", "net", "gross")
	bind.Alias(f, "supplier.lines", "line.0.net")
	bind.Rows(f.Path("supplier.lines"), "line", &p.Supplier.Lines, counts, func(row *bind.Form, line *pricing.SupplierLine) {
		bind.Field(row, "item", &line.Item, itemKey)
		bind.Field(row.Path("label"), "text", &line.Label, words)
		bind.Period(row, "", &line.Period)
		bind.Field(row, "months", &line.BilledMonths.Number, plainNumber)
		bind.Field(row, "days", &line.BilledDays.Number, plainNumber)
		bind.Field(row, "factor", &line.Factor, share)
		bind.Field(row, "net", &line.Net, bind.Money)
		bind.Field(row, "gross", &line.Gross, bind.Money)
		bind.Field(row.Path("vat_rate"), "vat", &line.VATRate, vatRate)
		unit := lineUnit(row, line, t)
		bind.Field(row, "quantity", &line.Quantity, lineQuantity(unit))
		bind.Field(row, "price", &line.Price, linePrice(unit))
	})
	bind.Field(f.Path("supplier.gross_lines"), "s.gross_lines", &p.Supplier.GrossLines, bind.Tick)
	bind.Field(f, "s.complete", &p.isComplete, bind.Tick)
	bind.Field(f.On(noPage), "s.lines_in_doubt", &p.Supplier.LinesInDoubt, bind.Tick)
	bind.Field(f.On(noPage), "s.heat_in_doubt", &p.Supplier.HeatInDoubt, bind.Tick)
}

// lineUnit binds the unit of a line's price. It returns the item's own where none is chosen, or one that cannot be meant.
func lineUnit(row *bind.Form, line *pricing.SupplierLine, t *pricing.Tariff) pricing.PriceUnit {
	chosen := line.Price.Unit
	bind.Field(row, "unit", &chosen, priceUnit)
	item, _ := t.Item(line.Item)
	if item == nil {
		return chosen
	}
	// Only the table of lines sends "per". It shows the choice of unit, so a wrong one is the user's to mend.
	mayBeMeant := chosen.Fits(item.Unit) || item.Owed == pricing.LeftOpen || row.Text("per") != ""
	if chosen == "" || !mayBeMeant {
		return item.Unit
	}
	return chosen
}

func billTotals(f *bind.Form, p *entry) {
	s := &p.Supplier
	bind.Field(f.Path("supplier.net"), "s.net", &s.Net, bind.Money)
	bind.Field(f.Path("supplier.vat"), "s.vat", &s.VAT, bind.Money)
	bind.Field(f.Path("supplier.prepaid"), "s.prepaid", &s.Prepaid, deduction)
	bind.Rows(f.Path("supplier.other"), "other", &s.Other, bind.AnyCell, func(row *bind.Form, other *pricing.OtherAmount) {
		bind.Field(row.Path("label"), "text", &other.Label, words)
		bind.Field(row, "amount", &other.Amount, bind.Money)
	})
	bind.Field(f.Path("supplier.balance"), "s.balance", &s.Balance, bind.Money)
	bind.Field(f, "s.balance_unit", &p.balanceKind, words)
	bind.Field(f.Path("supplier.nothing_else"), "s.nothing_else", &s.NothingElse, bind.Tick)
	bind.Field(f.Path("supplier.next_instalment"), "s.next", &s.NextInstalment, bind.Money)
}

func rareThings(f *bind.Form, p *entry, t *pricing.Tariff) {
	bind.Rows(f.Path("heat"), "part", &p.Heat, bind.AnyCell, func(row *bind.Form, h *pricing.Heat) {
		bind.Period(row, "", &h.Period)
		bind.Field(row, "amount", &h.Amount, p.heatCodec())
		bind.Field(row, "start", &h.Start, p.heatCodec())
		bind.Field(row, "end", &h.End, p.heatCodec())
	})
	bind.Rows(f.Path("capacity_changes"), "change", &p.CapacityChanges, bind.AnyCell, func(row *bind.Form, c *pricing.CapacityChange) {
		bind.Field(row, "from", &c.From, bind.Date)
		bind.Field(row, "capacity", &c.Capacity, p.capacityCodec())
	})
	bind.Rows(f.Path("one_offs"), "fee", &p.OneOffs, bind.AnyCell, func(row *bind.Form, fee *pricing.OneOff) {
		bind.Field(row, "item", &fee.Item, itemKey)
		bind.Field(row, "date", &fee.Date, bind.Date)
		bind.Field(row, "count", &fee.Count, feeCount)
		bind.Require(row, "item")
	})
	// An own tariff asks for a quantity beside its price.
	quantities := f.On(BillPage, PricesPage).Path("quantities")
	bind.Keyed(quantities, "q", &p.Quantities, func(name, key string, q *pricing.Quantity) {
		bind.Field(f, name, q, tariffQuantity(t, key))
	})
}

func labels(f *bind.Form, all *map[string]string) {
	bind.Keyed(f.Path("labels"), "label", all, func(name, _ string, label *string) {
		bind.Field(f, name, label, words)
	})
}

func relief(f *bind.Form, c *pricing.Check) {
	bind.Field(f.Path("supplier.price_brake"), "s.relief_brake", &c.Supplier.PriceBrake, deduction)
	bind.Field(f.Path("supplier.december_aid"), "s.relief_aid", &c.Supplier.DecemberAid, deduction)
	bind.Field(f.Path("supplier.no_relief"), "relief.none", &c.Supplier.NoRelief, bind.Tick)
	bind.Field(f.Path("supplier.relief"), "s.relief", &c.Supplier.Relief, deduction)
	bind.Field(f, "relief.forecast", &c.Relief.Forecast, bind.Measure(pricing.KWh))
	bind.Field(f.Path("relief.september_2022_instalment"), "relief.instalment", &c.Relief.Instalment, bind.Money)
	bind.Field(f, "relief.instalments", &c.Relief.Instalments, plainNumber)
	bind.Field(f, "relief.housing", &c.Relief.Housing, bind.Tick)
}

func resultOptions(f *bind.Form, c *pricing.Check) {
	bind.Field(f, "contract", &c.Contract, bind.Text[pricing.Contract]())
	bind.Field(f, "co2.emissions", &c.CO2.Emissions, bind.Measure(pricing.Kilogram))
	bind.Field(f, "co2.cost", &c.CO2.Cost, bind.Money)
	bind.Field(f, "co2.area", &c.CO2.Area, bind.Measure(pricing.SquareMetre))
	bind.Field(f.Path("co2.compulsory_connection"), "co2.compulsory", &c.CO2.Compulsory, bind.Tick)
	bind.Field(f.Path("co2.improvements_barred"), "co2.barred", &c.CO2.Barred, bind.Tick)
	bind.Field(f, "co2.non_residential", &c.CO2.NonResidential, bind.Tick)
	bind.Field(f.Path("co2.new_ets_connection"), "co2.new_ets", &c.CO2.NewETS, bind.Tick)
	clauses(f, &c.Clauses)
	baseline(f, &c.Baseline)
	bind.Field(f.Path("conventions.day_count"), "conv.day_count", &c.Conventions.DayCount, bind.Text[pricing.DayCount]())
	bind.Field(f.Path("conventions.base_load"), "conv.base_load", &c.Conventions.BaseLoad, plainNumber)
	bind.Field(f.Path("conventions.vat"), "conv.vat", &c.Conventions.VAT, bind.Text[pricing.VATMethod]())
	bind.Field(f.Path("conventions.zones"), "conv.zones", &c.Conventions.Zones, bind.Text[pricing.ZoneMethod]())
}

// carried is what another form has handed over.
func carried(f *bind.Form, c *pricing.Check) {
	bind.Field(f, "flat", &c.Flat, bind.JSON[pricing.Flat]())
	bind.Field(f, "previous", &c.Previous, bind.JSON[pricing.Previous]())
}

// inlineTariff is apart from the other fields, since it says how they are read.
func inlineTariff(f *bind.Form, ref *pricing.TariffRef) {
	bind.Field(f.On(noPage), "inline", ref, wholeTariff(ref.ID))
}
