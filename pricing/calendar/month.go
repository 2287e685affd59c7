package calendar

import "time"

// Month is a month of a year. Adding 1 gives the next. The zero value means no month.
type Month int32

// MonthOf returns a month.
func MonthOf(year int, month time.Month) Month { return Month(year*12 + int(month) - 1) }

// Year returns the month's year.
func (m Month) Year() int { return int(m) / 12 }

// OfYear returns January to December.
func (m Month) OfYear() time.Month { return time.Month(m%12 + 1) }

// First returns the month's first day.
func (m Month) First() Date { return On(m.Year(), m.OfYear(), 1) }

// Days returns the month's length.
func (m Month) Days() int {
	if m.OfYear() == time.February && DaysInYear(m.Year()) == 366 {
		return 29
	}
	return [12]int{31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}[m%12]
}

// Period returns the month's days.
func (m Month) Period() Period {
	first := m.First()
	return Period{first, first + Date(m.Days()-1)}
}

// DaysInYear returns 365 or 366.
func DaysInYear(year int) int {
	if year%4 == 0 && (year%100 != 0 || year%400 == 0) {
		return 366
	}
	return 365
}

func (m Month) String() string { return m.First().String()[:7] }

// MarshalText implements encoding.TextMarshaler.
func (m Month) MarshalText() ([]byte, error) { return []byte(m.String()), nil }

// UnmarshalText reads a month such as "2025-07".
func (m *Month) UnmarshalText(b []byte) error {
	first, err := Parse(string(b) + "-01")
	*m = first.Month()
	return err
}
