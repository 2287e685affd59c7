package interpret_test

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/waermecheck/waermecheck/data/internal/wordbox"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
	"github.com/waermecheck/waermecheck/data/reading/internal/interpret"
)

// The bill is made up.
const bill = `Jahresrechnung Fernwärme
Rechnungsnummer 2026-100200
Abrechnungszeitraum 01.01.2025 bis 31.12.2025

Arbeitspreis | 10.000 kWh | 12,00 ct/kWh | 1.200,00 €
Grundpreis | 10 kW | 50,00 €/kW/Jahr | 500,00 €
Nettobetrag | | | 1.700,00 €
Umsatzsteuer 19 % | | | 323,00 €
Rechnungsbetrag | | | 2.023,00 €
`

// page sets a text with a column for each "|".
func page(text string) wordbox.Page {
	const letter, column, leading = 10, 400, 36
	var words []wordbox.Word
	for y, row := range strings.Split(text, "\n") {
		for i, cell := range strings.Split(row, "|") {
			x := i * column
			for word := range strings.FieldsSeq(cell) {
				box := image.Rect(x, y*leading, x+letter*utf8.RuneCountInString(word), y*leading+2*letter)
				words = append(words, wordbox.Word{Text: word, Box: box, Size: 2 * letter, Confidence: wordbox.Certain})
				x = box.Max.X + letter
			}
		}
	}
	return wordbox.Page{Rows: wordbox.Rows(words)}
}

func read(text string) extract.Document { return interpret.Read([]wordbox.Page{page(text)}) }

func doubts(d extract.Document, field string, reason extract.Reason) bool {
	return slices.ContainsFunc(d.Doubts, func(doubt extract.Doubt) bool { return doubt.Field == field && doubt.Reason == reason })
}

func TestABillThatAddsUpIsReadWithoutDoubt(t *testing.T) {
	d := read(bill)
	s := d.Check.Supplier
	got := []string{fmt.Sprint(d.Check.Period, s.Net, s.VAT, s.Gross)}
	for _, line := range s.Lines {
		got = append(got, fmt.Sprint(line.Label, " ", line.Quantity, line.Price, line.Net))
	}
	want := []string{
		"{2025-01-01 2025-12-31} 1700.00 323.00 2023.00",
		"Arbeitspreis 10000 kWh 12.00 ct/kWh 1200.00",
		"Grundpreis 10 kW 50.00 EUR/kW/year 500.00",
	}
	if !slices.Equal(got, want) || d.Kind != extract.Bill || !d.IsWhole || len(d.Doubts) > 0 {
		t.Errorf("got %q as a %s, with %v", got, d.Kind, d.Doubts)
	}
}

func TestAFigureIsDoubtedAndNeverMended(t *testing.T) {
	d := read(strings.Replace(bill, "12,00 ct", "11,00 ct", 1))
	line := d.Check.Supplier.Lines[0]
	isAsPrinted := line.Price.String() == "11.00 ct/kWh" && line.Net.String() == "1200.00"
	if !isAsPrinted || !doubts(d, "supplier.lines[0].net", extract.DoesNotMultiply) {
		t.Errorf("got %s and %s, with %v", line.Price, line.Net, d.Doubts)
	}
}

func TestTheWayFromTheTotalToTheBalance(t *testing.T) {
	for _, c := range []struct{ name, below, prepaid, balance string }{
		{"a payment", "Geleistete Abschläge | | | -1.800,00 €\nNachzahlung | | | 223,00 €", "1800.00", "223.00"},
		{"a credit without a minus", "Geleistete Abschläge | | | 2.100,00 €\nGuthaben | | | 77,00 €", "2100.00", "-77.00"},
		{"a balance that no word names", "Geleistete Abschläge | | | 1.800,00 €\nMacht | | | 223,00 €", "1800.00", "223.00"},
		{"instalments that no word names", "Davon ab | | | 1.800,00 €\nNachzahlung | | | 223,00 €", "1800.00", "223.00"},
		{
			"with relief",
			"Entlastung Preisbremse | | | -100,00 €\nGeleistete Abschläge | | | -1.800,00 €\nNachzahlung | | | 123,00 €",
			"1800.00", "123.00",
		},
	} {
		d := read(bill + c.below)
		s := d.Check.Supplier
		if s.Prepaid.String() != c.prepaid || s.Balance.String() != c.balance || len(d.Doubts) > 0 {
			t.Errorf("%s: got %s and %s, with %v", c.name, s.Prepaid, s.Balance, d.Doubts)
		}
	}
}

func TestABalanceThatDoesNotFollowIsDoubted(t *testing.T) {
	d := read(bill + "Geleistete Abschläge | | | 1.800,00 €\nNachzahlung | | | 232,00 €")
	if d.Check.Supplier.Balance.String() != "232.00" || !doubts(d, "supplier.balance", extract.DoesNotAddUp) {
		t.Errorf("got %s, with %v", d.Check.Supplier.Balance, d.Doubts)
	}
}

func TestOtherPapersAreNoBill(t *testing.T) {
	for text, want := range map[string]extract.Kind{
		"Heizkostenabrechnung 2025\nGrundkosten | 300,00 €\nVerbrauchskosten | 700,00 €": extract.Statement,
		"Einladung zum Sommerfest\nEintritt | 5,00 €":                                    extract.Other,
	} {
		got := read(text).Kind
		if got != want {
			t.Errorf("%.20s: got %s, want %s", text, got, want)
		}
	}
}

func TestPagesGoByTheirNumbersAndCountOnce(t *testing.T) {
	first, third := page(bill+"Seite 1 von 4"), page("Hinweise\nSeite 3 von 4")
	ordered, missing := interpret.Ordered([]wordbox.Page{third, first, first})
	if len(ordered) != 2 || ordered[1].Rows[0].Text != "Hinweise" || !slices.Equal(missing, []int{2, 4}) {
		t.Errorf("got %d pages, with %v missing", len(ordered), missing)
	}
}

func TestTwoBillNumbersAreTwoBillsUnlessOneMayBeMisread(t *testing.T) {
	for number, want := range map[string]bool{"2026-100200": false, "2026-108200": false, "2026-345678": true} {
		second := page("Rechnungsnummer " + number)
		second.File = 1
		if interpret.AreSeveral([]wordbox.Page{page(bill), second}) != want {
			t.Errorf("%s: want %t", number, want)
		}
	}
}
