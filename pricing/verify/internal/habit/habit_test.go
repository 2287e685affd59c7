package habit_test

import (
	"slices"
	"testing"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed/billedtest"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/habit"
)

// charges are made up: 12.345 MWh at 100 €, and 12 kW at 47.22 € a year for the 170 days from 15 July.
func charges(t *testing.T) (s habit.Setting, energy, capacity *habit.Piece) {
	t.Helper()
	const days = `"from":"2025-07-15","to":"2025-12-31"`
	r := billedtest.Alone(t, days+`,"capacity":"12 kW","heat":[{`+days+`,"amount":"12.345 MWh"}],
		"price_periods":[{`+days+`,"prices":{"energy":"100 EUR/MWh","capacity":"47.22 EUR/kW/year"}}]`)
	bill := r.Bill(pricing.Method{})
	s = habit.Setting{Plan: r.Plan, DayCount: pricing.BillingYear}
	return s, &habit.Piece{Charge: bill.Charges[0]}, &habit.Piece{Charge: bill.Charges[1]}
}

// A year of the capacity is 566.64 €.
func TestEachWayGivesItsOwnArithmetic(t *testing.T) {
	s, energy, capacity := charges(t)
	for _, c := range []struct {
		arithmetic string
		piece      *habit.Piece
		way        habit.Way
		want       string
	}{
		{"566.64 × 170/365", capacity, habit.Way{}, "263.91"},
		{"566.64 × 169/365", capacity, habit.Way{Days: habit.LessAtStart}, "262.36"},
		{"566.64 × 184/365", capacity, habit.Way{Days: habit.MonthAtStart}, "285.65"},
		{"566.64 × 6/12", capacity, habit.Way{Days: habit.WholeMonths}, "283.32"},
		{"566.64 × 167/360", capacity, habit.Way{Thirty: habit.OwnDays}, "262.86"},
		{"566.64 × 166/360", capacity, habit.Way{Thirty: habit.ToThe30th}, "261.28"},
		{"566.64 × 0.466", capacity, habit.Way{Rounding: habit.Share, Places: 3}, "264.05"},
		{"566.64 × 5.59/12", capacity, habit.Way{Rounding: habit.Months, Places: 2}, "263.96"},
		{"12 × 3.94 × 12 × 170/365", capacity, habit.Way{Rounding: habit.MonthlyPrice}, "264.25"},
		{"12 × 56.19 / 1.19 × 170/365", capacity, habit.Way{Gross: habit.TwoPlaces}, "263.91"},
		{"12.345 × 100", energy, habit.Way{}, "1234.50"},
		{"12.35 × 100", energy, habit.Way{Rounding: habit.Quantity, Places: 2}, "1235.00"},
		{"12.345 × 100, as whole MWh are no habit", energy, habit.Way{Rounding: habit.Quantity}, "1234.50"},
		{"12.345 × 100, whatever the days", energy, habit.Way{Days: habit.LessInEach}, "1234.50"},
	} {
		got := s.Net(c.way, c.piece)
		if got.String() != c.want {
			t.Errorf("%s: got %s, want %s", c.arithmetic, got, c.want)
		}
	}
}

func TestReachCoversEveryLawfulWay(t *testing.T) {
	s, energy, capacity := charges(t)
	for _, piece := range []*habit.Piece{energy, capacity} {
		reach := s.Reach(&piece.Charge)
		for _, way := range habit.Lawful(piece.Rate.Price.Unit) {
			moved := s.Net(way, piece).Sub(piece.Net)
			if !reach.Allows(moved, 1) {
				t.Errorf("%+v moves %s by %s, beyond %v", way, piece.Item.Key, moved, reach)
			}
		}
	}
}

func TestLawfulWaysHaveOneOrTwoHabitsAndNeedNoTerm(t *testing.T) {
	ways := habit.Lawful(pricing.PerKWYear)
	if len(ways) == 0 || !slices.IsSortedFunc(ways, func(a, b habit.Way) int { return a.Size() - b.Size() }) {
		t.Fatal("the plainest ways do not come first")
	}
	for _, way := range ways {
		names := way.Names()
		if len(names) < 1 || len(names) > 2 || slices.Contains(names, "") || way.NeedsTerm() {
			t.Errorf("%+v is named %q", way, names)
		}
	}
	for _, way := range habit.Started() {
		if !way.NeedsTerm() || way.Names()[0] != pricing.StartedMonth {
			t.Errorf("%+v passes as lawful", way)
		}
	}
	if len(habit.Lawful(pricing.Euros)) > 0 {
		t.Error("a fee has nothing to round")
	}
}
