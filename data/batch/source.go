package batch

import (
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Limits bound a file. A zero MaxRows allows any number.
type Limits struct {
	MaxRows     int
	MaxUnzipped int64
}

// Source is a file whose table of bills has been found.
type Source struct {
	// Columns are as the headers suggest.
	Columns []Column
	// Used are the sheets that are read: all that have the first table's headers.
	Used []string
	// Others are further sheets that look like bills and have other headers.
	Others []string

	parts  []part
	limits Limits
}

type part struct {
	sheet  table.Sheet
	header int
}

// A header lies within this many rows of the top.
const headerReach = 30

// Open finds the header row. If sheet is not empty, it reads only that one.
func Open(file io.ReaderAt, size int64, tariffs []*pricing.Tariff, sheet string, limits Limits) (*Source, error) {
	sheets, err := table.Open(file, size, limits.MaxUnzipped)
	if err != nil {
		return nil, err
	}
	type candidate struct {
		part
		columns []Column
		score   int
	}
	var found []candidate
	var names []string
	words := newVocabulary(tariffs)
	for _, s := range sheets {
		if names = append(names, s.Name); sheet != "" && !strings.EqualFold(s.Name, sheet) {
			continue
		}
		best, seen := candidate{}, 0
		for row, err := range s.Rows {
			if err != nil {
				return nil, err
			}
			// Where no header is known, the widest row will do: the user can say what its columns mean.
			columns, known := words.columns(row)
			if score := 100*known + min(99, filled(row)); score > best.score && filled(row) > 1 {
				best = candidate{part{s, row.Number}, columns, score}
			}
			if seen++; seen == headerReach {
				break
			}
		}
		if best.score > 0 {
			found = append(found, best)
		}
	}
	if len(found) == 0 && sheet != "" && !slices.Contains(names, sheet) {
		return nil, problem.New(problem.NoSuchSheet, names...)
	} else if len(found) == 0 {
		return nil, problem.New(problem.NoHeader)
	}
	first := slices.MaxFunc(found, func(a, b candidate) int { return a.score/100 - b.score/100 })
	src := &Source{Columns: first.columns, limits: limits}
	for _, c := range found {
		if slices.Equal(c.columns, first.columns) {
			src.parts, src.Used = append(src.parts, c.part), append(src.Used, c.sheet.Name)
		} else if c.score >= 300 {
			src.Others = append(src.Others, c.sheet.Name)
		}
	}
	return src, nil
}

func filled(row table.Row) (n int) {
	for _, cell := range row.Cells {
		if cell.Text != "" {
			n++
		}
	}
	return n
}

// Row is a row of bills. Sheet is set where several sheets are read.
type Row struct {
	Sheet string
	table.Row
}

// Rows yields the bills, and leaves out repeated headers, sums and remarks.
func (s *Source) Rows(columns []Column) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		count := 0
		for _, p := range s.parts {
			for row, err := range p.sheet.Rows {
				if err == nil && (row.Number <= p.header || !isBill(row, columns)) {
					continue
				}
				if count++; s.limits.MaxRows > 0 && count > s.limits.MaxRows {
					err = problem.New(problem.TooManyRows, strconv.Itoa(s.limits.MaxRows))
				}
				r := Row{Row: row}
				if len(s.parts) > 1 {
					r.Sheet = p.sheet.Name
				}
				if !yield(r, err) || err != nil {
					return
				}
			}
		}
	}
}

var sumWords = []string{"summe", "summen", "gesamt", "gesamtsumme", "zwischensumme", "insgesamt", "ergebnis", "gesamtergebnis", "total", "totals", "sum", "subtotal", "mittelwert", "durchschnitt", "average"}

// isBill is false only for rows that cannot be a bill, so that a damaged bill is reported and not lost.
func isBill(row table.Row, columns []Column) bool {
	figures, identity, identifying, repeated := 0, 0, 0, 0
	for i, c := range columns {
		text := row.At(i).Text
		if text != "" && text == c.Header {
			repeated++
		}
		switch c.Field {
		case "", Reference, Building:
		case Tariff, From, To, Period:
			if identifying++; text != "" {
				identity++
			}
		default:
			if text != "" || row.At(i).Kind == table.Uncomputed {
				figures++
			}
		}
	}
	switch {
	case repeated > 1 && repeated == filled(row):
		return false
	case identity > 1 || !slices.ContainsFunc(columns, func(c Column) bool { return c.Field != "" }):
		return true
	case figures == 0 && filled(row) < 2:
		return false
	}
	first := row.Cells[max(0, slices.IndexFunc(row.Cells, func(c table.Cell) bool { return c.Text != "" }))].Text
	if slices.ContainsFunc(strings.Fields(input.Fold(first)), func(word string) bool { return slices.Contains(sumWords, word) }) {
		return false
	}
	// A sum without a label: figures alone, under rows that all name their tariff and dates.
	return identifying < 2 || filled(row) > figures
}
