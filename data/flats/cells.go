package flats

import (
	"regexp"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/sheet"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

var unitAfterFigure = regexp.MustCompile(`(?i)^(€|eur|euro|m²|m2|qm|m³|m3|cbm|kwh|mwh|gj|einheiten|einh\.?|units|tage|days)$`)

// cellReader knows how a file writes its numbers and dates.
type cellReader struct {
	period   calendar.Period
	notation input.Notation
	order    input.DateOrder
	// addsUpPots says that the table has the costs of each pot, and no total.
	addsUpPots bool
}

func (r cellReader) flat(columns []Column, row table.Row) (statement.FlatRow, problem.List) {
	flat := statement.FlatRow{Row: row.Number, Units: map[pricing.Key]exact.Number{}, Amounts: map[pricing.Key]exact.Money{}}
	var problems problem.List
	// An unquoted decimal comma in a file of commas moves every later cell.
	named := len(columns)
	for named > 0 && columns[named-1].Header == "" && columns[named-1].Field == "" {
		named--
	}
	if beyond := row.At(named); beyond.Kind == table.Text && sheet.IsFigure(beyond) {
		return flat, problem.List{{Code: problem.ShiftedRow, Line: row.Number}}
	}
	for i, c := range columns {
		cell := row.At(i)
		switch {
		case c.Field == "":
		case cell.Kind == table.Uncomputed:
			problems.Add(c.Field, problem.NoCachedValue)
		case !sheet.IsBlank(cell.Text):
			problems.AddErr(c.Field, r.fill(&flat, c.Field, cell))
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
		flat.Total, err = sheet.Money(cell, r.notation)
	case strings.HasSuffix(field, potSuffix):
		var part exact.Money
		part, err = sheet.Money(cell, r.notation)
		if r.addsUpPots {
			flat.Total = flat.Total.Add(part)
		}
	case strings.HasSuffix(field, unitsSuffix):
		flat.Units[pricing.Key(item)], err = r.number(cell)
	default:
		flat.Amounts[pricing.Key(item)], err = sheet.Money(cell, r.notation)
	}
	return err
}

func (r cellReader) number(cell table.Cell) (exact.Number, error) {
	if cell.Kind == table.Number {
		return sheet.Stored(sheet.FigureIn(cell).Text)
	}
	value, words, err := input.Number(sheet.FigureIn(cell).Text, r.notation)
	if err == nil && words != "" && !unitAfterFigure.MatchString(words) {
		return exact.Number{}, problem.New(problem.NotANumber)
	}
	return value, err
}

func (r cellReader) days(cell table.Cell) (int, error) {
	value, err := r.number(cell)
	if err == nil && !value.IsWhole() {
		return 0, problem.New(problem.NotWhole)
	}
	return value.Int(), err
}

func (r cellReader) stay(text string) (stay calendar.Period, err error) {
	dates := sheet.SplitPeriod(text)
	if len(dates) != 2 {
		return stay, problem.New(problem.NotAPeriod)
	}
	stay.From, err = input.Date(dates[0], r.order)
	if err == nil {
		stay.To, err = input.Date(dates[1], r.order)
	}
	return stay, err
}
