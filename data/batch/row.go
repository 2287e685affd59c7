package batch

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/sheet"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/tally"
)

// record is what one row says, before the rows of a bill are put together.
type record struct {
	reference, building, tariff, item string
	days                              calendar.Period
	capacity                          pricing.Quantity
	meters                            []exact.Number
	area                              exact.Number
	quantities                        map[string]pricing.Quantity
	priceFactor                       exact.Number
	relief                            pricing.Relief
	supplier                          pricing.Supplier
	credit                            exact.Money
	rate                              *law.VATRate

	heat                           []pricing.Heat
	start, end, removed, installed pricing.Quantity
	factor                         exact.Number

	// In a table with a row for each line, these are the line's.
	quantity, price string
	notation        input.Notation
	// isRough says that a figure came with "ca.". openUnits are the lines whose price has no stated unit.
	isRough   bool
	openUnits []pricing.Key
}

// cellReader reads the cells of one row.
type cellReader struct {
	*Reader
	row table.Row
	record
}

// readRow also fills in the cells that go to the output, if there are any. Problems name their column.
func (r *Reader) readRow(row table.Row, out []tally.Cell) (record, problem.List) {
	c := cellReader{Reader: r, row: row}
	var problems problem.List
	for i, column := range r.Columns {
		cell, shown := row.At(i), tally.Cell{}
		if cell.Kind == table.Number || cell.Kind == table.Date || cell.Kind == table.Month {
			shown.Value, shown.IsDate = cell.Text, cell.Kind != table.Number
		}
		switch {
		case column.Field == "":
		case cell.Kind == table.Uncomputed:
			problems.Add(column.Header, problem.NoCachedValue)
		case sheet.IsBlank(cell.Text), out == nil && column.Field.isNumeric() && (cell.Repeated || isReferral(cell)):
		default:
			problems.AddErr(column.Header, c.readCell(column, cell, &shown))
		}
		if out != nil {
			shown.Text = cell.Text
			out[i] = shown
		}
	}
	return c.record, problems
}

func (c *cellReader) notationOf(cell table.Cell) input.Notation {
	if cell.Kind == table.Number {
		return input.EitherDecimal
	}
	return c.Notation
}

// beside returns a cell of the row by its meaning.
func (c *cellReader) beside(f Field) table.Cell {
	at, has := c.column[f]
	if !has {
		return table.Cell{}
	}
	return c.row.At(at)
}

// quantityIn takes the unit from the cell, its format, a column of units or the header, in that order.
func (c *cellReader) quantityIn(column Column, cell table.Cell, usual pricing.Unit, out *tally.Cell) (pricing.Quantity, error) {
	unit := usual
	if column.Unit != "" && (usual == pricing.Count || column.Unit.Kind() == usual.Kind()) {
		unit = column.Unit
	}
	for _, words := range []string{c.beside(UnitOfQuantity).Text, cell.Unit} {
		if words == "" {
			continue
		}
		if named, known := input.Unit(words); known && named != pricing.Count && named.Kind() == usual.Kind() {
			unit = named
		}
	}
	f := sheet.FigureIn(cell)
	c.isRough = c.isRough || f.IsRough
	q, err := input.Quantity(f.Text, c.notationOf(cell), unit)
	if err == nil && q.Unit == unit && f.Text == cell.Text {
		out.Value = q.Value.String()
	}
	return q, err
}

func (c *cellReader) moneyIn(cell table.Cell, out *tally.Cell) (exact.Money, error) {
	f := sheet.FigureIn(cell)
	c.isRough = c.isRough || f.IsRough
	m, err := sheet.Money(cell, c.Notation)
	if err == nil && f.Text == cell.Text {
		out.Value = m.String()
	}
	return m, err
}

