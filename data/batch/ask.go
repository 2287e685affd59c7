package batch

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/sheet"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
)

// Question is a close call on a column, which the user should settle before the result.
type Question struct {
	Column int
	// Readings are the likely meanings, the likeliest first. One without a field leaves the column out.
	Readings []Column
}

// questions lists the close calls. It marks the columns of figures that nothing explains, so that they accuse nobody.
func (s *Source) questions(columns []Column, a agreement) (all []Question) {
	for i, c := range columns {
		switch {
		case c.Guessed && c.Field == Heat && c.Header != sheet.ColumnName(i):
			all = append(all, Question{i, []Column{{Field: Heat, Unit: pricing.MWh}, {Field: Heat, Unit: pricing.GJ}, {Field: Heat, Unit: pricing.KWh}}})
		case c.Guessed:
			all = append(all, Question{i, []Column{c.meaning(), {}}})
		case s.isUnexplained(c, i) && !isHarmless(i, a):
			columns[i].Missed = true
			matters := len(a.wrong) > 0 || a.rows == sampleSize || a.sure == 0 && len(s.claims[i]) > 0
			if matters && len(s.table.Columns[i].Filled()) > 0 {
				all = append(all, Question{i, append(s.likelyMeanings(columns, i), Column{})})
			}
		}
	}
	return all
}

// isHarmless reports whether bills come out though they have a figure in a column that they do not use.
func isHarmless(at int, a agreement) bool {
	filled := func(rows []Row) (count int) {
		for _, row := range rows {
			if value, _ := sheet.Thousandths(row.At(at)); value != 0 {
				count++
			}
		}
		return count
	}
	return filled(a.right) > 0 && filled(a.right) >= filled(a.wrong)
}

// likelyMeanings are those of an unused column's header that no other column has, or else a further amount.
func (s *Source) likelyMeanings(columns []Column, at int) (likely []Column) {
	for _, own := range s.claims[at] {
		isTaken := slices.ContainsFunc(columns, func(c Column) bool { return clash(c, own.Role) })
		isAlone := own.Role.Field.isReading() && !slices.ContainsFunc(columns, func(c Column) bool { return c.Field.isReading() })
		if (likely == nil || len(likely) < 2 && own.Score > 0) && own.Role.Field.isNumeric() && !isAlone && (!isTaken || own.Role.Field == Heat) {
			likely = append(likely, own.Role)
		}
	}
	if likely == nil {
		return []Column{{Field: "line:other"}}
	}
	return likely
}

// Likely lists the fields that a column's header and cells suggest, the likeliest first.
func (s *Source) Likely(column int) (fields []Field) {
	if column >= len(s.claims) {
		return nil
	}
	for _, c := range s.claimsAt(s.Columns[column], column) {
		if !slices.Contains(fields, c.Role.Field) && c.Role.Field != "" {
			fields = append(fields, c.Role.Field)
		}
	}
	return fields
}

// leftOut is the answer for a column that is no part of the bills.
const leftOut = "none"

// Answers names the readings as [Column.Answer] takes them.
func (q Question) Answers() (answers []string) {
	for _, c := range q.Readings {
		answers = append(answers, strings.TrimSpace(cmp.Or(string(c.Field), leftOut)+" "+c.UnitRead()))
	}
	return answers
}

// Answer settles a column's meaning: "none" or one of some fields, perhaps with a space and a unit. It reports false for anything else.
func (c *Column) Answer(answer string, allowed []Field) bool {
	name, unit, _ := strings.Cut(answer, " ")
	switch {
	case name == leftOut:
		c.Field = ""
	case slices.Contains(allowed, Field(name)):
		c.Field = Field(name)
	default:
		return false
	}
	c.Chosen, c.Guessed, c.Missed = true, false, false
	c.SetUnit(unit)
	return true
}

// FirstCells returns a few of a column's cells that hold something.
func (s *Source) FirstCells(column int) []table.Cell {
	if column >= len(s.table.Columns) {
		return nil
	}
	cells := s.table.Columns[column].Filled()
	return cells[:min(len(cells), 3)]
}
