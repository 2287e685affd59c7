package batch

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// sampleSize is the number of bills on which readings of the columns are tried.
const sampleSize = 24

// tooManyToErr is the number of bills from which a supplier is less likely to have added them all up wrongly than we are to lack an item.
const tooManyToErr = 3

// Understand returns the settings with the plainest reading of the columns under which the first bills agree with their tariffs,
// and a notice for each change. A supplier seldom errs in every bill by exactly the VAT or a unit; a header often leaves that open.
func (s *Source) Understand(c *data.Catalogue, given Settings) (Settings, []tally.Notice) {
	best, notices := s.withTitle(c, given)
	score := s.agreement(c, best)
	for range 2 {
		if score.sure*2 > score.rows && score.accused == 0 {
			break
		}
		var change []tally.Notice
		from, before := best, score
		for _, columns := range otherMappings(from.Columns, s.sample(from.Columns)) {
			other := from
			other.Columns = columns
			if tried := s.agreement(c, other); tried.beats(score) && tried.clearlyBeats(before) {
				best, score, change = other, tried, changes(from.Columns, columns)
			}
		}
		if change == nil {
			break
		}
		notices = append(notices, change...)
	}
	best.Columns = slices.Clone(best.Columns)
	if score.sure+score.possible == 0 && score.accused > 0 {
		for _, at := range unusedFigures(best.Columns, s.sample(best.Columns)) {
			best.Columns[at].Missed = looksBilled(best.Columns[at])
		}
	}
	best.DayCounts = score.dayCounts()
	best.NoneComesOut = score.sure+score.possible == 0 && score.accused >= tooManyToErr
	if score.sure*2 >= score.rows && score.sure > 0 {
		for i, column := range best.Columns {
			if column.Guessed {
				best.Columns[i].Guessed, notices = false, append(notices, readAs(column))
			}
		}
	}
	return best, notices
}

// looksBilled holds for a header that names an item, a quantity or euros, and no other year.
func looksBilled(c Column) bool {
	words := input.Fold(c.Header)
	if c.Chosen || yearIn.MatchString(words) {
		return false
	}
	return looseField(words).isItem() || c.Unit == pricing.CubicMetre || c.Unit.Kind() == pricing.KWh
}

func (s *Source) sample(columns []Column) (rows []Row) {
	for row, err := range s.Rows(columns) {
		if err != nil || len(rows) == sampleSize {
			break
		}
		rows = append(rows, row)
	}
	return rows
}

// agreement counts the sample's bills that match to the cent, that may be right, and that would be accused.
type agreement struct {
	rows, sure, possible, accused int
	// counted has the day count of each matching bill that the usual one does not give, by supplier.
	counted map[string][]pricing.DayCount
}

// dayCounts returns the day count of each supplier whose bills show one, and only one.
func (a agreement) dayCounts() map[string]pricing.DayCount {
	shown := map[string]pricing.DayCount{}
	for supplier, counts := range a.counted {
		if len(slices.Compact(counts)) == 1 {
			shown[supplier] = counts[0]
		}
	}
	return shown
}

func supplierOf(c *pricing.Check) string { return c.Tariff.ID + " " + c.Name }

func (a agreement) beats(b agreement) bool { return 2*a.sure+a.possible > 2*b.sure+b.possible }

// clearlyBeats asks that most rows gain. One row that comes out by chance changes no reading.
func (a agreement) clearlyBeats(b agreement) bool {
	return a.sure+a.possible >= 2*(b.sure+b.possible) && 3*(a.sure+a.possible) >= a.rows
}

func (s *Source) agreement(c *data.Catalogue, settings Settings) (a agreement) {
	rows := s.sample(settings.Columns)
	a.rows, a.counted = len(rows), map[string][]pricing.DayCount{}
	reader, err := NewReader(c, settings, surveyOf(rows, settings.Columns))
	if err != nil {
		return a
	}
	for _, row := range rows {
		e := reader.checkAsRead(row, verify.Brief)
		switch {
		case e.Result == nil || e.Row.Doubtful:
		case e.Result.Verdict == verify.Matches && e.Result.Aspects.Arithmetic.Status == verify.Sound:
			a.sure++
			if count := e.Result.Conventions.DayCount; count != pricing.BillingYear {
				a.counted[supplierOf(e.Check)] = append(a.counted[supplierOf(e.Check)], count)
			}
		case e.Result.Verdict == verify.Plausible && e.Result.Range != nil:
			a.possible++
		case isOverOrUnder(e.Result):
			a.accused++
		}
	}
	return a
}

