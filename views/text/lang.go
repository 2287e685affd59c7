// Package text holds the German and English wording, and the formats of numbers and dates.
// Each sentence stands beside its translation, so neither can be missing.
package text

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Lang is a language of the site.
type Lang string

// The languages.
const (
	DE Lang = "de"
	EN Lang = "en"
)

// T picks a wording and puts the values in for its %s, in order.
func (l Lang) T(de, en string, values ...string) string {
	rest := de
	if l == EN {
		rest = en
	}
	if len(values) == 0 {
		return rest
	}
	var out strings.Builder
	out.Grow(len(rest) + 16*len(values))
	for _, value := range values {
		before, after, found := strings.Cut(rest, "%s")
		if !found {
			break
		}
		out.WriteString(before)
		out.WriteString(value)
		rest = after
	}
	out.WriteString(rest)
	return out.String()
}

// phrase is a wording in both languages, for tables.
type phrase struct{ de, en string }

func (l Lang) say(p phrase, values ...string) string { return l.T(p.de, p.en, values...) }

// Of picks from a tariff's own wording.
func (l Lang) Of(t pricing.Text) string {
	if l == EN && t.EN != "" {
		return t.EN
	}
	return t.DE
}

// nbsp keeps a number and its unit on one line.
const nbsp = "\u00a0"

// Number writes 18.400,5 or 18,400.5.
func (l Lang) Number(n exact.Number) string { return l.withUnit(n, "") }

func (l Lang) withUnit(n exact.Number, unit string) string {
	thousands, decimal := byte('.'), byte(',')
	if l == EN {
		thousands, decimal = decimal, thousands
	}
	digits, negative := bytes.CutPrefix(n.Append(make([]byte, 0, 32)), []byte("-"))
	whole, places, _ := bytes.Cut(digits, []byte("."))
	out := make([]byte, 0, 64)
	if negative {
		out = append(out, "−"...)
	}
	for i, digit := range whole {
		if i > 0 && (len(whole)-i)%3 == 0 {
			out = append(out, thousands)
		}
		out = append(out, digit)
	}
	if len(places) > 0 {
		out = append(append(out, decimal), places...)
	}
	if unit != "" {
		out = append(append(out, nbsp...), unit...)
	}
	return string(out)
}

// Int writes a count.
func (l Lang) Int(n int) string { return l.Number(exact.Int(n)) }

// Typed writes a number for a form field, as a German bill prints it but with nothing to misread.
func Typed(n exact.Number) string {
	if !n.Known() {
		return ""
	}
	return strings.Replace(n.String(), ".", ",", 1)
}

// Money writes 1.406,50 €.
func (l Lang) Money(m exact.Money) string { return l.withUnit(m.Number(), "€") }

// Signed is Money with a plus sign for a positive amount.
func (l Lang) Signed(m exact.Money) string {
	if m.Sign() > 0 {
		return "+" + l.Money(m)
	}
	return l.Money(m)
}

// Percent writes 19 %.
func (l Lang) Percent(n exact.Number) string { return l.withUnit(n, "%") }

// Unit writes a unit.
func Unit(u pricing.Unit) string {
	switch u {
	case pricing.CubicMetre:
		return "m³"
	case pricing.CubicMetresPerHour:
		return "m³/h"
	case pricing.SquareMetre:
		return "m²"
	default:
		return string(u)
	}
}

// Quantity writes 18.400 kWh.
func (l Lang) Quantity(q pricing.Quantity) string {
	if q.Known() && q.Unit == pricing.NominalWidth {
		return Unit(q.Unit) + nbsp + l.Number(q.Value)
	}
	return l.withUnit(q.Value, Unit(q.Unit))
}

