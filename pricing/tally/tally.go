// Package tally sums up the checks of a batch: by verdict, by building and by cause.
package tally

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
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
	Sheet     string          `json:"sheet,omitempty"`
	Number    int             `json:"row"`
	Reference string          `json:"reference"`
	Building  string          `json:"building,omitempty"`
	Verdict   verify.Verdict  `json:"verdict"`
	Days      calendar.Period `json:"days,omitzero"`
	Gross     exact.Money     `json:"gross,omitzero"`
	Billed    exact.Money     `json:"supplier_gross,omitzero"`
	// Difference includes a wrong relief or balance.
	Difference exact.Money  `json:"difference,omitzero"`
	MixedPrice exact.Number `json:"mixed_price,omitzero"`
	// AtStake is the sum of the errors. Outcome follows the worst aspect, and Topic is that aspect. A row in format 1 has none of them.
	AtStake exact.Money    `json:"at_stake,omitzero"`
	Outcome verify.Outcome `json:"outcome,omitempty"`
	Topic   verify.Topic   `json:"aspect,omitempty"`
	// Doubtful marks an input that the form would have questioned. The verdict may rest on a slip.
	Doubtful bool `json:"doubtful,omitzero"`
	// A row that is hidden or repeats an earlier one is checked, and stays out of the sums like a doubtful one.
	Hidden      bool `json:"hidden,omitzero"`
	DuplicateOf int  `json:"duplicate_of,omitzero"`
	// Cause is that of the largest error.
	Cause    Cause        `json:"cause,omitzero"`
	Problems problem.List `json:"problems,omitempty"`
}

// Name has the reference, and the building if that says more.
func (r Row) Name() string {
	if r.Building == "" || r.Reference == "" || strings.Contains(r.Reference, r.Building) {
		return cmp.Or(r.Reference, r.Building)
	}
	return r.Reference + ", " + r.Building
}

// Counts reports whether the row goes into the sums.
func (r Row) Counts() bool { return !r.Doubtful && !r.Hidden && r.DuplicateOf == 0 }

// IsUnsettled reports whether something in the row is wrong or open, or the row could not be checked.
func (r Row) IsUnsettled() bool {
	return !slices.Contains([]verify.Outcome{verify.AllRight, verify.PartlyChecked, verify.MayBeRight, verify.NotYetChecked}, r.Outcome)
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
	row.Days, row.Verdict, row.Outcome, row.AtStake = r.Period, r.Verdict, r.Outcome(), r.AtStake()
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
	if !r.Counts() && (r.Verdict == verify.Overcharged || r.Verdict == verify.Undercharged) {
		return
	}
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
	// Days spans those of the findings. Theirs and Ours are set where all the bills have the same two figures.
	Days   calendar.Period `json:"days,omitzero"`
	Theirs verify.Figure   `json:"theirs,omitzero"`
	Ours   verify.Figure   `json:"ours,omitzero"`
	// Unproven counts the bills in which the figures only make it likely.
	Unproven int `json:"unproven,omitzero"`
}

// Summary grows with buildings and causes, not with rows.
type Summary struct {
	Group
	// Outcomes counts the rows by their headline.
	Outcomes map[verify.Outcome]int `json:"outcomes,omitempty"`
	// Compared counts the bills that had supplier's numbers, no gap and no doubt.
	Compared int `json:"compared"`
	// Doubtful counts the rows that are marked so. They stay out of the sums and patterns.
	Doubtful  int        `json:"doubtful,omitzero"`
	Buildings []Group    `json:"buildings,omitempty"`
	Patterns  []Pattern  `json:"patterns,omitempty"`
	OddPrices []OddPrice `json:"odd_prices,omitempty"`
	// Suppliers names the first few, and Days spans all bills. Unchecked counts the bills by the aspects that went unchecked.
	Suppliers []string             `json:"suppliers,omitempty"`
	Days      calendar.Period      `json:"days,omitzero"`
	Unchecked map[verify.Topic]int `json:"unchecked,omitempty"`
	// Unsettled has the first rows in which something is wrong or open.
	Unsettled []Row `json:"unsettled,omitempty"`
	// Notices say how the file was read.
	Notices []Notice `json:"notices,omitempty"`

	buildings  map[string]int
	neighbours neighbours
}

