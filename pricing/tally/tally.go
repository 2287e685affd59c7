// Package tally sums up the checks of a batch: by verdict, by building and by cause.
package tally

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Failed stands in for the verdict of a row that could not be checked.
const Failed verify.Verdict = "error"

// Verdicts lists every outcome of a row, the most pressing first.
var Verdicts = append(slices.Clone(verify.Verdicts), Failed)

// Row is the outcome of one row of a batch, in brief.
type Row struct {
	Sheet     string         `json:"sheet,omitempty"`
	Number    int            `json:"row"`
	Reference string         `json:"reference"`
	Building  string         `json:"building,omitempty"`
	Verdict   verify.Verdict `json:"verdict"`
	Gross     exact.Money    `json:"gross,omitzero"`
	Billed    exact.Money    `json:"supplier_gross,omitzero"`
	// Difference includes a wrong relief or balance.
	Difference exact.Money  `json:"difference,omitzero"`
	MixedPrice exact.Number `json:"mixed_price,omitzero"`
	// AtStake is the sum of the errors. Outcome follows the worst aspect, and Topic is that aspect. A row in format 1 has none of them.
	AtStake exact.Money    `json:"at_stake,omitzero"`
	Outcome verify.Outcome `json:"outcome,omitempty"`
	Topic   verify.Topic   `json:"aspect,omitempty"`
	// Doubtful marks an input that the form would have questioned. The verdict may rest on a slip.
	Doubtful bool `json:"doubtful,omitzero"`
	// Cause is that of the largest error.
	Cause    Cause        `json:"cause,omitzero"`
	Problems problem.List `json:"problems,omitempty"`
}

// Cause is an error without its amount and dates, so that bills can share it.
type Cause struct {
	Cause verify.Cause `json:"cause"`
	Story verify.Story `json:"story,omitempty"`
	Item  pricing.Key  `json:"item,omitempty"`
	Label pricing.Text `json:"label,omitzero"`
}

func causeOf(f verify.Finding) Cause {
	item, _ := f.Item.Split()
	return Cause{f.Cause, f.Story, pricing.Key(item), f.Label}
}

// Entry is a row with its cells and, unless it failed, its check and result.
type Entry struct {
	Row    Row            `json:"row"`
	Cells  []Cell         `json:"cells"`
	Area   exact.Number   `json:"area,omitzero"`
	Check  *pricing.Check `json:"check,omitzero"`
	Result *verify.Result `json:"result,omitzero"`
}

// Cell is one of the user's own cells. Value is set where it is known to be a number or an ISO date.
type Cell struct {
	Text   string `json:"t,omitempty"`
	Value  string `json:"v,omitempty"`
	IsDate bool   `json:"d,omitzero"`
}

// Finish fills in the row from its result.
func (e *Entry) Finish(r *verify.Result) {
	e.Result = r
	row := &e.Row
	row.Verdict, row.Outcome, row.AtStake = r.Verdict, r.Outcome(), r.AtStake()
	row.Gross, row.Billed, row.Difference, row.MixedPrice = r.Gross, r.SupplierGross, r.Difference, r.MixedPrice
	row.Doubtful = slices.ContainsFunc(r.Notes, verify.Note.DoubtsEntry)
	if row.Outcome != verify.AllRight {
		row.Topic, _ = r.Aspects.Worst()
	}
	for _, f := range r.Findings {
		if f.BelowTotal() {
			row.Difference = row.Difference.Add(f.Amount)
		}
		if f.IsError() && row.Cause.Cause == "" && r.Verdict != verify.Incomplete && r.Verdict != verify.Matches {
			row.Cause = causeOf(f)
		}
	}
}

// Group holds the sums of some rows.
type Group struct {
	Name        string                 `json:"name,omitempty"`
	Rows        int                    `json:"rows"`
	Verdicts    map[verify.Verdict]int `json:"verdicts"`
	Overcharged exact.Money            `json:"overcharged"`
	// Undercharged is negative.
	Undercharged exact.Money `json:"undercharged"`
}

func (g *Group) add(r Row) {
	if g.Verdicts == nil {
		g.Verdicts = map[verify.Verdict]int{}
	}
	g.Rows++
	g.Verdicts[r.Verdict]++
	switch r.Verdict {
	case verify.Overcharged:
		g.Overcharged = g.Overcharged.Add(r.AtStake.Or(r.Difference))
	case verify.Undercharged:
		g.Undercharged = g.Undercharged.Add(r.AtStake.Or(r.Difference))
	}
}

// Pattern is a cause that several bills share.
type Pattern struct {
	Cause
	Bills  int         `json:"bills"`
	Amount exact.Money `json:"amount"`
}

// Summary grows with buildings and causes, not with rows.
type Summary struct {
	Group
	// Outcomes counts the rows by their headline.
	Outcomes map[verify.Outcome]int `json:"outcomes,omitempty"`
	// Compared counts the bills that had supplier's numbers, no gap and no doubt.
	Compared int `json:"compared"`
	// Doubtful counts the rows that are marked so. They make no pattern.
	Doubtful  int       `json:"doubtful,omitzero"`
	Buildings []Group   `json:"buildings,omitempty"`
	Patterns  []Pattern `json:"patterns,omitempty"`

	buildings map[string]int
}

// maxBuildings bounds the summary where every row names another building.
const maxBuildings = 5000

// Add counts an entry.
func (s *Summary) Add(e *Entry) {
	s.add(e.Row)
	if e.Row.Outcome != "" {
		if s.Outcomes == nil {
			s.Outcomes = map[verify.Outcome]int{}
		}
		s.Outcomes[e.Row.Outcome]++
	}
	if name := e.Row.Building; name != "" {
		if _, seen := s.buildings[name]; !seen && len(s.Buildings) < maxBuildings {
			if s.buildings == nil {
				s.buildings = map[string]int{}
			}
			s.buildings[name], s.Buildings = len(s.Buildings), append(s.Buildings, Group{Name: name})
		}
		if at, seen := s.buildings[name]; seen {
			s.Buildings[at].add(e.Row)
		}
	}
	if e.Row.Doubtful {
		s.Doubtful++
	}
	if e.Result == nil || e.Row.Doubtful || e.Row.Verdict == verify.Computed || e.Row.Verdict == verify.Incomplete {
		return
	}
	s.Compared++
	var counted []int
	for _, f := range e.Result.Findings {
		if !f.IsError() || f.Amount.Abs().InCents() < 100 {
			continue
		}
		cause := causeOf(f)
		at := slices.IndexFunc(s.Patterns, func(p Pattern) bool { return p.Cause == cause && p.Amount.Sign() == f.Amount.Sign() })
		if at < 0 {
			at, s.Patterns = len(s.Patterns), append(s.Patterns, Pattern{Cause: cause})
		}
		if s.Patterns[at].Amount = s.Patterns[at].Amount.Add(f.Amount); !slices.Contains(counted, at) {
			s.Patterns[at].Bills++
			counted = append(counted, at)
		}
	}
}

// Close drops the causes that occur once, and puts the largest first.
func (s *Summary) Close() {
	s.Patterns = slices.DeleteFunc(s.Patterns, func(p Pattern) bool { return p.Bills < 2 })
	slices.SortStableFunc(s.Patterns, func(a, b Pattern) int { return cmp.Or(b.Bills-a.Bills, b.Amount.Cmp(a.Amount)) })
	slices.SortStableFunc(s.Buildings, func(a, b Group) int { return b.Overcharged.Cmp(a.Overcharged) })
	s.buildings = nil
}
