package billed

import (
	"cmp"
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/internal/words"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// Line is a supplier's line, placed in the tariff and the calendar.
type Line struct {
	// Printed is the line as the customer gave it.
	Printed *pricing.SupplierLine
	Kind    words.Kind
	Role    Role
	// Item is the tariff's for a compared line. Lines that the tariff does not price have one made from their words.
	Item *pricing.Item
	Row  string
	calendar.Period
	// Dated is false while the period is only the whole bill's.
	Dated bool
	// Length is the share of a year that an undated line states, if it fits the billing period.
	Length   exact.Ratio
	Quantity pricing.Quantity
	// Price and Net are without VAT. Gross is known where the bill prints the amount with it.
	Price      pricing.Price
	Net, Gross exact.Money
	VATRate    *law.VATRate

	// Own is what a free line is multiplied out from.
	Own Own
}

// Own holds the figures that a free line brings along, as far as the rest of the bill allows them.
type Own struct {
	calendar.Period
	Quantity pricing.Quantity
	Rate     *pricing.Rate
	// Unchecked marks a line whose figures do not give its amount a second time.
	Unchecked bool
	// Replaces is the tariff's item whose charges on the same days give way to the line.
	Replaces *pricing.Item
	// SharesDays marks a line that has given up the days for which another one charges too.
	SharesDays bool

	implied pricing.Quantity
}

// Role says what the comparison does with a line.
type Role int

// The roles.
const (
	// Compared lines are held against the tariff's charges.
	Compared Role = iota
	// Free lines are held against their own figures.
	Free
	// Unlisted lines charge for something that the price sheet does not have.
	Unlisted
	Duplicate
	// Cancelled lines come in pairs that add up to nothing.
	Cancelled
	// Aside lines are no charges: a sum, or an amount below the total.
	Aside
)

// Words are the line's label, or else its item.
func (l *Line) Words() string { return cmp.Or(l.Printed.Label, string(l.Printed.Item)) }

// Grouped reports whether the line stands in a group of the comparison.
func (l *Line) Grouped() bool { return l.Role <= Unlisted }

// IsFee reports whether the line is a one-off charge.
func (l *Line) IsFee() bool { return l.Item != nil && l.Item.Per == pricing.PerEvent }

// IsBare reports whether the line has nothing but its amount.
func (l *Line) IsBare() bool { return !l.Quantity.Known() && !l.Price.Known() }

// IsCredit reports whether the line lowers the bill, other than by taking a quantity back.
func (l *Line) IsCredit() bool { return l.Net.Sign() < 0 && l.Quantity.Value.Sign() >= 0 }

// Billed is the line's quantity: as printed, or as a free line's amount implies it.
func (l *Line) Billed() pricing.Quantity {
	if l.Quantity.Known() {
		return l.Quantity
	}
	return l.Own.implied
}

// CountsMonths reports whether the line shows that its supplier counts in whole months, however many it bills.
func (l *Line) CountsMonths() bool {
	if l.Printed.BilledMonths.Known() {
		return l.Printed.BilledMonths.IsWhole()
	}
	if l.Price.Unit.TimesAYear() != 12 || l.Printed.BilledDays.Known() || !l.Price.Known() {
		return false
	}
	quantity := l.Quantity
	if !quantity.Known() {
		quantity.Value = exact.One
	}
	month := l.Price.Cost(quantity, exact.Ratio{Num: 1, Den: 12}).InCents()
	return month > 0 && l.Net.InCents()%month == 0
}

// measure is the kind of unit that the line's figures count: kWh for all heat, kW for all power.
func (l *Line) measure() pricing.Unit {
	if l.Price.Known() {
		return l.Price.Unit.Of().Kind()
	}
	return l.Quantity.Unit.Kind()
}

// Lines are in the order of the bill.
type Lines []*Line

// Where returns the lines that pass a test.
func (all Lines) Where(passes func(*Line) bool) Lines {
	var kept Lines
	for _, line := range all {
		if passes(line) {
			kept = append(kept, line)
		}
	}
	return kept
}

// Any reports whether a line passes a test.
func (all Lines) Any(passes func(*Line) bool) bool { return slices.ContainsFunc(all, passes) }

// With returns the lines that have a role.
func (all Lines) With(role Role) Lines {
	return all.Where(func(line *Line) bool { return line.Role == role })
}

// Of returns the compared lines of an item.
func (all Lines) Of(item *pricing.Item) Lines {
	return all.Where(func(line *Line) bool { return line.Item == item && line.Role == Compared })
}

// Net adds the amounts up.
func (all Lines) Net() (sum exact.Money) {
	for _, line := range all {
		sum = sum.Add(line.Net)
	}
	return sum
}

// GroupBy sorts lines into sets with the same key, in the order of their first lines.
func GroupBy[K comparable](all Lines, key func(*Line) K) (sets []Lines) {
	at := map[K]int{}
	for _, line := range all {
		k := key(line)
		_, seen := at[k]
		if !seen {
			at[k] = len(sets)
			sets = append(sets, nil)
		}
		sets[at[k]] = append(sets[at[k]], line)
	}
	return sets
}

// DaysOf is the key for lines with the same dates.
func DaysOf(line *Line) calendar.Period { return line.Period }

func stemOf(line *Line) string { return words.Stem(line.Words()) }

// Repeats returns the lines that say the same as an earlier one.
func (all Lines) Repeats() (again Lines) {
	if len(all) < 2 {
		return nil
	}
	type content struct {
		item, label string
		calendar.Period
		cents int
	}
	seen := make(map[content]bool, len(all))
	for _, line := range all {
		says := content{string(line.Printed.Item), line.Printed.Label, line.Period, line.Net.InCents()}
		if seen[says] && line.Net.Sign() != 0 {
			again = append(again, line)
		}
		seen[says] = true
	}
	return again
}

func (all Lines) byDate() Lines {
	sorted := slices.Clone(all)
	slices.SortStableFunc(sorted, func(a, b *Line) int { return cmp.Compare(a.From, b.From) })
	return sorted
}

func (all Lines) clone() Lines {
	copies := make(Lines, len(all))
	for i, line := range all {
		copies[i] = new(*line)
	}
	return copies
}
