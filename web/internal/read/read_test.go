package read_test

import (
	"maps"
	"net/url"
	"reflect"
	"slices"
	"testing"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/reading"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/statement"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views"
	"github.com/waermecheck/waermecheck/web/internal/read"
)

func fields(t *testing.T, doubts ...reading.Doubt) url.Values {
	t.Helper()
	check, err := input.DecodeCheck([]byte(`{"tariff":"own","from":"2023-01-01","to":"2023-12-31","meters":["1.5"],
		"heat":[{"from":"2023-01-01","to":"2023-12-31","amount":"9 MWh"}],"relief":{"forecast":"10000 kWh"},
		"supplier":{"gross":"963.00","net":"900.00","lines":[{"label":"Wärme","net":"900.00"}]}}`))
	if err != nil {
		t.Fatal(err)
	}
	r := &reading.Reading{Check: check, Doubts: doubts, Tariffs: []string{"gone", "town"}, MissingPages: []int{2, 4}}
	return read.Fields(r, "ID")
}

func TestDoubtsMarkTheirFieldsUntilTheseChange(t *testing.T) {
	values := fields(t,
		reading.Doubt{Field: "heat[0].amount", Reason: "a"},
		reading.Doubt{Field: "meters[0]", Reason: "b"},
		reading.Doubt{Field: "supplier.lines[0].price", Reason: "c", Snippet: []byte("png")},
		reading.Doubt{Field: "supplier.gross", Reason: "d"},
		reading.Doubt{Field: "supplier.lines", Reason: "e"},
	)
	values.Set("s.gross", "964,00")
	want := map[string]views.Mark{
		"heat":         {Reason: "a"},
		"meter.0.size": {Reason: "b"},
		"line.0.price": {Reason: "c", Snippet: "/read/ID/snippets/2"},
	}
	if got := read.Marks(values); !reflect.DeepEqual(got, want) {
		t.Errorf("marks %v", got)
	}
}

func TestTheLinesAreCompleteUnlessTheyAreDoubted(t *testing.T) {
	if !fields(t).Has("s.complete") || fields(t, reading.Doubt{Field: "supplier.lines", Reason: "missing"}).Has("s.complete") {
		t.Error("completeness does not follow the doubt")
	}
}

func TestNotesTravelInTheFields(t *testing.T) {
	town := &pricing.Tariff{ID: "town"}
	find := func(id string) *pricing.Tariff { return map[string]*pricing.Tariff{"town": town}[id] }
	notes := read.Notes(fields(t, reading.Doubt{Field: "tariff", Reason: "not_heat"}), find)
	if !notes.NotHeat || !slices.Equal(notes.Tariffs, []*pricing.Tariff{town}) || !slices.Equal(notes.Missing, []string{"2", "4"}) {
		t.Errorf("notes %+v", notes)
	}
	if read.Notes(url.Values{"heat": {"5"}}, find) != nil {
		t.Error("a typed bill has notes")
	}
}

func TestAnErrorRestsOnReadFiguresUntilTheUserVouches(t *testing.T) {
	values := fields(t)
	wrongTotal := &verify.Result{Findings: []verify.Finding{{Cause: verify.WrongTotal}}}
	if got := read.Unvouched(values, wrongTotal); !slices.Equal(got, []string{"s.gross", "s.net"}) {
		t.Errorf("it rests on %v", got)
	}
	read.Vouch(values)
	if got := read.Unvouched(values, wrongTotal); got != nil || values.Get("s.gross") != "963,00" {
		t.Errorf("after vouching it rests on %v", got)
	}
	if got := slices.Collect(maps.Keys(read.ReliefMarks(values))); !slices.Equal(got, []string{"relief.forecast"}) {
		t.Errorf("the relief's page marks %v", got)
	}
}

func TestAStatementsDoubtsMarkItsRows(t *testing.T) {
	r := &reading.Reading{Statement: &statement.Statement{}, Doubts: []reading.Doubt{{Field: "building.costs[1].amount", Reason: "a"}}}
	got := read.Marks(read.StatementFields(r, "ID"))
	if !reflect.DeepEqual(got, map[string]views.Mark{"building.costs.1.amount": {Reason: "a"}}) {
		t.Errorf("marks %v", got)
	}
}
