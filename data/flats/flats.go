// Package flats reads a spreadsheet with a row for each flat of a building, as people save it.
package flats

import (
	"bytes"
	"cmp"
	"slices"
	"strconv"

	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

const (
	maxUnzipped = 200 << 20
	// maxTitleRows may stand above the headers.
	maxTitleRows = 30
	// maxRows leaves room for sums and remarks among the flats.
	maxRows = 2 * statement.MaxFlats
	// maxProblems keeps a wrong column from filling the page.
	maxProblems = 10
)

// Check reads a CSV or XLSX file and checks its flats against a valid statement.
// Bad input gives a problem.List whose lines are rows and whose fields are headers.
func Check(s *statement.Statement, file []byte) (*statement.FlatsResult, error) {
	_, result, err := check(s, file)
	return result, err
}

// Read returns the table that Check has passed.
func Read(s *statement.Statement, file []byte) (*statement.FlatTable, error) {
	flats, _, err := check(s, file)
	return flats, err
}

func check(s *statement.Statement, file []byte) (*statement.FlatTable, *statement.FlatsResult, error) {
	sheet, err := open(s, file)
	if err != nil {
		return nil, nil, err
	}
	flats, err := sheet.read(s.Period)
	if err != nil {
		return nil, nil, sheet.withHeaders(err)
	}
	result, err := statement.CheckFlats(s, flats)
	if err != nil {
		return nil, nil, sheet.withHeaders(err)
	}
	return &flats, result, nil
}

// sheet is the rows below the headers.
type sheet struct {
	columns []column
	rows    []table.Row
}

// open takes the first sheet that has the headers.
func open(s *statement.Statement, file []byte) (*sheet, error) {
	sheets, err := table.Open(bytes.NewReader(file), int64(len(file)), maxUnzipped)
	if err != nil {
		return nil, err
	}
	for _, candidate := range sheets {
		found, err := load(s, candidate)
		if err != nil || found.columns != nil {
			return found, err
		}
	}
	return nil, problem.New(problem.NoFlatHeader)
}

// load leaves the columns nil if it finds no headers.
func load(s *statement.Statement, from table.Sheet) (*sheet, error) {
	const head = maxTitleRows + 2
	var rows []table.Row
	for row, err := range from.Rows {
		if err != nil {
			return nil, err
		}
		rows = append(rows, row)
		if len(rows) > head+maxRows {
			break
		}
	}
	columns, below := headersIn(s, rows[:min(len(rows), head)])
	switch {
	case columns == nil:
		return &sheet{}, nil
	case len(rows)-below > maxRows:
		return nil, problem.New(problem.TooMany, strconv.Itoa(statement.MaxFlats))
	}
	return &sheet{columns: columns, rows: rows[below:]}, checkDistinct(columns, rows[below-1].Number)
}

func (s *sheet) indexOf(field string) int {
	return slices.IndexFunc(s.columns, func(c column) bool { return c.field == field })
}

// withHeaders names each problem's column as the file does.
func (s *sheet) withHeaders(err error) error {
	problems, bad := problem.From(err)
	if !bad {
		return err
	}
	headers := map[string]string{}
	for _, c := range s.columns {
		headers[c.field] = c.header
	}
	headers[""] = ""
	problems = problems[:min(len(problems), maxProblems)]
	for i, p := range problems {
		problems[i].Field = headers[p.Field]
		if p.Field == fromField || p.Field == toField {
			problems[i].Field = cmp.Or(headers[p.Field], headers[stayField])
		}
	}
	return problems
}
