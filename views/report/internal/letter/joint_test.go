package letter

import (
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/views/report/internal/reporttest"
)

// 203 bills with 119 € each are 24,157 €.
func TestAJointLetterListsSomeBillsAndSumsAll(t *testing.T) {
	e := reporttest.Overcharged(t, "WE 1")
	joint := &Joint{Supplier: SupplierOf(e)}
	for range 203 {
		joint.Add(e)
	}
	out := joint.Letter(Parties{}, reporttest.Today, false).Text()
	reporttest.Says(t, out, "Beispielwerk", "11,00 ct/kWh statt 10,00 ct/kWh")
	reporttest.Says(t, out, "zusammen +24.157,00 €", "und 3 weitere", "bis zum 22.02.2026")
	listed := strings.Count(out, "WE 1")
	if listed != 200 {
		t.Errorf("%d bills are listed", listed)
	}
}
