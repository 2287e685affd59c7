package batch

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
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

	notations    map[input.Notation]int
	orders       map[input.DateOrder]int
	number, date *problem.Problem
}

const firstRows = 5

// Survey reads the file once.
func (s *Source) Survey(columns []Column) (*Survey, error) {
	const mostNotices = 200
	survey, further := newSurvey(), 0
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
			hasFigures[i] = hasFigures[i] || row.At(i).Text != "" && (c.Field != "" || isFigure(row.At(i)))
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
			notices = append(notices, tally.Notice{Kind: tally.UnusedColumn, Text: cmp.Or(c.Header, columnName(i))})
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

func newSurvey() *Survey {
	return &Survey{notations: map[input.Notation]int{}, orders: map[input.DateOrder]int{}}
}

// surveyOf is for some rows alone. It takes what they leave open for German.
func surveyOf(rows []Row, columns []Column) *Survey {
	survey := newSurvey()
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
			for _, text := range splitPeriod(cell.Text) {
				proves, doubtful := input.DateEvidence(text)
				s.orders[proves]++
				if doubtful && s.date == nil {
					s.date = doubt(problem.AmbiguousDate)
				}
			}
		case !c.Field.isNumeric():
		case c.Field == Meters && (len(cell.Text) > 4 || strings.ContainsFunc(cell.Text, func(r rune) bool { return r > '9' || r == ' ' })):
			// A size is a name more than a number: "Qp 1,5" stands in English files too.
		default:
			proves, doubtful := input.Evidence(cell.Text)
			s.notations[proves]++
			if doubtful && s.number == nil && !c.Field.isPrice() && c.Field != Meters {
				s.number = doubt(problem.AmbiguousNumber)
			}
		}
	}
}

func (s *Survey) decideNotationAndOrder() {
	s.Notation = proven(s.notations, input.DecimalComma, input.DecimalPoint)
	s.Order = proven(s.orders, input.DayFirst, input.MonthFirst)
	if s.number != nil && s.Notation == input.Undecided {
		s.Doubts = append(s.Doubts, *s.number)
	}
	if s.date != nil && s.Order == input.AnyOrder {
		s.Doubts = append(s.Doubts, *s.date)
	}
}

// proven returns the one of two ways that the file shows. One stray cell in fifty does not unsettle it.
func proven[T comparable](counts map[T]int, a, b T) (none T) {
	switch {
	case counts[a] > 50*counts[b]:
		return a
	case counts[b] > 50*counts[a]:
		return b
	}
	return none
}

// splitPeriod cuts "01.01.2026 – 31.12.2026" in two, and leaves a single date whole.
func splitPeriod(text string) []string {
	if len(text) > 7 && (len(text) != 10 || text[4] != '-' && text[2] != '.') {
		for _, between := range []string{" bis ", " to ", "–", " - "} {
			if from, to, found := strings.Cut(text, between); found {
				return []string{strings.TrimSpace(from), strings.TrimSpace(to)}
			}
		}
		if strings.Count(text, "-") == 1 {
			return strings.Split(text, "-")
		}
	}
	return []string{text}
}
