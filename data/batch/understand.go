package batch

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// sampleSize is the number of bills on which readings of the columns are tried.
const sampleSize = 24

// Understand returns the settings with the plainest reading of the columns under which the first bills agree with their tariffs,
// and a notice for each change. A supplier seldom errs in every bill by exactly the VAT or a unit; a header often leaves that open.
func (s *Source) Understand(c *data.Catalogue, given Settings) (Settings, []tally.Notice) {
	best, notices := s.withPeriod(given)
	score := s.agreement(c, best)
	for range 2 {
		if score.sure*2 > score.rows && score.accused == 0 {
			break
		}
		var change []tally.Notice
		from, before := best, score
		for _, columns := range otherReadings(from.Columns, s.sample(from.Columns)) {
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

// withPeriod takes the period from the title or the headers, where nothing else gives one.
func (s *Source) withPeriod(given Settings) (Settings, []tally.Notice) {
	isDated := slices.ContainsFunc(given.Columns, func(c Column) bool { return c.Field == Period || c.Field == From || c.Field == To })
	if isDated || given.From != 0 || given.To != 0 {
		return given, nil
	}
	given.Period = periodIn(s.title + " " + strings.Join(
		Headers(slices.DeleteFunc(slices.Clone(given.Columns), func(c Column) bool { return c.Field == "" })),
		" ",
	))
	if days := readingDays(given.Columns); days.From != 0 && days.To > days.From && !rangeIn.MatchString(s.title) {
		given.Period = days
	}
	if given.From == 0 {
		return given, nil
	}
	return given, []tally.Notice{{Kind: tally.PeriodFromTitle, Period: given.Period}}
}

var dateIn = regexp.MustCompile(`\d{1,2}\.\d{1,2}\.(?:\d{4}|\d\d)`)

// readingDays are those in headers such as "Stand 31.12.24". A reading on a month's last day starts the next.
func readingDays(columns []Column) (days calendar.Period) {
	for _, c := range columns {
		day, err := input.Date(dateIn.FindString(c.Header), input.DayFirst)
		switch {
		case err != nil:
		case c.Field == Start && (day+1).Day() == 1:
			days.From = day + 1
		case c.Field == Start:
			days.From = day
		case c.Field == End:
			days.To = day
		}
	}
	return days
}

var rangeIn = regexp.MustCompile(`\d{1,2}\.\d{1,2}\.(?:\d{4}|\d\d)?\s*(?:-|–|bis)\s*\d{1,2}\.\d{1,2}\.\d{2,4}`)

// periodIn returns the one range of days that a text names, or else its one year.
func periodIn(text string) calendar.Period {
	if found := rangeIn.FindString(text); found != "" {
		days, _ := readPeriod(table.Cell{Text: strings.ReplaceAll(found, "bis", " - ")}, input.DayFirst) // then there is none
		return days
	}
	years := slices.Compact(slices.Sorted(slices.Values(yearIn.FindAllString(dayIn.ReplaceAllString(text, ""), -1))))
	if len(years) != 1 || twoYears.MatchString(text) {
		return calendar.Period{}
	}
	year, _ := strconv.Atoi(years[0]) // the pattern takes digits
	return calendar.On(year, 1, 1).MonthsFrom(12)
}

var (
	dayIn    = regexp.MustCompile(`\d\.\d{1,2}\.\d{4}|(?i:stand):? \S+ \d{4}`)
	twoYears = regexp.MustCompile(`20\d\d/\d\d`)
)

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
type agreement struct{ rows, sure, possible, accused int }

func (a agreement) beats(b agreement) bool { return 2*a.sure+a.possible > 2*b.sure+b.possible }

// clearlyBeats asks that most rows gain. One row that comes out by chance changes no reading.
func (a agreement) clearlyBeats(b agreement) bool {
	return a.sure+a.possible >= 2*(b.sure+b.possible) && 3*(a.sure+a.possible) >= a.rows
}

func (s *Source) agreement(c *data.Catalogue, settings Settings) (a agreement) {
	rows := s.sample(settings.Columns)
	a.rows = len(rows)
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
		case e.Result.Verdict == verify.Plausible && e.Result.Range != nil:
			a.possible++
		case accuses(e.Result):
			a.accused++
		}
	}
	return a
}

func accuses(r *verify.Result) bool {
	return r.Verdict == verify.Overcharged || r.Verdict == verify.Undercharged
}

// otherReadings lists the plain other ways to read the columns, each with one change.
func otherReadings(columns []Column, sample []Row) (all [][]Column) {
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
	replace(Gross, Net)
	replace(Gross, Balance)
	replace(Balance, Credit)
	replace(Start, Installed)
	try(func(c *Column) { c.Gross = c.Field.isItem() && !c.Gross })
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
