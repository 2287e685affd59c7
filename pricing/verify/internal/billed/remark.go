package billed

import (
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Reason says why something was taken from a line.
type Reason int

// The reasons.
const (
	NoPrice Reason = iota
	OutsidePeriod
	AtCost
	NewWage
	NotEntered
)

// Remark records what was taken from a line on trust.
type Remark struct {
	Reason Reason
	Line   Line
	calendar.Period
	// Net is the amount that rests on it.
	Net exact.Money
	// Quantity is the one that was taken, and Price ours where the line's replaced it.
	Quantity pricing.Quantity
	Price    pricing.Price
}

func remarkOn(line *Line, reason Reason) Remark {
	return Remark{Reason: reason, Line: *line, Period: line.Period, Net: line.Net}
}
