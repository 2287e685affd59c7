package batch

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/internal/role"
	"github.com/waermecheck/waermecheck/data/internal/sheet"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
)

// describes holds for a count or an area that a tariff may price, and that people also note to describe a house.
func (c Column) describes() bool {
	return slices.Contains([]Field{"quantity:dwelling", "quantity:allocator", "quantity:mbus"}, c.Field) && !c.Chosen
}

// withoutWhatDescribes keeps such a column only if more bills come out with it, or cannot be checked without it.
func withoutWhatDescribes(columns []Column, try func([]Column) agreement) []Column {
	columns = slices.Clone(columns)
	for i, c := range columns {
		if !c.describes() {
			continue
		}
		with := try(columns)
		columns[i].Field = ""
		without := try(columns)
		if with.beats(without) || !without.beats(with) && with.failed < without.failed {
			columns[i] = c
		}
	}
	return columns
}

func (f Field) isReading() bool { return f == Start || f == End || f == Removed || f == Installed }

// withoutALoneReading settles a meter's only reading beside a consumption, which no bill would use. It is heat too if the user has
// called the other column that and more bills then come out. Otherwise it has no meaning, so that it is asked about.
func withoutALoneReading(columns []Column, try func([]Column) agreement) []Column {
	isReading := func(c Column) bool { return c.Field.isReading() }
	at := slices.IndexFunc(columns, isReading)
	hasHeat := slices.ContainsFunc(columns, func(c Column) bool { return c.Field == Heat })
	if at < 0 || !hasHeat || columns[at].Chosen || slices.ContainsFunc(columns[at+1:], isReading) {
		return columns
	}
	asHeat, without := slices.Clone(columns), slices.Clone(columns)
	asHeat[at].Field, without[at].Field = Heat, ""
	if try(asHeat).beats(try(without)) {
		return asHeat
	}
	return without
}

// isUnitOpen reports whether neither the header nor the cells of a column of heat name its unit.
func (s *Source) isUnitOpen(columns []Column, at int) bool {
	hasUnits := slices.ContainsFunc(columns, func(c Column) bool { return c.Field == UnitOfQuantity })
	return columns[at].Field == Heat && columns[at].Unit == "" && !hasUnits && at < len(s.table.Columns) && role.Of(s.table.Columns[at]).Units == nil
}

// withLikelyUnits takes heat for MWh if it is too little for kWh.
func (s *Source) withLikelyUnits(columns []Column) []Column {
	const leastKWh = 300_000 // in thousandths
	for i, c := range columns {
		if s.isUnitOpen(columns, i) && c.Days.From == 0 && s.table.Columns[i].Mostly(between(1, leastKWh)) {
			columns[i].Unit, columns[i].Guessed = pricing.MWh, true
		}
	}
	return columns
}

func (c Column) meaning() Column {
	if c.Field == "" {
		return Column{}
	}
	c.Header, c.Guessed = "", false
	return c
}

