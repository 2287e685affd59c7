package einvoice_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/reading/internal/einvoice"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// line is a made-up line in UBL. Its unit is a code of UN/ECE Recommendation 20, and its price is for base of them.
type line struct{ name, count, unit, price, base, net string }

var heat = line{"Arbeitspreis Fernwärme", "10000", "KWH", "10.00", "100", "1000.00"}

// invoice states the totals of the heat line alone.
func invoice(lines ...line) string {
	var body strings.Builder
	for _, l := range lines {
		fmt.Fprintf(&body, `<InvoiceLine><Item><Name>%s</Name></Item><InvoicedQuantity unitCode=%q>%s</InvoicedQuantity>
			<Price><PriceAmount>%s</PriceAmount><BaseQuantity>%s</BaseQuantity></Price>
			<LineExtensionAmount>%s</LineExtensionAmount></InvoiceLine>`, l.name, l.unit, l.count, l.price, l.base, l.net)
	}
	return `<Invoice><DocumentCurrencyCode>EUR</DocumentCurrencyCode>
		<InvoicePeriod><StartDate>2025-01-01+01:00</StartDate><EndDate>2025-12-31</EndDate></InvoicePeriod>
		<TaxTotal><TaxAmount>190.00</TaxAmount></TaxTotal><LegalMonetaryTotal>
		<TaxExclusiveAmount>1000.00</TaxExclusiveAmount><TaxInclusiveAmount>1190.00</TaxInclusiveAmount>
		</LegalMonetaryTotal>` + body.String() + `</Invoice>`
}

func read(t *testing.T, file string) extract.Document {
	t.Helper()
	d, err := einvoice.Read([]byte(file))
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func TestASoundInvoiceLeavesNoDoubt(t *testing.T) {
	d := read(t, invoice(heat))
	s := d.Check.Supplier
	got := fmt.Sprint(d.Kind, " ", d.Check.Period, s.Net, s.VAT, s.Gross, d.Doubts)
	if got != "bill {2025-01-01 2025-12-31} 1000.00 190.00 1190.00 []" {
		t.Error(got)
	}
}

func TestAPriceGetsTheUnitThatGivesItsAmount(t *testing.T) {
	for want, l := range map[string]line{
		"0.1 EUR/kWh":    heat,
		"25 EUR/GJ":      {"Wärme", "40", "GV", "25", "", "1000.00"},
		"50 EUR/kW/year": {"Grundpreis", "20", "KWT", "50", "1", "1000.00"},
		"5 EUR/kW/month": {"Grundpreis", "20", "KWT", "5", "1", "1200.00"},
		"9.5 EUR/month":  {"Messpreis", "12", "MON", "9.5", "1", "114.00"},
		"73 EUR/year":    {"Messpreis", "100", "DAY", "0.2", "1", "20.00"},
		"4 EUR/kW/month": {"Grundpreis 15 kW", "12", "MON", "4", "1", "720.00"},
	} {
		got := read(t, invoice(l)).Check.Supplier.Lines[0].Price
		if got.String() != want {
			t.Errorf("%v: got %s, want %s", l, got, want)
		}
	}
}

func TestAFigureThatDoesNotFollowIsKeptAndDoubted(t *testing.T) {
	wrong := heat
	wrong.net = "1100.00"
	d := read(t, invoice(wrong))
	want := []extract.Doubt{
		{Field: "supplier.lines[0].net", Reason: extract.DoesNotMultiply},
		{Field: "supplier.net", Reason: extract.DoesNotAddUp},
	}
	if d.Check.Supplier.Lines[0].Net.String() != "1100.00" || !slices.Equal(d.Doubts, want) {
		t.Errorf("got %s with %v", d.Check.Supplier.Lines[0].Net, d.Doubts)
	}
}

func TestOtherUtilitiesAreLeftOutWithTheTotalsThatHoldThem(t *testing.T) {
	d := read(t, invoice(line{"Strom", "100", "KWH", "0.3", "1", "30.00"}, line{"Grundpreis", "1", "ANN", "90", "1", "90.00"}, heat))
	s := d.Check.Supplier
	if len(s.Lines) != 1 || s.Lines[0].Label != heat.name || s.Gross.Known() || len(d.LeftOut) != 1 {
		t.Errorf("got %v, leaving out %v", s, d.LeftOut)
	}
}

func TestAnotherCurrencyIsNoBill(t *testing.T) {
	got := read(t, strings.Replace(invoice(heat), "EUR", "CHF", 1)).Kind
	if got != extract.Other {
		t.Errorf("got %s", got)
	}
}

func TestOtherXMLAndDamageAreToldApart(t *testing.T) {
	for file, want := range map[string]problem.Code{
		"<notes/>":          problem.NotADocument,
		"<Invoice/>":        problem.DamagedDocument,
		invoice(heat)[:400]: problem.DamagedDocument,
	} {
		_, err := einvoice.Read([]byte(file))
		problems, _ := problem.From(err)
		if !einvoice.IsXML([]byte(file)) || len(problems) != 1 || problems[0].Code != want {
			t.Errorf("%.20s: got %v, want %s", file, err, want)
		}
	}
}
