package marks_test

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
	"github.com/waermecheck/waermecheck/web/internal/bill"
	"github.com/waermecheck/waermecheck/web/internal/marks"
	"github.com/waermecheck/waermecheck/web/internal/memory"
	"github.com/waermecheck/waermecheck/web/internal/site"
	statementform "github.com/waermecheck/waermecheck/web/internal/statement"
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
	return bill.FieldsOf(r, "ID")
}

func visit(hasReading bool) *site.Visit {
	return &site.Visit{Site: &site.Site{HasReading: func(memory.Key) bool { return hasReading }}}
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
	if got := marks.Of(visit(true), values); !reflect.DeepEqual(got, want) {
		t.Errorf("marks %v", got)
	}
	if got := marks.Of(visit(false), values)["line.0.price"]; got != (views.Mark{Reason: "c"}) {
		t.Errorf("once the reading is gone, the mark is %v", got)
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
	notes := marks.Notes(fields(t, reading.Doubt{Field: "tariff", Reason: "not_heat"}), find)
	if !notes.NotHeat || !slices.Equal(notes.Tariffs, []*pricing.Tariff{town}) || !slices.Equal(notes.Missing, []string{"2", "4"}) {
		t.Errorf("notes %+v", notes)
	}
	if marks.Notes(url.Values{"heat": {"5"}}, find) != nil {
		t.Error("a typed bill has notes")
	}
}

func TestAnErrorRestsOnReadFiguresUntilTheUserVouches(t *testing.T) {
	values := fields(t)
	wrongTotal := &verify.Result{Findings: []verify.Finding{{Cause: verify.WrongTotal}}}
	if got := marks.Unvouched(values, wrongTotal); !slices.Equal(got, []string{"s.gross", "s.net"}) {
		t.Errorf("it rests on %v", got)
	}
	marks.Vouch(values)
	if got := marks.Unvouched(values, wrongTotal); got != nil || values.Get("s.gross") != "963,00" {
		t.Errorf("after vouching it rests on %v", got)
	}
	if got := slices.Collect(maps.Keys(marks.OfRelief(visit(true), values))); !slices.Equal(got, []string{"relief.forecast"}) {
		t.Errorf("the relief's page marks %v", got)
	}
}

func TestAStatementsDoubtsMarkItsRows(t *testing.T) {
	r := &reading.Reading{Statement: &statement.Statement{}, Doubts: []reading.Doubt{{Field: "building.costs[1].amount", Reason: "a"}}}
	got := marks.Of(visit(true), statementform.FieldsOf(r, "ID"))
	if !reflect.DeepEqual(got, map[string]views.Mark{"building.costs.1.amount": {Reason: "a"}}) {
		t.Errorf("marks %v", got)
	}
}
