package csv_test

import (
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/views/report/internal/csv"
	"github.com/waermecheck/waermecheck/views/report/internal/reporttest"
	"github.com/waermecheck/waermecheck/views/text"
)

func TestTheFileIsForGermanExcelInEitherLanguage(t *testing.T) {
	for _, l := range []text.Lang{text.DE, text.EN} {
		file := string(csv.Header(l, []string{"Objekt"})) + string(csv.Rows(l, []*tally.Entry{reporttest.Overcharged(t, "WE 1")}))
		if !strings.HasPrefix(file, "\ufeffObjekt;") || strings.Count(file, "\r\n") != 2 || !strings.Contains(file, ";1190,00;119,00;") {
			t.Errorf("%q", file)
		}
		if !strings.HasPrefix(string(csv.Template(l)), "\ufeff") {
			t.Error("the template lacks its byte-order mark")
		}
	}
}

func TestAUsersCell(t *testing.T) {
	for cell, want := range map[tally.Cell]string{
		{Text: "=1+1"}:                      "'=1+1",
		{Text: "@Hof"}:                      "'@Hof",
		{Text: "-1+1"}:                      "'-1+1",
		{Text: "-12,50 €"}:                  "-12,50 €",
		{Text: `Haus "A"; links`}:           `"Haus ""A""; links"`,
		{Text: "1,234.5", Value: "1234.5"}:  "1234,5",
		{Value: "2025-02-01", IsDate: true}: "01.02.2025",
	} {
		row := string(csv.Rows(text.EN, []*tally.Entry{{Cells: []tally.Cell{cell}}}))
		if !strings.HasPrefix(row, want+";") {
			t.Errorf("%+v: got %q, want %s first", cell, row, want)
		}
	}
}
