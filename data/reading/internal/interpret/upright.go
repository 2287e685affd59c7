package interpret

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/charges"
	"github.com/waermecheck/waermecheck/data/internal/grid"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/reading/internal/charge"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// deepestItem counts the rows of an item that runs down the page.
const deepestItem = 7

// upright reshapes the tables that do not have one item in each row: those whose figures multiply down a column,
// and those with several items side by side.
func upright(lines []grid.Line) (result []grid.Line) {
	mayLie := make([]bool, len(lines))
	for i, line := range lines {
		mayLie[i] = mayLieOnItsSide(line)
	}
	for first := 0; first < len(lines); {
		reshaped, used := itemsSideBySide(lines[first:])
		if reshaped == nil && mayLie[first] {
			reshaped, used = itemsDownwards(lines, mayLie, first)
		}
		if reshaped == nil {
			reshaped, used = lines[first:first+1], 1
		}
		result, first = append(result, reshaped...), first+used
	}
	return result
}

func wordsOf(text string) string { return token.Words(token.Scan(token.Unwrapped(text))) }

// mayLieOnItsSide reports whether a record has a label, and figures after it that do not multiply.
func mayLieOnItsSide(line grid.Line) bool {
	if line.Label() < 0 || strings.HasSuffix(line.Text, line.Cells[line.Label()].Text) {
		return false
	}
	c, _ := charge.Read(token.Scan(line.Text), charge.Setting{})
	q, divides := quotientIn(factorsOf(scanned(line)))
	return (!c.ToTheCent || c.Quantity.Text == "" || c.UnitGuessed) && (!divides || q.price.Value.Places() == 2)
}

func scanned(line grid.Line) *row {
	r := &row{Line: line}
	r.scan(calendar.Period{})
	return r
}

// itemsDownwards turns the fewest records that work an amount out, and the first of which has a part in that.
func itemsDownwards(lines []grid.Line, mayLie []bool, first int) (turned []grid.Line, used int) {
	var records []grid.Line
	name := ""
	for at := first; at < len(lines) && len(records) < deepestItem; at++ {
		line := lines[at]
		if line.Table == nil && at > first && lines[at-1].Table != nil && strings.Contains(line.Text, "\t") {
			continue // a row of units
		}
		if line.Table != lines[first].Table || !mayLie[at] {
			break
		}
		records = append(records, line)
		label := charge.Label(token.Scan(line.Cells[line.Label()].Text))
		if charges.OfHeat.In(wordsOf(label)) && (name == "" || useWords.In(wordsOf(name))) && !namesItems(line.Table) {
			name, _, _ = strings.Cut(label, " (")
		}
		if len(records) < 3 {
			continue
		}
		turned = grid.Turn(records, name)
		if slices.ContainsFunc(turned, func(line grid.Line) bool { return isWorkedOutDownwards(scanned(line)) }) {
			return turned, at + 1 - first
		}
	}
	return nil, 0
}

func namesItems(t *grid.Table) bool {
	return slices.ContainsFunc(t.Columns, func(c grid.Column) bool {
		return charges.OfHeat.In(wordsOf(c.Header)) && c.Header != t.Columns[0].Header || keyIn(wordsOf(c.Header)) != ""
	})
}

// workedOut reads a reshaped line, if it gives its amount with a price whose cell or header names the unit.
func workedOut(r *row) (charge.Charge, bool) {
	var units []token.Unit
	for _, column := range r.Table.Columns {
		units = append(units, token.UnitsIn(column.Header)...)
	}
	c, _ := charge.Read(r.tokens, charge.Setting{Units: units})
	if !c.ToTheCent || c.Price.Start == c.Amount.Start {
		return c, false
	}
	own := append(token.UnitsIn(r.Table.Columns[r.ColumnAt(c.Price.Start)].Header), c.Price.Unit)
	return c, slices.ContainsFunc(own, token.Unit.IsPrice)
}

func isWorkedOutDownwards(r *row) bool {
	opens := func(t token.Token) bool { return t.Text != "" && r.ColumnAt(t.Start) == 1 }
	s, isShare := shareAmong(factorsOf(r), nil)
	if isShare && s.divides && s.multiplies && keyIn(r.words) != "" && (s.price.Value.Places() > 2 || len(rowAmounts(r)) < len(factorsOf(r))) {
		return opens(s.part.Token) || opens(s.total.Token) || opens(s.units.Token)
	}
	c, isWorkedOut := workedOut(r)
	hasLength := c.Line.BilledMonths.Known() || c.Line.BilledDays.Known() || c.Dates.Text != ""
	opensWithLength := c.Quantity.Text == "" && hasLength && len(r.Cells) == 4
	return isWorkedOut && (opensWithLength || c.Quantity.Text != "" && (opens(c.Quantity) || opens(c.Price) || opens(c.Dates)))
}

// itemsSideBySide cuts a table whose header names several charges into one for each, where its first record works them out.
func itemsSideBySide(lines []grid.Line) (cut []grid.Line, used int) {
	const fewestColumns = 7
	t := lines[0].Table
	if t == nil || len(t.Columns) < fewestColumns || lines[0].Label() >= 0 {
		return nil, 0
	}
	for used < len(lines) && lines[used].Table == t && lines[used].Label() < 0 {
		used++
	}
	var dates, heat, columns []int
	var items [][]grid.Line
	name := ""
	for at, column := range t.Columns {
		if len(scanned(grid.Line{Row: lines[0].Cells[at]}).all(token.Dates)) > 0 {
			dates = append(dates, at)
			continue
		}
		columns = append(columns, at)
		if top, _, _ := strings.Cut(column.Header, "\n"); charges.OfHeat.In(wordsOf(top)) {
			name = charge.Label(token.Scan(top))
		}
		// A levy shares the column of the heat with the item before it.
		for _, own := range [][]int{columns, slices.Concat(heat, columns)} {
			picked := grid.Pick(lines[:used], slices.Concat(dates, own), name)
			if _, isWorkedOut := workedOut(scanned(picked[0])); isWorkedOut && name != "" {
				if heat == nil {
					heat = columns[:1]
				}
				items, columns, name = append(items, picked), nil, ""
			}
		}
	}
	if len(items) < 2 {
		return nil, 0
	}
	for i := range used {
		for _, item := range items {
			cut = append(cut, item[i])
		}
	}
	return cut, used
}
