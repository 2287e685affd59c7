package xlsx_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views/report/internal/reporttest"
	"github.com/waermecheck/waermecheck/views/report/internal/xlsx"
	"github.com/waermecheck/waermecheck/views/text"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func open(t *testing.T, file []byte) *excelize.File {
	t.Helper()
	f, err := excelize.OpenReader(bytes.NewReader(file))
	must(t, err)
	t.Cleanup(func() { f.Close() })
	return f
}

func workbookOf(t *testing.T, entries ...*tally.Entry) *excelize.File {
	t.Helper()
	var file bytes.Buffer
	w, err := xlsx.NewWorkbook(&file, text.EN, []string{"Objekt"})
	must(t, err)
	must(t, w.Add(entries))
	must(t, w.Close(reporttest.Summary(entries...)))
	return open(t, file.Bytes())
}

// shown is a sheet as a spreadsheet program formats it.
func shown(t *testing.T, f *excelize.File, sheet string) string {
	t.Helper()
	rows, err := f.GetRows(sheet)
	must(t, err)
	return strings.Join(slices.Concat(rows...), "|")
}

func TestTheThreeSheetsHoldTheFigures(t *testing.T) {
	f := workbookOf(t, reporttest.Overcharged(t, "WE 1"), reporttest.Overcharged(t, "WE 2"))
	reporttest.Says(t, shown(t, f, "Summary"), "Sum overcharged (€)|238.00")
	reporttest.Says(t, shown(t, f, "Bills"), "WE 1|2|", "WE 2|2|", "|1,190.00|119.00|")
	reporttest.Says(t, shown(t, f, "Lines"), "|01.01.2025|31.12.2025|10000|kWh|10|ct/kWh|1,000.00|19|")
}

// A cell holds 32,767 characters.
func TestAUsersTextComesBackAsItWas(t *testing.T) {
	for given, want := range map[string]string{
		"=1+1":                      "=1+1",
		` <a> & "b" `:               ` <a> & "b" `,
		"bell\a and _x0041_":        "bell\a and _x0041_",
		strings.Repeat("ä", 40_000): strings.Repeat("ä", 32_767),
	} {
		f := workbookOf(t, &tally.Entry{Cells: []tally.Cell{{Text: given}}})
		got, err := f.GetCellValue("Bills", "A2")
		must(t, err)
		formula, err := f.GetCellFormula("Bills", "A2")
		must(t, err)
		if got != want || formula != "" {
			t.Errorf("%.30q came back as %.30q, with the formula %q", given, got, formula)
		}
	}
}

func TestTheTemplateOffersEachTariffAndOwnPrices(t *testing.T) {
	file, err := xlsx.Template(text.EN, []*pricing.Tariff{{ID: "one"}, {ID: "two"}})
	must(t, err)
	f := open(t, file)
	columns, err := f.GetCols("Tariffs")
	must(t, err)
	if !slices.Equal(columns[0][1:], []string{"one", "two", "own"}) {
		t.Errorf("the list is %q", columns[0])
	}
	hints, err := f.GetDataValidations("Bills")
	must(t, err)
	if !slices.ContainsFunc(hints, func(hint *excelize.DataValidation) bool { return hint.Formula1 == "Tariffs!$A$2:$A$4" }) {
		t.Error("no column picks from the list")
	}
}
