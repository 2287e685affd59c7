package billed

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/words"
)

// itemByKey finds the item of a key, an exact label, or an own tariff's meter without its size.
func itemByKey(t *pricing.Tariff, key pricing.Key) (*pricing.Item, string) {
	if key == "" {
		return nil, ""
	}
	item, row := t.Item(key)
	if item == nil {
		at := slices.IndexFunc(t.Items, func(item *pricing.Item) bool {
			withoutSize, _ := pricing.Key(item.Key).Split()
			return strings.EqualFold(strings.TrimSpace(string(key)), withoutSize)
		})
		if at < 0 {
			return nil, ""
		}
		return t.Items[at], ""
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

// itemByWords finds the item that a printed line means. One supplier's Grundpreis is another's
// Messpreis, so a price that the tariff has counts most, then its labels, then the line's kind.
func itemByWords(book *pricing.Book, line *Line) (*pricing.Item, string) {
	fitting := slices.DeleteFunc(slices.Clone(book.Tariff.Items), func(item *pricing.Item) bool {
		return !unitsFit(line, item) || strings.HasPrefix(item.Key, spelledKey)
	})
	text := words.Fold(line.Words())
	var best *pricing.Item
	var bestRow string
	bestScore := 0
	for _, item := range fitting {
		score := labelScore(text, item) + kindScore(line, item)
		row, priced := rowAtPrice(book, item, line)
		if priced {
			score += 1000
		}
		if score > bestScore {
			best, bestRow, bestScore = item, row, score
		}
	}
	return best, bestRow
}

func unitsFit(line *Line, item *pricing.Item) bool {
	switch {
	case line.IsCredit() != item.Credit && line.IsCredit(), line.Kind.IsFee() && line.Kind != words.Fee && item.Per != pricing.PerEvent:
		return false
	case line.Price.Known():
		return line.Price.Unit.Fits(item.Unit)
	}
	return line.Quantity.Unit == pricing.Count || line.measure() == item.Unit.Of().Kind()
}

// labelScore is high for an item whose label is the line's, and otherwise the length of a label that stands in it.
func labelScore(text string, item *pricing.Item) (score int) {
	for _, label := range [...]string{item.Label.DE, item.Label.EN, item.Key} {
		folded := words.Fold(label)
		switch {
		case label == "":
		case folded == text:
			return 500
		case strings.Contains(text, folded) && words.Of(label) == words.Of(text):
			score = max(score, 100+len(folded))
		}
	}
	return score
}

// kindScore says how well an item suits a line's kind, from 0 for not at all.
func kindScore(line *Line, item *pricing.Item) int {
	key, _ := pricing.Key(item.Key).Split()
	kind := line.Kind
	switch {
	case key == kind.Key():
		return 50
	case kind == words.Energy, key == pricing.Energy, kind == words.Unknown, kind == words.Fee:
		return 0
	case kind == words.Capacity && item.Per == pricing.PerCapacity, kind == words.Meter && item.Per == pricing.PerMeter:
		return 40
	case kind == words.Of(item.Label.DE), kind == words.Rebate && line.IsCredit() && words.Of(item.Key) == words.Rebate:
		return 30
	case kind == words.Base && item.Per == pricing.PerConnection && words.Of(item.Key+" "+item.Label.DE) == words.Unknown:
		return 20
	case kind == words.Base && item.Per == pricing.PerCapacity:
		return 10
	}
	return 0
}

// rowAtPrice finds the row of an item that has the line's price on its days.
func rowAtPrice(book *pricing.Book, item *pricing.Item, line *Line) (string, bool) {
	if !line.Price.Known() || line.Price.Value.Sign() == 0 {
		return "", false
	}
	var rows []string
	for _, row := range item.Rows() {
		has := func(rate *pricing.Rate) bool { return rate.Overlaps(line.Period) && rate.Price.Same(line.Price) }
		if slices.ContainsFunc(book.Rates(item, row), has) {
			rows = append(rows, row)
		}
	}
	if len(rows) == 1 {
		return rows[0], true
	}
	return "", len(rows) > 0
}

// giveRows gives lines without a row one, where the rows owed on their days leave no doubt.
func giveRows(plan *pricing.Plan, lines Lines, item *pricing.Item) {
	if len(item.Rows()) < 2 {
		return
	}
	for _, sameDays := range GroupBy(lines, DaysOf) {
		days := sameDays[0].Period
		rest := sameDays.Where(func(line *Line) bool { return line.Row == "" })
		rows := slices.DeleteFunc(plan.Rows(item, days), func(row string) bool {
			return sameDays.Any(func(line *Line) bool { return line.Row == row })
		})
		if len(rows) == len(rest) {
			matchRows(plan, rest, rows)
		}
	}
}

// matchRows gives each line the row that has its price. The others follow in order.
func matchRows(plan *pricing.Plan, lines Lines, rows []string) {
	var rest Lines
	for _, line := range lines {
		at := slices.IndexFunc(rows, func(row string) bool {
			rate := plan.Book.Rate(line.Item, row, max(line.From, plan.Check.From))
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
		if len(rest) == 1 || (line.Price.Known() && line.Item.Per != pricing.PerMeter) {
			line.Row = rows[i]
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

// itemFromWords makes the item of a line that the tariff does not price.
func itemFromWords(line *Line) *pricing.Item {
	item := &pricing.Item{
		Key:   cmp.Or(string(line.Printed.Item), line.Kind.Key(), line.Words()),
		Label: pricing.Text{DE: line.Printed.Label},
		Unit:  line.Price.Unit,
	}
	measure := line.measure()
	namesStandingCharge := line.Kind == words.Capacity || line.Kind == words.Base || line.Kind == words.Meter
	switch {
	case line.Kind == words.Energy && !line.IsCredit():
		item.Per, item.Key = pricing.PerHeat, pricing.Energy
		if line.Printed.Item != pricing.Energy {
			item.Label.DE = line.Words()
		}
	case measure == pricing.KWh, line.IsBare() && line.Kind.OnHeat():
		item.Per = pricing.PerHeat
		if item.Key == pricing.Energy {
			item.Key = words.Levy.Key()
			if line.IsCredit() {
				item.Key = words.Rebate.Key()
			}
		}
	case measure == pricing.KW:
		item.Per = pricing.PerCapacity
	case measure != pricing.Count:
		item.Per = pricing.PerQuantity
	case line.Price.Unit.ByTime(), !line.Price.Known() && namesStandingCharge:
		item.Per = pricing.PerConnection
	default:
		item.Per, item.VATFree = pricing.PerEvent, line.Kind.IsDamages()
	}
	if item.Unit == "" {
		item.Unit = pricing.Euros
	}
	return item
}
