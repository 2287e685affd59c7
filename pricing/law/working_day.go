package law

import (
	"slices"
	"time"

	"github.com/rickar/cal/v2"
	"github.com/rickar/cal/v2/de"

	"github.com/waermecheck/waermecheck/pricing/calendar"
)

// holidays are those of all the states.
var holidays = slices.Concat(
	de.HolidaysBB, de.HolidaysBE, de.HolidaysBW, de.HolidaysBY, de.HolidaysHB, de.HolidaysHE, de.HolidaysHH, de.HolidaysMV,
	de.HolidaysNI, de.HolidaysNW, de.HolidaysRP, de.HolidaysSH, de.HolidaysSL, de.HolidaysSN, de.HolidaysST, de.HolidaysTH,
)

// toWorkingDay moves a last day off a weekend or a holiday (§ 193 BGB). The place is not known, so any state's holiday counts.
func toWorkingDay(day calendar.Date) calendar.Date {
	for isDayOff(day) {
		day++
	}
	return day
}

func isDayOff(day calendar.Date) bool {
	weekday := day.Time().Weekday()
	return weekday == time.Saturday || weekday == time.Sunday || slices.ContainsFunc(holidays, func(h *cal.Holiday) bool {
		date, _ := h.Calc(day.Year())
		return !date.IsZero() && calendar.On(date.Date()) == day
	})
}
