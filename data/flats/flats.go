// Package flats reads a spreadsheet with a row for each flat of a building, as people save it.
package flats

import (
	"bytes"
	"cmp"
	"slices"
	"strconv"

	"github.com/waermecheck/waermecheck/data/internal/sheet"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

const (
	maxUnzipped = 200 << 20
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
	found, err := Open(s, file)
	if err != nil {
		return nil, nil, err
	}
	return found.Check(s)
}

// Sheet is a file's table of flats, with what its columns are taken for. It can be kept as JSON while the user settles those.
type Sheet struct {
	Columns []Column    `json:"columns"`
	Rows    []table.Row `json:"rows"`
}

// Open takes the sheet whose headers name most, as a batch does.
func Open(s *statement.Statement, file []byte) (*Sheet, error) {
	sheets, err := table.Open(bytes.NewReader(file), int64(len(file)), maxUnzipped)
	if err != nil {
		return nil, err
	}
	profiles := profilesOf(s)
	var best sheet.Head
	for _, candidate := range sheets {
		head, err := sheet.Find(candidate, judgeFor(profiles))
		if err != nil {
			return nil, err
		}
		if head.Known > best.Known || best.Width < 2 {
			best = head
		}
	}
	if best.Width < 2 {
		return nil, problem.New(problem.NoFlatHeader)
	}
	found := &Sheet{Columns: columnsOf(best.Table, profiles, fitTo(s, best.Table))}
	for i, c := range best.Table.Columns {
		if found.indexOf(nameField) < 0 && found.Columns[i].Field == "" && c.Mostly(isNoFigure) {
			found.Columns[i].Field = nameField
		}
	}
	found.markQuestions(s, best.Table)
	for row, err := range best.Rows {
		switch {
		case err != nil:
			return nil, err
		case len(found.Rows) == maxRows:
			return nil, problem.New(problem.TooMany, strconv.Itoa(statement.MaxFlats))
		case row.Number > best.Header && !sheet.IsOnlyZeros(row):
			found.Rows = append(found.Rows, row)
		}
	}
	return found, nil
}

// Check reads the flats by the meanings that the columns have now, and checks them.
func (s *Sheet) Check(against *statement.Statement) (*statement.FlatTable, *statement.FlatsResult, error) {
	err := s.checkColumns()
	if err != nil {
		return nil, nil, err
	}
	flats, err := s.read(against.Period)
	if err != nil {
		return nil, nil, s.withHeaders(err)
	}
	result, err := statement.CheckFlats(against, flats)
	if err != nil {
		return nil, nil, s.withHeaders(err)
	}
	return &flats, result, nil
}

// checkColumns asks for a name and a column of figures, and refuses two columns of one meaning.
func (s *Sheet) checkColumns() error {
	if s.indexOf(nameField) < 0 || !slices.ContainsFunc(s.Columns, Column.holdsFigures) {
		return problem.New(problem.NoFlatHeader)
	}
	for i, c := range s.Columns {
		at := slices.IndexFunc(s.Columns[:i], func(other Column) bool { return other.Field != "" && other.Field == c.Field })
		if at >= 0 {
			return problem.New(problem.TwoColumns, s.Columns[at].Header, c.Header)
		}
	}
	return nil
}

func (s *Sheet) indexOf(field string) int {
	return slices.IndexFunc(s.Columns, func(c Column) bool { return c.Field == field })
}

// withHeaders names each problem's column as the file does.
func (s *Sheet) withHeaders(err error) error {
	problems, bad := problem.From(err)
	if !bad {
		return err
	}
	headers := map[string]string{}
	for _, c := range s.Columns {
		headers[c.Field] = c.Header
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
