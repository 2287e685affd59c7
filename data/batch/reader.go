package batch

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Settings hold what the user says about a file.
type Settings struct {
	Columns []Column
	// Tariff and Period stand in where a row has none.
	Tariff string
	calendar.Period
	Notation input.Notation
	Order    input.DateOrder
	// Prices are the price periods of each tariff, for all rows.
	Prices map[string][]pricing.PricePeriod
	// Labels name the items of the own tariff.
	Labels map[string]string
	// Example marks every row as made up.
	Example bool
}

// Reader turns rows into checks and results. It is safe for concurrent use.
type Reader struct {
	Settings
	catalogue *data.Catalogue
	column    map[Field]int
	books     map[string]*pricing.Book

	mu    sync.Mutex
	named map[string][]*pricing.Tariff
}

// NewReader validates the settings, and settles the notation from the survey unless they do.
func NewReader(c *data.Catalogue, s Settings, survey *Survey) (*Reader, error) {
	r := &Reader{Settings: s, catalogue: c, column: map[Field]int{}, books: map[string]*pricing.Book{}, named: map[string][]*pricing.Tariff{}}
	r.Notation, r.Order = cmp.Or(s.Notation, survey.Notation), cmp.Or(s.Order, survey.Order)
	problems := r.checkColumns()
	for _, doubt := range survey.Doubts {
		if (doubt.Code == problem.AmbiguousNumber && r.Notation == input.Undecided) || (doubt.Code == problem.AmbiguousDate && r.Order == input.AnyOrder) {
			problems = append(problems, doubt)
		}
	}
	if s.Tariff != "" {
		_, err := r.tariff(s.Tariff)
		problems.AddErr("tariff", err)
	}
	for _, id := range slices.Sorted(maps.Keys(s.Prices)) {
		if id != pricing.OwnID && c.Tariff(id) == nil {
			problems.Add(id, problem.UnknownTariff)
		}
	}
	own, err := pricing.OwnTariff(&pricing.Check{PricePeriods: s.Prices[pricing.OwnID], Labels: s.Labels})
	all := append(slices.Clone(c.Tariffs), own)
	if found, bad := problem.From(problem.Under(pricing.OwnID, err)); bad {
		problems, all = append(problems, found...), c.Tariffs
	}
	for _, t := range all {
		r.books[t.ID], err = pricing.NewBook(t, s.Prices[t.ID])
		found, _ := problem.From(problem.Under(t.ID, err))
		problems = append(problems, found...)
	}
	return r, problems.Err()
}

func (r *Reader) checkColumns() (problems problem.List) {
	for i, c := range r.Columns {
		if first, taken := r.column[c.Field]; taken && c.Field != "" {
			problems.Add(c.Header, problem.TwoColumns, r.Columns[first].Header, c.Header)
		} else {
			r.column[c.Field] = i
		}
	}
	has := func(f Field) bool { _, ok := r.column[f]; return ok }
	for _, need := range []struct {
		field Field
		met   bool
	}{
		{Tariff, has(Tariff) || r.Tariff != ""}, {From, has(From) || has(Period) || r.From != 0},
		{To, has(To) || has(Period) || r.To != 0}, {Heat, has(Heat) || (has(Start) && has(End))},
	} {
		if !need.met {
			problems.Add("", problem.MissingColumn, string(need.field))
		}
	}
	return problems
}

var ownNames = []string{pricing.OwnID, "eigener tarif", "eigene preise", "eigen", "own tariff", "nicht gelistet", "not listed"}

// tariff returns the id that a cell names.
func (r *Reader) tariff(name string) (string, error) {
	if r.catalogue.Tariff(name) != nil {
		return name, nil
	}
	if slices.Contains(ownNames, strings.ToLower(name)) {
		return pricing.OwnID, nil
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	found, seen := r.named[name]
	if !seen {
		if found = r.catalogue.Named(name); len(r.named) < 1000 {
			r.named[strings.Clone(name)] = found
		}
	}
	if len(found) == 1 {
		return found[0].ID, nil
	}
	code := problem.AmbiguousTariff
	if len(found) == 0 {
		code, found = problem.UnknownTariff, r.catalogue.Tariffs
	}
	ids := make([]string, len(found))
	for i, t := range found {
		ids[i] = t.ID
	}
	return "", problem.New(code, ids...)
}

// Check takes a row through the same validation and comparison as the form.
func (r *Reader) Check(row Row, detail verify.Detail) *tally.Entry {
	e, problems := r.read(row)
	if len(problems) == 0 {
		result, err := r.run(e.Check, detail)
		if err == nil {
			e.Finish(result)
			return e
		}
		problems, _ = problem.From(err)
		problems = r.atColumns(problems, e.Check)
	}
	for i := range problems {
		problems[i].Line = row.Number
	}
	e.Check, e.Row.Verdict, e.Row.Problems = nil, tally.Failed, problems
	return e
}

func (r *Reader) run(c *pricing.Check, detail verify.Detail) (*verify.Result, error) {
	book := r.books[c.Tariff.ID]
	if c.Tariff.ID == pricing.OwnID && len(c.Quantities) > 0 {
		// An own tariff's items depend on which quantities a check has.
		t, err := pricing.OwnTariff(c)
		if err == nil {
			book, err = pricing.NewBook(t, c.PricePeriods)
		}
		if err != nil {
			return nil, err
		}
	}
	return verify.Run(c, book, detail)
}

var fieldOfPath = map[string]Field{
	"from": From, "to": To, "capacity": Capacity, "heat[0].amount": Heat, "heat[0].start": Start, "heat[0].end": End,
	"relief.forecast": Forecast, "relief.september_2022_instalment": Instalment,
}

// atColumns names the column in place of the check's path.
func (r *Reader) atColumns(problems problem.List, c *pricing.Check) problem.List {
	problems = slices.Clone(problems)
	for i, p := range problems {
		field := fieldOfPath[p.Field]
		if name, ok := strings.CutPrefix(p.Field, "quantities."); ok {
			field = Field("quantity:" + name)
		} else if strings.HasPrefix(p.Field, "meters") {
			field = Meters
		} else if name, ok := strings.CutPrefix(p.Field, "supplier."); ok {
			field = Field(name)
			for n, line := range c.Supplier.Lines {
				if strings.HasPrefix(name, problem.At("lines", n, "")) {
					field = Field("line:" + line.Item)
				}
			}
		}
		if _, dated := r.column[Period]; dated && (field == From || field == To) {
			field = Period
		}
		if at, ok := r.column[field]; ok && field != "" {
			problems[i].Field = r.Columns[at].Header
		} else if p.Code == problem.Required && field != "" {
			problems[i] = problem.New(problem.MissingColumn, string(field))
		}
	}
	return problems
}
