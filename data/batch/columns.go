// Package batch checks a spreadsheet of bills, one bill a row.
package batch

import (
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// Field is the meaning of a column. An empty one only passes through to the output.
type Field string

// The fields. Beside them, "quantity:NAME" is an input of a tariff and
// "line:ITEM" is the supplier's amount for an item, and "price:ITEM" its unit price.
const (
	Reference   Field = "reference"
	Building    Field = "building"
	Tariff      Field = "tariff"
	From        Field = "from"
	To          Field = "to"
	Period      Field = "period"
	Capacity    Field = "capacity"
	Heat        Field = "heat"
	Start       Field = "start"
	End         Field = "end"
	Meters      Field = "meters"
	Area        Field = "area"
	Gross       Field = "gross"
	Net         Field = "net"
	VAT         Field = "vat"
	Prepaid     Field = "prepaid"
	Balance     Field = "balance"
	Relief      Field = "relief"
	PriceBrake  Field = "price_brake"
	DecemberAid Field = "december_aid"
	Forecast    Field = "forecast"
	Instalment  Field = "instalment"
	// Credit is the other column of a balance in two.
	Credit Field = "credit"
	// Removed and Installed are the readings at a meter change.
	Removed   Field = "removed"
	Installed Field = "installed"
	Factor    Field = "factor"
	VATRate   Field = "vat_rate"
	// A table with a row for each line of a bill has Item, and the line's amount under Net or Gross.
	Item           Field = "item"
	Invoice        Field = "invoice"
	Quantity       Field = "quantity"
	UnitOfQuantity Field = "unit"
	UnitPrice      Field = "unit_price"
	PriceFactor    Field = "price_factor"
	UnitOfPrice    Field = "price_unit"
)

func (f Field) isPrice() bool { return strings.HasPrefix(string(f), "price:") }

func (f Field) isItem() bool { return f.isPrice() || strings.HasPrefix(string(f), "line:") }

// namesItsYear is true where a year in the header is part of the name, and says nothing about the bills.
func (f Field) namesItsYear() bool { return f == Instalment || f == PriceBrake || f == DecemberAid }

func (f Field) isNumeric() bool {
	switch f {
	case "", Reference, Building, Tariff, From, To, Period, Item, Invoice, UnitOfQuantity, UnitOfPrice:
		return false
	default:
		return true
	}
}

// Column is a column's header and meaning.
type Column struct {
	Header string
	Field  Field
	// Unit and PriceUnit are those that the header states.
	Unit      pricing.Unit
	PriceUnit pricing.PriceUnit
	// Price is one that the header of an item's amounts states, as in "Arbeitspreis (13,09 ct/kWh)".
	Price string
	// Gross says that an item's amount or price includes VAT.
	Gross bool
	// Days are the part of the year that a column of heat or of an item is for. Their year says nothing.
	Days calendar.Period
	// Chosen says that the user has settled the meaning, so no other is tried.
	Chosen bool
	// Guessed says that no header names the column or its unit, and that no bill has borne the guess out.
	Guessed bool
	// Missed says that the column has figures that nothing explains. A bill that has one is not accused.
	Missed bool
}

func (c Column) means(other Column) bool {
	c.Header = other.Header
	return c == other
}
