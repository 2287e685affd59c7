package billed

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/words"
)

// identify copies the supplier's lines, and finds each its kind and, if the tariff has one, its item.
func identify(c *pricing.Check, book *pricing.Book) Lines {
	lines := make(Lines, len(c.Supplier.Lines))
	for i := range c.Supplier.Lines {
		printed := &c.Supplier.Lines[i]
		line := &Line{
			Printed: printed, Period: printed.Period, Dated: printed.From != 0 || printed.To != 0,
			Quantity: printed.Quantity, Price: priceOf(book, printed), VATRate: printed.VATRate,
			Net: printed.Net.Or(printed.Gross), Gross: printed.Gross,
		}
		line.Item, line.Row = itemByKey(book.Tariff, printed.Item)
		line.Kind = kindOf(line)
		if line.IsFee() || line.Kind.IsFee() {
			line.From, line.To = cmp.Or(line.From, line.To), cmp.Or(line.To, line.From)
		}
		line.From = cmp.Or(line.From, min(c.From, cmp.Or(line.To, c.From)))
		line.To = cmp.Or(line.To, max(c.To, line.From))
		if !line.Kind.IsCharge() {
			line.Role = Aside
		}
		fitUnits(line)
		fitSigns(line)
		lines[i] = line
	}
	negateRebates(c, lines.With(Compared))
	tellEnergyFromLevies(c, lines.With(Compared))
	for _, line := range lines.With(Compared) {
		if line.Item == nil {
			line.Item, line.Row = itemByWords(book, line)
			fitUnits(line)
		}
	}
	return lines
}

// kindOf goes by the tariff's item, or else by the words. The price's unit overrules words that cannot be meant.
func kindOf(line *Line) words.Kind {
	if line.Item != nil && line.Item.Key == pricing.Energy && line.Printed.Label == "" {
		return words.Energy
	}
	if line.Item != nil && line.Printed.Label == "" && line.Item.Per == pricing.PerCapacity {
		return words.Capacity
	}
	kind := words.Of(line.Words())
	if kind == words.Unknown && line.Printed.Label != "" {
		kind = words.Of(string(line.Printed.Item))
	}
	measure := line.measure()
	switch {
	case line.Item != nil && (!kind.IsCharge() || kind == words.Unknown) && line.Item.Key == pricing.Energy:
		return words.Energy
	case line.Item != nil && !kind.IsCharge():
		return words.Unknown
	case kind == words.Relief && isAddedAgain(line.Words(), line.Net):
		return words.Carried
	case kind == words.Relief, kind == words.Rebate:
		return kind
	case measure == pricing.KW:
		return words.Capacity
	case measure == pricing.KWh && !kind.OnHeat() && (kind.IsCharge() || line.Price.Known()):
		return words.Unknown
	case kind == words.Prepaid && line.Net.Sign() > 0 && !namesPayments(line.Words()):
		return words.Carried // one instalment that is added is the first new one
	case kind == words.Energy && measure != pricing.KWh && line.Price.Known():
		return words.Unknown
	}
	return kind
}

func namesPayments(label string) bool {
	text := words.Fold(label)
	return slices.ContainsFunc([]string{"abschlage", "zahlungen", "zahlt", "geleistet", "paid", "instalments", "abzug"},
		func(word string) bool { return strings.Contains(text, word) })
}

// fitUnits makes the units of quantity and price agree, where the bill leaves part of one out.
func fitUnits(line *Line) {
	q, price := &line.Quantity, &line.Price
	if q.Known() && q.Unit == pricing.Count {
		if price.Known() {
			q.Unit = price.Unit.Of()
		} else if line.Item != nil {
			q.Unit = line.Item.Unit.Of()
		}
	}
	if !q.Known() || !price.Known() || q.Unit.Kind() == price.Unit.Of().Kind() {
		return
	}
	// "15 kW, 47.22 € a year" is a price for each kW or for the whole, whichever is nearer to the amount.
	perKW := map[pricing.PriceUnit]pricing.PriceUnit{
		pricing.PerYear:  pricing.PerKWYear,
		pricing.Euros:    pricing.PerKWYear,
		pricing.PerMonth: pricing.PerKWMonth,
	}
	whole := price.Cost(pricing.Quantity{Value: exact.One}, exact.Whole)
	if q.Unit == pricing.KW && perKW[price.Unit] != "" && line.Net.Cmp(whole.Times(exact.Ratio{Num: 11, Den: 10})) > 0 {
		price.Unit, line.Kind = perKW[price.Unit], words.Capacity
		return
	}
	perArea := map[pricing.PriceUnit]pricing.PriceUnit{pricing.PerYear: pricing.PerM2Year, pricing.PerMonth: pricing.PerM2Month}
	if q.Unit == pricing.SquareMetre && perArea[price.Unit] != "" && line.Net.Cmp(whole.Times(exact.Ratio{Num: 11, Den: 10})) > 0 {
		price.Unit = perArea[price.Unit]
		return
	}
	*q = pricing.Quantity{}
}

// fitSigns gives a credit's minus to the figure that it belongs to. Bills often print it on the amount alone.
func fitSigns(line *Line) {
	if line.Net.Sign() >= 0 || line.Quantity.Value.Sign() < 0 || line.Price.Value.Sign() < 0 {
		return
	}
	if line.Quantity.Known() && words.Cancels(line.Words()) {
		line.Quantity.Value = line.Quantity.Value.Neg()
	} else if line.Price.Known() {
		line.Price.Value = line.Price.Value.Neg()
	}
}

// negateRebates gives a rebate the minus that was left out in copying, unless the bill's own total has added it.
func negateRebates(c *pricing.Check, lines Lines) {
	unsigned := lines.Where(func(line *Line) bool {
		return line.Kind == words.Rebate && line.Net.Sign() > 0 && !words.Cancels(line.Words())
	})
	if len(unsigned) == 0 || givesTotal(c, lines) {
		return
	}
	for _, line := range unsigned {
		line.Net, line.Gross = line.Net.Neg(), negated(line.Gross)
		fitSigns(line)
	}
}

func negated(m exact.Money) exact.Money {
	if !m.Known() {
		return m
	}
	return m.Neg()
}

// markCancelled pairs each line that takes another back with that one.
func markCancelled(lines Lines) {
	for _, minus := range lines {
		if minus.Role != Compared || minus.Net.Sign() >= 0 {
			continue
		}
		for _, plus := range slices.Backward(lines) {
			if plus.Role == Compared && plus.Net.Cmp(minus.Net.Neg()) == 0 && takesBack(minus, plus) {
				minus.Role, plus.Role = Cancelled, Cancelled
				break
			}
		}
	}
}

func takesBack(minus, plus *Line) bool {
	sameThing := (minus.Item != nil && minus.Item == plus.Item) || stemOf(minus) == stemOf(plus)
	sameDays := minus.Period == plus.Period || !minus.Dated || !plus.Dated
	return sameDays && (sameThing || words.Cancels(minus.Words()))
}
