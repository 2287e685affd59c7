package content_test

import (
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/report/internal/reporttest"
	"github.com/waermecheck/waermecheck/views/text"
)

func TestFiguresStandUnderTheirHeaders(t *testing.T) {
	e := reporttest.Overcharged(t, "")
	header := content.ComparisonHeader(text.EN)
	labelled := func(row []string) string {
		var out strings.Builder
		for i, cell := range row {
			out.WriteString(header[i] + ": " + cell + "\n")
		}
		return out.String()
	}
	line := content.Comparison(text.EN, e.Result)[0]
	reporttest.Says(t, labelled(line), "Recomputed: 1,000.00 €", "As billed: 1,100.00 €", "Difference: +100.00 €")
	totals := content.Totals(text.EN, e.Check, e.Result)
	reporttest.Says(t, labelled(totals[len(totals)-1]), "Recomputed: 1,190.00 €", "As billed: 1,309.00 €", "Difference: +119.00 €")
}

func TestAnAmountOfOursNeverPassesForTheSuppliers(t *testing.T) {
	r := reporttest.Overcharged(t, "").Result
	r.SupplierLines[0].Implied = true
	reporttest.Says(t, content.Comparison(text.EN, r)[0][4], "(1,100.00 €)")
	reporttest.Says(t, strings.Join(content.Remarks(text.EN, r), " "), "Amounts in brackets")
}

func TestANoteCitesItsSourceAndAQuestionKeepsItsMark(t *testing.T) {
	reporttest.Says(t, content.Note(text.EN, verify.Note{Code: verify.Oversized}), "(§ 3 Abs. 1 AVBFernwärmeV)")
	question := content.Note(text.EN, verify.Note{Code: verify.NotEntered})
	if !strings.Contains(question, "? ") || strings.Contains(question, "?.") {
		t.Error(question)
	}
}
