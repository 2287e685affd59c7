package verify

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Tariffs finds a tariff of the catalogue by its id, or returns nil.
type Tariffs func(id string) *pricing.Tariff

// Detail says how much of a result is wanted. Verdict, totals, findings, questions and aspects are always the same.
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

// Run is Check for a book that already holds the check's prices. It goes through the stages:
//
//	read the lines → fit the conventions → explain the differences → judge the aspects → advise
//
// Each only reads what the earlier ones returned, and Run alone writes the result.
func Run(c *pricing.Check, book *pricing.Book, detail Detail) (*Result, error) {
	x, err := examine(c, book)
	if err != nil {
		return nil, err
	}
	f, t := x.fit, book.Tariff
	earlier, err := atBaseline(c, f)
	if err != nil {
		return nil, err
	}
	corrections := findSlips(c, book, x)
	split, market := viewSplit(f, x.explained.basis), marketOf(f, x.explained.supplierGross)
	judged := judge(x, ask(x, split, market), levelOf(f, market), corrections)

	r := &Result{
		Verdict:       judged.verdict,
		Tariff:        TariffName{t.ID, t.Name, t.Supplier, c.Tariff.Inline != nil},
		Period:        c.Period,
		Totals:        f.Totals,
		Basis:         x.explained.basis,
		SupplierGross: x.explained.supplierGross,
		Difference:    x.explained.difference,
		Stake:         judged.stake,
		Aspects:       judged.aspects,
		Corrections:   corrections,
		Range:         x.explained.span,
		Gaps:          f.Bill.Gaps,
		Conventions:   f.Bill.Method.Conventions,
		SupplierSplit: split.taken,
		Findings:      judged.findings,
		Notes:         judged.notes,
		Heat:          f.Check.TotalHeat(pricing.KWh),
		HeatFromLines: f.HeatFromLines,
		MixedPrice:    mixedPrice(f),
		Market:        market,
		Prepaid:       f.Check.Supplier.Prepaid,
		Other:         f.Check.Supplier.Other,
		Relief:        x.below.relief,
		Balance:       x.below.balance,
		Clauses:       x.clauses.checks,
		Flat:          flatShareOf(c, judged.stake, x.explained.supplierGross),
		Baseline:      earlier,
		LawAsOf:       law.AsOf,
	}
	r.Conventions.BaseLoad = split.baseLoad
	if detail == Brief {
		return r, nil
	}

	r.Lines, r.SupplierLines = ourLines(f, detail == Full), theirLines(x)
	r.Rows, r.Sources = rowsOf(f, judged.statuses), sourcesOf(r.Lines)
	r.DayCounts, r.Habits = dayCountsOf(f), habitsOf(x)
	r.Missing, r.Open = missingPrices(f), openPrices(f)
	if detail == WithLines {
		return r, nil
	}

	advised := advise(x, judged)
	r.Notes = append(r.Notes, advised.notes...)
	r.Timeline, r.NextInstalment, r.CO2 = timelineOf(f), advised.nextInstalment, advised.co2
	r.Deadlines = deadlines(judged, c)
	if c.Previous != nil {
		r.Change = changeBetween(c.Previous, r.AsPrevious())
	}
	return r, nil
}
