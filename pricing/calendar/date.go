// Package calendar has calendar days, months and periods, without clocks or zones.
package calendar

import (
	"strconv"
	"time"

	"github.com/waermecheck/waermecheck/pricing/problem"
)

// The years that input may name. Anything else is a typing slip.
const (
	FirstYear = 1950
	LastYear  = 2099
)

// Date is a calendar day, counted from 1899-12-30 as spreadsheets do.
// Adding 1 gives the next day. The zero value means no date.
type Date int32

const unixEpoch = 25569

// On returns a date. Months and days past their end roll over.
func On(year int, month time.Month, day int) Date {
	return Date(time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Unix()/86400 + unixEpoch)
}

// Of returns the day of t in t's own zone.
func Of(t time.Time) Date { return On(t.Date()) }

// Checked is On for input: it refuses days that do not exist.
func Checked(year, month, day int) (Date, error) {
	if year < FirstYear || year > LastYear {
		return 0, problem.New(problem.NoSuchDate)
	}
	if month < 1 || month > 12 || day < 1 || day > MonthOf(year, time.Month(month)).Days() {
		return 0, problem.New(problem.NoSuchDate)
	}
	return On(year, time.Month(month), day), nil
}

// Parse reads an ISO date.
func Parse(s string) (Date, error) {
	if len(s) != 10 || s[4] != '-' || s[7] != '-' {
		return 0, problem.New(problem.NotADate)
	}
	year, errYear := strconv.ParseUint(s[:4], 10, 16)
	month, errMonth := strconv.ParseUint(s[5:7], 10, 8)
	day, errDay := strconv.ParseUint(s[8:], 10, 8)
	if errYear != nil || errMonth != nil || errDay != nil {
		return 0, problem.New(problem.NotADate)
	}
	return Checked(int(year), int(month), int(day))
}

// Time returns midnight UTC of the day.
func (d Date) Time() time.Time { return time.Unix((int64(d)-unixEpoch)*86400, 0).UTC() }

// Year returns the day's year.
func (d Date) Year() int { return d.Time().Year() }

// Day returns the day of the month.
func (d Date) Day() int { return d.Time().Day() }

// Month returns the month that the day lies in.
func (d Date) Month() Month {
	year, month, _ := d.Time().Date()
	return MonthOf(year, month)
}

// AddMonths returns the same day n months on, or that month's last day if it is shorter.
func (d Date) AddMonths(n int) Date {
	month := d.Month() + Month(n)
	return month.First() + Date(min(d.Day(), month.Days())-1)
}

// MonthsFrom returns the n months that begin on d.
func (d Date) MonthsFrom(n int) Period {
	end := d.AddMonths(n)
	if end.Day() == d.Day() {
		end--
	}
	return Period{d, end}
}

func (d Date) String() string {
	var buf [10]byte
	b, _ := d.AppendText(buf[:0])
	return string(b)
}

// AppendText implements encoding.TextAppender.
func (d Date) AppendText(b []byte) ([]byte, error) {
	year, month, day := d.Time().Date()
	b = strconv.AppendInt(b, int64(year), 10)
	return append(b, '-', '0'+byte(month/10), '0'+byte(month%10), '-', '0'+byte(day/10), '0'+byte(day%10)), nil
}

// MarshalText implements encoding.TextMarshaler.
func (d Date) MarshalText() ([]byte, error) { return d.AppendText(nil) }

// UnmarshalText implements encoding.TextUnmarshaler.
func (d *Date) UnmarshalText(b []byte) (err error) {
	*d, err = Parse(string(b))
	return err
}
