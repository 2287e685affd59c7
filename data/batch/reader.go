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

	// Understand finds the rest. Stated and Capacity are what the file says apart from its rows.
	Stated   []PriceList
	Capacity pricing.Quantity
	// DayCounts has the day count that each supplier's matching bills show.
	DayCounts map[string]pricing.DayCount
	// Meant has for a supplier's name the tariff under which the bills of that name come out.
	Meant map[string]string
	// WithoutSurcharge has the supplies whose bills show that a surcharge, which their sheet leaves open, was nil.
	WithoutSurcharge []Supply
	// NoneComesOut says that the first bills would all be accused.
	NoneComesOut bool
	// Questions are the close calls on the columns.
	Questions []Question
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
		first := slices.IndexFunc(r.Columns[:i], func(other Column) bool { return other.Field == c.Field && other.Days == c.Days })
		isMoreHeat := c.Field == Heat && first >= 0 && (c.Chosen || r.Columns[first].Chosen)
		if first >= 0 && c.Field != "" && clash(c, c) && !isMoreHeat {
			problems.Add(c.Header, problem.TwoColumns, r.Columns[first].Header, c.Header)
		}
		if _, taken := r.column[c.Field]; !taken {
			r.column[c.Field] = i
		}
	}
	has := func(f Field) bool {
		_, found := r.column[f]
		return found
	}
	hasPrices := has(UnitPrice) || len(r.Stated) > 0 || slices.ContainsFunc(r.Columns, func(c Column) bool { return c.Field.isPrice() })
	for _, need := range []struct {
		field Field
		met   bool
	}{
		{Tariff, has(Tariff) || r.Tariff != "" || hasPrices},
		{From, has(From) || has(Period) || r.From != 0},
		{To, has(To) || has(Period) || r.To != 0},
		{Heat, has(Heat) || has(Start) && has(End) || has(Item) && has(Quantity)},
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
		found = r.catalogue.Named(name)
		if len(r.named) < 1000 {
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

// Check takes a row through the same validation and comparison as the form. Before it accuses, it tries the other readings of the row.
func (r *Reader) Check(row Row, detail verify.Detail) *tally.Entry {
	e := r.checkAsRead(row, detail)
	if e.Result == nil {
		return e
	}
	if p := r.question(row, e); p != nil {
		e.Row = tally.Row{Sheet: e.Row.Sheet, Number: e.Row.Number, Reference: e.Row.Reference, Building: e.Row.Building}
		fail(e, problem.List{*p})
		return e
	}
	if !isOverOrUnder(e.Result) {
		return e
	}
	// An error is measured against the way that the supplier's other bills count days.
	count := r.DayCounts[supplierOf(e.Check)]
	if count != "" && count != e.Result.Conventions.DayCount {
		return r.checkWith(row, assumed{tariff: r.Meant[r.nameOfTariff(row)], dayCount: count}, detail)
	}
	return e
}

// assumed is what a row is tried with, beside what it says.
type assumed struct {
	tariff   string
	dayCount pricing.DayCount
}

// checkAsRead takes a name that fits several tariffs for the only one under which the bill matches, if there is one.
func (r *Reader) checkAsRead(row Row, detail verify.Detail) *tally.Entry {
	e := r.checkWith(row, assumed{}, detail)
	if len(e.Row.Problems) != 1 || e.Row.Problems[0].Code != problem.AmbiguousTariff {
		return e
	}
	var matching []*tally.Entry
	for _, id := range e.Row.Problems[0].Args {
		tried := r.checkWith(row, assumed{tariff: id}, detail)
		if tried.Row.Verdict == verify.Matches {
			matching = append(matching, tried)
		}
	}
	if len(matching) == 1 {
		return matching[0]
	}
	if id := r.Meant[r.nameOfTariff(row)]; id != "" {
		return r.checkWith(row, assumed{tariff: id}, detail)
	}
	return e
}

func (r *Reader) nameOfTariff(row Row) string {
	if at, has := r.column[Tariff]; has {
		return row.At(at).Text
	}
	return r.Tariff
}

func (r *Reader) checkWith(row Row, also assumed, detail verify.Detail) *tally.Entry {
	e, first, problems := r.read(row, also.tariff)
	if len(problems) > 0 {
		fail(e, problems)
		return e
	}
	e.Check.Conventions.DayCount = also.dayCount
	result, err := r.run(e.Check, detail)
	if len(first.openUnits) > 0 && (err != nil || result.Verdict != verify.Matches) {
		if other := r.withOtherUnits(e.Check, first.openUnits, detail); other != nil {
			result, err = other, nil
		}
	}
	if err != nil {
		problems, _ = problem.From(err)
		fail(e, r.atColumns(problems, e.Check))
		return e
	}
	e.Finish(result)
	e.Row.Doubtful = e.Row.Doubtful || first.isRough && isOverOrUnder(result)
	return e
}

func fail(e *tally.Entry, problems problem.List) {
	for i := range problems {
		problems[i].Line = cmp.Or(problems[i].Line, e.Row.Number)
	}
	e.Check, e.Result, e.Row.Verdict, e.Row.Problems = nil, nil, tally.Failed, problems
}

// withOtherUnits gives prices without a stated unit the ones under which the bill matches. It returns nil if there are none.
func (r *Reader) withOtherUnits(c *pricing.Check, open []pricing.Key, detail verify.Detail) *verify.Result {
	if len(open) == 0 {
		result, err := r.run(c, detail)
		if err != nil || result.Verdict != verify.Matches {
			return nil
		}
		return result
	}
	at := slices.IndexFunc(c.Supplier.Lines, func(line pricing.SupplierLine) bool { return line.Item == open[0] && line.Price.Known() })
	if at < 0 || len(open) > 3 {
		return r.withOtherUnits(c, open[1:], detail)
	}
	price := &c.Supplier.Lines[at].Price
	units := likelyUnits(open[0], price.Value)
	for _, unit := range units {
		price.Unit = unit
		if result := r.withOtherUnits(c, open[1:], detail); result != nil {
			return result
		}
	}
	price.Unit = units[0]
	return nil
}

func (r *Reader) run(c *pricing.Check, detail verify.Detail) (*verify.Result, error) {
	book := r.books[c.Tariff.ID]
	if c.Tariff.ID == pricing.OwnID && len(c.Quantities)+len(c.Supplier.Lines) > 0 {
		// An own tariff's items depend on a check's quantities and lines.
		t, err := pricing.OwnTariff(c)
		if err == nil {
			book, err = pricing.NewBook(t, c.PricePeriods)
		}
		if err != nil {
			return nil, err
		}
	}
	result, err := verify.Run(c, book, detail)
	if err != nil || !lacksOnlyASurcharge(result) || len(c.PricePeriods) > 0 || !slices.Contains(r.WithoutSurcharge, supplyOf(c)) {
		return result, err
	}
	book, err = r.withNilSurcharges(c)
	if err != nil {
		return nil, err
	}
	return verify.Run(c, book, detail)
}

var fieldOfPath = map[string]Field{
	"from": From, "to": To, "capacity": Capacity, "heat[0].amount": Heat, "heat[0].start": Start, "heat[0].end": End,
	"supplier.price_brake": PriceBrake, "supplier.december_aid": DecemberAid,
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
			problems[i] = problem.New(problem.MissingColumn, r.columnFor(field))
		}
	}
	return problems
}

// columnFor names a tariff's input by its label, which is also the header that it is known by.
func (r *Reader) columnFor(field Field) string {
	name, isInput := strings.CutPrefix(string(field), "quantity:")
	if in := r.input(name); isInput && in != nil {
		return "quantity:" + in.Label.DE
	}
	return string(field)
}
