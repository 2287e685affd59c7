package batch

import (
	"slices"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/grid"
	"github.com/waermecheck/waermecheck/data/internal/role"
	"github.com/waermecheck/waermecheck/data/internal/sheet"
	"github.com/waermecheck/waermecheck/data/table"
)

// layout is a sheet's table, with what its columns mean and what else they may.
type layout struct {
	sheet.Head
	columns []Column
	claims  [][]claim
}

func (v vocabulary) layoutOf(s table.Sheet) (layout, error) {
	head, err := sheet.Find(s, v.judge)
	if err != nil {
		return layout{}, err
	}
	l := layout{Head: head}
	for _, c := range head.Table.Columns {
		l.claims = append(l.claims, v.claimsOf(c))
	}
	l.dropEarlierYears()
	l.fitToItsRows()
	for _, claims := range l.claims {
		for i := range claims {
			if claims[i].Score < claims[0].Score-nearlyAsLikely || i > 0 && claims[i].Role.Field == Net {
				claims[i].Score = ifBorneOut
			}
		}
	}
	l.columns = role.Scorer[Column]{Width: 8, Clash: clash}.Rank(l.claims)[0].Roles
	for i, c := range head.Table.Columns {
		l.columns[i].Header = c.Header
		// Two equal headers both keep their meaning, and Reader refuses that.
		twin := slices.IndexFunc(l.columns[:i], func(other Column) bool { return squeeze(other.Header) == squeeze(c.Header) })
		if twin >= 0 && c.Header != "" && l.columns[twin].Field.isNumeric() && l.columns[i].Field == "" {
			l.columns[i] = l.columns[twin]
		}
		if l.columns[i].Field == "" {
			_, l.columns[i].Unit = v.listed(c.Header)
		}
	}
	orderReadings(l.columns)
	if !slices.ContainsFunc(l.columns, func(c Column) bool { return c.Header != "" }) {
		guess(l.columns, head.Table)
	}
	l.nameTheRows()
	return l, nil
}

// dropEarlierYears leaves the later of two years side by side as the bill's.
func (l layout) dropEarlierYears() {
	latest := map[Field]string{}
	for _, isDropping := range []bool{false, true} {
		for i, c := range l.Table.Columns {
			year := yearIn.FindString(c.Header)
			if year == "" || len(l.claims[i]) == 0 {
				continue
			}
			m := l.claims[i][0].Role
			if m.Field.namesItsYear() || m.Days.From != 0 || m.Field == Start || m.Field == End {
				continue
			}
			latest[m.Field] = max(latest[m.Field], year)
			if isDropping && year < latest[m.Field] {
				l.claims[i] = nil
			}
		}
	}
}

// fitToItsRows gives a table with a row for each line its quantities and prices, and one with a row for each bill its heat.
func (l layout) fitToItsRows() {
	has := func(is func(Field) bool) bool {
		return slices.ContainsFunc(l.claims, func(claims []claim) bool { return len(claims) > 0 && is(claims[0].Role.Field) })
	}
	isLineTable := has(func(f Field) bool { return f == Item })
	hasQuantity, hasPrices := has(func(f Field) bool { return f == Quantity }), has(Field.isPrice)
	for i := range l.claims {
		for at := range l.claims[i] {
			m := &l.claims[i][at].Role
			switch {
			case isLineTable && m.Field == Heat && !hasQuantity:
				m.Field = Quantity
			case isLineTable && m.Field.isPrice() && fieldOfLabel(l.Table.Columns[i].Header) == UnitPrice:
				m.Field = UnitPrice
			case !isLineTable && m.Field == Quantity:
				m.Field, l.claims[i][at].Score = Heat, role.Hinted
			case !isLineTable && (m.Field == UnitPrice || m.Field == UnitOfPrice && !hasPrices):
				m.Field = ""
			}
		}
		l.claims[i] = slices.DeleteFunc(l.claims[i], func(c claim) bool { return c.Role.Field == "" })
	}
}

// nameTheRows takes a first column of words for the names if no header does, and prefers an address to a running number.
func (l layout) nameTheRows() {
	at := func(f Field) int { return slices.IndexFunc(l.columns, func(c Column) bool { return c.Field == f }) }
	switch reference, building := at(Reference), at(Building); {
	case reference < 0 && building < 0 && at("") == 0 && !l.Table.Columns[0].Mostly(sheet.IsFigure):
		l.columns[0].Field = Reference
	case reference >= 0 && building >= 0 && countsUp(l.Table.Columns[reference]) && areDistinct(l.Table.Columns[building]):
		l.columns[reference].Field = ""
	}
}

func areDistinct(c grid.Column) bool {
	seen := map[string]bool{}
	for _, cell := range c.Filled() {
		seen[cell.Text] = true
	}
	return len(seen) >= len(c.Cells)-1
}

// orderReadings tells two readings apart by the days in their headers, as in "Ablesung 31.12.24" and "Ablesung 31.12.25".
func orderReadings(columns []Column) {
	var readings []*Column
	for i, c := range columns {
		isReading := c.Field == Start || c.Field == End || c.Field == "" && readingWords.In(" "+input.Fold(c.Header)+" ")
		if isReading && dateIn.MatchString(c.Header) {
			readings = append(readings, &columns[i])
		}
	}
	if len(readings) != 2 {
		return
	}
	first, errFirst := input.Date(dateIn.FindString(readings[0].Header), input.DayFirst)
	second, errSecond := input.Date(dateIn.FindString(readings[1].Header), input.DayFirst)
	switch {
	case errFirst != nil || errSecond != nil:
	case first < second:
		readings[0].Field, readings[1].Field = Start, End
	case first > second:
		readings[0].Field, readings[1].Field = End, Start
	}
}
