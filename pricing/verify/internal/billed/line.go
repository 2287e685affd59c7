package billed

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
)

// Line is a supplier's line, placed in the tariff and the calendar.
type Line struct {
	// Key is the item as the customer gave it.
	Key pricing.Key
	// Item is nil for free text.
	Item *pricing.Item
	Row  string
	calendar.Period
	// Dated is false while the period is only the whole bill's.
	Dated    bool
	Quantity pricing.Quantity
	Price    pricing.Price
	Net      exact.Money
	VATRate  *law.VATRate
	Role     Role
}

// Role says what the comparison does with a line.
type Role int

// The roles.
const (
	Compared Role = iota
	AsBilled
	Duplicate
)

// Paired reports whether the line is held against charges of ours.
func (l *Line) Paired() bool { return l.Item != nil && l.Role == Compared }

// IsFee reports whether the line is a one-off charge of the tariff.
func (l *Line) IsFee() bool { return l.Item != nil && l.Item.Per == pricing.PerEvent }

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

// Repeats returns the lines that say the same as an earlier one.
func (all Lines) Repeats() Lines {
	if len(all) < 2 {
		return nil
	}
	type content struct {
		key pricing.Key
		calendar.Period
		cents int
	}
	var again Lines
	seen := make(map[content]bool, len(all))
	for _, line := range all {
		says := content{line.Key, line.Period, line.Net.InCents()}
		if seen[says] && line.Net.Sign() != 0 {
			again = append(again, line)
		}
		seen[says] = true
	}
	return again
}

func (all Lines) clone() Lines {
	copies := make(Lines, len(all))
	for i, line := range all {
		copies[i] = new(*line)
	}
	return copies
}
