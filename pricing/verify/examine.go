package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// examination holds the values of the first three stages.
type examination struct {
	fit       *fit.Fit
	explained explanation
	below     belowTotal
	clauses   clauseReport
	// dayLess is set where the period was taken to run from reading day to reading day.
	dayLess bool
}

// examine takes the period as it is given. It leaves out a reading day if that closes a gap or leaves fewer errors.
func examine(c *pricing.Check, book *pricing.Book) (examination, error) {
	x, err := examineAsGiven(c, book)
	if err != nil || x.explained.basis == NoNumbers || x.flaws() == 0 {
		return x, err
	}
	for _, shorter := range billed.WithoutReadingDay(c, x.fit.Plan) {
		other, err := examineAsGiven(shorter, book)
		if err == nil && other.flaws() < x.flaws() {
			other.dayLess = true
			x = other
		}
	}
	return x, nil
}

// flaws counts the errors inside the total. A gap outweighs them all.
func (x examination) flaws() int {
	return len(x.fit.Bill.Gaps)*pricing.MaxLines + len(x.explained.findings.where(Finding.IsError))
}

// examineAsGiven validates a check, reads its lines, fits the conventions and explains what still differs.
func examineAsGiven(c *pricing.Check, book *pricing.Book) (x examination, err error) {
	if err := c.Validate(book.Tariff); err != nil {
		return x, err
	}
	reading, err := billed.Read(c, book)
	if err != nil {
		return x, err
	}
	if len(reading.Lines) == 0 {
		x.fit, x.explained = explainTotals(fit.Plain(reading))
	} else {
		x.fit = fit.Lines(reading)
		x.explained = explainLines(x.fit)
	}
	x.below = explainBelowTotal(x.fit, x.explained)
	x.clauses, err = checkClauses(x.fit)
	return x, err
}

// findings lists those inside and below the total, the largest first.
func (x examination) findings() findings {
	all := slices.Concat(x.explained.findings, x.below.findings)
	slices.SortStableFunc(all, func(a, b Finding) int { return b.Amount.Abs().Cmp(a.Amount.Abs()) })
	return all
}
