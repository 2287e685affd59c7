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
	Flats []FlatRow `json:"rows"`
	// SumRows are the rows that were skipped as sums.
	SumRows []int `json:"skipped_sum_rows,omitempty"`
	// Unread has the headers of further columns of figures. A total may hold them.
	Unread []string `json:"unread_columns,omitempty"`
}

// FlatRow is a flat, or one tenant's stay in it. Rows of one name are one flat.
type FlatRow struct {
	Name     string          `json:"name"`
	Row      int             `json:"row"`
	Occupied calendar.Period `json:"occupied,omitzero"`
	// Days counts the stay where its dates are not given.
	Days int          `json:"days,omitzero"`
	Area exact.Number `json:"area,omitzero"`
	// Units and Amounts go by a line's item, such as "heating_base".
	Units   map[pricing.Key]exact.Number `json:"units,omitempty"`
	Amounts map[pricing.Key]exact.Money  `json:"amounts,omitempty"`
	Total   exact.Money                  `json:"total,omitzero"`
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
	s = withoutTwoFlats(s, table.Flats)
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
	h := newHouse(s, own, table)
	for _, row := range h.rows {
		flat, shared, err := h.check(row)
		if err != nil {
			return nil, err
		}
		flat.FromBuilding = r.addShares(s, shared)
		r.Flats = append(r.Flats, flat)
	}
	r.Sums = h.sums(r.Flats)
	for i, flat := range r.Flats {
		if flat.Outcome != verify.CheckEntry {
			r.Flats[i].Outcome = worse(flat.Outcome, r.inherited(flat.FromBuilding))
		}
	}
	r.Outcome = r.worstOutcome()
	if len(own.Findings)+len(own.Questions()) > 0 {
		r.Outcome = worse(r.Outcome, verify.PartlyChecked)
	}
	return r, nil
}

// withoutTwoFlats answers whether the house has only two flats, if the table has more. A pot that goes by area alone may still be exempt.
func withoutTwoFlats(s *Statement, rows []FlatRow) *Statement {
	flats := map[string]bool{}
	for _, row := range tenancies(s, rows) {
		flats[row.flat] = true
	}
	answered := *s
	if len(flats) > 2 && byAreaAlone(s).Sign() == 0 {
		answered.Answers.NotExempt = true
	}
	return &answered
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

// gravity orders the outcomes, the worst first.
var gravity = []verify.Outcome{verify.TooHigh, RuleBroken, verify.TooLow, verify.CheckEntry, verify.Questionable, verify.PartlyChecked, verify.AllRight}

func worse(a, b verify.Outcome) verify.Outcome {
	return gravity[min(slices.Index(gravity, a), slices.Index(gravity, b))]
}

// outcomeOf is what findings come to. Below a euro, only a broken rule counts.
func outcomeOf(findings []verify.Finding) verify.Outcome {
	sum := exact.NoMoney
	for _, f := range findings {
		sum = sum.Add(f.Amount)
	}
	switch {
	case stake.Counts(sum) && sum.Sign() > 0:
		return verify.TooHigh
	case slices.ContainsFunc(findings, breaksARule):
		return RuleBroken
	case stake.Counts(sum):
		return verify.TooLow
	case slices.ContainsFunc(findings, func(f verify.Finding) bool { return stake.Counts(f.Amount) }):
		return verify.Questionable
	}
	return verify.AllRight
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
