package cells_test

import (
	"testing"

	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views/report/internal/cells"
	"github.com/waermecheck/waermecheck/views/report/internal/reporttest"
	"github.com/waermecheck/waermecheck/views/text"
)

func byHeader(t *testing.T, own []string, e *tally.Entry) map[string]cells.Cell {
	t.Helper()
	header, row := cells.BillHeader(text.EN, own), cells.Bill(text.EN, e)
	if len(header) != len(row) {
		t.Fatalf("%d headers stand over %d cells", len(header), len(row))
	}
	named := map[string]cells.Cell{}
	for i, name := range header {
		named[name.Text] = row[i]
	}
	return named
}

func TestABillsFiguresAreNumbersUnderTheirHeaders(t *testing.T) {
	e := reporttest.Overcharged(t, "WE 1")
	e.Area = exact.Int(70)
	row := byHeader(t, []string{"Objekt"}, e)
	for header, want := range map[string]string{
		"Row in the file":      "2",
		"Recomputed gross (€)": "1190",
		"Difference (€)":       "119",
		"Mixed price (ct/kWh)": "11.9",
		"Cost (€/m²)":          "17",
		"At stake (€)":         "119",
	} {
		if !row[header].Number.Equal(exact.Must(want)) {
			t.Errorf("%s: got %+v, want %s", header, row[header], want)
		}
	}
}

func TestAFailedRowKeepsItsCellsAndSaysWhy(t *testing.T) {
	e := &tally.Entry{
		Row:   tally.Row{Verdict: tally.Failed, Problems: problem.List{{Line: 9, Field: "kW", Code: problem.Required}}},
		Cells: []tally.Cell{{Text: "007"}, {Text: "5.100", Value: "5100"}, {Text: "1.2.25", Value: "2025-02-01", IsDate: true}},
	}
	row := byHeader(t, []string{"text", "number", "date"}, e)
	if row["text"].Text != "007" || row["number"].Number.String() != "5100" || row["date"].Date != calendar.On(2025, 2, 1) {
		t.Errorf("got %+v", row)
	}
	if row["Recomputed gross (€)"].Number.Known() {
		t.Error("an unknown amount has become a number")
	}
	reporttest.Says(t, row["Explanation"].Text, "Row 9", `"kW"`)
}
