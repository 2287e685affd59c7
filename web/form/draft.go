package form

import (
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/views/text"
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
	c := &pricing.Check{Tariff: pricing.TariffRef{ID: id}}
	d := &Draft{Fields: f, Check: c, Tariff: find(id), find: find}
	if inline := f.Values.Get("inline"); inline != "" {
		if input.DecodeJSON([]byte(inline), &c.Tariff) != nil {
			return nil
		}
		d.Tariff = c.Tariff.Inline
	}
	if d.Tariff == nil && id != pricing.OwnID {
		return nil
	}
	c.PricePeriods = f.Prices("", d.Tariff)
	if d.Tariff == nil {
		c.Labels = f.Labels("")
		d.Tariff, _ = pricing.OwnTariff(c)
		if d.Tariff == nil { // Evaluate reports why
			d.Tariff, _ = pricing.OwnTariff(&pricing.Check{})
		}
	}
	f.readBill(c, d.Tariff)
	c.Supplier = f.readSupplier(d.Tariff)
	f.readOptions(c)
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
	slices.SortStableFunc(d.Problems, func(a, b problem.Problem) int { return d.position(a.Field) - d.position(b.Field) })
	if d.Stage() == ResultStage {
		d.Result, _ = verify.Check(d.bare(true), d.find) // its fields have passed
	}
}

// bare is the check without the result page's fields, and optionally without prices and the supplier's numbers.
func (d *Draft) bare(withPrices bool) *pricing.Check {
	c := *d.Check
	c.Conventions, c.Relief, c.CO2, c.Clauses, c.Contract = pricing.Conventions{}, pricing.Relief{}, pricing.CO2{}, nil, ""
	c.Supplier.Relief, c.Previous, c.Flat = exact.Money{}, nil, nil
	if withPrices {
		return &c
	}
	c.PricePeriods, c.Supplier = nil, pricing.Supplier{}
	if d.Tariff.ID == pricing.OwnID {
		c.OneOffs, c.Labels = nil, nil
	}
	return &c
}

// The fields in the order of their pages.
var fieldOrder = []string{
	"name", "from", "to", "s.gross", "heat", "capacity", "meter.", "line.", "s.net", "s.vat", "s.prepaid", "other.", "s.balance", "s.next",
	"part.", "change.", "fee.", "q.", "price", "label.", "",
}

func (d *Draft) position(field string) int {
	return slices.IndexFunc(fieldOrder, func(prefix string) bool { return strings.HasPrefix(field, prefix) })
}

func (d *Draft) stageOf(field string) Stage {
	switch at := d.position(field); {
	case at > d.position("label."):
		return ResultStage
	case at > d.position("q."), at == d.position("q.") && d.Tariff.ID == pricing.OwnID:
		return PricesStage
	}
	return BillStage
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
	if len(d.ProblemsOf(BillStage))+len(d.ProblemsOf(stage)) > 0 {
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
	sheetOnly, err := verify.Check(d.bare(false), d.find)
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

// Slots places the form's supplier lines in the result's table, and adds an
// empty one, with its item and dates filled in, for each of our lines that has none.
// The site's own result page has no inputs for lines, and does not use it.
func (d *Draft) Slots() views.LineSlots {
	r, typed := d.Result, d.Check.Supplier.Lines
	slots, next := views.LineSlots{Ours: map[int]int{}}, len(typed)
	placed := make([]bool, len(typed))
	for i := range r.SupplierLines {
		slots.Theirs, placed[i] = append(slots.Theirs, i), true
	}
	for _, row := range r.RowsByDate() {
		for _, n := range row.Ours {
			if len(row.Theirs) > 0 {
				break
			}
			// After a typing error the result lacks the supplier's lines, and they go back where they were typed.
			line, at := r.Lines[n], -1
			for i := range typed {
				if !placed[i] && typed[i].Item == line.Item && (typed[i].From == line.From || typed[i].To == line.To) {
					at, placed[i] = i, true
					break
				}
			}
			if at < 0 {
				at, next = next, next+1
				prefix := views.Row("line", at)
				d.set(prefix+"item", string(line.Item))
				d.set(prefix+"unit", string(line.Price.Unit))
				d.setPeriod(prefix, line.Period)
			}
			slots.Ours[n] = at
		}
	}
	for i := range typed {
		if !placed[i] {
			slots.Further = append(slots.Further, i)
		}
	}
	slots.Further = append(slots.Further, next)
	return slots
}
