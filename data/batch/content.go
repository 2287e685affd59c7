package batch

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/grid"
	"github.com/waermecheck/waermecheck/data/internal/sheet"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
)

func mostly(is func(table.Cell) bool) func(grid.Column) bool {
	return func(c grid.Column) bool { return c.Mostly(is) }
}

// countsUp holds for a running number.
func countsUp(c grid.Column) bool {
	cells := c.Filled()
	return len(cells) > 1 && strings.TrimSuffix(cells[0].Text, ".") == "1" && strings.TrimSuffix(cells[1].Text, ".") == "2"
}

// isCount holds for small whole numbers that do not number the rows.
func isCount(c grid.Column) bool {
	cells := c.Filled()
	rises := slices.IsSortedFunc(cells, func(a, b table.Cell) int { return cmp.Or(len(a.Text)-len(b.Text), strings.Compare(a.Text, b.Text)) })
	return len(cells) > 2 && !rises && c.Mostly(func(cell table.Cell) bool { return isDigits(cell.Text) && len(cell.Text) < 3 })
}

// between tests a cell for a number, in thousandths.
func between(low, high int64) func(table.Cell) bool {
	return func(cell table.Cell) bool {
		value, isNumber := sheet.Thousandths(cell)
		return isNumber && value >= low && value <= high
	}
}

func isUnit(cell table.Cell) bool {
	_, known := input.Unit(cell.Text)
	return (known || timeWords.MatchString(cell.Text)) && !sheet.IsFigure(cell)
}

func isPriceUnit(cell table.Cell) bool {
	return !sheet.IsFigure(cell) && saysUnitPrice.FindString(cell.Text) == cell.Text
}

// mayBeNumber fails for a day, a name or a remark. A cell that says there is nothing, or refers to another, passes.
func mayBeNumber(cell table.Cell) bool {
	isWords := cell.Kind == table.Text && len(cell.Text) > 2 && !strings.ContainsAny(cell.Text, "0123456789") &&
		!slices.Contains(dittos, cell.Text) && !sheet.IsBlank(cell.Text)
	return !isWords && !sheet.IsDay(cell)
}

func isMeterSize(cell table.Cell) bool {
	return sizeInLabel.MatchString(cell.Text) && len(cell.Text) < 20
}

func isRate(cell table.Cell) bool {
	return strings.HasSuffix(cell.Text, "%") || between(5000, 19_000)(cell) || between(50, 190)(cell)
}

func isDigits(text string) bool { return strings.Trim(text, "0123456789") == "" }

// namesItems asks for two different items, one of which is the heat. A column of remarks may well mention one.
func namesItems(c grid.Column) bool {
	c.Cells = c.Filled()[:min(len(c.Filled()), 16)]
	items := map[Field]bool{}
	isItem := c.Mostly(func(cell table.Cell) bool {
		if sheet.IsFigure(cell) || sheet.IsDay(cell) {
			return false
		}
		field := fieldOfLabel(cell.Text)
		items[field] = true
		return field.isItem() || slices.Contains([]Field{VAT, Gross, Net, Relief, PriceBrake, DecemberAid}, field)
	})
	return isItem && len(items) > 1 && items["line:energy"]
}

func readsAsPeriod(cell table.Cell) bool {
	_, err := readPeriod(cell, input.DayFirst)
	return err == nil || slices.Contains(dittos, cell.Text)
}

func isPeriod(cell table.Cell) bool {
	return readsAsPeriod(cell) && cell.Kind == table.Text && (len(cell.Text) > 8 || namedPart(cell.Text).From != 0)
}

// mayBeDay passes a workbook's number for a day, and no meter's reading.
func mayBeDay(cell table.Cell) bool {
	isRange := len(sheet.SplitPeriod(cell.Text)) == 2 && readsAsPeriod(cell)
	isSerial := between(36_000_000, 55_000_000)(cell) && isDigits(cell.Text)
	return !sheet.IsFigure(cell) && !isRange || sheet.IsDay(cell) || between(2000_000, 2050_000)(cell) || isSerial
}

// guess is for a table without a header, and goes by sizes alone: the largest figures are kWh, and an amount has cents.
// Nobody is accused on that, unless most rows bear it out.
func guess(columns []Column, t grid.Table) {
	take := func(f Field, is func(table.Cell) bool) {
		for i, held := range t.Columns {
			isTaken := slices.ContainsFunc(columns, func(c Column) bool { return c.Field == f })
			if columns[i].Field == "" && !isTaken && held.Mostly(is) && !countsUp(held) {
				columns[i].Field, columns[i].Guessed = f, true
			}
		}
	}
	hasCents := func(cell table.Cell) bool {
		value, _ := sheet.Thousandths(cell)
		return value > 100_000 && value%1000 != 0
	}
	take(From, sheet.IsDay)
	take(To, sheet.IsDay)
	take(Reference, func(cell table.Cell) bool { return !sheet.IsFigure(cell) })
	take(Period, func(cell table.Cell) bool { return sheet.IsYear(cell.Text) })
	for i := range slices.Backward(columns) {
		if columns[i].Field == "" && t.Columns[i].Mostly(hasCents) {
			columns[i].Field, columns[i].Guessed = Gross, true // net and VAT stand before it
			break
		}
	}
	take(Heat, between(1_000_000, 3_000_000_000))
	take(Meters, func(cell table.Cell) bool {
		size, _ := sheet.Thousandths(cell)
		return slices.Contains([]int64{600, 750, 1500, 2500, 3500}, size) || strings.HasPrefix(cell.Text, "Q")
	})
	take(Capacity, between(3000, 999_000))
	for i := range columns {
		if columns[i].Field == Heat {
			columns[i].Unit = pricing.KWh
		}
	}
}