// claimsAt adds to what a column's header suggests the meanings that people write alike, and leaves a chosen column its own.
func (s *Source) claimsAt(c Column, at int) (claims []claim) {
	own := c.meaning()
	if at >= len(s.claims) || c.Chosen {
		return []claim{{Role: own, Score: role.Shown * role.Shown}}
	}
	add := func(score int, change func(m *Column)) {
		m := own
		change(&m)
		if !slices.ContainsFunc(claims, func(other claim) bool { return other.Role == m.meaning() }) {
			claims = append(claims, claim{Role: m.meaning(), Score: score})
		}
	}
	as := func(fields ...Field) {
		for _, f := range fields {
			add(ifBorneOut-role.Hinted, func(m *Column) { m.Field = f })
		}
	}
	add(role.Hinted, func(*Column) {})
	for _, other := range s.claims[at] {
		if other.Role.Field.isNumeric() && !other.Role.describes() {
			add(min(other.Score, 0), func(m *Column) { *m = other.Role })
		}
	}
	for _, unit := range c.Units() {
		if c.Field.isHeat() || c.Field == Capacity && c.Unit == "" {
			add(0, func(m *Column) { m.SetUnit(unit) })
		}
	}
	item, isAmount := strings.CutPrefix(string(c.Field), "line:")
	switch {
	case c.Field.isItem():
		// Gross prices give the same bills as a net total. They come first, because a total is mostly gross.
		add(role.Hinted-1, func(m *Column) { m.Gross = !m.Gross })
		if isAmount && item != "other" {
			as(Field("price:" + item))
		} else if !fieldOfLabel(c.Header).isItem() {
			as("") // under a bare "ct/kWh" often stands the user's own mixed price
		}
	case c.Field == Gross, c.Field == Net, c.Field == Balance, c.Field == Credit:
		as(Gross, Net, Balance, Credit)
	case c.Field == Start, c.Field == Installed:
		as(Start, Installed)
	case s.isUnexplained(c, at) && len(s.table.Columns[at].Filled()) > 0:
		as(Gross, Net, Heat, Capacity, Meters, Factor, "line:other")
	}
	return claims
}

// isUnexplained holds for a column of figures that has no meaning, and whose header does not say that it needs none.
func (s *Source) isUnexplained(c Column, at int) bool {
	if c.Field != "" || c.Chosen || at >= len(s.claims) || isAside(c.Header) {
		return false
	}
	held := s.table.Columns[at]
	isOtherYear := yearIn.MatchString(c.Header) && len(s.claims[at]) == 0
	isName := len(s.claims[at]) > 0 && !s.claims[at][0].Role.Field.isNumeric()
	areYears := len(held.Filled()) > 2 && held.Mostly(func(cell table.Cell) bool { return sheet.IsYear(cell.Text) })
	// A column that is empty in the first rows may have figures further down.
	hasFigures := held.Mostly(sheet.IsFigure) || len(held.Filled()) == 0 && c.Header != ""
	return hasFigures && !isOtherYear && !isName && !areYears && !countsUp(held)
}

// follow changes all columns of heat, or all items, as one of them has just been changed.
func follow(meanings []Column, changed int, was Column) {
	now := meanings[changed]
	for i, m := range meanings {
		item, isAmount := strings.CutPrefix(string(m.Field), "line:")
		switch {
		case m.Chosen:
		case now.Field == was.Field && now.Field.isHeat() && m.Field.isHeat():
			meanings[i].Unit = now.Unit
		case now.Field == was.Field && now.Field.isItem() && m.Field.isItem():
			meanings[i].Gross = now.Gross
		case now.Field.isPrice() && isAmount && item != "other":
			meanings[i].Field = Field("price:" + item)
		}
	}
}

// climb lets the first bills choose among the meanings of the columns.
func (s *Source) climb(columns []Column, try func([]Column) agreement) []Column {
	const allComeOut, rounds = 200, 2
	withMeanings := func(meanings []Column) []Column {
		changed := slices.Clone(columns)
		for i, m := range meanings {
			if m != columns[i].meaning() {
				changed[i] = m
				changed[i].Header, changed[i].Guessed = columns[i].Header, columns[i].Guessed
			}
		}
		return changed
	}
	scorer := role.Scorer[Column]{Clash: clash, Follow: follow, Fit: func(meanings []Column) int {
		a := try(withMeanings(meanings))
		if 3*(a.sure+a.possible) < a.rows || a.rows == 0 {
			return 0 // one row that comes out by chance changes no reading
		}
		return allComeOut * (2*a.sure + a.possible) / (2 * a.rows)
	}}
	claims, meanings := make([][]claim, len(columns)), make([]Column, len(columns))
	for i, c := range columns[:min(len(columns), mostColumnsTried)] {
		claims[i] = s.claimsAt(c, i)
	}
	for i, c := range columns {
		meanings[i] = c.meaning()
	}
	return withMeanings(scorer.Climb(claims, meanings, rounds))
}

// mostColumnsTried bounds the work on a very wide table.
const mostColumnsTried = 40
