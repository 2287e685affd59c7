package genesis

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// grid reads tables as GENESIS shows them, with the months down or across.
type grid struct {
	statistic string
	// base and code come from a title or a section's heading.
	base, code string
	// Headers of columns.
	bases, codes map[int]string
	years        map[int]int
	months       map[int]calendar.Month
	// year is the last one seen where months go down: only January has it.
	year        int
	isQuarterly bool
}

var quarterName = regexp.MustCompile(`^([1-4])(?:\. Quartal|(?:st|nd|rd|th) quarter)$`)

// withFirstMonths puts each quarter's first month in its place.
func withFirstMonths(row table.Row) table.Row {
	row.Cells = slices.Clone(row.Cells)
	for i, cell := range row.Cells {
		if m := quarterName.FindStringSubmatch(cell.Text); m != nil {
			row.Cells[i].Text = []string{"Januar", "April", "Juli", "Oktober"}[m[1][0]-'1']
		}
	}
	return row
}

var seriesCode = regexp.MustCompile(`^[A-Z]{2}[A-Z0-9]*-[A-Z0-9][A-Z0-9-]*$`)

func yearIn(cell table.Cell) int {
	if year, err := strconv.Atoi(cell.Text); err == nil && year >= calendar.FirstYear && year <= calendar.LastYear {
		return year
	}
	return 0
}

func (g *grid) read(row table.Row, emit func(Value)) error {
	if slices.ContainsFunc(row.Cells, func(c table.Cell) bool { return quarterName.MatchString(c.Text) }) {
		g.isQuarterly, row = true, withFirstMonths(row)
	}
	if g.isQuarterly {
		emit = forEachMonth(3, emit)
	}
	named := slices.IndexFunc(row.Cells, func(c table.Cell) bool { return input.MonthName(c.Text) != 0 })
	onlyMonths := named > 0 && !slices.ContainsFunc(row.Cells[named:], func(c table.Cell) bool { return c.Text != "" && input.MonthName(c.Text) == 0 })
	switch {
	case onlyMonths && len(g.years) > 0:
		g.monthsAcross(row)
	case named >= 0 && g.months == nil:
		return g.monthDown(row, named, emit)
	case g.months != nil && slices.ContainsFunc(row.Cells[1:], func(c table.Cell) bool { return c.Text != "" }):
		return g.seriesAcross(row, emit)
	case g.hasValue(row):
		return problem.Problem{Code: problem.NotAnIndexRow, Line: row.Number}
	default:
		g.heading(row)
	}
	return nil
}

var decimalFigure = regexp.MustCompile(`^\d+[.,]\d+$`)

// hasValue reports whether a row has a figure under an index's header.
func (g *grid) hasValue(row table.Row) bool {
	for column, base := range g.bases {
		if base != "" && decimalFigure.MatchString(row.At(column).Text) {
			return true
		}
	}
	return false
}

func (g *grid) heading(row table.Row) {
	if g.bases == nil {
		g.bases, g.codes, g.years = map[int]string{}, map[int]string{}, map[int]int{}
	}
	for i, cell := range row.Cells {
		g.statistic = cmp.Or(g.statistic, statisticIn(cell.Text))
		base, percent := baseIn(cell.Text), strings.Contains(cell.Text, "%") || strings.Contains(cell.Text, "Prozent")
		switch {
		case i == 0 && (base != "" || percent):
			g.base = base
		case base != "" || percent:
			g.bases[i] = base
		case seriesCode.MatchString(cell.Text) && i == 0:
			g.code = cell.Text
		case seriesCode.MatchString(cell.Text):
			g.codes[i] = cell.Text
		case yearIn(cell) != 0 && i == 0:
			g.year = yearIn(cell)
		case yearIn(cell) != 0:
			g.years[i] = yearIn(cell)
		}
	}
}

func (g *grid) monthsAcross(row table.Row) {
	g.months = map[int]calendar.Month{}
	year := 0
	for i, cell := range row.Cells {
		year = cmp.Or(g.years[i], year)
		if year != 0 && cell.Text != "" && input.MonthName(cell.Text) != 0 {
			g.months[i] = calendar.MonthOf(year, input.MonthName(cell.Text))
		}
	}
}

func (g *grid) seriesAcross(row table.Row, emit func(Value)) error {
	columns := slices.Sorted(maps.Keys(g.months))
	if len(columns) == 0 {
		return problem.Problem{Code: problem.NotAnIndexRow, Line: row.Number}
	}
	series := pricing.Series{Base: g.base}
	for _, cell := range row.Cells[:min(columns[0], len(row.Cells))] {
		switch {
		case seriesCode.MatchString(cell.Text):
			series.Code = cell.Text
		case baseIn(cell.Text) != "":
			series.Base = baseIn(cell.Text)
		case strings.HasSuffix(cell.Text, "(%)") || cell.Text == "%" || cell.Text == "Prozent":
			return nil
		}
	}
	series.Code = cmp.Or(series.Code, g.code, g.statistic)
	for _, column := range columns {
		if series.Base != "" {
			if err := emitCell(row, column, Value{Series: series, Month: g.months[column]}, emit); err != nil {
				return err
			}
		}
	}
	return nil
}

func (g *grid) monthDown(row table.Row, named int, emit func(Value)) error {
	for _, cell := range row.Cells[:named] {
		if seriesCode.MatchString(cell.Text) {
			g.code = cell.Text
		} else if yearIn(cell) != 0 {
			g.year = yearIn(cell)
		}
	}
	if g.year == 0 {
		return problem.Problem{Code: problem.NotAnIndexRow, Line: row.Number}
	}
	month := calendar.MonthOf(g.year, input.MonthName(row.Cells[named].Text))
	for column := named + 1; column < len(row.Cells); column++ {
		base, stated := g.bases[column]
		if !stated && len(g.bases) == 0 {
			base = g.base
		}
		if series := (pricing.Series{Code: cmp.Or(g.codes[column], g.code, g.statistic), Base: base}); base != "" {
			if err := emitCell(row, column, Value{Series: series, Month: month}, emit); err != nil {
				return err
			}
		}
	}
	return nil
}
