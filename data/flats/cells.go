package flats

import (
	"math/big"
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

var (
	blanks          = []string{"", "-", "–", "—"}
	unitAfterFigure = regexp.MustCompile(`(?i)^(€|eur|euro|m²|m2|qm|m³|m3|cbm|kwh|mwh|gj|einheiten|einh\.?|units|tage|days)$`)
	betweenDates    = regexp.MustCompile(`\s+(?:-|bis|to)\s+|\s*[–—]\s*`)
	plainDecimal    = regexp.MustCompile(`^-?\d{1,12}\.\d{1,30}$`)
)

// cellReader knows how a file writes its numbers and dates.
type cellReader struct {
	period   calendar.Period
	notation input.Notation
	order    input.DateOrder
}

func (r cellReader) flat(columns []column, row table.Row) (statement.FlatRow, problem.List) {
	flat := statement.FlatRow{Row: row.Number, Units: map[pricing.Key]exact.Number{}, Amounts: map[pricing.Key]exact.Money{}}
	var problems problem.List
	// An unquoted decimal comma in a file of commas moves every later cell.
	beyond := row.Cells[min(len(columns), len(row.Cells)):]
	if slices.ContainsFunc(beyond, func(c table.Cell) bool { return c.Text != "" }) {
		return flat, problem.List{{Code: problem.ShiftedRow, Line: row.Number}}
	}
	for i, c := range columns {
		cell := row.At(i)
		switch {
		case c.field == "":
		case cell.Kind == table.Uncomputed:
			problems.Add(c.field, problem.NoCachedValue)
		case !slices.Contains(blanks, cell.Text):
			problems.AddErr(c.field, r.fill(&flat, c.field, cell))
		}
	}
	for i := range problems {
		problems[i].Line = row.Number
	}
	// A lease may begin before the period and end after it.
	if flat.Occupied.From < r.period.From {
		flat.Occupied.From = 0
	}
	if flat.Occupied.To > r.period.To {
		flat.Occupied.To = 0
	}
	return flat, problems
}

func (r cellReader) fill(flat *statement.FlatRow, field string, cell table.Cell) (err error) {
	item, _, _ := strings.Cut(field, ".")
	switch {
	case field == nameField:
		flat.Name = cell.Text
	case field == fromField:
		flat.Occupied.From, err = input.SheetDate(cell.Text, r.order)
	case field == toField:
		flat.Occupied.To, err = input.SheetDate(cell.Text, r.order)
	case field == stayField:
		flat.Occupied, err = r.stay(cell.Text)
	case field == daysField:
		flat.Days, err = r.days(cell)
	case field == areaField:
		flat.Area, err = r.number(cell)
	case field == totalField:
		flat.Total, err = r.money(cell)
	case strings.HasSuffix(field, unitsSuffix):
		flat.Units[pricing.Key(item)], err = r.number(cell)
	default:
		flat.Amounts[pricing.Key(item)], err = r.money(cell)
	}
	return err
}

func (r cellReader) number(cell table.Cell) (exact.Number, error) {
	if cell.Kind == table.Number {
		return storedNumber(cell.Text)
	}
	value, words, err := input.Number(cell.Text, r.notation)
	if err == nil && words != "" && !unitAfterFigure.MatchString(words) {
		return exact.Number{}, problem.New(problem.NotANumber)
	}
	return value, err
}

// storedNumber rounds a formula's result that has more places than a number may.
func storedNumber(text string) (exact.Number, error) {
	value, err := exact.Parse(text)
	if err == nil || !plainDecimal.MatchString(text) {
		return value, err
	}
	long, _ := new(big.Rat).SetString(text) // the pattern admits only decimals
	return exact.FromRat(long, exact.MaxPlaces).Trim(), nil
}

func (r cellReader) money(cell table.Cell) (exact.Money, error) {
	if cell.Kind != table.Number {
		return input.MoneyIn(cell.Text, r.notation)
	}
	value, err := storedNumber(cell.Text)
	return exact.Cost(value, exact.One, exact.Whole), err
}

func (r cellReader) days(cell table.Cell) (int, error) {
	value, err := r.number(cell)
	if err == nil && !value.IsWhole() {
		return 0, problem.New(problem.NotWhole)
	}
	return value.Int(), err
}

func (r cellReader) stay(text string) (stay calendar.Period, err error) {
	dates := betweenDates.Split(text, -1)
	if len(dates) == 1 {
		dates = strings.Split(text, "-")
	}
	if len(dates) != 2 {
		return stay, problem.New(problem.NotAPeriod)
	}
	stay.From, err = input.Date(dates[0], r.order)
	if err == nil {
		stay.To, err = input.Date(dates[1], r.order)
	}
	return stay, err
}