var priceUnits = map[pricing.PriceUnit]phrase{
	pricing.PerKWh: {"€/kWh", "€/kWh"}, pricing.PerMWh: {"€/MWh", "€/MWh"}, pricing.PerGJ: {"€/GJ", "€/GJ"}, pricing.PerM3: {"€/m³", "€/m³"},
	pricing.CentsPerKWh: {"ct/kWh", "ct/kWh"}, pricing.PerKWYear: {"€/kW/Jahr", "€/kW/year"}, pricing.PerKWMonth: {"€/kW/Monat", "€/kW/month"},
	pricing.PerMJhYear: {"€/(MJ/h)/Jahr", "€/(MJ/h)/year"}, pricing.PerM2Year: {"€/m²/Jahr", "€/m²/year"}, pricing.PerM2Month: {"€/m²/Monat", "€/m²/month"},
	pricing.PerLitreYear: {"€/(l/h)/Jahr", "€/(l/h)/year"},
	pricing.PerYear:      {"€/Jahr", "€/year"},
	pricing.PerMonth:     {"€/Monat", "€/month"},
	pricing.Euros:        {"€", "€"},
}

// PriceUnit writes €/kW/Jahr.
func (l Lang) PriceUnit(u pricing.PriceUnit) string { return l.say(priceUnits[u]) }

// Price writes 8,235 ct/kWh, with two decimals at least.
func (l Lang) Price(p pricing.Price) string {
	if p.Value.Places() < 2 {
		p.Value = p.Value.Round(2)
	}
	return l.withUnit(p.Value, l.PriceUnit(p.Unit))
}

// Date writes 01.04.2026 or 1 Apr 2026.
func (l Lang) Date(d calendar.Date) string {
	if d == 0 {
		return ""
	}
	return string(l.appendDate(make([]byte, 0, 16), d))
}

func (l Lang) appendDate(b []byte, d calendar.Date) []byte {
	year, month, day := d.Time().Date()
	if l == EN {
		b = append(append(append(strconv.AppendInt(b, int64(day), 10), nbsp...), month.String()[:3]...), nbsp...)
	} else {
		b = append(b, '0'+byte(day/10), '0'+byte(day%10), '.', '0'+byte(month/10), '0'+byte(month%10), '.')
	}
	return strconv.AppendInt(b, int64(year), 10)
}

// Period writes two dates, or one for a single day.
func (l Lang) Period(p calendar.Period) string {
	if p.From == p.To {
		return l.Date(p.From)
	}
	return string(l.appendDate(append(l.appendDate(make([]byte, 0, 40), p.From), l.T(" bis ", " to ")...), p.To))
}

// Periods writes a list of periods.
func (l Lang) Periods(all []calendar.Period) string {
	texts := make([]string, len(all))
	for i, p := range all {
		texts[i] = l.Period(p)
	}
	return l.List(texts)
}

// List joins with commas and a last "and".
func (l Lang) List(texts []string) string {
	if len(texts) < 2 {
		return strings.Join(texts, "")
	}
	return strings.Join(texts[:len(texts)-1], ", ") + l.T(" und ", " and ") + texts[len(texts)-1]
}

var germanMonths = [12]string{"Januar", "Februar", "März", "April", "Mai", "Juni", "Juli", "August", "September", "Oktober", "November", "Dezember"}

// Month writes Juli 2025.
func (l Lang) Month(m calendar.Month) string {
	return l.T(germanMonths[m.OfYear()-1], m.OfYear().String()) + nbsp + strconv.Itoa(m.Year())
}

// Months writes an index's window.
func (l Lang) Months(m pricing.Months) string {
	return l.Month(m.From) + l.T(" bis ", " to ") + l.Month(m.To)
}

// DayOfYear writes "04-01" as 1. April.
func (l Lang) DayOfYear(day string) string {
	d, _ := calendar.Parse("2024-" + day) // the tariff was validated
	month := d.Time().Month()
	return strconv.Itoa(d.Day()) + l.T("."+nbsp+germanMonths[month-1], nbsp+month.String())
}

// Days writes 183 Tage.
func (l Lang) Days(n int) string {
	if n == 1 {
		return l.T("1 Tag", "1 day")
	}
	return l.Int(n) + nbsp + l.T("Tage", "days")
}