// MostUnsettled is the number of rows that a summary names.
const MostUnsettled = 200

// maxBuildings bounds the summary where every row names another building.
const maxBuildings = 5000

// Add counts an entry.
func (s *Summary) Add(e *Entry) {
	s.add(e.Row)
	if e.Row.IsUnsettled() && len(s.Unsettled) < MostUnsettled {
		s.Unsettled = append(s.Unsettled, e.Row)
	}
	if e.Row.Outcome != "" && (e.Row.Counts() || e.Row.Outcome == verify.CheckEntry) {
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
	if e.Result == nil || !e.Row.Counts() {
		return
	}
	s.describe(e)
	if e.Row.Verdict != verify.Computed && e.Row.Verdict != verify.Incomplete {
		s.Compared++
		s.addPatterns(e.Result)
	}
}

func (s *Summary) describe(e *Entry) {
	const mostSuppliers = 20
	if s.neighbours == nil {
		s.neighbours, s.Unchecked, s.Days = neighbours{}, map[verify.Topic]int{}, e.Result.Period
	}
	s.Days = s.Days.Span(e.Result.Period)
	for topic, aspect := range e.Result.Aspects.All() {
		if aspect.Status == verify.NotChecked {
			s.Unchecked[topic]++
		}
	}
	if e.Check == nil {
		return
	}
	name := cmp.Or(e.Result.Tariff.Supplier, e.Check.Name)
	if name != "" && len(s.Suppliers) < mostSuppliers && !slices.Contains(s.Suppliers, name) {
		s.Suppliers = append(s.Suppliers, name)
	}
	s.neighbours.add(e)
}

func (s *Summary) addPatterns(r *verify.Result) {
	var counted []int
	for _, f := range r.Findings {
		if !f.IsError() || f.Amount.Abs().InCents() < 100 {
			continue
		}
		cause, days := causeOf(f), cmp.Or(f.Period, r.Period)
		// Two wrong prices for one item are two patterns, as long as there are few.
		isPriced := f.Cause == verify.WrongPrice && len(s.Patterns) < 200
		at := slices.IndexFunc(s.Patterns, func(p Pattern) bool {
			return p.Cause == cause && p.Amount.Sign() == f.Amount.Sign() && (!isPriced || isSameFigure(p.Theirs, f.Theirs) && isSameFigure(p.Ours, f.Ours))
		})
		if at < 0 {
			at, s.Patterns = len(s.Patterns), append(s.Patterns, Pattern{Cause: cause, Days: days, Theirs: f.Theirs, Ours: f.Ours})
		}
		p := &s.Patterns[at]
		p.Amount, p.Days = p.Amount.Add(f.Amount), p.Days.Span(days)
		if !isSameFigure(p.Theirs, f.Theirs) || !isSameFigure(p.Ours, f.Ours) {
			p.Theirs, p.Ours = verify.Figure{}, verify.Figure{}
		}
		if slices.Contains(counted, at) {
			continue
		}
		p.Bills, counted = p.Bills+1, append(counted, at)
		if f.Unproven {
			p.Unproven++
		}
	}
}

// isSameFigure holds for prices and rates. Amounts and quantities are each bill's own.
func isSameFigure(a, b verify.Figure) bool {
	samePrice := a.Price.Known() && a.Price.Unit == b.Price.Unit && a.Price.Value.Equal(b.Price.Value)
	return samePrice || a.Percent.Known() && a.Percent.Equal(b.Percent)
}

// Close drops the causes that occur once, and puts the largest first.
func (s *Summary) Close() {
	s.Patterns = slices.DeleteFunc(s.Patterns, func(p Pattern) bool { return p.Bills < 2 })
	slices.SortStableFunc(s.Patterns, func(a, b Pattern) int { return cmp.Or(b.Bills-a.Bills, b.Amount.Cmp(a.Amount)) })
	slices.SortStableFunc(s.Buildings, func(a, b Group) int { return b.Overcharged.Cmp(a.Overcharged) })
	s.OddPrices = s.neighbours.odd()
	s.buildings, s.neighbours = nil, nil
}
