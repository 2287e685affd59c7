package statement

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// house is the building's side of a statement, with the rows that share it.
type house struct {
	*Statement
	lines []Line
	rows  []tenancy
	// byArea marks the base lines whose units are the flats' areas.
	byArea map[pricing.Key]bool
	// billed marks the lines for which some row gives an amount.
	billed map[pricing.Key]bool
	// ofSome marks the lines whose price may hold only for some flats, as for those with one kind of meter.
	ofSome map[pricing.Key]bool
	// co2Share is the landlord's for the flat that the statement was written for.
	co2Share exact.Money
	// hasExtras says that a total may hold more than the lines: fees, credits or unread columns.
	hasExtras bool
}

// tenancy is a row with what the other rows tell about it.
type tenancy struct {
	FlatRow
	flat string
	stay calendar.Period
	// lacksDates says that the row seems to be a part of the period, and does not say which.
	lacksDates bool
}

func newHouse(s *Statement, own *Result, table FlatTable) *house {
	h := &house{Statement: s, lines: buildingLines(s), rows: tenancies(s, table.Flats), byArea: map[pricing.Key]bool{}, billed: map[pricing.Key]bool{}}
	h.hasExtras = s.Partial || len(s.Other) > 0 || s.Relief.Known() || s.CO2 != CO2{} || len(table.Unread) > 0
	h.ofSome, h.co2Share = map[pricing.Key]bool{}, s.CO2.FlatAmount
	for _, f := range own.Findings {
		if f.Story == CO2NotDeducted {
			h.co2Share = f.Amount
		}
	}
	for _, line := range h.lines {
		item := line.Name().Item
		h.ofSome[item] = isOfSomeFlats(s.Steps, own.Notes, line)
		h.billed[item] = slices.ContainsFunc(h.rows, func(row tenancy) bool { return row.Amounts[item].Known() })
		h.byArea[item] = h.goesByArea(line) && h.goesByArea(h.twinOf(line))
	}
	return h
}

// twinOf is the other pot's base line if it has the same total units, and so the same measure. Otherwise it is the line itself.
func (h *house) twinOf(line Line) Line {
	for _, other := range h.lines {
		if line.Key == Base && other.Key == Base && other.Pot != line.Pot && other.TotalUnits.Equal(line.TotalUnits) {
			return other
		}
	}
	return line
}

// buildingLines has one line for each pot and key, without the flat's figures. Lines with different prices leave only their part.
func buildingLines(s *Statement) (lines []Line) {
	for _, pot := range Pots {
		for _, key := range Keys {
			own := linesOf(s.Lines, pot, key)
			if len(own) == 0 {
				continue
			}
			first := own[0]
			line := Line{Pot: pot, Key: key, Percent: first.Percent, Part: first.Part, TotalUnits: first.TotalUnits, Price: first.Price, Unit: first.Unit}
			differs := func(l Line) bool {
				return l.Part.Cmp(first.Part) != 0 || !l.TotalUnits.Equal(first.TotalUnits) || !l.Price.Equal(first.Price)
			}
			if slices.ContainsFunc(own, differs) {
				line = Line{Pot: pot, Key: key, Percent: first.Percent, Part: partOf(own)}
			}
			lines = append(lines, line)
		}
	}
	return lines
}

// wholeArea is the largest figure that may be the building's area.
func wholeArea(s *Statement, lines []Line) exact.Number {
	area := s.Building.Area.Value
	for _, line := range lines {
		if line.Key == Base {
			area = exact.Max(area, line.TotalUnits)
		}
	}
	return area
}

func tenancies(s *Statement, rows []FlatRow) []tenancy {
	all := make([]tenancy, len(rows))
	counts, areas := map[string]int{}, map[string]exact.Number{}
	for i, row := range rows {
		flat := strings.Join(strings.Fields(strings.ToLower(row.Name)), "")
		stay := calendar.Period{From: cmp.Or(row.Occupied.From, s.From), To: cmp.Or(row.Occupied.To, s.To)}
		all[i] = tenancy{FlatRow: row, flat: flat, stay: stay}
		counts[flat]++
		areas[flat] = cmp.Or(areas[flat], row.Area)
	}
	for i, row := range all {
		isShort := row.Days > 0 && row.Days < s.Days()
		isShared := counts[row.flat] > 1 && row.Days == 0
		all[i].lacksDates = row.stay == s.Period && (isShort || isShared)
		all[i].Area = cmp.Or(row.Area, areas[row.flat])
	}
	return all
}

// goesByArea is false where the figures show another measure, such as the heated area or the enclosed space:
// the statement's own units are not its area, or no amount of several follows from the row's area.
func (h *house) goesByArea(line Line) bool {
	if line.Key != Base {
		return false
	}
	own := linesOf(h.Lines, line.Pot, Base)[0]
	if h.Area.Known() && own.Units.Known() && h.Stay() == h.Period && !own.Units.Equal(h.Area.Value) {
		return false
	}
	misfits := 0
	for _, row := range h.rows {
		line.Units, line.Amount = row.Area, row.Amounts[line.Name().Item]
		if row.stay != h.Period || row.lacksDates || line.Amount.Sign() == 0 || !line.isWorkedOut() {
			continue
		}
		if line.multiplies(exactly(exact.One)) {
			return true
		}
		misfits++
	}
	return misfits < 2
}

// unitsOf is unknown where the row has no part in a line, as a flat without hot water has none.
func (h *house) unitsOf(row tenancy, line Line) exact.Number {
	item := line.Name().Item
	switch {
	case row.Units[item].Known():
		return row.Units[item]
	case !h.byArea[item], h.billed[item] && row.Amounts[item].Sign() == 0:
		return exact.Number{}
	case line.TotalUnits.Known() && row.Area.Cmp(line.TotalUnits) > 0:
		return exact.Number{}
	}
	return row.Area
}
