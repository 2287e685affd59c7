package genesis

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// flat reads flat files, with one month a row. Since 2024 a column holds each
// value's unit; before, the value's header held the base year.
type flat struct {
	statistic, year, unit, measure, width int
	attributes, values                    []int
	bases                                 map[int]string
}

var quarterCodes = []string{"QUART1", "QUART2", "QUART3", "QUART4"}

// flatHeader returns the layout that a header row announces, or nil.
func flatHeader(row table.Row, current layout) *flat {
	if _, known := current.(*flat); known {
		return nil
	}
	f := &flat{statistic: -1, year: -1, unit: -1, measure: -1, bases: map[int]string{}}
	for i, cell := range row.Cells {
		switch name := strings.ToLower(cell.Text); {
		case name == "statistics_code" || name == "statistik_code":
			f.statistic = i
		case name == "time" || name == "zeit":
			f.year = i
		case name == "value_variable_code":
			f.measure = i
			continue
		case name == "value_unit":
			f.unit = i
		case strings.HasSuffix(name, "_attribute_code") || strings.HasSuffix(name, "_auspraegung_code"):
			f.attributes = append(f.attributes, i)
		case name == "value" || (baseIn(name) != "" && !strings.HasSuffix(name, "__q")):
			f.values, f.bases[i] = append(f.values, i), baseIn(name)
		default:
			continue
		}
		f.width = i + 1
	}
	if f.statistic < 0 || f.year < 0 {
		return nil
	}
	return f
}

func (f *flat) read(row table.Row, emit func(Value)) error {
	if strings.HasSuffix(strings.ToLower(row.At(f.statistic).Text), "_code") {
		return nil // the header again, where exports were pasted together
	}
	year, err := strconv.Atoi(row.At(f.year).Text)
	if err != nil || year < calendar.FirstYear || year > calendar.LastYear || len(row.Cells) < f.width-1 {
		return problem.Problem{Code: problem.NotAnIndexRow, Line: row.Number}
	}
	var v Value
	months := 1
	for _, column := range f.attributes {
		code := row.At(column).Text
		if number, isMonth := strings.CutPrefix(code, "MONAT"); isMonth {
			month, err := strconv.Atoi(number)
			if err != nil || month < 1 || month > 12 {
				return problem.Problem{Code: problem.NotAnIndexRow, Line: row.Number}
			}
			v.Month = calendar.MonthOf(year, time.Month(month))
		} else if quarter := slices.Index(quarterCodes, code); quarter >= 0 {
			v.Month, months = calendar.MonthOf(year, time.Month(3*quarter+1)), 3
		} else if code != "DG" && code != "" { // all of Germany goes without saying
			v.Code = strings.TrimPrefix(v.Code+"/"+code, "/")
		}
	}
	v.Code = cmp.Or(v.Code, row.At(f.statistic).Text)
	// The quarterly tables of wages have several measures under one code.
	if measure := row.At(f.measure).Text; months > 1 && measure != "" {
		v.Code += "/" + measure
	}
	emit = forEachMonth(months, emit)
	for _, column := range f.values {
		v.Base = cmp.Or(f.bases[column], baseIn(row.At(f.unit).Text))
		if v.Base != "" && v.Month != 0 {
			if err := emitCell(row, column, v, emit); err != nil {
				return err
			}
		}
	}
	return nil
}
