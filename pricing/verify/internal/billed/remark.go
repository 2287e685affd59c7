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
	// NoFigures marks an amount that nothing lets us work out again.
	NoFigures Reason = iota
	OutsidePeriod
	AtCost
	NewWage
	NotEntered
	FeeMultiple
	LevyEnded
	// RaisedCapacity marks more kW than the contract has, which a minimum or a started kW would explain.
	RaisedCapacity
	// MoreThanEnergy marks a levy on more heat than the energy lines have.
	MoreThanEnergy
	// CoarseQuantity marks whole MWh that give the amount only with places that the bill does not print.
	CoarseQuantity
	// MayRepeat marks a line that repeats another, unless dates that we were not given tell them apart.
	MayRepeat
	NotOnPartialSheet
	// BesideSheet marks a charge that is often owed though no sheet lists it.
	BesideSheet
)

// Remark records what was taken from a line on trust.
type Remark struct {
	Reason Reason
	Line   *Line
	calendar.Period
	// Net is the amount that rests on it.
	Net exact.Money
	// Quantity is the one that was taken.
	Quantity pricing.Quantity
	// OurQuantity and OurPrice are what the line's figure replaced.
	OurQuantity pricing.Quantity
	OurPrice    pricing.Price
}

func remarkOn(line *Line, reason Reason) Remark {
	return Remark{Reason: reason, Line: line, Period: line.Period, Net: line.Net}
}
