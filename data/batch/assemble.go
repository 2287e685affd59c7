package batch

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/sheet"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/tally"
)

// read turns a bill's rows into a check. It also returns the first row's record. A tariff's id replaces the one that the row names.
func (r *Reader) read(row Row, tariff string) (*tally.Entry, record, problem.List) {
	e := &tally.Entry{Cells: make([]tally.Cell, len(r.Columns))}
	first, problems := r.readRow(row.Row, e.Cells)
	e.Row = tally.Row{
		Sheet: row.Sheet, Number: row.Number, Reference: first.reference, Building: cmp.Or(first.building, row.Heading),
		Hidden: row.Hidden, DuplicateOf: row.DuplicateOf,
	}
	if _, named := r.column[Reference]; !named {
		e.Row.Reference = e.Row.Building
	}
	if r.isShifted(row.Row) {
		return e, first, problem.List{problem.New(problem.ShiftedRow)}
	}
	records := []record{first}
	for _, more := range row.More {
		next, found := r.readRow(more, nil)
		for _, p := range found {
			p.Line = more.Number
			problems = append(problems, p)
		}
		records = append(records, next)
	}
	e.Area, e.Check = first.area, r.joined(records)
	err := r.setTariff(e.Check, cmp.Or(tariff, first.tariff))
	if at, has := r.column[Tariff]; has {
		problems.AddErr(r.Columns[at].Header, err)
	} else {
		problems.AddErr("", err)
	}
	if len(problems) == 0 {
		problems = r.setHeat(e.Check, records)
	}
	if len(problems) == 0 {
		r.fitToTariff(e.Check, e.Area)
	}
	return e, first, problems
}

// isShifted reports whether a delimiter too many has pushed a row's figures past its header. A remark there does no harm.
func (r *Reader) isShifted(row table.Row) bool {
	last := len(r.Columns) - 1
	for last >= 0 && r.Columns[last].Header == "" {
		last--
	}
	return last >= 0 && r.Columns[last].Field.isNumeric() && !r.Columns[last].Guessed && row.At(last+1).Kind == table.Text && sheet.IsFigure(row.At(last+1))
}

// joined takes each figure from the first row that has it, and the days from all.
func (r *Reader) joined(records []record) *pricing.Check {
	first := records[0]
	c := &pricing.Check{Period: first.days, Quantities: first.quantities, Relief: first.relief, Example: r.Example}
	_, isLineTable := r.column[Item]
	credit := exact.Money{}
	for _, rec := range records {
		if rec.days.From != 0 && (c.From == 0 || rec.days.From < c.From) {
			c.From = rec.days.From
		}
		c.To = max(c.To, rec.days.To)
		if rec.capacity.Known() && c.Capacity.Known() && !rec.capacity.Value.Equal(c.Capacity.Value) && rec.days.From > c.From {
			c.CapacityChanges = append(c.CapacityChanges, pricing.CapacityChange{From: rec.days.From, Capacity: rec.capacity})
		}
		c.Capacity, credit = cmp.Or(c.Capacity, rec.capacity), credit.Or(rec.credit)
		if c.Meters == nil {
			c.Meters = rec.meters
		}
		if c.Meters == nil {
			c.Meters = metersInLabel(rec.item)
		}
		s, own := &c.Supplier, rec.supplier
		if isLineTable {
			own = asLine(rec)
		}
		s.Lines, s.GrossLines = append(s.Lines, own.Lines...), s.GrossLines || own.GrossLines
		s.Net, s.VAT, s.Gross = s.Net.Or(own.Net), s.VAT.Or(own.VAT), s.Gross.Or(own.Gross)
		s.Prepaid, s.Balance = s.Prepaid.Or(own.Prepaid), s.Balance.Or(own.Balance)
		s.PriceBrake = joinedRelief(s.PriceBrake, own.PriceBrake, rec.supplier.PriceBrake)
		s.DecemberAid = joinedRelief(s.DecemberAid, own.DecemberAid, rec.supplier.DecemberAid)
		s.Relief = joinedRelief(s.Relief, own.Relief, rec.supplier.Relief)
	}
	c.From, c.To = cmp.Or(c.From, r.From), cmp.Or(c.To, r.To)
	r.addStated(&c.Supplier, first.tariff)
	// A credit may be written with a minus, or the minus may mark a payment that is due.
	if credit.Known() && (c.Supplier.Gross.Cmp(c.Supplier.Prepaid) <= 0 || !c.Supplier.Prepaid.Known()) {
		credit = credit.Abs()
	}
	if credit.Known() && (credit.Sign() > 0 || !c.Supplier.Balance.Known()) {
		c.Supplier.Balance = c.Supplier.Balance.Sub(credit)
	}
	for i, line := range c.Supplier.Lines {
		c.Supplier.Lines[i].Period = within(line.Period, c.Period)
		if line.Price.Unit.Of() == pricing.SquareMetre && !line.Quantity.Known() && first.area.Known() {
			c.Supplier.Lines[i].Quantity = pricing.Quantity{Value: first.area, Unit: pricing.SquareMetre}
		}
	}
	if !c.Capacity.Known() {
		c.Capacity = cmp.Or(r.Capacity, capacityIn(c.Supplier.Lines))
	}
	// Columns for some items say nothing about the others.
	c.Supplier.Partial = len(c.Supplier.Lines) > 0 && !isLineTable
	return c
}

