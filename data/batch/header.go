package batch

import (
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
)

// layout is where a sheet's table begins, and what its columns mean.
type layout struct {
	columns []Column
	// header is the number of the header's last row, or zero without one.
	header int
	// known counts the columns that a header names, and width all that are filled.
	known, width int
	// title is the text above the table.
	title string
}

// A header lies within this many rows of the top. Twice as many are kept to see what the columns hold.
const headerReach = 30

func topOf(sheet table.Sheet) (top []table.Row, err error) {
	for row, err := range sheet.Rows {
		if err != nil {
			return nil, err
		}
		top = append(top, row)
		if len(top) == 2*headerReach {
			break
		}
	}
	return top, nil
}

var figureShape = regexp.MustCompile(`^(ca\.? ?)?[-+]?[\d.,' ]*\d ?(€|EUR|kWh|MWh|kW)?$`)

func isFigure(cell table.Cell) bool {
	return cell.Kind == table.Number || cell.Kind == table.Text && figureShape.MatchString(cell.Text)
}

// holdsFigures tells a row of bills from a header, which may hold years and days.
func holdsFigures(row table.Row) bool {
	count := 0
	for _, cell := range row.Cells {
		if isFigure(cell) && !isYear(cell.Text) {
			count++
		}
	}
	return count > 1
}

func isYear(text string) bool { return len(text) == 4 && yearIn.MatchString(text) }

// layoutOf tries each row as the header, alone and with the one or two below it.
func (v vocabulary) layoutOf(top []table.Row) (best layout) {
	for i := range min(len(top), headerReach) {
		for depth := 1; depth <= 3 && i+depth <= len(top); depth++ {
			rows := top[i : i+depth]
			if holdsFigures(rows[depth-1]) || filled(rows[0]) < 2 && depth == 1 || depth > 1 && !continuesHeader(rows[depth-2], rows[depth-1]) {
				break
			}
			header := joinedHeader(rows)
			l := layout{header: rows[depth-1].Number, width: filled(header), title: textOf(top[:i])}
			l.columns, l.known = v.columns(header)
			isBetter := l.known > best.known || l.known == best.known && (l.width > best.width || depth > 1 && best.header == rows[depth-2].Number)
			if isBetter {
				best = l
			}
		}
	}
	first := slices.IndexFunc(top, holdsFigures)
	if first >= 0 && (best.header == 0 || best.header > top[first].Number && best.known < 2 || best.known == 0 && 2*best.width < filled(top[first])) {
		best = layout{header: top[first].Number - 1, title: textOf(top[:first])}
	}
	below := slices.DeleteFunc(slices.Clone(top), func(row table.Row) bool { return row.Number <= best.header })
	for _, row := range below {
		best.columns = append(best.columns, make([]Column, max(0, len(row.Cells)-len(best.columns)))...)
		best.width = max(best.width, filled(row))
	}
	refine(best.columns, below, v)
	return best
}

// continuesHeader is false for a lone heading, such as a building's name, and for a row of a bill whose figures are missing.
func continuesHeader(above, row table.Row) bool {
	own := slices.DeleteFunc(slices.Clone(row.Cells), func(cell table.Cell) bool { return cell.Text == "" || cell.Repeated })
	isDate := func(cell table.Cell) bool {
		_, err := input.Date(cell.Text, input.DayFirst)
		return err == nil
	}
	isHeading := len(own) == 1 && row.Cells[0].Text != ""
	return row.Number == above.Number+1 && !isHeading && len(own) > 0 && (row.At(0).Text == "" || row.At(0).Repeated || above.At(0).Text == "" ||
		!slices.ContainsFunc(own, isDate) && !slices.ContainsFunc(own, isFigure))
}

// joinedHeader puts the words of each column together. A word above several columns holds for those that have one below it.
func joinedHeader(rows []table.Row) (header table.Row) {
	last := rows[len(rows)-1]
	for _, row := range rows {
		header.Cells = append(header.Cells, make([]table.Cell, max(0, len(row.Cells)-len(header.Cells)))...)
	}
	for n, row := range rows {
		spanning := ""
		for i := range header.Cells {
			text := row.At(i).Text
			switch {
			case row.At(i).Repeated:
				continue
			case text != "" && last.At(i).Text != "" && !last.At(i).Repeated:
				spanning = text
			case text != "" || last.At(i).Text == "":
				spanning = ""
			case n < len(rows)-1 && header.Cells[i].Text == "" || n == 0:
				text = spanning
			}
			header.Cells[i].Text = strings.TrimSpace(header.Cells[i].Text + "\n" + text)
		}
	}
	return header
}

func textOf(rows []table.Row) string {
	var words []string
	for _, row := range rows {
		for _, cell := range row.Cells {
			words = append(words, cell.Text)
		}
	}
	return strings.Join(words, " ")
}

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

func isDigits(text string) bool { return strings.Trim(text, "0123456789") == "" }

// refine corrects what headers suggest by what the columns hold, and gives a meaning to those without a header.
func refine(columns []Column, rows []table.Row, v vocabulary) {
	has := func(f Field) bool { return slices.ContainsFunc(columns, func(c Column) bool { return c.Field == f }) }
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
	for i := range columns {
		c := &columns[i]
		switch {
		case isLineTable && c.Field == Heat && !has(Quantity):
			c.Field = Quantity
		case !isLineTable && c.Field == Quantity && !has(Heat):
			c.Field = Heat
		case !isLineTable &&
			(c.Field == Quantity || c.Field == UnitPrice || c.Field == UnitOfPrice && !slices.ContainsFunc(
				columns,
				func(c Column) bool { return c.Field.isPrice() },
			)):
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
	return strings.HasPrefix(string(field), "line:") || field == VAT || field == Gross || field == Net
}

func isPeriod(cell table.Cell) bool {
	_, err := readPeriod(cell, input.DayFirst)
	return err == nil && cell.Kind == table.Text && len(cell.Text) > 8
}

// guess goes by sizes alone: the largest figures are kWh, and an amount has cents. Reader accuses nobody on that, unless most rows bear it out.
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
