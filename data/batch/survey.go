package batch

import (
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing/problem"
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
}

const firstRows = 5

// Survey reads the file once.
func (s *Source) Survey(columns []Column) (*Survey, error) {
	survey := &Survey{}
	notations, orders := map[input.Notation]int{}, map[input.DateOrder]int{}
	var number, date *problem.Problem
	for row, err := range s.Rows(columns) {
		if err != nil {
			return nil, err
		}
		if survey.Rows++; survey.Rows <= firstRows {
			survey.First = append(survey.First, row)
		}
		for i, c := range columns {
			cell := row.At(i)
			if cell.Kind != table.Text || cell.Text == "" {
				continue
			}
			doubt := func(code problem.Code) *problem.Problem {
				return &problem.Problem{Field: c.Header, Code: code, Args: []string{cell.Text}, Line: row.Number}
			}
			switch c.Field {
			case "", Reference, Building, Tariff:
			case From, To, Period:
				for _, text := range splitPeriod(cell.Text) {
					proves, doubtful := input.DateEvidence(text)
					if orders[proves]++; doubtful && date == nil {
						date = doubt(problem.AmbiguousDate)
					}
				}
			case Meters:
				// A size is a name more than a number: "Qp 1,5" stands in English files too.
				if !strings.ContainsFunc(cell.Text, func(r rune) bool { return r > '9' || r == ' ' }) && len(cell.Text) < 5 {
					proves, _ := input.Evidence(cell.Text)
					notations[proves]++
				}
			default:
				proves, doubtful := input.Evidence(cell.Text)
				if notations[proves]++; doubtful && number == nil {
					number = doubt(problem.AmbiguousNumber)
				}
			}
		}
	}
	if survey.Rows == 0 {
		return nil, problem.New(problem.NoBills)
	}
	survey.Notation, survey.Order = proven(notations, input.DecimalComma, input.DecimalPoint), proven(orders, input.DayFirst, input.MonthFirst)
	if number != nil && survey.Notation == input.Undecided {
		survey.Doubts = append(survey.Doubts, *number)
	}
	if date != nil && survey.Order == input.AnyOrder {
		survey.Doubts = append(survey.Doubts, *date)
	}
	return survey, nil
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
	if len(text) > 12 {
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