func (c *cellReader) readCell(column Column, cell table.Cell, out *tally.Cell) (err error) {
	quantity := func(into *pricing.Quantity, usual pricing.Unit) { *into, err = c.quantityIn(column, cell, usual, out) }
	money := func(into *exact.Money) { *into, err = c.moneyIn(cell, out) }
	// Instalments and relief come off, with or without a minus.
	deducted := func(into *exact.Money) {
		*into, err = c.moneyIn(cell, out)
		*into = into.Abs()
	}
	switch column.Field {
	case Reference:
		c.reference = strings.Clone(cell.Text)
	case Building:
		c.building = strings.Clone(cell.Text)
	case Tariff:
		c.record.tariff = cell.Text
	case Item:
		c.item = cell.Text
	case From, To:
		return c.readEnd(column.Field, cell, out)
	case Period:
		c.days, err = readPeriod(cell, c.Order)
	case Capacity:
		quantity(&c.capacity, pricing.KW)
	case Heat:
		c.heat = append(c.heat, pricing.Heat{Period: column.Days})
		quantity(&c.heat[len(c.heat)-1].Amount, pricing.KWh)
	case Start:
		quantity(&c.start, c.heatUnit())
	case End:
		quantity(&c.end, c.heatUnit())
	case Removed:
		quantity(&c.removed, c.heatUnit())
	case Installed:
		quantity(&c.installed, c.heatUnit())
	case Factor:
		c.factor, _, err = input.Number(cell.Text, c.notationOf(cell))
	case PriceFactor:
		c.priceFactor, _, err = input.Number(cell.Text, input.EitherDecimal)
	case Meters:
		c.meters, err = readMeters(cell.Text)
	case Area:
		var area pricing.Quantity
		quantity(&area, pricing.SquareMetre)
		c.area = area.Value
	case Gross:
		money(&c.supplier.Gross)
	case Net:
		money(&c.supplier.Net)
	case VAT:
		money(&c.supplier.VAT)
	case VATRate:
		c.rate = rateIn(cell)
	case Prepaid:
		deducted(&c.supplier.Prepaid)
	case Balance:
		money(&c.supplier.Balance)
	case Credit:
		money(&c.credit)
	case Relief:
		deducted(&c.supplier.Relief)
	case PriceBrake:
		deducted(&c.supplier.PriceBrake)
	case DecemberAid:
		deducted(&c.supplier.DecemberAid)
	case Forecast:
		quantity(&c.relief.Forecast, pricing.KWh)
	case Instalment:
		deducted(&c.relief.Instalment)
	case Quantity:
		c.quantity, c.notation = sheet.FigureIn(cell).Text+" "+cmp.Or(cell.Unit, c.beside(UnitOfQuantity).Text, string(column.Unit)), c.notationOf(cell)
	case UnitPrice:
		c.price = cell.Text + " " + cmp.Or(c.beside(UnitOfPrice).Text, cell.Unit, string(column.PriceUnit))
	case Invoice, UnitOfQuantity, UnitOfPrice:
	default:
		return c.readItem(column, cell, out)
	}
	return err
}

// readEnd takes a month or a year from its first day, or to its last.
func (c *cellReader) readEnd(f Field, cell table.Cell, out *tally.Cell) error {
	days, err := readDays(cell, c.Order)
	if f == From {
		c.days.From = days.From
	} else {
		c.days.To = days.To
	}
	if err == nil && days.From == days.To {
		out.Value, out.IsDate = days.From.String(), true
	}
	return err
}

// rateIn reads 19, 19 % and 0.19. It is nil for anything that has been no rate of VAT.
func rateIn(cell table.Cell) *law.VATRate {
	n, _ := input.Plain(cell.Text, input.EitherDecimal) // then it is no rate
	if n.Cmp(exact.One) < 0 {
		n = n.Shift(2)
	}
	rate, err := law.ToVATRate(n)
	if err != nil || !slices.Contains(law.VATRates, rate) {
		return nil
	}
	return &rate
}

