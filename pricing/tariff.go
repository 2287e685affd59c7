package pricing

import (
	"slices"
	"time"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// Text is a tariff's own wording. English falls back to German.
type Text struct {
	DE string `json:"de"`
	EN string `json:"en,omitempty"`
}

// Tariff is a price sheet as data. Call Prepare before any other use.
type Tariff struct {
	ID       string  `json:"id"`
	Name     string  `json:"name"`
	Supplier string  `json:"supplier,omitempty"`
	Places   []Place `json:"places,omitempty"`
	// Aliases are further words under which the search finds the tariff.
	Aliases []string `json:"aliases,omitempty"`
	// Partial says that we have seen only part of the sheet, so that a charge which it lacks is a question.
	Partial bool `json:"partial,omitzero"`
	// AdjustedOn are the days of the year on which prices change, as "04-01".
	AdjustedOn []string      `json:"adjusted_on,omitempty"`
	Inputs     []Input       `json:"inputs,omitempty"`
	Items      []*Item       `json:"items"`
	Indices    []Index       `json:"indices,omitempty"`
	Clauses    []*Clause     `json:"clauses,omitempty"`
	Periods    []SheetPeriod `json:"periods,omitempty"`
	// Readings say how unclear points of the sheet were understood.
	Readings []Text `json:"readings,omitempty"`

	sheet [][]*Rate // the printed prices, by item
}

// Place is a town with the districts that a tariff serves.
type Place struct {
	Town      string   `json:"town"`
	Districts []string `json:"districts,omitempty"`
}

// Input is a further figure that a customer gives, such as the number of dwellings.
type Input struct {
	Name     string `json:"name"`
	Label    Text   `json:"label"`
	Hint     Text   `json:"hint,omitzero"`
	Unit     Unit   `json:"unit,omitempty"`
	Required bool   `json:"required,omitzero"`
}

// Document names the paper that prices were taken from.
type Document struct {
	Title string        `json:"title"`
	Date  calendar.Date `json:"date,omitzero"`
}

// SheetPeriod holds what one sheet prints. Prices are net and in their item's unit. The last day may be left out.
type SheetPeriod struct {
	calendar.Period
	Source Document             `json:"source"`
	Prices map[Key]exact.Number `json:"prices"`
	// Gross and Conversions are only audited, never billed.
	Gross       map[Key]exact.Number `json:"gross,omitempty"`
	Conversions []Conversion         `json:"conversions,omitempty"`
	// GrossVAT names the rate in a gross price where it is not that of the first day.
	GrossVAT map[Key]law.VATRate     `json:"gross_vat,omitempty"`
	Indices  map[string]exact.Number `json:"indices,omitempty"`
	// Typed marks prices that a customer copied from a bill.
	Typed bool `json:"typed,omitzero"`

	open bool
}

// Conversion is a price that a sheet also prints in a second unit.
type Conversion struct {
	Item  Key   `json:"item"`
	Net   Price `json:"net,omitzero"`
	Gross Price `json:"gross,omitzero"`
	// Base is the clause's base price in the second unit.
	Base Price `json:"base,omitzero"`
}

// OwnID is the tariff of a customer whose supplier is not listed.
const OwnID = "own"

// Item returns the item of a key and the key's row, or nil. It does not check the row.
func (t *Tariff) Item(key Key) (*Item, string) {
	name, row := key.Split()
	var found *Item
	for _, item := range t.Items {
		if item.Key == string(key) {
			return item, ""
		}
		if item.Key == name {
			found = item
		}
	}
	if found != nil && found.Sizes != nil && row != "" {
		if size, err := exact.Parse(row); err == nil {
			row = size.Trim().String()
		}
	}
	return found, row
}

// Input returns the input of a name, or nil.
func (t *Tariff) Input(name string) *Input {
	if i := slices.IndexFunc(t.Inputs, func(in Input) bool { return in.Name == name }); i >= 0 {
		return &t.Inputs[i]
	}
	return nil
}

// CapacityUnit is the unit in which the tariff counts capacity, and false if it needs none.
func (t *Tariff) CapacityUnit() (Unit, bool) {
	needed := false
	for _, item := range t.Items {
		if item.Per == PerCapacity {
			return item.ContractUnit(), true
		}
		needed = needed || item.By == string(PerCapacity) || (item.Factor != nil && item.Factor.By == string(PerCapacity))
	}
	return KW, needed
}

// MeterItem returns the item whose price depends on the meter's size, or nil.
func (t *Tariff) MeterItem() *Item {
	for _, item := range t.Items {
		if item.Sizes != nil || item.By == string(PerMeter) {
			return item
		}
	}
	return nil
}

// Adjustments returns the days after p's first on which the price of an item changes.
// A nil item stands for the tariff as a whole.
func (t *Tariff) Adjustments(item *Item, p calendar.Period) []calendar.Date {
	days := t.AdjustedOn
	if item != nil && item.AdjustedOn != nil {
		days = item.AdjustedOn
	}
	var dates []calendar.Date
	for year := p.From.Year(); len(days) > 0 && year <= p.To.Year(); year++ {
		for _, text := range days {
			day, _ := time.Parse(dayOfYear, text) // checked by Prepare
			if d := calendar.On(year, day.Month(), day.Day()); p.From < d && d <= p.To {
				dates = append(dates, d)
			}
		}
	}
	slices.Sort(dates)
	return dates
}

const dayOfYear = "01-02"

// LastAdjustment returns the day from which the prices of a day hold, or the day itself.
func (t *Tariff) LastAdjustment(day calendar.Date) calendar.Date {
	if days := t.Adjustments(nil, calendar.Period{From: day - 367, To: day}); len(days) > 0 {
		return days[len(days)-1]
	}
	return day
}

// Priced returns the days for which the tariff's sheets print prices.
func (t *Tariff) Priced() []calendar.Period {
	periods := make([]calendar.Period, len(t.Periods))
	for i, p := range t.Periods {
		periods[i] = p.Period
	}
	return calendar.Merge(periods)
}

// Needs reports whether every check must give an input.
func (t *Tariff) Needs(in Input) bool {
	return in.Required || slices.ContainsFunc(t.Items, func(i *Item) bool { return i.By == in.Name || (i.Factor != nil && i.Factor.By == in.Name) })
}

// HasHeatZones reports whether a price changes with the amount used.
func (t *Tariff) HasHeatZones() bool {
	return slices.ContainsFunc(t.Items, func(i *Item) bool { return i.Metered() && i.Zones != nil })
}
