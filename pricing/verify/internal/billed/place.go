package billed

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// place finds each supplier's line its item, days and row.
func place(plan *pricing.Plan) Lines {
	c, t := plan.Check, plan.Book.Tariff
	lines := make(Lines, len(c.Supplier.Lines))
	for i, given := range c.Supplier.Lines {
		line := &Line{
			Key: given.Item, Period: given.Period, Dated: given.From != 0 || given.To != 0,
			Quantity: given.Quantity, Price: given.Price, Net: given.Net, VATRate: given.VATRate,
		}
		line.Item, line.Row = itemOf(t, given.Item)
		if line.IsFee() {
			line.From, line.To = cmp.Or(line.From, line.To), cmp.Or(line.To, line.From)
		}
		line.From = cmp.Or(line.From, min(c.From, cmp.Or(line.To, c.From)))
		line.To = cmp.Or(line.To, max(c.To, line.From))
		if line.Item != nil && line.Quantity.Known() && line.Quantity.Unit == pricing.Count {
			line.Quantity.Unit = cmp.Or(line.Price.Unit, line.Item.Unit).Of()
		}
		lines[i] = line
	}
	for _, item := range t.Items {
		if item.Per != pricing.PerEvent {
			giveDates(plan, lines.Of(item), item)
			giveRows(plan, lines.Of(item), item)
		}
	}
	return lines
}

// itemOf also knows an item by its label, and an own tariff's meter with or without its size.
func itemOf(t *pricing.Tariff, key pricing.Key) (*pricing.Item, string) {
	item, row := t.Item(key)
	if item == nil {
		return itemNamed(t, strings.TrimSpace(string(key))), ""
	}
	size, err := exact.Parse(row)
	if err == nil && item.Sizes != nil {
		row, _ = item.SizeRow(size)
	}
	if !item.HasRow(row) {
		row = ""
	}
	return item, row
}

func itemNamed(t *pricing.Tariff, text string) *pricing.Item {
	for _, item := range t.Items {
		withoutSize, _ := pricing.Key(item.Key).Split()
		for _, name := range [...]string{withoutSize, item.Key, item.Label.DE, item.Label.EN} {
			if strings.EqualFold(text, name) {
				return item
			}
		}
	}
	return nil
}

// giveRows gives lines without a row one, where the rows owed on their days leave no doubt.
func giveRows(plan *pricing.Plan, lines Lines, item *pricing.Item) {
	if len(item.Rows()) < 2 {
		return
	}
	byDays := map[calendar.Period]Lines{}
	for _, line := range lines {
		if line.Row == "" {
			byDays[line.Period] = append(byDays[line.Period], line)
		}
	}
	for days, lines := range byDays {
		rows := plan.Rows(item, days)
		if len(rows) != len(lines) {
			continue
		}
		var rest Lines
		for _, line := range lines {
			at := slices.IndexFunc(rows, func(row string) bool {
				rate := plan.Book.Rate(item, row, max(days.From, plan.Check.From))
				return rate != nil && line.Price.Known() && rate.Price.Same(line.Price)
			})
			if at < 0 {
				rest = append(rest, line)
				continue
			}
			line.Row = rows[at]
			rows = slices.Delete(rows, at, at+1)
		}
		// Meter sizes come in any order, so without a price nothing tells them apart.
		for i, line := range rest {
			if len(rest) == 1 || (line.Price.Known() && item.Per != pricing.PerMeter) {
				line.Row = rows[i]
			}
		}
	}
}

// rowOf is the row whose price a line is looked up under.
func rowOf(plan *pricing.Plan, line *Line) string {
	if line.Row != "" || len(line.Item.Rows()) == 1 {
		return line.Row
	}
	owed := plan.Rows(line.Item, line.Period)
	if len(owed) > 0 {
		return owed[0]
	}
	return line.Item.Rows()[0]
}