// readItem reads an item's amount or price, or one of a tariff's quantities.
func (c *cellReader) readItem(column Column, cell table.Cell, out *tally.Cell) (err error) {
	kind, name, _ := strings.Cut(string(column.Field), ":")
	if kind == "quantity" {
		if c.quantities == nil {
			c.quantities = map[string]pricing.Quantity{}
		}
		c.quantities[name], err = c.readInput(name, column, cell, out)
		return err
	}
	at := slices.IndexFunc(c.supplier.Lines, func(line pricing.SupplierLine) bool {
		return line.Item == pricing.Key(name) && line.Period == column.Days
	})
	if at < 0 {
		at, c.supplier.Lines = len(c.supplier.Lines), append(c.supplier.Lines, pricing.SupplierLine{Item: pricing.Key(name), Period: column.Days})
	}
	line := &c.supplier.Lines[at]
	c.supplier.GrossLines = c.supplier.GrossLines || column.Gross
	if name == "other" {
		line.Item, line.Label = "", strings.ReplaceAll(column.Header, "\n", " ")
	}
	if kind == "line" && !saysUnitPrice.MatchString(cell.Text+" "+cell.Unit) {
		if stated, _, unread := input.Number(column.Price, input.EitherDecimal); column.Price != "" && unread == nil && column.PriceUnit != "" {
			line.Price = pricing.Price{Value: stated, Unit: column.PriceUnit}
		}
		line.Net, err = c.moneyIn(cell, out)
		return err
	}
	value, words, err := input.Number(sheet.FigureIn(cell).Text, input.EitherDecimal)
	line.Price = pricing.Price{Value: value, Unit: cmp.Or(priceUnitIn(words), priceUnitIn(cell.Unit), column.PriceUnit, c.unitBeside(line.Item))}
	if line.Price.Unit == "" {
		line.Price.Unit, c.openUnits = likelyUnits(line.Item, value)[0], append(c.openUnits, line.Item)
	}
	return err
}

// unitBeside is that in a column of price units, if it can be the item's.
func (c *cellReader) unitBeside(item pricing.Key) pricing.PriceUnit {
	unit := priceUnitIn(c.beside(UnitOfPrice).Text)
	if unit == "" || unit.ByTime() != likelyUnits(item, exact.One)[0].ByTime() {
		return ""
	}
	return unit
}

// likelyUnits lists the units that a bare price may have, the likeliest for its size first.
func likelyUnits(item pricing.Key, value exact.Number) []pricing.PriceUnit {
	below := func(limit string) bool { return value.Abs().Cmp(exact.Must(limit)) < 0 }
	switch {
	case item == "meter" && below("35"):
		return []pricing.PriceUnit{pricing.PerMonth, pricing.PerYear}
	case item == "meter":
		return []pricing.PriceUnit{pricing.PerYear, pricing.PerMonth}
	case item == "capacity" && below("12"):
		return []pricing.PriceUnit{pricing.PerKWMonth, pricing.PerKWYear, pricing.PerMonth}
	case item == "capacity" && below("200"):
		return []pricing.PriceUnit{pricing.PerKWYear, pricing.PerMonth, pricing.PerYear}
	case item == "capacity":
		return []pricing.PriceUnit{pricing.PerYear, pricing.PerMonth, pricing.PerKWYear}
	case item == pricing.Energy && below("1"), below("0.05"):
		return []pricing.PriceUnit{pricing.PerKWh, pricing.CentsPerKWh}
	case item == pricing.Energy && below("40"), below("3"):
		return []pricing.PriceUnit{pricing.CentsPerKWh, pricing.PerGJ, pricing.PerMWh}
	}
	return []pricing.PriceUnit{pricing.PerMWh, pricing.CentsPerKWh, pricing.PerGJ}
}

// heatUnit is the unit of readings whose header states none: that of the other readings, or else of the heat.
func (r *Reader) heatUnit() pricing.Unit {
	for _, f := range []Field{Start, End, Heat} {
		if at, has := r.column[f]; has && r.Columns[at].Unit.Kind() == pricing.KWh {
			return r.Columns[at].Unit
		}
	}
	return pricing.KWh
}

// input returns the first input of that name in the catalogue, or nil.
func (r *Reader) input(name string) *pricing.Input {
	for _, t := range r.catalogue.Tariffs {
		if in := t.Input(name); in != nil {
			return in
		}
	}
	return nil
}

// readInput answers words in place of a kind's number with the tariff's own list of the kinds.
func (c *cellReader) readInput(name string, column Column, cell table.Cell, out *tally.Cell) (pricing.Quantity, error) {
	in := c.input(name)
	if in == nil {
		return c.quantityIn(column, cell, pricing.Count, out)
	}
	q, err := c.quantityIn(column, cell, in.Unit, out)
	if err != nil && in.Unit == pricing.Count && in.Hint.DE != "" && !c.isCharged(name) {
		return q, problem.New(problem.NotAChoice, strings.TrimSuffix(in.Hint.DE, "."))
	}
	return q, err
}
