// Package genesis reads monthly values from exports of GENESIS-Online, the
// database of the Statistisches Bundesamt (Destatis).
package genesis

import (
	"io"
	"iter"
	"regexp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Value is one month of one series.
type Value struct {
	pricing.Series
	Month calendar.Month `json:"month"`
	Value exact.Number   `json:"value"`
	// Line is where the value stands in its file.
	Line int `json:"-"`
}

const maxUnzipped = 4 << 30

// layout reads the rows of one kind of export.
type layout interface {
	read(row table.Row, emit func(Value)) error
}

// Read yields the values of an export: a flat file or a table, as CSV, zip or
// XLSX, or the report on energy prices. A quarter's value stands for each of its months. It leaves out per-cent
// changes and placeholders. An error ends the values.
func Read(file io.ReaderAt, size int64) iter.Seq2[Value, error] {
	return func(yield func(Value, error) bool) {
		sheets, err := table.Open(file, size, maxUnzipped)
		if err != nil {
			yield(Value{}, err)
			return
		}
		count, wanted := 0, true
		emit := func(v Value) { count, wanted = count+1, wanted && yield(v, nil) }
		isReport := slices.ContainsFunc(sheets, func(s table.Sheet) bool { return reportLayout(s.Name) != nil })
		for _, sheet := range sheets {
			var l layout = &grid{statistic: statisticIn(sheet.Name)}
			if isReport {
				l = reportLayout(sheet.Name)
			}
			if l == nil {
				continue
			}
			for row, err := range sheet.Rows {
				if flat := flatHeader(row, l); flat != nil {
					l = flat
				} else if err == nil {
					err = l.read(row, emit)
				}
				if err != nil && wanted {
					yield(Value{}, err)
				}
				if err != nil || !wanted {
					return
				}
			}
		}
		if count == 0 {
			yield(Value{}, problem.Problem{Code: problem.NoIndexValues, Line: 1})
		}
	}
}

var (
	baseYear  = regexp.MustCompile(`((?:19|20)\d\d)\s*=\s*100`)
	priceUnit = regexp.MustCompile(`^(?:in )?\(?(EUR/[A-Za-z0-9³]+)\)?$`)
	tableCode = regexp.MustCompile(`\b(\d{5})-\d{2,4}\b`)
)

// baseIn returns the base year or the price unit that a text states, or "".
func baseIn(text string) string {
	for _, pattern := range []*regexp.Regexp{baseYear, priceUnit} {
		if strings.ContainsAny(text, "=/") {
			if m := pattern.FindStringSubmatch(text); m != nil {
				return m[1]
			}
		}
	}
	return ""
}

func statisticIn(text string) string {
	if m := tableCode.FindStringSubmatch(text); m != nil {
		return m[1]
	}
	return ""
}

// The signs that Destatis prints for no value, and its quality flags.
var placeholders = []string{"", ".", "...", "…", "-", "–", "x", "/", "e", "p", "r", "s", "v", "()"}

// forEachMonth repeats a quarter's value.
func forEachMonth(months int, emit func(Value)) func(Value) {
	return func(v Value) {
		for range months {
			emit(v)
			v.Month++
		}
	}
}

// emitCell emits the value in a column, unless it is a placeholder.
func emitCell(row table.Row, column int, v Value, emit func(Value)) error {
	text := row.At(column).Text
	if slices.Contains(placeholders, text) {
		return nil
	}
	var err error
	v.Value, err = input.Plain(strings.Trim(text, "()"), input.EitherDecimal)
	if err != nil || v.Value.Sign() <= 0 {
		return problem.Problem{Field: text, Code: problem.NotAnIndexValue, Line: row.Number}
	}
	if v.Code == "" {
		return problem.Problem{Code: problem.NoSeries, Line: row.Number}
	}
	v.Line = row.Number
	emit(v)
	return nil
}
