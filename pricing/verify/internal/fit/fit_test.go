package fit_test

import (
	"testing"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed/billedtest"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/fit"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/habit"
)

// All bills are made up. The household owes 1,000 € for its heat and 500 € a year for its capacity.
var secondHalf = billedtest.Household("2024-07-01", "2024-12-31")

func fitCapacity(t *testing.T, fields, net string) *fit.Fit {
	t.Helper()
	lines := `,"supplier":{"lines":[{"item":"energy","net":"1000.00"},{"item":"capacity","net":"` + net + `"}]}`
	return fit.Lines(billedtest.OnSheet(t, fields+lines))
}

func capacityGroup(t *testing.T, f *fit.Fit) *fit.Group {
	t.Helper()
	for i, g := range f.Groups {
		if g.Item.Key == "capacity" {
			return &f.Groups[i]
		}
	}
	t.Fatal("no group holds the capacity")
	return nil
}

func TestLinesFindsTheSuppliersDayCount(t *testing.T) {
	for net, want := range map[string]pricing.DayCount{
		"252.05": pricing.BillingYear,  // 500 € × 184/365, which a count of 365 gives too
		"251.37": pricing.CalendarYear, // 500 € × 184/366
		"250.00": pricing.ByMonths,
	} {
		f := fitCapacity(t, secondHalf, net)
		g := capacityGroup(t, f)
		got := f.Bill.Method.DayCountOf(g.Item)
		if got != want || !g.Agrees() || len(f.Habits) > 0 {
			t.Errorf("%s: got %s, off by %s with %d habits; want %s", net, got, g.Off, len(f.Habits), want)
		}
	}
}

// 50 € a year are 4.17 € a month, which makes 500.40 € for 10 kW.
func TestLinesFindsARoundedMonthlyPrice(t *testing.T) {
	f := fitCapacity(t, billedtest.Household("2025-01-01", "2025-12-31"), "500.40")
	g := capacityGroup(t, f)
	found := f.Habits[g.Main()]
	if !g.Agrees() || found.Way.Rounding != habit.MonthlyPrice || found.Exact.String() != "500.00" {
		t.Errorf("off by %s under %+v", g.Off, found)
	}
}

func TestWhatNoConventionGivesStaysADifference(t *testing.T) {
	g := capacityGroup(t, fitCapacity(t, billedtest.Household("2025-01-01", "2025-12-31"), "530.00"))
	if g.Agrees() || g.Off.String() != "30.00" {
		t.Errorf("off by %s", g.Off)
	}
}

func TestAPinnedConventionIsNotSearched(t *testing.T) {
	f := fitCapacity(t, secondHalf+`,"conventions":{"day_count":"months"}`, "252.05")
	got := capacityGroup(t, f).Off
	if got.String() != "2.05" {
		t.Errorf("off by %s", got)
	}
}

func TestATotalTellsWhoLeftALineOut(t *testing.T) {
	for net, byCustomer := range map[string]bool{"1500.00": true, "1000.00": false} {
		supplier := `,"supplier":{"net":"` + net + `","lines":[{"item":"energy","net":"1000.00"}]}`
		f := fit.Lines(billedtest.OnSheet(t, billedtest.Household("2025-01-01", "2025-12-31")+supplier))
		if f.Partial != byCustomer || f.TheirTotals().Net.String() != net {
			t.Errorf("%s: partial is %t, and their lines come to %s", net, f.Partial, f.TheirTotals().Net)
		}
	}
}

// The heat costs 10 ct until June and 20 ct after. The table puts 5,833 kWh in the first half, and a split by days 4,959.
func TestWhereATotalStands(t *testing.T) {
	plain := fit.Plain(billedtest.Alone(t, billedtest.Household("2025-01-01", "2025-12-31")+`,"price_periods":[
		{"from":"2025-01-01","to":"2025-06-30","prices":{"energy":"10 ct/kWh"}},
		{"from":"2025-07-01","to":"2025-12-31","prices":{"energy":"20 ct/kWh"}}]`))
	for cents, want := range map[int]fit.Standing{
		1416_70: fit.Matched, // by the table
		1504_10: fit.Matched, // by days
		1380_00: fit.InRange, // 367 kWh moved from the table's, of 500 allowed
		1900_00: fit.Unusual, // 9,000 kWh in the second half
		2010_00: fit.Outside, // more than all the heat at 20 ct
	} {
		got := fit.ToTotal(plain, fit.Total{Net: exact.Cents(cents)}).Standing
		if got != want {
			t.Errorf("%s: got standing %d, want %d", exact.Cents(cents), got, want)
		}
	}
}
