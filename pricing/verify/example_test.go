package verify_test

import (
	"fmt"
	"log"

	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// A household on a listed tariff has its bill recomputed from the price sheet. The household is made up.
func ExampleCheck() {
	tariff, err := tariffs.Parse(tariffs.Shipped()["duisburg-niederrhein"])
	if err != nil {
		log.Fatal(err)
	}
	findTariff := func(id string) *pricing.Tariff {
		if id == tariff.ID {
			return tariff
		}
		return nil
	}

	summer := calendar.Period{From: calendar.On(2026, 4, 1), To: calendar.On(2026, 9, 30)}
	check := &pricing.Check{
		Tariff:   pricing.TariffRef{ID: "duisburg-niederrhein"},
		Period:   summer,
		Capacity: pricing.Quantity{Value: exact.Int(12), Unit: pricing.KW},
		Meters:   []exact.Number{exact.Must("1.5")},
		Heat:     []pricing.Heat{{Period: summer, Amount: pricing.Quantity{Value: exact.Int(3350), Unit: pricing.KWh}}},
		Supplier: pricing.Supplier{Gross: exact.Cents(835_36)},
	}
	result, err := verify.Check(check, findTariff)
	if err != nil {
		log.Fatal(err)
	}

	// The yearly prices count for 183 of 365 days, and 19 % VAT comes on top.
	for _, line := range result.Lines {
		fmt.Printf("%s: %s at %s = %s\n", line.Item, line.Quantity, line.Price, line.Net)
	}
	fmt.Println(result.Gross, result.Verdict)
	// Output:
	// energy: 3350 kWh at 8.235 ct/kWh = 275.87
	// capacity: 12 kW at 47.22 EUR/kW/year = 284.10
	// meter:1.5: 1 at 283.24 EUR/year = 142.01
	// 835.36 matches
}

// A bill of a supplier that is not listed is held against its own figures. The bill is made up.
func ExampleCheck_billAlone() {
	check := &pricing.Check{
		Tariff: pricing.TariffRef{ID: pricing.OwnID},
		Period: calendar.Period{From: calendar.On(2025, 1, 1), To: calendar.On(2025, 12, 31)},
		Supplier: pricing.Supplier{Lines: []pricing.SupplierLine{
			{
				Label:    "Arbeitspreis",
				Quantity: pricing.Quantity{Value: exact.Int(10_000), Unit: pricing.KWh},
				Price:    pricing.Price{Value: exact.Int(12), Unit: pricing.CentsPerKWh},
				Net:      exact.Cents(1200_00),
			},
			{
				Label:    "Grundpreis",
				Quantity: pricing.Quantity{Value: exact.Int(10), Unit: pricing.KW},
				Price:    pricing.Price{Value: exact.Int(50), Unit: pricing.PerKWYear},
				Net:      exact.Cents(530_00), // 30 € too much, which is 35.70 € with VAT
			},
		}},
	}
	result, err := verify.Check(check, nil) // no tariff is looked up
	if err != nil {
		log.Fatal(err)
	}

	fmt.Println(result.Verdict)
	for _, finding := range result.Errors() {
		fmt.Println(finding.Label.DE, finding.Cause, finding.Amount)
	}
	fmt.Println("prices:", result.Aspects.Prices.Status)
	// Output:
	// overcharged
	// Grundpreis arithmetic 35.70
	// prices: unchecked
}

// Bad input gives all its problems at once, each with a field and a stable code. The figures are made up.
func ExampleCheck_badInput() {
	year := calendar.Period{From: calendar.On(2025, 1, 1), To: calendar.On(2025, 12, 31)}
	check := &pricing.Check{
		Tariff:   pricing.TariffRef{ID: pricing.OwnID},
		Period:   year,
		Capacity: pricing.Quantity{Value: exact.Int(-12), Unit: pricing.KW},
		Heat:     []pricing.Heat{{Period: year, Amount: pricing.Quantity{Value: exact.Int(9000), Unit: pricing.KW}}},
	}
	_, err := verify.Check(check, nil)

	problems, isBadInput := problem.From(err)
	fmt.Println("bad input:", isBadInput)
	for _, p := range problems {
		fmt.Println(p.Field, p.Code, p.Args)
	}
	// Output:
	// bad input: true
	// capacity negative []
	// heat[0].amount wrong_unit [kWh MWh GJ]
}
