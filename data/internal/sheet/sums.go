package sheet

import (
	"regexp"

	"github.com/waermecheck/waermecheck/data/table"
)

// Sums knows a row of sums by its arithmetic. It follows up to two columns.
type Sums struct {
	Columns []int
	// recent are the records since the last sum or heading, and all is every record of the sheet.
	recent  [][2]int64
	all     [2]int64
	records int
}

// mostInGroup bounds how far back a subtotal is looked for.
const mostInGroup = 200

func (s *Sums) values(row table.Row) (values [2]int64) {
	for i, at := range s.Columns {
		if !row.At(at).Repeated {
			values[i], _ = Thousandths(row.At(at)) // anything else adds nothing
		}
	}
	return values
}

// Add counts a row, which may go on with the record above it.
func (s *Sums) Add(row table.Row, beginsRecord bool) {
	if beginsRecord || len(s.recent) == 0 {
		s.recent, s.records = append(s.recent[max(0, len(s.recent)-mostInGroup):], [2]int64{}), s.records+1
	}
	for i, value := range s.values(row) {
		s.recent[len(s.recent)-1][i] += value
		s.all[i] += value
	}
}

// CloseGroup is for a heading, after which a subtotal starts anew.
func (s *Sums) CloseGroup() { s.recent = s.recent[:0] }

// agrees allows a cent, and leaves out a column that the row does not sum up.
func agrees(row, sums [2]int64) bool {
	for i, value := range row {
		if value != 0 && (value > sums[i]+10 || value < sums[i]-10) {
			return false
		}
	}
	return row != [2]int64{}
}

// IsGrandTotal reports whether a row adds up all records.
func (s *Sums) IsGrandTotal(row table.Row) bool {
	return s.records > 1 && agrees(s.values(row), s.all)
}

// recordsIn returns how many of the last records a row is the sum of, or zero.
func (s *Sums) recordsIn(row table.Row) int {
	values, sums := s.values(row), [2]int64{}
	for count := 1; count <= len(s.recent) && sums[0] <= values[0] && (values[0] > 0 || sums[1] < values[1]); count++ {
		record := s.recent[len(s.recent)-count]
		sums = [2]int64{sums[0] + record[0], sums[1] + record[1]}
		if agrees(values, sums) {
			return count
		}
	}
	return 0
}

// MayBeSum reports whether a row adds up several records.
func (s *Sums) MayBeSum(row table.Row) bool { return s.recordsIn(row) > 1 || s.IsGrandTotal(row) }

// TakeAsSum reports whether a row adds up the records above it. The sum of a single record needs a word that says so, and a row
// that looks like a record is one, whatever it happens to add up to.
func (s *Sums) TakeAsSum(row table.Row, isCalledSum, looksLikeRecord bool) bool {
	count, values := s.recordsIn(row), s.values(row)
	if looksLikeRecord || count == 1 && !isCalledSum || count == 0 && !s.IsGrandTotal(row) || values == [2]int64{} {
		return false
	}
	s.CloseGroup()
	return true
}

var (
	sumWord  = regexp.MustCompile(`\b(summen?|gesamt\w*|\w+summe|insgesamt|ergebnis|totals?|sum|subtotal|zusammen|alle)\b`)
	onlyASum = regexp.MustCompile(`^(\w*summen?|gesamt(ergebnis)?|insgesamt|ergebnis|(grand |sub)?totals?|sum|mittelwert|durchschnitt|` +
		`schnitt|average|minimum|maximum)\b`)
)

// MentionsSum reports whether a folded label is empty, or has a word for a sum.
func MentionsSum(label string) bool { return label == "" || sumWord.MatchString(label) }

// IsSumsLabel reports whether a folded label can only be that of a sum or an average.
func IsSumsLabel(label string) bool { return onlyASum.MatchString(label) }
