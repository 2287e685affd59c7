package tally_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

const (
	year     = `"from":"2025-01-01","to":"2025-12-31"`
	tenCents = `"price_periods":[{` + year + `,"prices":{"energy":"10 ct/kWh"}}],`
)

// entry is a made-up bill for 10,000 kWh, so each cent of its price is 119 € gross.
func entry(t *testing.T, row tally.Row, contract string, cents int) *tally.Entry {
	t.Helper()
	line := fmt.Sprintf(`{"item":"energy","quantity":"10000 kWh","price":"%d ct/kWh","net":"%d.00"}`, cents, 100*cents)
	heat := `"heat":[{` + year + `,"amount":"10000 kWh"}]`
	c, err := input.DecodeCheck([]byte(`{"tariff":"own",` + year + `,` + heat + `,` + contract + `"supplier":{"lines":[` + line + `]}}`))
	if err != nil {
		t.Fatal(err)
	}
	r, err := verify.Check(c, nil)
	if err != nil {
		t.Fatal(err)
	}
	e := &tally.Entry{Row: row, Check: c}
	e.Finish(r)
	return e
}

func summaryOf(entries ...*tally.Entry) *tally.Summary {
	s := &tally.Summary{}
	for _, e := range entries {
		s.Add(e)
	}
	s.Close()
	return s
}

func TestSumsByVerdictBuildingAndCause(t *testing.T) {
	north, south := tally.Row{Building: "Nord"}, tally.Row{Building: "Süd"}
	s := summaryOf(
		entry(t, north, tenCents, 10),
		entry(t, north, tenCents, 9),
		entry(t, south, tenCents, 11),
		entry(t, south, tenCents, 11),
		&tally.Entry{Row: tally.Row{Verdict: tally.Failed}},
	)
	got := fmt.Sprint(s.Rows, s.Compared, s.Verdicts, s.Overcharged, s.Undercharged)
	if got != "5 4 map[error:1 matches:1 overcharged:2 undercharged:1] 238.00 -119.00" {
		t.Error(got)
	}
	if len(s.Buildings) != 2 || s.Buildings[0].Name != "Süd" || s.Buildings[0].Overcharged.String() != "238.00" {
		t.Errorf("the dearest building does not come first: %v", s.Buildings)
	}
	if len(s.Patterns) != 1 {
		t.Fatalf("only the 11 ct are shared, but the patterns are %v", s.Patterns)
	}
	p := s.Patterns[0]
	got = fmt.Sprintf("%s in %d bills: %s", p.Cause.Cause, p.Bills, p.Amount)
	if got != "price in 2 bills: 238.00" || !p.Theirs.Price.Value.Equal(exact.Int(11)) {
		t.Errorf("%s, at %s", got, p.Theirs.Price)
	}
}

func TestHiddenRepeatedAndDoubtfulRowsAccuseNobody(t *testing.T) {
	doubtful := entry(t, tally.Row{}, tenCents, 11)
	doubtful.Row.Doubtful = true
	s := summaryOf(doubtful, entry(t, tally.Row{Hidden: true}, tenCents, 11), entry(t, tally.Row{DuplicateOf: 2}, tenCents, 11))
	if s.Rows != 3 || s.Doubtful != 1 || s.Compared != 0 || s.Overcharged.Sign() != 0 || len(s.Patterns) > 0 {
		t.Errorf("got %+v", s)
	}
}

func TestAPriceIsOddOnlyBesideAMajority(t *testing.T) {
	alone := func(reference string, cents int) *tally.Entry {
		return entry(t, tally.Row{Reference: reference}, "", cents)
	}
	odd := summaryOf(alone("A", 12), alone("B", 14), alone("C", 12)).OddPrices
	if len(odd) != 1 {
		t.Fatalf("got %v", odd)
	}
	got := fmt.Sprint(odd[0].References, odd[0].Price, odd[0].Usual, odd[0].Others, odd[0].Net)
	if got != "[B] 14.00 ct/kWh 12.00 ct/kWh 2 200.00" {
		t.Error(got)
	}
	tie := summaryOf(alone("A", 12), alone("B", 14)).OddPrices
	if len(tie) > 0 {
		t.Errorf("one against one gives %v", tie)
	}
}

var rows = []tally.Row{
	{Reference: "WE 2", Building: "Nord", Verdict: verify.Matches, Difference: exact.Cents(1_00)},
	{Reference: "WE 1", Building: "Süd", Verdict: verify.Overcharged, Difference: exact.Cents(500_01)},
	{Reference: "Laden", Building: "Süd", Verdict: verify.Undercharged, Difference: exact.Cents(-50_00)},
	{Reference: "WE 3", Building: "Nord", Verdict: verify.Incomplete, Difference: exact.Cents(1_00)},
}

func TestFilterPicksAndSorts(t *testing.T) {
	for filter, want := range map[tally.Filter][]int{
		{}:                                     {1, 0, 3, 2},
		{Order: tally.ByReference}:             {2, 1, 0, 3},
		{Text: "SÜD", Order: tally.ByRow}:      {1, 2},
		{Text: "we", Building: "Süd"}:          {1},
		{Verdict: verify.Undercharged}:         {2},
		{Verdict: tally.Failed, Text: "Laden"}: nil,
	} {
		got := filter.Apply(rows)
		if !slices.Equal(got, want) {
			t.Errorf("%+v: got %v, want %v", filter, got, want)
		}
	}
}

func TestBinsIncludeTheirLimitAndLeaveOutIncompleteBills(t *testing.T) {
	var counts []int
	for _, bin := range tally.Differences(rows) {
		counts = append(counts, bin.Count)
	}
	// Up to −50, −1, 1, 10, 50, 100 and 500 €, and above.
	if !slices.Equal(counts, []int{1, 0, 1, 0, 0, 0, 0, 1}) {
		t.Errorf("got %v", counts)
	}
}
