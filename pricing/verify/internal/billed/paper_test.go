package billed_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed"
	"github.com/waermecheck/waermecheck/pricing/verify/internal/billed/billedtest"
)

// All bills are made up. On the sheet, the household owes 1,000 € for its heat and 500 € a year for its capacity.
const (
	energy   = `{"label":"Arbeitspreis","quantity":"10000 kWh","price":"10 ct/kWh","net":"1000.00"}`
	capacity = `{"label":"Grundpreis","quantity":"10 kW","price":"50 EUR/kW/year","net":"500.00"}`
)

func linesIn(t *testing.T, year, lines string) *billed.Paper {
	t.Helper()
	return billedtest.OnSheet(t, billedtest.Household(year+"-01-01", year+"-12-31")+`,"supplier":{"lines":[`+lines+`]}`)
}

func wantEach(t *testing.T, r *billed.Paper, describe func(*billed.Line) string, want ...string) {
	t.Helper()
	var got []string
	for _, line := range r.Lines {
		got = append(got, describe(line))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func itemOf(line *billed.Line) string { return line.Item.Key }
func daysOf(line *billed.Line) string { return fmt.Sprint(line.From, " ", line.To) }

func TestLinesFindTheirItemsByWordsAndUnits(t *testing.T) {
	r := linesIn(t, "2025", `{"label":"Leistungspreis","net":"500.00"},{"label":"Pos. 2","price":"10 ct/kWh","net":"1000.00"}`)
	wantEach(t, r, itemOf, "capacity", "energy")
}

func TestTheRoleOfAFurtherLine(t *testing.T) {
	for _, c := range []struct {
		name, further string
		want          billed.Role
	}{
		{"a charge that the sheet lacks", `{"label":"Servicepauschale","net":"40.00"}`, billed.Unlisted},
		{"a credit", `{"label":"Treuebonus","net":"-40.00"}`, billed.Free},
		{"a sum", `{"label":"Zwischensumme","net":"1500.00"}`, billed.Aside},
		{"the heat once more", energy, billed.Duplicate},
		{"a line taken back", `{"label":"Grundpreis","quantity":"-10 kW","price":"50 EUR/kW/year","net":"-500.00"}`, billed.Cancelled},
	} {
		got := linesIn(t, "2025", energy+","+capacity+","+c.further).Lines[2].Role
		if got != c.want {
			t.Errorf("%s: got role %d, want %d", c.name, got, c.want)
		}
	}
}

func TestInstalmentsAmongTheLinesMoveBelowTheTotal(t *testing.T) {
	r := linesIn(t, "2025", energy+","+capacity+`,{"label":"Gezahlte Abschläge","net":"-1200.00"}`)
	if r.Check.Supplier.Prepaid.String() != "1200.00" || r.Lines[2].Role != billed.Aside {
		t.Errorf("prepaid is %s, and the line has role %d", r.Check.Supplier.Prepaid, r.Lines[2].Role)
	}
}

func TestALineOutsideThePeriodIsTakenWithARemark(t *testing.T) {
	r := linesIn(t, "2025", energy+","+capacity+`,{"label":"Grundpreis","from":"2024-12-01","to":"2024-12-31","net":"42.35"}`)
	isRemarked := slices.ContainsFunc(r.Remarks, func(remark billed.Remark) bool {
		return remark.Reason == billed.OutsidePeriod && remark.Line == r.Lines[2] && remark.Net.InCents() == 42_35
	})
	if !isRemarked {
		t.Errorf("the remarks are %v", r.Remarks)
	}
}

func TestUndatedLinesGoByTheirMonths(t *testing.T) {
	r := linesIn(t, "2025", `{"label":"Grundpreis","months":"4","net":"166.67"},{"label":"Grundpreis","months":"8","net":"333.33"}`)
	wantEach(t, r, daysOf, "2025-01-01 2025-04-30", "2025-05-01 2025-12-31")
}

func TestADayThatTwoLinesShareCountsOnce(t *testing.T) {
	r := linesIn(t, "2025", `{"label":"Grundpreis","from":"2025-01-01","to":"2025-06-30","net":"247.95"},
		{"label":"Grundpreis","from":"2025-06-30","to":"2025-12-31","net":"252.05"}`)
	wantEach(t, r, daysOf, "2025-01-01 2025-06-30", "2025-07-01 2025-12-31")
}

func TestAmountsThatAddUpToTheGrossTotalAreGross(t *testing.T) {
	r := billedtest.OnSheet(t, billedtest.Household("2025-01-01", "2025-12-31")+`,"supplier":{"gross":"1785.00","lines":[
		{"label":"Arbeitspreis","net":"1190.00"},{"label":"Grundpreis","net":"595.00"}]}`)
	wantEach(t, r, func(line *billed.Line) string { return line.Net.String() }, "1000.00", "500.00")
}

// The degree-day table would put 4,500 kWh in the first quarter.
func TestTheSuppliersSplitOfTheHeatIsTaken(t *testing.T) {
	r := linesIn(t, "2024", `{"label":"Arbeitspreis","from":"2024-01-01","to":"2024-03-31","quantity":"4000 kWh","net":"400.00"},
		{"label":"Arbeitspreis","from":"2024-04-01","to":"2024-12-31","quantity":"6000 kWh","net":"600.00"}`)
	split := r.Splits[r.Lines[0].Item]
	if len(split) != 2 || split[0].Amount.String() != "4000 kWh" || split[1].Amount.String() != "6000 kWh" {
		t.Errorf("the split is %v", split)
	}
}

// The sheet ends with 2025.
func TestALineGivesAPriceOnlyWhereTheSheetHasNone(t *testing.T) {
	const dearer = `{"label":"Arbeitspreis","quantity":"10000 kWh","price":"12 ct/kWh","net":"1200.00"},` + capacity
	for year, want := range map[string]string{"2025": "1500.00", "2026": "1700.00"} {
		bill := linesIn(t, year, dearer).Bill(pricing.Method{})
		if bill.Totals().Net.String() != want || len(bill.Gaps) > 0 {
			t.Errorf("%s: got %s with gaps %v, want %s", year, bill.Totals().Net, bill.Gaps, want)
		}
	}
}

// The levy is on the same 10,000 kWh.
func TestABillAloneGivesItsHeatAndCapacity(t *testing.T) {
	r := billedtest.Alone(t, `"from":"2025-01-01","to":"2025-12-31","supplier":{"lines":[`+energy+","+capacity+
		`,{"label":"Emissionspreis","quantity":"10000 kWh","price":"1 ct/kWh","net":"100.00"}]}`)
	if !r.StandsAlone || !r.HeatFromLines || !r.CapacityFromLines {
		t.Errorf("alone %t, heat from lines %t, capacity from lines %t", r.StandsAlone, r.HeatFromLines, r.CapacityFromLines)
	}
	got := fmt.Sprint(r.Check.TotalHeat(pricing.KWh), ", ", r.CapacityOn(r.Check.From))
	if got != "10000 kWh, 10 kW" {
		t.Error(got)
	}
}

func TestNewYearsEveToNewYearsEveMayBeOneYear(t *testing.T) {
	r := billedtest.OnSheet(t, billedtest.Household("2024-12-31", "2025-12-31"))
	year := calendar.Period{From: calendar.On(2025, 1, 1), To: calendar.On(2025, 12, 31)}
	shorter := billed.WithoutReadingDay(r.Check, r.Plan)
	if len(shorter) != 1 || shorter[0].Period != year || shorter[0].Heat[0].Period != year {
		t.Errorf("got %v", shorter)
	}
	if r.Check.Heat[0].From != year.From-1 {
		t.Error("the given check has changed")
	}
}
