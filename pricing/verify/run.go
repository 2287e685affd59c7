package verify

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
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

// Run is Check for a book that already holds the check's prices. It goes through the
// stages, each of which only reads what the earlier ones returned, and it alone writes the result.
func Run(c *pricing.Check, book *pricing.Book, detail Detail) (*Result, error) {
	t := book.Tariff
	if err := c.Validate(t); err != nil {
		return nil, err
	}
	plan, err := pricing.NewPlan(c, book)
	if err != nil {
		return nil, err
	}

	reading := billed.Read(plan)
	fitted, explained := compare(reading)
	below := explainBelowTotal(fitted, explained.supplierGross)
	findings := largestFirst(explained.findings, below.findings)

	r := &Result{
		Verdict:       judge(fitted, explained, findings),
		Tariff:        TariffName{t.ID, t.Name, t.Supplier, c.Tariff.Inline != nil},
		Period:        c.Period,
		Totals:        fitted.Totals,
		Basis:         explained.basis,
		SupplierGross: explained.supplierGross,
		Difference:    explained.difference,
		Range:         explained.span,
		Gaps:          fitted.Bill.Gaps,
		Conventions:   fitted.Bill.Method.Conventions,
		Findings:      findings,
		Notes:         slices.Concat(readingNotes(reading), below.notes, doubtNotes(fitted, explained.supplierGross)),
		Heat:          c.TotalHeat(pricing.KWh),
		MixedPrice:    mixedPrice(fitted),
		Relief:        below.relief,
		Balance:       below.balance,
		LawAsOf:       law.AsOf,
	}
	if detail == Brief {
		return r, nil
	}

	r.Lines, r.SupplierLines = ourLines(fitted, detail == Full), theirLines(fitted)
	r.Rows, r.Sources = rowsOf(fitted, explained.statuses), sourcesOf(r.Lines)
	r.DayCounts, r.SupplierSplit = dayCountsOf(fitted), takesSplit(fitted)
	r.Missing, r.Open = missingPrices(fitted), openPrices(fitted)
	if detail == WithLines {
		return r, nil
	}

	clauses, clauseNotes, err := checkClauses(fitted)
	if err != nil {
		return nil, err
	}
	advised := advise(fitted, explained.basis, findings, below.relief, r.Note(Implausible) != nil)
	r.Clauses, r.Notes = clauses, slices.Concat(r.Notes, clauseNotes, advised.notes)
	r.Conventions.BaseLoad, r.SupplierSplit = advised.split.baseLoad, advised.split.taken
	r.Timeline, r.NextInstalment, r.CO2 = timelineOf(fitted), advised.nextInstalment, advised.co2
	r.Deadlines = deadlines(r.Verdict, c)
	return r, nil
}

// compare fits the conventions to the supplier's numbers, and explains what still differs.
func compare(reading *billed.Reading) (*fit.Fit, explanation) {
	if len(reading.Lines) == 0 {
		return explainTotals(fit.Plain(reading))
	}
	fitted := fit.Lines(reading)
	return fitted, explainLines(fitted)
}
