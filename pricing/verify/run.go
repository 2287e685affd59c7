package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Tariffs finds a tariff of the catalogue by its id, or returns nil.
type Tariffs func(id string) *pricing.Tariff

// Detail says how much of a result is wanted. Verdict, totals, findings and doubts are always the same.
type Detail int

// The levels of detail.
const (
	Brief     Detail = iota
	WithLines        // also lines and rows
	Full             // also steps, timeline, advice and deadlines
)

// TariffOf returns the tariff that a check names, brings along or implies.
func TariffOf(c *pricing.Check, find Tariffs) (*pricing.Tariff, error) {
	switch {
	case c.Tariff.Inline != nil:
		return c.Tariff.Inline, nil
	case c.Tariff.ID == pricing.OwnID:
		return pricing.OwnTariff(c)
	case c.Tariff.ID == "":
		return nil, problem.List{{Field: "tariff", Code: problem.Required}}
	}
	if t := find(c.Tariff.ID); t != nil {
		return t, nil
	}
	return nil, problem.List{{Field: "tariff", Code: problem.UnknownTariff}}
}

// Check validates a check and returns its full result. Bad input gives a problem.List.
func Check(c *pricing.Check, find Tariffs) (*Result, error) { return Full.Check(c, find) }

// Check is the package's Check at this level of detail.
func (d Detail) Check(c *pricing.Check, find Tariffs) (*Result, error) {
	t, err := TariffOf(c, find)
	if err != nil {
		return nil, err
	}
	book, err := pricing.NewBook(t, c.PricePeriods)
	if err != nil {
		inPrices, _ := problem.From(err)
		others, _ := problem.From(c.Validate(t))
		return nil, append(others, inPrices...)
	}
	return Run(c, book, d)
}

// run is one check on its way to a result.
type run struct {
	check  *pricing.Check
	tariff *pricing.Tariff
	plan   *pricing.Plan
	bill   *pricing.Bill
	theirs []billed
	groups []group
	// openSurcharge is set while a price that the sheet leaves open is missing.
	openSurcharge bool
	*Result
}

// Run is Check for a book that already holds the check's prices.
func Run(c *pricing.Check, book *pricing.Book, detail Detail) (*Result, error) {
	t := book.Tariff
	if err := c.Validate(t); err != nil {
		return nil, err
	}
	plan, err := pricing.NewPlan(c, book)
	if err != nil {
		return nil, err
	}
	r := &run{check: c, tariff: t, plan: plan, Result: &Result{
		Tariff: TariffName{t.ID, t.Name, t.Supplier, c.Tariff.Inline != nil}, Period: c.Period,
		Basis: NoNumbers, Heat: c.TotalHeat(pricing.KWh), LawAsOf: law.AsOf,
	}}
	if len(c.Supplier.Lines) > 0 {
		r.compareLines()
	} else {
		r.compareTotals()
	}
	r.settle()
	r.judge()
	r.noteDoubts()
	if detail >= WithLines {
		r.describe(detail == Full)
	}
	if detail == Full {
		if err := r.checkClauses(); err != nil {
			return nil, err
		}
		r.advise()
	}
	return r.Result, nil
}

// use makes a bill the result's.
func (r *run) use(b *pricing.Bill, totals pricing.Totals) {
	r.bill, r.plan, r.Totals, r.Gaps, r.Conventions = b, b.Plan, totals, b.Gaps, b.Method.Conventions
	r.openSurcharge = slices.ContainsFunc(b.Open, func(m pricing.Missing) bool { return !m.Item.AtCost && !r.billedAsIs(m) })
}

func (r *run) judge() {
	if len(r.Gaps) == 0 && r.Heat.Value.Sign() > 0 {
		r.MixedPrice = r.Gross.Number().Shift(2).Quo(r.Heat.Value, 2)
	}
	slices.SortStableFunc(r.Findings, func(a, b Finding) int { return b.Amount.Abs().Cmp(a.Amount.Abs()) })
	inTotal := slices.ContainsFunc(r.Findings, func(f Finding) bool { return f.IsError() && !f.BelowTotal() })
	sign := r.Difference.Sign()
	if !inTotal {
		sign = r.AtStake().Sub(r.Difference).Sign()
	}
	switch {
	case len(r.Gaps) > 0, r.openSurcharge && sign > 0 && r.onlyUnexplained():
		r.Verdict = Incomplete
	case slices.ContainsFunc(r.Findings, Finding.IsError) && sign < 0:
		r.Verdict = Undercharged
	case slices.ContainsFunc(r.Findings, Finding.IsError):
		r.Verdict = Overcharged
	case r.Basis == NoNumbers:
		r.Verdict = Computed
	case slices.ContainsFunc(r.Findings, func(f Finding) bool { return f.Story == WithinRange }):
		r.Verdict = Plausible
	default:
		r.Verdict = Matches
	}
}

// onlyUnexplained reports whether the one error is a total that no line accounts for.
func (r *run) onlyUnexplained() bool {
	errs := r.Errors()
	return r.Basis != AllLines && len(errs) == 1 && errs[0].Cause == Unexplained && len(errs[0].Rows) == 0
}

func (r *run) find(f Finding) {
	if f.Amount.Sign() != 0 {
		r.Findings = append(r.Findings, f)
	}
}

// found is the sum of the findings so far.
func (r *run) found() exact.Money {
	sum := exact.NoMoney
	for _, f := range r.Findings {
		sum = sum.Add(f.Amount)
	}
	return sum
}

// closeFindings sets the difference and gives its leftover cents a cause.
func (r *run) closeFindings(difference exact.Money) {
	r.Difference = difference
	r.find(Finding{Cause: Rounding, Amount: difference.Sub(r.found())})
}

func (r *run) note(n Note) { r.Notes = append(r.Notes, n) }
