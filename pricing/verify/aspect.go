package verify

import (
	"iter"
	"slices"

	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Topic names an aspect of a bill. Topics and standings are part of the API.
type Topic string

// The topics. Quantities are heat, kW, meters and days. The level is that of the price against the market.
const (
	OfArithmetic Topic = "arithmetic"
	OfQuantities Topic = "quantities"
	OfPrices     Topic = "prices"
	OfVAT        Topic = "vat"
	OfRelief     Topic = "relief"
	OfLevel      Topic = "level"
)

// The topics of a landlord's statement alone: how it divides the costs, what it counts among them, the CO₂ share, and when it came.
const (
	OfSplit Topic = "split"
	OfCosts Topic = "costs"
	OfCO2   Topic = "co2"
	OfDates Topic = "dates"
)

// topics are in the order in which a result shows them.
var topics = [...]Topic{OfArithmetic, OfQuantities, OfPrices, OfVAT, OfSplit, OfCosts, OfCO2, OfRelief, OfDates, OfLevel}

// Standing says how an aspect came out.
type Standing string

// The standings.
const (
	Sound      Standing = "ok"
	NotChecked Standing = "unchecked"
	InQuestion Standing = "question"
	AtFault    Standing = "fault"
)

var fromBestToWorst = []Standing{"", Sound, NotChecked, InQuestion, AtFault}

func (s Standing) worseThan(other Standing) bool {
	return slices.Index(fromBestToWorst, s) > slices.Index(fromBestToWorst, other)
}

// Aspect is the worst standing that applies to a topic, with the gross euros concerned.
type Aspect struct {
	Status Standing    `json:"status"`
	Amount exact.Money `json:"amount,omitzero"`
}

// Aspects say what was really checked. Relief is left out where none applies, and a
// result that was stored in format 1 has no aspects at all.
type Aspects struct {
	Arithmetic Aspect `json:"arithmetic,omitzero"`
	Quantities Aspect `json:"quantities,omitzero"`
	Prices     Aspect `json:"prices,omitzero"`
	VAT        Aspect `json:"vat,omitzero"`
	Relief     Aspect `json:"relief,omitzero"`
	Level      Aspect `json:"level,omitzero"`
	Split      Aspect `json:"split,omitzero"`
	Costs      Aspect `json:"costs,omitzero"`
	CO2        Aspect `json:"co2,omitzero"`
	Dates      Aspect `json:"dates,omitzero"`
}

func (a *Aspects) of(topic Topic) *Aspect {
	inOrder := [...]*Aspect{&a.Arithmetic, &a.Quantities, &a.Prices, &a.VAT, &a.Split, &a.Costs, &a.CO2, &a.Relief, &a.Dates, &a.Level}
	return inOrder[slices.Index(topics[:], topic)]
}

// Raise gives a topic a standing, unless it has a worse one. Amounts of the same standing add up.
func (a *Aspects) Raise(topic Topic, standing Standing, amount exact.Money) {
	aspect := a.of(topic)
	if standing.worseThan(aspect.Status) {
		*aspect = Aspect{Status: standing}
	}
	if standing == aspect.Status && amount.Known() {
		aspect.Amount = aspect.Amount.Add(amount)
	}
}

// All yields the aspects that apply.
func (a Aspects) All() iter.Seq2[Topic, Aspect] {
	return func(yield func(Topic, Aspect) bool) {
		for _, topic := range topics {
			if aspect := *a.of(topic); aspect.Status != "" && !yield(topic, aspect) {
				return
			}
		}
	}
}

// Worst returns the fault or else the question with the most euros. Without either it is the
// first of arithmetic and prices that is unchecked. It is Sound only if both of these are.
func (a Aspects) Worst() (worst Topic, aspect Aspect) {
	for topic, next := range a.All() {
		larger := next.Status == aspect.Status && next.Amount.Abs().Cmp(aspect.Amount.Abs()) > 0
		if next.Status.worseThan(NotChecked) && (next.Status.worseThan(aspect.Status) || larger) {
			worst, aspect = topic, next
		}
	}
	switch {
	case worst != "", a.Arithmetic.Status == "":
		return worst, aspect
	case a.Arithmetic.Status == Sound && a.Prices.Status != Sound:
		return OfPrices, a.Prices
	}
	return OfArithmetic, a.Arithmetic
}
