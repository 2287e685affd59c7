package baseline

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// charge is a line that a price was multiplied out for, so that another price can be.
type charge struct {
	*pricing.Line
	key     pricing.Key
	product pricing.Step
	// isNumbered says that the key's row is ours, and not one of a tariff.
	isNumbered bool
}

// chargesIn leaves out the lines that were taken as billed, and rebates.
func chargesIn(lines []pricing.Line) []charge {
	var charges []charge
	for i := range lines {
		line := &lines[i]
		at := slices.IndexFunc(line.Steps, func(s pricing.Step) bool { return s.Kind == pricing.Multiplied })
		if at >= 0 && line.Item != "" && line.Price.Value.Sign() > 0 {
			charges = append(charges, charge{Line: line, key: line.Item, product: line.Steps[at]})
		}
	}
	numberRows(charges)
	return charges
}

// numberRows tells apart the prices that a bill without a tariff has for one item on the same days, such as two zones.
func numberRows(charges []charge) {
	rows := make([]int, len(charges))
	hasRows := map[pricing.Key]bool{}
	for i, c := range charges {
		rows[i] = 1
		for j, earlier := range charges[:i] {
			if !standsBeside(c, earlier) {
				continue
			}
			if !c.Price.Unit.ByTime() && c.Label == earlier.Label {
				rows[i] = rows[j] // heat at two prices, without the dates that would part them
				break
			}
			rows[i] = max(rows[i], rows[j]+1)
			hasRows[c.Item] = true
		}
	}
	for i := range charges {
		if hasRows[charges[i].Item] {
			charges[i].key += pricing.Key(":" + strconv.Itoa(rows[i]))
			charges[i].isNumbered = true
		}
	}
}

func standsBeside(c, other charge) bool {
	_, row := c.Item.Split()
	return row == "" && c.Item == other.Item && c.Overlaps(other.Period)
}

func (c charge) item() pricing.Key {
	item, _ := c.key.Split()
	return pricing.Key(item)
}

// at is the line's net at another price. Whatever the supplier's rounding added to the line stays in it.
func (c charge) at(price pricing.Price) exact.Money {
	if price.Same(c.Price) {
		return c.Net
	}
	priced := pricing.Charge{Percent: c.product.Percent}
	exactly := priced.Cost(c.product.Input, price, cmp.Or(c.product.Share, exact.Whole))
	return exactly.Add(c.Net.Sub(c.product.Amount))
}

// Slot is a price on a bill that an earlier one can be named for.
type Slot struct {
	Key  pricing.Key
	Name pricing.Name
	// Price is the first that the bill has.
	Price pricing.Price
}

// AddSlots adds the recurring prices of a bill's lines that the slots lack.
func AddSlots(slots []Slot, lines []pricing.Line) []Slot {
	for _, c := range chargesIn(lines) {
		isKnown := slices.ContainsFunc(slots, func(s Slot) bool { return s.Key == c.key })
		if !isKnown && c.Price.Unit != pricing.Euros {
			slots = append(slots, Slot{Key: c.key, Name: c.Name, Price: c.Price})
		}
	}
	return slots
}
