package batch

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
)

// content is what the first cells of a column hold.
type content struct {
	cells []table.Cell
}

func contentOf(rows []table.Row, column int) (c content) {
	for _, row := range rows {
		if cell := row.At(column); cell.Text != "" && holdsFigures(row) {
			c.cells = append(c.cells, cell)
		}
	}
	return c
}

func (c content) mostly(is func(table.Cell) bool) bool {
	count := 0
	for _, cell := range c.cells {
		if is(cell) {
			count++
		}
	}
	return 2*count > len(c.cells)
}

// countsUp holds for a running number.
func (c content) countsUp() bool {
	return len(c.cells) > 1 && c.cells[0].Text == "1" && c.cells[1].Text == "2"
}

// between tests a cell for a number, in thousandths.
func between(low, high int64) func(table.Cell) bool {
	return func(cell table.Cell) bool {
		value, isNumber := thousandths(cell)
		return isNumber && value >= low && value <= high
	}
}

func isUnit(cell table.Cell) bool {
	_, known := input.Unit(cell.Text)
	return known || timeWords.MatchString(cell.Text)
}

func isDay(cell table.Cell) bool {
	_, err := input.Date(cell.Text, input.DayFirst)
	return cell.Kind == table.Date || cell.Kind == table.Month || cell.Kind == table.Text && err == nil && len(cell.Text) > 5 && !isDigits(cell.Text)
}

// isWords holds for a name or a remark. A cell that says there is nothing, or refers to another, is none.
func isWords(cell table.Cell) bool {
	return cell.Kind == table.Text && len(cell.Text) > 5 && !strings.ContainsAny(cell.Text, "0123456789") && !isReferral(cell) &&
		!slices.Contains(blanks, cell.Text)
}

func isDigits(text string) bool { return strings.Trim(text, "0123456789") == "" }

// refine corrects what headers suggest by what the columns hold, and gives a meaning to those without a header.
func refine(columns []Column, rows []table.Row, v vocabulary) {
	has := func(f Field) bool { return slices.ContainsFunc(columns, func(c Column) bool { return c.Field == f }) }
	preferReadablePeriod(columns, rows)
	isLineTable := false
	for i := range columns {
		c, held := &columns[i], contentOf(rows, i)
		switch {
		case len(held.cells) == 0:
		case held.mostly(isUnit) && !held.mostly(isFigure):
			c.Field = UnitOfQuantity
		case held.mostly(func(cell table.Cell) bool { return !isFigure(cell) && saysUnitPrice.FindString(cell.Text) == cell.Text }):
			c.Field = UnitOfPrice
		case !has(Balance) && held.mostly(isBalanceInWords):
			c.Field = Balance
		case !isLineTable && held.namesItems() && (c.Field == "" || c.Field == Reference || c.Field == Item || c.Field == Capacity):
			c.Field, isLineTable = Item, true
		case c.Field == Item, c.Field == Meters && held.mostly(between(1_000_000, 1<<60)):
			c.Field = "" // a running number, or a meter's serial number
		case c.Field == VAT && held.mostly(func(cell table.Cell) bool { return strings.HasSuffix(cell.Text, "%") }):
			c.Field = VATRate
		case c.Field.isNumeric() && held.mostly(isWords):
			c.Field = ""
		case c.Field == VAT && (held.mostly(between(5000, 19_000)) || held.mostly(between(50, 190))):
			c.Field = VATRate
		case c.Field.isNumeric() && held.mostly(isDay):
			c.Field = ""
		case (c.Field == From || c.Field == To) && (held.mostly(between(73_000_000, 1<<60)) || c.Unit.Kind() == pricing.KWh) && !held.mostly(isDay):
			c.Field = map[Field]Field{From: Start, To: End}[c.Field]
		case c.Field == "" && !has(Tariff) && held.mostly(func(cell table.Cell) bool { return slices.Contains(v.tariffs, cell.Text) }):
			c.Field = Tariff
		case c.Field == "" && !has(Period) && !has(From) && held.mostly(isPeriod):
			c.Field = Period
		}
	}
	hasPrices := slices.ContainsFunc(columns, func(c Column) bool { return c.Field.isPrice() })
	for i := range columns {
		c := &columns[i]
		switch {
		case isLineTable && c.Field == Heat && !has(Quantity):
			c.Field = Quantity
		case !isLineTable && c.Field == Quantity && !has(Heat):
			c.Field = Heat
		case !isLineTable && c.Field == UnitPrice && c.PriceUnit.Fits(pricing.PerKWh) && !has("price:energy"):
			c.Field, c.Gross = "price:energy", saysGross.MatchString(input.Fold(c.Header))
		case !isLineTable && (c.Field == Quantity || c.Field == UnitPrice || c.Field == UnitOfPrice && !hasPrices):
			c.Field = ""
		}
	}
	if !slices.ContainsFunc(columns, func(c Column) bool { return c.Header != "" }) {
		guess(columns, rows)
	}
	if at := slices.IndexFunc(columns, func(c Column) bool { return c.Field == "" }); !has(Reference) &&
		!has(Building) && at == 0 && !contentOf(rows, 0).mostly(isFigure) {
		columns[0].Field = Reference
	}
}

