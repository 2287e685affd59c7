package form

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
	"github.com/waermecheck/waermecheck/web/internal/bill"
	"github.com/waermecheck/waermecheck/web/internal/bind"
)

// Stage is a page of the journey.
type Stage int

// The stages, in order.
const (
	BillStage Stage = iota
	PricesStage
	ResultStage
)

// Draft is a check as far as it has been typed.
type Draft struct {
	*Fields
	Check  *pricing.Check
	Tariff *pricing.Tariff
	// Result is nil if the bill or the prices have problems. If only the result
	// page's own fields have, it is that of the check without them.
	Result *verify.Result
	find   verify.Tariffs
}

// Read reads the form of a tariff. It returns nil if there is no such tariff.
func Read(f *Fields, id string, find verify.Tariffs) *Draft {
	d := &Draft{Fields: f, find: find}
	f.read("", func(r *bind.Form) { d.Check, d.Tariff = bill.Read(r, id, find) })
	if d.Check == nil {
		return nil
	}
	return d
}

// Evaluate checks the draft, and collects every problem at its field.
func (d *Draft) Evaluate() {
	result, err := verify.Check(d.Check, d.find)
	d.Adopt("", err)
	if len(d.Problems) == 0 {
		d.Result = result
		return
	}
	slices.SortStableFunc(d.Problems, func(a, b problem.Problem) int { return bill.Position(a.Field) - bill.Position(b.Field) })
	if d.Stage() == ResultStage {
		d.Result, _ = verify.Check(bill.WithoutExtras(d.Check), d.find) // its fields have passed
	}
}

func (d *Draft) isOwn() bool { return d.Tariff.ID == pricing.OwnID }

func (d *Draft) stageOf(field string) Stage {
	switch bill.PageOfProblem(field, d.isOwn()) {
	case bill.BillPage:
		return BillStage
	case bill.PricesPage:
		return PricesStage
	}
	return ResultStage
}

// Stage is the first page that has a problem, or else the result's.
func (d *Draft) Stage() Stage {
	if len(d.Problems) == 0 {
		return ResultStage
	}
	return d.stageOf(d.Problems[0].Field)
}

// ProblemsOf returns the problems that a page can show.
func (d *Draft) ProblemsOf(stage Stage) problem.List {
	return slices.DeleteFunc(slices.Clone(d.Problems), func(p problem.Problem) bool { return d.stageOf(p.Field) != stage })
}

// Questions returns a page's doubtful values that the user has not confirmed.
func (d *Draft) Questions(stage Stage) []views.Question {
	if len(d.ProblemsOf(BillStage)) > 0 || len(d.ProblemsOf(stage)) > 0 {
		return nil
	}
	// A bad own price ends the check before the dates, and the doubts divide by the days.
	if d.Check.From == 0 || d.Check.To < d.Check.From {
		return nil
	}
	var open []views.Question
	for _, doubt := range verify.Doubts(d.Check) {
		field := d.Field(doubt.Field)
		q := views.Question{Doubt: doubt, Name: "sure." + field, Value: text.DE.Figure(doubt.Given)}
		if d.stageOf(field) == stage && d.Values.Get(q.Name) != q.Value {
			open = append(open, q)
		}
	}
	return open
}

// Wants says which prices to ask for. The bill's page must be free of problems.
func (d *Draft) Wants() Wants {
	w := Wants{Tariff: d.Tariff}
	sheetOnly, err := verify.Check(d.withoutPrices(), d.find)
	if err != nil {
		return w
	}
	w.Missing = sheetOnly.Wanted()
	if d.Result != nil {
		w.Missing = append(w.Missing, d.Result.Wanted()...)
	}
	for _, line := range sheetOnly.Lines {
		w.Owed = append(w.Owed, line.Item)
	}
	for _, m := range w.Missing {
		w.Owed = append(w.Owed, m.Item)
	}
	return w
}

// withoutPrices is the check as the tariff's own sheets would have to price it.
func (d *Draft) withoutPrices() *pricing.Check {
	c := bill.WithoutExtras(d.Check)
	c.PricePeriods = nil
	c.Supplier = pricing.Supplier{}
	if d.isOwn() {
		c.OneOffs = nil
		c.Labels = nil
	}
	return c
}
