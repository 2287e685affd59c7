package pricing_test

import "testing"

// byCapacity is a tariff whose capacity item has further parts. With no heat used, it gives the only charges.
func byCapacity(parts, prices string) string {
	capacity := `{"key":"capacity","label":"Leistung","per":"capacity","unit":"EUR/kW/year",` + parts + `}`
	return sheet(plainEnergy+","+capacity, `"energy":10,`+prices)
}

func TestWhatACapacityCosts(t *testing.T) {
	const steps = `"capacity:1":50,"capacity:2":40,"capacity:3":30`
	zones := byCapacity(`"zones":[10,20]`, steps)
	brackets := byCapacity(`"brackets":[10,20],"by":"capacity","open_ended":true`, steps)
	minimum := byCapacity(`"minimum":10`, `"capacity":50`)
	started := byCapacity(`"started":true`, `"capacity":50`)
	allThree := byCapacity(`"above":10,"started":true,"minimum":2`, `"capacity":50`)
	factor := byCapacity(`"factor":{"by":"capacity","up_to":[20],"percent":[100,80]}`, `"capacity":50`)
	for _, c := range []struct {
		name, tariff, capacity string
		want                   []string
	}{
		{"a zone includes its limit", zones, "10 kW", []string{"capacity:1 10 kW = 500.00"}},
		{"each zone has its own price", zones, "25 kW", []string{
			"capacity:1 10 kW = 500.00",
			"capacity:2 10 kW = 400.00",
			"capacity:3 5 kW = 150.00",
		}},
		{"a bracket includes its limit", brackets, "10 kW", []string{"capacity:1 10 kW = 500.00"}},
		{"a bracket prices the whole", brackets, "10.5 kW", []string{"capacity:2 10.5 kW = 420.00"}},
		{"the last bracket is open", brackets, "25 kW", []string{"capacity:3 25 kW = 750.00"}},
		{"below the minimum", minimum, "7 kW", []string{"capacity 10 kW = 500.00"}},
		{"above the minimum", minimum, "10.5 kW", []string{"capacity 10.5 kW = 525.00"}},
		{"a started kW counts in full", started, "10.1 kW", []string{"capacity 11 kW = 550.00"}},
		{"a whole kW starts no other", started, "10 kW", []string{"capacity 10 kW = 500.00"}},
		{"the allowance comes off first", allThree, "13.2 kW", []string{"capacity 4 kW = 200.00"}},
		{"the minimum comes last", allThree, "10.2 kW", []string{"capacity 2 kW = 100.00"}},
		{"a factor includes its limit", factor, "20 kW", []string{"capacity 20 kW = 1000.00"}},
		{"a factor scales the whole", factor, "30 kW", []string{"capacity 30 kW = 1200.00"}}, // 30 × 50 € × 80 %
	} {
		t.Run(c.name, func(t *testing.T) {
			wantCharges(t, billOn(t, c.tariff, usedIn2025("0 kWh")+`,"capacity":"`+c.capacity+`"`), c.want...)
		})
	}
}

func TestEachMeterPaysForItsSize(t *testing.T) {
	tariff := sheet(
		plainEnergy+`,{"key":"meter","label":"Zähler","per":"meter","unit":"EUR/month","sizes":[1.5,6],"open_ended":true}`,
		`"energy":10,"meter:1.5":10,"meter:6":25`,
	)
	bill := billOn(t, tariff, usedIn2025("0 kWh")+`,"meters":["1.50","10","1.5"]`)
	wantCharges(t, bill, "meter:1.5 2 = 240.00", "meter:6 1 = 300.00")
}

// A GJ is 1000/3.6 kWh, so 36 GJ, 10 MWh and 10,000 kWh cost the same.
func TestHeatIsConvertedToThePricesUnit(t *testing.T) {
	for _, heat := range []string{"36 GJ", "10 MWh", "10000 kWh"} {
		wantCharges(t, billOn(t, sheet(plainEnergy, `"energy":10`), usedIn2025(heat)), "energy 10000 kWh = 1000.00")
	}
}

// VAT changes on 1 April 2024. The table puts 45 % of the 20,000 kWh before that day.
func TestZonesOfHeat(t *testing.T) {
	tariff := sheet(`{"key":"energy","label":"Arbeit","per":"heat","unit":"ct/kWh","zones":[12000]}`, `"energy:1":10,"energy:2":8`)
	year := used("2024-01-01", "2024-12-31", "20000 kWh")
	wantCharges(t, billOn(t, tariff, year),
		"energy:1 9000 kWh = 900.00",
		"energy:1 3000 kWh = 300.00",
		"energy:2 8000 kWh = 640.00",
	)
	// By time, the first quarter gets 3/12 of the limit.
	wantCharges(t, billOn(t, tariff, year+`,"conventions":{"zones":"by_time","day_count":"months"}`),
		"energy:1 3000 kWh = 300.00",
		"energy:2 6000 kWh = 480.00",
		"energy:1 9000 kWh = 900.00",
		"energy:2 2000 kWh = 160.00",
	)
}
