package calendar_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

func day(t *testing.T, iso string) calendar.Date {
	t.Helper()
	d, err := calendar.Parse(iso)
	if err != nil {
		t.Fatalf("%s: %v", iso, err)
	}
	return d
}

// march returns days of March 2025. Days past 31 lie in April.
func march(from, to int) calendar.Period {
	return calendar.Period{From: calendar.On(2025, time.March, from), To: calendar.On(2025, time.March, to)}
}

func TestEveryDayAgreesWithTheStandardLibrary(t *testing.T) {
	d := calendar.On(calendar.FirstYear, time.January, 1)
	for at := time.Date(calendar.FirstYear, 1, 1, 0, 0, 0, 0, time.UTC); at.Year() <= calendar.LastYear; at = at.AddDate(0, 0, 1) {
		iso := at.Format(time.DateOnly)
		if d.String() != iso || day(t, iso) != d {
			t.Fatalf("%s is written as %s and read as %s", iso, d, day(t, iso))
		}
		lastOfMonth := at.AddDate(0, 1, -at.Day())
		if d.Month().Days() != lastOfMonth.Day() {
			t.Fatalf("the month of %s has %d days", iso, d.Month().Days())
		}
		d++
	}
}

// Spreadsheets give 1 January 2000 the serial number 36,526.
func TestADateIsASpreadsheetsSerialNumber(t *testing.T) {
	got := day(t, "2000-01-01")
	if got != 36_526 {
		t.Errorf("got %d", got)
	}
}

func TestOfTakesTheDayInTheTimesOwnZone(t *testing.T) {
	halfPastMidnight := time.Date(2026, 1, 1, 0, 30, 0, 0, time.FixedZone("CET", 3600))
	got := calendar.Of(halfPastMidnight)
	if got.String() != "2026-01-01" {
		t.Errorf("got %s", got)
	}
}

func TestParseTellsABadFormFromADayThatDoesNotExist(t *testing.T) {
	for text, want := range map[string]problem.Code{
		"":           problem.NotADate,
		"31.12.2025": problem.NotADate,
		"2025-1-1":   problem.NotADate,
		"2025-+1-01": problem.NotADate,
		"2025-02-29": problem.NoSuchDate,
		"2025-04-31": problem.NoSuchDate,
		"2025-13-01": problem.NoSuchDate,
		"2025-01-00": problem.NoSuchDate,
		"1949-12-31": problem.NoSuchDate,
		"2100-01-01": problem.NoSuchDate,
	} {
		_, err := calendar.Parse(text)
		problems, _ := problem.From(err)
		if len(problems) != 1 || problems[0].Code != want {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

// § 188 Abs. 2 and 3 BGB: a term ends on the day before its first day's number, or on the last day of a month that lacks it.
func TestMonthsFrom(t *testing.T) {
	for _, c := range []struct {
		from   string
		months int
		to     string
	}{
		{"2025-01-01", 12, "2025-12-31"},
		{"2025-04-15", 1, "2025-05-14"},
		{"2025-01-31", 1, "2025-02-28"},
		{"2024-01-31", 1, "2024-02-29"},
		{"2024-02-29", 12, "2025-02-28"},
		{"2023-03-01", 12, "2024-02-29"},
	} {
		got := day(t, c.from).MonthsFrom(c.months)
		if got.From.String() != c.from || got.To.String() != c.to {
			t.Errorf("%d months from %s: got %v, want to %s", c.months, c.from, got, c.to)
		}
	}
}

func TestBothEndsBelongToAPeriod(t *testing.T) {
	p := march(10, 20)
	if p.Days() != 11 || !p.Has(p.From) || !p.Has(p.To) || p.Has(p.To+1) {
		t.Errorf("%v has %d days, or the wrong ends", p, p.Days())
	}
	if !p.Overlaps(march(20, 25)) || p.Overlaps(march(21, 25)) {
		t.Error("one shared day is an overlap, and touching is none")
	}
	if !p.Covers(p) || p.Covers(march(10, 21)) {
		t.Error("a period covers itself, and no day more")
	}
	if p.Clip(march(15, 30)) != march(15, 20) || p.Clip(march(25, 30)).Days() != 0 {
		t.Error("Clip does not give the shared days")
	}
}

func TestCutIgnoresRepeatedAndOutlyingDays(t *testing.T) {
	p := march(10, 20)
	got := p.Cut([]calendar.Date{p.To, p.From + 5, p.From, p.From + 5, p.To + 1, p.From - 1})
	want := []calendar.Period{march(10, 14), march(15, 19), march(20, 20)}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestMergeJoinsWhatTouchesOrOverlaps(t *testing.T) {
	got := calendar.Merge([]calendar.Period{march(22, 25), march(11, 20), march(1, 10), march(12, 13)})
	want := []calendar.Period{march(1, 20), march(22, 25)}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestMonthsCountsTheDaysInEach(t *testing.T) {
	p := calendar.Period{From: day(t, "2023-12-30"), To: day(t, "2024-03-01")}
	got := fmt.Sprint(maps.Collect(p.Months()))
	if got != "map[2023-12:2 2024-01:31 2024-02:29 2024-03:1]" {
		t.Error(got)
	}
}
