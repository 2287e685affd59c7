package verify

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/baseline"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// AsBill is what a baseline needs of a full result.
func (r *Result) AsBill(c *pricing.Check) baseline.Bill {
	return baseline.Bill{Period: r.Period, Issued: c.BillDate, Lines: r.Lines, Relief: r.Relief.Total()}
}

// atBaseline prices the bill at the last prices that the customer accepted, if the check names them.
func atBaseline(c *pricing.Check, f *fit.Fit) (*baseline.Cost, error) {
	if c.Baseline == nil {
		return nil, nil
	}
	lines := ourLines(f, true)
	cost, problems := baseline.Of(c.Baseline, baseline.Bill{Period: c.Period, Issued: c.BillDate, Lines: lines})
	problems = append(problems, baseline.Strays(c.Baseline, f.Tariff(), lines)...)
	return cost, problem.Under("baseline", problems.Err())
}
