package verify_test

import (
	"strconv"
	"testing"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

func benchmark(b *testing.B, c *pricing.Check, detail verify.Detail) {
	b.Helper()
	find(c.Tariff.ID)
	b.ReportAllocs()
	for b.Loop() {
		if _, err := detail.Check(c, find); err != nil {
			b.Fatal(err)
		}
	}
}

// From the check to nine lines and their totals, with validation.
func BenchmarkRecompute(b *testing.B) {
	benchmark(b, caseCheck(b, "bill-three-price-periods"), verify.WithLines)
}

// The same with each line's steps, the timeline and all advice.
func BenchmarkRecomputeInFull(b *testing.B) {
	benchmark(b, caseCheck(b, "bill-three-price-periods"), verify.Full)
}

func BenchmarkCompare(b *testing.B) {
	for _, name := range []string{"compare-gross-as-net", "compare-lawful"} {
		b.Run(name, func(b *testing.B) { benchmark(b, caseCheck(b, name), verify.Full) })
	}
}

// Each line is one day of three years, and each is wrong.
func BenchmarkCompareByLines(b *testing.B) {
	for _, count := range []int{50, 125, 250, 500} {
		c := decode(b, own("2025-01-01", "2027-12-31", `{"from":"2025-01-01","to":"2027-12-31","prices":{"energy":"10 ct/kWh","base":"365 EUR/year"}}`, ""))
		for i := range count {
			line := pricing.SupplierLine{Item: "energy", Period: calendar.Day(c.From + calendar.Date(i/2)), Net: exact.Cents(120)}
			line.Quantity, line.Price = pricing.Quantity{Value: exact.Int(10), Unit: pricing.KWh}, pricing.Price{
				Value: exact.Int(12),
				Unit:  pricing.CentsPerKWh,
			}
			if i%2 == 1 {
				line.Item, line.Quantity, line.Price = "base", pricing.Quantity{}, pricing.Price{}
			}
			c.Supplier.Lines = append(c.Supplier.Lines, line)
		}
		b.Run(strconv.Itoa(count), func(b *testing.B) { benchmark(b, c, verify.Full) })
	}
}

// A batch's usual row: a total that no convention gives to the cent.
func BenchmarkTotalAlone(b *testing.B) {
	c := caseCheck(b, "bill-three-price-periods")
	c.Supplier.Gross = exact.Cents(305_000)
	benchmark(b, c, verify.Brief)
}