// joinedRelief adds up the rows that are themselves a relief. One in a column holds for the bill, however many rows repeat it.
func joinedRelief(soFar, ofRow, inColumn exact.Money) exact.Money {
	if inColumn.Known() || !ofRow.Known() {
		return soFar.Or(inColumn)
	}
	return soFar.Add(ofRow)
}

var sizeInLabel = regexp.MustCompile(`\bQ[np] ?\d+(,\d+)?`)

// capacityIn adds up the capacity in the lines that begin on the first one's day, which are the zones of one price.
func capacityIn(lines []pricing.SupplierLine) (sum pricing.Quantity) {
	var first *pricing.SupplierLine
	for _, line := range lines {
		if line.Quantity.Unit.Kind() != pricing.KW {
			continue
		}
		first = cmp.Or(first, &line)
		isRepeat := first != &line && line.From == 0 && line.Quantity.Value.Equal(first.Quantity.Value)
		if line.From == first.From && !isRepeat {
			sum = pricing.Quantity{Value: sum.Value.Add(line.Quantity.In(first.Quantity.Unit).Value), Unit: first.Quantity.Unit}
		}
	}
	return sum
}

// within puts the days that a header names into the bill's years.
func within(days, billed calendar.Period) calendar.Period {
	if days.From.Year() != anyYear || days.From == 0 || billed.From == 0 {
		return days
	}
	place := func(day calendar.Date, notBefore calendar.Date) calendar.Date {
		placed := day.AddMonths(12 * (notBefore.Year() - anyYear))
		if placed < notBefore {
			placed = day.AddMonths(12 * (notBefore.Year() + 1 - anyYear))
		}
		return placed
	}
	to := place(days.To, billed.From)
	from := days.From.AddMonths(12 * (to.Year() - anyYear))
	if from > to {
		from = from.AddMonths(-12)
	}
	return calendar.Period{From: max(from, billed.From), To: min(to, billed.To)}
}

// setTariff takes a supplier that we do not list for an own tariff, if the row brings its prices.
func (r *Reader) setTariff(c *pricing.Check, name string) (err error) {
	hasPrices := slices.ContainsFunc(c.Supplier.Lines, func(line pricing.SupplierLine) bool { return line.Price.Known() })
	switch {
	case name == "" && r.Tariff == "" && hasPrices:
		c.Tariff.ID = pricing.OwnID
		return nil
	case name == "" && r.Tariff == "":
		return problem.New(problem.Required)
	}
	c.Tariff.ID, err = r.tariff(cmp.Or(name, r.Tariff))
	problems, _ := problem.From(err)
	isUnlisted := len(problems) > 0 && problems[0].Code == problem.UnknownTariff
	switch {
	case err != nil && r.Tariff != "":
		c.Tariff.ID, err = r.tariff(r.Tariff)
		if isUnlisted && c.Tariff.ID != pricing.OwnID && hasPrices {
			c.Tariff.ID = pricing.OwnID
		}
	case isUnlisted && hasPrices:
		c.Tariff.ID, err = pricing.OwnID, nil
	}
	if isUnlisted && c.Tariff.ID == pricing.OwnID && len(name) <= pricing.MaxText {
		c.Name = strings.Clone(name)
	}
	return err
}

// fitToTariff is for a file with several tariffs, which has columns that not each of them uses.
func (r *Reader) fitToTariff(c *pricing.Check, area exact.Number) {
	t := r.books[c.Tariff.ID].Tariff
	c.PricePeriods = r.Prices[t.ID]
	if t.ID == pricing.OwnID {
		c.Labels = r.Labels
	}
	if unit, _ := t.CapacityUnit(); unit == pricing.KW && c.Capacity.Unit.Kind() == pricing.KW {
		c.Capacity = c.Capacity.In(unit)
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
		if in := t.Input(name); in == nil && (q.Value.Sign() == 0 || !r.isCharged(name)) {
			delete(c.Quantities, name)
		}
	}
	c.Supplier.Lines = slices.DeleteFunc(c.Supplier.Lines, func(line pricing.SupplierLine) bool {
		item, _ := t.Item(line.Item)
		isEmpty := line.Net.Sign() == 0 && line.Price.Value.Sign() == 0
		return isEmpty && (item == nil || item.Per == pricing.PerEvent || item.Per == pricing.PerQuantity)
	})
	// The prices in a row are all that an unlisted supplier's bill can be held against.
	bringsPrices := t.ID == pricing.OwnID && len(c.PricePeriods) == 0
	c.Supplier.Partial = c.Supplier.Partial && len(c.Supplier.Lines) > 0 && !bringsPrices
}

// isCharged reports whether some tariff has a price for each of a quantity. Other inputs only pick a bracket or a factor.
func (r *Reader) isCharged(input string) bool {
	return slices.ContainsFunc(r.catalogue.Tariffs, func(t *pricing.Tariff) bool {
		return slices.ContainsFunc(t.Items, func(item *pricing.Item) bool { return item.Per == pricing.PerQuantity && item.InputName() == input })
	})
}

// metersInLabel returns none if the label names no size. The check then asks for one.
func metersInLabel(label string) []exact.Number {
	size := sizeInLabel.FindString(label)
	if size == "" {
		return nil
	}
	meters, err := readMeters(size)
	if err != nil {
		return nil
	}
	return meters
}
