package batch

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/internal/sheet"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// sampleSize is the number of bills on which readings of the columns are tried.
const sampleSize = 24

// tooManyToErr is the number of bills from which a supplier is less likely to have added them all up wrongly than we are to lack an item.
const tooManyToErr = 3

// Understand returns the settings with the likeliest reading of the columns under which the first bills agree with their tariffs,
// a notice for each change, and the questions that are left. A supplier seldom errs in every bill by exactly the VAT or a unit;
// a header often leaves that open.
func (s *Source) Understand(c *data.Catalogue, given Settings) (Settings, []tally.Notice) {
	best, notices := s.withTitle(c, given)
	try := func(columns []Column) agreement {
		other := best
		other.Columns = columns
		return s.agreement(c, other)
	}
	named := s.withLikelyUnits(withoutWhatDescribes(best.Columns, try))
	best.Columns = withoutALoneReading(named, try)
	notices = append(notices, changes(named, best.Columns)...)
	score := try(best.Columns)
	if 2*(score.sure+score.possible) <= score.rows {
		climbed := withoutALoneReading(s.climb(best.Columns, try), try)
		if tried := try(climbed); tried.sure+tried.possible >= 2*(score.sure+score.possible) && tried.beats(score) {
			notices = append(notices, changes(best.Columns, climbed)...)
			best.Columns, score = climbed, tried
		}
	}
	best.DayCounts, best.Meant = score.dayCounts(), score.meant()
	if 2*score.sure > score.rows {
		// The sample was read in the notation that it shows or else the German one, and the bills bear that out.
		sampled := surveyOf(s.sample(best.Columns), best.Columns)
		if len(sampled.Doubts) > 0 {
			best.Notation, best.Order = cmp.Or(best.Notation, sampled.Notation), cmp.Or(best.Order, sampled.Order)
		}
	}
	best.WithoutSurcharge = score.withoutSurcharge()
	for _, shown := range best.WithoutSurcharge {
		notices = append(notices, tally.Notice{Kind: tally.NoSurcharge, Period: shown.Period})
	}
	best.NoneComesOut = score.sure+score.possible == 0 && score.accused >= tooManyToErr
	if score.sure*2 >= score.rows && score.sure > 0 {
		for i, column := range best.Columns {
			if column.Guessed {
				best.Columns[i].Guessed, notices = false, append(notices, readAs(column))
			}
		}
	}
	best.Questions = s.questions(best.Columns, score)
	return best, notices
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
	rows, sure, possible, accused, failed int
	// right and wrong are the bills that come out, and those that would be accused.
	right, wrong []Row
	// matched and leftOpen count the bills of a tariff and period that come out, and those that may hold a surcharge that its sheet leaves open.
	matched, leftOpen map[Supply]int
	// named has for each name of a supplier the tariffs of its matching bills.
	named map[string][]string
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

// meant returns the tariff of each name whose matching bills, two at least, all have the same one from the catalogue.
func (a agreement) meant() map[string]string {
	shown := map[string]string{}
	for name, ids := range a.named {
		if len(ids) > 1 && len(slices.Compact(ids)) == 1 && ids[0] != pricing.OwnID {
			shown[name] = ids[0]
		}
	}
	return shown
}

func supplierOf(c *pricing.Check) string { return c.Tariff.ID + " " + c.Name }

func (a agreement) beats(b agreement) bool { return 2*a.sure+a.possible > 2*b.sure+b.possible }

func (s *Source) agreement(c *data.Catalogue, settings Settings) (a agreement) {
	rows := s.sample(settings.Columns)
	a.rows, a.counted = len(rows), map[string][]pricing.DayCount{}
	a.named = map[string][]string{}
	a.matched, a.leftOpen = map[Supply]int{}, map[Supply]int{}
	reader, err := NewReader(c, settings, surveyOf(rows, settings.Columns))
	if err != nil {
		return a
	}
	for _, row := range rows {
		e := reader.checkAsRead(row, verify.Brief)
		switch {
		case e.Result == nil:
			a.failed++
		case e.Row.Doubtful:
		case e.Result.Verdict == verify.Matches && e.Result.Aspects.Arithmetic.Status == verify.Sound:
			a.sure, a.right = a.sure+1, append(a.right, row)
			a.matched[supplyOf(e.Check)]++
			a.named[reader.nameOfTariff(row)] = append(a.named[reader.nameOfTariff(row)], e.Check.Tariff.ID)
			if count := e.Result.Conventions.DayCount; count != pricing.BillingYear {
				a.counted[supplierOf(e.Check)] = append(a.counted[supplierOf(e.Check)], count)
			}
		case e.Result.Verdict == verify.Plausible && e.Result.Range != nil:
			a.possible, a.right = a.possible+1, append(a.right, row)
		case lacksOnlyASurcharge(e.Result):
			a.leftOpen[supplyOf(e.Check)]++
			a.wrong = append(a.wrong, row)
		case isOverOrUnder(e.Result):
			a.accused, a.wrong = a.accused+1, append(a.wrong, row)
		}
	}
	return a
}

func isOverOrUnder(r *verify.Result) bool {
	return r.Verdict == verify.Overcharged || r.Verdict == verify.Undercharged
}

func changes(before, after []Column) (notices []tally.Notice) {
	for i, c := range after {
		if c != before[i] && c.Field != "" {
			c.Header = cmp.Or(c.Header, sheet.ColumnName(i))
			notices = append(notices, readAs(c))
		}
	}
	return notices
}

func readAs(c Column) tally.Notice {
	return tally.Notice{Kind: tally.ReadAs, Text: c.Header, Field: string(c.Field), Unit: c.Unit, Gross: c.Gross}
}
