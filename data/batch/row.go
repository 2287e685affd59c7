package batch

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/tally"
)

// What people type for "nothing here".
var blanks = []string{"", "-", "–", "—", "n/a", "N/A", "k.A.", "k. A."}

// read turns a row into a check. Problems name their column.
func (r *Reader) read(row Row) (*tally.Entry, problem.List) {
	c := &pricing.Check{Period: r.Period, Heat: make([]pricing.Heat, 1), Example: r.Example}
	e := &tally.Entry{Row: tally.Row{Sheet: row.Sheet, Number: row.Number}, Check: c, Cells: make([]tally.Cell, len(r.Columns))}
	var problems problem.List
	name, header := r.Tariff, ""
	for i, column := range r.Columns {
		cell := row.At(i)
		if e.Cells[i].Text = cell.Text; cell.Kind == table.Number || cell.Kind == table.Date {
			e.Cells[i].Value, e.Cells[i].IsDate = cell.Text, cell.Kind == table.Date
		}
		switch {
		case column.Field == Tariff:
			name, header = cmp.Or(cell.Text, name), column.Header
		case column.Field == "":
		case cell.Kind == table.Uncomputed:
			problems.Add(column.Header, problem.NoCachedValue)
		case !slices.Contains(blanks, cell.Text):
			problems.AddErr(column.Header, r.readCell(e, i, cell))
		}
	}
	if _, named := r.column[Reference]; !named {
		e.Row.Reference = e.Row.Building
	}
	if slices.ContainsFunc(row.Cells[min(len(row.Cells), len(r.Columns)):], func(c table.Cell) bool { return c.Text != "" }) {
		return e, problem.List{problem.New(problem.ShiftedRow)}
	}
	var err error
	if name == "" {
		err = problem.New(problem.Required)
	} else {
		c.Tariff.ID, err = r.tariff(name)
	}
	if problems.AddErr(header, err); len(problems) == 0 {
		problems = r.complete(c, e.Area)
	}
	return e, problems
}

// complete fits a row to its tariff. A file with several tariffs has columns that not each of them uses.
func (r *Reader) complete(c *pricing.Check, area exact.Number) problem.List {
	t, heat := r.books[c.Tariff.ID].Tariff, &c.Heat[0]
	if c.PricePeriods, heat.Period = r.Prices[t.ID], c.Period; t.ID == pricing.OwnID {
		c.Labels = r.Labels
	}
	for _, in := range t.Inputs {
		if in.Unit == pricing.SquareMetre && area.Known() && !c.Quantities[in.Name].Known() {
			if c.Quantities == nil {
				c.Quantities = map[string]pricing.Quantity{}
			}
			c.Quantities[in.Name] = pricing.Quantity{Value: area, Unit: in.Unit}
		}
	}
	for name, q := range c.Quantities {
		if in := t.Input(name); in == nil && q.Value.Sign() == 0 {
			delete(c.Quantities, name)
		}
	}
	c.Supplier.Lines = slices.DeleteFunc(c.Supplier.Lines, func(line pricing.SupplierLine) bool {
		item, _ := t.Item(line.Item)
		return line.Net.Sign() == 0 && (item == nil || item.Per == pricing.PerEvent || item.Per == pricing.PerQuantity)
	})
	// Columns for some items say nothing about the others.
	c.Supplier.Partial = len(c.Supplier.Lines) > 0
	if heat.Amount.Known() && heat.Start.Known() && heat.End.Known() {
		read := pricing.Heat{Start: heat.Start, End: heat.End}.Used()
		if !read.In(heat.Amount.Unit).Value.Equal(heat.Amount.Value) {
			return problem.List{{Field: r.Columns[r.column[Heat]].Header, Code: problem.HeatSum, Args: []string{read.String()}}}
		}
		heat.Amount = pricing.Quantity{}
	}
	return nil
}

