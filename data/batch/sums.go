package batch

import "github.com/waermecheck/waermecheck/data/table"

// runningSums knows a row of sums by its arithmetic. It follows up to two columns.
type runningSums struct {
	columns []int
	// recent are the bills since the last sum or heading, and all is every bill of the sheet.
	recent [][2]int64
	all    [2]int64
	bills  int
}

// mostInGroup bounds how far back a subtotal is looked for.
const mostInGroup = 200

func (s *runningSums) values(row table.Row) (values [2]int64) {
	for i, at := range s.columns {
		if !row.At(at).Repeated {
			values[i], _ = thousandths(row.At(at)) // anything else adds nothing
		}
	}
	return values
}

func (s *runningSums) add(row table.Row, beginsBill bool) {
	if beginsBill || len(s.recent) == 0 {
		s.recent, s.bills = append(s.recent[max(0, len(s.recent)-mostInGroup):], [2]int64{}), s.bills+1
	}
	for i, value := range s.values(row) {
		s.recent[len(s.recent)-1][i] += value
		s.all[i] += value
	}
}

func (s *runningSums) closeGroup() { s.recent = s.recent[:0] }

// agrees allows a cent, and leaves out a column that the row does not sum up.
func agrees(row, sums [2]int64) bool {
	for i, value := range row {
		if value != 0 && (value > sums[i]+10 || value < sums[i]-10) {
			return false
		}
	}
	return row != [2]int64{}
}

func (s *runningSums) isGrandTotal(row table.Row) bool {
	return s.bills > 1 && agrees(s.values(row), s.all)
}

// billsIn returns how many of the last bills a row is the sum of, or zero.
func (s *runningSums) billsIn(row table.Row) int {
	values, sums := s.values(row), [2]int64{}
	for count := 1; count <= len(s.recent) && sums[0] <= values[0] && (values[0] > 0 || sums[1] < values[1]); count++ {
		bill := s.recent[len(s.recent)-count]
		sums = [2]int64{sums[0] + bill[0], sums[1] + bill[1]}
		if agrees(values, sums) {
			return count
		}
	}
	return 0
}

func (s *runningSums) mayBeSum(row table.Row) bool { return s.billsIn(row) > 1 || s.isGrandTotal(row) }

// takeAsSum reports whether a row adds up the bills above it. The sum of a single bill needs a word that says so, and a row
// that looks like a bill is one, whatever it happens to add up to.
func (s *runningSums) takeAsSum(row table.Row, isCalledSum, looksLikeBill bool) bool {
	count, values := s.billsIn(row), s.values(row)
	if looksLikeBill || count == 1 && !isCalledSum || count == 0 && !s.isGrandTotal(row) || values == [2]int64{} {
		return false
	}
	s.closeGroup()
	return true
}
