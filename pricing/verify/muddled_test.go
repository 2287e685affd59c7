package verify_test

import (
	"cmp"
	"testing"

	"pgregory.net/rapid"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/law"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// Lines that make no sense still give a result whose findings add up; run asserts that.
func TestMuddledLinesStillAddUp(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawSupplier(t)
		s.splitAnyhow(t)
		s.bill()
		c := s.check
		c.Supplier = s.totals()
		c.Supplier.Partial = rapid.Bool().Draw(t, "partial")
		if rapid.Bool().Draw(t, "no totals") {
			c.Supplier.Net, c.Supplier.VAT, c.Supplier.Gross = exact.Money{}, exact.Money{}, exact.Money{}
		}
		if rapid.IntRange(0, 4).Draw(t, "gaps") == 4 {
			c.PricePeriods = nil
		}
		if rapid.IntRange(0, 3).Draw(t, "reading") == 3 {
			cut, amount := c.From+calendar.Date(rapid.IntRange(0, 58).Draw(t, "read on")), c.Heat[0].Amount
			c.Heat = []pricing.Heat{{
				Period: calendar.Period{From: c.From, To: cut},
				Amount: pricing.Quantity{Value: exact.Int(rapid.IntRange(0, 9000).Draw(t, "read")), Unit: pricing.KWh},
			},
				{Period: calendar.Period{From: cut + 1, To: c.To}, Amount: amount}}
		}
		for range rapid.IntRange(1, 8).Draw(t, "changes") {
			lines := &c.Supplier.Lines
			line := &(*lines)[rapid.IntRange(0, len(*lines)-1).Draw(t, "line")]
			switch rapid.IntRange(0, 9).Draw(t, "change") {
			case 0:
				line.From = c.From + calendar.Date(rapid.IntRange(-100, 500).Draw(t, "from"))
				line.To = line.From + calendar.Date(rapid.IntRange(0, 400).Draw(t, "days"))
			case 1:
				line.Period = calendar.Period{}
			case 2:
				line.Quantity = pricing.Quantity{}
			case 3:
				line.Price = pricing.Price{}
			case 4:
				line.Net = exact.Cents(rapid.IntRange(-100_000, 1_000_000).Draw(t, "cents"))
			case 5:
				line.Quantity.Value = exact.Int(rapid.IntRange(0, 5000).Draw(t, "quantity"))
			case 6:
				line.VATRate = rapid.SampledFrom([]*law.VATRate{nil, new(law.VATRate(0)), new(law.VATRate(7)), new(law.VATRate(19))}).Draw(t, "rate")
			case 7:
				*lines = append(*lines, *line)
			case 8:
				line.Item, line.Quantity, line.Price = rapid.SampledFrom(append(
					s.tariff.Keys(),
					"energy",
					"capacity",
					"other",
				)).Draw(t, "item"), pricing.Quantity{}, pricing.Price{}
			case 9:
				if line.Price.Known() {
					line.Price.Value = exact.Int(rapid.IntRange(-1, 50).Draw(t, "price"))
				}
			}
		}
		if rapid.Bool().Draw(t, "as printed") {
			c = asPrinted(c, rapid.Bool().Draw(t, "alone"))
			for i := range c.Supplier.Lines {
				c.Supplier.Lines[i].Label = cmp.Or(c.Supplier.Lines[i].Label, "Posten")
			}
		}
		full := run(t, c)
		if brief, _ := verify.Brief.Check(c, find); show(brief.Aspects) != show(full.Aspects) || show(brief.Findings) != show(full.Findings) {
			t.Fatalf("the brief result is another: %s", show(c))
		}
	})
}