// namesItems asks for two different items. A column of remarks may well mention one.
func (c content) namesItems() bool {
	c.cells = c.cells[:min(len(c.cells), 16)] // the patterns are slow
	if !c.mostly(namesItem) {
		return false
	}
	items := map[Field]bool{}
	for _, cell := range c.cells {
		items[looseField(input.Fold(cell.Text))] = true
	}
	return len(items) > 1 && items["line:energy"]
}

func namesItem(cell table.Cell) bool {
	if isFigure(cell) || isDay(cell) {
		return false
	}
	field := looseField(input.Fold(cell.Text))
	return strings.HasPrefix(string(field), "line:") || slices.Contains([]Field{VAT, Gross, Net, Relief, PriceBrake, DecemberAid}, field)
}

func isPeriod(cell table.Cell) bool {
	_, err := readPeriod(cell, input.DayFirst)
	return err == nil && cell.Kind == table.Text && (len(cell.Text) > 8 || namedPart(cell.Text).From != 0)
}

// guess goes by sizes alone: the largest figures are kWh, and an amount has cents. Reader isOverOrUnder nobody on that, unless most rows bear it out.
func guess(columns []Column, rows []table.Row) {
	take := func(f Field, is func(table.Cell) bool) {
		for i := range columns {
			held, isTaken := contentOf(rows, i), slices.ContainsFunc(columns, func(c Column) bool { return c.Field == f })
			if columns[i].Field == "" && !isTaken && held.mostly(is) && !held.countsUp() {
				columns[i].Field, columns[i].Guessed = f, true
			}
		}
	}
	hasCents := func(cell table.Cell) bool {
		value, _ := thousandths(cell)
		return value > 100_000 && value%1000 != 0
	}
	take(From, isDay)
	take(To, isDay)
	take(Reference, func(cell table.Cell) bool { return !isFigure(cell) })
	take(Period, func(cell table.Cell) bool { return isYear(cell.Text) })
	for i := range slices.Backward(columns) {
		if columns[i].Field == "" && contentOf(rows, i).mostly(hasCents) {
			columns[i].Field, columns[i].Guessed = Gross, true // net and VAT stand before it
			break
		}
	}
	take(Heat, between(1_000_000, 3_000_000_000))
	take(Meters, func(cell table.Cell) bool {
		size, _ := thousandths(cell)
		return slices.Contains([]int64{600, 750, 1500, 2500, 3500}, size) || strings.HasPrefix(cell.Text, "Q")
	})
	take(Capacity, between(3000, 999_000))
	for i := range columns {
		if columns[i].Field == Heat {
			columns[i].Unit = pricing.KWh
		}
	}
}

// isBalanceInWords holds for "Guthaben 101,59 €".
func isBalanceInWords(cell table.Cell) bool {
	return len(side.FindString(cell.Text)) >= len("Guthaben") && isFigure(table.Cell{Text: figureIn(cell).text})
}

// preferReadablePeriod moves the period from a column that holds none, such as "Az." for a case number, to another that is named like one.
func preferReadablePeriod(columns []Column, rows []table.Row) {
	holdsPeriods := func(at int) bool {
		return contentOf(rows, at).mostly(func(cell table.Cell) bool {
			_, err := readPeriod(cell, input.DayFirst)
			return err == nil
		})
	}
	taken := slices.IndexFunc(columns, func(c Column) bool { return c.Field == Period })
	if taken < 0 || holdsPeriods(taken) {
		return
	}
	for i, c := range columns {
		if c.Field == "" && looseField(input.Fold(c.Header)) == Period && holdsPeriods(i) {
			columns[taken].Field, columns[i].Field = "", Period
			return
		}
	}
}
