package law_test

import (
	"testing"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/law"
)

func day(iso string) calendar.Date {
	d, _ := calendar.Parse(iso)
	return d
}

func TestVATOnAndBesideEachChange(t *testing.T) {
	for iso, want := range map[string]law.VATRate{
		"2020-06-30": 19, "2020-07-01": 16, "2020-12-31": 16, "2021-01-01": 19, "2022-09-30": 19, "2022-10-01": 7, "2024-03-31": 7, "2024-04-01": 19,
	} {
		if got := law.VATOn(day(iso)); got != want {
			t.Errorf("%s: %d, want %d", iso, got, want)
		}
	}
}

func TestDatesAtMonthsEnds(t *testing.T) {
	for _, c := range []struct {
		got  calendar.Date
		want string
	}{
		{law.CO2Refund.From(day("2024-02-29")).Date, "2025-02-28"},
		{law.CapacityCutFrom(day("2027-01-03")), "2027-01-31"},
		{law.CapacityCutFrom(day("2027-01-04")), "2027-02-28"},
	} {
		if c.got.String() != c.want {
			t.Errorf("%s, want %s", c.got, c.want)
		}
	}
}
