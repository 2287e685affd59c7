package terminal_test

import (
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/views/report/internal/reporttest"
	"github.com/waermecheck/waermecheck/views/report/internal/terminal"
	"github.com/waermecheck/waermecheck/views/text"
)

func TestColumnsCountCharactersAndNotBytes(t *testing.T) {
	got := terminal.Columns("lrl", [][]string{{"Zähler", "9 €", "a"}, {"Netz", "120 €", ""}})
	want := "Zähler    9 €  a\n" +
		"Netz    120 €\n"
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestABillShowsItsVerdictAndBothSides(t *testing.T) {
	e := reporttest.Overcharged(t, "WE 1")
	out := terminal.Bill(text.EN, e.Check, e.Result)
	reporttest.Says(t, out, "(overcharged)", "1,000.00 € 1,100.00 € +100.00 €", "1,190.00 € 1,309.00 € +119.00 €")
	reporttest.Says(t, terminal.BatchLine(text.DE, e.Row), "2 WE 1 overcharged 1.190,00 € +119,00 €")
	reporttest.Says(t, terminal.BatchSummary(text.EN, reporttest.Summary(e, e)), "238.00 €")
}

func TestABillAsReadShowsOnlyTheSuppliersFigures(t *testing.T) {
	out := terminal.BillAsRead(text.EN, reporttest.Overcharged(t, "").Check)
	reporttest.Says(t, out, "1,100.00 €", "Gross 1,309.00 €")
	if strings.Contains(out, "1,190") || strings.Contains(out, "VAT") {
		t.Error(out)
	}
}

func TestAUsersTextCannotSteerTheTerminal(t *testing.T) {
	const name = "Haus\x1b[1m\rA"
	e := reporttest.Overcharged(t, name)
	e.Result.Tariff.Name, e.Result.Lines[0].Label.DE, e.Check.Supplier.Lines[0].Label = name, name, name
	for _, out := range []string{
		terminal.Bill(text.DE, e.Check, e.Result),
		terminal.BillAsRead(text.DE, e.Check),
		terminal.BatchLine(text.DE, e.Row),
	} {
		if strings.ContainsAny(out, "\x1b\r") || !strings.Contains(out, "Haus") {
			t.Errorf("%q", out)
		}
	}
}
