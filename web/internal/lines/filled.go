package lines

import (
	"maps"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// Filled returns the rows that become the check's lines. A copy that the user never touched
// counts only while no row has an amount: beside amounts it is a row that the bill does not have.
func (t *Table) Filled() []*Row {
	anyHasAmount := slices.ContainsFunc(t.Rows, (*Row).hasAmount)
	return slices.DeleteFunc(slices.Clone(t.Rows), func(r *Row) bool {
		switch {
		case r.hasAmount(), r.isTyped(Text):
			return false
		case r.hasFigures():
			return anyHasAmount && !r.isTouched()
		}
		return true
	})
}

// Skipped lists the amount fields of the copies that Filled leaves out.
func (t *Table) Skipped() (fields []string) {
	filled := t.Filled()
	for _, r := range t.Rows {
		if r.hasFigures() && !slices.Contains(filled, r) {
			fields = append(fields, r.Prefix()+string(Net))
		}
	}
	return fields
}

// ForParsing returns a form's fields with the filled rows numbered from 0, as the form's reader takes them.
func (t *Table) ForParsing(values url.Values) url.Values {
	all := withoutTable(values)
	filled := t.Filled()
	for i, r := range filled {
		plain := maps.Clone(r.cells)
		joinQuantity(plain)
		ungroupPrice(plain)
		if Kind(plain[kindCell]) == Rebate {
			plain[Net] = negative(plain[Net])
			plain[Gross] = negative(plain[Gross])
		}
		dateByNeighbours(plain, filled, i)
		for cell, value := range plain {
			bind.Set(all, views.Row(group, i)+string(cell), value)
		}
	}
	return all
}

// Field leads from a field of ForParsing back to the one on the page.
func (t *Table) Field(name string) string {
	n, cell, isRow := bind.CellOf(name, group)
	filled := t.Filled()
	if !isRow || n >= len(filled) {
		return name
	}
	r := filled[n]
	switch {
	case cell == r.cells[Per]:
		return r.Prefix() + string(Quantity)
	case Cell(cell) == Item:
		return r.Prefix() + string(Text)
	default:
		return r.Prefix() + cell
	}
}

// joinQuantity writes the chosen unit behind the quantity, unless one was typed there.
func joinQuantity(row map[Cell]string) {
	per, quantity := row[Per], row[Quantity]
	_, words, err := input.Number(quantity, input.DecimalComma)
	if err != nil {
		return
	}
	words = input.Fold(words)
	switch {
	case strings.HasPrefix(words, "mon"):
		per, quantity = string(Months), figuresOf(quantity)
	case strings.HasPrefix(words, "tag"), strings.HasPrefix(words, "day"):
		per, quantity = string(Days), figuresOf(quantity)
	case words != "":
		return
	}
	switch per {
	case "":
	case string(Months), string(Days):
		row[Quantity] = ""
		row[Cell(per)] = quantity
	case views.Pieces:
		row[Quantity] += " Stück"
	default:
		row[Quantity] += " " + per
	}
}

var leadingFigures = regexp.MustCompile(`^[\d.,]+`)

func figuresOf(quantity string) string { return leadingFigures.FindString(quantity) }

var grouped = regexp.MustCompile(`^[1-9]\d{0,2}\.\d{3}$`)

// ungroupPrice reads a flat price of 1.250 as thousands. In a price per unit the same point is a decimal one.
func ungroupPrice(row map[Cell]string) {
	unit := pricing.PriceUnit(row[Unit])
	if unit != "" && unit.Of() == pricing.Count && grouped.MatchString(row[Price]) {
		row[Price] = strings.ReplaceAll(row[Price], ".", "")
	}
}

func negative(amount string) string {
	m, err := input.Money(amount)
	if err != nil || m.Sign() <= 0 {
		return amount
	}
	return text.Typed(m.Neg().Number())
}

// dateByNeighbours ends a row on the day before the next with the same words begins, and the other way round.
func dateByNeighbours(row map[Cell]string, filled []*Row, at int) {
	own := filled[at].Period()
	for _, later := range filled[at+1:] {
		starts := later.Period().From
		if row[To] == "" && own.From != 0 && starts > own.From && later.sameWords(filled[at]) {
			row[To] = text.DE.Date(starts - 1)
		}
	}
	for _, earlier := range slices.Backward(filled[:at]) {
		ends := earlier.Period().To
		if row[From] == "" && ends != 0 && ends < own.To && earlier.sameWords(filled[at]) {
			row[From] = text.DE.Date(ends + 1)
		}
	}
}

// FollowPriceUnits gives a quantity the unit that its price asks for, unless the user has chosen one.
func (t *Table) FollowPriceUnits() {
	for _, r := range t.Rows {
		unit := pricing.PriceUnit(r.cells[Unit])
		fits := r.cells[Per] != "" && unitOf(r.cells[Per]).Kind() == unit.Of().Kind()
		if unit != "" && !fits && !r.isTyped(Per) {
			r.offer(Per, perOf(unit.Of()))
		}
	}
}

func unitOf(per string) pricing.Unit {
	if per == views.Pieces || per == string(Months) || per == string(Days) {
		return pricing.Count
	}
	return pricing.Unit(per)
}

func perOf(unit pricing.Unit) string {
	if unit == pricing.Count {
		return views.Pieces
	}
	return string(unit)
}
