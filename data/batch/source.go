package batch

import (
	"io"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/grid"
	"github.com/waermecheck/waermecheck/data/internal/sheet"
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
	// Columns are as the headers and the first rows suggest.
	Columns []Column
	// Used are the sheets that are read: all that have what the first table's columns mean.
	Used []string
	// Others are further sheets that look like bills and have other headers.
	Others []string

	parts  []part
	limits Limits
	// table has the first rows of the first sheet, and claims what each of its columns may mean.
	table      grid.Table
	claims     [][]claim
	isSideways bool
	// title has the text of each row above the first table, and its sheet's name.
	title []string
	// stated has the prices above that table, or else those on another sheet.
	stated []PriceList
}

type part struct {
	sheet  table.Sheet
	header int
	// from has for each of the source's columns its place on this sheet, or -1. It is nil where they are the same.
	from []int
}

// Open finds the header row. If only is not empty, it reads just the sheet of that name.
func Open(file io.ReaderAt, size int64, tariffs []*pricing.Tariff, only string, limits Limits) (*Source, error) {
	sheets, err := table.Open(file, size, limits.MaxUnzipped)
	if err != nil {
		return nil, err
	}
	var found []layout
	var names []string
	words := newVocabulary(tariffs)
	for _, s := range sheets {
		names = append(names, s.Name)
		if only != "" && !strings.EqualFold(s.Name, only) {
			continue
		}
		l, err := words.layoutOf(s)
		if err != nil {
			return nil, err
		}
		if l.Width > 1 {
			found = append(found, l)
		}
	}
	if len(found) == 0 && only != "" && !slices.Contains(names, only) {
		return nil, problem.New(problem.NoSuchSheet, names...)
	} else if len(found) == 0 {
		return nil, problem.New(problem.NoHeader)
	}
	first := slices.MaxFunc(found, func(a, b layout) int { return a.Known - b.Known })
	src := &Source{Columns: slices.Clone(first.columns), limits: limits, isSideways: first.IsSideways, title: append(sheet.TextOf(first.Title), first.Name)}
	src.claims, src.table = first.claims, first.Table
	src.stated = listIn(first.Title)
	for _, c := range found {
		switch lists := listsOn(c); {
		case meanTheSame(c.columns, first.columns):
			src.parts = append(src.parts, part{c.Sheet, c.Header, src.place(c.columns)})
			src.Used = append(src.Used, c.Name)
		case src.stated == nil && lists != nil:
			src.stated = lists
		case c.Known >= 3:
			src.Others = append(src.Others, c.Name)
		}
	}
	for i := range src.Columns {
		if src.Columns[i].Header == "" && src.Columns[i].Field != "" {
			src.Columns[i].Header = sheet.ColumnName(i)
		}
	}
	return src, nil
}

// meanTheSame reports whether two tables have the same figures, in any order and whatever else they hold.
func meanTheSame(a, b []Column) bool {
	has := func(all []Column) func(Column) bool {
		return func(c Column) bool {
			isNeeded := c.Field.isNumeric() && !slices.Contains([]Field{Area, Prepaid, Balance, Credit, Net, VAT, Removed, Installed, Factor}, c.Field)
			return isNeeded && !slices.ContainsFunc(all, c.means)
		}
	}
	isEmpty := !slices.ContainsFunc(a, func(c Column) bool { return c.Field.isNumeric() })
	return slices.Equal(a, b) || !isEmpty && !slices.ContainsFunc(a, has(b)) && !slices.ContainsFunc(b, has(a))
}

// place finds a sheet's columns among the source's, and adds those that it alone has.
func (s *Source) place(own []Column) []int {
	if slices.Equal(own, s.Columns) {
		return nil
	}
	from := slices.Repeat([]int{-1}, len(s.Columns))
	for i, c := range own {
		at := slices.IndexFunc(s.Columns, func(other Column) bool { return c.means(other) && (c.Field != "" || c.Header == other.Header) })
		if at < 0 || from[at] >= 0 {
			at, s.Columns, from = len(s.Columns), append(s.Columns, c), append(from, -1)
		}
		from[at] = i
	}
	return from
}

// inOrder returns a sheet's row with its cells in the source's order.
func (p part) inOrder(row table.Row) table.Row {
	if p.from == nil {
		return row
	}
	cells := make([]table.Cell, len(p.from))
	for i, at := range p.from {
		cells[i] = row.At(at)
	}
	row.Cells = cells
	return row
}
