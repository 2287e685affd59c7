package flats

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

var sumWords = regexp.MustCompile(`\b((zwischen|gesamt|end)?summen?|(ins)?gesamt|gesamtes|zusammen|(sub)?totals?|sum)\b`)

// read turns the rows into flats. A row without figures is a heading or a remark.
func (s *sheet) read(period calendar.Period) (statement.FlatTable, error) {
	var out statement.FlatTable
	var problems problem.List
	r := cellReader{period: period, notation: s.notation(), order: s.dateOrder()}
	sums := make([]exact.Number, len(s.columns))
	for _, row := range s.rows {
		if !s.hasFigures(row) {
			continue
		}
		figures := s.figures(r, row)
		if s.isSum(row, figures, sums, len(out.Flats)) {
			out.SumRows = append(out.SumRows, row.Number)
			continue
		}
		for i, figure := range figures {
			sums[i] = sums[i].Add(figure)
		}
		flat, wrong := r.flat(s.columns, row)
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

func (s *sheet) hasFigures(row table.Row) bool {
	for i, c := range s.columns {
		cell := row.At(i)
		isUnit := cell.Text == "m2" || cell.Text == "m3"
		if c.holdsFigures() && (cell.Kind == table.Uncomputed || !isUnit && strings.ContainsAny(cell.Text, "0123456789")) {
			return true
		}
	}
	return false
}

// figures has a value for each column of figures that can be read.
func (s *sheet) figures(r cellReader, row table.Row) []exact.Number {
	figures := make([]exact.Number, len(s.columns))
	for i, c := range s.columns {
		if c.holdsFigures() {
			figures[i], _ = r.number(row.At(i)) // the error comes again when the flat is read
		}
	}
	return figures
}

// isSum knows a sum by its word, or by figures that add up the rows above it.
func (s *sheet) isSum(row table.Row, figures, sums []exact.Number, flatsAbove int) bool {
	name := row.At(s.indexOf(nameField)).Text
	saysSum := func(cell table.Cell) bool { return sumWords.MatchString(input.Fold(cell.Text)) }
	if saysSum(table.Cell{Text: name}) || name == "" && slices.ContainsFunc(row.Cells, saysSum) {
		return true
	}
	agree, differ := 0, 0
	for i, figure := range figures {
		switch {
		case figure.Sign() == 0:
		case figure.Round(2).Equal(sums[i].Round(2)):
			agree++
		case s.columns[i].field != areaField: // after a move, the column holds an area twice
			differ++
		}
	}
	return flatsAbove >= 2 && (name == "" && agree > 0 || agree >= 3 && differ == 0)
}

// unread names the columns that hold figures and have no meaning for us. One without a header goes by its number.
func (s *sheet) unread() (headers []string) {
	for i, c := range s.columns {
		isFigure := func(row table.Row) bool {
			_, words, err := input.Number(row.At(i).Text, input.EitherDecimal)
			return err == nil && (words == "" || unitAfterFigure.MatchString(words))
		}
		isLabel := nameColumn([]column{c}) == 0
		switch {
		case c.field != "" || isLabel || !slices.ContainsFunc(s.rows, isFigure):
		case c.header == "":
			headers = append(headers, "#"+strconv.Itoa(i+1))
		default:
			headers = append(headers, c.header)
		}
	}
	return headers
}

// notation goes by most cells that prove one, and else by the language of the headers.
func (s *sheet) notation() input.Notation {
	votes := map[input.Notation]int{}
	for _, row := range s.rows {
		for i, c := range s.columns {
			cell := row.At(i)
			if c.holdsFigures() && cell.Kind == table.Text {
				proves, _ := input.Evidence(cell.Text)
				votes[proves]++
			}
		}
	}
	lead := votes[input.DecimalPoint] - votes[input.DecimalComma]
	isEnglish := slices.ContainsFunc(s.columns, func(c column) bool { return englishWords.MatchString(input.Fold(c.header)) })
	if lead > 0 || lead == 0 && isEnglish {
		return input.DecimalPoint
	}
	return input.DecimalComma
}

// dateOrder is the day first, unless a date proves otherwise.
func (s *sheet) dateOrder() input.DateOrder {
	for _, row := range s.rows {
		for _, text := range s.datesIn(row) {
			proves, _ := input.DateEvidence(text)
			if proves != input.AnyOrder {
				return proves
			}
		}
	}
	return input.DayFirst
}

func (s *sheet) datesIn(row table.Row) []string {
	stay := betweenDates.Split(row.At(s.indexOf(stayField)).Text, 2)
	return append(stay, row.At(s.indexOf(fromField)).Text, row.At(s.indexOf(toField)).Text)
}
