package statement

import (
	"slices"
	"strconv"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/stake"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// MaxFlats is the limit of one table.
const MaxFlats = 1000

// FlatTable is a building's flats, with what its reader left out.
type FlatTable struct {
	Flats []FlatRow
	// SumRows are the rows that were skipped as sums.
	SumRows []int
	// Unread has the headers of further columns of figures. A total may hold them.
	Unread []string
}

// FlatRow is a flat, or one tenant's stay in it. Rows of one name are one flat.
type FlatRow struct {
	Name     string
	Row      int
	Occupied calendar.Period
	// Days counts the stay where its dates are not given.
	Days int
	Area exact.Number
	// Units and Amounts go by a line's item, such as "heating_base".
	Units   map[pricing.Key]exact.Number
	Amounts map[pricing.Key]exact.Money
	Total   exact.Money
}

// FlatsResult is a finished check of a building's flats.
type FlatsResult struct {
	Outcome verify.Outcome `json:"outcome"`
	calendar.Period
	Sums []Sum `json:"sums"`
	// Findings and Questions are about the building as a whole. A finding's amount is what it costs the table's rows together.
	Findings  []verify.Finding `json:"findings"`
	Questions []verify.Note    `json:"questions"`
	Flats     []CheckedFlat    `json:"flats"`
	SumRows   []int            `json:"skipped_sum_rows,omitempty"`
	Unread    []string         `json:"unread_columns,omitempty"`
	LawAsOf   calendar.Date    `json:"law_as_of"`
}

// CheckFlats checks each row against the building's figures in s, and the rows' sums against the building's.
// Bad input gives a problem.List. A problem with a row has its number, and a field such as "area" or "heating_use.units".
func CheckFlats(s *Statement, table FlatTable) (*FlatsResult, error) {
	own, err := Check(s)
	if err != nil {
		return nil, err
	}
	err = validateFlats(s, table.Flats)
	if err != nil {
		return nil, err
	}
	r := &FlatsResult{Period: s.Period, SumRows: table.SumRows, Unread: table.Unread, LawAsOf: own.LawAsOf}
	if own.Outcome() == verify.CheckEntry {
		r.Outcome, r.Questions = verify.CheckEntry, own.Notes
		return r, nil
	}
	r.Findings = findingsOnBuilding(s, own)
	r.Questions = questionsOnBuilding(own)
	h := newHouse(s, table)
	for _, row := range h.rows {
		flat, shared, err := h.check(row)
		if err != nil {
			return nil, err
		}
		flat.FromBuilding = r.addShares(shared)
		r.Flats = append(r.Flats, flat)
	}
	r.Sums = h.sums(r.Flats)
	r.Outcome = r.worstOutcome()
	return r, nil
}

func validateFlats(s *Statement, rows []FlatRow) error {
	if len(rows) == 0 {
		return problem.List{problem.New(problem.NoFlats)}
	}
	if len(rows) > MaxFlats {
		return problem.List{problem.New(problem.TooMany, strconv.Itoa(MaxFlats))}
	}
	var all problem.List
	lines := buildingLines(s)
	for _, row := range rows {
		v := &validator{}
		v.required("name", row.Name != "")
		v.text("name", row.Name)
		v.days(&Statement{Period: s.Period, Occupied: row.Occupied})
		v.between("days", exact.Int(row.Days), 0, s.Days())
		v.positive("area", row.Area)
		v.notAbove("area", row.Area, wholeArea(s, lines))
		v.notNegative("total", row.Total.Number())
		for _, line := range lines {
			item := line.Name().Item
			v.notNegative(string(item)+".units", row.Units[item])
			v.notAbove(string(item)+".units", row.Units[item], line.TotalUnits)
			v.notNegative(string(item)+".amount", row.Amounts[item].Number())
		}
		for _, p := range v.List {
			p.Line = row.Row
			all = append(all, p)
		}
	}
	return all.Err()
}

// isOfOneFlat reports whether a finding is about one flat's own figures.
func isOfOneFlat(s *Statement, f verify.Finding) bool {
	switch f.Story {
	case LineProduct:
		return len(f.Rows) > 0 // a user group's line has no row
	case CO2Amount:
		return s.Building.CostOf(CO2Share).Sign() == 0
	}
	return slices.Contains([]verify.Story{ShareOfYear, LinesSum, BalanceSum, CO2NotDeducted}, f.Story)
}

// findingsOnBuilding leaves the amounts at nought, for the rows to add their shares.
func findingsOnBuilding(s *Statement, own *Result) (findings []verify.Finding) {
	for _, f := range own.Findings {
		isRepeated := f.Story == PriceQuotient && slices.ContainsFunc(findings, isLike(f))
		if !isOfOneFlat(s, f) && !isRepeated {
			f.Amount, f.Rows = exact.NoMoney, nil
			findings = append(findings, f)
		}
	}
	return findings
}

// questionsOnBuilding drops the amounts, which are one flat's.
func questionsOnBuilding(own *Result) (notes []verify.Note) {
	shared := []verify.NoteCode{
		MuchByUse, MuchEstimated, PartsDisagree, CostsMissing, PerhapsRepair, ReliefNotShown, CO2Lower, MetersHoldLess, DearHeat, OverAYear,
	}
	for _, n := range own.Questions() {
		if slices.Contains(shared, n.Code) {
			n.Amount = exact.Money{}
			notes = append(notes, n)
		}
	}
	return notes
}

func isLike(f verify.Finding) func(verify.Finding) bool {
	return func(other verify.Finding) bool {
		return other.Story == f.Story && other.Name == f.Name && other.Theirs.Money.Cmp(f.Theirs.Money) == 0
	}
}

// addShares adds what a row bears to the building's findings, and returns its sum.
// A row may lack lines, so only a wrong price is believed where the statement itself does not show the error.
func (r *FlatsResult) addShares(shares []verify.Finding) exact.Money {
	sum := exact.NoMoney
	taken := map[int]bool{}
	for _, share := range shares {
		isListed := slices.ContainsFunc(r.Findings, isLike(share))
		if !isListed && share.Story == PriceQuotient {
			listed := share
			listed.Amount, listed.Rows = exact.NoMoney, nil
			r.Findings = append(r.Findings, listed)
		}
		for i, f := range r.Findings {
			if !taken[i] && isLike(share)(f) {
				taken[i] = true
				r.Findings[i].Amount = f.Amount.Add(share.Amount)
				sum = sum.Add(share.Amount)
				break
			}
		}
	}
	return sum
}

// gravity orders the outcomes, the worst first.
var gravity = []verify.Outcome{verify.TooHigh, RuleBroken, verify.TooLow, verify.CheckEntry, verify.Questionable, verify.PartlyChecked, verify.AllRight}

func worse(a, b verify.Outcome) verify.Outcome {
	return gravity[min(slices.Index(gravity, a), slices.Index(gravity, b))]
}

// outcomeOf is what findings come to. Below a euro, only a broken rule counts.
func outcomeOf(findings []verify.Finding) verify.Outcome {
	outcome, proven := verify.AllRight, exact.NoMoney
	for _, f := range findings {
		switch {
		case !f.Unproven:
			proven = proven.Add(f.Amount)
		case stake.Counts(f.Amount):
			outcome = verify.Questionable
		}
	}
	switch {
	case stake.Counts(proven) && proven.Sign() > 0:
		return verify.TooHigh
	case slices.ContainsFunc(findings, breaksARule):
		return RuleBroken
	case stake.Counts(proven):
		return verify.TooLow
	}
	return outcome
}

func (r *FlatsResult) worstOutcome() verify.Outcome {
	outcome := outcomeOf(r.Findings)
	if len(r.Questions) > 0 {
		outcome = worse(outcome, verify.Questionable)
	}
	if len(r.Sums) == 0 || len(r.Findings) > 0 {
		outcome = worse(outcome, verify.PartlyChecked)
	}
	for _, flat := range r.Flats {
		outcome = worse(outcome, flat.Outcome)
	}
	for _, sum := range r.Sums {
		outcome = worse(outcome, sum.Fit.Outcome())
	}
	return outcome
}
