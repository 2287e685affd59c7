package pricing

import (
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// Name says which price a line is about, without the tariff at hand.
type Name struct {
	Item  Key  `json:"item,omitempty"`
	Label Text `json:"label,omitzero"`
	Band  Band `json:"band,omitzero"`
}

// NameOf names a row of an item.
func (t *Tariff) NameOf(item *Item, row string) Name {
	return Name{item.KeyOf(row), item.Label, t.Band(item, row)}
}

// Line is a charge with its explanation.
type Line struct {
	Name
	calendar.Period
	Quantity Quantity `json:"quantity,omitzero"`
	// Price is net. A typed gross price stands in the steps.
	Price   Price       `json:"price,omitzero"`
	Net     exact.Money `json:"net"`
	VATRate law.VATRate `json:"vat_rate"`
	Source  Source      `json:"source"`
	// Document and Section place a printed price in its sheet.
	Document Document    `json:"document,omitzero"`
	Section  string      `json:"section,omitempty"`
	Clause   *Derivation `json:"clause,omitzero"`
	// FromBill marks a price that was taken from the supplier's own line.
	FromBill bool `json:"from_bill,omitzero"`
	// Unchecked marks an amount that was taken as billed.
	Unchecked bool   `json:"unchecked,omitzero"`
	Steps     []Step `json:"steps"`
}

// StepKind names a step of a line's arithmetic.
type StepKind string

// The steps, each with the fields that it uses.
const (
	Converted       StepKind = "converted"      // Input, Result
	AboveAllowance  StepKind = "allowance"      // Input, Result
	StartedUnits    StepKind = "started"        // Input, Result
	RaisedToMinimum StepKind = "minimum"        // Input, Result
	InSteps         StepKind = "steps"          // Input, which is one step, and Result
	InZone          StepKind = "zone"           // Result
	InBracket       StepKind = "bracket"        // Input
	AsMetered       StepKind = "metered"        // Input, Period
	WeatherShare    StepKind = "weather_share"  // Input, Period, Percent
	DaysShare       StepKind = "days_share"     // Input, Period, Percent
	SupplierShare   StepKind = "supplier_share" // Result
	TimeShare       StepKind = "time_share"     // Days, Share, DayCount
	TableFactor     StepKind = "factor"         // Input, Percent
	GrossPrice      StepKind = "gross_price"    // Price, Percent
	Multiplied      StepKind = "product"        // Input, Price, Share, Percent, Amount
	AsBilled        StepKind = "as_billed"      // Amount
	ByHabit         StepKind = "habit"          // Habit, and on the last of them Amount
)

// Step is one step of a line's arithmetic, as values.
type Step struct {
	Kind StepKind `json:"kind"`
	calendar.Period
	Input    Quantity     `json:"input,omitzero"`
	Price    Price        `json:"price,omitzero"`
	Days     int          `json:"days,omitzero,string"`
	DayCount DayCount     `json:"day_count,omitempty"`
	Share    exact.Ratio  `json:"share,omitzero"`
	Percent  exact.Number `json:"percent,omitzero"`
	Result   Quantity     `json:"result,omitzero"`
	Amount   exact.Money  `json:"amount,omitzero"`
	Habit    Habit        `json:"habit,omitempty"`
}

// NetPrice is the charge's price without VAT, with two more places if it was typed gross.
func (c *Charge) NetPrice() Price {
	price := c.Rate.Price
	if c.Rate.Gross {
		price.Value = exact.Product(price.Value, exact.One, c.Rate.ToNet(c.From), price.Value.Places()+2)
	}
	return price
}

// Line describes a charge. Explain adds the steps.
func (b *Bill) Line(c *Charge) Line {
	l := Line{
		Name: b.Plan.Book.Tariff.NameOf(c.Item, c.Row), Period: c.Period, Quantity: c.Quantity, Price: c.NetPrice(),
		Net: c.Net, VATRate: c.VAT, Source: c.Rate.Source, Document: c.Rate.Document, Clause: c.Rate.Derivation, FromBill: c.Rate.FromBill(),
	}
	if l.Source == FromSheet {
		l.Section = c.Item.Section
	}
	return l
}

// Explain returns the steps that lead to a charge's amount.
func (b *Bill) Explain(c *Charge) []Step {
	steps := make([]Step, 0, 2)
	_, taken := b.Method.Splits[c.Item]
	capacity := b.Plan.Check.CapacityOn(c.From)
	switch {
	case c.Extra || taken:
		steps = append(steps, Step{Kind: SupplierShare, Result: c.Quantity})
	case c.Item.Metered():
		steps = b.explainAmount(steps, c)
	case c.Item.Per == PerCapacity || c.Item.Per == PerQuantity:
		unit := c.Item.ContractUnit()
		if c.Item.Per == PerCapacity && capacity.Unit != unit {
			steps = append(steps, Step{Kind: Converted, Input: capacity, Result: capacity.In(unit)})
		}
		c.Item.shape(b.Plan.contracted(c.Item, capacity), func(kind StepKind, from, to exact.Number) {
			steps = append(steps, Step{Kind: kind, Input: Quantity{from, unit}, Result: Quantity{to, unit}})
		})
		if c.Item.pricedByStep() {
			steps = append(steps, Step{Kind: InSteps, Input: Quantity{c.Item.Step, unit}, Result: c.Quantity})
		}
	}
	measured := func(by string) Quantity { return Quantity{b.Plan.Measure(by, capacity), b.Plan.Book.Tariff.unitOf(by)} }
	if c.Item.Zones != nil || c.Item == b.Plan.AsZones {
		steps = append(steps, Step{Kind: InZone, Result: c.Quantity})
	} else if c.Item.Brackets != nil && c.Item.By != string(PerMeter) {
		steps = append(steps, Step{Kind: InBracket, Input: measured(c.Item.By)})
	}
	product := Step{Kind: Multiplied, Input: c.Quantity, Price: c.NetPrice(), Percent: c.Percent, Amount: c.Net}
	if c.Item.Unit.ByTime() {
		product.Share = c.Share
		steps = append(steps, Step{Kind: TimeShare, Days: c.Days(), Share: c.Share, DayCount: b.Method.DayCountOf(c.Item)})
	}
	if c.Percent.Known() {
		steps = append(steps, Step{Kind: TableFactor, Input: measured(c.Item.Factor.By), Percent: c.Percent})
	}
	if c.Rate.Gross {
		steps = append(steps, Step{Kind: GrossPrice, Price: c.Rate.Price, Percent: exact.Int(int(c.Rate.Contains(c.From)))})
	}
	return append(steps, product)
}

func (b *Bill) explainAmount(steps []Step, c *Charge) []Step {
	kind, load := WeatherShare, b.Method.baseLoad()
	if c.Item.Per != PerHeat || load == allBaseLoad {
		kind, load = DaysShare, allBaseLoad
	}
	for _, interval := range b.Plan.Metered(c.Item) {
		if !interval.Overlaps(c.Period) {
			continue
		}
		amount := interval.Amount
		if (amount.Unit == GJ) != (c.Quantity.Unit == GJ) {
			steps = append(steps, Step{Kind: Converted, Input: amount, Result: amount.In(c.Quantity.Unit)})
			amount = amount.In(c.Quantity.Unit)
		}
		step := Step{Kind: AsMetered, Period: interval.Period, Input: amount}
		if !c.Covers(interval.Period) {
			share := exact.Ratio{Num: Weight(c.Clip(interval.Period), load), Den: Weight(interval.Period, load)}
			step.Kind, step.Percent = kind, share.Percent(2)
		}
		steps = append(steps, step)
	}
	return steps
}
