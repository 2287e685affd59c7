// Package habit prices a charge as billing systems do: they round on the way.
// Each way gives one amount, so none allows more than its own arithmetic.
package habit

import (
	"slices"

	"github.com/waermecheck/waermecheck/pricing"
)

// Way is a set of habits. The zero value is the exact arithmetic.
type Way struct {
	Days     Days
	Thirty   Thirty
	Rounding Rounding
	// Places belongs to the roundings of a share, of months and of a quantity.
	Places int32
	Gross  Gross
}

// Days says which days of a charge are counted.
type Days int

// A period from reading day to reading day is one day less. From MonthAtStart on, a started month is billed in full.
const (
	AllDays Days = iota
	LessAtStart
	LessAtEnd
	LessInEach
	MonthAtStart
	MonthAtEnd
	MonthAtBoth
	WholeMonths
)

// Thirty is a way to count 30 days to each month and 360 to the year.
type Thirty int

// A part month counts its own days, or as if the month ended on the 30th.
const (
	NotThirty Thirty = iota
	OwnDays
	ToThe30th
)

// Rounding says what is rounded before the amount is.
type Rounding int

// The roundings. StatedMonths takes the months that an undated line prints.
const (
	Exact Rounding = iota
	MonthlyPrice
	MonthlyAmount
	Share
	Months
	StatedMonths
	Quantity
)

// Gross names the rounded gross price that a bill is computed from.
type Gross int

// Where the net price is itself rounded from the gross one, that may be a step below or above ours.
const (
	FromNet Gross = iota
	TwoPlaces
	SamePlaces
	StepBelow
	StepAbove
	AsOnSheet
)

// NeedsTerm reports whether only a term of the contract allows the way.
func (w Way) NeedsTerm() bool { return w.Days >= MonthAtStart }

// Size counts the habits in the way.
func (w Way) Size() (habits int) {
	for _, has := range [...]bool{w.Days != AllDays, w.Thirty != NotThirty, w.Rounding != Exact, w.Gross != FromNet} {
		if has {
			habits++
		}
	}
	return habits
}

// Names lists the way's habits as a result names them.
func (w Way) Names() (names []pricing.Habit) {
	switch {
	case w.NeedsTerm():
		names = append(names, pricing.StartedMonth)
	case w.Days != AllDays:
		names = append(names, pricing.ReadingDays)
	}
	if w.Thirty != NotThirty {
		names = append(names, pricing.ThirtyDayMonths)
	}
	if w.Gross != FromNet {
		names = append(names, pricing.FromGrossPrices)
	}
	if w.Rounding != Exact {
		names = append(names, roundingNames[w.Rounding])
	}
	return names
}

var roundingNames = map[Rounding]pricing.Habit{
	MonthlyPrice: pricing.MonthlyPriceRounded, MonthlyAmount: pricing.MonthlyAmountRounded, Quantity: pricing.QuantityRounded,
	Share: pricing.ShareRounded, Months: pricing.ShareRounded, StatedMonths: pricing.ShareRounded,
}

var (
	grossPrices = []Gross{FromNet, TwoPlaces, SamePlaces, StepBelow, StepAbove, AsOnSheet}
	timeRounded = []Way{
		{}, {Rounding: MonthlyPrice}, {Rounding: MonthlyAmount}, {Rounding: StatedMonths},
		{Rounding: Share, Places: 3}, {Rounding: Share, Places: 4}, {Rounding: Share, Places: 5}, {Rounding: Share, Places: 6},
		{Rounding: Months, Places: 2}, {Rounding: Months, Places: 3},
	}
	heatRounded = []Way{{}, {Rounding: Quantity, Places: 2}, {Rounding: Quantity, Places: 1}, {Rounding: Quantity}}

	byTime  = combine([]Days{AllDays, LessAtStart, LessAtEnd, LessInEach}, []Thirty{NotThirty, ToThe30th, OwnDays}, timeRounded, grossPrices)
	metered = combine([]Days{AllDays}, []Thirty{NotThirty}, heatRounded, grossPrices)
	started = combine([]Days{MonthAtStart, MonthAtEnd, MonthAtBoth, WholeMonths}, []Thirty{NotThirty}, timeRounded[:3], grossPrices[:1])
)

// mostHabits limits a way. With more at once, nearly any amount close to the right one would pass.
const mostHabits = 2

// combine lists the ways, the plainest first.
func combine(days []Days, thirties []Thirty, roundings []Way, prices []Gross) (ways []Way) {
	for _, price := range prices {
		for _, day := range days {
			for _, thirty := range thirties {
				for _, w := range roundings {
					w.Days, w.Thirty, w.Gross = day, thirty, price
					if w.Size() > 0 && w.Size() <= mostHabits {
						ways = append(ways, w)
					}
				}
			}
		}
	}
	slices.SortStableFunc(ways, func(a, b Way) int { return a.Size() - b.Size() })
	return ways
}

// Lawful lists the ways that need no term of the contract, for prices in a unit.
func Lawful(unit pricing.PriceUnit) []Way {
	switch {
	case unit.ByTime():
		return byTime
	case unit == pricing.Euros:
		return nil
	}
	return metered
}

// Started lists the ways that bill a started month in full.
func Started() []Way { return started }
