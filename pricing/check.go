package pricing

import (
	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// Check is what a customer tells us. The form, the API, the command line and a
// batch row all become this value.
type Check struct {
	Tariff TariffRef `json:"tariff"`
	calendar.Period
	Capacity        Quantity            `json:"capacity,omitzero"`
	CapacityChanges []CapacityChange    `json:"capacity_changes,omitempty"`
	Heat            []Heat              `json:"heat"`
	Meters          []exact.Number      `json:"meters,omitempty"`
	Quantities      map[string]Quantity `json:"quantities,omitempty"`
	OneOffs         []OneOff            `json:"one_offs,omitempty"`
	PricePeriods    []PricePeriod       `json:"price_periods,omitempty"`
	Conventions     Conventions         `json:"conventions,omitzero"`
	Relief          Relief              `json:"relief,omitzero"`
	CO2             CO2                 `json:"co2,omitzero"`
	Supplier        Supplier            `json:"supplier,omitzero"`

	// Name and Labels are the customer's words for an own tariff and its items.
	Name     string            `json:"name,omitempty"`
	Labels   map[string]string `json:"labels,omitempty"`
	Clauses  []OwnClause       `json:"clauses,omitempty"`
	BillDate calendar.Date     `json:"bill_date,omitzero"`
	Contract Contract          `json:"contract,omitempty"`
	Previous *Previous         `json:"previous,omitzero"`
	Baseline *Baseline         `json:"baseline,omitzero"`
	Flat     *Flat             `json:"flat,omitzero"`
	// Confirmed says that the customer has checked the entries against the paper, so that no slip of theirs is suspected.
	Confirmed bool `json:"confirmed,omitzero"`
	// Example marks made-up figures, so that no link, report or letter passes them off as a supplier's.
	Example bool `json:"example,omitzero"`
}

// TariffRef is a tariff's id, or a whole tariff.
type TariffRef struct {
	ID     string
	Inline *Tariff
}

// MarshalJSONTo writes the id, or the whole tariff.
func (ref TariffRef) MarshalJSONTo(enc *jsontext.Encoder) error {
	if ref.Inline != nil {
		return json.MarshalEncode(enc, ref.Inline)
	}
	return enc.WriteToken(jsontext.String(ref.ID))
}

// Contract says who holds the contract with the supplier.
type Contract string

// The holders of a contract.
const (
	Owner           Contract = "owner"
	TenantDirect    Contract = "tenant"
	ThroughLandlord Contract = "landlord"
)

// CapacityChange sets a new contracted capacity from a day on.
type CapacityChange struct {
	From     calendar.Date `json:"from"`
	Capacity Quantity      `json:"capacity"`
}

// Heat is the consumption of an interval, as an amount or as two readings.
type Heat struct {
	calendar.Period
	Amount Quantity `json:"amount,omitzero"`
	Start  Quantity `json:"start,omitzero"`
	End    Quantity `json:"end,omitzero"`
}

// Used is the interval's consumption.
func (h Heat) Used() Quantity {
	if h.Amount.Known() {
		return h.Amount
	}
	return Quantity{h.End.Value.Sub(h.Start.In(h.End.Unit).Value), h.End.Unit}
}

// TotalHeat is the consumption of the whole period.
func (c *Check) TotalHeat(u Unit) Quantity {
	total := Quantity{Unit: u}
	for _, h := range c.Heat {
		total.Value = total.Value.Add(h.Used().In(u).Value)
	}
	return total
}

// CapacityOn returns the contracted capacity of a day.
func (c *Check) CapacityOn(day calendar.Date) Quantity {
	latest := CapacityChange{Capacity: c.Capacity}
	for _, change := range c.CapacityChanges {
		if change.From <= day && change.From > latest.From {
			latest = change
		}
	}
	return latest.Capacity
}

// OneOff is a fee that fell due on a day. The default count is 1.
type OneOff struct {
	Item  Key           `json:"item"`
	Date  calendar.Date `json:"date"`
	Count *int          `json:"count,omitzero"`
}

// Times is the number of times that the fee fell due.
func (o OneOff) Times() int {
	if o.Count == nil {
		return 1
	}
	return *o.Count
}

// PricePeriod holds prices or index values that the customer typed.
type PricePeriod struct {
	calendar.Period
	Prices   map[Key]Price           `json:"prices,omitempty"`
	Indices  map[string]exact.Number `json:"indices,omitempty"`
	Gross    bool                    `json:"gross,omitzero"`
	Override bool                    `json:"override,omitzero"`
	// VATRate is the rate that gross prices contain. The default is each day's own.
	VATRate *law.VATRate `json:"vat_rate,omitzero"`
}

// Relief holds what the state relief of 2022 and 2023 was based on.
type Relief struct {
	Forecast   Quantity    `json:"forecast,omitzero"`
	Instalment exact.Money `json:"september_2022_instalment,omitzero"`
	// Instalments is their number in a year. The default is 12.
	Instalments exact.Number `json:"instalments,omitzero"`
	Housing     bool         `json:"housing,omitzero"`
}

// CO2 holds what the split of the CO₂ cost with a landlord needs.
type CO2 struct {
	Emissions      Quantity    `json:"emissions,omitzero"`
	Cost           exact.Money `json:"cost,omitzero"`
	Area           Quantity    `json:"area,omitzero"`
	Compulsory     bool        `json:"compulsory_connection,omitzero"`
	NonResidential bool        `json:"non_residential,omitzero"`
	NewETS         bool        `json:"new_ets_connection,omitzero"`
	// Barred says that public law bars improving both the building and its heating. Compulsory stands for any bar on one of them.
	Barred bool `json:"improvements_barred,omitzero"`
}

// Supplier holds whatever the customer has of the supplier's numbers.
type Supplier struct {
	Lines []SupplierLine `json:"lines,omitempty"`
	// Partial says that the bill has more lines than were entered.
	Partial bool        `json:"partial,omitzero"`
	Net     exact.Money `json:"net,omitzero"`
	VAT     exact.Money `json:"vat,omitzero"`
	Gross   exact.Money `json:"gross,omitzero"`
	// PriceBrake and DecemberAid are the two state reliefs. Relief is an amount that does not say which of them it holds.
	PriceBrake  exact.Money `json:"price_brake,omitzero"`
	DecemberAid exact.Money `json:"december_aid,omitzero"`
	Relief      exact.Money `json:"relief,omitzero"`
	// NoRelief says that the bill shows none.
	NoRelief bool        `json:"no_relief,omitzero"`
	Prepaid  exact.Money `json:"prepaid,omitzero"`
	Balance  exact.Money `json:"balance,omitzero"`
	// NextInstalment is the monthly amount that the supplier asks for from now on.
	NextInstalment exact.Money `json:"next_instalment,omitzero"`
	// Other lists what stands between the total and the balance, beside relief and instalments.
	Other []OtherAmount `json:"other,omitempty"`
	// GrossLines says that the prices and amounts of the lines include VAT.
	GrossLines bool `json:"gross_lines,omitzero"`
	// NothingElse says that the bill lists no more than that. Only then is a balance that does not follow an error.
	NothingElse bool `json:"nothing_else,omitzero"`
	// LinesInDoubt says that a reader may have lost a line or taken one too many, and HeatInDoubt that the bill may not be for heat.
	// Until the customer has settled that, the bill is neither right nor wrong.
	LinesInDoubt bool `json:"lines_in_doubt,omitzero"`
	HeatInDoubt  bool `json:"heat_in_doubt,omitzero"`
}

// OtherAmount is an amount below the total, such as arrears. It is positive where the customer pays more.
type OtherAmount struct {
	Label  string      `json:"label"`
	Amount exact.Money `json:"amount"`
}

// OtherTotal adds up the amounts below the total.
func (s Supplier) OtherTotal() (sum exact.Money) {
	for _, other := range s.Other {
		sum = sum.Add(other.Amount)
	}
	return sum
}

// SupplierLine is a line of the supplier's bill. It needs Item or Label, and an amount, a price or a quantity.
type SupplierLine struct {
	Item Key `json:"item,omitempty"`
	calendar.Period
	Quantity Quantity     `json:"quantity,omitzero"`
	Price    Price        `json:"price,omitzero"`
	Net      exact.Money  `json:"net,omitzero"`
	VATRate  *law.VATRate `json:"vat_rate,omitzero"`
	// Label is the line's words as printed.
	Label string      `json:"label,omitempty"`
	Gross exact.Money `json:"gross,omitzero"`
	// BilledMonths and BilledDays stand in for dates.
	BilledMonths Length `json:"months,omitzero"`
	BilledDays   Length `json:"days,omitzero"`
	// Factor multiplies the price, where the bill prints the contract's base price and the clause's factor.
	Factor exact.Number `json:"factor,omitzero"`
}

// FullPrice is the line's price times its factor, unrounded.
func (l SupplierLine) FullPrice() Price {
	price := l.Price
	if price.Known() && l.Factor.Known() {
		product := price.Value.Mul(l.Factor).Trim()
		price.Value = product.Round(max(product.Places(), price.Value.Places()))
	}
	return price
}

// Length is a number of months or days. Like a count, JSON may give it without quotes.
type Length struct{ exact.Number }