func (r *Reader) readCell(e *tally.Entry, i int, cell table.Cell) (err error) {
	column, c, out := r.Columns[i], e.Check, &e.Cells[i]
	notation := r.Notation
	if cell.Kind == table.Number {
		notation = input.EitherDecimal
	}
	quantity := func(unit pricing.Unit) (q pricing.Quantity) {
		if column.Unit != "" && (unit == pricing.Count || column.Unit.Kind() == unit.Kind()) {
			unit = column.Unit
		}
		if q, err = input.Quantity(cell.Text, notation, unit); err == nil && q.Unit == unit {
			out.Value = q.Value.String()
		}
		return q
	}
	money := func() (m exact.Money) {
		if m, err = input.MoneyIn(cell.Text, notation); err != nil && cell.Kind == table.Number {
			// A formula's result has more places than the sheet shows.
			var n exact.Number
			n, err = exact.Parse(cell.Text)
			m = exact.Cost(n, exact.One, exact.Whole)
		}
		if err == nil {
			out.Value = m.String()
		}
		return m
	}
	date := func() (d calendar.Date) {
		if d, err = input.SheetDate(cell.Text, r.Order); err == nil {
			out.Value, out.IsDate = d.String(), true
		}
		return d
	}
	switch column.Field {
	case Reference:
		e.Row.Reference = strings.Clone(cell.Text)
	case Building:
		e.Row.Building = strings.Clone(cell.Text)
	case From:
		c.From = date()
	case To:
		c.To = date()
	case Period:
		c.Period, err = r.readPeriod(cell.Text)
	case Capacity:
		c.Capacity = quantity(pricing.KW)
	case Heat:
		c.Heat[0].Amount = quantity(pricing.KWh)
	case Start:
		c.Heat[0].Start = quantity(r.heatUnit())
	case End:
		c.Heat[0].End = quantity(r.heatUnit())
	case Meters:
		c.Meters, err = readMeters(cell.Text)
	case Area:
		e.Area = quantity(pricing.SquareMetre).Value
	case Gross:
		c.Supplier.Gross = money()
	case Net:
		c.Supplier.Net = money()
	case VAT:
		c.Supplier.VAT = money()
	case Prepaid:
		c.Supplier.Prepaid = money()
	case Balance:
		c.Supplier.Balance = money()
	case Relief:
		c.Supplier.Relief = money()
	case Forecast:
		c.Relief.Forecast = quantity(pricing.KWh)
	case Instalment:
		c.Relief.Instalment = money()
	default:
		if kind, name, _ := strings.Cut(string(column.Field), ":"); kind == "line" {
			c.Supplier.Lines = append(c.Supplier.Lines, pricing.SupplierLine{Item: pricing.Key(name), Net: money()})
		} else {
			if c.Quantities == nil {
				c.Quantities = map[string]pricing.Quantity{}
			}
			c.Quantities[name] = quantity(r.inputUnit(name))
		}
	}
	return err
}

// heatUnit is the unit of readings whose header states none: that of the other heat columns.
func (r *Reader) heatUnit() pricing.Unit {
	for _, c := range r.Columns {
		if (c.Field == Heat || c.Field == Start || c.Field == End) && c.Unit.Kind() == pricing.KWh {
			return c.Unit
		}
	}
	return pricing.KWh
}

func (r *Reader) inputUnit(name string) pricing.Unit {
	for _, t := range r.catalogue.Tariffs {
		if in := t.Input(name); in != nil {
			return in.Unit
		}
	}
	return pricing.Count
}

func (r *Reader) readPeriod(text string) (p calendar.Period, err error) {
	ends := splitPeriod(text)
	if len(ends) != 2 {
		return p, problem.New(problem.NotAPeriod)
	}
	if p.From, err = input.Date(ends[0], r.Order); err == nil {
		p.To, err = input.Date(ends[1], r.Order)
	}
	return p, err
}

var betweenMeters = regexp.MustCompile(`[;+&|\n]|, | / | und | and `)

// readMeters reads "1,5" or "Qp 2,5 + Qp 6".
func readMeters(text string) ([]exact.Number, error) {
	parts := []string{text}
	if len(text) > 4 || strings.ContainsAny(text, ";+&|") {
		parts = betweenMeters.Split(text, pricing.MaxMeters+1)
	}
	sizes := make([]exact.Number, len(parts))
	for i, part := range parts {
		var err error
		if sizes[i], err = input.MeterSize(strings.TrimSpace(part)); err != nil {
			return nil, err
		}
	}
	return sizes, nil
}
