package statement_test

import (
	"fmt"
	"testing"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/statement"
)

// flatRow has the house's four lines: area, units and amount of heating, and of hot water.
func flatRow(name string, area, heat, heatAmount, water int) statement.FlatRow {
	return statement.FlatRow{
		Name: name, Area: exact.Int(area),
		Units: map[pricing.Key]exact.Number{"heating_use": exact.Int(heat), "hot_water_use": exact.Int(water)},
		Amounts: map[pricing.Key]exact.Money{
			"heating_base": exact.Cents(600 * area), "heating_use": exact.Cents(100 * heatAmount),
			"hot_water_base": exact.Cents(150 * area), "hot_water_use": exact.Cents(1400 * water),
		},
	}
}

func TestTheFlatsInheritTheirStatementsFindings(t *testing.T) {
	// The flats pay 1,580 and 18,420 of 20,000 €.
	all := []statement.FlatRow{flatRow("A", 80, 5, 700, 20), flatRow("B", 720, 75, 10_500, 180)}
	// The second has another kind of meter, with another price.
	mixed := []statement.FlatRow{all[0], flatRow("B", 720, 30, 10_500, 180)}
	const co2 = co2Split + `"landlord_percent":"40"`
	for _, c := range []struct {
		want    string
		rows    []statement.FlatRow
		changes []string
	}{
		{"right: right 0.00, right 0.00", all, nil},
		{"too_high: too_high 31.60, too_high 368.40", all, []string{"", co2 + `,"flat_amount":"31.60","deducted":false}`}},
		{"too_high: too_high 31.60, too_high 368.40", all, []string{"", co2 + `,"deducted":false}`}},
		{"question: question 0.00, question 0.00", all, []string{"", co2 + `}`}},
		{"too_high: too_high 158.00, too_high 1842.00", all, []string{"Wartung", "Pumpe", `"operating"`, `"repair"`}},
		{"partly_checked: right 0.00, partly_checked 0.00", mixed, with(meterKind, "", meterStep+`"percent":"40","amount":"4480.00"}]`)},
		{"question: question 0.00, question 0.00", mixed, meterKind},
	} {
		r, err := statement.CheckFlats(changed(t, c.changes...), statement.FlatTable{Flats: c.rows})
		if err != nil {
			t.Fatal(err)
		}
		a, b := r.Flats[0], r.Flats[1]
		if got := fmt.Sprintf("%s: %s %s, %s %s", r.Outcome, a.Outcome, a.FromBuilding, b.Outcome, b.FromBuilding); got != c.want {
			t.Errorf("%q\n got %s\nwant %s", c.changes, got, c.want)
		}
	}
}
