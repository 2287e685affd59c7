package verify

import (
	"cmp"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// billed is a supplier's line, placed in the tariff and the calendar.
type billed struct {
	pricing.SupplierLine
	item *pricing.Item // nil for free text
	row  string
	// dated is false while the period is only the whole bill's.
	dated bool
	state state
}

type state int

const (
	compared state = iota
	asBilled
	duplicate
)

// readLines finds each supplier's line its item, days and row.
func (r *run) readLines() {
	c := r.check
	r.theirs = make([]billed, len(c.Supplier.Lines))
	for i, line := range c.Supplier.Lines {
		b := billed{SupplierLine: line, dated: line.From != 0 || line.To != 0}
		b.item, b.row = r.itemOf(line.Item)
		if b.item != nil && b.item.Per == pricing.PerEvent {
			b.From, b.To = cmp.Or(b.From, b.To), cmp.Or(b.To, b.From)
		}
		b.From = cmp.Or(b.From, min(c.From, cmp.Or(b.To, c.From)))
		b.To = cmp.Or(b.To, max(c.To, b.From))
		if b.item != nil && b.Quantity.Known() && b.Quantity.Unit == pricing.Count {
			b.Quantity.Unit = cmp.Or(b.Price.Unit, b.item.Unit).Of()
		}
		r.theirs[i] = b
	}
	for _, item := range r.tariff.Items {
		if item.Per != pricing.PerEvent {
			r.dateLines(item)
			r.giveRows(item)
		}
	}
}

// itemOf also knows an item by its label, and an own tariff's meter with or without its size.
func (r *run) itemOf(key pricing.Key) (*pricing.Item, string) {
	item, row := r.tariff.Item(key)
	if item == nil {
		name, _ := key.Split()
		for _, other := range r.tariff.Items {
			own, _ := pricing.Key(other.Key).Split()
			if text := strings.TrimSpace(string(key)); (own == name && name == text) || strings.EqualFold(text, other.Key) ||
				strings.EqualFold(text, other.Label.DE) || strings.EqualFold(text, other.Label.EN) {
				return other, ""
			}
		}
		return nil, ""
	}
	if size, err := exact.Parse(row); err == nil && item.Sizes != nil {
		row, _ = item.SizeRow(size)
	}
	if !item.HasRow(row) {
		row = ""
	}
	return item, row
}

// linesOf returns the compared lines of an item, in the order of the bill.
func (r *run) linesOf(item *pricing.Item) []*billed {
	var lines []*billed
	for i := range r.theirs {
		if b := &r.theirs[i]; b.item == item && b.state == compared {
			lines = append(lines, b)
		}
	}
	return lines
}

// dateLines gives undated lines the days of our segments, where their number and prices leave no doubt.
func (r *run) dateLines(item *pricing.Item) {
	all := r.linesOf(item)
	if len(all) < 2 || slices.ContainsFunc(all, func(b *billed) bool { return b.dated || !b.Price.Known() }) {
		return
	}
	var segments []calendar.Period
	for _, s := range r.plan.Segments(pricing.SplitVAT) {
		segments = append(segments, s.Period)
	}
	for _, row := range append([]string{""}, item.Rows()...) {
		lines := slices.DeleteFunc(slices.Clone(all), func(b *billed) bool { return b.row != row || b.dated })
		owed := r.plan.Rows(item, r.check.Period)
		if len(lines) < 2 || (row == "" && len(owed) > 1) {
			continue
		}
		priced := cmp.Or(row, append(owed, "")[0])
		for _, periods := range [][]calendar.Period{segments, r.plan.Book.Runs(item, r.check.Period)} {
			if r.dateInOrder(lines, periods, priced) {
				break
			}
		}
	}
}

func (r *run) dateInOrder(lines []*billed, periods []calendar.Period, row string) bool {
	if len(lines) != len(periods) {
		return false
	}
	// A line goes to the first free period that has its price; the others follow in order.
	placed := make([]*billed, len(periods))
	var rest []*billed
	for _, line := range lines {
		at := -1
		for i, p := range periods {
			if rate := r.plan.Book.Rate(line.item, row, p.From); placed[i] == nil && rate != nil && rate.Price.Same(line.Price) {
				at = i
				break
			}
		}
		if at < 0 {
			rest = append(rest, line)
		} else {
			placed[at] = line
		}
	}
	for i, line := range placed {
		if line == nil {
			line, rest = rest[0], rest[1:]
		}
		line.Period, line.dated = periods[i], true
	}
	return true
}

// giveRows gives lines without a row one, where the rows owed on their days leave no doubt.
func (r *run) giveRows(item *pricing.Item) {
	if len(item.Rows()) < 2 {
		return
	}
	byDays := map[calendar.Period][]*billed{}
	for _, b := range r.linesOf(item) {
		if b.row == "" {
			byDays[b.Period] = append(byDays[b.Period], b)
		}
	}
	for days, lines := range byDays {
		rows := r.plan.Rows(item, days)
		if len(rows) != len(lines) {
			continue
		}
		var rest []*billed
		for _, b := range lines {
			at := slices.IndexFunc(rows, func(row string) bool {
				rate := r.plan.Book.Rate(item, row, max(days.From, r.check.From))
				return rate != nil && b.Price.Known() && rate.Price.Same(b.Price)
			})
			if at < 0 {
				rest = append(rest, b)
			} else {
				b.row, rows = rows[at], slices.Delete(rows, at, at+1)
			}
		}
		// Meter sizes come in any order, so without a price nothing tells them apart.
		for i, b := range rest {
			if len(rest) == 1 || (b.Price.Known() && item.Per != pricing.PerMeter) {
				b.row = rows[i]
			}
		}
	}
}

// name says what a line is about.
func (r *run) name(b *billed) pricing.Name {
	if b.item == nil {
		return pricing.Name{Item: b.Item}
	}
	return r.tariff.NameOf(b.item, b.row)
}

// ownRate is the VAT rate of a line that has no counterpart of ours.
func (r *run) ownRate(b *billed, method pricing.VATMethod) law.VATRate {
	switch {
	case b.VATRate != nil:
		return *b.VATRate
	case b.item != nil && b.item.VATFree:
		return 0
	case method == pricing.EndOfPeriod:
		return law.VATOn(r.check.To)
	}
	return law.VATOn(b.To)
}

// lineKey is equal for two lines that say the same.
type lineKey struct {
	item pricing.Key
	calendar.Period
	net int
}

func (b *billed) key() lineKey { return lineKey{b.Item, b.Period, b.Net.InCents()} }

// repeats returns the lines that say the same as an earlier one.
func repeats(lines []*billed) []*billed {
	if len(lines) < 2 {
		return nil
	}
	var again []*billed
	seen := make(map[lineKey]bool, len(lines))
	for _, b := range lines {
		if seen[b.key()] && b.Net.Sign() != 0 {
			again = append(again, b)
		}
		seen[b.key()] = true
	}
	return again
}
