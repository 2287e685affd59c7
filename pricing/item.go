package pricing

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Key names a price: the item, and ":row" where the item has several.
type Key string

// Split returns the item and the row.
func (k Key) Split() (item, row string) {
	item, row, _ = strings.Cut(string(k), ":")
	return item, row
}

// Energy is the item that every tariff has.
const Energy = "energy"

// Basis is what an item's price multiplies.
type Basis string

// The bases.
const (
	PerHeat       Basis = "heat"
	PerCapacity   Basis = "capacity"
	PerMeter      Basis = "meter"
	PerQuantity   Basis = "quantity"
	PerConnection Basis = "connection"
	PerEvent      Basis = "event"
)

// Owed says what a day without a price means.
type Owed string

// The meanings of a missing price.
const (
	Always     Owed = "always"      // a gap; the default
	WhenPriced Owed = "when_priced" // nothing is owed
	LeftOpen   Owed = "open"        // something is owed that the sheet does not print
)

// Item is one kind of line on a bill, built from parts that combine.
type Item struct {
	Key   string `json:"key"`
	Label Text   `json:"label"`
	// Section is the item's place in the sheet.
	Section string    `json:"section,omitempty"`
	Per     Basis     `json:"per"`
	Unit    PriceUnit `json:"unit"`
	// Quantity names the input of an item per quantity. The default is the key.
	Quantity string `json:"quantity,omitempty"`

	// These shape the quantity, in this order: the free allowance, started units, the minimum.
	Above   exact.Number `json:"above,omitzero"`
	Started bool         `json:"started,omitzero"`
	Minimum exact.Number `json:"minimum,omitzero"`
	// Step is the size of a started unit, if that is not 1. A capacity price by the year or month alone is the price of one step.
	Step exact.Number `json:"step,omitzero"`

	// An item has at most one of these. Limits are inclusive.
	Zones    []exact.Number `json:"zones,omitempty"`
	Brackets []exact.Number `json:"brackets,omitempty"`
	Sizes    []exact.Number `json:"sizes,omitempty"`
	// By picks the bracket: "capacity", "meter" or an input.
	By string `json:"by,omitempty"`
	// SizeUnit is the unit of the meters' sizes, or of brackets by meter. The default is m3/h.
	SizeUnit Unit `json:"size_unit,omitempty"`
	// OpenEnded adds a bracket above the last limit, or lets the last size stand for larger ones.
	OpenEnded bool    `json:"open_ended,omitzero"`
	Factor    *Factor `json:"factor,omitzero"`

	Owed       Owed     `json:"owed,omitempty"`
	AdjustedOn []string `json:"adjusted_on,omitempty"`
	// MovesWith names an index whose change moves the price between adjustment dates.
	MovesWith string `json:"moves_with,omitempty"`
	VATFree   bool   `json:"vat_free,omitzero"`
	AtCost    bool   `json:"at_cost,omitzero"`
	// Credit allows a negative price.
	Credit bool `json:"credit,omitzero"`

	index    int
	rows     []string
	onlySize exact.Number // an own tariff's price for meters of one size
}

// Factor scales an item by a table. Percent has one more entry than UpTo.
type Factor struct {
	By      string         `json:"by"`
	UpTo    []exact.Number `json:"up_to"`
	Percent []exact.Number `json:"percent"`
}

// Rows returns the item's rows, or one empty row if it has a single price.
func (i *Item) Rows() []string { return i.rows }

// HasRow reports whether row is one of the item's.
func (i *Item) HasRow(row string) bool { return slices.Contains(i.rows, row) }

// KeyOf returns the key of a row.
func (i *Item) KeyOf(row string) Key {
	if row == "" {
		return Key(i.Key)
	}
	return Key(i.Key + ":" + row)
}

// Metered reports whether the item prices an amount that builds up over the period.
func (i *Item) Metered() bool { return i.Per != PerEvent && !i.Unit.ByTime() }

// pricedByStep reports whether the price is for each started step of the capacity, and not for each kW.
func (i *Item) pricedByStep() bool { return i.Per == PerCapacity && i.Unit.Of() == Count }

// ContractUnit is the unit in which the contract, the allowance, the step and the minimum give the item's quantity.
func (i *Item) ContractUnit() Unit {
	if i.pricedByStep() {
		return KW
	}
	return i.Unit.Of()
}

// InputName is the input that an item per quantity multiplies.
func (i *Item) InputName() string {
	if i.Quantity != "" {
		return i.Quantity
	}
	return i.Key
}

// Optional reports whether a day without a price is no gap.
func (i *Item) Optional() bool { return i.Owed == WhenPriced || i.Owed == LeftOpen || i.AtCost }

func (i *Item) numberRows() {
	count := len(i.Zones) + len(i.Brackets)
	if len(i.Zones) > 0 || (len(i.Brackets) > 0 && i.OpenEnded) {
		count++
	}
	i.rows = nil
	for n := range count {
		i.rows = append(i.rows, strconv.Itoa(n+1))
	}
	for _, size := range i.Sizes {
		i.rows = append(i.rows, size.Trim().String())
	}
	if i.rows == nil {
		i.rows = []string{""}
	}
}

// SizeRow returns the row of a meter size, and false if the sheet does not list it.
func (i *Item) SizeRow(size exact.Number) (string, bool) {
	for n, listed := range i.Sizes {
		if listed.Equal(size) || (i.OpenEnded && n == len(i.Sizes)-1 && size.Cmp(listed) > 0) {
			return i.rows[n], true
		}
	}
	return "", false
}

// band returns the position of the first limit that value does not exceed.
func band(limits []exact.Number, value exact.Number) int {
	n, _ := slices.BinarySearchFunc(limits, value, exact.Number.Cmp)
	return n
}

// Band describes a row: a meter size, or the range of a zone or bracket.
type Band struct {
	Above exact.Number `json:"above,omitzero"`
	UpTo  exact.Number `json:"up_to,omitzero"`
	Unit  Unit         `json:"unit,omitempty"`
	Size  exact.Number `json:"size,omitzero"`
	// OrMore marks the last size of an open-ended list.
	OrMore bool `json:"or_more,omitzero"`
}

// Band describes one of an item's rows. It is zero for an empty or unknown row.
func (t *Tariff) Band(i *Item, row string) Band {
	n := slices.Index(i.rows, row)
	if n < 0 || row == "" {
		return Band{Size: i.onlySize}
	}
	if i.Sizes != nil {
		return Band{Size: i.Sizes[n], Unit: i.SizeUnit, OrMore: i.OpenEnded && n == len(i.Sizes)-1}
	}
	limits, b := i.Zones, Band{Unit: i.Unit.Of()}
	if i.Brackets != nil {
		limits, b.Unit = i.Brackets, cmp.Or(i.SizeUnit, t.unitOf(i.By))
	}
	if n > 0 {
		b.Above = limits[n-1]
	}
	if n < len(limits) {
		b.UpTo = limits[n]
	}
	return b
}

func (t *Tariff) unitOf(by string) Unit {
	if by == string(PerCapacity) {
		unit, _ := t.CapacityUnit()
		return unit
	}
	if in := t.Input(by); in != nil {
		return in.Unit
	}
	return Count
}
