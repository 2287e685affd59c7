package batch

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/sheet"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/tally"
)

// Survey is what a pass over the whole file shows about its numbers and dates.
type Survey struct {
	Rows int
	// First holds the first rows.
	First []Row
	// Notation and Order are undecided if the file proves none, or both.
	Notation input.Notation
	Order    input.DateOrder
	// Doubts holds the first number and the first date that the file leaves open.
	Doubts problem.List
	// Notices name the columns of figures that go unused, and the rows that are left out, hidden or repeated.
	Notices []tally.Notice

	votes        sheet.Votes
	number, date *problem.Problem
}

const firstRows = 5

// Survey reads the file once.
func (s *Source) Survey(columns []Column) (*Survey, error) {
	const mostNotices = 200
	survey, further := &Survey{}, 0
	var aboutRows []tally.Notice
	notice := func(n tally.Notice) {
		if len(aboutRows) == mostNotices {
			further++
		} else {
			aboutRows = append(aboutRows, n)
		}
	}
	hasFigures := make([]bool, len(columns))
	for row, err := range s.bills(columns, notice) {
		if err != nil {
			return nil, err
		}
		survey.add(row, columns)
		for i, c := range columns {
			hasFigures[i] = hasFigures[i] || row.At(i).Text != "" && (c.Field != "" || sheet.IsFigure(row.At(i)))
		}
		if row.DuplicateOf != 0 {
			notice(tally.Notice{Kind: tally.DuplicateRow, Sheet: row.Sheet, Row: row.Number, Text: strconv.Itoa(row.DuplicateOf)})
		} else if row.Hidden {
			notice(tally.Notice{Kind: tally.HiddenRow, Sheet: row.Sheet, Row: row.Number})
		}
	}
	if survey.Rows == 0 {
		return nil, problem.New(problem.NoBills)
	}
	survey.decideNotationAndOrder()
	if further > 0 {
		aboutRows = append(aboutRows, tally.Notice{Kind: tally.MoreRows, Row: further})
	}
	survey.Notices = slices.Concat(s.aboutColumns(columns, hasFigures), aboutRows)
	return survey, nil
}

func (s *Source) aboutColumns(columns []Column, hasFigures []bool) (notices []tally.Notice) {
	hasAmounts := false
	for i, c := range columns {
		hasAmounts = hasAmounts || hasFigures[i] && (c.Field == Gross || c.Field == Net || c.Field == Balance || c.Field == Credit || c.Field.isItem())
		if c.Field == "" && hasFigures[i] {
			notices = append(notices, tally.Notice{Kind: tally.UnusedColumn, Text: cmp.Or(c.Header, sheet.ColumnName(i))})
		}
	}
	if !hasAmounts {
		notices = slices.Insert(notices, 0, tally.Notice{Kind: tally.NoAmounts})
	}
	if s.isSideways {
		notices = append(notices, tally.Notice{Kind: tally.Sideways})
	}
	for _, name := range s.Others {
		notices = append(notices, tally.Notice{Kind: tally.OtherSheet, Text: name})
	}
	return notices
}

// surveyOf is for some rows alone. It takes what they leave open for German.
func surveyOf(rows []Row, columns []Column) *Survey {
	survey := &Survey{}
	for _, row := range rows {
		survey.add(row, columns)
	}
	survey.decideNotationAndOrder()
	survey.Notation, survey.Order = cmp.Or(survey.Notation, input.DecimalComma), cmp.Or(survey.Order, input.DayFirst)
	return survey
}

func (s *Survey) add(bill Row, columns []Column) {
	s.Rows++
	if s.Rows <= firstRows {
		s.First = append(s.First, bill)
	}
	s.addRow(bill.Row, columns)
	for _, row := range bill.More {
		s.addRow(row, columns)
	}
}

func (s *Survey) addRow(row table.Row, columns []Column) {
	for i, c := range columns {
		cell := row.At(i)
		if cell.Kind != table.Text || cell.Text == "" {
			continue
		}
		doubt := func(code problem.Code) *problem.Problem {
			return &problem.Problem{Field: c.Header, Code: code, Args: []string{cell.Text}, Line: row.Number}
		}
		switch {
		case c.Field == From || c.Field == To || c.Field == Period:
			if s.votes.Days(cell.Text) && s.date == nil {
				s.date = doubt(problem.AmbiguousDate)
			}
		case !c.Field.isNumeric():
		case c.Field == Meters && (len(cell.Text) > 4 || strings.ContainsFunc(cell.Text, func(r rune) bool { return r > '9' || r == ' ' })):
			// A size is a name more than a number: "Qp 1,5" stands in English files too.
		default:
			if s.votes.Number(cell.Text) && s.number == nil && !c.Field.isPrice() && c.Field != Meters {
				s.number = doubt(problem.AmbiguousNumber)
			}
		}
	}
}

func (s *Survey) decideNotationAndOrder() {
	s.Notation, s.Order = s.votes.Notation(), s.votes.Order()
	if s.number != nil && s.Notation == input.Undecided {
		s.Doubts = append(s.Doubts, *s.number)
	}
	if s.date != nil && s.Order == input.AnyOrder {
		s.Doubts = append(s.Doubts, *s.date)
	}
}
