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

// read turns a bill's rows into a check. It also returns the first row's record.
func (r *Reader) read(row Row) (*tally.Entry, record, problem.List) {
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
	err := r.setTariff(e.Check, first.tariff)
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
	return last >= 0 && r.Columns[last].Field.isNumeric() && !r.Columns[last].Guessed && row.At(last+1).Kind == table.Text && isFigure(row.At(last+1))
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
		s.Relief, s.Prepaid, s.Balance = s.Relief.Or(own.Relief), s.Prepaid.Or(own.Prepaid), s.Balance.Or(own.Balance)
	}
	c.From, c.To = cmp.Or(c.From, r.From), cmp.Or(c.To, r.To)
	if credit.Known() && (credit.Sign() > 0 || !c.Supplier.Balance.Known()) {
		c.Supplier.Balance = c.Supplier.Balance.Sub(credit)
	}
	for i, line := range c.Supplier.Lines {
		c.Supplier.Lines[i].Period = within(line.Period, c.Period)
	}
	if !c.Capacity.Known() {
		c.Capacity = capacityIn(c.Supplier.Lines)
	}
	// Columns for some items say nothing about the others.
	c.Supplier.Partial = len(c.Supplier.Lines) > 0 && !isLineTable
	return c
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

// asLine reads a row of a table with one row for each line. A row may also hold one of the bill's totals.
func asLine(rec record) (s pricing.Supplier) {
	amount := rec.supplier.Net.Or(rec.supplier.Gross)
	s.Relief, s.Prepaid, s.Balance = rec.supplier.Relief, rec.supplier.Prepaid, rec.supplier.Balance
	switch field := looseField(input.Fold(rec.item)); {
	case field == Net, field == Gross && rec.supplier.Net.Known() && strings.Contains(input.Fold(rec.item), "zwischen"):
		s.Net = amount
	case field == Gross && rec.supplier.Net.Known() && rec.supplier.Gross.Known():
		s.Net, s.Gross = rec.supplier.Net, rec.supplier.Gross
	case field == Gross:
		s.Gross = amount
	case field == VAT:
		s.VAT = amount.Or(rec.supplier.VAT)
	case field == Prepaid:
		s.Prepaid = amount.Abs()
	case field == Relief:
		s.Relief = amount.Abs()
	case field == Balance:
		s.Balance = amount
	case field == Credit:
		s.Balance = amount.Abs().Neg()
	default:
		item, _ := strings.CutPrefix(string(field), "line:")
		s.Lines, s.GrossLines = []pricing.SupplierLine{lineOf(rec, pricing.Key(item), amount)}, amount.Known() && !rec.supplier.Net.Known()
	}
	return s
}

