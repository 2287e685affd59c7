package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
)

// examination holds the values of the first three stages.
type examination struct {
	spelled   billed.Spelled
	fit       *fit.Fit
	explained explanation
	below     belowTotal
	clauses   clauseReport
	// dayLess is set where the period was taken to run from reading day to reading day.
	dayLess bool
}

// examine validates a check and takes it through the first three stages.
func examine(c *pricing.Check, book *pricing.Book) (examination, error) {
	if err := c.Validate(book.Tariff); err != nil {
		return examination{}, err
	}
	spelled, err := billed.SpellOut(c, book)
	if err == nil && spelled.Check != c {
		err = spelled.Check.Validate(spelled.Book.Tariff)
	}
	if err != nil {
		return examination{}, err
	}
	x, err := examineEitherPeriod(spelled)
	return x, spelled.AtLines(err)
}

// examineEitherPeriod leaves out a reading day if that closes a gap or leaves fewer errors.
func examineEitherPeriod(spelled billed.Spelled) (examination, error) {
	c := spelled.Check
	x, err := examineAsGiven(c, spelled)
	if err != nil || x.explained.basis == NoNumbers || x.flaws() == 0 {
		return x, err
	}
	for _, shorter := range billed.WithoutReadingDay(c, x.fit.Plan) {
		if shorter.Validate(spelled.Book.Tariff) != nil {
			continue
		}
		other, err := examineAsGiven(shorter, spelled)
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

// examineAsGiven reads the lines, fits the conventions and explains what still differs.
func examineAsGiven(c *pricing.Check, spelled billed.Spelled) (examination, error) {
	x := examination{spelled: spelled}
	reading, err := billed.Read(c, spelled.Book)
	if err != nil {
		return x, err
	}
	if len(reading.Lines) == 0 {
		x.fit, x.explained = explainTotals(fit.Plain(reading))
	} else {
		x.fit = fit.Lines(reading)
		x.explained = withExcuses(explainLines(x.fit), x.fit)
		x.explained = withImpliedLeeway(x.explained, x.fit, spelled)
		x.explained = withoutImplied(x.explained, x.fit, spelled)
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

// withoutImplied keeps the amounts that we worked out from passing for the supplier's.
func withoutImplied(e explanation, f *fit.Fit, spelled billed.Spelled) explanation {
	implied := 0
	for i := range f.Lines {
		if spelled.Implied(i) {
			implied++
		}
	}
	s := f.Check.Supplier
	if implied == 0 || s.Gross.Known() || s.Net.Known() {
		return e
	}
	e.supplierGross, e.basis = exact.Money{}, SomeLines
	if implied == len(f.Lines) && len(e.findings.where(Finding.IsError)) == 0 {
		return explanation{basis: NoNumbers, statuses: slices.Repeat([]Status{NotCompared}, len(e.statuses))}
	}
	return e
}
