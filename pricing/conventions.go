package pricing

import (
	"cmp"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Conventions are the choices that no law fixes. In a check, an empty one is not pinned.
type Conventions struct {
	DayCount DayCount `json:"day_count,omitempty"`
	// BaseLoad is the per cent of the heat that does not follow the weather.
	BaseLoad exact.Number `json:"base_load,omitzero"`
	VAT      VATMethod    `json:"vat,omitempty"`
	Zones    ZoneMethod   `json:"zones,omitempty"`
}

// DayCount turns days into a share of a year.
type DayCount string

// The day counts.
const (
	BillingYear  DayCount = "billing_year"
	CalendarYear DayCount = "calendar_year"
	Days365      DayCount = "365"
	ByMonths     DayCount = "months"
)

// DayCounts lists them, the default first.
var DayCounts = []DayCount{BillingYear, CalendarYear, Days365, ByMonths}

// VATMethod says which day's rate applies.
type VATMethod string

// The VAT methods.
const (
	SplitVAT    VATMethod = "split"
	EndOfPeriod VATMethod = "end_of_period"
)

// ZoneMethod says how a limit on heat is spread over the period.
type ZoneMethod string

// The zone methods.
const (
	InOrder ZoneMethod = "in_order"
	ByTime  ZoneMethod = "by_time"
)

// The two base loads that a bill is tried with.
var (
	ByWeather = exact.Int(0)
	ByDays    = exact.Int(100)
)

// OrDefault fills in what is not pinned.
func (c Conventions) OrDefault() Conventions {
	if !c.BaseLoad.Known() {
		c.BaseLoad = ByWeather
	}
	return Conventions{cmp.Or(c.DayCount, BillingYear), c.BaseLoad, cmp.Or(c.VAT, SplitVAT), cmp.Or(c.Zones, InOrder)}
}

// monthParts is divisible by the length of every month.
const monthParts = 377_580

// Share returns the share of a year that p is. yearDays is the length of the
// twelve months that begin with the billing period.
func (d DayCount) Share(p calendar.Period, yearDays int) exact.Ratio {
	var parts int64
	switch d {
	case Days365:
		return exact.Ratio{Num: int64(p.Days()), Den: 365}
	case CalendarYear:
		if year := p.From.Year(); year == p.To.Year() {
			return exact.Ratio{Num: int64(p.Days()), Den: int64(calendar.DaysInYear(year))}
		}
		for month, days := range p.Months() {
			parts += int64(days * 365 * 366 / calendar.DaysInYear(month.Year()))
		}
		return exact.Ratio{Num: parts, Den: 365 * 366}.Reduced()
	case ByMonths:
		for month, days := range p.Months() {
			parts += int64(days * monthParts / month.Days())
		}
		months := exact.Ratio{Num: parts, Den: monthParts}.Reduced()
		return exact.Ratio{Num: months.Num, Den: months.Den * 12}
	default:
		return exact.Ratio{Num: int64(p.Days()), Den: int64(yearDays)}
	}
}