// lineOf leaves out a price whose unit is not stated, unless one of the usual units makes the line multiply.
func lineOf(rec record, item pricing.Key, amount exact.Money) pricing.SupplierLine {
	line := pricing.SupplierLine{Label: rec.item, Period: rec.days, Net: amount, VATRate: rec.rate}
	count, words, _ := input.Number(rec.quantity, rec.notation) // without one the line has none
	if words != "" {
		words = strings.Fields(words)[0]
	}
	unit, isKnown := input.Unit(words)
	switch lower := strings.ToLower(words); {
	case isKnown && unit != pricing.Count:
		line.Quantity = pricing.Quantity{Value: count, Unit: unit}
	case strings.HasPrefix(lower, "mon") && line.From == 0:
		line.BilledMonths.Number = count
	case (strings.HasPrefix(lower, "tag") || strings.HasPrefix(lower, "day")) && line.From == 0:
		line.BilledDays.Number = count
	case words == "" && count.Known() && item == pricing.Energy:
		line.Quantity = pricing.Quantity{Value: count, Unit: pricing.KWh}
	case words == "" && count.Known() && item == "capacity":
		line.Quantity = pricing.Quantity{Value: count, Unit: pricing.KW}
	}
	value, words, err := input.Number(rec.price, input.EitherDecimal)
	if err != nil {
		return line
	}
	line.Price = pricing.Price{Value: value, Unit: priceUnitIn(words)}
	if line.Price.Unit != "" {
		return line
	}
	units := slices.DeleteFunc(likelyUnits(item, value), func(u pricing.PriceUnit) bool { return u.Of().Kind() != line.Quantity.Unit.Kind() })
	if len(units) == 0 {
		line.Price = pricing.Price{}
		return line
	}
	share := exact.Whole
	if units[0].ByTime() && line.From != 0 && line.To >= line.From {
		share = exact.Ratio{Num: int64(line.Days()), Den: 365}
	}
	off := func(u pricing.PriceUnit) exact.Money {
		quantity := cmp.Or(line.Quantity, pricing.Quantity{Value: exact.One})
		return pricing.Price{Value: value, Unit: u}.Cost(quantity, share).Sub(amount).Abs()
	}
	line.Price.Unit = units[0]
	if amount.Known() {
		line.Price.Unit = slices.MinFunc(units, func(a, b pricing.PriceUnit) int { return off(a).Cmp(off(b)) })
	}
	return line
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

// use is what a row's readings give, across a meter change and with the meter's factor.
func (rec record) use() pricing.Heat {
	if !rec.end.Known() && !rec.installed.Known() {
		rec.end, rec.removed = rec.removed, pricing.Quantity{} // the first meter ran to the end
	}
	heat := pricing.Heat{Start: rec.start, End: rec.end}
	isChanged := rec.removed.Value.Sign() > 0
	hasFactor := rec.factor.Sign() > 0 && !rec.factor.Equal(exact.One)
	if !rec.start.Known() || !rec.end.Known() || !isChanged && !hasFactor {
		return heat
	}
	used := heat.Used()
	if isChanged {
		used.Value = used.Value.Add(rec.removed.In(used.Unit).Value).Sub(rec.installed.In(used.Unit).Value)
	}
	if hasFactor {
		used.Value = used.Value.Mul(rec.factor)
	}
	return pricing.Heat{Amount: used}
}

// setHeat keeps the heat by its days where those follow each other through the period, and else adds it up.
func (r *Reader) setHeat(c *pricing.Check, records []record) problem.List {
	var parts []pricing.Heat
	for _, rec := range records {
		own, err := r.heatOf(rec, c.Period)
		if err != nil {
			return err
		}
		parts = append(parts, own...)
	}
	switch {
	case len(parts) == 0 && slices.ContainsFunc(c.Supplier.Lines, func(line pricing.SupplierLine) bool { return line.Quantity.Unit.Kind() == pricing.KWh }):
		return nil
	case len(parts) <= 1:
		c.Heat = parts
		if len(parts) == 0 {
			c.Heat = []pricing.Heat{{}}
		}
		c.Heat[0].Period = c.Period
		return nil
	}
	slices.SortStableFunc(parts, func(a, b pricing.Heat) int { return int(a.From - b.From) })
	next, sum := c.From, pricing.Quantity{Unit: parts[0].Used().Unit}
	for i, part := range parts {
		if part.From == next || part.From == next-1 && i > 0 && part.To >= next {
			parts[i].From, next = next, part.To+1
		} else {
			next = 0
		}
		sum.Value = sum.Value.Add(part.Used().In(sum.Unit).Value)
	}
	c.Heat = parts
	if next != c.To+1 {
		c.Heat = []pricing.Heat{{Period: c.Period, Amount: sum}}
	}
	return nil
}

// heatOf prefers a row's parts of the year to their total, and asks where the readings give another consumption.
func (r *Reader) heatOf(rec record, billed calendar.Period) ([]pricing.Heat, problem.List) {
	var parts []pricing.Heat
	var total, sum pricing.Quantity
	for _, h := range rec.heat {
		if h.From == 0 {
			total = h.Amount
			continue
		}
		sum.Unit = cmp.Or(sum.Unit, h.Amount.Unit)
		sum.Value = sum.Value.Add(h.Amount.In(sum.Unit).Value)
		parts = append(parts, pricing.Heat{Period: within(h.Period, billed), Amount: h.Amount})
	}
	read := rec.use()
	read.Period = rec.days
	hasReadings := read.Amount.Known() || read.Start.Known() && read.End.Known()
	other := sum
	if hasReadings && !sum.Known() {
		other = read.Used()
	}
	if total.Known() && other.Known() && !isSameHeat(total, other, rec.factor.Known()) {
		return nil, problem.List{{Field: r.Columns[r.column[Heat]].Header, Code: problem.HeatSum, Args: []string{other.String()}}}
	}
	switch {
	case parts != nil:
		return parts, nil
	case total.Known() && (!hasReadings || read.Amount.Known() || read.Start.Unit != total.Unit):
		return []pricing.Heat{{Period: rec.days, Amount: total}}, nil
	case read.Start.Known() || read.End.Known() || read.Amount.Known():
		return []pricing.Heat{read}, nil
	}
	return nil, nil
}

// isSameHeat allows for rounding to the stated figure's last digit. A factor may also be what turns MWh into kWh.
func isSameHeat(stated, other pricing.Quantity, hasFactor bool) bool {
	isNear := func(value exact.Number) bool {
		return value.Sub(stated.Value).Abs().Cmp(exact.HalfStep(stated.Value.Places())) <= 0
	}
	return isNear(other.In(stated.Unit).Value) || hasFactor && isNear(other.Value)
}

// fitToTariff is for a file with several tariffs, which has columns that not each of them uses.
func (r *Reader) fitToTariff(c *pricing.Check, area exact.Number) {
	t := r.books[c.Tariff.ID].Tariff
	c.PricePeriods = r.Prices[t.ID]
	if t.ID == pricing.OwnID {
		c.Labels = r.Labels
	}
	if unit, _ := t.CapacityUnit(); unit == pricing.KW && c.Capacity.Unit == pricing.MJPerHour {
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
		if in := t.Input(name); in == nil && q.Value.Sign() == 0 {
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
