package verify_test

import (
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// Other suppliers' price structures, each as data. Figures without a supplier's name are made up.
func TestPriceStructures(t *testing.T) {
	const (
		energyItem = "  - {key: energy, label: Wärme, per: heat, unit: ct/kWh}\n"
		year       = "periods:\n  - from: 2025-01-01\n    to: 2025-12-31\n    source: {title: Test}\n    prices: "
	)
	for name, c := range map[string]struct{ tariff, check, want string }{
		"SWU Ulm: flat to 10 kW, then each started kW": {
			energyItem + `  - {key: flat, label: Grundpreis, per: connection, unit: EUR/year}
  - {key: capacity, label: Weitere kW, per: capacity, unit: EUR/kW/year, above: 10, started: true}
  - {key: meter, label: Zähler, per: meter, unit: EUR/year}
  - {key: co2, label: CO2, per: heat, unit: ct/kWh}
  - {key: levy, label: Umlage, per: heat, unit: ct/kWh}
` + year + "{energy: 15.09, flat: 476.40, capacity: 47.64, meter: 48.48, co2: 0.90, levy: 0.62}",
			`"capacity":"12.1 kW"`, "energy 1509.00, flat 476.40, capacity 142.92, meter 48.48, co2 90.00, levy 62.00",
		},
		"EVL: meter price by band of kW": {
			energyItem + "  - {key: meter, label: Zähler, per: meter, unit: EUR/year, by: capacity, brackets: [70, 180, 450, 750], open_ended: true}\n" +
				year + `{energy: 17.954, "meter:1": 90, "meter:2": 170, "meter:3": 360, "meter:4": 480, "meter:5": 650}`,
			`"capacity":"180 kW"`, "energy 1795.40, meter:2 170.00",
		},
		"meter price by band of flow": {
			energyItem +
				"  - {key: meter, label: Zähler, per: meter, unit: EUR/month, by: meter, brackets: [2.5], open_ended: true}\n" +
				year + `{energy: 10, "meter:1": 5, "meter:2": 9}`,
			`"meters":["2.5","1.5","6"]`, "energy 1000.00, meter:1 120.00, meter:2 108.00",
		},
		// 15 kW are 12.9 steps, and 11.63 kW exactly 10.
		"a price for each started step": {
			energyItem + "  - {key: capacity, label: Grundpreis, per: capacity, unit: EUR/year, started: true, step: 1.163}\n" +
				year + "{energy: 10, capacity: 45}",
			`"capacity":"15 kW"`, "energy 1000.00, capacity 585.00",
		},
		"a whole number of steps": {
			energyItem + "  - {key: capacity, label: Grundpreis, per: capacity, unit: EUR/month, started: true, step: 1.163}\n" +
				year + "{energy: 10, capacity: 4}",
			`"capacity":"11.63 kW"`, "energy 1000.00, capacity 480.00",
		},
		// 11.64 kW become 11 × 1.163 = 12.793 kW.
		"a price for each kW, in started steps": {
			energyItem + "  - {key: capacity, label: Grundpreis, per: capacity, unit: EUR/kW/year, started: true, step: 1.163}\n" +
				year + "{energy: 10, capacity: 40}",
			`"capacity":"11.64 kW"`, "energy 1000.00, capacity 511.72",
		},
		"meter price by nominal width": {
			energyItem + "  - {key: meter, label: Zähler, per: meter, unit: EUR/year, by: meter, brackets: [25, 50], size_unit: DN}\n" +
				year + `{energy: 10, "meter:1": 56, "meter:2": 235}`,
			`"meters":["32"]`, "energy 1000.00, meter:2 235.00",
		},
		"Leipzig: zones times a factor": {
			energyItem + `  - key: capacity
    label: Grundpreis
    per: capacity
    unit: EUR/kW/year
    zones: [15, 80, 250]
    factor: {by: return_temperature, up_to: [45, 50, 55, 80], percent: [70, 80, 100, 140, 160]}
inputs:
  - {name: return_temperature, label: Rücklauf, unit: °C}
` + year + `{energy: 10, "capacity:1": 96.72, "capacity:2": 61.05, "capacity:3": 51.22, "capacity:4": 40.07}`,
			`"capacity":"100 kW","quantities":{"return_temperature":"50"}`, "energy 1000.00, capacity:1 1160.64, capacity:2 3174.60, capacity:3 819.52",
		},
		"zones of l/h, and Erkrath's price per m²": {
			energyItem + `  - {key: flow, label: Durchfluss, per: quantity, unit: EUR/lh/year, zones: [250]}
  - {key: area, label: Fläche, per: quantity, unit: EUR/m2/year}
inputs:
  - {name: flow, label: Durchfluss, unit: l/h, required: true}
  - {name: area, label: Fläche, unit: m2, required: true}
` + year + `{energy: 10, "flow:1": 4, "flow:2": 3, area: 3.95}`,
			`"quantities":{"flow":"300","area":"120 m2"}`, "energy 1000.00, flow:1 1000.00, flow:2 150.00, area 474.00",
		},
		"a levy with its own dates, and a rebate": {
			energyItem + `  - {key: levy, label: Umlage, per: heat, unit: EUR/MWh, adjusted_on: ["07-01"], owed: when_priced}
  - {key: rebate, label: Rabatt, per: heat, unit: EUR/MWh, credit: true}
adjusted_on: ["01-01"]
` + year + "{energy: 10, rebate: -5}\n  - {from: 2024-07-01, to: 2025-06-30, source: {title: Test}, prices: {levy: 3}}",
			`"meters":[]`, "energy 583.30, levy 17.50, rebate -29.17, energy 416.70, rebate -20.84",
		},
		// 10 × 110/100 = 11.00, and then 11.00 × 1.15 = 12.65 where 132/110 would give 13.20.
		"a chained and capped clause": {
			energyItem + `indices:
  - {symbol: G, label: Gas, role: fuel}
clauses:
  - {label: Kette, item: energy, chained: true, steps: [{name: P, formula: "min(P0 * G/G0, P0 * 1.15)", round: 2}]}
periods:
  - {from: 2024-01-01, to: 2024-12-31, source: {title: Test}, prices: {energy: 10}}`,
			`"price_periods":[{"from":"2025-07-01","to":"2025-12-31","indices":{"G":"132","G0":"110"}},{"from":"2025-01-01",` +
				`"to":"2025-06-30","indices":{"G":"110","G0":"100"}}]`,
			"energy 641.63, energy 527.13",
		},
	} {
		t.Run(name, func(t *testing.T) {
			tariff, err := tariffs.Parse("id: test\nname: Test\nitems:\n" + c.tariff)
			if err != nil {
				t.Fatal(err)
			}
			r := run(t, decode(t, `{"tariff":`+show(tariff)+`,"from":"2025-01-01","to":"2025-12-31"`+oneReading+`,`+c.check+`}`))
			var got []string
			for _, line := range r.Lines {
				got = append(got, string(line.Item)+" "+line.Net.String())
			}
			if strings.Join(got, ", ") != c.want {
				t.Errorf("got  %s\nwant %s", strings.Join(got, ", "), c.want)
			}
		})
	}
}

// Schwäbisch Hall's own example: 10 kW × 19.41 + 13,000 kWh × 8.494 ct + 12 × 6.47.
func TestGrossPricesWithMonthlyMeter(t *testing.T) {
	r := run(t, decode(t, `{"tariff":"own","from":"2021-01-01","to":"2021-12-31","capacity":"10 kW","heat":[{"from":"2021-01-01",`+
		`"to":"2021-12-31","amount":"13000 kWh"}],`+
		`"price_periods":[{"from":"2021-01-01","to":"2021-12-31","gross":true,"prices":{"energy":"8.494 ct/kWh",`+
		`"capacity":"19.41 EUR/kW/year","meter":"6.47 EUR/month"}}]}`))
	if r.Gross.String() != "1375.96" {
		t.Errorf("gross %s", r.Gross)
	}
}

// January weighs 170 per mille: 100 + 0.17 × 100.
func TestIndexMeanByDegreeDays(t *testing.T) {
	x := pricing.Index{Series: "X", Base: "2021", DegreeDays: true, Window: &pricing.Window{From: -12, To: -1}}
	mean := x.Mean(func(_ pricing.Series, m calendar.Month) exact.Number {
		if m == calendar.MonthOf(2024, 1) {
			return exact.Int(200)
		}
		return exact.Int(100)
	}, x.MonthsFor(calendar.On(2025, 1, 1)))
	if mean.String() != "117.0" {
		t.Errorf("mean %s", mean)
	}
}

// 100 × (0.6 × 1.2 + 0.4 × 1.1) + 0.000201 t/kWh × 45 €/t = 116 + 9.045, cut at 125.045 and rounded up.
// 100 × (0.35 + 0.25 × 1.1 + 0.40 × 1.05) = 104.50.
func TestContractsOwnBaseValues(t *testing.T) {
	r := run(t, decode(t, "{"+strings.ReplaceAll(
		strings.ReplaceAll(brackets, "2025-", "2024-"),
		"stufen-2024",
		"stufen-2025",
	)+`,"conventions":{"vat":"end_of_period"},`+
		`"price_periods":[{"from":"2024-01-01","to":"2024-12-31","indices":{"AP0":"100","G":"120","G0":"100","W":"110","W0":"100",`+
		`"EF":"0.000201","GP0":"100","L":"110","L0":"100","I":"105","I0":"100"}}]}`))
	if got := r.Lines[0].Price.String() + ", " + r.Lines[1].Price.String(); got != "125.05 EUR/MWh, 104.50 EUR/kW/year" ||
		r.Lines[0].Source != pricing.FromClause {
		t.Error(got)
	}
}

// The tariff is made up. 15 kW are 13 started steps of 1.163 kW, at 45 € each.
func TestABillInStepsIsComparedInSteps(t *testing.T) {
	const bill = `{"from":"2025-01-01","to":"2025-12-31","capacity":"15 kW","heat":[{"from":"2025-01-01","to":"2025-12-31","amount":"9000 kWh"}],
		"tariff":{"id":"steps","name":"Steps","items":[{"key":"energy","label":"Wärme","per":"heat","unit":"ct/kWh"},
			{"key":"capacity","label":"Grundpreis","per":"capacity","unit":"EUR/year","started":true,"step":"1.163"}],
			"periods":[{"from":"2025-01-01","to":"2025-12-31","source":{"title":"Test"},"prices":{"energy":"10","capacity":"45"}}]},
		"supplier":{"lines":[{"item":"energy","net":"900.00"},{"label":"Grundpreis","price":"45 EUR/year",LINE}]}}`
	for line, want := range map[string]string{
		`"quantity":"13","net":"585.00"`: "",
		`"net":"585.00"`:                 "",
		`"quantity":"15","net":"675.00"`: "quantity 107.10",
	} {
		r := run(t, decode(t, strings.Replace(bill, "LINE", line, 1)))
		if got := errorsOf(r); got != want {
			t.Errorf("%s: %q, want %q", line, got, want)
		}
	}
}
