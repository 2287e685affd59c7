package token

import (
	"regexp"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
)

// Time is a unit of time.
type Time int

// The units of time.
const (
	NoTime Time = iota
	Days
	Months
	Years
)

// Currency is what a price counts.
type Currency int

// The currencies.
const (
	NoCurrency Currency = iota
	Euros
	Cents
)

// Unit is a unit as printed. With a currency it is a price for each Of and Time; either may be missing.
type Unit struct {
	Currency Currency
	Of       pricing.Unit
	Time     Time
	// Pieces marks a count, and Percent a rate.
	Pieces, Percent bool
}

// Euro is the unit of an amount.
var Euro = Unit{Currency: Euros}

// IsPrice reports whether the unit can only be a price's.
func (u Unit) IsPrice() bool { return u.Currency != NoCurrency && u != Euro }

const (
	measures = `kwh|mwh|gj|kw|mj/h|kj/h|m³|m3|cbm|m²|m2|qm|l/h|kg`
	pieces   = `stück|stck|stk|st|zähler|we`
	times    = `jahren?|jahre?|jhr|monaten?|monate?|mon|mte?|mtl|tagen?|tage?|tg|year|months?|days?`
	per      = `(?: ?/ ?| je | pro | per )`
)

var (
	priceUnit = regexp.MustCompile(`(?i)^(€|euro|eur|cent|ct)\.?` +
		`(?:` + per + `\(?(` + measures + `|` + pieces + `)\.?\)?)?` +
		`(?:(?:` + per + `| und | u\. ?| ?[*·×x] ?| im )(36[056] ?tagen?|` + times + `|a|d)\.?\)?` +
		`|( ?p\. ?a\.?|a\b| jährlich)|( mtl\.?| monatlich))?`)
	plainUnit = regexp.MustCompile(`(?i)^(?:(` + measures + `)(?:_?th)?|(` + pieces + `)|(` + times + `|d)|(%|v\. ?H))\.?`)
	// What follows a unit is no further letter.
	continues = regexp.MustCompile(`^-?[\pL]`)
)

var measureUnits = map[string]pricing.Unit{
	"kwh": pricing.KWh, "mwh": pricing.MWh, "gj": pricing.GJ, "kw": pricing.KW, "mj/h": pricing.MJPerHour, "kj/h": pricing.KJPerHour,
	"m³": pricing.CubicMetre, "m3": pricing.CubicMetre, "cbm": pricing.CubicMetre,
	"m²": pricing.SquareMetre, "m2": pricing.SquareMetre, "qm": pricing.SquareMetre, "l/h": pricing.LitresPerHour, "kg": pricing.Kilogram,
}

func timeOf(word string) Time {
	word = strings.ToLower(word)
	switch {
	case word == "":
		return NoTime
	case word[0] == 'm':
		return Months
	case word[0] == 't' || word[0] == 'd':
		return Days
	}
	return Years
}

// scanUnit reads a unit at the start of a text. Pieces and times are ordinary words unless they follow a number.
func scanUnit(text string, afterNumber bool) (u Unit, length int) {
	m := priceUnit.FindStringSubmatch(text)
	if m != nil && !continues.MatchString(text[len(m[0]):]) {
		u = Unit{Currency: Euros, Of: measureUnits[strings.ToLower(m[2])], Time: timeOf(m[3])}
		u.Pieces = m[2] != "" && u.Of == pricing.Count
		if m[1][0] == 'c' || m[1][0] == 'C' {
			u.Currency = Cents
		}
		if m[4] != "" {
			u.Time = Years
		}
		if m[5] != "" {
			u.Time = Months
		}
		return u, len(m[0])
	}
	m = plainUnit.FindStringSubmatch(text)
	if m == nil || continues.MatchString(text[len(m[0]):]) || (m[1] == "" && !afterNumber) {
		return u, 0
	}
	return Unit{Of: measureUnits[strings.ToLower(m[1])], Pieces: m[2] != "", Time: timeOf(m[3]), Percent: m[4] != ""}, len(m[0])
}
