package flats

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/sheet"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

// read turns the rows into flats. A row without figures is a heading or a remark.
func (s *Sheet) read(period calendar.Period) (statement.FlatTable, error) {
	var out statement.FlatTable
	var problems problem.List
	r := s.cellReader(period)
	sums := s.sums()
	for _, row := range s.Rows {
		if !s.hasFigures(row) {
			continue
		}
		if s.isSum(row, &sums) {
			out.SumRows = append(out.SumRows, row.Number)
			continue
		}
		sums.Add(row, true)
		flat, wrong := r.flat(s.Columns, row)
		// A cell that is merged over two tenants names only the first.
		isNextTenant := flat.Name == "" && flat.Occupied.From > period.From && len(out.Flats) > 0
		if isNextTenant {
			flat.Name = out.Flats[len(out.Flats)-1].Name
		}
		out.Flats, problems = append(out.Flats, flat), append(problems, wrong...)
	}
	out.Unread = s.unread()
	return out, problems.Err()
}

func (s *Sheet) hasFigures(row table.Row) bool {
	for i, c := range s.Columns {
		cell := row.At(i)
		isUnit := cell.Text == "m2" || cell.Text == "m3"
		if c.holdsFigures() && (cell.Kind == table.Uncomputed || !isUnit && strings.ContainsAny(cell.Text, "0123456789")) {
			return true
		}
	}
	return false
}

// unread names the columns that hold figures and have no meaning for us. One without a header goes by its number.
func (s *Sheet) unread() (headers []string) {
	for i, c := range s.Columns {
		isFigure := func(row table.Row) bool {
			_, words, err := input.Number(row.At(i).Text, input.EitherDecimal)
			return err == nil && (words == "" || unitAfterFigure.MatchString(words))
		}
		isLabel := slices.Contains(c.Likely, nameField)
		switch {
		case c.Field != "" || isLabel || !slices.ContainsFunc(s.Rows, isFigure):
		case c.Header == "":
			headers = append(headers, "#"+strconv.Itoa(i+1))
		default:
			headers = append(headers, c.Header)
		}
	}
	return headers
}

// sums follows the first and the last column of figures. After a move, that of the areas holds one twice.
func (s *Sheet) sums() (sums sheet.Sums) {
	for i, c := range s.Columns {
		if c.holdsFigures() && c.Field != areaField {
			sums.Columns = append(sums.Columns[:min(1, len(sums.Columns))], i)
		}
	}
	return sums
}

// isSum knows a sum by its word, or by figures that add up the rows above it.
func (s *Sheet) isSum(row table.Row, sums *sheet.Sums) bool {
	name := row.At(s.indexOf(nameField)).Text
	label := input.Fold(name)
	if name == "" && !sheet.IsFigure(table.Cell{Text: sheet.FirstText(row)}) {
		label = input.Fold(sheet.FirstText(row))
	}
	isCalledSum := sheet.MentionsSum(label)
	return sums.TakeAsSum(row, isCalledSum, !isCalledSum && len(sums.Columns) < 2) || label != "" && isCalledSum
}

var englishWords = token.NewClues(" flat , apartment , area , heating , water , units , tenant ")

// cellReader goes by what the cells prove, and else by the language of the headers and by the day first.
func (s *Sheet) cellReader(period calendar.Period) cellReader {
	var votes sheet.Votes
	usual := input.DecimalComma
	for i, c := range s.Columns {
		if englishWords.In(" " + input.Fold(c.Header) + " ") {
			usual = input.DecimalPoint
		}
		for _, row := range s.Rows {
			switch cell := row.At(i); {
			case cell.Kind != table.Text:
			case c.holdsFigures():
				votes.Number(sheet.FigureIn(cell).Text)
			case c.Field == fromField, c.Field == toField, c.Field == stayField:
				votes.Days(cell.Text)
			}
		}
	}
	r := cellReader{period: period, notation: cmp.Or(votes.Notation(), usual), order: cmp.Or(votes.Order(), input.DayFirst)}
	hasPot := func(pot statement.Pot) bool { return s.indexOf(string(pot)+potSuffix) >= 0 }
	r.addsUpPots = s.indexOf(totalField) < 0 && hasPot(statement.Heating) && hasPot(statement.HotWater)
	return r
}