func isOverOrUnder(r *verify.Result) bool {
	return r.Verdict == verify.Overcharged || r.Verdict == verify.Undercharged
}

// otherMappings lists the plain other ways to read the columns, each with one change.
func otherMappings(columns []Column, sample []Row) (all [][]Column) {
	try := func(change func(c *Column)) {
		changed := slices.Clone(columns)
		for i := range changed {
			change(&changed[i])
		}
		all = append(all, changed)
	}
	replace := func(old, now Field) {
		try(func(c *Column) {
			switch c.Field {
			case old:
				c.Field = now
			case now:
				c.Field = old
			default:
			}
		})
	}
	for _, unit := range []pricing.Unit{pricing.KWh, pricing.MWh, pricing.GJ, pricing.MJPerHour} {
		try(func(c *Column) {
			if c.Field.isHeat() && unit.Kind() == pricing.KWh || c.Field == Capacity && unit.Kind() == pricing.KW && c.Unit == "" {
				c.Unit = unit
			}
		})
	}
	// Gross prices give the same bills as a net total. They come first, because a total is mostly gross.
	try(func(c *Column) { c.Gross = c.Field.isItem() && !c.Gross })
	replace(Gross, Net)
	replace(Gross, Balance)
	replace(Balance, Credit)
	replace(Start, Installed)
	// Under a bare "ct/kWh" often stands the user's own mixed price.
	try(func(c *Column) {
		if c.Field.isPrice() && looseField(input.Fold(c.Header)) == "" {
			c.Field = ""
		}
	})
	// Either may be the price, or all.
	for _, only := range []Field{"", "line:energy", "line:capacity", "line:meter"} {
		try(func(c *Column) {
			if item, isAmount := strings.CutPrefix(string(c.Field), "line:"); isAmount && (only == "" || c.Field == only) {
				c.Field = Field("price:" + item)
			}
		})
	}
	for _, at := range unusedFigures(columns, sample) {
		for _, f := range []Field{Gross, Net, Heat, Capacity, Meters, Factor, "line:other"} {
			changed := slices.Clone(columns)
			for i := range changed {
				if changed[i].Field == f && f != "line:other" {
					changed[i].Field = ""
				}
			}
			changed[at].Field = f
			all = append(all, changed)
		}
	}
	return slices.DeleteFunc(all, func(changed []Column) bool {
		keepsChosen := slices.EqualFunc(columns, changed, func(was, now Column) bool { return !was.Chosen || was == now })
		return !keepsChosen || slices.Equal(changed, columns)
	})
}

// isBesideTheBill holds for last year's figures and the user's own working. Taken for the supplier's, that would hide every error.
func isBesideTheBill(header string) bool {
	return looseClues[0].has.MatchString(input.Fold(header)) || ownWorking.MatchString(header)
}

// unusedFigures returns the first few columns of numbers that have no meaning.
func unusedFigures(columns []Column, sample []Row) (unused []int) {
	const most = 8
	for i, c := range columns {
		hasFigure := slices.ContainsFunc(sample, func(row Row) bool { return isFigure(row.At(i)) })
		if c.Field == "" && hasFigure && len(unused) < most && !isBesideTheBill(c.Header) {
			unused = append(unused, i)
		}
	}
	return unused
}

func changes(before, after []Column) (notices []tally.Notice) {
	for i, c := range after {
		if c != before[i] && c.Field != "" {
			c.Header = cmp.Or(c.Header, columnName(i))
			notices = append(notices, readAs(c))
		}
	}
	return notices
}

func readAs(c Column) tally.Notice {
	return tally.Notice{Kind: tally.ReadAs, Text: c.Header, Field: string(c.Field), Unit: c.Unit, Gross: c.Gross}
}
